"""Projects one stock under each option, and finds the highest sustainable mortality."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.objectives import Objective
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.population.life_history import UNSELECTIVE
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.projection import (
    Projection,
    has_declined,
    highest_mortality,
    median_recovery,
    project,
)
from bycatch_risk.results.case_files import DRAWS, INTERVAL_90, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.measures.results import MeasuresResults
from bycatch_risk.stages.outlook import options
from bycatch_risk.stages.outlook.options import GRID, HALF, MEASURE, MOST, NONE, PRESENT, STATED
from bycatch_risk.stages.outlook.results import ENDS
from bycatch_risk.stages.outlook.settings import Outlook, range_under
from bycatch_risk.stages.rule_test.results import flag_structure, life_history_rates, with_structure
from bycatch_risk.stages.stock_fit.results import StockFitResults, linked_loss, mortality_source
from bycatch_risk.stages.surveys.results import SurveySeries

_DRAWS_KEPT = 20_000
_NOTABLE_SHARE = 0.05  # of the runs
_LOWEST_CAP = 0.002  # twice the lowest depletion that the config allows

Levels = Mapping[str, Floats | float]


def run(settings: Outlook, context: Context, out: CaseWriter) -> None:
    """Project the stock under each option, and record the highest mortality for each objective.

    Nothing is projected if an input comes from a stock fit that the surveys reject.
    """
    assert settings.abundance and settings.depletion and settings.r_max and settings.mnpl
    truth = {"abundance": settings.abundance, "depletion": settings.depletion, "r": settings.r_max}
    fits = (context.source(quantity, StockFitResults) for quantity in truth.values())
    if any(fit and fit.rejection for fit in fits):
        out.flag("fit_rejected")
        out.verdicts[PRESENT if settings.bycatch else NONE] = UNDETERMINED
        return
    settings = _agreeing_with_surveys(settings, context, out)
    stocks, present = _draw(settings, context)
    error_factor = context.error_factor(settings.replicates, *truth.values())
    out = out.widening(error_factor)
    out.add_quantiles("abundance", stocks.abundance)
    out.add_quantiles("start_depletion", stocks.depletion)
    out.add_quantiles("r_max", stocks.r, INTERVAL_90)
    out.add("p_under_mnpl", monte_carlo.probability(stocks.depletion < stocks.mnpl))

    flag_structure(stocks, settings, out)
    bearable, most = _record_most_deaths(stocks, settings, out)
    msy = monte_carlo.quantile(stocks.sustainable_yield(), 0.5)
    out.add("msy", msy)
    if stocks.life and settings.composition:
        _record_composition(stocks, msy, settings, out)
    # A stock can meet a long-term objective while it is slowly fished down from near K.
    most = min(most, msy) if most else None
    means = _means(settings, context, most)
    levels: dict[str, Floats | float] = {name: mean.value for name, mean in means.items()}
    if present is not None:
        levels |= {HALF: present / 2, PRESENT: present}  # each run has its own draw
        if measures := context.source(settings.measures, MeasuresResults):
            levels |= {MEASURE + o: measures.applied_to(o, present) for o in measures.options}
    out.facts["options"] = list(levels)
    unharmed = project(stocks, 0.0, _horizons(settings))
    for name, deaths in levels.items():
        error = means[name].error / error_factor
        out.add(f"{name}_deaths", Estimate(means[name].value, error))
        projection = project(stocks, deaths, _horizons(settings))
        _record_outcomes(name, stocks, projection, unharmed, settings, out)
        _record_verdict(
            name, stocks, projection, settings.objective, means[name].value <= msy.value, out
        )
        if name == PRESENT and stocks.composition != UNSELECTIVE:
            _flag_shortage(projection, out)
        if not options.measure_in(name):
            _record_path(name, projection, out)
    if settings.assumes_depletion:
        _record_ends(stocks, levels, settings, context, out)
    if settings.bycatch and most:
        _record_cut(
            means[PRESENT].value, most, context.source(settings.bycatch, BycatchResults), out
        )
    out.facts["grid"] = options.grid(max(mean.value for mean in means.values()))
    for deaths in out.facts["grid"]:
        projection = project(stocks, deaths, _horizons(settings))
        _record_outcomes(options.named(GRID, deaths), stocks, projection, unharmed, settings, out)
    kept = {"abundance": stocks.abundance, "depletion": stocks.depletion, "r_max": stocks.r}
    kept |= {"loss": stocks.loss} if isinstance(stocks.loss, np.ndarray) else {}
    kept |= vars(stocks.life) if stocks.life else {}
    kept |= {"bearable": bearable} | ({} if present is None else {"bycatch": present})
    out.add_series(DRAWS, {name: values[:_DRAWS_KEPT] for name, values in kept.items()})


def _agreeing_with_surveys(settings: Outlook, context: Context, out: CaseWriter) -> Outlook:
    """Return the settings with the default depletion capped by any clear decline in the surveys.

    K is at least the stock's peak abundance, so N/K is at most the present share of that peak.
    """
    if not (surveys := settings.bounding_surveys):
        return settings
    assert settings.depletion and settings.depletion.uniform
    low, high = settings.depletion.uniform
    share = SurveySeries(surveys.rows_in_trend(context.table(surveys.table).rows)).share_of_peak
    if share is None or share >= high:
        return settings
    out.add("share_of_peak", share)
    narrowed = settings.model_copy(deep=True)
    narrowed.assign("depletion", {"uniform": range_under(low, max(share, _LOWEST_CAP))})
    return narrowed


def _horizons(settings: Outlook) -> set[int]:
    return {*settings.years, settings.objective.years}


def _draw(settings: Outlook, context: Context) -> tuple[Stocks, Floats | None]:
    """Return the simulated stocks, and the present mortality of each if it is given."""
    assert settings.r_max and settings.mnpl
    quantities = {name: getattr(settings, name) for name in ("abundance", "depletion", "r_max")}
    quantities["loss"] = linked_loss(context, settings.r_max)
    quantities |= {"bycatch": settings.bycatch} | life_history_rates(settings)
    drawn = context.draw_jointly(context.rng, quantities, settings.replicates)
    stocks = Stocks(
        drawn["abundance"], drawn["depletion"], drawn["r_max"], settings.mnpl, drawn.get("loss", 0)
    )
    return with_structure(stocks, drawn, settings), drawn.get("bycatch")


def _most_deaths(bearable: Floats, objective: Objective) -> Estimate | None:
    """Return the highest mortality that meets the objective, or None if even zero fails it."""
    if np.mean(bearable >= 0) < objective.probability:
        return None
    return monte_carlo.quantile(np.maximum(bearable, 0), 1 - objective.probability)


def _record_most_deaths(
    stocks: Stocks, settings: Outlook, out: CaseWriter
) -> tuple[Floats, Estimate | None]:
    """Return the mortality that meets the first objective in each run, and over all runs."""
    found = []
    for number, objective in enumerate(settings.objectives or (), 1):
        bearable = highest_mortality(stocks, objective.level_for(stocks.mnpl), objective.years)
        if most := _most_deaths(bearable, objective):
            out.add(options.most_deaths_name(number), most)
        found.append((bearable, most))
    return found[0]


def _record_composition(stocks: Stocks, msy: Estimate, settings: Outlook, out: CaseWriter) -> None:
    """Record what the stock would sustain if every animal but the calves were equally at risk."""
    alike, objective = replace(stocks, composition=UNSELECTIVE), settings.objective
    out.add("msy_unselective", unselective := monte_carlo.quantile(alike.sustainable_yield(), 0.5))
    if unselective.value:
        ratio = Estimate(msy.value / unselective.value, msy.error / unselective.value)
        out.add("composition_ratio", ratio)
    bearable = highest_mortality(alike, objective.level_for(stocks.mnpl), objective.years)
    if most := _most_deaths(bearable, objective):
        out.add("most_deaths_unselective", most)


def _flag_shortage(projection: Projection, out: CaseWriter) -> None:
    assert projection.ran_short is not None
    if (share := float(projection.ran_short.mean())) > _NOTABLE_SHARE:
        out.flag("class_runs_short", share=share)


def _means(settings: Outlook, context: Context, most: Estimate | None) -> dict[str, Estimate]:
    """Return each option's mean annual mortality."""
    means = {NONE: Estimate(0.0)}
    if stated := settings.bycatch:
        if source := mortality_source(context, stated):
            present = source.mean_deaths
        else:
            mean = stated.stated_mean
            present = Estimate(context.distribution(stated).mean if mean is None else mean)
        means |= {HALF: Estimate(present.value / 2, present.error / 2), PRESENT: present}
        if measures := context.source(settings.measures, MeasuresResults):
            for name in measures.options:
                share = measures.remaining_share(name)
                means[MEASURE + name] = Estimate(share * present.value, share * present.error)
    if limits := context.source(settings.limits, LimitsResults):
        means |= {rule.name: limits.of_rule(rule).whole_stock_limit for rule in limits.limits}
    means |= {options.named(STATED, count): Estimate(count) for count in settings.deaths or ()}
    if most:
        shown = options.rounded_down(most.value)
        # Rounding can move it by a whole step, however small the error.
        means[MOST] = Estimate(shown, most.error + shown / 40)
    return means


def _record_outcomes(
    name: str,
    stocks: Stocks,
    projection: Projection,
    unharmed: Projection,
    settings: Outlook,
    out: CaseWriter,
) -> None:
    for year in settings.years:
        depletion, best = projection.depletion[year], unharmed.depletion[year]
        events = {
            "decline": has_declined(stocks, depletion),
            "over_mnpl": depletion >= stocks.mnpl,
            "near_extinction": depletion * stocks.capacity < max(settings.near_extinction, 1e-9),
        }
        for event, happened in events.items():
            out.add(f"{name}_p_{event}_{year}", monte_carlo.probability(happened))
        sizes = {
            "depletion": depletion,
            "of_today": depletion / stocks.depletion,
            "of_no_bycatch": np.divide(depletion, best, out=np.ones_like(best), where=best > 0),
        }
        if projection.adult_females:
            sizes["adult_female_depletion"] = projection.adult_females[year]
        for size, values in sizes.items():
            out.add(f"{name}_{size}_p50_{year}", monte_carlo.quantile(values, 0.5))
    out.add(f"{name}_p_objective", _chance(stocks, projection, settings.objective))
    if years := median_recovery(stocks, projection.recovery, max(projection.depletion)):
        out.add(f"{name}_recovery_years_p50", years)


def _chance(stocks: Stocks, projection: Projection, objective: Objective) -> Estimate:
    final = projection.depletion[objective.years]
    return monte_carlo.probability(final >= objective.level_for(stocks.mnpl))


def _record_verdict(
    name: str,
    stocks: Stocks,
    projection: Projection,
    objective: Objective,
    is_replaced: bool,
    out: CaseWriter,
) -> None:
    probability, target = _chance(stocks, projection, objective), objective.probability
    met = out.reaches(probability, target) if name == PRESENT else probability.value >= target
    if name != MOST:  # which meets it by definition
        out.verdicts[name] = "met" if met and is_replaced else "not_met"


def _record_path(name: str, projection: Projection, out: CaseWriter) -> None:
    """Record the trajectory as a share of present abundance, so survey error does not mask it."""
    shares = projection.paths / projection.paths[0]
    bands = monte_carlo.yearly_bands(shares, INTERVAL_90)
    rounded = {level: band.round(5) for level, band in bands.items()}
    out.add_series(f"path_{name}", {"year": np.arange(len(shares)), **rounded})


def _record_ends(
    stocks: Stocks, levels: Levels, settings: Outlook, context: Context, out: CaseWriter
) -> None:
    """Record the results with the depletion fixed at each end of its assumed range."""
    assert settings.depletion
    assumed, objective = context.distribution(settings.depletion), settings.objective
    stated = settings.depletion.uniform or settings.depletion.log_uniform
    ends = stated or (assumed.at(0.025), assumed.at(0.975))
    for end, depletion in zip(ENDS, ends, strict=True) if not assumed.is_fixed else ():
        at_end = replace(stocks, depletion=np.full_like(stocks.depletion, depletion))
        bearable = highest_mortality(at_end, objective.level_for(stocks.mnpl), objective.years)
        out.add(f"depletion_{end}", depletion)
        if most := _most_deaths(bearable, objective):
            out.add(f"most_deaths_{end}", most)
        for name, deaths in levels.items():
            out.add(f"{name}_p_objective_{end}", monte_carlo.probability(deaths <= bearable))


def _record_cut(
    present: float, most: Estimate, source: BycatchResults | None, out: CaseWriter
) -> None:
    cut = max(present - most.value, 0)
    out.add("cut", Estimate(cut, most.error))
    out.add("cut_share", Estimate(cut / (present or 1), most.error / (present or 1)))
    for name, mean in source.source_means.items() if source and cut else ():
        if mean and source and name not in source.not_fisheries:
            out.add_part("source_cut_share", Estimate(cut / mean, most.error / mean), name)
