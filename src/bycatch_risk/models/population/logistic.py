"""The generalized logistic model, which counts every animal and every death alike.

N' = N + r N (1 − (N/K)^z) − loss × N − deaths
"""

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.population.interface import (
    GONE,
    Population,
    Precision,
    crowding,
    in_precision,
)
from bycatch_risk.models.production import shape_for


class LogisticPopulation(Population):
    def __init__(
        self, depletion: Floats, r: Floats, mnpl: float, loss: Floats | float, precision: Precision
    ) -> None:
        self.depletion, self._rate, self._kept = (
            in_precision(values, precision) for values in (depletion, r, 1 + r - loss)
        )
        self._shape = shape_for(mnpl)

    def step(self, deaths: Floats | float) -> None:
        # In place, as this is most of the cost of a projection.
        following = self._rate * crowding(self.depletion, self._shape)
        np.subtract(self._kept, following, out=following)
        following *= self.depletion
        following -= deaths
        self.depletion = np.maximum(following, GONE, out=following)


def logistic_yield(r: Floats, mnpl: float, loss: Floats | float) -> Floats:
    """Return the maximum sustainable yield, as a share of K.

    Production is d (r − loss − r d^z), which peaks where d^z = (1 − loss / r) / (z + 1).
    """
    shape, net = shape_for(mnpl), np.maximum(r - loss, 0)
    kept = np.divide(net, r, out=np.zeros_like(net), where=net > 0)
    return np.asarray((kept / (shape + 1)) ** (1 / shape) * net * shape / (shape + 1))
