"""What the report may claim of the Leslie model."""

from typing import Literal

from bycatch_risk.inputs.tables.kinds.biology import LESLIE_PARAMETERS
from bycatch_risk.stages.leslie.results import LeslieResults


def grows_in(case: LeslieResults) -> Literal["all", "some", "none"]:
    """Return in how many combinations of the vital rates the population grows."""
    growing = [results.growth > 1 for _, results in case.sets]
    if all(growing):
        return "all"
    return "some" if any(growing) else "none"


def ranked_parameters(case: LeslieResults) -> list[str]:
    """Return the vital rates, with the one that slows growth most first."""
    return sorted(LESLIE_PARAMETERS, key=lambda name: case.effect_of(name).mean)
