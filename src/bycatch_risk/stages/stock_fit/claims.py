"""What the report may claim of a stock fit."""

from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.stock_fit.results import StockFitResults

# Flags of the maximum-likelihood fit that only a statistician can weigh.
TECHNICAL_FLAGS = {
    "ml_failed",
    "not_converged",
    "starts_disagree",
    "diagnostics_failed",
    "on_bound",
}
ML_FLAGS = {*TECHNICAL_FLAGS, "undetermined"}  # the limits come from the Bayesian fit


def mnpl_verdict(fit: StockFitResults) -> str:
    """A fit that the surveys reject supports no verdict, not even an alarming one."""
    return UNDETERMINED if fit.rejection else fit.verdicts["mnpl"]


def states_abundance(fit: StockFitResults) -> bool:
    return fit.has_posterior and not fit.rejection


def is_withheld(fit: StockFitResults) -> bool:
    return bool(fit.rejection) or UNDETERMINED in fit.verdicts.values()
