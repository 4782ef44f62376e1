"""The report's sections on the age at first reproduction."""

from dataclasses import replace
from functools import partial

from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.case_blocks import (
    case_table,
    flag_remarks,
    leading,
    namer,
    said_of_a_few,
    said_once,
)
from bycatch_risk.report.chapter import Chapter, Status, annexed
from bycatch_risk.report.document import Equation, Mark, Paragraph
from bycatch_risk.report.prose import about, paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.maturity.report.figures import maturity_figures
from bycatch_risk.stages.maturity.report.tables import afr_shown, maturity_row
from bycatch_risk.stages.maturity.results import MaturityResults
from bycatch_risk.stages.maturity.settings import Maturity

Case = MaturityResults
_OGIVE = 'p(x) = 1 / (1 + e^(-(b_1 + b_2 x))), quad "AFR" = -b_1 / b_2 + g'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    name, fitted = namer(voice, cases), [case for case in cases if case.has_afr]
    header = voice.each(
        "maturity",
        "animals age50 age50_ml afr common.sd common.low95 common.high95 separated no_fit",
    )
    table = case_table(
        voice, "maturity", voice("maturity.caption"), header, cases, partial(maturity_row, voice)
    )
    drawn = [
        figure for case in fitted for figure in maturity_figures(voice, case, cases, name(case))
    ]
    said = said_of_a_few(voice, fitted, partial(_finding, voice)) if fitted else []
    sample = voice("maturity.text_sample", count=voice.fixed(cases[0].animals))
    shown = about(voice("maturity.text_figures"), *drawn[:2], *annexed(*drawn[2:]))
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
        results=paragraph_and_blocks(*said, sample, table, *shown),
        references=[
            "dans2003",
            *(["firth1993"] if any(c.settings.method == "firth" for c in cases) else []),
        ],
    )
    if fitted:
        ages = afr_shown(voice, fitted[0])
        given, basis = Mark(str(ages["mean"]), "plain"), voice("maturity.basis", **ages)
        result.statuses = [Status("", voice("maturity.question"), given, basis)]
        result.advice = only_a_figure(voice, said[0])
        if fitted[0].ogive_misfit:
            result.advice.reason, result.advice.tone = voice("maturity.unreliable"), "unknown"
            result.advice.steps.insert(0, voice("maturity.step_check"))
        result.picture = replace(drawn[0], height=2.1, phone_height=2.6)
    return result


def _finding(voice: Voice, case: Case) -> str:
    return voice("maturity.finding", **afr_shown(voice, case))


def _settings(voice: Voice, settings: Maturity) -> str:
    return voice(
        "maturity.settings",
        method=voice(f"maturity.by_{settings.method}"),
        resample=voice(f"maturity.from_{settings.resample}"),
        replicates=voice.fixed(settings.replicates),
        gestation=voice.plain(settings.gestation_years),
    )
