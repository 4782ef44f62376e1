"""Solves the Leslie model and its sensitivities."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.leslie.results import LeslieResults
from bycatch_risk.stages.leslie.run import run

if __name__ == "__main__":
    perform(stage(LeslieResults, run))
