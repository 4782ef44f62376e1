"""The shape of the generalized logistic model."""

from functools import cache


@cache
def shape_for(mnpl: float) -> float:
    """Return the z at which net production peaks at `mnpl` times K: MNPL = (z + 1)^(−1/z)."""
    if mnpl == 0.5:
        return 1.0
    low, high = 1e-9, 1000.0
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (middle, high) if (middle + 1) ** (-1 / middle) < mnpl else (low, middle)
    return low
