"""The stock model run forward under constant yearly deaths."""

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.production import shape_for


def abundance_after(
    years: int,
    start: Floats,
    capacity: Floats,
    r: Floats,
    mnpl: float,
    deaths: Floats | float,
    loss: Floats | float = 0.0,
) -> Floats:
    """One entry a draw. `loss` is a further share of the stock lost each year."""
    shape, abundance = shape_for(mnpl), start
    for _ in range(years):
        growth = r * (1 - (abundance / capacity) ** shape) - loss
        abundance = np.maximum(abundance * (1 + growth) - deaths, 0)
    return abundance
