"""Turns each option of the config into factors on the effort and the deaths of every cell."""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.arrays import Bools, Floats
from bycatch_risk.models.distributions import Normal
from bycatch_risk.models.measures import Displacement, effort_factors, rate_factors
from bycatch_risk.results.context import Context
from bycatch_risk.stages.bycatch.results import BycatchResults, Effect
from bycatch_risk.stages.bycatch.settings import Cell
from bycatch_risk.stages.measures.selection import destinations, label_in, pools, selects
from bycatch_risk.stages.measures.settings import Measure, RateRatio

_DRAWS = 1000  # of each uncertain factor, at evenly spaced probabilities


@dataclass(frozen=True)
class Factors:
    """The multipliers that an option applies to each cell's effort and deaths.

    `effort` and `deaths` have the shape (cells, columns). The first column has the means, and any
    others are draws.
    """

    effort: Floats
    deaths: Floats
    selected: Bools

    def __mul__(self, other: "Factors") -> "Factors":
        selected = self.selected | other.selected
        return Factors(self.effort * other.effort, self.deaths * other.deaths, selected)

    @property
    def drawn(self) -> Floats:
        """The draws of the multipliers on deaths, or their one column if they are certain."""
        return self.deaths[:, 1:] if self.deaths.shape[1] > 1 else self.deaths


class FactorMaker:
    def __init__(self, cells: list[Cell], untouched: set[str], context: Context) -> None:
        self._cells, self._untouched, self._context = cells, untouched, context
        self._effort = np.array([cell["effort"] or 0.0 for cell in cells])
        self._seed = int(context.rng.integers(2**62))

    def of(self, measure: Measure) -> Factors:
        """Return the multipliers for one measure, which must not be a combination of options."""
        chosen = selects(measure.where, self._cells, self._untouched)
        selected, displacement = np.array(chosen), None
        if measure.displaced:
            groups = pools(self._cells, measure.to)
            numbers = {group: number for number, group in enumerate(dict.fromkeys(groups))}
            displacement = Displacement(
                self._values("displaced", measure.displaced),
                np.array(destinations(self._cells, chosen, measure.to)),
                np.array([numbers[group] for group in groups]),
            )
        remaining = self._values("effort", measure.effort)
        effort = effort_factors(self._effort, selected, remaining, displacement)
        rate, treated = self._rate(measure.rate)
        rates = rate_factors(
            selected & treated, rate, self._values("compliance", measure.compliance)
        )
        return Factors(effort, effort * rates, selected)

    def _levels(self, key: str, quantity: Uncertain) -> Floats:
        """Return the probabilities at which a quantity is drawn, in an order seeded by its value.

        Options that state a factor alike therefore share its draws, whatever the other options.
        """
        rng = np.random.default_rng([self._seed, int(digest([key, quantity.model_dump()]), 16)])
        return (rng.permutation(_DRAWS) + 0.5) / _DRAWS

    def _values(self, key: str, quantity: Uncertain | None) -> Floats:
        if quantity is None:
            return np.ones(1)
        distribution = self._context.distribution(quantity)
        if distribution.is_fixed:
            return np.array([distribution.mean])
        mean = distribution.mean
        return np.concatenate([[mean], distribution.quantile(self._levels(key, quantity))])

    def _rate(self, rate: RateRatio | None) -> tuple[Floats, Bools]:
        """Return the rate ratio, and the cells to which it can be applied.

        A fitted effect compares one level with the reference level, so it applies only to cells at
        that reference. Effort that already has pingers cannot be given them again.
        """
        if not (rate and (effect := fitted_effect(rate, self._context))):
            return self._values("rate", rate), np.ones(len(self._cells), bool)
        logs = Normal(effect.coefficient, effect.se).quantile(self._levels("rate", rate))
        levels = (label_in(cell, effect.term.column) for cell in self._cells)
        treated = np.array([level == effect.term.reference for level in levels])
        return np.exp(np.concatenate([[effect.coefficient], logs])), treated


def fitted_effect(rate: RateRatio, context: Context) -> Effect | None:
    """Return the effect of the bycatch model that a rate ratio names, or None if it is stated."""
    model = context.source(rate, BycatchResults)
    return model.effects[rate.term] if model and rate.term else None
