"""Fits the stock model to one stock in one scenario."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.stock_fit.run import run

if __name__ == "__main__":
    perform(stage(StockFitResults, run))
