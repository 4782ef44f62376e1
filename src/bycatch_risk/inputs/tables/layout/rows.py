"""Which of the rows under a header are data."""

import re
from dataclasses import replace
from functools import lru_cache

from bycatch_risk.inputs.problems import Note, listing, refuse, suggest
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import ERROR, Cell, NumberedRow, as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_blank, is_number
from bycatch_risk.inputs.tables.cells.years import years_in
from bycatch_risk.inputs.tables.headers import (
    SUMMARY_WORDS,
    TOTAL_WORDS,
    UNIT_WORDS,
    Match,
    find_header,
    key_of,
    words_of,
)
from bycatch_risk.inputs.tables.layout.finding import Layout
from bycatch_risk.inputs.tables.layout.shape import has_content

NAMING_COLUMNS = ("stock", "stratum", "fishing_type", "species", "source")
_TOTAL_QUALIFIERS = {"grand", "general", "geral", "sub", "all"}
_REMARK = re.compile(r"[*†]|(notes?|notas?|sources?|fuentes?|fontes?|remarques?)\b", re.I)
_AGE_CLASS = re.compile(r"[<>≥≤=]*\s*\d[\d.,+–\s-]*")


def column_named(layout: Layout, name: str, key: str) -> int:
    """Return the position of the column that the setting `key` names, or raise InputError.

    The name is looked for among the file's headers, and then among the matched columns' names.
    """
    found = find_header(layout.header, name) or [m.index for m in layout.matches.get(name, ())]
    if len(found) != 1:
        cause = (
            f"'{key}' names the column '{name}', which is "
            f"{'there twice' if found else 'not there'}."
        )
        fix = "give its position." if found else suggest(name, filter(None, layout.header))
        raise refuse(layout.place, cause, fix)
    return found[0]


def keep_data_rows(layout: Layout, ref: TableRef) -> None:
    """Drop the blank rows, totals, remarks and repeated headers, and then apply `fill_down`.

    A row of units is joined to the header. The layout's notes record what was dropped.
    """
    rows = [(line, row) for line, row in layout.rows if has_content(row)]
    empty = sum(line < rows[-1][0] for line, _ in layout.rows) + 1 - len(rows) if rows else 0
    skipped: dict[str, list[int]] = {}
    if rows and _is_unit_row(rows[0][1], layout):
        line, units = rows.pop(0)
        for of_column in layout.matches.values():
            of_column[:] = [
                replace(m, header=f"{m.header} {as_text(cell_at(units, m.index))}".strip())
                for m in of_column
            ]
        skipped["unit_row"] = [line]
    layout.rows = _Sorter(layout, ref).data_rows(rows, skipped)
    layout.notes += [
        Note(code, {"rows": listing(sorted(lines))}) for code, lines in skipped.items()
    ]
    layout.notes += [Note("empty_rows", {"count": empty})] if empty else []
    for name in ref.fill_down or ():
        _fill_down(layout, column_named(layout, name, "fill_down"))


def _is_unit_row(row: list[Cell], layout: Layout) -> bool:
    def is_unit(text: str) -> bool:
        return bool(re.fullmatch(r"[(\[].*[)\]]|%", text)) or set(
            words_of(text) or "?"
        ) <= UNIT_WORDS - {"n", "y"}

    cells = [as_text(cell) for cell in row if not is_blank(cell)]
    return bool(cells) and all(map(is_unit, cells)) and not any(map(is_number, row))


def _fill_down(layout: Layout, index: int) -> None:
    """Fill a column's blanks from above, in copies of the rows, which may be read again."""
    last: Cell = ""
    for position, (line, row) in enumerate(layout.rows):
        if (cell := cell_at(row, index)) != "":
            last = cell
        else:
            padding: list[Cell] = [""] * (index - len(row))
            layout.rows[position] = line, [*row[:index], *padding, last, *row[index + 1 :]]


class _Sorter:
    def __init__(self, layout: Layout, ref: TableRef) -> None:
        self.layout = layout
        matches: list[Match] = [
            match for of_column in layout.matches.values() for match in of_column
        ]
        self.columns = {match.index: match.column for match in matches}
        self.needed = [match.index for match in matches if match.column.required]
        self.valued = [match.index for match in matches if match.column.value_type != "text"]
        self.numeric = [
            i for i in self.needed if self.columns[i].value_type not in ("text", "maturity")
        ]
        self.wanted = {
            as_text(value).casefold() for values in ref.where.values() for value in values
        }

    def data_rows(
        self, rows: list[NumberedRow], skipped: dict[str, list[int]]
    ) -> list[NumberedRow]:
        kept: list[NumberedRow] = []
        for line, row in reversed(rows):
            if code := self._not_data(row, under_the_table=not kept):
                skipped.setdefault(code, []).append(line)
                self.layout.remarks += (
                    [" ".join(map(as_text, row))] if code == "remark_rows" else []
                )
            else:
                kept.append((line, row))
        return kept[::-1]

    def _not_data(self, row: list[Cell], under_the_table: bool) -> str:
        complete = all(cell_at(row, index) != "" for index in self.needed)
        if self._is_total(row, complete):
            return "total_rows"
        if (
            complete
            and self.numeric
            and all(is_number(cell_at(row, index)) for index in self.numeric)
        ):
            return ""
        # A spreadsheet's #DIV/0! or #N/A is a fault in a row of data, and no comment.
        if any(isinstance(cell, str) and ERROR.match(cell) for cell in row):
            return ""
        first = as_text(next(cell for cell in row if cell != ""))
        if first.startswith(("#", "//")):
            return "remark_rows"
        values = [cell_at(row, index) for index in self.valued]
        if any(is_number(cell) or _is_date(cell) for cell in values):
            return ""
        if _REMARK.match(first):
            return "remark_rows"
        if any(_AGE_CLASS.fullmatch(as_text(cell)) for cell in values):
            return ""
        if list(map(key_of, row)) == list(map(key_of, self.layout.header)):
            return "repeated_header"
        # Unmarked text is a note only under the table. Within it, it may be a subheading.
        lone = sum(cell != "" for cell in row) < 3 or " " in first
        trailing = under_the_table and len(first) > 1 and lone and (not complete or " " in first)
        return "remark_rows" if trailing else ""

    def _is_total(self, row: list[Cell], complete: bool) -> bool:
        """Return whether a row has a label such as Total in place of a year, an age or a name."""
        if not any(map(_may_be_total, row)):
            return False
        first = next(index for index, cell in enumerate(row) if cell != "")
        for index in (first, *self.columns):
            cell, column = cell_at(row, index), self.columns.get(index)
            if isinstance(cell, float) or not cell[:1].isalpha():
                continue
            word, alone = _leading_word(cell)
            if word not in SUMMARY_WORDS or cell.casefold() in self.wanted:
                continue
            if column and column.value_type == "text" and complete:
                if alone and word in TOTAL_WORDS and column.name in NAMING_COLUMNS:
                    return True
            elif column or not complete or (self.layout.across == "year" and alone):
                return True
        return False


@lru_cache(maxsize=20_000)
def _may_be_total(cell: Cell) -> bool:
    return isinstance(cell, str) and cell[:1].isalpha() and _leading_word(cell)[0] in SUMMARY_WORDS


def _is_date(cell: Cell) -> bool:
    return len(as_text(cell)) < 15 and years_in(cell) is not None


@lru_cache(maxsize=20_000)
def _leading_word(text: str) -> tuple[str, bool]:
    """Return the first word, ignoring qualifiers such as "grand", and whether it is alone."""
    words = [word for word in words_of(text) if word not in _TOTAL_QUALIFIERS]
    return words[0] if words else "", len(words) == 1
