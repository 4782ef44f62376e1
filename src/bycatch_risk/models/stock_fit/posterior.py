"""The Bayesian fit, by adaptive importance sampling.

A parameter with a prior is sampled as its normal score, so that any prior becomes N(0, 1), and
the size as ln N of the anchor year. Errors in mortality and production are drawn from their own
distributions, shifted where the surveys clearly pull them.
"""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import NMIN_LEVEL
from bycatch_risk.models.monte_carlo import effective_size, weighted_quantile
from bycatch_risk.models.stock_fit.dynamics import Trajectories, overshoots, simulate
from bycatch_risk.models.stock_fit.likelihood import survey_residuals, widening
from bycatch_risk.models.stock_fit.model import SIZE, StockModel
from bycatch_risk.models.stock_fit.proposal import Mixture, fit_mixture, single

NMIN_PRECISION = 0.004
FEWEST_EFFECTIVE = 4000
_BATCH = 4000
_ADAPTING_SIZE = 300  # the effective draws that a refit of the proposal needs
_MOST_STORED = 10_000_000  # values of whole trajectories


class NoSurvivorsError(Exception):
    """No trajectory drawn from the priors survives the mortality."""


@dataclass(frozen=True)
class Posterior:
    weights: Floats  # sum to 1
    # The parameters, K, N of the final year, the surveys' NLL, and whether the path overshoots.
    draws: dict[str, Floats]
    # Whole trajectories of the first draws, as (years, draws).
    paths: Floats
    proposed: int

    @property
    def effective_size(self) -> float:
        return effective_size(self.weights)


@dataclass(frozen=True)
class _Batch:
    points: Floats
    latent: Floats
    run: Trajectories
    misfit: Floats
    log_weights: Floats


def sample_posterior(
    rng: np.random.Generator,
    model: StockModel,
    effective_draws: int = 40_000,
) -> Posterior:
    """Sample the posterior until there are enough effective draws and Nmin is precise.

    After a first budget of proposals, fewer effective draws are accepted. After a second budget,
    sampling stops. Raise NoSurvivorsError if no trajectory survives the mortality.
    """
    proposal, shift = _adapt(rng, model)
    budget = min(max(6 * effective_draws, 200_000), 3_000_000)
    last_resort = max(budget, 1_000_000)
    log_weights: list[Floats] = []
    draws: list[dict[str, Floats]] = []
    paths: list[Floats] = []
    proposed, next_check = 0, float(effective_draws)
    while True:
        batch = _draw(rng, model, proposal, shift)
        proposed += _BATCH
        kept, run = np.isfinite(batch.log_weights), batch.run
        columns = run.parameters | {
            "N": run.abundance[-1],
        }
        columns |= {"misfit": batch.misfit, "overshoots": overshoots(model, run).astype(float)}
        log_weights.append(batch.log_weights[kept])
        draws.append({name: values[kept] for name, values in columns.items()})
        if sum(path.size for path in paths) < _MOST_STORED:
            paths.append(run.abundance[:, kept])
        if proposed < next_check:
            continue
        weights = _normalised(np.concatenate(log_weights))
        nmin = weighted_quantile(np.concatenate([part["N"] for part in draws]), weights, NMIN_LEVEL)
        wanted = effective_draws if proposed < budget else min(effective_draws, FEWEST_EFFECTIVE)
        precision = NMIN_PRECISION if effective_draws >= FEWEST_EFFECTIVE else np.inf
        shortfall = max(
            wanted / effective_size(weights), (nmin.error / nmin.value / precision) ** 2
        )
        if shortfall <= 1 or proposed >= last_resort:
            joined = {name: np.concatenate([part[name] for part in draws]) for name in draws[0]}
            return Posterior(weights, joined, np.hstack(paths), proposed)
        next_check = min(proposed * min(shortfall, 3), budget if proposed < budget else last_resort)


def _normalised(log_weights: Floats) -> Floats:
    if not np.isfinite(log_weights).any():
        raise NoSurvivorsError
    weights = np.exp(log_weights - log_weights.max())
    return np.asarray(weights / weights.sum())


def _draw(rng: np.random.Generator, model: StockModel, proposal: Mixture, shift: Floats) -> _Batch:
    from scipy.special import ndtr

    points = proposal.draw(rng, _BATCH)
    latent = rng.standard_normal((model.latent_count, _BATCH)) + shift[:, None]
    log_weights = -proposal.log_density(points) - shift @ latent
    free = {}
    for name, scores in zip(model.free, points, strict=True):
        if name == SIZE:
            free[name] = model.size_guess * np.exp(np.clip(scores, -25, 25))
            log_weights[np.abs(scores) > 25] = -np.inf
        else:
            free[name] = model.priors[name].quantile(ndtr(scores))
            log_weights -= scores**2 / 2
    run = simulate(model, free, latent, tolerance=1e-7)
    with np.errstate(invalid="ignore", divide="ignore"):
        misfit = np.sum(survey_residuals(model, run) ** 2, axis=0) / 2 + widening(model, run)
        log_weights -= misfit
        if SIZE in free:
            log_weights += _log_size_prior(model, run)
    log_weights[~run.alive | ~np.isfinite(log_weights)] = -np.inf
    return _Batch(points, latent, run, misfit, log_weights)


def _log_size_prior(model: StockModel, run: Trajectories) -> Floats:
    """Return the log prior density of ln N in the anchor year."""
    if model.abundance:
        size = run.parameters[SIZE]
        return model.abundance.log_density(size) + np.log(size)
    capacity = run.parameters["K"]
    on_log_capacity = (
        model.capacity.log_density(capacity) + np.log(capacity) if model.capacity else 0
    )
    return np.asarray(on_log_capacity - np.log(run.elasticity))


def _first_proposal(model: StockModel) -> Mixture:
    centre, spread = np.zeros(len(model.free)), np.eye(len(model.free))
    proposal = single(centre, spread)
    size = model.abundance or model.capacity
    if SIZE in model.free and size:
        # A narrow prior far from the surveys would otherwise never be hit.
        low, middle, high = (np.log(size.at(share) / model.size_guess) for share in (0.1, 0.5, 0.9))
        centre, spread = centre.copy(), spread.copy()
        centre[-1], spread[-1, -1] = middle, (high - low) ** 2
        proposal = proposal.joined(single(centre, spread), 0.3)
    return proposal


def _adapt(rng: np.random.Generator, model: StockModel) -> tuple[Mixture, Floats]:
    proposal = first = _first_proposal(model)
    shift = np.zeros(model.latent_count)
    good_rounds = 0
    for _ in range(25):
        batch = _draw(rng, model, proposal, shift)
        kept = np.isfinite(batch.log_weights)
        if kept.sum() < 10:
            continue
        weights, tempered = _tempered(batch.log_weights[kept])
        if model.free:
            proposal = fit_mixture(rng, batch.points[:, kept], weights).joined(first, 0.03)
        # Only a pull well above its own noise is followed, as each needless shift costs draws.
        pull = batch.latent[:, kept] @ weights
        shift = np.where(np.abs(pull) > 3.5 / np.sqrt(effective_size(weights)), pull, 0)
        good_rounds += not tempered
        if good_rounds == 3:
            break
    return proposal, shift


def _tempered(log_weights: Floats) -> tuple[Floats, bool]:
    """Return weights flat enough to refit the proposal, and whether they had to be flattened."""
    power = 1.0
    while effective_size(weights := _normalised(power * log_weights)) < min(
        _ADAPTING_SIZE, len(log_weights) / 2
    ):
        power *= 0.7
    return weights, power < 1
