"""The reference fits are glmmTMB 1.1.5's, of made-up trips and of a drift gillnet fishery."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from bycatch_risk.models.count_model.fit import check_counts, fit_counts
from bycatch_risk.models.count_model.likelihood import NoConvergenceError, Sample, laplace
from bycatch_risk.models.count_model.prediction import Fleet, draw_unobserved, predict
from support import REFERENCE

TRIPS = pd.read_csv(REFERENCE / "model_trips.csv")
FITS = pd.read_csv(REFERENCE / "model_coefficients.csv").set_index(["data", "model", "term"])


def sample_of(*factors, trips=TRIPS):
    design = [np.ones(len(trips)), trips["area"] == "B", trips["area"] == "C", trips["pinger"]]
    levels = np.array([pd.factorize(trips[name], sort=True)[0] for name in factors], int)
    return Sample(
        trips["deaths"].to_numpy(float),
        trips["effort"].to_numpy(float),
        np.column_stack(design),
        levels.reshape(len(factors), len(trips)).T,
        np.ones(len(trips)),
    )


@pytest.mark.parametrize("factors", [(), ("year",), ("year", "vessel")], ids=str)
def test_the_fit_matches_glmmtmb(factors):
    fit = fit_counts(sample_of(*factors))
    expected = FITS.xs("made_up").xs("_".join(["nb", *factors]))
    assert fit.coefficients == pytest.approx(expected["estimate"].to_numpy()[:4], rel=0.001)
    assert fit.standard_errors == pytest.approx(expected["se"].to_numpy()[:4], rel=0.005)
    assert fit.theta == pytest.approx(expected["estimate"]["theta"], rel=0.001)
    assert fit.sds == pytest.approx([expected["estimate"][f"sd_{f}"] for f in factors], rel=0.002)
    assert fit.mode.log_marginal == pytest.approx(expected["estimate"]["loglik"], abs=0.001)


def test_the_gradient_is_that_of_the_likelihood():
    sample = sample_of("year", "vessel", "area")
    point, start = np.array([-1.5, 0.5, -0.3, -1, 0.4, 0.6, 0.3, 0.2]), np.zeros(sample.sizes.sum())
    ups, downs = (
        np.array([laplace(sample, point + step, start)[0].log_marginal for step in steps])
        for steps in (1e-5 * np.eye(8), -1e-5 * np.eye(8))
    )
    assert laplace(sample, point, start)[1] == pytest.approx((ups - downs) / 2e-5, rel=1e-4)


def test_a_level_that_was_never_observed_has_the_lognormal_mean_and_adds_its_variance():
    fit = fit_counts(sample_of("year"))
    new_year = Fleet(np.array([1e4]), np.array([2500.0]), np.eye(1, 4), np.array([[6]]))
    found = predict(fit, new_year, np.ones((1, 1)))
    mean = 1e4 * np.exp(-1.87077 + 0.45513**2 / 2)
    assert found.means == pytest.approx(mean, rel=0.001)
    assert found.parameter_variances**0.5 / mean == pytest.approx(np.hypot(0.242, 0.455), rel=0.03)


def test_years_that_look_alike_by_chance_still_widen_the_interval():
    trips = pd.concat([TRIPS[:25].assign(year=year) for year in range(4)])
    trips["deaths"], trips["pinger"] = np.arange(100) % 25 % 4 == 0, np.arange(100) % 25 % 2
    trips["area"] = np.array(list("ABC"))[np.arange(100) % 25 % 3]
    trips.loc[trips["effort"] == trips["effort"].max(), "deaths"] = True
    fit = fit_counts(sample_of("year", trips=trips))
    fleet = Fleet(np.array([1e4]), np.array([2500.0]), np.eye(1, 4), np.array([[0]]))
    found, sums = predict(fit, fleet, np.ones((1, 1))), np.ones((1, 1))
    draws = draw_unobserved(fit, fleet, sums, np.random.default_rng(1), 20_000)
    assert fit.sds == pytest.approx(0, abs=0.01)
    assert np.log(draws).std() > 1.05 * np.sqrt(np.log1p(found.variances / found.means**2))


def test_the_check_sets_the_counts_beside_the_negative_binomials():
    fit = fit_counts(sample_of())
    checked = check_counts(fit, np.random.default_rng(1))
    means = TRIPS["effort"] * np.exp(sample_of().design @ [-1.7355, 0.86407, -0.61861, -1.01943])
    model = stats.nbinom(0.79186, 0.79186 / (0.79186 + means))
    assert checked[0].observed == (TRIPS["deaths"] == 0).sum()
    assert checked[0].expected == pytest.approx(model.pmf(0).sum(), rel=0.001)
    assert checked[-1].expected == pytest.approx(model.sf(4).sum(), rel=0.001)
    assert all(each.low <= each.observed <= each.high for each in checked)


def test_terms_that_repeat_each_other_have_no_fit():
    with pytest.raises(NoConvergenceError):
        fit_counts(sample_of(trips=TRIPS.assign(pinger=TRIPS["area"] == "B")))
