"""Looks through a file for tables, and says what each could be."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import InputError, Settings
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import as_text, cell_at
from bycatch_risk.inputs.tables.files.grids import Grid, TableFile
from bycatch_risk.inputs.tables.headers import key_of, words_of
from bycatch_risk.inputs.tables.layout.finding import Attempt, attempts_in
from bycatch_risk.inputs.tables.layout.likely_columns import FileColumns, likeness
from bycatch_risk.inputs.tables.layout.shape import has_content, header_index
from bycatch_risk.inputs.tables.reader import kind_named, read_from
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
    """A sheet of a workbook, or a text file."""

    file: TableFile
    path: Path
    grid: Grid
    kinds: list[str]  # the kinds that its header fits best, if any fit

    @property
    def name(self) -> str:
        """Return the file's name, followed by the sheet's if it is in a workbook."""
        return f"{self.path.name}, sheet {self.grid.sheet}" if self.grid.sheet else self.path.name

    @property
    def has_header(self) -> bool:
        return header_index(self.grid.top) is not None

    @property
    def columns(self) -> FileColumns:
        """Return the header and the first rows. With no header, positions name the columns."""
        rows, index = [row for _, row in self.grid.top], header_index(self.grid.top)
        if index is None:
            return FileColumns([str(n + 1) for n in range(max(map(len, rows)))], rows)
        return FileColumns(list(map(as_text, rows[index])), rows[index + 1 :])

    def ref(self, kind: str, settings: Settings | None = None) -> TableRef:
        """Return a reference to this sheet as a table of this kind, with these settings."""
        named = TableRef(file=self.path.name, sheet=self.grid.sheet or None).mark(kind)
        return named.with_settings(settings or {})

    def read(self, kind: str, settings: Settings | None = None) -> Table:
        """Read the sheet as a table of this kind, or raise InputError."""
        return read_from(self.file, self.ref(kind, settings))

    def layout(self, kind: str) -> Attempt | None:
        """Return what the reader makes of the header, with no setting."""
        attempts = attempts_in(self.grid, kind_named(kind), self.ref(kind), self.name)
        return max(attempts, key=lambda attempt: attempt.rank, default=None)

    def values_in(self, index: int, kept: Mapping[int, list[str]] | None = None) -> list[str]:
        """Return the different texts of a column, in the order of its rows.

        `kept` restricts the rows to those that have one of the given texts in each given column.
        """
        grids = self.file.grids(self.ref(""))
        grid = next(grid for grid in grids if grid.delimiter == self.grid.delimiter)
        start = header_index(grid.top)
        rows = chain(grid.top[0 if start is None else start + 1 :], grid.rest)
        texts = (
            as_text(cell_at(row, index))
            for _, row in rows
            if all(as_text(cell_at(row, i)) in wanted for i, wanted in (kept or {}).items())
        )
        return list(filter(None, dict.fromkeys(texts)))

    def likely_kind(self, kinds: list[str]) -> str:
        """Return the kind that the sheet most resembles, or a blank if it resembles none."""
        if self.kinds:
            return self.kinds[0]
        columns = self.columns

        def resemblance(kind: str) -> int:
            needed = [
                c
                for c in kind_named(kind).columns
                if c.required and c.value_type not in ("text", "year")
            ]
            found: set[int] = set()
            for column in needed:
                likeliest = columns.ranked(column, found)[:1]
                found |= {index for index in likeliest if likeness(columns.header[index], column)}
            return len(found) if len(found) == len(needed) else 0

        best = max(
            (kind for kind in kinds if kind not in ("hauls", "fleet", "effort")), key=resemblance
        )
        return best if resemblance(best) else ""


def _fit(grids: list[Grid], kind_name: str, ref: TableRef) -> int:
    """Return how many of the kind's required columns a header names, or 0 if it is another kind."""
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
    """Return the file's sheets that are not empty, each with those of these kinds that it fits."""
    ref, by_sheet = TableRef(file=str(path)), dict[str, list[Grid]]()
    file = TableFile(read_bytes(path, caps.TABLE_BYTES * caps.HAULS_FACTOR), str(path))
    try:
        for grid in file.grids(ref):
            by_sheet.setdefault(grid.sheet, []).append(grid)
    except InputError:
        if not by_sheet:  # otherwise only a later delimiter failed
            raise
    sheets = []
    for grids in by_sheet.values():
        if any(has_content(row) for _, row in grids[0].top):
            fits = {kind: _fit(grids, kind, ref) for kind in kinds}
            best = [kind for kind, fit in fits.items() if 0 < fit == max(fits.values())]
            sheets.append(Sheet(file, path, max(grids, key=_rows_that_split), best))
    return sheets


def _rows_that_split(grid: Grid) -> int:
    """Return how many rows have the commonest width, which is highest for the right delimiter."""
    widths = Counter(len(row) for _, row in grid.top if len(row) > 1)
    return max(widths.values(), default=0)
