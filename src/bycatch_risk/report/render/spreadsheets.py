"""The report's tables to take away: a CSV file each, and one workbook."""

import codecs
import io
import math
from datetime import datetime

import xlsxwriter

from bycatch_risk.report.document import Cell, Document, Number, Table
from bycatch_risk.results.estimates import csv_bytes

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def _has_value(cell: Cell) -> bool:
    return isinstance(cell, Number) and math.isfinite(cell.value)


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, Number):
        return f"{cell.value:.15g}" if _has_value(cell) else cell.text.replace("–", "")
    # CSV has no text type, and the apostrophe is how spreadsheets are told not to calculate.
    return f"'{cell}" if str(cell).startswith(_FORMULA_STARTS) else str(cell)


def render_csv(table: Table) -> bytes:
    """Return a table as a CSV file with unrounded numbers, and no text that acts as a formula."""
    rows = ([_csv_cell(cell) for cell in row] for row in table.rows)
    # Without the mark, Excel reads UTF-8 as Windows-1252.
    return codecs.BOM_UTF8 + csv_bytes([_csv_cell(name) for name in table.header], rows)


def render_workbook(document: Document) -> bytes:
    """Return an Excel workbook with a contents sheet and one sheet for each table."""
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})  # a real date would change the bytes
    bold = book.add_format({"bold": True})
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    heading = book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "bg_color": "#E8EEF3"})
    patterns: dict[str, object] = {}
    contents = book.add_worksheet(document.words["contents"])
    contents.set_column(0, 0, 34)
    contents.set_column(1, 1, 110)
    contents.write_string(0, 0, document.words["contents"], bold)
    contents.write_string(0, 1, document.banner, bold)
    for number, table in enumerate(document.blocks(Table, with_unprinted=True), 1):
        sheet = book.add_worksheet(name := f"{number} {table.key}"[:31])
        caption = f"{table.label}. {table.caption}".removeprefix(". ")
        contents.write_url(number + 1, 0, f"internal:'{name}'!A1", string=name)
        contents.write_string(number + 1, 1, caption, wrapped)
        sheet.write_string(0, 0, caption, bold)
        for column, title in enumerate(table.header):
            longest = max((len(str(row[column])) for row in table.rows), default=0)
            sheet.set_column(column, column, min(max(longest, len(title) / 2, 9) + 2, 70))
            sheet.write_string(2, column, title, heading)
        for index, row in enumerate(table.rows, 3):
            for column, cell in enumerate(row):
                if isinstance(cell, Number) and _has_value(cell):
                    if cell.pattern not in patterns:
                        patterns[cell.pattern] = book.add_format({"num_format": cell.pattern})
                    sheet.write_number(index, column, cell.value, patterns[cell.pattern])
                else:
                    sheet.write_string(index, column, str(cell))
        for index, note in enumerate(table.notes, len(table.rows) + 4):
            sheet.write_string(index, 0, note)
        sheet.freeze_panes(3, 0)
    book.close()
    return content.getvalue()
