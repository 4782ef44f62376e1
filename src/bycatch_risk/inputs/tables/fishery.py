"""Tables from the fishery: catch rates, effort, observer records, mortality and limits."""

from dataclasses import replace
from itertools import pairwise

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.tables.columns import CV, DEATH_WORDS, SE, STOCK, YEAR, animals
from bycatch_risk.inputs.tables.table import Column, Draft, Kind

_FISHING_TYPE = Column(
    "fishing_type",
    "text",
    "gear gear_type fishery fleet tipo_pesca arte arte_pesca pesqueria flota pescaria frota "
    "petrecho type_peche engin pecherie metier",
)


def _finish_rates(draft: Draft) -> None:
    draft.reject_repeats("fishing_type")
    for row in draft.rows:
        low, high = row["mean"], row["max"]
        if high < low:
            cause = f"the maximum rate {high:g} is under the mean rate {low:g}."
            draft.reject(row, "max", cause, "correct it; the two columns may be swapped.")
        elif row.get("mode") is None:
            row["mode"] = (low + high) / 2
        elif not low <= row["mode"] <= high:
            cause = f"the mode {row['mode']:g} is not between {low:g} and {high:g}."
            draft.reject(row, "mode", cause, "correct it, or leave it blank for the midpoint.")


RATES = Kind(
    "Animals caught per unit of effort. A blank `mode` is the midpoint.",
    (
        _FISHING_TYPE,
        Column("mean", "number", "mean_rate average media promedio tasa_media taxa_media moyenne"),
        Column("max", "number", "maximum max_rate maxima maximo tasa_maxima taxa_maxima maximale"),
        Column("mode", "number", "moda", required=False, blank_allowed=True),
    ),
    _finish_rates,
    ("fishing_type",),
)


def _finish_effort(draft: Draft) -> None:
    draft.reject_repeats("year", "fishing_type")
    types = {row["fishing_type"] for row in draft.rows}
    for rows in draft.groups("year"):
        for absent in sorted(types - {row["fishing_type"] for row in rows}):
            cause = f"'{absent}' has no effort in {rows[0]['year']}."
            draft.reject(None, "", cause, "add the row, with 0 if it did not fish.")


EFFORT = Kind(
    "A row for every year and fishing type, in the unit of the rates.",
    (YEAR, _FISHING_TYPE, Column("effort", "effort", "fishing_effort esfuerzo esforco")),
    _finish_effort,
    ("year", "fishing_type"),
)


def _finish_observer(draft: Draft) -> None:
    draft.reject_repeats("year", "stratum")
    for row in draft.rows:
        if row["observed_effort"] > row["total_effort"]:
            cause = "more effort was observed than was fished."
            draft.reject(row, "observed_effort", cause, "give both efforts in the same unit.")
        elif row["observed_effort"] == 0 and row["deaths"]:
            cause = "deaths were seen with no observed effort."
            draft.reject(row, "deaths", cause, "correct one of the two.")
        elif row["observed_effort"] == 0:
            row["deaths"] = 0
        elif row["deaths"] is None:
            cause = "the cell is blank, and a blank is never taken as zero."
            draft.reject(row, "deaths", cause, "fill it in, with 0 if none was seen.")


OBSERVER = Kind(
    "A row for each year and stratum, with both efforts in one unit.",
    (
        YEAR,
        Column("stratum", "text", "strata estrato strate"),
        Column("observed_effort", "effort", "esfuerzo_observado esforco_observado effort_observe"),
        Column("deaths", "whole", f"observed_deaths {DEATH_WORDS}", blank_allowed=True, high=1e9),
        Column("total_effort", "effort", "esfuerzo_total esforco_total effort_total"),
    ),
    _finish_observer,
    ("year", "stratum"),
)


def _finish_mortality(draft: Draft) -> None:
    draft.reject_repeats("stock", "year")
    for row in draft.rows:
        if row["mortality"] == 0 or not draft.columns & {"cv", "se"}:
            row["cv"] = 0.0
        elif row.get("cv") is None and row.get("se") is not None:
            row["cv"] = row["se"] / row["mortality"]
        row.pop("se", None)
        if row.get("cv") is None:
            cause = "the CV is blank, and a blank is never taken as zero."
            draft.reject(row, "cv", cause, "fill it in, with 0 if the deaths are known exactly.")
        elif row["cv"] > LARGEST_CV:
            draft.reject(row, "se", f"it implies a CV of {row['cv']:.0%}.", "check its unit.")
    for rows in draft.groups("stock"):
        rows.sort(key=lambda row: row["year"])
        for before, after in pairwise(rows):
            first, last = before["year"] + 1, after["year"] - 1
            if first <= last:
                span = str(first) if first == last else f"{first} to {last}"
                cause = f"there is a gap in the years: {span} is missing."
                draft.reject(after, "year", cause, "add every year, with 0 where none died.")


MORTALITY = Kind(
    "A row for every year, with no gap. With no `cv` or `se`, deaths are known exactly.",
    (
        STOCK,
        YEAR,
        animals("mortality", DEATH_WORDS),
        replace(CV, aliases=f"{CV.aliases} mortality_cv cv_mortality cv_mortalidad"),
        SE,
    ),
    _finish_mortality,
    ("stock", "year"),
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
