"""The simulations against their random draws, and the life-table solver against eigenvalues."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from benchmarks.measure import seconds_of, show
from bycatch_risk.models import life_tables
from bycatch_risk.models.distributions import Beta, Fixed, Normal, Uniform
from bycatch_risk.models.euler_lotka import solve_growth
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.pva.life_cycle import LifeStage, Rates
from bycatch_risk.models.pva.outcomes import draw_runs, follow
from bycatch_risk.models.pva.projection import Design, Runs, Tally
from bycatch_risk.models.rule_test import closed_loop
from bycatch_risk.models.rules import PBR
from bycatch_risk.stages.life_tables.settings import model_species

RUNS = 40_000


class TimedGenerator:
    """A random generator that adds up the time spent inside it."""

    def __init__(self) -> None:
        self._rng, self.seconds = np.random.default_rng(1), 0.0

    def __getattr__(self, name: str) -> Callable[..., Any]:
        def draw(*arguments: Any) -> Any:
            start = time.perf_counter()
            values = getattr(self._rng, name)(*arguments)
            self.seconds += time.perf_counter() - start
            return values

        return draw


def over_its_draws(simulate: Callable[[Any], object]) -> float:
    rng = TimedGenerator()
    return seconds_of(lambda: [simulate(rng) for _ in range(3)], 1) / rng.seconds


def viability() -> float:
    """The base scenario of the Lahille assessment."""
    design = Design(
        [
            LifeStage(Beta(0.851, 0.034), Fixed(0), 0.115, duration=1),
            LifeStage(Beta(0.832, 0.061), Fixed(0), 0.099, duration=6),
            LifeStage(Beta(0.973, 0.014), Uniform(0.106, 0.156), 0.03, 0.02, mature=True),
        ]
    )

    def make(_: np.random.Generator, rates: Rates) -> Runs:
        return Runs(rates, np.repeat([[4.0], [12], [28]], rates.survival.shape[1], axis=1))

    batches = list(draw_runs(np.random.default_rng(1), design, make, RUNS))
    return over_its_draws(lambda rng: [follow(rng, design, b, 2, Tally(), True) for b in batches])


def rule_trial() -> float:
    stocks = Stocks(np.full(RUNS, 3e5), np.full(RUNS, 0.3), np.full(RUNS, 0.04), 0.5)
    policy, trial = closed_loop.Policy(PBR, 1, 0.04, 0.2), closed_loop.Trial(mnpl=0.5)

    def simulate(rng: Any) -> list[float]:
        batches = closed_loop.run_trial(rng, stocks, policy, trial, 100)
        return [batch.depletion[-1].mean() for batch in batches]

    return over_its_draws(simulate)


def life_table_solver() -> float:
    rng, afr = np.random.default_rng(1), np.full(2000, 6.93)
    species = [
        life_tables.ModelSpecies(
            life_tables.siler(
                *(float(row[key]) for key in ("a1", "b1", "a2", "a3", "b3", "max_age"))
            ),
            float(row["max_age"]),
            Normal(float(row["afr_mean"]), float(row["afr_sd"])),
        )
        for row in model_species().values()
    ]
    alive = life_tables.draw_survivorship(rng, afr, species, "simplex")
    daughters = life_tables.daughters_by_age(alive, afr, 2)
    # Each matrix has only the ages that breed or lead to breeding, and is built outside the clock.
    tables = [np.trim_zeros(table, "b") for table in daughters.T]
    matrices = [np.vstack([table, np.eye(len(table) - 1, len(table))]) for table in tables]
    eigenvalues = seconds_of(lambda: [np.linalg.eigvals(matrix) for matrix in matrices])
    return eigenvalues / seconds_of(lambda: solve_growth(daughters))


def main() -> None:
    show("Viability projection over its random draws", viability(), at_most=1.3)
    show("Rule trial over its random draws", rule_trial(), at_most=2)
    show(
        "One eigvals call a replicate over the life-table solver", life_table_solver(), at_least=100
    )
