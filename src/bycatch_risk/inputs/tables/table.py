"""A table once it has been read."""

import hashlib
import json
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, Self

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.question import Question

Row = dict[str, Any]
# From the least to the most reliable. A user's own table has no status.
STATUSES = ("stand-in", "simulated", "fitted", "published")
MADE_UP = STATUSES[:2]
HEADERS_APART = "”, “"  # in a note, whose wording supplies the outer quotation marks
# Notes on reading that could mean a wrong answer, and so go on page one.
CAUTIONS = {
    "hidden_columns",
    "hidden_sheet",
    "unseen_structure",
    "blank_in_filter",
    "pooled",
    "areas_differ",
    "stocks_across",
    "cell_remark",
    "no_effort_rows",
    "open_class_mixed",
    "odd_years",
    "odd_cv",
    "odd_abundance",
    "zero_count",
    "late_maturity",
    "length_as_age",
    "no_empty_hauls",
    "shared_error",
    "total_left_out",
}
Informed = Literal["abundance", "growth", "mortality"]
_OF_DEATHS = ("estimates", "mortality", "observer", "hauls", "fleet", "rates", "effort")
_INFORMS: dict[str, Informed] = {"surveys": "abundance", "maturity": "growth"}
_INFORMS |= dict.fromkeys(_OF_DEATHS, "mortality")


def digest(value: Any) -> str:
    """Return the SHA-256 hash of a value's JSON form, in hexadecimal."""
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


@dataclass(frozen=True)
class Table:
    name: str
    kind: str
    sha256: str
    status: str
    rows: list[Row]
    notes: list[Note]
    effort_unit: str = ""  # where a header names one
    questions: list[Question] = field(default_factory=list)  # each has its note among the notes

    @property
    def cautions(self) -> list[Note]:
        """Return the notes that could mean a wrong result, including those of open questions."""
        asked = [question.note for question in self.questions]
        return [note for note in self.notes if note.code in CAUTIONS or note in asked]

    @property
    def informs(self) -> Informed | None:
        """Return the input to a verdict that this kind of table supplies, or None."""
        return _INFORMS.get(self.kind)

    def column(self, name: str) -> list[Any]:
        """Return one column's value in every row."""
        return [row[name] for row in self.rows]

    def headers_of(self, column: str) -> list[str]:
        """Return the file's headers for a column, unless it has only the usual one."""
        renamed = (note.details for note in self.notes if note.code == "header")
        found = (str(each["header"]) for each in renamed if each["column"] == column)
        return [header for headers in found for header in headers.split(HEADERS_APART)]

    @cached_property
    def _by_stock(self) -> dict[str, list[Row]]:
        grouped: dict[str, list[Row]] = {}
        for row in self.rows:
            grouped.setdefault(row.get("stock") or "", []).append(row)
        return grouped

    @property
    def stocks(self) -> list[str]:
        """Return the stocks that the table names, or one blank name if it names none."""
        return list(self._by_stock)

    def of_stock(self, stock: str) -> Self:
        """Return one stock's rows as a table. With a blank name or no named stocks, return all."""
        if not stock or self.stocks == [""]:
            return self
        return replace(self, rows=self._by_stock.get(stock, []))

    def to_json(self) -> dict[str, Any]:
        """Return the table as plain values that can be written as JSON."""
        notes = [asdict(note) for note in self.notes]
        questions = [question.to_json() for question in self.questions]
        return vars(replace(self)) | {"notes": notes, "questions": questions}

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Self:
        """Rebuild a table from the values that `to_json` gave."""
        notes = [Note(**note) for note in values["notes"]]
        questions = [Question.from_json(question) for question in values.get("questions", ())]
        return cls(**values | {"notes": notes, "questions": questions})
