"""What the report says of the age at first reproduction."""

from dataclasses import replace
from functools import partial

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.case_blocks import (
    case_table,
    flag_remarks,
    key_for,
    leading,
    namer,
    said_of_a_few,
    said_once,
)
from bycatch_risk.report.chapter import Chapter, Status, annexed
from bycatch_risk.report.document import Canvas, Cell, Equation, Figure, Mark, Paragraph, Rows
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.maturity.settings import Maturity

Case = StoredCase[Maturity]
_OGIVE = 'p(x) = 1 / (1 + e^(-(b_1 + b_2 x))), quad "AFR" = -b_1 / b_2 + g'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    name, fitted = namer(voice, cases), [case for case in cases if "afr" in case]
    header = voice.each(
        "maturity",
        "animals age50 age50_ml afr common.sd common.low95 common.high95 separated no_fit",
    )
    table = case_table(
        voice, "maturity", voice("maturity.caption"), header, cases, partial(_row, voice)
    )
    drawn = [figure for case in fitted for figure in _figures(voice, case, cases, name(case))]
    said = said_of_a_few(voice, fitted, partial(_finding, voice)) if fitted else []
    sample = voice("maturity.told_sample", count=voice.fixed(cases[0]["animals"]))
    shown = about(voice("maturity.told_figures"), *drawn[:2], *annexed(*drawn[2:]))
    result = Chapter(
        findings=said[:1],
        cautions=flag_remarks(voice, leading(cases)),
        methods=[
            Paragraph(voice("maturity.method")),
            Equation(_OGIVE, voice("maturity.equation")),
            Paragraph(voice("maturity.method_bootstrap")),
            *map(
                Paragraph, said_once(voice, cases, lambda case: [_settings(voice, case.settings)])
            ),
        ],
        results=told(*said, sample, table, *shown),
        references=[
            "dans2003",
            *(["firth1993"] if any(c.settings.method == "firth" for c in cases) else []),
        ],
    )
    if fitted:
        ages = _afr(voice, fitted[0])
        given, basis = Mark(str(ages["mean"]), "plain"), voice("maturity.basis", **ages)
        result.statuses = [Status("", voice("maturity.question"), given, basis)]
        result.advice = only_a_figure(voice, said[0])
        if fitted[0].flagged("ogive_misfit"):
            result.advice.reason, result.advice.tone = voice("maturity.unreliable"), "unknown"
            result.advice.steps.insert(0, voice("maturity.step_check"))
        result.picture = replace(drawn[0], height=2.1, phone_height=2.6)
    return result


def _finding(voice: Voice, case: Case) -> str:
    return voice("maturity.finding", **_afr(voice, case))


def _settings(voice: Voice, settings: Maturity) -> str:
    return voice(
        "maturity.settings",
        method=voice(f"maturity.by_{settings.method}"),
        resample=voice(f"maturity.from_{settings.resample}"),
        replicates=voice.fixed(settings.replicates),
        gestation=voice.plain(settings.gestation_years),
    )


def _afr(voice: Voice, case: Case) -> dict[str, Cell]:
    names = {"mean": "afr", "low": "afr_p025", "high": "afr_p975"}
    return {word: voice.fixed(case[quantity], 1) for word, quantity in names.items()}


def _row(voice: Voice, case: Case) -> Rows:
    ages = ("age50", "age50_ml", "afr", "afr_sd", "afr_p025", "afr_p975")
    shares = (voice.percent(case[name], 1) for name in ("share_separated", "share_no_fit"))
    return [
        [
            voice.fixed(case["animals"]),
            *(voice.within(case[a], case["afr_sd"]) for a in ages),
            *shares,
        ]
    ]


def _figures(voice: Voice, case: Case, among: list[Case], name: str) -> list[Figure]:
    def ogive(canvas: Canvas) -> None:
        axis = canvas.subplots()
        curve = case.series("ogive")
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

    age50, afr = voice.fixed(case["age50"], 1), _afr(voice, case)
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
