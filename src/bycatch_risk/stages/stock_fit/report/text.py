"""The report's sections on the stock fit."""

from collections.abc import Iterator
from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    grouped,
    key_for,
    leading,
    namer,
)
from bycatch_risk.report.chapter import Chapter, annexed, file_only, unless_one_row
from bycatch_risk.report.document import Block, Equation, Figure, Paragraph, Table
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.job import safe_name
from bycatch_risk.stages.stock_fit.claims import is_withheld, states_abundance
from bycatch_risk.stages.stock_fit.report.figures import (
    diagnostics_figure,
    nmin_figures,
    scenario_figures,
    trajectories,
)
from bycatch_risk.stages.stock_fit.report.summary import changed_capacity, findings
from bycatch_risk.stages.stock_fit.report.tables import (
    check_rows,
    fits_table,
    key_table,
    nmin_by_year,
    parameters,
    retrospective_rows,
    setting_rows,
    status_cells,
    status_table,
)
from bycatch_risk.stages.stock_fit.results import StockFitResults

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
    """Return the findings, methods, results and diagnostics of the stock fit."""
    return Chapter(
        findings(voice, cases),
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
        results=_results(voice, cases),
        diagnostics=_diagnostics(voice, cases),
        references=["iattc2009"],
    )


def _results(voice: Voice, cases: list[Case]) -> list[Block]:
    lead = leading(cases)
    fits = fits_table(voice, "stock_fits", voice("stock_fit.fits_caption"), lead)
    paths, nmin = trajectories(voice, "trajectory", lead), nmin_figures(voice, lead)
    sound, others = list(filter(states_abundance, lead)), _scenario_blocks(voice, cases)
    status, by_year = status_table(voice, "stock_status", lead), nmin_by_year(voice, lead)
    is_doubted = len(lead) > 1 and any(map(is_withheld, lead))
    return [
        *paragraph_and_blocks(
            *_statuses(voice, [case for case in lead if case.has_posterior], lead),
            voice("stock_fit.text_doubted") if is_doubted else "",
            unless_one_row(status),
            *file_only(key_table(voice, lead)),
            *paths[:1],
            *annexed(*paths[1:]),
            *(annexed(*by_year, *nmin) if len(lead) > 1 else file_only(*by_year, *nmin)),
            _growth(voice, sound) if sound else "",
            *_further_parameters(voice, cases),
            *annexed(fits),
        ),
        *(paragraph_and_blocks(_sensitivity(voice, cases), *others) if others else []),
    ]


def _statuses(voice: Voice, cases: list[Case], among: list[Case]) -> list[str]:
    if len(among) == 1:
        return [_status(voice, case) for case in cases]
    name = namer(voice, among)
    groups = grouped(cases, lambda case: "rejected" if case.rejection else case.verdicts["mnpl"])

    def with_depletion(case: Case) -> str:
        share = voice.percent(case.depletion.median)
        return voice("stock_fit.remaining", stock=name(case), share=share)

    kinds = {"under": with_depletion, "rejected": name, UNDETERMINED: name, "over": with_depletion}
    sentences = [
        voice(f"stock_fit.stocks_{kind}", stocks=voice.join(map(shown, groups[kind]), 4))
        for kind, shown in kinds.items()
        if kind in groups
    ]
    stated = groups.get("under", []) + groups.get("over", [])
    if starts := dict.fromkeys(_start(voice, case) for case in stated):
        sentences.append(voice("stock_fit.shares_rest_on", starts=voice.join(starts, 3)))
    return sentences


def _status(voice: Voice, case: Case) -> str:
    if case.rejection:
        return voice("stock_fit.finding_rejected")
    cells = status_cells(voice, case)
    low, _, high = map(voice.percent, case.depletion)
    kind = "undetermined" if case.verdicts["mnpl"] == UNDETERMINED else "known"
    return in_turn(
        voice("stock_fit.finding", interval=voice.span(cells["low"], cells["high"]), **cells),
        voice(
            f"stock_fit.depletion_{kind}",
            interval=voice.span(low, high),
            mnpl=voice.percent(case.settings.mnpl),
            start=_start(voice, case),
            **cells,
        ),
        changed_capacity(voice, case),
    )


def _start(voice: Voice, case: Case) -> str:
    year = case.table(case.settings.mortality).rows[0]["year"]
    prior = case.settings.priors.start_depletion
    if prior is None or prior.fixed == 1:
        return voice("stock_fit.from_unfished", year=year)
    ends = prior.uniform or prior.log_uniform or ([prior.stated_mean] if prior.stated_mean else [])
    start = described(voice, prior)
    if ends:
        start = voice.span(voice.percent(ends[0]), voice.percent(ends[-1]))
    return voice("stock_fit.from_stated", year=year, start=start)


def _further_parameters(voice: Voice, cases: list[Case]) -> Iterator[str | Table]:
    for table in parameters(voice, cases):
        if len(table.rows) == 1:
            *_, name, prior, median, low, high = table.rows[0]
            figures = {"median": median, "interval": voice.span(low, high)}
            yield voice("stock_fit.text_parameter", name=name, prior=prior, **figures)
        yield unless_one_row(table)


def _growth(voice: Voice, cases: list[Case]) -> str:
    if len(cases) > 1:
        medians = sorted(case.r.median for case in cases)
        span = voice.span(voice.percent(medians[0], 1), voice.percent(medians[-1], 1))
        return voice("stock_fit.growth_of_many", span=span)
    low, median, high = (voice.percent(rate, 1) for rate in cases[0].r)
    key = "growth_fixed" if low.text == high.text else "growth"
    return voice(f"stock_fit.{key}", median=median, interval=voice.span(low, high))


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
    """Return a table for each shared scenario, and blocks for each stock with its own scenarios."""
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
    drawn = [
        diagnostics_figure(voice, case, key_for("diagnostics", case, thorough), name(case))
        for case in thorough
    ]
    return [*found, *drawn]
