"""How often the real verdict code errs in each direction, on populations whose truth is known."""

import tempfile
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import yaml

from benchmarks.in_process import compute
from benchmarks.measure import show
from benchmarks.populations import CONCEALING, ORDINARY, Population, draw_features, simulate
from bycatch_risk.assessment.views import VIEWS
from bycatch_risk.stages.surveys.results import SurveysResults

SEED = 4  # the rules were settled on the seed 3
# Of every six populations, the features that each must have.
_MIX = ((), ORDINARY, ORDINARY, ORDINARY, ORDINARY, CONCEALING)
POPULATIONS = 480
_DRAWS = {"replicates": 2000}


@dataclass(frozen=True)
class Question:
    config: str
    stage: str
    name: str
    reassuring: str
    alarming: str
    is_harmed: Callable[[Population], bool]
    is_safe: Callable[[Population], bool]


def _over_the_limit(population: Population) -> bool:
    return population.times_limit >= 2


def _under_the_limit(population: Population) -> bool:
    return population.times_limit <= 0.5


_PBR = ("limits", "pbr", "within", "exceeded", _over_the_limit, _under_the_limit)
_OUTLOOK = (
    "outlook",
    "present",
    "met",
    "not_met",
    lambda population: population.future_depletion < 0.3,
    lambda population: _under_the_limit(population) and population.future_depletion >= 0.8,
)
QUESTIONS = {
    "Within PBR, from surveys": Question("surveys", *_PBR),
    "Within PBR, from a fit": Question("fit", *_PBR),
    "Not strategic": Question(
        "surveys",
        "limits",
        "strategic",
        "no",
        "yes",
        lambda population: population.mean_times_limit >= 2,
        lambda population: population.mean_times_limit <= 0.5,
    ),
    "Outlook, from surveys": Question("surveys", *_OUTLOOK),
    "Outlook, from a fit": Question("fit", *_OUTLOOK),
    "Above MNPL": Question(
        "fit",
        "stock_fit",
        "mnpl",
        "over",
        "under",
        lambda population: population.depletion < 0.45,
        lambda population: population.depletion >= 0.8,
    ),
}


@dataclass(frozen=True)
class Trial:
    population: Population
    verdicts: dict[str, str]
    unchallenged: dict[str, str]
    reasons: dict[str, list[str]]  # the codes of the doubts that withheld each verdict
    has_clear_decline: bool

    @property
    def is_hidden(self) -> bool:
        """Whether no data reveal the harm: the recorded deaths are low, and no decline is clear."""
        population = self.population
        is_unrecorded = population.seen_times_limit < min(population.times_limit / 1.5, 1)
        return is_unrecorded and not self.has_clear_decline


def _configs(population: Population) -> dict[str, dict[str, object]]:
    bycatch = {"observer": "observer.csv"} | _DRAWS
    if population.tables["others"]:
        bycatch["estimates"] = "others.csv"
    taxon = "pinniped" if "seal" in population.features else "cetacean"
    limits = {"regime": "us_mmpa", "taxon": taxon} | _DRAWS
    shared = {
        "year": 2024,
        "surveys": {"table": "surveys.csv"},
        "bycatch": bycatch,
        "outlook": {"replicates": 1000, "years": 100, "objective": "mnpl"},
    }
    fit = {"mortality": "mortality.csv", "diagnostics": False} | _DRAWS
    return {
        "surveys": shared | {"limits": limits},
        "fit": shared | {"stock_fit": fit, "limits": limits | {"abundance": {"from": "stock_fit"}}},
    }


def assess(number: int, seed: int = SEED) -> Trial:
    rng = np.random.default_rng([seed, number])
    population = simulate(rng, draw_features(rng, _MIX[number % len(_MIX)]))
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in population.tables.items():
            Path(scratch, f"{name}.csv").write_text(text)
        results = {}
        for name, config in _configs(population).items():
            Path(scratch, f"{name}.yaml").write_text(yaml.safe_dump(config))
            results[name] = compute(Path(scratch, f"{name}.yaml"))
        (surveys,) = SurveysResults.all_in(results["surveys"])
        trial = Trial(population, {}, {}, {}, surveys.series("").direction == "falling")
        for title, question in QUESTIONS.items():
            (case,) = VIEWS[question.stage].all_in(results[question.config])
            trial.verdicts[title] = case.verdicts.get(question.name, "")
            trial.unchallenged[title] = case.unchallenged.get(question.name, "")
            withholding = (doubt for doubt in case.doubts if question.name in doubt.overturns)
            trial.reasons[title] = [doubt.reason.code for doubt in withholding]
    return trial


def _percent(part: list[Trial], whole: list[Trial]) -> float:
    return 100 * len(part) / len(whole)


def _report(trials: list[Trial], title: str, question: Question) -> None:
    def given(group: list[Trial], verdict: str) -> list[Trial]:
        return [trial for trial in group if trial.verdicts[title] == verdict]

    print(f"\n{title}")
    harmed = [trial for trial in trials if question.is_harmed(trial.population)]
    misled = given(harmed, question.reassuring)
    before = sum(trial.unchallenged[title] == question.reassuring for trial in harmed)
    print(f"  Harmed: {len(harmed)}. Reassured: {len(misled)}; with no challenge, {before}")
    show("  Falsely reassured, %", _percent(misled, harmed), at_most=3)
    hidden = [trial for trial in harmed if trial.is_hidden]
    shown = [trial for trial in harmed if not trial.is_hidden]
    print(f"  Hidden: {len(hidden)}, of which reassured: {len(given(hidden, question.reassuring))}")
    show("  Of the others, %", _percent(given(shown, question.reassuring), shown), at_most=3)
    for trial in misled:
        population = trial.population
        seen = f"{population.seen_times_limit:.2f} of {population.times_limit:.2f}"
        print(f"    {sorted(population.features)}: the tables hold {seen} times the limit")

    safe = [trial for trial in trials if question.is_safe(trial.population)]
    alarmed = given(safe, question.alarming)
    print(f"  Safe: {len(safe)}. Alarmed: {len(alarmed)}")
    show("  Falsely alarmed, %", _percent(alarmed, safe), at_most=3)
    ordinary = [trial for trial in safe if not trial.population.features & set(CONCEALING)]
    cleared = given(ordinary, question.reassuring)
    show(
        f"  Cleared, % of {len(ordinary)} with ordinary data",
        _percent(cleared, ordinary),
        at_least=85,
    )
    unclear = (trial for trial in ordinary if trial.verdicts[title] != question.reassuring)
    reasons = Counter(next(iter(t.reasons[title]), t.verdicts[title]) for t in unclear)
    print(f"  The others: {dict(reasons.most_common())}")


def summarise(trials: list[Trial]) -> None:
    for title, question in QUESTIONS.items():
        _report(trials, title, question)


def main() -> None:
    with ProcessPoolExecutor(2) as pool:
        summarise(list(pool.map(assess, range(POPULATIONS))))
