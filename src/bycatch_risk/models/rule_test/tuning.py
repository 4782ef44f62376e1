"""Tunes a management rule, with the same random numbers at every level."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from bycatch_risk.models.monte_carlo import Estimate, largest_passing
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.rule_test.closed_loop import (
    Noise,
    Policy,
    Target,
    Trial,
    run_batch,
)


def chance_by_level(
    stocks: Stocks, policy: Policy, trial: Trial, objective: Target, noise: Noise
) -> Callable[[float], float]:
    """Return a function that gives the probability of meeting the objective at a policy's level.

    A run that passes at one level passes at all lower ones, so only undecided runs are repeated.
    """
    stocks = trial.applied_to(stocks)
    passes_at, fails_at = np.full(len(stocks.r), -1.0), np.full(len(stocks.r), np.inf)

    def chance_at(level: float) -> float:
        undecided = np.flatnonzero((passes_at < level) & (level < fails_at))
        if not len(undecided):
            return float(np.mean(passes_at >= level))
        of_undecided = Noise(
            noise.surveys.take(undecided, 1), noise.kills[: objective.years].take(undecided, 1)
        )
        final = run_batch(
            stocks.only(undecided), replace(policy, level=level), trial, of_undecided
        ).depletion[-1]
        met = final >= objective.level_in(trial)
        passes_at[undecided[met]], fails_at[undecided[~met]] = level, level
        return float(np.mean(passes_at >= level))

    return chance_at


def tune(
    stocks: Stocks,
    policy: Policy,
    trials: dict[str, Trial],
    objective: Target,
    noise: Noise,
    highest: float,
) -> tuple[Estimate | None, str]:
    """Return the largest level, up to `highest`, that meets the objective in all trials.

    The name of the limiting trial is returned with it, and is blank if no trial limits it. The
    level is None if that trial misses the objective even with no bycatch.
    """
    best, binding = Estimate(highest), ""
    # The last trials are usually the hardest, and the rest then pass at their first try.
    for name, trial in reversed(trials.items()):
        chance_at = chance_by_level(stocks, policy, trial, objective, noise)
        if chance_at(best.value) >= objective.probability:
            continue
        if chance_at(0) < objective.probability:
            return None, name
        best = largest_passing(chance_at, objective.probability, best.value, len(stocks.r))
        binding = name
    return best, binding
