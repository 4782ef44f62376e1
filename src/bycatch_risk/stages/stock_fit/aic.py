"""Compares a stock's fits with each other, once all of them have run."""

from collections.abc import Iterable, Iterator

from bycatch_risk.inputs.stage_settings import BASE
from bycatch_risk.results.case_files import CaseFiles
from bycatch_risk.results.estimates import EstimateRow


def aic_differences(cases: Iterable[CaseFiles]) -> Iterator[EstimateRow]:
    """From each stock's base scenario, for the fits that share its likelihood."""
    fits = [case for case in cases if "ml_aic" in case]
    bases = {fit.key.subject: fit for fit in fits if fit.key.scenario == BASE}
    for fit in fits:
        base = bases.get(fit.key.subject)
        if base and base.facts["likelihood"] == fit.facts["likelihood"]:
            yield EstimateRow(*fit.key, "delta_aic", fit["ml_aic"] - base["ml_aic"], 0)
