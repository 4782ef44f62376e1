"""What page one takes from the surveys' trend."""

import math
from collections.abc import Iterator
from dataclasses import replace

from bycatch_risk.report.answers import of_many_stocks
from bycatch_risk.report.document import Mark, Tone
from bycatch_risk.report.finding import Action, Finding, Severity, Status, result_or_alarm
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.stages.surveys.claims import steep_recent_decline
from bycatch_risk.stages.surveys.report.figures import trend_figure
from bycatch_risk.stages.surveys.report.tables import NamedTrend

MOST_NAMED = 3
_TONES: dict[str, Tone] = {"falling": "bad", "rising": "good", "unclear": "unknown"}


def findings(voice: Voice, trends: list[NamedTrend]) -> list[Finding]:
    """Return the findings on these trends, which must have the clearest decline first."""
    if not trends:
        return []
    picture = replace(trend_figure(voice, "", trends[:2]), height=2.1, phone_height=2.4)
    found = [_trend(voice, stock) for stock in trends]
    if trends[0].name:  # one of several stocks, even if the others have no trend
        first, *rows = of_many_stocks(voice, found, voice("common.add_limits"))
        return [replace(first, picture=picture), *_declining_stocks(voice, trends), *rows]
    found += [Finding(Severity.RESULT, voice("common.cannot_judge"))]
    found += _steep_decline(voice, trends[0])
    return [replace(finding, picture=picture) for finding in found]


def declines(voice: Voice, trends: list[NamedTrend]) -> list[Finding]:
    """Return only the findings of a decline, for a stage that reads surveys of its own."""
    if any(stock.name for stock in trends):
        return list(_declining_stocks(voice, trends))
    falling = [stock for stock in trends if stock.kind == "falling"]
    return [f for stock in falling for f in (_trend(voice, stock), *_steep_decline(voice, stock))]


def _trend(voice: Voice, stock: NamedTrend) -> Finding:
    given = Mark(voice(f"surveys.answer_{stock.kind}"), _TONES[stock.kind])
    text, basis = stock.sentence(voice), _basis(voice, stock)
    actions = [Action(voice("common.add_limits"), only_if_leading=True)]
    if is_falling := stock.kind == "falling":
        rate = voice.percent(-math.expm1(stock.change.rate), 1)
        text = voice("surveys.alarm", rate=rate, years=stock.cells(voice)["years"])
        actions.insert(0, Action(voice("surveys.step_falling")))
    return Finding(
        result_or_alarm(is_falling),
        text,
        given.tone,
        stock.series.rows[0].get("stock", ""),
        Status(voice("surveys.question"), given, basis, voice("surveys.topic")),
        actions=tuple(actions),
    )


def _basis(voice: Voice, stock: NamedTrend) -> str:
    if year := stock.hiding_zero:
        return voice("surveys.basis_zero", year=year)
    key = "surveys.basis_unclear" if stock.kind == "unclear" else "surveys.basis"
    basis, whole = voice(key, **stock.cells(voice)), stock.series.whole
    if whole and stock.kind == "rising" and whole.direction == "falling":
        return in_turn(basis, voice("surveys.basis_earlier_decline", year=whole.first_year))
    return basis


def _steep_decline(voice: Voice, stock: NamedTrend) -> Iterator[Finding]:
    if stock.kind == "falling" and (steep := steep_recent_decline(stock.series)):
        years = {"first_year": steep.first_year, "last_year": steep.last_year}
        text = voice("surveys.alarm_steep", share=voice.percent(steep.total_fall), **years)
        yield Finding(Severity.CRITICAL, text, "bad")


def _declining_stocks(voice: Voice, trends: list[NamedTrend]) -> Iterator[Finding]:
    if falling := [stock.name for stock in trends if stock.kind == "falling"]:
        names = voice.join(falling, MOST_NAMED)
        action = Action(voice("surveys.step_falling_stocks", stocks=names))
        text = voice("surveys.alarm_stocks", stocks=names)
        yield Finding(Severity.ALARM, text, "bad", actions=(action,))
