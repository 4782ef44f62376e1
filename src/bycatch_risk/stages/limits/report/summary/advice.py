"""The advice that follows from the mortality limits."""

from collections.abc import Iterator

from bycatch_risk.report.answers import until_settled
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.caveats import in_brief, remedy
from bycatch_risk.report.document import Number
from bycatch_risk.report.finding import Action, Finding, Severity
from bycatch_risk.report.numbers import rounded
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import (
    NO_DEATHS,
    LimitStatus,
    deaths_are_minimum,
    present_deaths,
    survey_expiry,
    weakest_input,
)
from bycatch_risk.stages.limits.law import GOAL
from bycatch_risk.stages.limits.report.tables import limit_cell

_SMALLEST_REDUCTION = 0.01


def for_one_stock(voice: Voice, status: LimitStatus) -> Iterator[Action]:
    """Yield the advice on one stock: how to resolve any uncertainty, then a mortality ceiling."""
    if not (status.verdict == "within" or status.needed_cut or status.has_fallen):
        yield _to_settle(voice, status)
    yield from _ceiling(voice, status)


def the_limit(voice: Voice, status: LimitStatus) -> str:
    """Return the limit by its name and its figure, such as "the PBR (649)"."""
    limit = limit_cell(voice, status.case, status.rule)
    return voice("limits.rule_at", rule=voice(f"rules.{status.rule}_short"), limit=limit)


def reduction(voice: Voice, deaths: float, limit: Number) -> Number:
    """Return the proportional reduction in deaths that would meet a limit, at least 1%.

    The limit is taken as printed, so that a reader can reproduce the figure.
    """
    printed = rounded(limit.value, limit.decimals)
    return voice.probability(max(1 - printed / deaths, _SMALLEST_REDUCTION))


def _ceiling(voice: Voice, status: LimitStatus) -> Iterator[Action]:
    if status.limit is None:
        return
    named, limit = the_limit(voice, status), limit_cell(voice, status.case, status.rule)
    if cut := status.needed_cut:
        share = reduction(voice, cut[0], limit)
        key = "limits.step_cut_minimum" if deaths_are_minimum(status.case) else "limits.step_cut"
        yield Action(voice(key, limit=named, share=share), status.limit)
    elif cut := status.precautionary_cut:
        deaths, lowest = cut
        shown = limit if lowest == status.limit else voice.count(lowest)
        figures = {"deaths": voice.count(deaths), "share": reduction(voice, deaths, shown)}
        yield Action(voice("limits.step_precaution", limit=shown, **figures), lowest)
    elif status.has_fallen:
        yield Action(voice("limits.step_fallen", limit=named), status.limit)
    elif status.verdict == "within":
        yield _keep_below(voice, status)


def _keep_below(voice: Voice, status: LimitStatus) -> Action:
    named, doubt, lower = (
        the_limit(voice, status),
        status.doubt_with_lowest_limit,
        status.other_limit,
    )
    if not (doubt and lower):
        return Action(voice("limits.step_keep", limit=named), status.limit)
    words = {"lower": voice.count(lower), "why": in_brief(voice, doubt)}
    return Action(voice("limits.step_keep_lower", limit=named, **words), lower)


def meet_other_limit(voice: Voice, other: LimitStatus, main: LimitStatus) -> Iterator[Action]:
    """Yield the advice on a limit that is exceeded, although the headline's is not."""
    if other.needed_cut and main.has_limit:
        limits = {"limit": the_limit(voice, other), "main": the_limit(voice, main)}
        yield Action(voice("limits.step_other_limit", **limits), other.limit)


def _to_settle(voice: Voice, status: LimitStatus) -> Action:
    case, verdict, doubt = status.case, status.verdict, status.main_doubt
    if not case.settings.abundance:
        return Action(voice("limits.step_survey"))
    if doubt and (verdict in (UNDETERMINED, "at_risk") or not status.has_limit):
        # A precautionary ceiling takes the place of the advice to hold mortality where it is.
        if status.precautionary_cut:
            return Action(remedy(voice, doubt))
        if status.has_limit and verdict == UNDETERMINED and (deaths := present_deaths(case)):
            words = {"remedy": sentence(remedy(voice, doubt)), "deaths": voice.count(deaths)}
            return Action(voice("limits.step_hold", **words), only_if_leading=True)
        return until_settled(voice, doubt)
    if verdict == NO_DEATHS:
        return Action(voice("limits.step_count"))
    weakest = weakest_input(case, status.rule) or "bycatch"
    return Action(voice("limits.step_narrow", input=voice(f"limits.input_{weakest}")))


def routine(voice: Voice, status: LimitStatus) -> Iterator[Finding]:
    """Yield the advice on a stock that is within its limit, which comes after all other advice."""
    if status.verdict != "within":
        return
    steps = [voice("limits.step_goal")] if status.case.verdicts.get(GOAL) == "not_met" else []
    if year := survey_expiry(status.case):
        is_due = year < status.case.results.year
        steps.append(
            voice("limits.step_survey_now" if is_due else "limits.step_survey_by", year=year)
        )
    yield Finding(Severity.FOOTNOTE, actions=tuple(map(Action, steps)))


def for_many_stocks(voice: Voice, stocks: list[LimitStatus]) -> Iterator[Action]:
    """Yield advice for the two most severe verdicts. `stocks` must be in order of severity."""
    if all(status.verdict == NO_DEATHS for status in stocks):
        yield Action(voice("limits.step_count"))
        return
    by_verdict = grouped(stocks, lambda status: status.verdict or UNDETERMINED)
    for verdict, group in list(by_verdict.items())[:2]:
        names = voice.join((voice.label(status.stock) for status in group), 3)
        yield Action(voice(f"limits.steps_{verdict}", stocks=names))
