"""The stock fit with an unknown start, unexplained loss, extra survey error or centred deaths."""

import numpy as np
import pytest
from scipy.optimize import minimize

from support import compute, copied_case, problems_of, read_rows, slow_except

K = {"log_uniform": [2000, 200_000]}
REFERENCES = {
    "falling_surveys": ("unexplained_loss", [0, 0.15], (4222, 3339), (0.311, 0.910), 0.065),
    "short_history": ("start_depletion", [0.1, 1], (4108, 3604), (0.558, 0.630), None),
    "scattered_surveys": ("extra_survey_cv", [0, 0.6], (5968, 5093), (0.730, 0.337), 0.318),
}


def plain_nll(folder, capacity, r, start_depletion=1, unexplained_loss=0, extra_survey_cv=0):
    """Written from the model's equations, apart from the product's code."""
    deaths = read_rows(folder / "mortality.csv")
    path, nll = {int(deaths[0]["year"]): start_depletion * capacity}, 0
    for row in deaths:
        now = path[int(row["year"])]
        growth = r * (1 - (now / capacity) ** 3.482401) - unexplained_loss
        path[int(row["year"]) + 1] = max(now * (1 + growth) - float(row["mortality"]), 1e-3)
    for row in read_rows(folder / "surveys.csv"):
        stated = np.log(1 + float(row["cv"]) ** 2)
        variance = np.log(1 + float(row["cv"]) ** 2 + extra_survey_cv**2)
        miss = np.log(float(row["abundance"]) / path[int(row["year"])]) + variance / 2
        nll += miss**2 / variance / 2 + np.log(variance / stated) / 2
    return nll


@pytest.mark.parametrize("name", slow_except(REFERENCES, "falling_surveys"))
def test_both_fits_match_the_references(tmp_path, name):
    parameter, ends, sizes, shares, median = REFERENCES[name]
    fit = {"priors": {"K": K, parameter: {"uniform": ends}}, "mortality_error": False}
    config = copied_case(name, tmp_path, stock_fit=fit | {"replicates": 20_000, "scenarios": {}})
    results = compute(config)

    def values(*names):
        return [results.value("stock_fit", quantity) for quantity in names]

    assert values("N_p50", "nmin") == pytest.approx(sizes, rel=0.02)
    assert values("depletion_p50", "p_under_mnpl") == pytest.approx(shares, abs=0.02)
    assert median is None or values(f"{parameter}_p50") == pytest.approx([median], rel=0.05)

    def nll(point):
        return plain_nll(tmp_path, np.exp(point[0]), point[1], **{parameter: point[2]})

    capacity, r, extra, ours = values("ml_K", "ml_r", f"ml_{parameter}", "ml_nll")
    assert nll([np.log(capacity), r, extra]) == pytest.approx(ours, abs=1e-4)
    bounds = [np.log(K["log_uniform"]), (0, 0.08), ends]
    best = minimize(nll, [9.3, 0.04, np.mean(ends)], method="Nelder-Mead", bounds=bounds)
    assert ours <= best.fun + 1e-3
    assert values("fit_p_value")[0] > 0.05
    assert (results.folder / "stock_fit/base/profile.csv").exists()


@pytest.mark.slow
def test_centred_deaths_keep_their_mean_where_the_default_raises_it(tmp_path):
    # With no growth, K − N is the sum of the true deaths. The surveys are too weak to pull it.
    fit = {
        "priors": {"r": 0, "K": 50_000},
        "scenarios": {"centred": {"mortality_error": "centred"}},
    }
    config = copied_case("imprecise_deaths", tmp_path, stock_fit=fit)
    (tmp_path / "surveys.csv").write_text("year,abundance,cv\n1995,50000,0.3\n")
    results = compute(config)
    for scenario, expected in (("base", 3000 * 1.64), ("centred", 3000)):
        draws = read_rows(results.folder / "stock_fit" / scenario / "draws.csv")
        alive, passed = np.array([[row["abundance"], row["bycatch"]] for row in draws], float).T
        assert 50_000 - alive.mean() == pytest.approx(expected, rel=0.01)
        assert (passed.mean(), passed.std()) == pytest.approx((100, 80 / 5**0.5), rel=0.03)


@pytest.mark.slow
def test_the_deaths_passed_on_are_those_reported_times_the_bias(tmp_path):
    fit = {"bias": {"years": [2023, 2024], "factor": 3}, "scenarios": {}, "replicates": 200}
    results = compute(copied_case("imprecise_deaths", tmp_path, stock_fit=fit))
    assert results.value("limits", "bycatch_mean") == pytest.approx((3 * 100 + 2 * 300) / 5)


def test_an_impossible_value_is_refused(tmp_path):
    fit = {"mortality_error": "center", "priors": {"start_depletion": 40}}
    first, second = problems_of(copied_case("old_survey", tmp_path, stock_fit=fit))
    assert "did you mean 'centred'?" in first and "a share of K cannot be 40" in second
