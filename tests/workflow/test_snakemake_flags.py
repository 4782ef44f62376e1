"""Snakemake's own flags do what its manual says, and destroy nothing."""

import os
import re
import shutil
import signal
import subprocess
import time

import pytest

from support import (
    ROOT,
    SNAKEMAKE,
    cli,
    compute,
    contents,
    edit,
    rules_in,
    snakemake,
    write_config,
)

pytestmark = pytest.mark.xdist_group("flags")

TINY = """\
title: Bay dolphins
languages: [en, es]
maturity: {table: maturity.csv, replicates: 50}
bycatch: {observer: observer.csv, replicates: 200}
limits: {abundance: 4000, rules: [pbr], replicates: 300}
"""
REPORTING = {"write_tables", "draw_figures", "render_report", "write_index"}
AFTER_BYCATCH = {"estimate_bycatch", "compare_limits", "collect_estimates"}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    folder = write_config(tmp_path_factory.mktemp("flags"), TINY).parent
    snakemake(folder, "--cores", 2)
    return folder


@pytest.fixture
def current(clean, tmp_path):
    """A copy whose dates are all new, as `cp -r` leaves them."""
    return shutil.copytree(clean, tmp_path / "work", copy_function=shutil.copy)


@pytest.fixture
def stale(current):
    edit(current / "case.yaml", "replicates: 200", "replicates: 210")
    return current


def pending(folder):
    """The rules that --summary would update."""
    rows = [line.split("\t") for line in snakemake(folder, "--summary").splitlines()]
    return {row[0] for row in rows if row[-1] == "update pending"}


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (["--cores", 1, "--executor", "dryrun"], 0),
        (["--cores", 1, "reports/case/reprot.en.pdf"], 1),
        (["--cores", 1, "reports/csae/report.en.pdf"], 2),
        (["--dry-run", "--delete-all-output"], 0),
    ],
    ids=["dryrun executor", "mistyped file", "mistyped assessment", "dry deletion"],
)
def test_a_command_that_computes_nothing_deletes_nothing(stale, clean, options, code):
    snakemake(stale, *options, expect=code)
    assert contents(stale) == contents(clean)


def test_nor_does_our_own_command(current, clean):
    edit(current / "case.yaml", "Bay", "Gulf")
    assert "Nothing to do" in cli("run", "case.yaml", "--no-report", cwd=current)
    assert contents(current) == contents(clean)


def test_touch_makes_no_stale_number_current(stale, clean):
    snakemake(stale, "--cores", 1, "--touch")
    assert contents(stale) == contents(clean)
    assert rules_in(snakemake(stale, "--dry-run")) == AFTER_BYCATCH | REPORTING


def test_summary_and_dag_show_an_edited_result_whatever_its_date(current):
    assert pending(current) == set()
    draws = current / "results/case/limits/base/draws.csv"
    edit(draws, "4000", "9000")
    for path in draws.parent.iterdir():
        os.utime(path, (4e9, 4e9))
    due = pending(current)
    assert {"results/case/limits/base", "reports/case/report.es.pdf"} <= due
    assert not [path for path in due if "bycatch/base" in path]
    nodes = re.findall(r'label = "(\w+).*style="(.*)"', snakemake(current, "--dag", "dot"))
    assert {rule for rule, style in nodes if "dashed" in style} == {
        "ingest_tables",
        "bootstrap_maturity",
        "estimate_bycatch",
    }


def test_forcerun_reruns_what_follows(current, clean):
    said = snakemake(current, "--cores", 2, "--forcerun", "estimate_bycatch")
    assert rules_in(said) == AFTER_BYCATCH | REPORTING
    assert contents(current) == contents(clean)


def test_one_pdf_of_current_results_leaves_the_other_language_alone(current, clean):
    edit(current / "case.yaml", "Bay", "Gulf")
    snakemake(current, "--cores", 2, "reports/case/report.en.pdf")
    changed = {name for name, _ in contents(current).items() ^ contents(clean).items()}
    assert changed == {f"reports/case/{name}" for name in (".receipt.en.pdf.json", "report.en.pdf")}


def test_one_pdf_of_new_results_runs_what_was_listed_and_marks_the_other_report(stale, clean):
    def jobs(said):
        return sorted(re.findall(r"^(?:local)?rule (\w+):", said, re.M))

    target, spanish = "reports/case/report.en.pdf", "reports/case/report.es.html"
    listed = jobs(snakemake(stale, "--dry-run", target))
    assert listed == sorted([*AFTER_BYCATCH, "draw_figures", "render_report"])
    assert jobs(snakemake(stale, "--cores", 2, target)) == listed
    assert "out of date" in (stale / spanish).read_text()
    assert not (stale / "reports/case/report.es.pdf").exists()
    kept = stale / ".bycatch-risk/superseded" / spanish
    assert kept.read_bytes() == (clean / spanish).read_bytes()


def test_until_touches_no_other_result_and_a_whole_run_then_ends_clean(stale, clean, tmp_path):
    edit(stale / "case.yaml", "replicates: 50", "replicates: 60")
    edit(stale / "case.yaml", "[en, es]", "[en]")
    said = snakemake(stale, "--cores", 2, "--until", "estimate_bycatch")
    assert rules_in(said) == {"estimate_bycatch"}
    others = ["results/case/maturity", "results/case/limits", "results/case/inputs"]
    assert contents(stale, others) == contents(clean, others)
    assert not (stale / "results/case/estimates.csv").exists()
    assert list(contents(stale, ["reports/case"])) == ["reports/case/report.en.html"]  # the notice
    edit(stale / "case.yaml", "maturity: {", "# maturity: {")
    snakemake(stale, "--cores", 2)
    compute(stale / "case.yaml", tmp_path / "anew", report=True)
    assert contents(stale) == contents(tmp_path / "anew")


def test_every_file_is_a_declared_output(current):
    snakemake(current, "--delete-all-output")
    assert contents(current) == {}
    said = snakemake(
        current, "--dry-run", "results/case/verdicts.csv", "reports/case/report.es.txt"
    )
    assert {"collect_estimates", "render_report"} <= rules_in(said)


def test_snakemakes_report_says_when_it_embeds_stale_results(stale, clean):
    snakemake(stale, "--report", "old.html")
    assert "OUT OF DATE" in (stale / "old.html").read_text()
    assert contents(stale) == contents(clean)


def test_directory_finds_a_config_from_either_place_but_never_guesses(tmp_path):
    write_config(tmp_path, "limits: {abundance: 4000, rules: pbr}")
    command = [*SNAKEMAKE, "--snakefile", ROOT / "Snakefile", "--directory", "out", "--cores", "1"]
    config = ["--config", "assessments=case.yaml", "report=False"]
    cli(*config, cwd=tmp_path, command=command)
    assert ",pbr_limit,40," in (tmp_path / "out/results/case/estimates.csv").read_text()
    shutil.copy(tmp_path / "case.yaml", tmp_path / "out")
    assert "give its whole path" in cli(*config, cwd=tmp_path, command=command, expect=2)
    (tmp_path / "case.yaml").unlink()
    assert "Nothing to be done" in cli(*config, cwd=tmp_path, command=command)


PARENT = """\
module risk:
    snakefile: {snakefile!r}
    config: {{"assessments": "case.yaml", "report": False}}
    {prefix}

onstart:
    print("the parent starts")

use rule * from risk as risk_*

rule own:
    default_target: True
    input: "{out}results/case/estimates.csv"
    output: "own.txt"
    params: word=config["word"]
    shell: "(echo {{params.word}}; cat {{input}}; ls .snakemake/locks) >{{output}}"
"""


@pytest.mark.parametrize("out", ["", "risk/"])
def test_as_a_module_it_leaves_the_parents_triggers_lock_and_config_alone(tmp_path, out):
    config = write_config(tmp_path, "limits: {abundance: 4000, rules: pbr}")
    prefix = f"prefix: {out!r}" if out else ""
    text = PARENT.format(snakefile=str(ROOT / "Snakefile"), prefix=prefix, out=out)
    (tmp_path / "Snakefile").write_text(text)
    (tmp_path / "parent.yaml").write_text("colour: blue")

    def run(word):
        options = ["--cores", 1, "--configfile", "parent.yaml", "--config", f"word={word}"]
        return cli(*options, cwd=tmp_path, command=SNAKEMAKE), (tmp_path / "own.txt").read_text()

    said, own = run("first")
    assert "the parent starts" in said and ",pbr_limit,40," in own and ".lock" in own
    said, own = run("second")
    assert rules_in(said) == {"own"} and own.startswith("second")
    edit(config, "4000", "5000")
    assert ",pbr_limit,50," in run("second")[1]


def test_a_live_run_keeps_others_out_and_a_killed_one_needs_no_unlocking(tmp_path, clean):
    write_config(tmp_path, TINY)
    command = [*SNAKEMAKE, "-s", ROOT / "Snakefile", "--cores", "1", "--configfile", "case.yaml"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    run = subprocess.Popen(command, cwd=tmp_path, start_new_session=True, **quiet)
    try:
        while not list(tmp_path.glob("results/case/*/base/receipt.json")):
            assert run.poll() is None
            time.sleep(0.01)
        os.killpg(run.pid, signal.SIGSTOP)
        assert "another run is already" in snakemake(tmp_path, "--cores", 1, expect=2)
        assert "another run is already" in cli("run", "case.yaml", cwd=tmp_path, expect=2)
    finally:
        os.killpg(run.pid, signal.SIGKILL)
        run.wait()
    snakemake(tmp_path, "--cores", 2)
    assert contents(tmp_path) == contents(clean)
