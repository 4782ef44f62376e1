"""Decides whether two names are different spellings of the same name."""

import re
from difflib import SequenceMatcher

from bycatch_risk.inputs.tables.headers import key_of, words_of

_SHORTEST_MISSPELT = 5  # letters. Shorter words that differ in one are different words


def is_same_name(one: str, other: str) -> bool:
    """Return whether the names differ only by spacing, word order, abbreviation or one slip."""
    if re.findall(r"\d+", one) != re.findall(r"\d+", other):
        return False
    if key_of(one).rstrip("s") == key_of(other).rstrip("s"):
        return True
    first, second = words_of(one), words_of(other)
    if len(first) != len(second):
        return _is_slip(key_of(one), key_of(other))
    return sorted(first) == sorted(second) or all(map(_is_same_word, first, second))


def _is_same_word(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    is_abbreviation = long.startswith(short) and (
        len(short) == 1 or len(short) < 5 or len(long) - len(short) < 3
    )
    return is_abbreviation or _is_slip(one, other)


def _is_slip(one: str, other: str) -> bool:
    if min(len(one), len(other)) < _SHORTEST_MISSPELT or one[0] != other[0]:
        return one == other
    matched = sum(block.size for block in SequenceMatcher(None, one, other).get_matching_blocks())
    return max(len(one), len(other)) - matched <= 1
