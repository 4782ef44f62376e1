"""What every config section offers, and what it may ask of the rest of the assessment."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, Self

from pydantic import PrivateAttr

from bycatch_risk.inputs.fields import Name, Strict
from bycatch_risk.inputs.overrides import Alternatives
from bycatch_risk.inputs.population import Population
from bycatch_risk.inputs.problems import InputError, Option
from bycatch_risk.inputs.table_cache import TableCache
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.yaml_file import KeyPath

BASE = "base"
Overrides = dict[Name, dict[str, Any] | None]


class CaseKey(NamedTuple):
    stage: str
    subject: str
    scenario: str


class Objection(NamedTuple):
    """A problem in a section, with the keys that locate it there."""

    keys: KeyPath
    cause: str
    fix: str
    options: tuple[Option, ...] = ()  # the section's settings that `fix` speaks of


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
    """The tables and the earlier sections, which a section may consult."""

    table_cache: TableCache
    present: dict[str, Any]  # the config as written, by section
    sections: dict[str, "StageSettings"] = field(default_factory=dict)  # with no override
    cases: dict[str, list[Case]] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)
    population: Population | None = None

    def table(self, ref: TableRef, stock: str = "") -> Table:
        """Return a table, with only one stock's rows if a stock is named."""
        return self.table_cache.read(ref).of_stock(stock)

    def written(self, stage: str, key: str) -> Any:
        """Return a key's unvalidated value, or None. This works for later sections too."""
        section = self.present.get(stage)
        return section.get(key) if isinstance(section, dict) else None

    def cases_of(self, stage: str, stock: str | None = None) -> list[Case]:
        """Return an earlier stage's cases, or only those that apply to this stock."""
        self.require(stage)
        cases = self.cases.get(stage, [])
        return [case for case in cases if stock is None or case.key.subject in ("", stock)]

    def base_cases(self, stage: str, stock: str | None = None) -> list[Case]:
        """Return an earlier stage's cases in the base scenario, including their variants."""
        return [case for case in self.cases_of(stage, stock) if case.family == BASE]

    def settings_of(self, stage: str) -> "StageSettings | None":
        """Return an earlier section's settings with no overrides, or None if it is absent."""
        self.require(stage)
        return self.sections.get(stage)

    def require(self, stage: str) -> None:
        """Raise an empty InputError if a section is invalid, to skip the checks that need it.

        That section's own problems have been reported, and those checks would only repeat them.
        """
        if stage in self.broken:
            raise InputError([])


class StageSettings(Strict):
    # Mappings in which an override may change entries but not add any.
    closed: ClassVar[tuple[str, ...]] = ()
    # Pairs of keys at any depth: an override that sets one side drops the other.
    alternatives: ClassVar[Alternatives] = ()
    # The variant of an earlier section's cases that this one's links prefer, where it exists.
    linked_variant: ClassVar[str] = ""
    # Whether the cases that `fan_out` adds are variants, beside the section's own.
    fans_out_variants: ClassVar[bool] = False
    # Defaults that differ outside the base scenario.
    scenario_defaults: ClassVar[dict[str, Any]] = {}

    scenarios: Overrides = {}
    """Alternative scenarios, each with a name and the settings of this section that it changes. The
    section itself is the scenario `base`."""
    _assumed: list[str] = PrivateAttr(default_factory=list)

    @property
    def assumed(self) -> list[str]:
        """Return the keys that affect the result and took a default, which the report marks."""
        return self._assumed

    def assume(self, *keys: str) -> None:
        """Record that the config does not state these keys."""
        self._assumed = sorted({*self._assumed, *keys})

    def fill_defaults(self, scope: Scope) -> None:
        """Set the fields whose defaults come from other sections."""

    def subjects(self, scope: Scope) -> list[str]:
        """Return the stocks for which the section runs, or one blank name if it runs only once."""
        return [""]

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        """Return the settings of each case that these expand to, by its scenario name's suffix."""
        return {"": self}

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        """Set the fields that depend on the stock, and yield any conflicts with the tables."""
        yield from ()

    def assign(self, name: str, value: Any) -> None:
        """Validate and set a field, as if the config had given this value."""
        self.__pydantic_validator__.validate_assignment(self, name, value)
