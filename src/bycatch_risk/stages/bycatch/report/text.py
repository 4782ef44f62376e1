"""The report's sections on the yearly deaths."""

from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    flag_remarks,
    leading,
    said_of_a_few,
    said_once,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import about, paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.bycatch.report.figures import all_figures
from bycatch_risk.stages.bycatch.report.summary import add_page_one, largest_source
from bycatch_risk.stages.bycatch.report.tables import (
    sources_table,
    summary_rows,
    totals_shown,
    type_rows,
    yearly_rows,
    years_shown,
)
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.bycatch.settings import Bycatch

Case = BycatchResults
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


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    cautions = flag_remarks(voice, leading(cases))
    if not (cases := [case for case in cases if case.has_deaths]):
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
        details += [voice("bycatch.text_sources"), sources_table(voice, mixed)]
    if any(any(case.settings.found.values()) for case in cases):
        result.methods.append(Paragraph(voice("bycatch.method_found")))
    if rated := by_source["rates"]:
        header = voice.each("bycatch", "data.fishing_type common.deaths_a_year share")
        caption = voice("bycatch.types_caption")
        table = case_table(
            voice, "bycatch_by_type", caption, header, rated, partial(type_rows, voice)
        )
        details += [voice("bycatch.text_types"), table]
    if observed := [case for case in cases if case.settings.observer or case.settings.hauls]:
        result.methods += map(
            Paragraph, said_once(voice, observed, lambda case: [_dispersion(voice, case)], cases)
        )
        header = voice.each(
            "bycatch", "data.year coverage seen estimate common.low95 common.high95"
        )
        caption = voice("bycatch.years_caption")
        table = case_table(
            voice, "bycatch_by_year", caption, header, observed, partial(yearly_rows, voice)
        )
        details += [*said_of_a_few(voice, observed, partial(_seen, voice)), table]
    drawn = all_figures(voice, cases)
    largest = largest_source(voice, cases[0]) if len(leading(cases)) == 1 else ""
    shown = about(voice("bycatch.text_figures"), *drawn[:1], *annexed(*drawn[1:]))
    result.results = paragraph_and_blocks(*said, summary, largest, *details, *shown)
    add_page_one(result, voice, leading(cases), said, drawn)
    return result


def _seen(voice: Voice, case: Case) -> str:
    shares = sorted(case.coverage.values())
    coverage = voice.span(voice.small_percent(shares[0]), voice.small_percent(shares[-1]))
    seen = voice.fixed(sum(case.deaths_seen.values()))
    return voice("bycatch.text_seen", seen=seen, coverage=coverage)


def _has_sources(settings: Bycatch) -> bool:
    return bool(settings.estimates or settings.found or settings.not_fisheries)


def _finding(voice: Voice, case: Case) -> str:
    key = "finding_exact" if case.total.low == case.total.high else "finding"
    key = "finding_unseen" if case.none_seen else key
    key = "finding_counted" if case.reasons_for_minimum else key
    return voice(f"bycatch.{key}", years=years_shown(voice, case), **totals_shown(voice, case))


def _dispersion(voice: Voice, case: Case) -> str:
    if case.settings.hauls:
        return voice("bycatch.dispersion_of_trips", value=voice.digits(case.dispersion, 2))
    key = (
        "bycatch.dispersion_stated" if case.settings.dispersion else "bycatch.dispersion_estimated"
    )
    return voice(
        key,
        value=voice.digits(case.dispersion, 2),
        freedom=voice.fixed(case.dispersion_freedom),
    )
