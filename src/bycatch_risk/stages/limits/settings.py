"""The config's `limits` section."""

from collections.abc import Iterator
from typing import Annotated, Self, cast, get_args

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs.fields import Replicates, Several, Strict
from bycatch_risk.inputs.population import LISTED, Population, Status, Taxon
from bycatch_risk.inputs.problems import setting, suggest
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.models.rules import PBR, RULES, Rule, RuleName
from bycatch_risk.models.us_law import R_MAX, US_REGIMES
from bycatch_risk.stages.bycatch.settings import BYCATCH, COUNTED, Bycatch, stocks_with_deaths
from bycatch_risk.stages.life_tables.settings import GROWTH, slowest_life_table
from bycatch_risk.stages.limits import regimes
from bycatch_risk.stages.stock_fit.settings import LinkedStockSettings
from bycatch_risk.stages.surveys.settings import ABUNDANCE, survey_table

LIMITS = Meaning("the limits", sources=("limits",), draws="abundance", link_only=True)


def _is_from(quantity: Uncertain | None, stage: str) -> bool:
    return quantity is not None and quantity.source == stage


RecoveryFactor = Annotated[float, Field(gt=0, le=1)]


class Pbr(Strict):
    """Settings of potential biological removal (`pbr`) and the zero mortality rate goal."""

    r_max: Annotated[float, Field(gt=0, le=0.6)] = 0.04
    """The maximum net productivity rate (Rmax) that the rule assumes, per year."""
    recovery_factor: RecoveryFactor = 0.5
    """The recovery factor, by which the limit is multiplied. The US guidelines use 0.1 to 1."""


class Mpbr(Pbr):
    """Settings of `mpbr`, the modified PBR of OSPAR and HELCOM."""

    recovery_factor: RecoveryFactor = 0.1
    """The recovery factor. The default is OSPAR's, which aims at 80% of carrying capacity within
    100 years with a probability of 0.8."""


class Limits(LinkedStockSettings):
    """Mortality limits, and the probability that bycatch exceeds each."""

    linked_variant = COUNTED

    regime: regimes.Regime | None = None
    """The legal regime. It sets the defaults for the rule, Rmax, the recovery factor, the years
    that are averaged and the rounding."""
    taxon: Taxon | None = None
    """The taxonomic group, which sets the default Rmax. The default is that of `population`, or
    else `cetacean`."""
    status: Status | None = None
    """The stock's legal status, which sets the default recovery factor. The default is that of
    `population`, or else `unknown`."""
    stock_table: Annotated[TableRef, table_kind("stocks")] | None = None
    """Each stock's taxon, status, Rmax or recovery factor, where the config does not state it."""
    abundance: Annotated[Uncertain, with_meaning(ABUNDANCE)] | None = None
    """The number of animals in the stock. The default is the latest survey or, with no regime, the
    estimate of a `stock_fit` if there is one."""
    bycatch: Annotated[Uncertain, with_meaning(BYCATCH)] | None = None
    """Human-caused mortality, in deaths a year. The default is from the `bycatch` section if there
    is one."""
    r_max: Annotated[Uncertain, with_meaning(GROWTH)] | None = None
    """The maximum growth rate for the critical values R, R/2 and R/4. The default is from
    `life_tables`, in which case the limits are computed for each calving interval."""
    rules: Several[RuleName] | None = None
    """The rules whose limits are computed. The default is those of the regime. With no regime, it
    is `pbr`, `zmrg`, both ASCOBANS rules and, if there is an `r_max`, R, R/2 and R/4."""
    pbr: Pbr = Field({})  # type: ignore[assignment]
    """Settings of `pbr` and `zmrg`."""
    mpbr: Mpbr = Field({})  # type: ignore[assignment]
    """Settings of `mpbr`. Under `ospar`, values stated under `pbr` also apply, unless `pbr` is
    itself among the rules."""
    share: Annotated[float, Field(gt=0, le=1)] | None = None
    """For a stock that crosses a border, the share of its animals or of their time in the
    jurisdiction. Every limit is multiplied by it. Mark the deaths elsewhere as not `counted` in
    `bycatch`."""
    abundance_stable: Wording | None = None
    """Your reason for believing that an old survey still describes the stock. Without one, the
    verdicts are also tested against an Nmin that is discounted for the survey's age."""
    catches: Annotated[TableRef, table_kind("catches")] | None = None
    """Catches in single years, as ranges, to compare with the limits."""
    in_force: Annotated[TableRef, table_kind("limits_in_force")] | None = None
    """The limits now in force, to compare with the limit from the first rule."""
    history: Annotated[TableRef, table_kind("past_limits")] | None = None
    """The limits of earlier years, to plot against each year's deaths."""
    replicates: Replicates = 50_000
    """The number of joint Monte Carlo draws of mortality, abundance and growth rate."""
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
    def local_share(self) -> float:
        """The share of the whole stock's limit that applies in the jurisdiction."""
        return self.share or 1.0

    @property
    def is_listed(self) -> bool:
        return self.status in LISTED

    @property
    def uses_growth(self) -> bool:
        return any(rule.uses_growth for rule in self.rules_in_use)

    @property
    def rules_in_use(self) -> list[Rule]:
        return [RULES[name] for name in self.rules or ()]

    @property
    def legal_rule(self) -> Rule:
        """The rule with which the regime compares mortality."""
        assert self.regime
        return regimes.REGIME_RULES[self.regime][0]

    @property
    def main_rule(self) -> Rule:
        """The first rule, whose limit is compared with the limit in force."""
        return self.rules_in_use[0]

    @property
    def deciding_rule(self) -> Rule:
        """The regime's rule or, with no regime, the first rule."""
        return self.legal_rule if self.regime else self.main_rule

    @staticmethod
    def pbr_key(rule: Rule) -> str:
        """Return the key that holds this rule's Rmax and recovery factor."""
        return "mpbr" if rule.scaled_by == "mpbr" else "pbr"

    def pbr_of(self, rule: Rule) -> Pbr:
        """Return the settings that hold this rule's Rmax and recovery factor."""
        return cast(Pbr, getattr(self, self.pbr_key(rule)))

    def subjects(self, scope: Scope) -> list[str]:
        """Return the stocks to assess. Under a regime, they include those with no survey."""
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
                yield Objection(
                    (), cause, "use the same spelling in every table, for example with `replace`."
                )

    def _deaths_unknown(self, scope: Scope, stock: str) -> bool:
        """Return whether the stock is to be assessed without a figure for its mortality.

        With no regime, a stock that the tables of deaths do not name is an error instead.
        """
        bycatch = cast(Bycatch | None, scope.settings_of("bycatch"))
        named = stocks_with_deaths(scope)
        is_lone = len(named) < 2 and len(self.subjects(scope)) < 2
        if not bycatch or not (is_lone or stock in named or (self.regime and stock)):
            return False
        return not bycatch.has_figures(scope, "" if is_lone else stock)

    def _unscoped_deaths(self, scope: Scope) -> Iterator[Objection]:
        bycatch = cast(Bycatch | None, scope.settings_of("bycatch"))
        if bycatch and bycatch.uncounted and _is_from(self.bycatch, "stock_fit"):
            cause = "a stock fit passes on all its deaths, including those that are not counted."
            yield Objection(("bycatch",), cause, "write 'bycatch: {from: bycatch}'.")

    def _shares_abundance(self, scope: Scope, stock: str) -> bool:
        if not self.abundance or self.abundance.source:
            return False
        is_per_stock = "abundance" in (self.per_stock.get(stock) or {})
        return not is_per_stock and len(self.stocks or self.subjects(scope)) > 1

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        """Return a case for each life-table scenario, if the growth rate is taken from them all."""
        if not self.r_max or self.r_max.source != "life_tables" or self.r_max.scenario:
            return {"": self}
        copies = {}
        for case in scope.cases_of("life_tables"):
            copies[case.key.scenario] = copy = self.model_copy(deep=True)
            copy.assign("r_max", {"from": "life_tables", "scenario": case.key.scenario})
        return copies or {"": self}

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if self.stock_table:
            yield from _take_from_table(self, scope.table(self.stock_table, stock), stock)
        stated_status = self.status
        _take_from_population(self, scope.population or Population())
        self.assume(*_unstated(self))
        yield from _apply_regime(self, stated_status)
        yield from self._unscoped_deaths(scope)
        if not self.abundance and not (self.regime and self.bycatch):
            fix = (
                "add a 'surveys' section, or 'abundance: {lognormal: {mean: N, cv: CV}}'. With "
                "deaths alone, a 'regime' gives the smallest stock that could sustain them."
            )
            yield Objection(("abundance",), "limits need an abundance.", fix)
        if self.regime:
            yield from self._allow_unsurveyed(scope, stock)
        if _is_from(self.bycatch, "bycatch") and self._deaths_unknown(scope, stock):
            self.bycatch = None
        if self._shares_abundance(scope, stock):
            cause = "the same abundance would be used for several stocks."
            yield Objection(("abundance",), cause, "give each stock its own under 'per_stock'.")
        if self.uses_growth and not self.r_max:
            fix = "add a 'life_tables' section, or state 'r_max'."
            yield Objection(("r_max",), "the R rules need a maximum growth rate.", fix)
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


def limits_of_stock(
    scope: Scope, stock: str, scenario: str | None = None
) -> tuple[str, Limits] | None:
    """Return the name of a scenario of `limits` and its settings for this stock, or None.

    If no scenario is named and there are several growth rates, the slowest is chosen.
    """
    cases = scope.cases_of("limits", stock) if scenario else scope.base_cases("limits", stock)
    found = {case.key.scenario: cast(Limits, case.settings) for case in cases}
    name = scenario or (BASE if BASE in found else slowest_life_table(scope))
    return (name, found[name]) if name and name in found else None


def _take_from_table(limits: Limits, table: Table, stock: str) -> Iterator[Objection]:
    if len(table.rows) != 1:
        cause = f"{table.name} does not have exactly one row for the stock '{stock}'."
        yield Objection(("stock_table",), cause, "give the stock the same name in every table.")
        return
    row = table.rows[0]
    for name, words in (("taxon", get_args(Taxon)), ("status", get_args(Status))):
        if getattr(limits, name) or not (word := row.get(name, "").casefold()):
            continue
        if word in words:
            setattr(limits, name, word)
        else:
            fix = (
                f"{suggest(word, words)} Say what it means with "
                f"{setting('replace', {name: {row[name]: words[0]}})}."
            )
            cause = f"'{row[name]}' in {table.name} is not a known {name}."
            yield Objection(("stock_table",), cause, fix)
    for name in {"r_max", "recovery_factor"} - limits.pbr.model_fields_set:
        if row.get(name):
            setattr(limits.pbr, name, row[name])


def _unstated(limits: Limits) -> Iterator[str]:
    """Yield the keys that describe the stock, and that neither the config nor a table states."""
    if limits.regime in US_REGIMES:
        yield from (key for key in ("taxon", "status") if not getattr(limits, key))
    shares_settings = limits.regime == "ospar" and PBR.name not in (limits.rules or ())
    stated_for_pbr = limits.pbr.model_fields_set
    stated_for_mpbr = limits.mpbr.model_fields_set | (stated_for_pbr if shares_settings else set())
    for section, stated in (("pbr", stated_for_pbr), ("mpbr", stated_for_mpbr)):
        yield from (f"{section}.{key}" for key in Pbr.model_fields if key not in stated)


def _take_from_population(limits: Limits, population: Population) -> None:
    """Fill in the taxon, status and Rmax from `population`, where they are unstated.

    Its Rmax is not applied to a stock that is stated to be of another taxon.
    """
    is_same_taxon = not (limits.taxon and population.taxon) or limits.taxon == population.taxon
    limits.taxon = limits.taxon or population.taxon
    limits.status = limits.status or population.status
    if not (population.r_max and is_same_taxon):
        return
    if "r_max" not in limits.mpbr.model_fields_set | (
        limits.pbr.model_fields_set if limits.regime == "ospar" else set()
    ):
        limits.mpbr.r_max = population.r_max
    if "r_max" not in limits.pbr.model_fields_set:
        limits.pbr.r_max = population.r_max


def _apply_regime(limits: Limits, stated_status: Status | None) -> Iterator[Objection]:
    if limits.regime == "ospar":
        yield from _ospar(limits, stated_status)
    elif limits.regime:
        yield from _united_states(limits)
    else:
        if limits.taxon and "r_max" not in limits.pbr.model_fields_set:
            limits.pbr.r_max = R_MAX[limits.taxon]
        if limits.status == "endangered" and "recovery_factor" not in limits.pbr.model_fields_set:
            limits.pbr.recovery_factor = regimes.ENDANGERED_FACTOR


def _ospar(limits: Limits, stated_status: Status | None) -> Iterator[Objection]:
    if stated_status not in (None, "unknown"):
        cause = (
            f"'{limits.status}' has no effect under 'ospar', whose recovery factor is always 0.1."
        )
        yield Objection(("status",), cause, "remove it, or write 'status: null'.")
    if PBR.name not in (limits.rules or ()):
        for name in limits.pbr.model_fields_set - limits.mpbr.model_fields_set:
            setattr(limits.mpbr, name, getattr(limits.pbr, name))
    if limits.taxon not in (None, "cetacean") and "r_max" not in limits.mpbr.model_fields_set:
        cause = "the modified PBR assumes a cetacean's growth rate."
        yield Objection(("taxon",), cause, "state one, as in 'population: {r_max: RATE}'.")


def _united_states(limits: Limits) -> Iterator[Objection]:
    limits.taxon = limits.taxon or "cetacean"
    stated = limits.pbr.model_fields_set
    if "r_max" not in stated:
        limits.pbr.r_max = R_MAX[limits.taxon]
    if "recovery_factor" in stated:
        return
    if limits.status == "optimum":
        cause = "a stock within its optimum range has no default recovery factor."
        yield Objection(("status",), cause, "state it, as in 'pbr: {recovery_factor: 1}'.")
    limits.factor_by_cv = limits.status != "endangered"
    limits.pbr.recovery_factor = 0.5 if limits.factor_by_cv else regimes.ENDANGERED_FACTOR
