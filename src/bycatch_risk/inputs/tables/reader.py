"""Reads a table of a given kind from a file as people save them."""

import hashlib
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import (
    HEADER,
    Fix,
    InputError,
    Note,
    Option,
    Problem,
    listing,
    option,
    refuse,
    spans,
    suggest,
)
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import NumberedRow
from bycatch_risk.inputs.tables.cells.values import YearOfSpan
from bycatch_risk.inputs.tables.checks.mixtures import check_mixtures, plain_group
from bycatch_risk.inputs.tables.checks.plausibility import question_years
from bycatch_risk.inputs.tables.checks.unused_columns import UnusedColumns
from bycatch_risk.inputs.tables.checks.unused_numbers import question_unused_numbers
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import JOINT, Draft, JoinedLabel, Kind
from bycatch_risk.inputs.tables.faults import problems_of
from bycatch_risk.inputs.tables.files.grids import TableFile
from bycatch_risk.inputs.tables.headers import Match, find_header
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.tables.kinds.hauls import FLEET_TRIPS
from bycatch_risk.inputs.tables.kinds.precision import note_level
from bycatch_risk.inputs.tables.kinds.source_names import is_strandings
from bycatch_risk.inputs.tables.layout.filters import apply_filters
from bycatch_risk.inputs.tables.layout.finding import Layout, find_layout
from bycatch_risk.inputs.tables.layout.parsing import Parser
from bycatch_risk.inputs.tables.layout.rows import NAMING_COLUMNS, keep_data_rows
from bycatch_risk.inputs.tables.layout.upright import turn_upright
from bycatch_risk.inputs.tables.table import STATUSES, Table
from bycatch_risk.inputs.tables.trials import Trials
from bycatch_risk.inputs.tables.units import scale_remark

_TRIAL_ROWS, _TRIAL_HAULS = 10_000, 1_000  # a suggestion is tried on no more rows than this
_MOST_TRIALS, _FEW_TRIALS = 150, 20  # for a short table, and for a long one
# The status is a column of the file, so replacing the file removes it, and editing it does not.
_STATUS = Column("data_status", "text", required=False, blank_allowed=True)


def kind_named(name: str) -> Kind:
    """Return a kind of table, with the `data_status` column that any table may have."""
    return replace(KINDS[name], columns=(*KINDS[name].columns, _STATUS))


def _kind_for(ref: TableRef) -> Kind:
    """Return the table's kind, with the further columns that a model needs."""
    kind = kind_named(ref.kind)
    if ref.terms is None:
        return kind
    columns = [Column(name, "text", required=False, stated_only=True) for name in ref.terms]
    columns += [FLEET_TRIPS] if ref.kind == "fleet" else []
    *usual, status = kind.columns
    return replace(kind, columns=(*usual, *columns, status), order=(*kind.order, *ref.terms))


def read_table(path: Path, ref: TableRef, named_at: str | None = None) -> Table:
    """Read a table, or raise InputError. `named_at` is the place in the config that names it."""
    _check_settings(_kind_for(ref), ref, named_at or str(path))
    content = read_bytes(path, caps.TABLE_BYTES * KINDS[ref.kind].size_factor, named_at)
    return read_from(TableFile(content, str(path)), ref)


def read_from(file: TableFile, ref: TableRef) -> Table:
    """Read a table from an open file, and try every setting that its messages suggest."""
    try:
        table = _read(file, ref)
    except InputError as error:
        raise InputError(_trials(file, ref).problems(error.problems, ref)) from None
    trials = _trials(file, ref) if table.questions else None
    questions = [trials.question(question, table, ref) for question in table.questions if trials]
    # A question is dropped if no answer to it would change anything.
    notes = [question.note for question in questions if question.effects]
    return replace(
        table,
        sha256=hashlib.sha256(file.content).hexdigest(),
        notes=table.notes + notes,
        questions=[question for question in questions if question.effects],
    )


def _trials(file: TableFile, ref: TableRef) -> Trials:
    rows = _TRIAL_HAULS if ref.kind == "hauls" else _TRIAL_ROWS
    reads = _FEW_TRIALS if file.is_longer_than(_TRIAL_HAULS) else _MOST_TRIALS
    return Trials(partial(_read, file, most_rows=rows), file.is_longer_than(rows), reads)


def _read(file: TableFile, ref: TableRef, most_rows: int | None = None) -> Table:
    kind = _kind_for(ref)
    layout = find_layout(file.grids(ref, most_rows), kind, ref, file.place)
    try:
        draft = _draft_of(layout, kind, ref)
        _reject_respellings(draft)
        status = _status(draft)
        # Checks across rows would only echo a bad cell, as a gap or a missing value.
        if not draft.faults:
            question_years(draft)
            kind.finish(draft)
        if draft.faults:
            raise InputError(problems_of(draft.faults, draft.place, len(layout.rows)))
    except InputError as error:
        raise InputError(
            _with_columns(problem, layout, kind) for problem in error.problems
        ) from None
    names = [*(column.name for column in kind.columns[:-1]), *kind.added]
    rows = [
        {name: row[name] for name in names if name in row}
        for row in sorted(draft.rows, key=lambda row: [row.get(key, "") for key in kind.order])
    ]
    for row in rows:
        if isinstance(year := row.get("year"), YearOfSpan):
            row |= {"year": int(year), "span": year.span}
        if isinstance(label := row.get(kind.label), JoinedLabel):
            row[kind.label] = str(label)
            row |= {"parts": label.parts} if label.split(JOINT) != label.parts else {}
    effort = next((unit.effort for unit in draft.units.values() if unit.effort), "")
    questions = [
        replace(
            question,
            answers=[
                a
                for a in _expanded(question.answers, layout, kind, layout.across != "")
                if isinstance(a, Option)
            ],
        )
        for question in draft.questions
    ]
    return Table(Path(file.place).name, ref.kind, "", status, rows, draft.notes, effort, questions)


def _with_columns(problem: Problem, layout: Layout, kind: Kind) -> Problem:
    if not any(HEADER in fix.blanks for fix in problem.options):
        return problem
    fixes = _expanded(problem.fixes, layout, kind) or ["correct the file."]
    return replace(
        Problem.of(problem.place, problem.cause, *fixes), is_widespread=problem.is_widespread
    )


def _expanded(fixes: Sequence[Fix], layout: Layout, kind: Kind, of_any: bool = False) -> list[Fix]:
    """Return the fixes, with each HEADER replaced by the unused columns that could stand there."""
    expanded: list[Fix] = []
    for fix in fixes:
        if isinstance(fix, Option) and HEADER in fix.blanks:
            column = kind.column(next(iter(fix.settings["columns"])))
            taken = layout.used - {m.index for m in layout.matches.get(column.name, ()) if of_any}
            expanded += layout.columns.options_for(fix, column, taken)
        else:
            expanded.append(fix)
    return expanded


def _check_settings(kind: Kind, ref: TableRef, place: str) -> None:
    if ref.same_year and ref.kind != "surveys":
        raise refuse(place, "'same_year' applies only to surveys.", "use 'repeats' instead.")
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
    _find_terms(layout, kind, ref)
    keep_data_rows(layout, ref)
    apply_filters(layout, ref)
    # The file's name is taken to describe this sheet, unless another sheet is named as strandings.
    is_of_another = any(map(is_strandings, layout.grid.structure.other_sheets))
    title = f"{layout.grid.sheet} {'' if is_of_another else Path(ref.file).stem}".strip()
    draft = Draft(layout.place, [], set(), ref=ref, title=title, questions=layout.questions)
    if layout.rows:
        layout.rows = _aligned(layout.rows, layout, draft)
    _question_formatting(layout, draft)
    turn_upright(layout, kind, ref)
    draft.notes[:0] = layout.notes
    if ref.same_year == "sum":
        _name_blocks(layout, kind, ref)
    Parser(layout, kind, ref, draft).parse()
    if not draft.rows and not draft.faults:
        raise refuse(
            layout.place,
            "the table has no rows of data.",
            "add them under the header, or keep more of them.",
        )
    unused = UnusedColumns(layout, kind, ref)
    if shown := [
        layout.header[i] for i in unused.all if layout.header[i] and i not in unused.filtered
    ]:
        draft.note("ignored_columns", columns=listing(shown))
    check_mixtures(unused, draft)
    question_unused_numbers(unused, draft)
    draft.options_for_repeats = unused.options_for_repeats
    note_level(draft, layout.matches, layout.remarks)
    _question_remarks(layout, kind, draft)
    return draft


def _find_terms(layout: Layout, kind: Kind, ref: TableRef) -> None:
    """A model's term is found by its header, even if that column is also part of the stratum."""
    for name in ref.terms or ():
        if name not in ref.columns and (found := find_header(layout.header, name)):
            layout.matches[name] = [Match(kind.column(name), found[0], layout.header[found[0]])]


def _name_blocks(layout: Layout, kind: Kind, ref: TableRef) -> None:
    """Read a column of areas as the survey blocks, so that a year that lacks one can be found."""
    unused = UnusedColumns(layout, kind, ref).unexplained
    areas = [index for index in unused if plain_group(layout.header[index]) == "areas"]
    if ref.kind == "surveys" and areas and "series" not in layout.matches:
        layout.matches["series"] = [
            Match(kind.column("series"), i, layout.header[i]) for i in areas
        ]


def _question_formatting(layout: Layout, draft: Draft) -> None:
    """Ask about rows that the workbook hides or strikes through, but that are read all the same."""
    structure, used = layout.grid.structure, layout.used
    struck = {row for row, column in structure.struck if column in used}
    for code, marked in (("hidden_rows", structure.hidden_rows), ("struck_rows", struck)):
        if marked and (rows := [line for line, _ in layout.rows if line - 1 in marked]):
            left_out = option(
                "to leave them out" if rows[1:] else "to leave it out",
                skip_rows=spans(rows, "-", len(rows)).split(", "),
            )
            draft.ask(Note(code, {"rows": listing(rows)}), left_out)
    if columns := sorted(used & structure.hidden_columns):
        draft.note("hidden_columns", columns=listing(layout.header[index] for index in columns))


def _question_remarks(layout: Layout, kind: Kind, draft: Draft) -> None:
    """Reject a table whose title or note mentions a scale, if no column states its own scale."""
    name = kind.value
    remark = next(filter(scale_remark, layout.remarks), None)
    if (
        remark
        and name in draft.units
        and not any(unit.stated and unit.scale != 0.01 for unit in draft.units.values())
    ):
        cause = f"the text '{remark.strip()[:80]}' may mean that the numbers are scaled."
        units = ("thousands", "millions")
        fixes = [option(f"if they are in {unit}", scale={name: unit}) for unit in units]
        draft.reject(None, "", cause, *fixes, option("if they are not", scale={name: 1}))


def _aligned(rows: list[NumberedRow], layout: Layout, draft: Draft) -> list[NumberedRow]:
    """Return the aligned rows, and reject those whose cells a stray delimiter has shifted."""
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
    """Reject names such as North and north, which would split one stock's rows between two."""
    for column in sorted(draft.columns & {*NAMING_COLUMNS, "series", "trip"}):
        first: dict[str, str] = {}
        for row in (
            rows[0] for rows in draft.groups(column) if isinstance(rows[0].get(column), str)
        ):
            plain = unicodedata.normalize("NFKC", row[column]).casefold().rstrip(".")
            if (other := first.setdefault(plain, row[column])) != row[column]:
                cause = f"'{row[column]}' and '{other}' differ only in case or in a last stop."
                same = option("if they are the same", replace={column: {row[column]: other}})
                draft.reject(row, column, cause, same)


def _status(draft: Draft) -> str:
    if "data_status" not in draft.columns or draft.faults:
        return ""
    for row in draft.rows:
        row["data_status"] = row.get("data_status", "").lower()
        if (status := row["data_status"]) not in ("", *STATUSES):
            draft.reject(row, "data_status", f"'{status}' is no status.", suggest(status, STATUSES))
    present = {row.get("data_status") for row in draft.rows}
    return next((status for status in STATUSES if status in present), "")
