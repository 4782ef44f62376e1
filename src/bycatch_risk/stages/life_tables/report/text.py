"""The report's sections on the maximum growth rate."""

from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    grouped,
    in_pages,
    leading,
    said_once,
)
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, unless_one_row
from bycatch_risk.report.document import Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import paragraph_and_blocks, prose
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.report.figures import curve_figures, growth_figure
from bycatch_risk.stages.life_tables.report.summary import findings
from bycatch_risk.stages.life_tables.report.tables import (
    percentiles_table,
    rates_shown,
    species_table,
)
from bycatch_risk.stages.life_tables.results import LifeTablesResults
from bycatch_risk.stages.life_tables.settings import LifeTables

Case = LifeTablesResults
_MIXTURE = 'l(x) = sum_j c_j thin l_j (x thin "AFR"_j / "AFR"), quad sum_j c_j = 1'
_LOTKA = (
    'sum_(i >= 1) (w_i thin l(i)) / (2 thin "CI") thin lambda^(-i) = 1, quad r_"max" = lambda - 1'
)
_FROM_RATES = 'lambda^a - S thin lambda^(a-1) = (S_0 thin S^(a-1)) / (2 thin "CI")'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and results on the maximum growth rate."""
    done = [case for case in cases if case.has_growth]
    result = Chapter(caveats_of(voice, cases))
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
    result.methods.append(prose(*said_once(voice, cases, lambda c: [_settings(voice, c.settings)])))
    if not done:
        return result
    rates = [
        voice(
            "life_tables.rate",
            years=voice.plain(case.settings.calving_intervals[0]),
            **rates_shown(voice, case),
        )
        for case in leading(done)
    ]
    declines = any(case.r_max.median < 0 for case in leading(done))
    said = voice(
        "life_tables.finding" + ("_decline" if declines else ""), rates=voice.join(rates, 4)
    )
    header = voice.each("life_tables", "median_rate common.p05 common.p95 no_growth")
    table = case_table(
        voice,
        "growth",
        voice("life_tables.growth_caption"),
        header,
        done,
        lambda case: [[*rates_shown(voice, case).values(), voice.probability(case.p_no_growth)]],
    )
    # Calving intervals share their survival curves, so one case of each scenario shows them.
    with_curves = [case for case in done if not case.settings.survival]
    families = [group[0] for group in grouped(with_curves, lambda case: case.family).values()]
    borrowed: list[Table | Figure] = []
    for case in families:
        name = voice.label(case.family) if len(families) > 1 else ""
        borrowed += [
            species_table(voice, case, families, name),
            *curve_figures(voice, case, families, name),
        ]
    drawn = [growth_figure(voice, key, list(page)) for key, page in in_pages("lambda", done, 6)]
    pages = in_pages("lambda_percentiles", done, 4)
    no_growth = sorted(case.p_no_growth for case in leading(done))
    result.results = paragraph_and_blocks(
        said,
        unless_one_row(table),
        voice(
            "life_tables.text_no_growth",
            probability=voice.span(*map(voice.probability, (no_growth[0], no_growth[-1]))),
        ),
        *drawn,
        *annexed(*(percentiles_table(voice, key, list(page)) for key, page in pages)),
        voice("life_tables.text_curves") if borrowed else "",
        *annexed(*borrowed),
    )
    result.findings[:0] = findings(voice, leading(done))
    return result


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
