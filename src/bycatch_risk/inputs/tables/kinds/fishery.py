"""Tables from the fishery: catch rates, effort, observer records, catches and limits."""

from dataclasses import replace

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import setting
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import BLANK_CELL, Draft, Kind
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
from bycatch_risk.inputs.tables.table import Row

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
    """Refuses columns that must share a unit, where their headers say otherwise."""
    units = {
        name: draft.units[name] for name in names if name in draft.units and name in draft.columns
    }
    scaled = [name for name, unit in units.items() if unit.scale != 1]
    for name, unit in units.items():
        if scaled and not unit.stated and not unit.effort:
            options = " or ".join(
                setting("scale", {name: f"{x:g}"}) for x in (units[scaled[0]].scale, 1)
            )
            cause = (
                f"it may or may not share the unit of '{draft.headers.get(scaled[0], scaled[0])}'."
            )
            draft.reject(None, name, cause, f"add {options}.")
    kinds = {unit.effort: name for name, unit in units.items() if unit.effort}
    if len(kinds) > 1 and not set.intersection(*(set(words.split()) for words in kinds)):
        (first, name), (second, other) = list(kinds.items())[:2]
        cause = (
            f"'{draft.headers.get(name, name)}' is in {first} and "
            f"'{draft.headers.get(other, other)}' in {second}, but they must share a unit."
        )
        draft.reject(
            None,
            "",
            cause,
            f"name other columns, or convert one, as in {setting('scale', {name: 'FACTOR'})}.",
        )


def _settle_rate_error(row: Row, draft: Draft) -> None:
    cv, se = draft.take(row, "cv"), draft.take(row, "se")
    row.pop("cv", None)
    row["se"] = cv * row["mean"] if se is None and cv is not None else se
    if row["se"] is None:
        fix = (
            f"name its highest value or its SE, as in {setting('columns', max='HEADER')} or "
            f"{setting('columns', se='HEADER')}."
        )
        draft.reject(row, "", "the rate has no 'max' and no 'se'.", fix)
    elif row["se"] > LARGEST_CV * row["mean"]:
        draft.reject(row, "se", "it is over three times the rate.", "check its unit.")


def add_up(draft: Draft, keys: tuple[str, ...], *names: str) -> None:
    draft.reject_repeats(*keys, can_add=True)
    if not draft.problems:
        draft.rows = [
            rows[0] | {name: sum(row[name] for row in rows) for name in names}
            if len(rows) > 1
            else rows[0]
            for rows in draft.groups(*keys)
        ]


def _finish_rates(draft: Draft) -> None:
    draft.reject_repeats("stock", "fishing_type")
    _share_unit(draft, "mean", "max", "mode", "se")
    for row in draft.rows:
        low, high = row["mean"], row.get("max")
        if high is None:
            _settle_rate_error(row, draft)
            continue
        row.pop("se", None)
        row.pop("cv", None)
        if high < low:
            cause = f"the maximum rate {high:g} is under the mean rate {low:g}."
            draft.reject(row, "max", cause, "correct it; the two columns may be swapped.")
        elif row.get("mode") is None:
            row["mode"] = (low + high) / 2
        elif not low <= row["mode"] <= high:
            cause = f"the mode {row['mode']:g} is not between {low:g} and {high:g}."
            draft.reject(row, "mode", cause, "correct it, or leave it blank for the midpoint.")


RATES = Kind(
    "Animals caught per unit of effort: triangular from `mean` to `max`, where a blank `mode` is "
    "the midpoint; or, with no `max`, lognormal with an `se` or a `cv`.",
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
    ),
    _finish_rates,
    ("stock", "fishing_type"),
    label="fishing_type",
)


def _finish_effort(draft: Draft) -> None:
    add_up(draft, ("year", "fishing_type"), "effort")
    types = {row["fishing_type"] for row in draft.rows}
    for rows in draft.groups("year"):
        for absent in sorted(types - {row["fishing_type"] for row in rows}):
            cause = f"'{absent}' has no effort in {rows[0]['year']}."
            draft.reject(None, "", cause, "add the row, with 0 if it did not fish.")


EFFORT = Kind(
    "A row for every year and fishing type, in the unit of the rates.",
    (YEAR, _FISHING_TYPE, Column("effort", "effort", "fishing_effort esfuerzo esforco", high=1e15)),
    _finish_effort,
    ("year", "fishing_type"),
    value="effort",
    several="fishing_type",
    label="fishing_type",
)


def _finish_observer(draft: Draft) -> None:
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
                "fill it in or, if every blank here means none, add "
                f"{setting('constants', deaths=0)}.",
            )
    if not draft.problems:
        add_up(draft, ("stock", "year", "stratum"), "observed_effort", "deaths", "total_effort")


OBSERVER = Kind(
    "A row for each year and stratum, with both efforts in one unit.",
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
    "The catch of single years, each as a range.",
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
    "Each stock's present limit, and what it was set from.",
    (
        STOCK,
        Column("limit", "animals", "limite", high=caps.ANIMALS),
        animals("abundance", "abundancia abondance", required=False),
        animals("nmin", "", required=False),
    ),
    lambda draft: draft.reject_repeats("stock"),
    ("stock",),
)
