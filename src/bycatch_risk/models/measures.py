"""How a management measure changes the mortality in each cell: one source, year and stratum.

In the cells that it selects, mortality is multiplied by the share of effort that remains, and by
1 − compliance × (1 − rate). Displaced effort moves to other cells of the same year, in proportion
to their effort, and kills at their rates. Factors are arrays of (cells, draws).
"""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats, Ints


@dataclass(frozen=True)
class Displacement:
    share: Floats  # of the removed effort, in each draw
    destinations: Bools
    pools: Ints  # effort stays among the cells that have the same number


def effort_factors(
    effort: Floats, selected: Bools, remaining: Floats, displacement: Displacement | None = None
) -> Floats:
    """Return each cell's effort under the measure, as a multiple of its present effort."""
    factors = np.where(selected[:, None], remaining, 1.0)
    if not displacement:
        return factors
    pools, destinations = displacement.pools, displacement.destinations
    origin, room = (np.bincount(pools, effort * cells) for cells in (selected, destinations))
    gain = np.divide(origin, room, out=np.zeros_like(room), where=room > 0)[pools] * destinations
    return factors + gain[:, None] * displacement.share * np.maximum(1 - remaining, 0)


def rate_factors(selected: Bools, rate: Floats, compliance: Floats) -> Floats:
    """Return each cell's bycatch rate under the measure, as a multiple of its present rate."""
    return np.where(selected[:, None], 1 - compliance * (1 - rate), 1.0)


def remaining_share(deaths: Floats, factors: Floats) -> Floats:
    """Return the share of one source's mean deaths that remains, in each draw of the factors.

    Of a source with no recorded death, it is the share that remains in the least affected cell.
    """
    return np.asarray(deaths @ factors / deaths.sum() if deaths.any() else factors.max(axis=0))


def draws_under(draws: Floats, deaths: Floats, steps: Floats, factors: Floats) -> Floats:
    """Return one source's draws of annual deaths, adjusted by these factors.

    The cells that remain are known less precisely than the whole. So each draw keeps its rank, and
    moves from the gamma distribution of all cells to that of the weighted cells. As in the
    interval of Fay and Feuer (1997), half of an extra death is added to the least observed cell,
    so that cells in which no death was seen are not taken to be harmless.
    """
    if not steps.any():
        return draws * np.resize(remaining_share(deaths, factors), len(draws))
    from scipy.special import gammaincinv

    levels = np.empty(len(draws))
    levels[np.argsort(draws, kind="stable")] = (np.arange(len(draws)) + 0.5) / len(draws)

    def quantiles(weights: Floats) -> Floats:
        step = (weights * steps[:, None]).max(axis=0)
        mean = np.resize(deaths @ weights + step / 2, len(draws))
        variance = np.resize((deaths * steps) @ weights**2 + step**2 / 2, len(draws))
        scale = np.divide(variance, mean, out=np.zeros_like(mean), where=mean > 0)
        shape = np.divide(mean, scale, out=np.ones_like(mean), where=scale > 0)
        return np.asarray(gammaincinv(shape, levels) * scale)

    return draws * quantiles(factors) / quantiles(np.ones((len(deaths), 1)))
