"""Estimates one case's yearly deaths, from catch rates or from observers."""

from collections.abc import Iterator

import numpy as np

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.bycatch_rates import Rate, draw_by_type
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.observers import record_observers
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.deaths import offer, recent_rows, record_years, span_of


def run(settings: Bycatch, context: Context, out: CaseWriter) -> None:
    if settings.observer:
        deaths = record_observers(context.table(settings.observer), settings, context.rng, out)
    else:
        deaths = _from_rates(settings, context, out)
    out.add_quantiles("total", deaths)
    out.add_series(DRAWS, {"bycatch": deaths})


def _from_rates(settings: Bycatch, context: Context, out: CaseWriter) -> Floats:
    assert settings.rates and settings.effort
    rates, effort = context.table(settings.rates).rows, context.table(settings.effort)
    per_effort = [
        Rate(row["mean"], row.get("mode") or 0, row.get("max"), row.get("se") or 0) for row in rates
    ]

    def by_type(rows: list[Row]) -> Iterator[Floats]:
        # Both tables are sorted by fishing type, and every year has every type.
        yearly = np.reshape([row["effort"] for row in rows], (-1, len(rates))).T
        return draw_by_type(context.rng, per_effort, yearly, settings.replicates)

    used, total = settings.rows_in_use(effort), np.zeros(settings.replicates)
    for row, deaths in zip(rates, by_type(used), strict=True):
        out.add("type_mean", monte_carlo.mean(deaths), row["fishing_type"])
        total += deaths
    out.add("total_mean", monte_carlo.mean(total))
    out.add("total_cv", monte_carlo.cv(total))
    record_years(out, used)
    if recent := recent_rows(effort.rows, used):
        draws = sum(by_type(recent), np.zeros(settings.replicates))
        offer(out, "recent_years", draws, float(draws.mean()), **span_of(recent))
    return total
