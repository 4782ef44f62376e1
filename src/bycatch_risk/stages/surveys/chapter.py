"""What the report says of the surveys' trend."""

from collections import Counter

import numpy as np

from bycatch_risk.inputs.tables.kinds.surveys import absolute, series_of
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.report import plots
from bycatch_risk.report.answers import of_many_stocks
from bycatch_risk.report.case_blocks import case_table, grouped, in_pages, leading
from bycatch_risk.report.chapter import Advice, Chapter, annexed
from bycatch_risk.report.document import Canvas, Figure, Paragraph, Rows
from bycatch_risk.report.prose import told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.surveys.results import trend_of
from bycatch_risk.stages.surveys.settings import Surveys
from bycatch_risk.stages.surveys.trends import MOST_NAMED, StockTrend, alarms, declines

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
    figures = [_figure(voice, key, list(page)) for key, page in in_pages("survey_trend", drawn, 6)]
    result = Chapter(
        alerts=declines(voice, trends),
        alarms=alarms(voice, trends),
        statuses=[stock.status(voice) for stock in steepest],
        methods=[Paragraph(voice("surveys.method"))],
        results=told(*said, voice("surveys.told"), table, *figures[:1], *annexed(*figures[1:])),
    )
    if trends:
        result.advice = _advice(voice, steepest, result)
        result.picture = _figure(voice, "", steepest[:2])
        result.picture.height, result.picture.phone_height = 2.0, 2.4
    return result


def _advice(voice: Voice, trends: list[StockTrend], chapter: Chapter) -> Advice:
    step = voice("common.add_limits")
    if len(trends) > 1:
        return of_many_stocks(voice, chapter.statuses, step)
    tone = chapter.statuses[0].answer.tone
    return Advice(trends[0].sentence(voice), tone, voice("common.cannot_judge"), steps=[step])


def _figure(voice: Voice, key: str, trends: list[StockTrend]) -> Figure:
    def draw(canvas: Canvas) -> None:
        axes = plots.panels(canvas, [stock.name for stock in trends])
        for axis, stock in zip(axes, trends, strict=True):
            _draw_stock(axis, stock)
        in_animals = all(absolute(stock.rows) == stock.rows for stock in trends)
        label = voice("common.animals_axis" if in_animals else "surveys.index_axis")
        plots.label_axes(canvas, voice("data.year"), label)

    alt = voice("surveys.alt", rates=voice.join(stock.cells(voice)["rate"] for stock in trends))
    height = plots.grid_height(len(trends), 2, 1.5)
    caption = voice("surveys.figure_caption")
    return Figure(key, caption, alt, draw, height, phone_height=2.3 if len(trends) == 1 else 0)


def _draw_stock(axis: plots.Axes, stock: StockTrend) -> None:
    by_series = grouped(range(len(stock.rows)), lambda index: series_of(stock.rows[index]))
    for number, members in enumerate(by_series.values()):
        years, values, cvs = (
            np.array([stock.rows[index][name] for index in members])
            for name in ("year", "abundance", "cv")
        )
        style, reach = plots.point_style(number), np.exp(1.96 * log_sd(cvs))
        axis.vlines(years, values / reach, values * reach, color=style["color"], linewidth=0.8)
        axis.plot(years, values, linestyle="", markersize=4, **style)
        grid = np.linspace(years.min(), years.max(), 40)
        line = np.exp(stock.trend.fitted[members[0]] + stock.trend.slope * (grid - years[0]))
        axis.plot(grid, line, color=style["color"], linestyle="--")
    axis.set_ylim(0, None)
    plots.years_on_x(axis)
