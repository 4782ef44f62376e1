"""A conservation objective as a config states it, for every stage that tests one."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from bycatch_risk.inputs.fields import Several, Share, Strict, Years, invalid
from bycatch_risk.inputs.problems import suggest

PRESETS: dict[str, dict[str, Any]] = {
    "mnpl": {"level": None, "years": 100, "probability": 0.95},
    "80_percent_of_K": {"level": 0.8, "years": 100, "probability": 0.8},
}


class Objective(Strict):
    """A conservation objective. The presets are `mnpl` and `80_percent_of_K`."""

    level: Annotated[Share, Field(gt=0, lt=1)] | None = None
    """The share of carrying capacity (K) that the population must be at or above. The default is
    the stock's maximum net productivity level (MNPL)."""
    years: Years = 100
    """The number of years after which the population must be at that level."""
    probability: Annotated[Share, Field(gt=0, lt=1)] = 0.95
    """The lowest acceptable probability that the population is at that level."""

    def level_for(self, mnpl: float) -> float:
        """Return the share of K that must be reached, which by default is this MNPL."""
        return mnpl if self.level is None else self.level


def _preset(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    names = {name.lower(): name for name in PRESETS}
    if value.lower() not in names:
        raise invalid(f"'{value}' is not a preset objective.", suggest(value, PRESETS))
    return PRESETS[names[value.lower()]]


_OR_PRESET = BeforeValidator(_preset, json_schema_input_type=Objective | str)
Objectives = Several[Annotated[Objective, _OR_PRESET]]
