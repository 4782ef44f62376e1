"""Computes the mortality limits and the chance of exceeding each."""

from bycatch_risk.inputs.sections.limits import Limits
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.limits import run

if __name__ == "__main__":
    perform(stage(Limits, run))
