"""The figures of the yearly deaths."""

from collections import defaultdict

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
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.bycatch.report.tables import totals_shown
from bycatch_risk.stages.bycatch.results import BycatchResults

Case = BycatchResults
_MOST_STOCKS_DRAWN = 8
History = dict[str, list[tuple[int, float]]]
_COLOURS = (plots.BLUE, plots.ORANGE, plots.GREEN, plots.PURPLE, plots.SKY, plots.GREY)


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    name, drawn = namer(voice, cases), []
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


def draw_sources(voice: Voice, axis: plots.Axes, history: History) -> None:
    ranked = sorted(history, key=lambda name: -sum(deaths for _, deaths in history[name]))
    named = ranked if len(ranked) <= len(_COLOURS) else ranked[: len(_COLOURS) - 1]
    bars = {voice.label(name): dict(history[name]) for name in named}
    for name in ranked[len(named) :]:
        others = bars.setdefault(voice("bycatch.other_sources"), {})
        others |= {year: others.get(year, 0) + deaths for year, deaths in history[name]}
    below: defaultdict[int, float] = defaultdict(float)
    for (label, by_year), colour in zip(bars.items(), _COLOURS, strict=False):
        bottoms = [below[year] for year in by_year]
        axis.bar(list(by_year), list(by_year.values()), bottom=bottoms, color=colour, label=label)
        below |= {year: below[year] + deaths for year, deaths in by_year.items()}
    axis.set(xlabel=voice("data.year"), ylabel=voice("common.deaths_a_year"))
    plots.years_on_x(axis)


def sources_figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        draw_sources(voice, axis, case.history)
        plots.legend(canvas, 3)

    alt = voice("bycatch.sources_alt", mean=voice.animals(case.mean_deaths.value))
    return Figure(
        key, voice.labelled(name, voice("bycatch.sources_figure")), alt, draw, 2.8, phone_height=3.4
    )
