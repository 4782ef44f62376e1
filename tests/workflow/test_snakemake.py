"""The same DAG, driven by Snakemake's own command."""

import re

import pytest

from support import ROOT, SMALL, SNAKEMAKE, cli, compute, contents, edit, snakemake, write_config

pytestmark = pytest.mark.xdist_group("workflow")


def test_it_gives_what_the_cli_gives_and_sees_the_same_edits(tmp_path, clean_run):
    folder = tmp_path / "work"
    config = write_config(folder, SMALL)
    snakemake(folder, "--cores", 2)
    assert contents(folder) == contents(clean_run)
    assert "Nothing to be done" in snakemake(folder, "--cores", 2)
    snakemake(folder, "--report", "provenance.html")
    provenance = (folder / "provenance.html").read_text()
    assert "compare_limits" in provenance and "OUT OF DATE, run" not in provenance

    edit(config, "replicates: 2000", "replicates: 2100")
    planned = snakemake(folder, "--dry-run")
    assert "rule estimate_bycatch" in planned and "rule bootstrap_maturity" not in planned
    assert contents(folder) == contents(clean_run)
    snakemake(folder, "--cores", 2, report=False)
    compute(config, tmp_path / "clean")
    assert contents(folder) == contents(tmp_path / "clean")


def test_the_rule_graph_of_the_shipped_assessments_has_the_edges_of_the_design():
    graph = cli("--rulegraph", cwd=ROOT, command=SNAKEMAKE)
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', graph))
    edges = {(names[first], names[then]) for first, then in re.findall(r"(\d+) -> (\d+)", graph)}
    assert edges >= {
        ("ingest_tables", "bootstrap_maturity"),
        ("bootstrap_maturity", "sample_life_tables"),
        ("sample_life_tables", "fit_stock"),
        ("fit_stock", "project_viability"),
        ("estimate_bycatch", "compare_limits"),
        ("fit_stock", "simulate_rules"),
        ("solve_leslie", "collect_estimates"),
        ("draw_figures", "render_report"),
    }


def test_lint_has_only_the_exception_that_the_docs_explain(finished):
    said = snakemake(finished, "--lint", expect=1)
    assert set(re.findall(r"^ +\* (.*):$", said, re.M)) == {
        "Specify a conda environment or container for each rule."
    }


def test_bad_input_exits_2_before_any_job(tmp_path):
    write_config(tmp_path, SMALL.replace("gestation_years", "gestation_yeras"))
    assert "did you mean 'gestation_years'?" in snakemake(tmp_path, "--cores", 2, expect=2)
    assert not (tmp_path / "results").exists()


def test_a_setting_on_the_command_line_is_refused_and_not_ignored():
    command = [*SNAKEMAKE, "--dry-run", "--config", "seed=5"]
    assert "'seed' would have no effect" in cli(cwd=ROOT, command=command, expect=2)
