"""The management rules as a config names them, for every stage that applies one."""

from typing import Annotated

from pydantic import Field

from bycatch_risk.inputs.fields import Strict

# The chance of exceeding a limit from which each verdict is given.
RISK_BANDS = {"exceeded": 0.5, "at_risk": 0.1, "within": 0.0}
RecoveryFactor = Annotated[float, Field(gt=0, le=1)]


class Pbr(Strict):
    """Settings of `pbr` and `zmrg`."""

    r_max: Annotated[float, Field(gt=0, le=0.6)] = 0.04
    """The maximum growth rate that the rule assumes."""
    recovery_factor: RecoveryFactor = 0.5
    """The US guidelines use 0.1 to 1."""


class Mpbr(Pbr):
    """Settings of `mpbr`, the modified PBR of OSPAR and HELCOM."""

    recovery_factor: RecoveryFactor = 0.1
    """OSPAR's, for 80% of K within 100 years with a chance of 0.8."""
