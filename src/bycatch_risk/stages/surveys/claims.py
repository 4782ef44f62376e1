"""What the report may claim of a trend in the surveys."""

from typing import Literal

from bycatch_risk.models.trend import Trend
from bycatch_risk.verdicts.thresholds import CLEAR

Direction = Literal["falling", "rising", "unclear"]


def direction(trend: Trend) -> Direction:
    p_decline = trend.chance_under()
    if p_decline >= CLEAR:
        return "falling"
    return "rising" if p_decline <= 1 - CLEAR else "unclear"
