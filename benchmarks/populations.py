"""Simulated populations, and the tables that would be collected on them.

The truth is richer than the stock fit's model: recruits lag, years vary, productivity peaks at its
own level, and deaths follow effort and abundance. It is written apart from the product's code.
"""

from dataclasses import dataclass

import numpy as np

YEARS, LAST_YEAR, LAG = 50, 2024, 6
FLAWS = (
    "short history",
    "unreported deaths",
    "old survey",
    "noisy surveys",
    "clumped deaths",
    "blind stratum",
    "rising effort",
)
_CHANCE_OF_EACH = 0.3
_STRATA = np.array([0.6, 0.3, 0.1])  # shares of the deaths


@dataclass(frozen=True)
class Population:
    flaws: frozenset[str]
    depletion: float
    # The last year's deaths over the PBR of the true abundance: all, and those that can be seen.
    times_limit: float
    seen_times_limit: float
    tables: dict[str, str]


def _noise(rng: np.random.Generator, cv: float, size: int) -> np.ndarray:
    spread = np.sqrt(np.log1p(cv**2))
    return rng.lognormal(-(spread**2) / 2, spread, size)


def _effort(rng: np.random.Generator, flaws: frozenset[str]) -> np.ndarray:
    """It starts from nothing, and then holds, falls back, or rises again at the end."""
    late = rng.choice([1, 0.5, 0.15])
    effort = np.interp(np.arange(YEARS), [0, 8, 22, 36], [0, 1, 1, late])
    if "rising effort" in flaws:
        effort[-8:] *= np.geomspace(1, rng.uniform(2, 5), 8)
    return effort


def _history(rng: np.random.Generator, kill_rates: np.ndarray) -> np.ndarray:
    """N/K at the start of each year, and of the one after."""
    r, shape, turnover = rng.uniform(0.02, 0.06), rng.uniform(1, 6), 0.05
    path = [1.0] * LAG
    for rate in kill_rates:
        parents = path[-LAG] * np.prod(1 - kill_rates[: len(path) - LAG][-LAG + 1 :])
        recruits = (
            parents * max(turnover + r * (1 - path[-LAG] ** shape), 0) * _noise(rng, 0.2, 1)[0]
        )
        path.append(path[-1] * (1 - turnover - rate) + recruits)
    return np.array(path[LAG - 1 :])


def _surveys(rng: np.random.Generator, abundance: np.ndarray, flaws: frozenset[str]) -> str:
    last = YEARS - 1 - rng.integers(*((9, 20) if "old survey" in flaws else (0, 3)))
    years = last - 4 * np.arange(rng.integers(2, 7) if flaws else 6)[::-1]
    noisy = "noisy surveys" in flaws
    cv = rng.uniform(0.4, 0.8) if noisy else rng.uniform(0.15, 0.25)
    counts = abundance[years] * _noise(rng, np.hypot(cv, 0.3 if noisy else 0), len(years))
    rows = zip(years + LAST_YEAR - YEARS + 1, counts, strict=True)
    return "year,abundance,cv\n" + "".join(f"{year},{count:.0f},{cv:.2f}\n" for year, count in rows)


def _observer(
    rng: np.random.Generator, deaths: np.ndarray, effort: np.ndarray, flaws: frozenset[str]
) -> str:
    coverage = rng.uniform(0.15, 0.3, len(_STRATA))
    if "blind stratum" in flaws:
        coverage[0] = 0.005
    lines = ["year,stratum,observed_effort,deaths,total_effort"]
    for ago in range(15 if "rising effort" in flaws else 5):
        fished = 10_000 * effort[-1 - ago]
        for stratum, expected in enumerate(deaths[-1 - ago] * _STRATA * coverage):
            clumped = "clumped deaths" in flaws  # a variance of four times the mean
            seen = rng.negative_binomial(expected / 3, 0.25) if clumped else rng.poisson(expected)
            watched = fished * coverage[stratum]
            lines.append(f"{LAST_YEAR - ago},s{stratum},{watched:.2f},{seen},{fished:.2f}")
    return "\n".join(lines)


def _mortality(
    rng: np.random.Generator, deaths: np.ndarray, surveys: str, flaws: frozenset[str]
) -> tuple[str, str]:
    """The table of deaths, and the surveys that fall within its years."""
    header, *rows = surveys.splitlines()
    first = LAST_YEAR - YEARS + 1
    if "short history" in flaws:
        first = min(LAST_YEAR - int(rng.integers(8, 16)), int(rows[-1][:4]))
    reported = zip(
        range(LAST_YEAR - YEARS + 1, LAST_YEAR + 1), deaths * _noise(rng, 0.3, YEARS), strict=True
    )
    table = "".join(f"{year},{toll:.1f},0.3\n" for year, toll in reported if year >= first)
    return "year,mortality,cv\n" + table, "\n".join(
        [header, *(row for row in rows if int(row[:4]) >= first)]
    )


def simulate(rng: np.random.Generator, well_monitored: bool) -> Population:
    flaws: frozenset[str] = frozenset()
    while not (well_monitored or flaws):
        flaws = frozenset(flaw for flaw in FLAWS if rng.random() < _CHANCE_OF_EACH)
    effort = _effort(rng, flaws)
    kill_rates = effort * np.exp(rng.uniform(*np.log([0.001 if well_monitored else 0.008, 0.07])))
    path = _history(rng, kill_rates)
    abundance = path * np.exp(rng.uniform(*np.log([3000, 100_000])))
    seen_share = rng.uniform(0.25, 0.6) if "unreported deaths" in flaws else 1
    seen = kill_rates * abundance[:-1] * seen_share
    mortality, surveys = _mortality(rng, seen, _surveys(rng, abundance, flaws), flaws)
    tables = {
        "surveys": surveys,
        "mortality": mortality,
        "observer": _observer(rng, seen, effort, flaws),
    }
    times_limit = kill_rates[-1] / (0.04 / 2 * 0.5)
    return Population(flaws, path[-1], times_limit, times_limit * seen_share, tables)
