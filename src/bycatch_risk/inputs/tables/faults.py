"""Gathers the faults of a table's rows into problems, so that each cause is reported once."""

import re
from dataclasses import dataclass, replace
from functools import reduce

from bycatch_risk.inputs.problems import ROW, Fix, Option, Problem, listing, with_settings

MOST_PROBLEMS = 25
_OF_CELLS = {"missing", "replace", "skip_rows", "columns"}
_MOST_MERGED = 12  # rows whose own settings are merged into one suggestion


@dataclass(frozen=True)
class Fault:
    line: int | None
    header: str
    cause: str
    fixes: tuple[Fix, ...]
    root: str = ""  # names a cause whose wording differs from row to row


def problems_of(faults: list[Fault], place: str, rows: int) -> list[Problem]:
    """Return one problem for each cause, with fixes that cover all of its rows."""
    groups: dict[tuple[object, ...], list[Fault]] = {}
    for fault in faults:
        groups.setdefault(_root_of(fault), []).append(fault)
    problems = [_merged(group, place, rows) for group in list(groups.values())[:MOST_PROBLEMS]]
    if (hidden := len(groups) - MOST_PROBLEMS) > 0:
        cause = f"{hidden:,} more problems follow."
        problems.append(Problem.of(place, cause, "fix these and check again."))
    return problems


def _root_of(fault: Fault) -> tuple[object, ...]:
    """Faults share a root if one setting fixes them all, or they differ only in their figures."""
    if fault.line is None:
        return fault.header, fault.cause
    first = next((fix for fix in fault.fixes if isinstance(fix, Option)), None)
    if first and not first.blanks and not fault.root:
        return fault.header, first.written
    return fault.header, fault.root or re.sub(r"[\d.,]*\d", "", fault.cause)


def _merged(faults: list[Fault], place: str, rows: int) -> Problem:
    first = faults[0]
    lines = sorted({fault.line for fault in faults if fault.line is not None})
    where = [
        place,
        f"row {first.line}" if lines else "",
        first.header and f"column '{first.header}'",
    ]
    cause = first.cause
    if others := [line for line in lines if line != first.line]:
        cause += f" The same applies to row{'s' * (len(others) > 1)} {listing(others, 8)}."
    fixes = (_for_all(fix, faults, lines) for fix in first.fixes)
    problem = Problem.of(", ".join(filter(None, where)), cause, *(fix for fix in fixes if fix))
    # A setting for the whole column, such as its unit, can still make it the right one.
    is_cell_by_cell = all(fix.settings.keys() <= _OF_CELLS for fix in problem.options)
    return replace(problem, is_widespread=is_cell_by_cell and len(lines) > rows / 2)


def _for_all(fix: Fix, faults: list[Fault], lines: list[int]) -> Fix | None:
    if not isinstance(fix, Option):
        return fix
    if ROW in fix.blanks:
        purpose = fix.purpose.replace("the row", "those rows") if len(lines) > 1 else fix.purpose
        return Option(purpose, {"skip_rows": lines}) if len(lines) <= _MOST_MERGED else None
    if fix.blanks:
        return fix
    alike = (
        other.settings
        for fault in faults[:_MOST_MERGED]
        for other in fault.fixes
        if isinstance(other, Option) and other.purpose == fix.purpose
    )
    return replace(fix, settings=reduce(with_settings, alike))
