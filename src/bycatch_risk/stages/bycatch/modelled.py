"""Annual bycatch from a count model of the observed trips, predicted over the fleet."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from bycatch_risk.inputs.problems import listing, refuse
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.bycatch_observer import Total
from bycatch_risk.models.count_model.fit import Fit, check_counts, fit_counts
from bycatch_risk.models.count_model.likelihood import NoConvergenceError, Sample
from bycatch_risk.models.count_model.prediction import (
    ALL_LEVELS,
    Fleet,
    cell_means,
    draw_unobserved,
    predict,
)
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.cells import with_deaths
from bycatch_risk.stages.bycatch.model_settings import (
    INTERCEPT,
    Term,
    cell_columns,
    cell_of,
    fished,
    fixed_terms,
    levels_of,
    sums_by_cell,
    unpredictable,
)
from bycatch_risk.stages.bycatch.mortality import Mortality, TableMortality
from bycatch_risk.stages.bycatch.observed_rows import joined
from bycatch_risk.stages.bycatch.observers import from_observers, record_each_year
from bycatch_risk.stages.bycatch.results import OtherEstimate
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.years import recent_rows, span_of, years_of

_FEWEST_DEATHS = 30  # with which the interval has been shown to hold the truth often enough
_WIDEST_RATIO = 100  # of the upper limit to the lower, at which ICES's BEAM calls a total uncertain
_MISFIT = 0.002  # the share of simulations that are as far out as a class of observed counts


@dataclass(frozen=True)
class _Design:
    """The model's terms and levels, as the observed trips define them."""

    terms: list[Term]
    levels: dict[str, list[str]]  # of each random factor

    def fixed(self, rows: list[Row]) -> Floats:
        return np.array([[1.0, *(term.value_in(row) for term in self.terms)] for row in rows])

    def random(self, rows: list[Row]) -> np.ndarray:
        found = np.full((len(rows), len(self.levels)), ALL_LEVELS)
        for factor, (column, levels) in enumerate(self.levels.items()):
            if column in rows[0]:
                numbers = {level: number for number, level in enumerate(levels)}
                found[:, factor] = [numbers.setdefault(str(r[column]), len(numbers)) for r in rows]
        return found


def _fit(design: _Design, trips: list[Row]) -> Fit:
    # Rows that name no trip were added up where they were alike, and each of them is a trip.
    alike = np.array([1 if trip["trip"] else trip["hauls"] for trip in trips], float)
    deaths, effort = (np.array([t[name] for t in trips]) / alike for name in ("deaths", "effort"))
    try:
        return fit_counts(Sample(deaths, effort, design.fixed(trips), design.random(trips), alike))
    except NoConvergenceError:
        cause = "the fit does not converge, because the trips cannot tell some of its terms apart."
        fix = "remove a fixed term that repeats another, or make a factor with few deaths random."
        raise refuse("bycatch.model", cause, fix) from None


def _shared_out(trips: list[Row], rows: list[Row], columns: list[str], name: str) -> Floats:
    """Return the observed effort or deaths for each fleet row, divided within a cell by effort."""
    observed = sums_by_cell(trips, columns, name)
    total = sums_by_cell(rows, columns, "total_effort")
    cells = [cell_of(row, columns) for row in rows]
    shares = [row["total_effort"] / (total[c] or 1) for row, c in zip(rows, cells, strict=True)]
    return np.array([observed[cell] * share for cell, share in zip(cells, shares, strict=True)])


def _unobserved(design: _Design, fit: Fit, rows: list[Row], observed: Floats) -> Fleet:
    total = np.array([row["total_effort"] for row in rows])
    effort = np.maximum(total - observed, 0)
    per_trip = np.full(len(rows), np.average(fit.sample.effort, weights=fit.sample.trips))
    stated = np.array([row.get("trips", 0.0) for row in rows])
    np.divide(total, stated, out=per_trip, where=(stated > 0) & (total > 0))
    return Fleet(effort, effort / per_trip, design.fixed(rows), design.random(rows))


def from_model(settings: Bycatch, context: Context, out: CaseWriter) -> TableMortality:
    """Return the model's estimate, with the ratio estimate as an alternative to it."""
    assert settings.model and settings.hauls and settings.fleet
    model, name = settings.model, settings.observed_source
    hauls, fleet = context.table(settings.hauls), context.table(settings.fleet)
    trips = fished(hauls.rows)
    levels = {column: levels_of(column, trips) for column in model.random or ()}
    design = _Design(fixed_terms(model, trips), levels)
    fit = _fit(design, trips)

    used = settings.rows_in_use(fleet.rows, name)
    first = min(trips[0]["year"], used[0]["year"])
    unknown = {row["year"] for _, row in unpredictable(model, trips, fleet.rows)}
    rows = [row for row in fleet.rows if row["year"] >= first and row["year"] not in unknown]
    columns = cell_columns(model, trips, fleet)
    effort, seen = (_shared_out(trips, rows, columns, each) for each in ("effort", "deaths"))
    unobserved = _unobserved(design, fit, rows, effort)

    # The mean of the years in use, that of the last five years, and then each year alone.
    recent, years = recent_rows(rows, used), years_of(rows)
    periods = [years_of(used), years_of(recent or used), *([year] for year in years)]
    sums = np.array(
        [np.isin([r["year"] for r in rows], period) / len(period) for period in periods]
    )
    predicted = predict(fit, unobserved, sums)
    draws = draw_unobserved(fit, unobserved, sums, context.rng, settings.replicates)
    draws += (sums @ seen)[:, None]
    lows, highs = np.quantile(draws, [0.025, 0.975], axis=1)
    figures = np.column_stack([sums @ seen + predicted.means, predicted.variances, lows, highs])
    total, lately, *yearly = (
        Total(mean, variance, low, high, step=0.0) for mean, variance, low, high in figures.tolist()
    )

    by_year = dict(zip(years, yearly, strict=True))
    record_each_year(settings.rows_in_use(joined(hauls, fleet), name), by_year, settings, out)
    _record_fit(design, fit, context, out)
    _flag_estimate(design, fit, total, used, out)
    out.facts["last_observed_year"] = trips[-1]["year"]
    injured = sum(trip.get(INJURIES, 0) for trip in trips)
    mortality = Mortality(
        Estimate(total.estimate),
        Estimate(math.sqrt(total.variance) / total.estimate if total.estimate else 0.0),
        draws[0],
        periods[0],
        {year: (of_year.estimate, of_year.variance) for year, of_year in by_year.items()},
        total.estimate * injured / sum(trip["deaths"] for trip in trips),
    )
    others = list(_by_ratios(settings, context, out))
    if recent:
        others.append(
            OtherEstimate.of("recent_years", draws[1], {name: lately.estimate}, **span_of(recent))
        )
    deaths, step = (
        sums[0] * (seen + cell_means(fit, unobserved)),
        total.variance / (total.estimate or 1),
    )
    cells = [
        with_deaths(settings.cell_of("fleet", row), mean, step)
        for row, mean in zip(rows, deaths, strict=True)
        if row["year"] in periods[0]
    ]
    return TableMortality({name: mortality}, others, cells)


def _by_ratios(settings: Bycatch, context: Context, out: CaseWriter) -> Iterator[OtherEstimate]:
    """Yield the ratio estimate, and those of its alternatives that concern the fleet's effort."""
    assert settings.fleet
    ratios = from_observers(settings, context, out)
    ((name, source),) = ratios.by_source.items()
    yield OtherEstimate.of("ratio_estimate", source.draws, {name: source.mean.value})
    cells = {(row["year"], row["stratum"]) for row in context.table(settings.fleet).rows}
    years, strata = map(set, zip(*cells, strict=True))
    codes = ["latest_effort", *(["absent_strata"] if len(cells) < len(years) * len(strata) else [])]
    yield from (other for other in ratios.other_estimates if other.note.code in codes)


def _record_fit(design: _Design, fit: Fit, context: Context, out: CaseWriter) -> None:
    names = [INTERCEPT, *(term.name for term in design.terms)]
    for name, value, error in zip(names, fit.coefficients, fit.standard_errors, strict=True):
        out.add_part("coefficient", value, name)
        out.add_part("coefficient_se", error, name)
    out.add("theta", fit.theta)
    for column, sd in zip(design.levels, fit.sds, strict=True):
        out.add_part("random_sd", sd, column)
    out.add("model_trips", fit.sample.trips.sum())
    out.facts["terms"] = [vars(term) for term in design.terms]
    checked = check_counts(fit, context.rng)
    out.facts["count_check"] = [each._asdict() for each in checked]
    if min(each.tail for each in checked) < _MISFIT:
        out.flag("model_misfit")


def _flag_estimate(
    design: _Design, fit: Fit, total: Total, used: list[Row], out: CaseWriter
) -> None:
    if (deaths := float(fit.sample.trips @ fit.sample.deaths)) < _FEWEST_DEATHS:
        out.flag("model_few_deaths", count=deaths)
    if total.high > _WIDEST_RATIO * total.low:
        out.flag("model_imprecise")
    unknown = dict.fromkeys(
        f"{column} {row[column]}"
        for column, levels in design.levels.items()
        for row in used
        if row["total_effort"] and column in row and str(row[column]) not in levels
    )
    if unknown:
        out.flag("unobserved_levels", levels=listing(unknown, 6))
