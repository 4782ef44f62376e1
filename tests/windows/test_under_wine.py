"""The installed wheel on Windows Python, under Wine. Run by `make test-windows`."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from bycatch_risk import Results
from support import cli, contents

if not os.environ.get("WINE_TOOLS"):
    pytest.skip("the Windows tests run by `make test-windows`", allow_module_level=True)

PREFIX = Path(os.environ["WINE_TOOLS"]).resolve() / "prefix"
HOME = PREFIX / "drive_c" / "María Ruiz"
PYTHON, COMMAND = (HOME / "venv" / "Scripts" / name for name in ("python.exe", "bycatch-risk.exe"))
WINE = {
    "WINEPREFIX": str(PREFIX),
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "mscoree,mshtml=;ucrtbase=n,b",
    "LC_ALL": "C.UTF-8",
    "PYTHONIOENCODING": "cp437",  # a legacy console, which has no λ and no dashes
}
NAME = "bahía & mar"
CONFIG, PDF = f"{NAME}.yaml", f"reports/{NAME}/report.en.pdf"


def start(program, *arguments, cwd):
    return subprocess.Popen(
        ["wine", program, *arguments],
        cwd=cwd,
        env=os.environ | WINE,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="cp437",
    )


def windows(*arguments, cwd, expect=0):
    process = start(COMMAND, *arguments, cwd=cwd)
    said = process.communicate()[0]
    assert process.returncode == expect and "Traceback" not in said, said
    return said


@pytest.fixture(scope="module")
def folder():
    folder = HOME / "año 1"
    shutil.rmtree(folder, ignore_errors=True)
    windows("init", folder.name, cwd=HOME)
    (folder / "assessment.yaml").rename(folder / CONFIG)
    windows("check", CONFIG, cwd=folder)
    assert "report.en.pdf" in windows("run", CONFIG, cwd=folder)
    return folder


def test_a_run_gives_a_report_and_then_has_nothing_to_do(folder):
    assert (folder / PDF).read_bytes().startswith(b"%PDF")
    assert "Nothing to do" in windows("run", CONFIG, cwd=folder)


def test_a_live_run_keeps_another_out_and_a_killed_one_is_taken_up(folder):
    out = folder / "killed"
    program = "import os, sys, bycatch_risk.cli as c; print(os.getpid(), flush=True); c.main()"
    options = [CONFIG, "--out", out.name, "--no-report", "--cores", "1"]
    run = start(PYTHON, "-c", program, "run", *options, cwd=folder)
    pid = next(filter(str.isdigit, map(str.strip, run.stdout)))  # Wine may print a line first
    assert "reading the tables" in run.stdout.readline()
    assert "another run is already working" in windows("run", *options, cwd=folder, expect=2)
    start("taskkill", "/F", "/PID", pid, cwd=folder).communicate()
    run.communicate()
    assert not (out / "results" / NAME / "estimates.csv").exists()
    windows("run", *options, cwd=folder)
    assert contents(out) == contents(folder, ["results"])


def test_linux_verifies_and_reruns_the_archive(folder):
    windows("archive", CONFIG, "--to", "record.zip", cwd=folder)
    said = cli("verify", "record.zip", "--rerun", cwd=folder)
    count = len(Results(folder / "results" / NAME).estimates)
    assert "system Linux" in said and "was Windows" in said
    assert f"All {count} estimates reproduce" in said


def test_a_file_held_open_is_named_and_nothing_is_lost(folder):
    copy = HOME / "año 2"
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(folder, copy, ignore=shutil.ignore_patterns("killed", "*.zip"))
    with (copy / CONFIG).open("a") as config:
        config.write("\ninstitution: Another institute\n")
    before = contents(copy)
    holding = "import sys; file = open(sys.argv[1], 'rb'); print('open', flush=True); input()"
    viewer = start(PYTHON, "-c", holding, PDF, cwd=copy)
    assert viewer.stdout.readline().strip() == "open"
    said = windows("run", CONFIG, cwd=copy, expect=2)
    viewer.communicate("\n")
    assert "report.en.pdf" in said and "another program has it open" in said
    assert contents(copy) == before
    windows("run", CONFIG, cwd=copy)
    assert "Another institute" in (copy / PDF).with_suffix(".html").read_text(encoding="utf-8")
