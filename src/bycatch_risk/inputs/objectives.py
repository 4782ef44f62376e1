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
    """What management must achieve. The presets are `mnpl` and `80_percent_of_K`."""

    level: Annotated[Share, Field(gt=0, lt=1)] | None = None
    """The share of K to be at or above. The default is the stock's MNPL."""
    years: Years = 100
    """After this many years."""
    probability: Annotated[Share, Field(gt=0, lt=1)] = 0.95
    """With at least this probability."""

    def level_for(self, mnpl: float) -> float:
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
