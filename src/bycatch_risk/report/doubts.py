"""Describes a doubt: its reason, the figure under the alternative, and what would settle it."""

from collections.abc import Callable, Sequence
from typing import Any

from bycatch_risk.report.case_blocks import case_table
from bycatch_risk.report.document import Block, Rows
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.view import CaseResults

Case = CaseResults[Any]
_MOST_NAMED = 3


def _in_full(voice: Voice, case: Case, doubt: Doubt) -> str:
    owner, reason, stage = doubt.owner, doubt.reason, case.key.stage
    outcome = ""
    if doubt.outcome:
        outcome = voice(f"{stage}.outcome_{doubt.outcome.code}", **doubt.outcome.details)
    if not voice.knows(key := f"{owner}.doubt_{reason.code}"):
        return f"{voice.flag(owner, reason)} {outcome}".strip()  # a flag holds its own fix
    details = reason.details
    parts = [voice(key, **details), outcome, voice(f"{owner}.fix_{reason.code}", **details)]
    return " ".join(filter(None, parts))


def in_brief(voice: Voice, doubt: Doubt) -> str:
    """Its reason as a clause with no figures, which is as true of several stocks."""
    return voice(f"{doubt.owner}.why_{doubt.reason.code}")


def remedy(voice: Voice, doubt: Doubt) -> str:
    """What a manager can have done. The fix also tells the analyst what to set."""
    return voice(f"{doubt.owner}.todo_{doubt.reason.code}")


def is_decisive(doubt: Doubt, asked: set[str] | None) -> bool:
    """Whether it is serious, or changes an answer to what page one has `asked`."""
    changed = doubt.overturns + doubt.softens
    return doubt.serious or any(asked is None or question in asked for question in changed)


def described_once(
    voice: Voice, found: list[tuple[Case, Doubt]], name: Callable[[Case], str]
) -> str:
    """One reason, for all the cases that it bears on. Of one stock, the first is given in full."""
    stocks = list(dict.fromkeys(case.key.subject for case, _ in found if case.key.subject))
    case, doubt = found[0]
    if len(stocks) < 2:
        return voice.labelled(name(case), _in_full(voice, case, doubt))
    names = voice.join(map(voice.label, stocks), _MOST_NAMED)
    return f"{sentence(in_brief(voice, doubt))} ({names}). {sentence(remedy(voice, doubt))}"


def doubts_blocks(voice: Voice, cases: Sequence[Case]) -> list[Block]:
    def rows(case: Case) -> Rows:
        found: Rows = []
        for doubt in case.doubts:
            effect = voice("common.withholds" if doubt.overturns else "common.warns")
            found.append([sentence(_in_full(voice, case, doubt)), effect])
        return found

    if not any(case.doubts for case in cases):
        return []
    header = voice.each("common", "doubt effect")
    key = f"doubts_{cases[0].key.stage}"
    table = case_table(voice, key, voice("common.doubts_caption"), header, cases, rows)
    return paragraph_and_blocks(voice("common.doubts_text"), table)
