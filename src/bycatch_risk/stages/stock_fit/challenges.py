"""What "above its most productive size" must survive."""

from collections.abc import Iterator

from bycatch_risk.inputs.problems import Note
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import Fit, surveys_of, unknown_start
from bycatch_risk.stages.stock_fit.results import ANY_START

_MOST_RISK = 0.1  # the same that "within the limit" allows


def challenges(fit: Fit, evidence: Evidence) -> Iterator[Doubt]:
    if "N_p50" not in fit:
        return
    healthy = fit.judged("over")
    for rejection in rejections(fit):
        yield Doubt("stock_fit", rejection, healthy, serious=True)
    if healthy and (minimum := fit.flagged("minimum_deaths")):
        yield Doubt("stock_fit", minimum, healthy)
    latest = max(row["year"] for row in surveys_of(fit))
    if old := evidence.old_survey(fit.key.subject, latest):
        yield Doubt("surveys", old, healthy)
    if healthy and (reason := unknown_start(fit)) and not rejections(fit):
        outcome = None
        if "p_under_mnpl_any_start" in fit:
            chance = fit["p_under_mnpl_any_start"]
            outcome = Note("any_start", {"share": ANY_START[0], "chance": chance})
        yield Doubt("stock_fit", reason, healthy, outcome)
    elif healthy and fit["p_under_mnpl"] >= _MOST_RISK and not rejections(fit):
        details = {"share": fit["depletion_p50"], "chance": fit["p_under_mnpl"]}
        yield Doubt("stock_fit", Note("may_be_depleted", {**details}), healthy)
