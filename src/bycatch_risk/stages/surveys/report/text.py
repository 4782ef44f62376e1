"""The report's sections on the surveys' trend."""

from collections import Counter

from bycatch_risk.report.case_blocks import case_table, in_pages, leading
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Paragraph, Rows
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.report.figures import trend_figure
from bycatch_risk.stages.surveys.report.summary import MOST_NAMED, advice, alarms, declines
from bycatch_risk.stages.surveys.report.tables import NamedTrend
from bycatch_risk.stages.surveys.results import SurveysResults, trend_of

Case = SurveysResults
_MOST_DRAWN = 24
_KINDS = ("falling", "rising", "unclear")


def _trends(voice: Voice, case: Case) -> list[NamedTrend]:
    table, found = case.table(case.settings.table), []
    for stock in table.stocks:
        rows = case.settings.rows_in_trend(table.of_stock(stock))
        if trend := trend_of(rows):
            found.append(
                NamedTrend(voice.label(stock) if len(table.stocks) > 1 else "", rows, trend)
            )
    return found


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    if not (done := [case for case in cases if any(map(case.trend, case.stocks))]):
        return Chapter()
    trends = _trends(voice, leading(cases)[0])
    named = any(len(case.stocks) > 1 for case in done)

    def rows(case: Case) -> Rows:
        return [
            [*([s.name] if named else []), voice.fixed(len(s.rows)), *s.cells(voice).values()]
            for s in _trends(voice, case)
        ]

    header = [voice("common.stock")] if named else []
    header += voice.each("surveys", "count years rate common.low95 common.high95 chance")
    table = case_table(voice, "survey_trend", voice("surveys.caption"), header, done, rows)
    steepest = sorted(trends, key=lambda stock: -stock.trend.chance_under())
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
        methods=[Paragraph(voice("surveys.method"))],
        results=paragraph_and_blocks(
            *said, voice("surveys.text"), table, *figures[:1], *annexed(*figures[1:])
        ),
    )
    if trends:
        result.advice = advice(voice, steepest, result)
        result.picture = trend_figure(voice, "", steepest[:2])
        result.picture.height, result.picture.phone_height = 2.0, 2.4
    return result
