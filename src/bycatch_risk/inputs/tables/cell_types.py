"""What a cell can hold. A workbook's cell may say more than its plain value."""

import re
import unicodedata

Cell = str | float
NumberedRow = tuple[int, list[Cell]]  # with the file's row, from 1

UNEVALUATED = "#UNEVALUATED!"  # a formula whose value the file does not hold
ERROR = re.compile(r"#[¡¿]?[A-Z/0ÚÉ_]+[!?]$|#N/[AD]$|Err:\d+$")


class Percent(float):
    """A share that the sheet shows as a percentage."""


class Merged(float):
    """A number that stands in a merged cell above this one."""


class Date(str):
    """A date cell, in ISO form."""


def cell_at(row: list[Cell], index: int) -> Cell:
    """Return a row's cell, or a blank if the row is too short."""
    return row[index] if index < len(row) else ""


def as_text(cell: Cell) -> str:
    """Return a cell as text with its spaces normalised. A percentage keeps its percent sign."""
    if isinstance(cell, float):
        return f"{100 * cell:.12g}%" if isinstance(cell, Percent) else f"{cell:.15g}"
    return unicodedata.normalize("NFC", " ".join(cell.split()))
