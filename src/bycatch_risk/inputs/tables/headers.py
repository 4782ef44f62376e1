"""Recognises headers in any case, in four languages, and with units."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from bycatch_risk.inputs.problems import InputError, Problem, listing
from bycatch_risk.inputs.tables.grids import Cell
from bycatch_risk.inputs.tables.table import Column

_FILLERS = {"de", "del", "da", "do", "des", "du", "d", "l", "la", "of", "the", "in", "en", "em"}
_SCALES = {
    1e2: "hundreds cientos centenas centaines x100",
    1e3: "thousand thousands mil miles milhares milliers x1000 1000 1000s 000 000s 103 k",
    1e6: "million millions millones milhoes 106",
    0.01: "percent pct percentage porcentaje porcentagem pourcentage",
    1 / 12: "months month meses mois",
    1 / 365.25: "days dias jours",
}
_SCALE_OF = {word: scale for scale, words in _SCALES.items() for word in words.split()}
_PLAIN_UNITS = (
    "years year yr yrs y anos ano ans annees glg glgs animals individuals ind dolphins animales "
    "individuos delfines animais animaux individus hauls sets trips lances n per por par"
)
_UNIT_WORDS = {*_PLAIN_UNITS.split(), *_SCALE_OF}
_SCALES_ALLOWED = {"animals": (1e2, 1e3, 1e6), "ratio": (0.01,), "age": (1 / 12, 1 / 365.25)}


@dataclass(frozen=True)
class Match:
    column: Column
    index: int
    header: str
    unit: tuple[str, ...]


def words_of(text: Cell) -> list[str]:
    plain = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", str(text)))
    plain = "".join(char for char in plain if not unicodedata.combining(char)).casefold()
    plain = re.sub(r"(?<=\d)[,. ^](?=\d)", "", plain.replace("%", " percent "))
    return [word for word in re.findall(r"[^\W_]+", plain) if word not in _FILLERS]


@lru_cache(maxsize=20_000)
def key_of(text: Cell) -> str:
    return "".join(words_of(text))


def _readings(header: str) -> list[tuple[str, tuple[str, ...]]]:
    """Ways to split a header into a name and a unit, longest name first."""
    name = words_of(re.sub(r"[(\[].*?[)\]]", " ", header))
    unit = words_of(" ".join(re.findall(r"[(\[](.*?)[)\]]", header)))
    readings = [("".join(name + unit), ()), ("".join(name), tuple(unit))]
    if name[:1] == ["percent"]:
        unit.append(name.pop(0))
        readings.append(("".join(name), tuple(unit)))
    while len(name) > 1 and name[-1] in _UNIT_WORDS:
        unit.insert(0, name.pop())
        readings.append(("".join(name), tuple(unit)))
    return readings


def candidates(
    row: list[Cell], columns: tuple[Column, ...], stated: dict[str, str | None]
) -> dict[str, list[Match]]:
    """For each column, the headers in this row that could be it."""
    known = {
        key_of(alias): column
        for column in columns
        if column.name not in stated
        for alias in (column.name, *column.aliases.split())
    }
    by_name = {column.name: column for column in columns}
    chosen = {key_of(header): by_name[name] for name, header in stated.items() if header}
    found: dict[str, list[Match]] = {}
    for index, cell in enumerate(row):
        header = " ".join(str(cell).split())[:200]
        readings = _readings(header)
        if column := chosen.get(key_of(header)):
            unit = readings[-1][1]
        else:
            named = ((known[name], unit) for name, unit in readings if name in known)
            column, unit = next(named, (None, ()))
        if column:
            found.setdefault(column.name, []).append(Match(column, index, header, unit))
    return found


def choose(found: dict[str, list[Match]], place: str) -> dict[str, Match]:
    """One header a column. The column's own name wins over its aliases."""
    chosen, problems = {}, []
    for name, matches in found.items():
        exact = [match for match in matches if key_of(name) in dict(_readings(match.header))]
        best = exact or matches
        if len(best) > 1:
            headers = listing(f"'{match.header}'" for match in best)
            mend = f"rename one, or pick one with 'columns: {{{name}: HEADER}}' beside 'file'."
            problems.append(Problem(place, f"{headers} could each be '{name}'.", mend))
        chosen[name] = best[0]
    if problems:
        raise InputError(problems)
    return chosen


def scale_of(match: Match, place: str) -> float:
    """The factor that the header's unit implies. A unit that cannot be honoured is refused."""
    allowed = _SCALES_ALLOWED.get(match.column.value_type, ())
    scales = {_SCALE_OF[word] for word in match.unit if word in _SCALE_OF}
    if match.column.value_type in ("text", "whole") or not scales:
        return 1.0
    if len(scales) == 1 and scales <= set(allowed):
        return scales.pop()
    # Effort is in the user's own unit (days, miles), and "95%" names an interval.
    harmless = {"miles", "days", "dias", "jours", "months", "month", "meses", "mois"}
    rest = {word for word in match.unit if word in _SCALE_OF} - harmless
    if match.column.value_type != "age" and not rest:
        return 1.0
    if "95" in match.unit and len(scales) <= 2 and scales - {0.01} <= set(allowed):
        return max(scales - {0.01}, default=1.0)
    cause = f"the unit in '{match.header}' scales its numbers in a way that is not understood."
    mend = "convert the column to plain units, and take the unit out of the header."
    raise InputError([Problem(place, cause, mend)])
