"""Shows how far a run is: a bar with the time left on a terminal, and a line a job elsewhere."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any

from bycatch_risk.results.job import Job
from bycatch_risk.workflow.runner import Progress
from bycatch_risk.workflow.staleness import describe

_BAR = "{n_fmt}/{total_fmt} |{bar:20}| {elapsed} gone, about {remaining} left  {desc}"


def _line(job: Job | None, done: int, total: int) -> None:
    if job:
        print(f"[{done:>{len(str(total))}}/{total}] {describe(job)}", file=sys.stderr, flush=True)


@contextmanager
def progress_shown() -> Iterator[Progress]:
    """Yield a callback that shows progress on stderr: a bar on a terminal, or else lines."""
    if not sys.stderr.isatty():
        yield _line
        return
    with ExitStack() as stack:

        @cache
        def bar_of(total: int) -> Any:
            from tqdm import tqdm

            # Jobs differ much in length, so the time left goes by the mean of the whole run.
            bar = tqdm(total=total, bar_format=_BAR, smoothing=0, dynamic_ncols=True, leave=False)
            return stack.enter_context(bar)

        def advance(job: Job | None, done: int, total: int) -> None:
            bar = bar_of(total)
            if job:
                bar.set_description_str(describe(job), refresh=False)
                bar.update()
            else:
                bar.refresh()

        yield advance
