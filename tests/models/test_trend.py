import numpy as np
import pytest

from assessments import trends_of_two_stocks
from bycatch_risk.models.trend import fit_trend
from support import CASES, compute, warnings_of, write_config


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("falling_surveys", (-0.03830, 0.01641, 0.990)),
        ("scattered_surveys", (-0.01207, 0.01166, 0.850)),
    ],
)
def test_the_trend_matches_the_references(tmp_path, name, expected):
    config = {"surveys": {"table": str(CASES / "verdicts" / name / "surveys.csv")}}
    results = compute(write_config(tmp_path, config))
    found = [
        results.value("surveys", quantity) for quantity in ("trend", "trend_se", "p_declining")
    ]
    assert found[:2] == pytest.approx(expected[:2], abs=5e-6)
    assert found[2] == pytest.approx(expected[2], abs=5e-4)


def test_series_share_a_slope_but_not_a_level(rng):
    years, series = rng.integers(1990, 2025, 12).astype(float), np.arange(12) % 3
    spreads = rng.uniform(0.1, 0.4, 12)
    logs = series * 3 - 0.02 * years + rng.normal(0, 2 * spreads)
    design = np.column_stack([years, *(series == label for label in range(3))]) / spreads[:, None]
    (slope, *_), (squares,), *_ = np.linalg.lstsq(design, logs / spreads)
    variance = np.linalg.inv(design.T @ design)[0, 0] * squares / 8
    trend = fit_trend(years, logs, spreads, series)
    assert squares > 8 and (trend.slope, trend.se) == pytest.approx((slope, variance**0.5))


def test_each_stock_has_its_own_trend_from_the_chosen_year_and_one_survey_none(tmp_path):
    results = compute(trends_of_two_stocks(tmp_path))
    assert results.value("surveys", "trend", "a") == pytest.approx(np.log(0.5) / 10)
    assert {row.subject for row in results.estimates if "trend" in row.quantity} == {"a"}
    assert warnings_of(results, "a", "surveys") == {"surveys_decline"}
