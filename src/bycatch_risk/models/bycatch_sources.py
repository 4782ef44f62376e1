"""A source's mean yearly deaths, as NOAA's guidelines average them (GAMMS 2023, Appendix A)."""

import numpy as np

from bycatch_risk.models.arrays import Floats


def average_source(deaths: Floats, variances: Floats) -> tuple[float, float]:
    """Return a source's mean over its monitored years, and the variance by the guidelines' rule.

    That rule counts only the years that have a variance, so years of zero deaths inflate it. If no
    year has a variance, the scatter between years is used.
    """
    if stated := int(np.count_nonzero(variances)):
        return float(deaths.mean()), float(variances.sum()) / stated**2
    scatter = float(deaths.var(ddof=1)) if len(deaths) > 1 else 0.0
    return float(deaths.mean()), scatter / len(deaths)


def variance_of_mean(deaths: Floats, variances: Floats) -> float:
    """Return the variance of the mean itself, over all the monitored years."""
    if variances.any():
        return float(variances.sum()) / len(deaths) ** 2
    return average_source(deaths, variances)[1]
