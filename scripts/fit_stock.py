"""Fits the stock model to one stock in one scenario."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.stock_fit.run import run
from bycatch_risk.stages.stock_fit.settings import StockFit

if __name__ == "__main__":
    perform(stage(StockFit, run))
