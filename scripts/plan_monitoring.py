"""Finds the observer coverage and the surveys that each aim needs."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.monitoring.results import MonitoringResults
from bycatch_risk.stages.monitoring.run import run

if __name__ == "__main__":
    perform(stage(MonitoringResults, run))
