"""Writes mortality.csv and surveys.csv, which stand in for series that IATTC (2009) does not print.

Every figure is made up. Each stock follows the K and r of the document's Table 4, and its
mortality of 1973 to 1992 is scaled so that a depleted stock ends at that table's N of 2010.
Usage: python write_stand_ins.py [FOLDER]
"""

import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from bycatch_risk.models.lognormal import draw_lognormal
from bycatch_risk.models.production import shape_for
from bycatch_risk.results.estimates import csv_bytes

SEED = 2009
YEARS = np.arange(1959, 2010)
SURVEY_YEARS = np.array([1986, 1987, 1988, 1989, 1990, 1998, 1999, 2000, 2003, 2006])
EARLY, MIDDLE = YEARS <= 1972, (YEARS > 1972) & (YEARS <= 1992)
MORTALITY_CV = np.where(EARLY, 0.3, np.where(MIDDLE, 0.15, 0.05))


class Stock(NamedTuple):
    capacity: float
    rate: float
    final: float
    early_deaths: float  # a year; only the first stock's is a published figure (Wade 1995)
    late_deaths: float
    survey_cv: float


STOCKS = {
    "northeastern_spotted": Stock(3_519_000, 0.021, 911_000, 211_612, 290, 0.19),
    "western_southern_spotted": Stock(913_000, 0.08, 912_000, 24_000, 250, 0.25),
    "eastern_spinner": Stock(1_638_000, 0.02, 791_000, 73_000, 240, 0.23),
    "whitebelly_spinner": Stock(713_000, 0.08, 712_000, 16_000, 200, 0.33),
}


def trajectory(stock: Stock, deaths: np.ndarray) -> np.ndarray:
    path = [stock.capacity]
    for killed in deaths:
        now = max(path[-1], 0)
        path.append(
            now + stock.rate * now * (1 - (now / stock.capacity) ** shape_for(0.65)) - killed
        )
    return np.array(path)


def mortality(rng: np.random.Generator, stock: Stock) -> np.ndarray:
    deaths = draw_lognormal(rng, 1, np.where(YEARS > 1992, 0.2, 0.35), len(YEARS))
    deaths[EARLY] *= stock.early_deaths / deaths[EARLY].mean()
    deaths[MIDDLE] *= stock.early_deaths * np.geomspace(0.35, 0.05, MIDDLE.sum())
    deaths[YEARS > 1992] *= stock.late_deaths * np.geomspace(1.5, 0.7, np.sum(YEARS > 1992))
    # A stock that is back at K has forgotten its past, so nothing can be solved from its N.
    if stock.final < 0.9 * stock.capacity:
        scale = brentq(
            lambda x: trajectory(stock, deaths * np.where(MIDDLE, x, 1))[-1] - stock.final, 0, 5
        )
        deaths[MIDDLE] *= scale
    return np.round(deaths)


def main(folder: Path) -> None:
    rng = np.random.default_rng(SEED)
    killed, counted = [], []
    for name, stock in STOCKS.items():
        deaths = mortality(rng, stock)
        killed += [
            (name, *row, "stand-in")
            for row in zip(YEARS, deaths.astype(int), MORTALITY_CV, strict=True)
        ]
        cvs = np.round(stock.survey_cv * rng.uniform(0.8, 1.2, len(SURVEY_YEARS)), 2)
        counts = draw_lognormal(
            rng, trajectory(stock, deaths)[SURVEY_YEARS - YEARS[0]], cvs, len(cvs)
        )
        rows = zip(SURVEY_YEARS, np.round(counts, -2).astype(int), cvs, strict=True)
        counted += [(name, *row, "stand-in") for row in rows]
    for file, column, table in (
        ("mortality", "mortality", killed),
        ("surveys", "abundance", counted),
    ):
        (folder / f"{file}.csv").write_bytes(
            csv_bytes(["stock", "year", column, "cv", "data_status"], table)
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
