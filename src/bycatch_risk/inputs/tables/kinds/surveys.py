"""The table of abundance surveys."""

import math
from dataclasses import replace

from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import FACTOR, listing, option
from bycatch_risk.inputs.tables.cells.faults import SKIP_ROW
from bycatch_risk.inputs.tables.checks.arithmetic import question_spellings
from bycatch_risk.inputs.tables.column import Column, other_column
from bycatch_risk.inputs.tables.draft import BLANK_CELL, Draft, Kind
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.tables.kinds.columns import (
    ANY_CV,
    PAST_YEAR,
    STOCK,
    animals,
    optional_text,
)
from bycatch_risk.inputs.tables.kinds.precision import (
    MEASURES,
    cv_for,
    cv_of,
    precision_columns,
    question_small_errors,
)
from bycatch_risk.inputs.tables.kinds.survey_arithmetic import (
    SAME_YEAR,
    SHARED_CV,
    combine_same_year,
    multiply,
)
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.inputs.tables.units import AS_INDEX

NMIN_Z = 0.842  # as in models/lognormal.py, which this layer may not import
_KIND_WORDS = {
    "absolute": "absolute absoluta absoluto absolu absolue",
    "relative": "relative relativa relativo relatif index indice",
    "count": "count minimum minimumcount directcount conteo contagem comptage",
}
_MEANINGS = {
    "absolute": "an estimate of all animals",
    "relative": "an index",
    "count": "a minimum count",
}
_KINDS = {word: kind for kind, words in _KIND_WORDS.items() for word in words.split()}
_AS_COUNT = option("if these are plain counts", constants={"kind": "count"})
_ONE_CV = option("to give one CV to every survey that has none", constants={"cv": ANY_CV})


def absolute(rows: list[Row]) -> list[Row]:
    """Return the surveys that give a number of animals, including minimum counts, but no index."""
    return [row for row in rows if row["kind"] != "relative"]


def series_of(row: Row) -> str | None:
    """Return the series whose catchability a survey shares, or None if it is not an index."""
    return row["series"] if row["kind"] == "relative" else None


def _finish(draft: Draft) -> None:
    if not draft.columns & {*MEASURES, "nmin", "kind"}:
        draft.reject(
            None,
            "",
            "the column 'cv' is missing.",
            *map(other_column, ("cv", "se")),
            _ONE_CV,
            _AS_COUNT,
        )
        return
    ref = draft.ref
    assert ref
    empty_blocks = _take_empty_blocks(draft) if ref.same_year == "sum" else []
    _leave_out_zeros(draft)
    for row in draft.rows:
        problems = len(draft.faults)
        _settle_kind(row, draft)
        _settle_precision(row, draft)
        if len(draft.faults) == problems:
            _check(row, draft)
    unit = draft.units.get("abundance")
    if unit and unit.not_a_count and absolute(draft.rows):
        draft.faults.clear()  # they would only echo this
        cause, fixes = unit.not_a_count
        draft.reject(None, "", cause, *fixes)
    if draft.faults:
        return
    question_small_errors(draft, "abundance")
    question_spellings(draft, "stock")
    for row in draft.rows:
        for name in (*MEASURES[1:], "level", "nmin"):
            row.pop(name, None)
    if odd := [
        row for row in absolute(draft.rows) if row["abundance"] < 30 and row["abundance"] % 1
    ]:
        draft.note(
            "odd_abundance", rows=listing(row["line"] for row in odd), value=odd[0]["abundance"]
        )
    if ref.same_year:
        combine_same_year(draft, ref.same_year, empty_blocks)
    draft.reject_repeats("stock", "series", "kind", "year", ways=SAME_YEAR)
    if ref.multiplier:
        multiply(draft, *ref.multiplier)
    for rows in draft.groups("stock", "series"):
        if rows[0]["series"] and len({row["kind"] == "relative" for row in rows}) > 1:
            cause = f"the series '{rows[0]['series']}' is both absolute and relative."
            draft.reject(rows[0], "kind", cause, "give each kind a series of its own.")


def _take_empty_blocks(draft: Draft) -> list[Row]:
    """Set aside the blocks with no animals, in years in which another block has some."""
    years = (
        rows for rows in draft.groups("stock", "year") if any(row.get("abundance") for row in rows)
    )
    empty = [row for rows in years for row in rows if row.get("abundance") == 0]
    for row in empty:
        draft.rows.remove(row)
        _settle_kind(row, draft)
    return [row | {"cv": 0.0} for row in empty]


def _leave_out_zeros(draft: Draft) -> None:
    """Leave out the surveys of zero animals, which a lognormal distribution cannot describe.

    Each is recorded in a note, so that leaving it out cannot hide a decline.
    """
    zeros = []
    for rows in draft.groups("stock"):
        if any(row.get("abundance") or row.get("nmin") for row in rows):
            zeros += [row for row in rows if row.get("abundance") == 0 and not row.get("nmin")]
    for row in zeros:
        _settle_kind(row, draft)
        names = {name: str(row.get(name) or "") for name in ("stock", "series", "kind", "year")}
        draft.note("zero_count", row=row["line"], **names)
        draft.rows.remove(row)


def zero_counts(table: Table) -> dict[str, list[Row]]:
    """Return the surveys of zero that were left out, by stock."""
    found: dict[str, list[Row]] = {}
    for details in (note.details for note in table.notes if note.code == "zero_count"):
        found.setdefault(str(details["stock"]), []).append(details | {"year": int(details["year"])})
    return found


def _settle_kind(row: Row, draft: Draft) -> None:
    row.setdefault("series", "")
    stated = row.get("kind", "absolute")
    row["kind"] = _KINDS.get(key_of(stated), "")
    if not row["kind"]:
        fixes = [
            option(f"if it means {meaning}", replace={"kind": {stated: kind}})
            for kind, meaning in _MEANINGS.items()
        ]
        unused = option("if the column is about something else", columns={"kind": None})
        draft.reject(row, "kind", f"'{stated}' is not a kind of survey.", *fixes, unused)


def _settle_precision(row: Row, draft: Draft) -> None:
    """A count has a CV of 0 unless it states one. An Nmin beside an estimate implies its CV."""
    problems = len(draft.faults)
    estimate = row.get("abundance")
    cv = cv_of(row, "abundance", draft) if estimate else None
    stated = bool(draft.ref and draft.ref.columns.get("nmin"))
    nmin = draft.take(row, "nmin") if (stated or not cv) and len(draft.faults) == problems else None
    if nmin and estimate and nmin > estimate:
        cause = f"an Nmin of {nmin:g} is over the estimate, {estimate:g}."
        unused = option("to use no Nmin", columns={"nmin": None})
        draft.reject(row, "nmin", cause, "correct one of them.", unused, SKIP_ROW)
    elif nmin and estimate and nmin < estimate:
        cv = cv_for(math.log(estimate / nmin) / NMIN_Z)
        draft.note("cv_from_nmin")
    elif nmin and estimate != 0:
        row["abundance"], row["kind"], cv = nmin, "count", None
        draft.note("nmin_alone")
    row["cv"] = 0.0 if cv is None and row["kind"] == "count" else cv


def _check(row: Row, draft: Draft) -> None:
    abundance, cv = row.get("abundance"), row["cv"]
    if abundance and abundance >= 1 and cv and cv <= LARGEST_CV:
        return
    if abundance is None:
        draft.reject(row, "abundance", BLANK_CELL, "fill it in.", SKIP_ROW)
    elif abundance == 0:
        cause = "the abundance is zero, and the stock has no survey that is not."
        draft.reject(
            row, "abundance", cause, option("if 0 means no estimate", missing=[0]), SKIP_ROW
        )
    elif abundance < 1 and row["kind"] != "relative":
        converted = option("to convert it", scale={"abundance": FACTOR})
        cause = f"{abundance:g} is less than one animal."
        draft.reject(row, "abundance", cause, AS_INDEX, converted)
    elif cv is None:
        cause = "the survey has no measure of its precision."
        draft.reject(row, "cv", cause, _ONE_CV, _AS_COUNT, SKIP_ROW)
    elif cv == 0 and row["kind"] != "count":
        cause = "a CV of zero would make the survey exact."
        draft.reject(row, "cv", cause, "give its real CV.", _AS_COUNT, SKIP_ROW)
    elif cv > LARGEST_CV:
        unit = option("to give the error's unit", scale={"se": FACTOR})
        draft.reject(row, "cv", f"its error implies a CV of {cv:.0%}.", unit, SKIP_ROW)


SURVEYS = Kind(
    "Abundance surveys. Each needs a `cv`, an `se`, a `variance`, confidence limits or an `nmin`. "
    "Limits are read as 95% unless their headers or `level` say otherwise. `kind` is `absolute` "
    "(the default), `relative` or `count`. Relative surveys are indices, and those of one "
    "`series` share a catchability. A count is a minimum, and needs no CV. An `nmin` with no "
    "estimate is read as a count. A survey of zero animals is left out, with a warning.",
    (
        STOCK,
        PAST_YEAR,
        replace(
            animals(
                "abundance",
                "n estimate abundance_estimate population_size abundancia estimacion estimativa "
                "abondance estimation effectif",
            ),
            blank_allowed=True,
            instead="nmin",
            fallbacks="n_est n_best n_hat best_estimate count counts conteo contagem comptage",
        ),
        *precision_columns("abundance_cv cv_abundance cv_abundancia cv_n n_cv"),
        replace(animals("nmin", "minimum_abundance", required=False), on_demand=True),
        optional_text("series", "serie"),
        Column("kind", "text", "type tipo", required=False),
    ),
    _finish,
    ("stock", "year", "series", "kind"),
    value="abundance",
    several="stock",
    label="series",
    added=(SHARED_CV,),
    measures=("abundance", "nmin", *MEASURES),
)
