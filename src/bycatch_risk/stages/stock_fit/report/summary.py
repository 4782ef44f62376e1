"""What page one takes from the stock fit."""

from dataclasses import replace

from bycatch_risk.report.answers import (
    answer,
    bad_news,
    by_severity,
    cannot_tell,
    how_likely,
    of_many_stocks,
)
from bycatch_risk.report.case_blocks import described, flag_remarks, grouped, leading, namer
from bycatch_risk.report.chapter import Advice, Alarm, Status
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.stock_fit.claims import TECHNICAL_FLAGS, share_of_first_size
from bycatch_risk.stages.stock_fit.report.tables import status_cells
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.surveys.report.tables import NamedTrend
from bycatch_risk.stages.surveys.results import SurveysResults

Case = StockFitResults
_ANSWERS = {"under": "unlikely", "over": "likely", UNDETERMINED: "unknown"}


def _status_words(voice: Voice, case: Case) -> dict[str, object]:
    likely = how_likely(voice, case.p_under_mnpl.value)
    return {
        "mnpl": voice.percent(case.settings.mnpl),
        "likely": likely,
        **status_cells(voice, case),
    }


def _changed_capacity(voice: Voice, case: Case) -> str:
    if (share := share_of_first_size(case)) is None:
        return ""
    assert case.settings.K_change
    years = {"year": case.settings.K_change.year, "first_year": case.trajectory["year"][0]}
    return voice("stock_fit.changed_capacity", share=voice.percent(share), **years)


def statuses(voice: Voice, cases: list[Case]) -> list[Status]:
    def status(case: Case) -> Status:
        kind = "doubted" if case.verdicts["mnpl"] == UNDETERMINED else "known"
        if case.rejection:
            kind = "rejected"
        basis = voice(f"stock_fit.basis_{kind}", **_status_words(voice, case))
        basis = in_turn(basis, _changed_capacity(voice, case))
        given = answer(voice, _ANSWERS[case.verdicts["mnpl"]])
        given = bad_news(voice, case.p_under_mnpl.value) if given.tone == "bad" else given
        return Status(
            case.key.subject, voice("stock_fit.question"), given, basis, voice("stock_fit.topic")
        )

    return by_severity(list(map(status, cases)))


def advice(voice: Voice, cases: list[Case]) -> Advice:
    step = voice("stock_fit.step_limits")
    if len(cases) > 1:
        return of_many_stocks(voice, statuses(voice, cases), step)
    (case,) = cases
    verdict, figures = case.verdicts["mnpl"], _status_words(voice, case)
    if verdict == UNDETERMINED:
        key = "head_rejected" if case.rejection else "head_undetermined"
        unknown = cannot_tell(voice, voice(f"stock_fit.{key}", **figures), case.main_doubt("mnpl"))
        return replace(unknown, aside=voice("common.no_limit_examined"))
    headline = voice(f"stock_fit.head_{verdict}", **figures)
    tone = answer(voice, _ANSWERS[verdict]).tone
    return Advice(
        headline,
        tone,
        _changed_capacity(voice, case),
        aside=voice("common.no_limit_examined"),
        steps=[step],
    )


def depletion_alarms(voice: Voice, cases: list[Case]) -> list[Alarm]:
    if not (under := [case for case in cases if case.verdicts["mnpl"] == "under"]):
        return []
    if len(cases) == 1:
        return [
            Alarm(
                voice("stock_fit.alarm", **_status_words(voice, under[0])),
                voice("stock_fit.step_depleted"),
            )
        ]
    names = voice.join((voice.label(case.key.subject) for case in under), 3)
    return [Alarm(voice("stock_fit.alarm_stocks", stocks=names), voice("stock_fit.step_depleted"))]


def start_of(voice: Voice, case: Case) -> str:
    year = case.table(case.settings.mortality).rows[0]["year"]
    prior = case.settings.priors.start_depletion
    if prior is None or prior.fixed == 1:
        return voice("stock_fit.from_unfished", year=year)
    ends = prior.uniform or prior.log_uniform or ([prior.stated_mean] if prior.stated_mean else [])
    start = (
        voice.span(voice.percent(ends[0]), voice.percent(ends[-1]))
        if ends
        else described(voice, prior)
    )
    return voice("stock_fit.from_stated", year=year, start=start)


def _lone_finding(voice: Voice, case: Case) -> str:
    if case.rejection:
        return voice("stock_fit.finding_rejected")
    kind = "finding_undetermined" if case.verdicts["mnpl"] == UNDETERMINED else "finding"
    mnpl = voice.percent(case.settings.mnpl)
    figures = {"mnpl": mnpl, "start": start_of(voice, case), **status_cells(voice, case)}
    return in_turn(voice(f"stock_fit.{kind}", **figures), _changed_capacity(voice, case))


def findings(voice: Voice, cases: list[Case], among: list[Case]) -> list[str]:
    if len(among) == 1:
        return [_lone_finding(voice, case) for case in cases]
    name = namer(voice, among)
    groups = grouped(cases, lambda case: "rejected" if case.rejection else case.verdicts["mnpl"])

    def remaining(case: Case) -> str:
        share = voice.percent(case.depletion.median)
        return voice("stock_fit.remaining", stock=name(case), share=share)

    sentences = [
        voice(f"stock_fit.stocks_{kind}", stocks=voice.join(map(shown, groups[kind]), 4))
        for kind, shown in (
            ("under", remaining),
            ("rejected", name),
            (UNDETERMINED, name),
            ("over", remaining),
        )
        if kind in groups
    ]
    stated = groups.get("under", []) + groups.get("over", [])
    if starts := dict.fromkeys(start_of(voice, case) for case in stated):
        sentences[-1] += " " + voice("stock_fit.shares_rest_on", starts=voice.join(starts, 3))
    return sentences


def trends_of_fits(voice: Voice, cases: list[Case]) -> list[NamedTrend]:
    """Of surveys that only the fit reads. The `surveys` stage reports on the others."""
    section, name = SurveysResults.find(cases[0].results, ""), namer(voice, cases)
    return [
        NamedTrend(name(case), case.survey_series)
        for case in cases
        if not (section and section.settings.table == case.settings.surveys)
        and case.survey_series.line
    ]


def priors_at_a_bound(voice: Voice, cases: list[Case]) -> list[str]:
    """Where such a prior rejects the fit, it is already given as the reason."""
    if len(cases) > 1 or not (flag := cases[0].prior_bound) or flag == cases[0].rejection:
        return []
    return [voice.flag("stock_fit", flag)]


def cautions(voice: Voice, cases: list[Case]) -> list[str]:
    lead = leading(cases)
    # A prior at its bound is reported first, and explains any poor fit.
    said_first = {"prior_bound", "poor_fit"} if len(lead) == 1 and lead[0].prior_bound else set()
    remarks = flag_remarks(voice, lead, leave_out=TECHNICAL_FLAGS | said_first)
    if any(flag.code in TECHNICAL_FLAGS for case in lead for flag in case.flags):
        remarks.append(voice("stock_fit.checks_warn"))
    if len(remarks) > 4 and len(lead) > 1:
        flagged = [case for case in lead if case.flags]
        remarks = [
            voice("stock_fit.flagged_stocks", names=voice.join(map(namer(voice, lead), flagged), 4))
        ]
    if flagged := [case for case in cases if case not in lead and case.flags]:
        remarks.append(
            voice("stock_fit.flagged_scenarios", count=len(flagged), total=len(cases) - len(lead))
        )
    return remarks
