"""The reference values come from an independent implementation of the same model."""

import numpy as np
import pytest
from scipy import stats

from bycatch_risk.models.survey_model import Mixture
from bycatch_risk.stages.surveys.series import SurveySeries
from support import CASES, read


def survey(year, abundance, cv, kind="absolute", series=""):
    return {"year": year, "abundance": abundance, "cv": cv, "kind": kind, "series": series}


def series_of(name, folder):
    text = (CASES / "verdicts" / name / "surveys.csv").read_text()
    return SurveySeries(read(folder, "surveys", text).rows)


@pytest.mark.parametrize(
    ("name", "year", "abundance", "nmin", "trend", "p_decline", "direction"),
    [
        ("rise_then_fall", 2023, 12_391, 11_777, -0.0602, 1.000, "falling"),
        ("rise_then_fall_fit", 2023, 20_225, 18_645, -0.0266, 0.987, "falling"),
        ("fall_then_rise", 2023, 15_579, 14_863, 0.0330, 0.000, "rising"),
        ("latest_survey_outlier", 2023, 11_879, 10_376, 0.0318, 0.244, "unclear"),
        ("poor_latest_survey", 2023, 17_782, 16_333, -0.0106, 0.830, "unclear"),
        ("survey_nine_years_old", 2025, 347_344, 271_610, -0.0001, 0.498, "unclear"),
        ("three_counts", 2023, 4_811, 4_599, -0.0286, 0.774, "unclear"),
    ],
)
def test_the_reference_values(tmp_path, name, year, abundance, nmin, trend, p_decline, direction):
    series = series_of(name, tmp_path)
    smoothed = series.smoothed(year)
    assert (smoothed.best, smoothed.nmin) == pytest.approx((abundance, nmin), rel=2e-4)
    assert series.recent.rate == pytest.approx(trend, abs=1e-4)
    assert series.recent.p_decline == pytest.approx(p_decline, abs=1e-3)
    assert series.direction == direction


@pytest.mark.parametrize(("age", "nmin"), [(0, 7812), (9, 6455), (15, 5511)])
def test_a_lone_survey_is_discounted_with_age(age, nmin):
    series = SurveySeries([survey(2000, 10_000, 0.3)])
    assert series.smoothed(2000 + age).nmin == pytest.approx(nmin, abs=1)
    assert series.recent is None


def test_counts_with_no_cv_are_tested_with_students_t(tmp_path):
    whole = series_of("three_counts", tmp_path).whole
    line = stats.linregress([2021, 2022, 2023], np.log([5400, 4800, 4750]))
    assert whole.p_decline == pytest.approx(1 - line.pvalue / 2) == pytest.approx(0.86, abs=0.005)
    assert whole.high - whole.rate == pytest.approx(12.706 * line.stderr, rel=1e-4)


@pytest.mark.parametrize("kind", ["relative", "count"])
def test_a_second_series_informs_the_trend_but_not_the_level(kind):
    def smoothed(unit):
        rows = [survey(2010 + i, unit * 0.9**i, 0.05, kind, "index") for i in range(11)]
        return SurveySeries([survey(2010, 1000, 0.1), *rows]).smoothed(2020)

    assert smoothed(1e-3).best == pytest.approx(1000 * 0.9**10, rel=0.05)
    assert smoothed(1e7).nmin == pytest.approx(smoothed(1e-3).nmin)


def test_an_index_alone_gives_only_a_trend():
    series = SurveySeries([survey(2010 + i, 0.9**i, 0.05, "relative") for i in range(11)])
    assert series.smoothed(2020) is None
    assert series.recent.rate == pytest.approx(np.log(0.9), abs=0.005)
    assert series.share_of_peak == pytest.approx(0.9**10, rel=0.05)


def test_a_mixtures_quantile_inverts_its_distribution():
    mixture = Mixture(np.array([0.3, 0.7]), np.array([[0.0], [4.0]]), np.array([[1.0], [0.5]]))
    (value,) = mixture.quantile(0.2)
    assert 0.3 * stats.norm.cdf(value) + 0.7 * stats.norm.cdf(value, 4, 0.5) == pytest.approx(0.2)
