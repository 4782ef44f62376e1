"""What page one takes from the viability analysis."""

from bycatch_risk.report.answers import (
    answer,
    bad_news,
    by_gravity,
    cannot_tell,
    how_likely,
    of_many_stocks,
)
from bycatch_risk.report.chapter import Advice, Alarm, Status
from bycatch_risk.report.document import Mark
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.pva.figures import family_namer
from bycatch_risk.stages.pva.findings import Case, goal_words, is_doubted, may_die_out
from bycatch_risk.verdicts.thresholds import RISK_BANDS


def kind_of(case: Case) -> str:
    if may_die_out(case) and case["p_quasi_extinction"] >= RISK_BANDS["at_risk"]:
        return "dies_out"
    if case["p_decline"] >= RISK_BANDS["exceeded"] and not case.facts["at_capacity"]:
        return "declines"
    if is_doubted(case):
        return "doubted"
    if case.facts["at_capacity"]:
        return "steady"
    return "may_decline" if case["p_decline"] >= RISK_BANDS["at_risk"] else "holds"


def _figures(voice: Voice, case: Case) -> dict[str, object]:
    return {
        "years": case.settings.years,
        "decline": voice.chance(case.estimate("p_decline")),
        "halves": voice.chance(case.estimate("p_decline_50")),
        "lost": voice.chance(case.estimate("p_quasi_extinction")),
        "females": voice.plain(case.settings.quasi_extinction),
        "when": voice.fixed(case["quasi_extinction_year_p50"]),
        "likely": how_likely(voice, case["p_decline"]),
        **goal_words(voice, case),
    }


def _head(voice: Voice, case: Case) -> str:
    return voice(f"pva.head_{kind_of(case)}", **_figures(voice, case))


def _answer(voice: Voice, case: Case) -> Mark:
    kind = kind_of(case)
    risk = case["p_quasi_extinction" if kind == "dies_out" else "p_decline"]
    if kind in ("dies_out", "declines", "may_decline"):
        return bad_news(voice, risk) if risk >= RISK_BANDS["exceeded"] else answer(voice, "perhaps")
    return answer(voice, "unknown" if kind == "doubted" else "likely")


def statuses(voice: Voice, cases: list[Case]) -> list[Status]:
    fates, goals = [], []
    for case in cases:
        kind, figures, stock = kind_of(case), _figures(voice, case), case.key.subject
        basis = kind if kind in ("dies_out", "doubted", "steady") else "chances"
        question = "pva.question_survive" if kind == "dies_out" else "pva.question"
        told = (
            voice(question, **figures),
            _answer(voice, case),
            voice(f"pva.basis_{basis}", **figures),
        )
        fates.append(Status(stock, *told, voice("pva.topic")))
        given = answer(voice, {"met": "yes", "missed": "no"}.get(case.verdicts["goal"], "unknown"))
        doubt = "missed_anyway" if given.tone == "bad" else "doubted"
        basis = voice(f"pva.basis_{doubt if is_doubted(case) else 'goal'}", **figures)
        if kind != "steady":  # which leaves no room to grow
            goals.append(
                Status(
                    stock, voice("pva.question_goal", **figures), given, basis, voice("pva.goal")
                )
            )
    return [*by_gravity(fates), *goals]


def alarms(voice: Voice, cases: list[Case]) -> list[Alarm]:
    grave = [case for case in cases if kind_of(case) in ("dies_out", "declines")]
    if grave and len(cases) > 1:
        names = voice.join((voice.label(case.key.subject) for case in grave), 3)
        return [Alarm(voice("pva.alarm_stocks", stocks=names))]
    return [Alarm(_head(voice, case)) for case in grave]


def advice(voice: Voice, lead: list[Case], main: list[Case]) -> Advice:
    """`main` holds the scenarios as they are stated."""
    if len(lead) > 1:
        return of_many_stocks(voice, statuses(voice, lead), voice("pva.step_reduce"))
    (case,) = lead
    kind = kind_of(case)
    if kind == "doubted":
        return cannot_tell(voice, _head(voice, case), lead, "goal")
    figures, verdict = _figures(voice, case), case.verdicts["goal"]
    tone = "bad" if kind == "dies_out" else _answer(voice, case).tone
    aside = voice(
        "common.no_limit_examined" if kind == "steady" else f"pva.aside_{verdict}",
        **figures,
    )
    name = family_namer(voice, main)
    if met := [
        voice.quoted(name(c)) for c in main if c.verdicts["goal"] == "met" and verdict != "met"
    ]:
        step = voice("pva.step_scenarios", names=voice.join(met, 2))
    elif "most_removals" in case and not is_doubted(case):
        step = voice("pva.step_most", count=voice.digits(case["most_removals"], 2))
    else:
        step = voice("pva.step_watch" if kind == "steady" else "pva.step_reduce")
    if kind == "holds" and verdict == "missed":
        tone = "warn"
    return Advice(_head(voice, case), tone, aside=aside, steps=[step])
