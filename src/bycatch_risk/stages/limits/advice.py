"""Page one's headline and next steps, from the limits."""

import math
from collections import Counter

from bycatch_risk.models.rules import RULES
from bycatch_risk.report.answers import how_likely
from bycatch_risk.report.chapter import Advice, Alarm
from bycatch_risk.report.document import Number
from bycatch_risk.report.doubts import gravest, in_brief, remedy
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.deaths import none_seen
from bycatch_risk.stages.life_tables.settings import LifeTables
from bycatch_risk.stages.limits.law import GOAL, STRATEGIC
from bycatch_risk.stages.limits.law_report import critical_size
from bycatch_risk.stages.limits.outcomes import INPUTS, Case, weakest_input
from bycatch_risk.stages.limits.regimes import LISTED
from bycatch_risk.stages.limits.standing import GRAVITY, NO_DEATHS, Standing
from bycatch_risk.stages.limits.statuses import mark
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source, uncounted_deaths
from bycatch_risk.stages.stock_fit.other_sizes import survey_year
from bycatch_risk.verdicts.thresholds import OLDEST_DATA


def gravest_first(stocks: list[list[Standing]]) -> list[list[Standing]]:
    def gravity(own: list[Standing]) -> tuple[int, float]:
        return GRAVITY.index(own[0].verdict), 0 if math.isnan(own[0].load) else -own[0].load

    return sorted(stocks, key=gravity)


def _toll(voice: Voice, standing: Standing) -> str:
    case = standing.case
    deaths, high = standing.deaths_shown(voice), voice.animals(case["bycatch_p975"])
    source = deaths_source(case, case.settings.bycatch)
    if source and none_seen(source):
        return voice("limits.killed_unseen", high=high)
    who = voice(
        "limits.by_people" if source and source.facts.get("not_fisheries") else "limits.by_fishing"
    )
    key = "killed"
    if uncounted_deaths(case, case.settings.bycatch):
        key = "killed_at_least"
    elif standing.verdict == "at_risk" and high.value > standing.limit > deaths.value:
        key = "killed_up_to"
    elif 0 < deaths.value <= 0.5:
        return voice(
            "limits.killed_rarely", who=who, deaths=deaths, years=voice.fixed(1 / deaths.value)
        )
    return voice(f"limits.{key}", who=who, deaths=deaths, high=high)


def _why(voice: Voice, standing: Standing) -> str:
    """The doubt in brief, with the worse figure that it allows."""
    if not (doubt := gravest(standing.cases, standing.rule)):
        return ""
    why = in_brief(voice, doubt)
    if standing.has_limit and standing.deadliest_doubt and (deaths := standing.other_deaths):
        why = in_brief(voice, standing.deadliest_doubt)
        return voice("limits.deaths_could_be", why=why, deaths=voice.animals(deaths))
    if limit := standing.other_limit:
        return voice("limits.limit_could_be", why=why, limit=voice.animals(limit))
    return why


def of_one_stock(voice: Voice, standing: Standing) -> Advice:
    first, second = _phrases(standing, is_doubted=bool(gravest(standing.cases, standing.rule)))
    case = standing.case
    figures = {
        "limit": standing.limit_shown(voice),
        "toll": _toll(voice, standing) if case.settings.bycatch else "",
        "chance": standing.chance_shown(voice),
        "likely": how_likely(voice, standing.least_chance),
        "why": _why(voice, standing),
        "size": critical_size(voice, case),
    }
    return Advice(
        voice(f"limits.head_{first}", **figures),
        mark(voice, standing).tone,
        voice(f"limits.head_{second}", **figures) if second else "",
        _in_law(voice, case) or _borrowed(voice, standing),
        [_step(voice, standing), *_further_steps(voice, standing)],
    )


def _phrases(standing: Standing, is_doubted: bool) -> tuple[str, str]:
    """The headline's, and that of any second sentence that must follow."""
    has_deaths, verdict = standing.case.settings.bycatch, standing.verdict
    if not standing.case.settings.abundance:
        return "no_size", "critical" if has_deaths else ""
    if not standing.has_limit:
        first = "over_any" if verdict == "exceeded" else "unknown"
        return first, "no_limit" if has_deaths else "no_limit_alone"
    if verdict == NO_DEATHS:
        return "limit_alone", "no_deaths_doubted" if is_doubted else "no_deaths"
    if verdict == UNDETERMINED:
        return "unknown", "as_given"
    return verdict, "may_be_worse" if verdict == "at_risk" and is_doubted else ""


def _borrowed(voice: Voice, standing: Standing) -> str:
    growth = standing.case.settings.r_max
    is_derived = RULES[standing.rule].uses_growth and growth and growth.source == "life_tables"
    table = standing.case.source(growth, LifeTables) if is_derived else None
    return voice("limits.aside_borrowed") if table and table.flagged("borrowed_survival") else ""


def _further_steps(voice: Voice, standing: Standing) -> list[str]:
    case = standing.case
    if standing.verdict == "within" and case.verdicts.get(GOAL) == "not_met":
        return [voice("limits.step_goal", limit=voice.animals_at_most(case["pbr_limit"] / 10))]
    deaths = standing.other_deaths or case["bycatch_mean"]
    limit = standing.limit if standing.other_deaths else standing.other_limit or standing.limit
    if (standing.other_deaths or standing.other_limit) and deaths > limit:
        return [voice("limits.step_precaution", **_cut(voice, deaths, limit))]
    return []


def _cut(voice: Voice, deaths: float, limit: float) -> dict[str, Number]:
    """From the limit as printed, so that a reader's own sum agrees."""
    most = voice.animals_at_most(limit)
    return {"limit": most, "share": voice.chance(max(1 - most.value / deaths, 0.01))}


def _in_law(voice: Voice, case: Case) -> str:
    verdict = case.verdicts.get(STRATEGIC)
    if verdict == "no" and case.verdicts[GOAL] == "not_met":
        return voice("limits.aside_goal_missed", limit=voice.animals(case["pbr_limit"] / 10))
    return voice(f"limits.aside_strategic_{verdict}") if verdict else ""


def _step(voice: Voice, standing: Standing) -> str:
    case, verdict = standing.case, standing.verdict
    doubt = gravest(standing.cases, standing.rule)
    limit = voice.animals_at_most(standing.limit)
    if not case.settings.abundance:
        return voice("limits.step_survey")
    if verdict == "exceeded" and standing.load > 1:
        return voice("limits.step_cut", **_cut(voice, case["bycatch_mean"], standing.limit))
    if doubt and (verdict in (UNDETERMINED, "at_risk") or not standing.has_limit):
        return voice("common.not_shown_safe", remedy=sentence(remedy(voice, doubt)))
    if verdict == NO_DEATHS:
        return voice("limits.step_count")
    if verdict != "within":
        weakest = weakest_input(case, _bearing_on(standing.rule)) or "bycatch"
        return voice("limits.step_narrow", input=voice(f"limits.input_{weakest}"))
    year = survey_year(case, case.settings.abundance)
    if year and year + OLDEST_DATA >= case.results.manifest["year"]:
        return voice("limits.step_keep_until", limit=limit, year=year + OLDEST_DATA)
    return voice("limits.step_keep", limit=limit)


def _bearing_on(rule: str) -> tuple[str, ...]:
    """The inputs whose error is in this rule's chance of being exceeded."""
    if RULES[rule].uses_growth:
        return INPUTS
    return ("bycatch",) if RULES[rule].uses_nmin else ("abundance", "bycatch")


def of_many_stocks(voice: Voice, stocks: list[Standing]) -> Advice:
    """The gravest come first."""
    if all(s.verdict == NO_DEATHS for s in stocks):
        headline = voice("limits.head_many_no_deaths", total=voice.fixed(len(stocks)))
        return Advice(headline, "unknown", steps=[voice("limits.step_count")])
    counts = Counter(UNDETERMINED if s.verdict == NO_DEATHS else s.verdict for s in stocks)
    shown = {
        v: voice.fixed(n) if len(counts) > 1 else voice("limits.all") for v, n in counts.items()
    }
    clauses = voice.join(voice(f"limits.count_{v}", count=count) for v, count in shown.items())
    first, total = stocks[0], voice.fixed(len(stocks))
    headline = voice("limits.head_many", total=total, clauses=clauses)
    if not math.isnan(first.load):
        kind = {"within": "closest", UNDETERMINED: "doubted"}.get(first.verdict, "gravest")
        figures = {"deaths": first.deaths_shown(voice), "limit": first.limit_shown(voice)}
        worst = voice(f"limits.many_{kind}", stock=voice.label(first.stock), **figures)
        headline = voice("limits.head_many_with", total=total, clauses=clauses, worst=worst)
    if set(counts) == {UNDETERMINED}:
        headline = voice("limits.head_many_unknown", total=total)
    steps = []
    for verdict in counts:
        names = (voice.label(s.stock) for s in stocks if (s.verdict or UNDETERMINED) == verdict)
        steps.append(voice(f"limits.steps_{verdict}", stocks=voice.join(names, 3)))
    return Advice(headline, mark(voice, first).tone, steps=steps[:2])


def alarms(voice: Voice, own: list[Standing]) -> list[Alarm]:
    """Of one stock: what is worse than the limit that the headline speaks of."""
    first, found = own[0], []
    if first.case.settings.status in LISTED and STRATEGIC in first.case.verdicts:
        status = voice(f"limits.status_{first.case.settings.status}")
        found.append(Alarm(voice("limits.alarm_listed", status=status)))
    for other in (other for other in own[1:] if not RULES[other.rule].is_goal and other.has_limit):
        is_worse = GRAVITY.index(other.verdict) < GRAVITY.index(first.verdict)
        if is_worse and other.verdict != UNDETERMINED:
            figures = {
                "rule": voice(f"rules.{other.rule}_plain"),
                "limit": other.limit_shown(voice),
            }
            found.append(Alarm(voice(f"limits.alarm_{other.verdict}", **figures)))
    return found
