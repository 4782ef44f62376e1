"""100 and 1,000 made-up stocks, each with surveys, deaths and a regime, to one report."""

from pathlib import Path

from benchmarks.measure import show
from benchmarks.scaling import Config, cost_at, write_stocks


def under_us_law(folder: Path, times: int) -> Config:
    write_stocks(folder, 100 * times, years=5)
    return {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"estimates": "mortality.csv"},
        "limits": {"regime": "us_mmpa"},
    }


def main() -> None:
    usual, large = cost_at(under_us_law, 1), cost_at(under_us_law, 10)
    for count, cost in ((100, usual), (1000, large)):
        print(f"{count:,} stocks: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")
    show("Time, 1,000 over 100", large.seconds / usual.seconds, at_most=12)
    show("Peak memory, 1,000 over 100", large.megabytes / usual.megabytes, at_most=12)
