"""Reads a table of a given kind from a file as people save them."""

import hashlib
import unicodedata
from dataclasses import replace
from pathlib import Path

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import InputError, Problem, listing, refuse, setting, suggest
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import NumberedRow
from bycatch_risk.inputs.tables.cells.values import YearOfSpan
from bycatch_risk.inputs.tables.checks.other_columns import OtherColumns
from bycatch_risk.inputs.tables.checks.plausibility import question_years
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import Draft, Kind
from bycatch_risk.inputs.tables.files.grids import grids_in
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.tables.kinds.precision import note_level
from bycatch_risk.inputs.tables.layout.filters import apply_filters
from bycatch_risk.inputs.tables.layout.finding import Layout, find_layout
from bycatch_risk.inputs.tables.layout.parsing import Parser
from bycatch_risk.inputs.tables.layout.rows import NAMING_COLUMNS, keep_data_rows
from bycatch_risk.inputs.tables.layout.upright import turn_upright
from bycatch_risk.inputs.tables.table import STATUSES, Table
from bycatch_risk.inputs.tables.units import scale_remark

MOST_PROBLEMS = 25
# The status travels in the file, so it goes when the file is replaced and stays when it is edited.
_STATUS = Column("data_status", "text", required=False, blank_allowed=True)


def kind_named(name: str) -> Kind:
    return replace(KINDS[name], columns=(*KINDS[name].columns, _STATUS))


def read_table(path: Path, ref: TableRef, named_at: str | None = None) -> Table:
    """`named_at` is the place in the config that names the file."""
    kind = kind_named(ref.kind)
    _check_settings(kind, ref, named_at or str(path))
    content = read_bytes(path, caps.TABLE_BYTES * kind.size_factor, named_at)
    draft = _draft_of(
        find_layout(grids_in(content, ref, str(path)), kind, ref, str(path)), kind, ref
    )
    _reject_respellings(draft)
    status = _status(draft)
    # Checks across rows would only echo a bad cell, as a gap or a missing value.
    if not draft.problems:
        question_years(draft)
        kind.finish(draft)
    if draft.problems:
        raise InputError(_shortened(draft))
    names = [*(column.name for column in kind.columns[:-1]), *kind.added]
    rows = [
        {name: row[name] for name in names if name in row}
        for row in sorted(draft.rows, key=lambda row: [row.get(key, "") for key in kind.order])
    ]
    for row in rows:
        if isinstance(year := row.get("year"), YearOfSpan):
            row |= {"year": int(year), "span": year.span}
    effort = next((unit.effort for unit in draft.units.values() if unit.effort), "")
    return Table(
        path.name, ref.kind, hashlib.sha256(content).hexdigest(), status, rows, draft.notes, effort
    )


def _check_settings(kind: Kind, ref: TableRef, place: str) -> None:
    names = [column.name for column in kind.columns]
    for key in ("columns", "constants", "scale", "replace"):
        for name in getattr(ref, key) or ():
            if name not in names:
                cause = f"a {ref.kind} table has no column '{name}', which '{key}' names."
                raise refuse(place, cause, suggest(name, names))
            if (
                key == "scale"
                and kind.column(name).value_type in ("text", "year")
                and name != "interval"
            ):
                raise refuse(place, f"'{name}' cannot be scaled.", "remove it from 'scale'.")


def _draft_of(layout: Layout, kind: Kind, ref: TableRef) -> Draft:
    keep_data_rows(layout, ref)
    apply_filters(layout, ref)
    is_one_of_several = any(note.code == "sheet" for note in layout.notes)
    titles = [layout.grid.sheet, "" if is_one_of_several else Path(ref.file).stem]
    draft = Draft(layout.place, [], set(), ref=ref, title=" ".join(titles).strip())
    if layout.rows:
        layout.rows = _aligned(layout.rows, layout, draft)
    _note_hidden(layout, draft)
    turn_upright(layout, kind, ref)
    draft.notes[:0] = layout.notes
    Parser(layout, kind, ref, draft).parse()
    if not draft.rows and not draft.problems:
        raise refuse(
            layout.place,
            "the table has no rows of data.",
            "add them under the header, or keep more of them.",
        )
    others = OtherColumns(layout, kind, ref)
    others.question(draft)
    draft.fix_for_repeats = others.fix_for_repeats
    note_level(draft, layout.matches, layout.remarks)
    _question_remarks(layout, kind, draft)
    return draft


def _note_hidden(layout: Layout, draft: Draft) -> None:
    structure = layout.grid.structure
    if rows := [line for line, _ in layout.rows if line - 1 in structure.hidden_rows]:
        draft.note("hidden_rows", rows=listing(rows))
    if columns := sorted(layout.used & structure.hidden_columns):
        draft.note("hidden_columns", columns=listing(layout.header[index] for index in columns))


def _question_remarks(layout: Layout, kind: Kind, draft: Draft) -> None:
    """A title or a note may scale the numbers, and does not say which."""
    name = kind.value
    remark = next(filter(scale_remark, layout.remarks), None)
    if (
        remark
        and name in draft.units
        and not any(unit.stated and unit.scale != 0.01 for unit in draft.units.values())
    ):
        cause = f"the text '{remark.strip()[:80]}' may mean that the numbers are scaled."
        fix = (
            f"if so, say how, as in {setting('scale', {name: 'thousands'})}; if not, add "
            f"{setting('scale', {name: 1})}."
        )
        draft.reject(None, "", cause, fix)


def _aligned(rows: list[NumberedRow], layout: Layout, draft: Draft) -> list[NumberedRow]:
    """Drops, as faults, the rows in which a stray delimiter has shifted the cells."""
    if not (delimiter := layout.grid.delimiter):
        return rows
    width = max(
        index for index, header in enumerate(layout.header, 1) if header or index - 1 in layout.used
    )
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
            and delimiter == ","
            and width - 1 not in layout.used
        ):
            draft.reject(
                {"line": line},
                "",
                f"the row has {len(row)} cells, and the header {width}.",
                f"put quotes around a cell that holds '{delimiter}', or give every "
                "column a header.",
            )
        else:
            kept.append((line, row))
    return kept


def _reject_respellings(draft: Draft) -> None:
    """North and north would otherwise be two stocks, each with some of the rows."""
    for column in sorted(draft.columns & {*NAMING_COLUMNS, "series", "trip"}):
        first: dict[str, str] = {}
        for row in (
            rows[0] for rows in draft.groups(column) if isinstance(rows[0].get(column), str)
        ):
            plain = unicodedata.normalize("NFKC", row[column]).casefold().rstrip(".")
            if (other := first.setdefault(plain, row[column])) != row[column]:
                cause = f"'{row[column]}' and '{other}' differ only in case or in a last stop."
                same = setting("replace", {column: {row[column]: other}})
                draft.reject(row, column, cause, f"if they are the same, add {same}.")


def _status(draft: Draft) -> str:
    if "data_status" not in draft.columns or draft.problems:
        return ""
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
    rest = Problem(draft.place, f"{hidden:,} more problems follow.", "fix these and check again.")
    return [*draft.problems[:MOST_PROBLEMS], rest]
