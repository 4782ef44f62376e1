"""The report's sections on the surveys' trend."""

from collections import Counter

from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.report import plots
from bycatch_risk.report.answers import of_many_stocks
from bycatch_risk.report.case_blocks import case_table, in_pages, leading
from bycatch_risk.report.chapter import Advice, Chapter, annexed
from bycatch_risk.report.document import Canvas, Figure, Paragraph, Rows
from bycatch_risk.report.prose import told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.surveys.report.figures import draw_stock
from bycatch_risk.stages.surveys.report.summary import MOST_NAMED, alarms, declines
from bycatch_risk.stages.surveys.report.tables import StockTrend
from bycatch_risk.stages.surveys.results import trend_of
from bycatch_risk.stages.surveys.settings import Surveys

Case = StoredCase[Surveys]
_MOST_DRAWN = 24
_KINDS = ("falling", "rising", "unclear")


def _trends(voice: Voice, case: Case) -> list[StockTrend]:
    table, found = case.table(case.settings.table), []
    for stock in table.stocks:
        rows = case.settings.rows_in_trend(table.of_stock(stock))
        if trend := trend_of(rows):
            found.append(
                StockTrend(voice.label(stock) if len(table.stocks) > 1 else "", rows, trend)
            )
    return found


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    if not (done := [case for case in cases if case.rows]):
        return Chapter()
    trends = _trends(voice, leading(cases)[0])
    named = any(len(case.table(case.settings.table).stocks) > 1 for case in done)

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
        results=told(*said, voice("surveys.told"), table, *figures[:1], *annexed(*figures[1:])),
    )
    if trends:
        result.advice = advice(voice, steepest, result)
        result.picture = trend_figure(voice, "", steepest[:2])
        result.picture.height, result.picture.phone_height = 2.0, 2.4
    return result


def advice(voice: Voice, trends: list[StockTrend], chapter: Chapter) -> Advice:
    step = voice("common.add_limits")
    if len(trends) > 1:
        return of_many_stocks(voice, chapter.statuses, step)
    tone = chapter.statuses[0].answer.tone
    return Advice(trends[0].sentence(voice), tone, voice("common.cannot_judge"), steps=[step])


def trend_figure(voice: Voice, key: str, trends: list[StockTrend]) -> Figure:
    def draw(canvas: Canvas) -> None:
        axes = plots.panels(canvas, [stock.name for stock in trends])
        for axis, stock in zip(axes, trends, strict=True):
            draw_stock(axis, stock)
        in_animals = all(absolute(stock.rows) == stock.rows for stock in trends)
        label = voice("common.animals_axis" if in_animals else "surveys.index_axis")
        plots.label_axes(canvas, voice("data.year"), label)

    alt = voice("surveys.alt", rates=voice.join(stock.cells(voice)["rate"] for stock in trends))
    height = plots.grid_height(len(trends), 2, 1.5)
    caption = voice("surveys.figure_caption")
    return Figure(key, caption, alt, draw, height, phone_height=2.3 if len(trends) == 1 else 0)
