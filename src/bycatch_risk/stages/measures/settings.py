"""The config's `measures` section."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated, Self, cast

from pydantic import Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs.fields import Name, Several, Strict, invalid
from bycatch_risk.inputs.problems import listing, suggest
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.table_ref import Word
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.stages.bycatch.settings import BYCATCH, CONTINUING, SOURCE, Bycatch, model_terms
from bycatch_risk.stages.life_tables.settings import GROWTH
from bycatch_risk.stages.limits.settings import LIMITS, Limits, limits_of_stock
from bycatch_risk.stages.measures.selection import Selection, nowhere_to_go, selects, unmatched
from bycatch_risk.stages.stock_fit.settings import LinkedStockSettings
from bycatch_risk.stages.surveys.settings import ABUNDANCE

MEASURES = Meaning("the measures", sources=("measures",), draws="bycatch", link_only=True)
_EFFORT = Meaning("a multiple of the effort", 0, 10)
_RATE = Meaning("a multiple of the bycatch rate", 0, 10, ("bycatch",))
_SHARE = Meaning("a share", 0, 1)
_MOST_OPTIONS = 40


class RateRatio(Uncertain):
    """An uncertain quantity, or an effect of the bycatch model: `{from: bycatch, term: NAME}`."""

    term: Name | None = None

    @model_validator(mode="after")
    def _term_goes_with_a_model(self) -> Self:
        if bool(self.term) != bool(self.source):
            fix = "write it as {from: bycatch, term: NAME}."
            raise invalid("a fitted effect needs both 'from' and 'term'.", fix)
        return self


class Measure(Strict):
    """A change in effort or in the bycatch rate, or a combination of other options."""

    where: dict[Name, Several[Word]] | None = None
    """The part of the fishing to which the measure applies, by `source` or by any column of the
    stratum, as in `{Month: [Jan, Feb]}`. The default is every fishery whose deaths count against
    the limit."""
    effort: Annotated[Uncertain, with_meaning(_EFFORT)] | None = None
    """The share of the selected effort that remains: 0 for a closure, and 0.7 for a cut of 30%."""
    displaced: Annotated[Uncertain, with_meaning(_SHARE)] | None = None
    """The share of the removed effort that moves to the same source's other strata in that year."""
    to: dict[Name, Several[Word]] | None = None
    """The sources or strata that receive the displaced effort, written like `where`. The default is
    all the other strata of the same source."""
    rate: Annotated[RateRatio, with_meaning(_RATE)] | None = None
    """The share of the bycatch rate that remains in the selected effort. `{from: bycatch, term:
    NAME}` takes an effect of the bycatch model. No mitigation device has a default value."""
    compliance: Annotated[Uncertain, with_meaning(_SHARE)] | None = None
    """The share of the effort that achieves that `rate`. The default is 1."""
    combine: Several[Name] | None = None
    """Other options, whose effects are multiplied."""

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        stated = {name for name, value in self if value}
        if self.combine and len(stated) > 1:
            raise invalid(
                "'combine' cannot have other keys.", "put those in an option of their own."
            )
        if not stated & {"effort", "rate", "combine"}:
            raise invalid("the option changes nothing.", "give 'effort', 'rate' or 'combine'.")
        if self.compliance and not self.rate:
            fix = "remove it. For a closure that 80% of the fleet obeys, write 'effort: 0.2'."
            raise invalid("'compliance' applies only to 'rate'.", fix)
        if self.displaced and not (self.effort and (self.effort.stated_mean or 0) < 1):
            raise invalid(
                "no effort is removed, so none can be displaced.", "give 'effort' under 1."
            )
        if self.to and not self.displaced:
            raise invalid(
                "'to' says where displaced effort goes.", "add 'displaced', or remove it."
            )
        return self


class Measures(LinkedStockSettings):
    """Management options, and the mortality that would remain under each, against every limit."""

    linked_variant = CONTINUING

    options: Annotated[dict[Name, Measure], Field(min_length=1, max_length=_MOST_OPTIONS)]
    """The options, by name."""
    bycatch: Annotated[Uncertain, with_meaning(BYCATCH)] | None = None
    """Present mortality, in deaths a year. The default is that of `limits`, `bycatch` or the stock
    fit."""
    limits: Annotated[Uncertain, with_meaning(LIMITS)] | None = None
    """The limits with which the options are compared. The default is `{from: limits}`. Null leaves
    the limits out."""
    # Copied from the limits, so that the verdicts face the same alternatives as theirs do.
    abundance: SkipJsonSchema[Annotated[Uncertain, with_meaning(ABUNDANCE)] | None] = None
    r_max: SkipJsonSchema[Annotated[Uncertain, with_meaning(GROWTH)] | None] = None
    # The sources whose deaths are not set against the limits.
    uncounted: SkipJsonSchema[list[str] | None] = None

    @model_validator(mode="after")
    def _combines_known_options(self) -> Self:
        for name in self.options:
            if len(parts := self.parts_of(name)) > len(set(parts)):
                raise invalid(f"'{name}' would apply one option twice.", "combine it only once.")
        return self

    def parts_of(self, name: str, within: tuple[str, ...] = ()) -> list[str]:
        """Return the options that this one is made of, none of which is itself a combination."""
        if name not in self.options:
            cause = f"'{within[-1]}' combines '{name}', which is not an option."
            raise invalid(cause, suggest(name, self.options))
        if name in within:
            raise invalid(f"'{name}' is combined with itself.", "remove it from 'combine'.")
        combined = self.options[name].combine or ()
        parts = [part for other in combined for part in self.parts_of(other, (*within, name))]
        return parts or [name]

    def subjects(self, scope: Scope) -> list[str]:
        """Return the stocks of `limits` that have a mortality, or else of `bycatch` or the fit."""
        limits = scope.base_cases("limits")
        cases = [case for case in limits if self.bycatch or cast(Limits, case.settings).bycatch]
        cases = cases or scope.base_cases("bycatch") or scope.base_cases("stock_fit")
        return list(dict.fromkeys(case.key.subject for case in cases)) or [""]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        yield from self.deaths_of_several_stocks(scope, stock, self.bycatch, "bycatch")
        if found := limits_of_stock(scope, stock, self.limits.scenario if self.limits else None):
            self._follow_limits(*found)
        if not self.bycatch:
            self.link_if_unset(scope, "bycatch", "bycatch", "stock_fit")
        if not self.bycatch:
            fix = "add a 'bycatch' section, or state the deaths a year as 'bycatch' here."
            yield Objection(("bycatch",), "measures need an estimate of the present deaths.", fix)
            return
        sections = _sections_behind(self.bycatch, scope, stock)
        self.uncounted = (sections[0][1].uncounted if sections else None) or None
        for name, measure in self.options.items():
            for keys, cause, fix, _ in _objections(measure, self.bycatch, scope, stock):
                yield Objection(("options", name, *keys), cause, fix)

    def _follow_limits(self, scenario: str, limits: Limits) -> None:
        if "limits" not in self.model_fields_set and limits.abundance:
            self.assign("limits", {"from": "limits", "scenario": scenario})
        if not self.bycatch and limits.bycatch:
            self.bycatch = limits.bycatch.model_copy(deep=True)
        if self.limits and limits.abundance:
            self.abundance = limits.abundance.model_copy(deep=True)
            self.r_max = limits.r_max and limits.r_max.model_copy(deep=True)


def _sections_behind(
    link: Uncertain, scope: Scope, stock: str | None = None
) -> list[tuple[str, Bycatch]]:
    """Return the `bycatch` section of each stock, in the scenario that this link names."""
    cases = scope.cases_of("bycatch", stock) if link.source == "bycatch" else []
    families = {case.family for case in cases if case.key.scenario == (link.scenario or BASE)}
    whole = (case for case in cases if case.family in families and not case.variant)
    return [(case.key.subject, cast(Bycatch, case.settings)) for case in whole]


def _objections(
    measure: Measure, deaths: Uncertain, scope: Scope, stock: str
) -> Iterator[Objection]:
    if measure.rate and measure.rate.term:
        yield from _unknown_term(measure.rate, deaths, scope, stock)
    if deaths.source != "bycatch":
        for key in (key for key in ("where", "displaced") if getattr(measure, key)):
            cause = "the present deaths are one figure, which has no sources, strata or effort."
            yield Objection((key,), cause, "take them from tables: 'bycatch: {from: bycatch}'.")
        return
    cells = {
        name: section.cells(partial(scope.table, stock=name))
        for name, section in _sections_behind(deaths, scope)
    }
    # A selection may match in one stock and not in another.
    everything = [cell for of_stock in cells.values() for cell in of_stock]
    selections: dict[str, Selection | None] = {"where": measure.where, "to": measure.to}
    problems = [
        Objection((key,), *problem)
        for key, selection in selections.items()
        if selection and everything and (problem := unmatched(selection, everything))
    ]
    yield from problems
    for name, section in _sections_behind(deaths, scope, stock) if measure.displaced else ():
        sources = {cell["labels"][SOURCE] for cell in cells[name]}
        untouched = {
            *section.uncounted,
            *(each for each in sources if not section.is_fishery(each)),
        }
        selected = selects(measure.where, cells[name], untouched)
        if not problems and (problem := nowhere_to_go(cells[name], selected, measure.to)):
            yield Objection(("displaced",), *problem)


def _unknown_term(
    rate: RateRatio, deaths: Uncertain, scope: Scope, stock: str
) -> Iterator[Objection]:
    assert rate.term
    if deaths.source != "bycatch":
        cause = "a fitted effect applies only to the deaths that the model estimates."
        yield Objection(("rate",), cause, "write 'bycatch: {from: bycatch}', or state the rate.")
        return
    rate.scenario = rate.scenario or deaths.scenario
    for name, section in _sections_behind(rate, scope, stock):
        terms = model_terms(section, partial(scope.table, stock=name))
        # A year is no part of the fishing that a measure could change.
        names = [term.name for term in terms if term.level is not None and term.column != "year"]
        if not names:
            cause = "'bycatch' has no model with a fixed factor other than the year."
            yield Objection(("rate",), cause, "add 'model' there, or state the rate.")
        elif rate.term not in names:
            cause = f"the model has no effect '{rate.term}' of a factor, only {listing(names)}."
            yield Objection(("rate", "term"), cause, suggest(rate.term, names))
