"""Tells a doubt: its reason, the figure under the alternative, and what would settle it."""

from collections.abc import Sequence
from typing import Any

from bycatch_risk.report.case_blocks import case_table, said_once
from bycatch_risk.report.document import Cell, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import StoredCase

Case = StoredCase[Any]


def _told(voice: Voice, case: Case, doubt: Doubt) -> str:
    owner, reason, stage = doubt.owner, doubt.reason, case.key.stage
    outcome = ""
    if doubt.outcome:
        outcome = voice(
            f"{stage}.outcome_{doubt.outcome.code}", **voice.details(stage, doubt.outcome)
        )
    if not voice.knows(key := f"{owner}.doubt_{reason.code}"):
        return f"{voice.flag(owner, reason)} {outcome}".strip()  # a flag holds its own mend
    details = voice.details(owner, reason)
    parts = [voice(key, **details), outcome, voice(f"{owner}.mend_{reason.code}", **details)]
    return " ".join(filter(None, parts))


class DoubtTeller:
    """For page one, where a reason that bears on several stages is given once."""

    def __init__(self, voice: Voice) -> None:
        self.voice = voice
        self._told: set[tuple[str, str]] = set()

    def tell(self, cases: Sequence[Case], decisive: bool) -> list[str]:
        """The doubts that belong beside the findings, or else the rest."""

        def untold(case: Case) -> list[Doubt]:
            return [
                doubt
                for doubt in case.doubts
                if bool(doubt.overturns or doubt.grave) == decisive
                and (case.key.subject, doubt.reason.code) not in self._told
            ]

        def say(case: Case) -> list[str]:
            return [_told(self.voice, case, d) for d in untold(case)]

        texts = said_once(self.voice, cases, say)
        self._told |= {(case.key.subject, d.reason.code) for case in cases for d in untold(case)}
        return texts


def doubts_table(voice: Voice, cases: Sequence[Case]) -> list[Table]:
    def rows(case: Case) -> list[list[Cell]]:
        found: list[list[Cell]] = []
        for doubt in case.doubts:
            effect = voice("common.withholds" if doubt.overturns else "common.warns")
            found.append([sentence(_told(voice, case, doubt)), effect])
        return found

    if not any(case.doubts for case in cases):
        return []
    header = voice.each("common", "doubt effect")
    key = f"doubts_{cases[0].key.stage}"
    return [case_table(voice, key, voice("common.doubts_caption"), header, cases, rows)]
