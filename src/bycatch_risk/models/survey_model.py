"""One smoothing model of the surveys, which gives the recent trend and discounts an old survey.

Let x(t) be ln N. Its slope is an Ornstein–Uhlenbeck process with standard deviation s and a memory
of L years. With u and v the times from the last survey, x is then a Gaussian process:

    g(d) = (s L)² (|d|/L − 1 + exp(−|d|/L))
    cov(x(u), x(v)) = g(u) + g(v) − g(u − v) + a vague level
    ln(survey) = x + error, with the variance ln(1 + CV²) + e²

The model is averaged over a grid of s, L and e, each combination weighted by its prior weight and
its marginal likelihood. Every result is therefore a mixture of normal distributions. The priors are
this project's own choice, and no agency's.
"""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints
from bycatch_risk.models.lognormal import log_sd

# Each value with its prior weight.
_SLOPE_SD = {0.02: 0.30, 0.05: 0.45, 0.10: 0.20, 0.25: 0.05}
_MEMORY = {10.0: 0.5, 100.0: 0.5}
_EXTRA_ERROR = {0.0: 0.50, 0.05: 0.20, 0.1: 0.15, 0.2: 0.10, 0.4: 0.05}
_ERROR_WITH_NO_CV = {0.025: 0.1, 0.05: 0.2, 0.1: 0.3, 0.2: 0.3, 0.4: 0.1}
_NO_ERROR = {0.0: 1.0}
_PROCESSES = {
    (slope_sd, memory): first * second
    for slope_sd, first in _SLOPE_SD.items()
    for memory, second in _MEMORY.items()
}
_VAGUE = 100.0
_LEAST_VARIANCE = 1e-10  # for a count that is taken as exact
_HALVINGS = 32
_erfc = np.frompyfunc(math.erfc, 1, 1)  # importing scipy would double the job's start-up time


@dataclass(frozen=True)
class Mixture:
    """Several mixtures of normal distributions that share their weights.

    `weights` has the shape (parts,). `means` and `sds` have the shape (parts, mixtures).
    """

    weights: Floats
    means: Floats
    sds: Floats

    @property
    def mean(self) -> Floats:
        return np.asarray(self.weights @ self.means)

    def probability_under(self, values: Floats | float) -> Floats:
        """Return each mixture's cumulative probability at its value."""
        scores = (self.means - values) / (self.sds * math.sqrt(2))
        return np.asarray(self.weights @ np.asarray(_erfc(scores), float) / 2)

    def quantile(self, level: float, halvings: int = _HALVINGS) -> Floats:
        """Return each mixture's quantile at this cumulative probability, by bisection."""
        low = (self.means - 6 * self.sds).min(axis=0)
        high = (self.means + 6 * self.sds).max(axis=0)
        for _ in range(halvings):
            middle = (low + high) / 2
            is_under = self.probability_under(middle) < level
            low, high = np.where(is_under, middle, low), np.where(is_under, high, middle)
        return np.asarray((low + high) / 2)


def _covariance(first: Floats, second: Floats, slope_sd: float, memory: float) -> Floats:
    """Return the covariance of x between two sets of times."""

    def g(distance: Floats) -> Floats:
        scaled = np.abs(distance) / memory
        return np.asarray((slope_sd * memory) ** 2 * (scaled + np.expm1(-scaled)))

    rows, columns = first[:, None], second[None, :]
    return np.asarray(g(rows) + g(columns) - g(rows - columns) + _VAGUE)


def _error_variances(cvs: Floats) -> tuple[Floats, Floats]:
    """Return each survey's variance for each value of e, and the prior weights of those values."""
    is_repeated = len(cvs) > 1  # one survey says nothing of e
    extra = _EXTRA_ERROR if is_repeated and cvs.any() else _NO_ERROR
    with_no_cv = _ERROR_WITH_NO_CV if is_repeated and not cvs.all() else _NO_ERROR
    variances = [
        np.where(cvs > 0, log_sd(cvs) ** 2 + beyond_cv**2, whole**2)
        for beyond_cv in extra
        for whole in with_no_cv
    ]
    weights = np.outer(list(extra.values()), list(with_no_cv.values())).ravel()
    return np.maximum(variances, _LEAST_VARIANCE), weights


class SurveyModel:
    """The model, given one stock's surveys. Each array has an entry for each survey.

    `series` is 0 for the surveys that measure N itself. Every other number is a series with a vague
    level of its own, which informs only the changes in N.
    """

    def __init__(self, years: Floats, values: Floats, cvs: Floats, series: Ints) -> None:
        self._last_year = float(years.max())
        self._times = years - self._last_year
        logs, centres = np.log(values), np.zeros(len(values))
        for number in np.unique(series):  # so that the unit of an index cannot matter
            centres[series == number] = logs[series == number].mean()
        self._deviations = logs - centres
        self._centre = float(centres[np.argmin(series)])
        self._levels = _VAGUE * ((series[:, None] == series[None, :]) & (series > 0))
        self._variances, self._error_weights = _error_variances(cvs)

    def log_abundance(self, years: Floats) -> Mixture:
        """Return the posterior distribution of ln N in each of these years."""
        found = self._posterior(years, np.eye(len(years)))
        return Mixture(found.weights, found.means + self._centre, found.sds)

    def change(self, first_year: float, last_year: float) -> Mixture:
        """Return the posterior distribution of ln N in the last year minus ln N in the first."""
        return self._posterior(np.array([first_year, last_year]), np.array([[-1.0], [1.0]]))

    def _posterior(self, years: Floats, contrasts: Floats) -> Mixture:
        """Each column of `contrasts` gives the coefficients of a sum of x over the years."""
        times, count = years - self._last_year, len(self._times)
        errors = self._variances[:, :, None] * np.eye(count)
        log_weights, means, variances = [], [], []
        for process, prior in _PROCESSES.items():
            surveys = _covariance(self._times, self._times, *process) + self._levels + errors
            across = _covariance(self._times, times, *process) @ contrasts
            within = np.sum(contrasts * (_covariance(times, times, *process) @ contrasts), axis=0)
            solved = np.linalg.solve(surveys, np.column_stack([self._deviations, across])[None])
            misfit = solved[:, :, 0] @ self._deviations + np.linalg.slogdet(surveys)[1]
            log_weights.append(np.log(prior * self._error_weights) - misfit / 2)
            means.append(solved[:, :, 0] @ across)
            variances.append(within - np.sum(across * solved[:, :, 1:], axis=1))
        weights = np.exp(np.concatenate(log_weights) - np.max(log_weights))
        sds = np.sqrt(np.maximum(np.concatenate(variances), _LEAST_VARIANCE))
        return Mixture(weights / weights.sum(), np.concatenate(means), sds)
