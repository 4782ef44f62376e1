"""How often the 95% interval of the observer draws holds the true mean of five years."""

import numpy as np

from benchmarks.measure import show
from bycatch_risk.models import bycatch_observer

YEARS = 5
# Each stratum's coverage, and its true deaths a year.
DESIGNS = {
    "one stratum at 20%": [(0.2, 50)],
    "one stratum at 2%, few deaths": [(0.02, 8)],
    "three strata at 10% to 20%": [(0.2, 40), (0.15, 20), (0.1, 7)],
    "90% beside 0.5%": [(0.9, 2), (0.005, 40)],
    "20% beside 1%": [(0.2, 10), (0.01, 20)],
    "50% beside three at 1%": [(0.5, 10), *[(0.01, 15)] * 3],
    "thirty strata at 5%": [(0.05, 2)] * 30,
}


def coverage(rng: np.random.Generator, strata: list[tuple[float, float]], trials: int) -> float:
    observed, truth = np.tile(np.array(strata, float).T, YEARS)
    years, stratum = np.indices((YEARS, len(strata))).reshape(2, -1)
    covered = 0
    for _ in range(trials):
        seen = rng.poisson(observed * truth).astype(float)
        dispersion, _ = bycatch_observer.estimate_dispersion(years, stratum, observed, seen)
        total = bycatch_observer.estimate_total(seen, 1 / observed / YEARS, dispersion)
        low, high = np.quantile(bycatch_observer.draw_total(rng, total, 4000), [0.025, 0.975])
        covered += low <= truth.sum() / YEARS <= high
    return covered / trials


def main() -> None:
    for name, strata in DESIGNS.items():
        share = coverage(np.random.default_rng(1), strata, 1500)
        show(f"Covered, % of 1,500, {name}", 100 * share, at_least=93)
