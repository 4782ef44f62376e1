"""How well trajectories meet the surveys."""

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.stock_fit.model import StockModel


def _log_misses(model: StockModel, abundance: Floats) -> Floats:
    surveys = model.surveys
    shift = log_sd(surveys.cv) ** 2 / 2 * model.mean_unbiased
    present = np.maximum(abundance[surveys.year], 1e-9 * abundance[0])
    return np.asarray((np.log(surveys.value) + shift)[:, None] - np.log(present))


def log_catchability(model: StockModel, abundance: Floats) -> Floats:
    """ln q of each survey, as (surveys, draws): zero if absolute, else its analytic optimum."""
    misses = _log_misses(model, abundance)
    precision = log_sd(model.surveys.cv) ** -2.0
    logs = np.zeros_like(misses)
    for members in model.surveys.relative_series:
        logs[members] = np.average(misses[members], axis=0, weights=precision[members])
    return logs


def survey_residuals(model: StockModel, abundance: Floats) -> Floats:
    """In SDs, as (surveys, draws). Half their sum of squares is the surveys' part of the NLL."""
    misses = _log_misses(model, abundance)
    if model.surveys.relative_series:
        misses -= log_catchability(model, abundance)
    return misses / log_sd(model.surveys.cv)[:, None]
