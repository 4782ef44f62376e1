"""The equilibria of the age- and sex-structured model of Punt (1999).

S0 is first-year survival, S later survival, p the age at first birth, and λ = 1 + r. If each sex
starts with half a newborn, F is the number of breeding females that follow from them. Then

    b0 = 1 / F,    bmax = λ / F(S / λ),    b = b0 + (bmax − b0) (1 − D^z)

are the births per female at K, when rare, and at a depletion D. At an equilibrium b F = 1.
An age p between two whole years means that a share of the animals breeds in the earlier year.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from bycatch_risk.models.arrays import Floats, Ints

HIGHEST_RATE = 0.99  # the share of a class that can be killed in one year
_HALVINGS = 32
_SLOWEST = 1e-4  # with no growth every z gives the same dynamics, so z is solved at this rate
_RATES_TRIED, _REFINEMENTS = np.geomspace(1e-5, HIGHEST_RATE, 30), 12


@dataclass(frozen=True)
class Composition:
    """The shares of the dead animals that are female, and that are adult.

    The two are independent. With no adult share, the ages die in proportion to their numbers.
    """

    female: float = 0.5
    adult: float | None = None


UNSELECTIVE = Composition()


@dataclass(frozen=True)
class LifeHistory:
    """Each array has an entry for each run. Survival is that without human-caused mortality."""

    calf_survival: Floats
    survival: Floats
    first_birth: Floats

    def only(self, runs: slice | Ints) -> Self:
        """Return the life histories of these runs."""
        return replace(self, **{name: values[runs] for name, values in vars(self).items()})

    def per_newborn(self, of_juveniles: Floats, of_adults: Floats) -> tuple[Floats, Floats]:
        """Return the juveniles and the adults of one sex, under these two annual survivals."""
        age = np.floor(self.first_birth)
        late = self.first_birth - age  # the share that does not yet breed at that age
        yearlings, reaching = self.calf_survival / 2, of_juveniles ** (age - 1)
        juveniles = yearlings * ((1 - reaching) / (1 - of_juveniles) + late * reaching)
        return juveniles, yearlings * reaching * (1 - late + late * of_juveniles) / (1 - of_adults)

    def births_to_replace(self, survival: Floats) -> Floats:
        """Return the births per female that keep the population steady at this survival."""
        return 1 / np.maximum(self.per_newborn(survival, survival)[1], 1e-200)

    def births_to_grow(self, r: Floats) -> Floats:
        """Return the births per female at which the population grows at this rate.

        It cannot shrink faster than its adults die, so for a lower rate there are no births.
        """
        growth = np.maximum(1 + r, self.survival * (1 + 1e-9))
        return np.asarray(growth * self.births_to_replace(self.survival / growth))


def _bisect(is_too_high: Callable[[Floats], np.ndarray], high: Floats) -> Floats:
    low = np.zeros_like(high)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        above = is_too_high(middle)
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return (low + high) / 2


def shape_for_mnpl(life: LifeHistory, r: Floats, mnpl: float) -> Floats:
    """Return the z at which the yield peaks at MNPL, if all animals but calves die alike.

    At a rate E the equilibrium is D = q^(1/z), with q = (bmax − b) / (bmax − b0). The yield E D
    peaks where z = −E q' / q. So each E is the peak for one z, and its D rises with E.
    """
    at_capacity = life.births_to_replace(life.survival)
    when_rare = life.births_to_grow(np.maximum(r, _SLOWEST))
    age = np.floor(life.first_birth)
    late = life.first_birth - age

    def at_peak(rate: Floats) -> tuple[Floats, Floats]:
        kept = life.survival * (1 - rate)
        births = life.births_to_replace(kept)
        spare = np.maximum(when_rare - births, 1e-12)
        slope = (age - 1) / kept + late / (1 - late + late * kept) + 1 / (1 - kept)
        shape = rate * births * slope * life.survival / spare
        return shape, np.log(spare / (when_rare - at_capacity)) / shape

    rate = _bisect(lambda rate: at_peak(rate)[1] > np.log(mnpl), np.full_like(r, 0.9))
    return at_peak(rate)[0]


@dataclass(frozen=True)
class Equilibrium:
    """The steady state that has the stated depletion. Numbers are shares of K, for one sex."""

    life: LifeHistory
    births_at_capacity: Floats
    births_when_rare: Floats
    shape: Floats
    survival: Floats  # after the human-caused mortality that holds it there
    newborns: Floats  # of both sexes
    juveniles: Floats
    adults: Floats

    @property
    def adults_at_capacity(self) -> Floats:
        """Return the adults of one sex at carrying capacity, as a share of K."""
        juveniles, adults = self.life.per_newborn(self.life.survival, self.life.survival)
        return adults / (juveniles + adults) / 2

    def selectivity(self, composition: Composition) -> Floats:
        """Return each class's relative risk, as (juvenile or adult, female or male, runs).

        It is the class's share of the deaths over its number at the start, and the largest is 1.
        """
        by_age = np.ones((2, len(self.adults)))
        if (adult := composition.adult) is not None:
            by_age = np.array([(1 - adult) / self.juveniles, adult / self.adults])
        risks = by_age[:, None] * np.array([composition.female, 1 - composition.female])[:, None]
        return np.asarray(risks / risks.max(axis=(0, 1)))


def equilibrium_at(life: LifeHistory, r: Floats, mnpl: float, depletion: Floats) -> Equilibrium:
    """Return the state that a constant, unselective rate of mortality would have led to."""
    at_capacity, when_rare = life.births_to_replace(life.survival), life.births_to_grow(r)
    shape = shape_for_mnpl(life, r, mnpl)
    births = at_capacity + (when_rare - at_capacity) * (1 - depletion**shape)
    births = np.maximum(births, at_capacity / 1000)  # a stock far over K has no equilibrium
    survival = _bisect(lambda kept: life.births_to_replace(kept) < births, np.ones_like(r))
    juveniles, adults = life.per_newborn(survival, survival)
    newborns = depletion / (juveniles + adults) / 2
    numbers = newborns, newborns * juveniles, newborns * adults
    return Equilibrium(life, at_capacity, when_rare, shape, survival, *numbers)


def structured_yield(start: Equilibrium, composition: Composition, loss: Floats | float) -> Floats:
    """Return the maximum sustainable yield under this composition, as a share of K."""
    life, risks = start.life, start.selectivity(composition)
    reach = start.births_when_rare - start.births_at_capacity

    def at(rate: Floats | float) -> Floats:
        of_juveniles, of_adults = life.survival * (1 - loss) * (1 - rate * risks)
        numbers = np.array(life.per_newborn(of_juveniles, of_adults))
        spare = np.maximum(start.births_when_rare - 1 / np.maximum(numbers[1, 0], 1e-200), 0)
        crowded = np.divide(spare, reach, out=np.zeros_like(spare), where=reach > 0)
        killed = rate * (risks * numbers).sum(axis=(0, 1)) / numbers.sum(axis=(0, 1))
        return np.asarray(killed * np.minimum(crowded, 1) ** (1 / start.shape))

    # The yield is zero at every rate past extinction, so a grid first brackets its peak.
    best = np.argmax([at(rate) for rate in _RATES_TRIED], axis=0)
    low, high = (_RATES_TRIED.take(best + side, mode="clip") for side in (-1, 1))
    for _ in range(_REFINEMENTS):
        middle = (low + high) / 2
        is_rising = at(middle * (1 + 1e-6)) > at(middle)
        low, high = np.where(is_rising, middle, low), np.where(is_rising, high, middle)
    return at(low)
