"""Every other figure for a case's yearly deaths that the assessment holds."""

from collections.abc import Iterator
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.case_files import DRAWS
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.deaths import Reading, mean_deaths, readings_of
from bycatch_risk.stages.stock_fit.challenges import Fit, linked_fit

_SERIES = {"bycatch": "bycatch_estimate", "stock_fit": "mortality_table"}


def deaths_source(case: StoredCase[Any], deaths: Uncertain | None) -> StoredCase[Any] | None:
    return linked_fit(case, deaths) or case.source(deaths, Bycatch)


def _has_one_stock(case: StoredCase[Any]) -> bool:
    tables = [
        table for table in case.results.tables.values() if table.kind in ("surveys", "mortality")
    ]
    return all(len(table.stocks) == 1 for table in tables)


def other_deaths(
    case: StoredCase[Any], deaths: Uncertain, fit: Fit | None, supposed: bool
) -> Iterator[tuple[str, Reading]]:
    """With the stage whose wording tells each. Deaths that a scenario supposes have no rival."""
    source = deaths_source(case, deaths)
    if source:
        yield from (("bycatch", reading) for reading in readings_of(source))
    # The bycatch section has no stocks, so among several it is no one stock's deaths.
    estimate = case.results.case("bycatch", Bycatch, "") if _has_one_stock(case) else None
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
