"""The report's sections on the surveys' trend."""

from collections import Counter

from bycatch_risk.report.case_blocks import in_pages, leading
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Paragraph
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.report.figures import trend_figure
from bycatch_risk.stages.surveys.report.summary import MOST_NAMED, advice, alarms, declines
from bycatch_risk.stages.surveys.report.tables import NamedTrend, smoothed_table, trend_table
from bycatch_risk.stages.surveys.results import SurveysResults

Case = SurveysResults
_MOST_DRAWN = 24
_KINDS = ("falling", "rising", "unclear")


def _trends(voice: Voice, case: Case) -> list[NamedTrend]:
    found, is_lone = [], len(case.stocks) == 1
    for stock in case.stocks:
        if (series := case.series(stock)).line:
            year = case.of_stock(stock).smoothed_year
            name = "" if is_lone else voice.label(stock)
            found.append(NamedTrend(name, series, None if year is None else int(year)))
    return found


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    if not (done := [case for case in cases if _trends(voice, case)]):
        return Chapter()
    trends = _trends(voice, leading(cases)[0])
    steepest = sorted(trends, key=lambda stock: -stock.change.p_decline)
    drawn = trends if len(trends) <= _MOST_DRAWN else steepest[:_MOST_DRAWN]
    said = [stock.sentence(voice) for stock in trends]
    if len(trends) > MOST_NAMED:
        counts = Counter(stock.kind for stock in trends)
        said = [voice("surveys.tally", **{kind: counts[kind] for kind in _KINDS})]
    figures = [
        trend_figure(voice, key, list(page)) for key, page in in_pages("survey_trend", drawn, 6)
    ]
    result = Chapter(
        alerts=declines(voice, trends),
        alarms=alarms(voice, trends),
        statuses=[stock.status(voice) for stock in steepest],
        methods=[Paragraph(voice(f"surveys.{key}")) for key in ("method", "method_smoothing")],
        results=paragraph_and_blocks(
            *said,
            voice("surveys.text"),
            trend_table(voice, done),
            voice("surveys.text_smoothing"),
            smoothed_table(voice, done),
            *figures[:1],
            *annexed(*figures[1:]),
        ),
    )
    if trends:
        result.advice = advice(voice, steepest, result)
        result.picture = trend_figure(voice, "", steepest[:2])
        result.picture.height, result.picture.phone_height = 2.0, 2.4
    return result
