"""Whole commands against release 1.2, in the same run and with the same libraries."""

import io
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks.measure import ROOT, RUN, cost_of, show

RELEASE = "ec1c6b1"
EXAMPLE = "src/bycatch_risk/commands/example"
SMALLEST = "surveys: {table: surveys.csv}\nlimits: {bycatch: 40}\n"
SURVEYS = "year,abundance,cv\n2018,5200,0.25\n2023,4800,0.2\n"  # made up


def _unpack_release(folder: Path) -> None:
    packed = subprocess.check_output(["git", "archive", "--format=zip", RELEASE], cwd=ROOT)
    zipfile.ZipFile(io.BytesIO(packed)).extractall(folder)
    for code in (folder, ROOT):
        subprocess.run([RUN[0], "-m", "compileall", "-q", "src"], cwd=code, check=True)


def _seconds(code: Path, arguments: list[str], folder: str | Path) -> float:
    return cost_of(["env", f"PYTHONPATH={code / 'src'}", *RUN, *arguments], folder).seconds


def _smallest(code: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "small.yaml").write_text(SMALLEST)
        Path(folder, "surveys.csv").write_text(SURVEYS)
        return _seconds(code, ["small.yaml"], folder)


def _shipped(code: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return _seconds(code, [], folder)


def _after_an_edit(code: Path, example: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        config = Path(shutil.copytree(example, folder, dirs_exist_ok=True), "assessment.yaml")
        text, seconds = config.read_text(encoding="utf-8"), 0.0
        for factor in (0.5, 0.4):
            edited = text.replace("recovery_factor: 0.5", f"recovery_factor: {factor}")
            config.write_text(edited, encoding="utf-8")
            seconds = _seconds(code, [config.name], folder)
        return seconds


def _compare(
    what: str, timed: Callable[[Path], float], release: Path, tries: int, at_most: float
) -> None:
    """The two take turns, so that a change in the machine's speed affects both."""
    pairs = [(timed(release), timed(ROOT)) for _ in range(tries)]
    old, new = map(median, zip(*pairs, strict=True))
    show(f"{what} ({new:.1f} s, against {old:.1f} s)", new / old, at_most=at_most)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        release = Path(folder)
        _unpack_release(release)
        _compare("The smallest assessment from cold", _smallest, release, 7, at_most=0.8)
        edited = partial(_after_an_edit, example=release / EXAMPLE)
        _compare("One edited setting to a new report", edited, release, 3, at_most=1)
        _compare("The six shipped assessments from cold", _shipped, release, 3, at_most=1)
