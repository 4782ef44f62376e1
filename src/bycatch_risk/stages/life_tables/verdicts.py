"""The alternative that the life tables offer."""

from collections.abc import Iterator

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.stages.life_tables.results import LifeTablesResults
from bycatch_risk.verdicts.alternatives import Alternative, Definition, OtherGrowth
from bycatch_risk.verdicts.engine import Participant

OFFERED = {
    "slower_growth": Definition(
        ("growth",),
        "A life table, or a stock fit that determines r, gives slower growth than the verdict "
        "assumes.",
        "Using that rate",
    ),
}


def growth_estimate(origin: CaseKey, rate: float) -> OtherGrowth:
    """Return the `slower_growth` alternative for a growth rate that another case estimated."""
    reason = Note("slower_growth", {"stage": origin.stage, "rate": rate})
    return OtherGrowth(origin, "life_tables", reason, rate)


def offer(case: LifeTablesResults, stock: str) -> Iterator[Alternative]:
    """Yield the case's median growth rate, if it is the slowest among the calving intervals."""
    tables = (
        table for table in LifeTablesResults.bases_for(case.results, stock) if table.has_growth
    )
    if case is min(tables, key=lambda table: table.median_r_max.value, default=None):
        yield growth_estimate(case.key, case.median_r_max.value)


PARTICIPANT = Participant(LifeTablesResults, offer, OFFERED)
