"""How often the real verdict code reassures, on populations whose truth is known."""

import tempfile
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.in_process import compute
from benchmarks.measure import show
from benchmarks.populations import Population, simulate
from bycatch_risk.assessment.views import VIEWS

FLAWED, WELL_MONITORED = 400, 200
_SURVEYED = "surveys: {table: surveys.csv}\nbycatch: {observer: observer.csv}\n"
CONFIGS = {
    "surveys": _SURVEYED + "limits: {}",
    "fit": _SURVEYED + "stock_fit: {mortality: mortality.csv}\nlimits: {}",
}
# The config, stage, question and reassuring verdict.
QUESTIONS = {
    "within PBR, from surveys": ("surveys", "limits", "pbr", "within"),
    "within PBR, from a fit": ("fit", "limits", "pbr", "within"),
    "above MNPL": ("fit", "stock_fit", "mnpl", "over"),
}


@dataclass(frozen=True)
class Trial:
    population: Population
    reassured: set[str]
    reassured_unchallenged: set[str]


def assess(number: int) -> Trial:
    population = simulate(np.random.default_rng([2, number]), well_monitored=number >= FLAWED)
    trial = Trial(population, set(), set())
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in population.tables.items():
            Path(scratch, f"{name}.csv").write_text(text)
        results = {}
        for name, text in CONFIGS.items():
            Path(scratch, f"{name}.yaml").write_text(text)
            results[name] = compute(Path(scratch, f"{name}.yaml"))
        for name, (config, stage, question, reassuring) in QUESTIONS.items():
            (case,) = VIEWS[stage].all_in(results[config])
            if case.verdicts.get(question) == reassuring:
                trial.reassured.add(name)
            if case.unchallenged.get(question) == reassuring:
                trial.reassured_unchallenged.add(name)
    return trial


def _report(
    trials: list[Trial],
    name: str,
    bad: Callable[[Population], bool],
    safe: Callable[[Population], bool],
) -> None:
    print(f"\n{name}")
    harmed = [trial for trial in trials if bad(trial.population)]
    misled = [trial.population for trial in harmed if name in trial.reassured]
    before = sum(name in trial.reassured_unchallenged for trial in harmed)
    print(f"  Harmed: {len(harmed)}. Reassured: {len(misled)}; with no challenge, {before}")
    show("  Falsely reassured, %", 100 * len(misled) / len(harmed), at_most=5)
    unseen = [population for population in misled if "unreported deaths" in population.flaws]
    print(f"  Of those, with deaths that no table holds: {len(unseen)}")
    others = Counter(flaw for p in misled if p not in unseen for flaw in p.flaws or ["none"])
    print(f"  The flaws of the others: {dict(others)}")
    sound = [t for t in trials if not t.population.flaws and safe(t.population)]
    kept = sum(name in trial.reassured for trial in sound)
    show(
        f"  Reassured, % of {len(sound)} safe and well monitored",
        100 * kept / len(sound),
        at_least=80,
    )


def summarise(trials: list[Trial]) -> None:
    for name, (_, stage, _, _) in QUESTIONS.items():
        if stage == "limits":
            _report(trials, name, lambda p: p.times_limit >= 2, lambda p: p.times_limit <= 0.5)
        else:
            _report(trials, name, lambda p: p.depletion < 0.45, lambda p: p.depletion >= 0.8)


def main() -> None:
    with ProcessPoolExecutor(2) as pool:
        summarise(list(pool.map(assess, range(FLAWED + WELL_MONITORED))))
