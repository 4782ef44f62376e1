"""What page one says where a plain reading of the inputs would reassure falsely."""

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
                "2020 to 2024, deaths average 140 a year",
                "PBR (85 deaths",
                "The deaths are those of 2005 to 2024",
            ],
        ),
        ("imprecise_deaths", {"stock_fit": BASE_ONLY}, ["64% above those reported"]),
        ("falling_surveys", {}, ["unexplained_loss"]),
        ("short_history", {"stock_fit": BASE_ONLY}, ["start_depletion"]),
        (
            "short_history",
            {"stock_fit": BASE_ONLY | {"priors": {"start_depletion": 1}}},
            ["of its unfished size, given an unfished stock in 2015"],
        ),
        ("scattered_surveys", {}, ["extra_survey_cv"]),
        ("old_survey", {}, ["15 years before", "PBR (34 deaths a year)"]),
        ("imprecise_survey", {"monitoring": {}}, ["PBR (55 deaths a year)"]),
        ("share_of_abundance", {"limits": assessments.MANY}, ["is 5% if", "43%"]),
        ("rule_test_settings", {"rule_test": BASE_ONLY}, ["a generic stock"]),
        ("prior_decides", {}, ["an assumption decides"]),
        ("whale_growth", {}, ["large whale: state its own under “survival”"]),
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
    assert Report(hard_case(name, **changes)).findings


def test_effort_that_has_just_risen_is_given_its_deaths(tmp_path):
    assert "give 125 deaths a year" in Report(compute(assessments.risen_effort(tmp_path))).summary


def test_a_fit_that_falling_surveys_reject_states_no_size(hard_case):
    results = hard_case("falling_surveys")
    report = Report(results)
    assert "clear decline" in report.findings[0] and "−3.8% a year" in report.findings[0]
    size = results.value("stock_fit", "N_p50")
    assert not [digits for digits in (0, -1, -2) if f"{round(size, digits):,.0f}" in report.summary]
    assert "of its unfished size" not in report.summary
    assert report.table("key_limits")[0]["Chance exceeded"] == "undetermined"


def test_falling_surveys_come_first_with_no_fit(tmp_path):
    results = compute(assessments.falling_surveys_with_no_fit(tmp_path))
    assert "clear decline" in Report(results).findings[0]


def test_falling_surveys_come_first_with_no_surveys_section(tmp_path):
    folder = CASES / "verdicts/falling_surveys"
    tables = {name: str(folder / f"{name}.csv") for name in ("mortality", "surveys")}
    results = assess(tmp_path, {"stock_fit": tables | {"replicates": 500, "diagnostics": False}})
    assert "clear decline" in Report(results).findings[0]


@pytest.mark.parametrize(
    ("year", "stable"),
    [(None, None), (2032, None), (2033, None), (2033, "Photo-ID counts are level.")],
)
def test_the_year_of_the_survey_is_given_or_the_reason_to_trust_it(tmp_path, year, stable):
    results = compute(assessments.survey_of_2024(tmp_path, year, stable))
    assert (stable or "survey is from 2024") in Report(results).summary


def test_the_other_series_of_deaths_is_given(tmp_path):
    results = compute(assessments.two_series_of_deaths(tmp_path))
    assert "table gives 60 deaths a year" in Report(results).summary


def test_a_goal_that_the_fitted_growth_rate_puts_in_doubt_allows_no_deaths(hard_case):
    summary = Report(hard_case("two_growth_rates", pva=LENIENT_GOAL)).summary
    assert "finds 0.5%. At the fitted rate, the chance of decline is >99%" in summary
    assert "goal allows" not in summary


def test_quasi_extinction_comes_before_halving(hard_case):
    text = " ".join(Report(hard_case("ten_animals")).findings)
    assert text.index("quasi-extinction") < text.index("after 13 years") < text.index("halves")


@pytest.mark.parametrize("cap", CAPS, ids=lambda cap: next(iter(cap)))
def test_a_stock_at_capacity_declines_only_if_something_takes_it_down(tmp_path, cap):
    steady = compute(assessments.stock_at_capacity(tmp_path, **cap))
    assert steady.value("pva", "p_decline") > 0.02
    summary = Report(steady).summary
    assert "stays near it" in summary and "declines" not in summary
    fished = compute(assessments.stock_at_capacity(tmp_path, removals={"animals": 40}, **cap))
    summary = Report(fished).summary
    assert "stays near it" not in summary and "declines is" in summary


@pytest.mark.parametrize("name", ["falling_surveys", "rotating_observers", "two_growth_rates"])
def test_doubts_are_given_in_spanish_too(hard_case, name):
    changes = {"pva": {"replicates": 200}} if name == "two_growth_rates" else {}
    summary = Report(hard_case(name, **changes), "es").summary
    assert " the " not in summary and ("no permiten saber" in summary or "dudoso" in summary)
