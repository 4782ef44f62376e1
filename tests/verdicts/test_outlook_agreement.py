"""The outlook against the surveys, the law and the sustainable yield. All data are made up."""

import numpy as np
import pytest

from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.production import shape_for
from documents import Report
from support import assess, verdicts_of, warnings_of, withheld_by

OUTLOOK = {"stage": "outlook"}
FEW = {"replicates": 500, "years": 20}


def assumed_range(results):
    return [results.value("outlook", f"depletion_{end}_start") for end in ("low", "high")]


@pytest.mark.parametrize(("mnpl", "loss"), [(0.5, 0), (0.65, 0), (0.65, 0.01), (0.5, 0.05)])
def test_the_sustainable_yield_is_the_peak_of_production(mnpl, loss):
    stocks = Stocks(np.array([900.0]), np.array([0.9]), np.array([0.04]), mnpl, loss)
    sizes = np.linspace(0, 1, 100_001)
    production = 1000 * sizes * (0.04 * (1 - sizes ** shape_for(mnpl)) - loss)
    assert stocks.sustainable_yield().item() == pytest.approx(production.max(), abs=1e-6)


def test_deaths_above_the_sustainable_yield_are_never_advised(hard_case):
    results = hard_case("above_msy")
    assert results.value("outlook", "most_deaths") == pytest.approx(83, abs=2)
    assert results.value("outlook", "msy") == pytest.approx(10_000 / 0.9 * 0.02 / 4, rel=0.01)
    assert results.value("outlook", "advised_deaths") == 55
    assert verdicts_of(results, **OUTLOOK)["present"] == "not_met"


def test_surveys_that_refute_the_assumed_growth_withhold_the_outlook(hard_case):
    results = hard_case("falling_within_pbr")
    assert "growth_refuted" in withheld_by(results, "present", "met", **OUTLOOK)
    assert "the probability is" not in Report(results).page_one


@pytest.mark.parametrize(
    ("years", "is_refuted"), [((2014, 2024), False), ((2014, 2019, 2024), True)]
)
def test_refuting_the_growth_needs_three_survey_years(tmp_path, years, is_refuted):
    surveys = "year,abundance,cv\n" + "".join(f"{year},5000,0.02\n" for year in years)
    outlook = FEW | {"bycatch": 5, "r_max": 0.12, "depletion": {"uniform": [0.3, 0.5]}}
    config = {"surveys": {"table": "surveys.csv"}, "outlook": outlook}
    results = assess(tmp_path, config, surveys=surveys)
    assert ("growth_refuted" in warnings_of(results, **OUTLOOK)) == is_refuted


def test_no_row_is_green_beside_an_exceeded_limit(hard_case):
    results = hard_case("endangered_within")
    assert assumed_range(results) == [0.25, 0.5]
    assert withheld_by(results, "present", "met", **OUTLOOK) == {"limit_exceeded"}
    report = Report(results)
    assert "good" not in {row[1].tone for row in report.document.sheet.status.rows}
    assert "projections" not in report.advice


@pytest.mark.parametrize(
    ("status", "stated", "expected"),
    [
        ("unknown", {}, [0.3, 0.9]),
        ("depleted", {"mnpl": 0.7}, [0.3, 0.7]),
        ("optimum", {}, [0.5, 0.9]),
        ("depleted", {"depletion": {"uniform": [0.3, 0.9]}}, [0.3, 0.9]),
    ],
)
def test_only_the_default_depletion_follows_the_legal_status(tmp_path, status, stated, expected):
    limits = {"regime": "us_mmpa", "status": status, "abundance": 5000}
    limits |= {"pbr": {"recovery_factor": 0.5}, "replicates": 100}
    results = assess(tmp_path, {"limits": limits, "outlook": FEW | stated})
    assert assumed_range(results) == expected


def test_extinction_leads_the_page_of_a_tiny_population(hard_case):
    results = hard_case("tiny_population")
    low, high = assumed_range(results)
    assert 0.04 < high < 0.13 and low == high / 2  # 36 of 620 animals is 0.06
    assert "small_population" in warnings_of(results, **OUTLOOK)
    assert "met" not in verdicts_of(results, **OUTLOOK).values()
    assert "will probably be extinct in about 3 years" in Report(results).page_one[:120]


def test_a_minimum_count_is_not_projected_as_the_total(hard_case):
    report = Report(hard_case("strandings_over"))
    assert "If mortality stays at" not in report.text
    assert "Recorded deaths only" in [row["Option"] for row in report.table("outlook_options")]


@pytest.mark.slow
def test_page_one_advises_the_lower_of_two_ceilings(hard_case):
    results = hard_case("two_ceilings")
    advised = results.value("outlook", "advised_deaths")
    assert advised < results.value("limits", "pbr_limit") / 2
    (step,) = (step for step in Report(results).document.sheet.advice if "mortality" in step)
    assert step.startswith(f"Keep annual mortality at or below {advised:,.0f}, ")
