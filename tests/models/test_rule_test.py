from dataclasses import replace

import numpy as np
import pytest

from assessments import rules_on_a_generic_stock
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.projection import depletion_after
from bycatch_risk.models.rule_test import closed_loop, tuning
from bycatch_risk.models.rule_test.closed_loop import Policy, Target, Trial
from bycatch_risk.models.rules import CONSTANT, PBR
from support import assess, compute, verdicts_of

RUNS = 20_000


def generic(r_max=0.04):
    return Stocks(np.full(RUNS, 3e5), np.full(RUNS, 0.3), np.full(RUNS, r_max), 0.5)


def final_depletion(rng, stocks, policy, trial):
    batches = closed_loop.run_trial(rng, stocks, policy, trial, 100)
    return np.concatenate([batch.depletion[-1] for batch in batches])


@pytest.mark.parametrize(
    ("r_max", "cv", "expected"),
    [
        (0.04, 0.2, [0.493, 0.419, 0.164, 0.492]),
        pytest.param(0.04, 0.8, [0.569, 0.297, 0.246, 0.567], marks=pytest.mark.slow),
        pytest.param(0.12, 0.2, [0.501, 0.416, 0.084, 0.501], marks=pytest.mark.slow),
    ],
)
def test_fifth_percentiles_match_the_reference(rng, r_max, cv, expected):
    pbr, base = Policy(PBR, 1, r_max, cv), Trial(survey_cv=cv)
    doubled = closed_loop.bias_trials(base)["kill_doubled"]
    cases = [
        (pbr, base),
        (replace(pbr, use_nmin=False), base),
        (pbr, doubled),
        (replace(pbr, level=0.5), doubled),
    ]
    found = [np.quantile(final_depletion(rng, generic(r_max), *case), 0.05) for case in cases]
    assert found == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(("stated", "true"), [(0.2, 0.8), (0.8, 1.6)])
def test_the_trial_of_survey_precision(stated, true):
    assert closed_loop.bias_trials(Trial(survey_cv=stated))[
        "survey_cv_high"
    ].survey_cv == pytest.approx(true)


@pytest.mark.parametrize("name", ["kill_doubled", "abundance_doubled", "r_max_doubled"])
def test_without_noise_a_doubling_halves_the_distance_to_extinction(rng, name):
    # Taking the share h leaves a logistic stock at 1 − h/r. Here h is 2 × 0.4 × r/2.
    trial = closed_loop.bias_trials(Trial(survey_cv=0, kill_cv=0))[name]
    final = final_depletion(rng, generic(0.3).only(slice(3)), Policy(PBR, 0.4, 0.3, 0), trial)
    assert final == pytest.approx([0.6] * 3, abs=1e-4)


@pytest.mark.slow
def test_the_tuned_factor_just_meets_the_objective_in_fresh_runs(rng):
    trials = closed_loop.bias_trials(Trial())
    objective = Target(None, 100, 0.95)
    policy = Policy(PBR, 1, 0.04, 0.2)
    tuned, binding = tuning.tune(
        generic(), policy, trials, objective, closed_loop.draw_noise(rng, 100, 4, RUNS), 1
    )
    chances = {
        name: np.mean(
            final_depletion(rng, generic(), replace(policy, level=tuned.value), trial) >= trial.mnpl
        )
        for name, trial in trials.items()
    }
    # The three trials that double the deaths all but tie, so any of them may bind.
    assert (chances[binding], min(chances.values())) == pytest.approx((0.95, 0.95), abs=0.007)
    assert 0 < tuned.error < 0.005


@pytest.mark.slow
def test_the_stage_on_a_generic_stock(tmp_path):
    results = compute(rules_on_a_generic_stock(tmp_path, replicates=4000))
    assert results.value("rule_test", "depletion_p05") == pytest.approx(0.493, abs=0.01)
    assert results.value("rule_test", "constant_base_catch_mean") == pytest.approx(20)
    assert results.value("rule_test", "no_bycatch_p_objective_1", "", "slow") == 0
    assert ("rule_test", "", "slow", "pbr_tuned_1") not in results.by_key
    assert verdicts_of(results, stage="rule_test", scenario="slow") == {"pbr": "unsafe"}


def test_a_constant_catch_with_no_noise_is_the_outlooks_projection(rng):
    stocks = replace(generic().only(slice(2)), mnpl=0.6, loss=np.array([0.0, 0.01]))
    trial = Trial(0.6, kill_cv=0)
    final = final_depletion(rng, stocks, Policy(CONSTANT, 6000, 0.04, 0.2), trial)
    assert final == pytest.approx(depletion_after(stocks, 6000.0, 100), rel=1e-4)
    assert final[1] < 0.9 * final[0]


def test_both_stages_count_the_years_to_recover_alike(tmp_path):
    start = {"uniform": [0.1, 0.9]}
    catch = {"rule": "constant", "constant_catch": 0, "carrying_capacity": 5000}
    test = catch | {"start_depletion": start, "replicates": 2000, "objective": {"level": 0.8}}
    outlook = {"abundance": 2000, "depletion": start, "replicates": 2000}
    results = assess(tmp_path, {"rule_test": test, "outlook": outlook})
    # The median run under MNPL starts at 0.3, and logistic growth multiplies its odds by 7/3.
    expected = pytest.approx(np.log(7 / 3) / 0.04, abs=2)
    assert results.value("rule_test", "constant_base_recovery_years_p50") == expected
    assert results.value("outlook", "none_recovery_years_p50") == expected
