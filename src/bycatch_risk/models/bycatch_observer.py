"""Bycatch from observer records: a stratified ratio estimate with a gamma interval.

The interval is that of Fay and Feuer (1997) for a weighted sum of Poisson counts, with the
variance multiplied by a quasi-Poisson dispersion.
"""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints


@dataclass(frozen=True)
class Total:
    estimate: float
    variance: float
    low: float
    high: float
    step: float  # what one more observed death would add, in the least observed stratum


def raising_factors(observed: Floats, fished: Floats) -> Floats:
    """Return the number of deaths that one observed death represents in each stratum of a year.

    Effort in unobserved strata is given the pooled rate of the observed strata.
    """
    is_observed = observed > 0
    if not is_observed.any():
        return np.zeros_like(observed)
    by_stratum = np.divide(fished, observed, out=np.zeros_like(observed), where=is_observed)
    return np.asarray(by_stratum + is_observed * fished[~is_observed].sum() / observed.sum())


def estimate_dispersion(
    years: Ints, strata: Ints, observed: Floats, deaths: Floats
) -> tuple[float, int]:
    """Return Pearson's dispersion, which is at least 1, and its degrees of freedom.

    It measures the scatter around rates fitted by year and stratum. If that leaves no degrees of
    freedom, it measures the scatter around a single rate. That includes real differences between
    rates, and so tends to overestimate the dispersion.
    """
    for factors in ((years, strata), (np.zeros_like(years),)):
        expected = observed.copy()
        for _ in range(200):  # iterative proportional fitting
            for level in factors:
                fitted = np.bincount(level, expected)
                expected *= (np.bincount(level, deaths) / np.maximum(fitted, 1e-300))[level]
        used = expected > 1e-9
        levels = sum(len(np.unique(level[used])) - 1 for level in factors) + 1
        if (freedom := int(used.sum()) - levels) > 0 and used.any():
            pearson = float(np.sum((deaths[used] - expected[used]) ** 2 / expected[used]))
            return max(pearson / freedom, 1.0), freedom
    return 1.0, 0


def estimate_total(deaths: Floats, factors: Floats, dispersion: float) -> Total:
    """Return the sum of the deaths times their raising factors, with a 95% interval."""
    estimate = float(np.sum(deaths * factors))
    variance = dispersion * float(np.sum(deaths * factors**2))
    return with_interval(estimate, variance, dispersion * float(factors.max()))


def with_interval(estimate: float, variance: float, step: float) -> Total:
    """Return an estimate with the 95% gamma interval of Fay and Feuer (1997).

    The upper limit allows for one more observed event, which would add `step` deaths.
    """
    from scipy.special import gammaincinv

    def bound(level: float, mean: float, variance: float) -> float:
        return float(gammaincinv(mean**2 / variance, level) * variance / mean) if mean else 0.0

    low = bound(0.025, estimate, variance)
    high = bound(0.975, estimate + step, variance + step**2)
    return Total(estimate, variance, low, high, step)


def draw_total(rng: np.random.Generator, total: Total, replicates: int) -> Floats:
    """Draw totals from an equal mixture of the two gamma distributions that give the interval.

    The upper distribution adds a death to the least observed stratum. Otherwise a stratum with no
    observed death would add no variance, however little of it was observed.
    """
    upper = rng.random(replicates) < 0.5
    mean = total.estimate + total.step * upper
    variance = total.variance + total.step**2 * upper
    scale = np.divide(variance, mean, out=np.ones(replicates), where=mean > 0)
    return np.asarray(rng.gamma(mean / scale, scale))
