"""The stock fit's findings and cautions, in words."""

import math

from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    flag_remarks,
    grouped,
    leading,
    namer,
)
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import surveys_of
from bycatch_risk.stages.stock_fit.settings import StockFit
from bycatch_risk.stages.surveys.results import trend_of
from bycatch_risk.stages.surveys.settings import Surveys
from bycatch_risk.stages.surveys.trends import StockTrend

Case = StoredCase[StockFit]
STATUS_HEADER = "data.year abundance common.low95 common.high95 nmin depletion under_mnpl"
# Flags that only a statistician can weigh. Page one says that there are some.
_TECHNICAL = {"ml_failed", "not_converged", "starts_disagree", "diagnostics_failed", "on_bound"}
ML_FLAGS = {*_TECHNICAL, "undetermined"}  # the limits come from the Bayesian fit


def status(voice: Voice, case: Case) -> dict[str, Cell]:
    sizes = {"size": "N_p50", "low": "N_p025", "high": "N_p975", "nmin": "nmin"}
    cells: dict[str, Cell] = {"year": voice.year(case.settings.final_year or math.nan)}
    cells |= {word: voice.animals(case[quantity]) for word, quantity in sizes.items()}
    return cells | {
        "depletion": voice.percent(case["depletion_p50"]),
        "chance": voice.chance(case.estimate("p_under_mnpl")),
    }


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
    if rejections(case):
        return voice("stock_fit.finding_rejected")
    kind = "finding_undetermined" if case.verdicts["mnpl"] == UNDETERMINED else "finding"
    mnpl = voice.percent(case.settings.mnpl)
    return voice(f"stock_fit.{kind}", mnpl=mnpl, start=start_of(voice, case), **status(voice, case))


def findings(voice: Voice, cases: list[Case], among: list[Case]) -> list[str]:
    if len(among) == 1:
        return [_lone_finding(voice, case) for case in cases]
    name = namer(voice, among)
    groups = grouped(cases, lambda case: "rejected" if rejections(case) else case.verdicts["mnpl"])

    def remaining(case: Case) -> str:
        share = voice.percent(case["depletion_p50"])
        return voice("stock_fit.remaining", stock=name(case), share=share)

    told = [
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
        told[-1] += " " + voice("stock_fit.shares_rest_on", starts=voice.join(starts, 3))
    return told


def own_trends(voice: Voice, cases: list[Case]) -> list[StockTrend]:
    """Of surveys that only the fit reads. The `surveys` stage tells of its own."""
    section, name = cases[0].results.case("surveys", Surveys, ""), namer(voice, cases)
    return [
        StockTrend(name(case), surveys_of(case), trend)
        for case in cases
        if not (section and section.settings.table == case.settings.surveys)
        and (trend := trend_of(surveys_of(case)))
    ]


def key_table(voice: Voice, cases: list[Case]) -> Table | None:
    """The status without the figures that the verdicts withhold, or of only the first stocks."""

    def row(case: Case) -> Rows:
        cells = status(voice, case)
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


def cautions(voice: Voice, cases: list[Case]) -> list[str]:
    lead = leading(cases)
    remarks = flag_remarks(voice, lead)
    technical = {
        voice.flag("stock_fit", f).lower() for c in lead for f in c.flags if f.code in _TECHNICAL
    }
    if checks := [text for text in remarks if any(own in text.lower() for own in technical)]:
        remarks = [text for text in remarks if text not in checks] + [
            voice("stock_fit.checks_warn")
        ]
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
