"""Closed-loop simulation of a management rule (Wade 1998).

Surveys reset the limit, deaths scatter around it, and the stock follows the generalized logistic.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.limits import (
    PBR_SHARES,
    RuleSettings,
    allowed_share,
    rounded_limit,
    uses_nmin,
)
from bycatch_risk.models.lognormal import log_sd, minimum_abundance
from bycatch_risk.models.monte_carlo import Estimate, largest_passing
from bycatch_risk.models.production import shape_for

CONSTANT = "constant"
_BATCH = 8192  # small enough for a year's arrays to stay in the processor's cache


@dataclass(frozen=True)
class Stocks:
    """The truth, one entry a run."""

    r_max: Floats
    depletion: Floats
    capacity: Floats


@dataclass(frozen=True)
class Policy:
    """A rule as the manager applies it.

    `level` is what tuning varies: the recovery factor of `pbr` and `zmrg`, the animals of a
    constant catch, and otherwise the share of N or Nmin.
    """

    rule: str
    level: float
    pbr_r_max: float
    stated_cv: float
    use_nmin: bool = True

    @classmethod
    def of(cls, rule: str, settings: RuleSettings, stated_cv: float, catch: float = 0) -> "Policy":
        if rule in PBR_SHARES:
            level = settings.recovery_factor
        else:
            level = catch if rule == CONSTANT else float(allowed_share(rule, settings))
        return cls(rule, level, float(settings.pbr_r_max), stated_cv)

    def share_of_estimate(self, r_max_bias: float) -> float:
        share = self.level
        if self.rule in PBR_SHARES:
            settings = RuleSettings(pbr_r_max=self.pbr_r_max, recovery_factor=self.level)
            share = float(allowed_share(self.rule, settings))
        if self.rule in PBR_SHARES or self.rule.endswith("R"):
            share *= r_max_bias
        if uses_nmin(self.rule) and self.use_nmin:
            share *= float(minimum_abundance(1.0, self.stated_cv))
        return share


@dataclass(frozen=True)
class Trial:
    """How the world really behaves."""

    mnpl: float = 0.5
    survey_cv: float = 0.2
    survey_interval: int = 4
    kill_cv: float = 0.3
    kill_bias: float = 1.0
    survey_bias: float = 1.0
    r_max_bias: float = 1.0


@dataclass(frozen=True)
class Objective:
    level: float | None  # None is the trial's own MNPL
    years: int
    probability: float

    def level_in(self, trial: Trial) -> float:
        return trial.mnpl if self.level is None else self.level


@dataclass(frozen=True)
class Batch:
    depletion: Floats  # (years + 1, runs)
    mean_limit: Floats  # animals a year


def bias_trials(base: Trial) -> dict[str, Trial]:
    """The base case and Wade's eight trials."""
    # Wade sets 0.8 for a stated 0.2, and 1.6 for 0.8. Other CVs follow the line through those.
    true_cv = 0.8 + (base.survey_cv - 0.2) * 4 / 3
    return {
        "base": base,
        "kill_doubled": replace(base, kill_bias=2),
        "abundance_doubled": replace(base, survey_bias=2),
        "r_max_doubled": replace(base, r_max_bias=2),
        "survey_cv_high": replace(base, survey_cv=true_cv),
        "kill_cv_high": replace(base, kill_cv=max(1.2, base.kill_cv)),
        "surveys_rare": replace(base, survey_interval=2 * base.survey_interval),
        "mnpl_low": replace(base, mnpl=0.45),
        "mnpl_high_kill_doubled": replace(base, mnpl=0.7, kill_bias=2),
    }


def run_trial(
    rng: np.random.Generator, stocks: Stocks, policy: Policy, trial: Trial, years: int
) -> Iterator[Batch]:
    shape, spread = shape_for(trial.mnpl), float(log_sd(trial.survey_cv))
    constant = policy.rule == CONSTANT
    share = (
        policy.share_of_estimate(trial.r_max_bias) * trial.survey_bias * np.exp(-(spread**2) / 2)
    )
    for start in range(0, len(stocks.r_max), _BATCH):
        part = slice(start, start + _BATCH)
        rate, capacity = stocks.r_max[part], stocks.capacity[part]
        depletion = np.empty((years + 1, len(rate)))
        depletion[0] = stocks.depletion[part]
        allowed, kill, growth = np.zeros(len(rate)), np.empty(len(rate)), np.empty(len(rate))
        for year in range(years):
            now = depletion[year]
            if year % trial.survey_interval == 0:
                error = np.exp(spread * rng.standard_normal(len(rate)))
                animals = policy.level if constant else share * now * capacity * error
                limit = rounded_limit(policy.rule, animals)
                allowed += limit * min(trial.survey_interval, years - year)
                mean_kill = limit * trial.kill_bias / capacity
                kill_sd = mean_kill * trial.kill_cv
            # In place, as this loop is the whole cost of the stage.
            rng.standard_normal(out=kill)
            kill *= kill_sd
            kill += mean_kill
            np.maximum(kill, 0, out=kill)
            np.subtract(1, now if shape == 1 else now**shape, out=growth)
            growth *= rate
            growth += 1
            growth *= now
            growth -= kill
            np.maximum(growth, 0, out=depletion[year + 1])
        yield Batch(depletion, allowed / years)


def chance_of_meeting(
    seed: int, stocks: Stocks, policy: Policy, trial: Trial, objective: Objective
) -> float:
    """One seed serves every rule and level: common random numbers."""
    batches = run_trial(np.random.default_rng(seed), stocks, policy, trial, objective.years)
    level = objective.level_in(trial)
    return sum(np.count_nonzero(batch.depletion[-1] >= level) for batch in batches) / len(
        stocks.r_max
    )


def tune(
    seed: int,
    stocks: Stocks,
    policy: Policy,
    trials: dict[str, Trial],
    objective: Objective,
    highest: float,
) -> tuple[Estimate | None, str]:
    """The largest level, up to `highest`, that meets the objective in all trials.

    Returns it with the trial that sets it, if any does. The level is None where that trial
    fails the objective even with no bycatch.
    """
    best, binding = Estimate(highest), ""
    for name, trial in trials.items():

        def chance_at(level: float, trial: Trial = trial) -> float:
            return chance_of_meeting(seed, stocks, replace(policy, level=level), trial, objective)

        if chance_at(best.value) >= objective.probability:
            continue
        if chance_at(0) < objective.probability:
            return None, name
        best = largest_passing(
            chance_at, objective.probability, best.value, len(stocks.r_max), steps=9
        )
        binding = name
    return best, binding
