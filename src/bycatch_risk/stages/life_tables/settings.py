"""The config's `life_tables` section."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal, Self, cast

from pydantic import Field

from bycatch_risk.inputs.fields import Name, Replicates, Several, Strict
from bycatch_risk.inputs.problems import suggest
from bycatch_risk.inputs.stage_settings import Objection, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.stages.life_tables.life_history import (
    RATES,
    DescribedPopulation,
    LifeHistory,
    life_history_in,
    presets,
)
from bycatch_risk.stages.maturity.settings import AFR

__all__ = [
    "GROWTH",
    "RATES",
    "DescribedPopulation",
    "LifeHistory",
    "LifeTables",
    "life_history_in",
    "model_species",
    "presets",
    "slowest_life_table",
]

GROWTH = Meaning("a maximum growth rate", -0.5, 0.6, ("life_tables", "stock_fit"), "r_max")


def model_species() -> dict[str, dict[str, str]]:
    """Return the built-in library of Siler survivorship curves, by species."""
    with Path(__file__).with_name("model_life_tables.csv").open(encoding="utf-8") as file:
        return {row["species"]: row for row in csv.DictReader(file)}


Survival = Annotated[Uncertain, with_meaning(Meaning("a survival", 0.01, 1))]


class SurvivalRates(Strict):
    """The population's own annual survival without bycatch, in place of other species' curves."""

    calf: Survival
    """Survival over the first year of life."""
    adult: Survival
    """Annual survival in every later year."""


class LifeTables(StageSettings):
    """The maximum growth rate, from survival rates, or other mammals' curves rescaled by AFR."""

    alternatives = (({"survival"}, {"species", "table"}),)

    afr: Annotated[Uncertain, with_meaning(AFR)] = Field({"from": "maturity"})  # type: ignore[assignment]
    """The population's age at first reproduction, in years."""
    calving_intervals: Several[Annotated[float, Field(ge=0.5, le=20)]] = [2, 3]
    """The intervals between calves, in years. Each gives a scenario, with a name such as `ci_2`."""
    survival: SurvivalRates | None = None
    """The population's own survival rates. Use them for a species that the built-in curves do not
    suit, such as a large whale."""
    species: list[Name] | None = None
    """The built-in species to use. The default is all seven, or none if `table` is given."""
    table: Annotated[TableRef, table_kind("survivorship")] | None = None
    """Your own survivorship curves. A curve with no `afr` is not rescaled."""
    weights: Literal["simplex", "normalised_uniforms"] = "simplex"
    """How the random weights that mix the species' curves are drawn. With `simplex`, every mixture
    is equally likely. `normalised_uniforms` favours even mixtures, and gives a narrower
    interval."""
    replicates: Replicates = 20_000
    """The number of life tables to draw."""

    def fill_defaults(self, scope: Scope) -> None:
        if self.species is None:
            self.species = [] if self.table or self.survival else list(model_species())
        self.species = list(dict.fromkeys(self.species))

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        return {
            f"ci_{years:g}": self.model_copy(deep=True, update={"calving_intervals": [years]})
            for years in self.calving_intervals
        }

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        library = model_species()
        for name in self.species or ():
            if name not in library:
                cause = f"'{name}' is not a built-in species."
                yield Objection(("species",), cause, suggest(name, library))
        if self.survival and (self.species or self.table):
            cause = "survival is given as rates and as curves."
            yield Objection(("survival",), cause, "keep 'survival', or 'species' and 'table'.")
        if not (self.species or self.table or self.survival):
            yield Objection(
                ("species",), "no survivorship curve is given.", "name a species, or a 'table'."
            )


def slowest_life_table(scope: Scope) -> str | None:
    """Return the name of the base scenario with the longest calving interval, or None."""
    intervals = {
        case.key.scenario: cast(LifeTables, case.settings).calving_intervals[0]
        for case in scope.base_cases("life_tables")
    }
    return max(intervals, key=lambda name: intervals[name], default=None)
