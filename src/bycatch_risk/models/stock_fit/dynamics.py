"""Runs many trajectories at once. Arrays are (years, draws).

The data fix recent abundance well and K badly, so the likelihood is a thin ridge in (r, K).
Both fits therefore vary a recent abundance, and solve for the K that leads to it.
"""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.lognormal import draw_lognormal, log_sd
from bycatch_risk.models.production import shape_for
from bycatch_risk.models.stock_fit.model import SIZE, StockModel


@dataclass(frozen=True)
class Trajectories:
    parameters: dict[str, Floats]  # with K, and with those that are fixed
    abundance: Floats
    deaths: Floats
    # d ln N(anchor) / d ln K: the Jacobian between the two coordinates.
    elasticity: Floats
    solved: Bools

    @property
    def alive(self) -> Bools:
        """Return whether, in each draw, K was found and abundance stayed above zero."""
        return np.asarray(self.solved & (self.abundance.min(axis=0) > 0))


@dataclass(frozen=True)
class _Forcing:
    """With x = N/K, a year takes x to x (growth − density_term x^z) − deaths/K."""

    growth: Floats
    density_term: Floats
    deaths: Floats
    factor: Floats
    start: Floats  # N/K in the first year
    loss: Floats

    def only(self, kept: Bools) -> "_Forcing":
        return _Forcing(*(values[..., kept] for values in vars(self).values()))


def simulate(
    model: StockModel, free: dict[str, Floats], latent: Floats, tolerance: float = 1e-11
) -> Trajectories:
    """Return each draw's trajectory, solving for K unless K is fixed.

    `free` holds one value per draw for each free parameter. `latent` is (latent_count, draws).
    """
    count = latent.shape[1]
    fixed = {name: np.full(count, prior.at(0.5)) for name, prior in model.priors.items()}
    parameters = fixed | free
    forcing = _forcing(model, parameters, latent)
    with np.errstate(over="ignore", invalid="ignore", divide="ignore"):
        if model.capacity and model.capacity.is_fixed:
            capacity = np.full(count, model.capacity.mean)
            abundance = _project(model, capacity, forcing)
            elasticity, solved = np.ones(count), np.ones(count, bool)
        else:
            size = free[SIZE] if SIZE in free else np.full(count, model.size_guess)
            capacity, slope = _solve_capacity(model, size, forcing, tolerance)
            abundance = _project(model, capacity, forcing)
            elasticity = np.abs(slope) * capacity / size
            solved = np.abs(abundance[model.anchor_year] / size - 1) < 1e-3
    np.nan_to_num(abundance, copy=False, nan=-1.0)
    return Trajectories(parameters | {"K": capacity}, abundance, forcing.deaths, elasticity, solved)


def overshoots(model: StockModel, run: Trajectories) -> Bools:
    """Return whether each draw has a year in which more animals would have led to fewer.

    Such a stock swings around K, and more than one K may then lead to the same abundance.
    """
    shape, capacity = shape_for(model.mnpl), run.parameters["K"]
    rate = np.maximum(run.parameters["r"], run.parameters.get("r_after", 0))
    later = run.abundance[model.capacity_change_year :].max(axis=0) / run.parameters["K_factor"]
    crowding = np.maximum(later / capacity, 1) ** shape
    return np.asarray(rate * ((shape + 1) * crowding - 1) > 1)


def _forcing(model: StockModel, parameters: dict[str, Floats], latent: Floats) -> _Forcing:
    deaths = np.repeat(model.mortality[:, None], latent.shape[1], axis=1)
    deaths[model.bias_years] *= parameters["bias"]
    years = model.uncertain_years
    spread = log_sd(model.mortality_cv[years])[:, None]
    shift = -(spread**2) / 2 if model.centred_deaths else spread**2 / 2
    deaths[years] *= np.exp(shift + spread * latent[: len(years)])
    rates = np.repeat(parameters["r"][None], model.years, axis=0)
    if model.r_after:
        rates[model.r_change_year :] = parameters["r_after"]
    if model.process_sd:
        rates *= np.exp(model.process_sd * latent[len(years) :] - model.process_sd**2 / 2)
    start = parameters.get("start_depletion", np.ones(latent.shape[1]))
    loss = parameters.get("unexplained_loss", np.zeros(latent.shape[1]))
    growth, factor = rates + (1 - loss), parameters["K_factor"]
    rates[model.capacity_change_year :] /= factor ** shape_for(model.mnpl)
    return _Forcing(growth, rates, deaths, factor, start, loss)


def _project(model: StockModel, capacity: Floats, forcing: _Forcing) -> Floats:
    """Return N in every year. An extinct stock continues below zero, so that N is smooth in K."""
    shape, shares = shape_for(model.mnpl), [forcing.start]
    for growth, density_term, deaths in zip(
        forcing.growth, forcing.density_term, forcing.deaths, strict=True
    ):
        crowding = density_term * np.maximum(shares[-1], 0) ** shape
        shares.append(shares[-1] * (growth - crowding) - deaths / capacity)
    return np.array(shares) * capacity


def _at_anchor(model: StockModel, capacity: Floats, forcing: _Forcing) -> tuple[Floats, Floats]:
    """Return N in the anchor year, and its derivative with respect to K."""
    # This loop is most of a fit's time, and numpy is slower with a Python number than an array.
    shape, zero = np.array(shape_for(model.mnpl)), np.array(0.0)
    share, slope = forcing.start, np.zeros_like(capacity)  # the slope is of the share, by ln K
    years = slice(model.anchor_year)
    for growth, density_term, taken in zip(
        forcing.growth[years],
        forcing.density_term[years],
        forcing.deaths[years] / capacity,
        strict=True,
    ):
        crowding = density_term * np.maximum(share, zero) ** shape
        multiplier = growth - crowding
        slope = slope * (multiplier - shape * crowding) + taken
        share = share * multiplier - taken
    return share * capacity, share + slope


def _solve_capacity(
    model: StockModel, size: Floats, forcing: _Forcing, tolerance: float
) -> tuple[Floats, Floats]:
    """Return the K that leads to `size`, and dN/dK there, by Newton's method within a bracket."""
    total_deaths = forcing.deaths[: model.anchor_year].sum(axis=0)
    kept = forcing.start * (1 - forcing.loss) ** model.anchor_year  # even with no growth
    high = (size + total_deaths) / np.minimum(forcing.factor, 1) / kept
    # A fast-growing stock can overshoot K, so the bracket is wider than N ≤ K would need.
    low, guess, high = size / np.maximum(forcing.factor, 1) / 2, high, high * 2
    capacity, slopes = guess.copy(), np.ones_like(guess)
    pending = np.arange(len(size))
    for _ in range(60):
        reached, slope = _at_anchor(model, guess, forcing)
        capacity[pending], slopes[pending] = guess, slope
        miss = reached - size
        low, high = np.where(miss > 0, low, guess), np.where(miss > 0, guess, high)
        step = miss / slope
        unsettled = ~(np.abs(miss) <= tolerance * size) & ~(np.abs(step) <= 4e-16 * guess)
        if not unsettled.any():
            break
        newton = guess - step
        inside = (newton > low) & (newton < high)
        guess = np.where(unsettled, np.where(inside, newton, np.sqrt(low * high)), guess)
        if unsettled.mean() < 0.6:
            forcing, pending = forcing.only(unsettled), pending[unsettled]
            guess, low, high, size = (array[unsettled] for array in (guess, low, high, size))
    return capacity, slopes


def draw_reported(
    rng: np.random.Generator, model: StockModel, years: slice, bias: Floats
) -> tuple[Floats, float]:
    """Return draws of the mean reported deaths over these years, and their expected value.

    The draws include the reported error and any bias. The fit's own true deaths cannot be used,
    because under the IATTC likelihood they average 1 + CV² times those reported.
    """
    biased = np.arange(model.years)[model.bias_years]
    indices, draws, mean = range(model.years)[years], np.zeros(len(bias)), 0.0
    for year in indices:
        reported = model.mortality[year] * (bias if year in biased else 1.0) / len(indices)
        draws += draw_lognormal(rng, reported, model.mortality_cv[year], len(bias))
        mean += float(np.mean(reported))
    return draws, mean
