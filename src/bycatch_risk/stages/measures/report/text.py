"""The report's sections on the management measures."""

from bycatch_risk.report.case_blocks import leading
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.measures.report.figures import options_figure
from bycatch_risk.stages.measures.report.summary import conclusion, findings
from bycatch_risk.stages.measures.report.tables import (
    definitions_table,
    limits_table,
    options_table,
)
from bycatch_risk.stages.measures.results import MeasuresResults

_MOST_DRAWN = 6


def chapter(cases: list[MeasuresResults], voice: Voice) -> Chapter:
    """Return the findings, the comparison of options and the methods for the measures."""
    result = Chapter(findings(voice, cases))
    if not (done := [case for case in cases if case.has_options]):
        return result
    lead = leading(done)
    first, *others = (options_figure(voice, case, lead) for case in lead[:_MOST_DRAWN])
    result.options = paragraph_and_blocks(
        conclusion(voice, lead),
        options_table(voice, done),
        first,
        *annexed(*others, limits_table(voice, done)),
        voice("measures.as_stated"),
        voice("measures.uncounted") if any(case.settings.uncounted for case in lead) else "",
    )
    result.methods = paragraph_and_blocks(
        voice("measures.method"), definitions_table(voice, done), voice("measures.method_draws")
    )
    result.references.append("fay1997")
    return result
