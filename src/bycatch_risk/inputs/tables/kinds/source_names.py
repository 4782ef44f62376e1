"""What the name of a source of deaths suggests about it. A setting can always override this."""

import re

from bycatch_risk.inputs.tables.headers import plain_text

_STRANDED = re.compile(r"strand(ed|ing)|carcass|beach.?cast|varad|varamiento|encalh|echou")
_FISHING = re.compile(
    r"nets?\b|trawl|seine|long.?line|\bpots?\b|\btraps?\b|\bhook|\bweirs?\b|fisher|bycatch|entangl"
    r"|enmalle|arrastre|cerco|palangre|emalhe|arrasto|espinhel|\bredes?\b|chalut|filet|pesc|pech"
)
_SELF_REPORTED = re.compile(
    r"log.?book|self.?report|interview|questionnaire|entrevista|encuesta|bitacora|entretien"
)
_NOT_FISHING = re.compile(
    r"strike|collision|colisi|colisao|\bhunt(s|ed|ers?|ing)?\b|subsistence|whaling|\bcull|shoot|\bshot\b"
    r"|research|recreational|debris|oil.?spill|\bcaza\b|\bcaca\b|chasse"
)


def _words(source: str) -> str:
    return plain_text(source).replace("_", " ")


def _has_outside_fishing(word: str, name: str) -> bool:
    """Return whether a name has a word that would mean something else beside a fishing gear."""
    return word in _words(name) and not _FISHING.search(_words(name))


def is_strandings(source: str) -> bool:
    """Return whether the name is that of stranded animals, which are only a part of the deaths."""
    return bool(_STRANDED.search(plain_text(source))) or _has_outside_fishing("strand", source)


def is_self_reported(name: str) -> bool:
    """Return whether the name is that of logbooks or interviews, whose figures are minima."""
    return bool(_SELF_REPORTED.search(_words(name)))


def is_incomplete(name: str) -> bool:
    """Return whether the name is that of a minimum count: strandings, logbooks or interviews."""
    return is_strandings(name) or is_self_reported(name)


def is_fishery(name: str) -> bool | None:
    """Return whether the name is that of a commercial fishery, or None if it gives no hint."""
    if _NOT_FISHING.search(_words(name)) or _has_outside_fishing("harvest", name):
        return False
    return True if _FISHING.search(_words(name)) or is_incomplete(name) else None


def names_a_source(name: str) -> bool:
    """Return whether the name is that of a fishery or another cause of death."""
    return is_fishery(name) is not None


def names_fisheries(header: str) -> bool:
    """Return whether a column's header says that its sources are all fisheries."""
    return bool(re.search(r"fish|gear|fleet|metier|pesc|pesq|pech", plain_text(header)))
