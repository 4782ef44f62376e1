"""The report's sections on the monitoring plan."""

import math

from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.case_blocks import flag_remarks, leading, said_once
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Equation, Paragraph, Table
from bycatch_risk.report.doubts import gravest
from bycatch_risk.report.numbers import decimals_for
from bycatch_risk.report.prose import prose
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.limits.report.tables import standings
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.monitoring.report.tables import (
    AIMS,
    aim,
    needed_cv,
    needed_share,
    observer_tables,
    survey_table,
)
from bycatch_risk.stages.monitoring.settings import Monitoring
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source

Case = StoredCase[Monitoring]
_MOST_TOLD = 3
_COVERAGE = (
    "P_0 (n) = exp(-(n r) / k), quad k = (d - 1) / (ln d), "
    'quad "CV"^2 = (d (N - n)) / ((N - 1) n r)'
)
_CENTRE = 'delta = abs(b) sqrt((n (n^2 - 1)) / (12 ln(1 + "CV"^2)))'
# The doubts that more data of each kind can settle. Others need something explained.
_SURVEY_DOUBTS = {"old_survey", "latest_survey", "scattered_surveys"}
_OBSERVER_DOUBTS = {"old_deaths", "absent_strata"}


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead = leading(cases)
    result = Chapter(cautions=flag_remarks(voice, lead))
    settling = said_once(voice, lead, lambda case: what_settles(voice, case))
    said: list[str] = []
    result.options = [prose(text) for text in settling[: 4 * _MOST_TOLD]]
    if watched := [case for case in cases if "effort" in case]:
        told = said_once(voice, leading(watched), lambda c: [_observers(voice, c)], lead)
        said += told[:1]
        result.options += _section(voice, told, "observers", observer_tables(voice, watched))
        result.methods += _method(voice, "observers", _COVERAGE)
        result.references.append("curtis2020")
    if surveyed := [case for case in cases if "cv_for_power_every_1" in case]:
        told = said_once(voice, leading(surveyed), lambda c: [_surveys(voice, c)], lead)
        said += told[:1]
        result.options += _section(voice, told, "surveys", [survey_table(voice, surveyed)])
        result.methods += _method(voice, "surveys", _CENTRE)
        result.references.append("gerrodette1987")
    if settling:
        result.steps = settling[:1] if len(lead) <= 2 * _MOST_TOLD else []
        result.methods.append(Paragraph(voice("monitoring.method_settling")))
    if said:
        result.findings = said if len(lead) == 1 and len(lead[0].results.records) == 1 else []
        result.advice = only_a_figure(voice, voice("monitoring.head"))
    return result


def _section(voice: Voice, told: list[str], part: str, shown: list[Table]) -> list[Block]:
    *earlier, last = told if len(told) <= _MOST_TOLD else [voice(f"monitoring.many_{part}")]
    return [*map(prose, earlier), prose(last, *shown), *shown]


def _method(voice: Voice, part: str, equation: str) -> list[Block]:
    return [
        Paragraph(voice(f"monitoring.method_{part}")),
        Equation(equation, voice(f"monitoring.equation_{part}")),
    ]


def _linked(voice: Voice, word: str, clauses: list[str]) -> str:
    """Of at most two."""
    if len(clauses) < 2:
        return "".join(clauses)
    return voice(f"monitoring.{word}", first=clauses[0], second=clauses[1])


def _observers(voice: Voice, case: Case) -> str:
    parts = []
    if "coverage" in case:
        parts.append(voice("monitoring.watched_now", share=voice.small_percent(case["coverage"])))
    if case.facts.get("rate_at_limit"):
        parts.append(voice("monitoring.rate_at_limit"))
    elif "rate" not in case:
        parts.append(voice("monitoring.no_rate"))
    for name in (name for name in AIMS if f"coverage_{name}" in case):
        share = case[f"coverage_{name}"]
        figures = {"aim": aim(voice, case, name), "share": needed_share(voice, share)}
        parts.append(voice(f"monitoring.needs_{'all' if share >= 1 else 'share'}", **figures))
    if case["limit"] < 0:
        parts.append(voice("monitoring.limit_used_up"))
    elif case["rate"] * case["effort"] > case["limit"] and not case.facts.get("rate_at_limit"):
        parts.append(voice("monitoring.over_limit"))
    return in_turn(*parts, _best_stratum(voice, case))


def _best_stratum(voice: Voice, case: Case) -> str:
    if unwatched := [name for name, share in case.parts("stratum_coverage").items() if not share]:
        return voice("monitoring.unwatched", strata=voice.join(map(voice.label, unwatched), 4))
    gains = {name: gain for name, gain in case.parts("cv_gain").items() if gain > 0}
    if not gains:
        return ""
    return voice("monitoring.best_stratum", stratum=voice.label(max(gains, key=lambda n: gains[n])))


def _surveys(voice: Voice, case: Case) -> str:
    plan = case.settings.surveys
    assert plan
    decline = voice("monitoring.decline", share=voice.percent(plan.decline), years=plan.years)
    figures = {"decline": decline, "cv": voice.fixed(case["survey_cv"], 2)}
    if "power" in case:
        every, chance = voice.every(case["survey_interval"]), voice.chance(case["power"])
        parts = [voice("monitoring.power_now", every=every, chance=chance, **figures)]
    elif "survey_cv" not in case:
        parts = [voice("monitoring.no_cv", **figures)]
    elif "survey_interval" in case:
        parts = [
            voice("monitoring.too_rare", every=voice.every(case["survey_interval"]), **figures)
        ]
    else:
        parts = [voice("monitoring.no_schedule", **figures)]
    if "power_with_scatter" in case:
        parts.append(voice("monitoring.scatter", chance=voice.chance(case["power_with_scatter"])))
    if not case["power"] >= plan.power:
        ways = _linked(voice, "or", _ways_to_power(voice, case))
        parts.append(voice("monitoring.for_power", chance=voice.percent(plan.power), ways=ways))
    return in_turn(*parts)


def _ways_to_power(voice: Voice, case: Case) -> list[str]:
    ways = []
    if "interval_for_power" in case:
        ways.append((case["interval_for_power"], voice.fixed(case["survey_cv"], 2)))
    else:
        ways.append((1, needed_cv(voice, case["cv_for_power_every_1"])))
    if "cv_for_power" in case and case["survey_interval"] != ways[0][0]:
        ways.append((case["survey_interval"], needed_cv(voice, case["cv_for_power"])))
    return [voice("monitoring.way", every=voice.every(years), cv=cv) for years, cv in ways]


def what_settles(voice: Voice, case: Case) -> list[str]:
    """For the headline's limit, or the gravest other, if more data could close what is open."""
    limits = case.source(case.settings.limits, Limits)
    verdicts = limits.verdicts if limits else {}
    rules = [standing.rule for standing in standings([limits])] if limits else []
    rule = next(
        (r for r in rules if verdicts.get(r) in (UNDETERMINED, "at_risk", "exceeded")), None
    )
    if not (limits and rule) or verdicts[rule] == "exceeded":
        return []
    bearing = [doubt for doubt in limits.doubts if rule in doubt.overturns]
    reasons = {doubt.reason.code for doubt in bearing or filter(None, [gravest([limits], rule)])}
    if reasons - _SURVEY_DOUBTS - _OBSERVER_DOUBTS:
        return _share_to_find(voice, limits, rule) if reasons == {"minimum_deaths"} else []
    named = voice(f"rules.{rule}_plain")
    survey, watching = _survey(voice, case, rule), _watching(voice, case, rule)
    if not reasons:  # it may be exceeded, and either kind of data could show that it is not
        steps = _linked(voice, "or", [step for step in (watching, survey) if step])
    else:
        needed = [survey] if reasons & _SURVEY_DOUBTS else []
        needed += [watching] if reasons & _OBSERVER_DOUBTS else []
        steps = _linked(voice, "and", needed) if all(needed) else ""
    return [voice("monitoring.settles", rule=named, steps=steps)] if steps else []


def _survey(voice: Voice, case: Case, rule: str) -> str:
    if f"{rule}_size_to_settle" not in case:
        return ""
    size = max(case[f"{rule}_size_to_settle"], 1)
    step = 10.0 ** max(-decimals_for(size), 0)
    return voice(
        "monitoring.by_survey",
        cv=voice.plain(case[f"{rule}_survey_cv_to_settle"]),
        size=voice.fixed(math.ceil(size / step) * step),
        last=voice.animals(case["last_size"]),
    )


def _watching(voice: Voice, case: Case, rule: str) -> str:
    if f"{rule}_coverage_to_settle" not in case:
        return ""
    share = needed_share(voice, case[f"{rule}_coverage_to_settle"])
    return voice("monitoring.by_observers", share=share, years=AVERAGED_YEARS)


def _share_to_find(voice: Voice, limits: StoredCase[Limits], rule: str) -> list[str]:
    source = deaths_source(limits, limits.settings.bycatch)
    if not source or source.key.stage != "bycatch":
        return []
    means = source.parts("source_mean")
    counted = sum(mean for name, mean in means.items() if source.settings.is_minimum(name))
    room = limits[f"{rule}_limit"] - (source["total_mean"] - counted)
    if not 0 < counted < room:
        return []
    share = needed_share(voice, counted / room)
    return [voice("monitoring.by_found", rule=voice(f"rules.{rule}_plain"), share=share)]
