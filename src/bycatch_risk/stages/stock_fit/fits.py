"""Finds the fit that a later case rests on, and what that fit leaves open."""

from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.stock_fit.results import LOWER_TAIL
from bycatch_risk.stages.stock_fit.settings import StockFit

Fit = StoredCase[StockFit]
_UNMOVED = 0.5  # how far the data may change the tail's share, and still have said nothing of it


def surveys_of(fit: Fit) -> list[Row]:
    assert fit.settings.surveys
    return fit.settings.surveys_in_use(fit.table(fit.settings.surveys))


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


def unknown_start(fit: Fit) -> Note | None:
    if fit.facts["start_known"]:
        return None
    first = fit.settings.deaths_in_use(fit.table(fit.settings.mortality))[0]
    return Note("unknown_start", {"year": first["year"], "deaths": first["mortality"]})


def undecided_growth(fit: Fit) -> float | None:
    """The rate that bounds the prior's lower tail, if the data left that tail as it was."""
    tail = fit.facts.get("slow_growth")
    return tail["rate"] if tail and abs(tail["share"] / LOWER_TAIL - 1) <= _UNMOVED else None
