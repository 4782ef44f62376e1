"""The tables of the viability analysis."""

from collections.abc import Callable
from functools import partial

from bycatch_risk.report.case_blocks import (
    described,
    grouped,
)
from bycatch_risk.report.document import (
    Cell,
    Rows,
    Table,
)
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.pva.claims import withholds_decline
from bycatch_risk.stages.pva.results import PvaResults
from bycatch_risk.stages.pva.settings import Pva

Case = PvaResults


def goal_words(voice: Voice, case: Case) -> dict[str, object]:
    """Return the goal in words, its target probability, and the probability of reaching it."""
    goal = case.settings.goal
    kind = "grow" if goal.increase > 0 else "hold" if goal.increase == 0 else "limit"
    return {
        "goal": voice(f"pva.goal_{kind}", change=voice.percent(abs(goal.increase))),
        "target": voice.percent(goal.probability),
        "reached": voice.probability(case.p_goal),
    }


def females_shown(voice: Voice, case: Case) -> Cell:
    """Format the median initial number of females, as a whole number if it is under 100."""
    return (voice.fixed if case.start_p50 < 100 else voice.animals)(case.start_p50)


def decline_cell(voice: Voice, case: Case) -> Cell:
    """Return the probability of decline, or words if it is withheld or the stock is at capacity."""
    if withholds_decline(case):
        return voice("common.undetermined")
    if case.at_capacity:
        return voice("pva.near_capacity")
    return voice.probability(case.p_decline)


def variant_name(voice: Voice, variant: str) -> str:
    """Return a variant's display name. A blank variant is the section as stated."""
    return voice.label(variant or "as_stated")


def family_namer(voice: Voice, cases: list[Case]) -> Callable[[Case], str]:
    """Return a function that names a case by its stock and scenario, leaving out its variant."""
    stocks = len({case.key.subject for case in cases}) > 1
    families = len({case.family for case in cases}) > 1
    return lambda case: ", ".join(
        ([voice.label(case.key.subject)] if stocks else [])
        + ([voice.scenario(case.family)] if families else [])
    )


def by_variant(
    voice: Voice, key: str, header: str, cases: list[Case], rows_of: Callable[[Case], Rows]
) -> Table:
    """Return a table of these cases, with the variants of each scenario on adjacent rows."""
    name, varied = family_namer(voice, cases), len({case.variant for case in cases}) > 1
    named = len({(case.key.subject, case.family) for case in cases}) > 1
    rows: Rows = [
        [
            *([name(case)] if named else []),
            *([variant_name(voice, case.variant)] if varied else []),
            *row,
        ]
        for group in grouped(cases, lambda case: (case.key.subject, case.family)).values()
        for case in group
        for row in rows_of(case)
    ]
    names = ([voice("common.scenario")] if named else []) + (
        [voice("pva.variant")] if varied else []
    )
    error = voice.percent(max(case.p_decline.error for case in cases), 1)
    return Table(
        key, voice(f"pva.{key}_caption", error=error), names + voice.each("pva", header), rows
    )


def key_table(voice: Voice, main: list[Case], variants: dict[str, list[Case]]) -> Table:
    """Return a table of the risk of decline and the goal by scenario, in up to three variants."""
    shown = dict(list(variants.items())[:3])
    header, name = [voice("common.scenario")], family_namer(voice, main)
    for variant in shown:
        prefix = voice.labelled(variant_name(voice, variant), "") if len(shown) > 1 else ""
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
                [decline_cell(voice, twin), voice(f"pva.{twin.verdicts['goal']}")]
                if twin
                else ["–", "–"]
            )
    return Table("key_viability", voice("pva.key_caption"), header, rows)


def risk_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row: the growth rate, and the probabilities of decline and of increase."""
    rates = [
        voice.fixed(case.r_mean, 4),
        voice.fixed(case.r.low, 3),
        voice.fixed(case.r.high, 3),
    ]
    return [
        [
            *rates,
            *map(voice.probability, case.declines.values()),
            voice.probability(case.p_increase_20),
        ]
    ]


def verdict_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row: the IUCN A3 indications, the goal, and the highest removals."""
    a3, mature_a3 = (voice(f"pva.{case.verdicts[name]}") for name in ("a3", "mature_a3"))
    goal: list[Cell] = [
        voice.probability(case.p_goal),
        voice(f"pva.{case.verdicts['goal']}"),
    ]
    return [
        [
            a3,
            voice.percent(case.mature_change_p50),
            mature_a3,
            *goal,
            voice.digits(case.most_removals, 2),
        ]
    ]


def extinction_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row: realised growth, final size, quasi-extinction and capped variances."""
    lost = [
        voice.probability(case.p_quasi_extinction),
        voice.fixed(case.quasi_extinction_year_p50),
    ]
    return [
        [
            voice.fixed(case.r_realised, 4),
            voice.animals(case.final.median),
            *lost,
            voice.percent(case.share_variance_capped, 1),
        ]
    ]


def matrix_rows(voice: Voice, case: Case) -> Rows:
    """Return each life stage's transition, stable share, reproductive value and elasticity."""
    rows: Rows = []
    for number, name in enumerate(case.settings.stages, 1):
        stage = case.life_stage(number)
        values = (stage.transition, stage.stable_share, stage.reproductive_value, stage.elasticity)
        rows.append([voice.label(name), *(voice.fixed(value, 3) for value in values)])
    return rows


def _stage_rows(voice: Voice, case: Case) -> Rows:
    rows: Rows = []
    for name, stage in case.settings.stages.items():
        moves = voice.plain(stage.transition).text
        if stage.duration:
            moves = f"T\xa0{voice.plain(stage.duration)}" + (
                f", V\xa0{voice.plain(stage.duration_variance)}" if stage.duration_variance else ""
            )
        births: list[Cell] = [
            described(voice, stage.fecundity),
            voice.plain(stage.fecundity_year_sd if stage.fecundity else None),
        ]
        rows.append(
            [
                voice.label(name),
                described(voice, stage.survival),
                voice.plain(stage.survival_year_sd),
                *births,
                moves,
            ]
        )
    return rows


def rate_rows(voice: Voice, base: Case, case: Case) -> Rows:
    """Return the vital rates of every life stage for `base`, and otherwise of those that differ."""
    known = [] if case is base else [list(map(str, row)) for row in _stage_rows(voice, base)]
    return [row for row in _stage_rows(voice, case) if list(map(str, row)) not in known]


def _setting_phrases(voice: Voice, settings: Pva) -> list[str]:
    say = partial(described, voice)
    removals = settings.removals
    density = settings.density_dependence
    shares = voice.join(
        f"{voice.label(name)} {voice.plain(share)}" for name, share in removals.stages.items()
    )
    phrases = [
        voice(
            "pva.length",
            years=settings.years,
            runs=voice.fixed(settings.replicates),
            threshold=voice.plain(settings.quasi_extinction),
        ),
        settings.parameter_draws == "yearly" and voice("pva.redrawn"),
        *(
            not getattr(settings, name) and voice(f"pva.no_{name}")
            for name in ("parameter_uncertainty", "yearly_variation", "demographic_chance")
        ),
        removals.animals
        and voice(
            "pva.removed", amount=say(removals.animals), share=voice.percent(removals.female_share)
        ),
        removals.rate
        and voice(
            "pva.removal_rate",
            amount=say(removals.rate),
            share=voice.percent(removals.female_share),
        ),
        shares and voice("pva.shared", shares=shares),
        settings.ceiling and voice("pva.ceiling", amount=say(settings.ceiling)),
        density and voice("pva.density", amount=say(density.capacity)),
        *(
            voice("pva.catastrophe", **{name: voice.plain(value) for name, value in c})
            for c in settings.catastrophes
        ),
    ]
    return [str(phrase) for phrase in phrases if phrase]


def setting_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row: its initial number of females, and its other settings in words."""
    start = case.settings.initial_females
    if isinstance(start, dict):
        text = ", ".join(
            f"{voice.label(name)} {voice.fixed(count)}" for name, count in start.items()
        )
    elif start.source or start.survey_year is not None:
        share = voice.percent(case.settings.female_share)
        text = voice("pva.share_female", source=described(voice, start), share=share)
    else:
        text = described(voice, start)
    return [[text, voice.clauses(_setting_phrases(voice, case.settings))]]


def variants_table(voice: Voice, variants: dict[str, list[Case]]) -> Table:
    """Return a table of how each variant's rates and settings differ from the first variant's."""
    base, *_ = next(iter(variants.values()))
    known, rows = _setting_phrases(voice, base.settings), []
    for variant, (case, *_) in variants.items():
        stages = [
            voice.labelled(str(row[0]), voice("pva.variant_stage", survival=row[1], moves=row[-1]))
            for row in rate_rows(voice, base, case)
            if case is not base
        ]
        changes = stages + [
            phrase for phrase in _setting_phrases(voice, case.settings) if phrase not in known
        ]
        rows.append([variant_name(voice, variant), voice.clauses(changes) or "–"])
    return Table(
        "pva_variants", voice("pva.variants_caption"), voice.each("pva", "variant changes"), rows
    )
