"""The tables of the age at first reproduction."""

from bycatch_risk.report.document import Cell, Rows
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.maturity.settings import Maturity

Case = StoredCase[Maturity]


def afr_shown(voice: Voice, case: Case) -> dict[str, Cell]:
    names = {"mean": "afr", "low": "afr_p025", "high": "afr_p975"}
    return {word: voice.fixed(case[quantity], 1) for word, quantity in names.items()}


def maturity_row(voice: Voice, case: Case) -> Rows:
    ages = ("age50", "age50_ml", "afr", "afr_sd", "afr_p025", "afr_p975")
    shares = (voice.percent(case[name], 1) for name in ("share_separated", "share_no_fit"))
    return [
        [
            voice.fixed(case["animals"]),
            *(voice.within(case[a], case["afr_sd"]) for a in ages),
            *shares,
        ]
    ]
