"""Sets one case's limits, and weighs its bycatch against each."""

import math
from typing import Any

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models import monte_carlo, us_law
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.completeness import break_even_share
from bycatch_risk.models.importance import uncertainty_shares
from bycatch_risk.models.limits import annual_limit, critical_nmin, limit_in_draws
from bycatch_risk.models.lognormal import minimum_abundance
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import PBR, Rule
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults, MortalityResults
from bycatch_risk.stages.limits import law
from bycatch_risk.stages.limits.regimes import ENDANGERED_FACTOR
from bycatch_risk.stages.limits.results import deaths_against
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.stock_fit.results import StockFitResults, linked_growth, mortality_source
from bycatch_risk.verdicts.thresholds import RISK_BANDS, risk_band

_FEWEST_FOR_SHARES = 2000
_DRAWS_SHOWN = 5000


def run(settings: Limits, context: Context, out: CaseWriter) -> None:
    """Record each limit, the probability that mortality exceeds it, and any legal verdicts."""
    source = context.source(settings.bycatch, BycatchResults)
    factor = _record_factor(settings, source, context, out)
    pbr, mean = None, None
    if settings.abundance:
        limits = _record_limits(settings, factor, context, out)
        pbr = limits.get(PBR)
        mean = _record_draws(settings, limits, context, out)
    else:
        out.flag("no_abundance")
        if settings.bycatch:
            mean = _record_deaths(settings.bycatch, _drawn(settings, context), context, out)
            out.verdicts |= dict.fromkeys(settings.rules or (), UNDETERMINED)
    if not settings.regime:
        return
    deaths = None
    if mean:
        deaths = law.deaths_in(mean.value, source)
        in_law = law.rule_settings(settings, settings.legal_rule, None, factor)
        unseen = (source.unseen_upper_limit if source else None) or 0
        critical = (
            critical_nmin(part / settings.local_share, in_law)
            for part in (mean.value + unseen, mean.error)
        )
        out.add("critical_nmin", Estimate(*critical))
    else:
        out.flag("no_deaths")
    if pbr and deaths:
        out.add("deaths_exceed_pbr", float(deaths.exceed(pbr)))
    verdicts = law.legal_verdicts(settings, pbr, deaths)
    out.verdicts |= verdicts
    unclear = (
        name
        for name in (source and source.unclear_sources) or ()
        if verdicts.get(law.CATEGORY + name) in ("I", "II", "export")
    )
    if names := NAMES_APART.join(unclear):
        out.flag("fishery_unstated", sources=names)


def _growth(settings: Limits) -> Uncertain | None:
    return settings.r_max if settings.uses_growth else None


def _drawn(settings: Limits, context: Context) -> Floats:
    assert settings.bycatch
    return context.distribution(settings.bycatch).draw(context.rng, settings.replicates)


def _record_factor(
    settings: Limits, source: BycatchResults | None, context: Context, out: CaseWriter
) -> float:
    factor, stated = settings.pbr.recovery_factor, settings.bycatch
    if settings.factor_by_cv and stated:
        if source:
            cv = source.total_cv
        elif stated.lognormal:
            cv = stated.lognormal.cv
        elif stated.normal and stated.normal.mean:
            cv = stated.normal.sd / stated.normal.mean
        else:
            cv = monte_carlo.cv(_drawn(settings, context)).value
        out.add("bycatch_cv", cv)
        factor = us_law.factor_for_cv(round(cv, 10))
    keys = {rule.scaled_by for rule in settings.rules_in_use if rule.uses_recovery_factor}
    if keys:
        if "pbr" in keys and settings.regime in us_law.US_REGIMES and factor < ENDANGERED_FACTOR:
            out.flag("low_factor", value=factor)
        out.add("recovery_factor", factor if "pbr" in keys else settings.mpbr.recovery_factor)
    return factor


def _record_limits(
    settings: Limits, factor: float, context: Context, out: CaseWriter
) -> dict[Rule, float]:
    assert settings.abundance
    abundance, nmin = _abundance(settings.abundance, context)
    out.add("abundance", abundance)
    out.add("nmin", nmin)
    r_max = None
    if growth := _growth(settings):
        r_max = linked_growth(context, growth) or Estimate(context.distribution(growth).at(0.5))
        out.add("r_max", r_max)
    if abundance.value == nmin.value:
        out.flag("abundance_exact" if settings.abundance.survey_year is None else "minimum_count")
    limits = {}
    for rule in settings.rules_in_use:
        central = law.rule_settings(settings, rule, r_max.value if r_max else None, factor)
        whole = float(annual_limit(rule, abundance.value, nmin.value, central))
        limits[rule] = limit = settings.local_share * whole
        basis = nmin if rule.uses_nmin else abundance
        from_growth = rule.share * r_max.error * basis.value if r_max and rule.uses_growth else 0
        from_growth *= settings.local_share
        error = math.hypot(limit * basis.error / basis.value, from_growth)
        # A limit that is rounded down can move by a whole animal however small the error.
        widened = max(error, 0.3) if error and rule.whole_animals else error
        out.add(f"{rule}_limit", Estimate(limit, widened))
        if settings.share:
            out.add(f"{rule}_whole_stock", Estimate(whole, widened / settings.share))
        percent = Estimate(100 * limit / abundance.value, 100 * error / abundance.value)
        out.add(f"{rule}_percent", percent)
    if settings.share:
        out.add("share", settings.share)
    if settings.in_force:
        out.add("in_force", context.table(settings.in_force).rows[0]["limit"])
    return limits


def _record_draws(
    settings: Limits, limits: dict[Rule, float], context: Context, out: CaseWriter
) -> Estimate | None:
    """Record the joint draws and the probabilities, and return the mean mortality, if any."""
    growth, mean = _growth(settings), None
    quantities = {"abundance": settings.abundance, "r_max": growth, "bycatch": settings.bycatch}
    draws = context.draw_jointly(context.rng, quantities, settings.replicates)
    simulated = out.widening(context.error_factor(settings.replicates))
    simulated.add("abundance_cv", monte_carlo.cv(draws["abundance"]))
    if settings.bycatch:
        mean = _record_deaths(settings.bycatch, draws["bycatch"], context, out)
        source = context.source(settings.bycatch, BycatchResults)
        if source and "fishery" in source.draws:
            draws["fishery"] = context.rng.choice(source.draws["fishery"], settings.replicates)
        _record_risks(limits, draws, settings.local_share, simulated)
        _record_break_even(limits, mortality_source(context, settings.bycatch), out)
    out.add_series(DRAWS, {name: values[:_DRAWS_SHOWN] for name, values in draws.items()})
    return mean


def _record_deaths(
    bycatch: Uncertain, draws: Floats, context: Context, out: CaseWriter
) -> Estimate:
    """Record and return the mean mortality. A linked section's own figures are used unchanged."""
    if source := mortality_source(context, bycatch):
        mean, draws = source.mean_deaths, source.death_draws
    elif bycatch.stated_mean is None:
        mean = monte_carlo.mean(draws)
    else:
        mean = Estimate(bycatch.stated_mean)
    out.add("bycatch_mean", mean)
    out.add_quantiles("bycatch", draws)
    return mean


def _record_break_even(
    limits: dict[Rule, float], source: MortalityResults[Any] | None, out: CaseWriter
) -> None:
    """Record the detection rate of a minimum count below which each limit would be exceeded."""
    if not (source and (count := source.minimum_count)):
        return
    others = source.mean_deaths.value - count["counted"]
    for rule, limit in limits.items():
        if not rule.fisheries_only and (share := break_even_share(count["upper"], others, limit)):
            out.add(f"{rule}_break_even_share", share)


def _abundance(quantity: Uncertain, context: Context) -> tuple[Estimate, Estimate]:
    """Return the best estimate of abundance, and Nmin."""
    if fit := context.source(quantity, StockFitResults):
        return fit.median_abundance, fit.nmin
    if quantity.lognormal:
        best, cv = quantity.lognormal.mean, quantity.lognormal.cv
    elif quantity.normal:
        best, cv = quantity.normal.mean, quantity.normal.sd / quantity.normal.mean
    else:
        distribution = context.distribution(quantity)
        return Estimate(distribution.at(0.5)), Estimate(distribution.at(0.2))
    return Estimate(best), Estimate(float(minimum_abundance(best, cv)))


def _record_risks(
    limits: dict[Rule, float], draws: dict[str, Floats], local_share: float, out: CaseWriter
) -> None:
    bycatch, abundance = draws["bycatch"], local_share * draws["abundance"]
    for rule, limit in limits.items():
        # An R rule asks what the population can truly sustain. The others set a number of animals.
        bearable: Floats | float = limit
        if rule.uses_growth:
            bearable = limit_in_draws(rule, abundance, draws["r_max"])
        probability = monte_carlo.probability(
            deaths_against(rule, bycatch, draws.get("fishery")) > bearable
        )
        out.add(f"{rule}_p_exceed", probability)
        if rule.is_share_of_abundance:
            counted = monte_carlo.probability(bycatch > limit_in_draws(rule, abundance))
            out.add(f"{rule}_p_exceed_true_N", counted)
            if risk_band(counted.value) != risk_band(probability.value) and counted > probability:
                out.flag(
                    "abundance_error",
                    rule=rule.name,
                    stated_chance=probability.value,
                    chance=counted.value,
                )
            probability = max(probability, counted)
        out.verdicts[rule.name] = next(
            word
            for word, least in RISK_BANDS.items()
            if not least or out.reaches(probability, least)
        )
    varying = {
        name: values for name, values in draws.items() if np.ptp(values) and name != "fishery"
    }
    if len(varying) > 1 and len(bycatch) >= _FEWEST_FOR_SHARES and bycatch.any():
        headroom = draws.get("r_max", 1.0) * abundance / np.maximum(bycatch, 1e-12)
        for name, share in uncertainty_shares(varying, headroom).items():
            out.add(f"uncertainty_share_{name}", share)
