import numpy as np
import pytest

from support import (
    compute,
    copied_case,
    problems_of,
    read_rows,
    verdicts_of,
    write_config,
)

ONE_SURVEY = {"abundance": {"lognormal": {"mean": 5000, "cv": 0.25}}}
FEW = {"replicates": 4000}


def outlook(folder, config, report=False, **tables):
    return compute(write_config(folder, config, **tables), report=report)


def quantities(results, subject=""):
    rows = (r for r in results.estimates if (r.stage, r.subject) == ("outlook", subject))
    return {row.quantity: row.value for row in rows}


def warnings(results):
    return {
        r["code"] for r in read_rows(results.folder / "warnings.csv") if r["stage"] == "outlook"
    }


def told(folder):
    """The report's HTML, which holds every sentence."""
    return (folder / "reports/case/report.en.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outlook")
    section = ONE_SURVEY | {"deaths": [0, 50, 100], "bycatch": 100}
    return outlook(folder, {"outlook": section}, report=True), folder


@pytest.mark.parametrize(
    ("deaths", "expected"),
    [(0, [0, 1, 0.919]), (50, [0.276, 0.994, 0.711]), (100, [0.702, 0.393, 0.463])],
)
def test_it_meets_an_independent_implementation(reference, deaths, expected):
    found = quantities(reference[0])
    names = ("p_decline", "p_over_mnpl", "depletion_p50")
    for prefix in ("deaths", "grid"):
        values = [found[f"{prefix}_{deaths}_{name}_50"] for name in names]
        assert values == pytest.approx(expected, abs=0.01)


def test_the_most_deaths_and_the_cut(reference):
    found = quantities(reference[0])
    assert found["most_deaths"] == pytest.approx(54.4, abs=0.7)
    assert found["cut_share"] == pytest.approx(0.456, abs=0.007)
    assert found["present_p_decline_50"] == found["deaths_100_p_decline_50"]
    assert found["half_p_decline_50"] == found["deaths_50_p_decline_50"]
    assert "at most 54 deaths a year" in told(reference[1]) and "cut of 46%" in told(reference[1])


def test_an_assumed_depletion_is_owned_up_to_and_shown_at_both_ends(reference, tmp_path):
    results, folder = reference
    for end, depletion in (("low", 0.3), ("high", 0.9)):
        alone = outlook(tmp_path / end, {"outlook": ONE_SURVEY | {"depletion": depletion}})
        expected = alone.value("outlook", "most_deaths")
        assert quantities(results)[f"most_deaths_{end}_start"] == pytest.approx(expected, rel=0.02)
    assert "30% to 90% of its unfished size, which was not measured" in told(folder)
    verdicts = verdicts_of(results, stage="outlook")
    # Fifty pass over the whole range, and fail at its high end, where K is smallest.
    expected = ["met", "undetermined", "not_met"]
    assert [verdicts[option] for option in ("none", "deaths_50", "present")] == expected


def test_with_no_uncertainty_the_long_run_limit_is_the_logistics_greatest_yield(tmp_path):
    objective = {"years": 1000, "level": 0.5}
    section = {"abundance": 5000, "depletion": 0.5, "objective": objective, "replicates": 10}
    found = quantities(outlook(tmp_path, {"outlook": section}))
    assert found["most_deaths"] == pytest.approx(0.04 * 10_000 / 4, rel=0.001)


def test_years_to_recover_follow_the_logistic_curve(tmp_path):
    section = {"abundance": 1000, "depletion": 0.2, "deaths": 60, "replicates": 10}
    found = quantities(outlook(tmp_path, {"outlook": section}))
    assert found["none_recovery_years_p50"] == pytest.approx(np.log(4) / 0.04, abs=1.5)
    assert "deaths_60_recovery_years_p50" not in found
    assert (found["deaths_60_p_near_extinction_50"], found["none_p_near_extinction_50"]) == (1, 0)


def test_an_empty_section_follows_the_limits(tmp_path):
    limits = {"regime": "us_mmpa", "taxon": "pinniped", "bycatch": 30} | FEW
    config = {"surveys": {"table": "surveys.csv"}, "limits": limits, "outlook": FEW}
    results = outlook(tmp_path, config)
    found = quantities(results)
    assert (found["r_max_p50"], found["present_deaths"], found["half_deaths"]) == (0.12, 30, 15)
    assert found["pbr_deaths"] == results.value("limits", "pbr_limit")
    assert found["abundance_p50"] == pytest.approx(4400 / np.sqrt(1.04), rel=0.02)
    assert set(verdicts_of(results, stage="outlook")) == {"none", "half", "present", "pbr", "zmrg"}


def test_each_stock_gets_its_own_and_one_with_no_survey_none(tmp_path):
    surveys = "stock,year,abundance,cv\nA,2024,1000,0.2\nB,2024,9000,0.2\n"
    deaths = "stock,year,source,mortality\nA,2024,net,50\nB,2024,net,5\nC,2024,net,1\n"
    config = {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"estimates": "deaths.csv"},
        "limits": {"regime": "us_mmpa"} | FEW,
        "outlook": FEW,
    }
    results = outlook(tmp_path, config, report=True, surveys=surveys, deaths=deaths)
    present = [verdicts_of(results, stock, "outlook").get("present") for stock in "ABC"]
    assert present == ["not_met", "met", None]
    most = [quantities(results, stock)["most_deaths"] for stock in "AB"]
    assert most[1] / most[0] == pytest.approx(9, rel=0.05)


@pytest.mark.parametrize(
    ("sources", "others", "sentence"),
    [
        ((90, 10), None, "One fishery alone could deliver it, by cutting its own deaths: net (5"),
        ((70, 70), None, "No one fishery could deliver it"),
        ((20, 80), "ships", "Closing every fishery would not deliver it"),
    ],
)
def test_whether_one_fishery_could_deliver_the_cut(tmp_path, sources, others, sentence):
    deaths = "year,source,mortality\n2024,net,{}\n2024,ships,{}\n".format(*sources)
    bycatch = {"estimates": "deaths.csv", "not_fisheries": others}
    outlook(tmp_path, {"bycatch": bycatch, "outlook": ONE_SURVEY}, report=True, deaths=deaths)
    assert sentence in told(tmp_path)


def test_a_fits_draws_stay_joint_and_keep_their_unexplained_loss(tmp_path):
    priors = {"r": 0.04, "unexplained_loss": {"uniform": [0, 0.15]}}
    fit = {"priors": priors, "diagnostics": False} | FEW
    results = compute(copied_case("falling_surveys", tmp_path, stock_fit=fit, outlook=FEW))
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


@pytest.mark.parametrize("case", ["falling_surveys", "scattered_surveys"])
def test_a_fit_that_the_surveys_reject_gives_no_outlook(tmp_path, case):
    results = compute(copied_case(case, tmp_path, stock_fit=FEW, outlook={}), report=True)
    assert not quantities(results) and "fit_rejected" in warnings(results)
    assert verdicts_of(results, stage="outlook") == {"present": "undetermined"}
    assert "No outlook is given" in told(tmp_path)


@pytest.mark.parametrize(
    ("case", "section", "code"),
    [
        ("old_survey", {}, "old_survey"),
        ("short_history", {}, "unknown_start"),
        ("prior_decides", {"bycatch": 700}, "prior_decides"),
        ("rising_bycatch", {}, "recent_years"),
        ("rotating_observers", {}, "absent_strata"),
        ("falling_surveys", {"abundance": {"from": "surveys"}}, "falling_surveys"),
    ],
)
def test_the_challenges_to_reassuring_verdicts_apply(tmp_path, case, section, code):
    results = compute(copied_case(case, tmp_path, outlook=section | FEW))
    assert code in warnings(results)
    assert verdicts_of(results, stage="outlook")["present"] != "met"


def test_a_stated_growth_rate_faces_the_populations_own(tmp_path):
    life = {"afr": 10, "calving_intervals": 4, "survival": {"calf": 0.7, "adult": 0.955}}
    section = ONE_SURVEY | FEW | {"bycatch": 30}
    config = {"life_tables": life, "outlook": section | {"scenarios": {"hoped": {"r_max": 0.04}}}}
    results = outlook(tmp_path, config)
    own = results.value("life_tables", "r_max_p50", scenario="ci_4")
    assert quantities(results)["r_max_p50"] == 0.04 > 0.02 > own
    assert results.value("outlook", "r_max_p50") == pytest.approx(own)
    assert verdicts_of(results, stage="outlook", scenario="hoped")["present"] == "undetermined"


def test_deaths_too_uncertain_to_pass_are_not_said_to_need_a_cut(tmp_path):
    section = ONE_SURVEY | FEW | {"bycatch": {"lognormal": {"mean": 45, "cv": 1}}}
    results = outlook(tmp_path, {"outlook": section})
    assert verdicts_of(results, stage="outlook")["present"] == "undetermined"
    assert "uncertain_deaths" in warnings(results) and quantities(results)["cut"] == 0


@pytest.mark.parametrize(
    ("section", "words"),
    [
        (ONE_SURVEY | {"depletion": 1.2}, "a share of the unfished size cannot be 1.2"),
        (ONE_SURVEY | {"depletion": {"uniform": [30, 90]}}, "4% is written 0.04"),
        (ONE_SURVEY | {"deaths": [-5]}, "outlook.deaths"),
        (ONE_SURVEY | {"limits": 50}, "write {from: limits}"),
        ({}, "an outlook needs an abundance"),
        ({"stock": {"from": "stock_fit"}}, "no 'stock_fit' section"),
    ],
)
def test_bad_input_is_refused(tmp_path, section, words):
    assert words in " ".join(problems_of(write_config(tmp_path, {"outlook": section})))
