"""Reads a table of a given kind from a file as people save them."""

import hashlib
from dataclasses import replace
from pathlib import Path

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import TableRef
from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import InputError, Note, Problem, listing, refuse, suggest
from bycatch_risk.inputs.tables.cells import NumberStyle, as_text, read_column
from bycatch_risk.inputs.tables.grids import grids_in
from bycatch_risk.inputs.tables.headers import key_of, words_of
from bycatch_risk.inputs.tables.kinds import KINDS
from bycatch_risk.inputs.tables.layout import (
    NAMING_COLUMNS,
    Layout,
    NumberedRow,
    cell_at,
    find_layout,
)
from bycatch_risk.inputs.tables.numbers import proven_decimals
from bycatch_risk.inputs.tables.table import STATUSES, Column, Draft, Kind, Table

MOST_PROBLEMS = 25
# The status travels in the file, so it goes when the file is replaced and stays when it is edited.
_STATUS = Column("data_status", "text", required=False, blank_allowed=True)
# Optional columns that change the result if they go unrecognised, and words that betray them.
_TELLTALES = {"cv": {"cv", "cvs", "variation", "variacion", "variacao"}, "kind": {"relative"}}


def read_table(path: Path, ref: TableRef, named_at: str | None = None) -> Table:
    """`named_at` is the place in the config that names the file."""
    kind = KINDS[ref.kind]
    kind = replace(kind, columns=(*kind.columns, _STATUS))
    names = [column.name for column in kind.columns]
    for name in ref.columns:
        if name not in names:
            cause = f"a {ref.kind} table has no column '{name}'."
            raise refuse(named_at or str(path), cause, suggest(name, names))
    content = read_bytes(path, caps.TABLE_BYTES, named_at)
    layout = find_layout(grids_in(content, ref, str(path)), kind, ref, str(path))
    draft = _parse(layout, ref)
    _account_for_other_columns(layout, kind, ref, draft)
    _reject_respellings(draft)
    status = _status(draft)
    # Checks across rows would only echo a bad cell, as a gap or a missing value.
    if not draft.problems:
        kind.finish(draft)
    if draft.problems:
        raise InputError(_shortened(draft))
    rows = [
        {name: row[name] for name in names[:-1] if name in row}
        for row in sorted(draft.rows, key=lambda row: [row.get(key, "") for key in kind.order])
    ]
    checksum = hashlib.sha256(content).hexdigest()
    return Table(path.name, ref.kind, checksum, status, rows, draft.notes)


def _parse(layout: Layout, ref: TableRef) -> Draft:
    draft = Draft(layout.place, [], set(layout.matches), notes=list(layout.notes))
    rows = _selected(layout, ref, draft)
    if not rows:
        raise refuse(layout.place, "the table has no rows of data.", "add them under the header.")
    rows = _aligned(rows, layout, draft)
    draft.rows = [{"line": line} for line, _ in rows]
    cells = {
        name: [cell_at(row, match.index) for _, row in rows]
        for name, match in layout.matches.items()
    }
    numeric = [name for name, match in layout.matches.items() if match.column.value_type != "text"]
    proven = proven_decimals(cell for name in numeric for cell in cells[name])
    style = NumberStyle(ref.decimal, proven, layout.delimiter)
    for name, match in layout.matches.items():
        if not match.column.required and all(cell == "" for cell in cells[name]) and name != "cv":
            draft.columns.remove(name)
            continue
        read_column(draft, match, cells[name], style)
        if key_of(match.header) != key_of(name):
            draft.notes.append(Note("header", {"header": match.header, "column": name}))
    return draft


def _selected(layout: Layout, ref: TableRef, draft: Draft) -> list[NumberedRow]:
    rows = layout.rows
    keys = [key_of(header) for header in layout.header]
    for header, wanted in ref.where.items():
        if key_of(header) not in keys:
            cause = f"'where' names the column '{header}', which is not there."
            raise refuse(layout.place, cause, suggest(header, layout.header))
        values = [as_text(cell_at(row, keys.index(key_of(header)))) for _, row in rows]
        if as_text(wanted) not in values:
            cause = f"no row has '{wanted}' in the column '{header}'."
            raise refuse(layout.place, cause, suggest(wanted, dict.fromkeys(values)))
        match = as_text(wanted).casefold()
        rows = [row for row, value in zip(rows, values, strict=True) if value.casefold() == match]
        draft.notes.append(Note("where", {"column": header, "cell": wanted, "count": len(rows)}))
    return rows


def _aligned(rows: list[NumberedRow], layout: Layout, draft: Draft) -> list[NumberedRow]:
    """Drops, as faults, the rows in which a stray delimiter has shifted the cells."""
    if not layout.delimiter:
        return rows
    width = max(index for index, header in enumerate(layout.header, 1) if header)
    shortest = min(len(row) for _, row in rows)
    kept = []
    for line, row in rows:
        spills = any(cell != "" for cell in row[width:])
        # A title over notes is often left blank, but a number there has slid from its place.
        if spills and len(row) <= len(layout.header):
            spills = any(str(cell)[:1].isdigit() for cell in row[width:])
        if spills or (
            len(row) > len(layout.header) == shortest
            and row[width - 1] != ""
            and layout.delimiter == ","
            and width - 1 not in _used(layout)
        ):
            draft.reject(
                {"line": line},
                "",
                f"the row has {len(row)} cells, and the header {width}.",
                f"put quotes around a cell that holds '{layout.delimiter}', or give every "
                "column a header.",
            )
        else:
            kept.append((line, row))
    return kept


def _used(layout: Layout) -> set[int]:
    return {match.index for match in layout.matches.values()}


def _account_for_other_columns(layout: Layout, kind: Kind, ref: TableRef, draft: Draft) -> None:
    used, filtered = _used(layout), {key_of(header) for header in ref.where}
    others = {
        index: header
        for index, header in enumerate(layout.header)
        if header and index not in used and key_of(header) not in filtered
    }
    if others:
        draft.notes.append(Note("ignored_columns", {"columns": listing(others.values())}))
    absent = {column.name for column in kind.columns} - set(layout.matches) - set(ref.columns)
    for index, header in others.items():
        for name in absent & set(_TELLTALES):
            if _TELLTALES[name] & set(words_of(header)):
                mend = (
                    f"beside 'file', write 'columns: {{{name}: {header}}}' to use it, "
                    f"or 'columns: {{{name}: null}}' to leave it out."
                )
                draft.reject(None, header, f"it may or may not be the '{name}' column.", mend)
        values = {key_of(cell_at(row, index))[:1] for _, row in layout.rows} - {""}
        if key_of(header) in ("sex", "sexo", "sexe") and len(values) > 1 and ref.kind == "maturity":
            mend = f"pick the females with 'where: {{{header}: F}}' beside 'file' in the config."
            draft.reject(None, header, "the table mixes the sexes.", mend)


def _reject_respellings(draft: Draft) -> None:
    """North and north would otherwise be two stocks, each with some of the rows."""
    for column in (*NAMING_COLUMNS, "series"):
        first: dict[str, str] = {}
        for row in (rows[0] for rows in draft.groups(column) if rows[0].get(column)):
            if (other := first.setdefault(row[column].casefold(), row[column])) != row[column]:
                cause = f"'{row[column]}' and '{other}' differ only in case."
                draft.reject(row, column, cause, "spell them alike, or name them apart.")


def _status(draft: Draft) -> str:
    for row in draft.rows:
        row["data_status"] = row.get("data_status", "").lower()
        if (status := row["data_status"]) not in ("", *STATUSES):
            draft.reject(row, "data_status", f"'{status}' is no status.", suggest(status, STATUSES))
    present = {row.get("data_status") for row in draft.rows}
    return next((status for status in STATUSES if status in present), "")


def _shortened(draft: Draft) -> list[Problem]:
    hidden = len(draft.problems) - MOST_PROBLEMS
    if hidden <= 0:
        return draft.problems
    rest = Problem(draft.place, f"{hidden:,} more problems follow.", "mend these and check again.")
    return [*draft.problems[:MOST_PROBLEMS], rest]
