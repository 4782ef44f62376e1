"""Yearly deaths from a table of estimates by source, and the other estimates that it allows."""

import math

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.bycatch_sources import average_source, variance_of_mean
from bycatch_risk.models.lognormal import draw_lognormal
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.adjustments import adjusted
from bycatch_risk.stages.bycatch.cells import with_deaths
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

_NOTABLY_LOWER = 0.99


def monitored_by_source(rows: list[Row]) -> dict[str, list[Row]]:
    """Return each source's rows that have a figure. A source never monitored has an empty list."""
    sources: dict[str, list[Row]] = {}
    for row in rows:
        sources.setdefault(row["source"], []).extend([] if row["mortality"] is None else [row])
    return sources


def averaged(rows: list[Row], known: list[Row], rng: np.random.Generator, count: int) -> Mortality:
    """Return a source's mean annual mortality over `rows`, with `count` lognormal draws.

    `known` holds all the source's monitored years, and includes `rows`.
    """
    by_year = {
        row["year"]: (row["mortality"], (row["mortality"] * row["cv"]) ** 2) for row in known
    }
    deaths, variances = np.array([by_year[row["year"]] for row in rows]).T
    mean, variance = average_source(deaths, variances)
    cv = math.sqrt(variance) / mean if mean else 0.0
    drawn_cv = math.sqrt(variance_of_mean(deaths, variances)) / mean if mean else 0.0
    draws = draw_lognormal(rng, mean, drawn_cv, count)
    injuries = sum(row.get(INJURIES, 0.0) for row in rows) / len(rows)
    return Mortality(Estimate(mean), Estimate(cv), draws, years_of(rows), by_year, injuries)


def from_estimates(settings: Bycatch, context: Context, out: CaseWriter) -> TableMortality:
    """Return each source's mortality from the table of estimates, and the alternatives to it."""
    assert settings.estimates
    rows = [
        row
        for row in context.table(settings.estimates).rows
        if row["source"] not in (settings.left_out or ())
    ]
    if settings.absent_years == "zero":
        first = min(row["year"] for row in context.table(settings.estimates).rows)
        if first > min(settings.listed_years):
            out.flag("zeros_before", first_year=min(settings.listed_years), year=first)
        rows = with_zeros(rows, settings)
    counted, absent, latest = (
        {name: adjusted(name, mortality, settings, context) for name, mortality in group.items()}
        for group in _by_monitoring(rows, settings, context.rng, out)
    )
    out.facts["by_source"] |= history(absent)
    named = {row["source"]: row for row in context.table(settings.estimates).rows}
    cells = [with_deaths(settings.cell_of("estimates", named[name]), 1) for name in counted]
    table = TableMortality(counted, cells=cells)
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
    if not settings.absent_years:
        table.other_estimates += _if_absent_years_were_zero(rows, counted, settings, out)
    return table


def with_zeros(rows: list[Row], settings: Bycatch) -> list[Row]:
    """Return the rows, adding a row of zero deaths for each source and year in use without one."""
    present = {(row["source"], row["year"]) for row in rows}
    zeros = [
        {"source": source, "year": year, "mortality": 0.0, "cv": 0.0}
        for source in dict.fromkeys(row["source"] for row in rows)
        for year in settings.years_of(source)
        if (source, year) not in present
    ]
    return sorted(rows + zeros, key=lambda row: (row["source"], row["year"]))


def _if_absent_years_were_zero(
    rows: list[Row], counted: dict[str, Mortality], settings: Bycatch, out: CaseWriter
) -> list[OtherEstimate]:
    """Return the lower estimate that follows if the table is a list of cases, if it differs."""
    if not counted or not settings.listed_years:
        return []
    assert settings.estimates
    period = years = sorted(settings.listed_years)
    if settings.estimates.repeats:  # a row for each case, so even the first years may have had none
        period = list(range(min(years[0], years[-1] - AVERAGED_YEARS + 1), years[-1] + 1))
    elif not any(row["cv"] for row in rows):
        period = list(range(years[0], years[-1] + 1))
    spans = ((row["source"], row.get("span", [row["year"]])) for row in rows)
    listed = {(name, year) for name, span in spans for year in range(span[0], span[-1] + 1)}
    weights = {}
    for name, source in counted.items():
        absent = sum((name, year) not in listed for year in period)
        is_described = (
            settings.source(name).ended or settings.source(name).years or not source.years
        )
        weights[name] = 1.0 if is_described else len(source.years) / (len(source.years) + absent)
    means = {name: counted[name].mean.value * weight for name, weight in weights.items()}
    mean = sum(means_of(counted).values())
    if sum(means.values()) > _NOTABLY_LOWER * mean or not mean:
        return []
    draws = np.sum([counted[name].draws * weight for name, weight in weights.items()], axis=0)
    names = NAMES_APART.join(name for name in counted if means[name] < counted[name].mean.value)
    highest = max(
        sum(
            source.by_year.get(year, (0,))[0] if source.years else source.mean.value
            for source in counted.values()
        )
        for year in period
    )
    if mean > highest * (1 + 1e-9):
        out.flag("absent_years", sources=names, deaths=sum(means.values()))
    return [OtherEstimate.of("absent_years", draws, means, sources=names)]


def _ended_before(settings: Bycatch, source: str) -> bool:
    ended = settings.source(source).ended
    return ended is not None and ended < min(settings.years_of(source), default=0)


def _by_monitoring(
    rows: list[Row], settings: Bycatch, rng: np.random.Generator, out: CaseWriter
) -> tuple[dict[str, Mortality], dict[str, Mortality], dict[str, Mortality]]:
    """Return three groups of sources, each as a mapping from name to mortality.

    The first holds the sources that are counted. The second holds those with no figure in the years
    in use, averaged over their last monitored years. The third holds the counted sources whose last
    five monitored years start later than the years in use, averaged over those five.
    """
    counted, absent, closed, latest = {}, {}, {}, {}
    sources = monitored_by_source(rows)
    for source, known in sources.items():
        if not known:
            continue
        used, last = settings.rows_in_use(known, source), known[-AVERAGED_YEARS:]
        mortality = averaged(used or last, known, rng, settings.replicates)
        if used:
            counted[source] = mortality
            if used[0]["year"] < last[0]["year"]:
                latest[source] = averaged(last, known, rng, settings.replicates)
        elif settings.source(source).carry_forward:
            counted[source] = Mortality(
                mortality.mean,
                mortality.cv,
                mortality.draws,
                [],
                mortality.by_year,
                mortality.injuries,
            )
            out.flag(
                "carried_forward",
                source=source,
                first_year=last[0]["year"],
                last_year=last[-1]["year"],
            )
        elif known[-1]["mortality"] == 0 or _ended_before(settings, source):
            closed[source] = mortality
        else:
            absent[source] = mortality
    out.facts["by_source"] = history(closed)  # a last row of zero says that the source has ended
    if never := [source for source, known in sources.items() if not known and source != UNNAMED]:
        out.flag("never_monitored", sources=NAMES_APART.join(never))
    if absent:
        out.flag("not_counted", sources=NAMES_APART.join(absent))
    stated = {
        name: mortality
        for name, mortality in counted.items()
        if not settings.source(name).found and settings.source(name).basis != "census"
    }
    out.facts["taken_as_complete"] = {
        name: mortality.mean.value
        for name, mortality in stated.items()
        if not (settings.is_minimum(name) or settings.source(name).basis)
        and not any(row["cv"] for row in settings.rows_in_use(sources[name], name) or sources[name])
    }
    if exact := [
        source
        for source, mortality in stated.items()
        if mortality.mean.value and not mortality.cv.value
    ]:
        out.flag("exact_sources", sources=NAMES_APART.join(exact))
    return counted, absent, latest
