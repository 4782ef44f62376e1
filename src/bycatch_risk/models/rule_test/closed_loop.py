"""Closed-loop simulation of a management rule (Wade 1998).

Surveys reset the limit, deaths scatter around it, and the population follows its model.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.limits import RuleSettings, allowed_share, rounded_limit
from bycatch_risk.models.lognormal import log_sd, minimum_abundance
from bycatch_risk.models.population.life_history import UNSELECTIVE, Composition
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.rules import CONSTANT, Rule

FEMALE_BIASED, AS_STATED = "female_biased", "stated_composition"
MOSTLY_FEMALES = Composition(female=0.75)
_BATCH = 4096  # small enough for a year's arrays to stay in the processor's cache


@dataclass(frozen=True)
class Noise:
    """Standard normal errors, as (surveys, runs) and (years, runs)."""

    surveys: Floats
    kills: Floats


@dataclass(frozen=True)
class Policy:
    """A rule as the manager applies it.

    `level` is what tuning varies: the recovery factor of a rule that has one, the animals of a
    constant catch, and otherwise the share of N or Nmin.
    """

    rule: Rule
    level: float
    pbr_r_max: float
    stated_cv: float
    use_nmin: bool = True

    @classmethod
    def of(cls, rule: Rule, settings: RuleSettings, stated_cv: float, catch: float = 0) -> "Policy":
        """Return the policy that applies a rule at its untuned level."""
        if rule.uses_recovery_factor:
            level = settings.recovery_factor
        else:
            level = catch if rule == CONSTANT else float(allowed_share(rule, settings))
        return cls(rule, level, float(settings.pbr_r_max), stated_cv)

    def share_of_estimate(self, r_max_bias: float) -> float:
        """Return the limit as a share of the survey estimate, with any bias in Rmax applied."""
        share = self.level
        if self.rule.uses_recovery_factor:
            settings = RuleSettings(pbr_r_max=self.pbr_r_max, recovery_factor=self.level)
            share = float(allowed_share(self.rule, settings))
        if self.rule.uses_recovery_factor or self.rule.uses_growth:
            share *= r_max_bias
        if self.rule.uses_nmin and self.use_nmin:
            share *= float(minimum_abundance(1.0, self.stated_cv))
        return share


@dataclass(frozen=True)
class Trial:
    """The true conditions of a simulation, which may differ from those the manager assumes."""

    mnpl: float = 0.5
    survey_cv: float = 0.2
    survey_interval: int = 4
    kill_cv: float = 0.3
    kill_bias: float = 1.0
    survey_bias: float = 1.0
    r_max_bias: float = 1.0
    composition: Composition = UNSELECTIVE

    def applied_to(self, stocks: Stocks) -> Stocks:
        """Return the stocks with this trial's MNPL and composition of the deaths."""
        return replace(stocks, mnpl=self.mnpl, composition=self.composition)


@dataclass(frozen=True)
class Target:
    level: float | None  # None is the trial's own MNPL
    years: int
    probability: float

    def level_in(self, trial: Trial) -> float:
        """Return the share of K that must be reached, which by default is the trial's MNPL."""
        return trial.mnpl if self.level is None else self.level


@dataclass(frozen=True)
class Batch:
    depletion: Floats  # (years + 1, runs)
    mean_limit: Floats  # animals a year


def bias_trials(base: Trial) -> dict[str, Trial]:
    """Return the base case and the eight bias trials of Wade (1998), by name."""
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


def composition_trials(base: Trial, stated: Composition) -> dict[str, Trial]:
    """Return the trials of the age and sex composition of the deaths, by name.

    One trial is always female-biased. It uses the stated composition if that is mostly female. Any
    other selective composition gets a trial of its own.
    """
    trials = {
        FEMALE_BIASED: replace(base, composition=stated if stated.female > 0.5 else MOSTLY_FEMALES)
    }
    if stated != UNSELECTIVE and stated.female <= 0.5:
        trials[AS_STATED] = replace(base, composition=stated)
    return trials


def draw_noise(rng: np.random.Generator, years: int, survey_interval: int, runs: int) -> Noise:
    """Draw a standard normal error for each survey and for each year's deaths, in every run."""
    surveys = -(-years // survey_interval)
    return Noise(rng.standard_normal((surveys, runs)), rng.standard_normal((years, runs)))


def run_batch(stocks: Stocks, policy: Policy, trial: Trial, noise: Noise) -> Batch:
    """Simulate a policy on stocks to which `Trial.applied_to` has already been applied."""
    spread = float(log_sd(trial.survey_cv))
    share = policy.share_of_estimate(trial.r_max_bias) * trial.survey_bias
    years, runs = noise.kills.shape
    population, depletion = stocks.population(), np.empty((years + 1, runs))
    depletion[0] = stocks.depletion
    allowed, kill = np.zeros(runs), np.empty(runs)
    for year in range(years):
        survey, since = divmod(year, trial.survey_interval)
        if since == 0:
            error = np.exp(spread * noise.surveys[survey] - spread**2 / 2)
            estimate = population.depletion * stocks.capacity * error
            animals = policy.level if policy.rule == CONSTANT else share * estimate
            limit = rounded_limit(policy.rule, animals)
            allowed += limit * min(trial.survey_interval, years - year)
            mean_kill = limit * trial.kill_bias / stocks.capacity
            kill_sd = mean_kill * trial.kill_cv
        # In place, as this loop is the whole cost of the stage.
        np.multiply(noise.kills[year], kill_sd, out=kill)
        kill += mean_kill
        population.step(np.maximum(kill, 0, out=kill))
        depletion[year + 1] = population.depletion
    return Batch(depletion, allowed / years)


def run_trial(
    rng: np.random.Generator, stocks: Stocks, policy: Policy, trial: Trial, years: int
) -> Iterator[Batch]:
    """Simulate a policy under a trial's conditions, and yield the runs in batches."""
    stocks = trial.applied_to(stocks)
    for start in range(0, len(stocks.r), _BATCH):
        some = stocks.only(slice(start, start + _BATCH))
        noise = draw_noise(rng, years, trial.survey_interval, len(some.r))
        yield run_batch(some, policy, trial, noise)
