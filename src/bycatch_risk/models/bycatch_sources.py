"""A source's mean yearly deaths, as NOAA's guidelines average them (GAMMS 2023, Appendix A)."""

import numpy as np

from bycatch_risk.models.arrays import Floats


def average_source(deaths: Floats, variances: Floats) -> tuple[float, float]:
    """The mean over its monitored years, and the variance of that mean."""
    if stated := int(np.count_nonzero(variances)):
        return float(deaths.mean()), float(variances.sum()) / stated**2
    scatter = float(deaths.var(ddof=1)) if len(deaths) > 1 else 0.0
    return float(deaths.mean()), scatter / len(deaths)
