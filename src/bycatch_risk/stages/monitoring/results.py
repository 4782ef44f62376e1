"""The typed view of a monitoring plan."""

from bycatch_risk.models.rules import RULES, Rule
from bycatch_risk.results.fields import (
    DIGITS,
    Fields,
    by_part,
    fact,
    number,
    one_of,
    optional,
    present,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.monitoring.settings import Monitoring

AIMS = ("to_detect", "for_cv", "for_limit")  # of observer coverage
INTERVALS = (1, 2, 3, 5, 7)  # years between surveys, for which the power is given
ADDED_EFFORT = 0.1  # of that now observed, to compare strata by


class AimResults(Fields):
    """The observer effort that one aim needs."""

    patterns = {"aim": one_of(AIMS)}

    effort = number("effort_{aim}")
    is_planned = present(effort)
    coverage = number("coverage_{aim}")


class IntervalResults(Fields):
    """Surveys at one interval."""

    patterns = {"year": DIGITS}

    power = optional(number("power_every_{year}"))
    cv_for_power = optional(number("cv_for_power_every_{year}"))


class SettlingResults(Fields):
    """The data that would show the deaths to be within one limit."""

    patterns = {"rule": one_of(RULES)}

    abundance = optional(number("{rule}_size_to_settle"))
    survey_cv = number("{rule}_survey_cv_to_settle")
    coverage = optional(number("{rule}_coverage_to_settle"))


class MonitoringResults(CaseResults[Monitoring]):
    stage = "monitoring"
    settings_model = Monitoring
    groups = (AimResults, IntervalResults, SettlingResults)
    other_flags = ("few_units",)

    effort = number()
    has_observer_plan = present(effort)
    dispersion = number()
    rate = optional(number())
    rate_at_limit = optional(fact(bool))
    limit = optional(number())
    observed = optional(number())
    coverage = optional(number())
    unseen_deaths = optional(number())
    p_detect = optional(number())
    observer_cv = optional(number())
    stratum_coverage = by_part()
    present_shares = by_part("present_share")
    best_shares = by_part("best_share")
    cv_gains = by_part("cv_gain")

    survey_cv = optional(number())
    survey_interval = optional(number())
    power = optional(number())
    power_with_scatter = optional(number())
    cv_for_power = optional(number())
    interval_for_power = optional(number())

    last_abundance = number("last_size")

    def aim(self, name: str) -> AimResults:
        """Return the observer effort and coverage that one of `AIMS` needs."""
        return AimResults(self._files, aim=name)

    def every(self, years: int) -> IntervalResults:
        """Return the power of surveys at this interval, and the CV that the target power needs."""
        return IntervalResults(self._files, year=years)

    def settling(self, rule: Rule) -> SettlingResults:
        """Return the survey and the coverage that would show deaths to be within a rule's limit."""
        return SettlingResults(self._files, rule=rule)

    @property
    def has_survey_plan(self) -> bool:
        """Whether the power of surveys was analysed."""
        return self.every(1).cv_for_power is not None
