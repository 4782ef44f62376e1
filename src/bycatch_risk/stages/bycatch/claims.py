"""What may be claimed of a change in the yearly deaths."""

from typing import Any

from bycatch_risk.stages.bycatch.results import MortalityResults, OtherEstimate

_NOTABLE = 1.25  # a ratio between the recent deaths and their mean


def falls_in(case: MortalityResults[Any]) -> list[OtherEstimate]:
    """Return the estimates of the latest years that are under the mean, the most recent first."""
    mean, years = case.mean_deaths.value, case.death_years
    five = case.other_estimate("recent_years", "recent_estimates")
    since = case.other_estimate("recent_fall")
    if five and five.years[-1] > years[-1]:
        since = None  # the years in use are not the latest
    if five and since and five.years == since.years:
        since = None
    return [other for other in (since, five) if other and other.deaths < mean]


def notable_change(case: MortalityResults[Any]) -> OtherEstimate | None:
    """Return the recent mortality, if it differs significantly from the mean and by 25% or more.

    The higher of the two figures is measured against the lower.
    """
    mean = case.mean_deaths.value
    rise, fall = case.other_estimate("recent_rise"), case.other_estimate("recent_fall")
    if rise and rise.deaths >= _NOTABLE * mean:
        return rise
    return fall if fall and _NOTABLE * fall.deaths <= mean else None
