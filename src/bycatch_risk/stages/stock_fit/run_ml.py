"""Records the maximum-likelihood fit of a `stock_fit` case, with its diagnostics."""

import numpy as np

from bycatch_risk.models.lognormal import minimum_abundance
from bycatch_risk.models.stock_fit import diagnostics
from bycatch_risk.models.stock_fit.maximum_likelihood import (
    Optimum,
    maximise_from_several_starts,
    precision_of,
)
from bycatch_risk.models.stock_fit.model import OPTIONAL, StockModel
from bycatch_risk.results.case_files import CaseWriter

SAME_OPTIMUM = 0.01  # in NLL
LARGEST_RHO = 0.2
# What the optimiser and the linear algebra raise when a model is beyond them.
_NUMERICAL_FAILURES = (np.linalg.LinAlgError, ValueError, OverflowError)


def record_maximum_likelihood(
    model: StockModel,
    first_year: int,
    hint: dict[str, float] | None,
    thorough: bool,
    out: CaseWriter,
) -> None:
    """Record the maximum-likelihood fit, or flag that it failed.

    `hint` is a further starting point for the optimiser. If `thorough` is true, the profile of r,
    the retrospective and the hindcast are recorded too.
    """
    try:
        optima = maximise_from_several_starts(model, hint)
        precision = precision_of(model, optima[0]) if optima[0].alive else None
    except _NUMERICAL_FAILURES:
        precision = None
    if precision is None:
        out.flag("ml_failed")
        return
    best = optima[0]
    abundance, sd = best.abundance[-1], precision.abundance_sd[-1]
    out.add("ml_nll", best.nll)
    out.add("ml_parameters", model.parameter_count)
    out.add("ml_aic", 2 * best.nll + 2 * model.parameter_count)
    for name in ("K", *model.priors):
        if name in ("K", "r", *OPTIONAL) or name in model.free or best.parameters[name] != 1:
            out.add(f"ml_{name}", best.parameters[name])
    out.add("ml_K_after", best.parameters["K"] * best.parameters["K_factor"])
    out.add("ml_N", abundance)
    out.add("ml_N_sd", sd)
    out.add("ml_N_cv", sd / abundance)
    out.add("ml_nmin", float(minimum_abundance(abundance, sd / abundance)))
    years = first_year + np.arange(model.years + 1)
    out.add_series(
        "ml_trajectory", {"year": years, "N": best.abundance, "sd": precision.abundance_sd}
    )
    surveys = {"year": first_year + model.surveys.year, "abundance": model.surveys.value}
    surveys |= {"cv": model.surveys.cv, "series": model.surveys.series}
    out.add_series("residuals", surveys | {"q": best.catchability, "residual": best.residuals})

    for name in best.on_bound:
        out.flag("on_bound", parameter=name)
    for name in precision.undetermined:
        out.flag("undetermined", parameter=name)
    _record_convergence(model, optima, out)
    if thorough:
        try:
            _record_diagnostics(model, best, first_year, out)
        except _NUMERICAL_FAILURES:
            out.flag("diagnostics_failed")


def _record_convergence(model: StockModel, optima: list[Optimum], out: CaseWriter) -> None:
    from scipy.special import chdtrc

    best = optima[0]
    agreeing = sum(optimum.nll < best.nll + SAME_OPTIMUM for optimum in optima)
    out.add("starts", len(optima))
    out.add("starts_agreeing", agreeing)
    if not best.converged:
        out.flag("not_converged")
    if agreeing <= len(optima) / 2:
        out.flag("starts_disagree", count=agreeing, total=len(optima))
    freedom = max(len(best.residuals) - model.parameter_count, 1)
    probability = float(chdtrc(freedom, 2 * (best.nll - best.widening)))
    out.add("fit_p_value", probability)
    out.add("fit_scatter", 2 * (best.nll - best.widening) / freedom)
    if probability < 0.01:
        out.flag("poor_fit")


def _record_diagnostics(model: StockModel, best: Optimum, first_year: int, out: CaseWriter) -> None:
    if "r" in model.free:
        rates, nll = diagnostics.profile_r(model, best)
        out.add_series("profile", {"r": rates, "delta_nll": nll - best.nll})
    if not (peels := diagnostics.retrospective(model, best)):
        return
    years = np.arange(model.years + 1)
    paths = {
        str(first_year + p.last_year): np.where(years <= p.last_year, p.abundance, np.nan)
        for p in peels
    }
    out.add_series("retrospective", {"year": first_year + years, **paths})
    out.add("mohns_rho", rho := diagnostics.mohns_rho(best, peels))
    if abs(rho) > LARGEST_RHO:
        out.flag("retrospective", value=rho)
    if predictions := [prediction for peel in peels for prediction in peel.predictions]:
        columns = {name: [getattr(p, name) for p in predictions] for name in vars(predictions[0])}
        out.add_series("hindcast", {**columns, "year": [first_year + p.year for p in predictions]})
        out.add("hindcast_mase", diagnostics.scaled_error(predictions))
        out.add("hindcast_count", len(predictions))
        out.add("hindcast_inside", sum(p.low <= p.observed <= p.high for p in predictions))
