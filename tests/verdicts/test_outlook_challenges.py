"""What an outlook's "met" and "not met" must survive."""

import pytest

from assessments import FEW, ONE_SURVEY
from support import assess, doubts_of, verdicts_of, warnings_of, withheld_by

OUTLOOK = {"stage": "outlook"}
KNOWN_START = {"priors": {"start_depletion": 1}, "scenarios": {}}
SHORT_RULE_TEST = {"replicates": 10, "scenarios": {}}


@pytest.mark.parametrize(
    ("code", "case", "section", "changes"),
    [
        pytest.param(
            "old_survey",
            "old_survey",
            {"r_max": 0.08, "bycatch": 5},
            {"year": 2030, "stock_fit": KNOWN_START},
            marks=pytest.mark.slow,
        ),
        pytest.param(
            "unknown_start",
            "prior_decides",
            {},
            {"stock_fit": {"scenarios": {}}, "rule_test": SHORT_RULE_TEST},
            marks=pytest.mark.slow,
        ),
        pytest.param(
            "prior_decides",
            "prior_decides",
            {"bycatch": 450},
            {"stock_fit": KNOWN_START, "rule_test": SHORT_RULE_TEST},
            marks=pytest.mark.slow,
        ),
        ("recent_years", "rising_bycatch", {}, {}),
        pytest.param("absent_strata", "rotating_observers", {}, {}, marks=pytest.mark.slow),
        pytest.param(
            "falling_surveys",
            "falling_surveys",
            {"abundance": {"from": "surveys"}},
            {},
            marks=pytest.mark.slow,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_challenges_to_reassuring_verdicts_apply(hard_case, code, case, section, changes):
    results = hard_case(case, outlook=section | FEW, **changes)
    assert withheld_by(results, "present", "met", **OUTLOOK) - {"recent_rise"} == {code}


@pytest.mark.slow
def test_an_option_that_fails_only_by_the_prior_on_r_is_undetermined(hard_case):
    changes = {"stock_fit": KNOWN_START, "rule_test": SHORT_RULE_TEST}
    results = hard_case("prior_decides", outlook={"bycatch": 700} | FEW, **changes)
    assert withheld_by(results, "present", "not_met", **OUTLOOK) == {"prior_decides"}


def test_an_option_must_pass_at_both_ends_of_an_assumed_depletion(tmp_path):
    results = assess(tmp_path, {"outlook": ONE_SURVEY | FEW | {"deaths": 50, "bycatch": 100}})
    verdicts = verdicts_of(results, **OUTLOOK)
    assert (verdicts["none"], verdicts["present"]) == ("met", "not_met")
    # Fifty pass over the whole range, and fail at its high end, where K is smallest.
    assert withheld_by(results, "deaths_50", "met", **OUTLOOK) == {"assumed_depletion"}


@pytest.mark.slow
@pytest.mark.parametrize("case", ["falling_surveys", "scattered_surveys"])
def test_a_fit_that_the_surveys_reject_gives_no_outlook(hard_case, case):
    results = hard_case(case, outlook={})
    assert not [row for row in results.estimates if row.stage == "outlook"]
    assert "fit_rejected" in warnings_of(results, **OUTLOOK)
    assert verdicts_of(results, **OUTLOOK) == {"present": "undetermined"}


@pytest.mark.slow
def test_a_stated_growth_rate_faces_the_populations_own(tmp_path):
    life = {"afr": 10, "calving_intervals": 4, "survival": {"calf": 0.7, "adult": 0.955}}
    section = ONE_SURVEY | FEW | {"bycatch": 30, "scenarios": {"hoped": {"r_max": 0.04}}}
    results = assess(tmp_path, {"life_tables": life, "outlook": section})
    rate = results.value("life_tables", "r_max_p50", scenario="ci_4")
    assert results.value("outlook", "r_max_p50", scenario="hoped") == 0.04 > 0.02 > rate
    assert results.value("outlook", "r_max_p50") == pytest.approx(rate)
    hoped = OUTLOOK | {"scenario": "hoped"}
    assert withheld_by(results, "present", "met", **hoped) == {"slower_growth"}
    assert doubts_of(results, **hoped)["slower_growth"].reason["rate"] == pytest.approx(rate)


def test_deaths_too_uncertain_to_pass_need_no_cut(tmp_path):
    section = ONE_SURVEY | FEW | {"bycatch": {"lognormal": {"mean": 45, "cv": 1}}}
    results = assess(tmp_path, {"outlook": section})
    assert withheld_by(results, "present", "not_met", **OUTLOOK) == {"uncertain_deaths"}
    assert results.value("outlook", "cut") == 0
