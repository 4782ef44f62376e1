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


def states_abundance(fit: StockFitResults) -> bool:
    """Return whether the report may give the fit's abundance, which needs an accepted posterior."""
    return fit.has_posterior and not fit.rejection


def is_withheld(fit: StockFitResults) -> bool:
    """Return whether the fit's depletion is withheld, because it is rejected or undetermined."""
    return bool(fit.rejection) or UNDETERMINED in fit.verdicts.values()


def share_of_first_size(fit: StockFitResults) -> float | None:
    """Return today's abundance over the first year's, if a change in K makes N/K misleading."""
    if not (fit.settings.K_change and states_abundance(fit)):
        return None
    path = fit.trajectory["p50"]
    return float(path[-1] / path[0])
