"""Tests and tunes management rules in a closed loop."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.rule_test.run import run
from bycatch_risk.stages.rule_test.settings import RuleTest

if __name__ == "__main__":
    perform(stage(RuleTest, run))
