"""The tables of the Leslie model."""

import math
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
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.leslie.results import (
    RANKING_CHANGE,
    case_subject,
    parameter_sets,
)
from bycatch_risk.stages.leslie.settings import Leslie

Case = StoredCase[Leslie]
SYMBOLS = dict(zip(LESLIE_PARAMETERS, ("AS", "IB", "AFR", "JS"), strict=True))


def growth_by_set(case: Case) -> dict[str, float]:
    return {s: case.estimate("lambda", s).value - 1 for s in parameter_sets(case.settings)}


def growth_figures(voice: Voice, case: Case) -> tuple[str, dict[str, object]]:
    """Whether it grows under all, some or none of the rates, and the figures that say so."""
    growth = growth_by_set(case)
    spare = [case.estimate("extra_mortality", s).value for s, rate in growth.items() if rate > 0]
    kind = "none" if not spare else "all" if len(spare) == len(growth) else "some"
    return kind, {
        "rates": voice.span(
            voice.percent(min(growth.values()), 1), voice.percent(max(growth.values()), 1)
        ),
        "spare": voice.span(
            voice.percent(min(spare, default=0), 1), voice.percent(max(spare, default=0), 1)
        ),
        "most": voice.percent(max(spare, default=0), 1),
        "declining": len(growth) - len(spare),
        "total": len(growth),
    }


def ranked(case: Case) -> list[str]:
    return sorted(LESLIE_PARAMETERS, key=lambda name: case[f"mean_effect_{name}"])


def ranking_rows(voice: Voice, listed: bool, case: Case) -> Rows:
    change = voice.percent(RANKING_CHANGE / 100)
    return [
        [
            voice(f"leslie.{name}"),
            voice("leslie.lower" if "survival" in name else "leslie.higher", change=change),
            voice.fixed(case[f"mean_effect_{name}"], 3),
            *([voice.fixed(case[f"mean_case_{name}"], 3)] if listed else []),
        ]
        for name in ranked(case)
    ]


def by_set(voice: Voice, case: Case, key: str, caption: str, quantities: str) -> Table:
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


def sensitivities(voice: Voice, case: Case, key: str, named: "partial[str]") -> Table:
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
