"""What the report says of the limits, and of the law's answers."""

import pytest

import assessments
from assessments import OSPAR_PORPOISES, US, under_regime
from documents import Report
from support import assess, compute


@pytest.mark.parametrize(
    ("limits", "deaths", "said"),
    [
        (
            US | {"regime": "us_import"},
            {"a": 20, "b": 1},
            "only an indication under the US import provisions",
        ),
        (US | {"bycatch": 1, "pbr": {"recovery_factor": 0.1}}, None, "status"),
        (US | {"bycatch": 100.3}, None, "PBR: 100.0 (per year) - Deaths per year: 100.3"),
        ({"regime": "us_mmpa"}, {"a": 30}, "at least 3,000"),
    ],
    ids=["the import rule", "no status", "figures that would round alike", "no abundance"],
)
def test_page_one_under_a_regime(tmp_path, limits, deaths, said):
    assert said in Report(compute(under_regime(tmp_path, limits, deaths))).page_one


def test_ospars_limit_is_rounded_down(tmp_path):
    results = compute(under_regime(tmp_path, OSPAR_PORPOISES, rule_test={"replicates": 400}))
    assert "(mPBR) of 78." in Report(results).page_one


def test_an_agencys_table_gets_one_summary(tmp_path):
    report = Report(compute(assessments.agency_table(tmp_path)))
    rows = report.table("legal_status")
    assert [row["Stock"] for row in rows[:3]] == ["stock 3", "unwatched", "unsurveyed"]
    assert [row["Strategic"] for row in rows] == ["yes", "yes", "undetermined", *["no"] * 9]
    assert "2 of the stocks are strategic, 9 are not, and 1 are undetermined" in report.text


def test_the_latest_survey_is_stated(tmp_path):
    results = compute(assessments.survey_and_bycatch_figure(tmp_path))
    assert "Abundance: 5,000 (CV 0.30; 2020)" in Report(results).summary


def test_a_count_is_called_a_minimum(tmp_path):
    assert "a minimum count" in Report(compute(assessments.minimum_counts(tmp_path))).summary


def test_a_rule_that_fails_is_said_to_and_so_is_an_objective_out_of_reach(tmp_path):
    text = Report(compute(assessments.rules_on_a_generic_stock(tmp_path, replicates=500))).text
    assert (
        "fails even with no bycatch" in text and "factor of 1 does not meet the objective" in text
    )


def test_a_share_of_a_limit_in_whole_animals_is_not_rounded_up(tmp_path):
    limits = {"rules": "sml", "share": 0.5, "abundance": 3000, "bycatch": 1.8}
    page = Report(assess(tmp_path, {"limits": limits})).page_one
    assert "(SML) of 1.5" in page and "about 17%" in page
