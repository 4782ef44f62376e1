"""What the name of a source of deaths hints at. A setting can always say otherwise."""

import re

from bycatch_risk.inputs.tables.headers import plain_text

_STRANDED = re.compile(r"strand|carcass|beach.?cast|varad|varamiento|encalh|echou")
_FISHING = re.compile(
    r"nets?\b|trawl|seine|long.?line|\bpots?\b|\btraps?\b|\bhook|\bweirs?\b|fisher|bycatch|entangl"
    r"|enmalle|arrastre|cerco|palangre|emalhe|arrasto|espinhel|\bredes?\b|chalut|filet|pesc|pech"
)
_NOT_FISHING = re.compile(
    r"strike|collision|colisi|colisao|hunt|harvest|subsistence|whaling|\bcull|shoot|\bshot\b"
    r"|research|debris|oil.?spill|\bcaza\b|\bcaca\b|chasse"
)


def _words(source: str) -> str:
    return plain_text(source).replace("_", " ")


def is_strandings(source: str) -> bool:
    """Return whether the name is that of stranded animals, which are only a part of the deaths."""
    return bool(_STRANDED.search(plain_text(source)))


def names_a_source(name: str) -> bool:
    """Return whether the name is that of a fishery or another cause of death."""
    return any(hint.search(_words(name)) for hint in (_STRANDED, _FISHING, _NOT_FISHING))
