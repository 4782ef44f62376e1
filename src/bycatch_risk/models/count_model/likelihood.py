"""The Laplace approximation to the model's marginal likelihood, and its gradient."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.special import digamma, gammaln

from bycatch_risk.models.arrays import Floats, Ints

_MOST_STEPS, _MOST_HALVINGS, _TOLERANCE = 100, 30, 1e-9
_HIGHEST_PREDICTOR = 50.0  # keeps the exponential finite while the optimiser explores


class NoConvergenceError(Exception):
    """The likelihood has no single maximum that can be found."""


@dataclass(frozen=True)
class Sample:
    """The observed trips. A row may stand for several trips that are alike."""

    deaths: Floats
    effort: Floats
    design: Floats  # (rows, fixed terms), with the intercept first
    levels: Ints  # (rows, random factors), numbered from 0 within each factor
    trips: Floats  # how many each row stands for

    @cached_property
    def sizes(self) -> Ints:
        """Return the number of levels of each random factor."""
        return np.asarray(self.levels.max(axis=0, initial=-1) + 1)

    @cached_property
    def starts(self) -> Ints:
        """Return the index of each factor's first level among all levels, largest factor first."""
        order = np.argsort(-self.sizes, kind="stable")
        starts = np.zeros_like(self.sizes)
        starts[order] = np.cumsum(self.sizes[order]) - self.sizes[order]
        return starts

    @cached_property
    def factor_of_level(self) -> Ints:
        """Return the index of the random factor to which each level belongs."""
        order = np.argsort(self.starts)
        return np.repeat(order, self.sizes[order])

    def random_design(self, sds: Floats) -> sparse.csr_array:
        """Return the matrix that turns the standardised intercepts v into each row's effect."""
        rows, factors = self.levels.shape
        entries = np.tile(sds, rows), (self.levels + self.starts).ravel()
        shape = rows, int(self.sizes.sum())
        return sparse.csr_array((*entries, np.arange(rows + 1) * factors), shape=shape)

    def merged(self) -> "Sample":
        """Return the same trips, with one row for all that are alike."""
        table = np.column_stack([self.deaths, self.effort, self.design, self.levels])
        _, first, row = np.unique(table, axis=0, return_index=True, return_inverse=True)
        columns = self.deaths[first], self.effort[first], self.design[first], self.levels[first]
        return Sample(*columns, np.bincount(row.ravel(), self.trips).astype(float))


class Curvature:
    """The matrix A'WA + diag(precision), whose leading block is diagonal.

    That block belongs to the largest random factor. It is eliminated first, so that thousands of
    vessels cost little more than a few.
    """

    def __init__(
        self, design: sparse.csr_array, weights: Floats, precision: Floats, leading: int
    ) -> None:
        weighted = design.copy()
        weighted.data *= np.repeat(weights, np.diff(design.indptr))
        whole = design.T @ weighted
        self._diagonal = whole.diagonal()[:leading] + precision[:leading]
        trailing = whole[:, leading:].toarray()
        self._gain = trailing[:leading] / self._diagonal[:, None]
        rest = trailing[leading:] + np.diag(precision[leading:]) - trailing[:leading].T @ self._gain
        self._rest_inverse = np.linalg.inv(rest)
        self.log_determinant = float(np.log(self._diagonal).sum() + np.linalg.slogdet(rest)[1])

    def solve(self, vectors: Floats) -> Floats:
        """Return the inverse times one vector, or times each column of a matrix."""
        first, rest = np.split(vectors, [len(self._diagonal)])
        solved = self._rest_inverse @ (rest - self._gain.T @ first)
        return np.concatenate([(first.T / self._diagonal).T - self._gain @ solved, solved])

    def inverse_at(self, rows: Ints, columns: Ints) -> Floats:
        """Return these entries of the inverse. In the leading block, each is on the diagonal."""
        leading, coupling = len(self._diagonal), self._gain @ self._rest_inverse
        rows, columns = np.minimum(rows, columns), np.maximum(rows, columns)
        if columns[0] < leading:
            return np.asarray((1 / self._diagonal + (coupling * self._gain).sum(axis=1))[rows])
        return np.asarray(np.vstack([-coupling, self._rest_inverse])[rows, columns - leading])


@dataclass(frozen=True)
class Mode:
    """The coefficients that maximise the penalised likelihood, and the fit at that point."""

    coefficients: Floats
    means: Floats
    curvature: Curvature
    log_marginal: float  # the likelihood with those coefficients integrated out


def _score(sample: Sample, means: Floats, theta: float) -> Floats:
    return sample.trips * theta * (sample.deaths - means) / (means + theta)


def _weights(sample: Sample, means: Floats, theta: float) -> Floats:
    return sample.trips * theta * means * (sample.deaths + theta) / (means + theta) ** 2


def log_density(deaths: Floats | float, means: Floats, theta: float) -> Floats:
    """Return the logarithm of the negative binomial probability of these deaths."""
    constant = gammaln(deaths + theta) - gammaln(theta) - gammaln(deaths + 1)
    return np.asarray(
        constant + deaths * np.log(means / (means + theta)) - theta * np.log1p(means / theta)
    )


def find_mode(
    sample: Sample,
    design: sparse.csr_array,
    precision: Floats,
    offset: Floats,
    theta: float,
    start: Floats,
) -> Mode:
    """Return the mode by Newton steps, each of which is halved until it is an improvement."""

    def at(coefficients: Floats) -> tuple[Floats, float]:
        predictor = np.clip(offset + design @ coefficients, -_HIGHEST_PREDICTOR, _HIGHEST_PREDICTOR)
        means = np.exp(predictor)
        fit = sample.deaths * predictor - (sample.deaths + theta) * np.log1p(means / theta)
        return means, float(sample.trips @ fit - precision @ coefficients**2 / 2)

    coefficients, leading = start, int(sample.sizes.max(initial=0))
    means, value = at(coefficients)
    for _ in range(_MOST_STEPS):
        curvature = Curvature(design, _weights(sample, means, theta), precision, leading)
        step = curvature.solve(design.T @ _score(sample, means, theta) - precision * coefficients)
        if np.abs(step).max(initial=0) < _TOLERANCE:
            fit = sample.trips @ log_density(sample.deaths, means, theta)
            penalty = precision @ coefficients**2 + curvature.log_determinant
            return Mode(coefficients, means, curvature, float(fit - penalty / 2))
        for _ in range(_MOST_HALVINGS):
            means, improved = at(coefficients + step)
            if improved >= value - _TOLERANCE * (1 + abs(value)):
                break
            step = step / 2
        coefficients, value = coefficients + step, improved
    raise NoConvergenceError


def split_parameters(sample: Sample, parameters: Floats) -> tuple[Floats, float, Floats]:
    """Return β, θ and each σ from the vector (β, ln θ, σ)."""
    count = sample.design.shape[1]
    return parameters[:count], float(np.exp(parameters[count])), parameters[count + 1 :]


def laplace(sample: Sample, parameters: Floats, start: Floats) -> tuple[Mode, Floats]:
    """Return the mode of the random intercepts, and the gradient of the log marginal likelihood.

    The log determinant changes with each row's weight, and so with the mode. `shift` carries that
    indirect effect, by the implicit function theorem.
    """
    beta, theta, sds = split_parameters(sample, parameters)
    design, places = sample.random_design(sds), (sample.levels + sample.starts).T
    offset = np.log(sample.effort) + sample.design @ beta
    mode = find_mode(sample, design, np.ones(len(start)), offset, theta, start)
    deaths, means = sample.deaths, mode.means
    score, weights = _score(sample, means, theta), _weights(sample, means, theta)

    covariances = np.zeros(places.shape)  # of each row's effect with each of its own levels
    for factor, rows in enumerate(places):
        for sd, columns in zip(sds, places, strict=True):
            covariances[factor] += sd * mode.curvature.inverse_at(rows, columns)
    leverage = weights * (sds @ covariances)
    by_predictor = -leverage * (theta - means) / (theta + means) / 2
    shift = mode.curvature.solve(design.T @ by_predictor)
    row_shift = design @ shift
    by_predictor += score - weights * row_shift

    direct = digamma(deaths + theta) - digamma(theta) - np.log1p(means / theta)
    by_theta = theta * sample.trips * direct - score * (1 - row_shift * means / (means + theta))
    by_theta -= leverage * (1 + theta / (deaths + theta) - 2 * theta / (means + theta)) / 2
    by_sd = mode.coefficients[places] @ by_predictor + shift[places] @ score - covariances @ weights
    return mode, np.concatenate([sample.design.T @ by_predictor, [by_theta.sum()], by_sd])
