"""The report's sections on the age at first reproduction."""

from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    namer,
    said_of_a_few,
    said_once,
)
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, unless_one_row
from bycatch_risk.report.document import Equation, Paragraph
from bycatch_risk.report.prose import paragraph_and_blocks, prose
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.maturity.report.figures import maturity_figures
from bycatch_risk.stages.maturity.report.summary import findings
from bycatch_risk.stages.maturity.report.tables import afr_shown, maturity_row
from bycatch_risk.stages.maturity.results import MaturityResults
from bycatch_risk.stages.maturity.settings import Maturity

Case = MaturityResults
_OGIVE = 'p(x) = 1 / (1 + e^(-(b_1 + b_2 x))), quad "AFR" = -b_1 / b_2 + g'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and results on the age at first reproduction."""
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
    settings = said_once(voice, cases, lambda case: [_settings(voice, case.settings)])
    return Chapter(
        [*(findings(voice, fitted[0], drawn[0]) if fitted else ()), *caveats_of(voice, cases)],
        methods=[
            Paragraph(voice("maturity.method")),
            Equation(_OGIVE, voice("maturity.equation")),
            prose(voice("maturity.method_bootstrap"), *settings),
        ],
        results=paragraph_and_blocks(
            sample, *said, unless_one_row(table), *drawn[:1], *annexed(*drawn[1:])
        ),
        references=[
            "dans2003",
            *(["firth1993"] if any(c.settings.method == "firth" for c in cases) else []),
        ],
    )


def _finding(voice: Voice, case: Case) -> str:
    ages = afr_shown(voice, case)
    interval = voice.span(ages["low"], ages["high"])
    return voice("maturity.finding", mean=ages["mean"], interval=interval)


def _settings(voice: Voice, settings: Maturity) -> str:
    return voice(
        "maturity.settings",
        method=voice(f"maturity.by_{settings.method}"),
        resample=voice(f"maturity.from_{settings.resample}"),
        replicates=voice.fixed(settings.replicates),
        gestation=voice.plain(settings.gestation_years),
    )
