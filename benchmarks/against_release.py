"""Whole commands against release 1.0, in the same run and with the same libraries."""

import io
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from statistics import median

from benchmarks.measure import ROOT, RUN, cost_of, show

RELEASE = "fecbc4e"
EXAMPLE = "src/bycatch_risk/commands/example"


def _unpack_release(folder: Path) -> None:
    packed = subprocess.check_output(["git", "archive", "--format=zip", RELEASE], cwd=ROOT)
    zipfile.ZipFile(io.BytesIO(packed)).extractall(folder)
    subprocess.run([RUN[0], "-m", "compileall", "-q", "src"], cwd=folder, check=True)


def _seconds(code: Path, arguments: list[str], folder: str | Path) -> float:
    return cost_of(["env", f"PYTHONPATH={code / 'src'}", *RUN, *arguments], folder).seconds


def _from_cold(code: Path, names: list[str]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return _seconds(code, names, folder)


def _after_an_edit(code: Path, example: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        config = Path(shutil.copytree(example, folder, dirs_exist_ok=True), "assessment.yaml")
        text, times = config.read_text(encoding="utf-8"), []
        for factor in (0.5, 0.4, 0.3, 0.2):
            edited = text.replace("recovery_factor: 0.5", f"recovery_factor: {factor}")
            config.write_text(edited, encoding="utf-8")
            times.append(_seconds(code, [config.name], folder))
        return median(times[1:])


def _compare(what: str, old: float, new: float, at_most: float) -> None:
    show(f"{what} ({new:.1f} s, against {old:.1f} s)", new / old, at_most=at_most)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        release = Path(folder)
        _unpack_release(release)
        old, new = (_after_an_edit(code, release / EXAMPLE) for code in (release, ROOT))
        _compare("One edited setting to a new report", old, new, at_most=0.7)
        names = [config.stem for config in sorted(release.glob("config/*.yaml"))]
        old, new = (_from_cold(code, names) for code in (release, ROOT))
        _compare("The five first assessments from cold", old, new, at_most=0.75)
