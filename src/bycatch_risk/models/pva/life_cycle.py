"""A life cycle of stages, and its matrices. Rates are (stages, runs).

The census is of females, just after births. Within a year they survive, then move on, then breed.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Distribution
from bycatch_risk.models.matrix import Analysis, analyse

_MOST_STEPS = 5000  # a few steps are enough, unless λ is a multiple root


@dataclass(frozen=True)
class LifeStage:
    survival: Distribution
    fecundity: Distribution
    survival_sd: float = 0.0
    fecundity_sd: float = 0.0
    transition: float = 0.0
    duration: float | None = None
    duration_variance: float = 0.0
    mature: bool = False

    @property
    def fixed_transition(self) -> float | None:
        """Return the probability of moving to the next stage, or None if it depends on λ."""
        if self.duration is None:
            return self.transition
        # The approximation for a variable duration does not give exactly 1 for a single step.
        return 1.0 if self.duration == 1 else None


@dataclass(frozen=True)
class Rates:
    survival: Floats
    transition: Floats
    fecundity: Floats

    def matrices(self) -> tuple[Floats, Floats]:
        """Return the transition matrices and the birth matrices, each as (runs, stages, stages)."""
        count, runs = self.survival.shape
        index = np.arange(count)
        transitions = np.zeros((runs, count, count))
        transitions[:, index, index] = (self.survival * (1 - self.transition)).T
        transitions[:, index[1:], index[:-1]] = (self.survival * self.transition).T[:, :-1]
        births = np.zeros_like(transitions)
        births[:, 0] = np.einsum("ir,rij->rj", self.fecundity, transitions)
        return transitions, births

    def growth(self) -> Floats:
        """Return each run's λ, by Newton's method on the characteristic polynomial, from above.

        No root has a larger real part than λ, so the steps fall steadily to it.
        """
        staying, moving, daughters = self._flows()
        reached = np.cumprod(np.vstack([np.ones_like(moving[:1]), moving[:-1]]), axis=0)
        terms = reached * daughters
        growth: Floats = np.max(self.survival + daughters, axis=0)  # no column sums to more
        for _ in range(_MOST_STEPS):
            value, slope = np.ones_like(growth), np.zeros_like(growth)
            for stay, term in zip(staying, terms, strict=True):
                gap = growth - stay
                value, slope = value * gap - term, slope * gap + value
            step = np.divide(
                value, slope, out=np.zeros_like(value), where=(value > 0) & (slope > 0)
            )
            growth = growth - step
            if step.max() < 1e-14:
                break
        return growth

    def _flows(self) -> tuple[Floats, Floats, Floats]:
        """Return each stage's probabilities of staying and of moving on, and its daughters."""
        moving = self.survival * self.transition
        staying = self.survival - moving
        next_fecundity = np.vstack([self.fecundity[1:], np.zeros_like(self.fecundity[:1])])
        return staying, moving, staying * self.fecundity + moving * next_fecundity

    def analysis(self) -> Analysis:
        """Return the eigenanalysis of the first run's projection matrix."""
        transitions, births = self.matrices()
        return analyse(transitions[0], births[0])

    def lifetime_daughters(self) -> Floats:
        """Return each run's net reproductive rate, R0."""
        staying, moving, daughters = self._flows()
        years = np.cumprod(
            np.vstack([np.ones_like(moving[:1]), moving[:-1]]) / np.maximum(1 - staying, 1e-12),
            axis=0,
        )
        return np.asarray(np.sum(years * daughters, axis=0))


def rates_from(stages: Sequence[LifeStage], survival: Floats, fecundity: Floats) -> Rates:
    """Return the vital rates, completed with each stage's probability of transition.

    For a stage with a duration, that probability is Caswell's (2001) γ, which is iterated with λ.
    """
    fixed = [stage.fixed_transition for stage in stages]
    transition = np.repeat(
        np.array([[probability or 0.0] for probability in fixed]), survival.shape[1], axis=1
    )
    rates = Rates(survival, transition, fecundity)
    if None not in fixed:
        return rates

    def set_transitions(growth: Floats) -> None:
        for index, stage in enumerate(stages):
            if stage.duration and fixed[index] is None:
                power = stage.duration / 2 - stage.duration_variance / (2 * stage.duration)
                ratio = np.maximum(survival[index], 1e-9) / np.maximum(growth, 1e-9)
                transition[index] = np.minimum(ratio**power / stage.duration, 1)

    # Secant steps on λ − λ(γ(λ)), since plain iteration can swing for long stages.
    growth, slope = np.ones(survival.shape[1]), np.ones(survival.shape[1])
    last_growth, last_miss = growth, np.zeros_like(growth)
    for _ in range(60):
        set_transitions(growth)
        miss = growth - rates.growth()
        if np.abs(miss).max() < 1e-8:
            break
        moved = growth - last_growth
        np.divide(miss - last_miss, moved, out=slope, where=np.abs(moved) > 1e-12)
        last_growth, last_miss = growth, miss
        growth = growth - miss / np.maximum(slope, 0.5)
    return rates


def mean_rates(stages: Sequence[LifeStage]) -> Rates:
    """Return the vital rates of a single run that has each stage's mean survival and fecundity."""
    survival = np.array([[stage.survival.mean] for stage in stages])
    return rates_from(stages, survival, np.array([[stage.fecundity.mean] for stage in stages]))


def spread_over(totals: Floats, structure: Floats) -> Floats:
    """Divide each run's total among the stages as whole animals, in the shape (stages, runs).

    Rounding is by the largest remainder, which preserves each total.
    """
    totals = np.round(totals)
    exact = structure[:, None] * totals
    counts = np.floor(exact)
    rank = np.argsort(np.argsort(counts - exact, axis=0, kind="stable"), axis=0)
    return np.asarray(counts + (rank < totals - counts.sum(axis=0)))
