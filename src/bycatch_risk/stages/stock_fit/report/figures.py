"""The figures of the stock fit."""

import numpy as np

from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    in_pages,
    namer,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
)
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.stock_fit.claims import (
    is_withheld,
)
from bycatch_risk.stages.stock_fit.report.tables import nmin_of
from bycatch_risk.stages.stock_fit.results import StockFitResults

Case = StockFitResults
_PROFILE_CUT = 1.92  # half the 95% point of chi-square with one degree of freedom


def unit_for(voice: Voice, cases: list[Case]) -> tuple[float, str]:
    """Return the divisor of abundance that keeps tick labels short, and the matching axis label."""
    sizes = [case.abundance.median for case in cases if case.has_posterior]
    largest = max([*sizes, *(case.ml_abundance or 0 for case in cases)], default=0)
    return (
        (1000, voice("common.thousands_axis"))
        if largest > 50_000
        else (1, voice("common.animals_axis"))
    )


def _draw_trajectory(
    voice: Voice, axis: plots.Axes, case: Case, unit: float, plain: bool = False
) -> None:
    if case.has_posterior:
        path = case.trajectory
        plots.band(
            axis,
            path["year"],
            path["p025"] / unit,
            path["p975"] / unit,
            label=voice("common.interval95"),
        )
        axis.plot(
            path["year"],
            path["p50"] / unit,
            color=plots.BLUE,
            label=voice("limits.best_estimate" if plain else "stock_fit.posterior_median"),
        )
    if case.has_ml_fit:
        ml_path, surveys = case.ml_trajectory, case.residuals
        if not plain:
            style = plots.line_style(1) | {"linewidth": 1}
            axis.plot(ml_path["year"], ml_path["N"] / unit, label=voice("stock_fit.ml"), **style)
        scaled = surveys["abundance"] / surveys["q"] / unit
        reach = np.exp(1.96 * log_sd(surveys["cv"]))
        axis.vlines(surveys["year"], scaled / reach, scaled * reach, color=plots.INK, linewidth=0.7)
        for kind, members, fill in (
            ("survey", surveys["series"] < 0, plots.INK),
            ("index", surveys["series"] >= 0, "white"),
        ):
            if members.any():
                axis.plot(
                    surveys["year"][members],
                    scaled[members],
                    "o",
                    color=plots.INK,
                    markerfacecolor=fill,
                    markersize=3,
                    label=voice(f"stock_fit.{kind}"),
                )
    plots.years_on_x(axis)


def _from_zero(axes: list[plots.Axes]) -> None:
    """Start the y axes at zero. Call it last, as a set limit stops a shared axis from growing."""
    for axis in axes:
        axis.set_ylim(0, None)


def picture(voice: Voice, cases: list[Case]) -> Figure | None:
    """Return page one's figure of the two most depleted stocks, or None if there are no cases."""
    shown = sorted(cases, key=lambda case: case.depletion.median)[:2]

    def draw(canvas: Canvas) -> None:
        unit, label = unit_for(voice, shown)
        axes = plots.panels(canvas, list(map(namer(voice, cases), shown)))
        for axis, case in zip(axes, shown, strict=True):
            _draw_trajectory(voice, axis, case, unit, plain=True)
            if not is_withheld(case):
                mnpl = case.settings.mnpl * case.abundance.median / case.depletion.median / unit
                axis.axhline(mnpl, color=plots.GREEN, linestyle="--", label=voice("stock_fit.mnpl"))
        _from_zero(axes)
        plots.label_axes(canvas, voice("data.year"), label)
        plots.legend(canvas)

    sizes = voice.join(voice.animals(case.abundance.median) for case in shown)
    caption = voice("stock_fit.picture_caption")
    alt = voice("stock_fit.trajectory_alt", sizes=sizes)
    return Figure("", caption, alt, draw, 2.1, phone_height=2.8) if shown else None


def trajectories(
    voice: Voice, stem: str, cases: list[Case], name: str = "", columns: int = 2
) -> list[Figure]:
    """Return figures of fitted abundance over time, with the surveys, in a panel for each case."""
    title = namer(voice, cases)

    def figure(key: str, page: list[Case]) -> Figure:
        def draw(canvas: Canvas) -> None:
            unit, label = unit_for(voice, page)
            is_one_stock = len({case.key.subject for case in page}) == 1
            axes = plots.panels(canvas, list(map(title, page)), columns, sharey=is_one_stock)
            for axis, case in zip(axes, page, strict=True):
                _draw_trajectory(voice, axis, case, unit)
            _from_zero(axes)
            plots.label_axes(canvas, voice("data.year"), label)
            plots.legend(canvas)

        alt = voice(
            "stock_fit.trajectory_alt",
            sizes=voice.join(
                voice.animals(case.abundance.median if case.has_posterior else None)
                for case in page
            ),
        )
        height = plots.grid_height(len(page), columns, 2.2 if columns == 2 else 1.45)
        caption = voice.labelled(name, voice("stock_fit.trajectory_caption"))
        return Figure(key, caption, alt, draw, height, phone_height=3.2 if len(page) == 1 else 0)

    fitted = [case for case in cases if case.has_posterior or case.has_ml_fit]
    return [
        figure(key, list(page)) for key, page in in_pages(stem, fitted, 6 if columns == 2 else 15)
    ]


def nmin_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    """Return figures of Nmin over the last 25 years, with a line for each case."""
    name = namer(voice, cases)

    def figure(key: str, page: list[Case]) -> Figure:
        def draw(canvas: Canvas) -> None:
            axis, (unit, label) = canvas.subplots(), unit_for(voice, page)
            for index, case in enumerate(page):
                path = case.trajectory
                axis.plot(
                    path["year"][-25:],
                    path["nmin"][-25:] / unit,
                    label=plots.wrapped(name(case)),
                    **plots.line_style(index),
                )
            axis.set_ylim(0, 1.08 * axis.get_ylim()[1])
            plots.years_on_x(axis)
            plots.label_axes(canvas, voice("data.year"), label)
            plots.legend(canvas)

        alt = voice(
            "stock_fit.nmin_alt", sizes=voice.join(voice.animals(case.nmin.value) for case in page)
        )
        return Figure(key, voice("stock_fit.nmin_figure_caption"), alt, draw, 2.4)

    return [
        figure(key, list(page))
        for key, page in in_pages("nmin", [c for c in cases if c.has_posterior], 7)
    ]


def scenario_figures(voice: Voice, suffix: str, name: str, cases: list[Case]) -> list[Figure]:
    """Return a figure of ΔAIC and Nmin across one stock's scenarios, then their trajectories."""
    shown = cases[:30]

    def draw(canvas: Canvas) -> None:
        unit, label = unit_for(voice, shown)
        left, right = canvas.subplots(1, 2, sharey=True)
        rows = np.arange(len(shown))
        left.barh(rows, [case.delta_aic or 0 for case in shown], 0.6, color=plots.BLUE)
        for row in (row for row, case in enumerate(shown) if case.delta_aic is None):
            left.plot(0, row, "x", color=plots.GREY, label=voice("stock_fit.not_comparable"))
        left.axvline(0, color=plots.INK, linewidth=0.8)
        left.set_yticks(
            rows, [plots.wrapped(voice.scenario(case.key.scenario), 44) for case in shown]
        )
        left.set(xlabel="ΔAIC", ylim=(len(shown) - 0.5, -0.5))
        estimates = {
            "bayes_nmin": list(map(nmin_of, shown)),
            "ml_nmin": [case.ml_nmin for case in shown],
        }
        for index, (word, nmins) in enumerate(estimates.items()):
            values = np.array(nmins, float) / unit
            right.plot(
                values,
                rows,
                linestyle="",
                markersize=4,
                label=voice(f"stock_fit.{word}"),
                **plots.point_style(index),
            )
        right.set_xlabel(label)
        plots.legend(canvas)

    sizes = [case.nmin.value for case in shown if case.has_posterior] or [np.nan]
    alt = voice(
        "stock_fit.aic_alt", sizes=voice.span(voice.animals(min(sizes)), voice.animals(max(sizes)))
    )
    overview = Figure(
        f"delta_aic{suffix}",
        voice.labelled(name, voice("stock_fit.aic_caption")),
        alt,
        draw,
        1.1 + 0.23 * len(shown),
    )
    others = [case for case in cases if not case.is_base]
    label = name or (voice.scenario(others[0].key.scenario) if len(others) == 1 else "")
    return [
        overview,
        *trajectories(
            voice, f"scenario_trajectories{suffix}", others, label, 3 if len(others) > 4 else 2
        ),
    ]


def _residuals(voice: Voice, axis: plots.Axes, case: Case) -> None:
    series = case.residuals
    axis.axhspan(-2, 2, color=plots.GREY, alpha=0.15, linewidth=0)
    axis.vlines(series["year"], 0, series["residual"], color=plots.BLUE, linewidth=0.8)
    axis.plot(series["year"], series["residual"], "o", color=plots.BLUE, markersize=3)
    axis.set(
        xlabel=voice("data.year"),
        ylabel=voice("stock_fit.residual_axis"),
        xlim=(series["year"].min() - 2, series["year"].max() + 2),
    )
    plots.years_on_x(axis)


def _r_density(voice: Voice, axis: plots.Axes, case: Case) -> None:
    series = case.r_density
    assert series
    edges = np.append(series["low"], series["high"][-1])
    axis.stairs(
        100 * series["posterior"],
        edges,
        fill=True,
        color=plots.SKY,
        label=voice("stock_fit.posterior"),
    )
    axis.stairs(
        100 * series["prior"],
        edges,
        color=plots.INK,
        linestyle="--",
        label=voice("stock_fit.prior"),
    )
    axis.set(xlabel=voice("stock_fit.r_axis"), ylabel=voice("common.draws_axis"))


def _profile(voice: Voice, axis: plots.Axes, case: Case) -> None:
    series = case.profile
    assert series
    axis.plot(series["r"], series["delta_nll"], color=plots.BLUE, marker=".")
    axis.axhline(_PROFILE_CUT, color=plots.GREY, linestyle=":")
    axis.set(
        xlabel=voice("stock_fit.r_axis"),
        ylabel="ΔNLL",
        ylim=(-0.3, min(max(axis.get_ylim()[1], 2.5), 12)),
    )


def _retrospective(voice: Voice, axis: plots.Axes, case: Case) -> None:
    peels = case.retrospective
    assert peels
    full = case.ml_trajectory
    unit, label = unit_for(voice, [case])
    years = peels.pop("year")
    shown = years >= case.residuals["year"].min() - 3
    axis.plot(
        years[shown], full["N"][shown] / unit, color=plots.INK, label=voice("stock_fit.all_surveys")
    )
    for last, path in peels.items():
        axis.plot(
            years[shown],
            path[shown] / unit,
            color=plots.ORANGE,
            linewidth=0.9,
            label=voice("stock_fit.peel"),
        )
        axis.plot(
            int(last), path[years == int(last)][0] / unit, "o", color=plots.ORANGE, markersize=3
        )
    axis.set(xlabel=voice("data.year"), ylabel=label)
    plots.years_on_x(axis)


def _hindcast(voice: Voice, axis: plots.Axes, case: Case) -> None:
    series, (unit, label) = case.hindcast, unit_for(voice, [case])
    assert series
    axis.vlines(series["year"], series["low"] / unit, series["high"] / unit, color=plots.GREEN)
    axis.plot(
        series["year"],
        series["predicted"] / unit,
        "s",
        color=plots.GREEN,
        markersize=3,
        label=voice("stock_fit.predicted"),
    )
    axis.plot(
        series["year"],
        series["observed"] / unit,
        "o",
        color=plots.INK,
        markersize=3,
        label=voice("stock_fit.survey"),
    )
    axis.set(
        xlabel=voice("data.year"),
        ylabel=label,
        ylim=(0, None),
        xlim=(series["year"].min() - 1, series["year"].max() + 1),
    )
    plots.years_on_x(axis)


_PANELS = {
    "residuals": _residuals,
    "r_density": _r_density,
    "profile": _profile,
    "retrospective": _retrospective,
    "hindcast": _hindcast,
}


def diagnostics_figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    """Return a figure with a panel for each diagnostic that the fit stored.

    These are the residuals, the prior and posterior of r, its profile, the retrospective and the
    hindcast.
    """
    stored = (case.residuals, case.r_density, case.profile, case.retrospective, case.hindcast)
    shown = [panel for panel, series in zip(_PANELS, stored, strict=True) if series]

    def draw(canvas: Canvas) -> None:
        titles = [voice(f"stock_fit.panel_{panel}") for panel in shown]
        for axis, panel in zip(plots.panels(canvas, titles, 3), shown, strict=True):
            _PANELS[panel](voice, axis, case)
        plots.legend(canvas, 3)

    caption = " ".join(voice(f"stock_fit.about_{panel}") for panel in shown)
    alt = voice(
        "stock_fit.diagnostics_alt",
        panels=voice.join(voice(f"stock_fit.panel_{p}") for p in shown),
        rate=voice.fixed(case.ml_r, 3),
    )
    return Figure(
        key,
        voice.labelled(name, f"{voice('stock_fit.diagnostics_caption')} {caption}"),
        alt,
        draw,
        plots.grid_height(len(shown), 3, 1.5),
    )
