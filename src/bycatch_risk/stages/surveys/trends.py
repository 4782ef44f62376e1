"""A stock's trend in words, for whichever stage reads its surveys."""

import math
from dataclasses import dataclass

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.trend import Trend
from bycatch_risk.report.answers import answer
from bycatch_risk.report.chapter import Alarm, Status
from bycatch_risk.report.document import Cell
from bycatch_risk.report.voice import Voice
from bycatch_risk.verdicts.thresholds import CLEAR

MOST_NAMED = 3


@dataclass(frozen=True)
class StockTrend:
    name: str  # blank for a lone stock
    rows: list[Row]
    trend: Trend

    @property
    def kind(self) -> str:
        chance = self.trend.chance_under()
        return "falling" if chance >= CLEAR else "rising" if chance <= 1 - CLEAR else "unclear"

    def cells(self, voice: Voice) -> dict[str, Cell]:
        slope, reach = self.trend.slope, 1.96 * self.trend.se
        rates = {"rate": slope, "low": slope - reach, "high": slope + reach}
        return {
            "years": voice.span(self.rows[0]["year"], self.rows[-1]["year"]),
            **{word: voice.percent(math.expm1(rate), 1) for word, rate in rates.items()},
            "chance": voice.chance(self.trend.chance_under()),
        }

    def sentence(self, voice: Voice) -> str:
        return voice.labelled(self.name, voice(f"surveys.finding_{self.kind}", **self.cells(voice)))

    def status(self, voice: Voice) -> Status:
        given = answer(voice, {"falling": "no", "rising": "yes", "unclear": "unknown"}[self.kind])
        basis = voice("surveys.basis", **self.cells(voice))
        return Status(
            self.rows[0].get("stock", ""),
            voice("surveys.question"),
            given,
            basis,
            voice("surveys.topic"),
        )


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
