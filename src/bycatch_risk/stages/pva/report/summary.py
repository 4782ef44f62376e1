"""What page one takes from the viability analysis."""

import math
from collections.abc import Iterator
from dataclasses import replace

from bycatch_risk.report.answers import (
    answer,
    bad_news,
    how_likely,
    of_many_stocks,
    reason_as_basis,
    until_settled,
    with_reason,
)
from bycatch_risk.report.document import KeyFigure, Mark
from bycatch_risk.report.finding import Action, Finding, Severity, Status, result_or_alarm
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.pva.claims import advised_removals, fate_of, likely_harm, reason_for_doubt
from bycatch_risk.stages.pva.report.figures import picture
from bycatch_risk.stages.pva.report.tables import family_namer, females_shown, goal_words
from bycatch_risk.stages.pva.results import PvaResults

Case = PvaResults
_IN_DANGER = ("dies_out", "declines")


def findings(voice: Voice, lead: list[Case], main: list[Case]) -> list[Finding]:
    """Return the findings on the leading cases. `main` holds the scenarios with no variant."""
    case, fates = lead[0], [_fate(voice, each) for each in lead]
    goals = [finding for each in lead for finding in _goal(voice, each)]
    if len(lead) > 1:
        fates = of_many_stocks(voice, fates, voice("pva.step_reduce"))
        goals = [*_stocks_in_danger(voice, lead), *(replace(goal, text="") for goal in goals)]
    else:
        fates = [replace(fates[0], actions=(_action(voice, case, main),))]
    if (fate := fate_of(case)) != "doubted":
        fates[0] = replace(fates[0], picture=picture(voice, case, main, fate == "dies_out"))
    return [*fates, *goals, Finding(Severity.RESULT, voice("common.no_limit_examined"))]


def _words(voice: Voice, case: Case) -> dict[str, object]:
    return {
        "years": case.settings.years,
        "decline": voice.probability(case.p_decline),
        "halves": voice.probability(case.p_decline_50),
        "lost": voice.probability(case.p_quasi_extinction),
        "females": voice.plain(case.settings.quasi_extinction),
        "when": voice.fixed(case.quasi_extinction_year_p50),
        "likely": how_likely(voice, case.p_decline.value),
        **goal_words(voice, case),
    }


def _answer(voice: Voice, case: Case) -> Mark:
    fate = fate_of(case)
    if fate in (*_IN_DANGER, "may_decline"):
        risk = likely_harm(case)
        return bad_news(voice, risk) if risk else answer(voice, "perhaps")
    return answer(voice, "unknown" if fate == "doubted" else "likely")


def _fate(voice: Voice, case: Case) -> Finding:
    fate, words, given = fate_of(case), _words(voice, case), _answer(voice, case)
    text, tone = voice(f"pva.head_{fate}", **words), given.tone
    if fate == "doubted":
        doubt = reason_for_doubt(case)
        text, basis = with_reason(voice, text, doubt), reason_as_basis(voice, doubt)
    else:
        basis = voice(f"pva.basis_{fate if fate in ('dies_out', 'steady') else 'decline'}", **words)
    if fate == "dies_out":
        tone = "bad"
    elif fate == "holds" and case.verdicts["goal"] == "missed":
        tone = "warn"
    question = voice("pva.question_survive" if fate == "dies_out" else "pva.question", **words)
    return Finding(
        result_or_alarm(fate in _IN_DANGER),
        text,
        tone,
        case.key.subject,
        Status(question, given, basis, voice("pva.topic")),
        tuple(_key_figures(voice, case)),
    )


def _goal(voice: Voice, case: Case) -> Iterator[Finding]:
    fate, verdict, words = fate_of(case), case.verdicts["goal"], _words(voice, case)
    if fate == "steady":  # which leaves no room to grow
        return
    given = answer(voice, {"met": "yes", "missed": "no"}.get(verdict, "unknown"))
    basis = voice("pva.basis_goal", **words)
    if case.is_doubted:
        in_doubt = reason_as_basis(voice, reason_for_doubt(case))
        basis = voice("pva.basis_missed_anyway") if verdict == "missed" else in_doubt
    text = "" if fate == "doubted" else voice(f"pva.aside_{verdict}", **words)
    row = Status(voice("pva.question_goal", **words), given, basis, voice("pva.goal"))
    yield Finding(Severity.RESULT, text, given.tone, case.key.subject, row)


def _key_figures(voice: Voice, case: Case) -> Iterator[KeyFigure]:
    yield KeyFigure(
        voice("pva.start"), females_shown(voice, case), column=voice("pva.projections_y")
    )
    rate, low, high = (voice.change(math.expm1(r)) for r in (case.r_mean, case.r.low, case.r.high))
    interval = voice("common.interval_of", interval=voice.span(low, high))
    yield KeyFigure(voice("pva.key_growth"), rate, interval, column=voice("leslie.key_growth"))
    if removed := case.removed_animals:
        yield KeyFigure(
            voice("pva.key_removed"), voice.count(removed), column=voice("pva.key_removed")
        )
    yield KeyFigure(voice("pva.key_years"), voice.fixed(case.settings.years))


def _stocks_in_danger(voice: Voice, cases: list[Case]) -> Iterator[Finding]:
    if in_danger := [case for case in cases if fate_of(case) in _IN_DANGER]:
        names = voice.join((voice.label(case.key.subject) for case in in_danger), 3)
        yield Finding(Severity.ALARM, voice("pva.alarm_stocks", stocks=names), "bad")


def _action(voice: Voice, case: Case, main: list[Case]) -> Action:
    fate, name = fate_of(case), family_namer(voice, main)
    if fate == "doubted":
        return until_settled(voice, reason_for_doubt(case))
    met = [voice.quoted(name(other)) for other in main if other.verdicts["goal"] == "met"]
    if met and case.verdicts["goal"] != "met":
        text = voice("pva.step_scenarios", names=voice.join(met, 2))
    elif (most := advised_removals(case)) is not None:
        text = voice("pva.step_most", count=voice.digits(most, 2))
    else:
        text = voice("pva.step_watch" if fate == "steady" else "pva.step_reduce")
    return Action(text, only_if_leading=True)
