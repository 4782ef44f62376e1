import numpy as np
import pytest
from scipy.optimize import brentq

from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.production import shape_for
from bycatch_risk.models.projection import depletion_after, has_declined, highest_mortality, project


def one_run(animals, capacity, r, mnpl, loss, deaths, years):
    """In animals and in double precision, as the model is written."""
    path = [animals]
    for _ in range(years):
        growth = r * animals * (1 - (animals / capacity) ** shape_for(mnpl))
        animals = max(animals + growth - loss * animals - deaths, 0)
        path.append(animals)
    return np.array(path) / capacity


def some_stocks(mnpl, count=60):
    rng = np.random.default_rng(1)
    columns = [(500, 50_000), (0.1, 1), (0, 0.12), (0, 0.01)]
    abundance, depletion, r, loss = (rng.uniform(*ends, count) for ends in columns)
    return Stocks(abundance, depletion, r, mnpl, loss)


def each(stocks):
    for n, k, r, m in zip(stocks.abundance, stocks.capacity, stocks.r, stocks.loss, strict=True):
        yield n, k, r, stocks.mnpl, m


@pytest.mark.parametrize("mnpl", [0.4, 0.5, 0.65, 0.8])
def test_a_projection_is_that_of_a_plain_loop(mnpl):
    stocks = some_stocks(mnpl)
    paths = np.array([one_run(*run, 150, 100) for run in each(stocks)])
    found = project(stocks, 150.0, [20, 100])
    assert 0 < np.mean(paths[:, -1] == 0) < 1
    for year in (20, 100):
        assert found.depletion[year] == pytest.approx(paths[:, year], abs=1e-4)
    recovery = [max(np.flatnonzero(path < mnpl), default=-1) + 1 for path in paths]
    assert found.recovery.tolist() == recovery


def test_bearable_deaths_are_the_root_of_that_loop():
    stocks = some_stocks(0.65)
    found = highest_mortality(stocks, 0.65, 100)
    assert 0 < np.mean(found < 0) < 1
    for run, bearable in zip(each(stocks), found, strict=True):
        margin = lambda deaths, run=run: one_run(*run, deaths, 100)[-1] - 0.65  # noqa: E731
        root = brentq(margin, 0, run[1]) if margin(0) >= 0 else -1
        assert bearable == pytest.approx(root, abs=run[1] * 3e-5)


def test_a_stock_at_its_capacity_with_no_deaths_has_not_declined():
    stocks = Stocks(np.full(50, 1e4), np.ones(50), np.linspace(0, 0.3, 50), 0.65)
    assert not has_declined(stocks, depletion_after(stocks, 0.0, 1000)).any()


def test_negative_growth_empties_a_stock_under_capacity_and_leaves_one_over_it():
    stocks = Stocks(np.full(2, 1e4), np.array([0.5, 1.2]), np.full(2, -0.05), 0.5)
    assert depletion_after(stocks, 0.0, 500) == pytest.approx([0, 1.2], abs=1e-6)
