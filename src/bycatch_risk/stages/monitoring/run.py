"""Plans one stock's monitoring."""

from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.monitoring.observers import observed_fishery, plan_observers
from bycatch_risk.stages.monitoring.settings import Monitoring
from bycatch_risk.stages.monitoring.settling import record_what_settles
from bycatch_risk.stages.monitoring.surveys import plan_surveys


def run(settings: Monitoring, context: Context, out: CaseWriter) -> None:
    """Record the observer plan, the survey plan, and the data that would settle each limit."""
    limits = context.source(settings.limits, LimitsResults)
    fishery = observed_fishery(context.source(settings.bycatch, BycatchResults))
    rows = []
    if settings.observers:
        plan_observers(settings.observers, fishery, limits, out)
    if settings.surveys:
        rows = context.table(settings.surveys.table).rows if settings.surveys.table else []
        plan_surveys(settings.surveys, rows, out)
    if limits and limits.has_deaths:
        record_what_settles(limits, fishery, rows, context.rng, out)
