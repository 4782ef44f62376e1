"""The shipped assessments from cold, and a rerun with nothing to do."""

import sys
import tempfile
from pathlib import Path

from benchmarks.measure import ROOT, RUN, cost_of, show

SNAKEMAKE = [sys.executable, "-m", "snakemake", "--cores", "2"]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        show("dusky_dolphin, seconds", cost_of([*RUN, "dusky_dolphin"], folder).seconds, at_most=25)
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as empty:
        cold = cost_of(RUN, folder)
        show("All shipped assessments, seconds", cold.seconds, at_most=180)
        show("Largest process, GB", cold.megabytes / 1000, at_most=1)
        Path(empty, "Snakefile").write_text("rule all:\n    input: []\n")
        floor = min(cost_of(SNAKEMAKE, empty).seconds for _ in range(5))
        print(f"An empty Snakefile: {floor:.2f} s")
        bare = [*SNAKEMAKE, "--snakefile", str(ROOT / "Snakefile")]
        for name, command in (("bycatch-risk run", RUN), ("snakemake", bare)):
            idle = min(cost_of(command, folder).seconds for _ in range(5))
            show(f"Nothing to do, {name}, over that", idle / floor, at_most=2)
