"""Summaries of random draws, each with its Monte Carlo standard error."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bycatch_risk.models.arrays import Bools, Floats

_FINEST = 1e-3  # of a search, as a share of its answer


class Estimate(NamedTuple):
    """A value with its Monte Carlo standard error."""

    value: float
    error: float = 0.0


def batch_sizes(total: int, most: int) -> Iterator[int]:
    """Yield the sizes of batches that add up to `total`, with none larger than `most`."""
    for start in range(0, total, most):
        yield min(most, total - start)


def mean(draws: Floats) -> Estimate:
    """Return the mean of independent draws, with its standard error."""
    return Estimate(float(draws.mean()), float(draws.std() / math.sqrt(len(draws))))


def sd(draws: Floats) -> Estimate:
    """Return the sample SD of the draws, with its standard error by the delta method."""
    spread = float(draws.std(ddof=1))
    if not spread:
        return Estimate(0.0)
    return Estimate(spread, mean((draws - draws.mean()) ** 2).error / (2 * spread))


def cv(draws: Floats) -> Estimate:
    """Return the CV of the draws, with its standard error. It is 0 if their mean is 0."""
    centre, spread = float(draws.mean()), float(draws.std(ddof=1))
    if not centre or not spread:
        return Estimate(0.0)
    deviations = draws - centre
    influence = deviations**2 / (2 * spread * centre) - deviations * spread / centre**2
    return Estimate(spread / centre, mean(influence).error)


def share(count: float, total: float) -> Estimate:
    """Return a proportion with its binomial standard error."""
    # Half an event is added for the error alone, so that 0 of n does not look exact.
    smoothed = (count + 0.5) / (total + 1)
    return Estimate(count / total, math.sqrt(smoothed * (1 - smoothed) / total))


def probability(events: Bools) -> Estimate:
    """Return the proportion of the draws in which an event occurs, with its standard error."""
    return share(float(np.count_nonzero(events)), len(events))


def _from_neighbours(values: Floats) -> Estimate:
    return Estimate(float(values[1]), float(values[2] - values[0]) / 4)


def _neighbours(level: float, level_error: float) -> Floats:
    return np.clip(level + 2 * level_error * np.array([-1.0, 0.0, 1.0]), 0, 1)


def quantile(draws: Floats, level: float) -> Estimate:
    """Return a quantile of the draws, with its standard error.

    The error is a quarter of the distribution-free 95% interval between order statistics.
    """
    level_error = math.sqrt(level * (1 - level) / len(draws))
    return _from_neighbours(np.quantile(draws, _neighbours(level, level_error)))


def yearly_bands(paths: ArrayLike, levels: dict[str, float]) -> dict[str, Floats]:
    """Return each named quantile in every year, from trajectories of the shape (years, runs)."""
    return dict(
        zip(levels, np.quantile(np.asarray(paths), list(levels.values()), axis=1), strict=True)
    )


def _quantile_curve(draws: Floats, weights: Floats) -> tuple[Floats, Floats]:
    order = np.argsort(draws)
    sorted_weights = weights[order]
    return (np.cumsum(sorted_weights) - sorted_weights / 2) / sorted_weights.sum(), draws[order]


def weighted_quantiles(draws: Floats, weights: Floats, levels: ArrayLike) -> Floats:
    """Return quantiles of weighted draws by linear interpolation, with no standard errors."""
    return np.asarray(np.interp(np.asarray(levels, float), *_quantile_curve(draws, weights)))


def weighted_mean(draws: Floats | Bools, weights: Floats) -> Estimate:
    """Return the mean and its standard error, for importance weights that sum to 1."""
    centre = float(np.sum(weights * draws))
    return Estimate(centre, math.sqrt(np.sum((weights * (draws - centre)) ** 2)))


def weighted_probability(events: Bools, weights: Floats) -> Estimate:
    """Return an event's probability under importance weights that sum to 1, with its error.

    The error is never zero, even if the event occurs in no draw or in every draw.
    """
    value, error = weighted_mean(events, weights)
    return Estimate(min(value, 1.0), max(error, share(0, effective_size(weights)).error))


def weighted_quantile(draws: Floats, weights: Floats, level: float) -> Estimate:
    """Return a quantile and its standard error, for importance weights that sum to 1."""
    curve = _quantile_curve(draws, weights)
    below = draws <= np.interp(level, *curve)
    levels = _neighbours(level, weighted_mean(below, weights).error)
    return _from_neighbours(np.interp(levels, *curve))


def effective_size(weights: Floats) -> float:
    """Return Kish's effective sample size, (Σ w)² / Σ w²."""
    total = float(weights.sum())
    return total**2 / float(np.sum(weights**2)) if total else 0.0


def largest_passing(
    chance_at: Callable[[float], float], target: float, high: float, runs: int
) -> Estimate:
    """Return the x, up to `high`, at which a simulated probability falls through `target`.

    `chance_at` must reuse its random numbers, and must meet the target at 0 but not at `high`.
    Bisection stops once the probabilities at the two ends differ by no more than their Monte Carlo
    error allows. The result's error is the probability's error divided by the slope.
    """
    chance_error = math.sqrt(target * (1 - target) / runs)
    low, floor = 0.0, high * 1e-7
    at_low, at_high = chance_at(low), chance_at(high)
    slope = (at_low - at_high) / high
    while at_low - at_high > 2 * chance_error:
        if high - low < max(_FINEST * high, floor):  # the probability jumps here
            return Estimate(low, high - low)
        if at_low - at_high > 8 * chance_error:
            slope = (at_low - at_high) / (high - low)
        middle = (low + high) / 2 if low else high / 4
        if (probability := chance_at(middle)) >= target:
            low, at_low = middle, probability
        else:
            high, at_high = middle, probability
    crossing = low + (high - low) * (at_low - target) / (at_low - at_high)
    return Estimate(crossing, chance_error / slope)


def probability_above(draws: Floats, others: Floats | float) -> float:
    """Return the probability that a draw exceeds an independent one of `others`, over all pairs."""
    return float(1 - np.mean(np.searchsorted(np.sort(draws), others, "right")) / len(draws))
