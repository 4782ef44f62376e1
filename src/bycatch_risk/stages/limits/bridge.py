"""Opens the typed view on a stored case."""

from typing import Any

from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.results import BycatchResults


def typed(source: StoredCase[Any] | None) -> BycatchResults | None:
    return BycatchResults(source) if source and "fishery_mean" in source else None
