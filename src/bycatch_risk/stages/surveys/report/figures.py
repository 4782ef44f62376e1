"""The figures of the surveys' trend."""

import numpy as np

from bycatch_risk.inputs.tables.kinds.surveys import absolute, series_of
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.report.tables import NamedTrend


def _draw_stock(axis: plots.Axes, stock: NamedTrend) -> None:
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


def trend_figure(voice: Voice, key: str, trends: list[NamedTrend]) -> Figure:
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
