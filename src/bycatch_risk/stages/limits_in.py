"""The limits that a case of `limits` set, for the stages that follow it."""

from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.case_files import CaseFiles


def limits_in(limits: CaseFiles | None) -> dict[str, Estimate]:
    """By rule, with the main one first."""
    rows = [row for row in limits.rows if row.quantity.endswith("_limit")] if limits else []
    return {row.quantity.removesuffix("_limit"): Estimate(row.value, row.mc_error) for row in rows}
