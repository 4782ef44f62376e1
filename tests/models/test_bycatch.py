import numpy as np
import pytest
from scipy.stats import chi2

from assessments import OBSERVER, unwatched_stratum
from benchmarks import hauls
from benchmarks.observer_coverage import DESIGNS, coverage
from bycatch_risk.models import bycatch_observer
from support import check_file, compute, problems_of, read_rows, warnings_of, write_config


def test_rates_have_the_moments_of_their_triangles_and_share_a_year(tmp_path):
    rates = "fishing_type,mean,max,mode\na,0.1,0.4,0.1\nb,0.5,0.5,\n"
    effort = "year,fishing_type,effort\n2001,b,0\n2000,a,0\n2000,b,400\n2001,a,1000\n"
    config = {"bycatch": {"rates": "rates.csv", "effort": "effort.csv", "replicates": 100_000}}
    results = compute(write_config(tmp_path, config, rates=rates, effort=effort))
    # Both years have a mean of 200. Only 2001 varies: a triangle with an SD of 300/√18.
    assert results.value("bycatch", "total_mean") == pytest.approx(200, abs=0.6)
    assert results.value("bycatch", "total_cv") == pytest.approx(50 / 200, abs=0.003)


@pytest.mark.slow
def test_drift_gillnet_totals_match_the_published_ones(tmp_path):
    headers = {
        "stratum": "quarter",
        "observed_effort": "observed_days",
        "total_effort": "total_days",
    }
    file = str(check_file("drift_gillnet_observer.csv"))
    published = [
        r
        for r in read_rows(check_file("drift_gillnet_published.csv"))
        if r["estimator"] == "stratified"
    ]
    tables = {
        row["species"]: {
            "observer": {"file": file, "columns": headers, "where": {"species": row["species"]}}
        }
        for row in published
    }
    section = {**next(iter(tables.values())), "replicates": 100, "scenarios": tables}
    results = compute(write_config(tmp_path, {"bycatch": section}))
    assert len(published) == 13
    for row in published:
        total = results.value("bycatch", "total", row["year"], row["species"])
        if (row["year"], row["species"]) == ("2001", "Northern elephant seal"):
            assert total == pytest.approx(4.46, abs=0.005)  # printed as 6
        else:
            assert round(total) == int(row["published_estimate"])


@pytest.mark.parametrize("deaths", [0, 1, 12])
def test_one_stratum_gives_the_exact_poisson_interval(deaths):
    total = bycatch_observer.estimate_total(np.array([deaths]), np.array([5.0]), 1)
    low = chi2.ppf(0.025, 2 * deaths) / 2 if deaths else 0
    assert (total.low, total.high) == pytest.approx(
        (5 * low, 5 * chi2.ppf(0.975, 2 * deaths + 2) / 2)
    )


@pytest.mark.slow
def test_interval_covers_the_truth_when_deaths_come_in_clusters(rng):
    years, strata = (grid.ravel() for grid in np.indices((6, 4)))
    observed, factors, covered, dispersions = np.full(24, 100.0), np.full(24, 5.0), 0, []
    for _ in range(300):
        deaths = rng.negative_binomial(2, 0.25, 24).astype(float)  # mean 6, variance 24
        dispersion, _ = bycatch_observer.estimate_dispersion(years, strata, observed, deaths)
        total = bycatch_observer.estimate_total(deaths, factors, dispersion)
        covered += total.low <= 24 * 6 * 5 <= total.high
        dispersions.append(dispersion)
    assert covered / 300 > 0.9
    assert np.mean(dispersions) == pytest.approx(4, rel=0.2)


def test_no_death_seen_is_not_no_risk(tmp_path):
    results = compute(
        write_config(tmp_path, "bycatch: {observer: o.csv}", o=OBSERVER + "2020,a,10,0,100\n")
    )
    assert results.value("bycatch", "total", "2020") == 0
    assert results.value("bycatch", "total_high", "2020") == pytest.approx(36.89, abs=0.01)
    assert results.value("bycatch", "total_mean") == 0
    assert results.value("bycatch", "total_p975") == pytest.approx(29.96, rel=0.05)


def test_an_unwatched_stratum_is_named_and_never_zero(tmp_path):
    [problem] = problems_of(unwatched_stratum(tmp_path))
    assert "'far bank'" in problem and "unobserved: pooled" in problem
    results = compute(unwatched_stratum(tmp_path, unobserved="pooled"))
    assert results.value("bycatch", "total", "2020") == pytest.approx(30)
    assert "unobserved" in warnings_of(results, stage="bycatch")


@pytest.mark.slow
@pytest.mark.parametrize("design", DESIGNS)
def test_the_draws_cover_the_truth_even_where_a_stratum_sees_nothing(rng, design):
    assert coverage(rng, DESIGNS[design], 300) >= 0.93


@pytest.mark.slow
@pytest.mark.parametrize("design", ["trips that differ", "clumps of three", "both"])
def test_the_interval_from_hauls_covers_clumped_deaths(design):
    assert hauls.coverage(np.random.default_rng(2), hauls.DESIGNS[design], 600) >= 0.9
