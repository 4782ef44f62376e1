"""Words the common faults of a cell, each with a setting that would fix it."""

from bycatch_risk.inputs.problems import setting
from bycatch_risk.inputs.tables.cell_types import Cell, as_text
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import BLANK_CELL
from bycatch_risk.inputs.tables.headers import Match


class BadCellError(Exception):
    """Its arguments are the cause, the fix and, for a blank, True."""


def replace_with(column: Column, cell: Cell, example: str = "NUMBER") -> str:
    return setting("replace", {column.name: {as_text(cell)[:200]: example}})


def blank(match: Match) -> BadCellError:
    if match.column.value_type in ("text", "year"):
        way = f"it is the same as the cell above, add {setting('fill_down', [match.header])}"
    else:
        way = f"every blank here means zero, add {setting('constants', {match.column.name: 0})}"
    return BadCellError(BLANK_CELL, f"fill it in or, if {way}.", True)


def not_a_number(column: Column, cell: str, stated_mark: str | None) -> BadCellError:
    is_maturity = column.value_type == "maturity"
    wanted = "yes or no, or a count" if is_maturity else "a number"
    stated = f" with the decimal mark '{stated_mark}'" if stated_mark else ""
    fix = (
        f"if it means no value, add {setting('missing', [as_text(cell)[:200]])}; or say what "
        f"it is, as in {replace_with(column, cell, 'YES OR NO' if is_maturity else 'NUMBER')}; "
        "or leave its row out with `skip_rows: [ROW]`."
    )
    return BadCellError(f"'{cell[:60]}' is not {wanted}{stated}.", fix)


def out_of_range(column: Column, cell: Cell, value: float) -> BadCellError:
    shown = as_text(cell)
    if column.value_type == "ratio" and column.high < value <= 100 * column.high:
        scale = setting("scale", {column.name: "percent"})
        fix = f"if the column is in percent, add {scale}, or write {value / 100:g} or {shown}%."
        return BadCellError(f"{shown} would mean {value:.0%}.", fix)
    fix = (
        f"if it is a code for no value, add {setting('missing', [shown])}; or correct it, as "
        f"in {replace_with(column, cell)}."
    )
    if column.name == "age" and value > column.high:
        fix = f"if the ages are in months, add {setting('scale', age='months')}; {fix}"
    if value >= column.low:
        return BadCellError(f"{shown} is too large: the most is {column.high:g}.", fix)
    if column.low == 0:
        return BadCellError(f"{shown} is negative.", fix)
    return BadCellError(f"{shown} is too small: the least is {column.low:g}.", fix)
