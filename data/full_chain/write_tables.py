"""Simulates a population whose truth is known, and writes the tables that would be collected on it.

Usage: python write_tables.py [FOLDER]
"""

import sys
from pathlib import Path

import numpy as np

from bycatch_risk.models.lognormal import draw_lognormal
from bycatch_risk.models.maturity import logistic
from bycatch_risk.models.production import shape_for
from bycatch_risk.results.estimates import csv_bytes

SEED = 1
AGE50, GESTATION, CAPACITY, RATE, MNPL = 7.0, 1.0, 12_000, 0.035, 0.65
YEARS = np.arange(1980, 2025)
SURVEY_YEARS = np.array([1996, 2000, 2004, 2008, 2012, 2016, 2020, 2024])
OBSERVED_YEARS = YEARS[-5:]
# Total effort, observed effort, and the share of the deaths.
STRATA = {"inshore": (2400, 480, 0.6), "shelf": (1600, 240, 0.3), "offshore": (900, 180, 0.1)}


def main(folder: Path) -> None:
    def write(name: str, header: str, rows: list[tuple[object, ...]]) -> None:
        marked = [(*row, "simulated") for row in rows]
        (folder / f"{name}.csv").write_bytes(csv_bytes([*header.split(), "data_status"], marked))

    rng = np.random.default_rng(SEED)
    ages = np.arange(1, 15)
    sampled = rng.poisson(9, len(ages))
    mature = rng.binomial(sampled, logistic(1.3 * (ages - AGE50)))
    write("maturity", "age immature mature", list(zip(ages, sampled - mature, mature, strict=True)))

    deaths = np.interp(YEARS, [1980, 1988, 1998, 2008, 2020], [100, 560, 480, 150, 70])
    path = [float(CAPACITY)]
    for killed in deaths:
        path.append(path[-1] * (1 + RATE * (1 - (path[-1] / CAPACITY) ** shape_for(MNPL))) - killed)
    reported = np.round(draw_lognormal(rng, deaths, 0.25, len(YEARS))).astype(int)
    write(
        "mortality",
        "year mortality cv",
        [(*row, 0.25) for row in zip(YEARS, reported, strict=True)],
    )
    counts = draw_lognormal(rng, np.array(path)[SURVEY_YEARS - YEARS[0]], 0.15, len(SURVEY_YEARS))
    rows = zip(SURVEY_YEARS, np.round(counts, -1).astype(int), strict=True)
    write("surveys", "year abundance cv", [(*row, 0.15) for row in rows])

    observed = [
        (year, name, observed, rng.poisson(deaths[-1] * share * observed / total), total)
        for year in OBSERVED_YEARS
        for name, (total, observed, share) in STRATA.items()
    ]
    write("observer", "year stratum observed_effort deaths total_effort", observed)
    truth = [
        ("maturity", "afr", AGE50 + GESTATION),
        ("life_tables", "r_max_p50", RATE),
        ("bycatch", "total_mean", deaths[-1]),
        ("stock_fit", "r_p50", RATE),
        ("stock_fit", "K_p50", CAPACITY),
        ("stock_fit", "N_p50", round(path[-1])),
        ("stock_fit", "depletion_p50", round(path[-1] / CAPACITY, 4)),
    ]
    write("truth", "stage quantity value", truth)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
