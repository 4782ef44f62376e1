"""Fits the maturity ogive and bootstraps the age at first reproduction."""

from bycatch_risk.inputs.sections.maturity import Maturity
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.maturity import run

if __name__ == "__main__":
    perform(stage(Maturity, run))
