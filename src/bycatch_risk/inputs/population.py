"""The config's `population` block, which describes the animal once for every stage."""

from typing import Annotated, Literal

from pydantic import Field

from bycatch_risk.inputs.fields import Mnpl, Strict

Taxon = Literal["cetacean", "pinniped", "sirenian", "otter"]
Status = Literal["unknown", "endangered", "threatened", "depleted", "optimum"]
LISTED = ("endangered", "threatened", "depleted")


class Population(Strict):
    """Describes the animal. Every section takes its defaults from here, and its own value wins."""

    taxon: Taxon | None = None
    """Sets the default growth rate: 0.12 for a `pinniped` or an `otter`, and otherwise 0.04."""
    status: Status | None = None
    """The legal status. `endangered` lowers the recovery factor to 0.1."""
    r_max: Annotated[float, Field(gt=0, le=0.6)] | None = None
    """The maximum growth rate, for the PBR, the outlook and a generic test of rules. The fit's
    prior on r ends at twice this value. It does not switch on the R rules."""
    mnpl: Mnpl | None = None
    """The maximum net productivity level, as a share of carrying capacity. The default is the
    stock fit's if there is one, and otherwise 0.5."""
