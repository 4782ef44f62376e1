"""Reads numbers as people write them, and refuses those that could be read in two ways."""

import re
from collections.abc import Iterable
from functools import lru_cache

from bycatch_risk.inputs.tables.cell_types import Cell
from bycatch_risk.inputs.tables.column import Column

_BLANKS = {"", "na", "n/a", "nan", "null", "none", "nd", "n.d.", "s/d", "-", "–", "—", "?", "#n/a"}
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    mark: re.compile(
        rf"[-+]?(\d+|[1-9]\d{{0,2}}(?:\{other}\d{{3}})+|[1-9]\d{{0,2}}(?: \d{{3}})+|(?=\{mark}\d))"
        rf"(\{mark}\d*)?([eE][-+]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_COUNTED = ("animals", "effort")
_OTHER = {".": ",", ",": "."}


def is_blank(cell: Cell) -> bool:
    """Return whether a cell is empty or holds a usual code for no value, such as NA or a dash."""
    return isinstance(cell, str) and cell.casefold() in _BLANKS


def _bare(text: str) -> str:
    if text.isascii() and text.replace(".", "").isdigit():
        return text
    text = re.sub(r"(?<=\d), (?=\d{3}\b)", " ", text)  # 3, 391
    text = re.sub(r'^(?:="(.*)"|\'(.*))$', r"\1\2", text).replace("−", "-")
    return re.sub(r"[\s'’]+", " ", text.removesuffix("%")).strip()


def parse(cell: Cell, decimal: str) -> float | None:
    """Return a cell's number under this decimal mark, or None. A percent sign is ignored."""
    if isinstance(cell, float):
        return cell
    text = _bare(cell)
    if not _FORMS[decimal].fullmatch(text):
        return None
    return float(text.replace(_OTHER[decimal], "").replace(" ", "").replace(decimal, "."))


@lru_cache(maxsize=20_000)
def is_number(cell: Cell) -> bool:
    """Return whether a cell can be read as a number with either decimal mark."""
    return parse(cell, ".") is not None or parse(cell, ",") is not None


def two_way_mark(cell: Cell) -> str:
    """Return the mark in a cell such as 1.234, which may mark decimals or thousands, or ""."""
    found = _TWO_WAYS.fullmatch(_bare(cell).lstrip("+-")) if isinstance(cell, str) else None
    return found[1] if found else ""


def proven_decimals(cells: Iterable[Cell]) -> set[str]:
    """Return each decimal mark that is the only possible one for at least one of these cells."""
    proven = set()
    for cell in cells:
        if isinstance(cell, str) and ("." in cell or "," in cell):
            readable = [mark for mark in ".," if parse(cell, mark) is not None]
            if len(readable) == 1:
                proven.add(readable[0])
    return proven


def settle_decimal(
    cell: Cell, column: Column, in_column: set[str], in_table: set[str], delimiter: str
) -> str | None:
    """Return the decimal mark of an ambiguous cell such as 1.234, or None if nothing shows it.

    `in_column` and `in_table` are the marks that other cells prove. The column's type and the
    file's delimiter are evidence too.
    """
    mark = two_way_mark(cell)
    thousands = _OTHER[mark]
    if in_column:
        return next(iter(in_column)) if len(in_column) == 1 else None
    if column.high < 1000:
        return mark
    if column.value_type in ("whole", "year") and not str(cell).endswith("000"):
        return thousands
    if in_table == {thousands}:
        return thousands
    if in_table:
        # Counts that all have exactly three decimals may well be thousands, marked by hand.
        return mark if in_table == {mark} and column.value_type not in _COUNTED else None
    # Files are split by semicolons where the decimal mark is a comma, and by commas elsewhere.
    usual = {";": ",", ",": "."}.get(delimiter)
    if usual == thousands and column.value_type in (*_COUNTED, "whole", "year"):
        return thousands
    return mark if usual == mark == "." and column.value_type not in _COUNTED else None
