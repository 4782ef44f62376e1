"""Uncertain quantities as distributions that can be drawn from, and used as priors."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import log_sd

_EDGE = 1e-12
EVEN_SHARES = (np.arange(2000) + 0.5) / 2000  # probabilities, whose quantiles serve as draws


def _normal_quantile(shares: Floats) -> Floats:
    # scipy's ndtri is quicker, but importing it takes as long as a million of these.
    inside = np.clip(shares, _EDGE, 1 - _EDGE)
    scores = map(NormalDist().inv_cdf, inside.ravel().tolist())
    return np.fromiter(scores, float, inside.size).reshape(inside.shape)


def _normal_share(score: float) -> float:
    return math.erfc(-score / math.sqrt(2)) / 2


class Distribution(ABC):
    """A distribution that is defined by its quantile function."""

    @abstractmethod
    def quantile(self, shares: Floats) -> Floats:
        """Return the values at these cumulative probabilities."""

    def draw(self, rng: np.random.Generator, size: int) -> Floats:
        """Draw `size` independent values."""
        return self.quantile(rng.random(size))

    def at(self, share: float) -> float:
        """Return the value at one cumulative probability."""
        return float(self.quantile(np.array([share]))[0])

    @cached_property
    def mean(self) -> float:
        """Return the mean, which by default is the average of 20,000 evenly spaced quantiles."""
        points = 20_000
        return float(self.quantile((np.arange(points) + 0.5) / points).mean())

    @cached_property
    def span(self) -> tuple[float, float]:
        """Return the lowest and the highest value that can be drawn in practice."""
        return self.at(0), self.at(1)

    @property
    def is_fixed(self) -> bool:
        return self.span[0] == self.span[1]

    def log_density(self, values: Floats) -> Floats:
        """Return the log density up to a constant, or −∞ outside the span.

        By default it is found by differentiating the quantile function numerically.
        """
        shares = np.linspace(0, 1, 2001)
        edges = self.quantile(shares)
        widths = np.maximum(np.diff(edges), _EDGE * (edges[-1] - edges[0]))
        bins = np.clip(np.searchsorted(edges, values) - 1, 0, len(widths) - 1)
        return self._within_span(values, -np.log(widths[bins]))

    def _within_span(self, values: Floats, density: Floats | float) -> Floats:
        return np.where((values >= self.span[0]) & (values <= self.span[1]), density, -np.inf)


@dataclass(frozen=True)
class Fixed(Distribution):
    value: float

    def quantile(self, shares: Floats) -> Floats:
        return np.full(np.shape(shares), float(self.value))

    def draw(self, rng: np.random.Generator, size: int) -> Floats:
        return np.full(size, float(self.value))

    @cached_property
    def mean(self) -> float:
        return float(self.value)


@dataclass(frozen=True)
class Uniform(Distribution):
    low: float
    high: float

    def quantile(self, shares: Floats) -> Floats:
        return self.low + shares * (self.high - self.low)

    def log_density(self, values: Floats) -> Floats:
        return self._within_span(values, 0.0)


@dataclass(frozen=True)
class LogUniform(Distribution):
    low: float
    high: float

    def quantile(self, shares: Floats) -> Floats:
        return np.asarray(self.low * (self.high / self.low) ** shares)

    def log_density(self, values: Floats) -> Floats:
        return self._within_span(values, -np.log(values))


@dataclass(frozen=True)
class Normal(Distribution):
    """A normal distribution, truncated to `low` and `high`."""

    centre: float
    sd: float
    low: float = -math.inf
    high: float = math.inf

    def quantile(self, shares: Floats) -> Floats:
        first, last = (
            _normal_share((end - self.centre) / self.sd) for end in (self.low, self.high)
        )
        scores = _normal_quantile(first + shares * (last - first))
        return np.clip(self.centre + self.sd * scores, self.low, self.high)

    def log_density(self, values: Floats) -> Floats:
        return self._within_span(values, -(((values - self.centre) / self.sd) ** 2) / 2)


@dataclass(frozen=True)
class Lognormal(Distribution):
    """A lognormal with this arithmetic mean and CV, before its truncation to `low` and `high`."""

    centre: float
    cv: float
    low: float = 0
    high: float = math.inf

    @cached_property
    def _logarithm(self) -> Normal:
        spread = float(log_sd(self.cv))
        low = math.log(self.low) if self.low > 0 else -math.inf
        return Normal(math.log(self.centre) - spread**2 / 2, spread, low, math.log(self.high))

    def quantile(self, shares: Floats) -> Floats:
        return np.exp(self._logarithm.quantile(shares))

    def log_density(self, values: Floats) -> Floats:
        return self._logarithm.log_density(np.log(values)) - np.log(values)


@dataclass(frozen=True)
class Beta(Distribution):
    centre: float
    sd: float

    @property
    def _shapes(self) -> tuple[float, float]:
        size = self.centre * (1 - self.centre) / self.sd**2 - 1
        return self.centre * size, (1 - self.centre) * size

    def quantile(self, shares: Floats) -> Floats:
        from scipy.special import betaincinv

        return np.asarray(betaincinv(*self._shapes, shares))

    def draw(self, rng: np.random.Generator, size: int) -> Floats:
        return rng.beta(*self._shapes, size)

    @cached_property
    def mean(self) -> float:
        return self.centre


@dataclass(frozen=True, eq=False)
class Tabulated(Distribution):
    """Printed quantiles, joined and extended by straight lines on a normal probability plot."""

    shares: Floats
    values: Floats
    low: float = -math.inf
    high: float = math.inf

    def quantile(self, shares: Floats) -> Floats:
        if self.shares[0] == 0 or self.shares[-1] == 1:
            # A stated end has no normal score, so the lines are drawn on the plain scale.
            knots, wanted = self.shares, shares
        else:
            knots, wanted = _normal_quantile(self.shares), _normal_quantile(shares)
        piece = np.clip(np.searchsorted(knots, wanted) - 1, 0, len(knots) - 2)
        slopes = np.diff(self.values) / np.diff(knots)
        values = self.values[piece] + slopes[piece] * (wanted - knots[piece])
        return np.asarray(np.clip(values, self.low, self.high))


@dataclass(frozen=True, eq=False)
class Empirical(Distribution):
    """The draws of an earlier stage."""

    values: Floats

    @cached_property
    def _sorted(self) -> Floats:
        return np.sort(self.values)

    def quantile(self, shares: Floats) -> Floats:
        count = len(self.values)
        return np.asarray(np.interp(shares * (count - 1), np.arange(count), self._sorted))

    @cached_property
    def mean(self) -> float:
        return float(self.values.mean())
