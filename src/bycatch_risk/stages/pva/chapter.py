"""What the report says of the viability analysis."""

from collections.abc import Callable
from functools import partial

from bycatch_risk.models.pva.outcomes import DECLINES
from bycatch_risk.report.case_blocks import at_most, flag_remarks, grouped, leading, said_once
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Cell, Equation, Paragraph, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import safe_name
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva import figures, settings_tables
from bycatch_risk.stages.pva.settings import Pva

Case = StoredCase[Pva]
Rows = list[list[Cell]]
_WORTH_TELLING = 0.01  # a chance of quasi-extinction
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
    result.findings = _findings(voice, done, main)
    result.key_table = _key_table(voice, main[:8], variants)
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
    result.results = [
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
    for variant, group in variants.items():
        label = figures.variant_name(voice, variant) if len(variants) > 1 else ""
        result.results += figures.figures(
            voice, f"--{safe_name(variant)}" if variant else "", label, group, group is main
        )
    return result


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


def _goal(voice: Voice, settings: Pva) -> str:
    increase, chance = settings.goal.increase, voice.percent(settings.goal.probability)
    kind = "grow" if increase > 0 else "hold" if increase == 0 else "limit"
    return voice(f"pva.goal_{kind}", change=voice.percent(abs(increase)), chance=chance)


def _fate(voice: Voice, case: Case) -> str:
    """The gravest outcome comes first."""
    years = case.settings.years
    risks = {name: voice.chance(case.estimate(f"p_{name}")) for name in DECLINES}
    if case["p_quasi_extinction"] >= _WORTH_TELLING and "quasi_extinction_year_p50" in case:
        return voice(
            "pva.finding_extinction",
            years=years,
            chance=voice.chance(case.estimate("p_quasi_extinction")),
            females=voice.plain(case.settings.quasi_extinction),
            when=voice.fixed(case["quasi_extinction_year_p50"]),
            **risks,
        )
    if case.facts["at_capacity"]:
        return voice(
            "pva.finding_wobble", years=years, kept=voice.percent(case.facts["kept"]), **risks
        )
    return voice("pva.finding", years=years, **risks)


def _outlook(voice: Voice, case: Case) -> list[str]:
    doubted = any(doubt.overturns or doubt.grave for doubt in case.doubts)
    parts = [voice("pva.if_rates_hold", fate=_fate(voice, case)) if doubted else _fate(voice, case)]
    if (category := case.verdicts["mature_a3"]) != "none":
        parts.append(voice("pva.finding_a3", category=voice(f"pva.{category}_plain")))
    goal, reached = _goal(voice, case.settings), voice.chance(case.estimate("p_goal"))
    verdict = case.verdicts["goal"]
    if verdict == "missed" and case.facts["at_capacity"] and case.settings.goal.increase >= 0:
        verdict = "no_room"
    parts.append(voice(f"pva.finding_{verdict}", goal=goal, reached=reached))
    if "most_removals" in case and not doubted:
        parts.append(voice("pva.finding_removals", count=voice.digits(case["most_removals"], 2)))
    return [" ".join(parts)]


def _decline_cell(voice: Voice, case: Case) -> Cell:
    if any(doubt.overturns or doubt.grave for doubt in case.doubts) and case["p_decline"] < 0.5:
        return voice("common.undetermined")
    if case.facts["at_capacity"]:
        return voice("pva.near_capacity")
    return voice.chance(case.estimate("p_decline"))


def _findings(voice: Voice, cases: list[Case], main: list[Case]) -> list[str]:
    """`main` holds the scenarios as they are stated, with no variant."""
    lead, name = leading(cases), figures.family_namer(voice, main)
    findings = at_most(voice, said_once(voice, lead, partial(_outlook, voice)), 3)
    falling = [case for case in main if not case.facts["at_capacity"]]
    worst = max(falling, key=lambda case: round(case["p_decline"], 2), default=lead[0])
    if worst not in lead:
        chance = voice.chance(worst.estimate("p_decline"))
        findings.append(voice("pva.finding_worst", name=name(worst), chance=chance))
    met = [case for case in main if case.verdicts["goal"] == "met"]
    if met and not any(case in met for case in lead):
        names = voice.join((f"“{name(case)}”" for case in met), 4)
        findings.append(voice("pva.finding_others_met", names=names))
    own = lead[0].key.subject, lead[0].family
    chances = sorted(c["p_decline"] for c in cases if (c.key.subject, c.family) == own)
    if len(chances) > 1 and not lead[0].facts["at_capacity"]:
        span = voice.span(voice.chance(chances[0]), voice.chance(chances[-1]))
        findings.append(voice("pva.finding_variants", span=span))
    return findings


def _key_table(voice: Voice, main: list[Case], variants: dict[str, list[Case]]) -> Table:
    shown = dict(list(variants.items())[:3])
    header, name = [voice("common.scenario")], figures.family_namer(voice, main)
    for variant in shown:
        prefix = f"{figures.variant_name(voice, variant)}: " if len(shown) > 1 else ""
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
                [_decline_cell(voice, twin), voice(f"pva.{twin.verdicts['goal']}")]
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
