"""The config's `rule_test` section."""

from collections.abc import Iterator
from statistics import median
from typing import Annotated, Any, cast

from pydantic import Field, model_validator

from bycatch_risk.inputs.fields import (
    Cv,
    Mnpl,
    Replicates,
    Several,
    Years,
)
from bycatch_risk.inputs.objectives import PRESETS, Objective, Objectives
from bycatch_risk.inputs.population import Population
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.stock_settings import with_long_spellings
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.models.rules import CONSTANT, MPBR, PBR, TESTED_RULES, Rule, TestedRuleName
from bycatch_risk.models.us_law import R_MAX
from bycatch_risk.stages.bycatch.settings import Composition, composition_of
from bycatch_risk.stages.life_tables.settings import GROWTH, LifeHistory, life_history_in
from bycatch_risk.stages.limits.settings import Limits, Mpbr, Pbr, RecoveryFactor
from bycatch_risk.stages.stock_fit.settings import (
    CAPACITY,
    FittedStock,
    LinkedStockSettings,
    StockFit,
    default_mnpl,
    taxon_r_max,
)

_DEPLETION = Meaning("a share of K", 0.001, 1.5, ("stock_fit",), "depletion")


def _stated_in_limits(scope: Scope) -> dict[str, float]:
    """Return the PBR settings set in `limits`. Of several stocks, take the most permissive."""
    cases = scope.base_cases("limits")
    settings = [cast(Limits, case.settings).pbr for case in cases]
    boldest = max(settings, key=lambda pbr: pbr.r_max * pbr.recovery_factor, default=Pbr())
    return {name: getattr(boldest, name) for name in boldest.model_fields_set}


class ProjectionSettings(LinkedStockSettings):
    """A section that projects a population, with ages and sexes if it has a life history."""

    life_history: LifeHistory | None = None
    """The vital rates of a model with ages and sexes. The default is that of `population`. Null
    keeps the logistic model."""
    composition: Composition | None = None
    """The sex and age composition of the deaths. The default is that of `bycatch`."""

    def take_structure(self, scope: Scope, stock: str, deaths: Uncertain | None = None) -> None:
        """Take the life history and the composition from where the config states them."""
        if "life_history" not in self.model_fields_set and (life := life_history_in(scope)):
            self.life_history = life.model_copy(deep=True)
        if "composition" not in self.model_fields_set:
            self.composition = composition_of(scope, stock, deaths)

    def default_r_max(self, scope: Scope) -> float:
        """Return the growth rate of the taxon or, with none, of the life history's preset."""
        taxon = scope.population and scope.population.taxon
        life = (
            self.life_history if "life_history" in self.model_fields_set else life_history_in(scope)
        )
        return R_MAX[taxon] if taxon else (life and life.preset_r_max) or R_MAX["cetacean"]

    @property
    def ignores_female_bias(self) -> bool:
        """Whether most of the dead are females, although the model counts every death alike."""
        return bool(
            self.composition and self.composition.is_female_biased and not self.life_history
        )


class RuleTest(ProjectionSettings):
    """Closed-loop simulation of management rules, in a base case and in bias trials."""

    alternatives = (({"rule"}, {"rules"}), ({"objective"}, {"objectives"}))

    rule: Several[TestedRuleName] = [PBR.name]
    """The rules to test: any rule of `limits`, or `constant` for a constant catch. Under `ospar`
    the default is `mpbr`. The key may also be written `rules`."""
    stock: FittedStock | None = None
    """`{from: stock_fit}` draws growth rate, carrying capacity and depletion jointly from the stock
    fit, in place of a generic stock. `from` may also be written directly under the section."""
    r_max: Annotated[Uncertain, with_meaning(GROWTH)] | None = None
    """A generic stock's true maximum growth rate. The default is that of `limits.pbr` or of
    `population`, or else 0.04."""
    start_depletion: Annotated[Uncertain, with_meaning(_DEPLETION)] | None = None
    """Abundance at the start, as a share of carrying capacity (N/K). The default for a generic
    stock is 0.3."""
    carrying_capacity: Annotated[Uncertain, with_meaning(CAPACITY)] | None = None
    """The carrying capacity, in animals. It affects only the rules `sml` and `constant`, and
    catches reported in animals. The default for a generic stock is 1,000,000."""
    mnpl: Mnpl | None = None
    """The maximum net productivity level, as a share of carrying capacity. The default is that of
    the stock fit or of `population`, or else 0.5."""
    survey_cv: Annotated[Cv, Field(gt=0)] | None = None
    """The CV of the simulated surveys. The default is 0.2, or the median CV of the fitted stock's
    surveys."""
    survey_interval: Annotated[int, Field(ge=1, le=50)] = 4
    """Years between surveys."""
    kill_cv: Cv = 0.3
    """The CV of each year's deaths around the limit."""
    recovery_factor: RecoveryFactor | None = None
    """The recovery factor of the PBR. The default is that of `limits`. For a generic stock it is 1,
    unless `limits` has a regime or states a factor. A factor is not lowered here for imprecise
    mortality, as it is under US law."""
    pbr_r_max: Annotated[float, Field(gt=0, le=0.6)] | None = None
    """The Rmax that the PBR assumes. The default is that of `limits`. For a generic stock it is the
    true median growth rate, unless `limits` states one."""
    mpbr: Mpbr | None = None
    """Settings of `mpbr`. The default is those of `limits`."""
    assumed_r_max: Annotated[Uncertain, with_meaning(GROWTH)] | None = None
    """The growth rate whose median the critical values R, R/2 and R/4 assume. The default is the
    true rate for a generic stock, and that of `limits` for a fitted stock."""
    use_nmin: bool = True
    """`false` puts the best estimate in place of Nmin."""
    constant_catch: Annotated[float, Field(ge=0)] | None = None
    """Deaths a year under the rule `constant`."""
    years: Years = 100
    """The length of each simulation, in years."""
    objectives: Objectives | None = None
    """The conservation objectives, as presets or your own. The default is both presets, with
    horizons no longer than `years`. The verdicts refer to the first objective."""
    replicates: Replicates = 20_000
    """The number of simulations in each trial."""

    @model_validator(mode="before")
    @classmethod
    def _other_spellings(cls, values: Any) -> Any:
        return with_long_spellings(values, rules="rule", objective="objectives")

    @property
    def rules(self) -> list[Rule]:
        return [TESTED_RULES[name] for name in self.rule]

    @property
    def objective(self) -> Objective:
        """The first objective, to which the verdicts refer."""
        assert self.objectives
        return self.objectives[0]

    def fill_defaults(self, scope: Scope) -> None:
        if "rule" not in self.model_fields_set and scope.written("limits", "regime") == "ospar":
            self.rule = [MPBR.name]
        population = scope.population or Population()
        r_max = population.r_max or self.default_r_max(scope)
        truth = {"r_max": r_max, "start_depletion": 0.3, "carrying_capacity": 1_000_000}
        for quantity in (getattr(self, name) for name in truth):
            if quantity and quantity.source == "stock_fit" and not self.stock:
                self.assign("stock", {"from": "stock_fit", "scenario": quantity.scenario})
        if CONSTANT in self.rules and not self.stock and not self.carrying_capacity:
            del truth["carrying_capacity"]
        if not self.stock and (stated := _stated_in_limits(scope)):
            self.recovery_factor = self.recovery_factor or stated.get("recovery_factor")
            self.pbr_r_max = self.pbr_r_max or stated.get("r_max")
            truth["r_max"] = stated.get("r_max", truth["r_max"])
        for name, generic in truth.items():
            if getattr(self, name) is None:
                self.assign(name, self.stock.model_dump() if self.stock else generic)
        if self.objectives is None:
            years = min(self.years, 100)
            presets = [preset | {"years": years} for preset in PRESETS.values()]
            # Verdicts refer to the first objective, and the modified PBR aims at the second preset.
            self.assign("objectives", presets[::-1] if self.rule == [MPBR.name] else presets)

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        self.take_structure(scope, stock)
        if self.stock:
            self._follow_fit(scope, stock, self.stock.scenario or BASE)
            yield from self._follow_limits(scope, stock)
        if any(rule.scaled_by == "mpbr" for rule in self.rules) and not self.mpbr:
            cases = scope.base_cases("limits", stock or None)
            self.mpbr = cast(Limits, cases[0].settings).mpbr if cases else Mpbr()
        self.mnpl = self.mnpl or default_mnpl(scope, stock) or 0.5
        self.survey_cv = self.survey_cv or 0.2
        self.recovery_factor = self.recovery_factor or 1
        if CONSTANT in self.rules and (self.constant_catch is None or not self.carrying_capacity):
            fix = "state 'constant_catch' and, for a generic stock, 'carrying_capacity'."
            yield Objection(("rule",), "the rule 'constant' needs a number of animals.", fix)
        if any(objective.years > self.years for objective in self.objectives or ()):
            yield Objection(
                ("objectives",),
                "an objective's time horizon is longer than the simulation.",
                "raise 'years'.",
            )

    def _follow_fit(self, scope: Scope, stock: str, scenario: str) -> None:
        for case in scope.cases_of("stock_fit", stock):
            fit = cast(StockFit, case.settings)
            if case.key.scenario == scenario and fit.surveys:
                rows = fit.surveys_in_use(scope.table(fit.surveys, stock))
                rows = absolute(rows) or rows
                self.mnpl = self.mnpl or fit.mnpl
                self.survey_cv = self.survey_cv or median(row["cv"] for row in rows)

    def _follow_limits(self, scope: Scope, stock: str) -> Iterator[Objection]:
        bases = [cast(Limits, case.settings) for case in scope.base_cases("limits", stock)]
        pbr = bases[0].pbr if bases else Pbr()
        self.recovery_factor = self.recovery_factor or pbr.recovery_factor
        self.pbr_r_max = self.pbr_r_max or (pbr.r_max if bases else taxon_r_max(scope, stock))
        if self.assumed_r_max or not any(rule.uses_growth for rule in self.rules):
            return
        if len(bases) == 1 and bases[0].r_max:
            self.assumed_r_max = bases[0].r_max.model_copy(deep=True)
        else:
            cause = "the R rules need one growth rate to assume, and 'limits' does not give one."
            yield Objection(("assumed_r_max",), cause, "state it, as a number or with 'from'.")
