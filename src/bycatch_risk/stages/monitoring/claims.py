"""What the report may promise that more monitoring would settle."""

from dataclasses import dataclass

from bycatch_risk.models.rules import Rule
from bycatch_risk.stages.limits.claims import NO_DEATHS, limit_statuses
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.monitoring.results import MonitoringResults

# The doubts that more data of each kind can settle. Others need something explained.
_SURVEY_DOUBTS = {"old_survey", "latest_survey", "smoothed_abundance"}
_OBSERVER_DOUBTS = {"old_deaths", "absent_strata", "no_deaths_seen"}


@dataclass(frozen=True)
class OpenQuestion:
    """A limit whose verdict more data could settle."""

    rule: Rule
    needs_survey: bool = False
    needs_observers: bool = False  # if it needs neither, either would do
    share_found: float | None = None  # of a minimum count, from which the limit would be met


def open_question(case: MonitoringResults) -> OpenQuestion | None:
    """Return the data needed to settle the first limit that is not shown to be met.

    The headline's limit comes first, and then the most severe of the others. Return None if there
    is no such limit, if it is exceeded, or if more data would not settle it.
    """
    if not (limits := case.source(case.settings.limits, LimitsResults)):
        return None
    unmet = (s for s in limit_statuses([limits]) if s.verdict not in ("within", NO_DEATHS))
    status = next(unmet, None)
    if not status or status.verdict == "exceeded":
        return None
    doubts = [doubt for doubt in limits.doubts if status.rule.name in doubt.overturns]
    codes = {doubt.reason.code for doubt in doubts or filter(None, [status.main_doubt])}
    if codes == {"minimum_deaths"}:
        share = limits.of_rule(status.rule).break_even_share
        return OpenQuestion(status.rule, share_found=share) if share else None
    if codes - _SURVEY_DOUBTS - _OBSERVER_DOUBTS:
        return None
    return OpenQuestion(status.rule, bool(codes & _SURVEY_DOUBTS), bool(codes & _OBSERVER_DOUBTS))


def limit_is_used_up(case: MonitoringResults) -> bool:
    """Return whether the other sources alone exceed the limit."""
    return case.limit is not None and case.limit < 0


def fishery_exceeds_limit(case: MonitoringResults) -> bool:
    """Return whether the fishery's expected deaths at a known rate exceed its limit."""
    if case.rate is None or case.limit is None or case.rate_at_limit:
        return False
    return case.rate * case.effort > case.limit


def has_enough_power(case: MonitoringResults) -> bool:
    """Return whether the present survey schedule reaches the target power."""
    plan = case.settings.surveys
    return plan is not None and case.power is not None and case.power >= plan.power
