"""What the report may claim of the test of management rules."""

from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import Rule
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import limit_statuses
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.rule_test.results import RuleTestResults
from bycatch_risk.stages.rule_test.structure import trials_as_stated


def no_rule_can_succeed(case: RuleTestResults) -> bool:
    """Return whether the objective is missed even with no bycatch, and nothing is in doubt."""
    without_bycatch = case.tuning(case.settings.rules[0]).p_objective_without_bycatch
    is_missed = without_bycatch.value < case.settings.objective.probability
    return is_missed and UNDETERMINED not in case.verdicts.values()


def probability_as_stated(case: RuleTestResults, rule: Rule) -> Estimate:
    """Return a rule's lowest probability of meeting the objective among the unbiased trials."""
    return min(case.trial(rule, name).p_objective for name in trials_as_stated(case.settings))


def passes_trial(case: RuleTestResults, rule: Rule, trial: str) -> bool:
    """Return whether a rule meets the first objective in a trial, with the required probability."""
    return case.trial(rule, trial).p_objective.value >= case.settings.objective.probability


def rules_in_question(case: RuleTestResults) -> list[Rule]:
    """Return the tested rules that page one speaks of: only the headline's, if there are limits."""
    limits = LimitsResults.bases_for(case.results, case.key.subject)
    if not limits:
        return case.settings.rules
    return [rule for rule in case.settings.rules if rule == limit_statuses(limits)[0].rule]
