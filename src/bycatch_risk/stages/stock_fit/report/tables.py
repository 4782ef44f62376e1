"""The tables of the stock fit."""

from collections.abc import Callable
from functools import partial

from bycatch_risk.report.case_blocks import case_table, described
from bycatch_risk.report.document import Cell, Number, Rows, Table
from bycatch_risk.report.numbers import MISSING
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.stock_fit.claims import (
    ML_FLAGS,
    is_withheld,
)
from bycatch_risk.stages.stock_fit.results import NMIN_YEARS, StockFitResults

Case = StockFitResults
STATUS_HEADER = "data.year abundance common.low95 common.high95 nmin depletion under_mnpl"
_FOR_REAL_DATA = {"start_depletion": "N₁/K", "unexplained_loss": "m", "extra_survey_cv": "CV₊"}


def status_cells(voice: Voice, case: Case) -> dict[str, Cell]:
    """Return the final year, abundance, Nmin, depletion and probability of being under MNPL.

    The cells are formatted, and are dashes if the case has no posterior.
    """
    year = voice.year(case.settings.final_year)
    if not case.has_posterior:
        return {
            "year": year,
            **dict.fromkeys(("size", "low", "high", "nmin", "depletion", "probability"), MISSING),
        }
    low, median, high = map(voice.animals, case.abundance)
    return {
        "year": year,
        "size": median,
        "low": low,
        "high": high,
        "nmin": voice.animals(case.nmin.value),
        "depletion": voice.percent(case.depletion.median),
        "probability": voice.probability(case.p_under_mnpl),
    }


def nmin_of(case: Case) -> float | None:
    """Return the posterior Nmin, or None if the case has no posterior."""
    return case.nmin.value if case.has_posterior else None


def key_table(voice: Voice, cases: list[Case]) -> Table | None:
    """Return the status of the first eight stocks, without the figures that are withheld.

    Return None if that would only repeat the full status table.
    """

    def row(case: Case) -> Rows:
        cells = status_cells(voice, case)
        if case.rejection:
            cells |= dict.fromkeys(("size", "low", "high", "nmin"), "–")
        if is_withheld(case):
            cells |= {"depletion": "–", "probability": voice("common.undetermined")}
        return [list(cells.values())]

    if len(cases) <= 8 and not any(map(is_withheld, cases)):
        return None
    header = voice.each("stock_fit", STATUS_HEADER)
    return case_table(
        voice, "key_stock_status", voice("stock_fit.key_caption"), header, cases[:8], row
    )


def setting_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row: its MNPL, its prior on r, and its other settings in words."""
    settings, say = case.settings, partial(described, voice)
    priors, bias = settings.priors, settings.bias
    growth, capacity = settings.r_change, settings.K_change
    others = [
        settings.survey_error == "median_unbiased" and voice("stock_fit.median_unbiased"),
        not settings.mortality_error and voice("stock_fit.known_mortality"),
        settings.mortality_error == "centred" and voice("stock_fit.centred_mortality"),
        *(
            voice.labelled(voice(f"stock_fit.parameter_{name}"), say(prior))
            for name in _FOR_REAL_DATA
            if (prior := getattr(priors, name))
        ),
        settings.process_sd
        and voice("stock_fit.process_error", sd=voice.plain(settings.process_sd)),
        settings.drop_surveys
        and voice("stock_fit.dropped", years=voice.join(settings.drop_surveys)),
        settings.later_mortality is not None
        and voice("stock_fit.later", deaths=voice.plain(settings.later_mortality)),
        priors.K and f"K: {say(priors.K)}",
        priors.abundance and f"N({priors.abundance.year}): {say(priors.abundance)}",
        bias and f"δ, {voice.span(*bias.years)}: {say(bias.factor)}",
        growth and voice("stock_fit.r_changes", year=growth.year, prior=say(growth.r or priors.r)),
        capacity and voice("stock_fit.K_changes", year=capacity.year, prior=say(capacity.factor)),
    ]
    return [
        [
            voice.plain(settings.mnpl),
            say(priors.r),
            voice.clauses(str(o) for o in others if o) or "–",
        ]
    ]


def _marked(
    voice: Voice, cases: list[Case], ml: bool | None
) -> tuple[Callable[[Case, bool, Number], Number], list[str]]:
    """Return a function that marks a number with its flags' letters, and the matching notes."""
    flags = [
        (case, flag) for case in cases for flag in case.flags if ml in (None, flag.code in ML_FLAGS)
    ]
    texts = list(dict.fromkeys(voice.flag("stock_fit", flag) for _, flag in flags))
    letters = {text: chr(97 + index % 26) * (1 + index // 26) for index, text in enumerate(texts)}

    def mark(case: Case, of_ml: bool, number: Number) -> Number:
        marks = [
            letters.get(voice.flag("stock_fit", f), "")
            for f in case.flags
            if (f.code in ML_FLAGS) == of_ml
        ]
        suffix = f"\xa0({','.join(marks)})" if any(marks) else ""
        return Number(
            number.text + suffix, number.value, number.pattern + (f'"{suffix}"' if suffix else "")
        )

    return mark, [f"({letter}) {voice.labelled('', text)}" for text, letter in letters.items()]


def status_table(voice: Voice, key: str, cases: list[Case]) -> Table:
    """Return a table of each case's abundance and depletion, with the posterior's flags."""
    mark, notes = _marked(voice, cases, ml=False)

    def row(case: Case) -> Rows:
        cells = status_cells(voice, case) | {
            "nmin": mark(case, False, voice.animals(nmin_of(case)))
        }
        return [list(cells.values())]

    header = voice.each("stock_fit", STATUS_HEADER)
    table = case_table(voice, key, voice("stock_fit.status_caption"), header, cases, row)
    table.notes = notes
    return table


def parameters(voice: Voice, cases: list[Case]) -> list[Table]:
    """Return a table of the priors and posteriors of the optional parameters that were estimated.

    The list is empty if there are none.
    """

    def rows(case: Case) -> Rows:
        return [
            [
                sentence(voice(f"stock_fit.parameter_{name}")),
                described(voice, getattr(case.settings.priors, name)),
                *(
                    voice.percent(share, 1)
                    for share in (posterior.median, posterior.low, posterior.high)
                ),
            ]
            for name in _FOR_REAL_DATA
            if (posterior := case.parameter(name).posterior)
            and getattr(case.settings.priors, name).fixed is None
        ]

    if not any(map(rows, cases)):
        return []
    header = voice.each("stock_fit", "parameter prior common.median common.low95 common.high95")
    caption = voice("stock_fit.parameters_caption")
    return [case_table(voice, "stock_parameters", caption, header, cases, rows)]


def nmin_by_year(voice: Voice, cases: list[Case]) -> list[Table]:
    """Return a table of Nmin in each of the latest years, or an empty list if none is stored."""
    last = max(case.settings.final_year or 0 for case in cases)
    years = [
        y
        for y in range(last - NMIN_YEARS + 1, last + 1)
        if any(c.nmin_in(y) is not None for c in cases)
    ]

    def row(case: Case) -> Rows:
        return [[voice.animals(case.nmin_in(year)) for year in years]]

    caption = voice("stock_fit.nmin_caption")
    return (
        [case_table(voice, "nmin_by_year", caption, list(map(str, years)), cases, row)]
        if years
        else []
    )


def fits_table(voice: Voice, key: str, caption: str, cases: list[Case]) -> Table:
    """Return a table of the maximum-likelihood fits, beside the posterior Nmin of each."""
    mark, notes = _marked(voice, cases, ml=None)
    unit = 1000 if any((case.ml_capacity or 0) > 200_000 for case in cases) else 1
    compared = len({case.key.scenario for case in cases}) > 1
    symbols = {"bias": "δ", "r_after": "r₂", "K_factor": "K₂/K", **_FOR_REAL_DATA}
    if all(case.parameter("start_depletion").ml == 1 for case in cases):
        del symbols["start_depletion"]  # as the methods have it

    def extras(case: Case) -> list[str]:
        return [
            f"{symbol}\xa0{voice.fixed(value, 3 if value < 0.2 else 2)}"
            for name, symbol in symbols.items()
            if (value := case.parameter(name).ml) is not None
        ]

    def size(animals: float | None) -> Number:
        return MISSING if animals is None else voice.animals(animals / unit)

    has_extras = any(map(extras, cases))

    def row(case: Case) -> Rows:
        cells: list[Cell] = [voice.fixed(case.ml_nll, 2)]
        if compared:
            cells += [voice.fixed(case.ml_parameters), voice.fixed(case.delta_aic, 2)]
        cells += [size(case.ml_capacity), voice.fixed(case.ml_r, 3)]
        if has_extras:
            cells.append(voice.clauses(extras(case)))
        cells += [
            size(case.ml_abundance),
            size(case.ml_abundance_sd),
            voice.fixed(case.ml_abundance_cv, 2),
            mark(case, True, size(case.ml_nmin)),
            mark(case, False, size(nmin_of(case))),
        ]
        return [cells]

    header = [
        "NLL",
        *(["k", "ΔAIC"] if compared else []),
        "K",
        "r",
        *([voice("stock_fit.extra")] if has_extras else []),
        "N",
        *voice.each("stock_fit", "common.sd common.cv ml_nmin bayes_nmin"),
    ]
    if unit > 1:
        caption += f" {voice('stock_fit.in_thousands')}"
    table = case_table(voice, key, caption, header, cases, row)
    table.notes = notes
    return table


def _ratio(part: float | None, whole: float | None) -> str:
    return "–" if part is None or whole is None else f"{part:.0f}/{whole:.0f}"


def check_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row of diagnostics on sampling, convergence and goodness of fit."""
    sampling: list[Cell] = [MISSING] * 4
    if case.has_posterior:
        sampling = [
            voice.digits(case.ess, 2),
            voice.nonzero_percent(case.nmin.error / case.nmin.value, 2),
            voice.nonzero_percent(case.largest_weight, 2),
            voice.fixed(case.pareto_k, 1),
        ]
    return [
        [*sampling, _ratio(case.starts_agreeing, case.starts), voice.fixed(case.fit_p_value, 2)]
    ]


def retrospective_rows(voice: Voice, case: Case) -> Rows:
    """Return a case's row: Mohn's rho, the hindcast's MASE, and its interval coverage."""
    inside = _ratio(case.hindcast_inside, case.hindcast_count)
    return [[voice.fixed(case.mohns_rho, 2), voice.fixed(case.hindcast_mase, 2), inside]]
