"""Maximises the marginal likelihood, and checks the fitted model against the observed counts."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.count_model.likelihood import (
    Mode,
    NoConvergenceError,
    Sample,
    laplace,
    log_density,
    split_parameters,
)

HIGHEST_THETA = 1e4  # at which the counts are Poisson
_LOWEST_THETA, _HIGHEST_SD = 1e-4, 10.0
_STEP = 1e-4  # of the finite differences
_FLAT = 1e-2  # a curvature under which the data say nothing of θ or of a σ
_LARGEST_ERROR = 20.0  # of a log rate ratio. A larger one means that it has no finite estimate
_CLASSES = (0, 1, 2, 3, 5)  # the fewest deaths in each class of trips
_SIMULATIONS = 4000


@dataclass(frozen=True)
class Fit:
    """A fitted model, whose `parameters` are (β, ln θ, σ).

    `slopes` holds the derivatives of the random intercepts σv with respect to the parameters.
    """

    sample: Sample
    parameters: Floats
    covariance: Floats
    slopes: Floats
    mode: Mode

    @property
    def coefficients(self) -> Floats:
        return split_parameters(self.sample, self.parameters)[0]

    @property
    def standard_errors(self) -> Floats:
        return np.sqrt(np.diag(self.covariance))[: len(self.coefficients)]

    @property
    def theta(self) -> float:
        return split_parameters(self.sample, self.parameters)[1]

    @property
    def sds(self) -> Floats:
        return split_parameters(self.sample, self.parameters)[2]


def fit_counts(sample: Sample) -> Fit:
    """Return the maximum likelihood fit, or raise NoConvergenceError."""
    sample = sample.merged()
    terms, factors = sample.design.shape[1], len(sample.sizes)
    if np.linalg.matrix_rank(sample.design) < terms or not sample.deaths.any():
        raise NoConvergenceError
    # The optimiser and the finite differences need each coefficient on a scale of about 1.
    units = np.ones(terms + 1 + factors)
    units[1:terms] = 1 / np.ptp(sample.design[:, 1:], axis=0)
    intercepts = np.zeros(sample.sizes.sum())

    def loss(scaled: Floats) -> tuple[float, Floats]:
        nonlocal intercepts
        mode, gradient = laplace(sample, scaled * units, intercepts)
        intercepts = mode.coefficients
        return -mode.log_marginal, -gradient * units

    rate = (sample.trips @ sample.deaths) / (sample.trips @ sample.effort)
    start = np.concatenate([[np.log(rate)], np.zeros(terms), np.full(factors, 0.5)])
    bounds: list[tuple[float | None, float | None]] = [(None, None)] * terms
    bounds += [(np.log(_LOWEST_THETA), np.log(HIGHEST_THETA))]
    # The likelihood is even in σ, so a bound at zero would trap the search at a stationary point.
    bounds += [(-_HIGHEST_SD, _HIGHEST_SD)] * factors
    found = minimize(
        loss, start, jac=True, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-12}
    )
    parameters = found.x * units
    parameters[terms + 1 :] = np.abs(parameters[terms + 1 :])
    return _with_errors(sample, parameters, units)


def _with_errors(sample: Sample, parameters: Floats, units: Floats) -> Fit:
    terms = sample.design.shape[1]
    mode, gradient = laplace(sample, parameters, np.zeros(sample.sizes.sum()))

    def at(changed: Floats) -> Floats:
        moved, slope = laplace(sample, changed, mode.coefficients)
        sds = split_parameters(sample, changed)[2]
        return np.concatenate([slope, sds[sample.factor_of_level] * moved.coefficients])

    steps = np.diag(_STEP * units)
    changes = np.array([at(parameters + step) - at(parameters - step) for step in steps])
    derivatives = changes.T / (2 * _STEP * units)
    hessian = -(derivatives[: len(units)] + derivatives[: len(units)].T) / 2
    is_free = (np.arange(len(units)) < terms) | (np.diag(hessian) > _FLAT)
    free, covariance = np.ix_(is_free, is_free), np.zeros_like(hessian)
    if np.linalg.eigvalsh(hessian[free]).min() <= 0:
        raise NoConvergenceError
    covariance[free] = np.linalg.inv(hessian[free])
    errors = (np.sqrt(np.diag(covariance)) / units)[1:terms]
    if gradient @ covariance @ gradient > _FLAT or errors.max(initial=0) > _LARGEST_ERROR:
        raise NoConvergenceError
    return Fit(sample, parameters, covariance, derivatives[len(units) :], mode)


class CountClass(NamedTuple):
    """The trips with at least `fewest` deaths, and fewer than those of the next class."""

    fewest: int
    observed: float
    expected: float
    low: float  # of 95% of the simulations
    high: float
    tail: float  # the share of the simulations that were as far out, on the observed side


def check_counts(fit: Fit, rng: np.random.Generator) -> list[CountClass]:
    """Return the observed number of trips in each class, beside the numbers that the model gives.

    That number is a sum of unequal Bernoulli trials, so it is simulated as the binomial that has
    the same mean and variance.
    """
    sample, checked = fit.sample, []
    exact = np.exp([log_density(count, fit.mode.means, fit.theta) for count in range(_CLASSES[-1])])
    chances = np.add.reduceat(np.vstack([exact, 1 - exact.sum(axis=0)]).clip(1e-12), _CLASSES)
    classes = np.searchsorted(_CLASSES, sample.deaths.round(), "right") - 1
    for index, fewest in enumerate(_CLASSES):
        observed = float(sample.trips[classes == index].sum())
        expected = float(sample.trips @ chances[index])
        trials = int(np.ceil(expected**2 / (sample.trips @ chances[index] ** 2)))
        simulated = rng.binomial(trials, min(expected / trials, 1), _SIMULATIONS)
        low, high = np.quantile(simulated, [0.025, 0.975], method="nearest")
        tail = min(float(np.mean(simulated <= observed)), float(np.mean(simulated >= observed)))
        checked.append(CountClass(fewest, observed, expected, float(low), float(high), tail))
    return checked
