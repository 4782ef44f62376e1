"""Recognises headers in which years, stocks or sources run across the page."""

import re
from typing import NamedTuple

from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables import headers
from bycatch_risk.inputs.tables.cell_types import Cell, as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_blank, is_number
from bycatch_risk.inputs.tables.cells.years import names_a_year, year_label
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.headers import Match, Matches, key_of
from bycatch_risk.inputs.tables.kinds.source_names import names_a_source
from bycatch_risk.inputs.tables.layout.likely_columns import error_named_in

_NO_STOCK = {*headers.SUMMARY_WORDS, "all"}
_MEASURE_TEXT = (
    "cv se sd var variance error ci lcl ucl low high min max minimum maximum median percent rate "
    "effort sets hauls trips days hours observed coverage count number landings"
)
_MEASURES = frozenset(_MEASURE_TEXT.split())


class Interpretation(NamedTuple):
    across: str  # the column that the headers' labels fill
    matches: Matches
    is_guessed: bool = False  # nothing in the file confirms what the labels are


def interpretations(
    header: list[str],
    above: list[str],
    below: list[list[Cell]],
    found: Matches,
    kind: Kind,
    ref: TableRef,
    titles: list[str],
) -> list[Interpretation]:
    """Return the ways to read a header in which labels run across the page."""
    if not kind.value or len(found.get(kind.value, ())) == 1:
        return []
    names = {column.name for column in kind.columns}
    years = [index for index, cell in enumerate(header) if names_a_year(cell)]
    is_stated = bool(ref.columns.get(kind.value))
    if not is_stated and (
        paired := _paired(header, above, kind) or _by_errors(header, above, kind)
    ):
        labels = [match.label for match in paired[kind.value]]
        name = "year" if all(map(names_a_year, labels)) else _meaning(labels, kind, ref)
        if name in names - (found.keys() - paired.keys()):
            is_guessed = name == "stock" and not ref.across
            return [Interpretation(name, _without(found, paired) | paired, is_guessed)]
    elif len(years) > 1 and "year" in names - found.keys():
        labelled = {
            name: of_column
            for name, of_column in found.items()
            if of_column[0].column.value_type == "text"
        }
        variables = variables_in(below, years[0], kind, ref)
        if variables or not is_stated:
            spread = {
                name: [
                    Match(kind.column(name), i, header[i], label=year_label(header[i]))
                    for i in years
                ]
                for name in variables or [kind.value]
            }
            return [Interpretation("year", labelled | spread)]
    elif not is_stated and set(found) <= {"year", "data_status"}:
        value = kind.column(kind.value)
        columns = _plain_columns(header, below, found, value, ref)
        if columns and (name := _meaning([match.label for match in columns], kind, ref)) in names:
            has_total = any(key_of(cell) in _NO_STOCK for cell in header)
            is_named = any(set(headers.words_of(text)) & _long_names(value) for text in titles)
            is_sure = ref.across or name == "source"
            matches = found | {kind.value: columns}
            return [Interpretation(name, matches, not (is_sure or has_total or is_named))]
    return []


def _long_names(column: Column) -> set[str]:
    return {word for word in f"{column.name} {column.aliases}".split() if len(word) > 3}


def _meaning(labels: list[str], kind: Kind, ref: TableRef) -> str:
    """Return what the labels of several columns are. A blank means that they can be nothing."""
    if not kind.several:  # its other columns of numbers are too many to be taken for stocks
        return ""
    if ref.across:
        return ref.across
    return "source" if kind.several == "source" and any(map(names_a_source, labels)) else "stock"


def _without(found: Matches, paired: Matches) -> Matches:
    taken = {match.index for of_column in paired.values() for match in of_column}
    return {
        name: of_column
        for name, of_column in found.items()
        if not taken & {match.index for match in of_column}
    }


def _paired(header: list[str], above: list[str], kind: Kind) -> Matches:
    """Match headers such as `North N, North CV, South N, South CV`, in one row or in two."""
    known = headers.names_of(tuple(c for c in kind.columns if c.value_type not in ("text", "year")))
    groups: Matches = {}
    for index, cell in enumerate(header):
        words = re.split(r"[\s_]+", cell)
        splits = [
            (above[index], cell),
            (" ".join(words[:-1]), words[-1]),
            (" ".join(words[1:]), words[0]),
        ]
        for label, name in splits:
            column = next((known[key] for key in headers.spellings(name) if key in known), None)
            if label and column:
                groups.setdefault(column.name, []).append(
                    Match(column, index, cell, label=year_label(label.strip("()")))
                )
                break
    labels = [match.label for match in groups.get(kind.value, ())]
    whole = {
        name: of_column
        for name, of_column in groups.items()
        if sorted(m.label for m in of_column) == sorted(labels)
    }
    # With no second measure, "N north" and "N raw" could as well be two versions of one figure.
    sure = len(whole) > 1 or all(names_a_year(label) for label in labels)
    return whole if sure and len(set(labels)) == len(labels) > 1 else {}


def _by_errors(header: list[str], above: list[str], kind: Kind) -> Matches:
    """Match headers such as `2018_est, 2018_se` or `Gillnet, CV, Trawl, CV` by their errors."""
    errors = [(index, name) for index, cell in enumerate(header) if (name := error_named_in(cell))]
    names = {name for _, name in errors}
    if len(errors) < 2 or len(names) > 1 or not names <= {column.name for column in kind.columns}:
        return {}
    error, value = kind.column(names.pop()), kind.column(kind.value)
    pairs: Matches = {value.name: [], error.name: []}
    for index, _ in errors:
        words = [
            word
            for word in re.split(r"[\s_.()]+", header[index])
            if word and not error_named_in(word)
        ]
        label = " ".join(words) or above[index] or (header[index - 1] if index else "")
        wanted = set(headers.words_of(label))
        partners = [
            other
            for other, cell in enumerate(header)
            if not error_named_in(cell)
            and wanted <= set(headers.words_of(f"{above[other]} {cell}"))
        ]
        if not wanted or len(partners) != 1:
            return {}
        pairs[value.name].append(
            Match(value, partners[0], header[partners[0]], label=year_label(label))
        )
        pairs[error.name].append(Match(error, index, header[index], label=year_label(label)))
    labels = [match.label for match in pairs[value.name]]
    is_plain = (
        all(map(names_a_year, labels))
        or any(map(names_a_source, labels))
        or all(key_of(m.label) == key_of(m.header) for m in pairs[value.name])
    )
    has_total = any(key_of(label) in _NO_STOCK for label in labels)
    return pairs if is_plain and not has_total and len(set(labels)) == len(labels) else {}


def _plain_columns(
    header: list[str], below: list[list[Cell]], found: Matches, value: Column, ref: TableRef
) -> list[Match]:
    taken = {match.index for of_column in found.values() for match in of_column}
    taken |= {index for name in ref.ignore or () for index in headers.find_header(header, name)}
    stocks = []
    for index, cell in enumerate(header):
        cells = [cell_at(row, index) for row in below if not is_blank(cell_at(row, index))]
        numeric = sum(map(is_number, cells)) > len(cells) / 2
        if cell and index not in taken and numeric and key_of(cell) not in _NO_STOCK:
            stocks.append(Match(value, index, cell, label=cell))
    return stocks if len(stocks) > 1 and all(_may_be_stock(m.header) for m in stocks) else []


def _may_be_stock(header: str) -> bool:
    return not is_number(header) and not _MEASURES & set(headers.words_of(header))


def variable_of(row: list[Cell], first_year: int, kind: Kind, ref: TableRef) -> Column | None:
    """Return the column that a row's label names, where years run across and measures down."""
    columns = tuple(c for c in kind.columns if c.value_type not in ("text", "year"))
    labels = [as_text(cell) if isinstance(cell, str) else "" for cell in row[:first_year]]
    found = headers.candidates(labels, columns, ref)
    return next((of_column[0].column for of_column in found.values()), None)


def variables_in(rows: list[list[Cell]], first_year: int, kind: Kind, ref: TableRef) -> list[str]:
    """Return the columns that the rows' labels name, if there are several or one is stated."""
    columns = filter(None, (variable_of(row, first_year, kind, ref) for row in rows))
    names = list(dict.fromkeys(column.name for column in columns))
    return names if len(names) > 1 or set(names) & set(ref.columns) else []
