"""The report's tables and panels that check a stock fit."""

from functools import partial

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import case_table, key_for, namer
from bycatch_risk.report.document import Block, Canvas, Figure, Paragraph, Rows
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.stock_fit.figures import unit_for
from bycatch_risk.stages.stock_fit.settings import StockFit

Case = StoredCase[StockFit]
_PROFILE_CUT = 1.92  # half the 95% point of chi-square with one degree of freedom


def blocks(voice: Voice, cases: list[Case]) -> list[Block]:
    header = voice.each("stock_fit", "ess nmin_error largest_weight pareto_k starts fit_p")
    found: list[Block] = [
        Paragraph(voice("stock_fit.diagnostics")),
        case_table(
            voice,
            "stock_checks",
            voice("stock_fit.checks_caption"),
            header,
            cases,
            partial(_checks, voice),
        ),
    ]
    thorough = [case for case in cases if case.settings.diagnostics and "ml_N" in case]
    if peeled := [case for case in thorough if "mohns_rho" in case]:
        header = voice.each("stock_fit", "rho mase inside")
        found.append(
            case_table(
                voice,
                "stock_retrospective",
                voice("stock_fit.retrospective_caption"),
                header,
                peeled,
                partial(_peels, voice),
            )
        )
    if len(peeled) < len(thorough):
        found.append(Paragraph(voice("stock_fit.no_retrospective")))
    name = namer(voice, thorough)
    return found + [
        _figure(voice, case, key_for("diagnostics", case, thorough), name(case))
        for case in thorough
    ]


def _checks(voice: Voice, case: Case) -> Rows:
    nmin = case.estimate("nmin")
    sampling = [
        voice.digits(case["ess"], 2),
        voice.nonzero_percent(nmin.error / nmin.value, 2),
        voice.nonzero_percent(case["largest_weight"], 2),
    ]
    starts = f"{case['starts_agreeing']:.0f}/{case['starts']:.0f}" if "starts" in case else "–"
    return [
        [*sampling, voice.fixed(case["pareto_k"], 1), starts, voice.fixed(case["fit_p_value"], 2)]
    ]


def _peels(voice: Voice, case: Case) -> Rows:
    inside = (
        f"{case['hindcast_inside']:.0f}/{case['hindcast_count']:.0f}"
        if "hindcast_count" in case
        else "–"
    )
    return [[voice.fixed(case["mohns_rho"], 2), voice.fixed(case["hindcast_mase"], 2), inside]]


def _residuals(voice: Voice, axis: plots.Axes, case: Case) -> None:
    series = case.series("residuals")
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
    series = case.series("r_density")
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
    series = case.series("profile")
    axis.plot(series["r"], series["delta_nll"], color=plots.BLUE, marker=".")
    axis.axhline(_PROFILE_CUT, color=plots.GREY, linestyle=":")
    axis.set(
        xlabel=voice("stock_fit.r_axis"),
        ylabel="ΔNLL",
        ylim=(-0.3, min(max(axis.get_ylim()[1], 2.5), 12)),
    )


def _retrospective(voice: Voice, axis: plots.Axes, case: Case) -> None:
    peels = case.series("retrospective")
    full = case.series("ml_trajectory")
    unit, label = unit_for(voice, [case])
    years = peels.pop("year")
    shown = years >= case.series("residuals")["year"].min() - 3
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
    series, (unit, label) = case.series("hindcast"), unit_for(voice, [case])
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


def _figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    shown = [panel for panel in _PANELS if case.has_series(panel)]

    def draw(canvas: Canvas) -> None:
        titles = [voice(f"stock_fit.panel_{panel}") for panel in shown]
        for axis, panel in zip(plots.panels(canvas, titles, 3), shown, strict=True):
            _PANELS[panel](voice, axis, case)
        plots.legend(canvas, 3)

    caption = " ".join(voice(f"stock_fit.about_{panel}") for panel in shown)
    alt = voice(
        "stock_fit.diagnostics_alt",
        panels=voice.join(voice(f"stock_fit.panel_{p}") for p in shown),
        rate=voice.fixed(case["ml_r"], 3),
    )
    return Figure(
        key,
        voice.labelled(name, f"{voice('stock_fit.diagnostics_caption')} {caption}"),
        alt,
        draw,
        plots.grid_height(len(shown), 3, 1.5),
    )
