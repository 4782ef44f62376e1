"""Growth from model life tables rescaled by age at first reproduction (Dans et al. 2003)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Distribution
from bycatch_risk.models.euler_lotka import solve_growth
from bycatch_risk.models.monte_carlo import batch_sizes

Weights = Literal["simplex", "normalised_uniforms"]


@dataclass(frozen=True)
class ModelSpecies:
    survivorship: Callable[[Floats], Floats]
    max_age: float
    afr: Distribution | None  # None for a curve that is already on the population's own ages


def siler(
    a1: float, b1: float, a2: float, a3: float, b3: float, max_age: float
) -> Callable[[Floats], Floats]:
    """Return the survivorship function of a Siler model, which is zero from `max_age` onward.

    The hazard at age x is a1 exp(−b1 x) + a2 + a3 exp(b3 x).
    """

    def survivorship(ages: Floats) -> Floats:
        held = np.minimum(ages, max_age)
        hazard = -a1 / b1 * np.expm1(-b1 * held) + a2 * held + a3 / b3 * np.expm1(b3 * held)
        return np.where(ages < max_age, np.exp(-hazard), 0.0)

    return survivorship


def tabulated(table_ages: Floats, alive: Floats) -> Callable[[Floats], Floats]:
    """Return a function that interpolates survivorship, from 1 at birth to 0 past the last age."""
    return lambda ages: np.asarray(np.interp(ages, table_ages, alive / alive[0], right=0))


def draw_survivorship(
    rng: np.random.Generator, afr: Floats, species: Sequence[ModelSpecies], weights: Weights
) -> Floats:
    """Draw a survivorship curve for each AFR, as (ages from 1, replicates).

    Each curve is a randomly weighted mean of the model species' curves, whose ages are first
    rescaled by the ratio of the two AFRs.
    """
    shape = (len(species), len(afr))
    mix = rng.standard_exponential(shape) if weights == "simplex" else rng.random(shape)
    mix /= mix.sum(axis=0)
    paces = [
        model.afr.draw(rng, len(afr)) / afr if model.afr else np.ones_like(afr) for model in species
    ]
    ends = [int(model.max_age / pace.min()) for model, pace in zip(species, paces, strict=True)]
    ages = np.arange(1.0, min(max(*ends, 1), 1000) + 1)[:, None]
    curves = np.zeros((len(ages), len(afr)))
    for model, pace, end, share in zip(species, paces, ends, mix, strict=True):
        curves[:end] += share * model.survivorship(ages[:end] * pace)
    return curves


def daughters_by_age(survivorship: Floats, afr: Floats, calving_interval: float) -> Floats:
    """Return the female births at each age per newborn female, as (ages from 1, replicates)."""
    ages = np.arange(1.0, len(survivorship) + 1)[:, None]
    # The age class in which breeding starts counts in part, so that λ is continuous in AFR.
    return np.asarray(0.5 / calving_interval * np.clip(ages - afr + 1, 0, 1) * survivorship)


def draw_growth(
    rng: np.random.Generator,
    afr: Floats,
    species: Sequence[ModelSpecies],
    calving_interval: float,
    weights: Weights = "simplex",
) -> Floats:
    """Return λ for each draw of the AFR, each with its own random survivorship curve."""
    growth = []
    for batch in np.split(afr, np.cumsum(list(batch_sizes(len(afr), 2000)))[:-1]):
        survivorship = draw_survivorship(rng, batch, species, weights)
        growth.append(solve_growth(daughters_by_age(survivorship, batch, calving_interval)))
    return np.concatenate(growth)


def growth_from_survival(
    afr: Floats, calf: Floats, adult: Floats, calving_interval: float
) -> Floats:
    """Return the λ at which λ^a − S·λ^(a−1) = S0·S^(a−1) / (2·I), with no maximum age.

    Here a is the AFR, S0 and S are calf and adult survival, and I is the calving interval. The left
    side only rises for λ above S, so bisection finds the single root.
    """
    births = calf * adult ** (afr - 1) / (2 * calving_interval)
    low, high = adult, adult + 1 + births + births**2  # the square is for an AFR under 1
    for _ in range(60):
        middle = (low + high) / 2
        over = middle ** (afr - 1) * (middle - adult) > births
        low, high = np.where(over, low, middle), np.where(over, middle, high)
    return low


def adult_survival(model: ModelSpecies, afr: float) -> float:
    """Return the constant annual survival that gives the rescaled life expectancy at the AFR."""
    pace = model.afr.mean / afr if model.afr else 1.0
    alive = model.survivorship((afr + np.arange(1000.0)) * pace)
    return float(alive[1:].sum() / alive.sum()) if alive[0] else 0.0
