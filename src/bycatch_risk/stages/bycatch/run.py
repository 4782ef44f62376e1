"""Estimates one case's yearly deaths from each source, and adds them up."""

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.kinds.source_names import is_strandings
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.adjustments import all_adjusted
from bycatch_risk.stages.bycatch.cells import SOURCE, breakdown
from bycatch_risk.stages.bycatch.estimates import from_estimates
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
    """Estimate each source's annual mortality, and record the total and its alternatives."""
    settings = _without_duplicates(settings, context, out)
    parts = _parts(settings, context, out)
    sources = {name: source for part in parts for name, source in part.by_source.items()}
    if not sources and settings.left_out:
        none = Estimate(0.0)
        sources = {
            UNNAMED: Mortality(
                none,
                none,
                np.zeros(settings.replicates),
                settings.listed_years or [_last_year(settings, context)],
            )
        }
    if not sources:
        return
    total = _total(sources, settings)
    out.add("total_mean", total.mean)
    out.add("total_cv", total.cv)
    out.add_quantiles("total", total.draws)
    if total.injuries:
        out.add("serious_injuries_mean", total.injuries)
    out.facts["death_years"] = total.years
    fisheries = {name: source for name, source in sources.items() if settings.is_fishery(name)}
    fished = _total(fisheries, settings)
    out.add("fishery_mean", fished.mean)
    out.facts["not_fisheries"] = [name for name in sources if name not in fisheries]
    out.facts["unclear_sources"] = settings.unclear or []
    apart = {"fishery": fished.draws} if len(fisheries) < len(sources) else {}
    out.add_series(DRAWS, {"bycatch": total.draws} | apart)
    # Rates give each year's deaths only in proportion to its effort, which is no record of them.
    dated = {n: s for n, s in sources.items() if not (settings.rates and n in parts[0].by_source)}
    out.facts["by_source"] = history(dated) | out.facts.get("by_source", {})
    _record_sources(sources, total.years, settings, out)
    _record_other_estimates(parts, settings, out)
    _record_cells(parts, sources, settings, out)
    record_changes({name: source.in_use for name, source in sources.items()}, out)
    _flag_descriptions(sources, settings, out)


def _parts(settings: Bycatch, context: Context, out: CaseWriter) -> list[TableMortality]:
    parts = []
    if (settings.observer or settings.hauls) and settings.observed_source not in (
        settings.left_out or ()
    ):
        estimate = from_observers
        if settings.model:
            # Only a model needs scipy's optimiser, which is slow to import.
            from bycatch_risk.stages.bycatch.modelled import from_model as estimate
        parts.append(all_adjusted(estimate(settings, context, out), settings, context))
    if settings.rates:
        parts.append(all_adjusted(from_rates(settings, context, out), settings, context))
    if settings.estimates:
        parts.append(from_estimates(settings, context, out))
    return parts


def _last_year(settings: Bycatch, context: Context) -> int:
    ref = settings.observer or settings.hauls or settings.effort or settings.estimates
    assert ref
    return int(max(context.table(ref).column("year")))


def _without_duplicates(settings: Bycatch, context: Context, out: CaseWriter) -> Bycatch:
    """Of two estimates of the same deaths, leave out the lower and record it beside the other."""
    pairs = [
        ([name], source.same_deaths_as)
        for name, source in (settings.sources or {}).items()
        if source.same_deaths_as
    ]
    if not pairs:
        return settings
    parts = _parts(settings, context, CaseWriter(context.key))
    sources = {name: source for part in parts for name, source in part.by_source.items()}
    means, lower = means_of(sources), list[str]()
    for one, others in pairs:
        first, second = (sum(means.get(name, 0) for name in names) for names in (one, others))
        lower += others if first > second and not math.isclose(first, second) else one
    for name in (name for name in lower if name in sources):
        out.add_part("set_aside_mean", sources[name].mean, name)
    return settings.model_copy(update={"left_out": [*(settings.left_out or ()), *lower]})


def _flag_descriptions(sources: dict[str, Mortality], settings: Bycatch, out: CaseWriter) -> None:
    means = means_of(sources)
    if settings.composition and settings.composition.is_female_biased:
        out.flag("mostly_females", share=settings.composition.female)
    if hinted := [name for name in settings.hinted or () if means.get(name)]:
        out.flag("source_unstated", sources=NAMES_APART.join(hinted))
    if ended := [name for name in sources if settings.source(name).ended and means[name]]:
        rest = sum(mean for name, mean in means.items() if name not in ended)
        out.flag("source_ended", sources=NAMES_APART.join(ended), deaths=rest)


def _total(sources: dict[str, Mortality], settings: Bycatch) -> Mortality:
    total = added(list(sources.values()), settings.replicates)
    if not settings.rates:
        return total
    # Fishing types share each replicate's year of effort, so only their draws give the spread.
    mean = (
        total.mean
        if settings.estimates or settings.found or settings.sources
        else monte_carlo.mean(total.draws)
    )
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
    is_compared = any(source.same_deaths_as for source in (settings.sources or {}).values())
    if len(sources) > 1 and not is_compared and (stranded := list(filter(is_strandings, sources))):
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


def _record_cells(
    parts: list[TableMortality], sources: dict[str, Mortality], settings: Bycatch, out: CaseWriter
) -> None:
    """Record where the deaths are, with each source's cells scaled to add up to its mean."""
    cells = [cell for part in parts for cell in part.cells]
    sums = defaultdict[str, float](float)
    for cell in cells:
        sums[cell["labels"][SOURCE]] += cell["deaths"]
    gains = {name: sources[name].mean.value / total if total else 1 for name, total in sums.items()}
    for cell in cells:
        cell["deaths"] *= gains[cell["labels"][SOURCE]]
        cell["step"] *= gains[cell["labels"][SOURCE]]
    out.facts["breakdown"] = breakdown(cells)
    if settings.for_measures:
        out.facts["cells"] = cells
        by_number = {f"source_{n}": source.draws for n, source in enumerate(sources.values())}
        out.add_series("source_draws", by_number)


def _record_other_estimates(
    parts: list[TableMortality], settings: Bycatch, out: CaseWriter
) -> None:
    """Record each table's alternative estimates, adding the deaths from the other table."""
    for part in parts:
        others = [
            source for other in parts if other is not part for source in other.by_source.values()
        ]
        rest = added(others, settings.replicates)
        for estimate in part.other_estimates:
            mean, draws = estimate.deaths + rest.mean.value, estimate.draws + rest.draws
            estimate.changed(mean, draws).write(out)
