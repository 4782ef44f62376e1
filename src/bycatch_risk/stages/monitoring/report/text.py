"""The report's sections on the monitoring plan."""

import math
from dataclasses import replace

from bycatch_risk.models.rules import Rule
from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.report.answers import only_an_estimate
from bycatch_risk.report.case_blocks import leading, said_once
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Equation, Number, Paragraph, Table
from bycatch_risk.report.finding import Action, Finding, Severity
from bycatch_risk.report.numbers import decimals_for
from bycatch_risk.report.prose import prose
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.stages.monitoring.claims import (
    fishery_exceeds_limit,
    has_enough_power,
    limit_is_used_up,
    open_question,
)
from bycatch_risk.stages.monitoring.report.tables import (
    aim,
    needed_cv,
    needed_share,
    observer_tables,
    survey_table,
)
from bycatch_risk.stages.monitoring.results import AIMS, MonitoringResults

Case = MonitoringResults
_MOST_DESCRIBED = 3
_COVERAGE = (
    "P_0 (n) = exp(-(n r) / k), quad k = (d - 1) / (ln d), "
    'quad "CV"^2 = (d (N - n)) / ((N - 1) n r)'
)
_CENTRE = 'delta = abs(b) sqrt((n (n^2 - 1)) / (12 ln(1 + "CV"^2)))'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and options of the observer and survey plans."""
    lead = leading(cases)
    result = Chapter(caveats_of(voice, cases))
    settling = said_once(voice, lead, lambda case: what_settles(voice, case))
    said: list[str] = []
    result.options = [prose(text) for text in settling[: 4 * _MOST_DESCRIBED]]
    if observed := [case for case in cases if case.has_observer_plan]:
        sentences = said_once(voice, leading(observed), lambda c: [_observers(voice, c)], lead)
        said += sentences[:1]
        result.options += _section(voice, sentences, "observers", observer_tables(voice, observed))
        result.methods += _method(voice, "observers", _COVERAGE)
        result.references.append("curtis2020")
    if surveyed := [case for case in cases if case.has_survey_plan]:
        sentences = said_once(voice, leading(surveyed), lambda c: [_surveys(voice, c)], lead)
        said += sentences[:1]
        result.options += _section(voice, sentences, "surveys", [survey_table(voice, surveyed)])
        result.methods += _method(voice, "surveys", _CENTRE)
        result.references.append("gerrodette1987")
    if settling:
        if len(lead) <= 2 * _MOST_DESCRIBED:
            result.findings.append(Finding(Severity.RESULT, actions=(Action(settling[0]),)))
        result.methods.append(Paragraph(voice("monitoring.method_settling")))
    if said:
        head, limitation = only_an_estimate(voice, voice("monitoring.head"))
        plans = tuple(Action(text, only_if_leading=True) for text in said)
        result.findings += [replace(head, actions=plans + head.actions), limitation]
    return result


def _section(voice: Voice, sentences: list[str], part: str, shown: list[Table]) -> list[Block]:
    *earlier, last = (
        sentences if len(sentences) <= _MOST_DESCRIBED else [voice(f"monitoring.many_{part}")]
    )
    return [*map(prose, earlier), prose(last, *shown), *shown]


def _method(voice: Voice, part: str, equation: str) -> list[Block]:
    return [
        Paragraph(voice(f"monitoring.method_{part}")),
        Equation(equation, voice(f"monitoring.equation_{part}")),
    ]


def _linked(voice: Voice, word: str, clauses: list[str]) -> str:
    """Join at most two clauses with the conjunction `word`."""
    if len(clauses) < 2:
        return "".join(clauses)
    return voice(f"monitoring.{word}", first=clauses[0], second=clauses[1])


def _observers(voice: Voice, case: Case) -> str:
    parts = []
    if case.coverage is not None:
        parts.append(voice("monitoring.watched_now", share=voice.small_percent(case.coverage)))
    if case.rate_at_limit:
        parts.append(voice("monitoring.rate_at_limit"))
    elif case.rate is None:
        parts.append(voice("monitoring.no_rate"))
    for name in (name for name in AIMS if case.aim(name).is_planned):
        share = case.aim(name).coverage
        figures = {"aim": aim(voice, case, name), "share": needed_share(voice, share)}
        parts.append(voice(f"monitoring.needs_{'all' if share >= 1 else 'share'}", **figures))
    if limit_is_used_up(case):
        parts.append(voice("monitoring.limit_used_up"))
    elif fishery_exceeds_limit(case):
        parts.append(voice("monitoring.over_limit"))
    return in_turn(*parts, _best_stratum(voice, case))


def _best_stratum(voice: Voice, case: Case) -> str:
    if unobserved := [name for name, share in case.stratum_coverage.items() if not share]:
        return voice("monitoring.unwatched", strata=voice.join(map(voice.label, unobserved), 4))
    gains = {name: gain for name, gain in case.cv_gains.items() if gain > 0}
    if not gains:
        return ""
    return voice("monitoring.best_stratum", stratum=voice.label(max(gains, key=lambda n: gains[n])))


def _surveys(voice: Voice, case: Case) -> str:
    plan = case.settings.surveys
    assert plan
    decline = voice("monitoring.decline", share=voice.percent(plan.decline), years=plan.years)
    figures = {"decline": decline, "cv": voice.fixed(case.survey_cv, 2)}
    if case.power is not None and case.survey_interval:
        every, power = voice.every(case.survey_interval), voice.probability(case.power)
        parts = [voice("monitoring.power_now", every=every, probability=power, **figures)]
    elif case.survey_cv is None:
        parts = [voice("monitoring.no_cv", **figures)]
    elif case.survey_interval is not None:
        parts = [voice("monitoring.too_rare", every=voice.every(case.survey_interval), **figures)]
    else:
        parts = [voice("monitoring.no_schedule", **figures)]
    if case.power_with_scatter is not None:
        parts.append(
            voice("monitoring.scatter", probability=voice.probability(case.power_with_scatter))
        )
    if not has_enough_power(case):
        ways = _linked(voice, "or", _ways_to_power(voice, case))
        parts.append(
            voice("monitoring.for_power", probability=voice.percent(plan.power), ways=ways)
        )
    return in_turn(*parts)


def _ways_to_power(voice: Voice, case: Case) -> list[str]:
    ways: list[tuple[float, Number]] = []
    if case.interval_for_power is not None:
        ways.append((case.interval_for_power, voice.fixed(case.survey_cv, 2)))
    else:
        ways.append((1, needed_cv(voice, case.every(1).cv_for_power)))
    if (
        case.cv_for_power is not None
        and case.survey_interval
        and case.survey_interval != ways[0][0]
    ):
        ways.append((case.survey_interval, needed_cv(voice, case.cv_for_power)))
    return [voice("monitoring.way", every=voice.every(years), cv=cv) for years, cv in ways]


def what_settles(voice: Voice, case: Case) -> list[str]:
    """Return a sentence on the data that would settle an open verdict, or an empty list."""
    if not (question := open_question(case)):
        return []
    named = voice(f"rules.{question.rule}_plain")
    if question.share_found:
        share = needed_share(voice, question.share_found)
        return [voice("monitoring.by_found", rule=named, share=share)]
    survey, observers = (
        _by_survey(voice, case, question.rule),
        _by_observers(voice, case, question.rule),
    )
    needed = [survey] if question.needs_survey else []
    needed += [observers] if question.needs_observers else []
    if needed:
        steps = _linked(voice, "and", needed) if all(needed) else ""
    else:
        steps = _linked(voice, "or", [step for step in (observers, survey) if step])
    return [voice("monitoring.settles", rule=named, steps=steps)] if steps else []


def _by_survey(voice: Voice, case: Case, rule: Rule) -> str:
    if (needed := case.settling(rule).abundance) is None:
        return ""
    size = max(needed, 1)
    step = 10.0 ** max(-decimals_for(size), 0)
    return voice(
        "monitoring.by_survey",
        cv=voice.plain(case.settling(rule).survey_cv),
        size=voice.fixed(math.ceil(size / step) * step),
        last=voice.count(case.last_abundance),
    )


def _by_observers(voice: Voice, case: Case, rule: Rule) -> str:
    if (coverage := case.settling(rule).coverage) is None:
        return ""
    share = needed_share(voice, coverage)
    return voice("monitoring.by_observers", share=share, years=AVERAGED_YEARS)
