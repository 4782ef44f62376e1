"""A table once it has been read, and the description of a kind of table."""

import hashlib
import json
import math
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, Self

from bycatch_risk.inputs.problems import Note, Problem, listing

Row = dict[str, Any]
# From the weakest footing to the firmest. A user's own table has no status.
STATUSES = ("stand-in", "simulated", "fitted", "published")
MADE_UP = STATUSES[:2]


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


@dataclass(frozen=True)
class Column:
    name: str
    value_type: Literal["text", "number", "whole", "animals", "effort", "ratio", "age", "maturity"]
    # Other headers, in English, Spanish, Portuguese and French, without accents.
    aliases: str = ""
    required: bool = True
    blank_allowed: bool = False
    low: float = 0
    high: float = math.inf


@dataclass
class Draft:
    """Parsed rows on their way through a kind's own checks. `row["line"]` is the file's row."""

    place: str
    rows: list[Row]
    columns: set[str]
    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def reject(self, row: Row | None, column: str, cause: str, mend: str) -> None:
        where = [self.place, f"row {row['line']}" if row else "", column and f"column '{column}'"]
        self.problems.append(Problem(", ".join(filter(None, where)), cause, mend))

    def groups(self, *keys: str) -> Iterator[list[Row]]:
        grouped: dict[tuple[Any, ...], list[Row]] = {}
        for row in self.rows:
            grouped.setdefault(tuple(row.get(key) for key in keys), []).append(row)
        yield from grouped.values()

    def reject_repeats(self, *keys: str) -> None:
        for first, *repeats in self.groups(*keys):
            what = listing(
                f"{key} {first[key]}" for key in keys if first.get(key) not in (None, "")
            )
            for row in repeats:
                self.reject(
                    row,
                    "",
                    f"{what} is a duplicate of row {first['line']}.",
                    "keep one row for it. If the table mixes several populations, pick one "
                    "with 'where: {column: value}' beside 'file' in the config.",
                )


@dataclass(frozen=True)
class Kind:
    about: str  # for the reference page
    columns: tuple[Column, ...]
    # Checks that span cells or rows. It may rewrite the rows into one standard form.
    finish: Callable[[Draft], None]
    # Rows are sorted by these, so that their order in the file changes no result.
    order: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    name: str
    kind: str
    sha256: str
    status: str
    rows: list[Row]
    notes: list[Note]

    def column(self, name: str) -> list[Any]:
        return [row[name] for row in self.rows]

    @cached_property
    def _by_stock(self) -> dict[str, list[Row]]:
        grouped: dict[str, list[Row]] = {}
        for row in self.rows:
            grouped.setdefault(row.get("stock") or "", []).append(row)
        return grouped

    @property
    def stocks(self) -> list[str]:
        """The stocks that it names, or one blank name."""
        return list(self._by_stock)

    def of_stock(self, stock: str) -> Self:
        if not stock or self.stocks == [""]:
            return self
        return replace(self, rows=self._by_stock.get(stock, []))

    def to_json(self) -> dict[str, Any]:
        return vars(replace(self)) | {"notes": [asdict(note) for note in self.notes]}

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Self:
        return cls(**values | {"notes": [Note(**note) for note in values["notes"]]})
