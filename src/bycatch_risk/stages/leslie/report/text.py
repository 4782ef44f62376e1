"""The report's sections on the Leslie model."""

from functools import partial

from bycatch_risk.report.case_blocks import case_table, key_for, leading, namer, said_once
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import paragraph_and_blocks, prose
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.leslie.claims import ranked_parameters
from bycatch_risk.stages.leslie.report.figures import all_figures
from bycatch_risk.stages.leslie.report.summary import findings
from bycatch_risk.stages.leslie.report.tables import (
    growth_figures,
    growth_table,
    matrix_table,
    ranking_rows,
    sensitivities,
)
from bycatch_risk.stages.leslie.results import LeslieResults

Case = LeslieResults
_LOTKA = '"JS" / (2 thin "IB") sum_(i = "AFR")^omega "AS"^(i-1) / lambda^i = 1'
_CLOSED = (
    '"JS" / (2 thin "IB") dot "AS"^("AFR"-1) / lambda^"AFR" dot '
    '(("AS" slash lambda)^(omega - "AFR" + 1) - 1) / ("AS" slash lambda - 1) = 1'
)
_ANCHOR = 'lambda^"AFR" quad -> quad lambda_0^("AFR"-1) thin lambda'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and results of the Leslie model."""
    lead, name = leading(cases)[0], namer(voice, cases)
    listed = any(case.settings.sensitivity_cases for case in cases)
    header = voice.each("leslie", "parameter change mean_effect" + (" mean_case" if listed else ""))
    ranking = case_table(
        voice,
        "leslie_ranking",
        voice("leslie.ranking_caption"),
        header,
        cases,
        partial(ranking_rows, voice, listed),
    )
    ranking.notes = [voice("leslie.ranking_note")] if listed else []
    found = _in_words(voice, lead)
    result = Chapter(findings(voice, lead) + caveats_of(voice, cases))
    result.references = ["fifas1998", "caswell2001"]
    life_spans = said_once(
        voice, cases, lambda c: [voice("leslie.life_span", years=c.settings.life_span)]
    )
    result.methods = [
        Paragraph(voice("leslie.method")),
        Equation(_LOTKA, voice("leslie.equation")),
        prose(*life_spans, voice("leslie.method_sensitivity")),
    ]
    if any(case.settings.anchored_form for case in cases):
        result.methods += [
            Paragraph(voice("leslie.method_closed")),
            Equation(_CLOSED, voice("leslie.closed_equation")),
            Paragraph(voice("leslie.method_anchored")),
            Equation(_ANCHOR, voice("leslie.anchor_equation")),
        ]
    growth: list[Table | Figure] = []
    curves: list[Table | Figure] = []
    structure: list[Table | Figure] = []
    for case in cases:
        keyed, named = partial(key_for, case=case, among=cases), partial(voice.labelled, name(case))
        surfaces, first_curves, *other_curves, shares = all_figures(voice, case, keyed, named)
        caption = named(voice("leslie.growth_caption"))
        growth += [growth_table(voice, case, keyed("leslie_growth"), caption), surfaces]
        curves += [first_curves, *annexed(*other_curves)]
        if case.settings.sensitivity_cases:
            curves += annexed(sensitivities(voice, case, keyed("leslie_sensitivities"), named))
        caption = named(voice("leslie.matrix_caption"))
        structure += [
            shares,
            *annexed(matrix_table(voice, case, keyed("leslie_matrix"), caption)),
        ]
    times = [results.generation_time for _, results in lead.sets if results.generation_time]
    generation = voice.span(
        voice.fixed(min(times, default=None)), voice.fixed(max(times, default=None))
    )
    result.results = [
        *paragraph_and_blocks(found[0], *growth, found[1]),
        *paragraph_and_blocks(found[2], ranking, *curves),
        *paragraph_and_blocks(voice("leslie.text_structure", span=generation), *structure),
    ]
    return result


def _in_words(voice: Voice, case: Case) -> list[str]:
    kind, growth = growth_figures(voice, case)
    first, second, *_ = ranked_parameters(case)
    largest, next_largest = case.effect_of(first).mean, case.effect_of(second).mean
    lead = largest / next_largest if next_largest else None
    return [
        voice("leslie.finding_one" if growth["total"] == 1 else "leslie.finding_many", **growth),
        voice(
            "leslie.finding_none" if kind == "none" else "leslie.finding_spare",
            rates=growth["spare"],
        ),
        voice(
            "leslie.finding_ranking",
            first=voice(f"leslie.{first}_plain"),
            times=voice.digits(lead, 2),
        ),
    ]
