"""Every other figure for a case's yearly deaths that the assessment holds."""

from collections.abc import Iterator
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.case_files import DRAWS
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.deaths import Reading, mean_deaths, only_counted, readings_of
from bycatch_risk.stages.stock_fit.fits import Fit, linked_fit

_SERIES = {"bycatch": "bycatch_estimate", "stock_fit": "mortality_table"}


def deaths_source(case: StoredCase[Any], deaths: Uncertain | None) -> StoredCase[Any] | None:
    return linked_fit(case, deaths) or case.source(deaths, Bycatch)


def _own_estimate(case: StoredCase[Any]) -> StoredCase[Bycatch] | None:
    """Among several stocks, deaths that name none are no one stock's."""
    estimate = case.results.case("bycatch", Bycatch, case.key.subject)
    if not estimate or estimate.key.subject:
        return estimate
    named = {
        stock for ref in estimate.settings.tables_of_deaths for stock in estimate.table(ref).stocks
    }
    tables = [t for t in case.results.tables.values() if t.kind in ("surveys", "mortality")]
    is_own = case.key.subject in named or all(len(table.stocks) == 1 for table in tables)
    return estimate if is_own else None


def uncounted_deaths(case: StoredCase[Any], deaths: Uncertain | None) -> list[tuple[str, Note]]:
    """Why the deaths are only a minimum, which can never show that all is well."""
    source = deaths_source(case, deaths)
    return [(source.key.stage, flag) for flag in only_counted(source)] if source else []


def other_deaths(
    case: StoredCase[Any], deaths: Uncertain, fit: Fit | None, supposed: bool
) -> Iterator[tuple[str, Reading]]:
    """With the stage whose wording tells each. Deaths that a scenario supposes have no rival."""
    source = deaths_source(case, deaths)
    if source:
        yield from (("bycatch", reading) for reading in readings_of(source))
    estimate = _own_estimate(case)
    for rival in () if supposed else (estimate, fit):
        if not rival or not rival.has_series(DRAWS) or rival.key.stage == deaths.source:
            continue
        years = rival.facts["death_years"]
        details = {
            "deaths": rival[mean_deaths(rival)],
            "first_year": years[0],
            "last_year": years[-1],
        }
        yield (
            rival.key.stage,
            Reading(Note(_SERIES[rival.key.stage], details), rival.draws["bycatch"]),
        )
        yield from (("bycatch", reading) for reading in readings_of(rival))
    if fit and fit["unexplained_loss_p50"] > 0:
        draws = fit.draws["bycatch"] + fit.draws["unexplained_loss"] * fit.draws["abundance"]
        details = {"rate": fit["unexplained_loss_p50"], "deaths": float(draws.mean())}
        yield "stock_fit", Reading(Note("unexplained_loss", details), draws)
