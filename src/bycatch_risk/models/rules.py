"""The management rules. Each sets a yearly limit as a share of an estimate of abundance.

A rule is defined here once, and worded in `report/wording/*/rules.yaml`. Planning imports this
module, so the formulas, which need numpy, are in `limits.py`.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal


@dataclass(frozen=True)
class Rule:
    """A limit of `share` × `basis`, multiplied by whatever `scaled_by` names.

    `growth` is the population's estimated maximum growth rate. `pbr` and `mpbr` are Rmax / 2 times
    the recovery factor, both taken from the config key of that name.
    """

    name: str
    share: float
    basis: Literal["abundance", "nmin", "fixed"]
    scaled_by: Literal["growth", "pbr", "mpbr"] | None = None
    whole_animals: bool = False  # the limit is rounded down
    fisheries_only: bool = False  # other human-caused mortality does not count against it
    is_goal: bool = False  # it is far stricter than what the population can sustain
    is_default: bool = False  # it applies where the config names no rule and no regime
    leads: bool = False  # if the config lists it first, it is the headline rule even beside PBR
    reference: str = ""  # a key of references.yaml

    def __str__(self) -> str:
        return self.name

    @property
    def uses_nmin(self) -> bool:
        return self.basis == "nmin"

    @property
    def uses_growth(self) -> bool:
        return self.scaled_by == "growth"

    @property
    def uses_recovery_factor(self) -> bool:
        return self.scaled_by in ("pbr", "mpbr")

    @property
    def is_share_of_abundance(self) -> bool:
        return self.basis == "abundance" and not self.uses_growth


PBR = Rule("pbr", 1.0, "nmin", "pbr", is_default=True, reference="wade1998")
ZMRG = Rule(
    "zmrg",
    0.1,
    "nmin",
    "pbr",
    fisheries_only=True,
    is_goal=True,
    is_default=True,
    reference="wade1998",
)
MPBR = Rule("mpbr", 1.0, "nmin", "mpbr", leads=True)

RULES = {
    rule.name: rule
    for rule in (
        Rule("R", 1.0, "abundance", "growth", is_default=True, reference="dans2003"),
        Rule("half_R", 0.5, "abundance", "growth", is_default=True, reference="dans2003"),
        Rule("quarter_R", 0.25, "abundance", "growth", is_default=True, reference="dans2003"),
        Rule(
            "sml",
            0.001,
            "nmin",
            whole_animals=True,
            is_goal=True,
            leads=True,
            reference="iattc2009",
        ),
        PBR,
        ZMRG,
        MPBR,
        Rule("ascobans_1_7", 0.017, "abundance", is_default=True),
        Rule("ascobans_1", 0.01, "abundance", is_default=True),
    )
}

# A constant catch sets no limit from data, so only the test of rules takes it.
CONSTANT = Rule("constant", 1.0, "fixed")
TESTED_RULES = RULES | {CONSTANT.name: CONSTANT}

if TYPE_CHECKING:
    RuleName = str
    TestedRuleName = str
else:
    RuleName = Literal[tuple(RULES)]
    TestedRuleName = Literal[tuple(TESTED_RULES)]
