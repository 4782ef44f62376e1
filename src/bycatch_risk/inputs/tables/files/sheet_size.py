"""Counts a workbook's cells from A1 before calamine lays them out in memory.

A small file can span more cells than memory holds, and calamine then aborts the whole process.
It lays out all the sheets of an ODS or xls file at once, so those sheets are counted together.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator

_XLSX_FILLED = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Z]+)(\d+)["'][^>/]*>""")
_XLSB_ROW, _XLSB_FILLED = 0, {*range(2, 12), 62}  # types of record in [MS-XLSB]
_ODS_CONTENT = "content.xml"
_ODS_TAG = re.compile(
    rb"""<table:(table|table-row|(?:covered-)?table-cell)(?=[\s/>])((?:[^>"']+|"[^"]*"|'[^']*')*+)"""
)
_ODS_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated\s*=\s*["']\+?(\d+)""")
_ODS_FILLED = re.compile(rb"office:[\w-]*value|table:formula")
_ODS_BLANKS = re.compile(
    rb"""(?:<table:(?:covered-)?table-cell(?:\s+table:(?!formula)[\w-]+="[^"]*")*+\s*"""
    rb"(?:/>|></table:(?:covered-)?table-cell>)\s*)++"
    rb"(</table:table-row>)?"
)


def without_ods_padding(content: bytes) -> bytes:
    """Drop the blank cells that end each row of an ODS file, which calamine would lay out too."""
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        if _ODS_CONTENT not in book.namelist():
            return content
        with zipfile.ZipFile(trimmed := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(book.namelist()):
                part = book.read(name)
                if name == _ODS_CONTENT:
                    part = _ODS_BLANKS.sub(lambda blanks: blanks[1] or blanks[0], part)
                copy.writestr(name, part)
    return trimmed.getvalue()


def cells_in_zip(content: bytes) -> int:
    """Return the most cells that an xlsx, xlsb or ODS file needs in memory at one time."""
    counts = [0]
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        for name in book.namelist():
            if name == _ODS_CONTENT:
                counts.append(_ods_cells(book.read(name)))
            elif re.fullmatch(r"xl/worksheets/.*\.xml", name):
                counts.append(_xlsx_cells(book.read(name)))
            elif re.fullmatch(r"xl/worksheets/sheet[^/]*\.bin", name):
                counts.append(_area(_xlsb_places(book.read(name))))
    return max(counts)


def cells_in_xls(content: bytes) -> int:
    """Return the cells of all sheets, as far as xlrd can read them."""
    import xlrd

    cells = 0
    try:
        book = xlrd.open_workbook(
            file_contents=content, logfile=io.StringIO(), ragged_rows=True, on_demand=True
        )
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            cells += sheet.nrows * sheet.ncols
            book.unload_sheet(index)
    except Exception:  # xlrd raises anything on an odd file, which calamine may still read
        pass
    return cells


def _area(places: Iterable[tuple[int, int]]) -> int:
    """Return the cells from A1 to the last of these rows and columns, which count from 1."""
    height = width = 0
    for row, column in places:
        height, width = max(height, row), max(width, column)
    return height * width


def _xlsx_cells(sheet: bytes) -> int:
    filled = _XLSX_FILLED.findall(sheet)
    width = max(map(_column_number, {column for column, _ in filled}), default=0)
    return width * max((int(row) for _, row in filled), default=0)


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _xlsb_places(sheet: bytes) -> Iterator[tuple[int, int]]:
    """A record is a type, a length and a body. A row's or a cell's body begins with its index."""
    stream, row = io.BytesIO(sheet), 0
    while stream.tell() < len(sheet):
        kind = _xlsb_number(stream)
        body = stream.read(_xlsb_number(stream))
        number = int.from_bytes(body[:4], "little") + 1
        if kind == _XLSB_ROW:
            row = number
        elif kind in _XLSB_FILLED:
            yield row, number


def _xlsb_number(stream: io.BytesIO) -> int:
    """Read up to four bytes of seven bits each. The eighth bit says that another byte follows."""
    number = 0
    for shift in (0, 7, 14, 21):
        byte = int.from_bytes(stream.read(1))
        number |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return number


def _ods_cells(text: bytes) -> int:
    """ODS stores a run of equal rows or cells once. A blank run counts only if a cell follows."""
    earlier_sheets = height = width = row = column = 0
    for tag in _ODS_TAG.finditer(text):
        element, attributes = tag.groups()
        repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if element == b"table":
            earlier_sheets += height * width
            height = width = row = 0
        elif element == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if _ODS_FILLED.search(attributes):
                height, width = row, max(width, column)
    return earlier_sheets + height * width
