"""The public Python interface: check a config, run it, and read its results."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.inputs.problems import InputError, refuse
from bycatch_risk.results.store import Results
from bycatch_risk.workflow.plan import load_all, make_plan
from bycatch_risk.workflow.runner import RunError, execute

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["InputError", "Results", "RunError", "check", "run"]


def check(config: str | os.PathLike[str]) -> None:
    """Check a config and its tables, without running the assessment or writing any file.

    Args:
        config: The path of the assessment's YAML config.

    Returns:
        None, if the config and its tables can be used.

    Raises:
        InputError: The input cannot be used. Its `problems` lists every fault, each with its
            `place`, its `cause` and a fix (`mend`).
    """
    load_assessment(config)


def run(
    config: str | os.PathLike[str],
    out: str | os.PathLike[str] = ".",
    *,
    cores: int | None = None,
    report: bool = True,
    tables: "Mapping[str, pd.DataFrame] | None" = None,
) -> Results:
    """Bring one assessment up to date, and return its results.

    Only the jobs whose results are missing or out of date are run.

    Args:
        config: The path of the assessment's YAML config. Its file name, without the extension,
            is the assessment's NAME.
        out: The folder in which `results/NAME` and `reports/NAME` are written.
        cores: The number of processor cores to use. The default is all of them.
        report: Whether to write the reports as well as the results.
        tables: DataFrames to use in place of files, by the files' names in the config. They are
            stored in `out/frames/NAME`, with a config for the command line.

    Returns:
        The finished results, read from `out/results/NAME`.

    Raises:
        InputError: The config or a table cannot be used, or the output folder is in use or cannot
            be written to. Its `problems` lists every fault.
        RunError: A job failed. Finished work is kept, and repeating the call runs the rest.
    """
    if isinstance(cores, int) and cores < 0:
        raise refuse("cores", f"{cores} is not a number of cores.", "leave it out to use them all.")
    if tables:
        from bycatch_risk.assessment.frames import store_frames

        config = store_frames(Path(config), tables, Path(out))
    assessments = load_all([Path(config)], Path(out))
    execute(make_plan(assessments, report), Path(out), cores)
    return Results(Path(out, "results", assessments[0].name))
