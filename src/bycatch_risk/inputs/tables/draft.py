"""A kind of table, and the rows of one on their way through its checks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from bycatch_risk.inputs.problems import Note, Problem, listing, setting
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.tables.units import Unit

BLANK_CELL = "the cell is blank, and a blank is never taken as zero."


@dataclass(frozen=True)
class BadCell:
    """Stands in a row for a cell that cannot be read, until it is known whether that matters."""

    header: str
    cause: str
    fix: str
    blank: bool = False


@dataclass
class Draft:
    """Parsed rows on their way through a kind's own checks. `row["line"]` is the file's row."""

    place: str
    rows: list[Row]
    columns: set[str]
    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    ref: TableRef | None = None
    units: dict[str, Unit] = field(default_factory=dict)
    title: str = ""  # its sheet's name and, if that is the file's only sheet, the file's
    headers: dict[str, str] = field(default_factory=dict)
    spread: set[str] = field(default_factory=set)  # the columns that ran across the page
    # What tells apart rows that repeat each other's keys, as a fix.
    fix_for_repeats: Callable[[list[list[Row]]], str] = lambda _: "keep one row for it."

    def reject(self, row: Row | None, column: str, cause: str, fix: str) -> None:
        header = self.headers.get(column, column)
        where = [self.place, f"row {row['line']}" if row else "", header and f"column '{header}'"]
        self.problems.append(Problem(", ".join(filter(None, where)), cause, fix))

    def note(self, code: str, **details: str | float) -> None:
        if (note := Note(code, details)) not in self.notes:
            self.notes.append(note)

    def take(self, row: Row, name: str) -> Any:
        """The value of an on-demand column. A faulty cell is rejected now, and gives None."""
        value = row.get(name)
        if isinstance(value, BadCell):
            self.reject(row, value.header, value.cause, value.fix)
            return None
        return value

    def groups(self, *keys: str) -> Iterator[list[Row]]:
        grouped: dict[tuple[Any, ...], list[Row]] = {}
        for row in self.rows:
            grouped.setdefault(tuple(map(row.get, keys)), []).append(row)
        yield from grouped.values()

    def reject_repeats(self, *keys: str, can_add: bool = False) -> None:
        """With `can_add`, the caller adds up repeats where the config asks for that."""
        repeated = [rows for rows in self.groups(*keys) if len(rows) > 1]
        if repeated and can_add and self.ref and self.ref.repeats:
            self.note("added_up", count=sum(map(len, repeated)))
            return
        fix = self.fix_for_repeats(repeated) if repeated else ""
        if can_add:
            fix += f" If they are parts of one total, add {setting('repeats', 'add')}."
        for first, *repeats in repeated:
            what = listing(
                f"{key} {first[key]}" for key in keys if first.get(key) not in (None, "")
            )
            for row in repeats:
                self.reject(
                    row, "", f"{what or 'this'} is a duplicate of row {first['line']}.", fix
                )


@dataclass(frozen=True)
class Kind:
    about: str  # for the reference page
    columns: tuple[Column, ...]
    # Checks that span cells or rows. It may rewrite the rows into one standard form.
    finish: Callable[[Draft], None]
    # Rows are sorted by these, so that their order in the file changes no result.
    order: tuple[str, ...] = ()
    value: str = ""  # the column whose years or stocks may run across the page
    several: str = ""  # what several headers for that column name. Otherwise they are added
    label: str = ""  # the column that tells apart the rows of one year
    measures: tuple[str, ...] = ()  # a row in which all of these are blank holds no data
    of_animals: bool = True  # so a column of species or sexes matters
    added: tuple[str, ...] = ()  # what `finish` puts in a row beside its columns
    size_factor: int = 1  # on the limits of a table's size

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)
