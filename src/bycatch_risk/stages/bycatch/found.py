"""Raises the deaths that were seen by the share of them that is found."""

import numpy as np

from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.toll import Toll, Tolls, added

_GRID = (np.arange(2000) + 0.5) / 2000


def raised(source: str, toll: Toll, settings: Bycatch, context: Context) -> Toll:
    if not (found := settings.found.get(source)):
        return toll
    distribution, least = context.distribution(found), found.meaning.low
    grid = distribution.quantile(_GRID)
    share = found.stated_mean or float(grid.mean())
    draws = np.maximum(distribution.draw(context.rng, settings.replicates), least)
    return toll.raised(share, float(np.std(grid - grid[0])) / share, draws)


def all_raised(seen: Tolls, settings: Bycatch, context: Context) -> Tolls:
    """Its readings are raised as its sum is."""
    if not any(map(settings.found.get, seen.by_source)):
        return seen
    sources = {name: raised(name, toll, settings, context) for name, toll in seen.by_source.items()}
    before, after = (
        added(list(s.values()), settings.replicates) for s in (seen.by_source, sources)
    )
    factor = after.mean.value / before.mean.value if before.mean.value else 1.0
    factors = np.divide(
        after.draws, before.draws, out=np.full_like(after.draws, factor), where=before.draws > 0
    )
    return Tolls(sources, [r.changed(r.deaths * factor, r.draws * factors) for r in seen.readings])
