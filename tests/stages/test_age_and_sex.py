"""`population.life_history` and `bycatch.composition`, from the config to the report."""

import pytest

from bycatch_risk.stages.life_tables.settings import presets
from documents import Report
from support import assess, problems_of, verdicts_of, warnings_of, withheld_by, write_config

BOTTLENOSE = {"calf_survival": 0.865, "survival": 0.951, "first_birth": 7}
STOCK = {"abundance": 5000, "depletion": 0.5, "replicates": 50}


def config_of(life="bottlenose", composition=None, deaths=100, **sections):
    bycatch = {"estimates": "deaths.csv", "replicates": 50, "composition": composition}
    config = {"population": {"mnpl": 0.6, "life_history": life}, "bycatch": bycatch}
    config |= {"outlook": STOCK} | sections
    return {"config": config, "deaths": f"year,mortality\n2024,{deaths}"}


@pytest.mark.parametrize(
    ("composition", "expected", "verdict"),
    [
        (None, [0.618, 0.772, 0.857], "met"),
        ({"female": 0.7, "adult": 0.8}, [0.568, 0.623, 0.686], "met"),
        ({"female": 1, "adult": 1}, [0.469, 0.132, 0.011], "not_met"),
    ],
)
def test_the_outlook_meets_the_reference_table(tmp_path, composition, expected, verdict):
    results = assess(tmp_path, **config_of(BOTTLENOSE, composition))
    found = [results.value("outlook", f"present_depletion_p50_{year}") for year in (20, 50, 100)]
    assert found == pytest.approx(expected, abs=0.0006)
    assert verdicts_of(results, stage="outlook")["present"] == verdict


def test_the_report_gives_adult_females_and_the_effect_of_the_composition(tmp_path):
    results = assess(tmp_path, **config_of(composition={"female": 1, "adult": 1}, deaths=30))
    females, everyone = (
        results.value("outlook", f"present_{name}_p50_50")
        for name in ("adult_female_depletion", "depletion")
    )
    assert females < everyone and 0.28 < results.value("outlook", "composition_ratio") < 0.42
    report = Report(results)
    assert f"adult females are at {females:.0%} of their number" in report.text
    assert "if all animals were equally at risk" in report.text
    assert "for Tursiops truncatus, which cites: Punt et al. 2018." in report.text


@pytest.mark.parametrize("name", presets())
def test_each_preset_warns_if_its_growth_needs_more_than_one_birth_a_year(tmp_path, name):
    results = assess(tmp_path, **config_of(name))
    is_warned = "too_many_births" in warnings_of(results, stage="outlook")
    assert is_warned == (name in ("phocid_seal", "fur_seal"))


def test_it_starts_from_a_fit_with_uncertain_survival_and_the_age_from_maturity(tmp_path):
    life = {"preset": "porpoise", "survival": {"uniform": [0.93, 0.96]}}
    config = {
        "population": {"life_history": life | {"first_birth": {"from": "maturity"}}},
        "maturity": {"table": "maturity.csv", "replicates": 200},
        "surveys": {"table": "surveys.csv"},
        "stock_fit": {"mortality": "mortality.csv", "replicates": 1000, "diagnostics": False},
        "outlook": {"replicates": 1000, "scenarios": {"logistic": {"life_history": None}}},
    }
    results = assess(tmp_path, config)
    aged, logistic = (results.value("outlook", "msy", "", name) for name in ("base", "logistic"))
    assert aged == pytest.approx(logistic, rel=0.2) and aged != logistic
    assert "from the maturity" in str(Report(results).rows("outlook_life_history")).lower()


def test_with_no_life_history_the_composition_is_ignored_and_the_report_says_so(tmp_path):
    females = assess(tmp_path / "f", **config_of(None, {"female": 0.7}, deaths=10))
    assert withheld_by(females, "present", "met", stage="outlook") == {"female_bias"}
    assert "most of the dead animals are females" in Report(females).headline
    males = assess(tmp_path / "m", **config_of(None, {"female": 0.3}, deaths=10))
    assert verdicts_of(males, stage="outlook")["present"] == "met"
    assert "ignore the stated sex and age" in Report(males).page_one


@pytest.mark.parametrize(
    ("composition", "verdict"), [(None, "safe"), ({"female": 1, "adult": 1}, "unsafe")]
)
def test_the_pbr_is_tried_with_female_biased_deaths(tmp_path, composition, verdict):
    factor = 1 if composition else 0.2
    test = {"recovery_factor": factor, "mnpl": 0.5, "replicates": 300}
    given = config_of(composition=composition, rule_test=test)
    del given["config"]["outlook"]
    results = assess(tmp_path, **given)
    base, biased = (
        results.value("rule_test", f"pbr_{trial}_depletion_p50")
        for trial in ("base", "female_biased")
    )
    assert biased < base and verdicts_of(results, stage="rule_test") == {"pbr": verdict}
    share = "100%" if composition else "75%"
    assert Report(results).rows("rules_by_trial")[-1][0] == f"{share} of the dead are females"


def test_a_viability_analysis_takes_the_share_of_females(tmp_path):
    pva = {"stages": {"all": {"survival": 0.9, "fecundity": 0.15}}, "initial_females": 500}
    pva |= {"removals": {"animals": {"from": "bycatch"}}, "years": 5, "replicates": 20}
    results = assess(tmp_path, **config_of(composition={"female": 0.8}, pva=pva))
    (case,) = (case for case in results.records if case.key.stage == "pva")
    assert case.settings["removals"]["female_share"] == 0.8


@pytest.mark.parametrize(
    ("given", "code"),
    [
        (config_of(composition={"female": 0, "adult": 0}, deaths=600), "class_runs_short"),
        (config_of("sea_lion", outlook=STOCK | {"mnpl": 0.9}), "unstable_mnpl"),
        (config_of(outlook=STOCK | {"r_max": 0.15}), "too_many_births"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_warnings(tmp_path, given, code):
    results = assess(tmp_path, **given)
    assert code in warnings_of(results, stage="outlook") and Report(results).document.sheet.caveats


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (config_of("porpose"), "did you mean 'porpoise'?"),
        (config_of({"survival": 0.95}), "has no 'calf_survival', 'first_birth'"),
        (config_of(BOTTLENOSE | {"survival": 0.8}), "needs 1.76 births a year just to replace"),
        (config_of(BOTTLENOSE | {"survival": 95}), "cannot be 95"),
        (config_of(BOTTLENOSE | {"first_birth": {"from": "maturity"}}), "no 'maturity' section"),
        (config_of(composition={"female": 70}), "female"),
        (config_of(bycatch={"composition": {"female": 0.7}}), "under 'outlook'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input(tmp_path, given, cause):
    (problem,) = problems_of(write_config(tmp_path, **given))
    assert cause in problem
