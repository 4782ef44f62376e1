"""Fits a trend to each stock's surveys."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.surveys.results import SurveysResults
from bycatch_risk.stages.surveys.run import run

if __name__ == "__main__":
    perform(stage(SurveysResults, run))
