"""The power of evenly spaced surveys to detect a steady decline, after Gerrodette (1987)."""

import math
from dataclasses import dataclass, replace

from bycatch_risk.models.lognormal import log_sd

FEWEST_SURVEYS = 3


@dataclass(frozen=True)
class Schedule:
    cv: float
    interval: float  # years between surveys
    years: float
    decline: float  # the share lost over those years
    significance: float = 0.05  # two-tailed

    @property
    def surveys(self) -> int:
        """Return the number of surveys in the period, including one at its start."""
        return math.floor(self.years / self.interval + 1e-9) + 1


def power(schedule: Schedule) -> float:
    """Return the probability that a t test of the log-linear trend detects the decline.

    Return NaN if there are too few surveys to estimate the scatter around the trend.
    """
    from scipy.special import nctdtr, stdtrit

    count = schedule.surveys
    if count < FEWEST_SURVEYS:
        return math.nan
    step = -math.log1p(-schedule.decline) * schedule.interval / schedule.years
    centre = step * math.sqrt(count * (count**2 - 1) / 12) / float(log_sd(schedule.cv))
    missed = float(nctdtr(count - 2, centre, stdtrit(count - 2, 1 - schedule.significance / 2)))
    return 1.0 if math.isnan(missed) else 1 - missed  # it fails only far out in the tail


def cv_for_power(schedule: Schedule, wanted: float, largest: float = 3.0) -> float:
    """Return the largest CV, up to `largest`, with this power, or NaN with too few surveys."""
    if schedule.surveys < FEWEST_SURVEYS:
        return math.nan
    low, high = 0.0, largest
    for _ in range(40):
        middle = (low + high) / 2
        is_enough = power(replace(schedule, cv=middle)) >= wanted
        low, high = (middle, high) if is_enough else (low, middle)
    return low


def interval_for_power(schedule: Schedule, wanted: float) -> float:
    """Return the longest interval, in whole years, that gives this power, or NaN if none does."""
    intervals = range(math.floor(schedule.years / (FEWEST_SURVEYS - 1)), 0, -1)
    return next((i for i in intervals if power(replace(schedule, interval=i)) >= wanted), math.nan)
