"""Yearly deaths from catch rates and effort."""

import numpy as np

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.bycatch_rates import Rate, draw_by_type
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.cells import with_deaths
from bycatch_risk.stages.bycatch.mortality import Mortality, TableMortality
from bycatch_risk.stages.bycatch.results import OtherEstimate
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.years import recent_rows, span_of, years_of


def from_rates(settings: Bycatch, context: Context, out: CaseWriter) -> TableMortality:
    """Return each fishing type's mortality, simulated from its catch rate and annual effort."""
    assert settings.rates and settings.effort
    rates, effort = (
        [
            row
            for row in context.table(ref).rows
            if row["fishing_type"] not in (settings.left_out or ())
        ]
        for ref in (settings.rates, settings.effort)
    )
    if not rates:
        return TableMortality({})
    per_effort = [
        Rate(row["mean"], row.get("mode") or 0, row.get("max"), row.get("se") or 0) for row in rates
    ]

    def by_type(rows: list[Row]) -> list[Floats]:
        # Both tables are sorted by fishing type, and every year has every type.
        yearly = np.reshape([row["effort"] for row in rows], (-1, len(rates))).T
        return list(draw_by_type(context.rng, per_effort, yearly, settings.replicates))

    used, table = settings.rows_in_use(effort), TableMortality({})
    for row, deaths in zip(rates, by_type(used), strict=True):
        mean = monte_carlo.mean(deaths)
        fished = {r["year"]: r["effort"] for r in used if r["fishing_type"] == row["fishing_type"]}
        rate = mean.value * len(fished) / (sum(fished.values()) or 1)
        # The rate's error is the same in every year, so it does not blur a change in effort.
        by_year = {year: (rate * of_year, 0.0) for year, of_year in fished.items()}
        mortality = Mortality(mean, monte_carlo.cv(deaths), deaths, years_of(used), by_year)
        table.by_source[row["fishing_type"]] = mortality
        out.add_part("type_mean", mortality.mean, row["fishing_type"])
    table.cells = [with_deaths(settings.cell_of("effort", row), row["effort"]) for row in used]
    if recent := recent_rows(effort, used):
        lately = by_type(recent)
        means = {
            name: float(deaths.mean()) for name, deaths in zip(table.by_source, lately, strict=True)
        }
        table.other_estimates.append(
            OtherEstimate.of("recent_years", np.sum(lately, axis=0), means, **span_of(recent))
        )
    return table
