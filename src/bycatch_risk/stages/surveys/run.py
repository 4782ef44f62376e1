"""Records each stock's trends. One job serves all stocks, as each takes no time."""

from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.surveys.series import SurveySeries
from bycatch_risk.stages.surveys.settings import Surveys


def run(settings: Surveys, context: Context, out: CaseWriter) -> None:
    """Record each stock's trends, and warn if surveys that are pooled show a clear trend."""
    table = context.table(settings.table)
    for stock in table.stocks:
        _record_trends(SurveySeries(settings.rows_in_trend(table.of_stock(stock).rows)), stock, out)
        pooled = SurveySeries(settings.rows_in_estimate(table.of_stock(stock).rows))
        if pooled.years[1:] and pooled.direction != "unclear":
            out.flag(
                f"pooled_{pooled.direction}", first_year=pooled.years[0], last_year=pooled.years[-1]
            )


def _record_trends(series: SurveySeries, stock: str, out: CaseWriter) -> None:
    if line := series.line:
        out.add("trend", line.slope, stock)
        out.add("trend_se", line.se, stock)
        out.add("p_declining", line.chance_under(), stock)
    if recent := series.recent:
        out.add("recent_trend", recent.rate, stock)
        out.add("recent_trend_p025", recent.low, stock)
        out.add("recent_trend_p975", recent.high, stock)
        out.add("p_recent_decline", recent.p_decline, stock)
