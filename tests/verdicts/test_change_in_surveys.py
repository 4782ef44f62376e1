"""Verdicts under surveys that turn, stray or age. All data here are made up."""

import pytest

from documents import Report
from support import assess, doubts_of, verdicts_of, warnings_of, withheld_by

REASSURING = {"within", "no", "met", "over"}
SURVEYS = {"surveys": {"table": "surveys.csv"}}


def limits(deaths, **more):
    return SURVEYS | {"limits": {"bycatch": deaths, "rules": "pbr", "replicates": 500} | more}


def yearly(*counts, cv=0.05):
    rows = (f"{2025 - len(counts) + i},{count},{cv}" for i, count in enumerate(counts))
    return "\n".join(["year,abundance,cv", *rows])


def test_a_collapse_after_a_long_rise_leads_the_page_and_nothing_reassures(hard_case):
    results = hard_case("rise_then_fall")
    assert results.value("surveys", "p_declining") < 0.01
    assert results.value("surveys", "p_recent_decline") > 0.999
    assert results.value("surveys", "smoothed_nmin") == pytest.approx(11_777, abs=1)
    assert not REASSURING & set(results.frame("verdicts")["verdict"])
    assert "surveys_decline" in warnings_of(results, stage="surveys")
    sheet = Report(results).document.sheet
    assert sheet.headline.startswith("The surveys show that the population fell by about 45%")
    assert sheet.tone == "bad" and "smoothed abundance" in sheet.picture.caption


@pytest.mark.parametrize("name", ["fall_then_rise", "three_counts"])
def test_a_decline_that_is_over_or_unclear_withholds_nothing(hard_case, name):
    results = hard_case(name)
    assert verdicts_of(results)["pbr"] == "within"
    assert not warnings_of(results, stage="surveys")


def test_an_outlying_survey_faces_the_others(hard_case):
    results = hard_case("latest_survey_outlier")
    assert withheld_by(results, "pbr", "within") == {"smoothed_abundance"}
    limit = doubts_of(results)["smoothed_abundance"].outcome["limit"]
    assert limit == pytest.approx(103.76, abs=0.01)


def test_one_weak_survey_does_not_void_ten_good_ones(hard_case):
    assert verdicts_of(hard_case("poor_latest_survey"))["pbr"] == "within"


def test_an_old_survey_is_discounted_and_its_age_is_stated(hard_case):
    results = hard_case("survey_nine_years_old")
    assert verdicts_of(results)["pbr"] == "within"
    assert results.value("surveys", "smoothed_nmin") == pytest.approx(271_610, rel=1e-4)
    assert doubts_of(results)["old_survey"].outcome["limit"] == pytest.approx(2716, abs=1)
    assert "9 years before this assessment" in Report(results).page_one


def test_an_endangered_stocks_survey_is_discounted_from_its_sixth_year(hard_case):
    for year, discounted_to in ((2021, 2016), (2022, 2022)):
        results = hard_case("endangered_old_survey", year=year, bycatch={"years": [2020]})
        assert results.value("surveys", "smoothed_year") == discounted_to
        assert ("old_survey" in warnings_of(results)) == (year == 2022)
    results = hard_case("endangered_old_survey")
    assert verdicts_of(results)["pbr"] == "within" and "old_survey" in warnings_of(results)


def test_a_stated_reason_turns_the_discount_off(hard_case):
    results = hard_case("survey_nine_years_old", limits={"abundance_stable": "Counts are level."})
    assert results.value("surveys", "smoothed_year") == 2016 and not warnings_of(results)


@pytest.mark.parametrize(("rate", "verdict"), [(0.005, "within"), (0.02, "undetermined")])
def test_a_decline_withholds_a_limit_only_if_deaths_within_it_could_not_cause_it(
    tmp_path, rate, verdict
):
    """The PBR is about 1% of the stock."""
    surveys = yearly(*(round(9000 * (1 - rate) ** year) for year in range(25)), cv=0.02)
    results = assess(tmp_path, limits(1), surveys=surveys)
    assert "surveys_decline" in warnings_of(results, stage="surveys")
    assert verdicts_of(results)["pbr"] == verdict


def test_the_smoothed_abundance_never_softens_an_alarm(tmp_path):
    results = assess(tmp_path, limits(70), surveys=yearly(*[10_000] * 6, 6000, cv=0.3))
    assert results.value("surveys", "smoothed_nmin") > 7000
    assert verdicts_of(results)["pbr"] == "exceeded"


@pytest.mark.parametrize(("kind", "verdict"), [("absolute", "undetermined"), ("count", "within")])
def test_a_stated_abundance_faces_estimates_but_not_minimum_counts(tmp_path, kind, verdict):
    surveys = f"year,abundance,cv,kind\n2020,1000,0.1,{kind}\n2024,1000,0.1,{kind}"
    results = assess(tmp_path, limits(20, abundance=5000), surveys=surveys)
    assert verdicts_of(results)["pbr"] == verdict


@pytest.mark.parametrize(
    ("counts", "verdict"),
    [
        ((700, 0, 710, 690, 700), "within"),
        ((700, 710, 690, 700, 0), "undetermined"),
        ((700, 710, 690, 0, 0, 0, 0, 0, 700), "undetermined"),
    ],
)
def test_a_count_of_zero_is_left_out_but_cannot_hide_a_decline(tmp_path, counts, verdict):
    results = assess(tmp_path, limits(1), surveys=yearly(*counts))
    assert results.value("limits", "abundance") == 700
    assert warnings_of(results, "surveys.csv", "inputs") == {"zero_count"}
    assert verdicts_of(results)["pbr"] == verdict
    assert "is zero, and was left out" in Report(results).page_one


def test_a_rise_that_ends_in_a_zero_is_not_called_a_rise(tmp_path):
    sheet = Report(assess(tmp_path, SURVEYS, surveys=yearly(50, 70, 90, 120, 0))).document.sheet
    assert sheet.headline.startswith("The survey of 2024 found no animals")
    assert sheet.tone != "good"
