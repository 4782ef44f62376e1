"""Yearly bycatch from catch rates and fishing effort (Dans et al. 2003)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import draw_lognormal


@dataclass(frozen=True)
class Rate:
    """A bycatch rate, which is triangular from `mean` to `max`, as in the paper.

    With no `max`, it is lognormal with the standard error `se`.
    """

    mean: float
    mode: float = 0.0
    max: float | None = None
    se: float = 0.0

    def draw(self, rng: np.random.Generator, size: int) -> Floats | float:
        """Draw `size` rates, or return one number if the rate is zero or has no range."""
        if self.max is None:
            return draw_lognormal(rng, self.mean, self.se / self.mean, size) if self.mean else 0.0
        return (
            rng.triangular(self.mean, self.mode, self.max, size)
            if self.max > self.mean
            else self.mean
        )


def draw_by_type(
    rng: np.random.Generator, rates: Sequence[Rate], effort: Floats, replicates: int
) -> Iterator[Floats]:
    """Yield draws of the annual deaths in each fishing type. `effort` is (types, years).

    Each replicate uses the effort of one random year, which is the same for all types.
    """
    years = rng.integers(effort.shape[1], size=replicates)
    for rate, yearly in zip(rates, effort, strict=True):
        yield rate.draw(rng, replicates) * yearly[years]
