"""Estimates one case's yearly deaths, from catch rates or from observers."""

import math

import numpy as np

from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models import bycatch_observer, monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.bycatch_rates import draw_by_type
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.settings import Bycatch

FEW_DEATHS = 5


def run(settings: Bycatch, context: Context, out: CaseWriter) -> None:
    if settings.observer:
        rows = settings.rows_in_use(context.table(settings.observer))
        deaths = _from_observers(rows, settings, context.rng, out)
    else:
        deaths = _from_rates(settings, context, out)
    out.add("total_mean", monte_carlo.mean(deaths))
    out.add("total_cv", monte_carlo.cv(deaths))
    out.add_quantiles("total", deaths)
    out.add_series(DRAWS, {"bycatch": deaths})


def _from_rates(settings: Bycatch, context: Context, out: CaseWriter) -> Floats:
    assert settings.rates and settings.effort
    rates = context.table(settings.rates).rows
    triangles = np.array([[row["mean"], row["mode"], row["max"]] for row in rates])
    # Both tables are sorted by fishing type, and every year has every type.
    yearly = [row["effort"] for row in settings.rows_in_use(context.table(settings.effort))]
    effort = np.reshape(yearly, (-1, len(rates))).T
    total = np.zeros(settings.replicates)
    drawn = draw_by_type(context.rng, triangles, effort, settings.replicates)
    for row, deaths in zip(rates, drawn, strict=True):
        out.add("type_mean", monte_carlo.mean(deaths), row["fishing_type"])
        total += deaths
    return total


def _from_observers(
    rows: list[Row], settings: Bycatch, rng: np.random.Generator, out: CaseWriter
) -> Floats:
    observed, fished, deaths = (
        np.array([row[name] for row in rows], float)
        for name in ("observed_effort", "total_effort", "deaths")
    )
    years, year_index = np.unique([row["year"] for row in rows], return_inverse=True)
    strata = np.unique([row["stratum"] for row in rows], return_inverse=True)[1]
    dispersion, freedom = bycatch_observer.estimate_dispersion(year_index, strata, observed, deaths)
    dispersion = settings.dispersion or dispersion
    out.add("dispersion", dispersion)
    out.add("dispersion_freedom", freedom)

    factors = np.zeros(len(rows))
    for index, year in enumerate(years):
        part = year_index == index
        factors[part] = bycatch_observer.raising_factors(observed[part], fished[part])
        total = bycatch_observer.estimate_total(
            deaths[part], factors[part], observed[part], dispersion
        )
        seen = deaths[part].sum()
        out.add("total", total.estimate, str(year))
        out.add("total_low", max(total.low, seen), str(year))
        out.add("total_high", total.high, str(year))
        out.add("deaths_seen", seen, str(year))
        out.add("coverage", observed[part].sum() / (fished[part].sum() or math.nan), str(year))

    if unwatched := [row for row in rows if row["total_effort"] and not row["observed_effort"]]:
        out.flag(
            "unobserved", strata=listing(f"{row['stratum']} ({row['year']})" for row in unwatched)
        )
    if not deaths.any():
        out.flag("no_deaths_seen")
    elif deaths.sum() < FEW_DEATHS:
        out.flag("few_deaths_seen", count=int(deaths.sum()))
    if not freedom and not settings.dispersion:
        out.flag("dispersion_unknown")
    yearly_mean = bycatch_observer.estimate_total(
        deaths, factors / len(years), observed, dispersion
    )
    return bycatch_observer.draw_total(rng, yearly_mean, settings.replicates)
