"""The report's sections on the stock fit."""

from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    grouped,
    key_for,
    leading,
    namer,
    said_of_a_few,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Block, Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import about, paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import safe_name
from bycatch_risk.stages.stock_fit.claims import is_withheld, states_abundance
from bycatch_risk.stages.stock_fit.report.figures import (
    diagnostics_figure,
    nmin_figures,
    picture,
    scenario_figures,
    trajectories,
)
from bycatch_risk.stages.stock_fit.report.summary import (
    advice,
    cautions,
    depletion_alarms,
    findings,
    priors_at_a_bound,
    statuses,
    trends_of_fits,
)
from bycatch_risk.stages.stock_fit.report.tables import (
    check_rows,
    fits_table,
    key_table,
    nmin_by_year,
    parameters,
    retrospective_rows,
    setting_rows,
    status_table,
)
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.surveys.report.summary import alarms, declines

Case = StockFitResults
_DYNAMICS = (
    "N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) e^(sigma_p epsilon_y - sigma_p^2 slash 2) - m N_y "
    '- C_y, quad "MNPL" = (z + 1)^(-1 slash z)'
)
_ERRORS = (
    "ln I_y tilde cal(N)(ln q N_y - s^2 / 2, s^2), quad "
    'ln delta C_y^"obs" tilde cal(N)(ln C_y - s^2 / 2, s^2), quad s^2 = ln(1 + "CV"^2)'
)


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead = leading(cases)
    fitted, trends = [case for case in lead if case.has_posterior], trends_of_fits(voice, lead)
    result = Chapter(
        findings=findings(voice, fitted, lead),
        alerts=[*declines(voice, trends), *priors_at_a_bound(voice, lead)],
        alarms=[*alarms(voice, trends), *depletion_alarms(voice, fitted)],
        statuses=statuses(voice, fitted),
        cautions=cautions(voice, cases),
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
                partial(setting_rows, voice),
            ),
        ],
        diagnostics=_diagnostics(voice, cases),
        references=["iattc2009"],
    )
    result.results = _results(voice, cases, result.findings)
    if fitted:
        result.advice = advice(voice, fitted)
        result.picture = picture(voice, list(filter(states_abundance, fitted)))
    return result


def _results(voice: Voice, cases: list[Case], found: list[str]) -> list[Block]:
    lead = leading(cases)
    fits = fits_table(voice, "stock_fits", voice("stock_fit.fits_caption"), lead)
    paths, nmin = trajectories(voice, "trajectory", lead), nmin_figures(voice, lead)
    is_doubted, sound = any(map(is_withheld, lead)), list(filter(states_abundance, lead))
    status = paragraph_and_blocks(
        *found,
        voice("stock_fit.text_doubted" if is_doubted else "stock_fit.text_status"),
        status_table(voice, "stock_status", lead),
        *annexed(key_table(voice, lead)),
        *about(voice("stock_fit.text_paths"), *paths[:1], *annexed(*paths[1:])),
        *(said_of_a_few(voice, sound, partial(_growth, voice)) if sound else ()),
        *about(voice("stock_fit.text_parameters"), *parameters(voice, cases)),
        *about(voice("stock_fit.text_nmin"), *annexed(*nmin_by_year(voice, lead), *nmin)),
        voice("stock_fit.text_ml"),
        *annexed(fits),
    )
    others = _scenario_blocks(voice, cases)
    return status + (paragraph_and_blocks(_sensitivity(voice, cases), *others) if others else [])


def _growth(voice: Voice, case: Case) -> str:
    low, median, high = (voice.percent(rate, 1) for rate in case.r)
    key = "growth_fixed" if low.text == high.text else "growth"
    return voice(f"stock_fit.{key}", median=median, low=low, high=high)


def _sensitivity(voice: Voice, cases: list[Case]) -> str:
    bases = {
        case.key.subject: case.nmin.value for case in cases if case.is_base and case.has_posterior
    }
    changes = [
        case.nmin.value / bases[case.key.subject] - 1
        for case in cases
        if not case.is_base and case.has_posterior and bases.get(case.key.subject)
    ]
    if not changes:
        return voice("stock_fit.text_scenarios")
    span = voice.span(voice.percent(min(changes)), voice.percent(max(changes)))
    return voice("stock_fit.text_sensitivity", count=len(changes), span=span)


def _scenario_blocks(voice: Voice, cases: list[Case]) -> list[Table | Figure]:
    """A table of stocks for each shared scenario, and one of scenarios for a stock's own."""
    blocks: list[Table | Figure] = []
    others = grouped((case for case in cases if not case.is_base), lambda case: case.key.scenario)
    for scenario, group in others.items():
        if len(group) > 1:
            caption = voice.labelled(
                voice.scenario(scenario), voice("stock_fit.fits_caption_short")
            )
            blocks += annexed(
                fits_table(voice, f"stock_fits--{safe_name(scenario)}", caption, group)
            )
    stocks = grouped(cases, lambda case: case.key.subject)
    for stock, group in stocks.items():
        if any(len(others.get(case.key.scenario, ())) == 1 for case in group):
            suffix = f"--{safe_name(stock)}" if len(stocks) > 1 else ""
            name = voice.label(stock) if len(stocks) > 1 else ""
            caption = voice.labelled(name, voice("stock_fit.scenarios_caption"))
            overview, *paths = scenario_figures(voice, suffix, name, group)
            table = fits_table(voice, f"stock_scenarios{suffix}", caption, group)
            blocks += [overview, *annexed(table, *paths)]
    return blocks


def _diagnostics(voice: Voice, cases: list[Case]) -> list[Block]:
    header = voice.each("stock_fit", "ess nmin_error largest_weight pareto_k starts fit_p")
    found: list[Block] = [
        Paragraph(voice("stock_fit.diagnostics")),
        case_table(
            voice,
            "stock_checks",
            voice("stock_fit.checks_caption"),
            header,
            cases,
            partial(check_rows, voice),
        ),
    ]
    thorough = [case for case in cases if case.settings.diagnostics and case.has_ml_fit]
    if peeled := [case for case in thorough if case.mohns_rho is not None]:
        header = voice.each("stock_fit", "rho mase inside")
        found.append(
            case_table(
                voice,
                "stock_retrospective",
                voice("stock_fit.retrospective_caption"),
                header,
                peeled,
                partial(retrospective_rows, voice),
            )
        )
    if len(peeled) < len(thorough):
        found.append(Paragraph(voice("stock_fit.no_retrospective")))
    name = namer(voice, thorough)
    return found + [
        diagnostics_figure(voice, case, key_for("diagnostics", case, thorough), name(case))
        for case in thorough
    ]
