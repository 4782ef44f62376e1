"""What the report may claim of the viability analysis, once the verdicts have been challenged."""

from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva.settings import Pva
from bycatch_risk.verdicts.thresholds import RISK_BANDS

Case = StoredCase[Pva]
_WORTH_TELLING = 0.01  # a chance of quasi-extinction


def kind_of(case: Case) -> str:
    if may_die_out(case) and case["p_quasi_extinction"] >= RISK_BANDS["at_risk"]:
        return "dies_out"
    if case["p_decline"] >= RISK_BANDS["exceeded"] and not case.facts["at_capacity"]:
        return "declines"
    if is_doubted(case):
        return "doubted"
    if case.facts["at_capacity"]:
        return "steady"
    return "may_decline" if case["p_decline"] >= RISK_BANDS["at_risk"] else "holds"


def is_doubted(case: Case) -> bool:
    return any(doubt.overturns or doubt.serious for doubt in case.doubts)


def may_die_out(case: Case) -> bool:
    return case["p_quasi_extinction"] >= _WORTH_TELLING and "quasi_extinction_year_p50" in case
