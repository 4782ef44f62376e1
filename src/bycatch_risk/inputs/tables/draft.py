"""The definition of a kind of table, and a table's rows while they are being checked."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

from bycatch_risk.inputs.problems import (
    ROW,
    Fix,
    Note,
    Option,
    listing,
    option,
)
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.faults import Fault
from bycatch_risk.inputs.tables.question import Question
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.tables.units import Unit

BLANK_CELL = "the cell is blank, and a blank is never taken as zero."
JOINT = " / "  # between the parts of a name that comes from several columns
ADD_UP = option("if the rows are parts of one total", repeats="add")


class JoinedLabel(str):
    """A name that comes from several columns."""

    parts: list[str]

    def __new__(cls, parts: Sequence[str]) -> Self:
        made = super().__new__(cls, JOINT.join(filter(None, parts)))
        made.parts = list(parts)
        return made


@dataclass(frozen=True, eq=False)
class BadCell:
    """Stands in a row for a cell that cannot be read, until it is known whether that matters."""

    header: str
    cause: str
    fixes: tuple[Fix, ...]
    blank: bool = False


@dataclass
class Draft:
    """Parsed rows on their way through a kind's own checks. `row["line"]` is the file's row."""

    place: str
    rows: list[Row]
    columns: set[str]
    faults: list[Fault] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    ref: TableRef | None = None
    units: dict[str, Unit] = field(default_factory=dict)
    title: str = ""  # the names of its sheet and its file
    headers: dict[str, str] = field(default_factory=dict)
    spread: set[str] = field(default_factory=set)  # the columns that ran across the page
    questions: list[Question] = field(default_factory=list)
    # Gives the settings that tell apart rows which repeat each other's keys.
    options_for_repeats: Callable[[list[list[Row]]], list[Option]] = lambda _: []

    @property
    def terms(self) -> list[str]:
        """Return the columns read as a model's terms. Rows that differ in them are not merged."""
        return [name for name in (self.ref and self.ref.terms) or () if name in self.columns]

    def reject(self, row: Row | None, column: str, cause: str, *fixes: Fix) -> None:
        """Record a fault. The same fault in several rows of a column is one problem."""
        self.faults.append(
            Fault(row["line"] if row else None, self.headers.get(column, column), cause, fixes)
        )

    def ask(self, note: Note, *answers: Option) -> None:
        """Record a question, unless the config confirms that the table is right as it is."""
        if note.code not in ((self.ref and self.ref.confirm) or ()):
            self.questions.append(Question(note, list(answers)))

    def note(self, code: str, **details: str | float) -> None:
        """Record a note on how the table was read, unless the same note is already there."""
        if (note := Note(code, details)) not in self.notes:
            self.notes.append(note)

    def take(self, row: Row, name: str) -> Any:
        """Return an on-demand column's value. A faulty cell is rejected now, and gives None."""
        value = row.get(name)
        if isinstance(value, BadCell):
            self.reject(row, value.header, value.cause, *value.fixes)
            return None
        return value

    def groups(self, *keys: str) -> Iterator[list[Row]]:
        """Yield the rows that share values in these columns, in order of first appearance."""
        grouped: dict[tuple[Any, ...], list[Row]] = {}
        for row in self.rows:
            grouped.setdefault(tuple(map(row.get, keys)), []).append(row)
        yield from grouped.values()

    def reject_repeats(self, *keys: str, ways: tuple[Option, ...] = ()) -> None:
        """Reject the rows that repeat an earlier row's values in these columns.

        `ways` holds the suggestions for combining such rows. If it includes `ADD_UP` and the config
        sets `repeats`, the rows are only noted, and the caller must combine them.
        """
        repeated = [rows for rows in self.groups(*keys) if len(rows) > 1]
        if repeated and ADD_UP in ways and self.ref and self.ref.repeats:
            self.note("added_up", count=sum(map(len, repeated)))
            return
        options = [*self.options_for_repeats(repeated), *ways] if repeated else []
        fixes = sorted(options, key=lambda fix: "where" in fix.settings)  # which drops rows
        fixes.append(option("if it is a copy", skip_rows=[ROW]))
        for first, *repeats in repeated:
            what = listing(
                f"{key} {first[key]}" for key in keys if first.get(key) not in (None, "")
            )
            for row in repeats:
                cause = f"{what or 'this'} is a duplicate of row {first['line']}."
                self.faults.append(Fault(row["line"], "", cause, tuple(fixes), "duplicate"))


@dataclass(frozen=True)
class Kind:
    """A kind of table: its columns, its checks, and the layouts that it may have."""

    about: str  # for the reference page
    columns: tuple[Column, ...]
    # Checks that span cells or rows. It may rewrite the rows into one standard form.
    finish: Callable[[Draft], None]
    # Rows are sorted by these, so that their order in the file changes no result.
    order: tuple[str, ...] = ()
    value: str = ""  # the column whose years or stocks may run across the page
    several: str = ""  # what several headers for that column name. Otherwise they are added
    label: str = ""  # the column that distinguishes the rows of one year
    measures: tuple[str, ...] = ()  # a row in which all of these are blank holds no data
    of_animals: bool = True  # so a column of species or sexes matters
    added: tuple[str, ...] = ()  # what `finish` puts in a row beside its columns
    size_factor: int = 1  # multiplies the limits on a table's size

    def column(self, name: str) -> Column:
        """Return the column with this standard name, which must exist."""
        return next(column for column in self.columns if column.name == name)
