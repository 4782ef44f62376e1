"""What the report says of the viability analysis."""

import math
from collections.abc import Callable
from functools import partial

from bycatch_risk.models.pva.outcomes import DECLINES
from bycatch_risk.report.case_blocks import (
    flag_remarks,
    grouped,
    leading,
    said_of_a_few,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Cell, Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.job import safe_name
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva import advice, figures, findings, settings_tables
from bycatch_risk.stages.pva.settings import Pva

Case = StoredCase[Pva]
Rows = list[list[Cell]]
_YEAR = (
    'S_i tilde "Bin"(n_i, sigma_i), quad M_i tilde "Bin"(S_i, gamma_i), quad '
    'a_i = S_i - M_i + M_(i-1), quad B tilde sum_i "Bin"(a_i, m_i)'
)
_DURATION = "gamma = 1 / T exp(-ln(lambda / sigma) (T / 2 - V / (2 T)))"


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(
        cautions=flag_remarks(voice, leading(cases)),
        references=["fruet2021", "caswell2001", "iucn2012"],
    )
    if not (done := [case for case in cases if "r_mean" in case]):
        return result
    variants = grouped(done, lambda case: case.variant)
    main, lead = next(iter(variants.values())), leading(done)
    found = findings.findings(voice, done, main)
    rates = said_of_a_few(voice, done, partial(_growth, voice))
    if advice.kind_of(lead[0]) != "doubted" or len(lead) > 1:  # or its chances would reassure
        result.findings = found + (rates if len(lead) == 1 else [])
    result.advice = advice.advice(voice, lead, main)
    result.statuses = advice.statuses(voice, lead)
    result.alarms = advice.alarms(voice, lead)
    if (kind := advice.kind_of(lead[0])) != "doubted":
        result.picture = figures.picture(voice, lead[0], main, kind == "dies_out")
    result.methods = [Paragraph(voice("pva.method")), Equation(_YEAR, voice("pva.year_equation"))]
    if any((stage.duration or 1) > 1 for case in done for stage in case.settings.stages.values()):
        result.methods += [
            Paragraph(voice("pva.method_duration")),
            Equation(_DURATION, voice("pva.duration_equation")),
        ]
    result.methods += [
        Paragraph(voice("pva.method_risks")),
        _table(
            voice,
            "pva_rates",
            "stage survival year_sd fecundity year_sd moves_on",
            main,
            partial(settings_tables.rate_rows, voice, lead[0]),
        ),
        _table(
            voice,
            "pva_settings",
            "start settings",
            main,
            partial(settings_tables.setting_rows, voice),
        ),
    ]
    if len(variants) > 1:
        result.methods.append(settings_tables.variants_table(voice, variants))
    risks, goals, extinction, matrix = [
        _table(
            voice,
            "pva_risks",
            "r_mean common.low95 common.high95 decline "
            "decline_30 decline_50 decline_80 increase_20",
            done,
            partial(_risks, voice),
        ),
        _table(
            voice,
            "pva_verdicts",
            "a3 mature_change mature_a3 goal_chance goal most_removals",
            done,
            partial(_verdicts, voice),
        ),
        _table(
            voice,
            "pva_extinction",
            "r_realised final extinction extinction_year capped",
            done,
            partial(_extinction, voice),
        ),
        _table(
            voice,
            "pva_matrix",
            "stage transition stable_share reproductive_value elasticity",
            lead,
            partial(_matrix, voice),
        ),
    ]
    paths: list[Figure] = []
    growth: list[Figure] = []
    further: list[Figure] = []
    for variant, group in variants.items():
        label = figures.variant_name(voice, variant) if len(variants) > 1 else ""
        suffix = f"--{safe_name(variant)}" if variant else ""
        for figure in figures.figures(voice, suffix, label, group, group is main):
            own = growth if figure.key.startswith("growth") else paths
            (own if group is main else further).append(figure)
    result.results = [
        *told(*found, voice("pva.told_key"), _key_table(voice, main[:8], variants), risks),
        *told(
            voice("pva.told_paths"), *paths, *about(voice("pva.told_variants"), *annexed(*further))
        ),
        *told(*rates, *growth, voice("pva.told_annex"), *annexed(goals, extinction, matrix)),
    ]
    return result


def _growth(voice: Voice, case: Case) -> str:
    rate, low, high = (voice.change(math.expm1(case[f"r_{n}"])) for n in ("mean", "p025", "p975"))
    start = (voice.fixed if case["start_p50"] < 100 else voice.animals)(case["start_p50"])
    removed = case.facts["removed_animals"]
    said = voice("pva.told_growth", females=start, rate=rate, low=low, high=high)
    return in_turn(
        said, voice("pva.told_removed", deaths=voice.animals(removed)) if removed else ""
    )


def _table(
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


def _key_table(voice: Voice, main: list[Case], variants: dict[str, list[Case]]) -> Table:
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


def _risks(voice: Voice, case: Case) -> Rows:
    rates = [
        voice.fixed(case["r_mean"], 4),
        voice.fixed(case["r_p025"], 3),
        voice.fixed(case["r_p975"], 3),
    ]
    return [
        [*rates, *(voice.chance(case.estimate(f"p_{name}")) for name in (*DECLINES, "increase_20"))]
    ]


def _verdicts(voice: Voice, case: Case) -> Rows:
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


def _extinction(voice: Voice, case: Case) -> Rows:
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


def _matrix(voice: Voice, case: Case) -> Rows:
    names = ("transition", "stable_share", "reproductive_value", "elasticity")
    return [
        [voice.label(stage), *(voice.fixed(case[f"stage_{number}_{name}"], 3) for name in names)]
        for number, stage in enumerate(case.settings.stages, 1)
    ]
