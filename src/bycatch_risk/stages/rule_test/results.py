"""The typed view of the test of management rules."""

from typing import TypedDict

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.rules import TESTED_RULES, Rule
from bycatch_risk.results.fields import (
    DIGITS,
    Fields,
    estimate,
    fact,
    interval_90,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.rule_test.settings import RuleTest
from bycatch_risk.stages.rule_test.structure import (
    STRUCTURE_FLAGS,
    flag_structure,
    life_history_rates,
    with_structure,
)

__all__ = [
    "STRUCTURE_FLAGS",
    "RuleTestResults",
    "flag_structure",
    "life_history_rates",
    "with_structure",
]

_RULE = one_of(TESTED_RULES)


class Recovery(TypedDict):
    year: Floats
    p05: Floats
    p50: Floats
    p95: Floats


class TradeOff(TypedDict):
    share: Floats
    catch_mean: Floats
    catch_percent_of_K: Floats
    depletion_p05: Floats
    depletion_p50: Floats


class ByGrowth(TypedDict):
    """The probability of meeting the objective in and above the lower tail of the prior on r."""

    slow: float
    fast: float


class RuleResults(Fields):
    patterns = {"rule": _RULE}

    level = estimate("{rule}_level")
    recovery = series(Recovery, "recovery_{rule}")


class TrialResults(Fields):
    """One rule in one trial. The probability is that of the objective with this number."""

    patterns = {"rule": _RULE, "trial": r"\w+", "number": DIGITS}

    depletion = interval_90("{rule}_{trial}_depletion")
    lowest_p05 = number("{rule}_{trial}_lowest_p05")
    catch_mean = number("{rule}_{trial}_catch_mean")
    catch_percent_of_capacity = number("{rule}_{trial}_catch_percent_of_K")
    recovery_years = optional(number("{rule}_{trial}_recovery_years_p50"))
    p_objective = estimate("{rule}_{trial}_p_objective_{number}")


class TuningResults(Fields):
    """One rule, tuned to the objective with this number."""

    patterns = {"rule": _RULE, "number": DIGITS}

    level = optional(estimate("{rule}_tuned_{number}"))  # None if even no bycatch fails
    p_objective_without_bycatch = estimate("no_bycatch_p_objective_{number}")


class RuleTestResults(CaseResults[RuleTest]):
    stage = "rule_test"
    settings_model = RuleTest
    groups = (RuleResults, TrialResults, TuningResults)
    other_flags = STRUCTURE_FLAGS

    depletion = interval_90()  # at the end, under the first rule
    has_runs = present(depletion)
    start_depletion_p50 = number()
    r_max = interval_90()
    trials = fact(list[str])
    by_growth = fact(dict[str, ByGrowth])
    trade_off = series(TradeOff)
    _binding = fact(dict[str, str], "binding")

    def of_rule(self, rule: Rule) -> RuleResults:
        """Return the level at which a rule was tested, and its trajectory in the base trial."""
        return RuleResults(self._files, rule=rule)

    def trial(self, rule: Rule, trial: str = "base", objective: int = 1) -> TrialResults:
        """Return a rule's results in one trial, for an objective numbered from 1."""
        return TrialResults(self._files, rule=rule, trial=trial, number=objective)

    def tuning(self, rule: Rule, objective: int = 1) -> TuningResults:
        """Return the results of tuning a rule to an objective, numbered from 1."""
        return TuningResults(self._files, rule=rule, number=objective)

    def binding_trial(self, rule: Rule, objective: int) -> str:
        """Return the trial that sets the tuned level, or a blank if the highest level passes."""
        return self._binding[f"{rule}_{objective}"]
