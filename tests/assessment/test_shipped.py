import sys

import pytest
import yaml

from support import (
    EXAMPLE,
    ROOT,
    cli,
    compute,
    missing_counterparts,
    pdf_pages,
    read_rows,
    shipped,
    shipped_config,
    write_config,
)


def test_full_chain_recovers_its_truth_and_passes_draws_on(tmp_path):
    results = compute(shipped("full_chain", tmp_path, pva=1000, rule_test=1000), report=True)
    report = tmp_path / "reports/full_chain"
    truths = [float(row["value"]) for row in read_rows(ROOT / "data/full_chain/truth.csv")]
    shown = [list(row.values()) for row in read_rows(report / "tables/en/truth.csv")]
    assert [float(row[2]) for row in shown] == truths
    assert all(float(low) < float(truth) < float(high) for _, _, truth, _, low, high, _ in shown)

    def draws(case, name):
        return [float(row[name]) for row in read_rows(results.folder / case / "draws.csv")]

    for source, user, name in (
        ("maturity/base", "life_tables/ci_2_5", "afr"),
        ("stock_fit/base", "limits/ci_2_5", "abundance"),
        ("bycatch/base", "limits/ci_2_5", "bycatch"),
    ):
        (folder,) = results.folder.glob(f"{user}*")
        taken = set(draws(folder, name))
        assert len(taken) > 1000 and taken <= set(draws(source, name))
    assert results.value("pva", "start_p50") == pytest.approx(
        results.value("stock_fit", "N_p50") / 2, rel=0.01
    )
    # Its true bycatch, 70, is over its PBR, though the observers' estimate is under it.
    verdicts = {
        row["question"]: row["verdict"]
        for row in read_rows(results.folder / "verdicts.csv")
        if row["stage"] == "limits"
    }
    assert results.value("limits", "pbr_limit", "", "ci_2.5") < 70 and verdicts["pbr"] != "within"
    first = pdf_pages(report / "report.en.pdf")[0]
    assert "model gives 80 deaths a year" in first and "PBR (66) is 9" in first
    assert "Simulated data" in pdf_pages(report / "report.en.pdf")[0]


def test_eastern_pacific_compares_only_what_follows_from_printed_figures(tmp_path):
    config = shipped_config("eastern_pacific") | {"languages": "es"}
    config["stock_fit"]["diagnostics"] = False
    config["rule_test"]["stocks"] = ["northeastern_spotted"]
    path = shipped("eastern_pacific", tmp_path, config, stock_fit=400, limits=400, rule_test=400)
    results, report = compute(path, report=True), tmp_path / "reports/eastern_pacific"
    assert len({row.scenario for row in results.estimates if row.quantity == "ml_nll"}) == 15
    assert {row.reason for row in results.comparison if row.stage != "printed"} == {"stand_in"}
    printed = [row for row in results.comparison if row.stage == "printed"]
    assert {row.cause for row in printed if row.verdict != "reproduced"} == {
        "spinner_sd",
        "table_5_sd",
        "fixed_bias",
    }
    first, *rest = pdf_pages(report / "report.es.pdf")
    assert missing_counterparts("eastern_pacific", report, "es") == []
    assert "sustitutos" in first and "mortality.csv" in " ".join(rest)
    assert all(
        f"{name} →" in " ".join(rest)
        for name in ("Tabla 1", "Tabla 5", "Tabla A-1–A-3", "Figura 5")
    )


def test_real_tables_in_place_of_the_stand_ins_become_testable(tmp_path):
    config = shipped_config("eastern_pacific") | {"languages": "en"}
    del config["stock_fit"]["scenarios"], config["rule_test"]
    config["stock_fit"]["diagnostics"] = False
    path = shipped("eastern_pacific", tmp_path, config, stock_fit=400, limits=400)
    for name in ("mortality.csv", "surveys.csv"):
        text = (tmp_path / name).read_text()
        (tmp_path / name).write_text(text.replace(",data_status", "").replace(",stand-in", ""))
    results = compute(path, report=True)
    assert {row.verdict for row in results.comparison if row.stage == "stock_fit"} == {
        "reproduced",
        "differs",
    }
    assert "stand-in data" not in (tmp_path / "reports/eastern_pacific/report.en.html").read_text()


@pytest.mark.parametrize(
    "script", sorted(ROOT.glob("data/*/*.py")), ids=lambda path: path.parent.name
)
def test_made_up_tables_come_from_their_script_and_say_so(tmp_path, script):
    cli(tmp_path, command=[sys.executable, script])
    written = list(tmp_path.iterdir())
    assert len(written) >= 2
    for path in written:
        assert path.read_bytes() == script.with_name(path.name).read_bytes()
        assert {row["data_status"] for row in read_rows(path)} <= {"stand-in", "simulated"}


def test_the_example_runs_with_every_stage_switched_on(tmp_path):
    head, marker, rest = (EXAMPLE / "assessment.yaml").read_text().partition("## To switch on")
    config = yaml.safe_load(head + marker + rest.replace("\n# ", "\n"))
    stages = {"maturity", "life_tables", "bycatch", "stock_fit", "pva", "limits", "rule_test"}
    for stage in stages:
        config[stage]["replicates"] = 500
    results = compute(write_config(tmp_path, config | {"languages": "es"}), report=True)
    others = {"surveys", "measures", "outlook", "monitoring"}
    assert {row.stage for row in results.estimates} == stages | others
    # 4/200 × 1500 + 1/120 × 900
    assert results.value("bycatch", "total", "2023") == pytest.approx(37.5)
