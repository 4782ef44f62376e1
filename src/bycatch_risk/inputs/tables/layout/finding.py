"""Finds the table inside a grid: its header, and the columns that the header names."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.problems import (
    VALUE,
    Blank,
    Fix,
    InputError,
    Note,
    Option,
    Problem,
    listing,
    option,
    refuse,
    suggest,
)
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables import headers
from bycatch_risk.inputs.tables.cell_types import Cell, NumberedRow, as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_number
from bycatch_risk.inputs.tables.cells.years import names_a_year
from bycatch_risk.inputs.tables.column import Column, other_column
from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.files.grids import Grid, too_large
from bycatch_risk.inputs.tables.headers import Match, Matches
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.tables.layout import across
from bycatch_risk.inputs.tables.layout.likely_columns import MOST_OFFERED, FileColumns
from bycatch_risk.inputs.tables.layout.shape import (
    first_full_row,
    has_content,
    header_index,
    is_figure,
    is_under,
    is_word,
)
from bycatch_risk.inputs.tables.question import Question


@dataclass
class Layout:
    """A table within a grid: its header, the columns that were matched, and its rows."""

    place: str
    header: list[str]
    matches: Matches
    rows: list[NumberedRow]
    grid: Grid
    notes: list[Note]
    across: str = ""  # the column whose values are the labels of several headers
    remarks: list[str] = field(default_factory=list)  # the text around the table
    questions: list[Question] = field(default_factory=list)
    is_guessed: bool = False  # nothing shows what the columns across the page are

    @property
    def used(self) -> set[int]:
        """Return the positions of the file's columns that are read."""
        return {match.index for matches in self.matches.values() for match in matches}

    @property
    def columns(self) -> FileColumns:
        """Return the header with the first rows, which are enough to judge what a column holds."""
        return FileColumns(self.header, [row for _, row in self.rows[:500]])

    def cells(self, index: int) -> list[Cell]:
        """Return the cell at this position in every row, including the blanks."""
        return [cell_at(row, index) for _, row in self.rows]


@dataclass(frozen=True)
class Attempt:
    """One way to read a grid, with a given row as its header."""

    grid: Grid
    start: int  # the index in `grid.top` of the first row under the header
    header: list[str]
    above: list[str]
    found: Matches
    missing: list[Column]
    across: str = ""
    fits_shape: bool = False  # the shape of the grid, too, shows that this row is the header
    is_guessed: bool = False

    @property
    def rank(self) -> tuple[int, bool, int, bool, int]:
        """Return a sort key that is highest for the best attempt, which lacks fewest columns."""
        cells = len(self.header) if self.grid.delimiter != " " and self.missing else 0
        is_split = (
            self.fits_shape
            and bool(self.missing)
            and len(self.header) > 1
            and self.grid.delimiter != " "
        )
        return -len(self.missing), not self.across, len(self.found), is_split, cells

    @property
    def columns(self) -> FileColumns:
        """Return the header with the rows under it in the top of the grid."""
        return FileColumns(self.header, [row for _, row in self.grid.top[self.start :]])

    @property
    def used(self) -> set[int]:
        """Return the positions of the file's columns that were matched."""
        return {match.index for matches in self.found.values() for match in matches}


def find_layout(grids: Iterable[Grid], kind: Kind, ref: TableRef, place: str) -> Layout:
    """Return the table under the best header in these grids, or raise InputError."""
    best, *rivals = _best_attempts(grids, kind, ref, place)
    grid, header = best.grid, best.header
    if best.missing and rivals:
        raise InputError(_missing(c, [best, *rivals], kind, ref, place) for c in best.missing)
    place += f", sheet '{grid.sheet}'" if grid.sheet else ""
    if best.missing:
        raise InputError(_missing(column, [best], kind, ref, place) for column in best.missing)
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
    layout.is_guessed = best.is_guessed
    over = [(line, row) for line, row in grid.top[: max(best.start - 1, 0)] if has_content(row)]
    for code, rows in (("rows_above", over), ("skipped_rows", grid.skipped)):
        if rows:
            layout.notes.append(Note(code, {"rows": listing(line for line, _ in rows)}))
    titles = over[:-1] if any(best.above) else over
    wordy = [row for _, row in grid.skipped if not any(map(is_number, row))]
    layout.remarks = [" ".join(map(as_text, row)) for row in [*(row for _, row in titles), *wordy]]
    return layout


def _spanning(row: list[Cell], width: int) -> list[str]:
    """Return a row of headings, each repeated up to the next one. A lone title spans nothing."""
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
    """Return an attempt for each row that could be the header, and each way to read that row."""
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
    by_shape = first_full_row(grid.top) if ref.header else header_index(grid.top)
    for index, (_, row) in enumerate(grid.top):
        is_stated = bool(ref.header) and index == by_shape
        if not (is_stated or any(map(is_word, row)) or sum(map(names_a_year, row)) > 1):
            continue
        is_data = not is_stated and _is_data(grid.top, index, by_shape)
        over = grid.top[index - 1][1] if index else []
        above = _spanning([] if any(map(is_figure, over)) else over, len(row))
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
        titles = [
            grid.sheet,
            Path(ref.file).stem,
            *(as_text(c) for _, r in grid.top[:index] for c in r),
        ]
        ways = (
            []
            if is_data
            else across.interpretations(header, above, below, found, kind, ref, titles)
        )
        for name, matches, is_guessed in [*ways, ("", found, False)]:
            lacking = _lacking(matches, name, kind, ref)
            # Only names, and never positions, can make a header of what looks like data.
            is_header = not is_data or (
                not lacking
                and any(
                    is_word(header[m.index]) and not _is_position(m, ref)
                    for of_column in found.values()
                    for m in of_column
                )
            )
            if is_header and not (name and lacking and name != "year"):
                fits = index == by_shape
                tried.append(
                    Attempt(
                        grid, index + 1, header, above, matches, lacking, name, fits, is_guessed
                    )
                )
            if not lacking:
                break
    return tried


def _is_data(top: list[NumberedRow], index: int, header: int | None) -> bool:
    """Return whether a row has figures, or years, that a header above it names."""
    row = top[index][1]
    figures, words = sum(map(is_figure, row)), sum(map(is_word, row))
    before = next((other for _, other in reversed(top[:index]) if has_content(other)), [])
    if figures:  # a header may have a few, such as the percentiles 2.5 and 97.5
        return (
            figures > words + sum(map(names_a_year, row))
            or any(map(is_figure, before))
            or sum(map(is_word, before)) >= figures + words
        )
    is_below = header is not None and header < index
    return is_under(before, row) or (is_below and is_under(top[header or 0][1], row))


def _is_position(match: Match, ref: TableRef) -> bool:
    return str(match.index + 1) in (ref.columns.get(match.column.name) or ())


def _best_attempts(grids: Iterable[Grid], kind: Kind, ref: TableRef, place: str) -> list[Attempt]:
    """Return the best attempt. If it lacks a column, other sheets that lack the same follow it."""
    attempts = []
    for grid in grids:
        if tried := attempts_in(grid, kind, ref, place):
            attempts.append(max(tried, key=lambda attempt: attempt.rank))
            if grid.delimiter and not attempts[-1].missing and ref.header is not False:
                break
    if not attempts:
        needed = (column.name for column in kind.columns if column.required)
        positions = {name: Blank(f"POSITION OF {name.upper()}") for name in needed}
        fixes = [option("to give each column by its position", header=False, columns=positions)]
        fixes += [] if ref.header else [option("if the first row is one", header=True)]
        raise refuse(place, "the file has no header row.", *fixes)
    if any(_has_unexplained_numbers(attempt) for attempt in attempts if attempt.grid.sheet):
        attempts = [_without_guess(attempt, kind, ref) for attempt in attempts]
    complete = [attempt for attempt in attempts if not attempt.missing]
    if complete and complete[0].grid.delimiter:  # with no header, only the numbers show it
        return [
            max(complete, key=lambda a: sum(is_number(c) for _, row in a.grid.top for c in row))
        ]
    complete = [attempt for attempt in complete if not attempt.across] or complete
    if len(complete) > 1:
        sheets = [attempt.grid.sheet for attempt in complete]
        options = (option(f"to read '{name}'", sheet=name) for name in sheets[:MOST_OFFERED])
        raise refuse(place, f"several sheets could be this table: {listing(sheets)}.", *options)
    best = max(complete or attempts, key=lambda attempt: attempt.rank)
    rivals = (a for a in attempts if a is not best and a.grid.sheet and a.missing == best.missing)
    return [best, *rivals]


def _has_unexplained_numbers(attempt: Attempt) -> bool:
    """Return whether a sheet has years, beside numbers that no kind of table has a name for."""
    if not attempt.missing or "year" not in attempt.found:
        return False
    known = headers.names_of(tuple(column for kind in KINDS.values() for column in kind.columns))
    return any(
        attempt.columns.holds_numbers(index) and not known.keys() & set(headers.spellings(name))
        for index, name in enumerate(attempt.header)
    )


def _without_guess(attempt: Attempt, kind: Kind, ref: TableRef) -> Attempt:
    """Return the attempt without its guessed columns, so that a guess cannot choose the sheet."""
    if not attempt.is_guessed or len(attempt.found) > 2:
        return attempt
    found = {name: matches for name, matches in attempt.found.items() if name != kind.value}
    return replace(
        attempt, found=found, missing=_lacking(found, "", kind, ref), across="", is_guessed=False
    )


def _missing(
    column: Column, attempts: list[Attempt], kind: Kind, ref: TableRef, place: str
) -> Problem:
    attempt = attempts[0]
    name, present = column.name, [cell[:40] for cell in attempt.header if cell]
    for stated in ref.columns.get(name) or ():
        if not headers.find_header(attempt.header, stated):
            return Problem.of(place, f"there is no column '{stated}'.", suggest(stated, present))
    has_error = name == kind.value and any(other.name == "cv" for other in kind.columns)
    fixes: list[Fix] = []
    for each in attempts[:3]:
        fix = other_column(name)
        if len(attempts) > 1:
            sheet = each.grid.sheet
            fix = Option(f"{fix.purpose} in the sheet '{sheet}'", {"sheet": sheet} | fix.settings)
        fixes += each.columns.options_for(
            fix, column, each.used, has_error and "cv" not in each.found
        )
    if name in ref.columns:
        cause = f"the table cannot do without '{name}'."
    else:
        cause = f"the column '{name}' is missing (found: {listing(present)})."
        if column.if_null:
            fixes.insert(
                0, option(f"if there is only one {name.replace('_', ' ')}", columns={name: None})
            )
    if name == "mortality" and "year" in attempt.found:
        fixes.append(option("if each row is one dead animal", constants={name: 1}, repeats="add"))
    elif column.value_type in ("text", "year") or name != kind.value:
        fixes.append(option("to give all rows one value", constants={name: VALUE}))
    return Problem.of(place, cause, *fixes or ["add the column."])
