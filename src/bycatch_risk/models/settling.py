"""How much more data would show deaths to be within a limit, by the assessment's own errors."""

import math

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.completeness import UPPER_OF_NONE


def chance_over(deaths: float, step: float, limits: Floats) -> float:
    """That an observer estimate of these deaths exceeds one of these equally likely limits.

    `step` is what one clump of observed deaths stands for. The estimate is the mixture of gammas
    in `bycatch_observer.draw_total`, whose scale under even coverage is that step.
    """
    from scipy.special import gammaincc

    reach = np.maximum(limits, 0) / step
    lower = gammaincc(deaths / step, reach) if deaths else limits < 0
    return float(np.mean(lower + gammaincc(deaths / step + 1, reach)) / 2)


def coverage_to_settle(
    deaths: float, dispersion: float, years: int, limits: Floats, risk: float
) -> float:
    """The least even coverage, over so many years, that takes the probability under `risk`.

    NaN where even full coverage does not.
    """

    def settles(coverage: float) -> bool:
        step = dispersion / (years * coverage)
        if not deaths:  # the verdict then faces the upper limit itself
            return float(np.mean(UPPER_OF_NONE * step > limits)) < risk
        return chance_over(deaths, step, limits) < risk

    if not settles(1.0):
        return math.nan
    low, high = 1e-6, 1.0
    for _ in range(30):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if settles(middle) else (middle, high)
    return high
