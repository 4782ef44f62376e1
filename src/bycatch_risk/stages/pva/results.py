"""The typed view of a viability analysis."""

from typing import TypedDict

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.fields import (
    DIGITS,
    Fields,
    estimate,
    fact,
    interval,
    number,
    optional,
    present,
    series,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.pva.settings import Pva


class Runs(TypedDict):
    r: Floats
    start: Floats
    final: Floats


class Trajectory(TypedDict):
    """The percentiles of the number of females, and the share of runs with each outcome."""

    year: Floats
    p025: Floats
    p25: Floats
    p50: Floats
    p75: Floats
    p975: Floats
    decline: Floats
    decline_30: Floats
    decline_50: Floats
    decline_80: Floats
    quasi_extinction: Floats


class LifeStageResults(Fields):
    patterns = {"number": DIGITS}

    transition = optional(number("stage_{number}_transition"))
    stable_share = optional(number("stage_{number}_stable_share"))
    reproductive_value = optional(number("stage_{number}_reproductive_value"))
    elasticity = optional(number("stage_{number}_elasticity"))


class PvaResults(CaseResults[Pva]):
    stage = "pva"
    settings_model = Pva
    groups = (LifeStageResults,)
    other_flags = ("horizon", "no_mature_start", "switched_off", "yearly_draws")

    growth = number("lambda")
    generation_time = optional(number())
    r_mean = number()
    has_runs = present(r_mean)
    r = interval()
    r_realised = optional(number())  # None where every run died out
    start_p50 = number()
    final = interval()
    share_variance_capped = optional(number())

    p_decline = estimate()
    p_decline_30 = estimate()
    p_decline_50 = estimate()
    p_decline_80 = estimate()
    p_mature_decline = estimate()
    p_mature_decline_30 = estimate()
    p_mature_decline_50 = estimate()
    p_mature_decline_80 = estimate()
    mature_change_p50 = optional(number())
    p_increase_20 = estimate()
    p_goal = estimate()
    p_quasi_extinction = estimate()
    quasi_extinction_year_p50 = optional(number())  # None where fewer than ten runs were lost

    goal_reachable = fact(bool)
    most_removals = optional(
        number()
    )  # None if the goal is out of reach, or removals cannot fail it
    removed_animals = fact(float)
    removed_rate = fact(float)
    kept = fact(float)  # the median of the final over the initial number
    at_capacity = fact(bool)

    runs = series(Runs)
    trajectory = series(Trajectory)
    sample_runs = series(dict[str, Floats])

    @property
    def declines(self) -> dict[str, Estimate]:
        """The probability of each size of decline, by the name of its column in the trajectory."""
        return {
            "decline": self.p_decline,
            "decline_30": self.p_decline_30,
            "decline_50": self.p_decline_50,
            "decline_80": self.p_decline_80,
        }

    def life_stage(self, number: int) -> LifeStageResults:
        """Return the matrix analysis of one life stage. The first stage has the number 1."""
        return LifeStageResults(self._files, number=number)
