"""Turns a file into grids of cells: one for each sheet, or for each possible delimiter."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import chain, islice
from sys import intern
from typing import Any

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.files import decode
from bycatch_risk.inputs.problems import InputError, Note, refuse, suggest
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import Cell, Date, Merged, NumberedRow, cell_at
from bycatch_risk.inputs.tables.cells.years import names_a_year
from bycatch_risk.inputs.tables.files.sheet_size import (
    cells_in_xls,
    cells_in_zip,
    without_ods_padding,
)
from bycatch_risk.inputs.tables.files.sheet_structure import Place, Structure, structures_of

HEADER_SEARCH_ROWS = 60
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Grid:
    """`top` is enough to find the header. `rest` is read only from the grid that has it."""

    top: list[NumberedRow]
    rest: Iterator[NumberedRow]
    notes: list[Note]
    sheet: str = ""
    delimiter: str = ""
    structure: Structure = field(default_factory=Structure)
    skipped: list[NumberedRow] = field(default_factory=list)  # by `skip_rows`, as far as read


@dataclass(frozen=True)
class _Sheet:
    name: str
    rows: list[list[Cell]]
    notes: list[Note]
    structure: Structure


class TableFile:
    """A file's content, which is decoded once however many ways of reading it are tried."""

    def __init__(self, content: bytes, place: str) -> None:
        self.content, self.place = content, place
        self._texts: dict[str | None, tuple[str, str]] = {}
        self._sheets: dict[str | None, list[_Sheet]] = {}

    def grids(self, ref: TableRef, most_rows: int | None = None) -> Iterator[Grid]:
        """Yield a grid for each sheet or each possible delimiter, cut to this many rows."""
        if self.content.startswith((_ZIP, _OLD_EXCEL)):
            for sheet in self._sheets_for(ref):
                origin: dict[str, Any] = {"sheet": sheet.name, "structure": sheet.structure}
                yield _grid(islice(sheet.rows, most_rows), ref, sheet.notes, **origin)
            return
        if ref.sheet:
            raise refuse(
                self.place, "a text file has no sheets.", "remove 'sheet' from the config."
            )
        if ref.encoding not in self._texts:
            self._texts[ref.encoding] = decode(self.content, self.place, ref.encoding)
        text, encoding = self._texts[ref.encoding]
        notes = [] if encoding == "utf-8" else [Note("encoding", {"encoding": encoding})]
        for delimiter in ",;\t| ":
            rows = islice(_text_rows(text, delimiter, self.place), most_rows)
            grid = _grid(rows, ref, list(notes), delimiter=delimiter)
            _name_row_numbers(grid, text)
            yield grid

    def is_longer_than(self, rows: int) -> bool:
        """Return whether any sheet or text that has been opened has more than this many rows."""
        sheets = (sheet for opened in self._sheets.values() for sheet in opened)
        lines = (max(text.count("\n"), text.count("\r")) for text, _ in self._texts.values())
        return max(chain((len(sheet.rows) for sheet in sheets), lines), default=0) >= rows

    def _sheets_for(self, ref: TableRef) -> list[_Sheet]:
        if named := [sheet for sheet in self._sheets.get(None, ()) if sheet.name == ref.sheet]:
            return named
        if ref.sheet not in self._sheets:
            self._sheets[ref.sheet] = list(_sheets(self.content, ref, self.place))
        return self._sheets[ref.sheet]


def _name_row_numbers(grid: Grid, text: str) -> None:
    """Insert a blank header over R's row numbers, which would otherwise shift every header."""
    if len(grid.top) < 2:
        return
    (_, header), *below = ((line, row) for line, row in grid.top if row or line == grid.top[0][0])
    if not below or any(len(row) != len(header) + 1 for _, row in below):
        return
    firsts = [str(row[0]) for _, row in below]
    if not all(first.isdecimal() for first in firsts) or len(set(firsts)) < len(firsts):
        return
    is_quoted = re.search(rf'[\r\n]"{firsts[0]}"', text[:10_000])
    is_counted = firsts == [str(number + 1) for number in range(len(firsts))]
    if is_quoted or (
        is_counted
        and any(all(names_a_year(row[at]) for _, row in below) for at in range(1, len(header) + 1))
    ):
        header.insert(0, "")
        grid.notes.append(Note("row_numbers"))


def too_large(place: str, factor: int = 1) -> InputError:
    """Return the error for a table over the size limits. `factor` scales rows and cells."""
    return refuse(
        place,
        f"the table is over the limit of {caps.TABLE_ROWS * factor:,} rows, "
        f"{caps.TABLE_COLUMNS} columns or {caps.SHEET_CELLS * factor:,} cells.",
        "keep only the table itself in the file, and delete stray cells far from it.",
    )


def _grid(rows: Iterable[list[Cell]], ref: TableRef, notes: list[Note], **origin: Any) -> Grid:
    skipped: list[NumberedRow] = []

    def kept() -> Iterator[NumberedRow]:
        for line, row in enumerate(rows, 1):
            if ref.skip_rows and ref.skips(line):
                skipped.append((line, row))
            else:
                yield line, row

    numbered = kept()
    return Grid(
        list(islice(numbered, HEADER_SEARCH_ROWS)), numbered, notes, skipped=skipped, **origin
    )


def _text_rows(text: str, delimiter: str, place: str) -> Iterator[list[Cell]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            # An unclosed quote swallows the rows after it into one cell.
            if any(_swallowed_rows(cell, delimiter, len(row)) for cell in row if "\n" in cell):
                raise csv.Error("a quote is not closed")
            # One copy of each text: a million hauls repeat a few years, strata and counts.
            yield [intern(cell.strip()) if cell.isascii() else _cell(cell) for cell in row]
    except csv.Error as error:
        raise refuse(
            f"{place}, near line {reader.line_num}",
            f"the text cannot be split into cells ({error}).",
            'look for a stray " on or above that line.',
        ) from None


def _swallowed_rows(cell: str, delimiter: str, width: int) -> bool:
    return delimiter != " " and any(
        line.count(delimiter) >= max(width - 1, 1) and re.search(r"\d", line)
        for line in cell.splitlines()[1:]
    )


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, date):
        return Date(value.isoformat()[:10])
    return re.sub("[\u200b\u200e\u200f\u2060]", "", str(value)).strip()


def _sheets(content: bytes, ref: TableRef, place: str) -> Iterator[_Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        checked = _within_limits(content, place)
        book = CalamineWorkbook.from_filelike(io.BytesIO(checked))
        if ref.sheet and ref.sheet not in book.sheet_names:
            cause = f"the workbook has no sheet '{ref.sheet}'."
            raise refuse(place, cause, suggest(ref.sheet, book.sheet_names))
        structures = _structures(content)
        hidden = {s.name for s in book.sheets_metadata if s.visible != SheetVisibleEnum.Visible}
        for name in [ref.sheet] if ref.sheet else book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            # The count beforehand misses a sheet that is written in an unusual way.
            if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > caps.SHEET_CELLS:
                raise too_large(place)
            rows = [
                [_cell(value) for value in row] for row in sheet.to_python(skip_empty_area=False)
            ]
            structure = structures[name] if structures is not None else Structure()
            _restore(rows, structure, sheet.merged_cell_ranges or [], place)
            notes = [Note("sheet", {"sheet": name})] if len(book.sheet_names) > 1 else []
            notes += [Note("hidden_sheet", {"sheet": name})] if name in hidden else []
            notes += [Note("unseen_structure")] if structures is None else []
            structure.other_sheets = [other for other in book.sheet_names if other != name]
            yield _Sheet(name, rows, notes, structure)
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        RuntimeError,
        OSError,
        EOFError,
        ValueError,
    ) as error:
        raise refuse(
            place,
            f"the workbook cannot be opened ({error}).",
            "save it again as xlsx or CSV, with no password.",
        ) from None


def _structures(content: bytes) -> dict[str, Structure] | None:
    try:
        return structures_of(content)
    except Exception:  # these libraries raise anything on an odd file. The report then says so
        return None


def _restore(
    rows: list[list[Cell]], structure: Structure, merges: list[tuple[Place, Place]], place: str
) -> None:
    """Restore what the plain values lack, and copy each merged cell down its rows."""
    for (line, column), cell in structure.cells.items():
        if line > caps.TABLE_ROWS * 2 or column > caps.TABLE_COLUMNS:
            raise too_large(place)
        rows += [[] for _ in range(line + 1 - len(rows))]
        rows[line] += [""] * (column + 1 - len(rows[line]))
        rows[line][column] = cell
    for (top, column), (bottom, _) in [*merges, *structure.merges]:
        cell = cell_at(rows[top], column) if top < len(rows) else ""
        for row in rows[top + 1 : bottom + 1]:
            if column < len(row):
                row[column] = Merged(cell) if type(cell) is float else cell


def _within_limits(content: bytes, place: str) -> bytes:
    """Return the workbook for calamine, unless it unpacks or spans to more than the limits."""
    if content.startswith(_ZIP):
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            if sum(member.file_size for member in book.infolist()) > caps.UNPACKED_BYTES:
                raise too_large(place)
        content = without_ods_padding(content)
        cells = cells_in_zip(content)
    else:
        cells = cells_in_xls(content)
    if cells > caps.SHEET_CELLS:
        raise too_large(place)
    return content
