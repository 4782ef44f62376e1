"""What page one takes from the stock fit."""

from collections.abc import Iterator
from dataclasses import replace

from bycatch_risk.report.answers import (
    answer,
    bad_news,
    how_likely,
    of_many_stocks,
    reason_as_basis,
    until_settled,
    with_reason,
)
from bycatch_risk.report.case_blocks import leading, namer
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.document import KeyFigure
from bycatch_risk.report.finding import Action, Finding, Severity, Status, result_or_alarm
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.stock_fit.claims import (
    TECHNICAL_FLAGS,
    is_withheld,
    share_of_first_size,
    states_abundance,
)
from bycatch_risk.stages.stock_fit.report.figures import picture
from bycatch_risk.stages.stock_fit.report.tables import status_cells
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.surveys.report.summary import declines
from bycatch_risk.stages.surveys.report.tables import NamedTrend
from bycatch_risk.stages.surveys.results import SurveysResults

Case = StockFitResults
_ANSWERS = {"under": "unlikely", "over": "likely", UNDETERMINED: "unknown"}


def findings(voice: Voice, cases: list[Case]) -> list[Finding]:
    """Return page one's findings on depletion, with any survey declines and the fit's caveats."""
    lead = leading(cases)
    fitted = [case for case in lead if case.has_posterior]
    found = [_status(voice, case) for case in fitted]
    if len(fitted) > 1:
        tally, *rows = of_many_stocks(voice, found, voice("stock_fit.step_limits"))
        found = [tally, *_depleted_stocks(voice, fitted), *rows]
    if found:
        found[0] = replace(found[0], picture=picture(voice, list(filter(states_abundance, fitted))))
        found.append(Finding(Severity.RESULT, voice("common.no_limit_examined")))
    return [*found, *declines(voice, _trends_of_fits(voice, lead)), *_caveats(voice, cases)]


def _status(voice: Voice, case: Case) -> Finding:
    verdict, doubt = case.verdicts["mnpl"], case.main_doubt("mnpl")
    words = {
        "mnpl": voice.percent(case.settings.mnpl),
        "likely": how_likely(voice, case.p_under_mnpl.value),
        **status_cells(voice, case),
    }
    given = answer(voice, _ANSWERS[verdict])
    if verdict == UNDETERMINED:
        key = "head_rejected" if case.rejection else "head_undetermined"
        text = with_reason(voice, voice(f"stock_fit.{key}", **words), doubt)
        basis, actions = reason_as_basis(voice, doubt), [until_settled(voice, doubt)]
    else:
        text = voice(f"stock_fit.head_{verdict}", **words)
        basis = in_turn(voice("stock_fit.basis", **words), changed_capacity(voice, case))
        actions = [Action(voice("stock_fit.step_limits"), only_if_leading=True)]
    if verdict == "under":
        given = bad_news(voice, case.p_under_mnpl.value)
        actions.insert(0, Action(voice("stock_fit.step_depleted")))
    question = voice("stock_fit.question", mnpl=words["mnpl"])
    return Finding(
        result_or_alarm(verdict == "under"),
        text,
        given.tone,
        case.key.subject,
        Status(question, given, basis, voice("stock_fit.topic")),
        tuple(_key_figures(voice, case)),
        actions=tuple(actions),
    )


def _key_figures(voice: Voice, case: Case) -> Iterator[KeyFigure]:
    cells = status_cells(voice, case)
    if states_abundance(case):
        interval = voice("common.interval_of", interval=voice.span(cells["low"], cells["high"]))
        name = voice("stock_fit.abundance_in", year=cells["year"])
        yield KeyFigure(name, cells["size"], interval, column=voice("stock_fit.abundance"))
        yield KeyFigure(voice("limits.key_nmin"), cells["nmin"], column=voice("stock_fit.nmin"))
        yield KeyFigure(voice("stock_fit.key_growth"), voice.percent(case.r.median, 1))
    if not is_withheld(case):
        low, _, high = map(voice.percent, case.depletion)
        interval = voice("common.interval_of", interval=voice.span(low, high))
        yield KeyFigure(
            voice("stock_fit.key_depletion"),
            cells["depletion"],
            interval,
            column=voice("stock_fit.depletion"),
        )
    mnpl = voice("stock_fit.share_of_K", share=voice.percent(case.settings.mnpl))
    yield KeyFigure(voice("stock_fit.mnpl"), mnpl, is_assumed=case.assumes("mnpl"))


def changed_capacity(voice: Voice, case: Case) -> str:
    """Return the sentence that must follow a share of K, if K has changed."""
    if (share := share_of_first_size(case)) is None:
        return ""
    assert case.settings.K_change
    years = {"year": case.settings.K_change.year, "first_year": case.trajectory["year"][0]}
    return voice("stock_fit.changed_capacity", share=voice.percent(share), **years)


def _depleted_stocks(voice: Voice, cases: list[Case]) -> Iterator[Finding]:
    if under := [case for case in cases if case.verdicts["mnpl"] == "under"]:
        names = voice.join((voice.label(case.key.subject) for case in under), 3)
        action = Action(voice("stock_fit.step_depleted"))
        text = voice("stock_fit.alarm_stocks", stocks=names)
        yield Finding(Severity.ALARM, text, "bad", actions=(action,))


def _trends_of_fits(voice: Voice, cases: list[Case]) -> list[NamedTrend]:
    """Return the trends of surveys that only the fit reads. `surveys` reports on the others."""
    section, name = SurveysResults.find(cases[0].results, ""), namer(voice, cases)
    return [
        NamedTrend(name(case), case.survey_series)
        for case in cases
        if not (section and section.settings.table == case.settings.surveys)
        and case.survey_series.line
    ]


def _caveats(voice: Voice, cases: list[Case]) -> Iterator[Finding]:
    lead, left_out = leading(cases), set(TECHNICAL_FLAGS)
    if len(lead) == 1 and (bound := lead[0].prior_bound):
        # A prior at its bound explains any poor fit, so it is reported in place of that.
        left_out |= {"prior_bound", "poor_fit"}
        if bound != lead[0].rejection:
            text, fix = voice.flag("stock_fit", bound), voice.fix("stock_fit", bound)
            yield Finding(Severity.SERIOUS, text, fix=fix, cause=bound.code)
    yield from caveats_of(voice, cases, flags_left_out=left_out)
    if any(flag.code in TECHNICAL_FLAGS for case in lead for flag in case.flags):
        yield Finding(Severity.MINOR, voice("stock_fit.checks_warn"))
    if flagged := [case for case in cases if case not in lead and case.flags]:
        counts = {"count": len(flagged), "total": len(cases) - len(lead)}
        yield Finding(Severity.MINOR, voice("stock_fit.flagged_scenarios", **counts))
