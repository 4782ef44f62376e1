"""`bycatch-risk diff`: what changed between two archives or result folders."""

import tempfile
import textwrap
from pathlib import Path

from bycatch_risk.archive import difference
from bycatch_risk.archive.reading import Archive
from bycatch_risk.assessment.changes import ERRORS_ALLOWED, changes_between
from bycatch_risk.assessment.report.catalogue import whole_catalogue
from bycatch_risk.assessment.report.changes import summary
from bycatch_risk.inputs.problems import refuse
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.previous import results_folder_in
from bycatch_risk.results.store import Results

_WIDTH = 100


def main(old: Path, new: Path) -> int:
    """Print a summary of the changes between two assessments, then their details, and return 0."""
    with tempfile.TemporaryDirectory() as scratch:
        before, after = _opened(old, Path(scratch, "old")), _opened(new, Path(scratch, "new"))
        voice = Voice("en", more_phrases=whole_catalogue("en"))
        for paragraph in summary(voice, changes_between(before, after)):
            print(textwrap.fill(paragraph, _WIDTH), end="\n\n")
        parts = {
            "Inputs": difference.changed_inputs(before, after),
            "Settings": difference.changed_config(before, after),
            "Software": difference.changed_versions(before, after),
            "Verdicts": difference.changed_verdicts(before, after, ERRORS_ALLOWED),
            f"Estimates, beyond {ERRORS_ALLOWED} Monte Carlo errors": difference.moved_estimates(
                before, after, ERRORS_ALLOWED
            ),
        }
        for heading, changes in parts.items():
            lines = [f"\n  {line}" for line in changes]
            print(f"{heading}:{''.join(lines) or ' no change'}")
    return 0


def _opened(path: Path, scratch: Path) -> Results:
    if path.is_file():
        archive = Archive(path)
        if faults := archive.faults():
            raise refuse(str(path), f"it fails its check ({faults[0]})", "use an undamaged copy.")
        archive.extract(scratch, ("results/",))
        return Results(scratch / "results" / archive.name)
    return Results(results_folder_in(path, str(path)))
