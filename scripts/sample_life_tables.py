"""Draws life tables and solves each for its growth rate."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.life_tables.results import LifeTablesResults
from bycatch_risk.stages.life_tables.run import run

if __name__ == "__main__":
    perform(stage(LifeTablesResults, run))
