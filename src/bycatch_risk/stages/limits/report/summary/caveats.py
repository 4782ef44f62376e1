"""What must be said beside a verdict on a mortality limit, apart from its doubts and flags."""

from collections.abc import Iterator

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.report.case_blocks import grouped, namer
from bycatch_risk.report.caveats import flag_cause
from bycatch_risk.report.finding import Finding, Severity
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.report.summary import changes_in_mortality
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.claims import LimitStatus, change_in_recent_deaths, completeness
from bycatch_risk.stages.limits.report.tables import limit_cell
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import mortality_source

_MOST_NAMED = 3


def on_one_stock(voice: Voice, status: LimitStatus) -> Iterator[Finding]:
    """Yield a stock's caveats: changed or incomplete mortality, and assumptions of the limit."""
    case = status.case
    if source := mortality_source(case, case.settings.bycatch):
        yield from changes_in_mortality(voice, source)
    if isinstance(source, BycatchResults) and source.settings.uncounted:
        names = NAMES_APART.join(source.settings.uncounted)
        yield Finding(Severity.SERIOUS, voice("limits.uncounted", sources=names))
    yield from _completeness(voice, status)
    yield from _stable(voice, status.cases)
    if status.has_limit and status.highest_limit != status.limit:
        name = namer(voice, status.cases)
        limits = (f"{limit_cell(voice, c, status.rule)} ({name(c).lower()})" for c in status.cases)
        text = voice("limits.by_growth_rate", limits=voice.join(limits, 4))
        yield Finding(Severity.CAVEAT, text)


def _completeness(voice: Voice, status: LimitStatus) -> Iterator[Finding]:
    """Yield what the verdict assumes of deaths that may not all have been recorded."""
    for assumed in completeness(status):
        key = "minimum" if assumed.is_minimum else "complete" if assumed.sources else "all_complete"
        sources = voice.join(map(voice.label, assumed.sources), _MOST_NAMED)
        if assumed.is_self_reported:
            key = "self_reported"
        share = assumed.break_even_share
        text = voice(f"limits.counted_{key}", sources=sources)
        if share:
            remote = "_remote" if assumed.is_remote else ""
            text = in_turn(text, voice(f"limits.break_even{remote}", share=share))
        cause = "minimum_deaths" if assumed.is_minimum else "exact_sources"
        fix = voice(f"bycatch.fix_{cause}")
        is_moot = status.verdict == UNDETERMINED and not assumed.is_minimum
        severity = Severity.MINOR if is_moot else Severity.SERIOUS
        yield Finding(severity, text, fix=fix, cause=flag_cause(cause))


def _stable(voice: Voice, cases: list[LimitsResults]) -> Iterator[Finding]:
    reasons = (case.settings.abundance_stable for case in cases)
    for text in dict.fromkeys(reason.within(voice.language) for reason in reasons if reason):
        yield Finding(Severity.SERIOUS, voice("limits.stable", reason=text))


def on_many_stocks(voice: Voice, stocks: list[list[LimitStatus]]) -> Iterator[Finding]:
    """Yield the caveats on several stocks, each naming the stocks to which it applies."""
    mains = [limits[0] for limits in stocks]
    yield from _other_limits_exceeded(voice, stocks)
    yield from _changes_among(voice, mains)
    yield from _completeness_among(voice, mains)
    yield from _stable(voice, [main.case for main in mains])


def _other_limits_exceeded(voice: Voice, stocks: list[list[LimitStatus]]) -> Iterator[Finding]:
    """Yield the other limits that are exceeded, as page one's table shows one for each stock."""
    others = (other for limits in stocks for other in limits[1:] if other.verdict == "exceeded")
    for rule, group in grouped(others, lambda other: other.rule).items():
        names = voice.join((voice.label(other.stock) for other in group), _MOST_NAMED)
        text = voice("limits.also_exceeded", rule=voice(f"rules.{rule}_plain"), stocks=names)
        yield Finding(Severity.CAVEAT if rule.is_goal else Severity.SERIOUS, text)


def _changes_among(voice: Voice, stocks: list[LimitStatus]) -> Iterator[Finding]:
    changed: dict[str, list[str]] = {"recent_rise": [], "recent_fall": []}
    for status in stocks:
        if change := change_in_recent_deaths(status.case):
            named = f"{voice.label(status.stock)} ({voice.count(change.deaths)})"
            changed[change.note.code].append(named)
    for code, names in changed.items():
        if names:
            text = voice(f"limits.stocks_{code}", stocks=voice.join(names, _MOST_NAMED))
            yield Finding(Severity.SERIOUS, text, cause=code)


def _completeness_among(voice: Voice, stocks: list[LimitStatus]) -> Iterator[Finding]:
    """Name the stocks that are within their limit only if enough of their deaths are recorded."""
    within = (status for status in stocks if status.verdict == "within")
    assumed = [(status.stock, each) for status in within for each in completeness(status)]
    shares = sorted(
        ((each.break_even_share, stock) for stock, each in assumed if each.break_even_share),
        reverse=True,
    )
    said = []
    if complete := [voice.label(stock) for stock, each in assumed if not each.is_minimum]:
        said.append(voice("limits.stocks_complete", stocks=voice.join(complete, _MOST_NAMED)))
    if shares:
        named = (f"{voice.label(stock)} ({voice.small_percent(share)})" for share, stock in shares)
        said.append(voice("limits.stocks_break_even", stocks=voice.join(named, _MOST_NAMED)))
    if said:
        yield Finding(Severity.SERIOUS, in_turn(*said), cause=flag_cause("exact_sources"))


def footnotes(voice: Voice, stocks: list[LimitStatus]) -> Iterator[Finding]:
    """Yield a footnote on the aim of each limit, and a disclaimer for each regime's verdicts."""
    for rule in dict.fromkeys(status.rule for status in stocks if status.has_limit):
        yield Finding(Severity.FOOTNOTE, voice(f"rules.{rule}_aim"))
    for regime in filter(None, dict.fromkeys(status.case.settings.regime for status in stocks)):
        yield Finding(Severity.FOOTNOTE, voice(f"limits.indication_{regime}"))
