"""The variance of a stratified ratio estimate, from whole trips.

Deaths clump within a trip, so its hauls are no independent sample. There is no finite-population
correction.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints
from bycatch_risk.models.bycatch_observer import Total, with_interval


@dataclass(frozen=True)
class Trips:
    """Those of one year and stratum. A trip has the same number in every stratum that it visits."""

    numbers: Ints
    deaths: Floats  # of each trip
    residuals: Floats
    seen: float


def trips_of(numbers: Ints, effort: Floats, deaths: Floats, alike: Floats | float = 1.0) -> Trips:
    """An entry may be the sum of several trips that are `alike`."""
    count, seen = float(np.sum(np.broadcast_to(alike, effort.shape))), float(deaths.sum())
    residuals = deaths  # a lone trip shows no scatter, so it is all error
    if count > 1 and effort.any():
        residuals = (deaths - effort * seen / effort.sum()) * np.sqrt(count / (count - 1) / alike)
    return Trips(numbers, deaths / alike, residuals, seen)


def total_of_trips(
    strata: Sequence[Trips], factors: Floats, clump: float = 1, least_dispersion: float = 1
) -> Total:
    """Its variance is never under that of Poisson counts, which a few trips can beat by chance.

    Its upper limit allows for one more `clump` of deaths in the least observed stratum, or for one
    more trip like the worst. That gets a death added, as the worst of a few trips is seldom the
    worst there is.
    """
    trip = np.unique(np.concatenate([trips.numbers for trips in strata]), return_inverse=True)[1]
    raised = np.repeat(factors, [len(trips.numbers) for trips in strata])
    residuals = np.bincount(trip, raised * np.concatenate([trips.residuals for trips in strata]))
    deaths = np.concatenate([trips.deaths for trips in strata])
    worst = np.bincount(trip, raised * deaths).max(initial=0) + raised[deaths > 0].max(initial=0)
    seen = np.array([trips.seen for trips in strata])
    variance = max(np.sum(residuals**2), least_dispersion * np.sum(seen * factors**2))
    step = max(clump * factors.max(), worst)
    return with_interval(float(np.sum(seen * factors)), float(variance), float(step))


def trip_dispersion(strata: Sequence[Trips]) -> float:
    """The variance of the deaths seen over their number: about the size of a clump."""
    seen = total_of_trips(strata, np.ones(len(strata)))
    return seen.variance / seen.estimate if seen.estimate else 1.0
