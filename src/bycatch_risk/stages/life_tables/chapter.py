"""What the report says of the maximum growth rate."""

import math

from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    flag_remarks,
    grouped,
    in_pages,
    key_for,
    leading,
    said_once,
)
from bycatch_risk.report.chapter import Chapter, Status, annexed
from bycatch_risk.report.document import Cell, Equation, Figure, Mark, Paragraph, Rows, Table
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.figures import (
    Case,
    curve_figures,
    growth_figure,
    picture,
    rates_shown,
)
from bycatch_risk.stages.life_tables.results import PERCENTILES
from bycatch_risk.stages.life_tables.settings import LifeTables

_MIXTURE = 'l(x) = sum_j c_j thin l_j (x thin "AFR"_j / "AFR"), quad sum_j c_j = 1'
_LOTKA = (
    'sum_(i >= 1) (w_i thin l(i)) / (2 thin "CI") thin lambda^(-i) = 1, quad r_"max" = lambda - 1'
)
_FROM_RATES = 'lambda^a - S thin lambda^(a-1) = (S_0 thin S^(a-1)) / (2 thin "CI")'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    done = [case for case in cases if "lambda_p50" in case]
    result = Chapter(cautions=flag_remarks(voice, leading(cases)))
    if any(not case.settings.survival for case in cases):
        result.references = ["dans2003"]
        result.methods = [
            Paragraph(voice("life_tables.method")),
            Equation(_MIXTURE, voice("life_tables.mixture_equation")),
            Paragraph(voice("life_tables.method_growth")),
            Equation(_LOTKA, voice("life_tables.lotka_equation")),
        ]
    if any(case.settings.survival for case in cases):
        result.methods += [
            Paragraph(voice("life_tables.method_rates")),
            Equation(_FROM_RATES, voice("life_tables.rates_equation")),
        ]
    result.methods += map(
        Paragraph, said_once(voice, cases, lambda case: [_settings(voice, case.settings)])
    )
    if not done:
        return result
    rates = [
        voice(
            "life_tables.rate",
            every=voice.every(case.settings.calving_intervals[0]),
            **rates_shown(voice, case),
        )
        for case in leading(done)
    ]
    declines = any(case["r_max_p50"] < 0 for case in leading(done))
    result.findings = [
        voice("life_tables.finding" + ("_decline" if declines else ""), rates=voice.join(rates, 4))
    ]
    header = voice.each("life_tables", "median_rate common.p05 common.p95 no_growth")
    table = case_table(
        voice,
        "growth",
        voice("life_tables.growth_caption"),
        header,
        done,
        lambda case: [
            [*rates_shown(voice, case).values(), voice.chance(case.estimate("p_no_growth"))]
        ],
    )
    # Calving intervals share their survival curves, so one case of each scenario shows them.
    with_curves = [case for case in done if not case.settings.survival]
    families = [group[0] for group in grouped(with_curves, lambda case: case.family).values()]
    borrowed: list[Table | Figure] = []
    for case in families:
        name = voice.label(case.family) if len(families) > 1 else ""
        borrowed += [
            _species_table(voice, case, families, name),
            *curve_figures(voice, case, families, name),
        ]
    drawn = [growth_figure(voice, key, list(page)) for key, page in in_pages("lambda", done, 6)]
    pages = in_pages("lambda_percentiles", done, 4)
    chances = sorted(case.estimate("p_no_growth") for case in leading(done))
    result.results = told(
        *result.findings,
        table,
        voice(
            "life_tables.told_no_growth",
            chance=voice.span(*map(voice.chance, (chances[0], chances[-1]))),
        ),
        *drawn,
        *annexed(*(_percentiles(voice, key, list(page)) for key, page in pages)),
        *about(voice("life_tables.told_curves"), *annexed(*borrowed)),
    )
    result.advice = only_a_figure(voice, result.findings[0])
    result.statuses = [_status(voice, case) for case in leading(done)]
    result.picture = picture(voice, leading(done)[:6])
    return result


def _status(voice: Voice, case: Case) -> Status:
    rates, every = rates_shown(voice, case), voice.every(case.settings.calving_intervals[0])
    question = voice("life_tables.question", every=every)
    basis = voice("life_tables.basis", **rates)
    return Status("", question, Mark(str(rates["median"]), "plain"), basis)


def _settings(voice: Voice, settings: LifeTables) -> str:
    if settings.survival:
        given = {"afr": settings.afr, **dict(settings.survival)}
        return voice(
            "life_tables.settings_rates",
            replicates=voice.fixed(settings.replicates),
            **{name: described(voice, quantity) for name, quantity in given.items()},
        )
    return voice(
        "life_tables.settings",
        afr=described(voice, settings.afr),
        weights=voice(f"life_tables.{settings.weights}"),
        replicates=voice.fixed(settings.replicates),
    )


def _species_table(voice: Voice, case: Case, among: list[Case], name: str) -> Table:
    def row(label: str, mean: float | None, sd: float | None, status: str) -> list[Cell]:
        mean, sd = (math.nan, math.nan) if mean is None else (mean, sd or 0)
        return [label, voice.fixed(mean, 2), voice.fixed(sd, 3), voice.fixed(sd / mean, 3), status]

    rows = [row(voice("life_tables.focal"), case["afr_mean"], case["afr_sd"], "")]
    for species in case.facts["species"]:
        status = species["status"]
        basis = (
            f"{voice(f'common.{status}')}: {voice('life_tables.basis_' + species['name'])}"
            if status
            else voice("common.own")
        )
        rows.append(row(voice.label(species["name"]), species["afr"], species["sd"], basis))
    header = voice.each("life_tables", "species afr common.sd common.cv curve")
    return Table(
        key_for("model_species", case, among),
        voice.labelled(name, voice("life_tables.species_caption")),
        header,
        rows,
    )


def _percentiles(voice: Voice, key: str, cases: list[Case]) -> Table:
    header = [voice("life_tables.percentile")]
    for case in cases:
        header += [f"λ ({voice.scenario(case.key.scenario)})", "rmax"]
    labels = {suffix: str(voice.percent(level)) for suffix, level in PERCENTILES.items()}
    labels |= {name: voice(f"common.{name}") for name in ("mean", "sd", "cv")}
    rows: Rows = [
        [
            label,
            *(
                cell
                for c in cases
                for cell in (
                    voice.fixed(c[f"lambda_{suffix}"], 3),
                    voice.percent(c[f"r_max_{suffix}"], 1),
                )
            ),
        ]
        for suffix, label in labels.items()
    ]
    error = max(case.estimate(f"lambda_{suffix}").error for case in cases for suffix in PERCENTILES)
    return Table(
        key, voice("life_tables.percentiles_caption", error=voice.digits(error, 1)), header, rows
    )
