"""What the report says of maturity, trends, fits and viability where the results are unusual."""

import re

import pytest

import assessments
from documents import Report
from support import compute


def test_a_missing_age_at_first_reproduction_is_explained(tmp_path):
    summary = Report(compute(assessments.separated_resamples(tmp_path))).summary
    assert "No age at first reproduction is given" in summary


def test_a_decline_is_stated_with_its_stock_and_years(tmp_path):
    report = Report(compute(assessments.trends_of_two_stocks(tmp_path)))
    assert "a clear decline in a" in report.page_one
    assert "a: the surveys show a clear decline in 2000–2010, with a change of −6.7%" in report.text


@pytest.mark.parametrize("choice", ["interpolate", 0])
def test_unknown_years_of_deaths_are_disclosed(tmp_path, choice):
    results = compute(assessments.unknown_years_of_deaths(tmp_path, unknown_years=choice))
    assert "is unknown for part of" in Report(results).summary


def test_a_failed_fit_is_reported_with_what_it_left_undone(tmp_path):
    text = Report(compute(assessments.doomed_fit(tmp_path))).text
    assert "The Bayesian fit failed" in text and "“Mortality limits” was not computed" in text


def test_a_population_that_dies_out_leaves_no_undefined_number(tmp_path):
    text = Report(compute(assessments.population_that_dies_out(tmp_path))).text
    assert not re.search(r"\b(nan|inf)\b", text, re.IGNORECASE)
