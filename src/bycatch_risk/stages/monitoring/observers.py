"""The observer effort that each aim needs, and where more of it buys the most."""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models import observer_coverage as coverage
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.observer_coverage import Fleet
from bycatch_risk.results.case_files import CaseFiles, CaseWriter
from bycatch_risk.stages.limits_in import limits_in
from bycatch_risk.stages.monitoring.settings import FEWEST_UNITS, Observers

ADDED_EFFORT = 0.1  # of that now observed, to compare strata by


@dataclass(frozen=True)
class Fishery:
    """The observed one, in a mean year. Arrays have an entry a stratum."""

    strata: list[str]
    effort: Floats
    observed: Floats
    seen: Floats
    deaths: float  # that observers would see, if they watched it all
    years: int
    dispersion: float
    found: float  # the share of its deaths that an observer sees
    others: float  # deaths from other sources

    def own_share(self, limit: Floats | float) -> Floats | float:
        """What a limit on all deaths leaves for those that observers can see."""
        return (limit - self.others) * self.found


def observed_fishery(bycatch: CaseFiles | None) -> Fishery | None:
    if not bycatch or not (record := bycatch.facts.get("observed")):
        return None
    effort, observed, seen, deaths = (
        np.array([stratum[name] for stratum in record["strata"].values()], float)
        for name in ("total_effort", "observed_effort", "deaths", "estimate")
    )
    raised = bycatch.part("source_mean", record["source"])
    return Fishery(
        strata=list(record["strata"]),
        effort=effort,
        observed=observed,
        seen=seen,
        deaths=float(deaths.sum()),
        years=record["years"],
        dispersion=bycatch["dispersion"],
        found=record["found"],
        others=max(bycatch["total_mean"] - raised, 0),
    )


def plan_observers(
    plan: Observers, fishery: Fishery | None, limits: CaseFiles | None, out: CaseWriter
) -> None:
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


def _limit(plan: Observers, fishery: Fishery | None, limits: CaseFiles | None) -> Estimate | None:
    if plan.limit is not None:
        return Estimate(plan.limit)
    by_rule = limits_in(limits)
    first = by_rule.get("pbr") or next(iter(by_rule.values()), None)
    return (
        Estimate(float(fishery.own_share(first.value)), first.error) if first and fishery else first
    )


def _add_effort(aim: str, units: float, fleet: Fleet, out: CaseWriter, error: float = 0) -> None:
    """`error` is relative."""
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
    watched = fishery.observed > 0
    # Half a death is added to each, so that a stratum where none was seen keeps some variance.
    rates = (fishery.seen + 0.5 / fishery.years) / np.where(watched, fishery.observed, 1)
    rates[~watched] = np.average(rates[watched], weights=fishery.observed[watched])
    gains = np.full(len(rates), np.nan)
    gains[watched] = coverage.cv_gains(
        fishery.effort[watched],
        fishery.observed[watched],
        rates[watched],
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
