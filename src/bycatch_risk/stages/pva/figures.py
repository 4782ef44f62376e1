"""The figures of the viability analysis."""

from collections.abc import Callable
from functools import partial

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import in_pages
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice, labelled
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva.settings import Pva

Case = StoredCase[Pva]
_RISKS = ("decline", "decline_30", "decline_50", "decline_80", "quasi_extinction")


def variant_name(voice: Voice, variant: str) -> str:
    return voice.label(variant or "as_stated")


def family_namer(voice: Voice, cases: list[Case]) -> Callable[[Case], str]:
    """Names a case by its stock and scenario, leaving out its variant."""
    stocks = len({case.key.subject for case in cases}) > 1
    families = len({case.family for case in cases}) > 1
    return lambda case: ", ".join(
        ([voice.label(case.key.subject)] if stocks else [])
        + ([voice.scenario(case.family)] if families else [])
    )


def _trajectory(voice: Voice, axis: plots.Axes, case: Case) -> None:
    path, samples = case.series("trajectory"), case.series("sample_runs")
    years = samples.pop("year")
    plots.band(axis, years, path["p025"], path["p975"], label=voice("common.interval95"))
    plots.band(axis, years, path["p25"], path["p75"])
    for run in samples.values():
        axis.plot(years, run, color=plots.INK, alpha=0.25, linewidth=0.4)
    axis.plot(years, path["p50"], color=plots.BLUE, label=voice("common.median"))
    axis.axhline(
        path["p50"][0], color=plots.RED, linestyle="--", linewidth=1, label=voice("pva.start_line")
    )
    axis.set(ylim=(0, 1.05 * path["p975"].max()), xlim=(0, years[-1]))


def _growth(voice: Voice, axis: plots.Axes, case: Case) -> None:
    runs = case.series("runs")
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
    path = case.series("trajectory")
    for index, name in enumerate(_RISKS):
        axis.plot(
            path["year"], 100 * path[name], label=voice(f"pva.{name}"), **plots.line_style(index)
        )
    axis.set(ylim=(-2, 102), xlim=(0, path["year"][-1]))


def _columns(cases: list[Case]) -> int:
    return 4 if len(cases) > 6 else 2 if len(cases) == 4 else 3


def figures(voice: Voice, suffix: str, label: str, cases: list[Case], full: bool) -> list[Figure]:
    """A further variant gets its trajectories only."""
    name = family_namer(voice, cases)
    kinds = {"projections": _trajectory} | (
        {"growth_rates": _growth, "risk": _risk} if full else {}
    )

    def draw(kind: str, page: list[Case], canvas: Canvas) -> None:
        axes = plots.panels(
            canvas,
            list(map(name, page)),
            _columns(page),
            sharex=kind == "growth_rates",
            sharey=kind == "risk",
        )
        for axis, case in zip(axes, page, strict=True):
            kinds[kind](voice, axis, case)
        plots.label_axes(canvas, voice(f"pva.{kind}_x"), voice(f"pva.{kind}_y"))
        plots.legend(canvas, 5)

    def figure(kind: str, key: str, page: list[Case]) -> Figure:
        alt = voice(
            f"pva.{kind}_alt",
            sizes=voice.join(voice.animals(case["final_p50"]) for case in page),
            rates=voice.join(voice.fixed(case["r_mean"], 3) for case in page),
            chances=voice.join(voice.chance(case["p_decline"]) for case in page),
        )
        height = plots.grid_height(len(page), _columns(page), 1.6 if len(page) > 3 else 1.8)
        return Figure(
            key,
            labelled(label, voice(f"pva.{kind}_caption")),
            alt,
            partial(draw, kind, page),
            height,
        )

    return [
        figure(kind, key, list(page))
        for kind in kinds
        for key, page in in_pages(kind + suffix, cases, 12)
    ]
