"""What a projection needs of a population model."""

from abc import ABC, abstractmethod
from typing import Any, cast

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats

GONE = 1e-12  # of K. A floor above zero keeps the logarithm finite
Precision = type[np.floating[Any]]


class Population(ABC):
    """A batch of runs that advances year by year. Numbers of animals are shares of K."""

    depletion: Floats  # N/K of each run. A step puts a new array in its place

    @abstractmethod
    def step(self, deaths: Floats | float) -> None:
        """Advance one year, in which human-caused mortality removes this share of K."""

    @property
    def adult_females(self) -> Floats | None:
        """Return the adult females as a share of their number at K, or None with no age classes."""
        return None

    @property
    def ran_short(self) -> Bools | None:
        """Return whether each run has had too few vulnerable animals for a year's deaths.

        Return None if the model has no age and sex classes.
        """
        return None


def in_precision(values: Floats | float, precision: Precision) -> Floats:
    """Return the values in single or double precision, which the type `Floats` stands for here."""
    return cast(Floats, np.asarray(values, precision))


def crowding(depletion: Floats, shape: Floats | float) -> Floats:
    """Return (N/K)^z. The exponential of a logarithm is several times as fast as a power."""
    if np.ndim(shape) == 0 and shape == 1:
        return depletion
    return np.asarray(np.exp(shape * np.log(depletion)))


def exact(depletion: Floats) -> Floats:
    """Return the depletion in double precision, with zero for an extinct population."""
    return np.where(depletion > 2 * GONE, depletion.astype(float), 0.0)
