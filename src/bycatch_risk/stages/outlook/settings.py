"""The config's `outlook` section."""

from collections.abc import Iterator
from typing import Annotated, Any, cast

from pydantic import Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Mnpl, Replicates, Several, Years
from bycatch_risk.inputs.objectives import PRESETS, Objective, Objectives
from bycatch_risk.inputs.population import LISTED, Population, Status
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.stock_settings import with_long_spellings
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.stages.bycatch.settings import BYCATCH, CONTINUING, Bycatch
from bycatch_risk.stages.life_tables.settings import GROWTH, slowest_life_table
from bycatch_risk.stages.limits.settings import LIMITS, Limits, limits_of_stock
from bycatch_risk.stages.measures.settings import MEASURES
from bycatch_risk.stages.rule_test.settings import ProjectionSettings
from bycatch_risk.stages.stock_fit.settings import (
    FittedStock,
    StockFit,
    default_mnpl,
)
from bycatch_risk.stages.surveys.settings import ABUNDANCE, Surveys

_DEPLETION = Meaning("a share of carrying capacity", 0.001, 1, ("stock_fit",), "depletion")
_ANY_DEPLETION = (0.3, 0.9)
Deaths = Annotated[float, Field(ge=0, le=caps.ANIMALS)]


def range_under(low: float, highest: float) -> tuple[float, float]:
    """Return a range of depletion that ends at `highest`, and spans at least a factor of two."""
    return min(low, highest / 2), highest


class Outlook(ProjectionSettings):
    """Projections at each level of mortality, and the highest level that meets the objective."""

    linked_variant = CONTINUING
    alternatives = (({"stock"}, {"abundance", "depletion"}), ({"objective"}, {"objectives"}))

    stock: FittedStock | None = None
    """`{from: stock_fit}` draws abundance, carrying capacity and growth rate jointly from the stock
    fit. This is the default if there is a fit, unless `abundance` or `depletion` is stated."""
    abundance: Annotated[Uncertain, with_meaning(ABUNDANCE)] | None = None
    """The present number of animals. With no stock fit, the default is that of `limits`, or the
    latest survey."""
    depletion: Annotated[Uncertain, with_meaning(_DEPLETION)] | None = None
    """Present abundance as a share of carrying capacity (N/K). With no stock fit it is an
    assumption, by default `{uniform: [0.3, 0.9]}`. That range is narrowed to agree with the legal
    status, and with any clear decline in the surveys."""
    r_max: Annotated[Uncertain, with_meaning(GROWTH)] | None = None
    """The maximum growth rate. With no stock fit, the default is the `r_max` of `limits` or of
    `population`. Failing those, it is from `life_tables` at the longest calving interval, or else
    the rate that the PBR assumes."""
    mnpl: Mnpl | None = None
    """The maximum net productivity level, as a share of carrying capacity. The default is that of
    the stock fit or of `population`, or else 0.5."""
    bycatch: Annotated[Uncertain, with_meaning(BYCATCH)] | None = None
    """Present mortality, in deaths a year. The default is that of `limits`, `bycatch` or the stock
    fit."""
    limits: Annotated[Uncertain, with_meaning(LIMITS)] | None = None
    """`{from: limits}`, the default, projects the population with mortality at each limit. Null
    leaves the limits out."""
    measures: Annotated[Uncertain, with_meaning(MEASURES)] | None = None
    """`{from: measures}`, the default, projects the population under each management measure. Null
    leaves the measures out."""
    deaths: Annotated[Several[Deaths], Field(max_length=30)] | None = None
    """Further levels of mortality to project, in deaths a year. Zero, half of present mortality,
    present mortality and each limit are projected already."""
    years: Annotated[Several[Years], Field(max_length=10)] = [20, 50, 100]
    """The time horizons at which outcomes are reported, in years from now."""
    objectives: Objectives | None = None
    """The conservation objectives, as presets or your own. The default is both presets. The
    verdicts refer to the first objective."""
    near_extinction: Deaths = 50
    """The number of animals under which the population counts as nearly extinct."""
    replicates: Replicates = 20_000
    """The number of simulated projections at each level of mortality."""
    # Set where the depletion is the default, which these surveys may then lower.
    bounding_surveys: SkipJsonSchema[Surveys | None] = None

    @model_validator(mode="before")
    @classmethod
    def _other_spellings(cls, values: Any) -> Any:
        return with_long_spellings(values, objective="objectives")

    @property
    def objective(self) -> Objective:
        """The first objective, to which the verdicts refer."""
        assert self.objectives
        return self.objectives[0]

    @property
    def assumes_depletion(self) -> bool:
        """Whether the depletion is stated or a default, and not estimated by a stock fit."""
        return bool(self.depletion and not self.depletion.source)

    def fill_defaults(self, scope: Scope) -> None:
        stated = [quantity for quantity in (self.abundance, self.depletion) if quantity]
        fitted = "stock_fit" in scope.present and all(q.source == "stock_fit" for q in stated)
        if fitted and "stock" not in self.model_fields_set:
            scenario = stated[0].scenario if stated else None
            self.assign("stock", {"from": "stock_fit", "scenario": scenario})
        for name in ("abundance", "depletion", "r_max"):
            if self.stock and not getattr(self, name):
                self.assign(name, self.stock.model_dump())
        if not self.abundance and "limits" not in scope.present:
            self.link_if_unset(scope, "abundance", "surveys")
        if not self.objectives:
            presets = list(PRESETS.values())
            is_ospar = scope.written("limits", "regime") == "ospar"
            self.assign("objectives", presets[::-1] if is_ospar else presets)
        self.years = sorted(self.years)

    def subjects(self, scope: Scope) -> list[str]:
        """Return the stocks that the abundance covers, or else those that have one in `limits`."""
        if self.abundance:
            return super().subjects(scope)
        cases = scope.base_cases("limits")
        sized = (case for case in cases if cast(Limits, case.settings).abundance)
        return list(dict.fromkeys(case.key.subject for case in sized)) or [""]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        yield from self.deaths_of_several_stocks(scope, stock, self.bycatch, "bycatch")
        found = limits_of_stock(scope, stock, self.limits.scenario if self.limits else None)
        population = scope.population or Population()
        if population.r_max and not self.r_max and not scope.written("limits", "r_max"):
            self.assign("r_max", population.r_max)
        if found:
            self._follow_limits(*found)
        if not self.abundance:
            fix = "add a 'surveys' section, or 'abundance: {lognormal: {mean: N, cv: CV}}'."
            yield Objection(("abundance",), "an outlook needs an abundance.", fix)
        if not self.r_max:
            self._assume_growth(scope, found[1] if found else None)
        if "bycatch" not in self.model_fields_set and not self.bycatch:
            self._find_deaths(scope, stock, has_limits=bool(found))
        self.take_structure(scope, stock, self.bycatch)
        if "measures" not in self.model_fields_set and scope.base_cases("measures", stock):
            self.assign("measures", {"from": "measures"} if self.bycatch else None)
        for case in scope.cases_of("stock_fit", stock) if self.stock else ():
            if self.stock and case.key.scenario == (self.stock.scenario or BASE):
                self.mnpl = self.mnpl or cast(StockFit, case.settings).mnpl
        if not self.mnpl:
            self.mnpl = default_mnpl(scope, stock) or 0.5
            self.assume(*() if population.mnpl else ["mnpl"])
        self.bounding_surveys = None
        if not self.depletion:
            self._assume_depletion(scope, stock, found[1].status if found else population.status)

    def _assume_depletion(self, scope: Scope, stock: str, status: Status | None) -> None:
        """Set the default range of depletion: below MNPL if listed, and above it if at optimum."""
        assert self.mnpl
        self.assume("depletion")
        low, high = _ANY_DEPLETION
        if status in LISTED:
            low, high = range_under(low, min(high, self.mnpl))
        elif status == "optimum":
            low, high = self.mnpl, max(high, (1 + self.mnpl) / 2)
        self.assign("depletion", {"uniform": [low, high]})
        surveys = cast(Surveys | None, scope.settings_of("surveys"))
        stocks = scope.table(surveys.table).stocks if surveys else []
        if surveys and (stock in stocks or (len(stocks) == 1 and len(self.subjects(scope)) == 1)):
            self.bounding_surveys = surveys.model_copy(update={"scenarios": {}}, deep=True)

    def _follow_limits(self, scenario: str, limits: Limits) -> None:
        if "limits" not in self.model_fields_set and limits.abundance:
            self.assign("limits", {"from": "limits", "scenario": scenario})
        for name in ("abundance", "r_max", "bycatch"):
            if name not in self.model_fields_set and (theirs := getattr(limits, name)):
                setattr(self, name, theirs.model_copy(deep=True))

    def _assume_growth(self, scope: Scope, limits: Limits | None) -> None:
        if scenario := slowest_life_table(scope):
            self.assign("r_max", {"from": "life_tables", "scenario": scenario})
            return
        of_taxon = self.default_r_max(scope)
        self.assign("r_max", limits.pbr_of(limits.main_rule).r_max if limits else of_taxon)
        if not limits or f"{limits.pbr_key(limits.main_rule)}.r_max" in limits.assumed:
            self.assume("r_max")

    def _find_deaths(self, scope: Scope, stock: str, has_limits: bool) -> None:
        bycatch = cast(Bycatch | None, scope.settings_of("bycatch"))
        if bycatch and not has_limits:
            named, is_lone = bycatch.named_stocks(scope), len(self.subjects(scope)) == 1
            is_of_stock = stock in named or (is_lone and len(named) < 2)
            if is_of_stock and bycatch.has_figures(scope, stock if stock in named else ""):
                self.assign("bycatch", {"from": "bycatch"})
        if self.stock and not self.bycatch:
            self.assign("bycatch", self.stock.model_dump())
