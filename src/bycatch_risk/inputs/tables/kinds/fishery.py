"""Tables from the fishery: catch rates, effort, observer records, catches and limits."""

from dataclasses import replace

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import FACTOR, Note, listing, option
from bycatch_risk.inputs.tables.cells.faults import SKIP_ROW, blank_is_zero
from bycatch_risk.inputs.tables.checks.arithmetic import (
    SAME_FLEET,
    leave_out_totals,
    question_shared_fleet,
)
from bycatch_risk.inputs.tables.column import Column, other_column
from bycatch_risk.inputs.tables.draft import ADD_UP, BLANK_CELL, Draft, Kind
from bycatch_risk.inputs.tables.kinds.columns import (
    CV,
    DEATH_WORDS,
    KILLED_WORDS,
    PAST_YEAR,
    SE,
    STOCK,
    YEAR,
    animals,
)
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES, SERIOUS_INJURIES, add_injuries
from bycatch_risk.inputs.tables.kinds.precision import (
    cv_from_limits,
    interval_columns,
    shared_or_not,
)
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.tables.units import LIMITS

_FISHING_TYPE = Column(
    "fishing_type",
    "text",
    "gear gear_type fishery fleet tipo_pesca arte arte_pesca pesqueria flota pescaria frota "
    "petrecho type_peche engin pecherie metier",
    if_null="all",
)
STRATUM = Column("stratum", "text", "strata estrato strate", if_null="all")
TOTAL_EFFORT = Column(
    "total_effort", "effort", "esfuerzo_total esforco_total effort_total", high=1e15
)


def _share_unit(draft: Draft, *names: str) -> None:
    """Reject columns that must share a unit, if their headers suggest that they do not."""
    units = {
        name: draft.units[name] for name in names if name in draft.units and name in draft.columns
    }
    scaled = [name for name, unit in units.items() if unit.scale != 1]
    for name, unit in units.items():
        if scaled and not unit.stated and not unit.effort:
            options = shared_or_not(name, units[scaled[0]].scale)
            cause = (
                f"it may or may not share the unit of '{draft.headers.get(scaled[0], scaled[0])}'."
            )
            draft.reject(None, name, cause, *options)
    kinds = {unit.effort: name for name, unit in units.items() if unit.effort}
    if len(kinds) > 1 and not set.intersection(*(set(words.split()) for words in kinds)):
        (first, name), (second, other) = list(kinds.items())[:2]
        cause = (
            f"'{draft.headers.get(name, name)}' is in {first} and "
            f"'{draft.headers.get(other, other)}' in {second}, but they must share a unit."
        )
        converted = option("to convert one of them", scale={name: FACTOR})
        draft.reject(None, "", cause, converted, other_column(name), other_column(other))


def _settle_rate_error(row: Row, draft: Draft) -> None:
    """The rate's SE is stated, or follows from its CV or from the limits of its interval."""
    faults, se = len(draft.faults), draft.take(row, "se")
    if se is None and (cv := draft.take(row, "cv")) is None and row["mean"]:
        cv = cv_from_limits(row, "mean", draft, may_reach_zero=True)
    row["se"] = cv * row["mean"] if se is None and cv is not None else se
    if len(draft.faults) > faults:
        return
    if row["se"] is None:
        cause = "the rate has no 'max', no 'se' and no interval."
        draft.reject(row, "", cause, *map(other_column, ("se", "cv", "max")))
    elif row["se"] > LARGEST_CV * row["mean"]:
        draft.reject(row, "se", "it is over three times the rate.", "check its unit.")


def add_up(draft: Draft, keys: tuple[str, ...], *names: str) -> None:
    """Combine the rows that share these keys, if the config allows. The last name is the effort."""
    repeated = [rows for rows in draft.groups(*keys) if len(rows) > 1]
    if not repeated:
        return
    is_same_effort = all(len({row[names[-1]] for row in rows}) == 1 for rows in repeated)
    draft.reject_repeats(*keys, ways=(SAME_FLEET, ADD_UP) if is_same_effort else (ADD_UP,))
    if draft.faults:
        return
    if draft.ref and draft.ref.repeats == "same_fleet":
        if not is_same_effort:
            cause = "the repeated rows differ in the fleet's effort, so they are not one fleet."
            draft.reject(None, names[-1], cause, ADD_UP)
        names = names[:-1]
    elif is_same_effort and any(rows[0][names[-1]] for rows in repeated):
        draft.ask(
            Note("fleet_twice", {"rows": listing(row["line"] for row in repeated[0])}), SAME_FLEET
        )
    draft.rows = [
        rows[0] | {name: sum(row[name] for row in rows) for name in names}
        for rows in draft.groups(*keys)
    ]


def _finish_rates(draft: Draft) -> None:
    draft.reject_repeats("stock", "fishing_type")
    _share_unit(draft, "mean", "max", "mode", "se")
    for row in draft.rows:
        low, high = row["mean"], row.get("max")
        if high is None:
            _settle_rate_error(row, draft)
        for name in ("cv", *LIMITS, "level", *(() if high is None else ("se",))):
            row.pop(name, None)
        if high is None:
            continue
        if high < low:
            cause = f"the maximum rate {high:g} is under the mean rate {low:g}."
            draft.reject(row, "max", cause, "correct it; the two columns may be swapped.")
        elif row.get("mode") is None:
            row["mode"] = (low + high) / 2
        elif not low <= row["mode"] <= high:
            cause = f"the mode {row['mode']:g} is not between {low:g} and {high:g}."
            draft.reject(row, "mode", cause, "correct it, or leave it blank for the midpoint.")


RATES = Kind(
    "The animals caught per unit of effort. The rate has a triangular distribution from `mean` to "
    "`max`, and a blank `mode` is their midpoint. With no `max`, the rate is lognormal, and needs "
    "an `se`, a `cv` or confidence limits.",
    (
        STOCK,
        _FISHING_TYPE,
        Column(
            "mean",
            "number",
            "mean_rate average media promedio tasa_media taxa_media moyenne",
            high=1e6,
            fallbacks="rate bycatch_rate catch_rate cpue bpue tasa taxa taux",
        ),
        Column(
            "max",
            "number",
            "maximum max_rate maxima maximo tasa_maxima taxa_maxima maximale",
            False,
            True,
            high=1e6,
        ),
        Column("mode", "number", "moda", required=False, blank_allowed=True),
        replace(SE, value_type="number", on_demand=True),
        replace(CV, on_demand=True),
        *interval_columns("number"),
    ),
    _finish_rates,
    ("stock", "fishing_type"),
    label="fishing_type",
)


def _finish_effort(draft: Draft) -> None:
    leave_out_totals(draft, "fishing_type", "effort")
    add_up(draft, ("year", "fishing_type"), "effort")
    types = {row["fishing_type"] for row in draft.rows}
    for rows in draft.groups("year"):
        for absent in sorted(types - {row["fishing_type"] for row in rows}):
            cause = f"'{absent}' has no effort in {rows[0]['year']}."
            draft.reject(None, "", cause, "add the row, with 0 if it did not fish.")


EFFORT = Kind(
    "The fishing effort, with a row for every year and fishing type. Use the same unit of effort "
    "as in the rates table.",
    (YEAR, _FISHING_TYPE, Column("effort", "effort", "fishing_effort esfuerzo esforco", high=1e15)),
    _finish_effort,
    ("year", "fishing_type"),
    value="effort",
    several="fishing_type",
    label="fishing_type",
)


def _finish_observer(draft: Draft) -> None:
    add_injuries(draft, "deaths")
    _share_unit(draft, "observed_effort", "total_effort")
    for row in draft.rows:
        if row["observed_effort"] > row["total_effort"]:
            cause = "more effort was observed than was fished."
            draft.reject(row, "observed_effort", cause, "give both efforts in the same unit.")
        elif 0 < row["observed_effort"] < 1e-9 * row["total_effort"]:
            draft.reject(
                row,
                "observed_effort",
                "it is under a billionth of the total.",
                "give both efforts in the same unit.",
            )
        elif row["observed_effort"] == 0 and row["deaths"]:
            cause = "deaths were seen with no observed effort."
            draft.reject(row, "deaths", cause, "correct one of the two.")
        elif row["observed_effort"] == 0:
            row["deaths"] = 0
        elif row["deaths"] is None:
            draft.reject(
                row,
                "deaths",
                BLANK_CELL,
                "fill it in.",
                blank_is_zero("deaths"),
                SKIP_ROW,
            )
    if draft.faults:
        return
    leave_out_totals(draft, "stratum", "total_effort")
    question_shared_fleet(draft)
    counts = ["observed_effort", "deaths", *draft.columns & {INJURIES}]
    add_up(draft, ("stock", "year", "stratum"), *counts, "total_effort")
    if any(row["observed_effort"] > row["total_effort"] for row in draft.rows) and not draft.faults:
        cause = "together, the repeated rows observe more effort than was fished."
        draft.reject(None, "observed_effort", cause, "keep only one of the methods, with `where`.")


OBSERVER = Kind(
    "Observer records, with a row for each year and stratum. The observed effort and the total "
    "effort must be in the same unit.",
    (
        STOCK,
        PAST_YEAR,
        replace(STRATUM, fallbacks=_FISHING_TYPE.aliases),
        Column(
            "observed_effort",
            "effort",
            "esfuerzo_observado esforco_observado effort_observe",
            high=1e15,
        ),
        Column(
            "deaths",
            "whole",
            f"observed_deaths {DEATH_WORDS}",
            blank_allowed=True,
            high=1e9,
            fallbacks=KILLED_WORDS,
        ),
        TOTAL_EFFORT,
        SERIOUS_INJURIES,
    ),
    _finish_observer,
    ("stock", "year", "stratum"),
    value="deaths",
    label="stratum",
    measures=("observed_effort", "deaths", "total_effort"),
)


def _finish_catches(draft: Draft) -> None:
    draft.reject_repeats("stock", "year")
    for row in draft.rows:
        if row["high"] < row["low"]:
            draft.reject(row, "high", "it is under the low figure.", "swap or correct them.")


CATCHES = Kind(
    "The catch in individual years, each as a range from `low` to `high`.",
    (
        STOCK,
        YEAR,
        animals("low", "min minimum lower minimo"),
        animals("high", "max maximum upper maximo"),
    ),
    _finish_catches,
    ("stock", "year"),
)

LIMITS_IN_FORCE = Kind(
    "Each stock's current mortality limit, and the abundance or Nmin on which it was based.",
    (
        STOCK,
        Column("limit", "animals", "limite", high=caps.ANIMALS),
        animals("abundance", "abundancia abondance", required=False),
        animals("nmin", "", required=False),
    ),
    lambda draft: draft.reject_repeats("stock"),
    ("stock",),
)
