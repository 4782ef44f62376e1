"""The config's `life_history`, which switches on the age- and sex-structured model.

The presets in life_histories.csv are as compiled in mmrefpoints (Siple et al.), with the sources
that it cites.
"""

import csv
from functools import cache
from pathlib import Path
from typing import Annotated, Self

from pydantic import model_validator

from bycatch_risk.inputs.fields import Name, Shorthand, invalid
from bycatch_risk.inputs.population import Population
from bycatch_risk.inputs.problems import listing, suggest
from bycatch_risk.inputs.stage_settings import Scope
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning

_FIRST_BIRTH = Meaning("an age at first birth", 2, 40, ("maturity",), "afr")
_CALF_SURVIVAL = Meaning("a survival", 0.01, 1)
_SURVIVAL = Meaning("an annual survival", 0.5, 0.999)
RATES = {"calf_survival": _CALF_SURVIVAL, "survival": _SURVIVAL, "first_birth": _FIRST_BIRTH}


@cache
def presets() -> dict[str, dict[str, str]]:
    """Return the rows of life_histories.csv, by the name of the preset."""
    with Path(__file__).with_name("life_histories.csv").open(encoding="utf-8") as file:
        return {row["preset"]: row for row in csv.DictReader(file)}


class LifeHistory(Shorthand):
    """Survival without human-caused mortality, and the age at first birth. A preset's name may
    stand alone, as in `life_history: porpoise`."""

    short_key = "preset"
    short_type = "string"

    preset: Name | None = None
    """One of [the presets](age_structure.md#presets). It fills the keys that you leave out."""
    calf_survival: Annotated[Uncertain, with_meaning(_CALF_SURVIVAL)] | None = None
    """Survival over the first year."""
    survival: Annotated[Uncertain, with_meaning(_SURVIVAL)] | None = None
    """Survival in every later year."""
    first_birth: Annotated[Uncertain, with_meaning(_FIRST_BIRTH)] | None = None
    """The age at first birth, in years, or `{from: maturity}`."""

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.preset:
            self.preset = _preset_named(self.preset)
        if lacking := [name for name in RATES if not (self.preset or getattr(self, name))]:
            fix = f"state it, or name a preset: {listing(presets())}."
            raise invalid(f"the life history has no {listing(map(repr, lacking))}.", fix)
        calves, adults, age = (self.rate(name).stated_mean for name in RATES)
        if (
            calves
            and adults
            and age
            and (births := 2 * (1 - adults) / calves / adults ** (age - 1)) > 1
        ):
            cause = (
                f"with these rates, each female needs {births:.2f} births a year just to replace "
                "the deaths, so the population cannot grow."
            )
            raise invalid(cause, "check that survival is annual, and leaves out bycatch.")
        return self

    def rate(self, name: str) -> Uncertain:
        """Return one of `RATES`, as it is stated or else as the preset has it."""
        stated: Uncertain | None = getattr(self, name)
        return stated or Uncertain.model_validate(float(presets()[self.preset or ""][name]))

    @property
    def preset_r_max(self) -> float | None:
        """The preset's maximum growth rate, or None if no preset is named."""
        return float(presets()[self.preset]["r_max"]) if self.preset else None


def _preset_named(name: str) -> str:
    """Return a preset's full name, whose last word may be left off, as in `bottlenose`."""
    for preset in presets():
        if key_of(name) in (key_of(preset), key_of(preset.rpartition("_")[0] or preset)):
            return preset
    raise invalid(f"there is no preset '{name}'.", suggest(name, presets()))


class DescribedPopulation(Population):
    """The population's biology and legal status.

    Every section takes its defaults from here. A value that a section states takes precedence.
    """

    life_history: LifeHistory | None = None
    """Survival and the age at first birth. If they are given, `outlook` and `rule_test` use an age-
    and sex-structured model."""


def life_history_in(scope: Scope) -> LifeHistory | None:
    """Return the life history in the config's `population` block, or None."""
    population = scope.population
    return population.life_history if isinstance(population, DescribedPopulation) else None
