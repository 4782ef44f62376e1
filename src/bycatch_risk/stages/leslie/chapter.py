"""What the report says of the Leslie model."""

import math
from functools import partial

from bycatch_risk.inputs.tables.biology import LESLIE_PARAMETERS
from bycatch_risk.report.case_blocks import (
    LONGEST_PRINTED,
    case_table,
    grouped,
    key_for,
    leading,
    namer,
    said_once,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Cell, Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.leslie import advice, figures
from bycatch_risk.stages.leslie.run import RANKING_CHANGE, case_subject, parameter_sets
from bycatch_risk.stages.leslie.settings import Leslie

Case = StoredCase[Leslie]
_LOTKA = '"JS" / (2 thin "IB") sum_(i = "AFR")^omega "AS"^(i-1) / lambda^i = 1'
_CLOSED = (
    '"JS" / (2 thin "IB") dot "AS"^("AFR"-1) / lambda^"AFR" dot '
    '(("AS" slash lambda)^(omega - "AFR" + 1) - 1) / ("AS" slash lambda - 1) = 1'
)
_ANCHOR = 'lambda^"AFR" quad -> quad lambda_0^("AFR"-1) thin lambda'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead, name = leading(cases)[0], namer(voice, cases)
    listed = any(case.settings.sensitivity_cases for case in cases)
    header = voice.each("leslie", "parameter change mean_effect" + (" mean_case" if listed else ""))
    ranking = case_table(
        voice,
        "leslie_ranking",
        voice("leslie.ranking_caption"),
        header,
        cases,
        partial(_ranking_rows, voice, listed),
    )
    ranking.notes = [voice("leslie.ranking_note")] if listed else []
    found = _findings(voice, lead)
    result = Chapter(findings=found, references=["fifas1998", "caswell2001"])
    result.advice = advice.advice(voice, lead, _ranked(lead)[0])
    result.statuses = advice.statuses(voice, lead, _ranked(lead)[0])
    result.picture = advice.picture(voice, lead)
    result.methods = [
        Paragraph(voice("leslie.method")),
        Equation(_LOTKA, voice("leslie.equation")),
        *map(
            Paragraph,
            said_once(
                voice, cases, lambda c: [voice("leslie.life_span", years=c.settings.life_span)]
            ),
        ),
        Paragraph(voice("leslie.method_sensitivity")),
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
        surfaces, first_curves, *other_curves, shares = figures.figures(voice, case, keyed, named)
        caption = named(voice("leslie.growth_caption"))
        columns = "lambda extra_mortality extra_adult_mortality"
        growth += [_by_set(voice, case, keyed("leslie_growth"), caption, columns), surfaces]
        curves += [first_curves, *annexed(*other_curves)]
        if case.settings.sensitivity_cases:
            curves += annexed(_sensitivities(voice, case, keyed("leslie_sensitivities"), named))
        caption = named(voice("leslie.matrix_caption"))
        columns = "generation_time elasticity_births elasticity_juvenile elasticity_adult"
        structure += [
            shares,
            *annexed(_by_set(voice, case, keyed("leslie_matrix"), caption, columns)),
        ]
    times = [lead.estimate("generation_time", s).value for s in parameter_sets(lead.settings)]
    generation = voice.span(voice.fixed(min(times)), voice.fixed(max(times)))
    result.results = [
        *told(found[0], *growth, found[1]),
        *told(found[2], ranking, *curves),
        *told(voice("leslie.told_structure", span=generation), *structure),
    ]
    return result


def _ranked(case: Case) -> list[str]:
    return sorted(LESLIE_PARAMETERS, key=lambda name: case[f"mean_effect_{name}"])


def _findings(voice: Voice, case: Case) -> list[str]:
    subjects = parameter_sets(case.settings)
    growth = [case.estimate("lambda", subject).value - 1 for subject in subjects]
    spare = [
        case.estimate("extra_mortality", s).value
        for s, rate in zip(subjects, growth, strict=True)
        if rate > 0
    ]
    rates = voice.span(voice.percent(min(growth), 1), voice.percent(max(growth), 1))
    counts = {"declining": voice.fixed(case["sets_declining"]), "total": len(subjects)}
    first, second, *_ = _ranked(case)
    lead = case[f"mean_effect_{first}"] / (case[f"mean_effect_{second}"] or math.nan)
    return [
        voice(
            "leslie.finding_many" if len(subjects) > 1 else "leslie.finding_one",
            rates=rates,
            **counts,
        ),
        voice(
            "leslie.finding_spare",
            rates=voice.span(voice.percent(min(spare), 1), voice.percent(max(spare), 1)),
        )
        if spare
        else voice("leslie.finding_none"),
        voice(
            "leslie.finding_ranking",
            first=voice(f"leslie.{first}_plain"),
            times=voice.digits(lead, 2),
        ),
    ]


def _ranking_rows(voice: Voice, listed: bool, case: Case) -> list[list[Cell]]:
    change = voice.percent(RANKING_CHANGE / 100)
    return [
        [
            voice(f"leslie.{name}"),
            voice("leslie.lower" if "survival" in name else "leslie.higher", change=change),
            voice.fixed(case[f"mean_effect_{name}"], 3),
            *([voice.fixed(case[f"mean_case_{name}"], 3)] if listed else []),
        ]
        for name in _ranked(case)
    ]


def _by_set(voice: Voice, case: Case, key: str, caption: str, quantities: str) -> Table:
    def cell(name: str, subject: str) -> Cell:
        value = case.estimate(name, subject).value
        if name.startswith("extra"):
            return voice.percent(value, 1) if value else voice.percent(0)
        return voice.fixed(value, 1 if name == "generation_time" else 3)

    rows = [
        [*map(voice.plain, values), *(cell(name, subject) for name in quantities.split())]
        for subject, values in parameter_sets(case.settings).items()
    ]
    header = ["AFR", "IB", "AS", "JS", *voice.each("leslie", quantities)]
    return Table(key, caption, header, rows, printed=len(rows) <= LONGEST_PRINTED)


def _sensitivities(voice: Voice, case: Case, key: str, named: "partial[str]") -> Table:
    """A row for each change, with the starting values of λ side by side where they are few."""
    assert case.settings.sensitivity_cases
    cases = case.table(case.settings.sensitivity_cases).rows
    published = {
        row.subject: row.published
        for row in case.results.comparison
        if (row.stage, row.scenario, row.quantity) == ("leslie", case.key.scenario, "delta_lambda")
    }
    forms = [
        "exact",
        *(["published"] if published else []),
        *(["anchored"] if case.settings.anchored_form else []),
    ]

    def values(row: dict[str, float] | None) -> list[Cell]:
        subject = case_subject(row) if row else ""
        found = {
            "exact": case.estimate("delta_lambda", subject).value,
            "anchored": case.estimate("delta_lambda_anchored", subject).value,
        }
        return [
            voice.fixed((found | {"published": published.get(subject, math.nan)})[form], 3)
            for form in forms
        ]

    starts = sorted({row["lambda"] for row in cases})
    wide = len(starts) <= 3
    order = sorted(
        cases,
        key=lambda row: (
            row["afr"],
            row["adult_survival"],
            LESLIE_PARAMETERS.index(row["parameter"]),
            row["change_percent"],
        ),
    )
    rows: list[list[Cell]] = []
    lines = grouped(
        order,
        lambda row: (
            row["afr"],
            row["adult_survival"],
            row["parameter"],
            row["change_percent"],
            wide or row["lambda"],
        ),
    )
    for (afr, adult, parameter, percent, _), group in lines.items():
        rows.append(
            [
                voice.plain(afr),
                voice.plain(adult),
                figures.SYMBOLS[parameter],
                voice.plain(percent),
            ]
        )
        by_start = {row["lambda"]: row for row in group}
        rows[-1] += (
            [c for s in starts for c in values(by_start.get(s))]
            if wide
            else [voice.plain(group[0]["lambda"]), *values(group[0])]
        )
    header = ["AFR", "AS", voice("leslie.changed"), "%"]
    words = [voice(f"leslie.{form}") for form in forms]
    header += (
        [f"{word} λ₀\xa0{voice.plain(start)}" for start in starts for word in words]
        if wide
        else ["λ₀", *words]
    )
    caption = " ".join(voice(f"leslie.{form}_caption") for form in forms)
    return Table(key, named(caption), header, rows, printed=len(rows) <= LONGEST_PRINTED)
