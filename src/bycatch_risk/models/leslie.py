"""The four-parameter Leslie model of Fifas et al. (1998).

λ solves JS / (2·IB) · Σ AS^(i−1) / λ^i = 1, over ages i from the AFR to the life span.
"""

from dataclasses import dataclass, replace

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.euler_lotka import solve_growth
from bycatch_risk.models.matrix import Analysis, analyse


@dataclass(frozen=True)
class LifeHistories:
    """Sets of life-history parameters, as arrays with one entry for each set."""

    afr: Floats
    birth_interval: Floats
    adult_survival: Floats
    juvenile_survival: Floats
    life_span: int

    @property
    def ages(self) -> Floats:
        """Return the ages from 1 to the life span, as (ages, 1)."""
        return np.arange(1.0, self.life_span + 1)[:, None]

    @property
    def daughters(self) -> Floats:
        """Return the female births at each age per newborn female, as (ages, sets)."""
        alive = self.juvenile_survival * self.adult_survival ** (self.ages - 1)
        return np.asarray((self.ages >= self.afr) * alive / (2 * self.birth_interval))

    def lotka_sum(self, growth: Floats) -> Floats:
        """Return each set's Euler–Lotka sum at this λ. The sum is 1 at the set's own λ."""
        return np.asarray(np.sum(self.daughters * growth**-self.ages, axis=0))

    def changed(self, parameter: str, percent: Floats | float) -> "LifeHistories":
        """Return a copy with one parameter changed by a percentage. An AFR is rounded down."""
        value = getattr(self, parameter) * (1 + percent / 100)
        value = np.floor(value + 1e-9) if parameter == "afr" else value
        return replace(self, **{parameter: value})


def growth_of(histories: LifeHistories) -> Floats:
    """Return the finite rate of increase, λ, of each parameter set."""
    return solve_growth(histories.daughters)


def finite_sensitivity(before: LifeHistories, after: LifeHistories, growth: Floats) -> Floats:
    """Return the change from a stated λ that keeps the Euler–Lotka sum at its earlier value."""
    return solve_growth(after.daughters / before.lotka_sum(growth)) - growth


def anchored_sensitivity(before: LifeHistories, after: LifeHistories, growth: Floats) -> Floats:
    """Return `finite_sensitivity` with λ^AFR replaced by λ0^(AFR − 1) · λ in the closed-form sum.

    This is not the model itself. It is the form that reproduces the paper's Tables II to IV.
    """
    target = before.lotka_sum(growth)
    daughters = after.daughters * growth ** (1 - after.afr) / target
    shifted = np.zeros_like(daughters)
    for column, skipped in enumerate(after.afr.astype(int) - 1):
        shifted[: len(shifted) - skipped, column] = daughters[skipped:, column]
    return solve_growth(shifted) - growth


def bearable_mortality(growth: Floats) -> Floats:
    """Return the additional annual mortality rate, equal at all ages, that reduces λ to 1.

    Such mortality scales the whole matrix, so the rate is 1 − 1/λ, or 0 if λ is under 1.
    """
    return np.maximum(1 - 1 / growth, 0)


def bearable_adult_mortality(histories: LifeHistories) -> Floats:
    """Return the additional annual mortality rate after the first year that reduces λ to 1.

    At λ = 1 the Euler–Lotka sum is a polynomial in the share that survives this mortality.
    """
    daughters = histories.daughters
    at_age_one = np.minimum(daughters[0], 1 - 1e-12)
    return bearable_mortality(np.maximum(solve_growth(daughters[1:] / (1 - at_age_one)), 1))


def analyse_set(histories: LifeHistories, index: int) -> Analysis:
    """Return the Leslie matrix analysis of one parameter set, for a census just after births."""
    survival = np.full(histories.life_span, histories.adult_survival[index])
    survival[0] = histories.juvenile_survival[index]
    births = np.zeros((histories.life_span, histories.life_span))
    breeds = histories.ages[:, 0] >= histories.afr[index]
    births[0] = breeds * survival / (2 * histories.birth_interval[index])
    return analyse(np.diag(survival[:-1], -1), births)


def effect_of_worsening(histories: LifeHistories, parameter: str, percent: float) -> Floats:
    """Return the change in λ when one parameter moves by a percentage toward slower growth.

    Here the AFR can move by part of an age class, because rounding down would hide a small change.
    """
    if parameter == "afr":
        later = np.minimum(histories.afr * (1 + percent / 100), histories.life_span)
        daughters = histories.daughters * np.clip(histories.ages - later + 1, 0, 1)
    else:
        sign = 1 if parameter == "birth_interval" else -1
        daughters = histories.changed(parameter, sign * percent).daughters
    return solve_growth(daughters) - growth_of(histories)
