"""What the report says of observer coverage, survey power and what would settle a verdict."""

import math

import pytest

import assessments
from assessments import PLAN, SURVEYS
from documents import Report
from support import assess, compute, verdicts_of

PROMISE = "Showing that mortality is below"


def test_the_power_of_a_stated_plan_is_given(tmp_path):
    text = Report(compute(assessments.stated_plans(tmp_path))).text
    assert "has a power of 18% to detect a decline of 50% in 15 years" in text


def test_a_blind_stratum_is_named_as_the_place_for_more_observers(tmp_path):
    text = Report(compute(assessments.blind_stratum_beside_ships(tmp_path))).text
    assert "improve precision most in “blind”" in text


@pytest.mark.parametrize(
    ("section", "surveys", "sentence"),
    [
        ({"observers": PLAN | {"target_cv": 0.001}}, None, "all of the fishing to be observed"),
        ({"observers": PLAN | {"limit": 0}}, None, "all of the fishing to be observed"),
        ({"observers": PLAN | {"rate": 0}}, None, "no level of coverage can detect a death"),
        ({}, "2004,900,0.2\n2014,900,0.2\n2024,900,0.2\n", "every 10 years gives fewer than three"),
        ({}, "2024,900,0.2\n", "single survey cannot detect a decline of 50%"),
        ({}, "2018,900,0.1\n2020,300,0.1\n2022,1400,0.1\n2024,700,0.1\n", "with that variation"),
    ],
)
def test_what_cannot_be_planned_gets_a_plain_sentence(tmp_path, section, surveys, sentence):
    config = {"monitoring": section} | ({"surveys": {"table": "counts.csv"}} if surveys else {})
    assert sentence in Report(assess(tmp_path, config, counts=SURVEYS + (surveys or ""))).text


def test_page_one_asks_for_the_survey_that_would_settle_the_verdict(hard_case):
    results = hard_case("imprecise_survey", monitoring={})
    cv, summary = results.value("monitoring", "pbr_survey_cv_to_settle"), Report(results).summary
    assert PROMISE in summary
    assert f"a new survey with a CV of {cv:g} that finds at least" in summary


def test_page_one_asks_for_the_coverage_that_would_settle_the_verdict(tmp_path):
    results = compute(assessments.observed_fishery(tmp_path, 0.1, 1))
    needed = results.value("monitoring", "pbr_coverage_to_settle")
    assert f"observer coverage of {math.ceil(100 * needed)}% in" in Report(results).summary


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("imprecise_survey", "would require a new survey"),
        ("rotating_observers", "in every part of the fishery for 5 years"),
    ],
)
def test_page_one_says_how_much_would_settle_a_want_of_data(hard_case, case, words):
    assert words in Report(hard_case(case, monitoring={})).summary


def test_a_doubt_that_more_data_would_not_settle_gets_no_such_promise(hard_case):
    results = hard_case("falling_surveys", monitoring={})
    assert verdicts_of(results)["pbr"] == "undetermined"
    assert PROMISE not in Report(results).summary


def test_a_count_of_strandings_gives_the_share_that_must_be_found(tmp_path):
    config = {
        "bycatch": {"estimates": "deaths.csv"},
        "limits": {"abundance": 5000, "rules": "pbr"},
        "monitoring": {},
    }
    deaths = "year,source,mortality\n2024,strandings,10\n2024,net,10\n"
    summary = Report(assess(tmp_path, config, deaths=deaths)).summary
    # The upper Poisson limit of 10 is 16.96, and the net leaves 40 of the PBR.
    assert "only if at least 43% of the deaths are detected" in summary
