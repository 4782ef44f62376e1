"""The age- and sex-structured model of Punt (1999).

Each year has removals, survival, ageing and then births. With a selectivity v for each class,

    E = min(deaths / Σ v N, 0.99),    N'[sex, age + 1] = N[sex, age] (1 − E v) S

Abundance and K count the animals aged 1 and over, and calves are not killed. Males never limit
breeding, and orphans survive. Adults of all ages are alike, so each sex has one class of them.
"""

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.population.interface import (
    GONE,
    Population,
    Precision,
    crowding,
    in_precision,
)
from bycatch_risk.models.population.life_history import HIGHEST_RATE, Composition, Equilibrium

_NONE_LEFT = 1e-30
_STILL_PRESENT = 0.1  # of its starting size. Under it, too few animals means dying out


class AgeStructuredPopulation(Population):
    def __init__(
        self,
        start: Equilibrium,
        composition: Composition,
        loss: Floats | float,
        precision: Precision,
    ) -> None:
        def held(values: Floats) -> Floats:
            return in_precision(values, precision)

        life = start.life
        ages = np.arange(1, np.ceil(life.first_birth.max()) + 1)[:, None]
        immature = np.clip(life.first_birth - ages, 0, 1)  # (ages, runs), ending in zeros
        before = np.vstack([np.ones_like(life.first_birth), immature[:-1]])
        staying = np.divide(immature, before, out=np.zeros_like(before), where=before > 0)
        self._youngest_adult = int(np.floor(life.first_birth.min())) - 1  # as a row
        self._maturing = held(1 - staying[self._youngest_adult :, None])

        by_age = start.newborns * life.calf_survival / 2 * start.survival ** (ages - 1) * immature
        self._by_age = held(np.repeat(by_age[:, None], 2, axis=1))  # (ages, sexes, runs)
        self._spare = np.empty_like(self._by_age)
        self._classes = held(np.array([[start.juveniles] * 2, [start.adults] * 2]))
        self._newborns = held(start.newborns)
        self.depletion = self._classes.sum(axis=(0, 1))

        self._risks = held(start.selectivity(composition))
        self._survival, self._yearlings = (
            held(life.survival * (1 - loss)),
            held(life.calf_survival / 2),
        )
        self._when_rare, self._shape = held(start.births_when_rare), held(start.shape)
        self._reach = held(start.births_when_rare - start.births_at_capacity)
        self._at_capacity, self._small = start.adults_at_capacity, _STILL_PRESENT * self.depletion
        self._ran_short = np.zeros(len(self.depletion), bool)

    def step(self, deaths: Floats | float) -> None:
        exposed = np.maximum((self._risks * self._classes).sum(axis=(0, 1)), _NONE_LEFT)
        most = HIGHEST_RATE * exposed
        self._ran_short |= (deaths > most) & (self.depletion > self._small)
        kept = self._survival * (1 - np.minimum(deaths, most) / exposed * self._risks)

        aged = self._spare
        aged[0] = self._newborns * self._yearlings
        np.multiply(self._by_age[:-1], kept[0], out=aged[1:])
        maturing = aged[self._youngest_adult :] * self._maturing
        aged[self._youngest_adult :] -= maturing
        self._by_age, self._spare = aged, self._by_age
        aged.sum(axis=0, out=self._classes[0])
        self._classes[1] *= kept[1]
        self._classes[1] += maturing.sum(axis=0)

        self.depletion = np.maximum(self._classes.sum(axis=(0, 1)), GONE)
        births = self._when_rare - self._reach * crowding(self.depletion, self._shape)
        self._newborns = self._classes[1, 0] * np.maximum(births, 0)

    @property
    def adult_females(self) -> Floats:
        return np.asarray(self._classes[1, 0] / self._at_capacity)

    @property
    def ran_short(self) -> Bools:
        return self._ran_short
