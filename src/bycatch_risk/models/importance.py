"""Which input's uncertainty matters most to an answer."""

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate

_BINS = 40
_GROUPS = 10


def _first_order(inputs: dict[str, Floats], answer: Floats) -> Floats:
    ordered = np.sort(answer)
    ranks = (np.searchsorted(ordered, answer) + np.searchsorted(ordered, answer, "right")) / 2
    explained = []
    for draws in inputs.values():
        bins = np.array_split(ranks[np.argsort(draws, kind="stable")], _BINS)
        between = np.var([part.mean() for part in bins])
        by_chance = np.mean([part.var() / len(part) for part in bins])
        explained.append(max(between - by_chance, 1e-12))
    return np.asarray(explained / np.sum(explained))


def uncertainty_shares(inputs: dict[str, Floats], answer: Floats) -> dict[str, Estimate]:
    """Return each input's first-order Sobol index for the answer's rank, scaled to sum to 1.

    Using ranks keeps the heavy tail of a ratio from dominating the result. About 2,000 draws are
    needed.
    """
    groups = [
        _first_order(
            {name: draws[start::_GROUPS] for name, draws in inputs.items()}, answer[start::_GROUPS]
        )
        for start in range(_GROUPS)
    ]
    errors = np.std(groups, axis=0, ddof=1) / np.sqrt(_GROUPS)
    shares = _first_order(inputs, answer)
    return {
        name: Estimate(float(share), float(error))
        for name, share, error in zip(inputs, shares, errors, strict=True)
    }
