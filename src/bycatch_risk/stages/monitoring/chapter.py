"""What the report says of monitoring."""

from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.case_blocks import flag_remarks, leading, said_once
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Equation, Paragraph, Table
from bycatch_risk.report.prose import prose
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.monitoring import sentences, tables
from bycatch_risk.stages.monitoring.tables import Case

_MOST_TOLD = 3
_COVERAGE = (
    "P_0 (n) = exp(-(n r) / k), quad k = (d - 1) / (ln d), "
    'quad "CV"^2 = (d (N - n)) / ((N - 1) n r)'
)
_CENTRE = 'delta = abs(b) sqrt((n (n^2 - 1)) / (12 ln(1 + "CV"^2)))'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead = leading(cases)
    result = Chapter(cautions=flag_remarks(voice, lead))
    settling = said_once(voice, lead, lambda case: sentences.what_settles(voice, case))
    said: list[str] = []
    result.options = [prose(text) for text in settling[: 4 * _MOST_TOLD]]
    if watched := [case for case in cases if "effort" in case]:
        told = said_once(voice, leading(watched), lambda c: [sentences.observers(voice, c)], lead)
        said += told[:1]
        result.options += _section(voice, told, "observers", tables.observers(voice, watched))
        result.methods += _method(voice, "observers", _COVERAGE)
        result.references.append("curtis2020")
    if surveyed := [case for case in cases if "cv_for_power_every_1" in case]:
        told = said_once(voice, leading(surveyed), lambda c: [sentences.surveys(voice, c)], lead)
        said += told[:1]
        result.options += _section(voice, told, "surveys", [tables.surveys(voice, surveyed)])
        result.methods += _method(voice, "surveys", _CENTRE)
        result.references.append("gerrodette1987")
    if settling:
        result.steps = settling[:1] if len(lead) <= 2 * _MOST_TOLD else []
        result.methods.append(Paragraph(voice("monitoring.method_settling")))
    if said:
        result.findings = said if len(lead) == 1 and len(lead[0].results.records) == 1 else []
        result.advice = only_a_figure(voice, voice("monitoring.head"))
    return result


def _section(voice: Voice, told: list[str], part: str, shown: list[Table]) -> list[Block]:
    *earlier, last = told if len(told) <= _MOST_TOLD else [voice(f"monitoring.many_{part}")]
    return [*map(prose, earlier), prose(last, *shown), *shown]


def _method(voice: Voice, part: str, equation: str) -> list[Block]:
    return [
        Paragraph(voice(f"monitoring.method_{part}")),
        Equation(equation, voice(f"monitoring.equation_{part}")),
    ]
