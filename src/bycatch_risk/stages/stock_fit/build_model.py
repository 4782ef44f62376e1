"""Builds the stock model that a `stock_fit` case describes."""

from dataclasses import replace
from typing import Any

import numpy as np

from bycatch_risk.inputs.problems import NAMES_APART, spans
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.distributions import Distribution, Empirical, Uniform
from bycatch_risk.models.stock_fit.model import ABSOLUTE, StockModel, SurveyData
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.stock_fit.settings import StockFit
from bycatch_risk.stages.stock_fit.unknown_years import unknown_years
from bycatch_risk.stages.surveys.results import COUNT_CV, SurveySeries

_FEWEST_POSITIVE_RATES = 20


class NoGrowthError(Exception):
    """The draws that should be the prior on r hold almost no positive rate."""


def _surveys(rows: list[Row], first_year: int) -> SurveyData:
    indices = list(dict.fromkeys(row["series"] for row in rows if row["kind"] == "relative"))
    series = [
        indices.index(row["series"]) if row["kind"] == "relative" else ABSOLUTE for row in rows
    ]
    year, value, cv = (np.array([row[key] for row in rows]) for key in ("year", "abundance", "cv"))
    return SurveyData(year - first_year, value, np.where(cv > 0, cv, COUNT_CV), np.array(series))


def _rate_prior(quantity: Uncertain, context: Context, out: CaseWriter) -> Distribution:
    prior = context.distribution(quantity)
    if not isinstance(prior, Empirical):
        return prior
    positive = prior.values[prior.values > 0]
    if len(positive) < min(_FEWEST_POSITIVE_RATES, len(prior.values)):
        raise NoGrowthError
    if (dropped := 1 - len(positive) / len(prior.values)) > 0.01:
        out.flag("negative_rates_dropped", share=dropped)
    return Empirical(positive)


def _size_prior(quantity: Uncertain | None, context: Context) -> Distribution | None:
    prior = context.distribution(quantity) if quantity else None
    if isinstance(prior, Uniform) and prior.low == 0:  # sizes are handled on the log scale
        return Uniform(prior.high * 1e-12, prior.high)
    return prior


def build_model(
    settings: StockFit, context: Context, out: CaseWriter
) -> tuple[StockModel, int, slice]:
    """Return the model, its first year, and the slice of recent years whose deaths are passed on.

    Raise NoGrowthError if a prior on r comes from draws that have almost no positive rate.
    """
    assert settings.surveys and settings.final_year is not None
    table = context.table(settings.mortality)
    rows = settings.deaths_in_use(table)
    if minima := settings.minimum_sources:
        out.flag("minimum_deaths", sources=NAMES_APART.join(minima))
    if unknown := [year for year in unknown_years(table.rows) if year < settings.final_year]:
        out.flag("unknown_years", years=spans(unknown, "–"))
    first, later = rows[0]["year"], settings.final_year - rows[-1]["year"] - 1
    priors = settings.priors
    model = StockModel(
        mortality=np.array([row["mortality"] for row in rows] + [settings.later_mortality] * later),
        mortality_cv=np.array(
            [row["cv"] if settings.mortality_error else 0.0 for row in rows] + [0.0] * later
        ),
        surveys=_surveys(settings.surveys_in_use(context.table(settings.surveys)), first),
        multiplier_cv=SurveySeries(context.table(settings.surveys).rows).multiplier_cv,
        mnpl=settings.mnpl,
        mean_unbiased=settings.survey_error == "mean_unbiased",
        process_sd=settings.process_sd,
        r=_rate_prior(priors.r, context, out),
        capacity=_size_prior(priors.K, context),
        abundance=_size_prior(priors.abundance, context),
        abundance_year=priors.abundance.year - first if priors.abundance else 0,
    )
    stated = {
        name: getattr(priors, name)
        for name in ("start_depletion", "unexplained_loss", "extra_survey_cv")
    }
    extras: dict[str, Any] = {name: context.distribution(q) for name, q in stated.items() if q}
    model = replace(model, centred_deaths=settings.mortality_error == "centred", **extras)
    if bias := settings.bias:
        years = slice(max(bias.years[0] - first, 0), bias.years[1] - first + 1)
        model = replace(model, bias=context.distribution(bias.factor), bias_years=years)
    if growth := settings.r_change:
        after = _rate_prior(growth.r, context, out) if growth.r else model.r
        model = replace(model, r_after=after, r_change_year=growth.year - first)
    if change := settings.K_change:
        factor = context.distribution(change.factor)
        model = replace(model, capacity_factor=factor, capacity_change_year=change.year - first)
    return model, first, slice(max(len(rows) - settings.recent_years, 0), len(rows))
