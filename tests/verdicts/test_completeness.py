"""Verdicts under deaths that may not all have been counted. All data here are made up."""

import math

import pytest
from scipy import stats

from documents import Report
from support import assess, verdicts_of, withheld_by

OBSERVER = "year,stratum,observed_effort,deaths,total_effort\n"


def upper(count):
    return float(stats.chi2.ppf(0.95, 2 * count + 2)) / 2


def test_one_stranding_does_not_withhold_a_wide_margin(hard_case):
    results = hard_case("one_stranding")
    verdicts = verdicts_of(results)
    assert (verdicts["pbr"], verdicts["strategic"]) == ("within", "no")
    share = upper(1) / 5 / (results.value("limits", "pbr_limit") - 24.4)
    assert results.value("limits", "pbr_break_even_share") == pytest.approx(share)
    assert (
        "exceeded only if fewer than 0.13% of such deaths are recorded" in Report(results).page_one
    )


@pytest.mark.parametrize("count", [0, 4])
@pytest.mark.parametrize(("share", "verdict"), [(0.029, "within"), (0.031, "undetermined")])
def test_a_minimum_count_stands_up_to_a_break_even_share_of_three_percent(
    tmp_path, count, share, verdict
):
    limits = {"abundance": 100 * upper(count) / share, "rules": "pbr", "replicates": 200}
    config = {"bycatch": {"estimates": "deaths.csv", "replicates": 200}, "limits": limits}
    results = assess(tmp_path, config, deaths=f"year,source,mortality\n2024,strandings,{count}")
    assert results.value("limits", "pbr_break_even_share") == pytest.approx(share)
    assert verdicts_of(results)["pbr"] == verdict


def test_reports_with_no_error_are_said_to_be_taken_as_complete(hard_case):
    results = hard_case("reported_entanglements")
    assert verdicts_of(results)["pbr"] == "within"
    page = Report(results).page_one
    assert "reports were given without a measure of uncertainty, and were assumed to be" in page
    assert "exceeded if fewer than 58% of such deaths" in page  # 7.2 against a PBR of 12.3


def test_zeros_are_said_to_be_taken_as_complete(hard_case):
    page = Report(hard_case("zero_estimates")).page_one
    assert "were assumed to be complete" in page and "of such deaths" not in page


def test_no_observed_death_is_an_estimate_of_zero_and_no_legal_finding(hard_case):
    results = hard_case("none_seen")
    assert results.value("bycatch", "total_mean") == results.value("limits", "bycatch_mean") == 0
    assert results.value("bycatch", "unseen_upper_limit") == pytest.approx(-math.log(0.05) * 20)
    assert set(verdicts_of(results).values()) == {"undetermined"}
    assert withheld_by(results, "strategic", "no") == {"no_deaths_seen"}


def test_no_observed_death_clears_a_fishery_that_was_well_observed(tmp_path):
    limits = {"regime": "us_mmpa", "abundance": 10_000, "replicates": 500}
    config = {"bycatch": {"observer": "o.csv", "replicates": 500}, "limits": limits}
    results = assess(tmp_path, config, o=OBSERVER + "2024,all,500,0,1000")
    assert verdicts_of(results) == {
        "pbr": "within",
        "zmrg": "within",
        "strategic": "no",
        "zero_mortality_goal": "met",
        "category:observed": "III",
    }
