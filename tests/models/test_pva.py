import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments import population_that_dies_out
from bycatch_risk.models.distributions import Fixed
from bycatch_risk.models.pva.life_cycle import LifeStage, Rates, mean_rates, spread_over
from bycatch_risk.stages.pva import run as pva
from support import REFERENCE, compute, read_rows, shipped, shipped_config, write_config

SCENARIOS = """deterministic base more_females adult_yearly adult_biennial juvenile_biennial
juveniles_two_in_three"""
VARIANTS = {
    ("duration 6", "per_run"): "",
    ("0.12", "per_run"): "fixed_transition",
    ("0.12", "yearly"): "implied",
}


@pytest.mark.slow
def test_lahille_matches_the_reference_in_all_three_variants(tmp_path, monkeypatch):
    monkeypatch.setattr(pva, "_SEARCH_RUNS", 50)  # the most removals have a test of their own
    config = shipped_config("lahille_dolphin")
    # The reference has 40,000 runs. Where they are cheap, so do we.
    config["pva"]["scenarios"]["deterministic"]["replicates"] = 40_000
    results = compute(shipped("lahille_dolphin", tmp_path, config, pva=20_000))
    rows = read_rows(REFERENCE / "pva_lahille.csv")
    assert len(rows) == 21
    for row in rows:
        family = SCENARIOS.split()[int(row["scenario"]) - 1]
        variant = VARIANTS[row["transition"], row["parameter_draws"]]
        scenario = f"{family}_{variant}".removeprefix("base_").removesuffix("_") or "base"
        for name in list(row)[3:]:
            tolerance = 0.0005 if name == "r_mean" else 0.015
            assert results.value("pva", name, "", scenario) == pytest.approx(
                float(row[name]), abs=tolerance
            )


def viability(folder, **settings):
    """By default one stage, in which λ = 0.8 × 1.5, followed without chance."""
    stages = {"all": {"survival": 0.8, "fecundity": 0.5}}
    section = {
        "stages": stages,
        "initial_females": 100,
        "years": 10,
        "demographic_chance": False,
        "replicates": 10,
    }
    results = compute(write_config(folder, {"pva": section | settings}))
    return {row.quantity: row.value for row in results.estimates}


@pytest.mark.parametrize(
    ("settings", "final"),
    [
        ({}, 100 * 1.2**10),
        ({"ceiling": 150}, 150),
        ({"ceiling": 150, "demographic_chance": True}, 150),
        # 10 animals, 60% female, leave 6 fewer survivors: n' = 1.2 n − 9, with a fixed point at 45.
        ({"removals": {"animals": 10, "female_share": 0.6}}, 45 + 55 * 1.2**10),
        ({"removals": {"rate": 0.1}}, 100 * (0.7 * 1.5) ** 10),
        ({"catastrophes": [{"probability": 1, "survival": 0.5, "fecundity": 0.2}]}, 100 * 0.44**10),
        ({"density_dependence": {"capacity": 300}, "years": 200}, 300),
    ],
)
def test_closed_forms(tmp_path, settings, final):
    assert viability(tmp_path, **settings)["final_p50"] == pytest.approx(final)


def test_removals_fall_on_the_named_stage(tmp_path):
    stages = {
        "young": {"survival": 1, "transition": 1e-12},
        "old": {"survival": 1, "fecundity": 1e-12},
    }
    removals = {"animals": 4, "female_share": 1, "stages": {"young": 1, "old": 3}}
    found = viability(
        tmp_path, stages=stages, initial_females={"young": 50, "old": 50}, removals=removals
    )
    assert (found["final_p50"], found["mature_change_p50"]) == pytest.approx((60, -0.6))
    assert (found["p_decline_50"], found["p_mature_decline_50"]) == (0, 1)


def test_most_removals_match_the_closed_form(tmp_path):
    # With h females removed, n after 10 years is 7.5 h + (100 − 7.5 h) 1.2^10, and must be 120.
    females = (100 * 1.2**10 - 120) / (7.5 * (1.2**10 - 1))
    assert viability(tmp_path)["most_removals"] == pytest.approx(2 * females, rel=0.025)


def test_extinction_of_a_pure_death_process(tmp_path):
    stages = {"all": {"survival": 0.8, "fecundity": 1e-12}}
    found = viability(
        tmp_path,
        stages=stages,
        initial_females=5,
        quasi_extinction=1,
        demographic_chance=True,
        replicates=20_000,
    )
    assert found["p_quasi_extinction"] == pytest.approx((1 - 0.8**10) ** 5, abs=0.012)
    assert found["quasi_extinction_year_p50"] == 7  # (1 − 0.8^t)^5 passes half of 0.567 at t = 7


def test_a_rare_catastrophe_strikes_at_its_rate(tmp_path):
    found = viability(
        tmp_path, catastrophes=[{"probability": 0.05, "survival": 0}], replicates=20_000
    )
    assert found["p_quasi_extinction"] == pytest.approx(1 - 0.95**10, abs=0.012)


def test_switches_hold_rates_at_their_means(tmp_path):
    stages = {
        "all": {
            "survival": {"beta": {"mean": 0.8, "sd": 0.1}},
            "survival_year_sd": 0.1,
            "fecundity": 0.5,
        }
    }
    found = viability(tmp_path, stages=stages, parameter_uncertainty=False, yearly_variation=False)
    assert (found["final_p025"], found["final_p975"]) == pytest.approx((100 * 1.2**10,) * 2)


def test_a_population_that_dies_out_is_a_result(tmp_path):
    found = {
        row.quantity: row.value for row in compute(population_that_dies_out(tmp_path)).estimates
    }
    assert (found["p_decline_80"], found["p_quasi_extinction"], found["final_p975"]) == (1, 1, 0)
    assert all(np.isfinite(value) for value in found.values())


def test_the_start_is_the_papers_stable_structure():
    stages = [
        LifeStage(Fixed(0.851), Fixed(0), duration=1),
        LifeStage(Fixed(0.832), Fixed(0), duration=6),
        LifeStage(Fixed(0.973), Fixed(0.131)),
    ]
    structure = mean_rates(stages).analysis().stable_structure
    assert spread_over(np.array([44.0]), structure)[:2, 0].tolist() == [4, 12]


@given(st.floats(1.5, 40), st.floats(0, 4), st.floats(0.5, 0.999))
def test_the_transition_solves_caswells_equation(duration, variance, survival):
    young = LifeStage(Fixed(survival), Fixed(0), duration=duration, duration_variance=variance)
    rates = mean_rates([young, LifeStage(Fixed(0.9), Fixed(0.3))])
    expected = (
        np.exp(-np.log(rates.growth()[0] / survival) * (duration / 2 - variance / (2 * duration)))
        / duration
    )
    assert rates.transition[0, 0] == pytest.approx(min(expected, 1), rel=1e-5)


@given(st.lists(st.floats(0.001, 1), min_size=1, max_size=8), st.integers(1, 10_000))
def test_rounding_keeps_the_total(weights, total):
    structure = np.array(weights) / sum(weights)
    counts = spread_over(np.array([float(total)]), structure)[:, 0]
    assert counts.sum() == total and np.abs(counts - structure * total).max() < 1


@pytest.mark.parametrize("count", [1, 2, 5, pytest.param(60, marks=pytest.mark.slow)])
def test_growth_is_the_leading_eigenvalue_even_of_a_broken_life_cycle(rng, count):
    survival, transition, fecundity = rng.random((3, count, 400))
    transition[:, 100:200] = 1  # a Leslie matrix
    fecundity[1:, 200:300] = 0  # the old do not breed, and may outlast the rest
    survival[0, 300:350], fecundity[:, 350:] = 0, 0
    rates = Rates(survival, transition, fecundity)
    leading = np.linalg.eigvals(sum(rates.matrices())).real.max(axis=1)
    assert rates.growth() == pytest.approx(leading, abs=1e-9)
