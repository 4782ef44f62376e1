import os
import resource
import signal
import subprocess
import time

import pytest

from support import CLI, SMALL, cli, contents, write_config

pytestmark = pytest.mark.xdist_group("workflow")

FIRST_RESULT = "results/case/inputs/receipt.json"


def start(folder, until, *options):
    """A run in a process group of its own, once it has written this file."""
    write_config(folder, SMALL)
    run = subprocess.Popen(
        [*CLI, "run", "case.yaml", *options],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell leaves Ctrl-C ignored in what it runs in the background.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while not (folder / until).exists():
        assert run.poll() is None, run.stderr.read()
        time.sleep(0.01)
    return run


@pytest.mark.parametrize(
    ("send", "number", "until"),
    [
        (os.killpg, signal.SIGINT, FIRST_RESULT),
        (os.killpg, signal.SIGKILL, "reports/case/tables.xlsx"),
        (os.kill, signal.SIGKILL, "results/case/maturity/base/receipt.json"),
    ],
    ids=["Ctrl-C", "kill -9 of all", "kill -9 that orphans the jobs"],
)
def test_the_same_command_finishes_a_stopped_run(tmp_path, clean_run, send, number, until):
    options = ["--no-report"] if until.startswith("results") else []
    last = "results/case/receipt.json" if options else "reports/index.html"
    run = start(tmp_path, until, *options)
    send(run.pid, number)
    said = run.communicate()[1]
    if number == signal.SIGINT:
        assert (
            run.returncode == 130 and "same command to continue" in said and "Traceback" not in said
        )
    assert not (tmp_path / last).exists()
    cli("run", "case.yaml", *options, cwd=tmp_path)
    assert contents(tmp_path) == contents(clean_run, {"results", last.split("/")[0]})


def test_writes_that_fail_part_way_leave_no_result(tmp_path, clean_run):
    """A cap on file size stands in for a full disk, which only root could set up."""
    inputs = [*write_config(tmp_path, SMALL).parent.iterdir()]
    before = [(path.read_bytes(), path.stat().st_mtime_ns) for path in inputs]

    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))

    said = cli("run", "case.yaml", cwd=tmp_path, expect=1, preexec_fn=cap)
    assert "File too large" in said and "run the same command" in said
    assert contents(tmp_path).items() < contents(clean_run).items()
    cli("run", "case.yaml", cwd=tmp_path)
    assert contents(tmp_path) == contents(clean_run)
    assert [(path.read_bytes(), path.stat().st_mtime_ns) for path in inputs] == before


def test_a_half_written_file_is_not_taken_for_a_result(finished, clean_run):
    for name in ("results/case/estimates.csv", "reports/case/.receipt.tables.json"):
        (finished / name).write_bytes((finished / name).read_bytes()[:200])
    (finished / "reports/case/.report.en.pdf.partial").write_text("%PDF")
    cli("run", "case.yaml", cwd=finished)
    assert contents(finished) == contents(clean_run)


def test_a_second_run_is_refused_while_one_is_live(tmp_path, clean_run):
    run = start(tmp_path, FIRST_RESULT, "--no-report")
    os.killpg(run.pid, signal.SIGSTOP)
    try:
        said = cli("run", "case.yaml", cwd=tmp_path, expect=2)
    finally:
        os.killpg(run.pid, signal.SIGCONT)
        run.communicate()
    assert "another run is already working in this folder" in said
    assert run.returncode == 0 and contents(tmp_path) == contents(clean_run, ["results"])
