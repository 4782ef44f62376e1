"""How bad input is reported."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches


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


def refuse(place: str, cause: str, mend: str) -> InputError:
    return InputError([Problem(place, cause, mend)])


def listing(items: Iterable[object], most: int = 12) -> str:
    texts = [str(item) for item in items]
    rest = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def suggest(word: str, choices: Iterable[str]) -> str:
    """The mend for a name that is not among the choices."""
    names = list(choices)
    by_case = {name.lower(): name for name in names}
    if close := get_close_matches(word.lower(), by_case, n=1, cutoff=0.6):
        return f"did you mean '{by_case[close[0]]}'?"
    return f"use one of: {listing(names, 30)}." if names else "remove it."
