"""What page one says where a plain reading of the inputs would reassure falsely."""

import re

import pytest

import assessments
from assessments import ANY_START, CAPS, LENIENT_GOAL
from documents import Report
from support import CASES, assess, compute

BASE_ONLY = {"scenarios": {}}


@pytest.mark.parametrize(
    ("name", "changes", "phrases"),
    [
        ("blind_stratum", {}, ["0.50% of the effort in “gillnet”"]),
        ("rotating_observers", {}, ["160 a year"]),
        (
            "rising_bycatch",
            {},
            [
                "2020–2024, mortality averaged 140 a year",
                "PBR (85)",
                "The mean for 2005–2024 is 65",
            ],
        ),
        ("imprecise_deaths", {"stock_fit": BASE_ONLY}, ["64% above the reported values"]),
        ("falling_surveys", {}, ["unexplained_loss"]),
        ("short_history", {"stock_fit": BASE_ONLY}, ["start_depletion"]),
        ("scattered_surveys", {}, ["extra_survey_cv"]),
        ("old_survey", {}, ["15 years before", "the PBR (25)"]),
        ("imprecise_survey", {"monitoring": {}}, ["PBR (55)"]),
        ("share_of_abundance", {"limits": assessments.MANY}, ["is 5% if", "43%"]),
        ("rule_test_settings", {"rule_test": BASE_ONLY}, ["a generic population"]),
        ("prior_decides", {}, ["rests on an assumption"]),
        ("whale_growth", {}, ["large whale, state its own rates under “life_tables.survival”"]),
        ("ogive_misfit", {}, ["from age 5, and 85% of the oldest"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_summary_gives_the_reason_and_its_figures(hard_case, name, changes, phrases):
    summary = Report(hard_case(name, **changes)).summary
    assert [phrase for phrase in phrases if phrase not in summary] == []


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("rising_bycatch", {"bycatch": {"years": [2005, 2006, 2007]}}),
        ("imprecise_deaths", {"stock_fit": BASE_ONLY | {"mortality_error": "centred"}}),
        ("imprecise_deaths", {"stock_fit": ANY_START}),
        (
            "falling_surveys",
            {"stock_fit": {"priors": {"unexplained_loss": {"uniform": [0, 0.15]}}}},
        ),
        (
            "scattered_surveys",
            {"stock_fit": {"priors": {"extra_survey_cv": {"uniform": [0, 0.6]}}}},
        ),
        ("two_growth_rates", {"pva": assessments.SLOW_RATES}),
        ("two_growth_rates", assessments.RULE_ON_THE_FIT),
        ("whale_growth", {"life_tables": {"afr": 8, "survival": {"calf": 0.734, "adult": 0.99}}}),
        ("whale_growth", {"life_tables": {"afr": 20}}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_variants_of_the_cases_are_worded_in_every_language(hard_case, name, changes):
    assert Report(hard_case(name, **changes)).headline


def test_the_results_say_what_a_share_of_carrying_capacity_assumes(hard_case):
    results = hard_case("short_history", stock_fit=BASE_ONLY | {"priors": {"start_depletion": 1}})
    assert "If the population was at carrying capacity in 2015, it is now" in Report(results).text


def test_effort_that_has_just_risen_is_given_its_deaths(tmp_path):
    assert "give 125 deaths a year" in Report(compute(assessments.risen_effort(tmp_path))).summary


def test_a_fit_that_falling_surveys_reject_states_no_size(hard_case):
    results = hard_case("falling_surveys")
    report = Report(results)
    assert "Decline | −3.8% a year" in report.page_one
    size = results.value("stock_fit", "N_p50")
    assert not [digits for digits in (0, -1, -2) if f"{round(size, digits):,.0f}" in report.summary]
    assert "of carrying capacity. The" not in report.summary
    assert report.table("key_limits")[0]["Probability of exceeding"] == "undetermined"


def test_falling_surveys_come_first_with_no_fit(tmp_path):
    results = compute(assessments.falling_surveys_with_no_fit(tmp_path))
    assert re.search("clear decline|fell by", Report(results).headline)


def test_falling_surveys_come_first_with_no_surveys_section(tmp_path):
    folder = CASES / "verdicts/falling_surveys"
    tables = {name: str(folder / f"{name}.csv") for name in ("mortality", "surveys")}
    results = assess(tmp_path, {"stock_fit": tables | {"replicates": 500, "diagnostics": False}})
    assert re.search("clear decline|fell by", Report(results).headline)


@pytest.mark.parametrize(
    ("year", "stable"),
    [(None, None), (2032, None), (2033, None), (2033, "Photo-ID counts are level.")],
)
def test_the_year_of_the_survey_is_given_or_the_reason_to_trust_it(tmp_path, year, stable):
    results = compute(assessments.survey_of_2024(tmp_path, year, stable))
    assert (stable or "; 2024)") in Report(results).page_one


def test_the_other_series_of_deaths_is_given(tmp_path):
    results = compute(assessments.two_series_of_deaths(tmp_path))
    assert "model gives 60 deaths a year" in Report(results).summary


def test_a_goal_that_the_fitted_growth_rate_puts_in_doubt_allows_no_deaths(hard_case):
    summary = Report(hard_case("two_growth_rates", pva=LENIENT_GOAL)).summary
    assert "estimates 0.5%. At the fitted rate, the probability of decline is >99%" in summary
    assert "goal allows" not in summary


def test_quasi_extinction_comes_before_halving(hard_case):
    report = Report(hard_case("ten_animals"))
    assert report.headline.startswith("The population is at risk of extinction")
    assert "median time of 13 years" in report.page_one and "halving" not in report.page_one


@pytest.mark.parametrize("cap", CAPS, ids=lambda cap: next(iter(cap)))
def test_a_stock_at_capacity_declines_only_if_something_takes_it_down(tmp_path, cap):
    steady = compute(assessments.stock_at_capacity(tmp_path, **cap))
    assert steady.value("pva", "p_decline") > 0.02
    summary = Report(steady).page_one
    assert "stay near its carrying" in summary and "probability of a decline" not in summary
    fished = compute(assessments.stock_at_capacity(tmp_path, removals={"animals": 40}, **cap))
    summary = Report(fished).summary
    assert "stay near its carrying" not in summary and "at risk of extinction" in summary


@pytest.mark.parametrize("name", ["falling_surveys", "rotating_observers", "two_growth_rates"])
def test_doubts_are_given_in_spanish_too(hard_case, name):
    changes = {"pva": {"replicates": 200}} if name == "two_growth_rates" else {}
    summary = Report(hard_case(name, **changes), "es").summary
    assert " the " not in summary and "no permiten" in summary
