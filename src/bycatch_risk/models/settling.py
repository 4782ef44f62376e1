"""How much more data would show deaths to be within a limit, by the assessment's own errors."""

import math

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.completeness import UPPER_OF_NONE


def chance_over(deaths: float, step: float, limits: Floats) -> float:
    """Return the probability that an observer estimate of these deaths exceeds the limit.

    `limits` holds equally likely values of the limit. `step` is the number of deaths that one
    observed cluster represents. The estimate is the mixture of gamma distributions in
    `bycatch_observer.draw_total`, whose scale under even coverage is that step.
    """
    from scipy.special import gammaincc

    reach = np.maximum(limits, 0) / step
    lower = gammaincc(deaths / step, reach) if deaths else limits < 0
    return float(np.mean(lower + gammaincc(deaths / step + 1, reach)) / 2)


def coverage_to_settle(
    deaths: float, dispersion: float, years: int, limits: Floats, risk: float
) -> float:
    """Return the least observer coverage at which P(deaths > limit) falls below `risk`.

    The coverage is even, and lasts for `years`. Return NaN if even full coverage is not enough.
    """

    def settles(coverage: float) -> bool:
        step = dispersion / (years * coverage)
        if not deaths:  # the verdict then uses the upper confidence limit of a count of zero
            return float(np.mean(UPPER_OF_NONE * step > limits)) < risk
        return chance_over(deaths, step, limits) < risk

    if not settles(1.0):
        return math.nan
    low, high = 1e-6, 1.0
    for _ in range(30):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if settles(middle) else (middle, high)
    return high
