"""The report's sections on the viability analysis."""

import math
from collections.abc import Iterator
from functools import partial

from bycatch_risk.report.case_blocks import grouped, leading, said_of_a_few
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, file_only, unless_one_row
from bycatch_risk.report.document import Equation, Figure, Paragraph
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.job import safe_name
from bycatch_risk.stages.pva.claims import (
    advised_removals,
    goal_verdict,
    may_die_out,
    threat_category,
)
from bycatch_risk.stages.pva.report.figures import all_figures
from bycatch_risk.stages.pva.report.summary import findings
from bycatch_risk.stages.pva.report.tables import (
    by_variant,
    extinction_rows,
    family_namer,
    females_shown,
    goal_words,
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
    """Return the findings, methods and results of the viability analysis."""
    result = Chapter(
        caveats_of(voice, cases),
        references=["fruet2021", "caswell2001", "iucn2012"],
    )
    if not (done := [case for case in cases if case.has_runs]):
        return result
    variants = grouped(done, lambda case: case.variant)
    main, lead = next(iter(variants.values())), leading(done)
    result.findings[:0] = findings(voice, lead, main)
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
            "a3 mature_change mature_a3 goal_probability goal most_removals",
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
            *said_of_a_few(voice, done, partial(_growth, voice)),
            *annexed(*growth, matrix),
            *said_of_a_few(voice, done, partial(_outlook, voice)),
            unless_one_row(risks),
            *paths,
            *map(unless_one_row, annexed(goals, extinction)),
        ),
        *paragraph_and_blocks(
            *_other_scenarios(voice, done, main),
            *file_only(key_table(voice, main[:8], variants)),
            *annexed(*further),
        ),
    ]
    return result


def _growth(voice: Voice, case: Case) -> str:
    rate, low, high = (voice.change(math.expm1(r)) for r in (case.r_mean, case.r.low, case.r.high))
    removed = case.removed_animals
    said = voice(
        "pva.text_growth", females=females_shown(voice, case), rate=rate, low=low, high=high
    )
    return in_turn(said, voice("pva.text_removed", deaths=voice.count(removed)) if removed else "")


def _fate(voice: Voice, case: Case) -> str:
    """Return the risks, with the most severe outcome first."""
    years = case.settings.years
    risks = {name: voice.probability(risk) for name, risk in case.declines.items()}
    if may_die_out(case):
        return voice(
            "pva.finding_extinction",
            years=years,
            lost=voice.probability(case.p_quasi_extinction),
            females=voice.plain(case.settings.quasi_extinction),
            when=voice.fixed(case.quasi_extinction_year_p50),
            **risks,
        )
    if case.at_capacity:
        return voice("pva.finding_wobble", years=years, kept=voice.percent(case.kept), **risks)
    return voice("pva.finding", years=years, **risks)


def _outlook(voice: Voice, case: Case) -> str:
    fate = _fate(voice, case)
    parts = [voice("pva.if_rates_hold", fate=fate) if case.is_doubted else fate]
    if category := threat_category(case):
        parts.append(voice("pva.finding_a3", category=voice(f"pva.{category}_plain")))
    parts.append(voice(f"pva.finding_{goal_verdict(case)}", **goal_words(voice, case)))
    if (most := advised_removals(case)) is not None:
        parts.append(voice("pva.finding_removals", count=voice.digits(most, 2)))
    return in_turn(*parts)


def _other_scenarios(voice: Voice, cases: list[Case], main: list[Case]) -> Iterator[str]:
    """Yield sentences on the other scenarios and variants. `main` holds those with no variant."""
    lead, name = leading(cases), family_namer(voice, main)
    falling = [case for case in main if not case.at_capacity]
    worst = max(falling, key=lambda case: round(case.p_decline.value, 2), default=lead[0])
    if worst not in lead:
        risk = voice.probability(worst.p_decline)
        yield voice("pva.finding_worst", name=name(worst), probability=risk)
    met = [case for case in main if case.verdicts["goal"] == "met"]
    if met and not any(case in met for case in lead):
        names = voice.join((voice.quoted(name(case)) for case in met), 4)
        yield voice("pva.finding_others_met", names=names)
    scenario = lead[0].key.subject, lead[0].family
    risks = sorted(c.p_decline.value for c in cases if (c.key.subject, c.family) == scenario)
    if len(risks) > 1 and not lead[0].at_capacity:
        span = voice.span(voice.probability(risks[0]), voice.probability(risks[-1]))
        yield voice("pva.finding_variants", span=span)
