"""Records each stock's trend. One job serves all stocks, as each takes no time."""

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.surveys.results import trend_of
from bycatch_risk.stages.surveys.settings import Surveys


def run(settings: Surveys, context: Context, out: CaseWriter) -> None:
    table = context.table(settings.table)
    for stock in table.stocks:
        _record_trend(settings.rows_in_trend(table.of_stock(stock)), stock, out)


def _record_trend(rows: list[Row], stock: str, out: CaseWriter) -> None:
    if trend := trend_of(rows):
        out.add("trend", trend.slope, stock)
        out.add("trend_se", trend.se, stock)
        out.add("p_declining", trend.chance_under(), stock)
