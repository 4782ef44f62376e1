"""Computes the mortality limits and the chance of exceeding each."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.limits.run import run
from bycatch_risk.stages.limits.settings import Limits

if __name__ == "__main__":
    perform(stage(Limits, run))
