"""The tables of the Leslie model."""

from collections.abc import Callable
from functools import partial

from bycatch_risk.inputs.tables.kinds.biology import LESLIE_PARAMETERS
from bycatch_risk.report.case_blocks import (
    LONGEST_PRINTED,
    grouped,
)
from bycatch_risk.report.document import (
    Cell,
    Rows,
    Table,
)
from bycatch_risk.report.numbers import MISSING
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.leslie.claims import grows_in, ranked_parameters
from bycatch_risk.stages.leslie.results import (
    RANKING_CHANGE,
    LeslieResults,
    SetResults,
    case_subject,
)

Case = LeslieResults
SYMBOLS = dict(zip(LESLIE_PARAMETERS, ("AS", "IB", "AFR", "JS"), strict=True))


def growth_figures(voice: Voice, case: Case) -> tuple[str, dict[str, object]]:
    """Return whether all, some or none of the parameter sets grow, and the numbers to quote."""
    growth = [results.growth - 1 for _, results in case.sets]
    spare = [results.extra_mortality for _, results in case.sets if results.growth > 1]
    return grows_in(case), {
        "rates": voice.span(voice.percent(min(growth), 1), voice.percent(max(growth), 1)),
        "spare": voice.span(
            voice.percent(min(spare, default=0), 1), voice.percent(max(spare, default=0), 1)
        ),
        "most": voice.percent(max(spare, default=0), 1),
        "declining": len(growth) - len(spare),
        "total": len(growth),
    }


def ranking_rows(voice: Voice, listed: bool, case: Case) -> Rows:
    """Return each vital rate's mean effect on λ, largest first.

    If `listed` is true, a further column gives its mean effect in the listed sensitivity cases.
    """
    change = voice.percent(RANKING_CHANGE / 100)
    return [
        [
            voice(f"leslie.{name}"),
            voice("leslie.lower" if "survival" in name else "leslie.higher", change=change),
            voice.fixed(case.effect_of(name).mean, 3),
            *([voice.fixed(case.effect_of(name).mean_of_listed_cases, 3)] if listed else []),
        ]
        for name in ranked_parameters(case)
    ]


def _by_set(
    voice: Voice,
    case: Case,
    key: str,
    caption: str,
    headings: str,
    cells: Callable[[SetResults], list[Cell]],
) -> Table:
    rows = [[*map(voice.plain, values), *cells(results)] for values, results in case.sets]
    header = ["AFR", "IB", "AS", "JS", *voice.each("leslie", headings)]
    return Table(key, caption, header, rows, printed=len(rows) <= LONGEST_PRINTED)


def growth_table(voice: Voice, case: Case, key: str, caption: str) -> Table:
    """Return a table of λ and the sustainable extra mortality of each parameter set."""

    def cells(results: SetResults) -> list[Cell]:
        extra = (results.extra_mortality, results.extra_adult_mortality)
        return [
            voice.fixed(results.growth, 3),
            *(voice.percent(rate, 1 if rate else 0) for rate in extra),
        ]

    return _by_set(voice, case, key, caption, "lambda extra_mortality extra_adult_mortality", cells)


def matrix_table(voice: Voice, case: Case, key: str, caption: str) -> Table:
    """Return a table of the generation time and the elasticities of each parameter set."""

    def cells(results: SetResults) -> list[Cell]:
        elasticities = (
            results.elasticity_births,
            results.elasticity_juvenile,
            results.elasticity_adult,
        )
        return [voice.fixed(results.generation_time, 1), *(voice.fixed(e, 3) for e in elasticities)]

    headings = "generation_time elasticity_births elasticity_juvenile elasticity_adult"
    return _by_set(voice, case, key, caption, headings, cells)


def sensitivities(voice: Voice, case: Case, key: str, named: "partial[str]") -> Table:
    """Return a table of the change in λ in each listed sensitivity case.

    The starting values of λ are set side by side if there are at most three.
    """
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
        if not row:
            return [MISSING] * len(forms)
        listed = case.listed_case(row)
        changes = {
            "exact": listed.delta_lambda,
            "published": published.get(case_subject(row)),
            "anchored": listed.delta_lambda_anchored,
        }
        return [voice.fixed(changes[form], 3) for form in forms]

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
    rows: Rows = []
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
                SYMBOLS[parameter],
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
