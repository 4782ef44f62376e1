"""Works out the mortality under each option, and compares it with every limit."""

import math
from dataclasses import dataclass
from functools import reduce
from operator import mul

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.limits import limit_in_draws
from bycatch_risk.models.measures import draws_under, remaining_share
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import DRAWS, INTERVAL, CaseWriter, subject_of
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.bycatch.settings import SOURCE, Cell
from bycatch_risk.stages.limits.results import LimitsResults, deaths_against
from bycatch_risk.stages.measures.factors import FactorMaker, Factors
from bycatch_risk.stages.measures.results import PRESENT, question_of
from bycatch_risk.stages.measures.selection import label_in
from bycatch_risk.stages.measures.settings import Measures
from bycatch_risk.stages.stock_fit.results import mortality_source
from bycatch_risk.verdicts.thresholds import risk_band

_REPLICATES = 20_000  # where the config itself states the deaths


@dataclass(frozen=True)
class _Present:
    """The present deaths."""

    cells: list[Cell]
    draws: dict[str, Floats]  # by source
    means: dict[str, float]
    relative_error: float  # the Monte Carlo error of their sum
    other_causes: set[str]
    uncounted: set[str]


def run(settings: Measures, context: Context, out: CaseWriter) -> None:
    """Record each option's mortality, effort forgone and probability of exceeding each limit."""
    present = _present(settings, context)
    limits = context.source(settings.limits, LimitsResults)
    maker = FactorMaker(present.cells, present.other_causes | present.uncounted, context)
    single = {name: maker.of(each) for name, each in settings.options.items() if not each.combine}
    unchanged = np.ones((len(present.cells), 1))
    options = {PRESENT: Factors(unchanged, unchanged, np.zeros(len(unchanged), bool))}
    for name in settings.options:
        options[name] = reduce(mul, (single[part] for part in settings.parts_of(name)))
    out.facts |= {"options": list(settings.options), "source_means": present.means, "kept": {}}
    out.facts["other_causes"] = sorted(present.other_causes)
    for number, (name, factors) in enumerate(options.items()):
        subject = subject_of(context.key.subject, name) if name else context.key.subject
        draws = _record_deaths(name, subject, factors, present, out)
        out.add_series(f"option_{number}" if name else DRAWS, draws)
        out.add("effort_given_up", _effort_given_up(present, factors), subject)
        if limits:
            _record_risks(name, subject, draws, limits, out)
    _flag_options(settings, single, present, out)


def _present(settings: Measures, context: Context) -> _Present:
    assert settings.bycatch
    source = mortality_source(context, settings.bycatch)
    if source:
        total, draws = source.mean_deaths, source.death_draws
    else:
        distribution, stated = context.distribution(settings.bycatch), settings.bycatch.stated_mean
        total = Estimate(distribution.mean if stated is None else stated)
        draws = distribution.draw(context.rng, _REPLICATES)
    error = total.error / (total.value or 1)
    if isinstance(source, BycatchResults) and source.cells:
        kinds = set(source.not_fisheries), set(settings.uncounted or ())
        return _Present(source.cells, source.source_draws, source.source_means, error, *kinds)
    whole = Cell(labels={SOURCE: UNNAMED}, year=0, effort=None, deaths=total.value, step=0.0)
    return _Present([whole], {UNNAMED: draws}, {UNNAMED: total.value}, error, set(), set())


def _record_deaths(
    name: str, subject: str, factors: Factors, present: _Present, out: CaseWriter
) -> dict[str, Floats]:
    """Record the deaths that count against the limits, and return their draws."""
    deaths, steps = np.array([(cell["deaths"], cell["step"]) for cell in present.cells]).T
    sources = np.array([cell["labels"][SOURCE] for cell in present.cells])
    kept, draws = dict.fromkeys(present.means, 1.0), dict(present.draws)
    for source in present.means:
        cells = sources == source
        if (factors.deaths[cells] != 1).any():
            kept[source] = remaining_share(deaths[cells], factors.deaths[cells, :1]).item()
            drawn = factors.drawn[cells]
            draws[source] = draws_under(draws[source], deaths[cells], steps[cells], drawn)
    out.facts["kept"][name] = kept

    def total(left_out: set[str]) -> tuple[float, Floats]:
        names = [source for source in draws if source not in left_out]
        none = np.zeros_like(next(iter(draws.values())))
        return sum(kept[n] * present.means[n] for n in names), sum((draws[n] for n in names), none)

    mean, counted = total(present.uncounted)
    before = sum(mean for n, mean in present.means.items() if n not in present.uncounted)
    out.add("deaths_mean", Estimate(mean, mean * present.relative_error), subject)
    for suffix, level in INTERVAL.items():
        out.add(f"deaths_{suffix}", monte_carlo.quantile(counted, level), subject)
    share = 1 - mean / before if before else math.nan
    out.add("reduction", Estimate(share, present.relative_error), subject)
    columns = {"bycatch": total(set())[1]}
    columns |= {"counted": counted} if present.uncounted else {}
    if present.other_causes:
        columns["fishery"] = total(present.uncounted | present.other_causes)[1]
    return columns


def _effort_given_up(present: _Present, factors: Factors) -> float:
    """Return the share of the effort that is lost, net of displacement, or NaN if it is unknown."""
    effort, changes = np.array([c["effort"] for c in present.cells], float), factors.effort[:, 0]
    if (changes == 1).all():
        return 0.0
    if np.isfinite(effort[changes != 1]).all():
        return float(np.nansum(effort * (1 - changes)) / (np.nansum(effort) or math.nan))
    untouched = present.other_causes | present.uncounted
    of_fisheries = changes[[cell["labels"][SOURCE] not in untouched for cell in present.cells]]
    return 1 - float(of_fisheries[0]) if len(set(of_fisheries)) == 1 else math.nan


def _record_risks(
    name: str, subject: str, draws: dict[str, Floats], limits: LimitsResults, out: CaseWriter
) -> None:
    abundance = limits.local_share * limits.draws["abundance"]

    def exceeding(deaths: Floats, limit: Floats | float) -> Estimate:
        runs = min(len(deaths), np.size(limit)) if np.ndim(limit) else len(deaths)
        return monte_carlo.share(runs * monte_carlo.probability_above(deaths, limit), runs)

    for rule, limit in limits.limits.items():
        deaths = deaths_against(rule, draws.get("counted", draws["bycatch"]), draws.get("fishery"))
        true_limit = limit_in_draws(rule, abundance, limits.draws.get("r_max", 0.0))
        probability = exceeding(deaths, true_limit if rule.uses_growth else limit.value)
        out.add(f"{rule}_p_exceed", probability, subject)
        if rule.is_share_of_abundance:
            with_error = exceeding(deaths, true_limit)
            out.add(f"{rule}_p_exceed_true_N", with_error, subject)
            probability = max(probability, with_error)
        if name:
            out.verdicts[question_of(name, rule.name)] = risk_band(probability.value)


def _flag_options(
    settings: Measures, single: dict[str, Factors], present: _Present, out: CaseWriter
) -> None:
    def flag(code: str, names: list[str]) -> None:
        if names:
            out.flag(code, options=NAMES_APART.join(names))

    def loses_effort(parts: list[Factors]) -> bool:
        effort = np.array([part.effort[:, 0] for part in parts])
        is_displaced = effort > 1
        return bool((is_displaced.any(axis=0) & (effort < 1).any(axis=0)).any())

    def misses_a_fishery(name: str) -> bool:
        columns = settings.options[name].where or {}
        sources = {
            c["labels"][SOURCE] for c in present.cells if not all(label_in(c, n) for n in columns)
        }
        lacking = (
            n for n in sources - present.other_causes - present.uncounted if present.means[n]
        )
        return SOURCE not in map(str.casefold, columns) and any(lacking)

    options = settings.options
    flag("fitted_effect", [n for n, option in options.items() if option.rate and option.rate.term])
    flag(
        "selects_nothing", [name for name, factors in single.items() if not factors.selected.any()]
    )
    flag("undivided_sources", list(filter(misses_a_fishery, single)))
    parts = {name: [single[part] for part in settings.parts_of(name)] for name in options}
    flag("displaced_effort_lost", [name for name in options if loses_effort(parts[name])])
