"""What the report says of the bycatch estimate."""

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
from bycatch_risk.report.chapter import Alarm, Chapter, Status, annexed
from bycatch_risk.report.document import Canvas, Equation, Figure, Mark, Paragraph, Table
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch
from bycatch_risk.stages.bycatch.sources_report import largest_source, sources_figure, sources_table
from bycatch_risk.stages.bycatch.tables import (
    observed_total,
    summary_rows,
    totals_shown,
    type_rows,
    yearly_rows,
    years_shown,
)
from bycatch_risk.stages.deaths import none_seen, only_counted

Case = StoredCase[Bycatch]
_EQUATIONS = {
    "rates": "B = sum_f d_f thin E_(f y)",
    "observer": "hat(B)_y = sum_s D_(s y) E_(s y) / O_(s y), quad "
    '"Var" hat(B)_y = phi sum_s D_(s y) (E_(s y) / O_(s y))^2',
    "hauls": '"Var" hat(B)_y = sum_t (sum_s E_(s y) / O_(s y) sqrt(n_(s y) / (n_(s y) - 1)) '
    "(d_(s t) - o_(s t) D_(s y) / O_(s y)))^2",
    "estimates": "B = sum_f 1 / n_f sum_y B_(f y), quad "
    '"Var" B = sum_f 1 / k_f^2 sum_y "Var" B_(f y)',
}
_REFERENCES = {
    "rates": "dans2003",
    "observer": "fay1997",
    "hauls": "fay1997",
    "estimates": "gamms2023",
}
_MOST_STOCKS_DRAWN = 8


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    cautions = flag_remarks(voice, leading(cases))
    if not (cases := [case for case in cases if "total_mean" in case]):
        return Chapter(cautions=cautions)
    by_source = {
        source: [case for case in cases if getattr(case.settings, source)] for source in _EQUATIONS
    }
    header = voice.each(
        "bycatch", "years common.mean common.median common.low95 common.high95 common.cv"
    )
    summary = case_table(
        voice, "bycatch", voice("bycatch.caption"), header, cases, partial(summary_rows, voice)
    )
    said = said_of_a_few(voice, cases, partial(_finding, voice))
    result = Chapter(cautions=cautions)
    details: list[str | Table | Figure] = []
    for source, group in by_source.items():
        if group:
            result.methods += [
                Paragraph(voice(f"bycatch.method_{source}")),
                Equation(_EQUATIONS[source], voice(f"bycatch.equation_{source}")),
            ]
            result.references.append(_REFERENCES[source])
    if mixed := [case for case in cases if _has_sources(case.settings)]:
        details += [voice("bycatch.told_sources"), sources_table(voice, mixed)]
    if any(any(case.settings.found.values()) for case in cases):
        result.methods.append(Paragraph(voice("bycatch.method_found")))
    if rated := by_source["rates"]:
        header = voice.each("bycatch", "data.fishing_type common.deaths_a_year share")
        caption = voice("bycatch.types_caption")
        table = case_table(
            voice, "bycatch_by_type", caption, header, rated, partial(type_rows, voice)
        )
        details += [voice("bycatch.told_types"), table]
    if watched := [case for case in cases if case.settings.observer or case.settings.hauls]:
        result.methods += map(
            Paragraph, said_once(voice, watched, lambda case: [_dispersion(voice, case)], cases)
        )
        header = voice.each(
            "bycatch", "data.year coverage seen estimate common.low95 common.high95"
        )
        caption = voice("bycatch.years_caption")
        table = case_table(
            voice, "bycatch_by_year", caption, header, watched, partial(yearly_rows, voice)
        )
        details += [*said_of_a_few(voice, watched, partial(_seen, voice)), table]
    drawn = _figures(voice, cases)
    largest = largest_source(voice, cases[0]) if len(leading(cases)) == 1 else ""
    shown = about(voice("bycatch.told_figures"), *drawn[:1], *annexed(*drawn[1:]))
    result.results = told(*said, summary, largest, *details, *shown)
    _add_page_one(result, voice, leading(cases), said, drawn)
    return result


def _add_page_one(
    result: Chapter, voice: Voice, lead: list[Case], said: list[str], drawn: list[Figure]
) -> None:
    for case in lead:
        totals = totals_shown(voice, case)
        given = Mark(str(totals["mean"]), "plain")
        key = "bycatch.basis_counted" if only_counted(case) else "bycatch.basis"
        basis = voice(key, years=years_shown(voice, case), **totals)
        topic = voice("common.deaths_a_year")
        result.statuses.append(
            Status(case.key.subject, voice("bycatch.question"), given, basis, topic)
        )
    total = voice.animals(sum(case["total_mean"] for case in lead))
    headline = (
        said[0] if len(lead) == 1 else voice("bycatch.head_many", total=total, count=len(lead))
    )
    result.advice = only_a_figure(voice, headline)
    if len(lead) == 1 and (blind := lead[0].flagged("blind_stratum")):
        details = voice.details("bycatch", blind)
        result.alarms = [
            Alarm(*(voice(f"bycatch.{k}_blind", **details) for k in ("alarm", "step")))
        ]
    result.picture = replace(drawn[0], height=2.1, phone_height=2.8) if drawn else None
    if not any(record.key.stage == "limits" for record in lead[0].results.records):
        result.findings = said[:2]  # the limits tell the deaths themselves


def _figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    name, drawn = namer(voice, cases), []
    for case in cases if len({c.key.subject for c in cases}) <= _MOST_STOCKS_DRAWN else ():
        if not case.settings.estimates:
            drawn.append(_figure(voice, case, key_for("bycatch", case, cases), name(case)))
        elif case in leading(cases) and case.facts["by_source"]:
            key = key_for("bycatch_sources", case, leading(cases))
            drawn.append(sources_figure(voice, case, key, name(case)))
    return drawn


def _seen(voice: Voice, case: Case) -> str:
    shares = sorted(case.parts("coverage").values())
    coverage = voice.span(voice.small_percent(shares[0]), voice.small_percent(shares[-1]))
    seen = voice.fixed(sum(case.parts("deaths_seen").values()))
    return voice("bycatch.told_seen", seen=seen, coverage=coverage)


def _has_sources(settings: Bycatch) -> bool:
    return bool(settings.estimates or settings.found or settings.not_fisheries)


def _finding(voice: Voice, case: Case) -> str:
    key = "finding_exact" if case["total_p025"] == case["total_p975"] else "finding"
    key = "finding_unseen" if none_seen(case) else key
    key = "finding_counted" if only_counted(case) else key
    return voice(f"bycatch.{key}", years=years_shown(voice, case), **totals_shown(voice, case))


def _dispersion(voice: Voice, case: Case) -> str:
    if case.settings.hauls:
        return voice("bycatch.dispersion_of_trips", value=voice.digits(case["dispersion"], 2))
    key = (
        "bycatch.dispersion_stated" if case.settings.dispersion else "bycatch.dispersion_estimated"
    )
    return voice(
        key,
        value=voice.digits(case["dispersion"], 2),
        freedom=voice.fixed(case["dispersion_freedom"]),
    )


def _figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    years = list(map(int, case.parts("deaths_seen")))

    def draw(canvas: Canvas) -> None:
        *yearly, overall = plots.panels(canvas, ["", ""] if years else [""])
        plots.histogram(overall, case.draws["bycatch"])
        overall.set(xlabel=voice("common.deaths_a_year"), ylabel=voice("common.draws_axis"))
        for axis in yearly:
            total, low, high = (
                np.array([observed_total(case, suffix, year) for year in years])
                for suffix in ("", "_low", "_high")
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
