"""What a projection needs of a population model."""

from abc import ABC, abstractmethod
from typing import Any, cast

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats

GONE = 1e-12  # of K. A floor above zero keeps the logarithm finite
Precision = type[np.floating[Any]]


class Population(ABC):
    """A batch of runs as they go through the years. Numbers of animals are shares of K."""

    depletion: Floats  # N/K of each run. A step puts a new array in its place

    @abstractmethod
    def step(self, deaths: Floats | float) -> None:
        """Go forward one year, in which humans kill this share of K."""

    @property
    def adult_females(self) -> Floats | None:
        """Their number over that at K, if the model has ages and sexes."""
        return None

    @property
    def ran_short(self) -> Bools | None:
        """Whether a class has held fewer animals than were to die, if the model has classes."""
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
    """Return the depletion in double precision, and with zero for a population that is gone."""
    return np.where(depletion > 2 * GONE, depletion.astype(float), 0.0)
