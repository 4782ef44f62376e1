"""Sets one case's limits, and weighs its bycatch against each."""

import math

import numpy as np

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.importance import uncertainty_shares
from bycatch_risk.models.limits import (
    ABUNDANCE_SHARES,
    GROWTH_SHARES,
    RuleSettings,
    annual_limit,
    uses_nmin,
)
from bycatch_risk.models.lognormal import minimum_abundance
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.deaths import mean_deaths
from bycatch_risk.stages.growth import median_growth
from bycatch_risk.stages.limits.settings import Limits

RISK_BANDS = {"exceeded": 0.5, "at_risk": 0.1, "within": 0.0}
_FEWEST_FOR_SHARES = 2000
_DRAWS_SHOWN = 5000


def run(settings: Limits, context: Context, out: CaseWriter) -> None:
    assert settings.abundance and settings.rules
    abundance, nmin = _abundance(settings.abundance, context)
    growth = settings.r_max if settings.uses_growth else None
    r_max = median_growth(context, growth) if growth else Estimate(math.nan)
    out.add("abundance", abundance)
    out.add("nmin", nmin)
    out.add("r_max", r_max)
    if abundance.value == nmin.value:
        out.flag("abundance_exact" if settings.abundance.survey_year is None else "minimum_count")

    pbr = settings.pbr
    central = RuleSettings(r_max.value, pbr.r_max, pbr.recovery_factor)
    limits: dict[str, float] = {}
    for rule in settings.rules:
        limits[rule] = limit = float(annual_limit(rule, abundance.value, nmin.value, central))
        basis = nmin if uses_nmin(rule) else abundance
        from_growth = (
            GROWTH_SHARES[rule] * r_max.error * basis.value if rule in GROWTH_SHARES else 0
        )
        error = math.hypot(limit * basis.error / basis.value, from_growth)
        # A limit that is rounded down can move by a whole animal however small the error.
        out.add(
            f"{rule}_limit", Estimate(limit, max(error, 0.3) if error and rule == "sml" else error)
        )
        out.add(
            f"{rule}_percent",
            Estimate(100 * limit / abundance.value, 100 * error / abundance.value),
        )
    if settings.in_force:
        out.add("in_force", context.table(settings.in_force).rows[0]["limit"])

    quantities = {"abundance": settings.abundance, "r_max": growth, "bycatch": settings.bycatch}
    draws = context.draw_jointly(context.rng, quantities, settings.replicates)
    out.add_series(DRAWS, {name: values[:_DRAWS_SHOWN] for name, values in draws.items()})
    out.error_factor = context.error_factor(settings.replicates)
    out.add("abundance_cv", monte_carlo.cv(draws["abundance"]))
    if settings.bycatch:
        source = context.source(settings.bycatch)
        # The same figures as the bycatch section prints, not a second sample of them.
        out.error_factor, factor = 1.0, out.error_factor
        pool = source.draws["bycatch"] if source else draws["bycatch"]
        stated = settings.bycatch.stated_mean
        if source:
            out.add("bycatch_mean", source.estimate(mean_deaths(source)))
        else:
            out.add("bycatch_mean", monte_carlo.mean(pool) if stated is None else stated)
        out.add_quantiles("bycatch", pool)
        out.error_factor = factor
        _record_risks(limits, draws, out)


def _abundance(quantity: Uncertain, context: Context) -> tuple[Estimate, Estimate]:
    """The best estimate, and Nmin."""
    if source := context.source(quantity):
        return source.estimate("N_p50"), source.estimate("nmin")
    if quantity.lognormal:
        best, cv = quantity.lognormal.mean, quantity.lognormal.cv
    elif quantity.normal:
        best, cv = quantity.normal.mean, quantity.normal.sd / quantity.normal.mean
    else:
        distribution = context.distribution(quantity)
        return Estimate(distribution.at(0.5)), Estimate(distribution.at(0.2))
    return Estimate(best), Estimate(float(minimum_abundance(best, cv)))


def _band(chance: float) -> str:
    return next(word for word, least in RISK_BANDS.items() if chance >= least)


def _record_risks(limits: dict[str, float], draws: dict[str, Floats], out: CaseWriter) -> None:
    bycatch, abundance = draws["bycatch"], draws["abundance"]
    for rule, limit in limits.items():
        # An R rule asks what the population truly bears. The others set a number of animals.
        bearable: Floats | float = limit
        if rule in GROWTH_SHARES:
            bearable = annual_limit(rule, abundance, abundance, RuleSettings(draws["r_max"]))
        chance = monte_carlo.probability(np.asarray(bycatch > bearable))
        out.add(f"{rule}_p_exceed", chance)
        if rule in ABUNDANCE_SHARES:
            counted = monte_carlo.probability(bycatch > ABUNDANCE_SHARES[rule] * abundance)
            out.add(f"{rule}_p_exceed_true_N", counted)
            if _band(counted.value) != _band(chance.value) and counted > chance:
                out.flag(
                    "abundance_error", rule=rule, stated_chance=chance.value, chance=counted.value
                )
            chance = max(chance, counted)
        out.verdicts[rule] = next(
            word for word, least in RISK_BANDS.items() if not least or out.reaches(chance, least)
        )
    varying = {name: values for name, values in draws.items() if values.min() < values.max()}
    if len(varying) > 1 and len(bycatch) >= _FEWEST_FOR_SHARES and bycatch.any():
        headroom = draws.get("r_max", 1.0) * abundance / np.maximum(bycatch, 1e-12)
        for name, share in uncertainty_shares(varying, headroom).items():
            out.add(f"uncertainty_share_{name}", share)
