"""What the report says of the maximum growth rate."""

import math

import numpy as np

from bycatch_risk.report import plots
from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    flag_remarks,
    grouped,
    in_pages,
    key_for,
    leading,
    namer,
    said_once,
)
from bycatch_risk.report.chapter import Chapter, Status, annexed
from bycatch_risk.report.document import Canvas, Cell, Equation, Figure, Mark, Paragraph, Table
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.life_tables.run import PERCENTILES
from bycatch_risk.stages.life_tables.settings import LifeTables

Case = StoredCase[LifeTables]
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
            **_rates(voice, case),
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
        lambda case: [[*_rates(voice, case).values(), voice.chance(case.estimate("p_no_growth"))]],
    )
    # Calving intervals share their survival curves, so one case of each scenario shows them.
    with_curves = [case for case in done if not case.settings.survival]
    families = [group[0] for group in grouped(with_curves, lambda case: case.family).values()]
    borrowed: list[Table | Figure] = []
    for case in families:
        name = voice.label(case.family) if len(families) > 1 else ""
        borrowed += [
            _species_table(voice, case, families, name),
            *_curves(voice, case, families, name),
        ]
    drawn = [_growth_figure(voice, key, list(page)) for key, page in in_pages("lambda", done, 6)]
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
    result.picture = _picture(voice, leading(done)[:6])
    return result


def _status(voice: Voice, case: Case) -> Status:
    rates, every = _rates(voice, case), voice.every(case.settings.calving_intervals[0])
    question = voice("life_tables.question", every=every)
    basis = voice("life_tables.basis", **rates)
    return Status("", question, Mark(str(rates["median"]), "plain"), basis)


def _picture(voice: Voice, cases: list[Case]) -> Figure:
    def draw(canvas: Canvas) -> None:
        axis = canvas.subplots()
        for row, case in enumerate(cases):
            low, median, high = (100 * case[f"r_max_{level}"] for level in ("p05", "p50", "p95"))
            axis.plot([low, high], [row, row], "|-", color=plots.BLUE)
            axis.plot(median, row, "o", color=plots.BLUE)
        axis.axvline(0, color=plots.GREY, linewidth=0.8)
        width = plots.characters_across(canvas) // 3
        names = [plots.wrapped(voice.scenario(case.key.scenario), width) for case in cases]
        axis.set_yticks(range(len(cases)), names)
        axis.set(ylim=(len(cases) - 0.5, -0.5), xlabel=voice("common.growth_axis"))

    alt = voice(
        "life_tables.picture_alt", rates=voice.join(_rates(voice, c)["median"] for c in cases)
    )
    height = 0.7 + 0.35 * len(cases)
    return Figure("", voice("life_tables.picture_caption"), alt, draw, height, phone_height=height)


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


def _rates(voice: Voice, case: Case) -> dict[str, Cell]:
    names = {"median": "r_max_p50", "low": "r_max_p05", "high": "r_max_p95"}
    return {word: voice.percent(case[quantity], 1) for word, quantity in names.items()}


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


def _curves(voice: Voice, case: Case, among: list[Case], name: str) -> list[Figure]:
    def species_curves(canvas: Canvas) -> None:
        axis, curves = canvas.subplots(), case.series("species_curves")
        for index, species in enumerate(case.facts["species"]):
            label = voice.label(species["name"]) + (
                f" ({voice('common.stand-in')})" if species["status"] == "stand-in" else ""
            )
            axis.plot(
                curves["age"],
                curves[f"species_{index}"],
                label=plots.wrapped(label),
                **plots.line_style(index),
            )
        plots.label_axes(
            canvas, voice("life_tables.rescaled_axis"), voice("life_tables.alive_axis")
        )
        if len(case.facts["species"]) <= 12:
            plots.legend(canvas)

    def mixed_curves(canvas: Canvas) -> None:
        axis, curves = canvas.subplots(), case.series("mixed_curves")
        ages = curves.pop("age")
        shown = np.max(list(curves.values()), axis=0) > 0.001
        for curve in curves.values():
            axis.plot(ages[shown], curve[shown], color=plots.BLUE, alpha=0.35, linewidth=0.7)
        plots.label_axes(canvas, voice("common.age_axis"), voice("life_tables.alive_axis"))

    values = {"count": len(case.facts["species"]), "afr": voice.fixed(case["afr_mean"], 1)}
    return [
        Figure(
            key_for(stem, case, among),
            voice.labelled(name, voice(f"life_tables.{stem}_caption", **values)),
            voice(f"life_tables.{stem}_alt", **values),
            draw,
            height,
        )
        for stem, draw, height in (
            ("species_curves", species_curves, 3.0),
            ("mixed_curves", mixed_curves, 2.3),
        )
    ]


def _percentiles(voice: Voice, key: str, cases: list[Case]) -> Table:
    header = [voice("life_tables.percentile")]
    for case in cases:
        header += [f"λ ({voice.scenario(case.key.scenario)})", "rmax"]
    labels = {suffix: str(voice.percent(level)) for suffix, level in PERCENTILES.items()}
    labels |= {name: voice(f"common.{name}") for name in ("mean", "sd", "cv")}
    rows: list[list[Cell]] = [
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


def _growth_figure(voice: Voice, key: str, cases: list[Case]) -> Figure:
    def draw(canvas: Canvas) -> None:
        axis, name = canvas.subplots(), namer(voice, cases)
        everything = np.concatenate([case.draws["r_max"] for case in cases]) + 1
        for index, case in enumerate(cases):
            style = plots.line_style(index) | {"linewidth": 1.4, "label": plots.wrapped(name(case))}
            plots.histogram(axis, case.draws["r_max"] + 1, everything, **style)
        axis.axvline(1, color=plots.GREY, linewidth=0.8)
        plots.label_axes(canvas, voice("common.lambda_axis"), voice("common.draws_axis"))
        plots.legend(canvas)

    medians = voice.join(voice.fixed(case["lambda_p50"], 3) for case in cases)
    return Figure(
        key,
        voice("life_tables.lambda_caption"),
        voice("life_tables.lambda_alt", medians=medians),
        draw,
        2.4,
    )
