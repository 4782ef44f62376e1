"""Tests and tunes management rules in a closed loop."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.rule_test.results import RuleTestResults
from bycatch_risk.stages.rule_test.run import run

if __name__ == "__main__":
    perform(stage(RuleTestResults, run))
