"""Fits the maturity ogive and bootstraps the age at first reproduction."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.maturity.run import run
from bycatch_risk.stages.maturity.settings import Maturity

if __name__ == "__main__":
    perform(stage(Maturity, run))
