"""The tables of the surveys' trend."""

import math
from dataclasses import dataclass

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.trend import Trend
from bycatch_risk.report.answers import answer
from bycatch_risk.report.chapter import Status
from bycatch_risk.report.document import Cell
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.claims import direction


@dataclass(frozen=True)
class NamedTrend:
    name: str  # blank for a lone stock
    rows: list[Row]
    trend: Trend

    @property
    def kind(self) -> str:
        return direction(self.trend)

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
