"""Tells a count of stranded animals, which is only a part of the deaths, by its name."""

import re

from bycatch_risk.inputs.tables.headers import plain_text

_STRANDED = re.compile(r"strand|carcass|beach.?cast|varad|varamiento|encalh|echou")


def is_strandings(source: str) -> bool:
    return bool(_STRANDED.search(plain_text(source)))
