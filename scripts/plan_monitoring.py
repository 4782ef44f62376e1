"""Finds the observer coverage and the surveys that each aim needs."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.monitoring.run import run
from bycatch_risk.stages.monitoring.settings import Monitoring

if __name__ == "__main__":
    perform(stage(Monitoring, run))
