from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from bycatch_risk.models import observer_coverage as coverage
from bycatch_risk.models.bycatch_observer import draw_total, estimate_total
from bycatch_risk.models.observer_coverage import Fleet
from bycatch_risk.models.settling import coverage_to_settle
from bycatch_risk.models.survey_power import Schedule, cv_for_power, interval_for_power, power

FLEET = Fleet(500, 0.01, 2)
RUNS = 200_000


def deaths_in(rng, fleet, units):
    if fleet.dispersion == 1:
        return rng.poisson(units * fleet.rate, RUNS)
    size = units * fleet.rate / (fleet.dispersion - 1)
    return rng.negative_binomial(size, 1 / fleet.dispersion, RUNS)


def test_it_meets_the_figures_that_curtis_and_carretta_print_for_their_demonstration():
    # R/demo.r in kacurtis/Obscov-2020-FishRes. Their CV comes from a simulation.
    fleet = Fleet(10_000, 0.0005, 2)
    assert coverage.chance_of_any(fleet, 10_000) == pytest.approx(0.969, abs=0.0005)
    assert coverage.effort_to_detect(fleet, 0.95) == pytest.approx(7300, abs=10)
    assert coverage.effort_for_limit(fleet, 2, 0.95) == pytest.approx(8470, abs=15)
    assert coverage.unseen_deaths(fleet, 2000, 0.95) == pytest.approx(19.4, abs=0.1)
    assert coverage.effort_for_cv(fleet, 0.3) == pytest.approx(8200, abs=100)


@pytest.mark.parametrize("fleet", [FLEET, Fleet(2000, 0.02, 1), Fleet(300, 0.2, 5)])
def test_the_efforts_reach_their_aims_in_simulation(fleet):
    rng = np.random.default_rng(1)
    units = coverage.effort_to_detect(fleet, 0.9)
    seen, unseen = deaths_in(rng, fleet, units), deaths_in(rng, fleet, fleet.effort - units)
    assert np.mean(seen[seen + unseen > 0] > 0) == pytest.approx(0.9, abs=0.003)

    units = coverage.effort_for_cv(fleet, 0.3)
    seen, unseen = deaths_in(rng, fleet, units), deaths_in(rng, fleet, fleet.effort - units)
    miss = seen * fleet.effort / units - (seen + unseen)
    assert miss.std() / (fleet.effort * fleet.rate) == pytest.approx(0.3, rel=0.015)


def test_at_the_upper_limit_observers_see_nothing_one_time_in_twenty():
    fleet = Fleet(100_000, 0, 3)  # so large that the correction is next to nothing
    limit = coverage.unseen_deaths(fleet, 200, 0.95)
    seen = deaths_in(np.random.default_rng(1), replace(fleet, rate=limit / fleet.effort), 200)
    assert np.mean(seen == 0) == pytest.approx(0.05, abs=0.002)
    assert coverage.effort_for_limit(fleet, limit, 0.95) == pytest.approx(200)


def test_the_best_shares_and_the_gains_are_those_of_a_simulated_estimate():
    effort, rates, rng = np.array([9000.0, 1000]), np.array([0.01, 0.09]), np.random.default_rng(1)

    def spread(observed):
        return (rng.poisson(observed * rates, (RUNS, 2)) * effort / observed).sum(axis=1).std()

    spreads = {share: spread(400 * np.array([share, 1 - share])) for share in (0.6, 0.75, 0.9)}
    assert coverage.best_shares(effort, rates)[0] == min(spreads, key=spreads.get)
    now = np.array([200.0, 200])
    gains = [1 - spread(now + added) / spread(now) for added in 100 * np.eye(2)]
    assert coverage.cv_gains(effort, now, rates, 100) == pytest.approx(gains, abs=0.009)


@pytest.mark.parametrize(
    ("cv", "interval", "expected"), [(0.3, 1, 0.770), (0.3, 5, 0.183), (0.2, 3, 0.600)]
)
def test_power_meets_the_reference_and_simulated_regressions(cv, interval, expected):
    assert power(Schedule(cv, interval, 15, 0.5)) == pytest.approx(expected, abs=0.0006)
    years, rng = np.arange(0, 16, interval), np.random.default_rng(1)
    errors = rng.normal(0, np.sqrt(np.log(1 + cv**2)), (len(years), RUNS))
    logs = np.log(0.5) * years[:, None] / 15 + errors
    (slope, _), squares, *_ = np.polyfit(years, logs, 1, full=True)
    score = slope / np.sqrt(squares / (len(years) - 2) / np.sum((years - years.mean()) ** 2))
    assert np.mean(score < stats.t.ppf(0.025, len(years) - 2)) == pytest.approx(expected, abs=0.004)


def test_the_precision_and_the_frequency_that_give_the_power():
    assert cv_for_power(Schedule(1, 3, 15, 0.5), 0.600) == pytest.approx(0.2, abs=0.001)
    assert interval_for_power(Schedule(0.2, 9, 15, 0.5), 0.59) == 3
    assert np.isnan(interval_for_power(Schedule(0.3, 9, 15, 0.5), 0.8))
    assert power(Schedule(0.001, 0.05, 100, 0.99)) == 1


@pytest.mark.parametrize(("deaths", "dispersion"), [(20, 1), (30, 2.5)])
def test_the_coverage_that_settles_does_so_by_the_estimates_own_draws(deaths, dispersion):
    share = coverage_to_settle(deaths, dispersion, 5, np.array([40.0]), 0.1)
    total = estimate_total(np.array([5 * share * deaths]), np.array([1 / share / 5]), dispersion)
    draws = draw_total(np.random.default_rng(1), total, RUNS)
    assert np.mean(draws > 40) == pytest.approx(0.1, abs=0.003)


def test_no_coverage_settles_deaths_that_lie_on_the_limit():
    assert np.isnan(coverage_to_settle(39, 1, 5, np.array([40.0]), 0.1))


def test_where_no_death_was_seen_the_coverage_brings_the_upper_limit_down_to_the_limit():
    share = coverage_to_settle(0, 1, 5, np.array([40.0]), 0.1)
    assert np.exp(-40 * 5 * share) == pytest.approx(0.05)
