"""A population run forward under constant annual mortality."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.population.interface import Population, exact, in_precision
from bycatch_risk.models.population.stocks import Stocks

_ROUNDING = 1e-4  # a smaller fall is no decline
_HALVINGS = 13
_NUDGE, _YEARS_TO_SETTLE = 0.01, 300
PATHS_KEPT = 2000
FEWEST_UNDER = 0.05  # of the runs, for their years to recover to mean something


class Recovery:
    """Finds the year from which each run stays at or above MNPL: 0 if it never was under it."""

    def __init__(self, start: Floats, mnpl: float) -> None:
        self._mnpl, self._year = mnpl, 0
        self.years = (start < mnpl).astype(np.int16)  # past the last year, if a run ends under

    def record(self, depletion: Floats) -> None:
        """Update the years of recovery with the next year's depletion."""
        self._year += 1
        np.maximum(self.years, (depletion < self._mnpl) * np.int16(self._year + 1), out=self.years)


def median_recovery(stocks: Stocks, years: Floats, horizon: int) -> Estimate | None:
    """Return the median years to recover, among the runs that start under MNPL.

    It is 0 if few runs start there, and None if the median run does not recover within the horizon.
    """
    under = stocks.depletion < stocks.mnpl
    if under.mean() < FEWEST_UNDER:
        return Estimate(0.0)
    median, error = monte_carlo.quantile(years[under], 0.5)
    return Estimate(median, max(error, 0.3)) if median <= horizon else None


@dataclass(frozen=True)
class Projection:
    depletion: dict[int, Floats]  # after each horizon
    recovery: Floats
    paths: Floats  # (years + 1, the first few runs)
    adult_females: dict[int, Floats]  # their depletion, if the model has ages and sexes
    ran_short: Bools | None


def _year_by_year(stocks: Stocks, deaths: Floats | float, years: int) -> Iterator[Population]:
    """Yield the population after each year.

    Single precision is several times as fast as double, and is accurate to 0.001% here.
    """
    population = stocks.population(np.float32)
    taken = in_precision(deaths / stocks.capacity, np.float32)
    for _ in range(years):
        population.step(taken)
        yield population


def depletion_after(stocks: Stocks, deaths: Floats | float, years: int) -> Floats:
    """Return each run's N/K after this many years of constant annual deaths."""
    last = stocks.depletion
    for population in _year_by_year(stocks, deaths, years):
        last = population.depletion
    return exact(last)


def project(stocks: Stocks, deaths: Floats | float, horizons: Collection[int]) -> Projection:
    """Project constant annual deaths, and record each run's N/K at each horizon, in years."""
    at, females, paths = {}, {}, [stocks.depletion[:PATHS_KEPT]]
    recovery = Recovery(stocks.depletion, stocks.mnpl)
    for year, population in enumerate(_year_by_year(stocks, deaths, max(horizons)), 1):
        recovery.record(population.depletion)
        paths.append(population.depletion[:PATHS_KEPT].copy())
        if year in horizons:
            at[year] = exact(population.depletion)
            if (adults := population.adult_females) is not None:
                females[year] = exact(adults)
    years = recovery.years.astype(float)
    return Projection(at, years, np.array(paths), females, population.ran_short)


def has_declined(stocks: Stocks, depletion: Floats) -> np.ndarray:
    """Return whether each run's N/K is below its starting value by more than rounding error."""
    return depletion < stocks.depletion * (1 - _ROUNDING)


def highest_mortality(stocks: Stocks, level: float, years: int) -> Floats:
    """Return the highest annual deaths that leave each run at or above `level` after `years`.

    `level` is a share of K. The result is found by bisection, and is −1 for a run that ends under
    that level even with no deaths.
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
    population = stocks.population()
    population.step(deaths / stocks.capacity)
    return population.depletion / stocks.depletion - 1


def oscillates(stocks: Stocks) -> Bools:
    """Return whether each run swings around K without settling, even with no mortality."""
    nudged = replace(stocks, depletion=np.full_like(stocks.depletion, 1 - _NUDGE), loss=0.0)
    path = np.array([each.depletion for each in _year_by_year(nudged, 0.0, _YEARS_TO_SETTLE)])
    return np.asarray(np.ptp(path[-_YEARS_TO_SETTLE // 4 :], axis=0) > _NUDGE) & (stocks.r > 0)
