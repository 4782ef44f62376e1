"""Yearly deaths from observer records, and the other estimates that the same table allows."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models import bycatch_observer
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.bycatch_hauls import Trips, total_of_trips, trip_dispersion, trips_of
from bycatch_risk.models.bycatch_observer import Total, draw_total, estimate_total
from bycatch_risk.models.completeness import UPPER_OF_NONE
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.cells import Cell, with_deaths
from bycatch_risk.stages.bycatch.mortality import Mortality, TableMortality
from bycatch_risk.stages.bycatch.observed_rows import joined, pooled_over_years
from bycatch_risk.stages.bycatch.results import OtherEstimate
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.years import recent_rows, span_of, years_of

FEW_DEATHS = 5
_SAMPLED = ["observed_effort", "deaths"]
_MUCH_MORE = 1.2  # the rise in deaths at which the latest effort gives an alternative estimate

Details = dict[str, str | float]


def _column(rows: list[Row], name: str) -> Floats:
    return np.array([row[name] for row in rows], float)


def _factors(rows: list[Row]) -> Floats:
    """Return each row's raising factor: the deaths in its year per observed death."""
    years, observed, fished = (
        _column(rows, n) for n in ("year", "observed_effort", "total_effort")
    )
    factors = np.zeros(len(rows))
    for year in np.unique(years):
        part = years == year
        factors[part] = bycatch_observer.raising_factors(observed[part], fished[part])
    return factors


@dataclass(frozen=True)
class _Scatter:
    """The variance of the observed deaths, from one dispersion or from variation among trips."""

    dispersion: float
    trips: dict[tuple[int, str], Trips] | None = None
    least: float = 1.0  # the dispersion under which the trips' variance may not fall

    def total(self, rows: list[Row], factors: Floats) -> Total:
        if not self.trips:
            return estimate_total(_column(rows, "deaths"), factors, self.dispersion)
        strata = [self.trips[row["year"], row["stratum"]] for row in rows]
        return total_of_trips(strata, factors, self.dispersion, self.least)


def _yearly_mean(rows: list[Row], scatter: _Scatter) -> Total:
    return scatter.total(rows, _factors(rows) / len(years_of(rows)))


def _scatter_of_counts(rows: list[Row], stated: float | None, out: CaseWriter) -> _Scatter:
    years, strata = (
        np.unique([row[name] for row in rows], return_inverse=True)[1]
        for name in ("year", "stratum")
    )
    dispersion, freedom = bycatch_observer.estimate_dispersion(
        years, strata, _column(rows, "observed_effort"), _column(rows, "deaths")
    )
    out.add("dispersion_freedom", freedom)
    if not freedom and not stated:
        out.flag("dispersion_unknown")
    return _Scatter(stated or dispersion)


def _scatter_of_trips(rows: list[Row], stated: float | None, out: CaseWriter) -> _Scatter:
    numbers: dict[tuple[int, object], int] = {}
    cells = {}
    for row in rows:
        trips = row["trips"]
        names = [(row["year"], trip["trip"] or (row["stratum"], i)) for i, trip in enumerate(trips)]
        cells[row["year"], row["stratum"]] = trips_of(
            np.array([numbers.setdefault(name, len(numbers)) for name in names], int),
            _column(trips, "effort"),
            _column(trips, "deaths"),
            np.array([1 if trip["trip"] else trip["hauls"] for trip in trips], float),
        )
    deadly = sum(
        trip["hauls"] if not trip["trip"] else 1
        for row in rows
        for trip in row["trips"]
        if trip["deaths"]
    )
    if deadly < FEW_DEATHS and not stated:
        out.flag("dispersion_unknown")
    least = stated or 1.0
    return _Scatter(max(trip_dispersion(list(cells.values())), least), cells, least)


def from_observers(settings: Bycatch, context: Context, out: CaseWriter) -> TableMortality:
    """Return the ratio estimate of bycatch from the observer or haul records.

    If the section has a model, this estimate serves only as a comparison and raises no warning.
    """
    warnings = CaseWriter(context.key) if settings.model else out
    if settings.hauls and settings.fleet:
        everything = joined(context.table(settings.hauls), context.table(settings.fleet))
    else:
        assert settings.observer
        everything = context.table(settings.observer).rows
    monitored = {row["year"] for row in everything if row["observed_effort"]}
    unobserved = {row["year"] for row in everything if row["total_effort"]} - monitored
    in_use = settings.rows_in_use(everything, settings.observed_source)
    recorded = [row for row in in_use if settings.pool_years or row["year"] not in unobserved]
    pool = pooled_over_years if settings.pool_years else list
    rows = pool(recorded)
    if late := sorted(year for year in unobserved - set(years_of(rows)) if year > rows[0]["year"]):
        warnings.flag("unmonitored_years", years=listing(late))
    if settings.hauls:
        scatter = _scatter_of_trips(everything, settings.dispersion, warnings)
    else:
        scatter = _scatter_of_counts(rows, settings.dispersion, out)
    out.add("dispersion", scatter.dispersion)
    by_year = {
        year: _yearly_mean([row for row in everything if row["year"] == year], scatter)
        for year in years_of(everything)
        if year not in unobserved
    }
    source = settings.source(settings.observed_source)
    shown = _at_pooled_rates(recorded, scatter) if settings.pool_years else by_year
    if settings.model:
        for year in years_of(recorded):
            out.add_part("ratio_total", shown[year].estimate, year)
    else:
        record_each_year(recorded, shown, settings, out)
    total = _yearly_mean(rows, scatter)
    draws = draw_total(context.rng, total, settings.replicates)
    mean = Estimate(total.estimate)
    cv = Estimate(math.sqrt(total.variance) / total.estimate if total.estimate else 0.0)
    _flag_gaps(rows, total, scatter.dispersion, warnings)
    found = source.found
    share = found.stated_mean or context.distribution(found).mean if found else 1.0
    if not total.estimate:
        out.add("unseen_upper_limit", UPPER_OF_NONE * total.step / share)
    out.facts["observed"] = {
        "source": settings.observed_source,
        "found": share,
        "years": len(years_of(rows)),
        "strata": _mean_year(rows).to_dict("index"),
    }
    injuries = (
        np.array([row.get(INJURIES, 0.0) for row in rows]) @ _factors(rows) / len(years_of(rows))
    )
    history = {year: (of_year.estimate, of_year.variance) for year, of_year in by_year.items()}
    return TableMortality(
        {
            settings.observed_source: Mortality(
                mean, cv, draws, years_of(rows), history, float(injuries)
            )
        },
        [
            OtherEstimate.of(
                code,
                draw_total(context.rng, other, settings.replicates),
                {settings.observed_source: other.estimate},
                **details,
            )
            for code, other, details in _other_estimates(everything, rows, total, scatter, pool)
        ],
        [] if settings.model else _cells(recorded, settings, context, scatter.dispersion),
    )


def _cells(rows: list[Row], settings: Bycatch, context: Context, dispersion: float) -> list[Cell]:
    """Return each row's deaths. A row with no observer has the pooled rate of the others."""
    key, ref = ("fleet", settings.fleet) if settings.fleet else ("observer", settings.observer)
    assert ref
    labelled = {(row["year"], row["stratum"]): row for row in context.table(ref).rows}
    table = pd.DataFrame(rows, columns=["year", "stratum", *_SAMPLED, "total_effort"])
    rated = table.groupby(["stratum"] if settings.pool_years else ["year", "stratum"])
    sampled = rated[[*_SAMPLED, "total_effort"]].transform("sum")
    pooled = table.groupby("year")[_SAMPLED].transform("sum")
    sampled[_SAMPLED] = sampled[_SAMPLED].where(sampled["observed_effort"] > 0, pooled)
    per_death = (1 / sampled["observed_effort"] / table["year"].nunique()).replace(math.inf, 0)
    deaths = table["total_effort"] * sampled["deaths"] * per_death
    steps = dispersion * sampled["total_effort"] * per_death
    return [
        with_deaths(settings.cell_of(key, labelled[row["year"], row["stratum"]]), mean, step)
        for row, mean, step in zip(rows, deaths, steps, strict=True)
    ]


def _at_pooled_rates(rows: list[Row], scatter: _Scatter) -> dict[int, Total]:
    """Return each year's deaths, from its own effort and each stratum's rate over all the years."""
    sums, totals = _sums(rows, "stratum"), {}
    for year in years_of(rows):
        effort = {row["stratum"]: row["total_effort"] for row in rows if row["year"] == year}
        fished = np.array([effort.get(stratum, 0.0) for stratum in sums.index])
        factors = bycatch_observer.raising_factors(sums["observed_effort"].to_numpy(), fished)
        by_stratum = dict(zip(sums.index, factors, strict=True))
        totals[year] = scatter.total(rows, np.array([by_stratum[row["stratum"]] for row in rows]))
    return totals


def _sums(rows: list[Row], by: str) -> pd.DataFrame:
    """Return total and observed effort, and observed and estimated deaths, by year or stratum."""
    table = pd.DataFrame(rows, columns=[by, "total_effort", "observed_effort", "deaths"])
    table["estimate"] = table["deaths"] * _factors(rows)
    return table.groupby(by, sort=False).sum().astype(float)


def _mean_year(rows: list[Row]) -> pd.DataFrame:
    """Return the annual means of effort and deaths for each stratum that had fishing effort."""
    strata = _sums(rows, "stratum") / len(years_of(rows))
    return strata[strata["total_effort"] > 0]


def record_each_year(
    rows: list[Row], totals: dict[int, Total], settings: Bycatch, out: CaseWriter
) -> None:
    """Record each year's estimate with its interval, CV, observed deaths and observer coverage.

    The estimate is named "total", unless a detection rate or other sources will change it. It is
    then named "observed".
    """
    is_whole = not (settings.estimates or settings.source(settings.observed_source).found)
    name = "total" if is_whole else "observed"
    sums = _sums(rows, "year").to_dict("index")
    for year in years_of(rows):
        total, of_year = totals[year], sums[year]
        out.add_part(name, total.estimate, year)
        out.add_part(f"{name}_low", max(total.low, of_year["deaths"]), year)
        out.add_part(f"{name}_high", total.high, year)
        out.add_part(f"{name}_cv", math.sqrt(total.variance) / (total.estimate or math.nan), year)
        out.add_part("deaths_seen", of_year["deaths"], year)
        out.add_part(
            "coverage", of_year["observed_effort"] / (of_year["total_effort"] or math.nan), year
        )


def _flag_gaps(rows: list[Row], total: Total, dispersion: float, out: CaseWriter) -> None:
    if unobserved := [row for row in rows if row["total_effort"] and not row["observed_effort"]]:
        strata = listing(f"{row['stratum']} ({row['year']})" for row in unobserved)
        out.flag("unobserved", strata=strata)
    seen = sum(row["deaths"] for row in rows)
    if not seen:
        out.flag("no_deaths_seen")
    elif seen < FEW_DEATHS:
        out.flag("few_deaths_seen", count=seen)
    step = dispersion * float(_factors(rows).max()) / len(years_of(rows))
    least_observed = rows[int(np.argmax(_factors(rows)))]["stratum"]
    stratum = _sums(rows, "stratum").to_dict("index")[least_observed]
    if seen and not stratum["deaths"] and step > total.estimate / 2:
        coverage = stratum["observed_effort"] / stratum["total_effort"]
        hidden = UPPER_OF_NONE * step
        if dispersion / coverage / len(years_of(rows)) > total.estimate / 2:
            out.flag("blind_stratum", stratum=least_observed, share=coverage, deaths=hidden)
        else:  # its other years were observed well enough
            year = rows[int(np.argmax(_factors(rows)))]["year"]
            out.flag("thin_year", stratum=least_observed, year=year, deaths=hidden)


def _other_estimates(
    everything: list[Row],
    used: list[Row],
    total: Total,
    scatter: _Scatter,
    pool: Callable[[list[Row]], list[Row]],
) -> Iterator[tuple[str, Total, Details]]:
    observed_years = {row["year"] for row in everything if row["observed_effort"]}
    usable = [row for row in everything if row["year"] in observed_years]
    recent = pool(recent_rows(usable, used))
    highest = total.estimate
    if recent:
        lately = _yearly_mean(recent, scatter)
        highest = max(highest, lately.estimate)
        yield "recent_years", lately, {**span_of(recent)}
    # A gap in the last five years matters as much as one in the years in use.
    filled = [_with_gaps_filled(usable, rows, scatter) for rows in (used, recent) if rows]
    other, strata = max(filled, key=lambda pair: pair[0].estimate + pair[0].step)
    if strata:
        yield "absent_strata", other, {"strata": listing(strata)}
    last = max(row["year"] for row in everything)
    latest = _at_effort_of(last, everything, recent or used, scatter.dispersion)
    if latest and latest.estimate > _MUCH_MORE * highest:
        yield "latest_effort", latest, {"year": last}


def _with_gaps_filled(
    everything: list[Row], rows: list[Row], scatter: _Scatter
) -> tuple[Total, list[str]]:
    """Return the sum of each stratum's mean over its known years, and the strata with gaps."""

    def is_known(row: Row) -> bool:
        return bool(row["observed_effort"] or not row["total_effort"])

    known = [row for row in rows if is_known(row)]
    seen = {row["stratum"] for row in known}
    known += [row for row in everything if is_known(row) and row["stratum"] not in seen]
    counts, years = Counter(row["stratum"] for row in known), {row["year"] for row in rows}
    gaps = [name for name, count in counts.items() if count < len(years) or name not in seen]
    known += [row for row in rows if row["stratum"] not in counts]  # never monitored, so pooled
    factors = _factors(known) / [counts[row["stratum"]] or 1 for row in known]
    return scatter.total(known, factors), gaps


def _at_effort_of(
    year: int, everything: list[Row], rows: list[Row], dispersion: float
) -> Total | None:
    """Return the bycatch at one year's effort, given each stratum's rate over these rows."""
    effort = {row["stratum"]: row["total_effort"] for row in everything if row["year"] == year}
    sums = _sums(rows, "stratum").reindex(list(effort), fill_value=0.0)
    monitored, seen = sums["observed_effort"].to_numpy(), sums["deaths"].to_numpy()
    factors = bycatch_observer.raising_factors(monitored, np.array(list(effort.values()), float))
    return estimate_total(seen, factors, dispersion) if factors.any() else None
