"""Compares the management measures with each other, and with the limits."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.measures.results import MeasuresResults
from bycatch_risk.stages.measures.run import run

if __name__ == "__main__":
    perform(stage(MeasuresResults, run))
