"""Writes rates.csv and effort.csv, which stand in for tables that Dans et al. (2003) do not print.

Every figure is made up. Each year's effort is scaled so that total bycatch has the paper's mean,
median and CV. Usage: python write_stand_ins.py [FOLDER]
"""

import sys
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

from bycatch_risk.models.bycatch_rates import Rate, draw_by_type
from bycatch_risk.results.estimates import csv_bytes

SEED = 2003
PUBLISHED = np.array([107, 103, 0.33])
RATES = {"type_a": (0.001, 0.006), "type_b": (0.002, 0.012), "type_c": (0.02, 0.15)}
YEARS = (1995, 1998, 2001)
FIRST_GUESS = np.array([[6000, 5200, 3000], [2400, 2600, 2800], [1100, 650, 400]])


def summary(effort: np.ndarray) -> np.ndarray:
    triangles = [Rate(low, (low + high) / 2, high) for low, high in RATES.values()]
    total = np.sum(list(draw_by_type(np.random.default_rng(SEED), triangles, effort, 400_000)), 0)
    return np.array([total.mean(), np.median(total), total.std() / total.mean()])


def main(folder: Path) -> None:
    fit = least_squares(
        lambda scale: summary(FIRST_GUESS * scale) / PUBLISHED - 1, np.ones(3), diff_step=0.02
    )
    effort = np.round(FIRST_GUESS * fit.x / 10).astype(int) * 10
    rates = [(name, *ends, "stand-in") for name, ends in RATES.items()]
    (folder / "rates.csv").write_bytes(
        csv_bytes(["fishing_type", "mean", "max", "data_status"], rates)
    )
    rows = [
        (year, name, effort[row, column], "stand-in")
        for column, year in enumerate(YEARS)
        for row, name in enumerate(RATES)
    ]
    (folder / "effort.csv").write_bytes(
        csv_bytes(["year", "fishing_type", "effort", "data_status"], rows)
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
