"""The config's `leslie` section."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Several, Strict
from bycatch_risk.inputs.stage_settings import Objection, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind

Survival = Annotated[float, Field(gt=0, le=1)]


class Survivals(Strict):
    """One pair of yearly survival rates."""

    adult: Survival
    """Annual survival from the second year of life on."""
    juvenile: Survival
    """Survival over the first year of life."""


class Leslie(StageSettings):
    """Growth and its sensitivity in an age-structured model, for every combination given."""

    afr: Several[Annotated[int, Field(ge=1, le=50)]]
    """The ages at first reproduction (AFR), in whole years."""
    birth_interval: Several[Annotated[float, Field(ge=0.5, le=20)]]
    """The intervals between births, in years."""
    survival: Several[Survivals]
    """Pairs of adult and juvenile survival rates."""
    life_span: Annotated[int, Field(ge=2, le=200)] = 30
    """The oldest age at which females breed, in years."""
    sensitivity_cases: Annotated[TableRef, table_kind("sensitivity_cases")] | None = None
    """A table of further changes in one vital rate. The effect of each is calculated from a stated
    starting growth rate, λ₀."""
    anchored_form: bool = False
    """Whether to solve the sensitivity cases a second time, with λ^AFR replaced by λ₀^(AFR − 1) ×
    λ. This altered equation serves only for comparison with published tables."""

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if max(self.afr) > self.life_span:
            cause = f"an AFR of {max(self.afr)} is outside the life span of {self.life_span}."
            yield Objection(("afr",), cause, "lower it, or raise 'life_span'.")
        count = len(self.afr) * len(self.birth_interval) * len(self.survival)
        if count > caps.PARAMETER_SETS:
            cause = f"{count:,} combinations are over the limit of {caps.PARAMETER_SETS:,}."
            yield Objection((), cause, "list fewer values.")
        for row in scope.table(self.sensitivity_cases).rows if self.sensitivity_cases else ():
            factor = 1 + row["change_percent"] / 100
            afr = row["afr"] * (factor if row["parameter"] == "afr" else 1)
            survival = row["adult_survival"] * (
                factor if row["parameter"] == "adult_survival" else 1
            )
            if afr < 1 or max(afr, row["afr"]) >= self.life_span + 1 or survival > 1:
                yield Objection(
                    ("sensitivity_cases",),
                    f"a change of {row['change_percent']:g}% in {row['parameter']} takes survival "
                    "over 1 or the AFR outside the life span.",
                    "remove that case, or make the change smaller.",
                )
