"""The likelihood of the surveys, given the trajectories. Arrays are (surveys, draws)."""

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.stock_fit.dynamics import Trajectories
from bycatch_risk.models.stock_fit.model import ABSOLUTE, StockModel


def survey_spreads(model: StockModel, run: Trajectories) -> Floats:
    """Return the SD of each survey's logarithm. With no extra CV, one column serves all draws."""
    extra = run.parameters.get("extra_survey_cv", 0.0)
    return log_sd(np.hypot(model.surveys.cv[:, None], extra))


def _log_misses(model: StockModel, run: Trajectories) -> Floats:
    surveys, abundance = model.surveys, run.abundance
    shift = survey_spreads(model, run) ** 2 / 2 * model.mean_unbiased
    present = np.maximum(abundance[surveys.year], 1e-9 * abundance[0])
    return np.asarray(np.log(surveys.value)[:, None] + shift - np.log(present))


def log_catchability(model: StockModel, run: Trajectories) -> Floats:
    """Return each survey's ln q: zero if it is absolute, and otherwise the analytic optimum."""
    misses = _log_misses(model, run)
    precision = np.broadcast_to(survey_spreads(model, run) ** -2.0, misses.shape)
    logs = np.zeros_like(misses)
    for members in model.surveys.relative_series:
        logs[members] = np.average(misses[members], axis=0, weights=precision[members])
    return logs


def survey_residuals(model: StockModel, run: Trajectories) -> Floats:
    """Return the surveys' residuals on the log scale, in standard deviations.

    Half their sum of squares, plus `widening`, is the surveys' negative log-likelihood.
    """
    misses = _log_misses(model, run)
    if model.surveys.relative_series:
        misses -= log_catchability(model, run)
    spreads = survey_spreads(model, run)
    if model.multiplier_cv:
        misses = _less_shared_error(model, misses, spreads)
    return misses / spreads


def _absolute_precision(model: StockModel, spreads: Floats) -> Floats:
    return np.asarray((model.surveys.series == ABSOLUTE)[:, None] * spreads**-2.0)


def _less_shared_error(model: StockModel, misses: Floats, spreads: Floats) -> Floats:
    """Shrink the absolute surveys' mean residual, which integrates out their shared error.

    With weights w and a shared variance v, the sum of squares falls by v(Σ w·miss)² / (1 + vΣw).
    """
    variance, weights = float(log_sd(model.multiplier_cv)) ** 2, _absolute_precision(model, spreads)
    is_absolute, total = weights > 0, weights.sum(axis=0)
    misses = misses + is_absolute * variance / 2 * model.mean_unbiased
    mean = (weights * misses).sum(axis=0) / np.maximum(total, 1e-300)
    return np.asarray(misses - is_absolute * mean * (1 - (1 + variance * total) ** -0.5))


def widening(model: StockModel, run: Trajectories) -> Floats:
    """Return the sum of the likelihood's ln(SD) terms in each draw.

    The terms are measured from the stated CVs, so they are zero with no extra CV. That keeps the
    AIC comparable between models with and without an extra CV.
    """
    ratios = survey_spreads(model, run) / log_sd(model.surveys.cv)[:, None]
    logs = np.log(ratios).sum(axis=0)
    if model.multiplier_cv:
        variance = float(log_sd(model.multiplier_cv)) ** 2
        spreads = survey_spreads(model, run), log_sd(model.surveys.cv)[:, None]
        widened, stated = (_absolute_precision(model, each).sum(axis=0) for each in spreads)
        logs += np.log((1 + variance * widened) / (1 + variance * stated)) / 2
    return np.asarray(np.maximum(logs, 0))
