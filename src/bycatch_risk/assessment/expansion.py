"""Expands a config section into its cases: each scenario, for each stock."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import product
from typing import Any

from pydantic import BaseModel, TypeAdapter, ValidationError

from bycatch_risk.assessment.links import resolve_links
from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.overrides import overridden
from bycatch_risk.inputs.problems import InputError, Option, Problem, refuse, suggest
from bycatch_risk.inputs.stage_settings import BASE, Case, CaseKey, Objection, Scope, StageSettings
from bycatch_risk.inputs.stock_settings import StockSettings
from bycatch_risk.inputs.table_cache import TableCache
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.validation import models_in, validate
from bycatch_risk.inputs.yaml_file import KeyPath, YamlFile

Placer = Callable[[KeyPath], str]


@contextmanager
def gathering(problems: list[Problem]) -> Iterator[None]:
    """Add the problems of any InputError to `problems` and go on, so that a run lists them all."""
    try:
        yield
    except InputError as error:
        problems += error.problems


def read_tables(settings: BaseModel, table_cache: TableCache, place: Placer) -> None:
    """Read every table that the settings name, and raise InputError with all their problems."""
    problems: list[Problem] = []
    for keys, ref in find(settings, TableRef):
        with gathering(problems):
            table_cache.key(ref, place(keys))
    if problems:
        raise InputError(problems)


def checked(model: type[BaseModel], values: Any, table_cache: TableCache, place: Placer) -> Any:
    """Validate the values against a model, read their tables, and return the settings.

    If validation fails, the tables are still read, so that InputError lists their problems too.
    """
    try:
        settings = validate(model, values, place)
    except InputError as error:
        problems = error.problems
        for name, field in model.model_fields.items():
            if TableRef in models_in(field.annotation) and isinstance(values, dict):
                try:
                    ref = TypeAdapter(field.rebuild_annotation()).validate_python(values.get(name))
                except ValidationError:
                    continue
                with gathering(problems):
                    read_tables(ref, table_cache, lambda _, name=name: place((name,)))  # type: ignore[misc]
        raise InputError(problems) from None
    read_tables(settings, table_cache, place)
    return settings


class Expansion:
    """The cases of one section, and the problems met on the way."""

    def __init__(
        self, stage: str, model: type[StageSettings], file: YamlFile, scope: Scope
    ) -> None:
        self.stage, self.model, self.file, self.scope = stage, model, file, scope
        self.values = file.values[stage] if file.values[stage] is not None else {}
        self.cases: dict[CaseKey, Case] = {}
        self.problems: list[Problem] = []
        self.sound = False
        with gathering(self.problems):
            self._expand()
            self.sound = not self.problems

    def _placer(self, layers: list[KeyPath]) -> Placer:
        """Return a function that locates a key in the topmost override that sets it.

        A key that no override sets is located in the section.
        """

        def place(keys: KeyPath) -> str:
            paths = [(self.stage, *layer, *keys) for layer in reversed([(), *layers])]
            for cut in range(len(keys) or 1):
                for path in paths:
                    if path[: len(path) - cut] in self.file.lines:
                        return self.file.place(path)
            return self.file.place(paths[-1])

        return place

    def _settings(self, layers: list[KeyPath]) -> StageSettings:
        values = self.values
        if any(group == "scenarios" for group, _ in layers):
            values = self.model.scenario_defaults | values
        for group, name in layers:
            override = self.values[group][name] or {}
            self._check_override(override, (group, name))
            values = overridden(values, override, self.model.alternatives)
        settings: StageSettings = checked(
            self.model, values, self.scope.table_cache, self._placer(layers)
        )
        settings.fill_defaults(self.scope)
        return settings

    def _check_override(self, override: dict[str, Any], layer: KeyPath) -> None:
        for key in {"scenarios", "variants"} & set(override):
            place = self.file.place((self.stage, *layer, key))
            raise refuse(place, "an override cannot hold overrides.", "move them up a level.")
        for key in self.model.closed:
            for name in override[key] if isinstance(override.get(key), dict) else ():
                if name not in self.values[key]:
                    place = self.file.place((self.stage, *layer, key, name))
                    cause = f"'{name}' is not among the section's {key}."
                    raise refuse(place, cause, suggest(name, self.values[key]))

    def _expand(self) -> None:
        base = self.scope.sections[self.stage] = self._settings([])
        if BASE in base.scenarios:
            place = self.file.place((self.stage, "scenarios", BASE))
            raise refuse(place, "'base' is the section itself.", "give the scenario another name.")
        for variant, family in product(
            ["", *getattr(base, "variants", {})], [BASE, *base.scenarios]
        ):
            layers: list[KeyPath] = [("scenarios", family)] if family != BASE else []
            layers += [("variants", variant)] if variant else []
            try:
                self._add_scenario(layers, family, variant)
            except InputError as error:
                if not error.problems or len(self.cases) > caps.CASES:
                    raise
                self.problems += error.problems

    def _add_scenario(self, layers: list[KeyPath], family: str, variant: str) -> None:
        common = self._settings(layers)
        per_stock = common.per_stock if isinstance(common, StockSettings) else {}
        for stock in self._stocks(common, self._placer(layers)):
            stock_layers = layers
            settings = common.model_copy(deep=True)
            if stock in per_stock:
                stock_layers = [("per_stock", stock), *layers]
                settings = self._settings(stock_layers)
            for suffix, case_settings in settings.fan_out(self.scope).items():
                parts = [family if family != BASE else "", variant, suffix]
                key = CaseKey(self.stage, stock, "_".join(filter(None, parts)) or BASE)
                of_case = suffix if settings.fans_out_variants else variant
                self._add_case(key, case_settings, self._placer(stock_layers), family, of_case)

    def _stocks(self, settings: StageSettings, place: Placer) -> list[str]:
        known = settings.subjects(self.scope)
        if not isinstance(settings, StockSettings):
            return known
        if "per_stock" in self.values and settings.per_stock != self.values["per_stock"]:
            raise refuse(place(("per_stock",)), "a scenario cannot set it.", "move it up a level.")
        for key, names in (("stocks", settings.stocks or ()), ("per_stock", settings.per_stock)):
            for name in names:
                if name not in known:
                    cause = f"there is no stock '{name}' to run here."
                    raise refuse(place((key,)), cause, suggest(name, filter(None, known)))
        return settings.stocks or known

    def _add_case(
        self, key: CaseKey, settings: StageSettings, place: Placer, family: str, variant: str
    ) -> None:
        if key in self.cases:
            fix = "rename one. Scenarios of 'life_tables' also give their names to 'limits'."
            raise refuse(place(()), f"two scenarios are named '{key.scenario}'.", fix)
        if len(self.cases) > caps.CASES:
            cause = f"stocks times scenarios is over the limit of {caps.CASES:,}."
            raise refuse(place(()), cause, "split the assessment.")
        links: list[CaseKey] = []
        self._object(settings.settle(self.scope, key.subject), place)
        self._object(resolve_links(settings, self.scope, key.subject, links), place)
        self.cases[key] = Case(key, settings, tuple(links), family, variant)

    def _object(self, objections: Iterable[Objection], place: Placer) -> None:
        for keys, cause, fix, options in objections:
            in_config = tuple(Option(each.purpose, {self.stage: each.settings}) for each in options)
            self.problems.append(Problem(place(keys), cause, fix, in_config))
