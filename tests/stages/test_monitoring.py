import math

import pytest

import assessments
from assessments import OBSERVER, PLAN, SURVEYS, observed_fishery, quick_case
from support import assess, compute, edit, problems_of, verdicts_of, write_config


def quantities(results):
    rows = (row for row in results.estimates if row.stage == "monitoring")
    return {(row.subject, row.quantity) if row.subject else row.quantity: row.value for row in rows}


def test_stated_plans_meet_the_reference(tmp_path):
    found = quantities(compute(assessments.stated_plans(tmp_path)))
    assert (found["effort_to_detect"], found["effort_for_cv"]) == (365, 409)
    assert found["unseen_deaths"] == pytest.approx(41.04, abs=0.005)
    assert found["power"] == pytest.approx(0.183, abs=0.0006)


def test_an_empty_section_takes_the_same_figures_from_the_tables(tmp_path):
    surveys = SURVEYS + "".join(f"{year},5000,0.3\n" for year in (1980, 2009, 2014, 2019, 2024))
    config = {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"observer": "observer.csv", "dispersion": 2},
        "monitoring": {},
    }
    observer = OBSERVER + "2023,all,50,1,500\n2024,all,50,0,500\n"
    found = quantities(assess(tmp_path, config, surveys=surveys, observer=observer))
    assert (found["effort_to_detect"], found["effort_for_cv"]) == (365, 409)
    assert found["unseen_deaths"] == pytest.approx(41.04, abs=0.005)
    assert found["power"] == pytest.approx(0.183, abs=0.0006)


def test_the_limit_is_what_other_sources_leave_and_a_blind_stratum_comes_first(tmp_path):
    found = quantities(compute(assessments.blind_stratum_beside_ships(tmp_path)))
    assert found["limit"] == pytest.approx(30) and found["rate"] == pytest.approx(30 / 5000)

    def upper(n):
        return 5000 * -math.log(0.05) / n * math.sqrt((5000 - n) / 4999)

    assert upper(found["effort_for_limit"]) <= 30 < upper(found["effort_for_limit"] - 1)
    assert found["blind", "cv_gain"] > 0.5 > 0.01 > found["watched", "cv_gain"]


@pytest.mark.slow
def test_the_survey_that_is_advised_settles_the_verdict(hard_case, tmp_path):
    def verdict(size, cv):
        limits = {"abundance": {"from": "surveys"}}
        config = quick_case(
            "imprecise_survey", tmp_path, limits=limits, stock_fit={"drop_surveys": [2026]}
        )
        edit(tmp_path / "surveys.csv", "0.8", f"0.8\n2026,{size},{cv}")
        return verdicts_of(compute(config))["pbr"]

    results = hard_case("imprecise_survey", monitoring={})
    assert verdicts_of(results)["pbr"] == "undetermined"
    size, cv = (
        results.value("monitoring", f"pbr_{name}_to_settle") for name in ("size", "survey_cv")
    )
    assert verdict(size * 1.03, cv) == "within" != verdict(size * 0.97, cv)


def test_the_coverage_that_is_advised_settles_the_verdict(tmp_path):
    results = compute(observed_fishery(tmp_path, 0.1, 1))
    needed = results.value("monitoring", "pbr_coverage_to_settle")
    assert verdicts_of(results)["pbr"] == "at_risk"
    less, more = (step(needed * 30) / 30 for step in (math.floor, math.ceil))
    assert verdicts_of(compute(observed_fishery(tmp_path / "more", more, 5)))["pbr"] == "within"
    assert verdicts_of(compute(observed_fishery(tmp_path / "less", less, 5)))["pbr"] == "at_risk"


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ({"surveys": {"cv": 0.3, "interval": 10}}, "fewer than three surveys in 15 years"),
        ({"surveys": {"interval": 3}}, "no table of surveys to take a CV from"),
        ({"surveys": {"cv": 0.3, "decline": 1}}, "monitoring.surveys.decline"),
        ({"observers": {"rate": 0.01}}, "state its 'effort'"),
        ({"observers": PLAN | {"target_cv": 0}}, "monitoring.observers.target_cv"),
        ({"observers": PLAN | {"observed": 600}}, "observed effort is greater than the total"),
        ({}, "no monitoring to plan"),
    ],
)
def test_bad_input_is_refused(tmp_path, section, words):
    assert words in " ".join(problems_of(write_config(tmp_path, {"monitoring": section})))
