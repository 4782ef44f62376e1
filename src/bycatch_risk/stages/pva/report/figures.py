"""The figures of the viability analysis."""

import math
from functools import partial
from typing import Final

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    in_pages,
)
from bycatch_risk.report.document import FULL_WIDTH, Canvas, Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.pva.report.tables import family_namer
from bycatch_risk.stages.pva.results import PvaResults

Case = PvaResults
_RISKS: Final = ("decline", "decline_30", "decline_50", "decline_80", "quasi_extinction")


def _trajectory(voice: Voice, axis: plots.Axes, case: Case) -> None:
    path, samples = case.trajectory, case.sample_runs
    years = samples.pop("year")
    plots.band(axis, years, path["p025"], path["p975"], label=voice("common.interval95"))
    plots.band(axis, years, path["p25"], path["p75"])
    for run in samples.values():
        axis.plot(years, run, color=plots.INK, alpha=0.25, linewidth=0.4)
    axis.plot(years, path["p50"], color=plots.BLUE, label=voice("common.median"))
    axis.axhline(
        path["p50"][0], color=plots.RED, linestyle="--", linewidth=1, label=voice("pva.start_line")
    )
    axis.set_xlim(0, years[-1])


def _scale_females(voice: Voice, axis: plots.Axes, cases: list[Case]) -> None:
    """Set the y axis that all panels share, which is logarithmic if their ranges differ widely."""
    tops = [float(case.trajectory["p975"].max()) for case in cases]
    if max(tops) <= 4 * min(tops):
        axis.set_ylim(0, 1.05 * max(tops))
        return
    ticks = [10**power for power in range(math.floor(math.log10(max(tops))) + 1)]
    axis.set_yscale("log")
    axis.set_yticks(ticks, [voice.fixed(tick).text for tick in ticks])
    axis.set_ylim(1, 1.3 * max(tops))
    axis.minorticks_off()


def picture(voice: Voice, case: Case, scenarios: list[Case], dies_out: bool) -> Figure:
    """Return page one's picture: the first case's future, beside each scenario's risk."""
    others = [other for other in scenarios if not other.at_capacity][:8]
    others, name = others if len(others) > 1 else [], family_namer(voice, scenarios)

    def draw(canvas: Canvas) -> None:
        is_narrow = canvas.get_figwidth() < FULL_WIDTH
        shape = (1, 1) if not others else (2, 1) if is_narrow else (1, 2)
        future, *beside = np.ravel(
            canvas.subfigures(*shape, squeeze=False, width_ratios=[1, 1.35][: shape[1]])
        )
        axis, path = future.subplots(), case.trajectory
        if dies_out:  # the few runs that grow would fill a picture of numbers
            axis.plot(path["year"], 100 * path["quasi_extinction"], color=plots.RED)
            axis.set(ylim=(0, 100), ylabel=voice("pva.risk_y"))
        else:
            plots.band(axis, path["year"], path["p025"], path["p975"])
            axis.plot(path["year"], path["p50"], color=plots.BLUE)
            axis.axhline(path["p50"][0], color=plots.RED, linestyle="--", linewidth=1)
            axis.set(ylim=(0, None), ylabel=voice("pva.projections_y"))
        axis.set(xlim=(0, path["year"][-1]), xlabel=voice("pva.projections_x"))
        axis.set_title(plots.wrapped(name(case), 30))
        for part in beside:
            axis, probabilities = part.subplots(), [other.p_decline for other in others]
            colours = [plots.BLUE if other is case else plots.SKY for other in others]
            bars = axis.barh(
                range(len(others)), [100 * c.value for c in probabilities], color=colours
            )
            axis.bar_label(
                bars,
                [voice.probability(probability).text for probability in probabilities],
                padding=2,
            )
            axis.set_yticks(
                range(len(others)), [plots.wrapped(name(c), 26, 2) for c in others], size=7
            )
            axis.set(
                xlim=(0, 135),
                xticks=[],
                ylim=(len(others) - 0.5, -0.5),
                xlabel=voice("pva.key_decline"),
            )
            axis.spines["bottom"].set_visible(False)

    caption = voice("pva.picture_dies_out" if dies_out else "pva.picture_caption")
    caption += f" {voice('pva.picture_scenarios')}" if others else ""
    alt = voice("pva.projections_alt", sizes=voice.animals(case.final.median))
    if dies_out:
        alt = voice("pva.dies_out_alt", probability=voice.probability(case.p_quasi_extinction))
    return Figure(
        "", caption, alt, draw, 2.7 if others else 2.4, phone_height=4.6 if others else 2.2
    )


def _growth_rates(voice: Voice, axis: plots.Axes, case: Case) -> None:
    runs = case.runs
    alive = runs["final"] > 0
    realised = np.log(runs["final"][alive] / runs["start"][alive]) / case.settings.years
    everything = np.concatenate([runs["r"], realised])
    plots.histogram(
        axis, runs["r"], everything, fill=True, color=plots.SKY, label=voice("pva.r_of_rates")
    )
    if alive.any():
        plots.histogram(axis, realised, everything, color=plots.INK, label=voice("pva.r_realised"))
    axis.axvline(0, color=plots.RED, linestyle="--", linewidth=1)


def _risk(voice: Voice, axis: plots.Axes, case: Case) -> None:
    path = case.trajectory
    styles = map(plots.line_style, range(len(_RISKS)))
    for name in _RISKS:
        axis.plot(path["year"], 100 * path[name], label=voice(f"pva.{name}"), **next(styles))
    axis.set(ylim=(-2, 102), xlim=(0, path["year"][-1]))


def _columns(cases: list[Case]) -> int:
    return 4 if len(cases) > 6 else 2 if len(cases) == 4 else 3


def all_figures(
    voice: Voice, suffix: str, label: str, cases: list[Case], full: bool
) -> list[Figure]:
    """Return figures of the projections and, if `full`, of the growth rates and the risks."""
    name = family_namer(voice, cases)
    kinds = {"projections": _trajectory} | (
        {"growth_rates": _growth_rates, "risk": _risk} if full else {}
    )

    def draw(kind: str, page: list[Case], canvas: Canvas) -> None:
        axes = plots.panels(
            canvas,
            list(map(name, page)),
            _columns(page),
            sharex=kind == "growth_rates",
            sharey=kind != "growth_rates",
        )
        for axis, case in zip(axes, page, strict=True):
            kinds[kind](voice, axis, case)
        if kind == "projections":
            _scale_females(voice, axes[0], page)
        plots.label_axes(canvas, voice(f"pva.{kind}_x"), voice(f"pva.{kind}_y"))
        plots.legend(canvas, 5)

    def figure(kind: str, key: str, page: list[Case]) -> Figure:
        alt = voice(
            f"pva.{kind}_alt",
            sizes=voice.join(voice.animals(case.final.median) for case in page),
            rates=voice.join(voice.fixed(case.r_mean, 3) for case in page),
            probabilities=voice.join(voice.probability(case.p_decline.value) for case in page),
        )
        height = plots.grid_height(len(page), _columns(page), 1.6 if len(page) > 3 else 1.8)
        return Figure(
            key,
            voice.labelled(label, voice(f"pva.{kind}_caption")),
            alt,
            partial(draw, kind, page),
            height,
        )

    return [
        figure(kind, key, list(page))
        for kind in kinds
        for key, page in in_pages(kind + suffix, cases, 12)
    ]
