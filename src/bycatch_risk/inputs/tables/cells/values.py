"""Turns the cells of one column into values."""

import math
import re
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Self

from bycatch_risk.inputs.problems import Note, option
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import (
    ERROR,
    UNEVALUATED,
    Cell,
    Date,
    Merged,
    Percent,
    as_text,
)
from bycatch_risk.inputs.tables.cells import numbers
from bycatch_risk.inputs.tables.cells.faults import (
    SKIP_ROW,
    BadCellError,
    as_missing,
    blank,
    not_a_number,
    out_of_range,
    replace_with,
)
from bycatch_risk.inputs.tables.cells.years import names_a_year, years_in
from bycatch_risk.inputs.tables.column import other_column
from bycatch_risk.inputs.tables.draft import BadCell
from bycatch_risk.inputs.tables.headers import Match, key_of
from bycatch_risk.inputs.tables.units import Unit, unit_of

# M and I are left out, as M could be "male", and so are stages such as "pubertal" that studies
# class either way.
_MATURITY_WORDS = {
    1: "yes y true mature si s sim oui madura maduro matura maturo verdadero verdadeiro vrai "
    "pregnant lactating resting pregnantlactating pregnantandlactating restingmature "
    "sexuallymature prenada gestante lactante allaitante",
    0: "no n false immature nao non inmadura inmaduro imatura imaturo falso faux calf juvenile "
    "neonate yearling sexuallyimmature cria juvenil filhote",
}
_MATURITY = {word: value for value, words in _MATURITY_WORDS.items() for word in words.split()}
_DAY_ZERO = date(1899, 12, 30)  # from which spreadsheets count their dates
_FOOTNOTE_MARKS = "*†‡§⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ"
_REMARKED = re.compile(
    rf"(.*?[0-9%])\s*(?:[(\[](.*)[)\]]|([{_FOOTNOTE_MARKS}][{_FOOTNOTE_MARKS},]*))"
)
_AGE_CLASS = re.compile(
    r"(?P<open>[>≥]=?)?(?P<under>[<≤]=?)?\s*(?P<age>[\d.,]+)\s*(?:(?P<plus>\+)|[-–]\s*(?P<last>[\d.,]+))?"
)


class YearOfSpan(int):
    """The year that stands for a span of more than one season, such as 2017–2021."""

    span: list[int]

    def __new__(cls, year: int, first: int, last: int) -> Self:
        made = super().__new__(cls, year)
        made.span = [first, last]
        return made


class OpenAge(float):
    """The first age of a class with no last one, such as 10+."""


@dataclass(frozen=True)
class NumberStyle:
    """What the whole table says about the decimal mark."""

    proven: set[str]
    delimiter: str


def is_missing(cell: Cell, ref: TableRef, text: bool = False) -> bool:
    """Return whether a cell has no value. In text, NA counts only if `missing` lists it."""
    if cell == "" or (not text and numbers.is_blank(cell)):
        return True
    return bool(ref.missing) and as_text(cell).casefold() in [
        word.casefold() for word in ref.missing or ()
    ]


class ColumnReader:
    """Reads the cells of one column, and collects notes on how they were interpreted."""

    def __init__(
        self, match: Match, ref: TableRef, style: NumberStyle, unit: Unit, cells: list[Cell]
    ) -> None:
        self.match = match
        self.column = match.column
        self.ref = ref
        self.style = style
        self.unit = unit
        self.proven = (
            set() if self.column.value_type == "text" else numbers.proven_decimals(set(cells))
        )
        replacements = (ref.replace or {}).get(self.column.name, {})
        self.replacements = {_spelling(old): new for old, new in replacements.items()}
        dates = (
            [cell for cell in cells if type(cell) is Date]
            if self.column.value_type == "year"
            else []
        )
        # A spreadsheet shows the number 2010 as a day in 1905, if the cell has a date's format.
        self._dates_are_years = all("1904" < cell < "1906" for cell in dates)
        self.notes: dict[str, Note] = {}
        self._known: dict[tuple[type, Cell], Any] = {}

    def value_of(self, cell: Cell) -> Any:
        """Return a cell's value in the standard unit, or a BadCell if it cannot be read."""
        key = type(cell), cell
        if key not in self._known:
            try:
                self._known[key] = self._read(cell)
            except BadCellError as error:
                self._known[key] = BadCell(
                    self.match.header, error.cause, error.fixes, error.is_blank
                )
        return self._known[key]

    def _read(self, cell: Cell) -> Any:
        column, value_type = self.column, self.column.value_type
        if self.replacements and (new := self.replacements.get(_spelling(cell))) is not None:
            self.notes[f"replaced {cell}"] = Note(
                "replaced", {"column": self.match.header, "cell": as_text(cell), "new": new}
            )
            cell = as_written(new) if value_type != "text" else new
        if is_missing(cell, self.ref, value_type == "text"):
            if column.blank_allowed:
                return "" if value_type == "text" else None
            raise blank(self.match)
        if isinstance(cell, str) and ERROR.match(cell):
            if cell == UNEVALUATED:
                raise BadCellError(
                    "the cell holds a formula with no stored value.",
                    "open the workbook in Excel or LibreOffice, and save it.",
                )
            cause = f"'{cell}' is not a number, but a spreadsheet's error."
            raise BadCellError(cause, "correct its formula.", as_missing(cell))
        if value_type == "text":
            return as_text(cell)
        if isinstance(cell, Merged) and value_type not in ("year", "ratio", "age"):
            cause = "one figure is merged across several rows, and would count in each."
            raise BadCellError(cause, "give each row its own figure.", SKIP_ROW)
        if value_type == "maturity" and isinstance(cell, str) and key_of(cell) in _MATURITY:
            return self._noted("words", cell, _MATURITY[key_of(cell)])
        if value_type == "year" and isinstance(cell, Date) and self._dates_are_years:
            return self._year_from(
                "year_as_date", cell, (date.fromisoformat(cell) - _DAY_ZERO).days
            )
        if value_type == "year" and isinstance(cell, str) and (span := years_in(cell)):
            year = self._year_of(cell, *span)
            return YearOfSpan(int(year), *span) if span[1] - span[0] > 1 else year
        if (
            column.name == "age"
            and isinstance(cell, str)
            and not numbers.is_number(cell)
            and (ages := _AGE_CLASS.fullmatch(cell))
        ):
            return self._age_of(cell, ages)
        value = self._scaled(self._without_remark(cell))
        if value_type == "year" and not value.is_integer() and names_a_year(float(int(value))):
            return self._year_from("year_from", cell, int(value))  # a time within the year
        return self._checked(value, cell)

    def _year_from(self, code: str, cell: Cell, year: int) -> float:
        details: dict[str, str | float] = {
            "column": self.match.header,
            "cell": as_text(cell),
            "value": str(year),
        }
        self.notes.setdefault(code, Note(code, details))
        return self._checked(float(year), cell)

    def _noted(self, code: str, cell: Cell, value: float) -> float:
        if code not in self.notes:
            self.notes[code] = Note(
                code, {"column": self.match.header, "cell": as_text(cell), "value": value}
            )
        return value

    def _year_of(self, cell: str, first: int, last: int) -> float:
        if first < last and not self.ref.year_span:
            ends = ("first", "middle", "last")
            options = (option(f"to use the {end} year of each span", year_span=end) for end in ends)
            raise BadCellError(f"'{cell}' spans several years.", *options)
        year = {"middle": (first + last) // 2, "last": last}.get(self.ref.year_span or "", first)
        return self._year_from("year_from", cell, year)

    def _age_of(self, cell: str, ages: re.Match[str]) -> float:
        age = self._checked(self._scaled(ages["age"]), cell)
        if ages["last"] or ages["under"]:
            other = self._checked(self._scaled(ages["last"]), cell) if ages["last"] else 0
            return self._noted("age_class", cell, (age + other) / 2)
        return OpenAge(self._noted("open_class", cell, age))

    def _without_remark(self, cell: Cell) -> Cell:
        """Return a number without its remark. Refuse a remark that holds a figure or a unit."""
        is_marked = isinstance(cell, str) and cell[-1] in f")]{_FOOTNOTE_MARKS}"
        found = _REMARKED.fullmatch(str(cell)) if is_marked else None
        if not found or not numbers.is_number(found[1]) or (found[1] == "10" and found[3]):  # 10³
            return cell
        remark = found[2] or ""
        if (
            re.search(r"\d", remark)
            or unit_of(replace(self.match, header=remark, above="", label=""), None) != Unit()
        ):
            fix = replace_with(self.column, cell)
            raise BadCellError(
                f"'{str(cell)[:60]}' is not a number alone, and its remark may change it.", fix
            )
        self.notes.setdefault(
            "cell_remark", Note("cell_remark", {"column": self.match.header, "cell": cell})
        )
        return found[1]

    def _decimal_mark(self, cell: Cell) -> str:
        if self.ref.decimal:
            return self.ref.decimal
        if not numbers.two_way_mark(cell):
            return "." if numbers.parse(cell, ".") is not None else ","
        column, style = self.column, self.style
        if column.name == "nmin" and not self.unit.stated:  # always whole animals
            column = replace(column, value_type="whole")
        mark = numbers.settle_decimal(cell, column, self.proven, style.proven, style.delimiter)
        if mark is None:
            low, high = sorted(numbers.parse(cell, mark) or 0 for mark in ".,")
            raise BadCellError(
                f"'{cell}' is ambiguous: it could be {low:g} or {high:.0f}.",
                option("if the decimal mark is a point", decimal="."),
                option("if it is a comma", decimal=","),
            )
        return mark

    def _number(self, cell: str) -> float:
        mark = self._decimal_mark(cell)
        value = numbers.parse(cell, mark)
        if value is None:
            raise not_a_number(self.column, cell, self.ref.decimal)
        if not (cell.isdigit() or cell.endswith("%")):
            if any(char in cell for char in " '’\xa0\u202f" + ".,".replace(mark, "")):
                self._noted("thousands", cell, value)
            elif "," in cell:
                self._noted("decimal_comma", cell, value)
        return Percent(_rounded(value / 100)) if cell.endswith("%") else value

    def _scaled(self, cell: Cell) -> float:
        column, unit = self.column, self.unit
        value = self._number(cell) if isinstance(cell, str) else cell
        if isinstance(value, Percent):
            if "percent" in column.name:
                return _rounded(100 * value)
            if column.value_type != "ratio":
                fixes = other_column(column.name), replace_with(column, cell)
                raise BadCellError(f"'{as_text(cell)}' is a percentage.", *fixes)
            return self._noted("percent", cell, float(value))
        if (
            unit.scale == 0.01
            and 0 < value < 1
            and column.name == "cv"
            and column.name not in (self.ref.scale or ())
        ):
            raise BadCellError(
                f"under a header in percent, {value:g} could be {value:g}% or {value:.0%}.",
                option(f"if it is {value:g}%", scale={"cv": "percent"}),
                option(f"if it is {value:.0%}", scale={"cv": 1}),
            )
        if unit.log_base and column.name not in ("se", "variance"):  # those stay on the log scale
            return self._noted("unit", cell, _rounded(unit.log_base ** min(value, 300)))
        return (
            float(value)
            if unit.scale == 1
            else self._noted("unit", cell, _rounded(value * unit.scale))
        )

    def _checked(self, value: float, cell: Cell) -> float:
        column = self.column
        if not (column.low <= value <= column.high and math.isfinite(value)):
            raise out_of_range(column, cell, value)
        if column.value_type in ("whole", "maturity", "year"):
            if not value.is_integer():
                fixes = replace_with(column, cell), other_column(column.name)
                raise BadCellError(f"{as_text(cell)} is not a whole number.", *fixes)
            return int(value)
        return value + 0.0  # turns -0.0 into 0.0


def as_written(text: str) -> Cell:
    """Return a value from the config as a cell. Its decimal mark is always a point."""
    value = numbers.parse(text, ".") if "," not in text else None
    if value is None:
        return text
    return Percent(_rounded(value / 100)) if text.endswith("%") else value


def _spelling(cell: Cell) -> str:
    """Return the text by which `replace` matches a cell, with no case and no leading zeros.

    YAML reads 03 as 3, so a leading zero must make no difference.
    """
    return re.sub(r"^0+(?=\d+$)", "", as_text(cell).casefold())


def _rounded(value: float) -> float:
    # So that 7% is the very same float as 0.07.
    return float(f"{value:.15g}")
