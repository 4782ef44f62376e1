"""The figures' shared style and parts."""

import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.report.document import FULL_WIDTH, SMALL_WIDTH, Canvas

if TYPE_CHECKING:
    import matplotlib.axes

    Axes: TypeAlias = matplotlib.axes.Axes
else:
    Axes = object

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
BLUE = "#0072B2"
ORANGE = "#E69F00"
GREEN = "#009E73"
RED = "#D55E00"
PURPLE = "#CC79A7"
SKY = "#56B4E9"
INK, GREY = "#222222", "#888888"
_COLOURS = (BLUE, RED, GREEN, ORANGE, PURPLE, SKY, INK, GREY)
_DASHES = ("-", "--", "-.", ":", (0, (5, 1)), (0, (3, 1, 1, 1, 1, 1)), (0, (1, 2)))
_MARKERS = "os^Dv<>P"
TONE_STYLES: dict[str, dict[str, Any]] = {
    "bad": {"color": RED, "marker": "X"},
    "warn": {"color": ORANGE, "marker": "^"},
    "unknown": {"color": GREY, "marker": "o", "markerfacecolor": "white"},
    "good": {"color": GREEN, "marker": "s"},
}
YEAR_AXIS, PRESET_TICKS = "years", "preset ticks"  # marks that the renderer reads off an axis


def line_style(index: int) -> dict[str, Any]:
    """Return the colour and dash pattern of the nth line, so that lines differ in grey too."""
    return {"color": _COLOURS[index % len(_COLOURS)], "linestyle": _DASHES[index % len(_DASHES)]}


def point_style(index: int) -> dict[str, Any]:
    """Return the colour and marker of the nth set of points."""
    return {"color": _COLOURS[index % len(_COLOURS)], "marker": _MARKERS[index % len(_MARKERS)]}


def wrapped(text: str, width: int = 40, most: int = 3) -> str:
    """Return a label wrapped to `width` characters, and cut short after `most` lines."""
    lines = "\n".join(textwrap.wrap(text, width, max_lines=most, placeholder="…"))
    return f" {lines}" if lines.startswith("_") else lines  # a legend drops a label starting so


def characters_across(canvas: Canvas) -> int:
    """Return about how many characters of a label fit across the figure."""
    return int(15.2 * canvas.get_figwidth())


def grid_height(count: int, columns: int, each: float = 1.9) -> float:
    """Return the height in inches of a figure with `count` panels, in rows `each` inches high."""
    return math.ceil(count / columns) * each + 0.8


def grid_width(count: int) -> float:
    """Return the width in inches of a figure of plain panels, which is narrow for a lone panel."""
    return SMALL_WIDTH if count == 1 else FULL_WIDTH


def panels(canvas: Canvas, titles: Sequence[str], columns: int = 2, **sharing: Any) -> list[Axes]:
    """Add a grid with one titled panel for each title, and return their axes."""
    columns = min(columns, len(titles))
    grid = canvas.subplots(math.ceil(len(titles) / columns), columns, squeeze=False, **sharing)
    axes = list(grid.ravel())
    for index, spare in enumerate(axes[len(titles) :], len(titles)):
        spare.remove()
        axes[index - columns].tick_params(labelbottom=True)
    for axis, title in zip(axes, titles, strict=False):
        axis.set_title(wrapped(title, int(0.84 * characters_across(canvas)) // columns))
    return axes[: len(titles)]


def label_axes(canvas: Canvas, x: str, y: str) -> None:
    """Label the x and y axes once for all panels."""
    if len(canvas.axes) == 1:
        canvas.axes[0].set(xlabel=x, ylabel=y)
        return
    canvas.supxlabel(x)
    canvas.supylabel(y)


def legend(canvas: Canvas, columns: int = 4) -> None:
    """Add one legend above all panels, where it hides no data."""
    entries: dict[str, Any] = {}
    for axis in canvas.axes:
        handles, labels = axis.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    if entries:
        longest = max(len(line) for label in entries for line in label.split("\n"))
        columns = max(min(columns, len(entries), characters_across(canvas) // (longest + 8)), 1)
        canvas.legend(entries.values(), entries, loc="outside upper center", ncols=columns)


def years_on_x(axis: Axes) -> None:
    """Mark the x axis as calendar years, which are whole and have no thousands separator."""
    axis.xaxis.set_gid(YEAR_AXIS)
    axis.locator_params(axis="x", integer=True)


def band(
    axis: Axes, x: Floats, low: Floats, high: Floats, colour: str = BLUE, label: str = ""
) -> None:
    """Shade the interval between two curves."""
    axis.fill_between(x, low, high, color=colour, alpha=0.2, linewidth=0, label=label)


def histogram(axis: Axes, draws: Floats, over: Floats | None = None, **style: Any) -> None:
    """Plot the percentage of draws in each bin.

    The bins span the central 99.8% of `over`, or by default of the draws themselves.
    """
    low, high = np.quantile(draws if over is None else over, [0.001, 0.999])
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) or 1) * 0.1, high + (abs(high) or 1) * 0.1
    counts, edges = np.histogram(draws, 45, (low, high))
    axis.stairs(100 * counts / len(draws), edges, **(style or {"fill": True, "color": BLUE}))
