"""Draws each figure into an SVG file of its own."""

import io

import matplotlib as mpl
from matplotlib.axis import Axis
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure as Canvas
from matplotlib.text import Text
from matplotlib.ticker import AutoLocator, Formatter, MaxNLocator, ScalarFormatter

from bycatch_risk.report import plots
from bycatch_risk.report.document import Figure
from bycatch_risk.report.glyphs import printable
from bycatch_risk.report.voice import Voice

_STYLE = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "axes.titlesize": 8,
    "axes.titlelocation": "left",
    "axes.titley": 1.0,  # or every pass measures all the ticks again, to place the title
    "figure.labelsize": 8,
    "legend.frameon": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "lines.linewidth": 1.3,
    "lines.markersize": 5,
    "text.parse_math": False,  # a $ in a user's label is a dollar sign
    "svg.hashsalt": "bycatch-risk",  # the same bytes on every run
}


def draw(figure: Figure, voice: Voice) -> bytes:
    """Return the figure as SVG, with the same bytes on every run and localised tick labels."""
    with mpl.rc_context():
        mpl.rcdefaults()  # whatever the user's own matplotlibrc says
        mpl.rcParams.update(_STYLE)  # type: ignore[arg-type]
        canvas = Canvas((figure.width, figure.height), dpi=72, layout="constrained")
        FigureCanvasSVG(canvas)
        figure.draw(canvas)
        if figure.stamp:
            canvas.text(
                0.998, 0.003, figure.stamp, ha="right", va="bottom", size=6, color=plots.RED
            )
            canvas.set_layout_engine(
                "constrained", rect=(0, 0.1 / figure.height, 1, 1 - 0.1 / figure.height)
            )
        for axes in canvas.axes:
            for axis in (axes.xaxis, axes.yaxis):
                _localise(axis, voice, crowded=figure.width / len(canvas.axes) < 3.5)
        for text in canvas.findobj(Text):
            text.set_text(printable(text.get_text()))
        # Left to itself, savefig would draw the whole figure once more just to lay it out.
        engine = canvas.get_layout_engine()
        assert engine
        engine.execute(canvas)
        canvas.set_layout_engine(None)
        # The solver's last digit varies from run to run, and SVG ids are hashes of these boxes.
        for axes in canvas.axes:
            left, bottom, width, height = (round(x, 6) for x in axes.get_position(True).bounds)
            axes.set_position((left, bottom, width, height))
        svg = io.BytesIO()
        canvas.savefig(
            svg,
            format="svg",
            metadata={"Date": None, "Creator": None, "Title": printable(figure.alt)},
        )
    return svg.getvalue()


def _localise(axis: Axis, voice: Voice, crowded: bool) -> None:
    if (
        not isinstance(axis.get_major_formatter(), ScalarFormatter)
        or axis.get_gid() == plots.PRESET_TICKS
    ):
        return
    years = axis.get_gid() == plots.YEAR_AXIS
    if isinstance(axis.get_major_locator(), AutoLocator):
        axis.set_major_locator(MaxNLocator(4 if crowded else 6, steps=[1, 2, 5, 10], integer=years))
    axis.set_major_formatter(_TickLabels(voice, years))


class _TickLabels(Formatter):
    """Formats tick labels in the report's language, all with the same number of decimals."""

    def __init__(self, voice: Voice, years: bool) -> None:
        self._voice, self._years, self._decimals = voice, years, 0

    def set_locs(self, locs: list[float]) -> None:
        exact = (d for d in range(8) if all(abs(round(t, d) - t) < 1e-9 for t in map(float, locs)))
        self._decimals = next(exact, 8)

    def __call__(self, x: float, pos: int | None = None) -> str:
        return (self._voice.year(x) if self._years else self._voice.fixed(x, self._decimals)).text
