"""Recognises headers in any case, in four languages, and with units."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from bycatch_risk.inputs.problems import InputError, Problem, listing, option
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import Cell, as_text
from bycatch_risk.inputs.tables.column import Column

_FILLERS = {"de", "del", "da", "do", "des", "du", "d", "l", "la", "of", "the", "in", "en", "em"}
_UNIT_TEXT = (
    "years year yr yrs y anos ano ans annees glg glgs animals individuals ind inds indiv indivs "
    "dolphins animales individuos delfines animais animaux individus hauls sets trips lances n "
    "per por par hundreds cientos centenas centaines x100 thousand thousands mil miles milhares "
    "milliers x1000 1000 1000s 000 000s 103 k million millions millones milhoes 106 percent pct "
    "percentage porcentaje porcentagem pourcentage months month meses mois days dias jours"
)
UNIT_WORDS = frozenset(_UNIT_TEXT.split())
# The labels of rows and columns that summarise the others.
TOTAL_WORDS = {"total", "totals", "totales", "totais", "totaux", "subtotal", "sum", "suma", "soma"}
SUMMARY_WORDS = {*TOTAL_WORDS, "somme", "mean", "average", "promedio", "media", "moyenne"}
# What a limit's header adds to its side, as in "Lower 80% CI".
_OF_AN_INTERVAL = re.compile(
    r"\d+|percent|c[il]|ic|conf|confidence|interval|limit|limite|bound|borne|cri|hpd"
)


@dataclass(frozen=True)
class Match:
    column: Column
    index: int
    header: str
    above: str = ""  # the heading that spans it, in a header of two rows
    label: str = ""  # the year, stock or source that it stands for, among several


Matches = dict[str, list[Match]]


def plain_text(text: Cell) -> str:
    """Return the text in lower case and without accents, with camelCase split into words."""
    plain = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", as_text(text)))
    return "".join(char for char in plain if not unicodedata.combining(char)).casefold()


def words_of(text: Cell) -> list[str]:
    """Return the plain words of a text, without fillers such as "of". A % becomes "percent"."""
    plain = re.sub(r"(?<=\d)[,. ^](?=\d)", "", plain_text(text).replace("%", " percent "))
    return [word for word in re.findall(r"[^\W_]+", plain) if word not in _FILLERS]


@lru_cache(maxsize=20_000)
def key_of(text: Cell) -> str:
    """Return the text's plain words joined together, so that spellings can be compared."""
    return "".join(words_of(text))


@lru_cache(maxsize=20_000)
def spellings(header: str) -> tuple[str, ...]:
    """Return the keys that a header may match, as more and more of its unit is removed."""
    header = header.rstrip("¹³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ")  # a footnote mark, where ² would be a square
    name = words_of(re.sub(r"[(\[].*?[)\]]", " ", header))
    names = [key_of(header), "".join(name)]
    if name[:1] in (["percent"], ["ln"], ["log"], ["log10"]):
        names.append("".join(name[1:] or words_of(header)[1:]))
        name = name[1:]
    while len(name) > 1 and name[-1] in UNIT_WORDS:
        name.pop()
        names.append("".join(name))
    side = re.findall(r"[a-z]+|\d+", " ".join(words_of(header)))
    if 0 < len(bare := [word for word in side if not _OF_AN_INTERVAL.fullmatch(word)]) < len(side):
        names.append("".join(bare) + "limit")
    return tuple(names)


def find_header(header: list[str], wanted: str) -> list[int]:
    """Return the indices of the headers that match a name from the config.

    The name is tried as written, then in any spelling, and then as a position counted from 1.
    """
    for spelling in (as_text, key_of):
        if found := [
            i for i, cell in enumerate(header) if cell and spelling(cell) == spelling(wanted) != ""
        ]:
            return found
    is_position = wanted.isascii() and wanted.isdecimal() and 0 < int(wanted) <= len(header)
    return [int(wanted) - 1] if is_position else []


@lru_cache(maxsize=200)
def names_of(columns: tuple[Column, ...], fallbacks: bool = False) -> dict[str, Column]:
    """Return the columns by the key of each name and alias, or else of each fallback header."""
    return {
        key_of(alias): column
        for column in columns
        if not column.stated_only
        for alias in (column.fallbacks if fallbacks else f"{column.name} {column.aliases}").split()
    }


def candidates(header: list[str], columns: tuple[Column, ...], ref: TableRef) -> Matches:
    """Return the headers that could be each column. A stated list must be found in full."""
    found: Matches = {}
    for column in columns:
        places = [find_header(header, name) for name in ref.columns.get(column.name) or ()]
        if places and all(places):
            found[column.name] = [Match(column, i, header[i]) for at in places for i in at]
    taken = {match.index for matches in found.values() for match in matches}
    taken |= {index for name in ref.ignore or () for index in find_header(header, name)}
    for fallbacks in (False, True):
        settled = {*ref.columns, *found, *((ref.constants or ()) if fallbacks else ())}
        known = names_of(tuple(c for c in columns if c.name not in settled), fallbacks)
        for index, cell in enumerate(header):
            named = next((known[name] for name in spellings(cell) if name in known), None)
            if named and index not in taken:
                found.setdefault(named.name, []).append(Match(named, index, cell))
                taken.add(index)
    return found


def name_in_config(header: list[str], index: int) -> str:
    """Return a column's name for the config: its header if unique, or else its position."""
    return header[index] if find_header(header, header[index]) == [index] else str(index + 1)


def choose(found: Matches, header: list[str], ref: TableRef, place: str) -> Matches:
    """Choose one header for each column, or raise InputError if the choice is ambiguous.

    A column's own name takes precedence over its aliases. It keeps several headers if the config
    lists them, or if they run across the page.
    """
    chosen, problems = {}, []
    for name, matches in found.items():
        stated = ref.columns.get(name) or []
        exact = [match for match in matches if key_of(name) in spellings(match.header)]
        best = matches if stated or matches[0].label else exact or matches
        if len(best) <= max(len(stated), 1) or best[0].label:
            chosen[name] = best
        elif stated or not best[0].column.on_demand or "cv" not in found:
            names = (name_in_config(header, match.index) for match in best)
            options = (option(f"to use '{each}'", columns={name: each}) for each in names)
            cause = f"{listing(repr(match.header) for match in best)} could each be '{name}'."
            problems.append(Problem.of(place, cause, *options))
    if problems:
        raise InputError(problems)
    return chosen
