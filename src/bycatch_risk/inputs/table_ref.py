"""How a config names a table, and the settings that say how to read it."""

import re
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PrivateAttr,
    WithJsonSchema,
    model_validator,
)
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs.fields import Name, Several, Shorthand, Text, invalid
from bycatch_risk.inputs.problems import Settings, listing, with_settings

SCALE_WORDS = {
    "hundreds": 1e2,
    "thousands": 1e3,
    "millions": 1e6,
    "percent": 0.01,
    "months": 1 / 12,
}
LOG_WORDS = ("ln", "log10")


def _scale(text: str) -> str:
    if text not in (*SCALE_WORDS, *LOG_WORDS):
        try:
            sound = 1e-12 <= float(text) <= 1e12
        except ValueError:
            sound = False
        if not sound:
            choices = listing([*SCALE_WORDS, *LOG_WORDS])
            raise invalid(
                f"'{text}' is not a known scale.", f"write a positive factor, or one of: {choices}."
            )
    return text


def _row_span(text: str) -> str:
    ends = re.fullmatch(r"([0-9]{1,7})(?:-([0-9]{1,7}))?", text)
    if not ends or int(ends[1]) > int(ends[2] or ends[1]):
        raise invalid(
            f"'{text}' is not a row number or a range of rows.", "write it as in [7, 12-40]."
        )
    return text


def _blank_as_text(value: Any) -> Any:
    return "" if value is None else value


# What stands for a cell, a row or a position may be written without quotes.
_BARE = WithJsonSchema({"type": ["string", "number", "boolean", "null"]})
CellText = Annotated[Text, BeforeValidator(_blank_as_text), _BARE]
Word = Annotated[Name, _BARE]
Confirmed = Literal[
    "hidden_rows",
    "struck_rows",
    "mixed_values",
    "small_error",
    "sum_of_others",
    "two_spellings",
    "fleet_twice",
]
CONFIRMABLE = get_args(Confirmed)


class TableRef(Shorthand):
    """A table is given by its file name alone, or by these settings if the file is ambiguous."""

    short_key = "file"
    short_type = "string"
    _kind: str = PrivateAttr("")

    file: Annotated[Text, Field(min_length=1)]
    """The path of a CSV, TSV, xlsx, xls or ods file, relative to the `data` folder."""
    sheet: Name | None = None
    """The sheet of a workbook. Needed only if several sheets have the right columns."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark. Needed only if a number such as 1.234 could be read in two ways."""
    encoding: Name | None = None
    """The text encoding. Needed only if it is not UTF-8, UTF-16 or Windows-1252."""
    header: bool | None = None
    """`true` if the first row under any title is the header. `false` if there is no header, and
    `columns` then gives positions."""
    skip_rows: Several[Annotated[Word, AfterValidator(_row_span)]] | None = None
    """Rows of the file to leave out, as in `[7, 12-40]`."""
    columns: dict[str, Several[Word] | None] = {}
    """For each column that is not recognised, its header in your file, or its position counted from
    1. Write null for a column that is absent. If you list several headers, their labels are joined,
    and their numbers are added or read as separate sources or stocks."""
    across: Literal["stock", "source"] | None = None
    """Whether several columns of numbers are stocks or sources of deaths."""
    constants: dict[str, Word] | None = None
    """A value for a column that the file lacks, or for its blank cells, as in `{cv: 0.3}`."""
    where: dict[str, Several[CellText]] = {}
    """Keeps only the rows with one of these values, as in `{species: Common dolphin}`."""
    where_not: dict[str, Several[CellText]] | None = None
    """Leaves out the rows with these values. Write `""` for a blank cell."""
    fill_down: Several[Word] | None = None
    """Columns in which a blank means the same as the cell above."""
    ignore: Several[Word] | None = None
    """Columns to ignore, although they look relevant to the assessment."""
    missing: Several[Word] | None = None
    """Further codes that mean a missing value, as in `[unk, -9]`."""
    replace: dict[str, dict[str, CellText]] | None = None
    """For each column, the values to read as other values, as in `{mature: {pubertal: no}}`."""
    year_span: Literal["first", "middle", "last"] | None = None
    """Which year to use for a period such as `2005/07` or `2012–2016`. `middle` rounds down."""
    scale: dict[str, Annotated[Word, AfterValidator(_scale)]] | None = None
    """The unit of a column, which replaces any unit in its header. Give a factor to multiply by, or
    `hundreds`, `thousands`, `millions`, `percent` or `months`. For logarithms, give `ln` or
    `log10`."""
    repeats: Literal["add", "same_fleet"] | None = None
    """How to combine rows of the same year and stratum, or of the same age, which are otherwise
    refused. `add` adds them up. `same_fleet` adds the observed effort and deaths, but counts the
    fleet's total effort once."""
    same_year: Literal["sum", "mean"] | None = None
    """For surveys, the same as `same_year` in the `surveys` section."""
    multiplier: SkipJsonSchema[tuple[float, float] | None] = None  # the section's mean and CV
    terms: SkipJsonSchema[list[str] | None] = None  # the further columns that a model needs
    confirm: Several[Confirmed] | None = None
    """The warnings to turn off, because you have checked that the table was read correctly."""

    @model_validator(mode="after")
    def _columns_are_named(self) -> Self:
        if self.header is False and not any(self.columns.values()):
            raise invalid(
                "with no header, nothing names the columns.", "add 'columns: {year: 1, ...}'."
            )
        return self

    def with_settings(self, settings: Settings) -> Self:
        """Return a copy with these settings added, or raise ValidationError."""
        values = with_settings(self.model_dump(exclude_defaults=True), settings)
        return self.model_validate(values).mark(self.kind)

    def skips(self, line: int) -> bool:
        """Return whether `skip_rows` leaves out this row of the file, counted from 1."""
        spans = (text.split("-") for text in self.skip_rows or ())
        return any(int(ends[0]) <= line <= int(ends[-1]) for ends in spans)

    @property
    def kind(self) -> str:
        return self._kind

    def mark(self, kind: str) -> Self:
        """Record the kind of table that this reference names, and return the same reference."""
        self._kind = kind
        return self


def table_kind(kind: str) -> AfterValidator:
    """Return a validator that marks a TableRef field with the kind of table that it names."""
    return AfterValidator(lambda ref: ref.mark(kind))
