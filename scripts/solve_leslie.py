"""Solves the Leslie model and its sensitivities."""

from bycatch_risk.inputs.sections.leslie import Leslie
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.leslie import run

if __name__ == "__main__":
    perform(stage(Leslie, run))
