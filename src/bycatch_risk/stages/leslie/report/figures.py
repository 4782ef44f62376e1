"""The figures of the Leslie model."""

from collections.abc import Callable

import numpy as np

from bycatch_risk.inputs.tables.kinds.biology import LESLIE_PARAMETERS
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    grouped,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
)
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.leslie.report.tables import SYMBOLS, growth_figures
from bycatch_risk.stages.leslie.results import (
    GRID,
    MOST_CURVES,
    LeslieResults,
)

Case = LeslieResults
_ADULT_SURVIVAL = 2  # its place in a set of parameters
Namer = Callable[[str], str]


def picture(voice: Voice, case: Case) -> Figure:
    """Return page one's figure: the growth rate and adult survival of each parameter set."""

    def draw(canvas: Canvas) -> None:
        axis = canvas.subplots()
        for grows, sets in grouped(case.sets, lambda pair: pair[1].growth > 1).items():
            rates = [100 * (results.growth - 1) for _, results in sets]
            survival = [100 * values[_ADULT_SURVIVAL] for values, _ in sets]
            style = plots.TONE_STYLES["good" if grows else "bad"]
            label = "grows" if grows else "declines"
            axis.plot(
                rates, survival, linestyle="", alpha=0.75, label=voice(f"leslie.{label}"), **style
            )
        axis.axvline(0, color=plots.INK, linewidth=0.8)
        axis.margins(y=0.2)
        plots.label_axes(
            canvas, voice("common.growth_axis"), plots.wrapped(voice("leslie.survival_axis"), 22)
        )
        plots.legend(canvas)

    alt = voice("leslie.picture_alt", **growth_figures(voice, case)[1])
    return Figure("", voice("leslie.picture_caption"), alt, draw, 2.8, phone_height=2.4)


def all_figures(voice: Voice, case: Case, keyed: Namer, named: Namer) -> list[Figure]:
    """Return the λ surfaces, the sensitivity curves of each AFR, and the stable age structure.

    `keyed` turns a stem into a file name, and `named` adds the case's name to a caption.
    """
    curves = [_curves(voice, case, afr, keyed, named) for afr in case.settings.afr[:MOST_CURVES]]
    return [_surfaces(voice, case, keyed, named), *curves, _structure(voice, case, keyed, named)]


def _surfaces(voice: Voice, case: Case, keyed: Namer, named: Namer) -> Figure:
    surfaces = {name: values.reshape(GRID, GRID) for name, values in case.surfaces.items()}
    adult, juvenile = surfaces.pop("adult"), surfaces.pop("juvenile")
    low, high = np.min(list(surfaces.values())), np.max(list(surfaces.values()))

    def draw(canvas: Canvas) -> None:
        titles = [
            "AFR {}, IB {}".format(*(voice.plain(float(x)) for x in name.split("_")))
            for name in surfaces
        ]
        axes = plots.panels(canvas, titles, 3, sharex=True, sharey=True)
        for axis, growth in zip(axes, surfaces.values(), strict=True):
            filled = axis.contourf(
                adult, juvenile, growth, np.linspace(low, high, 13), cmap="cividis"
            )
            if growth.min() < 1 < growth.max():
                axis.contour(adult, juvenile, growth, [1], colors="white", linewidths=1.6)
        plots.label_axes(canvas, voice("leslie.adult_survival"), voice("leslie.juvenile_survival"))
        bar = canvas.colorbar(
            filled, ax=axes, label="λ", format=lambda value, _: voice.fixed(value, 2).text
        )
        bar.ax.yaxis.set_gid(plots.PRESET_TICKS)

    alt = voice("leslie.surfaces_alt", span=voice.span(voice.fixed(low, 2), voice.fixed(high, 2)))
    return Figure(
        keyed("lambda_surfaces"),
        named(voice("leslie.surfaces_caption")),
        alt,
        draw,
        plots.grid_height(len(surfaces), 3, 1.6),
    )


def _curves(voice: Voice, case: Case, afr: int, keyed: Namer, named: Namer) -> Figure:
    def draw(canvas: Canvas) -> None:
        curves = case.curves
        axes = plots.panels(canvas, [SYMBOLS[name] for name in LESLIE_PARAMETERS], 4)
        for axis, parameter in zip(axes, LESLIE_PARAMETERS, strict=True):
            of_parameter = [
                name
                for name in curves
                if name.startswith(f"{afr} ") and name.endswith(f" {parameter}")
            ]
            for index, name in enumerate(of_parameter):
                label = f"AS {voice.plain(float(name.split()[1]))}"
                axis.plot(curves["percent"], curves[name], label=label, **plots.line_style(index))
            axis.set(ylim=(0.85, 1.15), xlim=(-50, 50))
            axis.label_outer()
        plots.label_axes(canvas, voice("leslie.change_axis"), "λ")
        plots.legend(canvas, 5)

    caption = named(voice("leslie.curves_caption", afr=afr))
    return Figure(
        keyed(f"sensitivity_afr_{afr}"), caption, voice("leslie.curves_alt", afr=afr), draw, 2.3
    )


def _structure(voice: Voice, case: Case, keyed: Namer, named: Namer) -> Figure:
    growth = [results.growth for _, results in case.sets]
    order = np.argsort(growth, kind="stable")
    chosen = dict.fromkeys(int(order[place]) for place in (0, len(order) // 2, -1))

    def draw(canvas: Canvas) -> None:
        shown = [
            ("stable_structure", case.stable_structure, 100),
            ("reproductive_value", case.reproductive_value, 1),
        ]
        for axis, (name, series, scale) in zip(plots.panels(canvas, ["", ""]), shown, strict=True):
            for style, index in enumerate(chosen):
                label = f"λ = {voice.fixed(growth[index], 3)}"
                axis.plot(
                    series["age_class"],
                    scale * series[f"set_{index + 1}"],
                    label=label,
                    **plots.line_style(style),
                )
            axis.set(
                xlabel=voice("leslie.age_class"), ylabel=voice(f"leslie.{name}"), ylim=(0, None)
            )
        plots.legend(canvas)

    alt = voice(
        "leslie.structure_alt", rates=voice.join(voice.fixed(growth[index], 3) for index in chosen)
    )
    return Figure(
        keyed("stable_structure"), named(voice("leslie.structure_caption")), alt, draw, 2.5
    )
