"""Whether the surveys reject a stock fit, for jobs and challenges alike."""

from bycatch_risk.inputs.problems import Note
from bycatch_risk.results.case_files import CaseFiles


def rejections(fit: CaseFiles) -> list[Note]:
    """The ways in which the surveys reject this fit. A trend in them is also a poor fit."""
    found = fit.flagged("falling_surveys") or fit.flagged("poor_fit")
    return [found] if found else []
