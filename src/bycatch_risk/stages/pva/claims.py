"""What the report may claim of a viability analysis."""

from typing import Literal

from bycatch_risk.results.doubts import UNDETERMINED, Doubt
from bycatch_risk.stages.pva.results import PvaResults
from bycatch_risk.verdicts.thresholds import LIKELY, TOLERATED_RISK

Fate = Literal["dies_out", "declines", "doubted", "steady", "may_decline", "holds"]
_WORTH_REPORTING = 0.01  # a probability of quasi-extinction


def may_die_out(case: PvaResults) -> bool:
    """Return whether quasi-extinction has a probability of 1% or more, and a median year."""
    is_dated = case.quasi_extinction_year_p50 is not None
    return case.p_quasi_extinction.value >= _WORTH_REPORTING and is_dated


def deaths_have_fallen(case: PvaResults) -> bool:
    """Return whether the goal would be met at the deaths of the latest years."""
    return any(doubt.reason.code == "recent_fall" for doubt in case.doubts)


def fate_of(case: PvaResults) -> Fate:
    """Return the outcome that the report may claim for the population.

    Bad news stands unless the deaths have since fallen. Good news stands only if nothing puts it in
    doubt.
    """
    if deaths_have_fallen(case):
        return "doubted"
    if may_die_out(case) and case.p_quasi_extinction.value >= TOLERATED_RISK:
        return "dies_out"
    if case.p_decline.value >= LIKELY and not case.at_capacity:
        return "declines"
    if case.is_doubted:
        return "doubted"
    if case.at_capacity:
        return "steady"
    return "may_decline" if case.p_decline.value >= TOLERATED_RISK else "holds"


def likely_harm(case: PvaResults) -> float | None:
    """Return the probability of the reported decline or extinction, if that is a half or more."""
    risk = case.p_quasi_extinction if fate_of(case) == "dies_out" else case.p_decline
    return risk.value if risk.value >= LIKELY and not deaths_have_fallen(case) else None


def withholds_decline(case: PvaResults) -> bool:
    """Return whether the probability of decline would reassure, and is in doubt."""
    return case.is_doubted and case.p_decline.value < LIKELY


def advised_removals(case: PvaResults) -> float | None:
    """Return the highest annual removals that meet the goal, or None if unknown or in doubt."""
    return None if case.is_doubted else case.most_removals


def goal_verdict(case: PvaResults) -> str:
    """Return the verdict on the goal, or "no_room" if carrying capacity prevents the growth."""
    verdict = case.verdicts["goal"]
    has_no_room = case.at_capacity and case.settings.goal.increase >= 0
    return "no_room" if verdict == "missed" and has_no_room else verdict


def threat_category(case: PvaResults) -> str | None:
    """Return the IUCN category that the decline in mature females indicates, if any."""
    category = case.verdicts["mature_a3"]
    return None if category in ("none", UNDETERMINED) else category


def reason_for_doubt(case: PvaResults) -> Doubt | None:
    """Return the main doubt about the goal, or else about an IUCN A3 indication."""
    return case.main_doubt("goal") or case.main_doubt("a3") or case.main_doubt("mature_a3")
