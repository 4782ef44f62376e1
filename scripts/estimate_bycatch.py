"""Estimates yearly bycatch."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.bycatch.run import run

if __name__ == "__main__":
    perform(stage(BycatchResults, run))
