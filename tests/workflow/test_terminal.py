import os
import pty
import subprocess
import termios
from contextlib import suppress

import pytest

from support import CLI, cli, edit, jobs_run, write_config

pytestmark = pytest.mark.xdist_group("workflow")


def test_a_terminal_gets_one_bar_with_the_time_left(finished):
    edit(finished / "case.yaml", "replicates: 3000", "replicates: 3001")
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    command = [*CLI, "run", "case.yaml", "--no-report"]
    run = subprocess.Popen(command, cwd=finished, stdout=subprocess.DEVNULL, stderr=theirs)
    os.close(theirs)
    shown = b""
    with suppress(OSError):  # how a terminal says that its writer has gone
        while part := os.read(ours, 4096):
            shown += part
    text = shown.decode()
    assert run.wait() == 0 and "\n" not in text and not jobs_run(text)
    assert "0/2 |" in text and "1/2 |" in text and "about 00:" in text and "case: limits" in text


def test_open_hands_the_report_to_the_browser(finished):
    opened = finished / "opened"
    browser = {"BROWSER": f"sh -c 'echo \"$0\" >{opened}' %s"}
    cli("run", "case.yaml", "--open", cwd=finished, env=browser)
    assert opened.read_text().strip() == (finished / "reports/case/report.en.html").as_uri()
    assert "no report to open" in cli("run", "--open", "--no-report", cwd=finished, expect=2)


def test_a_legacy_console_gets_the_findings(finished):
    said = cli("run", "case.yaml", cwd=finished, env={"PYTHONIOENCODING": "ascii"})
    assert said.isascii() and "Bay dolphins" in said
    assert not (finished / "reports/case/report.en.txt").read_text().isascii()


def test_check_says_when_a_typed_figure_overrides_a_table(tmp_path):
    config, counts = {"surveys": {"table": "counts.csv"}}, "year,abundance,cv\n2020,2000,0.3"
    typed = write_config(
        tmp_path, config | {"limits": {"abundance": 5000, "bycatch": 9}}, counts=counts
    )
    linked = write_config(tmp_path, config | {"limits": {"bycatch": 9}}, "linked", counts=counts)
    notes = [line for line in cli("check", typed, linked).splitlines() if line.startswith("Note")]
    assert (
        len(notes) == 1 and "'limits.abundance' is stated in the config, so 'surveys'" in notes[0]
    )
