"""Time and peak memory of whole commands, at the usual size and at ten times that."""

import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from benchmarks.measure import ROOT, RUN, Cost, cost_of, show
from bycatch_risk.assessment.config import SECTIONS

Config = dict[str, Any]


def shipped(name: str, folder: Path) -> Config:
    shutil.copytree(ROOT / "data" / name, folder, dirs_exist_ok=True)
    config = yaml.safe_load((ROOT / "config" / f"{name}.yaml").read_text(encoding="utf-8"))
    return config | {"data": "."}


def replicates(folder: Path, times: int) -> Config:
    config = shipped("full_chain", folder)
    for stage in SECTIONS.keys() & config:
        if field := SECTIONS[stage].model_fields.get("replicates"):
            config[stage]["replicates"] = field.default * times
    return config


def viability_runs(folder: Path, times: int) -> Config:
    section = shipped("lahille_dolphin", folder)["pva"]
    return {"pva": section | {"scenarios": {}, "variants": {}, "replicates": 100_000 * times}}


def table_rows(folder: Path, times: int) -> Config:
    rng = np.random.default_rng(1)
    ages = rng.integers(1, 30, 9000 * times)
    rows = (f"{age},{'yes' if age > rng.normal(8, 1.5) else 'no'}\n" for age in ages)
    (folder / "maturity.csv").write_text("age,mature\n" + "".join(rows))
    return {"maturity": {"table": "maturity.csv"}}


def haul_rows(folder: Path, times: int) -> Config:
    rng, count = np.random.default_rng(1), 100_000 * times
    efforts, deaths = rng.uniform(1, 9, count).round(1), rng.poisson(0.01, count)
    rows = (
        f"{i},{2005 + i // 8 % 20},s{i // 160 % 5},{i // 8},{efforts[i]},{deaths[i]}\n"
        for i in range(count)
    )
    (folder / "hauls.csv").write_text("haul,year,stratum,trip,effort,deaths\n" + "".join(rows))
    fleet = (f"{year},s{s},{count}\n" for year in range(2005, 2025) for s in range(5))
    (folder / "fleet.csv").write_text("year,stratum,total_effort\n" + "".join(fleet))
    return {"bycatch": {"hauls": "hauls.csv", "fleet": "fleet.csv"}}


def write_stocks(folder: Path, count: int, years: int) -> None:
    rng = np.random.default_rng(1)
    deaths, surveys = ["stock,year,mortality,cv"], ["stock,year,abundance,cv"]
    for stock in range(count):
        deaths += [f"s{stock},{2024 - ago},{rng.poisson(150)},0.3" for ago in range(years)]
        surveys += [
            f"s{stock},{2024 - ago},{rng.lognormal(9, 0.2):.0f},0.2" for ago in range(0, 24, 4)
        ]
    (folder / "mortality.csv").write_text("\n".join(deaths))
    (folder / "surveys.csv").write_text("\n".join(surveys))


def _stocks(folder: Path, count: int, years: int) -> Config:
    write_stocks(folder, count, years)
    return {
        "surveys": {"table": "surveys.csv"},
        "stock_fit": {"mortality": "mortality.csv"},
        "limits": {"bycatch": {"from": "stock_fit"}},
    }


CASES: dict[str, Callable[[Path, int], Config]] = {
    "full_chain, every stage's replicates times 1 and 10": replicates,
    "Viability, 100,000 and 1,000,000 runs of 60 years": viability_runs,
    "Maturity table, 9,000 and 90,000 rows": table_rows,
    "Hauls, 100,000 and 1,000,000 rows": haul_rows,
    "Stock fit, 40 and 400 years": lambda folder, times: _stocks(folder, 1, 40 * times),
    "Stock fits and limits, 10 and 100 stocks": lambda folder, times: _stocks(
        folder, 10 * times, 40
    ),
}


def cost_at(write: Callable[[Path, int], Config], times: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        config = write(Path(folder), times)
        Path(folder, "case.yaml").write_text(yaml.safe_dump(config, sort_keys=False))
        return cost_of([*RUN, "case.yaml"], folder)


def main() -> None:
    for name, write in CASES.items():
        usual, large = cost_at(write, 1), cost_at(write, 10)
        print(
            f"{name}: "
            + "; ".join(f"{c.seconds:.1f} s, {c.megabytes:.0f} MB" for c in (usual, large))
        )
        show("  time, large over usual", large.seconds / usual.seconds, at_most=10)
        show("  peak memory, large over usual", large.megabytes / usual.megabytes, at_most=10)
        show("  largest process, GB", large.megabytes / 1000, at_most=1)
