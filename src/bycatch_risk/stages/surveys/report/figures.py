"""The figures of the surveys' trend."""

import numpy as np

from bycatch_risk.inputs.tables.kinds.surveys import series_of
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.report.tables import NamedTrend

_HALVINGS = 14  # which is finer than a drawn line


def draw_surveys(axis: plots.Axes, stock: NamedTrend, first_style: int = 0) -> None:
    """Draw a stock's surveys and its smoothed abundance, each with 95% intervals.

    Each index is scaled to the smoothed series, so that one curve describes them all.
    """
    series = stock.series
    last = max(stock.smoothed_to or 0, series.years[-1])
    grid = np.linspace(series.years[0], last, 40)
    smoothed, colour = series.log_abundance(grid), plots.point_style(first_style)["color"]
    low, median, high = (
        np.exp(smoothed.quantile(level, _HALVINGS)) for level in (0.025, 0.5, 0.975)
    )
    axis.fill_between(grid, low, high, color=colour, alpha=0.15, linewidth=0)
    axis.plot(grid, median, color=colour)
    highest = median.max()
    for number, rows in enumerate(grouped(series.rows, series_of).values(), first_style):
        years, values, cvs = (
            np.array([row[name] for row in rows]) for name in ("year", "abundance", "cv")
        )
        if rows[0]["kind"] == "relative" and rows != series.reference_rows:
            values = values * np.exp(np.mean(np.log(np.interp(years, grid, median) / values)))
        style, reach = plots.point_style(number), np.exp(1.96 * log_sd(cvs))
        axis.vlines(years, values / reach, values * reach, color=style["color"], linewidth=0.8)
        marker = plots.point_style(number - first_style)["marker"]
        axis.plot(years, values, marker, markersize=4, color=style["color"])
        highest = max(highest, (values * reach).max())
    # Long after the last survey, the band would flatten everything else.
    axis.set_ylim(0, 1.05 * np.clip(high.max(), highest, 1.5 * highest))
    plots.years_on_x(axis)


def trend_figure(voice: Voice, key: str, trends: list[NamedTrend]) -> Figure:
    """Return the figure of the surveys and the smoothed abundance, with a panel for each stock."""

    def draw(canvas: Canvas) -> None:
        axes = plots.panels(canvas, [stock.name for stock in trends])
        for axis, stock in zip(axes, trends, strict=True):
            draw_surveys(axis, stock)
        in_animals = all(stock.counts_animals for stock in trends)
        label = voice("common.animals_axis" if in_animals else "surveys.index_axis")
        plots.label_axes(canvas, voice("data.year"), label)

    alt = voice("surveys.alt", rates=voice.join(stock.cells(voice)["rate"] for stock in trends))
    height = plots.grid_height(len(trends), 2, 1.5)
    caption = voice("surveys.figure_caption")
    if any(row["kind"] == "relative" for stock in trends for row in stock.series.rows):
        caption += " " + voice("surveys.note_index")
    return Figure(key, caption, alt, draw, height, phone_height=2.3 if len(trends) == 1 else 0)
