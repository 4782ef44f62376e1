"""Projects one batch of runs, year by year. Counts are (stages, runs)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.production import shape_for
from bycatch_risk.models.pva.life_cycle import LifeStage, Rates

# Whole animals under demographic stochasticity, and expected numbers without it.
Counts = NDArray[Any]
_VARIANCE_CAP = 0.99
# Far above any real stock. It keeps unchecked growth inside a 64-bit count.
_MOST_IN_A_STAGE = 10**15


@dataclass(frozen=True)
class Catastrophe:
    probability: float
    survival: float
    fecundity: float


@dataclass(frozen=True)
class Design:
    """The settings that all runs share."""

    stages: Sequence[LifeStage]
    years: int = 60
    yearly_variation: bool = True
    demographic_chance: bool = True
    redraw_yearly: bool = False
    catastrophes: Sequence[Catastrophe] = ()
    removal_shares: Floats | None = None  # by stage; None follows the numbers alive
    mnpl: float = 0.65


@dataclass(frozen=True)
class Runs:
    """The values that differ between runs. All numbers are of females."""

    rates: Rates
    start: Floats
    removed: Floats | None = None
    removal_rate: Floats | None = None
    ceiling: Floats | None = None
    capacity: Floats | None = None


@dataclass
class Tally:
    """How many yearly rates were drawn, and how many with their variance capped."""

    drawn: int = 0
    capped: int = 0


class _YearlyRate:
    """A vital rate: beta around its mean, with that mean redrawn where the design says so."""

    def __init__(
        self, design: Design, stage: LifeStage, name: str, means: Floats, keep: bool
    ) -> None:
        prior = getattr(stage, name)
        self.sd = getattr(stage, f"{name}_sd") * design.yearly_variation
        redraws = design.redraw_yearly and design.yearly_variation and not prior.is_fixed
        self.prior = prior if redraws else None
        self._centre_on(means)
        self._past: dict[int, Floats] | None = {} if keep else None

    def _centre_on(self, means: Floats) -> None:
        self.means = means
        if self.sd:
            means = np.clip(means, 1e-9, 1 - 1e-9)
            size = means * (1 - means) / self.sd**2 - 1
            smallest = 1 / _VARIANCE_CAP - 1
            self.capped = int(np.count_nonzero(size < smallest))
            size = np.maximum(size, smallest)
            self.shapes = means * size, (1 - means) * size

    def in_year(self, year: int, rng: np.random.Generator, tally: Tally) -> Floats:
        if self._past is None:
            return self._draw(rng, tally)
        if year not in self._past:
            self._past[year] = self._draw(rng, tally)
        return self._past[year]

    def _draw(self, rng: np.random.Generator, tally: Tally) -> Floats:
        if self.prior:
            self._centre_on(self.prior.draw(rng, len(self.means)))
        if not self.sd:
            return self.means
        tally.drawn += len(self.means)
        tally.capped += self.capped
        return np.asarray(rng.beta(*self.shapes))


class YearlyRates:
    """The annual draws of the vital rates.

    With `keep`, the draws are stored, so that every projection that uses them has the same
    environmental variation.
    """

    def __init__(self, design: Design, rates: Rates, keep: bool = False) -> None:
        self.survival = [
            _YearlyRate(design, stage, "survival", rates.survival[index], keep)
            for index, stage in enumerate(design.stages)
        ]
        self.fecundity = {
            index: _YearlyRate(design, stage, "fecundity", rates.fecundity[index], keep)
            for index, stage in enumerate(design.stages)
            if stage.fecundity.span[1] > 0
        }


def project(
    rng: np.random.Generator,
    design: Design,
    runs: Runs,
    tally: Tally,
    yearly: YearlyRates | None = None,
) -> Iterator[Counts]:
    """Yield the counts at the start and after each year, in one array that is changed in place."""

    def thin(animals: Counts, probability: Floats) -> Counts:
        return (
            rng.binomial(animals, probability)
            if design.demographic_chance
            else animals * probability
        )

    stages, rates = design.stages, runs.rates
    yearly = yearly or YearlyRates(design, rates)
    # At the capacity births fall to 1/R0 of their full rate, where a female replaces herself.
    spare = 1 - 1 / np.maximum(rates.lifetime_daughters(), 1) if runs.capacity is not None else 0
    counts: Counts = runs.start.astype(np.int64 if design.demographic_chance else np.float64)
    yield counts
    for year in range(design.years):
        survival_factor, birth_factor = _catastrophes(rng, design, counts.shape[1])
        if runs.capacity is not None:
            crowding = (counts.sum(axis=0) / runs.capacity) ** shape_for(design.mnpl)
            birth_factor = birth_factor * np.maximum(1 - spare * crowding, 0)
        wanted = _removals_wanted(runs, counts)
        for index, rate in enumerate(yearly.survival):
            counts[index] = thin(counts[index], rate.in_year(year, rng, tally) * survival_factor)
        if wanted is not None:
            counts -= thin(counts, _removal_chance(design, counts, wanted))
        for index in reversed(range(len(stages))):
            if (fixed := stages[index].fixed_transition) != 0:
                movers = (
                    counts[index].copy()
                    if fixed == 1
                    else thin(counts[index], rates.transition[index])
                )
                counts[index] -= movers
                counts[index + 1 : index + 2] += movers
        counts[0] += sum(
            thin(counts[i], f.in_year(year, rng, tally) * birth_factor)
            for i, f in yearly.fecundity.items()
        )
        if runs.ceiling is not None:
            _cut_to_ceiling(rng, design, counts, runs.ceiling)
        np.minimum(counts, _MOST_IN_A_STAGE, out=counts)
        yield counts


def _catastrophes(rng: np.random.Generator, design: Design, runs: int) -> tuple[Any, Any]:
    survival: Any = 1.0
    fecundity: Any = 1.0
    for catastrophe in design.catastrophes:
        strikes = rng.random(runs) < catastrophe.probability
        survival = survival * np.where(strikes, catastrophe.survival, 1)
        fecundity = fecundity * np.where(strikes, catastrophe.fecundity, 1)
    return survival, fecundity


def _removals_wanted(runs: Runs, counts: Counts) -> Floats | None:
    return runs.removed if runs.removal_rate is None else runs.removal_rate * counts.sum(axis=0)


def _removal_chance(design: Design, counts: Counts, wanted: Floats) -> Floats:
    """Return the probability that each of the year's survivors is removed.

    Removals that one stage cannot supply are not taken from another.
    """
    if design.removal_shares is None:
        return np.asarray(np.minimum(wanted / np.maximum(counts.sum(axis=0), 1e-12), 1))
    return np.minimum(design.removal_shares[:, None] * wanted / np.maximum(counts, 1e-12), 1)


def _cut_to_ceiling(
    rng: np.random.Generator, design: Design, counts: Counts, ceiling: Floats
) -> None:
    totals = counts.sum(axis=0)
    over = np.flatnonzero(totals > ceiling)
    if not design.demographic_chance:
        counts[:, over] *= ceiling[over] / totals[over]
        return
    # Systematic rounding: each stage keeps its share on average, and the total is exact.
    running = np.cumsum(counts[:, over], axis=0) / totals[over] * np.floor(ceiling[over])
    counts[:, over] = np.diff(np.floor(running + rng.random(len(over))), axis=0, prepend=0)
