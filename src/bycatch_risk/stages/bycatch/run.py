"""Estimates one case's yearly deaths from each source, and adds them up."""

import math
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.inputs.tables.kinds.source_names import is_strandings
from bycatch_risk.models import monte_carlo
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.estimates import from_estimates
from bycatch_risk.stages.bycatch.found import all_raised
from bycatch_risk.stages.bycatch.mortality import (
    Mortality,
    TableMortality,
    added,
    history,
    means_of,
)
from bycatch_risk.stages.bycatch.observers import from_observers
from bycatch_risk.stages.bycatch.rates import from_rates
from bycatch_risk.stages.bycatch.results import record_changes, record_minimum_count
from bycatch_risk.stages.bycatch.settings import Bycatch


def run(settings: Bycatch, context: Context, out: CaseWriter) -> None:
    parts = []
    if settings.observer or settings.hauls:
        parts.append(all_raised(from_observers(settings, context, out), settings, context))
    if settings.rates:
        parts.append(all_raised(from_rates(settings, context, out), settings, context))
    if settings.estimates:
        parts.append(from_estimates(settings, context, out))
    sources = {name: source for part in parts for name, source in part.by_source.items()}
    if not sources:
        return
    total = _total(sources, settings)
    out.add("total_mean", total.mean)
    out.add("total_cv", total.cv)
    out.add_quantiles("total", total.draws)
    out.facts["death_years"] = total.years
    fisheries = {
        n: source for n, source in sources.items() if n not in (settings.not_fisheries or ())
    }
    fished = _total(fisheries, settings)
    out.add("fishery_mean", fished.mean)
    out.facts["not_fisheries"] = [name for name in sources if name not in fisheries]
    apart = {"fishery": fished.draws} if len(fisheries) < len(sources) else {}
    out.add_series(DRAWS, {"bycatch": total.draws} | apart)
    # Rates give each year's deaths only in proportion to its effort, which is no record of them.
    dated = {n: s for n, s in sources.items() if not (settings.rates and n in parts[0].by_source)}
    out.facts["by_source"] = history(dated) | out.facts.get("by_source", {})
    _record_sources(sources, total.years, settings, out)
    _record_other_estimates(parts, settings, out)
    record_changes({name: source.in_use for name, source in sources.items()}, out)


def _total(sources: dict[str, Mortality], settings: Bycatch) -> Mortality:
    total = added(list(sources.values()), settings.replicates)
    if not settings.rates:
        return total
    # Fishing types share each replicate's year of effort, so only their draws give the spread.
    mean = total.mean if settings.estimates or settings.found else monte_carlo.mean(total.draws)
    return replace(total, mean=mean, cv=monte_carlo.cv(total.draws))


def _record_sources(
    sources: dict[str, Mortality], years: list[int], settings: Bycatch, out: CaseWriter
) -> None:
    for name, source in sources.items():
        out.add_part("source_mean", source.mean, name)
        out.add_part("source_cv", source.cv, name)
    out.facts["source_years"] = {name: source.years for name, source in sources.items()}
    if minima := [name for name in sources if settings.is_minimum(name)]:
        out.flag("minimum_deaths", sources=NAMES_APART.join(minima))
        counted = {name: sources[name] for name in minima}
        fewest = min(len(source.years) or 1 for source in counted.values())
        record_minimum_count(means_of(counted), fewest, out)
    out.facts.setdefault("taken_as_complete", {})
    if len(sources) > 1 and (stranded := list(filter(is_strandings, sources))):
        out.flag("strandings_overlap", sources=NAMES_APART.join(stranded))
    if settings.rates or not settings.estimates:
        return
    monitored = [source for source in sources.values() if source.years]
    # A year in which a source went unmonitored has no total.
    complete = [year for year in years if all(year in source.by_year for source in monitored)]
    for year in complete:
        deaths, variance = np.sum([source.by_year[year] for source in monitored], axis=0)
        out.add_part("total", deaths, year)
        out.add_part("total_cv", math.sqrt(variance) / deaths if deaths else math.nan, year)


def _record_other_estimates(
    parts: list[TableMortality], settings: Bycatch, out: CaseWriter
) -> None:
    """Each table's own, with the other table's deaths added."""
    for part in parts:
        others = [
            source for other in parts if other is not part for source in other.by_source.values()
        ]
        rest = added(others, settings.replicates)
        for estimate in part.other_estimates:
            mean, draws = estimate.deaths + rest.mean.value, estimate.draws + rest.draws
            estimate.changed(mean, draws).write(out)
