"""The config's `limits` section."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Self, cast

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs.fields import Replicates, Several
from bycatch_risk.inputs.problems import suggest
from bycatch_risk.inputs.stage_settings import Objection, Scope
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.uncertain import Uncertain, with_meaning
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.models.rules import RULES, RuleName
from bycatch_risk.stages.limits import regimes
from bycatch_risk.stages.meanings import ABUNDANCE, BYCATCH, GROWTH
from bycatch_risk.stages.rules import Mpbr, Pbr
from bycatch_risk.stages.stock_settings import StockSettings, stocks_with_deaths, survey_table

if TYPE_CHECKING:
    from bycatch_risk.stages.bycatch.settings import Bycatch


def _is_from(quantity: Uncertain | None, stage: str) -> bool:
    return quantity is not None and quantity.source == stage


class Limits(StockSettings):
    """Mortality limits, and the chance that bycatch exceeds each."""

    regime: regimes.Regime | None = None
    """The law whose rule, Rmax, recovery factor, averaging and rounding are the defaults."""
    taxon: regimes.Taxon | None = None
    """Sets Rmax under a US regime. The default is `cetacean`."""
    status: regimes.Status | None = None
    """Sets the recovery factor under a US regime. The default is `unknown`."""
    stock_table: Annotated[TableRef, table_kind("stocks")] | None = None
    """Each stock's taxon, status, Rmax or recovery factor, where the config does not state it."""
    abundance: Annotated[Uncertain, with_meaning(ABUNDANCE)] | None = None
    """The default is the latest survey or, with no regime, a `stock_fit` if there is one."""
    bycatch: Annotated[Uncertain, with_meaning(BYCATCH)] | None = None
    """Deaths a year. The default is from `bycatch` if there is one."""
    r_max: Annotated[Uncertain, with_meaning(GROWTH)] | None = None
    """For the three R rules. From `life_tables`, the default, each calving interval is run."""
    rules: Several[RuleName] | None = None
    """The default is the regime's; else `pbr`, `zmrg`, both ASCOBANS rules and, if there is
    r_max, the R rules."""
    pbr: Pbr = Field({})  # type: ignore[assignment]
    """Settings of `pbr` and `zmrg`."""
    mpbr: Mpbr = Field({})  # type: ignore[assignment]
    """Settings of `mpbr`. Under `ospar` it also takes those stated for `pbr`."""
    abundance_stable: Wording | None = None
    """Why a survey over eight years old still holds. Without it, no verdict on it reassures."""
    catches: Annotated[TableRef, table_kind("catches")] | None = None
    """Catches of single years, as ranges, to set against the limits."""
    in_force: Annotated[TableRef, table_kind("limits_in_force")] | None = None
    """The limits now in force, to set beside the first rule's."""
    history: Annotated[TableRef, table_kind("past_limits")] | None = None
    """The limits of earlier years, to draw against each year's deaths."""
    replicates: Replicates = 50_000
    """Paired draws of bycatch, abundance and growth."""
    # Set where the regime lowers the recovery factor for imprecise deaths.
    factor_by_cv: SkipJsonSchema[bool] = False

    def fill_defaults(self, scope: Scope) -> None:
        if self.regime:
            in_law = [rule.name for rule in regimes.REGIME_RULES[self.regime]]
            rules = self.rules or in_law
            self.rules = list(rules) if in_law[0] in rules else [in_law[0], *rules]
            self.link_if_unset(scope, "abundance", "surveys")
        self.link_if_unset(scope, "abundance", "stock_fit", "surveys")
        self.link_if_unset(scope, "bycatch", "bycatch")
        if self.rules is None or self.uses_growth:
            self.link_if_unset(scope, "r_max", "life_tables")
        if self.rules is None:
            defaults = [rule for rule in RULES.values() if rule.is_default]
            self.rules = [rule.name for rule in defaults if not rule.uses_growth]
            if self.r_max:
                self.rules += [rule.name for rule in defaults if rule.uses_growth]

    @property
    def uses_growth(self) -> bool:
        return any(RULES[rule].uses_growth for rule in self.rules or ())

    @property
    def main_rule(self) -> str:
        """The one that is set beside the limit in force."""
        assert self.rules
        return self.rules[0]

    def pbr_of(self, rule: str) -> Pbr:
        return self.mpbr if RULES[rule].scaled_by == "mpbr" else self.pbr

    def subjects(self, scope: Scope) -> list[str]:
        """Under a regime, a stock with deaths and no survey is assessed too."""
        surveyed = super().subjects(scope)
        killed = stocks_with_deaths(scope) if _is_from(self.bycatch, "bycatch") else []
        if surveyed == [""]:
            is_linked = self.abundance and self.abundance.source
            return killed if len(killed) > 1 and not is_linked else surveyed
        several = len(killed) > 1 or len(surveyed) > 1
        if self.regime and several and _is_from(self.abundance, "surveys"):
            return list(dict.fromkeys(surveyed + killed))
        return surveyed

    def _allow_unsurveyed(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if not (stock and _is_from(self.abundance, "surveys") and (surveys := survey_table(scope))):
            return
        if not absolute(scope.table(surveys, stock).rows):
            self.abundance = None
        for name in stocks_with_deaths(scope):
            if name != stock and key_of(name) == key_of(stock):
                cause = f"'{stock}' and '{name}' may be one stock."
                yield Objection((), cause, "spell it alike in every table, as with `replace`.")

    def _deaths_unknown(self, scope: Scope, stock: str) -> bool:
        """With no regime, a stock that the tables of deaths do not even name is an error."""
        bycatch = cast("Bycatch | None", scope.settings_of("bycatch"))
        named = stocks_with_deaths(scope)
        is_lone = len(named) < 2 and len(self.subjects(scope)) < 2
        if not bycatch or not (is_lone or stock in named or (self.regime and stock)):
            return False
        return not bycatch.has_figures(scope, "" if is_lone else stock)

    def _shares_abundance(self, scope: Scope, stock: str) -> bool:
        if not self.abundance or self.abundance.source:
            return False
        own = "abundance" in (self.per_stock.get(stock) or {})
        return not own and len(self.stocks or self.subjects(scope)) > 1

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        if not self.r_max or self.r_max.source != "life_tables" or self.r_max.scenario:
            return {"": self}
        copies = {}
        for case in scope.cases_of("life_tables"):
            copies[case.key.scenario] = copy = self.model_copy(deep=True)
            copy.assign("r_max", {"from": "life_tables", "scenario": case.key.scenario})
        return copies or {"": self}

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if self.stock_table:
            yield from regimes.take_from_table(self, scope.table(self.stock_table, stock), stock)
        yield from regimes.apply_regime(self)
        if not self.abundance and not (self.regime and self.bycatch):
            mend = (
                "add a 'surveys' section, or 'abundance: {lognormal: {mean: N, cv: CV}}'. With "
                "deaths alone, a 'regime' gives the smallest stock that could bear them."
            )
            yield Objection(("abundance",), "limits need an abundance.", mend)
        if self.regime:
            yield from self._allow_unsurveyed(scope, stock)
        if _is_from(self.bycatch, "bycatch") and self._deaths_unknown(scope, stock):
            self.bycatch = None
        if self._shares_abundance(scope, stock):
            cause = "one abundance would stand for each of several stocks."
            yield Objection(("abundance",), cause, "give each its own under 'per_stock'.")
        if self.uses_growth and not self.r_max:
            mend = "add a 'life_tables' section, or state 'r_max'."
            yield Objection(("r_max",), "the R rules need a maximum growth rate.", mend)
        yield from self.deaths_of_several_stocks(scope, stock, self.bycatch, "bycatch")
        for key in ("catches", "in_force", "history"):
            if not (ref := getattr(self, key)):
                continue
            table = scope.table(ref)
            if table.stocks == [""] and len(self.stocks or self.subjects(scope)) > 1:
                yield Objection((key,), f"{table.name} names no stock.", "add a 'stock' column.")
            elif table.stocks != [""] and stock not in table.stocks:
                cause = f"{table.name} has no row for the stock '{stock}'."
                yield Objection((key,), cause, suggest(stock, table.stocks))
