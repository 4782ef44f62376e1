"""Solves the Leslie model and its sensitivities."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.leslie.run import run
from bycatch_risk.stages.leslie.settings import Leslie

if __name__ == "__main__":
    perform(stage(Leslie, run))
