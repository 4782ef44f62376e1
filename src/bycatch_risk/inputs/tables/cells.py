"""Turns the cells of one column into values."""

import math
import unicodedata
from dataclasses import dataclass
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables import numbers
from bycatch_risk.inputs.tables.grids import Cell
from bycatch_risk.inputs.tables.headers import Match, key_of, scale_of
from bycatch_risk.inputs.tables.table import Draft

# M and I are left out: M could as well be "male".
_MATURITY_WORDS = {
    1.0: "yes y true mature si s sim oui madura maduro matura maturo verdadero verdadeiro vrai",
    0.0: "no n false immature nao non inmadura inmaduro imatura imaturo falso faux",
}
_MATURITY = {word: value for value, words in _MATURITY_WORDS.items() for word in words.split()}


class _BadCellError(Exception):
    """Its arguments are the cause and the mend."""


@dataclass(frozen=True)
class NumberStyle:
    """What the config and the whole table say about the decimal mark."""

    stated: str | None
    proven: set[str]
    delimiter: str


def as_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return unicodedata.normalize("NFC", " ".join(cell.split()))


def read_column(draft: Draft, match: Match, cells: list[Cell], style: NumberStyle) -> None:
    """Fills this column into the draft's rows."""
    reader = _ColumnReader(match, cells, style, scale_of(match, draft.place))
    for row, cell in zip(draft.rows, cells, strict=True):
        try:
            row[match.column.name] = reader.read(cell)
        except _BadCellError as error:
            draft.reject(row, match.header, *error.args)
    draft.notes += reader.notes.values()


class _ColumnReader:
    def __init__(self, match: Match, cells: list[Cell], style: NumberStyle, scale: float) -> None:
        self.match, self.column, self.style, self.scale = match, match.column, style, scale
        self.proven = set() if self.column.value_type == "text" else numbers.proven_decimals(cells)
        self.notes: dict[str, Note] = {}

    def read(self, cell: Cell) -> Any:
        column = self.column
        if cell == "" or (column.value_type != "text" and numbers.is_blank(cell)):
            if not column.blank_allowed:
                raise _BadCellError(
                    "the cell is blank, and a blank is never taken as zero.",
                    "fill it in"
                    + ("." if column.value_type == "text" else ", with 0 if it is zero."),
                )
            return "" if column.value_type == "text" else None
        if column.value_type == "text":
            return as_text(cell)
        if column.value_type == "maturity" and key_of(cell) in _MATURITY:
            return self._noted("words", cell, _MATURITY[key_of(cell)])
        return self._checked(self._number(cell), cell)

    def _noted(self, code: str, cell: Cell, value: float) -> float:
        details: dict[str, str | float] = {
            "column": self.match.header,
            "cell": as_text(cell),
            "value": value,
        }
        self.notes.setdefault(code, Note(code, details))
        return value

    def _decimal_mark(self, cell: Cell) -> str:
        if self.style.stated:
            return self.style.stated
        if not numbers.two_way_mark(cell):
            return "." if numbers.parse(cell, ".") is not None else ","
        style = self.style
        mark = numbers.settle_decimal(cell, self.column, self.proven, style.proven, style.delimiter)
        if mark is None:
            low, high = sorted(numbers.parse(cell, mark) or 0 for mark in ".,")
            raise _BadCellError(
                f"'{cell}' is ambiguous: it could be {low:g} or {high:.0f}.",
                'state the decimal mark in the config, as {file: NAME, decimal: "."} '
                'or {file: NAME, decimal: ","}.',
            )
        return mark

    def _number(self, cell: Cell) -> float:
        mark = self._decimal_mark(cell)
        value = numbers.parse(cell, mark)
        if value is None or not math.isfinite(value):
            wanted = "yes or no, or a count" if self.column.value_type == "maturity" else "a number"
            stated = f" with the decimal mark '{mark}'" if self.style.stated else ""
            raise _BadCellError(
                f"'{str(cell)[:60]}' is not {wanted}{stated}.",
                f"write {wanted} alone, and move remarks to a column of their own.",
            )
        if isinstance(cell, str):
            if cell.endswith("%"):
                if self.column.value_type != "ratio":
                    raise _BadCellError(f"'{cell}' is a percentage.", "write the number itself.")
                return self._noted("percent", cell, _scaled(value, 0.01))
            if any(char in cell for char in " '’\xa0\u202f" + ".,".replace(mark, "")):
                self._noted("thousands", cell, value)
            elif "," in cell:
                self._noted("decimal_comma", cell, value)
        if self.scale == 0.01 and 0 < value < 1 and self.column.name == "cv":
            raise _BadCellError(
                f"under a header in percent, {value:g} could be {value:g}% or {value:.0%}.",
                "write the % sign in each cell, or take it out of the header.",
            )
        return value if self.scale == 1 else self._noted("unit", cell, _scaled(value, self.scale))

    def _checked(self, value: float, cell: Cell) -> float:
        column, shown = self.column, as_text(cell)
        if value < column.low:
            cause = f"{shown} is negative." if column.low == 0 else f"{shown} is too small."
            raise _BadCellError(cause, f"give a value of {column.low:g} or more.")
        if value > column.high:
            if column.value_type == "ratio":
                mend = f"if it is a percentage, write {value / 100:g} or {shown}%."
                raise _BadCellError(f"{shown} would mean {value:.0%}.", mend)
            raise _BadCellError(f"{shown} is too large.", f"give at most {column.high:g}.")
        if column.value_type in ("whole", "maturity"):
            if not value.is_integer():
                raise _BadCellError(f"{shown} is not a whole number.", "correct the cell.")
            return int(value)
        return value + 0.0  # turns -0.0 into 0.0


def _scaled(value: float, scale: float) -> float:
    # Rounded, so that 7% is the very same float as 0.07.
    return float(f"{value * scale:.15g}")
