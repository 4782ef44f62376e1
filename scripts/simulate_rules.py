"""Tests and tunes management rules in a closed loop."""

from bycatch_risk.inputs.sections.rule_test import RuleTest
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.rule_test import run

if __name__ == "__main__":
    perform(stage(RuleTest, run))
