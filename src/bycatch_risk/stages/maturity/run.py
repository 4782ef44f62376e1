"""Fits the ogive of one case, and bootstraps its age at first reproduction."""

import numpy as np

from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.maturity import bootstrap_ogives, fit_ogives, logistic, misfit_p_value
from bycatch_risk.results.case_files import DRAWS, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.maturity.settings import Maturity

SMALL_SAMPLE = 30
_MISFIT_LEVEL = 0.01
# With plain ML the resamples that have no fit are the steep ones, so losing many biases the rest.
_MOST_LOST = {"ml": 0.05, "firth": 0.5, "least_squares": 0.5}


def run(settings: Maturity, context: Context, out: CaseWriter) -> None:
    """Fit the maturity ogive, and record the bootstrap distribution of the AFR.

    No AFR is recorded if the data, or too many of the resamples, cannot be fitted.
    """
    table = context.table(settings.table)
    counts = [np.array(table.column(name), float) for name in ("age", "immature", "mature")]
    ages, immature, mature = counts
    animals = int(immature.sum() + mature.sum())
    fit = fit_ogives(ages, immature, mature, settings.method)
    out.add("animals", animals)
    out.add("age50", fit.age50[0])
    out.add("intercept", fit.intercept[0])
    out.add("slope", fit.slope[0])
    for method in ("ml", "firth", "least_squares"):
        out.add(f"age50_{method}", fit_ogives(ages, immature, mature, method).age50[0])
    if animals < SMALL_SAMPLE:
        out.flag("small_sample", animals=animals)
    if fit.separated[0]:
        out.flag("separated")

    within_age = settings.resample == "within_age"
    resampled = bootstrap_ogives(
        context.rng, ages, immature, mature, settings.method, within_age, settings.replicates
    )
    fitted = np.isfinite(resampled.slope)
    out.add("share_separated", monte_carlo.probability(resampled.separated))
    out.add("share_no_fit", monte_carlo.probability(~fitted))
    lost = 1 - float(fitted.mean())
    if lost > _MOST_LOST[settings.method] or np.isnan(fit.age50[0]):
        out.flag("no_afr", share=lost)
        return
    if lost > 0.01:
        out.flag("resamples_lost", share=lost)
    afr = resampled.age50[fitted] + settings.gestation_years
    out.add("afr", monte_carlo.mean(afr))
    out.add("afr_sd", monte_carlo.sd(afr))
    out.add_quantiles("afr", afr)
    out.add_series(DRAWS, {"afr": afr})

    if misfit_p_value(context.rng, ages, immature, mature) <= _MISFIT_LEVEL:
        _flag_misfit(ages, immature + mature, mature, float(fit.age50[0]), out)

    grid = np.linspace(0, ages.max() * 1.05, 150)
    intercepts, slopes = resampled.intercept[fitted][:4000], resampled.slope[fitted][:4000]
    low, high = np.quantile(logistic(intercepts + slopes * grid[:, None]), [0.025, 0.975], axis=1)
    curve = logistic(fit.intercept + fit.slope * grid)
    out.add_series("ogive", {"age": grid, "fit": curve, "low": low, "high": high})


def _flag_misfit(
    ages: Floats, totals: Floats, mature: Floats, age50: float, out: CaseWriter
) -> None:
    # The age that best parts the immature from the mature, which needs no curve.
    parting = ages[np.argmax(np.cumsum((2 * mature - totals)[::-1])[::-1])]
    oldest = np.cumsum(totals) > 0.75 * totals.sum()
    share = float(mature[oldest].sum() / totals[oldest].sum())
    out.flag("ogive_misfit", fitted=age50, observed=float(parting), share=share)
