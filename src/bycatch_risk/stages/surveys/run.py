"""Records each stock's trend. One job serves all stocks, as each takes no time."""

from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.survey_trend import record_trend
from bycatch_risk.stages.surveys.settings import Surveys


def run(settings: Surveys, context: Context, out: CaseWriter) -> None:
    table = context.table(settings.table)
    for stock in table.stocks:
        record_trend(settings.rows_in_trend(table.of_stock(stock)), stock, out)
