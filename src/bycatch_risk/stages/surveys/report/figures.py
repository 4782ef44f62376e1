"""The figures of the surveys' trend."""

import numpy as np

from bycatch_risk.inputs.tables.kinds.surveys import series_of
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.stages.surveys.report.tables import StockTrend


def draw_stock(axis: plots.Axes, stock: StockTrend) -> None:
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
