"""Draws life tables and solves each for its growth rate."""

from bycatch_risk.inputs.sections.life_tables import LifeTables
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.life_tables import run

if __name__ == "__main__":
    perform(stage(LifeTables, run))
