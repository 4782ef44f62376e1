"""The tables of yearly deaths, from one source or several."""

import math
from dataclasses import replace

from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import listing, option
from bycatch_risk.inputs.tables.cells.faults import SKIP_ROW
from bycatch_risk.inputs.tables.checks.arithmetic import leave_out_totals, question_spellings
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import ADD_UP, Draft, Kind
from bycatch_risk.inputs.tables.kinds.columns import ANY_CV, DEATH_WORDS, STOCK, YEAR, animals
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES, SERIOUS_INJURIES, add_injuries
from bycatch_risk.inputs.tables.kinds.precision import (
    MEASURES,
    cv_of,
    precision_columns,
    question_small_errors,
)
from bycatch_risk.inputs.tables.kinds.source_names import is_strandings
from bycatch_risk.inputs.tables.table import Row

UNNAMED = "all_sources"  # the source of a table that names none
_SOURCE = Column(
    "source", "text", "fishery cause pesqueria pescaria pecherie causa", required=False
)
_DEATHS = (
    replace(animals("mortality", DEATH_WORDS), blank_allowed=True),
    SERIOUS_INJURIES,
    *precision_columns("mortality_cv cv_mortality cv_mortalidad"),
)


def _finish(draft: Draft) -> None:
    """Leave one row for each stock and year, whose deaths are None if any source's are unknown."""
    add_injuries(draft, "mortality")
    leave_out_totals(draft, "source", "mortality")
    _settle_sources(draft)
    _name_strandings(draft)
    measures = draft.columns & set(MEASURES)
    # One CV beside several columns of deaths is that of their total.
    of_total = "source" in draft.columns and bool(draft.spread) and not draft.spread & measures
    for rows in () if of_total else draft.groups("source"):
        # Beside estimates, a source that never has a CV is one of counts.
        counted = "source" in draft.columns and not any(map(_states_error, rows))
        if counted and measures and any(row["mortality"] for row in rows):
            draft.note("counted_source", cell=rows[0]["source"])
        for row in rows:
            _settle_cv(row, bool(measures) and not counted, draft)
    draft.reject_repeats("stock", "year", "source", ways=(ADD_UP,))
    if draft.faults:
        return
    if not of_total:
        question_small_errors(draft, "mortality")
    sources = {
        rows[0].get("stock"): list(dict.fromkeys(row.get("source") for row in rows))
        for rows in draft.groups("stock")
    }
    draft.rows = [
        _year_total(rows, sources[rows[0].get("stock")], of_total, draft)
        for rows in draft.groups("stock", "year")
    ]
    for row in draft.rows:
        for name in (*MEASURES[1:], "level", "source", INJURIES):
            row.pop(name, None)


def _settle_sources(draft: Draft) -> None:
    """Check the column of sources, or ignore it if it is not stated and each year has one row.

    A column named "source" is then more likely to cite where each figure comes from.
    """
    if "source" not in draft.columns or draft.spread:
        return
    stated = draft.ref and "source" in (*draft.ref.columns, *(draft.ref.constants or ()))
    if not stated and all(len(rows) == 1 for rows in draft.groups("stock", "year")):
        draft.columns.remove("source")
        draft.note("ignored_columns", columns=draft.headers["source"])
        for row in draft.rows:
            del row["source"]
        return
    for row in draft.rows:
        if not row["source"]:
            draft.reject(
                row, "source", "the cell is blank.", "name the source of these deaths.", SKIP_ROW
            )
    question_spellings(draft, "source")
    draft.note("sources_added", cell=listing(dict.fromkeys(row["source"] for row in draft.rows)))


def _name_strandings(draft: Draft) -> None:
    """Name the source "strandings" if no column names one and the header, sheet or file says so."""
    name = next(filter(is_strandings, [draft.headers.get("mortality", ""), draft.title]), "")
    if name and "source" not in draft.columns:
        draft.columns.add("source")
        draft.note("named_strandings", cell=name)
        for row in draft.rows:
            row["source"] = "strandings"


def _states_error(row: Row) -> bool:
    return any(row.get(name) not in (None, "") for name in MEASURES)


def _settle_cv(row: Row, has_measure: bool, draft: Draft) -> None:
    problems = len(draft.faults)
    row["cv"] = cv_of(row, "mortality", draft) if row["mortality"] and has_measure else 0.0
    if row["cv"] is None and len(draft.faults) == problems:
        fix = option(
            "to give one for all such rows, with 0 for exact counts", constants={"cv": ANY_CV}
        )
        draft.reject(row, "cv", "the CV is blank, and a blank is never taken as zero.", fix)
    elif (row["cv"] or 0) > LARGEST_CV:
        draft.reject(row, "se", f"it implies a CV of {row['cv']:.0%}.", "check its unit.", SKIP_ROW)


def sum_of_deaths(parts: list[tuple[float, float]]) -> tuple[float, float]:
    """Return the total deaths and their CV, from independent pairs of deaths and CV."""
    total = sum(deaths for deaths, _ in parts)
    return total, math.hypot(*(deaths * cv for deaths, cv in parts)) / total if total else 0.0


def _sum(rows: list[Row]) -> tuple[float | None, float]:
    """Return the total deaths of these rows and their CV. The total is None if any part is."""
    if not rows or any(row["mortality"] is None for row in rows):
        return None, 0.0
    if len(rows) == 1:
        return rows[0]["mortality"], rows[0]["cv"]
    return sum_of_deaths([(row["mortality"], row["cv"]) for row in rows])


def _year_total(rows: list[Row], sources: list[str | None], of_total: bool, draft: Draft) -> Row:
    if len(rows) == 1 and sources == [None]:
        return rows[0]
    exact = [row | {"cv": 0.0} for row in rows] if of_total else rows
    parts = {
        source: _sum([row for row in exact if row.get("source") == source]) for source in sources
    }
    deaths, cv = _sum([{"mortality": deaths, "cv": cv} for deaths, cv in parts.values()])
    total = rows[0] | {"mortality": deaths}
    if of_total:
        _settle_cv(total, bool(draft.columns & set(MEASURES)), draft)
        parts = {source: (deaths, total["cv"]) for source, (deaths, _) in parts.items()}
    else:
        total["cv"] = cv
    return (
        total
        if sources == [None]
        else total | {"by_source": {name: list(part) for name, part in parts.items()}}
    )


MORTALITY = Kind(
    "The deaths in each year. Deaths with no measure of precision are treated as exact. A blank "
    "or absent year is treated as unknown, never as zero. Several sources are added together: "
    "give each source its own row, or list their columns under `mortality`.",
    (
        STOCK,
        YEAR,
        replace(_SOURCE, blank_allowed=True),
        *_DEATHS,
    ),
    _finish,
    ("stock", "year"),
    value="mortality",
    several="source",
    label="source",
    added=("by_source",),
)


def _finish_estimates(draft: Draft) -> None:
    add_injuries(draft, "mortality")
    leave_out_totals(draft, "source", "mortality")
    question_spellings(draft, "source")
    _name_strandings(draft)
    draft.reject_repeats("stock", "year", "source", ways=(ADD_UP,))
    for row in draft.rows:
        _settle_cv(row, _states_error(row), draft)
    if draft.faults:
        return
    question_small_errors(draft, "mortality")
    if "source" in draft.columns and draft.spread and draft.columns & set(MEASURES) - draft.spread:
        draft.note("shared_error")
    totals = []
    for rows in draft.groups("stock", "year", "source"):
        deaths, cv = _sum(rows)
        labels: Row = {name: rows[0][name] for name in ("stock", "year") if name in rows[0]}
        if INJURIES in draft.columns:
            labels[INJURIES] = sum(row[INJURIES] or 0.0 for row in rows)
        totals.append(
            labels | {"source": rows[0].get("source", UNNAMED), "mortality": deaths, "cv": cv}
        )
    draft.rows = totals


ESTIMATES = Kind(
    "The deaths by year and source, where a source is a fishery or another cause. A blank or "
    "absent year is treated as unmonitored, never as zero. A measure of precision is optional.",
    (STOCK, YEAR, replace(_SOURCE, fallbacks="gear gear_type fishing_type fleet metier"), *_DEATHS),
    _finish_estimates,
    ("stock", "source", "year"),
    value="mortality",
    several="source",
    label="source",
)
