"""Page one: an advice sheet, composed from the findings of every stage."""

from dataclasses import replace

from bycatch_risk.assessment.changes import changes_between
from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.caveats import choose_caveats
from bycatch_risk.assessment.report.made_up import weakest_status
from bycatch_risk.assessment.report.status_table import ByStage, key_figures, status_table
from bycatch_risk.report.document import AdviceSheet, Tone
from bycatch_risk.report.finding import Action, Finding, Severity
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.store import Results
from bycatch_risk.stages import STAGES

_MOST_ACTIONS = 3


def advice_sheet(results: Results, header: Header, found: ByStage, voice: Voice) -> AdviceSheet:
    """Return page one. The first stage by rank that has a result gives the headline."""
    by_rank = sorted(STAGES, key=lambda stage: stage.rank)
    ranked = {stage.name: found[stage.name] for stage in by_rank if stage.name in found}
    leading_stage = next((stage for stage in ranked if _verdicts(ranked[stage])), None)
    if leading_stage is None:
        leading_stage = next(iter(ranked))
        ranked[leading_stage] = [_no_result(voice), *ranked[leading_stage]]
    ranked = {leading_stage: ranked[leading_stage]} | ranked
    findings = [finding for of_stage in ranked.values() for finding in of_stage]
    leader = _verdicts(ranked[leading_stage])[0]

    in_headline = _in_headline(ranked[leading_stage], findings)
    headline, tone = _headline(in_headline, leader, voice)
    made_up = weakest_status(results, leading_stage)
    advice = [voice("common.step_made_up")] if made_up else []
    actions = _actions(leader, findings, _MOST_ACTIONS - len(advice))
    advice += [sentence(action.text) for action in actions]
    status, in_table = status_table(ranked, voice, is_alarming=tone == "bad")
    if status and (rests_on := weakest_status(results)):
        status.caption += " " + voice(f"common.rests_on_{rests_on}")
    figures, assumed = key_figures(ranked, _assumed_year(results, header, voice), voice)

    essential = set(filter(_is_essential, actions))
    advising = [finding for finding in findings if set(finding.actions) & essential]
    relied_on = [stage for stage in ranked if _any_of(ranked[stage], in_headline + advising)]
    unsaid = [f for f in _alarms(findings) if not _any_of([f], in_headline + in_table)]
    caveats, further_caveats = choose_caveats(results, header, ranked, relied_on, unsaid, voice)
    picture = next((f.picture for f in in_headline + findings if f.picture), None)
    further = sum(caveat.text not in caveats for caveat in further_caveats)
    return AdviceSheet(
        headline=headline,
        tone=tone,
        proviso=voice(f"common.proviso_{made_up}") if made_up else "",
        picture=picture and replace(picture, key="advice", place="text"),
        key_figures=figures,
        assumed=assumed,
        status=status,
        advice=advice,
        caveats=caveats,
        small_print=_since_previous(results, voice) + _small_print(findings, further, voice),
        further_caveats=further_caveats,
    )


def _any_of(findings: list[Finding], among: list[Finding]) -> bool:
    return any(finding is other for finding in findings for other in among)


def _verdicts(findings: list[Finding]) -> list[Finding]:
    return [f for f in findings if f.text and f.severity in (Severity.ALARM, Severity.RESULT)]


def _alarms(findings: list[Finding]) -> list[Finding]:
    return [f for f in findings if f.text and f.severity <= Severity.ALARM]


def _no_result(voice: Voice) -> Finding:
    actions = (Action(voice("common.see_why")),)
    return Finding(Severity.RESULT, voice("common.no_findings"), "unknown", actions=actions)


def _in_headline(of_leading_stage: list[Finding], findings: list[Finding]) -> list[Finding]:
    """Return the leading verdict, with the one finding that must come before it or after it."""
    leader, *following = _verdicts(of_leading_stage)
    if critical := next((f for f in findings if f.severity == Severity.CRITICAL), None):
        return [critical, leader]
    alarms = [f for f in _alarms(findings) if f is not leader] if leader.tone != "bad" else []
    return [leader, *(alarms + following)[:1]]


def _headline(findings: list[Finding], leader: Finding, voice: Voice) -> tuple[str, Tone]:
    texts, tone = [finding.text for finding in findings], leader.tone
    if findings[0].severity == Severity.CRITICAL:
        tone = "bad"
    elif len(findings) > 1 and findings[1].severity == Severity.ALARM and tone != "bad":
        if tone == "good":
            texts[1] = voice("common.but", sentence=texts[1])
        tone = "warn"
    return " ".join(map(sentence, texts)), tone


def _is_essential(action: Action) -> bool:
    return action.is_required or action.ceiling is not None


def _actions(leader: Finding, findings: list[Finding], room: int) -> list[Action]:
    """Return the advice, in which the lowest ceiling takes the place of every other ceiling."""
    others = sorted((f for f in findings if f is not leader), key=lambda f: f.severity)
    actions = [*leader.actions, *(a for f in others for a in f.actions if not a.only_if_leading)]
    ceilings = [action for action in actions if action.ceiling is not None]
    if ceilings:
        lowest = min(ceilings, key=lambda action: action.ceiling or 0)
        actions = [lowest if action in ceilings else action for action in actions]
    actions = list({action.text: action for action in actions}.values())
    kept = sorted(actions, key=lambda action: not _is_essential(action))[:room]
    return [action for action in actions if action in kept]


def _assumed_year(results: Results, header: Header, voice: Voice) -> list[str]:
    is_assumed = not header.year and results.manifest["year"]
    return [voice("common.assumed_year", year=results.year)] if is_assumed else []


def _since_previous(results: Results, voice: Voice) -> list[str]:
    changed = results.previous and changes_between(results.previous, results).changed_verdicts
    return [voice("changes.on_page_one", count=len(changed))] if changed else []


def _small_print(findings: list[Finding], further: int, voice: Voice) -> list[str]:
    texts = [voice("common.more_cautions", count=further)] if further else []
    texts += dict.fromkeys(f.text for f in findings if f.text and f.severity == Severity.FOOTNOTE)
    return texts + ([voice("common.model_written")] if voice.language != "en" else [])
