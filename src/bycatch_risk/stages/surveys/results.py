"""The typed view of the surveys' trends."""

import numpy as np

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.trend import Trend, fit_trend
from bycatch_risk.results.fields import Fields, number, present
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.surveys.settings import Surveys

COUNT_CV = 0.01  # for a count with none, whose error must come from the scatter


class StockTrend(Fields):
    """The straight line through one stock's logged surveys."""

    slope = number("trend")
    slope_se = number("trend_se")
    p_declining = number()
    is_fitted = present(slope)


class SurveysResults(CaseResults[Surveys]):
    """One case serves all stocks."""

    stage = "surveys"
    settings_model = Surveys
    groups = (StockTrend,)

    @property
    def stocks(self) -> list[str]:
        return self.table(self.settings.table).stocks

    def _name_in_table(self, stock: str) -> str:
        """A lone stock may go unnamed in one table or another."""
        stocks = self.stocks
        return stocks[0] if len(stocks) == 1 else stock

    def surveys_of(self, stock: str) -> list[Row]:
        table, name = self.table(self.settings.table), self._name_in_table(stock)
        return table.of_stock(name).rows if name in table.stocks else []

    def trend(self, stock: str) -> StockTrend | None:
        """Return None where the stock has too few surveys."""
        trend = StockTrend(self._files, self._name_in_table(stock))
        return trend if trend.is_fitted else None


def trend_of(rows: list[Row]) -> Trend | None:
    """Absolute surveys share one level, and each relative series has its own."""
    if not rows or (len(rows) < 3 and not all(row["cv"] for row in rows)):
        return None
    names = [row["series"] + "." if row["kind"] == "relative" else "" for row in rows]
    years, values, cvs = (
        np.array([row[key] for row in rows], float) for key in ("year", "abundance", "cv")
    )
    return fit_trend(
        years,
        np.log(values),
        log_sd(np.where(cvs > 0, cvs, COUNT_CV)),
        np.unique(names, return_inverse=True)[1],
    )
