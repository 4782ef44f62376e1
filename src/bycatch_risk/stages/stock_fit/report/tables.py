"""The tables of the stock fit."""

import math
from collections.abc import Callable
from functools import partial

from bycatch_risk.report.case_blocks import case_table, described
from bycatch_risk.report.document import Cell, Number, Rows, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.results import NMIN_YEARS
from bycatch_risk.stages.stock_fit.settings import StockFit

Case = StoredCase[StockFit]
STATUS_HEADER = "data.year abundance common.low95 common.high95 nmin depletion under_mnpl"
# Flags that only a statistician can weigh. Page one says that there are some.
TECHNICAL = {"ml_failed", "not_converged", "starts_disagree", "diagnostics_failed", "on_bound"}
ML_FLAGS = {*TECHNICAL, "undetermined"}  # the limits come from the Bayesian fit
_FOR_REAL_DATA = {"start_depletion": "N₁/K", "unexplained_loss": "m", "extra_survey_cv": "CV₊"}


def status_cells(voice: Voice, case: Case) -> dict[str, Cell]:
    sizes = {"size": "N_p50", "low": "N_p025", "high": "N_p975", "nmin": "nmin"}
    cells: dict[str, Cell] = {"year": voice.year(case.settings.final_year or math.nan)}
    cells |= {word: voice.animals(case[quantity]) for word, quantity in sizes.items()}
    return cells | {
        "depletion": voice.percent(case["depletion_p50"]),
        "chance": voice.chance(case.estimate("p_under_mnpl")),
    }


def key_table(voice: Voice, cases: list[Case]) -> Table | None:
    """The status without the figures that the verdicts withhold, or of only the first stocks."""

    def row(case: Case) -> Rows:
        cells = status_cells(voice, case)
        if rejections(case):
            cells |= dict.fromkeys(("size", "low", "high", "nmin"), "–")
        if withheld(case):
            cells |= {"depletion": "–", "chance": voice("common.undetermined")}
        return [list(cells.values())]

    def withheld(case: Case) -> bool:
        return bool(rejections(case)) or UNDETERMINED in case.verdicts.values()

    if len(cases) <= 8 and not any(map(withheld, cases)):
        return None
    header = voice.each("stock_fit", STATUS_HEADER)
    return case_table(
        voice, "key_stock_status", voice("stock_fit.key_caption"), header, cases[:8], row
    )


def setting_rows(voice: Voice, case: Case) -> Rows:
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
    """Letters the flags, for a mark beside each number that they affect and a note below."""
    flags = [
        (case, flag) for case in cases for flag in case.flags if ml in (None, flag.code in ML_FLAGS)
    ]
    texts = list(dict.fromkeys(voice.flag("stock_fit", flag) for _, flag in flags))
    letters = {text: chr(97 + index % 26) * (1 + index // 26) for index, text in enumerate(texts)}

    def mark(case: Case, of_ml: bool, number: Number) -> Number:
        own = [
            letters.get(voice.flag("stock_fit", f), "")
            for f in case.flags
            if (f.code in ML_FLAGS) == of_ml
        ]
        suffix = f"\xa0({','.join(own)})" if any(own) else ""
        return Number(
            number.text + suffix, number.value, number.pattern + (f'"{suffix}"' if suffix else "")
        )

    return mark, [f"({letter}) {voice.labelled('', text)}" for text, letter in letters.items()]


def status_table(voice: Voice, key: str, cases: list[Case]) -> Table:
    mark, notes = _marked(voice, cases, ml=False)

    def row(case: Case) -> Rows:
        cells = status_cells(voice, case) | {"nmin": mark(case, False, voice.animals(case["nmin"]))}
        return [list(cells.values())]

    header = voice.each("stock_fit", STATUS_HEADER)
    table = case_table(voice, key, voice("stock_fit.status_caption"), header, cases, row)
    table.notes = notes
    return table


def parameters(voice: Voice, cases: list[Case]) -> list[Table]:
    def rows(case: Case) -> Rows:
        return [
            [
                sentence(voice(f"stock_fit.parameter_{name}")),
                described(voice, getattr(case.settings.priors, name)),
                *(voice.percent(case[f"{name}_{level}"], 1) for level in ("p50", "p025", "p975")),
            ]
            for name in _FOR_REAL_DATA
            if f"{name}_p50" in case and getattr(case.settings.priors, name).fixed is None
        ]

    if not any(map(rows, cases)):
        return []
    header = voice.each("stock_fit", "parameter prior common.median common.low95 common.high95")
    caption = voice("stock_fit.parameters_caption")
    return [case_table(voice, "stock_parameters", caption, header, cases, rows)]


def nmin_by_year(voice: Voice, cases: list[Case]) -> list[Table]:
    last = max(case.settings.final_year or 0 for case in cases)
    years = [
        y for y in range(last - NMIN_YEARS + 1, last + 1) if any(f"nmin_{y}" in c for c in cases)
    ]

    def row(case: Case) -> Rows:
        return [[voice.animals(case[f"nmin_{year}"]) for year in years]]

    caption = voice("stock_fit.nmin_caption")
    return (
        [case_table(voice, "nmin_by_year", caption, list(map(str, years)), cases, row)]
        if years
        else []
    )


def fits_table(voice: Voice, key: str, caption: str, cases: list[Case]) -> Table:
    mark, notes = _marked(voice, cases, ml=None)
    unit = (
        1000 if max((case["ml_K"] for case in cases if "ml_K" in case), default=0) > 200_000 else 1
    )
    compared = len({case.key.scenario for case in cases}) > 1
    extras = {"ml_bias": "δ", "ml_r_after": "r₂", "ml_K_factor": "K₂/K"}
    extras |= {f"ml_{name}": symbol for name, symbol in _FOR_REAL_DATA.items()}
    if all(case["ml_start_depletion"] == 1 for case in cases):
        del extras["ml_start_depletion"]  # as the methods have it
    has_extras = any(name in case for case in cases for name in extras)

    def row(case: Case) -> Rows:
        size = {
            name: voice.animals(case[name] / unit)
            for name in ("ml_K", "ml_N", "ml_N_sd", "ml_nmin", "nmin")
        }
        extra = voice.clauses(
            f"{symbol}\xa0{voice.fixed(case[name], 3 if case[name] < 0.2 else 2)}"
            for name, symbol in extras.items()
            if name in case
        )
        cells: list[Cell] = [voice.fixed(case["ml_nll"], 2)]
        cells += (
            [voice.fixed(case["ml_parameters"]), voice.fixed(case["delta_aic"], 2)]
            if compared
            else []
        )
        cells += [
            size["ml_K"],
            voice.fixed(case["ml_r"], 3),
            *([extra] if has_extras else []),
            size["ml_N"],
            size["ml_N_sd"],
        ]
        return [
            [
                *cells,
                voice.fixed(case["ml_N_cv"], 2),
                mark(case, True, size["ml_nmin"]),
                mark(case, False, size["nmin"]),
            ]
        ]

    header = [
        "NLL",
        *(["k", "ΔAIC"] if compared else []),
        "K",
        "r",
        *([voice("stock_fit.extra")] if has_extras else []),
        "N",
    ]
    header += voice.each("stock_fit", "common.sd common.cv ml_nmin bayes_nmin")
    table = case_table(
        voice,
        key,
        caption + (f" {voice('stock_fit.in_thousands')}" if unit > 1 else ""),
        header,
        cases,
        row,
    )
    table.notes = notes
    return table


def check_rows(voice: Voice, case: Case) -> Rows:
    nmin = case.estimate("nmin")
    sampling = [
        voice.digits(case["ess"], 2),
        voice.nonzero_percent(nmin.error / nmin.value, 2),
        voice.nonzero_percent(case["largest_weight"], 2),
    ]
    starts = f"{case['starts_agreeing']:.0f}/{case['starts']:.0f}" if "starts" in case else "–"
    return [
        [*sampling, voice.fixed(case["pareto_k"], 1), starts, voice.fixed(case["fit_p_value"], 2)]
    ]


def retrospective_rows(voice: Voice, case: Case) -> Rows:
    inside = (
        f"{case['hindcast_inside']:.0f}/{case['hindcast_count']:.0f}"
        if "hindcast_count" in case
        else "–"
    )
    return [[voice.fixed(case["mohns_rho"], 2), voice.fixed(case["hindcast_mase"], 2), inside]]
