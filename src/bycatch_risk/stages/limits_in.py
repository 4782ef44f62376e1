"""The limits that a case of `limits` set and the deaths that each faces, for later stages too."""

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import RULES
from bycatch_risk.results.case_files import CaseFiles


def limits_in(limits: CaseFiles | None) -> dict[str, Estimate]:
    """By rule, with the main one first."""
    rows = [row for row in limits.rows if row.quantity.endswith("_limit")] if limits else []
    return {row.quantity.removesuffix("_limit"): Estimate(row.value, row.mc_error) for row in rows}


def deaths_against(rule: str, draws: dict[str, Floats]) -> Floats:
    """The zero mortality goal is for fisheries alone."""
    return (
        draws.get("fishery", draws["bycatch"]) if RULES[rule].fisheries_only else draws["bycatch"]
    )
