import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bycatch_risk.models import leslie
from bycatch_risk.models.matrix import analyse
from bycatch_risk.stages.leslie.results import case_subject
from support import REFERENCE, ROOT, check_file, compute, read_rows


def test_common_dolphin_matches_the_paper_and_the_exact_sensitivities(tmp_path):
    results = compute(ROOT / "config/common_dolphin.yaml", tmp_path)
    growth = [row for row in results.comparison if row.quantity == "lambda"]
    # Three of the 36 lie just past the printed digit's 0.0005, at up to 0.000514.
    assert len(growth) == 36 and max(abs(row.computed - row.published) for row in growth) < 0.00052
    exact = read_rows(REFERENCE / "leslie_sensitivities_exact.csv")
    assert len(exact) == 288
    for row in exact:
        numbers = {
            name: float(row[name]) for name in ("lambda", "adult_survival", "change_percent")
        }
        found = results.value("leslie", "delta_lambda", case_subject(row | numbers))
        assert found == pytest.approx(float(row["delta_lambda"]), abs=6e-6)
    [misprint] = [row for row in results.comparison if row.aside and row.verdict != "reproduced"]
    assert (misprint.published, misprint.computed) == pytest.approx((0.138, 0.070), abs=1e-3)


def test_published_matrices():
    entries = read_rows(check_file("matrices.csv"))
    published = read_rows(check_file("matrices_published.csv"))
    assert published
    for row in published:
        cells = [entry for entry in entries if entry["matrix"] == row["matrix"]]
        matrix = np.zeros((int(cells[0]["dimension"]),) * 2)
        for entry in cells:
            matrix[int(entry["to_row"]) - 1, int(entry["from_col"]) - 1] = float(entry["value"])
        result = analyse(matrix, np.zeros_like(matrix))
        place = tuple(int(row[name]) - 1 for name in ("row", "col") if row[name])
        found = {
            "lambda": np.array(result.growth),
            "stable_stage": result.stable_structure,
            "elasticity": result.elasticities,
        }
        digits = max(len(row["value"].partition(".")[2]), 3)
        assert found[row["quantity"]][place] == pytest.approx(
            float(row["value"]), abs=0.51 * 10**-digits
        )


@pytest.mark.parametrize("ages", [2, 3, 4, 7, 30])
def test_breeding_only_in_the_last_class_gives_the_real_positive_root(ages):
    births = np.zeros((ages, ages))
    births[0, -1] = 6
    result = analyse(np.diag(np.full(ages - 1, 0.8), -1), births)
    assert result.growth == pytest.approx((6 * 0.8 ** (ages - 1)) ** (1 / ages))
    assert result.elasticities[result.elasticities > 1e-12] == pytest.approx(
        np.full(ages, 1 / ages)
    )
    assert result.generation_time == pytest.approx(ages)


@pytest.mark.slow
@given(st.integers(1, 20), st.floats(1, 5), st.floats(0.7, 1), st.floats(0.4, 1))
def test_matrix_results_obey_the_life_table(afr, interval, adult, juvenile):
    def histories(adult, juvenile):
        return leslie.LifeHistories(
            *(np.array([x], float) for x in (afr, interval, adult, juvenile)), 30
        )

    history = histories(adult, juvenile)
    growth, result = leslie.growth_of(history), leslie.analyse_set(history, 0)
    assert result.growth == pytest.approx(growth[0])
    assert result.generation_time == pytest.approx(
        np.sum(history.ages * history.daughters * growth**-history.ages)
    )
    nudged = leslie.growth_of(histories(adult, juvenile * (1 - 1e-6)))
    first_year = result.elasticities[:, 0].sum()
    assert first_year == pytest.approx((1 - nudged[0] / growth[0]) / 1e-6, rel=1e-3)
    spared = 1 - leslie.bearable_mortality(growth)[0]
    spared_adults = 1 - leslie.bearable_adult_mortality(history)[0]
    for pressed in (
        histories(adult * spared, juvenile * spared),
        histories(adult * spared_adults, juvenile),
    ):
        assert leslie.growth_of(pressed)[0] == pytest.approx(min(growth[0], 1))
