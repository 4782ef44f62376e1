"""The tables of the age at first reproduction."""

from bycatch_risk.report.document import Cell, Rows
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.maturity.results import MaturityResults

Case = MaturityResults


def afr_shown(voice: Voice, case: Case) -> dict[str, Cell]:
    """Return the mean AFR and its 95% limits, to one decimal."""
    ages = {"mean": case.afr, "low": case.afr_interval.low, "high": case.afr_interval.high}
    return {word: voice.fixed(age, 1) for word, age in ages.items()}


def maturity_row(voice: Voice, case: Case) -> Rows:
    """Return a case's row: sample size, age at 50% maturity, AFR and bootstrap diagnostics."""
    ages: list[float | None] = [case.age50, case.age50_ml]
    if case.has_afr:
        ages += [case.afr, case.afr_sd, case.afr_interval.low, case.afr_interval.high]
    else:
        ages += [None] * 4
    spread = case.afr_sd if case.has_afr else None
    return [
        [
            voice.fixed(case.animals),
            *(voice.within(age, spread) for age in ages),
            voice.percent(case.share_separated, 1),
            voice.percent(case.share_no_fit, 1),
        ]
    ]
