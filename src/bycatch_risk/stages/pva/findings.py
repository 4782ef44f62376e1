"""The viability analysis in words."""

from functools import partial

from bycatch_risk.models.pva.outcomes import DECLINES
from bycatch_risk.report.case_blocks import at_most, leading, said_once
from bycatch_risk.report.document import Cell
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva.figures import family_namer
from bycatch_risk.stages.pva.settings import Pva

Case = StoredCase[Pva]
_WORTH_TELLING = 0.01  # a chance of quasi-extinction


def is_doubted(case: Case) -> bool:
    return any(doubt.overturns or doubt.serious for doubt in case.doubts)


def may_die_out(case: Case) -> bool:
    return case["p_quasi_extinction"] >= _WORTH_TELLING and "quasi_extinction_year_p50" in case


def goal_words(voice: Voice, case: Case) -> dict[str, object]:
    goal = case.settings.goal
    kind = "grow" if goal.increase > 0 else "hold" if goal.increase == 0 else "limit"
    return {
        "goal": voice(f"pva.goal_{kind}", change=voice.percent(abs(goal.increase))),
        "target": voice.percent(goal.probability),
        "reached": voice.chance(case.estimate("p_goal")),
    }


def _fate(voice: Voice, case: Case) -> str:
    """The gravest outcome comes first."""
    years = case.settings.years
    risks = {name: voice.chance(case.estimate(f"p_{name}")) for name in DECLINES}
    if may_die_out(case):
        return voice(
            "pva.finding_extinction",
            years=years,
            chance=voice.chance(case.estimate("p_quasi_extinction")),
            females=voice.plain(case.settings.quasi_extinction),
            when=voice.fixed(case["quasi_extinction_year_p50"]),
            **risks,
        )
    if case.facts["at_capacity"]:
        return voice(
            "pva.finding_wobble", years=years, kept=voice.percent(case.facts["kept"]), **risks
        )
    return voice("pva.finding", years=years, **risks)


def _outlook(voice: Voice, case: Case) -> list[str]:
    doubted = is_doubted(case)
    parts = [voice("pva.if_rates_hold", fate=_fate(voice, case)) if doubted else _fate(voice, case)]
    if (category := case.verdicts["mature_a3"]) not in ("none", UNDETERMINED):
        parts.append(voice("pva.finding_a3", category=voice(f"pva.{category}_plain")))
    verdict = case.verdicts["goal"]
    if verdict == "missed" and case.facts["at_capacity"] and case.settings.goal.increase >= 0:
        verdict = "no_room"
    parts.append(voice(f"pva.finding_{verdict}", **goal_words(voice, case)))
    if "most_removals" in case and not doubted:
        parts.append(voice("pva.finding_removals", count=voice.digits(case["most_removals"], 2)))
    return [" ".join(parts)]


def decline_cell(voice: Voice, case: Case) -> Cell:
    if is_doubted(case) and case["p_decline"] < 0.5:
        return voice("common.undetermined")
    if case.facts["at_capacity"]:
        return voice("pva.near_capacity")
    return voice.chance(case.estimate("p_decline"))


def findings(voice: Voice, cases: list[Case], main: list[Case]) -> list[str]:
    """`main` holds the scenarios as they are stated, with no variant."""
    lead, name = leading(cases), family_namer(voice, main)
    findings = at_most(voice, said_once(voice, lead, partial(_outlook, voice)), 3)
    falling = [case for case in main if not case.facts["at_capacity"]]
    worst = max(falling, key=lambda case: round(case["p_decline"], 2), default=lead[0])
    if worst not in lead:
        chance = voice.chance(worst.estimate("p_decline"))
        findings.append(voice("pva.finding_worst", name=name(worst), chance=chance))
    met = [case for case in main if case.verdicts["goal"] == "met"]
    if met and not any(case in met for case in lead):
        names = voice.join((voice.quoted(name(case)) for case in met), 4)
        findings.append(voice("pva.finding_others_met", names=names))
    own = lead[0].key.subject, lead[0].family
    chances = sorted(c["p_decline"] for c in cases if (c.key.subject, c.family) == own)
    if len(chances) > 1 and not lead[0].facts["at_capacity"]:
        span = voice.span(voice.chance(chances[0]), voice.chance(chances[-1]))
        findings.append(voice("pva.finding_variants", span=span))
    return findings
