"""`bycatch-risk diff`: what changed between two archives or result folders."""

import tempfile
from pathlib import Path

from bycatch_risk.archive import difference
from bycatch_risk.archive.reading import Archive
from bycatch_risk.inputs.problems import listing, refuse
from bycatch_risk.results.manifest import MANIFEST
from bycatch_risk.results.store import Results

_ERRORS_ALLOWED = 4


def main(old: Path, new: Path) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        before, after = _opened(old, Path(scratch, "old")), _opened(new, Path(scratch, "new"))
        parts = {
            "Inputs": difference.changed_inputs(before, after),
            "Settings": difference.changed_config(before, after),
            "Software": difference.changed_versions(before, after),
            "Verdicts": difference.changed_verdicts(before, after, _ERRORS_ALLOWED),
            f"Estimates, beyond {_ERRORS_ALLOWED} Monte Carlo errors": difference.moved_estimates(
                before, after, _ERRORS_ALLOWED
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
    if (path / MANIFEST).exists():
        return Results(path)
    inside = sorted(
        found.parent for top in (path, path / "results") for found in top.glob(f"*/{MANIFEST}")
    )
    if len(inside) > 1:
        cause = f"it holds several assessments: {listing(folder.name for folder in inside)}."
        raise refuse(str(path), cause, f"name one, as in {inside[0]}.")
    return Results(inside[0] if inside else path)
