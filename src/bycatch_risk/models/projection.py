"""The stock model run forward under constant yearly deaths."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.production import shape_for

_GONE = 1e-12  # of K. A floor above zero keeps the logarithm finite
_ROUNDING = 1e-4  # a smaller fall is no decline
_HALVINGS = 13
PATHS_KEPT = 2000


@dataclass(frozen=True)
class Stocks:
    """Each array has an entry a run."""

    abundance: Floats
    depletion: Floats  # N/K
    r: Floats
    mnpl: float
    loss: Floats | float = 0.0  # a further share of the stock lost each year

    @property
    def capacity(self) -> Floats:
        return self.abundance / self.depletion


@dataclass(frozen=True)
class Projection:
    depletion: dict[int, Floats]  # after each horizon
    # The year from which a run stays at or above MNPL. Past the last horizon if it ends under.
    recovery: Floats
    paths: Floats  # (years + 1, the first few runs)


def _yearly_depletion(stocks: Stocks, deaths: Floats | float, years: int) -> Iterator[np.ndarray]:
    """In single precision, whose powers are five times as fast, and good to 0.001% here."""
    # Under a negative rate, a stock over K would explode.
    rate = np.where(stocks.depletion > 1, np.maximum(stocks.r, 0), stocks.r)
    depletion, rate, kept, taken = (
        np.asarray(values, np.float32)
        for values in (stocks.depletion, rate, 1 + rate - stocks.loss, deaths / stocks.capacity)
    )
    shape = shape_for(stocks.mnpl)
    for _ in range(years):
        crowding = depletion if shape == 1 else np.exp(shape * np.log(depletion))
        depletion = np.maximum(depletion * (kept - rate * crowding) - taken, _GONE)
        yield depletion


def _exact(depletion: Floats) -> Floats:
    return np.where(depletion > 2 * _GONE, depletion.astype(float), 0.0)


def depletion_after(stocks: Stocks, deaths: Floats | float, years: int) -> Floats:
    last = stocks.depletion
    for depletion in _yearly_depletion(stocks, deaths, years):
        last = depletion
    return _exact(last)


def project(stocks: Stocks, deaths: Floats | float, horizons: Collection[int]) -> Projection:
    at, paths = {}, [stocks.depletion[:PATHS_KEPT]]
    recovery = (stocks.depletion < stocks.mnpl).astype(np.int16)
    for year, depletion in enumerate(_yearly_depletion(stocks, deaths, max(horizons)), 1):
        recovery = np.maximum(recovery, (depletion < stocks.mnpl) * np.int16(year + 1))
        paths.append(depletion[:PATHS_KEPT].copy())
        if year in horizons:
            at[year] = _exact(depletion)
    return Projection(at, recovery.astype(float), np.array(paths))


def has_declined(stocks: Stocks, depletion: Floats) -> np.ndarray:
    return depletion < stocks.depletion * (1 - _ROUNDING)


def bearable_deaths(stocks: Stocks, level: float, years: int) -> Floats:
    """The most yearly deaths that leave each run at or above this share of K, by bisection.

    It is −1 where the run ends under that level even with none.
    """
    low = np.zeros_like(stocks.abundance)
    # No run can give more than its fastest growth, and all that it starts with.
    high = np.maximum(stocks.r, 0) * stocks.capacity + stocks.abundance / years
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        met = depletion_after(stocks, middle, years) >= level
        low, high = np.where(met, middle, low), np.where(met, high, middle)
    return np.where(depletion_after(stocks, 0.0, years) >= level, low, -1.0)


def growth_rate(stocks: Stocks, deaths: float) -> Floats:
    """Return each run's change in one year at these deaths, as a share of its abundance."""
    crowding = stocks.depletion ** shape_for(stocks.mnpl)
    return np.asarray(stocks.r * (1 - crowding) - stocks.loss - deaths / stocks.abundance)


def sustainable_yield(stocks: Stocks) -> Floats:
    """Return the most deaths a year that each run can replace at an equilibrium (MSY).

    Production is K d (r − loss − r d^z), which peaks where d^z = (1 − loss / r) / (z + 1).
    """
    shape, net = shape_for(stocks.mnpl), np.maximum(stocks.r - stocks.loss, 0)
    kept = np.divide(net, stocks.r, out=np.zeros_like(net), where=net > 0)
    peak = (kept / (shape + 1)) ** (1 / shape)
    return np.asarray(stocks.capacity * peak * net * shape / (shape + 1))
