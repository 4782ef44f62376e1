"""Every other figure for a case's yearly deaths that the assessment holds."""

from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.deaths import only_counted
from bycatch_risk.stages.stock_fit.fits import linked_fit

_SERIES = {"bycatch": "bycatch_estimate", "stock_fit": "mortality_table"}


def deaths_source(case: StoredCase[Any], deaths: Uncertain | None) -> StoredCase[Any] | None:
    return linked_fit(case, deaths) or case.source(deaths, Bycatch)


def uncounted_deaths(case: StoredCase[Any], deaths: Uncertain | None) -> list[tuple[str, Note]]:
    """Why the deaths are only a minimum, which can never show that all is well."""
    source = deaths_source(case, deaths)
    return [(source.key.stage, flag) for flag in only_counted(source)] if source else []
