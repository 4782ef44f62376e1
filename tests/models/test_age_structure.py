"""The trajectories and equilibria are from mmrefpoints, and those by selectivity from another
implementation of Punt's model. All have K = 10,000 and z = 2.39."""

from dataclasses import replace

import numpy as np
import pytest

from bycatch_risk.models.population.life_history import Composition, LifeHistory, shape_for_mnpl
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.projection import depletion_after, highest_mortality, oscillates, project
from support import REFERENCE, read_rows

LIVES = {row["life"]: row for row in read_rows(REFERENCE / "age_equilibrium.csv")}
YEARS = (1, 5, 10, 20, 50, 100)
SELECTIVITY = {
    "all": Composition(),
    "juveniles": Composition(adult=0),
    "adult_females": Composition(1, 1),
}


def stock(name, depletion, **changes):
    row = {key: np.array([float(value)]) for key, value in LIVES[name].items() if key != "life"}
    life = LifeHistory(row["s0"], row["s"], row["first_birth"])
    start = np.array([depletion], float)
    stocks = Stocks(1e4 * start, start, row["lambda_max"] - 1, row["mnpl"].item(), life=life)
    return replace(stocks, **changes)


def expected_path(row):
    return pytest.approx([float(row[f"n1plus_y{year}"]) for year in YEARS], rel=1e-4)


@pytest.mark.parametrize("name", LIVES)
def test_the_shape_and_the_yield_match_the_equilibria(name):
    stocks, row = stock(name, 0.5), LIVES[name]
    assert shape_for_mnpl(stocks.life, stocks.r, stocks.mnpl) == pytest.approx(2.39, rel=1e-4)
    for mnpl in (0.5, 0.6, 0.7):
        expected = float(row[f"z_for_mnpl_{mnpl}"])
        assert shape_for_mnpl(stocks.life, stocks.r, mnpl) == pytest.approx(expected, rel=1e-4)
    assert stocks.sustainable_yield() == pytest.approx(float(row["msy_K10000"]), rel=1e-4)


@pytest.mark.parametrize("row", read_rows(REFERENCE / "age_trajectories.csv"))
def test_trajectories_at_a_constant_rate(row):
    population, path = stock(row["life"], float(row["start_depletion"])).population(), [None]
    for _ in range(100):
        population.step(float(row["rate"]) * population.depletion)
        path.append(1e4 * population.depletion.item())
    assert [path[year] for year in YEARS] == expected_path(row)


@pytest.mark.parametrize("row", read_rows(REFERENCE / "age_selectivity_trajectories.csv"))
def test_trajectories_by_selectivity_in_single_precision(row):
    stocks = stock(row["life"], 0.5, composition=SELECTIVITY[row["selectivity"]])
    found = project(stocks, float(row["deaths"]), YEARS).depletion
    assert [1e4 * found[year].item() for year in YEARS] == expected_path(row)


@pytest.mark.parametrize("first_birth", [2, 6.3, 7, 18])
def test_with_no_deaths_a_stock_at_k_stays_and_a_rare_one_grows_at_r_max(first_birth):
    life = LifeHistory(np.array([0.8]), np.array([0.96]), np.array([first_birth], float))
    full = project(stock("bottlenose", 1, life=life), 0.0, [200])
    assert [full.depletion[200], full.adult_females[200]] == pytest.approx([1, 1], abs=1e-5)
    rare = project(stock("bottlenose", 1e-7, life=life), 0.0, [150, 151]).depletion
    assert rare[151] / rare[150] == pytest.approx(1.04, abs=1e-4)


def test_runs_with_different_ages_at_first_birth_do_not_affect_each_other():
    ages = np.array([4, 7.5, 12])
    life = LifeHistory(np.full(3, 0.85), np.full(3, 0.95), ages)
    together = replace(stock("bottlenose", 0.5).only(np.zeros(3, int)), life=life)
    together = replace(together, composition=Composition(0.7, 0.8))
    alone = [depletion_after(together.only(slice(i, i + 1)), 60.0, 30).item() for i in range(3)]
    assert depletion_after(together, 60.0, 30) == pytest.approx(alone, rel=1e-5)


@pytest.mark.parametrize("name", LIVES)
def test_sex_matters_more_than_age_to_the_sustainable_mortality(name):
    def ratio(selectivity):
        chosen = stock(name, 0.5, composition=SELECTIVITY[selectivity])
        return (chosen.sustainable_yield() / stock(name, 0.5).sustainable_yield()).item()

    assert 1.05 < ratio("juveniles") < 1.35 and 0.275 < ratio("adult_females") < 0.425


@pytest.mark.parametrize("loss", [0, 0.01])
def test_the_yield_is_the_most_that_can_be_taken_for_ever(loss):
    stocks = stock("porpoise", 0.8, composition=Composition(0.7, 0.8), loss=loss)
    lasting = highest_mortality(stocks, 0.2, 3000)
    assert stocks.sustainable_yield() == pytest.approx(lasting, rel=0.005)


def test_a_class_that_runs_short_is_noticed():
    young_males = stock("bottlenose", 0.5, composition=Composition(0, 0))
    assert not project(young_males, 50.0, [50]).ran_short
    assert project(young_males, 600.0, [50]).ran_short


def test_a_high_mnpl_makes_a_fast_breeder_oscillate():
    assert not oscillates(stock("phocid", 0.5))
    assert oscillates(stock("phocid", 0.5, mnpl=0.9))


def test_a_stock_that_cannot_grow_declines_and_yields_nothing():
    stocks = stock("bottlenose", 0.3, r=np.array([-0.2]))
    assert depletion_after(stocks, 0.0, 50) < 0.05 and stocks.sustainable_yield() == 0
