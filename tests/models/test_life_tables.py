import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bycatch_risk.models import life_tables
from bycatch_risk.models.euler_lotka import solve_growth
from support import compute, slow_except, write_config

REFERENCE = {
    "simplex": {2: (1.0230, 1.0493, 1.0734, 0.0153), 3: (0.9969, 1.0229, 1.0459, 0.0149)},
    "normalised_uniforms": {
        2: (1.0311, 1.0506, 1.0655, 0.0104),
        3: (1.0047, 1.0242, 1.0387, 0.0103),
    },
}


@pytest.mark.parametrize("weights", slow_except(REFERENCE, "simplex"))
def test_growth_matches_the_reference(tmp_path, weights):
    section = {"afr": {"normal": {"mean": 6.93, "sd": 0.398}}, "weights": weights}
    results = compute(write_config(tmp_path, {"life_tables": section}))
    for interval, expected in REFERENCE[weights].items():
        names = ("lambda_p05", "lambda_p50", "lambda_p95", "lambda_sd")
        found = [results.value("life_tables", name, scenario=f"ci_{interval}") for name in names]
        assert found == pytest.approx(expected, abs=0.001)


@given(st.integers(0, 10_000), st.integers(2, 80), st.floats(0.01, 5))
def test_solver_agrees_with_an_eigenvalue_solver(seed, ages, fertility):
    rng = np.random.default_rng(seed)
    survival = rng.uniform(0.5, 1, ages)
    births = fertility * rng.random(ages) * (np.arange(ages) >= rng.integers(ages))
    matrix = np.diag(survival[:-1], -1)
    matrix[0] = births * survival
    expected = np.linalg.eigvals(matrix).real.max()
    assert solve_growth((births * np.cumprod(survival))[:, None])[0] == pytest.approx(
        expected, rel=1e-7
    )


def test_a_table_with_no_births_gives_zero():
    assert solve_growth(np.array([[0.0, 0.0], [0.0, 4.0]])) == pytest.approx([0, 2])


def test_own_curve_with_a_closed_form(tmp_path):
    # With survival s at all ages and breeding from age 1, λ = s(1 + m).
    curve = "species,age,survivorship\n" + "".join(f"a,{x},{1000 * 0.9**x}\n" for x in range(200))
    section = {"afr": 1, "table": "curve.csv", "calving_intervals": [2], "replicates": 10}
    results = compute(write_config(tmp_path, {"life_tables": section}, curve=curve))
    assert results.value("life_tables", "lambda_p50", scenario="ci_2") == pytest.approx(0.9 * 1.25)


@pytest.mark.parametrize(
    ("afr", "calf", "adult", "interval"), [(8, 0.734, 0.99, 3), (3, 0.4, 0.7, 2)]
)
def test_growth_from_survival_is_the_eigenvalue_of_its_matrix(afr, calf, adult, interval):
    matrix = np.diag([calf, *[adult] * (afr - 1)], -1)[1:, 1:]  # ages 1 to the AFR and over
    matrix[-1, -1], matrix[0, -1] = adult, calf / (2 * interval)
    ours = life_tables.growth_from_survival(*np.array([[afr], [calf], [adult]]), interval)
    assert ours[0] == pytest.approx(np.linalg.eigvals(matrix).real.max(), abs=1e-12)
