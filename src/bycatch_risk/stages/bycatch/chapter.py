"""What the report says of the bycatch estimate."""

from functools import partial

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    case_table,
    flag_remarks,
    key_for,
    leading,
    namer,
    said_once,
)
from bycatch_risk.report.document import Canvas, Cell, Chapter, Equation, Figure, Paragraph
from bycatch_risk.report.voice import Voice, labelled
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch

Case = StoredCase[Bycatch]
_EQUATIONS = {
    "rates": "B = sum_f d_f thin E_(f y)",
    "observer": "hat(B)_y = sum_s D_(s y) E_(s y) / O_(s y), quad "
    '"Var" hat(B)_y = phi sum_s D_(s y) (E_(s y) / O_(s y))^2',
}


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    by_source = {
        source: [case for case in cases if getattr(case.settings, source)] for source in _EQUATIONS
    }
    header = voice.each(
        "bycatch", "years common.mean common.median common.low95 common.high95 common.cv"
    )
    summary = case_table(
        voice, "bycatch", voice("bycatch.caption"), header, cases, partial(_summary, voice)
    )
    result = Chapter(
        findings=[
            voice("bycatch.finding", years=_years(voice, c), **_totals(voice, c))
            for c in leading(cases)
        ],
        cautions=flag_remarks(voice, leading(cases)),
        key_table=summary,
        results=[summary],
    )
    for source, group in by_source.items():
        if group:
            result.methods += [
                Paragraph(voice(f"bycatch.method_{source}")),
                Equation(_EQUATIONS[source], voice(f"bycatch.equation_{source}")),
            ]
            result.references.append("dans2003" if source == "rates" else "fay1997")
    if rated := by_source["rates"]:
        header = voice.each("bycatch", "data.fishing_type common.deaths_a_year share")
        result.results.append(
            case_table(
                voice,
                "bycatch_by_type",
                voice("bycatch.types_caption"),
                header,
                rated,
                partial(_types, voice),
            )
        )
    if watched := by_source["observer"]:
        result.methods += map(
            Paragraph, said_once(voice, watched, lambda case: [_dispersion(voice, case)], cases)
        )
        header = voice.each(
            "bycatch", "data.year coverage seen estimate common.low95 common.high95"
        )
        result.results.append(
            case_table(
                voice,
                "bycatch_by_year",
                voice("bycatch.years_caption"),
                header,
                watched,
                partial(_yearly, voice),
            )
        )
    name = namer(voice, cases)
    result.results += [
        _figure(voice, case, key_for("bycatch", case, cases), name(case)) for case in cases
    ]
    return result


def _year_list(case: Case) -> list[int]:
    return list(case.facts["death_years"])


def _years(voice: Voice, case: Case) -> str:
    return voice.years(_year_list(case))


def _totals(voice: Voice, case: Case) -> dict[str, Cell]:
    names = {"mean": "total_mean", "median": "total_p50", "low": "total_p025", "high": "total_p975"}
    return {word: voice.animals(case[quantity]) for word, quantity in names.items()}


def _summary(voice: Voice, case: Case) -> list[list[Cell]]:
    return [[_years(voice, case), *_totals(voice, case).values(), voice.fixed(case["total_cv"], 2)]]


def _types(voice: Voice, case: Case) -> list[list[Cell]]:
    means = [row for row in case.rows if row.quantity == "type_mean"]
    total = case["total_mean"] or np.nan
    return [
        [voice.label(row.subject), voice.animals(row.value), voice.percent(row.value / total)]
        for row in means
    ]


def _dispersion(voice: Voice, case: Case) -> str:
    key = (
        "bycatch.dispersion_stated" if case.settings.dispersion else "bycatch.dispersion_estimated"
    )
    return voice(
        key,
        value=voice.digits(case["dispersion"], 2),
        freedom=voice.fixed(case["dispersion_freedom"]),
    )


def _yearly(voice: Voice, case: Case) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for year in _year_list(case):
        coverage, seen, *totals = (
            case.estimate(name, str(year)).value
            for name in ("coverage", "deaths_seen", "total", "total_low", "total_high")
        )
        rows.append(
            [
                voice.year(year),
                voice.small_percent(coverage),
                voice.fixed(seen),
                *map(voice.animals, totals),
            ]
        )
    return rows


def _figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    years = _year_list(case) if case.settings.observer else []

    def draw(canvas: Canvas) -> None:
        *yearly, overall = plots.panels(canvas, ["", ""] if years else [""])
        plots.histogram(overall, case.draws["bycatch"])
        overall.set(xlabel=voice("common.deaths_a_year"), ylabel=voice("common.draws_axis"))
        for axis in yearly:
            total, low, high = (
                np.array([case.estimate(name, str(year)).value for year in years])
                for name in ("total", "total_low", "total_high")
            )
            axis.vlines(years, low, high, color=plots.BLUE)
            axis.plot(years, total, "o", color=plots.BLUE, clip_on=False)
            axis.set(
                xlabel=voice("data.year"),
                ylabel=voice("common.deaths_a_year"),
                ylim=(0, None),
                xlim=(years[0] - 1, years[-1] + 1),
            )
            plots.years_on_x(axis)

    totals = _totals(voice, case)
    caption = voice("bycatch.observer_caption" if years else "bycatch.rates_caption", **totals)
    return Figure(key, labelled(name, caption), voice("bycatch.alt", **totals), draw, 2.3)
