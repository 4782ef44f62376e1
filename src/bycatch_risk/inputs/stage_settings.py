"""What every config section offers, and what it may ask of the rest of the assessment."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, Self

from bycatch_risk.inputs.fields import Name, Several, Strict, TableRef, find
from bycatch_risk.inputs.problems import InputError
from bycatch_risk.inputs.table_cache import TableCache
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.inputs.yaml_file import KeyPath

BASE = "base"
Overrides = dict[Name, dict[str, Any] | None]


class CaseKey(NamedTuple):
    stage: str
    subject: str
    scenario: str


class Objection(NamedTuple):
    """A problem, placed by its keys within the section."""

    keys: KeyPath
    cause: str
    mend: str


@dataclass(frozen=True)
class Case:
    """One stage, for one stock and one scenario: the unit that runs as a job."""

    key: CaseKey
    settings: "StageSettings"
    links: tuple[CaseKey, ...] = ()
    # The scenario and the variant, as the config names them.
    family: str = BASE
    variant: str = ""


@dataclass
class Scope:
    """The tables, and the stages that come earlier."""

    table_cache: TableCache
    present: set[str]
    surveys: TableRef | None = None
    cases: dict[str, list[Case]] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)

    def table(self, ref: TableRef, stock: str = "") -> Table:
        table = self.table_cache.read(ref)
        return table.of_stock(stock) if stock else table

    def cases_of(self, stage: str, stock: str | None = None) -> list[Case]:
        self.require(stage)
        cases = self.cases.get(stage, [])
        return [case for case in cases if stock is None or case.key.subject in ("", stock)]

    def survey_table(self) -> TableRef | None:
        self.require("surveys")
        return self.surveys

    def require(self, stage: str) -> None:
        """A broken section has had its say. Checks that rest on it would only echo that."""
        if stage in self.broken:
            raise InputError([])


class StageSettings(Strict):
    # Mappings in which an override may change entries but not add any.
    closed: ClassVar[tuple[str, ...]] = ()
    # Defaults that differ outside the base scenario.
    scenario_defaults: ClassVar[dict[str, Any]] = {}

    scenarios: Overrides = {}
    """Named overrides of this section. The section itself is the scenario `base`."""

    def fill_defaults(self, scope: Scope) -> None:
        """Sets what defaults to another section's content."""

    def subjects(self, scope: Scope) -> list[str]:
        return [""]

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        """The cases that this one stands for, by the suffix of their scenario's name."""
        return {"": self}

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        """Sets what depends on the stock, and checks the settings against the tables."""
        yield from ()

    def assign(self, name: str, value: Any) -> None:
        """Sets a field as if the config had given this value."""
        self.__pydantic_validator__.validate_assignment(self, name, value)


class StockSettings(StageSettings):
    """A section that runs once for each stock."""

    stocks: Several[Name] | None = None
    """The stocks to run, if not all that the tables name."""
    per_stock: Overrides = {}
    """Overrides for single stocks, by name. A scenario's own overrides come on top."""

    def subjects(self, scope: Scope) -> list[str]:
        for _, quantity in find(self, Uncertain):
            if quantity.source == "stock_fit" and (cases := scope.cases_of("stock_fit")):
                wanted = quantity.scenario or BASE
                fitted = [case for case in cases if case.key.scenario == wanted] or cases
                return list(dict.fromkeys(case.key.subject for case in fitted))
        linked = any(quantity.source == "surveys" for _, quantity in find(self, Uncertain))
        surveys = scope.survey_table() if linked else None
        return scope.table(surveys).stocks if surveys else [""]

    def deaths_of_several_stocks(
        self, scope: Scope, stock: str, deaths: Uncertain | None, *keys: str
    ) -> Iterator[Objection]:
        """One fishery's toll cannot be charged in full to each of several stocks."""
        own = keys[0] in (self.per_stock.get(stock) or {})
        if deaths is None or deaths.source == "stock_fit" or deaths.fixed == 0 or own:
            return
        if len(self.stocks or self.subjects(scope)) > 1:
            yield Objection(
                keys,
                "one figure for deaths would be charged to each of several stocks.",
                "give each stock its own under 'per_stock', pick one with 'stocks', or write "
                "'{from: stock_fit}' to use each stock's mortality table.",
            )

    def link_if_unset(self, scope: Scope, name: str, *stages: str) -> None:
        """Takes `name` from the first of these stages that is in the config."""
        present = [stage for stage in stages if stage in scope.present]
        if present and name not in self.model_fields_set:
            self.assign(name, {"from": present[0]})
