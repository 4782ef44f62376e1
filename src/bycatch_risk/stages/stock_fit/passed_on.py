"""Writes the draws that later stages take from a fit, with the recent deaths beside them."""

import numpy as np

from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.mortality_change import Source
from bycatch_risk.models.stock_fit.dynamics import draw_reported
from bycatch_risk.models.stock_fit.model import StockModel
from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.stages.bycatch.results import OtherEstimate, record_changes, record_minimum_count
from bycatch_risk.stages.stock_fit.found_shares import deaths_from
from bycatch_risk.stages.stock_fit.settings import StockFit


def record_deaths(
    model: StockModel,
    draws: dict[str, Floats],
    first_year: int,
    recent: slice,
    rng: np.random.Generator,
    out: CaseWriter,
) -> None:
    """Store the posterior draws for later stages, each with a draw of the recent mean mortality.

    Also record changes within the recent years and, if these are more than AVERAGED_YEARS, the mean
    of the latest ones as an alternative.
    """
    bias = draws["bias"]
    deaths, mean = draw_reported(rng, model, recent, bias)
    # Only an estimated bias makes the mean a simulated one.
    out.add("deaths_mean", Estimate(mean, monte_carlo.mean(deaths).error if np.ptp(bias) else 0))
    others = {name: values for name, values in draws.items() if name != "bias"}
    out.add_series(DRAWS, others | {"bycatch": deaths})
    years = list(range(first_year + recent.start, first_year + recent.stop))
    out.facts["death_years"] = years
    reported, errors = model.mortality[recent], model.mortality_cv[recent]
    if reported.any():
        true = reported * mean / reported.mean()  # with any bias
        by_year = {y: (d, (d * cv) ** 2) for y, d, cv in zip(years, true, errors, strict=True)}
        record_changes({UNNAMED: Source(mean, 0.0, by_year)}, out)
    if len(years) > AVERAGED_YEARS:
        last = slice(recent.stop - AVERAGED_YEARS, recent.stop)
        deaths, mean = draw_reported(rng, model, last, bias)
        span = {"first_year": years[-AVERAGED_YEARS], "last_year": years[-1]}
        OtherEstimate.of("recent_years", deaths, {UNNAMED: mean}, **span).write(out)


def record_completeness(settings: StockFit, table: Table, out: CaseWriter) -> None:
    """Record which of the recent deaths are a minimum, or are taken as complete with no error."""
    rows = settings.deaths_in_use(table)[-settings.recent_years :]
    if minima := settings.minimum_sources:
        means = {name: deaths_from([name], rows) / len(rows) for name in minima}
        record_minimum_count(means, len(rows), out)
    has_basis = settings.found or settings.bias or any(row["cv"] for row in rows)
    mean = sum(row["mortality"] for row in rows) / len(rows)
    out.facts["taken_as_complete"] = {} if has_basis else {UNNAMED: mean}
