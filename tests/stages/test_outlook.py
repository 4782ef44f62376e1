import numpy as np
import pytest

import assessments
from assessments import FEW, ONE_SURVEY
from support import assess, compute, problems_of, verdicts_of, write_config


def quantities(results, subject=""):
    rows = (r for r in results.estimates if (r.stage, r.subject) == ("outlook", subject))
    return {row.quantity: row.value for row in rows}


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    return compute(assessments.reference_outlook(tmp_path_factory.mktemp("outlook")))


@pytest.mark.parametrize(
    ("deaths", "expected"),
    [(0, [0, 1, 0.919]), (50, [0.276, 0.994, 0.711]), (100, [0.702, 0.393, 0.463])],
)
def test_it_meets_an_independent_implementation(reference, deaths, expected):
    found = quantities(reference)
    names = ("p_decline", "p_over_mnpl", "depletion_p50")
    for prefix in ("deaths", "grid"):
        values = [found[f"{prefix}_{deaths}_{name}_50"] for name in names]
        assert values == pytest.approx(expected, abs=0.01)


def test_the_most_deaths_and_the_cut(reference):
    found = quantities(reference)
    assert found["most_deaths"] == pytest.approx(54.4, abs=0.7)
    assert found["cut_share"] == pytest.approx(0.456, abs=0.007)
    assert found["present_p_decline_50"] == found["deaths_100_p_decline_50"]
    assert found["half_p_decline_50"] == found["deaths_50_p_decline_50"]


@pytest.mark.slow
def test_an_assumed_depletion_is_tried_at_both_ends(reference, tmp_path):
    for end, depletion in (("low", 0.3), ("high", 0.9)):
        alone = assess(tmp_path / end, {"outlook": ONE_SURVEY | {"depletion": depletion}})
        expected = alone.value("outlook", "most_deaths")
        assert quantities(reference)[f"most_deaths_{end}_start"] == pytest.approx(
            expected, rel=0.02
        )


@pytest.mark.slow
def test_with_no_uncertainty_the_long_run_limit_is_the_logistics_greatest_yield(tmp_path):
    objective = {"years": 1000, "level": 0.5}
    section = {"abundance": 5000, "depletion": 0.5, "objective": objective, "replicates": 10}
    found = quantities(assess(tmp_path, {"outlook": section}))
    assert found["most_deaths"] == pytest.approx(0.04 * 10_000 / 4, rel=0.001)


def test_years_to_recover_follow_the_logistic_curve(tmp_path):
    section = {"abundance": 1000, "depletion": 0.2, "deaths": 60, "replicates": 10}
    found = quantities(assess(tmp_path, {"outlook": section}))
    assert found["none_recovery_years_p50"] == pytest.approx(np.log(4) / 0.04, abs=1.5)
    assert "deaths_60_recovery_years_p50" not in found
    assert (found["deaths_60_p_near_extinction_50"], found["none_p_near_extinction_50"]) == (1, 0)


@pytest.mark.slow
def test_an_empty_section_follows_the_limits(tmp_path):
    limits = {"regime": "us_mmpa", "taxon": "pinniped", "bycatch": 30} | FEW
    config = {"surveys": {"table": "surveys.csv"}, "limits": limits, "outlook": FEW}
    results = assess(tmp_path, config)
    found = quantities(results)
    assert (found["r_max_p50"], found["present_deaths"], found["half_deaths"]) == (0.12, 30, 15)
    assert found["pbr_deaths"] == results.value("limits", "pbr_limit")
    assert found["abundance_p50"] == pytest.approx(4400 / np.sqrt(1.04), rel=0.02)
    assert set(verdicts_of(results, stage="outlook")) == {"none", "half", "present", "pbr", "zmrg"}


@pytest.mark.slow
def test_each_stock_gets_its_own_and_one_with_no_survey_none(tmp_path):
    results = compute(assessments.outlook_of_three_stocks(tmp_path))
    present = [verdicts_of(results, stock, "outlook").get("present") for stock in "ABC"]
    assert present == ["not_met", "met", None]
    most = [quantities(results, stock)["most_deaths"] for stock in "AB"]
    assert most[1] / most[0] == pytest.approx(9, rel=0.05)


@pytest.mark.slow
def test_a_fits_draws_stay_joint_and_keep_their_unexplained_loss(hard_case):
    priors = {"r": 0.04, "unexplained_loss": {"uniform": [0, 0.15]}}
    results = hard_case("falling_surveys", stock_fit={"priors": priors} | FEW, outlook=FEW)
    drawn = np.genfromtxt(results.folder / "stock_fit/base/draws.csv", delimiter=",", names=True)
    animals = drawn["abundance"]
    for _ in range(20):
        crowding = (animals / drawn["capacity"]) ** 3.48  # MNPL 0.65
        animals = animals * (1 + 0.04 * (1 - crowding) - drawn["unexplained_loss"])
    found = quantities(results)
    assert found["none_p_decline_20"] == pytest.approx(
        np.mean(animals < drawn["abundance"]), abs=0.03
    )
    expected = np.median(animals / drawn["capacity"])
    assert found["none_depletion_p50_20"] == pytest.approx(expected, abs=0.015)
    assert "most_deaths" not in found


@pytest.mark.parametrize(
    ("section", "words"),
    [
        (ONE_SURVEY | {"depletion": 1.2}, "a share of carrying capacity cannot be 1.2"),
        (ONE_SURVEY | {"depletion": {"uniform": [30, 90]}}, "4% is written 0.04"),
        (ONE_SURVEY | {"deaths": [-5]}, "outlook.deaths"),
        (ONE_SURVEY | {"limits": 50}, "write {from: limits}"),
        ({}, "an outlook needs an abundance"),
        ({"stock": {"from": "stock_fit"}}, "no 'stock_fit' section"),
    ],
)
def test_bad_input_is_refused(tmp_path, section, words):
    assert words in " ".join(problems_of(write_config(tmp_path, {"outlook": section})))
