"""The config's `population` block, which describes the animal once for every stage."""

from typing import Annotated, Literal

from pydantic import Field

from bycatch_risk.inputs.fields import Mnpl, Strict

Taxon = Literal["cetacean", "pinniped", "sirenian", "otter"]
Status = Literal["unknown", "endangered", "threatened", "depleted", "optimum"]
LISTED = ("endangered", "threatened", "depleted")


class Population(Strict):
    """Defaults for every section. A value that a section states itself takes precedence."""

    taxon: Taxon | None = None
    """The group of marine mammals, which sets the default maximum growth rate: 0.12 for a
    `pinniped` or an `otter`, and otherwise 0.04."""
    status: Status | None = None
    """The legal status. `endangered` lowers the recovery factor to 0.1."""
    r_max: Annotated[float, Field(gt=0, le=0.6)] | None = None
    """The maximum annual growth rate (Rmax), for the PBR, the outlook and a generic test of rules.
    The stock fit's prior on r ends at twice this value. Stating it here does not add the critical
    values R, R/2 and R/4."""
    mnpl: Mnpl | None = None
    """The maximum net productivity level, as a share of carrying capacity. The default is the
    stock fit's if there is one, and otherwise 0.5."""
