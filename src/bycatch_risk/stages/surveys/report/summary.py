"""What page one takes from the surveys' trend."""

import math

from bycatch_risk.report.answers import of_many_stocks
from bycatch_risk.report.chapter import Advice, Alarm, Chapter
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.claims import steep_recent_decline
from bycatch_risk.stages.surveys.report.tables import NamedTrend

MOST_NAMED = 3


def declines(voice: Voice, trends: list[NamedTrend]) -> list[str]:
    falling = [stock for stock in trends if stock.kind == "falling"]
    if len(falling) > 1:
        rates = (f"{stock.name} ({stock.cells(voice)['rate']})" for stock in falling)
        return [voice("surveys.many_falling", stocks=voice.join(rates, MOST_NAMED + 1))]
    return [stock.sentence(voice) for stock in falling]


def alarms(voice: Voice, trends: list[NamedTrend]) -> list[Alarm]:
    if not (falling := [stock for stock in trends if stock.kind == "falling"]):
        return []
    if falling[0].name:
        names = voice.join((stock.name for stock in falling), MOST_NAMED)
        return [
            Alarm(
                voice("surveys.alarm_stocks", stocks=names),
                voice("surveys.step_falling_stocks", stocks=names),
            )
        ]
    step = voice("surveys.step_falling")
    if steep := steep_recent_decline(falling[0].series):
        years, share = (
            voice.span(steep.first_year, steep.last_year),
            voice.percent(steep.total_fall),
        )
        return [Alarm(voice("surveys.alarm_steep", years=years, share=share), step, leads=True)]
    rate = voice.percent(-math.expm1(falling[0].change.rate), 1)
    return [Alarm(voice("surveys.alarm", rate=rate), step)]


def advice(voice: Voice, trends: list[NamedTrend], chapter: Chapter) -> Advice:
    step = voice("common.add_limits")
    if len(trends) > 1:
        return of_many_stocks(voice, chapter.statuses, step)
    tone = chapter.statuses[0].answer.tone
    return Advice(trends[0].sentence(voice), tone, voice("common.cannot_judge"), steps=[step])
