"""Runs a viability analysis in batches, keeping only what the risks need."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.monte_carlo import Estimate, batch_sizes, largest_passing
from bycatch_risk.models.pva.life_cycle import Rates, mean_rates, rates_from
from bycatch_risk.models.pva.projection import Design, Runs, Tally, YearlyRates, project

DECLINES = {"decline": 0.0, "decline_30": 0.3, "decline_50": 0.5, "decline_80": 0.8}
A3_CATEGORIES = {"CR": "decline_80", "EN": "decline_50", "VU": "decline_30"}
_MOST_STORED = 5_000_000  # values of whole trajectories, or of yearly rates
_TRIAL_RUNS = 800

# Completes a batch of drawn rates with its starting numbers, removals and limits.
RunMaker = Callable[[np.random.Generator, Rates], Runs]


@dataclass(frozen=True)
class Outcomes:
    """The results of a simulation. Each array has one entry for each run, unless noted."""

    growth: Floats  # λ of the run's own matrix, without removals or density dependence
    start: Floats
    final: Floats
    mature_start: Floats
    mature_final: Floats
    extinction_year: Floats  # inf where the run never fell under the threshold
    paths: Floats  # totals of the first runs, as (years + 1, runs)
    tally: Tally


def declined(final: Floats, start: Floats, share: float) -> Bools:
    """Return whether each run fell by more than this share of its starting number."""
    return final < start * (1 - share) * (1 - 1e-12)


def grew(final: Floats, start: Floats, share: float) -> Bools:
    """Return whether each run grew by at least this share of its starting number."""
    return final >= start * (1 + share) * (1 - 1e-12)


def a3_indication(probabilities: dict[str, float]) -> str:
    """Return the most severe A3 category whose decline occurs in over half the runs, or ""."""
    return next((name for name, risk in A3_CATEGORIES.items() if probabilities[risk] > 0.5), "")


def draw_runs(
    rng: np.random.Generator, design: Design, make: RunMaker, count: int
) -> Iterator[Runs]:
    """Yield `count` runs in batches, each run with its own draw of the vital rates."""
    stages = design.stages
    certain = all(stage.survival.is_fixed and stage.fecundity.is_fixed for stage in stages)
    for size in batch_sizes(count, min(10_000, max(4_000_000 // len(stages) ** 2, 100))):
        if certain:
            rates = Rates(*(np.repeat(rate, size, 1) for rate in vars(mean_rates(stages)).values()))
        else:
            survival = np.array([stage.survival.draw(rng, size) for stage in stages])
            fecundity = np.array([stage.fecundity.draw(rng, size) for stage in stages])
            rates = rates_from(stages, survival, fecundity)
        yield make(rng, rates)


def _as_projected(design: Design, runs: Runs) -> Runs:
    """Return the runs, with mean rates if the rates are redrawn each year.

    Otherwise a single draw would fix a run's transitions for all years.
    """
    if not (design.redraw_yearly and design.yearly_variation):
        return runs
    count = runs.start.shape[1]
    means = vars(mean_rates(design.stages)).values()
    return replace(runs, rates=Rates(*(np.repeat(rate, count, axis=1) for rate in means)))


def follow(
    rng: np.random.Generator, design: Design, runs: Runs, threshold: float, tally: Tally, keep: bool
) -> list[Floats]:
    """Project one batch, and return its outcomes in the order of `Outcomes`, from `start`.

    The last is `paths`, which holds no runs unless `keep` is set.
    """
    mature = np.array([stage.mature for stage in design.stages])
    count = runs.start.shape[1]
    paths = np.empty((design.years + 1, count if keep else 0))
    above_threshold, years_above = np.ones(count, bool), np.zeros(count)
    for year, counts in enumerate(project(rng, design, _as_projected(design, runs), tally)):
        total = counts.sum(axis=0)
        above_threshold &= total >= threshold
        years_above += above_threshold
        if keep:
            paths[year] = total
    extinction_year = np.where(above_threshold, np.inf, years_above)
    adults = [array[mature].sum(axis=0).astype(float) for array in (runs.start, counts)]
    return [runs.start.sum(axis=0), total.astype(float), *adults, extinction_year, paths]


def simulate(
    rng: np.random.Generator, design: Design, make: RunMaker, count: int, threshold: float = 2
) -> Outcomes:
    """Simulate `count` runs. A run is quasi-extinct once it has fewer females than `threshold`."""
    tally, batches, stored = Tally(), [], 0
    for runs in draw_runs(rng, design, make, count):
        outcome = follow(rng, design, runs, threshold, tally, keep=stored < _MOST_STORED)
        stored += outcome[-1].size
        batches.append([runs.rates.growth(), *outcome])
    growth, start, final, mature_start, mature_final, extinction, paths = (
        np.concatenate(parts, axis=-1) for parts in zip(*batches, strict=True)
    )
    return Outcomes(growth, start, final, mature_start, mature_final, extinction, paths, tally)


def most_removals(
    rng: np.random.Generator,
    design: Design,
    make: RunMaker,
    count: int,
    increase: float,
    target: float,
) -> Estimate | None:
    """Return the most females that can be removed each year while the goal is still met.

    The goal is growth by the share `increase`, with the probability `target`. These removals
    replace any others, and every level is tried with the same parameter draws. Return None if the
    goal is missed even with no removals.
    """
    trial_size = min(count, _TRIAL_RUNS)
    batches = [
        _as_projected(design, runs)
        for size in (trial_size, count - trial_size)
        for runs in draw_runs(rng, design, make, size)
    ]
    keep = count * design.years * len(design.stages) <= _MOST_STORED
    yearly = [YearlyRates(design, runs.rates, keep) for runs in batches]
    seeds = rng.integers(2**63, size=len(batches))

    @cache
    def reached(females: float, batch: int) -> Bools:
        runs, stream = batches[batch], np.random.default_rng(seeds[batch])
        trial = replace(runs, removed=np.full(runs.start.shape[1], females), removal_rate=None)
        *_, counts = project(stream, design, trial, Tally(), yearly[batch])
        return grew(counts.sum(axis=0), runs.start.sum(axis=0), increase)

    def chance_at(females: float) -> float:
        """Return the probability of meeting the goal.

        The first batch is used alone if it is over five standard errors from the target.
        """
        first = reached(females, 0)
        if abs(first.mean() - target) > 5 * np.sqrt(0.25 / len(first)):
            return float(first.mean())
        return sum(int(reached(females, batch).sum()) for batch in range(len(batches))) / count

    if chance_at(0) < target:
        return None
    high = start = float(batches[0].start.sum(axis=0).mean())
    high /= 50
    while chance_at(high) >= target:
        if high > 1000 * start:  # only stages that the goal can spare are being removed
            return Estimate(np.inf)
        high *= 4
    return largest_passing(chance_at, target, high, count)
