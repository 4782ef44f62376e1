"""The bycatch model: the coverage of its interval, its speed beside glmmTMB, and its scaling."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from benchmarks.measure import ROOT, cost_of, seconds_of, show
from bycatch_risk.models.count_model.fit import fit_counts
from bycatch_risk.models.count_model.likelihood import NoConvergenceError, Sample
from bycatch_risk.models.count_model.prediction import ALL_LEVELS, Fleet, draw_unobserved

DRIFT_GILLNET = ROOT.parent / "shared/checks/drift_gillnet_sets.csv"
YEARS, RAISED_BY, TRIALS = 6, 10, 300


class Design(NamedTuple):
    trips: int  # observed in each year
    deaths: float  # the expected number that is observed in all years
    theta: float
    year_sd: float
    vessel_sd: float = 0.0


DESIGNS = {
    "30 deaths": Design(60, 30, 1, 0.45),
    "30 deaths, in clusters": Design(60, 30, 0.2, 0.45),
    "30 deaths, years that differ much": Design(60, 30, 1, 0.9),
    "30 deaths, years alike": Design(60, 30, 1, 0),
    "60 deaths, vessels that differ": Design(60, 60, 1, 0.45, 0.6),
    "300 deaths": Design(70, 300, 1, 0.45),
}


def simulated_trips(rng: np.random.Generator, design: Design, vessels: int = 30) -> pd.DataFrame:
    """Return every trip of a made-up fleet. A tenth of them are observed."""
    count = design.trips * YEARS * RAISED_BY
    trips = pd.DataFrame({"trip": np.arange(count), "effort": rng.integers(2, 7, count)})
    trips["year"] = np.arange(count) // (design.trips * RAISED_BY)
    trips["area"] = np.arange(count) // RAISED_BY % 2
    trips["vessel"] = rng.integers(vessels, size=count)
    trips["observed"] = np.arange(count) % RAISED_BY == 0
    effects = rng.normal(0, design.year_sd, YEARS)[trips["year"]] + 0.7 * trips["area"]
    effects += rng.normal(0, design.vessel_sd, vessels)[trips["vessel"]]
    means = trips["effort"] * np.exp(effects)
    means *= design.deaths * RAISED_BY / means.sum()
    trips["deaths"] = rng.negative_binomial(design.theta, design.theta / (design.theta + means))
    return trips


def coverage(rng: np.random.Generator, design: Design) -> tuple[float, float]:
    """Return how often the interval holds the true deaths: of one year, and of all years."""
    factors, held = ["year", "vessel"] if design.vessel_sd else ["year"], []
    while len(held) < TRIALS:
        trips = simulated_trips(rng, design)
        seen, rest = trips[trips["observed"]], trips[~trips["observed"]]
        sample = Sample(
            seen["deaths"].to_numpy(float),
            seen["effort"].to_numpy(float),
            np.column_stack([np.ones(len(seen)), seen["area"]]),
            np.column_stack([pd.factorize(seen[name], sort=True)[0] for name in factors]),
            np.ones(len(seen)),
        )
        cells = rest.groupby(["year", "area"])[["effort", "deaths"]].sum().reset_index()
        levels = np.column_stack([cells["year"], np.full(len(cells), ALL_LEVELS)])
        fleet = Fleet(
            cells["effort"].to_numpy(float),
            np.full(len(cells), len(rest) / len(cells)),
            np.column_stack([np.ones(len(cells)), cells["area"]]),
            levels[:, : len(factors)],
        )
        sums = np.array([*(cells["year"] == year for year in range(YEARS)), cells["year"] >= 0])
        try:
            draws = draw_unobserved(fit_counts(sample), fleet, sums.astype(float), rng, 4000)
        except NoConvergenceError:
            print("One fleet has no fit, as when an area has no deaths. It counts as a miss.")
            held.append(np.zeros(len(sums), bool))
            continue
        low, high = np.quantile(draws, [0.025, 0.975], axis=1)
        truth = sums @ cells["deaths"].to_numpy()
        held.append((low <= truth) & (truth <= high))
    shares = np.mean(held, axis=0)
    return float(shares[:-1].mean()), float(shares[-1])


def _against_glmmtmb(folder: Path) -> None:
    if not (DRIFT_GILLNET.exists() and shutil.which("Rscript")):
        print("The comparison with glmmTMB needs r-cran-glmmtmb and the drift gillnet sets.")
        return
    by_trip = pd.read_csv(DRIFT_GILLNET).groupby(["year", "trip"])["dolphins"]
    trips = by_trip.agg(deaths="sum", effort="size").reset_index()
    era = np.searchsorted([1996, 1998], trips["year"], "right")
    trips.assign(era=np.array(list("abc"))[era]).to_csv(folder / "drift.csv")
    command = ["Rscript", str(ROOT / "benchmarks/count_model.R"), str(folder / "drift.csv")]
    theirs, intercept = map(float, subprocess.check_output(command).split())
    sample = Sample(
        trips["deaths"].to_numpy(float),
        trips["effort"].to_numpy(float),
        np.column_stack([np.ones(len(trips)), era == 1, era == 2]),
        pd.factorize(trips["year"])[0][:, None],
        np.ones(len(trips)),
    )
    ours = seconds_of(lambda: fit_counts(sample))
    print(f"Intercepts: {fit_counts(sample).coefficients[0]:.4f}, and {intercept:.4f} by glmmTMB")
    show(f"Our time over glmmTMB's ({ours:.2f} s and {theirs:.2f} s)", ours / theirs, at_most=1)


def _cost_of_trips(count: int, folder: Path) -> tuple[float, float]:
    """Return the time and memory of a whole assessment, with a vessel for every fifty trips."""
    rng = np.random.default_rng(1)
    trips = simulated_trips(rng, Design(count // YEARS, count / 10, 1, 0.45, 0.4), count // 50)
    trips["year"] += 2015
    trips["effort"] += rng.random(len(trips)).round(3)  # so that no two rows can be merged
    trips[trips.pop("observed")].to_csv(folder / "trips.csv", index=False)
    fleet = trips.groupby(["year", "area"])["effort"].agg(total_effort="sum", trips="size")
    fleet.to_csv(folder / "fleet.csv")
    model = "{fixed: [area], random: [year, vessel]}"
    (folder / "case.yaml").write_text(
        f"bycatch: {{hauls: trips.csv, fleet: fleet.csv, model: {model}}}"
    )
    code = "from benchmarks.in_process import *; compute(Path(sys.argv[1]))"
    return cost_of([sys.executable, "-c", code, str(folder / "case.yaml")], ROOT)


def main() -> None:
    for name, design in DESIGNS.items():
        yearly, overall = coverage(np.random.default_rng(5), design)
        show(f"One year covered, % of {TRIALS} fleets, {name}", 100 * yearly, at_least=90)
        show(f"All years covered, % of {TRIALS} fleets, {name}", 100 * overall, at_least=90)
    with tempfile.TemporaryDirectory() as folder:
        _against_glmmtmb(Path(folder))
        few, many = (_cost_of_trips(count, Path(folder)) for count in (10_000, 100_000))
    for what, small, large in zip(("seconds", "MB"), few, many, strict=True):
        figures = f"{large:.0f} and {small:.0f} {what}"
        show(f"100,000 trips over 10,000 ({figures})", large / small, at_most=10)
