"""Writes a table that can be edited in Word, with a header row that repeats on each page."""

import math
from collections.abc import Sequence
from typing import Any

from docx.document import Document as WordFile
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT, WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Length, Pt

from bycatch_risk.report.document import Cell, Mark
from bycatch_risk.report.render.word.elements import element, xml_of
from bycatch_risk.report.render.word.styles import TABLE, TEXT_WIDTH
from bycatch_risk.report.render.word.text import TextWriter

Grid = Sequence[Sequence[Cell]]  # the header, and then the rows
_SIZE, _SMALLEST = 9.0, 6.5  # points
_PADDING = 9  # points in a cell, beside its text
_WIDE_HEADING = 7  # ems, beyond which a heading wraps
_KEPT_TOGETHER = 12  # rows


def add_table(
    file: WordFile, text: TextWriter, grid: Grid, alignments: Sequence[WD_ALIGN_PARAGRAPH | None]
) -> None:
    """Append a table, with its columns and type sized to fit the page.

    The first row of `grid` is the header, and `alignments` has an entry for each column.
    """
    widths, size = _layout(grid)
    table = file.add_table(0, len(widths), TABLE)
    table.alignment, table.autofit = WD_TABLE_ALIGNMENT.CENTER, False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = width
    style = file.styles["Table Text"].style_id
    for number, values in enumerate(grid):
        cells = table.add_row().cells
        for cell, value, alignment in zip(cells, values, alignments, strict=True):
            paragraph = cell.paragraphs[0]
            xml_of(paragraph).style = style  # by its id, as a search by name is slow
            paragraph.alignment = alignment
            if number == 0 or number < len(grid) - 1 <= _KEPT_TOGETHER:
                paragraph.paragraph_format.keep_with_next = True
            if number == 0:
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.BOTTOM
                text.add(paragraph, str(value), bold=True)
            else:
                text.add_cell(paragraph, value)
            for run in paragraph.runs if size < _SIZE else ():
                run.font.size = Pt(size)
        _row_settings(cells[0].paragraphs[0]).extend(
            [element("w:cantSplit"), *([element("w:tblHeader")] if number == 0 else [])]
        )


def _row_settings(paragraph: Any) -> Any:
    row = xml_of(paragraph).getparent().getparent()
    return row.get_or_add_trPr()


def _width(text: str) -> float:
    """Return about how many ems a text takes in bold type."""
    return sum(
        0.8 if c.isupper() or c in "mw%" else 0.33 if c in " .,fijlt()" else 0.54 for c in text
    )


def _layout(grid: Grid) -> tuple[list[Length], float]:
    """Return the widths of the columns and the size of the type, so that no word is broken."""
    least, whole = [], []
    for heading, *cells in zip(*grid, strict=True):
        texts = {f"M\xa0{cell}" if isinstance(cell, Mark) else str(cell) for cell in cells}
        words = (word for text in (str(heading), *texts) for word in text.split(" "))
        least.append(max(map(_width, words)))
        whole.append(max(least[-1], min(_width(str(heading)), _WIDE_HEADING), *map(_width, texts)))
    room = TEXT_WIDTH.pt - _PADDING * len(least)
    size = max(min(_SIZE, math.floor(2 * room / max(sum(least), 1)) / 2), _SMALLEST)

    def capped(most: float) -> list[float]:
        return [size * max(low, min(high, most)) for low, high in zip(least, whole, strict=True)]

    # The widest columns wrap first, so that the narrow ones keep to one line.
    widest = min(max(whole), room / size)
    while widest > 0 and sum(capped(widest)) > room:
        widest -= 0.5
    squeeze = min(1, room / max(sum(capped(widest)), 1))
    return [Pt(round(squeeze * width + _PADDING)) for width in capped(widest)], size
