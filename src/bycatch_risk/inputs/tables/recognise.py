"""Looks through a file for tables, and says what each could be."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import InputError, Problem
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import as_text, cell_at
from bycatch_risk.inputs.tables.files.grids import Grid, grids_in
from bycatch_risk.inputs.tables.headers import key_of, words_of
from bycatch_risk.inputs.tables.layout.finding import Attempt, attempts_in, has_content
from bycatch_risk.inputs.tables.reader import kind_named, read_table
from bycatch_risk.inputs.tables.table import Table

_HAUL = {"haul", "haulid", "set", "setid", "setno", "tow", "lance"}
_EFFORT = {"sets", "hauls", "trips", "lances", "days"}  # "n sets" is no abundance
# These kinds need so few columns that only a further sign tells them from a table of yearly totals.
_MARKS: dict[str, Callable[[Attempt], bool]] = {
    "hauls": lambda attempt: (
        "trip" in attempt.found or bool(_HAUL & set(map(key_of, attempt.header)))
    ),
    "fleet": lambda attempt: bool(
        {"total", "fleet"} & set(words_of(attempt.found["total_effort"][0].header))
    ),
    "estimates": lambda attempt: _repeats_years(attempt) and "source" in attempt.found,
}


def _repeats_years(attempt: Attempt) -> bool:
    index = attempt.found["year"][0].index
    years = [cell_at(row, index) for _, row in attempt.grid.top[attempt.start :]]
    return len(set(years) - {""}) < len(years) - years.count("")


@dataclass(frozen=True)
class Sheet:
    path: Path
    name: str  # blank in a text file
    first_row: list[str]
    kinds: list[str]  # that its header fits. With several, nothing tells which

    def read(self, kind: str) -> tuple[Table | None, list[Problem]]:
        try:
            ref = TableRef(file=self.path.name, sheet=self.name or None).mark(kind)
            return read_table(self.path, ref), []
        except InputError as error:
            return None, error.problems


def _fit(grids: list[Grid], kind_name: str, ref: TableRef) -> int:
    """How many of the kind's required columns a header names, or 0 if it is no such table."""
    kind = kind_named(kind_name)

    def named(attempt: Attempt) -> int:
        # Stocks or years across the page do not say what their numbers are.
        measures = [
            of_column
            for of_column in attempt.found.values()
            if of_column[0].column.value_type != "text"
        ]
        if attempt.across and len(measures) < (2 if attempt.across == "year" else 3):
            return 0
        if any(not column.if_null for column in attempt.missing):
            return 0
        if kind_name == "surveys" and any(
            _EFFORT & set(words_of(match.header)) for match in attempt.found.get("abundance", ())
        ):
            return 0
        if kind_name in _MARKS:
            marked = not attempt.missing and not attempt.across and _MARKS[kind_name](attempt)
            return 3 if marked else 0
        if kind_name == "rates" and not attempt.found.keys() & {"max", "se", "cv"}:
            return 0
        return sum(column.required for column in kind.columns if column not in attempt.missing)

    return max(
        (named(a) for grid in grids for a in attempts_in(grid, kind, ref, ref.file)), default=0
    )


def sheets_in(path: Path, kinds: list[str]) -> list[Sheet]:
    ref, by_sheet = TableRef(file=str(path)), dict[str, list[Grid]]()
    try:
        for grid in grids_in(read_bytes(path, caps.TABLE_BYTES), ref, str(path)):
            by_sheet.setdefault(grid.sheet, []).append(grid)
    except InputError:
        if not by_sheet:  # otherwise only a later delimiter failed
            raise
    sheets = []
    for name, grids in by_sheet.items():
        rows = [row for grid in grids[:3] for _, row in grid.top[:10] if has_content(row)]
        if rows:
            fits = {kind: _fit(grids, kind, ref) for kind in kinds}
            best = [kind for kind, fit in fits.items() if 0 < fit == max(fits.values())]
            widest = max(rows, key=lambda row: sum(cell != "" for cell in row))
            sheets.append(Sheet(path, name, [as_text(cell) for cell in widest if cell != ""], best))
    return sheets
