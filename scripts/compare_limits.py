"""Computes the mortality limits and the probability of exceeding each."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.limits.run import run

if __name__ == "__main__":
    perform(stage(LimitsResults, run))
