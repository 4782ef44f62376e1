"""The messages for the common faults of a cell, each with the settings that would fix it."""

from bycatch_risk.inputs.problems import NUMBER, ROW, Blank, Fix, Option, option
from bycatch_risk.inputs.tables.cell_types import Cell, as_text
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import BLANK_CELL
from bycatch_risk.inputs.tables.headers import Match

YES_OR_NO = Blank("YES OR NO")
SKIP_ROW = option("to leave the row out", skip_rows=[ROW])


class BadCellError(Exception):
    def __init__(self, cause: str, *fixes: Fix, is_blank: bool = False) -> None:
        super().__init__(cause)
        self.cause, self.fixes, self.is_blank = cause, fixes, is_blank


def replace_with(column: Column, cell: Cell, value: str = NUMBER) -> Option:
    """Return the suggestion to read this cell's text as another value."""
    return option("to say what it is", replace={column.name: {as_text(cell)[:200]: value}})


def as_missing(cell: Cell) -> Option:
    """Return the suggestion to treat this cell's text as a missing value."""
    return option("if it means no value", missing=[as_text(cell)[:200]])


def blank_is_zero(name: str) -> Option:
    """Return the suggestion to read every blank in this column as zero."""
    return option("if every blank here means zero", constants={name: 0})


def blank(match: Match) -> BadCellError:
    """Return the error for a blank cell in a column that needs a value."""
    if match.column.value_type in ("text", "year"):
        fix = option("if it is the same as the cell above", fill_down=[match.header])
    else:
        fix = blank_is_zero(match.column.name)
    return BadCellError(BLANK_CELL, "fill it in.", fix, SKIP_ROW, is_blank=True)


def not_a_number(column: Column, cell: str, stated_mark: str | None) -> BadCellError:
    """Return the error for text that is neither a number nor, for maturity, yes or no."""
    is_maturity = column.value_type == "maturity"
    wanted = "yes or no, or a count" if is_maturity else "a number"
    stated = f" with the decimal mark '{stated_mark}'" if stated_mark else ""
    meaning = replace_with(column, cell, YES_OR_NO if is_maturity else NUMBER)
    cause = f"'{cell[:60]}' is not {wanted}{stated}."
    return BadCellError(cause, as_missing(cell), meaning, SKIP_ROW)


def out_of_range(column: Column, cell: Cell, value: float) -> BadCellError:
    """Return the error for a value outside the column's bounds, suggesting any likely unit."""
    shown = as_text(cell)
    if column.value_type == "ratio" and column.high < value <= 100 * column.high:
        return BadCellError(
            f"{shown} would mean {value:.0%}.",
            option("if the column is in percent", scale={column.name: "percent"}),
            replace_with(column, cell),
        )
    fixes = [as_missing(cell), replace_with(column, cell)]
    if column.name == "age" and value > column.high:
        fixes.insert(0, option("if the ages are in months", scale={"age": "months"}))
    if value >= column.low:
        return BadCellError(f"{shown} is too large: the most is {column.high:g}.", *fixes)
    if column.low == 0:
        return BadCellError(f"{shown} is negative.", *fixes)
    return BadCellError(f"{shown} is too small: the least is {column.low:g}.", *fixes)
