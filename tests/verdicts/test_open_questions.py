"""An unanswered question withholds only the verdicts that its answer could change."""

import pytest

from documents import Report
from support import assess, verdicts_of

SURVEY = "year,abundance,cv\n2024,9000,0.2"  # a PBR of 76
FEW = {"replicates": 500}
SECTIONS = {
    "surveys": {"table": "counts.csv"},
    "bycatch": {"estimates": "deaths.csv", "absent_years": "unknown"} | FEW,
    "limits": {"regime": "us_mmpa"} | FEW,
}


@pytest.mark.parametrize(
    ("deaths", "pbr", "strategic"),
    [
        ("year,deaths,spread\n2024,5,3", "within", "no"),
        ("year,deaths,spread\n2024,60,40", "undetermined", "no"),
        ("year,deaths,spread\n2024,600,40", "exceeded", "yes"),
        ("year,source,deaths\n2023,Gill net,50\n2024,Gillnet,50", "undetermined", "undetermined"),
        ("year,source,deaths\n2023,Gill net,200\n2024,Gillnet,200", "exceeded", "yes"),
    ],
)
def test_the_margin_decides(tmp_path, deaths, pbr, strategic):
    results = assess(tmp_path, SECTIONS, counts=SURVEY, deaths=deaths)
    verdicts = verdicts_of(results)
    assert (verdicts["pbr"], verdicts["strategic"]) == (pbr, strategic)
    report = Report(results)
    assert "deaths.csv" in report.page_one and "Add one of these settings" in report.summary
    assert ("may have been misread" in report.headline) == (pbr == "undetermined")


def test_a_question_about_the_surveys_reaches_every_stage_that_rests_on_them(tmp_path):
    stages = {"all": {"survival": 0.9, "fecundity": 0.15}}
    config = {
        "surveys": {"table": "counts.csv"},
        "stock_fit": {
            "mortality": "deaths.csv",
            "priors": {"r": 0.04, "start_depletion": 1},
            "diagnostics": False,
        }
        | FEW,
        "pva": {"stages": stages, "initial_females": {"from": "surveys"}, "years": 15} | FEW,
        "limits": {"bycatch": 20, "rules": "pbr"} | FEW,
        "rule_test": {
            "stock": {"from": "stock_fit"},
            "rule": "sml",
            "years": 20,
            "replicates": 100,
        },
        "outlook": {"years": 20} | FEW,
    }
    tables = {"deaths": "year,deaths\n" + "".join(f"{year},2\n" for year in range(2018, 2025))}
    counts = "year,n,corrected,cv\n2018,9000,900,0.1\n2021,9000,900,0.1\n2024,9000,900,0.1"
    doubts = assess(tmp_path, config, counts=counts, **tables).doubts
    withheld = {
        key.stage for key in doubts for doubt in doubts[key] if doubt.reason.code == "open_question"
    }
    assert withheld == config.keys() - {"surveys"}


def test_columns_are_stocks_if_the_surveys_name_the_same(tmp_path):
    counts = "stock,year,abundance,cv\nNorth,2024,9000,0.2\nSouth,2024,9000,0.2"
    (tmp_path / "t.csv").write_text("year,North,South\n2024,5,3")
    config = SECTIONS | {"bycatch": {"estimates": "t.csv"} | FEW}
    assert verdicts_of(assess(tmp_path, config, counts=counts), "North")["pbr"] == "within"
