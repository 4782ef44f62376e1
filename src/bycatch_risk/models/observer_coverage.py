"""How much fishing effort must be observed, after Curtis and Carretta (2020).

Deaths in a unit of effort are negative binomial, and observed units a random sample of all.
"""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats


@dataclass(frozen=True)
class Fleet:
    effort: float  # units fished in a year
    rate: float  # deaths a unit
    dispersion: float = 1.0  # their variance over their mean

    @property
    def clump(self) -> float:
        """Return the mean number of deaths in a bycatch event, which is 1 for Poisson deaths."""
        excess = self.dispersion - 1
        return excess / math.log1p(excess) if excess else 1.0


def chance_of_any(fleet: Fleet, units: float) -> float:
    """Return the probability of at least one death in this many units of effort."""
    return -math.expm1(-units * fleet.rate / fleet.clump)


def chance_to_detect(fleet: Fleet, observed: float) -> float:
    """Return the probability of observing a death, given that the fleet caused at least one."""
    return chance_of_any(fleet, observed) / chance_of_any(fleet, fleet.effort)


def effort_to_detect(fleet: Fleet, probability: float) -> float:
    """Return the observed effort at which `chance_to_detect` equals this probability."""
    return -math.log1p(-probability * chance_of_any(fleet, fleet.effort)) * fleet.clump / fleet.rate


def _unwatched_share(fleet: Fleet, observed: float) -> float:
    """Return the finite-population correction."""
    return (fleet.effort - observed) / (fleet.effort - 1)


def cv_at(fleet: Fleet, observed: float) -> float:
    """Return the CV of the bycatch estimate when this many units of effort are observed."""
    variance = fleet.dispersion * _unwatched_share(fleet, observed)
    return math.sqrt(variance / (observed * fleet.rate))


def effort_for_cv(fleet: Fleet, cv: float) -> float:
    """Return the observed effort at which the bycatch estimate has this CV."""
    precision = cv**2 * (fleet.effort - 1) * fleet.rate
    return fleet.dispersion * fleet.effort / (precision + fleet.dispersion)


def unseen_deaths(fleet: Fleet, observed: float, confidence: float) -> float:
    """Return the upper confidence limit of the fleet's annual deaths, if none was observed."""
    raised = fleet.effort * fleet.clump * -math.log1p(-confidence) / observed
    return raised * math.sqrt(_unwatched_share(fleet, observed))


def effort_for_limit(fleet: Fleet, limit: float, confidence: float) -> float:
    """Return the observed effort at which `unseen_deaths` equals the limit, from a quadratic."""
    total = fleet.effort
    reach = total * fleet.clump * -math.log1p(-confidence)
    return 2 * total / (1 + math.sqrt(1 + 4 * total * (total - 1) * (limit / reach) ** 2))


def best_shares(effort: Floats, rates: Floats) -> Floats:
    """Return Neyman's allocation of observed effort among strata, as shares that sum to 1.

    A stratum's variance is taken to be proportional to its bycatch rate.
    """
    weights = effort * np.sqrt(rates)
    return np.asarray(weights / weights.sum())


def cv_gains(effort: Floats, observed: Floats, rates: Floats, added: float) -> Floats:
    """Return, for each stratum, the relative fall in the total's CV if it gets the added effort."""
    now = effort**2 * rates / observed
    then = effort**2 * rates / np.minimum(observed + added, effort)
    return np.asarray(1 - np.sqrt(1 - (now - then) / now.sum()))
