"""Typed fields, through which a stage's view reads what its job wrote.

A view declares each stored name once, as in `nmin = estimate()`. The attribute has a type, so mypy
finds a misspelt one. Reading a name that was not stored raises MissingResultError, unless the field
is `optional`, which gives None. No field ever gives NaN, since every comparison with NaN is false
and would pass for good news.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeVar, cast

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import INTERVAL, INTERVAL_90, CaseFiles, MissingResultError

Value = TypeVar("Value", covariant=True)
Stored = TypeVar("Stored")
Kind = Literal["quantity", "fact", "series", "flag"]
DIGITS = r"\d+"


class Interval(NamedTuple):
    low: float
    median: float
    high: float


class Fields:
    """A group of fields of one case.

    `subject` is that of the group's rows in estimates.csv, if it is not the case's. `placeholders`
    fill the braces in stored names such as "{rule}_limit", and must match `patterns`.
    """

    patterns: ClassVar[dict[str, str]] = {}  # a regular expression for each placeholder

    def __init__(
        self, files: CaseFiles, subject: str | None = None, **placeholders: object
    ) -> None:
        for name, value in placeholders.items():
            if not re.fullmatch(self.patterns[name], str(value)):
                raise MissingResultError(f"'{value}' is no {name} of {type(self).__name__}.")
        self._files, self._placeholders = files, placeholders
        self._subject = files.key.subject if subject is None else subject

    @classmethod
    def declared(cls) -> Iterator[tuple["Field[Any]", re.Pattern[str]]]:
        """Yield each field, with a pattern for the stored names that it reads."""
        groups = {name: f"(?:{pattern})" for name, pattern in cls.patterns.items()}
        for parent in cls.__mro__:
            for field in vars(parent).values():
                if isinstance(field, Field) and field.suffixes:
                    stem = field.name.format(**groups)
                    yield field, re.compile(f"{stem}(?:{'|'.join(field.suffixes)})")


@dataclass
class Field(Generic[Value]):
    kind: Kind
    name: str  # as stored. If it is blank, the attribute's name is used
    read: Callable[[Fields, str], Value]
    suffixes: tuple[str, ...] = ("",)  # of the stored names, where the field reads several
    columns: frozenset[str] | None = None  # of a series, if their names are fixed

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.name = self.name or attribute

    def __get__(self, fields: Fields, owner: type | None = None) -> Value:
        return self.read(fields, self.name.format(**fields._placeholders))


def _estimate(fields: Fields, name: str) -> Estimate:
    return fields._files.estimate(name, fields._subject)


def estimate(name: str = "") -> Field[Estimate]:
    """Declare a field that reads a quantity with its Monte Carlo error."""
    return Field("quantity", name, _estimate)


def number(name: str = "") -> Field[float]:
    """Declare a field that reads the value of a quantity."""
    return Field("quantity", name, lambda fields, stored: _estimate(fields, stored).value)


def _interval(name: str, levels: dict[str, float]) -> Field[Interval]:
    suffixes = tuple(f"_{level}" for level in levels)

    def read(fields: Fields, stem: str) -> Interval:
        return Interval(*(_estimate(fields, stem + suffix).value for suffix in suffixes))

    return Field("quantity", name, read, suffixes)


def interval(name: str = "") -> Field[Interval]:
    """Declare a field that reads the median and the 95% interval of a quantity."""
    return _interval(name, INTERVAL)


def interval_90(name: str = "") -> Field[Interval]:
    """Declare a field that reads the median and the 90% interval of a quantity."""
    return _interval(name, INTERVAL_90)


def by_part(name: str = "") -> Field[dict[str, float]]:
    """Declare a field that reads a quantity for each year, source or stratum that has it."""
    return Field("quantity", name, lambda fields, stored: fields._files.parts(stored))


def fact(of_type: type[Stored], name: str = "") -> Field[Stored]:
    """Declare a field that reads an entry of facts.json. Its type is not checked at run time."""
    return Field("fact", name, lambda fields, stored: cast(Stored, fields._files.fact(stored)))


def series(columns: type[Stored], name: str = "") -> Field[Stored]:
    """Declare a field that reads a CSV file of arrays.

    `columns` is a TypedDict, or a dict type if the names of the columns vary.
    """
    names = getattr(columns, "__annotations__", None)

    def read(fields: Fields, stored: str) -> Stored:
        return cast(Stored, fields._files.series(stored))

    return Field("series", name, read, columns=frozenset(names) if names else None)


def flag(name: str = "") -> Field[Note | None]:
    """Declare a field that reads a warning, or gives None if the job did not raise it."""
    return Field("flag", name, lambda fields, stored: fields._files.flagged(stored))


def optional(field: Field[Stored]) -> Field[Stored | None]:
    """Return a copy of a field that gives None if nothing is stored under its name."""

    def read(fields: Fields, stored: str) -> Stored | None:
        try:
            return field.read(fields, stored)
        except MissingResultError:
            return None

    return replace(cast(Field[Stored | None], field), read=read)


def present(field: Field[Any]) -> Field[bool]:
    """Declare a field that tells whether another field is stored.

    It marks a case whose job could compute its results.
    """

    def read(fields: Fields, _: str) -> bool:
        try:
            field.__get__(fields)
        except MissingResultError:
            return False
        return True

    return Field(field.kind, "", read, suffixes=())  # it has no stored name of its own


def one_of(names: Iterable[object]) -> str:
    """Return the pattern of a placeholder that takes one of these names."""
    return "|".join(re.escape(str(name)) for name in names)
