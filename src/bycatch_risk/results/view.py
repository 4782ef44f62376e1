"""The base of every stage's typed view of one case."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, ClassVar, Generic, Protocol, Self, TypeVar, cast

from bycatch_risk.inputs.problems import Note, listing
from bycatch_risk.inputs.stage_settings import BASE, CaseKey, StageSettings
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.case_files import CaseFiles, CaseWriter
from bycatch_risk.results.doubts import Doubt, main_doubt, surviving
from bycatch_risk.results.fields import Fields, Kind, fact
from bycatch_risk.results.manifest import CaseRecord
from bycatch_risk.results.store import Results

Settings = TypeVar("Settings", bound=StageSettings)
View = TypeVar("View", bound="CaseResults[Any]")
_FLAGS_OF_ANY_STAGE = ("borderline", "no_input")


class UndeclaredResultError(Exception):
    """A job wrote a name that its stage's view does not declare."""


class Links(Protocol):
    """What can follow a `from:` link: a job's context, or a finished case."""

    def source(self, quantity: Uncertain | None, view: type[View]) -> View | None: ...


class Surroundings:
    """What the whole assessment knows of a case, beyond the case's files."""

    def __init__(self, results: Results, record: CaseRecord) -> None:
        self.results, self.record = results, record

    def table(self, ref: TableRef) -> Table:
        """Return the rows of an input table that belong to the case's stock."""
        return self.results.tables[ref.file].of_stock(self.record.key.subject)

    def doubts(self) -> list[Doubt]:
        """Return the doubts that the verdict engine raised about the case."""
        return self.results.doubts.get(self.record.key, [])

    def source(self, view: type[View], scenario: str) -> View | None:
        """Return the same stock's case in another stage and scenario, or None."""
        return view.find(self.results, self.record.key.subject, scenario)


class CaseResults(Fields, Generic[Settings]):
    """The results of one stage for one stock and one scenario.

    A job sees only the fields of an earlier case. Settings, tables, links and challenged verdicts
    need the finished assessment.
    """

    stage: ClassVar[str]
    settings_model: ClassVar[type[StageSettings]]
    groups: ClassVar[tuple[type[Fields], ...]] = ()  # further fields, by rule, option or the like
    other_flags: ClassVar[tuple[str, ...]] = ()  # those that are worded but decide nothing

    # The verdicts as the config defines them, before they face any alternative.
    unchallenged = fact(dict[str, str])

    def __init__(self, files: CaseFiles, surroundings: Surroundings | None = None) -> None:
        super().__init__(files)
        self.key, self._given_surroundings = files.key, surroundings

    @classmethod
    def _by_key(cls, results: Results) -> dict[CaseKey, Self]:
        if cls not in results.views:
            results.views[cls] = {
                record.key: cls(results.files_of(record), Surroundings(results, record))
                for record in results.records
                if record.key.stage == cls.stage
            }
        return results.views[cls]

    @classmethod
    def all_in(cls, results: Results) -> list[Self]:
        """Return all cases of this stage, in the manifest's order."""
        return list(cls._by_key(results).values())

    @classmethod
    def find(cls, results: Results, stock: str, scenario: str = BASE) -> Self | None:
        """Return this stock's case, or the one that serves all stocks."""
        cases = cls._by_key(results)
        keys = (CaseKey(cls.stage, subject, scenario) for subject in (stock, ""))
        return next((cases[key] for key in keys if key in cases), None)

    @classmethod
    def bases_for(cls, results: Results, stock: str) -> list[Self]:
        """Return the cases that describe this stock as the section states it, with no scenario."""
        return [cls._by_key(results)[key] for key in results.base_keys(cls.stage, stock)]

    @classmethod
    def require_declared(cls, out: CaseWriter) -> None:
        """Raise UndeclaredResultError if a job wrote a name that this view does not declare.

        Otherwise an optional field would treat a renamed result as absent.
        """
        fields = [field for group in (cls, *cls.groups) for field in group.declared()]

        def undeclared(kind: Kind, names: set[str]) -> Iterator[str]:
            known = [pattern for field, pattern in fields if field.kind == kind]
            return (name for name in names if not any(each.fullmatch(name) for each in known))

        flags = {flag.code for flag in out.flags} - {*cls.other_flags, *_FLAGS_OF_ANY_STAGE}
        names = [
            *undeclared("quantity", {row.quantity for row in out.rows}),
            *undeclared("fact", set(out.facts)),
            *undeclared("series", set(out.columns)),
            *undeclared("flag", flags),
        ]
        for field, pattern in fields:
            for series, columns in out.columns.items():
                if field.columns and pattern.fullmatch(series):
                    names += [f"{series}.{column}" for column in columns - field.columns]
        if names:
            raise UndeclaredResultError(
                f"{cls.__name__} does not declare {listing(sorted(names))}."
            )

    @property
    def _surroundings(self) -> Surroundings:
        if not self._given_surroundings:
            raise AttributeError("A job sees only the stored fields of an earlier case.")
        return self._given_surroundings

    @property
    def results(self) -> Results:
        return self._surroundings.results

    @property
    def record(self) -> CaseRecord:
        return self._surroundings.record

    @cached_property
    def settings(self) -> Settings:
        """The settings with which the case ran."""
        return cast(Settings, self.settings_model.model_validate(self.record.settings))

    @property
    def family(self) -> str:
        """The scenario as the config names it."""
        return self.record.family

    @property
    def variant(self) -> str:
        """The name of the case's variant, which is blank if it has none."""
        return self.record.variant

    @property
    def is_base(self) -> bool:
        return self.record.is_base

    @property
    def flags(self) -> list[Note]:
        return self._files.flags

    def assumes(self, key: str) -> bool:
        """Return whether this setting took a default, because the config does not state it."""
        return key in self.record.assumed

    def table(self, ref: TableRef) -> Table:
        """Return the rows of an input table that belong to this case's stock."""
        return self._surroundings.table(ref)

    def source(self, quantity: Uncertain | None, view: type[View]) -> View | None:
        """Return the case that a `from:` link points at, if it is one of this view's stage."""
        if not quantity or quantity.source != view.stage:
            return None
        return self._surroundings.source(view, quantity.scenario or BASE)

    def supposes(self, setting: Callable[[Settings], object]) -> bool:
        """Return whether this case is a scenario that changes this setting."""
        bases = type(self).bases_for(self.results, self.key.subject)
        return bool(bases) and all(
            setting(base.settings) != setting(self.settings) for base in bases
        )

    def judged(self, *verdicts: str) -> tuple[str, ...]:
        """Return the questions that got one of these verdicts before any challenge."""
        return tuple(question for question, given in self.unchallenged.items() if given in verdicts)

    def verdict_row(self, question: str) -> tuple[str, str]:
        """Return the subject and the question under which verdicts.csv lists this verdict."""
        return self.key.subject, question

    @property
    def doubts(self) -> list[Doubt]:
        return self._surroundings.doubts()

    @property
    def verdicts(self) -> dict[str, str]:
        """The verdict on each question, after it has faced the alternatives."""
        return surviving(self.unchallenged, self.doubts)

    @property
    def is_doubted(self) -> bool:
        """Whether any verdict is withheld, or any doubt is serious."""
        return any(doubt.overturns or doubt.serious for doubt in self.doubts)

    def main_doubt(self, question: str = "") -> Doubt | None:
        """Return the doubt that matters most to this question, or None."""
        return main_doubt(self.doubts, question)
