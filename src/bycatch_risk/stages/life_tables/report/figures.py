"""The figures of the maximum growth rate."""

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    key_for,
    namer,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
)
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.report.tables import rates_shown
from bycatch_risk.stages.life_tables.results import LifeTablesResults

Case = LifeTablesResults


def picture(voice: Voice, cases: list[Case]) -> Figure:
    """Return page one's figure: the median and 90% interval of each case's maximum growth rate."""

    def draw(canvas: Canvas) -> None:
        axis = canvas.subplots()
        for row, case in enumerate(cases):
            low, median, high = (100 * rate for rate in case.r_max)
            axis.plot([low, high], [row, row], "|-", color=plots.BLUE)
            axis.plot(median, row, "o", color=plots.BLUE)
        axis.axvline(0, color=plots.GREY, linewidth=0.8)
        width = plots.characters_across(canvas) // 3
        names = [plots.wrapped(voice.scenario(case.key.scenario), width) for case in cases]
        axis.set_yticks(range(len(cases)), names)
        axis.set(ylim=(len(cases) - 0.5, -0.5), xlabel=voice("common.growth_axis"))

    alt = voice(
        "life_tables.picture_alt", rates=voice.join(rates_shown(voice, c)["median"] for c in cases)
    )
    height = 0.7 + 0.35 * len(cases)
    return Figure("", voice("life_tables.picture_caption"), alt, draw, height, phone_height=height)


def curve_figures(voice: Voice, case: Case, among: list[Case], name: str) -> list[Figure]:
    """Return figures of the model species' rescaled survivorship, and of sample mixtures of it."""

    def species_curves(canvas: Canvas) -> None:
        axis, curves = canvas.subplots(), case.species_curves
        for index, species in enumerate(case.species):
            label = voice.label(species["name"]) + (
                f" ({voice('common.stand-in')})" if species["status"] == "stand-in" else ""
            )
            axis.plot(
                curves["age"],
                curves[f"species_{index}"],
                label=plots.wrapped(label),
                **plots.line_style(index),
            )
        plots.label_axes(
            canvas, voice("life_tables.rescaled_axis"), voice("life_tables.alive_axis")
        )
        if len(case.species) <= 12:
            plots.legend(canvas)

    def mixed_curves(canvas: Canvas) -> None:
        axis, curves = canvas.subplots(), case.mixed_curves
        ages = curves.pop("age")
        shown = np.max(list(curves.values()), axis=0) > 0.001
        for curve in curves.values():
            axis.plot(ages[shown], curve[shown], color=plots.BLUE, alpha=0.35, linewidth=0.7)
        plots.label_axes(canvas, voice("common.age_axis"), voice("life_tables.alive_axis"))

    values = {"count": len(case.species), "afr": voice.fixed(case.afr_mean, 1)}
    return [
        Figure(
            key_for(stem, case, among),
            voice.labelled(name, voice(f"life_tables.{stem}_caption", **values)),
            voice(f"life_tables.{stem}_alt", **values),
            draw,
            height,
        )
        for stem, draw, height in (
            ("species_curves", species_curves, 3.0),
            ("mixed_curves", mixed_curves, 2.3),
        )
    ]


def growth_figure(voice: Voice, key: str, cases: list[Case]) -> Figure:
    """Return a figure of the distribution of λ in each case."""

    def draw(canvas: Canvas) -> None:
        axis, name = canvas.subplots(), namer(voice, cases)
        everything = np.concatenate([case.draws["r_max"] for case in cases]) + 1
        for index, case in enumerate(cases):
            style = plots.line_style(index) | {"linewidth": 1.4, "label": plots.wrapped(name(case))}
            plots.histogram(axis, case.draws["r_max"] + 1, everything, **style)
        axis.axvline(1, color=plots.GREY, linewidth=0.8)
        plots.label_axes(canvas, voice("common.lambda_axis"), voice("common.draws_axis"))
        plots.legend(canvas)

    medians = voice.join(voice.fixed(case.lambda_p50, 3) for case in cases)
    return Figure(
        key,
        voice("life_tables.lambda_caption"),
        voice("life_tables.lambda_alt", medians=medians),
        draw,
        2.4,
    )
