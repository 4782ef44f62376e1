"""The usual results of a projection matrix (Caswell 2001)."""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats


@dataclass(frozen=True)
class Analysis:
    growth: float
    stable_structure: Floats  # sums to 1
    reproductive_value: Floats  # scaled so that a newborn's is 1
    elasticities: Floats
    generation_time: float  # the mean age of mothers at the stable structure


def growth_rates(matrices: Floats) -> Floats:
    """Return λ for each matrix in an array of the shape (..., n, n).

    λ is the eigenvalue with the largest real part. The modulus cannot be used, because a matrix
    with only one breeding class has complex and negative eigenvalues as large as the positive one.
    """
    return np.asarray(np.linalg.eigvals(matrices).real.max(axis=-1))


def _leading_vector(matrix: Floats) -> Floats:
    values, vectors = np.linalg.eig(matrix)
    return np.asarray(np.abs(vectors[:, np.argmax(values.real)]))


def analyse(transitions: Floats, births: Floats) -> Analysis:
    """Return the eigenanalysis of the sum of two (n, n) matrices: transitions and births."""
    matrix = transitions + births
    growth = float(growth_rates(matrix))
    structure, value = _leading_vector(matrix), _leading_vector(matrix.T)
    flows = np.outer(value, structure)
    total, through_births = float(np.sum(flows * matrix)), float(np.sum(flows * births))
    return Analysis(
        growth,
        structure / structure.sum(),
        value / (value[0] or 1),
        flows * matrix / (total or 1),
        # The inverse of the elasticity of λ to births (Bienvenu and Legendre 2015).
        total / through_births if through_births else float("nan"),
    )
