"""The logistic maturity ogive and its bootstrap (Dans et al. 2003; Firth 1993).

Counts are (samples, ages), so that all resamples are fitted at once.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.monte_carlo import batch_sizes

Method = Literal["firth", "ml", "least_squares"]


@dataclass(frozen=True)
class Ogives:
    """One fitted ogive for each sample. The coefficients are NaN where there is no fit."""

    intercept: Floats
    slope: Floats
    separated: Bools

    @property
    def age50(self) -> Floats:
        """Return the age at which half of the animals are mature."""
        return -self.intercept / self.slope


def logistic(score: Floats) -> Floats:
    """Return 1 / (1 + exp(−score)), in a form that cannot overflow."""
    return np.asarray(0.5 + 0.5 * np.tanh(score / 2))


def fit_ogives(ages: Floats, immature: Floats, mature: Floats, method: Method = "firth") -> Ogives:
    """Fit a logistic ogive to each sample's counts of immature and mature animals.

    A sample has no fit if it lacks either state, if maturity does not rise with age, or if the age
    at 50% maturity is implausible. With `ml`, it also has none if the two states are separated by
    age.
    """
    immature, mature = np.atleast_2d(immature, mature)
    both = immature.any(axis=1) & mature.any(axis=1)
    oldest_immature = np.where(immature > 0, ages, -np.inf).max(axis=1)
    youngest_mature = np.where(mature > 0, ages, np.inf).min(axis=1)
    separated = both & (oldest_immature <= youngest_mature)
    usable = both & (np.count_nonzero(immature + mature, axis=1) > 1)
    if method == "ml":
        usable &= ~separated
    centre, scale = ages.mean(), ages.std() or 1.0
    coefficients = np.full((len(mature), 2), np.nan)
    totals = (immature + mature)[usable]
    coefficients[usable] = _optimise((ages - centre) / scale, mature[usable], totals, method)
    slope = coefficients[:, 1] / scale
    intercept = coefficients[:, 0] - slope * centre
    # An all but flat ogive crosses 50% at an age that no animal has.
    plausible = (slope > 0) & (intercept < 0) & (-intercept < 2 * ages.max() * slope)
    return Ogives(
        np.where(plausible, intercept, np.nan), np.where(plausible, slope, np.nan), separated
    )


def bootstrap_ogives(
    rng: np.random.Generator,
    ages: Floats,
    immature: Floats,
    mature: Floats,
    method: Method,
    within_age: bool,
    replicates: int,
) -> Ogives:
    """Fit an ogive to each bootstrap resample of the animals.

    With `within_age`, every resample keeps the observed number of animals at each age.
    """
    totals = (immature + mature).astype(int)
    cells = np.concatenate([immature, mature])
    fits = []
    for size in batch_sizes(replicates, max(200_000 // len(ages), 1)):
        if within_age:
            drawn = rng.binomial(totals, mature / np.maximum(totals, 1), (size, len(ages)))
            counts = np.hstack([totals - drawn, drawn])
        else:
            counts = rng.multinomial(totals.sum(), cells / cells.sum(), size)
        young, old = np.hsplit(counts.astype(float), 2)
        fits.append(fit_ogives(ages, young, old, method))
    return Ogives(
        np.concatenate([fit.intercept for fit in fits]),
        np.concatenate([fit.slope for fit in fits]),
        np.concatenate([fit.separated for fit in fits]),
    )


def misfit_p_value(
    rng: np.random.Generator, ages: Floats, immature: Floats, mature: Floats, samples: int = 999
) -> float:
    """Return the p-value of the ogive's lack of fit, by a parametric bootstrap.

    The statistic is the deviance of up to 15 age groups, with each simulated sample refitted. The
    chi-square distribution does not hold for groups that are nearly all of one state. Firth's fit
    is used, because it always exists.
    """
    totals = immature + mature
    group = np.floor(15 * (np.cumsum(totals) - totals) / totals.sum())
    starts = np.flatnonzero(np.diff(group, prepend=-1))
    scaled = (ages - ages.mean()) / (ages.std() or 1.0)

    def fitted(counts: Floats) -> Floats:
        line = _optimise(scaled, counts, np.broadcast_to(totals, counts.shape), "firth")
        return logistic(line[:, :1] + line[:, 1:] * scaled)

    def deviance(counts: Floats) -> Floats:
        expected, distance = fitted(counts) * totals, np.zeros(len(counts))
        for pair in ((counts, expected), (totals - counts, totals - expected)):
            seen, due = (np.maximum(np.add.reduceat(part, starts, axis=1), 1e-12) for part in pair)
            distance += np.sum(seen * np.log(seen / due), axis=1)
        return distance

    probabilities, observed, as_far = fitted(mature[None]), deviance(mature[None])[0], 0
    for size in batch_sizes(samples, max(200_000 // len(ages), 1)):
        drawn = rng.binomial(totals.astype(int), probabilities, (size, len(ages))).astype(float)
        as_far += int(np.sum(deviance(drawn) >= observed - 1e-9))
    return (as_far + 1) / (samples + 1)


def _optimise(ages: Floats, mature: Floats, totals: Floats, method: Method) -> Floats:
    """Return the coefficients as (samples, 2), by scoring steps that shrink if the loss rises."""
    # The squared error is nearly flat far from its minimum, so that search starts at Firth's fit.
    squares = method == "least_squares"
    best = _optimise(ages, mature, totals, "firth") if squares else np.zeros((len(mature), 2))
    loss, step = _loss_and_step(best, ages, mature, totals, method)
    active = np.arange(len(mature))
    for _ in range(300):
        active = active[np.abs(step[active]).max(axis=1) > 1e-9]
        if not active.size:
            break
        trial = best[active] + step[active]
        trial_loss, trial_step = _loss_and_step(trial, ages, mature[active], totals[active], method)
        improved = trial_loss < loss[active]
        moved = active[improved]
        best[moved], loss[moved] = trial[improved], trial_loss[improved]
        step[moved] = trial_step[improved]
        step[active[~improved]] /= 8
    return best


def _loss_and_step(
    coefficients: Floats, ages: Floats, mature: Floats, totals: Floats, method: Method
) -> tuple[Floats, Floats]:
    score = coefficients[:, :1] + coefficients[:, 1:] * ages
    fitted = logistic(score)
    variance = fitted * (1 - fitted)
    if method == "least_squares":
        misfit = np.where(totals > 0, mature / np.maximum(totals, 1) - fitted, 0)
        loss = np.sum(misfit**2, axis=1)
        weight, residual = np.where(totals > 0, variance**2, 0), misfit * variance
    else:
        loss = np.sum(totals * np.logaddexp(0, score) - mature * score, axis=1)
        weight, residual = totals * variance, mature - totals * fitted
    m0, m1, m2 = (np.sum(weight * ages**power, axis=1, keepdims=True) for power in range(3))
    determinant = np.maximum(m0 * m2 - m1**2, 1e-100)
    if method == "firth":
        loss -= np.log(determinant[:, 0]) / 2
        leverage = weight * (m2 - 2 * m1 * ages + m0 * ages**2) / determinant
        residual = residual + leverage * (0.5 - fitted)
    g0, g1 = (np.sum(residual * ages**power, axis=1, keepdims=True) for power in range(2))
    step = np.hstack([m2 * g0 - m1 * g1, m0 * g1 - m1 * g0]) / determinant
    return loss, step / np.maximum(np.abs(step).max(axis=1, keepdims=True) / 10, 1)
