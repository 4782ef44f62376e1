"""What the report says of the stock fit."""

from collections.abc import Callable
from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    grouped,
    leading,
    said_of_a_few,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Block, Cell, Equation, Figure, Number, Paragraph, Table
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.job import safe_name
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit import advice, diagnostics, figures, findings
from bycatch_risk.stages.stock_fit.run import NMIN_YEARS
from bycatch_risk.stages.stock_fit.settings import StockFit
from bycatch_risk.stages.surveys.chapter import alarms, declines

Case = StoredCase[StockFit]
_DYNAMICS = (
    "N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) e^(sigma_p epsilon_y - sigma_p^2 slash 2) - m N_y "
    '- C_y, quad "MNPL" = (z + 1)^(-1 slash z)'
)
_ERRORS = (
    "ln I_y tilde cal(N)(ln q N_y - s^2 / 2, s^2), quad "
    'ln delta C_y^"obs" tilde cal(N)(ln C_y - s^2 / 2, s^2), quad s^2 = ln(1 + "CV"^2)'
)
_FOR_REAL_DATA = {"start_depletion": "N₁/K", "unexplained_loss": "m", "extra_survey_cv": "CV₊"}
# Flags on the maximum-likelihood fit. The limits come from the Bayesian one.
_ML_FLAGS = {
    "on_bound",
    "undetermined",
    "not_converged",
    "starts_disagree",
    "ml_failed",
    "diagnostics_failed",
}


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead = leading(cases)
    fitted, trends = [case for case in lead if "N_p50" in case], findings.own_trends(voice, lead)
    result = Chapter(
        findings=findings.findings(voice, fitted, lead),
        alerts=declines(voice, trends),
        alarms=[*alarms(voice, trends), *advice.alarms(voice, fitted)],
        statuses=advice.statuses(voice, fitted),
        cautions=findings.cautions(voice, cases),
        methods=[
            Paragraph(voice("stock_fit.method")),
            Equation(_DYNAMICS, voice("stock_fit.dynamics_equation")),
            Paragraph(voice("stock_fit.method_errors")),
            Equation(_ERRORS, voice("stock_fit.errors_equation")),
            Paragraph(voice("stock_fit.method_fits")),
            case_table(
                voice,
                "stock_settings",
                voice("stock_fit.settings_caption"),
                voice.each("stock_fit", "mnpl r_prior other_settings"),
                cases,
                partial(_settings, voice),
            ),
        ],
        diagnostics=diagnostics.blocks(voice, cases),
        references=["iattc2009"],
    )
    result.results = _results(voice, cases, result.findings)
    if fitted:
        result.advice = advice.advice(voice, fitted)
        result.picture = figures.picture(voice, [case for case in fitted if not rejections(case)])
    return result


def _results(voice: Voice, cases: list[Case], found: list[str]) -> list[Block]:
    lead = leading(cases)
    fits = _fits(voice, "stock_fits", voice("stock_fit.fits_caption"), lead)
    paths, nmin = figures.trajectories(voice, "trajectory", lead), figures.nmin_figures(voice, lead)
    is_doubted = any(rejections(case) or UNDETERMINED in case.verdicts.values() for case in lead)
    status = told(
        *found,
        voice("stock_fit.told_doubted" if is_doubted else "stock_fit.told_status"),
        _summary(voice, "stock_status", lead),
        *annexed(findings.key_table(voice, lead)),
        *about(voice("stock_fit.told_paths"), *paths[:1], *annexed(*paths[1:])),
        *(said_of_a_few(voice, own, partial(_growth, voice)) if (own := _sound(lead)) else ()),
        *about(voice("stock_fit.told_parameters"), *_parameters(voice, cases)),
        *about(voice("stock_fit.told_nmin"), *annexed(*_nmin_by_year(voice, lead), *nmin)),
        voice("stock_fit.told_ml"),
        *annexed(fits),
    )
    others = _scenario_blocks(voice, cases)
    return status + (told(_sensitivity(voice, cases), *others) if others else [])


def _sound(cases: list[Case]) -> list[Case]:
    return [case for case in cases if "N_p50" in case and not rejections(case)]


def _growth(voice: Voice, case: Case) -> str:
    median, low, high = (voice.percent(case[f"r_{level}"], 1) for level in ("p50", "p025", "p975"))
    key = "growth_fixed" if low.text == high.text else "growth"
    return voice(f"stock_fit.{key}", median=median, low=low, high=high)


def _sensitivity(voice: Voice, cases: list[Case]) -> str:
    bases = {case.key.subject: case["nmin"] for case in cases if case.is_base and "nmin" in case}
    changes = [
        case["nmin"] / bases[case.key.subject] - 1
        for case in cases
        if not case.is_base and "nmin" in case and bases.get(case.key.subject)
    ]
    if not changes:
        return voice("stock_fit.told_scenarios")
    span = voice.span(voice.percent(min(changes)), voice.percent(max(changes)))
    return voice("stock_fit.told_sensitivity", count=len(changes), span=span)


def _scenario_blocks(voice: Voice, cases: list[Case]) -> list[Table | Figure]:
    """A table of stocks for each shared scenario, and one of scenarios for a stock's own."""
    blocks: list[Table | Figure] = []
    others = grouped((case for case in cases if not case.is_base), lambda case: case.key.scenario)
    for scenario, group in others.items():
        if len(group) > 1:
            caption = voice.labelled(
                voice.scenario(scenario), voice("stock_fit.fits_caption_short")
            )
            blocks += annexed(_fits(voice, f"stock_fits--{safe_name(scenario)}", caption, group))
    stocks = grouped(cases, lambda case: case.key.subject)
    for stock, group in stocks.items():
        if any(len(others.get(case.key.scenario, ())) == 1 for case in group):
            suffix = f"--{safe_name(stock)}" if len(stocks) > 1 else ""
            name = voice.label(stock) if len(stocks) > 1 else ""
            caption = voice.labelled(name, voice("stock_fit.scenarios_caption"))
            overview, *paths = figures.scenario_figures(voice, suffix, name, group)
            table = _fits(voice, f"stock_scenarios{suffix}", caption, group)
            blocks += [overview, *annexed(table, *paths)]
    return blocks


def _settings(voice: Voice, case: Case) -> list[list[Cell]]:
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
        (case, flag)
        for case in cases
        for flag in case.flags
        if ml in (None, flag.code in _ML_FLAGS)
    ]
    texts = list(dict.fromkeys(voice.flag("stock_fit", flag) for _, flag in flags))
    letters = {text: chr(97 + index % 26) * (1 + index // 26) for index, text in enumerate(texts)}

    def mark(case: Case, of_ml: bool, number: Number) -> Number:
        own = [
            letters.get(voice.flag("stock_fit", f), "")
            for f in case.flags
            if (f.code in _ML_FLAGS) == of_ml
        ]
        suffix = f"\xa0({','.join(own)})" if any(own) else ""
        return Number(
            number.text + suffix, number.value, number.pattern + (f'"{suffix}"' if suffix else "")
        )

    return mark, [f"({letter}) {voice.labelled('', text)}" for text, letter in letters.items()]


def _summary(voice: Voice, key: str, cases: list[Case]) -> Table:
    mark, notes = _marked(voice, cases, ml=False)

    def row(case: Case) -> list[list[Cell]]:
        cells = findings.status(voice, case) | {
            "nmin": mark(case, False, voice.animals(case["nmin"]))
        }
        return [list(cells.values())]

    header = voice.each("stock_fit", findings.STATUS_HEADER)
    table = case_table(voice, key, voice("stock_fit.status_caption"), header, cases, row)
    table.notes = notes
    return table


def _parameters(voice: Voice, cases: list[Case]) -> list[Table]:
    def rows(case: Case) -> list[list[Cell]]:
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


def _nmin_by_year(voice: Voice, cases: list[Case]) -> list[Table]:
    last = max(case.settings.final_year or 0 for case in cases)
    years = [
        y for y in range(last - NMIN_YEARS + 1, last + 1) if any(f"nmin_{y}" in c for c in cases)
    ]

    def row(case: Case) -> list[list[Cell]]:
        return [[voice.animals(case[f"nmin_{year}"]) for year in years]]

    caption = voice("stock_fit.nmin_caption")
    return (
        [case_table(voice, "nmin_by_year", caption, list(map(str, years)), cases, row)]
        if years
        else []
    )


def _fits(voice: Voice, key: str, caption: str, cases: list[Case]) -> Table:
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

    def row(case: Case) -> list[list[Cell]]:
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
