"""Where the tests find their data."""

import csv
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT / "tests" / "reference"
CHECKS = ROOT.parent / "shared" / "checks"


def read_rows(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def check_file(name):
    """Other people's data are read in place and never copied into the project."""
    if not (CHECKS / name).exists():
        pytest.skip(f"../shared/checks/{name} is absent: it is not ours to redistribute")
    return CHECKS / name
