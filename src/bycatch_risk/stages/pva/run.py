"""Projects one case's females, and records their risks."""

import numpy as np

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Distribution, Fixed
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.pva import life_cycle, outcomes
from bycatch_risk.models.pva.life_cycle import LifeStage, Rates
from bycatch_risk.models.pva.outcomes import DECLINES, Outcomes, RunMaker, declined, grew
from bycatch_risk.models.pva.projection import Catastrophe, Design, Runs
from bycatch_risk.results.case_files import RUNS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.pva.settings import Pva

_SEARCH_RUNS = 4000
_RUNS_SHOWN = 20
_NEAR = 0.9  # of the capacity at the start, and of the start at the end
_BANDS = {"p025": 0.025, "p25": 0.25, "p50": 0.5, "p75": 0.75, "p975": 0.975}


def run(settings: Pva, context: Context, out: CaseWriter) -> None:
    """Project the females, and record growth, risks and the highest removals that meet the goal."""
    design = _design(settings, context)
    average = life_cycle.mean_rates(design.stages)
    analysis = average.analysis()
    make = _run_maker(settings, context, analysis.stable_structure)
    out.add("lambda", analysis.growth)
    out.add("generation_time", analysis.generation_time)
    for index in range(len(design.stages)):
        out.add(f"stage_{index + 1}_transition", average.transition[index, 0])
        out.add(f"stage_{index + 1}_stable_share", analysis.stable_structure[index])
        out.add(f"stage_{index + 1}_reproductive_value", analysis.reproductive_value[index])
        out.add(f"stage_{index + 1}_elasticity", analysis.elasticities[:, index].sum())

    count, goal = settings.replicates, settings.goal
    result = outcomes.simulate(context.rng, design, make, count, settings.quasi_extinction)
    simulated = out.widening(context.error_factor(count))
    _record_growth(result, settings.years, simulated)
    _record_risks(result, settings, simulated)
    _record_paths(result, settings, out)
    _flag_method(settings, settings.generation_years or analysis.generation_time, out)
    _record_circumstances(result, settings, context, out)

    runs = min(count, _SEARCH_RUNS)
    most = outcomes.most_removals(context.rng, design, make, runs, goal.increase, goal.probability)
    out.facts["goal_reachable"] = most is not None
    if most is not None:
        share = settings.removals.female_share
        searched = out.widening(context.error_factor(runs))
        searched.add("most_removals", Estimate(most.value / share, most.error / share))


def _design(settings: Pva, context: Context) -> Design:
    def rate(quantity: Uncertain | None) -> Distribution:
        prior = context.distribution(quantity) if quantity else Fixed(0)
        return prior if settings.parameter_uncertainty else Fixed(prior.mean)

    stages = [
        LifeStage(
            survival=rate(stage.survival),
            fecundity=rate(stage.fecundity),
            survival_sd=stage.survival_year_sd,
            fecundity_sd=stage.fecundity_year_sd,
            transition=stage.transition or 0,
            duration=stage.duration,
            duration_variance=stage.duration_variance,
            mature=rate(stage.fecundity).mean > 0 if stage.mature is None else stage.mature,
        )
        for stage in settings.stages.values()
    ]
    shares = np.array([settings.removals.stages.get(name, 0) for name in settings.stages])
    return Design(
        stages,
        settings.years,
        settings.yearly_variation,
        settings.demographic_chance,
        settings.parameter_draws == "yearly",
        [Catastrophe(**dict(catastrophe)) for catastrophe in settings.catastrophes],
        shares / shares.sum() if shares.any() else None,
        settings.density_dependence.mnpl if settings.density_dependence else 0.65,
    )


def _female_share(settings: Pva, size: Uncertain | None) -> float:
    """Return the factor that converts a size to females. Surveys and fits count both sexes."""
    return settings.female_share if size and (size.source or size.survey_year is not None) else 1


def _run_maker(settings: Pva, context: Context, structure: Floats) -> RunMaker:
    start = settings.initial_females
    removals = settings.removals
    density = settings.density_dependence
    sizes = {
        "start": None if isinstance(start, dict) else start,
        "ceiling": settings.ceiling,
        "capacity": density.capacity if density else None,
    }
    quantities = sizes | {"removed": removals.animals, "removal_rate": removals.rate}
    to_females = {name: _female_share(settings, size) for name, size in sizes.items()}
    to_females["removed"] = removals.female_share
    to_females["removal_rate"] = removals.female_share / settings.female_share

    def make(rng: np.random.Generator, rates: Rates) -> Runs:
        count = rates.survival.shape[1]
        if settings.parameter_uncertainty:
            drawn = context.draw_jointly(rng, quantities, count)
        else:
            given = {name: quantity for name, quantity in quantities.items() if quantity}
            drawn = {
                name: np.full(count, context.distribution(q).mean) for name, q in given.items()
            }
        females = {name: values * to_females[name] for name, values in drawn.items()}
        if isinstance(start, dict):
            counts = np.repeat([[float(start[name])] for name in settings.stages], count, axis=1)
        else:
            counts = life_cycle.spread_over(np.maximum(females.pop("start"), 1), structure)
        return Runs(rates, counts, **females)

    return make


def _record_growth(result: Outcomes, years: int, out: CaseWriter) -> None:
    growth = np.log(np.maximum(result.growth, 1e-12))
    out.add("r_mean", monte_carlo.mean(growth))
    out.add_quantiles("r", growth)
    if (alive := result.final > 0).any():
        realised = np.log(result.final[alive] / result.start[alive]) / years
        out.add("r_realised", monte_carlo.mean(realised))
    out.add("start_p50", monte_carlo.quantile(result.start, 0.5))
    out.add_quantiles("final", result.final)
    if result.tally.drawn:
        # A run's years mostly share its mean rates, so the runs are the sample.
        runs, share = len(growth), result.tally.capped / result.tally.drawn
        out.add("share_variance_capped", monte_carlo.share(share * runs, runs))
    shown = slice(10_000)
    out.add_series(
        RUNS, {"r": growth[shown], "start": result.start[shown], "final": result.final[shown]}
    )


def _record_risks(result: Outcomes, settings: Pva, out: CaseWriter) -> None:
    counted = {
        "": (result.final, result.start),
        "mature_": (result.mature_final, result.mature_start),
    }
    for prefix, (final, start) in counted.items():
        probabilities = {}
        for name, share in DECLINES.items():
            out.add(
                f"p_{prefix}{name}",
                probability := monte_carlo.probability(declined(final, start, share)),
            )
            probabilities[name] = probability.value
        out.verdicts[f"{prefix}a3"] = outcomes.a3_indication(probabilities) or "none"
    if (had := result.mature_start > 0).any():
        change = result.mature_final[had] / result.mature_start[had] - 1
        out.add("mature_change_p50", monte_carlo.quantile(change, 0.5))
    else:
        out.flag("no_mature_start")
    out.add("p_increase_20", monte_carlo.probability(grew(result.final, result.start, 0.2)))
    at_goal = monte_carlo.probability(grew(result.final, result.start, settings.goal.increase))
    out.add("p_goal", at_goal)
    out.verdicts["goal"] = "met" if out.reaches(at_goal, settings.goal.probability) else "missed"
    lost = np.isfinite(result.extinction_year)
    out.add("p_quasi_extinction", monte_carlo.probability(lost))
    if lost.sum() >= 10:
        out.add(
            "quasi_extinction_year_p50", monte_carlo.quantile(result.extinction_year[lost], 0.5)
        )


def _record_paths(result: Outcomes, settings: Pva, out: CaseWriter) -> None:
    paths, years = result.paths, np.arange(settings.years + 1)
    bands = monte_carlo.yearly_bands(paths, _BANDS)
    risks = {
        name: declined(paths, paths[0], share).mean(axis=1) for name, share in DECLINES.items()
    }
    lost = np.searchsorted(np.sort(result.extinction_year), years, "right") / len(result.final)
    samples = {f"run_{index}": path for index, path in enumerate(paths.T[:_RUNS_SHOWN])}
    out.add_series("sample_runs", {"year": years, **samples})
    out.add_series("trajectory", {"year": years, **bands, **risks, "quasi_extinction": lost})


def _flag_method(settings: Pva, generation: float, out: CaseWriter) -> None:
    horizon = min(max(3 * generation, 10), 100)
    if abs(settings.years / horizon - 1) > 0.15:
        out.flag("horizon", years=settings.years, horizon=round(horizon))
    if settings.parameter_draws == "yearly" and settings.yearly_variation:
        out.flag("yearly_draws")
    if not (
        settings.parameter_uncertainty and settings.yearly_variation and settings.demographic_chance
    ):
        out.flag("switched_off")


def _record_circumstances(
    result: Outcomes, settings: Pva, context: Context, out: CaseWriter
) -> None:
    """Record the mean removals, and whether the population only fluctuates around its capacity."""
    for name in ("animals", "rate"):
        quantity = getattr(settings.removals, name)
        out.facts[f"removed_{name}"] = context.distribution(quantity).mean if quantity else 0
    density = settings.density_dependence
    caps = [
        context.distribution(cap).at(0.5) * _female_share(settings, cap)
        for cap in (settings.ceiling, density.capacity if density else None)
        if cap
    ]
    full = bool(caps) and np.median(result.start) >= _NEAR * min(caps)
    kept = float(np.median(result.final / result.start))
    out.facts["kept"] = kept
    out.facts["at_capacity"] = bool(full and kept >= _NEAR and np.median(result.growth) > 1)
