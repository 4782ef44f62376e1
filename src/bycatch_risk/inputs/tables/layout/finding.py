"""Finds the table inside a grid: its header, and the columns that the header names."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.problems import (
    InputError,
    Note,
    Problem,
    listing,
    refuse,
    setting,
    suggest,
)
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables import headers
from bycatch_risk.inputs.tables.cell_types import Cell, NumberedRow, as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_number
from bycatch_risk.inputs.tables.cells.years import names_a_year
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.files.grids import Grid, too_large
from bycatch_risk.inputs.tables.headers import Matches
from bycatch_risk.inputs.tables.layout import across


@dataclass
class Layout:
    place: str
    header: list[str]
    matches: Matches
    rows: list[NumberedRow]
    grid: Grid
    notes: list[Note]
    across: str = ""  # the column whose values are the labels of several headers
    remarks: list[str] = field(default_factory=list)  # the text around the table

    @property
    def used(self) -> set[int]:
        return {match.index for matches in self.matches.values() for match in matches}

    def cells(self, index: int) -> list[Cell]:
        return [cell_at(row, index) for _, row in self.rows]


@dataclass(frozen=True)
class Attempt:
    grid: Grid
    start: int  # the index in `grid.top` of the first row under the header
    header: list[str]
    above: list[str]
    found: Matches
    missing: list[Column]
    across: str = ""

    @property
    def rank(self) -> tuple[int, bool, int, int]:
        cells = len(self.header) if self.grid.delimiter != " " else 0
        return -len(self.missing), not self.across, len(self.found), cells if self.missing else 0


def find_layout(grids: Iterable[Grid], kind: Kind, ref: TableRef, place: str) -> Layout:
    best = _best_attempt(grids, kind, ref, place)
    grid, header = best.grid, best.header
    place += f", sheet '{grid.sheet}'" if grid.sheet else ""
    if best.missing:
        raise InputError(_missing(column, best, ref, place) for column in best.missing)
    line = grid.top[best.start - 1][0] if best.start else 0
    matches = headers.choose(best.found, header, ref, f"{place}, row {line}" if line else place)
    matches = {
        name: [replace(m, above=best.above[m.index]) for m in of_column]
        for name, of_column in matches.items()
    }
    most = kind.size_factor * min(caps.TABLE_ROWS, caps.SHEET_CELLS // max(len(header), 1))
    below = list(islice(chain(grid.top[best.start :], grid.rest), most + 1))
    if len(below) > most:
        raise too_large(place, kind.size_factor)
    layout = Layout(place, header, matches, below, grid, list(grid.notes), best.across)
    over = [(line, row) for line, row in grid.top[: max(best.start - 1, 0)] if has_content(row)]
    for code, rows in (("rows_above", over), ("skipped_rows", grid.skipped)):
        if rows:
            layout.notes.append(Note(code, {"rows": listing(line for line, _ in rows)}))
    titles = over[:-1] if any(best.above) else over
    wordy = [row for _, row in grid.skipped if not any(map(is_number, row))]
    layout.remarks = [" ".join(map(as_text, row)) for row in [*(row for _, row in titles), *wordy]]
    return layout


def has_content(row: list[Cell]) -> bool:
    """A ruled line, or a row of dashes, has none."""
    return any(isinstance(cell, float) or cell.strip("-–—=_ ") for cell in row)


def _spanning(row: list[Cell], width: int) -> list[str]:
    """A row of headings, each carried right to the next. A lone title spans nothing."""
    texts = [as_text(cell_at(row, index)) for index in range(width)]
    if not any(texts[1:]):
        return [""] * width
    for index in range(1, width):
        texts[index] = texts[index] or texts[index - 1]
    return texts


def _lacking(found: Matches, across_name: str, kind: Kind, ref: TableRef) -> list[Column]:
    def is_needed(column: Column) -> bool:
        if ref.columns.get(column.name):
            return True
        if column.name in (ref.constants or ()) or (column.name in ref.columns and column.if_null):
            return False
        return column.required and column.instead not in found

    return [c for c in kind.columns if is_needed(c) and c.name not in (*found, across_name)]


def attempts_in(grid: Grid, kind: Kind, ref: TableRef, place: str) -> list[Attempt]:
    """One for each row that could be the header, and each way to read it."""
    width = max((len(row) for _, row in grid.top), default=0)
    if width > caps.TABLE_COLUMNS:
        if grid.delimiter == " ":
            return []
        raise too_large(place)
    if ref.header is False:
        header = [str(position + 1) for position in range(width)]
        found = headers.candidates(header, kind.columns, ref)
        return [Attempt(grid, 0, header, [""] * width, found, _lacking(found, "", kind, ref))]
    tried = []
    for index, (_, row) in enumerate(grid.top):
        wordy = any(isinstance(cell, str) and cell and not is_number(cell) for cell in row)
        if not wordy and sum(map(names_a_year, row)) < 2:
            continue
        over = grid.top[index - 1][1] if index else []
        above = _spanning([] if any(map(_is_figure, over)) else over, len(row))
        # In a header of two rows, a heading with nothing under it is the column's own.
        header = [
            as_text(cell)[:200] or (as_text(cell_at(over, i)) if any(above) else "")
            for i, cell in enumerate(row)
        ]
        above = [
            heading if heading != cell else "" for heading, cell in zip(above, header, strict=True)
        ]
        found = headers.candidates(header, kind.columns, ref)
        if (
            not all(header[m.index] for of_column in found.values() for m in of_column)
            and sum(map(bool, header)) < 2
        ):
            continue  # a title, in which a position found nothing
        below = [row for _, row in grid.top[index + 1 :]]
        for name, matches in [
            *across.interpretations(header, above, below, found, kind, ref),
            ("", found),
        ]:
            lacking = _lacking(matches, name, kind, ref)
            if not (name and lacking and name != "year"):
                tried.append(Attempt(grid, index + 1, header, above, matches, lacking, name))
            if not lacking:
                break
    return tried


def _is_figure(cell: Cell) -> bool:
    return is_number(cell) and not names_a_year(cell)


def _best_attempt(grids: Iterable[Grid], kind: Kind, ref: TableRef, place: str) -> Attempt:
    attempts = []
    for grid in grids:
        if tried := attempts_in(grid, kind, ref, place):
            attempts.append(max(tried, key=lambda attempt: attempt.rank))
            if grid.delimiter and not attempts[-1].missing and ref.header is not False:
                break
    if not attempts:
        needed = [column.name for column in kind.columns if column.required]
        positions = setting("columns", dict.fromkeys(needed, "POSITION"))
        raise refuse(place, "the file has no header row.", f"add `header: false` and {positions}.")
    complete = [attempt for attempt in attempts if not attempt.missing]
    if complete and complete[0].grid.delimiter:  # with no header, only the numbers show it
        return max(complete, key=lambda a: sum(is_number(c) for _, row in a.grid.top for c in row))
    complete = [attempt for attempt in complete if not attempt.across] or complete
    if len(complete) > 1:
        sheets = [attempt.grid.sheet for attempt in complete]
        options = " or ".join(setting("sheet", name) for name in sheets[:6])
        raise refuse(
            place,
            f"several sheets could be this table: {listing(sheets)}.",
            f"name one: {options}.",
        )
    return max(complete or attempts, key=lambda attempt: attempt.rank)


def _missing(column: Column, attempt: Attempt, ref: TableRef, place: str) -> Problem:
    name, present = column.name, [cell[:40] for cell in attempt.header if cell]
    for stated in ref.columns.get(name) or ():
        if not headers.find_header(attempt.header, stated):
            return Problem(place, f"there is no column '{stated}'.", suggest(stated, present))
    constant = f"one value for all rows, as in {setting('constants', {name: 'VALUE'})}"
    if name in ref.columns:
        return Problem(
            place, f"the table cannot do without '{name}'.", f"name its column, or give {constant}."
        )
    fix = f"name yours, as in {setting('columns', {name: 'HEADER'})}, or give {constant}."
    if column.if_null:
        fix += f" If there is only one, add {setting('columns', {name: None})}."
    if sum(map(is_number, attempt.header)) > len(present) / 2:
        fix += " If the file has no header, add `header: false`, and give positions."
    return Problem(place, f"the column '{name}' is missing (found: {listing(present)}).", fix)
