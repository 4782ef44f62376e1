"""The legal regimes, and the defaults that each sets."""

from typing import Literal

from bycatch_risk.models.rules import MPBR, PBR, ZMRG

Regime = Literal["us_mmpa", "us_import", "ospar"]
Taxon = Literal["cetacean", "pinniped", "sirenian", "otter"]
Status = Literal["unknown", "endangered", "threatened", "depleted", "optimum"]

# The first is the one that the law compares deaths with.
REGIME_RULES = {"us_mmpa": [PBR, ZMRG], "us_import": [PBR], "ospar": [MPBR]}
LISTED = ("endangered", "threatened", "depleted")
ENDANGERED_FACTOR = 0.1
