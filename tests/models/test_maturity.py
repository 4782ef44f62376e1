import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize
from scipy.stats import binom

from assessments import separated_resamples
from bycatch_risk.models.maturity import bootstrap_ogives, fit_ogives, misfit_p_value
from support import check_file, compute, warnings_of, write_config

AGES = np.array([3.0, 4, 5, 6, 7, 8, 11])
IMMATURE = np.array([3.0, 2, 4, 1, 1, 0, 0])
MATURE = np.array([0.0, 0, 0, 2, 3, 3, 1])


@pytest.mark.parametrize(
    ("method", "age50"), [("ml", 6.1457), ("firth", 6.1353), ("least_squares", 5.868)]
)
def test_age_at_half_mature_matches_the_reference(method, age50):
    assert fit_ogives(AGES, IMMATURE, MATURE, method).age50[0] == pytest.approx(age50, abs=5e-4)


def test_plain_coefficients_match_the_reference():
    fit = fit_ogives(AGES, IMMATURE, MATURE, "ml")
    assert (fit.intercept[0], fit.slope[0]) == pytest.approx((-13.348, 2.172), abs=1e-3)


def test_firth_over_all_twenty_resamples_matches_the_reference():
    outcomes = list(itertools.product(range(4), range(5)))
    chances = [binom.pmf(six, 3, 2 / 3) * binom.pmf(seven, 4, 3 / 4) for six, seven in outcomes]
    mature = np.array([[0, 0, 0, six, seven, 3, 1] for six, seven in outcomes], float)
    afr = fit_ogives(AGES, IMMATURE + MATURE - mature, mature).age50 + 1
    mean = np.average(afr, weights=chances)
    sd = np.sqrt(np.average((afr - mean) ** 2, weights=chances))
    assert (mean, sd) == pytest.approx((7.140, 0.353), abs=5e-4)


@pytest.mark.parametrize(
    ("method", "mean", "sd"),
    [("firth", 7.14, 0.353), pytest.param("least_squares", 6.99, 0.42, marks=pytest.mark.slow)],
)
def test_bootstrap_within_age(rng, method, mean, sd):
    fits = bootstrap_ogives(rng, AGES, IMMATURE, MATURE, method, True, 10_000)
    assert (fits.age50.mean() + 1, fits.age50.std()) == pytest.approx((mean, sd), abs=0.02)
    assert fits.separated.mean() == pytest.approx(1 / 3, abs=0.03)


def test_plain_ml_gives_no_afr_where_a_third_of_resamples_are_separated(tmp_path):
    results = compute(separated_resamples(tmp_path))
    assert results.value("maturity", "age50") == pytest.approx(6.1457, abs=1e-4)
    assert not [row for row in results.estimates if row.quantity in ("afr", "lambda_p50")]
    assert "no_afr" in warnings_of(results, stage="maturity")


@pytest.mark.parametrize(
    ("file", "headers", "age50"),
    [
        ("yelloweye_maturity.csv", {"age": "length_cm"}, 38.76736),
        ("bottlenose_maturity.csv", {}, 8.005),
    ],
)
def test_other_peoples_maturity_data(tmp_path, file, headers, age50):
    table = {"file": str(check_file(file)), "columns": headers}
    results = compute(write_config(tmp_path, {"maturity": {"table": table, "replicates": 200}}))
    assert results.value("maturity", "age50_ml") == pytest.approx(age50, abs=5e-4)


@pytest.mark.slow
@given(st.integers(0, 10_000))
def test_firth_agrees_with_a_general_optimiser(seed):
    rng = np.random.default_rng(seed)
    ages, totals = np.arange(2.0, 14), rng.integers(2, 9, 12).astype(float)
    mature = rng.binomial(totals.astype(int), 1 / (1 + np.exp(7 - ages))).astype(float)
    design = np.column_stack([np.ones(12), ages])

    def penalised(b):
        p = np.clip(1 / (1 + np.exp(-design @ b)), 1e-14, 1 - 1e-14)
        information = design.T * (totals * p * (1 - p)) @ design
        return -binom.logpmf(mature, totals, p).sum() - np.linalg.slogdet(information)[1] / 2

    best = minimize(penalised, [-7, 1], method="Nelder-Mead", options={"xatol": 1e-6}).x
    assert fit_ogives(ages, totals - mature, mature).age50[0] == pytest.approx(
        -best[0] / best[1], abs=1e-3
    )


@pytest.mark.slow
@pytest.mark.parametrize("each", [1, 30])
def test_a_true_ogive_is_seldom_called_a_misfit(rng, each):
    ages = np.linspace(1, 20, 60 // each + 15)
    drawn = rng.binomial(each, 1 / (1 + np.exp(7 - ages)), (60, len(ages))).astype(float)
    chances = np.array([misfit_p_value(rng, ages, each - row, row, 99) for row in drawn])
    assert np.mean(chances <= 0.05) <= 0.12 and np.mean(chances <= 0.5) > 0.2
