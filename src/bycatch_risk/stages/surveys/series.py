"""What one stock's surveys show with no population model: trends and a smoothed abundance."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from bycatch_risk.inputs.tables.kinds.survey_arithmetic import SHARED_CV, product_cv
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import NMIN_LEVEL, NMIN_Z, log_sd
from bycatch_risk.models.survey_model import Mixture, SurveyModel
from bycatch_risk.models.trend import Trend, fit_trend
from bycatch_risk.verdicts.thresholds import CLEAR, LIKELY

COUNT_CV = 0.01  # for a count with no CV, whose error must come from the scatter
RECENT_YEARS = 10
_FEWEST_YEARS_TO_TEST = 3  # of surveys, for their recent trend to refute a population model

Direction = Literal["falling", "rising", "unclear"]


@dataclass(frozen=True)
class YearlyChange:
    """The mean yearly change in ln N over some years, with its 95% interval."""

    first_year: int
    last_year: int
    rate: float
    low: float
    high: float
    probability_under: Callable[[float], float]

    @property
    def p_decline(self) -> float:
        return self.probability_under(0)

    @property
    def direction(self) -> Direction:
        """The direction if its probability is at least 95%, and otherwise "unclear"."""
        if self.p_decline >= CLEAR:
            return "falling"
        return "rising" if self.p_decline <= 1 - CLEAR else "unclear"

    @property
    def total_fall(self) -> float:
        """The share of the stock that was lost over these years."""
        return -math.expm1(self.rate * (self.last_year - self.first_year))


@dataclass(frozen=True)
class Abundance:
    """A median, with the CV of the lognormal distribution that has the same Nmin."""

    best: float
    cv: float

    @property
    def nmin(self) -> float:
        """The minimum population estimate: the 20th percentile of the lognormal distribution."""
        return self.best / math.exp(NMIN_Z * float(log_sd(self.cv)))


def _columns(rows: list[Row]) -> list[Floats]:
    return [np.array([row[key] for row in rows], float) for key in ("year", "abundance", "cv")]


def _cv_of(log_spread: float) -> float:
    return math.sqrt(math.expm1(min(log_spread**2, 100)))


class SurveySeries:
    """One stock's surveys, with their trends and a smoothed abundance.

    `rows` must be in order of year. `zeros` are the surveys of zero, which a model on the log scale
    cannot use. Absolute estimates set the level of N, unless `level` is "count".
    """

    def __init__(self, rows: list[Row], zeros: Sequence[Row] = (), level: str = "absolute") -> None:
        self.rows, self._zeros, self._level = rows, zeros, level
        self.years: list[int] = sorted({row["year"] for row in rows})

    @cached_property
    def line(self) -> Trend | None:
        """The log-linear trend. Absolute surveys share an intercept, and each index has its own."""
        rows = self.rows
        if not rows or (len(rows) < 3 and not all(row["cv"] for row in rows)):
            return None
        names = [row["series"] + "." if row["kind"] == "relative" else "" for row in rows]
        years, values, cvs = _columns(rows)
        spreads = log_sd(np.where(cvs > 0, cvs, COUNT_CV))
        series = np.unique(names, return_inverse=True)[1]
        return fit_trend(years, np.log(values), spreads, series, has_errors=bool(cvs.any()))

    @cached_property
    def reference_rows(self) -> list[Row]:
        """The surveys that set the level of the smoothed series: absolute, or the first index."""
        counted = absolute(self.rows)
        preferred = [row for row in counted if row["kind"] == self._level]
        first_index = [row for row in self.rows if row["series"] == self.rows[0]["series"]]
        return preferred or counted or first_index

    @cached_property
    def _model(self) -> SurveyModel:
        def name(row: Row) -> tuple[str, str]:
            return row["kind"], row["series"] if row["kind"] == "relative" else ""

        names = list(dict.fromkeys(map(name, [self.reference_rows[0], *self.rows])))
        years, values, cvs = _columns(self.rows)
        series = np.array([names.index(name(row)) for row in self.rows])
        return SurveyModel(years, values, cvs, series)

    def log_abundance(self, years: Floats) -> Mixture:
        """Return the distribution of the smoothed ln N in each of these years."""
        return self._model.log_abundance(years)

    def smoothed(self, year: int) -> Abundance | None:
        """Return the abundance in this year, or None if no survey counts animals."""
        if not absolute(self.rows):
            return None
        logs = self.log_abundance(np.array([year], float))
        median, low = logs.quantile(0.5).item(), logs.quantile(NMIN_LEVEL).item()
        return self._with_multiplier(math.exp(median), _cv_of((median - low) / NMIN_Z))

    @cached_property
    def latest(self) -> Abundance | None:
        """The mean of the last year's absolute surveys, weighted by their precision."""
        if not (counted := absolute(self.rows)):
            return None
        _, values, cvs = _columns([row for row in counted if row["year"] == counted[-1]["year"]])
        weights = log_sd(np.where(cvs > 0, cvs, COUNT_CV)) ** -2.0
        best = math.exp(np.average(np.log(values), weights=weights))
        return self._with_multiplier(best, _cv_of(weights.sum() ** -0.5))

    @property
    def multiplier_cv(self) -> float:
        """The error that all the estimates share, which no number of surveys can reduce."""
        return float(max((row.get(SHARED_CV, 0.0) for row in self.rows), default=0.0))

    def _with_multiplier(self, best: float, cv: float) -> Abundance:
        return Abundance(best, product_cv(cv, self.multiplier_cv))

    @cached_property
    def whole(self) -> YearlyChange | None:
        """The log-linear trend over all the surveys, or None if there are too few."""
        if not (line := self.line):
            return None
        span = self.years[0], self.years[-1]
        return YearlyChange(*span, line.slope, *line.interval, line.chance_under)

    @cached_property
    def recent(self) -> YearlyChange | None:
        """The smoothed change over the ten years up to the last survey, or over all if fewer."""
        if not self.line:
            return None
        first, last = max(self.years[0], self.years[-1] - RECENT_YEARS), self.years[-1]
        change, years = self._model.change(first, last), last - first
        return YearlyChange(
            first,
            last,
            change.mean.item() / years,
            change.quantile(0.025).item() / years,
            change.quantile(0.975).item() / years,
            lambda rate: change.probability_under(rate * years).item(),
        )

    @property
    def testable_recent(self) -> YearlyChange | None:
        """The recent trend, if enough years were surveyed for it to refute a population model."""
        return self.recent if len(self.years) >= _FEWEST_YEARS_TO_TEST else None

    @cached_property
    def year_of_telling_zero(self) -> int | None:
        """The year of the last zero, if leaving out the zeros may hide a decline.

        That is so if a zero is the latest survey, or if the decline is clear once each zero is
        taken as half an animal. For an index under one, it is taken as half of the lowest value.
        """
        if not (self._zeros and self.rows):
            return None
        last = max(int(zero["year"]) for zero in self._zeros)
        half = min(1, *(row["abundance"] for row in self.rows)) / 2
        filled = [zero | {"abundance": half, "cv": self.rows[-1]["cv"]} for zero in self._zeros]
        with_zeros = SurveySeries(sorted(self.rows + filled, key=lambda row: row["year"]))
        return last if last >= self.years[-1] or with_zeros.direction == "falling" else None

    @cached_property
    def direction(self) -> Direction:
        """The direction of the trend. A rise is "unclear" if an omitted zero may hide a decline."""
        shown = self._direction_of_trends()
        return "unclear" if shown == "rising" and self.year_of_telling_zero else shown

    def _direction_of_trends(self) -> Direction:
        """Return the direction of the recent trend if clear, and otherwise of the whole series.

        A rise over the whole series is "unclear" if a recent decline is probable.
        """
        whole, recent = self.whole, self.recent
        if not (whole and recent):
            return "unclear"
        if recent.direction != "unclear":
            return recent.direction
        if whole.direction == "rising" and recent.p_decline >= LIKELY:
            return "unclear"
        return whole.direction

    @property
    def leading(self) -> YearlyChange | None:
        """The trend that best describes the present: the whole series, unless it has turned."""
        whole, recent = self.whole, self.recent
        if not (whole and recent) or recent.direction != self.direction:
            return whole
        has_turned = not recent.low <= whole.rate <= recent.high
        return recent if has_turned or whole.direction != self.direction else whole

    @cached_property
    def share_of_peak(self) -> float | None:
        """The last smoothed abundance as a share of the highest, if it is clearly lower."""
        if not self.line:
            return None
        peak = self.years[int(np.argmax(self.log_abundance(np.array(self.years, float)).mean))]
        change = self._model.change(peak, self.years[-1])
        is_clear = change.probability_under(0).item() >= CLEAR
        return math.exp(change.quantile(0.5).item()) if is_clear else None
