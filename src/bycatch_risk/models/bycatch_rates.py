"""Yearly bycatch from catch rates and fishing effort (Dans et al. 2003)."""

from collections.abc import Iterator

import numpy as np

from bycatch_risk.models.arrays import Floats


def draw_by_type(
    rng: np.random.Generator, rates: Floats, effort: Floats, replicates: int
) -> Iterator[Floats]:
    """Deaths in each fishing type in turn, over the same drawn years.

    `rates` is (types, 3): the low end, mode and high end of a triangle. `effort` is (types, years).
    """
    years = rng.integers(effort.shape[1], size=replicates)
    for (low, mode, high), yearly in zip(rates, effort, strict=True):
        rate = rng.triangular(low, mode, high, replicates) if high > low else low
        yield rate * yearly[years]
