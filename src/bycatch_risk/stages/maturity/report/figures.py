"""The figures of the age at first reproduction."""

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    key_for,
)
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.maturity.report.tables import afr_shown
from bycatch_risk.stages.maturity.results import MaturityResults

Case = MaturityResults


def maturity_figures(voice: Voice, case: Case, among: list[Case], name: str) -> list[Figure]:
    """Return figures of the fitted maturity ogive and of the bootstrap distribution of the AFR."""

    def ogive(canvas: Canvas) -> None:
        axis = canvas.subplots()
        curve = case.ogive
        table = case.table(case.settings.table)
        ages, immature, mature = (
            np.array(table.column(key)) for key in ("age", "immature", "mature")
        )
        total = immature + mature
        plots.band(
            axis,
            curve["age"],
            100 * curve["low"],
            100 * curve["high"],
            label=voice("common.interval95"),
        )
        axis.plot(curve["age"], 100 * curve["fit"], color=plots.BLUE, label=voice("maturity.fit"))
        sizes = 10 + 60 * total / max(total.max(), 4)
        axis.scatter(
            ages,
            100 * mature / np.where(total, total, np.nan),
            sizes,
            plots.INK,
            zorder=3,
            linewidths=0,
            label=voice("maturity.observed"),
        )
        plots.label_axes(canvas, voice("common.age_axis"), voice("maturity.mature_axis"))
        plots.legend(canvas)

    def bootstrap(canvas: Canvas) -> None:
        plots.histogram(canvas.subplots(), case.draws["afr"])
        plots.label_axes(canvas, voice("maturity.afr_axis"), voice("common.draws_axis"))

    age50, afr = voice.fixed(case.age50, 1), afr_shown(voice, case)
    return [
        Figure(
            key_for("ogive", case, among),
            voice.labelled(name, voice("maturity.ogive_caption", age=age50)),
            voice("maturity.ogive_alt", age=age50),
            ogive,
            2.3,
        ),
        Figure(
            key_for("afr", case, among),
            voice.labelled(name, voice("maturity.afr_caption", **afr)),
            voice("maturity.afr_alt", **afr),
            bootstrap,
            2.0,
            plots.grid_width(1),
        ),
    ]
