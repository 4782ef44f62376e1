"""Yearly deaths from observer records, and the other readings that the same table allows."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.models import bycatch_observer, monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.bycatch_observer import Total, draw_total, estimate_total
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.deaths import offer, recent_rows, record_years, span_of

FEW_DEATHS = 5
_MUCH_MORE = 1.2  # how far the latest effort must raise the deaths to be a reading of its own

Details = dict[str, str | float]


def _column(rows: list[Row], name: str) -> Floats:
    return np.array([row[name] for row in rows], float)


def _factors(rows: list[Row]) -> Floats:
    """What each row's deaths stand for in their own year."""
    years, observed, fished = (
        _column(rows, n) for n in ("year", "observed_effort", "total_effort")
    )
    factors = np.zeros(len(rows))
    for year in np.unique(years):
        part = years == year
        factors[part] = bycatch_observer.raising_factors(observed[part], fished[part])
    return factors


def _yearly_mean(rows: list[Row], dispersion: float) -> Total:
    years = len({row["year"] for row in rows})
    return estimate_total(_column(rows, "deaths"), _factors(rows) / years, dispersion)


def record_observers(
    table: Table, settings: Bycatch, rng: np.random.Generator, out: CaseWriter
) -> Floats:
    """Returns draws of the mean over the years in use."""
    rows = settings.rows_in_use(table)
    years, strata = (
        np.unique([row[name] for row in rows], return_inverse=True)[1]
        for name in ("year", "stratum")
    )
    dispersion, freedom = bycatch_observer.estimate_dispersion(
        years, strata, _column(rows, "observed_effort"), _column(rows, "deaths")
    )
    dispersion = settings.dispersion or dispersion
    out.add("dispersion", dispersion)
    out.add("dispersion_freedom", freedom)
    _record_each_year(rows, dispersion, out)
    total = _yearly_mean(rows, dispersion)
    draws = draw_total(rng, total, settings.replicates)
    if total.estimate:
        out.add("total_mean", total.estimate)
        out.add("total_cv", math.sqrt(total.variance) / total.estimate)
    else:  # a ratio estimate of zero would read as no bycatch. The draws are worth half a death
        out.add("total_mean", monte_carlo.mean(draws))
        out.add("total_cv", monte_carlo.cv(draws))
    _flag_gaps(rows, total, out)
    if not freedom and not settings.dispersion:
        out.flag("dispersion_unknown")
    record_years(out, rows)
    for code, other, details in _readings(table.rows, rows, total, dispersion):
        offer(out, code, draw_total(rng, other, settings.replicates), other.estimate, **details)
    return draws


def _record_each_year(rows: list[Row], dispersion: float, out: CaseWriter) -> None:
    for year in sorted({row["year"] for row in rows}):
        own = [row for row in rows if row["year"] == year]
        total, seen = _yearly_mean(own, dispersion), _column(own, "deaths").sum()
        observed, fished = (_column(own, n).sum() for n in ("observed_effort", "total_effort"))
        out.add("total", total.estimate, str(year))
        out.add("total_low", max(total.low, seen), str(year))
        out.add("total_high", total.high, str(year))
        out.add("deaths_seen", seen, str(year))
        out.add("coverage", observed / (fished or math.nan), str(year))


def _flag_gaps(rows: list[Row], total: Total, out: CaseWriter) -> None:
    if unwatched := [row for row in rows if row["total_effort"] and not row["observed_effort"]]:
        strata = listing(f"{row['stratum']} ({row['year']})" for row in unwatched)
        out.flag("unobserved", strata=strata)
    seen = sum(row["deaths"] for row in rows)
    if not seen:
        out.flag("no_deaths_seen")
    elif seen < FEW_DEATHS:
        out.flag("few_deaths_seen", count=seen)
    least_watched = rows[int(np.argmax(_factors(rows)))]["stratum"]
    own = [row for row in rows if row["stratum"] == least_watched]
    if seen and not any(row["deaths"] for row in own) and total.step > total.estimate / 2:
        coverage = _column(own, "observed_effort").sum() / _column(own, "total_effort").sum()
        hidden = -math.log(0.05) * total.step
        out.flag("blind_stratum", stratum=least_watched, share=coverage, deaths=hidden)


def _readings(
    everything: list[Row], used: list[Row], total: Total, dispersion: float
) -> Iterator[tuple[str, Total, Details]]:
    watched_years = {row["year"] for row in everything if row["observed_effort"]}
    usable = [row for row in everything if row["year"] in watched_years]
    recent = recent_rows(usable, used)
    highest = total.estimate
    if recent:
        lately = _yearly_mean(recent, dispersion)
        highest = max(highest, lately.estimate)
        yield "recent_years", lately, {**span_of(recent)}
    # A gap in the last five years matters as much as one in the years in use.
    filled = [_with_gaps_filled(usable, rows, dispersion) for rows in (used, recent) if rows]
    other, strata = max(filled, key=lambda pair: pair[0].estimate + pair[0].step)
    if strata:
        yield "absent_strata", other, {"strata": listing(strata)}
    last = max(row["year"] for row in everything)
    latest = _at_effort_of(last, everything, recent or used, dispersion)
    if latest and latest.estimate > _MUCH_MORE * highest:
        yield "latest_effort", latest, {"year": last}


def _with_gaps_filled(
    everything: list[Row], rows: list[Row], dispersion: float
) -> tuple[Total, list[str]]:
    """Each stratum's mean over the years in which it is known, and the strata that have gaps."""

    def is_known(row: Row) -> bool:
        return bool(row["observed_effort"] or not row["total_effort"])

    known = [row for row in rows if is_known(row)]
    seen = {row["stratum"] for row in known}
    known += [row for row in everything if is_known(row) and row["stratum"] not in seen]
    counts, years = Counter(row["stratum"] for row in known), {row["year"] for row in rows}
    gaps = [name for name, count in counts.items() if count < len(years) or name not in seen]
    known += [row for row in rows if row["stratum"] not in counts]  # never watched, so pooled
    factors = _factors(known) / [counts[row["stratum"]] or 1 for row in known]
    return estimate_total(_column(known, "deaths"), factors, dispersion), gaps


def _at_effort_of(
    year: int, everything: list[Row], rows: list[Row], dispersion: float
) -> Total | None:
    """Each stratum's rate over these rows, raised to its effort in one year."""
    effort = {row["stratum"]: row["total_effort"] for row in everything if row["year"] == year}
    observed: Counter[str] = Counter()
    deaths: Counter[str] = Counter()
    for row in rows:
        observed[row["stratum"]] += row["observed_effort"]
        deaths[row["stratum"]] += row["deaths"]
    watched, seen = (
        np.array([sums[name] for name in effort], float) for sums in (observed, deaths)
    )
    factors = bycatch_observer.raising_factors(watched, np.array(list(effort.values()), float))
    return estimate_total(seen, factors, dispersion) if factors.any() else None
