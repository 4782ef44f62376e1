"""Fits the maturity ogive and bootstraps the age at first reproduction."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.maturity.results import MaturityResults
from bycatch_risk.stages.maturity.run import run

if __name__ == "__main__":
    perform(stage(MaturityResults, run))
