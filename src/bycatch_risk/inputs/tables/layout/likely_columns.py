"""Ranks the columns of a file by how likely each is to be one that the reader needs.

The ranking only orders the choices that a user is offered. It never decides how a file is read.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from bycatch_risk.inputs.problems import HEADER, Fix, Option, listing
from bycatch_risk.inputs.tables.cell_types import Cell, as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_blank, is_number, parse
from bycatch_risk.inputs.tables.cells.years import names_a_year
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.headers import name_in_config, words_of
from bycatch_risk.inputs.tables.units import effort_units_in, searchable

MOST_OFFERED = 6
_ROWS_SEEN = 200
_SHORTEST_STEM = 3
_ERROR_WORDS = {"cv": "cv", "se": "se", "sd": "se", "var": "variance", "variance": "variance"}


def parts_of(header: str) -> list[str]:
    """Return a header's words, also where only capitals part them, as in ratioSE."""
    return words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))


def error_named_in(header: str) -> str:
    """Return the measure of error that a word of this header names, if one does."""
    return next((_ERROR_WORDS[word] for word in parts_of(header) if word in _ERROR_WORDS), "")


def as_number(cell: Cell) -> float | None:
    """Return a cell's number, trying a decimal point before a comma, or None if it has none."""
    value = parse(cell, ".")
    return parse(cell, ",") if value is None else value


@cache
def _words_for(column: Column) -> frozenset[str]:
    return frozenset(words_of(f"{column.name} {column.aliases} {column.fallbacks}"))


def resembles(header: str, column: Column) -> bool:
    """Return whether a word of the header is, holds or shortens a name for this column."""
    return any(
        any(
            word == name
            or (
                min(len(word), len(name)) >= _SHORTEST_STEM
                and (name.startswith(word) or name in word)
            )
            for name in _words_for(column)
        )
        for word in parts_of(header)
    )


def likeness(header: str, column: Column) -> int:
    """Return how strongly a header suggests this column, by its words and any unit of effort."""
    score, has_unit = int(resembles(header, column)), bool(effort_units_in(searchable(header)))
    if column.value_type == "effort":
        return score + has_unit
    return 0 if has_unit and column.value_type in ("animals", "whole") else score


@dataclass(frozen=True)
class FileColumns:
    """A file's header with the first of its rows."""

    header: list[str]
    rows: list[list[Cell]]

    def name(self, index: int) -> str:
        """Return the header or position by which the config can name this column."""
        return name_in_config(self.header, index)

    def cells(self, index: int) -> list[Cell]:
        """Return the cells in this column's first rows, without the blanks."""
        cells = (cell_at(row, index) for row in self.rows[:_ROWS_SEEN])
        return [cell for cell in cells if not is_blank(cell)]

    def holds_numbers(self, index: int) -> bool:
        """Return whether over a third of this column's filled cells are numbers."""
        cells = self.cells(index)
        return sum(map(is_number, cells)) > len(cells) / 3

    def holds_years(self, index: int) -> bool:
        """Return whether over half of this column's filled cells are years or dates."""
        cells = self.cells(index)
        return sum(map(names_a_year, cells)) > len(cells) / 2

    def could_be(self, index: int, column: Column) -> bool:
        """Return whether the header and the values at this position would suit a needed column."""
        if column.value_type == "year":
            return self.holds_years(index)
        if column.value_type in ("text", "maturity"):
            values = (as_number(cell) for cell in self.cells(index))
            return bool(self.cells(index)) and all(not v or v.is_integer() for v in values)
        is_named = resembles(self.header[index], column)
        error = error_named_in(self.header[index])
        is_another_error = bool(error) and error != column.name
        return (
            self.holds_numbers(index)
            and not is_another_error
            and (is_named or not self.holds_years(index))
        )

    def ranked(self, column: Column, taken: Collection[int] = ()) -> list[int]:
        """Return the positions of the columns that could be this one, the likeliest first."""
        free = (index for index in range(len(self.header)) if index not in taken)
        possible = [index for index in free if self.could_be(index, column)]
        return sorted(possible, key=lambda index: -likeness(self.header[index], column))

    def error_of(self, index: int) -> dict[str, str]:
        """Return the error column that shares its name with this one, as `columns` states it."""
        words = set(parts_of(self.header[index]))
        for other, header in enumerate(self.header):
            rest = set(parts_of(header)) - set(_ERROR_WORDS)
            if other != index and rest and rest <= words and (error := error_named_in(header)):
                return {error: self.name(other)}
        return {}

    def options_for(
        self, fix: Option, column: Column, taken: Collection[int], has_error: bool = False
    ) -> list[Fix]:
        """Return this fix once for each column that could stand in its HEADER."""
        ranked = self.ranked(column, taken)
        options: list[Fix] = []
        for index in ranked[:MOST_OFFERED]:
            filled = fix.filled(HEADER, self.name(index))
            error = self.error_of(index) if has_error else {}
            settings = filled.settings | {"columns": filled.settings["columns"] | error}
            label = as_text(self.header[index]) or self.name(index)
            options.append(Option(fix.purpose.replace(HEADER, label), settings))
        if rest := [self.name(index) for index in ranked[MOST_OFFERED:]]:
            options.append(Option(f"for another column ({listing(rest, 8)})", fix.settings))
        return options
