"""Runs one case's rules through the bias trials, and tunes them."""

from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.limits import RuleSettings
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.population.interface import exact
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.projection import Recovery, median_recovery
from bycatch_risk.models.rule_test import closed_loop, tuning
from bycatch_risk.models.rule_test.closed_loop import Policy, Target, Trial
from bycatch_risk.models.rules import CONSTANT, Rule
from bycatch_risk.results.case_files import INTERVAL_90, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.limits.settings import Mpbr
from bycatch_risk.stages.rule_test.settings import RuleTest
from bycatch_risk.stages.rule_test.structure import (
    flag_structure,
    life_history_rates,
    trials_as_stated,
    trials_of,
    with_structure,
)
from bycatch_risk.stages.stock_fit.results import StockFitResults, linked_growth, linked_loss

_TRADE_OFF_RUNS = 4000
_SHARE_OF_N = Rule("share", 1.0, "abundance")  # its level is the share itself
_MOST_TUNING_DRAWS = 10_000_000  # runs times years, all held in memory


def run(settings: RuleTest, context: Context, out: CaseWriter) -> None:
    """Simulate each rule in every trial, record its verdict, and tune it to each objective."""
    assert settings.r_max and settings.mnpl and settings.survey_cv and settings.objectives
    stocks = _draw(settings, context)
    out = out.widening(context.error_factor(settings.replicates))
    out.add("start_depletion_p50", monte_carlo.quantile(stocks.depletion, 0.5))
    out.add_quantiles("r_max", stocks.r, INTERVAL_90)
    flag_structure(stocks, settings, out)
    trials = trials_of(settings)
    base = trials["base"]
    objectives = [Target(**dict(objective)) for objective in settings.objectives]
    seed = int(context.rng.integers(2**63))
    out.facts |= {"trials": list(trials), "binding": {}, "by_growth": {}}
    fit = context.source(settings.r_max, StockFitResults)
    tail = fit.slow_growth if fit else None
    slow = stocks.r < tail["rate"] if tail else None

    assumed = _median_growth(context, settings.assumed_r_max or settings.r_max)
    policies = _policies(settings, assumed.value, context)
    for policy in policies:
        # A level that is set from a simulated growth rate has that rate's error.
        level_error = assumed.error * policy.rule.share if policy.rule.uses_growth else 0.0
        out.add(f"{policy.rule}_level", Estimate(policy.level, level_error))
        passes = [
            _record_trial(seed, stocks, policy, named_trial, objectives, settings, out)
            for named_trial in trials.items()
        ]
        probabilities = dict(zip(trials, map(monte_carlo.probability, passes), strict=True))
        as_stated = min(probabilities[name] for name in trials_as_stated(settings))
        if slow is not None and slow.any() and not slow.all():
            by_growth = {"slow": passes[0][slow].mean(), "fast": passes[0][~slow].mean()}
            out.facts["by_growth"][policy.rule.name] = by_growth
        if not out.reaches(as_stated, target := objectives[0].probability):
            out.verdicts[policy.rule.name] = "unsafe"
        else:
            out.verdicts[policy.rule.name] = (
                "safe" if out.reaches(min(probabilities.values()), target) else "fragile"
            )
    _record_trade_off(seed, stocks, base, settings, out)

    tuned_on = stocks.only(slice(_MOST_TUNING_DRAWS // settings.years))
    runs = len(tuned_on.r)
    out = out.widening(context.error_factor(runs))
    noise = closed_loop.draw_noise(context.rng, settings.years, settings.survey_interval, runs)
    for number, objective in enumerate(objectives, 1):
        probability = tuning.chance_by_level(tuned_on, policies[0], base, objective, noise)(0)
        out.add(
            f"no_bycatch_p_objective_{number}", monte_carlo.share(round(probability * runs), runs)
        )
        for policy in policies:
            highest = _highest_level(policy, stocks)
            tuned, binding = tuning.tune(tuned_on, policy, trials, objective, noise, highest)
            out.facts["binding"][f"{policy.rule}_{number}"] = binding
            if tuned is not None:
                out.add(f"{policy.rule}_tuned_{number}", tuned)


def _draw(settings: RuleTest, context: Context) -> Stocks:
    assert settings.mnpl
    truth = {
        "r_max": settings.r_max,
        "depletion": settings.start_depletion,
        "capacity": settings.carrying_capacity,
        "loss": linked_loss(context, settings.r_max),
    }
    drawn = context.draw_jointly(
        context.rng, truth | life_history_rates(settings), settings.replicates
    )
    # A rule is tested on a stock that can at least replace itself.
    depletion, rate = drawn["depletion"], np.maximum(drawn["r_max"], 0)
    stocks = Stocks(
        depletion * drawn["capacity"], depletion, rate, settings.mnpl, drawn.get("loss", 0)
    )
    return with_structure(stocks, drawn, settings)


def _median_growth(context: Context, rate: Uncertain) -> Estimate:
    return linked_growth(context, rate) or Estimate(context.distribution(rate).at(0.5))


def _policies(settings: RuleTest, assumed: float, context: Context) -> list[Policy]:
    assert settings.r_max and settings.survey_cv and settings.recovery_factor
    true_rate = _median_growth(context, settings.r_max).value
    rules = RuleSettings(assumed, settings.pbr_r_max or true_rate, settings.recovery_factor)
    modified = settings.mpbr or Mpbr()
    modified_rules = RuleSettings(assumed, modified.r_max, modified.recovery_factor)
    catch = settings.constant_catch or 0
    policies = []
    for rule in settings.rules:
        applied = modified_rules if rule.scaled_by == "mpbr" else rules
        policy = Policy.of(rule, applied, settings.survey_cv, catch)
        policies.append(replace(policy, use_nmin=settings.use_nmin))
    return policies


def _highest_level(policy: Policy, stocks: Stocks) -> float:
    if policy.rule.uses_recovery_factor:
        return 1.0
    return float(stocks.capacity.max()) if policy.rule == CONSTANT else 0.5


def _record_trial(
    seed: int,
    stocks: Stocks,
    policy: Policy,
    named_trial: tuple[str, Trial],
    objectives: list[Target],
    settings: RuleTest,
    out: CaseWriter,
) -> Bools:
    """Record one rule's results in one trial, and return which runs meet the first objective."""
    name, trial = named_trial
    level = objectives[0].level_in(trial)
    parts: list[Floats] = []
    rng = np.random.default_rng(seed)
    for batch in closed_loop.run_trial(rng, stocks, policy, trial, settings.years):
        path = batch.depletion
        if name == "base" and not parts:
            bands = monte_carlo.yearly_bands(path, INTERVAL_90)
            out.add_series(f"recovery_{policy.rule}", {"year": np.arange(len(path)), **bands})
        clock = Recovery(path[0], trial.mnpl)
        for depletion in path[1:]:
            clock.record(depletion)
        ends = exact(path[-1]), exact(path.min(axis=0))
        horizons = [path[objective.years] for objective in objectives]
        parts.append(np.array([*ends, clock.years, batch.mean_limit, *horizons]))
    final, lowest, recovery, catch, *horizons = np.hstack(parts)
    prefix = f"{policy.rule}_{name}"
    if name == "base" and policy.rule == settings.rules[0]:
        out.add_quantiles("depletion", final, INTERVAL_90)
    out.add_quantiles(f"{prefix}_depletion", final, INTERVAL_90)
    out.add(f"{prefix}_lowest_p05", monte_carlo.quantile(lowest, 0.05))
    setting = next(row for row in out.rows if row.quantity == f"{policy.rule}_level")
    for unit, values in (("mean", catch), ("percent_of_K", 100 * catch / stocks.capacity)):
        mean, error = monte_carlo.mean(values)
        from_setting = mean * setting.mc_error / (setting.value or 1)
        out.add(f"{prefix}_catch_{unit}", Estimate(mean, float(np.hypot(error, from_setting))))
    if years := median_recovery(trial.applied_to(stocks), recovery, settings.years):
        out.add(f"{prefix}_recovery_years_p50", years)
    for number, (objective, depletion) in enumerate(zip(objectives, horizons, strict=True), 1):
        met = depletion >= objective.level_in(trial)
        out.add(f"{prefix}_p_objective_{number}", monte_carlo.probability(met))
    return np.asarray(horizons[0] >= level)


def _record_trade_off(
    seed: int, stocks: Stocks, base: Trial, settings: RuleTest, out: CaseWriter
) -> None:
    """Record the catch and the final depletion as the limit rises from zero, as a share of N."""
    few = stocks.only(slice(_TRADE_OFF_RUNS))
    shares = np.linspace(0, max(float(np.median(few.r)), 0.02), 15)
    rows: list[Floats] = []
    for share in shares:
        policy = Policy(_SHARE_OF_N, share, 0, base.survey_cv)
        batch = next(
            closed_loop.run_trial(np.random.default_rng(seed), few, policy, base, settings.years)
        )
        catch = [batch.mean_limit.mean(), np.mean(100 * batch.mean_limit / few.capacity)]
        rows.append(np.append(catch, np.quantile(batch.depletion[-1], [0.05, 0.5])))
    names = ("catch_mean", "catch_percent_of_K", "depletion_p05", "depletion_p50")
    out.add_series(
        "trade_off", {"share": shares, **dict(zip(names, np.array(rows).T, strict=True))}
    )
