"""A stock fit against the recent trend, and against its own priors. All data here are made up."""

import pytest

from bycatch_risk.assessment.loading import load_assessment
from documents import Report
from support import verdicts_of, warnings_of, write_config

FIT = {"stage": "stock_fit"}
pytestmark = pytest.mark.slow


def test_a_fit_that_misses_a_recent_decline_is_rejected(hard_case):
    results = hard_case("rise_then_fall_fit")
    assert "recent_trend_missed" in warnings_of(results, **FIT)
    assert verdicts_of(results, **FIT) == {"mnpl": "undetermined"}
    assert verdicts_of(results)["pbr"] == "undetermined"
    assert "98%" not in Report(results).page_one


def test_a_seals_prior_on_growth_runs_to_twice_its_rmax(hard_case):
    """The medians come from plain importance sampling, written apart from the product."""
    results = hard_case("seal_growth_prior")
    assert results.value("stock_fit", "r_p50") == pytest.approx(0.134, abs=0.002)
    assert results.value("stock_fit", "depletion_p50") == pytest.approx(0.97, abs=0.005)
    assert not {"poor_fit", "prior_bound"} & warnings_of(results, **FIT)


@pytest.mark.parametrize(
    "limits",
    [
        {"per_stock": {"seals": {"taxon": "pinniped"}}},
        {"stock_table": "stocks.csv"},
    ],
)
def test_each_stock_takes_the_prior_of_its_own_taxon(tmp_path, limits):
    config = {
        "surveys": {"table": "surveys.csv"},
        "stock_fit": {"mortality": "deaths.csv"},
        "limits": {"regime": "us_mmpa"} | limits,
    }
    path = write_config(
        tmp_path,
        config,
        surveys="stock,year,abundance,cv\nseals,2024,900,0.2\nwhales,2024,900,0.2",
        deaths="stock,year,mortality\nseals,2024,1\nwhales,2024,1",
        stocks="stock,taxon\nseals,Pinniped\nwhales,cetacean",
    )
    fits = [case for case in load_assessment(path).cases if case.key.stage == "stock_fit"]
    assert [case.settings.priors.r.uniform for case in fits] == [(0, 0.24), (0, 0.08)]


def test_a_prior_that_is_too_narrow_is_named_as_the_cause(hard_case):
    priors = {"r": {"uniform": [0, 0.08]}, "start_depletion": {"uniform": [0.01, 0.5]}}
    results = hard_case("seal_growth_prior", stock_fit={"priors": priors})
    assert verdicts_of(results, **FIT) == {"mnpl": "undetermined"}
    report = Report(results)
    assert "A prior of the population model is too narrow" in report.page_one
    assert "lies against a bound of its prior (0.08" in report.summary
    assert "precisely enough" not in report.page_one


def test_a_change_in_capacity_is_set_beside_the_first_size(hard_case):
    assert "The population is at 48% of its size in 1980" in Report(hard_case("k_change")).page_one
