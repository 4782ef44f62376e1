"""What the report says of the surveys' trend."""

import math
from dataclasses import dataclass

import numpy as np

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.trend import Trend
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import case_table, grouped, in_pages, leading
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Canvas, Cell, Figure, Paragraph
from bycatch_risk.report.voice import Voice, labelled
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.survey_trend import CLEAR, trend_of
from bycatch_risk.stages.surveys.settings import Surveys

Case = StoredCase[Surveys]
_MOST_NAMED, _MOST_DRAWN = 3, 24


@dataclass(frozen=True)
class StockTrend:
    name: str  # blank for a lone stock
    rows: list[Row]
    trend: Trend

    def cells(self, voice: Voice) -> dict[str, Cell]:
        slope, reach = self.trend.slope, 1.96 * self.trend.se
        rates = {"rate": slope, "low": slope - reach, "high": slope + reach}
        return {
            "years": voice.span(self.rows[0]["year"], self.rows[-1]["year"]),
            **{word: voice.percent(math.expm1(rate), 1) for word, rate in rates.items()},
            "chance": voice.chance(self.trend.chance_under()),
        }

    def sentence(self, voice: Voice) -> str:
        chance = self.trend.chance_under()
        kind = "falling" if chance >= CLEAR else "rising" if chance <= 1 - CLEAR else "unclear"
        return labelled(self.name, voice(f"surveys.finding_{kind}", **self.cells(voice)))


def declines(voice: Voice, trends: list[StockTrend]) -> list[str]:
    falling = [stock for stock in trends if stock.trend.chance_under() >= CLEAR]
    if len(falling) > _MOST_NAMED:
        return [voice("surveys.many_falling", stocks=voice.join(stock.name for stock in falling))]
    return [stock.sentence(voice) for stock in falling]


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

    def rows(case: Case) -> list[list[Cell]]:
        return [
            [*([s.name] if named else []), voice.fixed(len(s.rows)), *s.cells(voice).values()]
            for s in _trends(voice, case)
        ]

    header = [voice("common.stock")] if named else []
    header += voice.each("surveys", "count years rate common.low95 common.high95 chance")
    table = case_table(voice, "survey_trend", voice("surveys.caption"), header, done, rows)
    others = [stock for stock in trends if stock.trend.chance_under() < CLEAR]
    steepest = sorted(trends, key=lambda stock: -stock.trend.chance_under())
    drawn = trends if len(trends) <= _MOST_DRAWN else steepest[:_MOST_DRAWN]
    return Chapter(
        alerts=declines(voice, trends),
        findings=[stock.sentence(voice) for stock in others] if len(trends) <= _MOST_NAMED else [],
        key_table=table,
        methods=[Paragraph(voice("surveys.method"))],
        results=[
            table,
            *(_figure(voice, key, list(page)) for key, page in in_pages("survey_trend", drawn, 6)),
        ],
    )


def _figure(voice: Voice, key: str, trends: list[StockTrend]) -> Figure:
    def draw(canvas: Canvas) -> None:
        axes = plots.panels(canvas, [stock.name for stock in trends])
        for axis, stock in zip(axes, trends, strict=True):
            _draw_stock(axis, stock)
        absolute = all(row["kind"] != "relative" for stock in trends for row in stock.rows)
        label = voice("common.animals_axis" if absolute else "surveys.index_axis")
        plots.label_axes(canvas, voice("data.year"), label)

    alt = voice("surveys.alt", rates=voice.join(stock.cells(voice)["rate"] for stock in trends))
    height = plots.grid_height(len(trends), 2, 1.5)
    return Figure(key, voice("surveys.figure_caption"), alt, draw, height)


def _draw_stock(axis: plots.Axes, stock: StockTrend) -> None:
    def series_of(index: int) -> str | None:
        row = stock.rows[index]
        return row["series"] if row["kind"] == "relative" else None

    for number, members in enumerate(grouped(range(len(stock.rows)), series_of).values()):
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
