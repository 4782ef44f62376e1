"""Asks about unused columns of numbers, where the table lacks something that they could be."""

import math
from collections.abc import Iterator

from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import Note, Option, listing, option
from bycatch_risk.inputs.tables.cell_types import Percent, as_text, cell_at
from bycatch_risk.inputs.tables.checks.plausibility import LARGEST_USUAL_CV
from bycatch_risk.inputs.tables.checks.unused_columns import UnusedColumns
from bycatch_risk.inputs.tables.draft import Draft
from bycatch_risk.inputs.tables.headers import key_of, spellings, words_of
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES, names_injuries
from bycatch_risk.inputs.tables.kinds.precision import MEASURES
from bycatch_risk.inputs.tables.layout.likely_columns import (
    MOST_OFFERED,
    as_number,
    error_named_in,
    resembles,
)

# Headers that the reader accepts, although they are often something else.
_VAGUE = {
    "n",
    "count",
    "estimate",
    "catch",
    "catches",
    "capture",
    "captures",
    "captura",
    "capturas",
}
_VERSIONS = {"corrected", "revised", "adjusted", "updated"}
_ROW_COUNTS = {"n", "count", "number", "freq", "frequency"}


def question_unused_numbers(unused: UnusedColumns, draft: Draft) -> None:
    """Ask whether an unused column of numbers is an error, an effort, a count or the injuries.

    Also ask if it may be a better choice than the main column in use, and reject a CV that may
    belong to it.
    """
    kind, ref, columns = unused.kind, unused.ref, unused.columns
    numeric = [
        index
        for index in unused.unexplained
        if columns.holds_numbers(index) and not _is_a_key(unused, index)
    ]
    settled = {*draft.columns, *ref.columns}
    has_error = settled & set(MEASURES)
    if kind.value == "mortality" and kind.value in unused.layout.matches and not has_error:
        _ask(
            unused,
            draft,
            "unused_error",
            dict(_as_errors(unused, [i for i in numeric if not names_injuries(columns.header[i])])),
        )
    elif ref.kind == "hauls" and "effort" not in settled:
        _ask(unused, draft, "unused_effort", dict(_as_efforts(unused, numeric)))
    elif ref.kind == "maturity" and not settled & {"immature", "total", "animals"}:
        counts = (index for index in numeric if key_of(columns.header[index]) in _ROW_COUNTS)
        _ask(
            unused,
            draft,
            "unused_count",
            {index: _as(unused, index, "animals") for index in counts},
        )
    if INJURIES not in settled and any(column.name == INJURIES for column in kind.columns):
        injuries = (index for index in numeric if names_injuries(columns.header[index]))
        _ask(unused, draft, "unused_injuries", {i: _as(unused, i, INJURIES) for i in injuries})
    if kind.value and len(unused.layout.matches.get(kind.value, ())) == 1:
        _question_rivals(unused, draft, numeric)
        _reject_borrowed_cv(unused, draft)


def _is_a_key(unused: UnusedColumns, index: int) -> bool:
    """Return whether a column holds years, or numbers its rows from 1."""
    values = [as_number(cell) for cell in unused.columns.cells(index)]
    is_counter = len(values) > 3 and values == list(range(1, len(values) + 1))
    return is_counter or (
        unused.columns.holds_years(index) and not error_named_in(unused.layout.header[index])
    )


def _is_their_sum(unused: UnusedColumns, index: int) -> bool:
    """Return whether a column is the total of several columns of deaths."""
    parts = [match.index for match in unused.layout.matches[unused.kind.value]]
    return len(parts) > 1 and all(
        math.isclose(
            as_number(cell_at(row, index)) or 0,
            sum(as_number(cell_at(row, i)) or 0 for i in parts),
            abs_tol=1,
        )
        for row in unused.columns.rows
    )


def _as(unused: UnusedColumns, index: int, name: str) -> Option:
    header = unused.columns.name(index)
    return option(f"to read '{header}' as '{name}'", columns={name: header})


def _ask(unused: UnusedColumns, draft: Draft, code: str, answers: dict[int, Option]) -> None:
    if answers:
        note = Note(code, {"columns": listing(unused.columns.name(index) for index in answers)})
        unneeded = unused.ignoring("if not", *answers)
        draft.ask(note, *list(answers.values())[:MOST_OFFERED], unneeded)


def _as_errors(unused: UnusedColumns, numeric: list[int]) -> Iterator[tuple[int, Option]]:
    """Yield each column whose size would suit an error of the deaths, or a limit."""
    columns, value = unused.columns, unused.layout.matches[unused.kind.value][0].index
    pairs = {
        index: [
            (error, deaths)
            for row in columns.rows
            if (deaths := as_number(cell_at(row, value)))
            and (error := as_number(cell_at(row, index))) is not None
        ]
        for index in numeric
    }
    lower = [index for index, found in pairs.items() if found and all(0 < e < d for e, d in found)]
    upper = [index for index, found in pairs.items() if found and all(e > d for e, d in found)]
    for index in sorted(numeric, key=lambda index: not error_named_in(columns.header[index])):
        errors, named = [error for error, _ in pairs[index]], error_named_in(columns.header[index])
        if not any(errors) or min(errors) < 0 or _is_their_sum(unused, index):
            continue
        is_percent = any(
            isinstance(cell, Percent) or as_text(cell).endswith("%")
            for cell in columns.cells(index)
        )
        if index in upper and index - 1 in lower and not named:
            limits = {"lower": columns.name(index - 1), "upper": columns.name(index)}
            yield (
                index,
                option(
                    f"to read {listing(map(repr, limits.values()))} as 95% limits", columns=limits
                ),
            )
        elif named == "cv" and max(errors) > LARGEST_CV and not is_percent:
            as_cv = _as(unused, index, "cv")
            yield index, Option(as_cv.purpose, as_cv.settings | {"scale": {"cv": "percent"}})
        elif named:
            yield index, _as(unused, index, named)
        elif is_percent or (
            max(errors) <= LARGEST_USUAL_CV and not all(e.is_integer() for e in errors)
        ):
            yield index, _as(unused, index, "cv")
        elif all(error <= LARGEST_USUAL_CV * deaths for error, deaths in pairs[index]):
            yield index, _as(unused, index, "se")
        elif all(math.sqrt(error) <= LARGEST_USUAL_CV * deaths for error, deaths in pairs[index]):
            yield index, _as(unused, index, "variance")


def _as_efforts(unused: UnusedColumns, numeric: list[int]) -> Iterator[tuple[int, Option]]:
    """Yield each column that is mostly above zero and never below, and is not always 1."""
    effort = unused.kind.column("effort")
    for index in sorted(
        numeric, key=lambda index: not resembles(unused.layout.header[index], effort)
    ):
        values = [as_number(cell) or 0 for cell in unused.columns.cells(index)]
        if min(values) >= 0 and set(values) != {1} and values.count(0) < len(values) / 2:
            yield index, _as(unused, index, "effort")


def _question_rivals(unused: UnusedColumns, draft: Draft, numeric: list[int]) -> None:
    """Ask where a vague header is in use, or an older version, beside a likelier column."""
    name = unused.kind.value
    (in_use,) = unused.layout.matches[name]
    if name in unused.ref.columns:
        return
    animals = KINDS["hauls"].column("deaths")  # whose names include the animals' own
    for index in numeric:
        header = unused.layout.header[index]
        words = set(words_of(header))
        if error_named_in(header) or words & {
            "min",
            "max",
            "per",
            "rate",
            "year",
            "lower",
            "upper",
        }:
            continue
        is_likelier = any(
            resembles(word, column)
            for word in words - (_VAGUE - {"estimate"})
            for column in (in_use.column, animals)
        )
        is_vague = bool(_VAGUE & set(spellings(in_use.header)))
        if (is_vague and is_likelier) or (
            words & _VERSIONS and (is_vague or words & set(words_of(in_use.header)))
        ):
            note = Note("rival_column", {"header": in_use.header, "other": header, "column": name})
            draft.ask(note, _as(unused, index, name), _as(unused, in_use.index, name))


def _reject_borrowed_cv(unused: UnusedColumns, draft: Draft) -> None:
    """In a table of both abundance and deaths, a bare CV belongs to the column before it."""
    other = {"abundance": "estimates", "mortality": "surveys"}.get(unused.kind.value)
    in_use = unused.layout.matches.get("cv", [])
    if (
        not other
        or len(in_use) != 1
        or "cv" in unused.ref.columns
        or key_of(in_use[0].header) != "cv"
    ):
        return
    before, owner = in_use[0].index - 1, KINDS[other].column(KINDS[other].value)
    names = {
        key_of(name) for name in f"{owner.name} {owner.aliases} {owner.fallbacks} nmin".split()
    }
    if before in unused.unexplained and (names - _VAGUE) & set(
        words_of(header := unused.layout.header[before])
    ):
        fixes = option("if it is", columns={"cv": None}), _as(unused, in_use[0].index, "cv")
        draft.reject(None, "cv", f"it may be the CV of '{header}'.", *fixes)
