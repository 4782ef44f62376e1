"""The variance of a stratified ratio estimate, from whole trips.

Deaths are clustered within a trip, so its hauls are not an independent sample. There is no
finite-population correction.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints
from bycatch_risk.models.bycatch_observer import Total, with_interval


@dataclass(frozen=True)
class Trips:
    """The observed trips of one year and stratum.

    A trip has the same number in every stratum that it visits.
    """

    numbers: Ints
    deaths: Floats  # of each trip
    residuals: Floats
    seen: float


def trips_of(numbers: Ints, effort: Floats, deaths: Floats, alike: Floats | float = 1.0) -> Trips:
    """Return one stratum's trips, with their residuals from the stratum's bycatch rate.

    An entry may be the sum of several identical trips, whose number is given by `alike`.
    """
    count, seen = float(np.sum(np.broadcast_to(alike, effort.shape))), float(deaths.sum())
    residuals = deaths  # a lone trip shows no scatter, so it is all error
    if count > 1 and effort.any():
        residuals = (deaths - effort * seen / effort.sum()) * np.sqrt(count / (count - 1) / alike)
    return Trips(numbers, deaths / alike, residuals, seen)


def total_of_trips(
    strata: Sequence[Trips], factors: Floats, clump: float = 1, least_dispersion: float = 1
) -> Total:
    """Return the total deaths with a 95% interval, given a raising factor for each stratum.

    The variance is at least `least_dispersion` times that of Poisson counts, because a few trips
    can vary less than that by chance. The upper limit allows for one more cluster of `clump` deaths
    in the least observed stratum, or for one more trip like the one with the most raised deaths,
    whichever is larger. One death is added to that trip, because the worst of a few observed trips
    is seldom the worst in the fleet.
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
    """Return the variance-to-mean ratio of the observed deaths, which is about a cluster's size."""
    seen = total_of_trips(strata, np.ones(len(strata)))
    return seen.variance / seen.estimate if seen.estimate else 1.0
