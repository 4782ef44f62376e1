"""Inputs on which a plain reading reassures falsely, each with its remedy followed."""

import math

import pytest

import assessments
from assessments import quick_case
from support import compute, doubts_of, edit, verdicts_of, warnings_of, withheld_by

FIT, PVA, RULES = ({"stage": stage} for stage in ("stock_fit", "pva", "rule_test"))


def pbr_of(abundance, cv):
    """Wade's (1998) formula, with the default rate of 4% and recovery factor of 0.5."""
    return 0.01 * abundance / math.exp(0.842 * math.sqrt(math.log(1 + cv**2)))


def test_a_blind_stratum_can_hide_a_hundred_and_more_deaths_never_lower_the_risk(hard_case):
    blind = hard_case("blind_stratum")
    seen, unseen = (blind.value("limits", "pbr_p_exceed", "", s) for s in ("base", "no_death_seen"))
    assert seen >= unseen >= 0.4 and blind.value("bycatch", "total_p975") > 100
    assert blind.value("limits", "bycatch_mean") == pytest.approx(6 / 0.9 / 5)
    assert verdicts_of(blind)["pbr"] == "at_risk"
    assert "blind_stratum" in warnings_of(blind, stage="bycatch")


def test_a_stratum_absent_in_some_years_is_undetermined_until_the_table_says(hard_case, tmp_path):
    rotating = hard_case("rotating_observers")
    assert withheld_by(rotating, "pbr", "within") == {"absent_strata"}
    assert rotating.value("bycatch", "total_mean") == pytest.approx(40)
    # The trawl's 10 a year, and the gillnet's 150 of its one observed year.
    assert doubts_of(rotating)["absent_strata"].reason["deaths"] == pytest.approx(160)
    config = quick_case("rotating_observers", tmp_path)
    with (tmp_path / "observer.csv").open("a") as table:
        table.writelines(f"{year},gillnet,0,0,0\n" for year in (2020, 2021, 2023, 2024))
    (tmp_path / "surveys.csv").write_text("year,abundance,cv\n2024,11000,0.2\n")
    assert verdicts_of(compute(config))["pbr"] == "within"


def test_a_long_mean_faces_the_last_five_years(hard_case):
    rising = hard_case("rising_bycatch")
    assert withheld_by(rising, "pbr", "within") == {"recent_years", "recent_rise"}
    doubt = doubts_of(rising)["recent_years"]
    assert doubt.reason == pytest.approx({"deaths": 140, "first_year": 2020, "last_year": 2024})
    assert doubt.outcome["limit"] == pytest.approx(pbr_of(10_000, 0.2))
    recent = hard_case("rising_bycatch", bycatch={"years": list(range(2020, 2025))})
    assert verdicts_of(recent)["pbr"] == "exceeded"
    old = hard_case("rising_bycatch", bycatch={"years": [2005, 2006, 2007]})
    assert withheld_by(old, "pbr", "within") == {"old_deaths", "recent_years"}


def test_effort_that_has_just_risen_is_seen(tmp_path):
    risen = compute(assessments.risen_effort(tmp_path))
    assert withheld_by(risen, "pbr", "within") == {"latest_effort", "recent_rise"}
    assert doubts_of(risen)["latest_effort"].reason["deaths"] == pytest.approx(25 / 500 * 2500)


@pytest.mark.slow
def test_imprecise_deaths_keep_their_mean(hard_case):
    imprecise = hard_case("imprecise_deaths", stock_fit={"scenarios": {}})
    assert imprecise.value("limits", "bycatch_mean") == pytest.approx(100)
    assert verdicts_of(imprecise)["pbr"] == "at_risk"
    assert "deaths_inflated" in warnings_of(imprecise, **FIT)
    fit = {"mortality_error": "centred", "scenarios": {}}
    assert "deaths_inflated" not in warnings_of(hard_case("imprecise_deaths", stock_fit=fit), **FIT)


def test_a_fit_that_falling_surveys_reject_gives_no_verdict(hard_case):
    falling = hard_case("falling_surveys")
    assert withheld_by(falling, "mnpl", "over", **FIT) == {"falling_surveys"}
    assert withheld_by(falling, "pbr", "within") == {"falling_surveys"}
    assert "surveys_decline" in warnings_of(falling, stage="surveys")


@pytest.mark.slow
def test_an_unexplained_loss_lets_the_fit_follow_falling_surveys(hard_case):
    priors = {"unexplained_loss": {"uniform": [0, 0.15]}}
    losing = hard_case("falling_surveys", stock_fit={"priors": priors})
    assert "falling_surveys" not in warnings_of(losing, **FIT) | warnings_of(losing)
    assert verdicts_of(losing, **FIT)["mnpl"] == "under"
    assert verdicts_of(losing)["pbr"] == "at_risk" and "unexplained_loss" in warnings_of(losing)


def test_falling_surveys_withhold_a_verdict_with_no_fit(tmp_path):
    alone = compute(assessments.falling_surveys_with_no_fit(tmp_path))
    assert withheld_by(alone, "pbr", "within") == {"unexplained_decline"}


def test_a_short_history_is_undetermined_until_its_start_is_stated(hard_case):
    short = hard_case("short_history", stock_fit={"scenarios": {}})
    assert withheld_by(short, "mnpl", "over", **FIT) == {"unknown_start"}
    assert short.value("stock_fit", "p_under_mnpl_any_start") == pytest.approx(0.63, abs=0.05)
    fit = {"priors": {"start_depletion": 1}, "scenarios": {}}
    assert verdicts_of(hard_case("short_history", stock_fit=fit), **FIT)["mnpl"] == "over"


@pytest.mark.slow
def test_deaths_that_begin_near_zero_show_an_unfished_start(tmp_path):
    config = quick_case("short_history", tmp_path, stock_fit={"scenarios": {}})
    edit(tmp_path / "mortality.csv", "2015,150", "2015,10")
    assert verdicts_of(compute(config), **FIT)["mnpl"] == "over"


@pytest.mark.slow
def test_scattered_surveys_reject_a_fit_until_an_extra_cv_widens_its_interval(hard_case):
    def width(fit):
        return fit.value("stock_fit", "N_p975") / fit.value("stock_fit", "N_p025")

    scattered = hard_case("scattered_surveys")
    assert withheld_by(scattered, "mnpl", "over", **FIT) == {"poor_fit"}
    priors = {"extra_survey_cv": {"uniform": [0, 0.6]}}
    widened = hard_case("scattered_surveys", stock_fit={"priors": priors})
    assert "poor_fit" not in warnings_of(widened, **FIT) and width(widened) > 1.3 * width(scattered)


@pytest.mark.slow
def test_a_fit_to_an_old_survey_does_not_reassure(hard_case):
    old = hard_case("old_survey")
    assert withheld_by(old, "pbr", "within") == {"old_survey", "latest_survey"}
    doubts = doubts_of(old)
    assert doubts["old_survey"].reason == {"year": 2009, "age": 15}
    assert doubts["latest_survey"].outcome["limit"] == pytest.approx(pbr_of(5000, 0.5))


@pytest.mark.parametrize(
    ("year", "stable", "is_discounted", "verdict"),
    [
        (None, None, False, "within"),
        (2032, None, False, "within"),
        (2033, None, True, "within"),
        (2044, None, True, "within"),
        (2045, None, True, "undetermined"),
        (2045, "Photo-ID counts are level.", False, "within"),
    ],
)
def test_a_survey_is_discounted_after_eight_years_and_void_after_twenty(
    tmp_path, year, stable, is_discounted, verdict
):
    aged = compute(assessments.survey_of_2024(tmp_path, year, stable))
    assert verdicts_of(aged)["pbr"] == verdict
    assert ("old_survey" in warnings_of(aged)) == is_discounted


@pytest.mark.slow
def test_a_fits_nmin_faces_the_latest_surveys_own(hard_case):
    imprecise = hard_case("imprecise_survey", monitoring={})
    assert imprecise.value("limits", "nmin") == pytest.approx(7444, rel=0.03)
    assert withheld_by(imprecise, "pbr", "within") == {"latest_survey"}
    limit = doubts_of(imprecise)["latest_survey"].outcome["limit"]
    assert limit == pytest.approx(pbr_of(10_000, 0.8))


@pytest.mark.slow
def test_one_series_of_deaths_faces_the_other_unless_a_scenario_supposes_it(tmp_path):
    two = compute(assessments.two_series_of_deaths(tmp_path))
    assert withheld_by(two, "pbr", "within") == {"mortality_table"}
    assert doubts_of(two)["mortality_table"].reason["deaths"] == pytest.approx(60)
    assert verdicts_of(two, scenario="cut")["pbr"] == "within"


def test_a_share_of_abundance_is_judged_with_its_error(hard_case):
    share = hard_case("share_of_abundance", limits=assessments.MANY)
    assert share.value("limits", "ascobans_1_7_p_exceed") == pytest.approx(0.045, abs=0.005)
    assert share.value("limits", "ascobans_1_7_p_exceed_true_N") == pytest.approx(0.43, abs=0.01)
    assert verdicts_of(share)["ascobans_1_7"] == "at_risk"


def test_viability_faces_the_fitted_growth_rate(hard_case):
    two = hard_case("two_growth_rates", pva=assessments.LENIENT_GOAL)
    assert withheld_by(two, "goal", "met", **PVA) == {"slower_fitted_growth"}
    doubt = doubts_of(two, **PVA)["slower_fitted_growth"]
    assert doubt.reason["fitted_rate"] == pytest.approx(two.value("stock_fit", "r_p50"), rel=0.01)
    assert doubt.reason["fitted_rate"] == pytest.approx(0.005, abs=0.0005)
    assert doubt.outcome["chance"] > 0.99


@pytest.mark.slow
def test_rates_that_may_already_hold_the_bycatch_are_questioned(hard_case):
    twice = hard_case("two_growth_rates", pva=assessments.SLOW_RATES)
    assert verdicts_of(twice, **PVA)["goal"] == "missed"
    assert "removals_twice" in warnings_of(twice, **PVA)


def test_ten_animals_are_critically_endangered(hard_case):
    ten = hard_case("ten_animals")
    assert ten.value("pva", "p_quasi_extinction") == pytest.approx(0.59, abs=0.03)
    assert verdicts_of(ten, **PVA) == {"a3": "CR", "mature_a3": "CR", "goal": "missed"}


@pytest.mark.slow
def test_the_rule_test_takes_the_stated_settings(hard_case):
    tested = hard_case("rule_test_settings", rule_test={"scenarios": {}})
    assert tested.value("rule_test", "pbr_level") == 0.1
    assert tested.value("rule_test", "r_max_p50") == 0.02
    assert verdicts_of(tested, **RULES) == {"pbr": "safe", "ascobans_1": "unsafe"}


@pytest.mark.slow
def test_a_verdict_that_the_prior_on_r_decides_is_undetermined(hard_case):
    prior = hard_case("prior_decides")
    assert withheld_by(prior, "pbr", "unsafe", **RULES) == {"prior_decides"}
    assert verdicts_of(prior, scenario="r_from_2", **RULES) == {"pbr": "safe"}
    assert withheld_by(prior, "pbr", "fragile", scenario="r_to_20", **RULES) == {"prior_decides"}


def test_a_rule_that_the_data_condemn_stays_unsafe(hard_case):
    condemned = hard_case("two_growth_rates", **assessments.RULE_ON_THE_FIT)
    assert verdicts_of(condemned, **RULES)["pbr"] == "unsafe"


@pytest.mark.slow
def test_whales_are_warned_off_borrowed_curves_and_grow_from_their_own_survival(hard_case):
    def warnings(results):
        return warnings_of(results, stage="life_tables", scenario="ci_3")

    assert "borrowed_survival" in warnings(hard_case("whale_growth"))
    life = {"afr": 8, "survival": {"calf": 0.734, "adult": 0.99}}
    stated = hard_case("whale_growth", life_tables=life)
    assert stated.value("life_tables", "r_max_p50", "", "ci_3") == pytest.approx(0.0639, abs=5e-5)
    assert not warnings(stated) | warnings_of(stated, scenario="ci_3")
    assert "outside_curves" in warnings(hard_case("whale_growth", life_tables={"afr": 20}))


def test_an_ogive_that_does_not_fit_is_flagged(hard_case):
    assert warnings_of(hard_case("ogive_misfit"), stage="maturity") == {"ogive_misfit"}


@pytest.mark.slow
def test_a_stock_that_may_well_be_depleted_is_not_called_healthy(hard_case):
    unsure = hard_case("imprecise_deaths", stock_fit=assessments.ANY_START)
    assert 0.1 < unsure.value("stock_fit", "p_under_mnpl") < 0.5
    assert withheld_by(unsure, "mnpl", "over", **FIT) == {"may_be_depleted"}
