"""The config's `maturity` section."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from bycatch_risk.inputs.fields import Replicates
from bycatch_risk.inputs.stage_settings import Objection, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.uncertain import Meaning

AFR = Meaning("an age at first reproduction", 0.5, 50, ("maturity",), "afr")


class Maturity(StageSettings):
    """Age at first reproduction (AFR), from the maturity of aged females."""

    table: Annotated[TableRef, table_kind("maturity")]
    """The table of immature and mature females by age."""
    gestation_years: Annotated[float, Field(ge=0, le=3)] = 1
    """The length of gestation, in years. It is added to the age at 50% maturity to give the AFR."""
    method: Literal["firth", "ml", "least_squares"] = "firth"
    """How the maturity ogive is fitted: by Firth's penalised likelihood, maximum likelihood (`ml`)
    or least squares. `ml` gives no estimate if the ages of immature and mature animals do not
    overlap."""
    resample: Literal["animals", "within_age"] = "animals"
    """Whether the bootstrap draws from all animals, or within each age class."""
    replicates: Replicates = 10_000
    """The number of bootstrap resamples."""

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        mixed = any(row["mature"] and row["immature"] for row in scope.table(self.table).rows)
        if self.resample == "within_age" and not mixed:
            yield Objection(
                ("resample",),
                "no age class holds both immature and mature animals, so resampling "
                "'within_age' would report no uncertainty at all.",
                "write 'resample: animals'.",
            )
