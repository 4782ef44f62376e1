"""The headline on the mortality limits: the mortality, its years, the limit and the verdict."""

from collections import Counter
from collections.abc import Iterator

from bycatch_risk.inputs.problems import Note
from bycatch_risk.report.answers import how_likely
from bycatch_risk.report.caveats import in_brief
from bycatch_risk.report.finding import Finding, Severity
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.life_tables.results import LifeTablesResults
from bycatch_risk.stages.limits.claims import NO_DEATHS, LimitStatus, deaths_are_minimum
from bycatch_risk.stages.limits.report.tables import (
    critical_size,
    deaths_shown,
    limit_shown,
    probability_shown,
    term_for,
)
from bycatch_risk.stages.stock_fit.results import mortality_source


def of_one_stock(voice: Voice, status: LimitStatus) -> list[str]:
    """Return the verdict, and then any sentence that explains it."""
    if change := status.change_in_deaths:
        return [_changed_mortality(voice, status, change)]
    case, probabilities = status.case, status.probabilities
    words = {
        "term": term_for(voice, case),
        "mortality": _mortality(voice, status) if case.settings.bycatch else "",
        "rule": voice(f"rules.{status.rule}_plain"),
        "limit": limit_shown(voice, status),
        "probability": probability_shown(voice, status),
        "likely": how_likely(voice, probabilities[0].value) if probabilities else "",
        "why": _why(voice, status),
        "size": critical_size(voice, case),
    }
    return [voice(f"limits.head_{key}", **words) for key in _sentences(status)]


def _sentences(status: LimitStatus) -> list[str]:
    """Return the key of the first sentence, and of any second one that must follow it."""
    has_deaths, verdict = status.case.settings.bycatch, status.verdict
    is_doubted = bool(status.main_doubt)
    if not status.case.settings.abundance:
        return ["no_size", "critical"] if has_deaths else ["nothing_known"]
    if not status.has_limit:
        if not has_deaths:
            return ["no_limit_alone"]
        return ["over_any" if verdict == "exceeded" else "unknown_limit", "no_limit"]
    if verdict == NO_DEATHS:
        return ["limit_alone", "limit_doubted"] if is_doubted else ["limit_alone"]
    if verdict == UNDETERMINED:
        return ["unknown_because" if is_doubted else "unknown"]
    return [verdict, "may_be_worse"] if verdict == "at_risk" and is_doubted else [verdict]


def _mortality(voice: Voice, status: LimitStatus) -> str:
    """Return the clause that follows the word for the mortality, such as "at 80 animals a year"."""
    case = status.case
    deaths, source = deaths_shown(voice, status), mortality_source(case, case.settings.bycatch)
    if not source:
        return voice("limits.amount", deaths=deaths)
    key = "amount_recorded" if deaths_are_minimum(case) else "amount_in"
    key = "amount_unseen" if isinstance(source, BycatchResults) and source.none_seen else key
    return voice(f"limits.{key}", deaths=deaths, years=voice.years(source.covered_years, 3))


def _why(voice: Voice, status: LimitStatus) -> str:
    """Return the doubt in brief, with the worse figure that it allows."""
    if not (doubt := status.main_doubt):
        return ""
    why = in_brief(voice, doubt)
    if status.has_limit and status.doubt_with_most_deaths and (deaths := status.other_deaths):
        why = in_brief(voice, status.doubt_with_most_deaths)
        return voice("limits.deaths_could_be", why=why, deaths=voice.count(deaths))
    if status.doubt_with_lowest_limit and (limit := status.other_limit):
        why = in_brief(voice, status.doubt_with_lowest_limit)
        return voice("limits.limit_could_be", why=why, limit=voice.count(limit))
    return why


def _changed_mortality(voice: Voice, status: LimitStatus, change: Note) -> str:
    """Return a sentence about the latest years, and a second one about the mean."""
    case = status.case
    source = mortality_source(case, case.settings.bycatch)
    assert source
    limit = {"rule": voice(f"rules.{status.rule}_plain"), "limit": limit_shown(voice, status)}
    mean = {"years": voice.years(source.covered_years, 3), "deaths": deaths_shown(voice, status)}
    return in_turn(
        voice(
            f"limits.head_{status.kind_of_change}",
            term=term_for(voice, case),
            **limit,
            **change.details,
        ),
        voice("limits.head_mean", **mean),
    )


def borrowed_growth(voice: Voice, status: LimitStatus) -> Iterator[Finding]:
    """Yield a second sentence, if the limit rests on the survival rates of other species."""
    growth = status.case.settings.r_max if status.rule.uses_growth else None
    table = status.case.source(growth, LifeTablesResults)
    if table and table.borrowed_survival:
        yield Finding(Severity.RESULT, voice("limits.aside_borrowed"))


def of_many_stocks(voice: Voice, stocks: list[LimitStatus]) -> list[str]:
    """Return the verdicts on these stocks, and then a sentence on the first and most severe."""
    first, rules = stocks[0], {status.rule for status in stocks}
    terms = {term_for(voice, status.case) for status in stocks}
    words = {
        "total": voice.fixed(len(stocks)),
        "term": terms.pop() if len(terms) == 1 else voice("bycatch.term_human"),
        "rule": voice(f"rules.{first.rule}_plain" if len(rules) == 1 else "limits.the_limit"),
    }
    if all(status.verdict == NO_DEATHS for status in stocks):
        return [voice("limits.head_many_no_deaths", **words)]
    counts = Counter(status.verdict or UNDETERMINED for status in stocks)
    if len(counts) == 1:
        text = voice(f"limits.head_all_{next(iter(counts))}", **words)
    else:
        # The limit is named once, in the first clause that mentions it.
        named = next(verdict for verdict in counts if verdict != UNDETERMINED)
        clauses = (
            voice(
                f"limits.count_{verdict}",
                count=count,
                rule=words["rule"] if verdict == named else voice("limits.the_limit"),
            )
            for verdict, count in counts.items()
        )
        text = voice("limits.head_many", clauses=voice.join(clauses), **words)
    if first.load is None or first.verdict == UNDETERMINED:
        return [text]
    figures = {"deaths": deaths_shown(voice, first), "limit": limit_shown(voice, first)}
    key = "limits.many_closest" if first.verdict == "within" else "limits.many_worst"
    return [text, voice(key, stock=voice.label(first.stock), **figures)]
