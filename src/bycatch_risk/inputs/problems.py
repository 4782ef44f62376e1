"""How bad input is reported."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import groupby

NAMES_APART = "\n"  # in a note, between names that a report shows by their labels


@dataclass(frozen=True)
class Problem:
    place: str
    cause: str
    mend: str

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}\n  Fix: {self.mend}"


class InputError(Exception):
    """Input that cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


@dataclass(frozen=True)
class Note:
    """Something a reader should know. The catalogue of each language words it by its code."""

    code: str
    details: dict[str, str | float] = field(default_factory=dict)


def refuse(place: str, cause: str, fix: str) -> InputError:
    return InputError([Problem(place, cause, fix)])


def listing(items: Iterable[object], most: int = 12) -> str:
    texts = [str(item) for item in items]
    rest = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def spans(numbers: list[int], joint: str = " to ") -> str:
    """Rising numbers, as in 2001 to 2003, 2007."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    return listing(run[0] if len(run) == 1 else f"{run[0]}{joint}{run[-1]}" for run in runs)


def suggest(word: str, choices: Iterable[str]) -> str:
    """The fix for a name that is not among the choices."""
    names = list(choices)
    by_case = {name.lower(): name for name in names}
    if close := get_close_matches(word.lower(), by_case, n=1, cutoff=0.6):
        return f"did you mean '{by_case[close[0]]}'?"
    return f"use one of: {listing(names, 30)}." if names else "remove it."


def quoted(text: object) -> str:
    """A user's text as it must be written in the config."""
    plain = re.fullmatch(r"[^\W_][\w ./()+-]*", str(text)) and str(text) != "null"
    return (
        str(text)
        if plain and str(text).strip() == str(text)
        else json.dumps(str(text), ensure_ascii=False)
    )


def setting(key: str, value: object = None, **entries: object) -> str:
    """A table setting, for a fix. It can be pasted into the config as it stands."""

    def written(item: object) -> str:
        if isinstance(item, dict):
            return "{" + ", ".join(f"{quoted(k)}: {written(v)}" for k, v in item.items()) + "}"
        if isinstance(item, list):
            return "[" + ", ".join(map(written, item)) + "]"
        return "null" if item is None else quoted(item)

    return f"`{key}: {written(entries or value)}`"
