"""What page one takes from the maximum growth rate."""

from bycatch_risk.report.answers import only_an_estimate
from bycatch_risk.report.document import KeyFigure
from bycatch_risk.report.finding import Finding
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.report.figures import picture
from bycatch_risk.stages.life_tables.results import LifeTablesResults

Case = LifeTablesResults
_MOST_DRAWN, _MOST_FIGURES = 6, 3


def findings(voice: Voice, cases: list[Case]) -> list[Finding]:
    """Return page one's estimate of the maximum growth rate, which carries no verdict."""
    medians = sorted(case.r_max.median for case in cases)
    rates = voice.span(voice.percent(medians[0], 1), voice.percent(medians[-1], 1))
    text = voice("life_tables.head_decline" if medians[0] < 0 else "life_tables.head", rates=rates)
    figures = (_key_figure(voice, case) for case in cases[:_MOST_FIGURES])
    return only_an_estimate(voice, text, *figures, picture=picture(voice, cases[:_MOST_DRAWN]))


def _key_figure(voice: Voice, case: Case) -> KeyFigure:
    low, median, high = (voice.percent(rate, 1) for rate in case.r_max)
    years = voice.plain(case.settings.calving_intervals[0])
    interval = voice("life_tables.interval_of", interval=voice.span(low, high))
    return KeyFigure(voice("life_tables.key_rate", years=years), median, interval)
