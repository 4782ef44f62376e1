"""Gathers the caveats on an assessment, and chooses the few that page one shows."""

import textwrap
from itertools import zip_longest

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.made_up import stages_behind, weakest_status
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import Caveat
from bycatch_risk.report.finding import Finding, Severity
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.store import Results

_USUALLY_SHOWN, _MOST_SHOWN = 2, 3  # only a serious caveat takes the last place
_LONGEST = 450  # characters of one caveat on page one


def choose_caveats(
    results: Results,
    header: Header,
    ranked: dict[str, list[Finding]],
    relied_on: list[str],
    unsaid_alarms: list[Finding],
    voice: Voice,
) -> tuple[list[str], list[Caveat]]:
    """Return the caveats for page one, and then those that are not there or have a fix.

    Page one shows only those of the stages that its headline and its ceiling rely on, directly or
    through a link. Bad news for which the page has no other place counts as a caveat too.
    """
    behind = [stages_behind(results, name, with_scenarios=False) for name in relied_on]
    near, far = _of_stages(ranked, behind)
    made_up = _made_up(results, voice)
    has_proviso = weakest_status(results, next(iter(ranked)))
    kinds = [
        unsaid_alarms + [f for f in near if f.severity == Severity.SERIOUS],
        ([] if has_proviso else made_up) + _of_tables(results, voice),
        [Finding(Severity.SERIOUS, text.within(voice.language)) for text in header.cautions],
    ]
    # Each kind gets a place, however many there are of another.
    in_turns = [finding for turn in zip_longest(*kinds) for finding in turn if finding]
    lesser = [f for f in near if f.severity == Severity.CAVEAT]
    candidates = in_turns + lesser[: max(_USUALLY_SHOWN - len(in_turns), 0)]
    texts = list(dict.fromkeys(sentence(finding.text) for finding in candidates))
    shown = [_clipped(text) for text in texts[:_MOST_SHOWN]]
    fixes: dict[str, str] = {}
    for finding in (*candidates, *made_up, *near, *far):
        fixes.setdefault(sentence(finding.text), finding.fix)
    return shown, [Caveat(text, fix) for text, fix in fixes.items() if fix or text not in shown]


def _of_stages(
    ranked: dict[str, list[Finding]], behind: list[set[str | None]]
) -> tuple[list[Finding], list[Finding]]:
    """Return the caveats of these groups of stages, and then the others. A cause is given once."""

    def distance(stage: str) -> int:
        return next((index for index, stages in enumerate(behind) if stage in stages), len(behind))

    found = [(distance(stage), f) for stage in ranked for f in ranked[stage] if f.is_caveat]
    found.sort(key=lambda pair: (pair[0] == len(behind), pair[1].severity, pair[0]))
    firsts = [pairs[0] for pairs in grouped(found, lambda p: p[1].cause or p[1].text).values()]
    near = [finding for away, finding in firsts if away < len(behind)]
    return near, [finding for away, finding in firsts if away == len(behind)]


def _clipped(text: str) -> str:
    return text if len(text) <= _LONGEST else textwrap.shorten(text, _LONGEST, placeholder=" …")


def _made_up(results: Results, voice: Voice) -> list[Finding]:
    found = []
    for status in MADE_UP:
        if names := dict.fromkeys(t.name for t in results.tables.values() if t.status == status):
            text = voice(f"common.caution_{status}", files=voice.join(names))
            found.append(Finding(Severity.SERIOUS, text, fix=voice("common.fix_made_up")))
    return found


def _of_tables(results: Results, voice: Voice) -> list[Finding]:
    found = [
        Finding(
            Severity.SERIOUS,
            voice.labelled(table.name, voice.reading_note(note)),
            fix=voice.reading_fix(note),
        )
        for table in results.tables.values()
        for note in table.cautions
    ]
    return found + _stocks_left_out(results, voice)


def _stocks_left_out(results: Results, voice: Voice) -> list[Finding]:
    """A stage that runs for one stock does not name it, and could be taken to speak of all."""
    tables = [table for table in results.tables.values() if table.kind in ("surveys", "mortality")]
    known = {stock for table in tables for stock in table.stocks if stock}
    found = []
    for stage, cases in grouped(results.records, lambda case: case.key.stage).items():
        if set(covered := dict.fromkeys(case.key.subject for case in cases)) < known:
            step, stocks = voice(f"{stage}.title"), voice.join(map(voice.label, covered), 4)
            text = voice("common.some_stocks", step=step, stocks=stocks)
            found.append(Finding(Severity.SERIOUS, text))
    return found
