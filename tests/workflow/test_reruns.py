"""Each edit goes through the real workflow, and must leave what a clean run would."""

import os
import shutil

import pytest

from support import (
    ROOT,
    SMALL,
    cli,
    compute,
    contents,
    edit,
    jobs_run,
    pdf_pages,
    read_rows,
    write_config,
)

pytestmark = pytest.mark.xdist_group("workflow")

READ, COLLECT, LIMITS = "reading the tables", "estimates.csv", "limits, ci_2"
PAGES = {"report, txt, en", "report, html, en", "report, pdf, en", "the index page"}
REPORT = {"report tables", "figures, en", *PAGES}


def rerun(folder, *options, **how):
    return jobs_run(cli("run", "case.yaml", *options, cwd=folder, **how))


def assert_as_clean(folder, report=False):
    clean = folder.with_name("clean")
    shutil.rmtree(clean, ignore_errors=True)
    compute(folder / "case.yaml", clean, report)
    assert contents(folder) == contents(clean)


def test_nothing_runs_when_no_content_has_changed(finished, clean_run):
    assert rerun(finished) == set()
    for path in finished.glob("*.*"):
        os.utime(path, (4e9, 4e9))
    edit(finished / "case.yaml", "gestation_years: 1,", "gestation_years: 1.0, method: firth,")
    shutil.rmtree(finished / ".snakemake")
    assert rerun(finished) == set()
    assert contents(finished) == contents(clean_run)


def test_a_changed_table_with_an_old_date_reruns_what_depends_on_it(finished):
    edit(finished / "observer.csv", "2024,inshore,220,5", "2024,inshore,220,15")
    os.utime(finished / "observer.csv", (1e9, 1e9))
    before = contents(finished)
    said = cli("run", "case.yaml", "--dry-run", cwd=finished)
    assert "bycatch, base, because the table observer.csv changed" in said
    assert "limits, ci_2, because it follows bycatch" in said
    assert "maturity" not in said and contents(finished) == before
    assert rerun(finished) == {READ, "bycatch, base", LIMITS, COLLECT, *REPORT}
    assert_as_clean(finished, report=True)


def test_a_changed_section_reruns_it_and_what_follows_without_snakemakes_records(finished):
    edit(finished / "case.yaml", "gestation_years: 1", "gestation_years: 1.5")
    shutil.rmtree(finished / ".snakemake")
    shutil.rmtree(finished / ".bycatch-risk")
    said = cli("run", "case.yaml", "--dry-run", cwd=finished)
    assert "maturity, base, because the setting gestation_years changed" in said
    ran = rerun(finished, "--no-report")
    assert ran == {"maturity, base", "life_tables, ci_2", LIMITS, COLLECT}
    assert_as_clean(finished)  # so the outdated report is gone too


def test_a_new_scenario_runs_alone_and_leaves_no_trace_when_removed(finished, clean_run):
    scenario = "scenarios: {last_season: {years: 2024}}, observer:"
    edit(finished / "case.yaml", "observer:", scenario)
    assert rerun(finished) == {"bycatch, last_season", COLLECT, *REPORT}
    old, new = (read_rows(top / "results/case/estimates.csv") for top in (clean_run, finished))
    assert [row for row in new if row["scenario"] != "last_season"] == old != new
    assert "last_season" in (finished / "reports/case/report.en.html").read_text()
    edit(finished / "case.yaml", scenario, "observer:")
    assert rerun(finished) == {COLLECT, *REPORT}
    assert contents(finished) == contents(clean_run)


def test_a_new_title_redoes_only_the_report(finished):
    edit(finished / "case.yaml", "Bay dolphins", "Gulf porpoises")
    assert rerun(finished) == PAGES
    assert "Gulf porpoises" in pdf_pages(finished / "reports/case/report.en.pdf")[0]


def test_a_sequence_of_edits_ends_as_a_clean_run(finished):
    config = finished / "case.yaml"
    edit(finished / "surveys.csv", "2024,4400", "2024,3100")
    assert rerun(finished, "--no-report") == {READ, "surveys, base", LIMITS, COLLECT}
    edit(finished / "results/case/bycatch/base/draws.csv", "\n4", "\n9")
    assert rerun(finished, "--no-report") == {"bycatch, base", LIMITS, COLLECT}
    kept = [line for line in SMALL.splitlines() if not line.startswith(("maturity", "life"))]
    config.write_text("\n".join(kept).replace(", half_R", "") + "\nseed: 2\nlanguages: es\n")
    rerun(finished)
    assert_as_clean(finished, report=True)
    assert not [path for path in contents(finished) if "maturity" in path or ".en." in path]


def test_a_new_survey_of_one_stock_leaves_the_other_alone(tmp_path):
    surveys = "stock,year,abundance,cv\nnorth,2020,900,0.2\nsouth,2020,500,0.2\n"
    mortality = "stock,year,mortality\nnorth,2019,9\nnorth,2020,9\nsouth,2019,5\nsouth,2020,5\n"
    fit = {"mortality": "mortality.csv", "replicates": 500, "diagnostics": False}
    config = {"surveys": {"table": "surveys.csv"}, "stock_fit": fit}
    folder = tmp_path / "work"
    compute(write_config(folder, config, surveys=surveys, mortality=mortality))
    (folder / "surveys.csv").write_text(surveys + "south,2021,450,0.2\n")
    assert rerun(folder, "--no-report") == {
        READ,
        "surveys, base",
        "stock_fit, south, base",
        COLLECT,
    }
    assert_as_clean(folder)


def test_a_deleted_input_is_an_error_and_nothing_is_lost(finished, clean_run):
    (finished / "maturity.csv").unlink()
    assert "maturity.csv does not exist" in cli("run", "case.yaml", cwd=finished, expect=2)
    assert contents(finished) == contents(clean_run)


@pytest.fixture
def product(tmp_path):
    """A copy of the product that a test may edit."""
    copy = tmp_path / "product"
    for name in ("src", "profiles", "scripts", "workflow"):
        shutil.copytree(ROOT / name, copy / name)
    shutil.copy(ROOT / "Snakefile", copy)
    return copy / "src"


def test_changed_model_code_reruns_the_stages_that_use_it(finished, product, clean_run):
    env = {"PYTHONPATH": str(product)}
    assert rerun(finished, env=env) == set()
    edit(product / "bycatch_risk/models/life_tables.py", "0.5 / calving", "0.25 / calving")
    assert rerun(finished, "--no-report", env=env) == {"life_tables, ci_2", LIMITS, COLLECT}
    name = "results/case/estimates.csv"
    assert contents(finished)[name] != contents(clean_run)[name]


def test_a_new_version_reruns_everything(finished, product):
    (product / "bycatch_risk/version.py").write_text('__version__ = "99.0"\n')
    said = cli("run", "case.yaml", "--dry-run", cwd=finished, env={"PYTHONPATH": str(product)})
    assert said.count("bycatch-risk has a new version") == 13 and "13 of 13 jobs" in said
