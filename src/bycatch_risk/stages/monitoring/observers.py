"""The observer effort that each aim needs, and the strata where more effort helps most."""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models import observer_coverage as coverage
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.observer_coverage import Fleet
from bycatch_risk.models.rules import PBR
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.monitoring.results import ADDED_EFFORT
from bycatch_risk.stages.monitoring.settings import FEWEST_UNITS, Observers


@dataclass(frozen=True)
class Fishery:
    """The observed fishery in a mean year. Each array has one entry for each stratum."""

    strata: list[str]
    effort: Floats
    observed: Floats
    seen: Floats
    deaths: float  # that observers would see, if they observed all of it
    years: int
    dispersion: float
    found: float  # the share of its deaths that an observer sees
    others: float  # deaths from other sources

    def observable_share(self, limit: Floats | float) -> Floats | float:
        """Return the observable deaths that a limit allows, after other sources are deducted."""
        return (limit - self.others) * self.found


def observed_fishery(bycatch: BycatchResults | None) -> Fishery | None:
    """Return the fishery that a bycatch case's observers sampled, or None if it has no records."""
    if not bycatch or not (record := bycatch.observed):
        return None
    strata = record["strata"].values()
    effort = np.array([stratum["total_effort"] for stratum in strata], float)
    observed = np.array([stratum["observed_effort"] for stratum in strata], float)
    seen = np.array([stratum["deaths"] for stratum in strata], float)
    deaths = np.array([stratum["estimate"] for stratum in strata], float)
    raised = bycatch.source_means[record["source"]]
    return Fishery(
        strata=list(record["strata"]),
        effort=effort,
        observed=observed,
        seen=seen,
        deaths=float(deaths.sum()),
        years=record["years"],
        dispersion=bycatch.dispersion,
        found=record["found"],
        others=max(bycatch.mean_deaths.value - raised, 0),
    )


def plan_observers(
    plan: Observers, fishery: Fishery | None, limits: LimitsResults | None, out: CaseWriter
) -> None:
    """Record the observer effort that each aim needs, and what the present coverage achieves.

    The aims are to observe at least one death, to reach the target CV, and to show that deaths are
    within the limit if none is seen. Values that the plan leaves unset come from `fishery`.
    """
    effort, observed, rate, dispersion = plan.effort, plan.observed, plan.rate, plan.dispersion
    if fishery:
        fished = float(fishery.effort.sum())
        effort, dispersion = effort or fished, dispersion or fishery.dispersion
        observed = min(observed or effort * float(fishery.observed.sum()) / fished, effort)
        rate = fishery.deaths / fished if rate is None else rate
    if not effort or effort < FEWEST_UNITS:
        out.flag("few_units")
        return
    limit = _limit(plan, fishery, limits)
    if not rate and limit and limit.value > 0:
        rate = limit.value / effort
        out.facts["rate_at_limit"] = True
    fleet = Fleet(effort, rate or 0.0, dispersion or 1.0)
    out.add("effort", effort)
    out.add("dispersion", fleet.dispersion)
    if fleet.rate:
        out.add("rate", fleet.rate)
        _add_effort("to_detect", coverage.effort_to_detect(fleet, plan.confidence), fleet, out)
        _add_effort("for_cv", coverage.effort_for_cv(fleet, plan.target_cv), fleet, out)
    if limit:
        out.add("limit", limit)
    if limit and limit.value >= 0:
        needed = coverage.effort_for_limit(fleet, limit.value, plan.confidence)
        _add_effort("for_limit", needed, fleet, out, limit.error / (limit.value or 1))
    if observed:
        _record_present(fleet, observed, plan.confidence, out)
    if fishery and len(fishery.strata) > 1:
        _record_strata(fishery, out)


def _limit(
    plan: Observers, fishery: Fishery | None, limits: LimitsResults | None
) -> Estimate | None:
    if plan.limit is not None:
        return Estimate(plan.limit)
    by_rule = limits.limits if limits else {}
    first = by_rule.get(PBR) or next(iter(by_rule.values()), None)
    if first and fishery:
        return Estimate(float(fishery.observable_share(first.value)), first.error)
    return first


def _add_effort(aim: str, units: float, fleet: Fleet, out: CaseWriter, error: float = 0) -> None:
    """Record an aim's effort in whole units, and its coverage. `error` is a relative error."""
    whole = min(math.ceil(units - 1e-9) or 1, fleet.effort)
    spread = max(error * whole, 0.3) if error else 0.0
    out.add(f"effort_{aim}", Estimate(whole, spread))
    out.add(f"coverage_{aim}", Estimate(whole / fleet.effort, spread / fleet.effort))


def _record_present(fleet: Fleet, observed: float, confidence: float, out: CaseWriter) -> None:
    out.add("observed", observed)
    out.add("coverage", observed / fleet.effort)
    out.add("unseen_deaths", coverage.unseen_deaths(fleet, observed, confidence))
    if fleet.rate:
        out.add("p_detect", coverage.chance_to_detect(fleet, observed))
        out.add("observer_cv", coverage.cv_at(fleet, observed))


def _record_strata(fishery: Fishery, out: CaseWriter) -> None:
    is_observed = fishery.observed > 0
    # Half a death is added to each, so that a stratum where none was seen keeps some variance.
    rates = (fishery.seen + 0.5 / fishery.years) / np.where(is_observed, fishery.observed, 1)
    rates[~is_observed] = np.average(rates[is_observed], weights=fishery.observed[is_observed])
    gains = np.full(len(rates), np.nan)
    gains[is_observed] = coverage.cv_gains(
        fishery.effort[is_observed],
        fishery.observed[is_observed],
        rates[is_observed],
        ADDED_EFFORT * fishery.observed.sum(),
    )
    columns = {
        "stratum_coverage": fishery.observed / fishery.effort,
        "present_share": fishery.observed / fishery.observed.sum(),
        "best_share": coverage.best_shares(fishery.effort, rates),
        "cv_gain": gains,
    }
    for quantity, values in columns.items():
        for stratum, value in zip(fishery.strata, values, strict=True):
            out.add_part(quantity, float(value), stratum)
