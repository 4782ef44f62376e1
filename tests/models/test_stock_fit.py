from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import genpareto

from assessments import SIMULATED, doomed_fit
from benchmarks.calibration import share_under_nmin
from benchmarks.reference_stock import reference_stock
from bycatch_risk.models.distributions import Fixed, LogUniform, Uniform
from bycatch_risk.models.monte_carlo import weighted_quantile
from bycatch_risk.models.production import shape_for
from bycatch_risk.models.stock_fit import diagnostics
from bycatch_risk.models.stock_fit.maximum_likelihood import maximise, maximise_from_several_starts
from bycatch_risk.models.stock_fit.model import ABSOLUTE, StockModel, SurveyData
from bycatch_risk.models.stock_fit.posterior import sample_posterior
from support import check_file, compute, warnings_of, write_config


def plain_path(capacity, rate, deaths, mnpl=0.65):
    """The model in plain Python. `capacity` and `rate` may differ by year."""
    capacity, rate = (np.broadcast_to(values, len(deaths)) for values in (capacity, rate))
    path = [capacity[0]]
    for k, r, killed in zip(capacity, rate, deaths, strict=True):
        path.append(path[-1] + r * path[-1] * (1 - (path[-1] / k) ** shape_for(mnpl)) - killed)
    return np.array(path)


def exactly_surveyed(path, deaths, years, cv=0.05, **settings):
    years = np.array(years)
    surveys = SurveyData(years, path[years], np.full(len(years), cv), np.full(len(years), ABSOLUTE))
    return StockModel(deaths, np.zeros(len(deaths)), surveys, mean_unbiased=False, **settings)


def test_shape_matches_the_reference():
    assert shape_for(0.65) == pytest.approx(3.482401, abs=1e-6)


@pytest.mark.slow
def test_simulated_stock_matches_the_references(tmp_path):
    scenarios = {
        "known": {"mortality_error": False},
        "logistic": {"mnpl": 0.5},
        "fixed": {"priors": {"r": 0.04}},
    }
    config = SIMULATED | {"stock_fit": SIMULATED["stock_fit"] | {"scenarios": scenarios}}
    results = compute(write_config(tmp_path, config))
    expected = {
        "base": (6.2050, 3_075_424, 0.029097, 947_003),
        "known": (6.1969, 2_971_337, 0.028986, 945_901),
        "logistic": (6.1588, 3_214_153, 0.036856, 939_197),
    }
    for scenario, values in expected.items():
        found = [
            results.value("stock_fit", f"ml_{q}", "", scenario) for q in ("nll", "K", "r", "N")
        ]
        assert found == pytest.approx(values, rel=1e-4)
    assert results.value("stock_fit", "ml_N_cv") == pytest.approx(0.147, abs=5e-4)
    assert results.value("stock_fit", "ml_nmin") == pytest.approx(837_500, rel=1e-3)
    bayes = [results.value("stock_fit", name) for name in ("K_p50", "r_p50", "N_p50", "nmin")]
    assert bayes == pytest.approx([3_208_000, 0.0275, 928_800, 822_100], rel=0.01)
    nmin = results.by_key["stock_fit", "", "base", "nmin"]
    assert results.value("stock_fit", "ess") >= 4000 and 0 < nmin.mc_error < 0.005 * nmin.value
    assert results.value("stock_fit", "delta_aic", "", "logistic") == pytest.approx(
        -0.0924, abs=3e-4
    )
    assert results.value("stock_fit", "ml_parameters", "", "fixed") == 1
    assert ("stock_fit", "", "known", "delta_aic") not in results.by_key


@pytest.mark.slow
def test_humpback_whales_match_the_published_posterior(tmp_path):
    priors = {"r": {"uniform": [0, 0.118]}, "abundance": {"year": 2008, "uniform": [500, 40000]}}
    catches = {
        "file": str(check_file("humpback_catch.csv")),
        "columns": {"mortality": "modern_core"},
    }
    section = {
        "mortality": catches,
        "mnpl": 0.6,
        "survey_error": "median_unbiased",
        "priors": priors,
    }
    surveys = {"table": str(check_file("humpback_surveys.csv"))}
    results = compute(
        write_config(tmp_path, {"surveys": surveys, "stock_fit": section | {"diagnostics": False}})
    )
    assert results.value("stock_fit", "K_p50") == pytest.approx(23_152, rel=0.01)
    assert results.value("stock_fit", "r_p50") == pytest.approx(0.096, abs=0.002)
    path = np.genfromtxt(
        results.folder / "stock_fit/base/trajectory.csv", delimiter=",", names=True
    )
    assert path["p50"][path["year"] == 2012] == pytest.approx(18_408, rel=0.01)


@pytest.mark.slow
def test_a_thousand_times_the_counts_changes_only_the_scale():
    small = reference_stock()
    large = replace(
        small,
        mortality=small.mortality * 1000,
        surveys=replace(small.surveys, value=small.surveys.value * 1000),
    )
    one, other = (maximise(model) for model in (small, large))
    assert other.nll == pytest.approx(one.nll, rel=1e-8)
    assert other.abundance == pytest.approx(1000 * one.abundance, rel=1e-5)
    draws = [sample_posterior(np.random.default_rng(1), model, 4000) for model in (small, large)]
    nmin = [weighted_quantile(p.draws["N"], p.weights, 0.2).value for p in draws]
    assert nmin[1] == pytest.approx(1000 * nmin[0], rel=1e-4)


@pytest.mark.parametrize(
    ("capacity", "deaths", "years"),
    [
        pytest.param(120, np.full(30, 3.0), [10, 20, 29], id="80 animals"),
        pytest.param(50_000, np.full(30, 5.0), [20, 25, 29], id="near K", marks=pytest.mark.slow),
        pytest.param(9000, np.full(30, 260.0), [27], id="one survey", marks=pytest.mark.slow),
        pytest.param(
            10_000,
            np.r_[np.full(330, 100.0), np.full(30, 300), np.full(40, 60)],
            [370, 385, 399],
            id="400 years",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_posterior_agrees_with_a_brute_force_grid(rng, capacity, deaths, years):
    model = exactly_surveyed(plain_path(capacity, 0.03, deaths), deaths, years, cv=0.2)
    k, r = np.meshgrid(
        np.geomspace(capacity / 4, capacity * 6, 2500), (np.arange(100) + 0.5) * 0.0008
    )
    abundance = k.copy()
    misfit = np.zeros_like(k)
    survey = dict(zip(years, model.surveys.value, strict=True))
    for year, killed in enumerate(deaths):
        if year in survey:
            misfit += np.log(survey[year] / abundance) ** 2 / (2 * np.log(1.04))
        abundance = np.maximum(
            abundance + r * abundance * (1 - (abundance / k) ** 3.482401) - killed, 1e-9
        )
    weights = (np.exp(-misfit) * (abundance > 1e-9)).ravel()
    posterior = sample_posterior(rng, model, 10_000)
    for level in (0.2, 0.5):
        expected = np.quantile(abundance.ravel(), level, weights=weights, method="inverted_cdf")
        assert weighted_quantile(
            posterior.draws["N"], posterior.weights, level
        ).value == pytest.approx(expected, rel=0.015)


DEATHS = np.r_[np.full(12, 500.0), np.full(28, 40.0)]
LATER = np.arange(40) >= 25


@pytest.mark.parametrize(
    ("path", "settings", "truth"),
    [
        (
            plain_path(9000, 0.04, DEATHS * np.where(LATER, 3, 1)),
            {"bias": LogUniform(0.1, 10), "bias_years": slice(25, 40)},
            {"bias": 3},
        ),
        (
            plain_path(9000, np.where(LATER, 0.01, 0.04), DEATHS),
            {"r_after": Uniform(0, 0.08), "r_change_year": 25},
            {"r_after": 0.01},
        ),
        (
            plain_path(np.where(LATER, 7200, 9000), 0.04, DEATHS),
            {"capacity_factor": LogUniform(0.5, 2), "capacity_change_year": 25},
            {"K_factor": 0.8},
        ),
        (plain_path(9000, 0.04, DEATHS), {"capacity": Fixed(9000)}, {}),
        (plain_path(9000, 0.04, DEATHS), {"process_sd": 0.001}, {}),
    ],
)
def test_ml_recovers_the_truth_from_exact_surveys(path, settings, truth):
    best = maximise_from_several_starts(
        exactly_surveyed(path, DEATHS, range(2, 41, 2), **settings)
    )[0]
    expected = {"K": 9000, "r": 0.04} | truth
    assert {name: best.parameters[name] for name in expected} == pytest.approx(expected, rel=2e-3)


def test_a_relative_index_gets_its_catchability():
    path = plain_path(9000, 0.04, DEATHS)
    years, series = np.array([38, 10, 20, 30]), np.array([ABSOLUTE, 0, 0, 0])
    surveys = SurveyData(years, path[years] * [1, 0.01, 0.01, 0.01], np.full(4, 0.05), series)
    best = maximise(StockModel(DEATHS, np.zeros(40), surveys, mean_unbiased=False))
    assert best.catchability == pytest.approx([1, 0.01, 0.01, 0.01], rel=1e-3)


def test_diagnostics_of_a_perfect_fit_and_of_a_biased_last_survey():
    path = plain_path(9000, 0.04, DEATHS)
    model = exactly_surveyed(path, DEATHS, [14, 20, 26, 32, 38])
    best = maximise(model)
    peels = diagnostics.retrospective(model, best)
    assert diagnostics.mohns_rho(best, peels) == pytest.approx(0, abs=1e-3)
    assert [p.predictions[0].predicted for p in peels] == pytest.approx(path[[38, 32]], rel=1e-3)
    rates, nll = diagnostics.profile_r(model, best)
    assert rates[np.argmin(nll)] == pytest.approx(0.04, abs=1e-4) and nll[0] > 10
    drop = replace(
        model, surveys=replace(model.surveys, value=model.surveys.value * [1, 1, 1, 1, 0.5])
    )
    best = maximise(drop)
    assert diagnostics.mohns_rho(best, diagnostics.retrospective(drop, best)) > 0.2


@pytest.mark.parametrize("shape", [0.1, 0.8])
def test_pareto_shape_is_recovered(rng, shape):
    weights = genpareto.rvs(shape, size=200_000, random_state=rng)
    assert diagnostics.pareto_shape(weights) == pytest.approx(shape, abs=0.12)


def test_weights_that_all_but_vanish_have_no_shape():
    assert np.isnan(diagnostics.pareto_shape(np.append(np.geomspace(1e-320, 1e-312, 999), 1)))


@pytest.mark.slow
def test_the_truth_falls_under_nmin_a_fifth_of_the_time(rng):
    assert share_under_nmin(rng, stocks=60, effective_draws=500) == pytest.approx(0.2, abs=0.11)


@pytest.mark.slow
def test_a_failed_fit_is_flagged_and_the_others_go_on(tmp_path):
    results = compute(doomed_fit(tmp_path))
    assert {row.scenario for row in results.estimates} == {"base"}
    assert "no_survivors" in warnings_of(results, stage="stock_fit", scenario="doomed")
    assert warnings_of(results, scenario="on_doomed") == {"no_input"}
