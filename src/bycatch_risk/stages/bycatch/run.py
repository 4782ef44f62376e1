"""Estimates one case's yearly deaths from each source, and adds them up."""

import math
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.models import monte_carlo
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.estimates import from_estimates
from bycatch_risk.stages.bycatch.observers import from_observers
from bycatch_risk.stages.bycatch.rates import from_rates
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.toll import Toll, Tolls, added
from bycatch_risk.stages.deaths import Reading, offer
from bycatch_risk.stages.strandings import is_strandings

_GRID = (np.arange(2000) + 0.5) / 2000


def run(settings: Bycatch, context: Context, out: CaseWriter) -> None:
    parts = []
    if settings.observer or settings.hauls:
        parts.append(_raised(from_observers(settings, context, out), settings, context))
    if settings.rates:
        parts.append(_raised(from_rates(settings, context, out), settings, context))
    if settings.estimates:
        parts.append(_estimated(settings, context, out))
    sources = {name: toll for part in parts for name, toll in part.by_source.items()}
    if not sources:
        return
    total = _total(sources, settings)
    out.add("total_mean", total.mean)
    out.add("total_cv", total.cv)
    out.add_quantiles("total", total.draws)
    out.facts["death_years"] = total.years
    fisheries = {n: toll for n, toll in sources.items() if n not in (settings.not_fisheries or ())}
    fished = _total(fisheries, settings)
    out.add("fishery_mean", fished.mean)
    out.facts["not_fisheries"] = [name for name in sources if name not in fisheries]
    apart = {"fishery": fished.draws} if len(fisheries) < len(sources) else {}
    out.add_series(DRAWS, {"bycatch": total.draws} | apart)
    _record_sources(sources, total.years, settings, out)
    _offer_readings(parts, settings, out)


def _total(sources: dict[str, Toll], settings: Bycatch) -> Toll:
    total = added(list(sources.values()), settings.replicates)
    if not settings.rates:
        return total
    # Fishing types share each replicate's year of effort, so only their draws give the spread.
    mean = total.mean if settings.estimates or settings.found else monte_carlo.mean(total.draws)
    return replace(total, mean=mean, cv=monte_carlo.cv(total.draws))


def _raise(source: str, toll: Toll, settings: Bycatch, context: Context) -> Toll:
    if not (found := settings.found.get(source)):
        return toll
    distribution, least = context.distribution(found), found.meaning.low
    grid = distribution.quantile(_GRID)
    share = found.stated_mean or float(grid.mean())
    draws = np.maximum(distribution.draw(context.rng, settings.replicates), least)
    return toll.raised(share, float(np.std(grid - grid[0])) / share, draws)


def _raised(seen: Tolls, settings: Bycatch, context: Context) -> Tolls:
    """Its readings are raised as its sum is."""
    if not any(map(settings.found.get, seen.by_source)):
        return seen
    sources = {name: _raise(name, toll, settings, context) for name, toll in seen.by_source.items()}
    before, after = (
        added(list(s.values()), settings.replicates) for s in (seen.by_source, sources)
    )
    factor = after.mean.value / before.mean.value if before.mean.value else 1.0
    factors = np.divide(
        after.draws, before.draws, out=np.full_like(after.draws, factor), where=before.draws > 0
    )
    return Tolls(sources, [r.changed(r.deaths * factor, r.draws * factors) for r in seen.readings])


def _estimated(settings: Bycatch, context: Context, out: CaseWriter) -> Tolls:
    assert settings.estimates
    counted, absent, latest = (
        {name: _raise(name, toll, settings, context) for name, toll in group.items()}
        for group in from_estimates(context.table(settings.estimates), settings, context.rng, out)
    )
    out.facts["by_source"] = _history(absent)
    tolls = Tolls(counted)
    if absent:
        whole = added([*counted.values(), *absent.values()], settings.replicates)
        tolls.readings.append(
            Reading.of(
                "absent_sources", whole.draws, whole.mean.value, sources=NAMES_APART.join(absent)
            )
        )
    if latest:
        lately = added(list((counted | latest).values()), settings.replicates)
        tolls.readings.append(Reading.of("recent_estimates", lately.draws, lately.mean.value))
    return tolls


def _history(sources: dict[str, Toll]) -> dict[str, list[tuple[int, float]]]:
    return {
        name: [(year, deaths) for year, (deaths, _) in toll.by_year.items()]
        for name, toll in sources.items()
        if toll.by_year
    }


def _record_sources(
    sources: dict[str, Toll], years: list[int], settings: Bycatch, out: CaseWriter
) -> None:
    for name, toll in sources.items():
        out.add_part("source_mean", toll.mean, name)
        out.add_part("source_cv", toll.cv, name)
    out.facts["source_years"] = {name: toll.years for name, toll in sources.items()}
    out.facts["by_source"] = _history(sources) | out.facts.get("by_source", {})
    if minima := [name for name in sources if settings.is_minimum(name)]:
        out.flag("minimum_deaths", sources=NAMES_APART.join(minima))
    if len(sources) > 1 and (stranded := list(filter(is_strandings, sources))):
        out.flag("strandings_overlap", sources=NAMES_APART.join(stranded))
    if not settings.estimates:
        return
    monitored = [toll for toll in sources.values() if toll.years]
    # A year in which a source went unmonitored has no total.
    for year in (year for year in years if all(year in toll.by_year for toll in monitored)):
        deaths, variance = np.sum([toll.by_year[year] for toll in monitored], axis=0)
        out.add_part("total", deaths, year)
        out.add_part("total_cv", math.sqrt(variance) / deaths if deaths else math.nan, year)


def _offer_readings(parts: list[Tolls], settings: Bycatch, out: CaseWriter) -> None:
    """Each table's own, with the other table's deaths added."""
    for part in parts:
        others = [toll for other in parts if other is not part for toll in other.by_source.values()]
        rest = added(others, settings.replicates)
        for reading in part.readings:
            offer(
                out, reading.changed(reading.deaths + rest.mean.value, reading.draws + rest.draws)
            )
