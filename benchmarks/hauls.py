"""How often the 95% interval from hauls holds the truth, where deaths clump."""

import numpy as np

from benchmarks.measure import show
from bycatch_risk.models import bycatch_hauls, bycatch_observer

HAULS_A_TRIP = 8
RAISED_BY = 10
# Observed trips, deaths a haul, the CV of a trip's own rate, and the mean size of a clump.
DESIGNS = {
    "Poisson deaths": (50, 0.05, 0.01, 1),
    "trips that differ": (50, 0.05, 2, 1),
    "clumps of three": (50, 0.05, 0.01, 3),
    "both": (50, 0.05, 2, 3),
    "both, in 20 trips": (20, 0.1, 2, 3),
    "both, in 200 trips": (200, 0.05, 2, 3),
    "both, in 100 trips, and scarce": (100, 0.02, 2, 3),
    "both, and rare": (50, 0.01, 2, 3),
}


def coverage(
    rng: np.random.Generator, design: tuple[int, float, float, float], trials: int
) -> float:
    count, rate, spread, clump = design
    effort, factor = np.full(count, float(HAULS_A_TRIP)), np.array([float(RAISED_BY)])
    covered = 0
    for _ in range(trials):
        events = rng.poisson(effort * rate / clump * rng.gamma(spread**-2, spread**2, count))
        deaths = (events + rng.poisson(events * (clump - 1))).astype(float)
        trips = [bycatch_hauls.trips_of(np.arange(count), effort, deaths)]
        total = bycatch_hauls.total_of_trips(trips, factor, bycatch_hauls.trip_dispersion(trips))
        low, high = np.quantile(bycatch_observer.draw_total(rng, total, 2000), [0.025, 0.975])
        covered += low <= effort.sum() * rate * RAISED_BY <= high
    return covered / trials


def main() -> None:
    for name, design in DESIGNS.items():
        show(
            f"Covered, % of 2,000, {name}",
            100 * coverage(np.random.default_rng(3), design, 2000),
            at_least=90,
        )
