"""The product from Python."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.inputs.problems import InputError
from bycatch_risk.results.store import Results
from bycatch_risk.workflow.plan import load_all, make_plan
from bycatch_risk.workflow.runner import RunError, execute

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["InputError", "Results", "RunError", "check", "run"]


def check(config: str | os.PathLike[str]) -> None:
    """Reads a config and its tables. Raises InputError, whose `problems` lists every fault."""
    load_assessment(config)


def run(
    config: str | os.PathLike[str],
    out: str | os.PathLike[str] = ".",
    *,
    cores: int | None = None,
    report: bool = True,
    tables: "Mapping[str, pd.DataFrame] | None" = None,
) -> Results:
    """Brings one assessment up to date in `out`. Raises InputError, or RunError if a job fails.

    `tables` gives DataFrames in place of files, by the files' names in the config. They are stored
    in `out/frames/NAME`, with a config for the command line.
    """
    if tables:
        from bycatch_risk.assessment.frames import store_frames

        config = store_frames(Path(config), tables, Path(out))
    assessments = load_all([Path(config)], Path(out))
    execute(make_plan(assessments, report), Path(out), cores)
    return Results(Path(out, "results", assessments[0].name))
