"""The populations that a projection starts from, and the choice of their model."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints
from bycatch_risk.models.population.interface import Population, Precision
from bycatch_risk.models.population.logistic import LogisticPopulation, logistic_yield


@dataclass(frozen=True)
class Stocks:
    """Each array has an entry for each run."""

    abundance: Floats
    depletion: Floats  # N/K
    r: Floats  # the maximum growth rate
    mnpl: float
    loss: Floats | float = 0.0  # a further share of the stock that is lost each year

    @cached_property
    def capacity(self) -> Floats:
        return self.abundance / self.depletion

    @cached_property
    def _rate(self) -> Floats:
        """Under a negative rate, a stock over K would grow without end."""
        return np.where(self.depletion > 1, np.maximum(self.r, 0), self.r)

    def only(self, runs: slice | Ints) -> Self:
        loss = self.loss[runs] if isinstance(self.loss, np.ndarray) else self.loss
        abundance, depletion = self.abundance[runs], self.depletion[runs]
        return replace(self, abundance=abundance, depletion=depletion, r=self.r[runs], loss=loss)

    def population(self, precision: Precision = np.float64) -> Population:
        """Return the runs in their first year."""
        return LogisticPopulation(self.depletion, self._rate, self.mnpl, self.loss, precision)

    def sustainable_yield(self) -> Floats:
        """Return the most deaths a year that each run can replace at an equilibrium (MSY)."""
        return self.capacity * logistic_yield(self.r, self.mnpl, self.loss)
