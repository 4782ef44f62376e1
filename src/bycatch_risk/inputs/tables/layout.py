"""Finds the table inside a grid: its header, and which rows under it are data."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain, islice

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import TableRef
from bycatch_risk.inputs.problems import InputError, Note, Problem, listing, refuse, suggest
from bycatch_risk.inputs.tables import headers
from bycatch_risk.inputs.tables.grids import Cell, Grid, too_large
from bycatch_risk.inputs.tables.headers import Match, key_of, words_of
from bycatch_risk.inputs.tables.numbers import is_blank, is_number
from bycatch_risk.inputs.tables.table import Column, Kind

NAMING_COLUMNS = ("stock", "stratum", "fishing_type", "species")
_TOTALS = {"total", "totals", "totales", "totais", "totaux", "subtotal", "sum", "suma", "soma"}
_SUMMARIES = {*_TOTALS, "somme", "mean", "average", "promedio", "media", "moyenne"}
_TOTAL_QUALIFIERS = {"grand", "general", "geral", "sub", "all"}
# A spreadsheet's #DIV/0! or #N/A is a fault in a row of data, and no comment.
_COMMENT = re.compile(r"//|#(?![¡¿]?[A-Z/0Ú]+[!?]$|N/[AD]$)")
_REMARK = re.compile(r"[*†]|(notes?|notas?|sources?|fuentes?|fontes?|remarques?)\b", re.I)

NumberedRow = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Layout:
    place: str
    header: list[str]
    matches: dict[str, Match]
    rows: list[NumberedRow]
    delimiter: str
    notes: list[Note]


@dataclass(frozen=True)
class _Attempt:
    grid: Grid
    row: int
    found: dict[str, list[Match]]
    missing: list[Column]

    @property
    def rank(self) -> tuple[int, int, int]:
        cells = len(self.grid.top[self.row]) if self.grid.delimiter != " " else 0
        return -len(self.missing), len(self.found), cells if self.missing else 0


def find_layout(grids: Iterable[Grid], kind: Kind, ref: TableRef, place: str) -> Layout:
    best = _best_attempt(grids, kind, ref, place)
    grid = best.grid
    place += f", sheet '{grid.sheet}'" if grid.sheet else ""
    header = [" ".join(str(cell).split()) for cell in grid.top[best.row]]
    if best.missing:
        raise InputError(_missing(column, header, ref, place) for column in best.missing)
    matches = headers.choose(best.found, f"{place}, row {best.row + 1}")
    below = list(islice(chain(grid.top[best.row + 1 :], grid.rest), caps.TABLE_ROWS + 1))
    if len(below) > caps.TABLE_ROWS or len(below) * len(header) > caps.SHEET_CELLS:
        raise too_large(place)
    rows = [(line, row) for line, row in enumerate(below, best.row + 2) if _has_content(row)]
    above = [line for line, row in enumerate(grid.top[: best.row], 1) if any(map(_filled, row))]
    skipped = {"rows_above": above}
    if rows and _is_unit_row(rows[0][1], matches):
        line, units = rows.pop(0)
        matches = {name: _with_unit(match, units) for name, match in matches.items()}
        skipped["unit_row"] = [line]
    rows = _data_rows(rows, header, matches, skipped)
    notes = [Note(code, {"rows": listing(lines)}) for code, lines in skipped.items() if lines]
    if rows and (empty := rows[-1][0] - best.row - 1 - _lines_used(rows, skipped, best.row)) > 0:
        notes.append(Note("empty_rows", {"count": empty}))
    return Layout(place, header, matches, rows, grid.delimiter, grid.notes + notes)


def cell_at(row: list[Cell], index: int) -> Cell:
    return row[index] if index < len(row) else ""


def _lines_used(rows: list[NumberedRow], skipped: dict[str, list[int]], header_row: int) -> int:
    inside = [line for line in chain(*skipped.values()) if header_row + 1 < line < rows[-1][0]]
    return len(rows) + len(inside)


def _filled(cell: Cell) -> bool:
    return cell != ""


def _has_content(row: list[Cell]) -> bool:
    """A ruled line, or a row of dashes, has none."""
    return any(isinstance(cell, float) or cell.strip("-–—=_ ") for cell in row)


def _best_attempt(grids: Iterable[Grid], kind: Kind, ref: TableRef, place: str) -> _Attempt:
    needed = [column for column in kind.columns if ref.columns.get(column.name, column.required)]
    attempts = []
    for grid in grids:
        tried = []
        for index, row in enumerate(grid.top):
            if len(row) > caps.TABLE_COLUMNS and grid.delimiter != " ":
                raise too_large(place)
            if any(isinstance(cell, str) and cell and not is_number(cell) for cell in row):
                found = headers.candidates(row, kind.columns, ref.columns)
                missing = [column for column in needed if column.name not in found]
                tried.append(_Attempt(grid, index, found, missing))
        attempts += [max(tried, key=lambda attempt: attempt.rank)] if tried else []
        if attempts and grid.delimiter and not attempts[-1].missing:
            break
    if not attempts:
        names = listing(column.name for column in needed)
        raise refuse(place, "the file has no header row.", f"add one with the columns {names}.")
    complete = [attempt for attempt in attempts if not attempt.missing]
    if len(complete) > 1:
        raise refuse(
            place,
            f"several sheets could be this table: {listing(a.grid.sheet for a in complete)}.",
            f"name one in the config: {{file: {ref.file}, sheet: {complete[0].grid.sheet}}}.",
        )
    return max(attempts, key=lambda attempt: attempt.rank)


def _missing(column: Column, header: list[str], ref: TableRef, place: str) -> Problem:
    present = [cell[:40] for cell in header if cell]
    if stated := ref.columns.get(column.name):
        return Problem(place, f"there is no column '{stated}'.", suggest(stated, present))
    return Problem(
        place,
        f"the column '{column.name}' is missing (found: {listing(present)}).",
        f"add it, or name yours in the config: {{file: {ref.file}, "
        f"columns: {{{column.name}: YOUR HEADER}}}}.",
    )


def _holds_values(row: list[Cell], matches: dict[str, Match]) -> bool:
    valued = (match for match in matches.values() if match.column.value_type != "text")
    return any(is_number(cell_at(row, match.index)) for match in valued)


def _is_unit_row(row: list[Cell], matches: dict[str, Match]) -> bool:
    cells = [str(cell) for cell in row if not is_blank(cell)]
    bracketed = all(re.fullmatch(r"[(\[].*[)\]]|%", cell) for cell in cells)
    return bool(cells) and bracketed and not _holds_values(row, matches)


def _with_unit(match: Match, units: list[Cell]) -> Match:
    unit = cell_at(units, match.index)
    header = f"{match.header} {unit}".strip()
    return replace(match, unit=(*match.unit, *words_of(unit)), header=header)


def _is_total(row: list[Cell], matches: dict[str, Match]) -> bool:
    """A label such as Total where a year, an age or a name should stand."""
    first = next(index for index, cell in enumerate(row) if _filled(cell))
    columns = {match.index: match.column for match in matches.values()}
    gaps = any(c.required and not _filled(cell_at(row, index)) for index, c in columns.items())
    for index in {first, *columns}:
        cell, column = cell_at(row, index), columns.get(index)
        if isinstance(cell, float) or not cell[:1].isalpha():
            continue
        words = [word for word in words_of(cell) if word not in _TOTAL_QUALIFIERS]
        if column and column.value_type == "text" and not gaps:
            if len(words) == 1 and words[0] in _TOTALS and column.name in NAMING_COLUMNS:
                return True
        elif words and words[0] in _SUMMARIES and (column or gaps):
            return True
    return False


def _data_rows(
    rows: list[NumberedRow],
    header: list[str],
    matches: dict[str, Match],
    skipped: dict[str, list[int]],
) -> list[NumberedRow]:
    needed = [match for match in matches.values() if match.column.required]
    numeric = [match for match in needed if match.column.value_type not in ("text", "maturity")]
    kept: list[NumberedRow] = []
    for line, row in reversed(rows):
        first = str(next(cell for cell in row if _filled(cell)))
        complete = all(_filled(cell_at(row, match.index)) for match in needed)
        sound = complete and all(is_number(cell_at(row, match.index)) for match in numeric)
        wordy = not sound and not _holds_values(row, matches)
        # Unmarked text is a note only under the table. Within it, it may be a subheading.
        trailing = wordy and not kept and len(first) > 1 and (not complete or " " in first)
        if wordy and list(map(key_of, row)) == list(map(key_of, header)):
            code = "repeated_header"
        elif _is_total(row, matches):
            code = "total_rows"
        elif trailing or (wordy and _REMARK.match(first)) or (not sound and _COMMENT.match(first)):
            code = "remark_rows"
        else:
            kept.append((line, row))
            continue
        skipped.setdefault(code, []).insert(0, line)
    return kept[::-1]
