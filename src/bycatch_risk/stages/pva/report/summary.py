"""What page one takes from the viability analysis."""

from functools import partial

from bycatch_risk.report.answers import (
    answer,
    bad_news,
    by_severity,
    cannot_tell,
    how_likely,
    of_many_stocks,
)
from bycatch_risk.report.case_blocks import (
    at_most,
    leading,
    said_once,
)
from bycatch_risk.report.chapter import Advice, Alarm, Status
from bycatch_risk.report.document import (
    Mark,
)
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.pva.claims import (
    advised_removals,
    fate_of,
    goal_verdict,
    likely_harm,
    may_die_out,
    reason_for_doubt,
    threat_category,
)
from bycatch_risk.stages.pva.report.tables import family_namer
from bycatch_risk.stages.pva.results import PvaResults

Case = PvaResults


def _figures(voice: Voice, case: Case) -> dict[str, object]:
    return {
        "years": case.settings.years,
        "decline": voice.chance(case.p_decline),
        "halves": voice.chance(case.p_decline_50),
        "lost": voice.chance(case.p_quasi_extinction),
        "females": voice.plain(case.settings.quasi_extinction),
        "when": voice.fixed(case.quasi_extinction_year_p50),
        "likely": how_likely(voice, case.p_decline.value),
        **goal_words(voice, case),
    }


def _head(voice: Voice, case: Case) -> str:
    return voice(f"pva.head_{fate_of(case)}", **_figures(voice, case))


def _answer(voice: Voice, case: Case) -> Mark:
    fate = fate_of(case)
    if fate in ("dies_out", "declines", "may_decline"):
        risk = likely_harm(case)
        return bad_news(voice, risk) if risk else answer(voice, "perhaps")
    return answer(voice, "unknown" if fate == "doubted" else "likely")


def statuses(voice: Voice, cases: list[Case]) -> list[Status]:
    fates, goals = [], []
    for case in cases:
        kind, figures, stock = fate_of(case), _figures(voice, case), case.key.subject
        shown = kind if kind in ("dies_out", "doubted", "steady") else "chances"
        question = "pva.question_survive" if kind == "dies_out" else "pva.question"
        row = (
            voice(question, **figures),
            _answer(voice, case),
            voice(f"pva.basis_{shown}", **figures),
        )
        fates.append(Status(stock, *row, voice("pva.topic")))
        given = answer(voice, {"met": "yes", "missed": "no"}.get(case.verdicts["goal"], "unknown"))
        doubt = "missed_anyway" if given.tone == "bad" else "doubted"
        basis = voice(f"pva.basis_{doubt if case.is_doubted else 'goal'}", **figures)
        if kind != "steady":  # which leaves no room to grow
            goals.append(
                Status(
                    stock, voice("pva.question_goal", **figures), given, basis, voice("pva.goal")
                )
            )
    return [*by_severity(fates), *goals]


def alarms(voice: Voice, cases: list[Case]) -> list[Alarm]:
    in_danger = [case for case in cases if fate_of(case) in ("dies_out", "declines")]
    if in_danger and len(cases) > 1:
        names = voice.join((voice.label(case.key.subject) for case in in_danger), 3)
        return [Alarm(voice("pva.alarm_stocks", stocks=names))]
    return [Alarm(_head(voice, case)) for case in in_danger]


def advice(voice: Voice, lead: list[Case], main: list[Case]) -> Advice:
    """`main` holds the scenarios as they are stated."""
    if len(lead) > 1:
        return of_many_stocks(voice, statuses(voice, lead), voice("pva.step_reduce"))
    (case,) = lead
    kind = fate_of(case)
    if kind == "doubted":
        return cannot_tell(voice, _head(voice, case), reason_for_doubt(case))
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
    elif (most := advised_removals(case)) is not None:
        step = voice("pva.step_most", count=voice.digits(most, 2))
    else:
        step = voice("pva.step_watch" if kind == "steady" else "pva.step_reduce")
    if kind == "holds" and verdict == "missed":
        tone = "warn"
    return Advice(_head(voice, case), tone, aside=aside, steps=[step])


def goal_words(voice: Voice, case: Case) -> dict[str, object]:
    goal = case.settings.goal
    kind = "grow" if goal.increase > 0 else "hold" if goal.increase == 0 else "limit"
    return {
        "goal": voice(f"pva.goal_{kind}", change=voice.percent(abs(goal.increase))),
        "target": voice.percent(goal.probability),
        "reached": voice.chance(case.p_goal),
    }


def _fate(voice: Voice, case: Case) -> str:
    """The most severe outcome comes first."""
    years = case.settings.years
    risks = {name: voice.chance(chance) for name, chance in case.declines.items()}
    if may_die_out(case):
        return voice(
            "pva.finding_extinction",
            years=years,
            chance=voice.chance(case.p_quasi_extinction),
            females=voice.plain(case.settings.quasi_extinction),
            when=voice.fixed(case.quasi_extinction_year_p50),
            **risks,
        )
    if case.at_capacity:
        return voice("pva.finding_wobble", years=years, kept=voice.percent(case.kept), **risks)
    return voice("pva.finding", years=years, **risks)


def _outlook(voice: Voice, case: Case) -> list[str]:
    doubted = case.is_doubted
    parts = [voice("pva.if_rates_hold", fate=_fate(voice, case)) if doubted else _fate(voice, case)]
    if category := threat_category(case):
        parts.append(voice("pva.finding_a3", category=voice(f"pva.{category}_plain")))
    verdict = goal_verdict(case)
    parts.append(voice(f"pva.finding_{verdict}", **goal_words(voice, case)))
    if (most := advised_removals(case)) is not None:
        parts.append(voice("pva.finding_removals", count=voice.digits(most, 2)))
    return [" ".join(parts)]


def findings(voice: Voice, cases: list[Case], main: list[Case]) -> list[str]:
    """`main` holds the scenarios as they are stated, with no variant."""
    lead, name = leading(cases), family_namer(voice, main)
    findings = at_most(voice, said_once(voice, lead, partial(_outlook, voice)), 3)
    falling = [case for case in main if not case.at_capacity]
    worst = max(falling, key=lambda case: round(case.p_decline.value, 2), default=lead[0])
    if worst not in lead:
        chance = voice.chance(worst.p_decline)
        findings.append(voice("pva.finding_worst", name=name(worst), chance=chance))
    met = [case for case in main if case.verdicts["goal"] == "met"]
    if met and not any(case in met for case in lead):
        names = voice.join((voice.quoted(name(case)) for case in met), 4)
        findings.append(voice("pva.finding_others_met", names=names))
    scenario = lead[0].key.subject, lead[0].family
    chances = sorted(c.p_decline.value for c in cases if (c.key.subject, c.family) == scenario)
    if len(chances) > 1 and not lead[0].at_capacity:
        span = voice.span(voice.chance(chances[0]), voice.chance(chances[-1]))
        findings.append(voice("pva.finding_variants", span=span))
    return findings
