"""The populations that a projection starts from, and the choice of their model."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints
from bycatch_risk.models.population.age_structured import AgeStructuredPopulation
from bycatch_risk.models.population.interface import Population, Precision
from bycatch_risk.models.population.life_history import (
    UNSELECTIVE,
    Composition,
    Equilibrium,
    LifeHistory,
    equilibrium_at,
    structured_yield,
)
from bycatch_risk.models.population.logistic import LogisticPopulation, logistic_yield


@dataclass(frozen=True)
class Stocks:
    """The starting state and parameters of a projection. Each array has an entry for each run."""

    abundance: Floats
    depletion: Floats  # N/K
    r: Floats  # the maximum growth rate
    mnpl: float
    loss: Floats | float = 0.0  # a further share of the stock that is lost each year
    life: LifeHistory | None = None  # with none, the model is logistic
    composition: Composition = UNSELECTIVE  # of the deaths. The logistic model ignores it

    @cached_property
    def capacity(self) -> Floats:
        return self.abundance / self.depletion

    @cached_property
    def _rate(self) -> Floats:
        """Return r, but at least 0 above K, where a negative rate would give endless growth."""
        return np.where(self.depletion > 1, np.maximum(self.r, 0), self.r)

    @cached_property
    def _start(self) -> Equilibrium | None:
        if not self.life:
            return None
        return equilibrium_at(self.life, self._rate, self.mnpl, self.depletion)

    def only(self, runs: slice | Ints) -> Self:
        """Return the stocks of these runs."""
        loss = self.loss[runs] if isinstance(self.loss, np.ndarray) else self.loss
        abundance, depletion = self.abundance[runs], self.depletion[runs]
        life = self.life and self.life.only(runs)
        return replace(
            self, abundance=abundance, depletion=depletion, r=self.r[runs], loss=loss, life=life
        )

    def population(self, precision: Precision = np.float64) -> Population:
        """Return the runs in their first year. With a life history, they are age-structured."""
        if self._start:
            return AgeStructuredPopulation(self._start, self.composition, self.loss, precision)
        return LogisticPopulation(self.depletion, self._rate, self.mnpl, self.loss, precision)

    def sustainable_yield(self) -> Floats:
        """Return the most deaths a year that each run can replace at an equilibrium (MSY)."""
        if self._start:
            return self.capacity * structured_yield(self._start, self.composition, self.loss)
        return self.capacity * logistic_yield(self.r, self.mnpl, self.loss)
