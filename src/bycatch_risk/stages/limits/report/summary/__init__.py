"""What page one takes from the mortality limits."""

from dataclasses import replace

from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.finding import Finding, Severity, result_or_alarm
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.limits.claims import LimitStatus, limit_statuses, most_severe_first
from bycatch_risk.stages.limits.report.summary import advice, caveats, headline, status
from bycatch_risk.stages.limits.report.summary.key_figures import assumptions, key_figures
from bycatch_risk.stages.limits.report.summary.picture import (
    picture_of_many_stocks,
    picture_of_one_stock,
)
from bycatch_risk.stages.limits.report.tables import mark
from bycatch_risk.stages.limits.results import LimitsResults


def findings(voice: Voice, lead: list[LimitsResults]) -> list[Finding]:
    """Return the findings for page one: one stock in detail, or several in order of severity."""
    by_stock = grouped(lead, lambda case: case.key.subject)
    stocks = most_severe_first([limit_statuses(cases) for cases in by_stock.values()])
    found = _of_one_stock(voice, stocks[0]) if len(stocks) == 1 else _of_many_stocks(voice, stocks)
    return [*found, *caveats.footnotes(voice, [limits[0] for limits in stocks])]


def _against_main_limit(voice: Voice, main: LimitStatus) -> Finding:
    return Finding(
        Severity.RESULT,
        tone=mark(voice, main).tone,
        stock=main.stock,
        status=status.of_main_limit(voice, main),
        figures=tuple(key_figures(voice, main)),
        assumptions=tuple(assumptions(voice, main.case)),
    )


def _of_one_stock(voice: Voice, limits: list[LimitStatus]) -> list[Finding]:
    main = limits[0]
    verdict = _against_main_limit(voice, main)
    change = main.change_in_deaths
    text, *explanation = headline.of_one_stock(voice, main)
    verdict = replace(
        verdict,
        severity=result_or_alarm(main.verdict == "exceeded"),
        text=text,
        tone="warn" if change and change.code == "recent_rise" else verdict.tone,
        picture=picture_of_one_stock(voice, main),
        actions=tuple(advice.for_one_stock(voice, main)),
    )
    return [
        verdict,
        *(Finding(Severity.RESULT, sentence) for sentence in explanation),
        *status.in_law(voice, main),
        *status.of_other_limits(voice, limits),
        *headline.borrowed_growth(voice, main),
        *advice.routine(voice, main),
        *caveats.on_one_stock(voice, main),
    ]


def _of_many_stocks(voice: Voice, stocks: list[list[LimitStatus]]) -> list[Finding]:
    mains = [limits[0] for limits in stocks]
    text, *explanation = headline.of_many_stocks(voice, mains)
    tally = Finding(
        Severity.RESULT,
        text,
        mark(voice, mains[0]).tone,
        picture=picture_of_many_stocks(voice, mains),
        actions=tuple(advice.for_many_stocks(voice, mains)),
    )
    rows = [Finding(Severity.RESULT, sentence) for sentence in explanation]
    rows += [_against_main_limit(voice, main) for main in mains]
    in_law = (finding for main in mains for finding in status.in_law(voice, main))
    rows += [Finding(Severity.RESULT, stock=found.stock, status=found.status) for found in in_law]
    return [tally, *rows, *caveats.on_many_stocks(voice, stocks)]
