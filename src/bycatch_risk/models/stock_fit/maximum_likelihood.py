"""The maximum-likelihood fit.

The negative log-likelihood (NLL) is half a sum of squares, so least squares finds its minimum.
"""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.stock_fit.dynamics import Trajectories, simulate
from bycatch_risk.models.stock_fit.likelihood import log_catchability, survey_residuals, widening
from bycatch_risk.models.stock_fit.model import SIZE, StockModel

_ON_LOG_SCALE = (SIZE, "bias", "K_factor")
# These bring the other parameters to a like scale.
_UNITS = {
    "r": 0.05,
    "r_after": 0.05,
    "unexplained_loss": 0.05,
    "start_depletion": 0.5,
    "extra_survey_cv": 0.25,
}
_STEP = 1e-6  # of finite differences
_WALL = 300  # how steeply the range of a prior on K is enforced
_TIE_BREAK = 1e-3  # a faint pull to the prior's median, for directions that the data leave flat


@dataclass(frozen=True)
class Optimum:
    nll: float
    widening: float  # the part of the NLL that is due to an extra survey CV, and not to misfit
    parameters: dict[str, float]
    latent: Floats
    abundance: Floats
    residuals: Floats
    catchability: Floats
    on_bound: tuple[str, ...]
    converged: bool
    alive: bool


@dataclass(frozen=True)
class Precision:
    abundance_sd: Floats
    # Parameters whose standard error is wider than their whole prior range.
    undetermined: tuple[str, ...]


class _Objective:
    """The model as a function of points (coordinates, batch): free parameters, then latents."""

    def __init__(self, model: StockModel) -> None:
        self.model, self.names = model, model.free
        self._last: tuple[Floats, Floats, Floats] | None = None
        spans = {name: prior.span for name, prior in model.priors.items()}
        spans[SIZE] = (model.size_guess * 1e-4, model.size_guess * 1e4)
        if model.abundance:
            spans[SIZE] = (max(model.abundance.span[0], spans[SIZE][0]), model.abundance.span[1])
        ends = [[self.coordinate(name, end) for end in spans[name]] for name in self.names]
        ends += [[-np.inf, np.inf]] * model.latent_count
        self.low, self.high = np.array(ends).reshape(-1, 2).T
        self.centre = self.point({}, None)[: len(self.names), None]

    def coordinate(self, name: str, value: float) -> float:
        if name == SIZE:
            value /= self.model.size_guess
        return math.log(value) if name in _ON_LOG_SCALE else value / _UNITS[name]

    def point(self, parameters: dict[str, float], latent: Floats | None) -> Floats:
        defaults = {name: prior.at(0.5) for name, prior in self.model.priors.items()}
        values = defaults | {SIZE: self.model.size_guess} | parameters
        free = [self.coordinate(name, values[name]) for name in self.names]
        errors = np.zeros(self.model.latent_count) if latent is None else latent
        return np.asarray(np.clip(np.append(free, errors), self.low + 1e-7, self.high - 1e-7))

    def run(self, points: Floats) -> Trajectories:
        free = {
            name: np.exp(row) if name in _ON_LOG_SCALE else row * _UNITS[name]
            for name, row in zip(self.names, points, strict=False)
        }
        if SIZE in free:
            free[SIZE] = free[SIZE] * self.model.size_guess
        return simulate(self.model, free, points[len(self.names) :])

    def residuals(self, points: Floats) -> Floats:
        run = self.run(points)
        # Below zero the surveys' residuals are flat, so this term leads back to a living stock.
        surveyed = run.abundance[: self.model.surveys.year.max() + 1]
        shortfall = np.log1p(np.maximum(-surveyed.min(axis=0), 0) / run.parameters["K"])
        walls = [shortfall]
        if self.model.capacity:
            capacity = run.parameters["K"]
            walls.append(np.log(capacity / np.clip(capacity, *self.model.capacity.span)))
        parts = [survey_residuals(self.model, run), _WALL * np.array(walls)]
        if self.model.extra_survey_cv:
            parts.append(np.sqrt(2 * widening(self.model, run))[None])
        free, latent = np.split(points, [len(self.names)])
        return np.vstack([*parts, latent, _TIE_BREAK * (free - self.centre)])

    def _linearised(self, point: Floats) -> tuple[Floats, Floats]:
        """Return the residuals and their Jacobian, from one batch that costs as much as a point."""
        if not (self._last and np.array_equal(self._last[0], point)):
            steps = np.where(point + _STEP > self.high, -_STEP, _STEP)
            values = self.residuals(np.column_stack([point, point[:, None] + np.diag(steps)]))
            self._last = point.copy(), values[:, 0], (values[:, 1:] - values[:, :1]) / steps
        return self._last[1:]

    def residuals_at(self, point: Floats) -> Floats:
        return self._linearised(point)[0]

    def jacobian(self, point: Floats) -> Floats:
        return self._linearised(point)[1]

    def at_bound(self, point: Floats) -> Bools:
        slack = np.minimum(point - self.low, self.high - point)
        return np.asarray(slack < 1e-3 * np.minimum(self.high - self.low, 1))


def maximise(
    model: StockModel, start: dict[str, float] | None = None, latent: Floats | None = None
) -> Optimum:
    """Return the local optimum that is reached from a start, within the range of each prior."""
    from scipy.optimize import least_squares  # slow to import, and reports load this module too

    objective = _Objective(model)
    point, converged = objective.point(start or {}, latent), True
    if len(point):
        fit = least_squares(
            objective.residuals_at,
            point,
            objective.jacobian,
            bounds=(objective.low, objective.high),
            tr_solver="exact" if len(point) < 150 else "lsmr",
            ftol=1e-11,
            xtol=1e-10,
            max_nfev=150,
        )
        point, converged = fit.x, fit.status > 0
    run = objective.run(point[:, None])
    parameters = {name: float(values[0]) for name, values in run.parameters.items()}
    misfits = objective.residuals_at(point)
    bounded = [n for n, at in zip(objective.names, objective.at_bound(point), strict=False) if at]
    if model.capacity and not model.capacity.is_fixed:
        low, high = model.capacity.span
        bounded += [] if low * 1.0001 < parameters["K"] < high / 1.0001 else ["K"]
    return Optimum(
        nll=float(np.sum(misfits[: len(misfits) - len(objective.names)] ** 2) / 2),
        widening=float(widening(model, run)[0]),
        parameters=parameters,
        latent=point[len(objective.names) :],
        abundance=run.abundance[:, 0],
        residuals=survey_residuals(model, run)[:, 0],
        catchability=np.exp(log_catchability(model, run)[:, 0]),
        on_bound=tuple(bounded),
        converged=converged and bool(run.solved[0]),
        alive=bool(run.alive[0]),
    )


def maximise_from_several_starts(
    model: StockModel, hint: dict[str, float] | None = None
) -> list[Optimum]:
    """Return one optimum for each start, the best first.

    The starts span the priors and a range of abundances. `hint` is one further start.
    """
    optima = []
    for share, size in ((0.5, 1), (0.1, 0.6), (0.9, 1.6), (0.3, 1.3), (0.7, 0.8)):
        start = {name: prior.at(share) for name, prior in model.priors.items()}
        if share < 0.5:  # so that these do not always move with r
            others = model.priors.keys() & {
                "bias",
                "K_factor",
                "start_depletion",
                "unexplained_loss",
            }
            start |= {name: model.priors[name].at(1 - share) for name in others}
        optima.append(maximise(model, start | {SIZE: model.size_guess * size}))
    optima += [maximise(model, hint)] if hint else []
    # Among optima that are as good as equal the first is kept, so that rounding cannot choose.
    best = min((optimum.nll for optimum in optima if optimum.alive), default=math.inf)
    return sorted(optima, key=lambda o: 0 if o.alive and o.nll < best + 1e-5 else 1 + o.nll)


def precision_of(model: StockModel, optimum: Optimum) -> Precision:
    """Return the SD of each year's N by the delta method, and the undetermined parameters.

    A parameter that lies on a bound is treated as fixed.
    """
    objective = _Objective(model)
    point = objective.point(optimum.parameters, optimum.latent)
    count = len(objective.names)
    if not len(point):
        return Precision(np.zeros(model.years + 1), ())
    jacobian = objective.jacobian(point)
    hessian = jacobian.T @ jacobian
    inner = ~objective.at_bound(point)
    if inner[:count].any():
        hessian = _with_curvature(objective, point, hessian, inner)
    # A uniform prior's own precision keeps a flat direction from giving an infinite SD.
    prior_precision = 12 / (objective.high - objective.low) ** 2
    guarded = np.linalg.inv((hessian + np.diag(prior_precision * 1e-6))[np.ix_(inner, inner)])
    flat = np.zeros(len(point), bool)
    flat[inner] = np.diag(guarded) * prior_precision[inner] > 12
    covariance = np.linalg.inv(
        (hessian + np.diag(prior_precision * np.where(flat, 1, 1e-6)))[np.ix_(inner, inner)]
    )
    moved = np.column_stack([point, (point[:, None] + _STEP * np.eye(len(point)))[:, inner]])
    abundance = objective.run(moved).abundance
    gradient = (abundance[:, 1:] - abundance[:, :1]) / _STEP
    variance = np.sum(gradient @ covariance * gradient, axis=1)
    undetermined = tuple(
        name for name, is_flat in zip(objective.names, flat, strict=False) if is_flat
    )
    return Precision(np.sqrt(np.maximum(variance, 0)), undetermined)


def _with_curvature(objective: _Objective, point: Floats, hessian: Floats, inner: Bools) -> Floats:
    """Add the residuals' own curvature to the Hessian, along the free parameters only."""
    residuals = objective.residuals_at(point)
    count = len(objective.names)
    extra = np.zeros_like(hessian)
    for index in np.flatnonzero(inner[:count]):
        move = (
            1e-3
            * min(objective.high[index] - objective.low[index], 1)
            / 2
            * np.eye(len(point))[index]
        )
        change = objective.jacobian(point + move) - objective.jacobian(point - move)
        extra[index] = extra[:, index] = residuals @ change / (2 * move[index])
    full = hessian + extra
    return full if np.linalg.eigvalsh(full[np.ix_(inner, inner)])[0] > 0 else hessian
