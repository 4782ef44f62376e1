"""What the cells of a grid show of its shape, whatever its words are."""

from bycatch_risk.inputs.tables.cell_types import Cell, NumberedRow, as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_blank, is_number
from bycatch_risk.inputs.tables.cells.years import names_a_year


def has_content(row: list[Cell]) -> bool:
    """Return whether a row holds anything other than blanks, dashes or a ruled line."""
    return any(isinstance(cell, float) or cell.strip("-–—=_ ") for cell in row)


def is_figure(cell: Cell) -> bool:
    """Return whether this is a number that could not be a year in a header."""
    return is_number(cell) and not names_a_year(cell)


def is_word(cell: Cell) -> bool:
    """Return whether a cell holds text that is neither a number nor a code for no value."""
    return not (is_blank(cell) or is_number(cell))


def _filled(row: list[Cell]) -> int:
    return sum(cell != "" for cell in row)


def header_index(top: list[NumberedRow]) -> int | None:
    """Return the position in `top` of the row that names the columns, or None if there is none.

    It is the last row above the first row of data, leaving aside titles and subheadings.
    """
    rows = [(index, row) for index, (_, row) in enumerate(top) if has_content(row)]
    width = max((_filled(row) for _, row in rows), default=0)
    header = None
    for index, row in rows:
        if _filled(row) < min(2, width) or (2 * _filled(row) < width and header is None):
            continue  # a title
        if header is not None and (any(map(is_figure, row)) or is_under(top[header][1], row)):
            break
        if header is None and sum(map(is_figure, row)) > sum(map(is_word, row)) / 2:
            return None
        if header is None or _filled(row) >= _filled(top[header][1]):
            header = index
    return header


def is_under(header: list[Cell], row: list[Cell]) -> bool:
    """Return whether the row's years each stand under a word of their own, and so are data."""
    over = [cell_at(header, index) for index, cell in enumerate(row) if names_a_year(cell)]
    return bool(over) and all(map(is_word, over)) and len(set(map(as_text, over))) == len(over)


def first_full_row(top: list[NumberedRow]) -> int | None:
    """Return the position in `top` of the first row that is more than a title."""
    return next((index for index, (_, row) in enumerate(top) if _filled(row) > 1), None)
