"""Yearly deaths from a table of estimates by source, and the other estimates that it allows."""

import math

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.models.bycatch_sources import average_source, variance_of_mean
from bycatch_risk.models.lognormal import draw_lognormal
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.found import raised
from bycatch_risk.stages.bycatch.mortality import (
    Mortality,
    TableMortality,
    added,
    history,
    means_of,
)
from bycatch_risk.stages.bycatch.results import OtherEstimate
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.years import years_of


def monitored_by_source(table: Table) -> dict[str, list[Row]]:
    sources: dict[str, list[Row]] = {}
    for row in table.rows:
        sources.setdefault(row["source"], []).extend([] if row["mortality"] is None else [row])
    return sources


def averaged(rows: list[Row], known: list[Row], rng: np.random.Generator, count: int) -> Mortality:
    """Over `rows`, which are among the source's `known` years."""
    by_year = {
        row["year"]: (row["mortality"], (row["mortality"] * row["cv"]) ** 2) for row in known
    }
    deaths, variances = np.array([by_year[row["year"]] for row in rows]).T
    mean, variance = average_source(deaths, variances)
    cv = math.sqrt(variance) / mean if mean else 0.0
    drawn_cv = math.sqrt(variance_of_mean(deaths, variances)) / mean if mean else 0.0
    draws = draw_lognormal(rng, mean, drawn_cv, count)
    return Mortality(Estimate(mean), Estimate(cv), draws, years_of(rows), by_year)


def from_estimates(settings: Bycatch, context: Context, out: CaseWriter) -> TableMortality:
    assert settings.estimates
    counted, absent, latest = (
        {name: raised(name, mortality, settings, context) for name, mortality in group.items()}
        for group in _by_monitoring(context.table(settings.estimates), settings, context.rng, out)
    )
    out.facts["by_source"] |= history(absent)
    table = TableMortality(counted)
    if absent:
        whole = added([*counted.values(), *absent.values()], settings.replicates)
        table.other_estimates.append(
            OtherEstimate.of(
                "absent_sources",
                whole.draws,
                means_of(counted | absent),
                sources=NAMES_APART.join(absent),
            )
        )
    if latest:
        lately = added(list((counted | latest).values()), settings.replicates)
        span = {"first_year": lately.years[0], "last_year": lately.years[-1]}
        table.other_estimates.append(
            OtherEstimate.of("recent_estimates", lately.draws, means_of(counted | latest), **span)
        )
    return table


def _by_monitoring(
    table: Table, settings: Bycatch, rng: np.random.Generator, out: CaseWriter
) -> tuple[dict[str, Mortality], dict[str, Mortality], dict[str, Mortality]]:
    """The sources that count; those that have no figure in the years in use, as they last were;
    and those that count, over their own latest years."""
    counted, absent, closed, latest = {}, {}, {}, {}
    sources = monitored_by_source(table)
    for source, known in sources.items():
        if not known:
            continue
        used, last = settings.rows_in_use(known), known[-AVERAGED_YEARS:]
        mortality = averaged(used or last, known, rng, settings.replicates)
        if used:
            counted[source] = mortality
            if used[0]["year"] < last[0]["year"]:
                latest[source] = averaged(last, known, rng, settings.replicates)
        elif source in (settings.carry_forward or ()):
            counted[source] = Mortality(
                mortality.mean, mortality.cv, mortality.draws, [], mortality.by_year
            )
            out.flag(
                "carried_forward",
                source=source,
                first_year=last[0]["year"],
                last_year=last[-1]["year"],
            )
        elif known[-1]["mortality"] == 0:
            closed[source] = mortality
        else:
            absent[source] = mortality
    out.facts["by_source"] = history(closed)  # a last row of zero says that the source has ended
    if never := [source for source, known in sources.items() if not known and source != UNNAMED]:
        out.flag("never_monitored", sources=NAMES_APART.join(never))
    if absent:
        out.flag("not_counted", sources=NAMES_APART.join(absent))
    stated = {
        name: mortality for name, mortality in counted.items() if not settings.found.get(name)
    }
    out.facts["taken_as_complete"] = {
        name: mortality.mean.value
        for name, mortality in stated.items()
        if not settings.is_minimum(name)
        and not any(row["cv"] for row in settings.rows_in_use(sources[name]) or sources[name])
    }
    if exact := [
        source
        for source, mortality in stated.items()
        if mortality.mean.value and not mortality.cv.value
    ]:
        out.flag("exact_sources", sources=NAMES_APART.join(exact))
    return counted, absent, latest
