"""The legal regimes, and the defaults that each sets."""

from typing import Literal

from bycatch_risk.models.rules import MPBR, PBR, ZMRG

Regime = Literal["us_mmpa", "us_import", "ospar"]

# The first rule of each regime is the one with which the law compares mortality.
REGIME_RULES = {"us_mmpa": [PBR, ZMRG], "us_import": [PBR], "ospar": [MPBR]}
ENDANGERED_FACTOR = 0.1
