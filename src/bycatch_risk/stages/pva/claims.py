"""What the report may claim of a viability analysis."""

from typing import Literal

from bycatch_risk.results.doubts import UNDETERMINED, Doubt
from bycatch_risk.stages.pva.results import PvaResults
from bycatch_risk.verdicts.thresholds import LIKELY, TOLERATED_RISK

Fate = Literal["dies_out", "declines", "doubted", "steady", "may_decline", "holds"]
_WORTH_REPORTING = 0.01  # a probability of quasi-extinction


def may_die_out(case: PvaResults) -> bool:
    is_dated = case.quasi_extinction_year_p50 is not None
    return case.p_quasi_extinction.value >= _WORTH_REPORTING and is_dated


def deaths_have_fallen(case: PvaResults) -> bool:
    """Return whether the goal would be met at the deaths of the latest years."""
    return any(doubt.reason.code == "recent_fall" for doubt in case.doubts)


def fate_of(case: PvaResults) -> Fate:
    """Bad news stands unless the deaths have since fallen. Good news stands only with no doubt."""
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
    """Return the probability of the case's bad fate, if that is a half or more."""
    risk = case.p_quasi_extinction if fate_of(case) == "dies_out" else case.p_decline
    return risk.value if risk.value >= LIKELY and not deaths_have_fallen(case) else None


def withholds_decline(case: PvaResults) -> bool:
    """Return whether the probability of decline would reassure, and is in doubt."""
    return case.is_doubted and case.p_decline.value < LIKELY


def advised_removals(case: PvaResults) -> float | None:
    return None if case.is_doubted else case.most_removals


def goal_verdict(case: PvaResults) -> str:
    """A population at its capacity has no room to grow, which is not a failure to."""
    verdict = case.verdicts["goal"]
    has_no_room = case.at_capacity and case.settings.goal.increase >= 0
    return "no_room" if verdict == "missed" and has_no_room else verdict


def threat_category(case: PvaResults) -> str | None:
    """Return the IUCN category that the decline in mature females indicates, if any."""
    category = case.verdicts["mature_a3"]
    return None if category in ("none", UNDETERMINED) else category


def reason_for_doubt(case: PvaResults) -> Doubt | None:
    return case.main_doubt("goal") or case.main_doubt("a3") or case.main_doubt("mature_a3")
