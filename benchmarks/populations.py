"""Simulated populations, and the tables that would be collected on them.

The truth is richer than the stock fit's model: recruits lag, years vary, productivity peaks at its
own level, and deaths follow effort and abundance. It is written apart from the product's code.
"""

from dataclasses import dataclass

import numpy as np

YEARS, LAST_YEAR, LAG = 50, 2024, 6
_YEARS_AHEAD, _TURNOVER = 100, 0.05
# What many real assessments have.
ORDINARY = (
    "short history",
    "old survey",
    "noisy surveys",
    "clumped deaths",
    "rising effort",
    "sharp rise",
    "sharp fall",
    "recovery",
    "closed fishery",
    "few strandings",
    "outlying survey",
    "ten-year cycle",
    "seal",
)
# What hides deaths from the tables.
CONCEALING = ("unreported deaths", "blind stratum", "collapse")
_STRATA = np.array([0.6, 0.3, 0.1])  # shares of the deaths
_SHARE_STRANDED = 0.04

Features = frozenset[str]


@dataclass(frozen=True)
class Population:
    features: Features
    depletion: float
    future_depletion: float  # after a century of the last year's deaths
    # Deaths over the PBR of the true abundance: the last year's, the five-year mean, and those of
    # the last year that observers could see.
    times_limit: float
    mean_times_limit: float
    seen_times_limit: float
    tables: dict[str, str]


@dataclass(frozen=True)
class _Biology:
    r: float
    shape: float

    def recruits(self, parents: float, crowding: float) -> float:
        return float(parents * max(_TURNOVER + self.r * (1 - crowding**self.shape), 0))


def _noise(rng: np.random.Generator, cv: float, size: int) -> np.ndarray:
    spread = np.sqrt(np.log1p(cv**2))
    return rng.lognormal(-(spread**2) / 2, spread, size)


def _effort(rng: np.random.Generator, features: Features) -> np.ndarray:
    """It starts from nothing, and then holds, falls back, or rises again at the end."""
    late = rng.choice([1, 0.5, 0.15])
    effort = np.interp(np.arange(YEARS), [0, 8, 22, 36], [0, 1, 1, late])
    if "rising effort" in features:
        effort[-8:] *= np.geomspace(1, rng.uniform(2, 5), 8)
    return effort


def _catchability(rng: np.random.Generator, features: Features) -> np.ndarray:
    """It changes with the gear, as with pingers, and not with the effort."""
    factors = np.ones(YEARS)
    if "sharp rise" in features:
        factors[: -rng.integers(2, 4)] = 1 / rng.uniform(4, 10)
    elif "sharp fall" in features:
        factors[: -rng.integers(3, 12)] = rng.uniform(4, 15)
    return factors


def _other_rates(rng: np.random.Generator, features: Features, r: float) -> list[np.ndarray]:
    """The kill rates of a fishery that has closed, and of a recent cause that nobody records."""
    closed, unrecorded = np.zeros(YEARS), np.zeros(YEARS)
    if "closed fishery" in features:
        closed[5:20] = rng.uniform(0.1, 0.5) * r
    if features & {"recovery", "collapse"}:  # a deep early fall, and so a long rise
        closed[2:18] = r + rng.uniform(0.03, 0.08)
    if "collapse" in features:
        unrecorded[-rng.integers(6, 11) :] = r + rng.uniform(0.04, 0.08)
    return [closed, unrecorded]


def _history(rng: np.random.Generator, biology: _Biology, kill_rates: np.ndarray) -> list[float]:
    """N/K at the start of each year and of the one after, following the years before the first."""
    path = [1.0] * LAG
    for year, rate in enumerate(kill_rates):
        parents = path[-LAG] * np.prod(1 - kill_rates[:year][-LAG + 1 :])
        recruits = biology.recruits(parents, path[-LAG]) * _noise(rng, 0.2, 1)[0]
        path.append(path[-1] * (1 - _TURNOVER - rate) + recruits)
    return path


def _future(biology: _Biology, past: list[float], deaths: float) -> float:
    """N/K after a century in which this share of K is killed every year."""
    path, rates = list(past), [deaths / past[-1]] * LAG
    for _ in range(_YEARS_AHEAD):
        parents = path[-LAG] * np.prod([max(1 - rate, 0) for rate in rates[-LAG + 1 :]])
        rates.append(deaths / path[-1])
        path.append(path[-1] * (1 - _TURNOVER) - deaths + biology.recruits(parents, path[-LAG]))
        if path[-1] <= 0:
            return 0.0
    return path[-1]


def _surveys(rng: np.random.Generator, abundance: np.ndarray, features: Features) -> str:
    last = YEARS - 1 - rng.integers(*((9, 20) if "old survey" in features else (0, 3)))
    step, count = 4, rng.integers(2, 7) if features else 6
    if "ten-year cycle" in features:
        step, count, last = 10, 3, min(last, YEARS - 1 - rng.integers(0, 10))
    elif features & {"recovery", "collapse"}:  # a turn is only seen in a long series
        step, count = 2, 20
    years = np.array([year for year in last - step * np.arange(count)[::-1] if year >= 0])
    noisy = "noisy surveys" in features
    cv = rng.uniform(0.4, 0.8) if noisy else rng.uniform(0.15, 0.25)
    counts = abundance[years] * _noise(rng, np.hypot(cv, 0.3 if noisy else 0), len(years))
    if "outlying survey" in features:
        counts[-rng.integers(1, 3)] *= rng.choice([0.5, 2])
    rows = zip(years + LAST_YEAR - YEARS + 1, counts, strict=True)
    return "year,abundance,cv\n" + "".join(f"{y},{max(n, 1):.0f},{cv:.2f}\n" for y, n in rows)


def _observer(
    rng: np.random.Generator, deaths: np.ndarray, effort: np.ndarray, features: Features
) -> str:
    coverage = rng.uniform(0.15, 0.3, len(_STRATA))
    if "blind stratum" in features:
        coverage[0] = 0.005
    lines = ["year,stratum,observed_effort,deaths,total_effort"]
    for ago in range(15 if features & {"rising effort", "sharp fall"} else 5):
        fished = 10_000 * effort[-1 - ago]
        for stratum, expected in enumerate(deaths[-1 - ago] * _STRATA * coverage):
            clumped = "clumped deaths" in features  # a variance of four times the mean
            seen = rng.negative_binomial(expected / 3, 0.25) if clumped else rng.poisson(expected)
            observed = fished * coverage[stratum]
            lines.append(f"{LAST_YEAR - ago},s{stratum},{observed:.2f},{seen},{fished:.2f}")
    return "\n".join(lines)


def _other_sources(closed: np.ndarray, stranded: np.ndarray, features: Features) -> str:
    """The rows of the estimates, if there are any. A last row of zero closes a fishery."""
    years, rows = np.arange(LAST_YEAR - YEARS + 1, LAST_YEAR + 1), []
    if "closed fishery" in features:
        fished = np.flatnonzero(closed)
        rows += [f"{years[i]},driftnet,{closed[i]:.1f},0.3" for i in fished]
        rows += [f"{years[fished[-1] + 1]},driftnet,0,"]
    if "few strandings" in features:
        rows += [f"{year},strandings,{n}," for year, n in zip(years[-5:], stranded, strict=True)]
    return "\n".join(["year,source,mortality,cv", *rows]) if rows else ""


def _mortality(
    rng: np.random.Generator, deaths: np.ndarray, surveys: str, features: Features
) -> tuple[str, str]:
    """The table of deaths, and the surveys that fall within its years."""
    header, *rows = surveys.splitlines()
    first = LAST_YEAR - YEARS + 1
    if "short history" in features:
        first = min(LAST_YEAR - int(rng.integers(8, 16)), int(rows[-1][:4]))
    reported = zip(
        range(LAST_YEAR - YEARS + 1, LAST_YEAR + 1), deaths * _noise(rng, 0.3, YEARS), strict=True
    )
    table = "".join(f"{year},{count:.1f},0.3\n" for year, count in reported if year >= first)
    return "year,mortality,cv\n" + table, "\n".join(
        [header, *(row for row in rows if int(row[:4]) >= first)]
    )


def draw_features(rng: np.random.Generator, needed: tuple[str, ...]) -> Features:
    """Return one of the needed features and, unless none is needed, perhaps ordinary others."""
    if not needed:
        return frozenset()
    return frozenset([str(rng.choice(needed)), *(f for f in ORDINARY if rng.random() < 0.08)])


def simulate(rng: np.random.Generator, features: Features) -> Population:
    r_max = 0.12 if "seal" in features else 0.04
    rates = (0.08, 0.14) if "seal" in features else (0.02, 0.06)
    biology = _Biology(rng.uniform(*rates), rng.uniform(1, 6))
    limit_rate = r_max / 2 * 0.5
    effort = _effort(rng, features)
    fishing = effort * _catchability(rng, features)
    fishing *= limit_rate * np.exp(rng.uniform(*np.log([0.05, 6]))) / fishing[-1]
    fishing = np.minimum(fishing, np.maximum(2 * r_max, fishing[-1]))
    closed, unrecorded = _other_rates(rng, features, biology.r)
    # A minor cause, known only from the few of its dead that strand.
    minor = limit_rate * rng.uniform(0, 0.1) if "few strandings" in features else 0
    kill_rates = fishing + closed + unrecorded + minor
    path = _history(rng, biology, kill_rates)
    abundance = np.array(path[LAG - 1 :]) * np.exp(rng.uniform(*np.log([3000, 100_000])))
    seen_share = rng.uniform(0.25, 0.6) if "unreported deaths" in features else 1
    seen, of_closed = fishing * abundance[:-1] * seen_share, closed * abundance[:-1]
    surveys = _surveys(rng, abundance, features)
    mortality, surveys = _mortality(rng, seen + of_closed, surveys, features)
    stranded = rng.poisson(minor * abundance[-6:-1] * _SHARE_STRANDED)
    tables = {
        "surveys": surveys,
        "mortality": mortality,
        "observer": _observer(rng, seen, effort, features),
        "others": _other_sources(of_closed, stranded, features),
    }
    deaths = kill_rates * abundance[:-1]
    return Population(
        features=features,
        depletion=path[-1],
        future_depletion=_future(biology, path, kill_rates[-1] * path[-2]),
        times_limit=kill_rates[-1] / limit_rate,
        mean_times_limit=deaths[-5:].mean() / abundance[-2] / limit_rate,
        seen_times_limit=fishing[-1] * seen_share / limit_rate,
        tables=tables,
    )
