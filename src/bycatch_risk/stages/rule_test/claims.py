"""What the report may claim of the test of management rules."""

from bycatch_risk.models.rules import Rule
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.rule_test.results import RuleTestResults


def no_rule_can_succeed(case: RuleTestResults) -> bool:
    """Return whether the objective is missed even with no bycatch, and nothing is in doubt."""
    unfished = case.tuning(case.settings.rules[0]).p_objective_without_bycatch
    is_missed = unfished.value < case.settings.objective.probability
    return is_missed and UNDETERMINED not in case.verdicts.values()


def passes_trial(case: RuleTestResults, rule: Rule, trial: str) -> bool:
    return case.trial(rule, trial).p_objective.value >= case.settings.objective.probability
