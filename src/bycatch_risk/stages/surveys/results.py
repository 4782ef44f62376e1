"""The typed view of the surveys' trends and smoothed abundance."""

from functools import cached_property

from bycatch_risk.inputs.tables.kinds.surveys import zero_counts
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.results.fields import Fields, number, optional
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.surveys.series import COUNT_CV, SurveySeries, YearlyChange
from bycatch_risk.stages.surveys.settings import Surveys

__all__ = ["COUNT_CV", "SurveySeries", "SurveysResults", "YearlyChange"]


class StockSurveys(Fields):
    """The stored figures of one stock."""

    slope = number("trend")
    slope_se = number("trend_se")
    p_declining = number()
    recent_trend = number()
    recent_low = number("recent_trend_p025")
    recent_high = number("recent_trend_p975")
    p_recent_decline = number()

    # These depend on the year of the assessment, so they are added when all cases are done.
    smoothed_abundance = optional(number())
    smoothed_nmin = optional(number())
    smoothed_year = optional(number())


class SurveysResults(CaseResults[Surveys]):
    """The trends and smoothed abundance of every stock, which one case holds."""

    stage = "surveys"
    settings_model = Surveys
    groups = (StockSurveys,)
    other_flags = ("pooled_falling", "pooled_rising")

    @property
    def stocks(self) -> list[str]:
        return list(self._series)

    @cached_property
    def _series(self) -> dict[str, SurveySeries]:
        table = self.table(self.settings.table)
        zeros, comparable = zero_counts(table), self.settings.rows_in_trend
        return {
            stock: SurveySeries(
                comparable(table.of_stock(stock).rows), comparable(zeros.get(stock, []))
            )
            for stock in table.stocks
        }

    def name_in_table(self, stock: str) -> str:
        """Return a stock's name in the survey table. A lone stock there matches any name."""
        return next(iter(self._series)) if len(self._series) == 1 else stock

    def surveys_of(self, stock: str) -> list[Row]:
        """Return all of a stock's survey rows, including those before `trend_from`."""
        table, name = self.table(self.settings.table), self.name_in_table(stock)
        return table.of_stock(name).rows if name in self._series else []

    def series(self, stock: str) -> SurveySeries:
        """Return the surveys that are comparable, which `trend_from` may limit."""
        return self._series.get(self.name_in_table(stock)) or SurveySeries([])

    def of_stock(self, stock: str) -> StockSurveys:
        """Return the stored trends and smoothed abundance of one stock."""
        return StockSurveys(self._files, self.name_in_table(stock))
