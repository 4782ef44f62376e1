"""The figures of the yearly deaths."""

from collections import defaultdict
from itertools import pairwise
from typing import Any

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    key_for,
    leading,
    namer,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
)
from bycatch_risk.report.voice import Voice, in_turn, sentence
from bycatch_risk.stages.bycatch.report.tables import totals_shown
from bycatch_risk.stages.bycatch.results import BycatchResults

Case = BycatchResults
_MOST_STOCKS_DRAWN = 8
History = dict[str, list[tuple[int, float]]]
Spans = dict[tuple[str, int], range]
_MEAN_OF_YEARS: dict[str, Any] = {"width": 1, "hatch": "///", "edgecolor": "white", "linewidth": 0}
_COLOURS = (plots.BLUE, plots.ORANGE, plots.GREEN, plots.PURPLE, plots.SKY, plots.INK)


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    """Return the figures of annual mortality, or none if there are more than eight stocks."""
    name, drawn = namer(voice, cases), []
    cases = [case for case in cases if not case.variant]
    for case in cases if len({c.key.subject for c in cases}) <= _MOST_STOCKS_DRAWN else ():
        if not case.settings.estimates:
            drawn.append(_figure(voice, case, key_for("bycatch", case, cases), name(case)))
        elif case in leading(cases) and case.history:
            key = key_for("bycatch_sources", case, leading(cases))
            drawn.append(sources_figure(voice, case, key, name(case)))
    return drawn


def _figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    years = list(case.observed_years)

    def draw(canvas: Canvas) -> None:
        *yearly, overall = plots.panels(canvas, ["", ""] if years else [""])
        plots.histogram(overall, case.draws["bycatch"])
        overall.set(xlabel=voice("common.deaths_a_year"), ylabel=voice("common.draws_axis"))
        for axis in yearly:
            estimates = [
                (year.deaths, year.low, year.high) for year in case.observed_years.values()
            ]
            total, low, high = np.array(estimates, float).T
            axis.vlines(years, low, high, color=plots.BLUE)
            axis.plot(years, total, "o", color=plots.BLUE, clip_on=False)
            axis.set(
                xlabel=voice("data.year"),
                ylabel=voice("common.deaths_a_year"),
                ylim=(0, None),
                xlim=(years[0] - 1, years[-1] + 1),
            )
            plots.years_on_x(axis)

    totals = totals_shown(voice, case)
    caption = voice("bycatch.observer_caption" if years else "bycatch.rates_caption", **totals)
    return Figure(
        key,
        voice.labelled(name, caption),
        voice("bycatch.alt", **totals),
        draw,
        2.2,
        plots.grid_width(2 if years else 1),
    )


def draw_sources(
    voice: Voice, axis: plots.Axes, history: History, spans: Spans, most: int = len(_COLOURS)
) -> None:
    """Draw annual mortality as bars stacked by source, in at most `most` colours.

    A mean over several years is drawn as one hatched bar across all of them.
    """
    ranked = sorted(history, key=lambda name: -sum(deaths for _, deaths in history[name]))
    named = ranked if len(ranked) <= most else ranked[: most - 1]
    below: defaultdict[int, float] = defaultdict(float)
    for rank, name in enumerate(ranked):
        label = voice.label(name) if name in named else voice("bycatch.other_sources")
        label = sentence(voice("bycatch.annual_estimate")) if len(ranked) == 1 else label
        colour = _COLOURS[rank] if name in named else plots.GREY
        of_year = {year: deaths for year, deaths in history[name] if (name, year) not in spans}
        means = {
            covered: deaths
            for year, deaths in history[name]
            for covered in spans.get((name, year), ())
            if covered not in of_year
        }
        for by_year, style in ((of_year, {}), (means, _MEAN_OF_YEARS)):
            if by_year:
                bottoms = [below[year] for year in by_year]
                heights = list(by_year.values())
                axis.bar(list(by_year), heights, bottom=bottoms, color=colour, label=label, **style)
                below |= {year: below[year] + deaths for year, deaths in by_year.items()}
    # A bar of no height would look like a year that was not monitored.
    marks = [("0", float(year)) for year, deaths in below.items() if not deaths]
    # Conversely, a gap would look like years with no deaths.
    marks += [("?", (a + b) / 2) for a, b in pairwise(sorted(below)) if b - a > 1]
    for mark, year in marks:
        axis.annotate(mark, (year, 0), (0, 2), textcoords="offset points", ha="center", size=7)
    axis.set(xlabel=voice("data.year"), ylabel=voice("common.deaths_a_year"))
    plots.years_on_x(axis)


def bars_note(voice: Voice, case: Case) -> str:
    """Return the caption's notes on unmonitored years and multi-year means, if any apply."""
    running = (name for name in case.history if not case.settings.source(name).ended)
    years = [{year for year, _ in case.history[name]} for name in running]
    notes = [voice("bycatch.note_gaps")] if any(found != years[0] for found in years) else []
    return " ".join(notes + ([voice("bycatch.note_spans")] if case.spans else []))


def sources_figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    """Return the bar chart of each year's mortality by source."""

    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        draw_sources(voice, axis, case.history, case.spans)
        plots.legend(canvas, 3)

    caption = in_turn(voice("bycatch.sources_figure"), bars_note(voice, case))
    alt = voice("bycatch.sources_alt", mean=voice.count(case.mean_deaths.value))
    return Figure(key, voice.labelled(name, caption), alt, draw, 2.8, phone_height=3.4)
