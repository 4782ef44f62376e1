"""A straight line through the logarithms of surveys, with no population model."""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints


@dataclass(frozen=True)
class Trend:
    slope: float  # a year, on the log scale
    se: float
    scatter: float  # the residuals' variance over what the CVs allow, and at least 1
    freedom: int | None = None  # of Student's t, where the error comes only from the scatter

    def chance_under(self, slope: float = 0.0) -> float:
        """Return the probability of a slope under this one, which by default means a decline."""
        if not self.freedom:
            return chance_under(self.slope, self.se, slope)
        from scipy.special import stdtr  # late, as few surveys need it

        return float(stdtr(self.freedom, (slope - self.slope) / self.se))

    @property
    def interval(self) -> tuple[float, float]:
        """Return the 95% confidence interval of the slope."""
        reach = 1.96 * self.se
        if self.freedom:
            from scipy.special import stdtrit

            reach = float(stdtrit(self.freedom, 0.975)) * self.se
        return self.slope - reach, self.slope + reach


def chance_under(estimate: float, se: float, level: float) -> float:
    """Return the probability that a normal variable with this mean and SE is under `level`."""
    return math.erfc((estimate - level) / se / math.sqrt(2)) / 2


def fit_trend(
    years: Floats, logs: Floats, spreads: Floats, series: Ints, has_errors: bool = True
) -> Trend | None:
    """Fit a log-linear trend by least squares, with the weights 1 / spread².

    Each series has its own intercept, and all share one slope. Unless the surveys have errors of
    their own, the spreads are only a lower bound on the scatter. Return None if no series has two
    different years.
    """
    labels, index = np.unique(series, return_inverse=True)
    if all(np.ptp(years[series == label]) == 0 for label in labels):
        return None
    weights = spreads**-2.0

    def centred(values: Floats) -> Floats:
        means = np.bincount(index, weights * values) / np.bincount(index, weights)
        return np.asarray(values - means[index])

    x, y = centred(years), centred(logs)
    information = float(np.sum(weights * x**2))
    slope = float(np.sum(weights * x * y)) / information
    residuals, freedom = y - slope * x, len(years) - len(labels) - 1
    scatter = max(float(np.sum(weights * residuals**2)) / freedom, 1.0) if freedom else 1.0
    se = math.sqrt(scatter / information)
    return Trend(slope, se, scatter, None if has_errors else max(freedom, 1))
