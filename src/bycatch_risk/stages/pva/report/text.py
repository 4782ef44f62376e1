"""The report's sections on the viability analysis."""

import math
from functools import partial

from bycatch_risk.report.case_blocks import flag_remarks, grouped, leading, said_of_a_few
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Equation, Figure, Paragraph
from bycatch_risk.report.prose import about, paragraph_and_blocks
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.job import safe_name
from bycatch_risk.stages.pva.claims import fate_of
from bycatch_risk.stages.pva.report.figures import all_figures, picture
from bycatch_risk.stages.pva.report.summary import advice, alarms, findings, statuses
from bycatch_risk.stages.pva.report.tables import (
    by_variant,
    extinction_rows,
    key_table,
    matrix_rows,
    rate_rows,
    risk_rows,
    setting_rows,
    variant_name,
    variants_table,
    verdict_rows,
)
from bycatch_risk.stages.pva.results import PvaResults

Case = PvaResults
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
    if not (done := [case for case in cases if case.has_runs]):
        return result
    variants = grouped(done, lambda case: case.variant)
    main, lead = next(iter(variants.values())), leading(done)
    found = findings(voice, done, main)
    rates = said_of_a_few(voice, done, partial(_growth, voice))
    if fate_of(lead[0]) != "doubted" or len(lead) > 1:  # or its chances would reassure
        result.findings = found + (rates if len(lead) == 1 else [])
    result.advice = advice(voice, lead, main)
    result.statuses = statuses(voice, lead)
    result.alarms = alarms(voice, lead)
    if (kind := fate_of(lead[0])) != "doubted":
        result.picture = picture(voice, lead[0], main, kind == "dies_out")
    result.methods = [Paragraph(voice("pva.method")), Equation(_YEAR, voice("pva.year_equation"))]
    if any((stage.duration or 1) > 1 for case in done for stage in case.settings.stages.values()):
        result.methods += [
            Paragraph(voice("pva.method_duration")),
            Equation(_DURATION, voice("pva.duration_equation")),
        ]
    result.methods += [
        Paragraph(voice("pva.method_risks")),
        by_variant(
            voice,
            "pva_rates",
            "stage survival year_sd fecundity year_sd moves_on",
            main,
            partial(rate_rows, voice, lead[0]),
        ),
        by_variant(
            voice,
            "pva_settings",
            "start settings",
            main,
            partial(setting_rows, voice),
        ),
    ]
    if len(variants) > 1:
        result.methods.append(variants_table(voice, variants))
    risks, goals, extinction, matrix = [
        by_variant(
            voice,
            "pva_risks",
            "r_mean common.low95 common.high95 decline "
            "decline_30 decline_50 decline_80 increase_20",
            done,
            partial(risk_rows, voice),
        ),
        by_variant(
            voice,
            "pva_verdicts",
            "a3 mature_change mature_a3 goal_chance goal most_removals",
            done,
            partial(verdict_rows, voice),
        ),
        by_variant(
            voice,
            "pva_extinction",
            "r_realised final extinction extinction_year capped",
            done,
            partial(extinction_rows, voice),
        ),
        by_variant(
            voice,
            "pva_matrix",
            "stage transition stable_share reproductive_value elasticity",
            lead,
            partial(matrix_rows, voice),
        ),
    ]
    paths: list[Figure] = []
    growth: list[Figure] = []
    further: list[Figure] = []
    for variant, group in variants.items():
        label = variant_name(voice, variant) if len(variants) > 1 else ""
        suffix = f"--{safe_name(variant)}" if variant else ""
        for figure in all_figures(voice, suffix, label, group, group is main):
            of_kind = growth if figure.key.startswith("growth") else paths
            (of_kind if group is main else further).append(figure)
    result.results = [
        *paragraph_and_blocks(
            *found, voice("pva.text_key"), key_table(voice, main[:8], variants), risks
        ),
        *paragraph_and_blocks(
            voice("pva.text_paths"), *paths, *about(voice("pva.text_variants"), *annexed(*further))
        ),
        *paragraph_and_blocks(
            *rates, *growth, voice("pva.text_annex"), *annexed(goals, extinction, matrix)
        ),
    ]
    return result


def _growth(voice: Voice, case: Case) -> str:
    rate, low, high = (voice.change(math.expm1(r)) for r in (case.r_mean, case.r.low, case.r.high))
    start = (voice.fixed if case.start_p50 < 100 else voice.animals)(case.start_p50)
    removed = case.removed_animals
    said = voice("pva.text_growth", females=start, rate=rate, low=low, high=high)
    return in_turn(
        said, voice("pva.text_removed", deaths=voice.animals(removed)) if removed else ""
    )
