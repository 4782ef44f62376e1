"""What "above its most productive size" must survive, and what later stages ask of a fit."""

from collections.abc import Iterator
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.stock_fit.checks import ANY_START
from bycatch_risk.stages.stock_fit.settings import StockFit

Fit = StoredCase[StockFit]
_MOST_RISK = 0.1  # the same that "within the limit" allows


def surveys_of(fit: Fit) -> list[Row]:
    assert fit.settings.surveys
    return fit.settings.surveys_in_use(fit.table(fit.settings.surveys))


def rejections(fit: Fit) -> list[Note]:
    """The ways in which the surveys reject this fit. A trend in them is also a poor fit."""
    found = fit.flagged("falling_surveys") or fit.flagged("poor_fit")
    return [found] if found else []


def linked_fit(case: StoredCase[Any], quantity: Uncertain | None) -> Fit | None:
    return case.source(quantity, StockFit) if quantity and quantity.source == "stock_fit" else None


def fit_beside(case: StoredCase[Any], *quantities: Uncertain | None) -> Fit | None:
    """The finished fit that a later case draws on or, failing that, its stock's base fit."""
    fit = next(filter(None, (linked_fit(case, quantity) for quantity in quantities)), None)
    fit = fit or case.results.case("stock_fit", StockFit, case.key.subject)
    if not fit and not case.key.subject:
        bases = [other for other in case.results.cases("stock_fit", StockFit) if other.is_base]
        fit = bases[0] if len(bases) == 1 else None
    return fit if fit and "N_p50" in fit else None


def challenges(fit: Fit, evidence: Evidence) -> Iterator[Doubt]:
    if "N_p50" not in fit:
        return
    healthy = fit.judged("over")
    for reason in rejections(fit):
        yield Doubt("stock_fit", reason, healthy, grave=True)
    if healthy and (minimum := fit.flagged("minimum_deaths")):
        yield Doubt("stock_fit", minimum, healthy)
    latest = max(row["year"] for row in surveys_of(fit))
    vouched = evidence.stable_stocks & {fit.key.subject, ""}
    if not vouched and (old := evidence.too_old("old_survey", latest)):
        yield Doubt("surveys", old, healthy)
    if healthy and not fit.facts["start_known"] and not rejections(fit):
        first = fit.settings.deaths_in_use(fit.table(fit.settings.mortality))[0]
        reason = Note("unknown_start", {"year": first["year"], "deaths": first["mortality"]})
        outcome = None
        if "p_under_mnpl_any_start" in fit:
            chance = fit["p_under_mnpl_any_start"]
            outcome = Note("any_start", {"share": ANY_START.low, "chance": chance})
        yield Doubt("stock_fit", reason, healthy, outcome)
    elif healthy and fit["p_under_mnpl"] >= _MOST_RISK and not rejections(fit):
        details = {"share": fit["depletion_p50"], "chance": fit["p_under_mnpl"]}
        yield Doubt("stock_fit", Note("may_be_depleted", {**details}), healthy)
