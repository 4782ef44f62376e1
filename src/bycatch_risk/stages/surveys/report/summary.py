"""What page one takes from the surveys' trend."""

import math

from bycatch_risk.report.chapter import Alarm
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.report.tables import StockTrend

MOST_NAMED = 3


def declines(voice: Voice, trends: list[StockTrend]) -> list[str]:
    falling = [stock for stock in trends if stock.kind == "falling"]
    if len(falling) > 1:
        rates = (f"{stock.name} ({stock.cells(voice)['rate']})" for stock in falling)
        return [voice("surveys.many_falling", stocks=voice.join(rates, MOST_NAMED + 1))]
    return [stock.sentence(voice) for stock in falling]


def alarms(voice: Voice, trends: list[StockTrend]) -> list[Alarm]:
    if not (falling := [stock for stock in trends if stock.kind == "falling"]):
        return []
    if falling[0].name:
        names = voice.join((stock.name for stock in falling), MOST_NAMED)
        return [
            Alarm(*(voice(f"surveys.{k}_stocks", stocks=names) for k in ("alarm", "step_falling")))
        ]
    rate = voice.percent(-math.expm1(falling[0].trend.slope), 1)
    return [Alarm(voice("surveys.alarm", rate=rate), voice("surveys.step_falling"))]
