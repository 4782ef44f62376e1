"""The report's sections on the yearly deaths."""

from collections.abc import Callable, Iterator
from functools import partial

from bycatch_risk.inputs.problems import NAMES_APART
from bycatch_risk.report.case_blocks import (
    case_table,
    grouped,
    leading,
    said_of_a_few,
    said_once,
)
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, unless_one_row
from bycatch_risk.report.document import Equation, Paragraph, Rows, Table
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice, in_turn, sentence
from bycatch_risk.stages.bycatch.report.figures import all_figures
from bycatch_risk.stages.bycatch.report.summary import findings, largest_source, mortality_term
from bycatch_risk.stages.bycatch.report.tables import (
    breakdown_table,
    check_table,
    effects_table,
    sources_table,
    summary_rows,
    totals_shown,
    type_rows,
    yearly_rows,
    years_shown,
)
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.bycatch.settings import STRATUM, Bycatch

Case = BycatchResults
_EQUATIONS = {
    "rates": "B = sum_f d_f thin E_(f y)",
    "observer": "hat(B)_y = sum_s D_(s y) E_(s y) / O_(s y), quad "
    '"Var" hat(B)_y = phi sum_s D_(s y) (E_(s y) / O_(s y))^2',
    "hauls": '"Var" hat(B)_y = sum_t (sum_s E_(s y) / O_(s y) sqrt(n_(s y) / (n_(s y) - 1)) '
    "(d_(s t) - o_(s t) D_(s y) / O_(s y)))^2",
    "model": 'ln mu = ln E + x beta + sum_k u_k, quad "Var" D = mu + mu^2 / theta',
    "estimates": "B = sum_f 1 / n_f sum_y B_(f y), quad "
    '"Var" B = sum_f 1 / k_f^2 sum_y "Var" B_(f y)',
}
# The caption and the header of each table.
_TABLES = {
    "bycatch": (
        "bycatch.caption",
        "years common.mean common.median common.low95 common.high95 common.cv",
    ),
    "bycatch_by_type": ("bycatch.types_caption", "data.fishing_type common.deaths_a_year share"),
    "bycatch_by_year": (
        "bycatch.years_caption",
        "data.year coverage seen estimate common.low95 common.high95",
    ),
}
_REPORTED_BY_YEAR = (
    "bycatch.reported_caption",
    "data.year sampled reported estimate common.low95 common.high95",
)
_REFERENCES = {
    "rates": "dans2003",
    "observer": "fay1997",
    "hauls": "fay1997",
    "estimates": "gamms2023",
}


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods, results and model diagnostics for the annual mortality."""
    result = Chapter(caveats_of(voice, cases))
    if not (cases := [case for case in cases if case.has_deaths]):
        return result
    if any(case.not_fisheries for case in cases):
        result.title = sentence(voice("bycatch.term_human"))
    for source, equation in _EQUATIONS.items():
        if any(getattr(case.settings, source) for case in cases):
            result.methods += [
                Paragraph(voice(f"bycatch.method_{source}")),
                Equation(equation, voice(f"bycatch.equation_{source}")),
            ]
            result.references += [_REFERENCES[source]] if source in _REFERENCES else []
    observed = [case for case in cases if case.observed]
    remarks = said_once(voice, observed, lambda case: [_dispersion(voice, case)], cases)
    if any(case.settings.has_detection_rates for case in cases):
        remarks.append(voice("bycatch.method_found"))
    if any(case.settings.pool_years for case in cases):
        remarks.append(voice("bycatch.method_pool_years"))
    if any(case.settings.absent_years == "zero" for case in cases):
        remarks.append(voice("bycatch.method_zero_years"))
    is_reported = any(_is_reported(case) for case in observed)
    if is_reported:
        remarks.append(voice("bycatch.method_reported"))
    result.methods += paragraph_and_blocks(*remarks)

    said, drawn = said_of_a_few(voice, cases, partial(_finding, voice)), all_figures(voice, cases)
    result.results = paragraph_and_blocks(
        *said,
        *said_once(voice, leading(cases)[:2], partial(_composition, voice), leading(cases)),
        unless_one_row(_table(voice, "bycatch", cases, summary_rows)),
        *drawn[:1],
        *annexed(*drawn[1:]),
        largest_source(voice, cases[0]) if len(leading(cases)) == 1 else "",
        *_by_source(voice, cases),
        *(said_of_a_few(voice, observed, partial(_seen, voice)) if observed else ()),
        unless_one_row(_yearly_table(voice, observed, is_reported)) if observed else None,
        *said_once(voice, leading(cases)[:2], partial(_concentration, voice), leading(cases)),
        breakdown_table(voice, leading(cases)),
    )
    if modelled := [case for case in cases if case.is_modelled and not case.variant]:
        fits = said_of_a_few(voice, modelled, partial(_model_fit, voice))
        result.results += paragraph_and_blocks(*fits, effects_table(voice, modelled))
        checked = voice("bycatch.text_check")
        result.diagnostics = paragraph_and_blocks(checked, check_table(voice, modelled))
    result.findings[:0] = findings(voice, leading(cases), said, drawn)
    return result


def _yearly_table(voice: Voice, cases: list[Case], is_reported: bool) -> Table:
    caption, header = _REPORTED_BY_YEAR if is_reported else _TABLES["bycatch_by_year"]
    with_ratio = any(case.is_modelled for case in cases)
    columns = voice.each("bycatch", header + " ratio_estimate" * with_ratio)
    rows = partial(yearly_rows, voice, with_ratio=with_ratio)
    return case_table(voice, "bycatch_by_year", voice(caption), columns, cases, rows)


def _concentration(voice: Voice, case: Case) -> Iterator[str]:
    """Yield the value of each column that has the most deaths."""
    if not (case.breakdown and (total := case.mean_deaths.value)):
        return
    largest = (levels[0] for levels in grouped(case.breakdown, lambda x: x["column"]).values())
    places = (
        voice(
            "bycatch.place",
            column=voice("data.stratum").lower() if level["column"] == STRATUM else level["column"],
            value=voice.label(level["value"]),
            share=voice.percent(level["deaths"] / total),
        )
        for level in largest
    )
    yield voice("bycatch.text_places", places=voice.join(places, 4))


def _model_fit(voice: Voice, case: Case) -> str:
    sds = (f"{name} ({voice.fixed(sd, 2)})" for name, sd in case.random_sds.items())
    ratio = case.other_estimate("ratio_estimate")
    assert ratio
    return in_turn(
        voice("bycatch.text_ratio", deaths=ratio.deaths),
        voice("bycatch.text_model", trips=case.model_trips, theta=voice.digits(case.theta, 2)),
        voice("bycatch.text_random", sds=voice.join(sds)) if case.random_sds else "",
    )


def _table(voice: Voice, key: str, cases: list[Case], rows: Callable[[Voice, Case], Rows]) -> Table:
    caption, header = _TABLES[key]
    return case_table(
        voice, key, voice(caption), voice.each("bycatch", header), cases, partial(rows, voice)
    )


def _by_source(voice: Voice, cases: list[Case]) -> Iterator[Table]:
    if mixed := [case for case in cases if _has_sources(case.settings)]:
        table = sources_table(voice, mixed)
        # A lone source's row would repeat the total, unless it has a remark.
        yield table if mixed[0].settings.has_detection_rates else unless_one_row(table)
    if rated := [case for case in cases if case.settings.rates]:
        yield unless_one_row(_table(voice, "bycatch_by_type", rated, type_rows))


def _seen(voice: Voice, case: Case) -> str:
    shares = sorted(case.coverage.values())
    coverage = voice.span(voice.small_percent(shares[0]), voice.small_percent(shares[-1]))
    seen = voice.plain(sum(case.deaths_seen.values()))
    key = "bycatch.text_reported" if _is_reported(case) else "bycatch.text_seen"
    return voice(key, seen=seen, coverage=coverage)


def _is_reported(case: Case) -> bool:
    return case.settings.is_self_reported(case.settings.observed_source)


def _composition(voice: Voice, case: Case) -> Iterator[str]:
    """Yield what the total is made of, where it is more than one kind of death."""
    if case.serious_injuries:
        yield voice("bycatch.text_injuries", injuries=case.serious_injuries)
    if case.not_fisheries and case.fishery_mean:
        yield voice("bycatch.text_fisheries", deaths=case.fishery_mean)
    if outside := [name for name in case.settings.uncounted if name in case.source_means]:
        deaths = sum(case.source_means[name] for name in outside)
        yield voice("bycatch.text_uncounted", sources=NAMES_APART.join(outside), deaths=deaths)
    if case.set_aside:
        deaths = sum(case.set_aside.values())
        yield voice(
            "bycatch.text_set_aside", sources=NAMES_APART.join(case.set_aside), deaths=deaths
        )


def _has_sources(settings: Bycatch) -> bool:
    return bool(settings.estimates or settings.found or settings.not_fisheries or settings.sources)


def _finding(voice: Voice, case: Case) -> str:
    key = "finding_exact" if case.total.low == case.total.high else "finding"
    key = "finding_unseen" if case.none_seen else key
    key = "finding_counted" if case.reasons_for_minimum else key
    totals = totals_shown(voice, case)
    return voice(
        f"bycatch.{key}",
        term=mortality_term(voice, case),
        years=years_shown(voice, case),
        interval=voice.span(totals["low"], totals["high"]),
        cv=voice.fixed(case.total_cv, 2),
        **totals,
    )


def _dispersion(voice: Voice, case: Case) -> str:
    if case.settings.hauls:
        return voice("bycatch.dispersion_of_trips", value=voice.digits(case.dispersion, 2))
    key = (
        "bycatch.dispersion_stated" if case.settings.dispersion else "bycatch.dispersion_estimated"
    )
    return voice(
        key,
        value=voice.digits(case.dispersion, 2),
        freedom=voice.fixed(case.dispersion_freedom),
    )
