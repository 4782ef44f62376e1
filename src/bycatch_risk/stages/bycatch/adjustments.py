"""Adjusts a source's deaths for the share that is detected, and for the year in which it ended."""

from dataclasses import replace

import numpy as np

from bycatch_risk.models.distributions import EVEN_SHARES
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.mortality import Mortality, TableMortality, added
from bycatch_risk.stages.bycatch.settings import Bycatch


def adjusted(source: str, mortality: Mortality, settings: Bycatch, context: Context) -> Mortality:
    """Return a source's mortality, adjusted for the year it ended and for its detection rate."""
    ended, period = settings.source(source).ended, settings.years_of(source)
    if ended and period and mortality.years:
        mortality = mortality.ending_in(ended, period)
    if not (found := settings.source(source).found):
        return mortality
    distribution, least = context.distribution(found), found.meaning.low
    grid = distribution.quantile(EVEN_SHARES)
    share = found.stated_mean or float(grid.mean())
    draws = np.maximum(distribution.draw(context.rng, settings.replicates), least)
    return mortality.raised(share, float(np.std(grid - grid[0])) / share, draws)


def all_adjusted(seen: TableMortality, settings: Bycatch, context: Context) -> TableMortality:
    """Return a table's mortality with each source adjusted.

    The table's other estimates are scaled by the same factor as the sum of its sources.
    """
    if not any(source.found or source.ended for source in map(settings.source, seen.by_source)):
        return seen
    sources = {
        name: adjusted(name, mortality, settings, context)
        for name, mortality in seen.by_source.items()
    }
    before, after = (
        added(list(s.values()), settings.replicates) for s in (seen.by_source, sources)
    )
    factor = after.mean.value / before.mean.value if before.mean.value else 1.0
    factors = np.divide(
        after.draws, before.draws, out=np.full_like(after.draws, factor), where=before.draws > 0
    )
    gains = {
        name: sources[name].mean.value / source.mean.value if source.mean.value else factor
        for name, source in seen.by_source.items()
    }
    others = [
        replace(
            other.changed(other.deaths * factor, other.draws * factors),
            by_source={name: deaths * gains[name] for name, deaths in other.by_source.items()},
        )
        for other in seen.other_estimates
    ]
    return TableMortality(sources, others, seen.cells)
