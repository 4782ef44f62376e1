"""The config's `limits` section."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field

from bycatch_risk.inputs.fields import Replicates, Several
from bycatch_risk.inputs.problems import suggest
from bycatch_risk.inputs.stage_settings import Objection, Scope
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.uncertain import Uncertain, with_meaning
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.stages.meanings import ABUNDANCE, BYCATCH, GROWTH
from bycatch_risk.stages.rules import GROWTH_RULES, Pbr, Rule
from bycatch_risk.stages.stock_settings import StockSettings


class Limits(StockSettings):
    """Mortality limits, and the chance that bycatch exceeds each."""

    abundance: Annotated[Uncertain, with_meaning(ABUNDANCE)] | None = None
    """The default is from `stock_fit` if there is one, else the latest survey."""
    bycatch: Annotated[Uncertain, with_meaning(BYCATCH)] | None = None
    """Deaths a year. The default is from `bycatch` if there is one."""
    r_max: Annotated[Uncertain, with_meaning(GROWTH)] | None = None
    """For the three R rules. From `life_tables`, the default, each calving interval is run."""
    rules: Several[Rule] | None = None
    """The default is `pbr`, `zmrg` and both ASCOBANS rules, and the R rules if there is r_max."""
    pbr: Pbr = Field({})  # type: ignore[assignment]
    """Settings of `pbr` and `zmrg`."""
    abundance_stable: Wording | None = None
    """Why a survey over eight years old still holds. Without it, no verdict on it reassures."""
    catches: Annotated[TableRef, table_kind("catches")] | None = None
    """Catches of single years, as ranges, to set against the limits."""
    in_force: Annotated[TableRef, table_kind("limits_in_force")] | None = None
    """The limits now in force, to set beside the first rule's."""
    replicates: Replicates = 50_000
    """Paired draws of bycatch, abundance and growth."""

    def fill_defaults(self, scope: Scope) -> None:
        self.link_if_unset(scope, "abundance", "stock_fit", "surveys")
        self.link_if_unset(scope, "bycatch", "bycatch")
        if self.rules is None or self.uses_growth:
            self.link_if_unset(scope, "r_max", "life_tables")
        if self.rules is None:
            growth = GROWTH_RULES if self.r_max else []
            self.rules = ["pbr", "zmrg", "ascobans_1_7", "ascobans_1", *growth]

    @property
    def uses_growth(self) -> bool:
        return any(rule in GROWTH_RULES for rule in self.rules or ())

    @property
    def main_rule(self) -> Rule:
        """The one that is set beside the limit in force."""
        assert self.rules
        return self.rules[0]

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        if not self.r_max or self.r_max.source != "life_tables" or self.r_max.scenario:
            return {"": self}
        copies = {}
        for case in scope.cases_of("life_tables"):
            copies[case.key.scenario] = copy = self.model_copy(deep=True)
            copy.assign("r_max", {"from": "life_tables", "scenario": case.key.scenario})
        return copies or {"": self}

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if not self.abundance:
            mend = "add a 'surveys' section, or 'abundance: {lognormal: {mean: N, cv: CV}}'."
            yield Objection(("abundance",), "limits need an abundance.", mend)
        if self.uses_growth and not self.r_max:
            mend = "add a 'life_tables' section, or state 'r_max'."
            yield Objection(("r_max",), "the R rules need a maximum growth rate.", mend)
        yield from self.deaths_of_several_stocks(scope, stock, self.bycatch, "bycatch")
        for key, ref in (("catches", self.catches), ("in_force", self.in_force)):
            if not ref:
                continue
            table = scope.table(ref)
            if table.stocks == [""] and len(self.stocks or self.subjects(scope)) > 1:
                yield Objection((key,), f"{table.name} names no stock.", "add a 'stock' column.")
            elif table.stocks != [""] and stock not in table.stocks:
                cause = f"{table.name} has no row for the stock '{stock}'."
                yield Objection((key,), cause, suggest(stock, table.stocks))
