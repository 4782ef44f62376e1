"""Estimates yearly bycatch."""

from bycatch_risk.inputs.sections.bycatch import Bycatch
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.bycatch import run

if __name__ == "__main__":
    perform(stage(Bycatch, run))
