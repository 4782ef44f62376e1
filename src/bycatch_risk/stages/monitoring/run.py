"""Plans one stock's monitoring."""

from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.monitoring.observers import observed_fishery, plan_observers
from bycatch_risk.stages.monitoring.settings import Monitoring
from bycatch_risk.stages.monitoring.settling import record_what_settles
from bycatch_risk.stages.monitoring.surveys import plan_surveys


def run(settings: Monitoring, context: Context, out: CaseWriter) -> None:
    limits = context.source(settings.limits) if settings.limits else None
    fishery = observed_fishery(context.source(settings.bycatch) if settings.bycatch else None)
    rows = []
    if settings.observers:
        plan_observers(settings.observers, fishery, limits, out)
    if settings.surveys:
        rows = context.table(settings.surveys.table).rows if settings.surveys.table else []
        plan_surveys(settings.surveys, rows, out)
    if limits and "bycatch" in limits.draws:
        record_what_settles(limits, fishery, rows, context.rng, out)
