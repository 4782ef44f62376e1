"""How bad input is reported."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from itertools import groupby
from typing import Any

NAMES_APART = "\n"  # in a note, between names that a report shows by their labels


class Blank(str):
    """A part of a suggested setting that the user must fill in, written in capitals."""


HEADER, ROW = Blank("HEADER"), Blank("ROW")  # the reader fills these in where it can
NUMBER, FACTOR, VALUE = Blank("NUMBER"), Blank("FACTOR"), Blank("VALUE")
Settings = dict[str, Any]


@dataclass(frozen=True)
class Option:
    """Settings that would fix a problem or answer a question."""

    purpose: str  # such as "if it means no value" or "to leave the row out"
    settings: Settings
    outcome: str = ""  # a sentence on what the settings gave when they were tried

    def __str__(self) -> str:
        return f"{self.purpose}, add {self.written}. {self.outcome}".rstrip()

    @property
    def written(self) -> str:
        """Return the settings as they can be pasted into the config."""
        return f"`{as_yaml(self.settings)[1:-1]}`"

    @property
    def blanks(self) -> list[Blank]:
        """Return the placeholders in the settings that are still to be filled in."""
        return list(dict.fromkeys(_blanks_in(self.settings)))

    def filled(self, blank: Blank, value: object) -> "Option":
        """Return a copy with this value in place of a placeholder."""
        return replace(self, settings=_filled(self.settings, blank, value))


Fix = str | Option  # a string is something that the user must do by hand


def option(purpose: str, **settings: Any) -> Option:
    """Return a suggestion of these settings, for a purpose such as "to leave the row out"."""
    return Option(purpose, settings)


def _blanks_in(value: object) -> Iterator[Blank]:
    if isinstance(value, Blank):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _blanks_in(item)


def _filled(value: Any, blank: Blank, filling: object) -> Any:
    if isinstance(value, dict):
        return {key: _filled(item, blank, filling) for key, item in value.items()}
    if isinstance(value, list):
        return [_filled(item, blank, filling) for item in value]
    return filling if isinstance(value, Blank) and value == blank else value


def with_settings(settings: Settings, more: Settings) -> Settings:
    """Return the settings with more added. Lists grow, except under `columns` and `where`."""
    merged = dict(settings)
    for key, value in more.items():
        old = merged.get(key)
        if isinstance(old, list) and isinstance(value, list):
            merged[key] = list(dict.fromkeys([*old, *value]))
        elif isinstance(old, dict) and isinstance(value, dict):
            merged[key] = old | value if key in ("columns", "where") else with_settings(old, value)
        else:
            merged[key] = value
    return merged


def advice_of(fixes: Iterable[Fix]) -> str:
    """Return the fixes as text, one to a line."""
    return "\n    Or ".join(map(str, fixes))


@dataclass(frozen=True)
class Problem:
    """A fault in the input. `mend` is the advice on how to fix it."""

    place: str
    cause: str
    mend: str
    fixes: tuple[Fix, ...] = field(default=(), compare=False, repr=False)  # the parts of `mend`
    is_widespread: bool = field(
        default=False, compare=False, repr=False
    )  # in most rows of a column

    @classmethod
    def of(cls, place: str, cause: str, *fixes: Fix) -> "Problem":
        """Return a problem whose advice lists these fixes as alternatives."""
        return cls(place, cause, advice_of(fixes), fixes)

    @property
    def options(self) -> list[Option]:
        """Return the fixes that are settings, leaving out those to be made by hand."""
        return [fix for fix in self.fixes if isinstance(fix, Option)]

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}\n  Fix: {self.mend}"


class InputError(Exception):
    """Input that cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


@dataclass(frozen=True)
class Note:
    """A fact that the report's reader should know. Its code selects the text in each language."""

    code: str
    details: dict[str, str | float] = field(default_factory=dict)


def refuse(place: str, cause: str, *fixes: Fix) -> InputError:
    """Return an InputError with one problem, for the caller to raise."""
    return InputError([Problem.of(place, cause, *fixes)])


def listing(items: Iterable[object], most: int = 12) -> str:
    """Return the items separated by commas, with "and N more" after the first `most`."""
    texts = [str(item) for item in items]
    rest = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def spans(numbers: list[int], joint: str = " to ", most: int = 12) -> str:
    """Return ascending numbers as text in which runs are joined, as in "2001 to 2003, 2007"."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    return listing((run[0] if len(run) == 1 else f"{run[0]}{joint}{run[-1]}" for run in runs), most)


def suggest(word: str, choices: Iterable[str]) -> str:
    """Return the fix for an unknown name: the closest choice, or else a list of the choices."""
    names = list(choices)
    by_case = {name.lower(): name for name in names}
    if close := get_close_matches(word.lower(), by_case, n=1, cutoff=0.6):
        return f"did you mean '{by_case[close[0]]}'?"
    return f"use one of: {listing(names, 30)}." if names else "remove it."


def quoted(text: object) -> str:
    """Return a user's text as it must be written in the config, in quotes if it needs them."""
    plain = re.fullmatch(r"[^\W_][\w ./()+-]*", str(text)) and str(text) != "null"
    return (
        str(text)
        if plain and str(text).strip() == str(text)
        else json.dumps(str(text), ensure_ascii=False)
    )


def as_yaml(value: object) -> str:
    """Return a value as it is written on one line of a config."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{quoted(k)}: {as_yaml(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_yaml, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    return "null" if value is None else quoted(value)


def setting(key: str, value: object) -> str:
    """Return one setting for the text of a fix. It can be pasted into the config as it stands."""
    return f"`{key}: {as_yaml(value)}`"
