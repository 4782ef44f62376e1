"""A mixture of Student's t distributions that is refitted to weighted draws."""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats

_FREEDOM = 6
_COMPONENTS = 5


@dataclass(frozen=True)
class Mixture:
    shares: Floats  # (components,)
    centres: Floats  # (components, dimensions)
    roots: Floats  # Cholesky factors, (components, dimensions, dimensions)

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        """Draw points from the mixture, as (dimensions, count)."""
        chosen = rng.choice(len(self.shares), count, p=self.shares)
        normal = rng.standard_normal((count, self.centres.shape[1]))
        normal *= np.sqrt(_FREEDOM / rng.chisquare(_FREEDOM, count))[:, None]
        return np.asarray(
            (self.centres[chosen] + np.einsum("nij,nj->ni", self.roots[chosen], normal)).T
        )

    def component_densities(self, points: Floats) -> Floats:
        """Return each component's share times its density, as (components, count).

        All the values omit the same constant factor.
        """
        standard = np.linalg.inv(self.roots) @ (points - self.centres[:, :, None])
        tails = (1 + np.sum(standard**2, axis=1) / _FREEDOM) ** (-(_FREEDOM + len(points)) / 2)
        volumes = np.prod(np.diagonal(self.roots, axis1=1, axis2=2), axis=1)
        return np.asarray((self.shares / volumes)[:, None] * tails)

    def log_density(self, points: Floats) -> Floats:
        """Return the log density, up to a constant, of points of the shape (dimensions, count)."""
        return np.asarray(np.log(self.component_densities(points).sum(axis=0)))

    def joined(self, other: "Mixture", other_share: float) -> "Mixture":
        """Return a mixture of this one and another, which gets the weight `other_share`."""
        return Mixture(
            np.concatenate([self.shares * (1 - other_share), other.shares * other_share]),
            np.concatenate([self.centres, other.centres]),
            np.concatenate([self.roots, other.roots]),
        )


def single(centre: Floats, covariance: Floats) -> Mixture:
    """Return a mixture of one t distribution, whose scale matrix is `covariance`."""
    return Mixture(
        np.ones(1), centre[None], np.asarray(np.linalg.cholesky(covariance), float)[None]
    )


def _moments(points: Floats, weights: Floats) -> tuple[Floats, Floats]:
    centre = points @ weights / weights.sum()
    deviations = points - centre[:, None]
    return centre, (deviations * weights) @ deviations.T / weights.sum()


def fit_mixture(rng: np.random.Generator, points: Floats, weights: Floats) -> Mixture:
    """Fit a mixture to weighted points by expectation–maximisation.

    One wide component is added, so that the tails are sampled too.
    """
    centre, overall = _moments(points, weights)
    overall += 1e-10 * np.eye(len(points))
    seeds = points[:, rng.choice(len(weights), _COMPONENTS, p=weights / weights.sum())].T
    shares = np.full(_COMPONENTS, 1 / _COMPONENTS)
    mixture = Mixture(shares, seeds, np.repeat(np.linalg.cholesky(overall)[None], _COMPONENTS, 0))
    for _ in range(12):
        densities = mixture.component_densities(points)
        belonging = densities / densities.sum(axis=0) * weights + 1e-12 * weights
        centres, spreads = zip(*(_moments(points, part) for part in belonging), strict=True)
        roots = np.asarray(np.linalg.cholesky(0.8 * np.array(spreads) + 0.02 * overall), float)
        mixture = Mixture(belonging.sum(axis=1) / belonging.sum(), np.array(centres), roots)
    return mixture.joined(single(centre, 2 * overall), 0.1)
