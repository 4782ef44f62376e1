"""`bycatch-risk verify`: checks an archive's files and, if asked, its estimates."""

import tempfile
from pathlib import Path

from bycatch_risk.archive.difference import changed_verdicts, moves
from bycatch_risk.archive.environment import describe_environment, differences
from bycatch_risk.archive.older_tables import answer_new_questions
from bycatch_risk.archive.reading import Archive
from bycatch_risk.assessment.corrections import Corrections, release_of
from bycatch_risk.assessment.loading import Assessment
from bycatch_risk.assessment.report.catalogue import whole_catalogue
from bycatch_risk.commands.progress import progress_shown
from bycatch_risk.inputs.problems import InputError, listing, refuse
from bycatch_risk.results.store import Results
from bycatch_risk.workflow.bundle import source_files
from bycatch_risk.workflow.plan import load_all, make_plan
from bycatch_risk.workflow.runner import execute

# Thousands of estimates are compared at once, so chance alone often moves one by four errors.
_ERRORS_ALLOWED = 5


def main(archive: Path, rerun: bool, cores: int | None) -> int:
    """Check an archive's checksums and, with `rerun`, recompute its estimates.

    Return 0 if the archive passes, and 1 if it fails.
    """
    record = Archive(archive)
    if faults := record.faults():
        print("\n".join([*faults, f"{archive} FAILED its check."]))
        return 1
    print(f"{archive}: all {len(record.files)} files match their checksums.")
    return _recompute(record, cores) if rerun else 0


def _recompute(record: Archive, cores: int | None) -> int:
    here = describe_environment({name: path.read_bytes() for name, path in source_files().items()})
    changed = differences(record.environment, here)
    with tempfile.TemporaryDirectory() as scratch:
        old, new = Path(scratch, "old").resolve(), Path(scratch, "new")
        # The archive's code is never unpacked, let alone run.
        record.extract(old, ("config/", "data/", "results/"))
        assessments = _load(
            old / "config" / f"{record.name}.yaml", old / "results" / record.name, new
        )
        if not all(path.resolve().is_relative_to(old) for path in assessments[0].input_paths):
            cause = "its config refers to a table or a text file outside the archive."
            raise refuse(str(record.path), cause, "do not trust it.")
        with progress_shown() as progress:
            execute(make_plan(assessments, report=False), new, cores, None, progress)
        before, after = (Results(top / "results" / record.name) for top in (old, new))
        older = release_of(before) < release_of(after)
        moved, corrected = _sort_out(before, after, _ERRORS_ALLOWED if changed else None, older)
        verdicts = list(changed_verdicts(before, after, _ERRORS_ALLOWED)) if older else []
        reread = _read_differently(before, after) if older else []
        count = len(before.estimates) - sum(map(len, corrected.values()))
    if changed:
        manner = f"within Monte Carlo error ({_ERRORS_ALLOWED} standard errors)"
        print(
            f"This is another environment ({listing(changed)}), so estimates are compared {manner}."
        )
    else:
        manner = "exactly"
        print("This is the same environment, so estimates are compared exactly.")
    if reread:
        print(
            f"This release reads these tables differently (docs/upgrading.md): {listing(reread)}."
        )
    for what, lines in corrected.items():
        print(f"Corrected since this archive was made (docs/upgrading.md): {what}.")
        print(*(f"  {line}" for line in lines), sep="\n")
    if verdicts:
        print("This release gives other verdicts:", *verdicts, sep="\n  ")
    if moved:
        print(*moved, f"{len(moved)} of {count} estimates FAILED to reproduce.", sep="\n")
    else:
        print(f"{'The other' if corrected else 'All'} {count} estimates reproduce {manner}.")
    return 1 if moved else 0


def _load(config: Path, results: Path, out: Path) -> list[Assessment]:
    try:
        return load_all([config], out)
    except InputError:
        added = answer_new_questions(config, list(Results(results).tables.values()))
        if not added:
            print(
                "It cannot be rerun, because this release refuses its inputs (docs/upgrading.md)."
            )
            raise
    print("This release asks about its tables. These answers read them as its own release did:")
    print(*(f"  {line}" for line in added), sep="\n")
    return load_all([config], out)


def _read_differently(old: Results, new: Results) -> list[str]:
    now = [table.rows for table in new.tables.values()]
    return [table.name for table in old.tables.values() if table.rows not in now]


def _sort_out(
    old: Results, new: Results, errors: float | None, older: bool
) -> tuple[list[str], dict[str, list[str]]]:
    """Return the estimates that fail to reproduce, and those that each correction accounts for."""
    corrections, failed = Corrections(old, new), []
    corrected: dict[str, list[str]] = {}
    for move in moves(old, new, errors):
        if move.before and (correction := corrections.behind(move.before)):
            corrected.setdefault(
                whole_catalogue("en")[f"corrections.{correction.code}"], []
            ).append(move.line)
        elif move.before or not older:  # a later release may add quantities
            failed.append(move.line)
    return failed, corrected
