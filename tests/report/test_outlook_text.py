"""What the report says of the population's future under each level of deaths."""

import pytest

import assessments
from assessments import FEW, ONE_SURVEY
from documents import Report
from support import assess, compute


def test_the_most_deaths_the_cut_and_the_assumed_depletion_are_stated(tmp_path):
    text = Report(compute(assessments.reference_outlook(tmp_path))).text
    assert "Up to 54 deaths a year" in text and "reduction of 46%" in text
    assert "30%–90% of carrying capacity, which was not measured" in text


@pytest.mark.parametrize(
    ("sources", "others", "sentence"),
    [
        ((90, 10), None, "could achieve it alone, by reducing its own bycatch: net (5"),
        ((70, 70), None, "No single fishery could achieve it"),
        ((20, 80), "ships", "Closing every fishery would not achieve it"),
    ],
)
def test_whether_one_fishery_could_deliver_the_cut(tmp_path, sources, others, sentence):
    deaths = "year,source,mortality\n2024,net,{}\n2024,ships,{}\n".format(*sources)
    bycatch = {"estimates": "deaths.csv", "not_fisheries": others}
    results = assess(tmp_path, {"bycatch": bycatch, "outlook": ONE_SURVEY | FEW}, deaths=deaths)
    assert sentence in Report(results).text


@pytest.mark.parametrize("case", ["falling_surveys", "scattered_surveys"])
def test_a_fit_that_the_surveys_reject_is_said_to_give_no_outlook(hard_case, case):
    assert "No projections are given" in Report(hard_case(case, outlook={})).text


def test_each_surveyed_stock_gets_its_own_figure(tmp_path):
    report = Report(compute(assessments.outlook_of_three_stocks(tmp_path)))
    assert sum(key.startswith("outlook") for key in report.figure_keys) == 2
