"""Predicts the deaths in the fleet's unobserved effort.

For cells with unobserved effort e over n trips, and rows a of the design matrix,

    m = e exp(a·(β, û)),    g = Σ m a,    variance = g'Vg + Σ (m + m² / (θ n))

where V is the covariance of (β, û). A random level that was not observed has the factor
exp(σ² / 2), and adds σ² to V.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import logsumexp, stdtrit

from bycatch_risk.models.arrays import Floats, Ints
from bycatch_risk.models.count_model.fit import Fit
from bycatch_risk.models.count_model.likelihood import Mode, find_mode

ALL_LEVELS = -1  # of a factor that the fleet table lacks, so that a cell mixes its levels
_NODES, _FREEDOM = 24, 4  # of the importance sample of σ
_WIDEST_PROPOSAL, _HIGHEST_SD = 0.7, 3.0


@dataclass(frozen=True)
class Fleet:
    """The unobserved part of each cell. A level past the sample's last one was never observed."""

    effort: Floats
    trips: Floats
    design: Floats
    levels: Ints


class Prediction(NamedTuple):
    """The deaths in the unobserved effort, with an entry for each weighted sum of the cells."""

    means: Floats
    parameter_variances: Floats
    variances: Floats  # including the random variation of the unobserved trips themselves


def _fleet_design(fit: Fit, fleet: Fleet) -> sparse.csr_array:
    """Return the matrix that picks the intercepts of each cell's observed levels."""
    cells, factors = np.nonzero((fleet.levels >= 0) & (fleet.levels < fit.sample.sizes))
    places = fleet.levels[cells, factors] + fit.sample.starts[factors]
    shape = len(fleet.effort), int(fit.sample.sizes.sum())
    return sparse.csr_array((np.ones(len(cells)), (cells, places)), shape=shape)


def _is_unknown(fit: Fit, fleet: Fleet) -> Floats:
    return np.asarray((fleet.levels == ALL_LEVELS) | (fleet.levels >= fit.sample.sizes), float)


def _cell_means(fit: Fit, fleet: Fleet, beta: Floats, sds: Floats, standardised: Floats) -> Floats:
    intercepts = _fleet_design(fit, fleet) @ (sds[fit.sample.factor_of_level] * standardised)
    predictor = fleet.design @ beta + intercepts + _is_unknown(fit, fleet) @ sds**2 / 2
    return np.asarray(fleet.effort * np.exp(predictor))


def cell_means(fit: Fit, fleet: Fleet) -> Floats:
    """Return the expected deaths in the unobserved effort of each cell."""
    return _cell_means(fit, fleet, fit.coefficients, fit.sds, fit.mode.coefficients)


def _completed(
    fit: Fit, fleet: Fleet, sums: Floats, means: Floats, sds: Floats, variances: Floats
) -> Prediction:
    """Add the variance of the levels that were not observed, and of the unobserved trips."""
    weighted = sums * means
    for sd, levels, size in zip(sds, fleet.levels.T, fit.sample.sizes, strict=True):
        for level in np.unique(levels[levels >= size]):
            variances = variances + (sd * weighted[:, levels == level].sum(axis=1)) ** 2
    of_trips = means + means**2 / (fit.theta * np.maximum(fleet.trips, 1))
    return Prediction(weighted.sum(axis=1), variances, variances + sums**2 @ of_trips)


def predict(fit: Fit, fleet: Fleet, sums: Floats) -> Prediction:
    """Return the prediction for each row of `sums`, which holds a weight for each cell."""
    means = cell_means(fit, fleet)
    weighted = (sums * means).T
    by_intercept = _fleet_design(fit, fleet).T @ weighted
    by_sd = fit.sds[:, None] * (_is_unknown(fit, fleet).T @ weighted)
    by_parameter = np.vstack([fleet.design.T @ weighted, np.zeros(len(sums)), by_sd])
    by_parameter += fit.slopes.T @ by_intercept
    standardised = fit.sds[fit.sample.factor_of_level, None] * by_intercept
    variances = (by_parameter * (fit.covariance @ by_parameter)).sum(axis=0)
    variances += (standardised * fit.mode.curvature.solve(standardised)).sum(axis=0)
    return _completed(fit, fleet, sums, means, fit.sds, variances)


def _given_sds(fit: Fit, fleet: Fleet, sums: Floats, sds: Floats) -> tuple[Prediction, Mode]:
    """Return the prediction if these were the true σ. The mode integrates over β too."""
    sample, count = fit.sample, len(fit.mode.coefficients)
    design = sparse.hstack([sample.random_design(sds), sparse.csr_array(sample.design)]).tocsr()
    precision = np.concatenate([np.ones(count), np.zeros_like(fit.coefficients)])
    start = np.concatenate([fit.mode.coefficients, fit.coefficients])
    mode = find_mode(sample, design, precision, np.log(sample.effort), fit.theta, start)
    standardised, beta = np.split(mode.coefficients, [count])
    means = _cell_means(fit, fleet, beta, sds, standardised)
    weighted = (sums * means).T
    by_intercept = sds[sample.factor_of_level, None] * (_fleet_design(fit, fleet).T @ weighted)
    slopes = np.vstack([by_intercept, fleet.design.T @ weighted])
    variances = (slopes * mode.curvature.solve(slopes)).sum(axis=0)
    return _completed(fit, fleet, sums, means, sds, variances), mode


def _likely_sds(fit: Fit, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """Return a Latin hypercube sample of σ around its estimate, and the log density of each."""
    errors = np.sqrt(np.diag(fit.covariance))[len(fit.coefficients) + 1 :]
    scales = np.where(errors > 0, np.minimum(1.5 * errors, _WIDEST_PROPOSAL), _WIDEST_PROPOSAL)
    shares = np.column_stack([(rng.permutation(_NODES) + 0.5) / _NODES for _ in scales])
    sds = np.abs(fit.sds + scales * stdtrit(_FREEDOM, shares))
    # A t density that is folded at zero, less its constant.
    folds = [1 + ((sign * sds - fit.sds) / scales) ** 2 / _FREEDOM for sign in (1, -1)]
    density = np.sum(np.array(folds) ** (-(_FREEDOM + 1) / 2), axis=0)
    return np.minimum(sds, np.maximum(fit.sds, _HIGHEST_SD)), np.log(density).sum(axis=1)


def draw_unobserved(
    fit: Fit, fleet: Fleet, sums: Floats, rng: np.random.Generator, replicates: int
) -> Floats:
    """Return draws of each sum, as (sums, replicates).

    Each is lognormal around its prediction. With few deaths σ is often estimated as zero, which
    would make that too narrow. So σ is drawn too, from its restricted likelihood under an
    exponential prior with a mean of 1.
    """
    best = predict(fit, fleet, sums)
    options, weights, reference = [best], np.ones(1), best.means
    if len(fit.sds):
        sds, log_proposal = _likely_sds(fit, rng)
        fitted = [_given_sds(fit, fleet, sums, each) for each in sds]
        options = [prediction for prediction, _ in fitted]
        logs = np.array([mode.log_marginal for _, mode in fitted]) - sds.sum(axis=1) - log_proposal
        weights = np.exp(logs - logsumexp(logs))
        reference = _given_sds(fit, fleet, sums, fit.sds)[0].means
    means = np.array([option.means for option in options]).T
    variances = np.array([option.variances for option in options]).T
    squared_cvs = np.divide(variances, means**2, out=np.zeros_like(means), where=means > 0)
    scale = np.divide(best.means, reference, out=np.ones(len(sums)), where=reference > 0)
    picked = rng.choice(len(options), replicates, p=weights)
    deviations = np.sqrt(np.log1p(squared_cvs))[:, picked] * rng.standard_normal(replicates)
    return np.asarray(scale[:, None] * means[:, picked] * np.exp(deviations))
