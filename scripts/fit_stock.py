"""Fits the stock model to one stock in one scenario."""

from bycatch_risk.inputs.sections.stock_fit import StockFit
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.stock_fit import run

if __name__ == "__main__":
    perform(stage(StockFit, run))
