"""How many deaths a minimum count, such as of strandings, can stand for."""

import math

# A verdict stands if it holds with only this share of the deaths counted. A rough figure for
# strandings of common dolphins in the Bay of Biscay is 4%.
LOWEST_DETECTION = 0.03
_CONFIDENCE = 0.95
UPPER_OF_NONE = -math.log(1 - _CONFIDENCE)  # the upper Poisson limit of a count of zero


def upper_count(mean: float, years: int) -> float:
    """Return the one-sided upper 95% Poisson limit of a yearly count with this mean.

    It is above zero even if nothing was counted, so that finding none proves little.
    """
    from scipy.special import gammaincinv  # late, as few assessments need it

    return float(gammaincinv(mean * years + 1, _CONFIDENCE)) / years


def break_even_share(counted: float, other_deaths: float, limit: float) -> float | None:
    """Return the detection rate below which the limit is exceeded.

    Return None if the deaths reach the limit even when every death is counted.
    """
    room = limit - other_deaths
    return counted / room if counted < room else None
