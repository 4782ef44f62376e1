"""The tables of the viability analysis's results."""

from collections.abc import Callable

from bycatch_risk.models.pva.outcomes import DECLINES
from bycatch_risk.report.case_blocks import (
    grouped,
)
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva import figures, findings
from bycatch_risk.stages.pva.settings import Pva

Case = StoredCase[Pva]


def by_variant(
    voice: Voice, key: str, header: str, cases: list[Case], rows_of: Callable[[Case], Rows]
) -> Table:
    """Variants of one scenario stand on neighbouring rows."""
    name, varied = figures.family_namer(voice, cases), len({case.variant for case in cases}) > 1
    named = len({(case.key.subject, case.family) for case in cases}) > 1
    rows: Rows = [
        [
            *([name(case)] if named else []),
            *([figures.variant_name(voice, case.variant)] if varied else []),
            *row,
        ]
        for group in grouped(cases, lambda case: (case.key.subject, case.family)).values()
        for case in group
        for row in rows_of(case)
    ]
    names = ([voice("common.scenario")] if named else []) + (
        [voice("pva.variant")] if varied else []
    )
    error = voice.percent(max(case.estimate("p_decline").error for case in cases), 1)
    return Table(
        key, voice(f"pva.{key}_caption", error=error), names + voice.each("pva", header), rows
    )


def key_table(voice: Voice, main: list[Case], variants: dict[str, list[Case]]) -> Table:
    shown = dict(list(variants.items())[:3])
    header, name = [voice("common.scenario")], figures.family_namer(voice, main)
    for variant in shown:
        prefix = voice.labelled(figures.variant_name(voice, variant), "") if len(shown) > 1 else ""
        header += [
            prefix + voice("pva.key_decline_after" if prefix else "pva.key_decline"),
            voice("pva.goal"),
        ]
    rows: Rows = []
    for case in main:
        rows.append([name(case) or voice.scenario(case.family)])
        for group in shown.values():
            twin = next(
                (c for c in group if (c.key.subject, c.family) == (case.key.subject, case.family)),
                None,
            )
            rows[-1] += (
                [findings.decline_cell(voice, twin), voice(f"pva.{twin.verdicts['goal']}")]
                if twin
                else ["–", "–"]
            )
    return Table("key_viability", voice("pva.key_caption"), header, rows)


def risk_rows(voice: Voice, case: Case) -> Rows:
    rates = [
        voice.fixed(case["r_mean"], 4),
        voice.fixed(case["r_p025"], 3),
        voice.fixed(case["r_p975"], 3),
    ]
    return [
        [*rates, *(voice.chance(case.estimate(f"p_{name}")) for name in (*DECLINES, "increase_20"))]
    ]


def verdict_rows(voice: Voice, case: Case) -> Rows:
    a3, mature_a3 = (voice(f"pva.{case.verdicts[name]}") for name in ("a3", "mature_a3"))
    goal: list[Cell] = [
        voice.chance(case.estimate("p_goal")),
        voice(f"pva.{case.verdicts['goal']}"),
    ]
    return [
        [
            a3,
            voice.percent(case["mature_change_p50"]),
            mature_a3,
            *goal,
            voice.digits(case["most_removals"], 2),
        ]
    ]


def extinction_rows(voice: Voice, case: Case) -> Rows:
    lost = [
        voice.chance(case.estimate("p_quasi_extinction"), 1),
        voice.fixed(case["quasi_extinction_year_p50"]),
    ]
    return [
        [
            voice.fixed(case["r_realised"], 4),
            voice.animals(case["final_p50"]),
            *lost,
            voice.percent(case["share_variance_capped"], 1),
        ]
    ]


def matrix_rows(voice: Voice, case: Case) -> Rows:
    names = ("transition", "stable_share", "reproductive_value", "elasticity")
    return [
        [voice.label(stage), *(voice.fixed(case[f"stage_{number}_{name}"], 3) for name in names)]
        for number, stage in enumerate(case.settings.stages, 1)
    ]
