"""The tables of vital rates, settings and variants in the viability methods."""

from functools import partial

from bycatch_risk.report.case_blocks import described
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.pva import figures
from bycatch_risk.stages.pva.settings import Pva

Case = StoredCase[Pva]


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
    """All stages of the base, and of the others those that differ from it."""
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
        rows.append([figures.variant_name(voice, variant), voice.clauses(changes) or "–"])
    return Table(
        "pva_variants", voice("pva.variants_caption"), voice.each("pva", "variant changes"), rows
    )
