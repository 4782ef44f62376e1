"""What weakens the findings, the most serious first."""

import textwrap
from typing import Any

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.made_up import stages_behind
from bycatch_risk.assessment.views import VIEWS
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.report.case_blocks import grouped, leading, namer
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.doubts import described_once, is_decisive
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import Results
from bycatch_risk.results.view import CaseResults

_MOST_SHOWN = 7
_LONGEST = 650  # characters of one caution on page one


def cautions_of(
    results: Results, header: Header, ranked: dict[str, Chapter], room: int, voice: Voice
) -> tuple[list[str], list[str]]:
    """Those for page one, and the rest."""
    decisive, lesser = _doubts(results, ranked, voice)
    of_tables = [
        voice.labelled(table.name, voice.reading_note(note))
        for table in results.tables.values()
        for note in table.cautions
    ]
    behind = stages_behind(results, next(iter(ranked)))
    nearest = sorted(ranked, key=lambda stage: stage not in behind)  # to the headline
    groups = [
        _made_up(results, voice),
        decisive,
        of_tables + _stocks_left_out(results, voice),
        [caution.within(voice.language) for caution in header.cautions],
        [text for stage in nearest for text in (*ranked[stage].cautions, *lesser.get(stage, ()))],
    ]
    everything = list(dict.fromkeys(text for group in groups for text in group))
    # Each kind gets a place, however many there are of a more serious one.
    chosen = list(dict.fromkeys(group[0] for group in groups[:-1] if group))
    for text in everything:
        fits = sum(min(len(caution_text), _LONGEST) for caution_text in [*chosen, text]) <= room
        if text not in chosen and (fits or len(chosen) < 2) and len(chosen) < _MOST_SHOWN:
            chosen.append(text)
    shown = [_clipped(text) for text in everything if text in chosen]
    return shown, [text for text in everything if text not in shown]


def _doubts(
    results: Results, ranked: dict[str, Chapter], voice: Voice
) -> tuple[list[str], dict[str, list[str]]]:
    """The decisive ones, and the rest by stage. A reason that bears on several is given once."""
    lead = {stage: leading(VIEWS[stage].all_in(results)) for stage in ranked}
    found = [(case, doubt) for cases in lead.values() for case in cases for doubt in case.doubts]
    names = {stage: namer(voice, cases) for stage, cases in lead.items()}

    def decides(pair: tuple[CaseResults[Any], Doubt]) -> bool:
        return is_decisive(pair[1], ranked[pair[0].key.stage].asked)

    decisive: list[str] = []
    lesser: dict[str, list[str]] = {}
    found.sort(key=decides, reverse=True)
    for pairs in grouped(found, lambda pair: pair[1].reason.code).values():
        text = described_once(voice, pairs, lambda case: names[case.key.stage](case))
        (decisive if decides(pairs[0]) else lesser.setdefault(pairs[0][0].key.stage, [])).append(
            text
        )
    return decisive, lesser


def _clipped(text: str) -> str:
    return text if len(text) <= _LONGEST else textwrap.shorten(text, _LONGEST, placeholder=" …")


def _made_up(results: Results, voice: Voice) -> list[str]:
    cautions = []
    for status in MADE_UP:
        if names := dict.fromkeys(t.name for t in results.tables.values() if t.status == status):
            cautions.append(voice(f"common.caution_{status}", files=voice.join(names)))
    return cautions


def _stocks_left_out(results: Results, voice: Voice) -> list[str]:
    """A stage that runs for one stock does not name it, and could be taken to speak of all."""
    tables = [table for table in results.tables.values() if table.kind in ("surveys", "mortality")]
    known = {stock for table in tables for stock in table.stocks if stock}
    cautions = []
    for stage, cases in grouped(results.records, lambda case: case.key.stage).items():
        if set(covered := dict.fromkeys(case.key.subject for case in cases)) < known:
            step, stocks = voice(f"{stage}.title"), voice.join(map(voice.label, covered), 4)
            cautions.append(voice("common.some_stocks", step=step, stocks=stocks))
    return cautions
