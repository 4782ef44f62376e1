"""The config's `monitoring` section."""

from collections.abc import Iterator
from typing import Annotated, Self, cast

from pydantic import Field, model_validator

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Cv, Share, Strict, Years, invalid
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.stages.bycatch.settings import COUNTED, Bycatch, stocks_with_deaths
from bycatch_risk.stages.limits.settings import LIMITS, limits_of_stock
from bycatch_risk.stages.stock_fit.settings import LinkedStockSettings, StockFit
from bycatch_risk.stages.surveys.settings import survey_table

_OBSERVED = Meaning("observer records", sources=("bycatch",), draws="bycatch", link_only=True)
FEWEST_UNITS = 2
Chance = Annotated[Share, Field(gt=0, lt=1)]
Precision = Annotated[Cv, Field(ge=0.001)]


class Observers(Strict):
    """The plan for observer coverage.

    Any value that you leave out comes from the observer or haul records of the years in use.
    """

    effort: Annotated[float, Field(ge=FEWEST_UNITS, le=1e15)] | None = None
    """The fleet's total fishing effort in a year, in units such as hauls or trips."""
    observed: Annotated[float, Field(gt=0)] | None = None
    """The units of effort that are now observed in a year."""
    rate: Annotated[float, Field(ge=0, le=1e9)] | None = None
    """Deaths per unit of effort. If no death was observed, the default is the rate at which deaths
    would reach the limit."""
    dispersion: Annotated[float, Field(ge=1, le=1000)] | None = None
    """The variance-to-mean ratio of deaths per unit of effort. With no records, the default is
    1."""
    target_cv: Precision = 0.3
    """The target CV of one year's bycatch estimate."""
    confidence: Chance = 0.95
    """The target probability of observing at least one death. It is also the confidence level of
    the upper bound on deaths if none is observed."""
    limit: Annotated[float, Field(ge=0, le=caps.ANIMALS)] | None = None
    """The limit on this fishery's annual deaths. The default is the PBR, or else the first rule's
    limit, less the deaths from other sources."""

    @model_validator(mode="after")
    def _within_the_fleet(self) -> Self:
        if self.effort and self.observed and self.observed > self.effort:
            raise invalid(
                "the observed effort is greater than the total effort.",
                "give both in the same unit.",
            )
        return self


class SurveyPlan(Strict):
    """The power of abundance surveys to detect a decline.

    The CV and the interval come from the stock's latest surveys, unless you state them.
    """

    table: Annotated[TableRef, table_kind("surveys")] | None = None
    """The table of surveys. The default is that of the `surveys` section."""
    cv: Precision | None = None
    """The CV of each survey. The default is the median of the last five surveys."""
    interval: Annotated[float, Field(ge=0.05, le=100)] | None = None
    """The years between surveys. The default is the median interval between the last five
    surveys."""
    years: Annotated[Years, Field(ge=2, le=100)] = 15
    """The number of years over which the decline is to be detected."""
    decline: Annotated[Share, Field(ge=0.001, lt=1)] = 0.5
    """The decline to detect, as the proportion of the population lost over those years."""
    power: Annotated[Share, Field(ge=0.5, lt=1)] = 0.8
    """The target probability of detecting that decline."""
    significance: Annotated[Share, Field(ge=1e-6, le=0.5)] = 0.05
    """The significance level of the two-tailed test for a trend."""

    @model_validator(mode="after")
    def _three_surveys(self) -> Self:
        if self.interval and 2 * self.interval > self.years:
            raise invalid(
                f"a survey every {self.interval:g} years makes fewer than three surveys in "
                f"{self.years} years, and a trend cannot be tested on those.",
                f"give an 'interval' of at most {self.years / 2:g}, or more 'years'.",
            )
        return self


class Monitoring(LinkedStockSettings):
    """The observer coverage and the surveys that would answer what the data leave open."""

    linked_variant = COUNTED

    observers: Observers | None = None
    """The plan for observer coverage. It is made by default if `bycatch` has observer or haul
    records. Write `null` to leave it out."""
    surveys: SurveyPlan | None = None
    """The plan for surveys. It is made by default if there are surveys. Write `null` to leave it
    out."""
    bycatch: Annotated[Uncertain, with_meaning(_OBSERVED)] | None = None
    """The source of the observer records. The default is `{from: bycatch}`, in the scenario that
    the limits use. Add `scenario` to choose another."""
    limits: Annotated[Uncertain, with_meaning(LIMITS)] | None = None
    """The source of the limits. The default is `{from: limits}`, in the scenario `base`. Add
    `scenario` to choose another."""

    def subjects(self, scope: Scope) -> list[str]:
        for stage in ("limits", "stock_fit"):
            if cases := scope.base_cases(stage):
                return list(dict.fromkeys(case.key.subject for case in cases))
        table = (self.surveys.table if self.surveys else None) or survey_table(scope)
        surveyed = scope.table(table).stocks if table else []
        killed = stocks_with_deaths(scope)
        named = surveyed + (killed if len(killed) > 1 else [])
        return list(dict.fromkeys(filter(None, named))) or [""]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        stated, scenario = self.model_fields_set.copy(), BASE
        if found := limits_of_stock(scope, stock, self.limits.scenario if self.limits else None):
            name, limits = found
            if "limits" not in stated and limits.abundance:
                self.assign("limits", {"from": "limits", "scenario": name})
            if limits.bycatch and limits.bycatch.source == "bycatch":
                scenario = limits.bycatch.scenario or BASE
        if "bycatch" not in stated and _has_observers(scope, stock, scenario):
            self.assign("bycatch", {"from": "bycatch", "scenario": scenario})
        if "observers" not in stated and self.bycatch:
            self.observers = Observers()
        table = _surveys_of(scope, stock)
        if "surveys" not in stated and table:
            self.surveys = SurveyPlan()
        if self.surveys:
            self.surveys.table = self.surveys.table or table
        yield from self._lacking(scope, stock, stated)

    def _lacking(self, scope: Scope, stock: str, stated: set[str]) -> Iterator[Objection]:
        scenario = (self.bycatch.scenario if self.bycatch else None) or BASE
        has_records = self.bycatch and _has_observers(scope, stock, scenario)
        if self.observers and not (has_records or self.observers.effort):
            cause = "there are no observer or haul records to take the fleet's effort from."
            yield Objection(("observers",), cause, "state its 'effort', and the 'rate' of deaths.")
        if self.surveys and not (self.surveys.table or self.surveys.cv):
            cause = "there is no table of surveys to take a CV from."
            yield Objection(("surveys",), cause, "state 'cv', and the 'interval' between surveys.")
        is_idle = not (self.observers or self.surveys or self.limits)
        if is_idle and (stated & {"observers", "surveys"} or len(self.subjects(scope)) == 1):
            fix = "add surveys or observer records, or state 'observers' or 'surveys' here."
            yield Objection((), "there is no monitoring to plan.", fix)


def _has_observers(scope: Scope, stock: str, scenario: str) -> bool:
    cases = (case for case in scope.cases_of("bycatch", stock) if case.key.scenario == scenario)
    return any(
        (bycatch.observer or bycatch.hauls)
        and bycatch.observed_source not in (bycatch.left_out or ())
        and not bycatch.is_self_reported(bycatch.observed_source)
        for bycatch in (cast(Bycatch, c.settings) for c in cases)
    )


def _surveys_of(scope: Scope, stock: str) -> TableRef | None:
    fits = (cast(StockFit, case.settings) for case in scope.base_cases("stock_fit", stock))
    tables = filter(None, [survey_table(scope), *(fit.surveys for fit in fits)])
    return next((table for table in tables if scope.table(table, stock).rows), None)
