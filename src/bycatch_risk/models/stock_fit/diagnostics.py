"""The checks that reviewers expect of a stock fit."""

import math
from dataclasses import dataclass, replace

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.stock_fit.maximum_likelihood import Optimum, maximise, precision_of
from bycatch_risk.models.stock_fit.model import ABSOLUTE, SIZE, StockModel

_MOST_PEELS = 5
_FEWEST_SURVEY_YEARS = 3


@dataclass(frozen=True)
class Prediction:
    """A held-out survey, against the fit to the surveys before it."""

    year: int
    observed: float
    predicted: float
    low: float
    high: float
    previous: float  # the naive prediction: the last survey of the same series


@dataclass(frozen=True)
class Peel:
    last_year: int
    abundance: Floats
    predictions: list[Prediction]


def profile_r(model: StockModel, best: Optimum, points: int = 13) -> tuple[Floats, Floats]:
    """Return values of r across its prior, and the lowest negative log-likelihood at each.

    The negative log-likelihood is NaN where the fitted stock does not survive.
    """
    estimate = best.parameters["r"]
    rates = np.unique(
        np.append(np.linspace(model.r.at(0.001), model.r.at(0.999), points), estimate)
    )
    nll = np.full(len(rates), np.nan)
    # Walking outward from the estimate gives each fit a near start.
    for side in (np.flatnonzero(rates >= estimate), np.flatnonzero(rates < estimate)[::-1]):
        previous = best
        for index in side:
            previous = maximise(
                model.with_fixed_r(rates[index]), previous.parameters, previous.latent
            )
            nll[index] = previous.nll if previous.alive else np.nan
    return rates, nll


def retrospective(model: StockModel, best: Optimum) -> list[Peel]:
    """Refit the model with the last survey years removed one by one, keeping all the mortality."""
    years = np.unique(model.surveys.year)
    peels = []
    for removed in range(1, min(_MOST_PEELS, len(years) - _FEWEST_SURVEY_YEARS) + 1):
        last = int(years[-removed - 1])
        peeled = replace(model, surveys=model.surveys.only(model.surveys.year <= last))
        if not (model.capacity or model.abundance or ABSOLUTE in peeled.surveys.series):
            break
        start = best.parameters | {SIZE: float(best.abundance[peeled.anchor_year])}
        fit = maximise(peeled, start, best.latent)
        peels.append(Peel(last, fit.abundance, _predict(model, peeled, fit, int(years[-removed]))))
    return peels


def _predict(model: StockModel, peeled: StockModel, fit: Optimum, year: int) -> list[Prediction]:
    abundance = float(fit.abundance[year])
    if abundance <= 0:
        return []
    fit_spread = float(log_sd(precision_of(peeled, fit).abundance_sd[year] / abundance))
    held_out = model.surveys.only(model.surveys.year == year)
    predictions = []
    for observed, cv, series in zip(held_out.value, held_out.cv, held_out.series, strict=True):
        if not len(earlier := np.flatnonzero(peeled.surveys.series == series)):
            continue
        latest = earlier[np.argmax(peeled.surveys.year[earlier])]
        spread = float(log_sd(math.hypot(cv, fit.parameters.get("extra_survey_cv", 0))))
        median = (
            abundance * fit.catchability[latest] * math.exp(-(spread**2) / 2 * model.mean_unbiased)
        )
        reach = math.exp(1.96 * math.hypot(spread, fit_spread))
        previous = peeled.surveys.value[latest]
        predictions.append(
            Prediction(year, observed, median, median / reach, median * reach, previous)
        )
    return predictions


def mohns_rho(best: Optimum, peels: list[Peel]) -> float:
    """Return the peels' mean relative difference from the full fit, in their last survey years."""
    return float(
        np.mean([p.abundance[p.last_year] / best.abundance[p.last_year] - 1 for p in peels])
    )


def scaled_error(predictions: list[Prediction]) -> float:
    """Return the mean absolute scaled error (MASE) of the predictions, on the log scale.

    A value under 1 means that the model predicts a survey better than the previous survey does.
    """
    model = sum(abs(math.log(p.observed / p.predicted)) for p in predictions)
    naive = sum(abs(math.log(p.observed / p.previous)) for p in predictions)
    return model / naive if naive else math.nan


def pareto_shape(weights: Floats) -> float:
    """Return the Pareto shape k of the weights' tail, estimated as in Zhang and Stephens (2009).

    Above 0.7 a few draws may carry the estimate, and its error is then understated.
    """
    count = int(min(len(weights) / 5, 3 * math.sqrt(len(weights))))
    largest = np.sort(weights)[-count - 1 :]
    excess = largest[1:] - largest[0]
    if count < 10 or excess[count // 4] < 1e-200:  # its inverse is taken below
        return math.nan
    points = 30 + int(math.sqrt(count))
    grid = 1 - np.sqrt(points / (np.arange(points) + 0.5))
    thetas = 1 / excess[-1] + grid / (3 * excess[count // 4])
    shapes = np.log1p(-thetas[:, None] * excess).mean(axis=1)
    fits = count * (np.log(-thetas / shapes) - shapes - 1)
    theta = np.average(thetas, weights=np.exp(fits - fits.max()))
    return float(np.log1p(-theta * excess).mean())
