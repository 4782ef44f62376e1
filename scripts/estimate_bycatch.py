"""Estimates yearly bycatch."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.bycatch.run import run
from bycatch_risk.stages.bycatch.settings import Bycatch

if __name__ == "__main__":
    perform(stage(Bycatch, run))
