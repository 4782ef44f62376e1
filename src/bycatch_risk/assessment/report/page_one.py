"""Page one: an advice sheet, from what each stage offers and the room that there is."""

from dataclasses import replace
from itertools import zip_longest

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.cautions import cautions_of
from bycatch_risk.assessment.report.made_up import weakest_status
from bycatch_risk.assessment.report.status_table import status_table
from bycatch_risk.report.chapter import Advice, Alarm, Chapter
from bycatch_risk.report.document import AdviceSheet, Figure, Table, Tone
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.store import Results
from bycatch_risk.stages import STAGES

_MOST_FINDINGS, _MOST_STEPS = 5, 3
# In characters. A line of the status table takes as much room as a line of text.
_ROOM, _FINDINGS_SHARE, _LINE = 3300, 0.47, 110


def advice_sheet(
    results: Results, header: Header, chapters: dict[str, Chapter], voice: Voice
) -> AdviceSheet:
    by_rank = sorted(STAGES, key=lambda stage: stage.rank)
    ranked = {stage.name: chapters[stage.name] for stage in by_rank if stage.name in chapters}
    leader = next((name for name, chapter in ranked.items() if chapter.advice), None)
    advice = ranked[leader].advice if leader else None
    advice = advice or Advice(
        voice("common.no_findings"), "unknown", steps=[voice("common.see_why")]
    )
    alarms = [alarm for chapter in ranked.values() for alarm in chapter.alarms]
    headline, tone = _headline(advice, alarms, voice)

    steps = advice.steps + [step for chapter in ranked.values() for step in chapter.steps]
    steps = _with_one_ceiling(steps, list(ranked.values())) + [alarm.step for alarm in alarms]
    steps += [step for chapter in ranked.values() for step in chapter.reminders]
    steps = list(dict.fromkeys(sentence(step) for step in steps if step))[:_MOST_STEPS]
    made_up = weakest_status(results, leader) if leader else ""
    steps = [voice("common.step_made_up"), *steps[: _MOST_STEPS - 1]] if made_up else steps
    status = status_table(list(ranked.values()), voice, is_alarming=tone == "bad")
    room = _ROOM - len("".join([headline, *steps])) - _table_room(status)
    findings = _findings(list(ranked.values()), headline, int(_FINDINGS_SHARE * room))
    shown, further = cautions_of(results, header, ranked, room - len("".join(findings)), voice)
    picture = _picture(list(ranked.values()))
    if status and (rests_on := weakest_status(results)):
        status.caption += " " + voice(f"common.rests_on_{rests_on}")
    return AdviceSheet(
        headline=headline,
        tone=tone,
        proviso=voice(f"common.proviso_{made_up}") if made_up else "",
        picture=picture and replace(picture, key="advice", annexed=False),
        status=status,
        findings=findings,
        steps=steps,
        cautions=shown,
        further_cautions=further,
        small_print=_small_print(list(ranked.values()), [headline, *findings], len(further), voice),
    )


def _picture(chapters: list[Chapter]) -> Figure | None:
    """The picture shows what the headline opens with."""
    leading = [chapter for chapter in chapters if any(alarm.leads for alarm in chapter.alarms)]
    return next((chapter.picture for chapter in leading + chapters if chapter.picture), None)


def _with_one_ceiling(steps: list[str], chapters: list[Chapter]) -> list[str]:
    """The step with the lowest ceiling on the deaths takes the place of all that set one."""
    ceilings = {step: deaths for chapter in chapters for step, deaths in chapter.ceilings.items()}
    offered = [step for step in steps if step in ceilings]
    lowest = min(offered, key=lambda step: ceilings[step], default="")
    return [lowest if step in ceilings else step for step in steps]


def _headline(advice: Advice, alarms: list[Alarm], voice: Voice) -> tuple[str, Tone]:
    """Two sentences at most. Unless the first is bad news, any other stage's is the second.

    An alarm that leads comes first, whatever the verdict.
    """
    first, second, tone = advice.headline, advice.reason or advice.aside, advice.tone
    if leading := next((alarm for alarm in alarms if alarm.leads), None):
        first, second, tone = leading.sentence, first, "bad"
    elif alarms and tone != "bad":
        if advice.reason:
            opening = sentence(first.removesuffix("."))
            first = (
                voice.clauses([opening, second])
                if ":" in first
                else voice.labelled(opening, second)
            )
        second = alarms[0].sentence
        second, tone = voice("common.but", sentence=second) if tone == "good" else second, "warn"
    return " ".join(sentence(part) for part in (first, second) if part), tone


def _findings(chapters: list[Chapter], headline: str, room: int) -> list[str]:
    """Alerts, two of the leading stage's, and then each stage's in turn, while they fit."""
    alerts = list(dict.fromkeys(alert for chapter in chapters for alert in chapter.alerts))
    chosen = alerts[: _MOST_FINDINGS - 1]
    first_two = next((chapter.findings[:2] for chapter in chapters if chapter.advice), [])
    for turn in (first_two, *zip_longest(*(chapter.findings for chapter in chapters))):
        for finding in turn:
            if not finding or sentence(finding) in headline or finding in chosen:
                continue
            fits = len("".join([*chosen, finding])) <= room or len(chosen) <= len(alerts)
            chosen += [finding] if fits and len(chosen) < _MOST_FINDINGS else []
    in_order = dict.fromkeys([*alerts, *(f for chapter in chapters for f in chapter.findings)])
    return [sentence(finding) for finding in in_order if finding in chosen]


def _table_room(status: Table | None) -> int:
    lines = (1 + max(map(len, map(str, row))) // 45 for row in status.rows) if status else ()
    return _LINE * sum(lines) // 2


def _small_print(chapters: list[Chapter], said: list[str], further: int, voice: Voice) -> list[str]:
    texts = [voice("common.more_cautions", count=further)] if further else []
    if any(voice("common.plausibly") in text for text in said):
        texts.append(voice("common.plausibly_means"))
    texts += dict.fromkeys(text for chapter in chapters for text in chapter.small_print)
    return texts + ([voice("common.model_written")] if voice.language != "en" else [])
