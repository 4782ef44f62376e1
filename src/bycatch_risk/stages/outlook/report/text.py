"""The report's sections on the outlook."""

from collections import Counter
from dataclasses import replace

from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    flag_remarks,
    leading,
    said_once,
    scenarios_differ,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Block, Equation, Paragraph, Rows, Table
from bycatch_risk.report.doubts import in_brief
from bycatch_risk.report.prose import about, paragraph_and_blocks, prose
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.outlook.claims import is_withheld, projects_a_minimum
from bycatch_risk.stages.outlook.options import NONE, PRESENT
from bycatch_risk.stages.outlook.report.figures import all_figures, paths_figure, slider
from bycatch_risk.stages.outlook.report.summary import (
    advice,
    alarms,
    assumption,
    bearable,
    by_fishery,
    ceilings,
    cut,
    findings,
    if_nothing_changes,
    statuses,
    steps,
)
from bycatch_risk.stages.outlook.report.tables import (
    aims,
    bearable_table,
    choices_table,
    ends_table,
    horizons_table,
)
from bycatch_risk.stages.outlook.results import OutlookResults

Case = OutlookResults
_MODEL = "N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - m N_y - C"
_MOST_DESCRIBED = 3  # stocks or scenarios that get sentences of their own


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead, done = leading(cases), [case for case in cases if case.has_runs]
    result = Chapter(cautions=flag_remarks(voice, [case for case in lead if case in done]))
    result.cautions[:0] = scenarios_differ(voice, cases)
    result.asked = {PRESENT if lead[0].settings.bycatch else NONE}
    result.advice, result.statuses = advice(voice, lead), statuses(voice, lead)
    if len(lead) == 1:
        result.findings = findings(voice, lead[0])
        result.alarms, result.steps = alarms(voice, lead[0]), steps(voice, lead[0])
        result.ceilings = ceilings(voice, lead[0])
    if not done:
        result.options = [prose(voice("outlook.no_outlook"))]
        return result
    result.options, result.methods = _options(voice, cases, done), _methods(voice, done)
    if lead[0] in done and not (is_withheld(lead[0]) or projects_a_minimum(lead[0])):
        result.picture = replace(paths_figure(voice, lead[0], lead), height=2.3)
    return result


def _options(voice: Voice, cases: list[Case], done: list[Case]) -> list[Block]:
    lead = leading(cases)
    shown = [case for case in lead if case in done] or done[:1]
    drawn, bearable = all_figures(voice, shown), bearable_table(voice, done)
    if len(lead) > _MOST_DESCRIBED:
        accounts = [of_many(voice, lead)]
    else:
        accounts = said_once(voice, lead, lambda case: [account(voice, case)])
    others = [case for case in cases if case not in lead][:_MOST_DESCRIBED]
    in_brief = said_once(voice, others, lambda case: [in_brief_of(voice, case)], cases)
    choices, ends = choices_table(voice, shown), ends_table(voice, done)
    return [
        *map(prose, accounts[:-1]),
        *paragraph_and_blocks(accounts[-1], voice("outlook.guide"), choices, *drawn),
        slider(voice, shown),
        *paragraph_and_blocks(
            voice("outlook.guide_bearable"),
            bearable,
            *in_brief,
            *about(voice("outlook.guide_ends"), *filter(None, [ends])),
            voice("outlook.guide_horizons"),
            *annexed(horizons_table(voice, done)),
        ),
    ]


def _methods(voice: Voice, cases: list[Case]) -> list[Block]:
    def row(case: Case) -> Rows:
        stated = case.settings
        inputs = (stated.abundance, stated.depletion, stated.r_max, stated.bycatch)
        shown = [described(voice, quantity) for quantity in inputs]
        if case.share_of_peak is not None:
            low, high = (voice.digits(end.depletion, 2) for end in case.ends())
            shown[1] = voice("outlook.capped_by_surveys", low=low, high=high)
        return [
            [
                *shown,
                voice.plain(stated.mnpl),
                voice.fixed(stated.replicates),
            ]
        ]

    header = voice.each("outlook", "size start growth present_deaths mnpl runs")
    caption = voice("outlook.settings_caption")
    settings: Table = case_table(voice, "outlook_settings", caption, header, cases, row)
    return [
        Paragraph(voice("outlook.method")),
        Equation(_MODEL, voice("outlook.equation")),
        prose(voice("outlook.method_runs", aim=aims(voice, cases)), settings),
        settings,
    ]


def in_brief_of(voice: Voice, case: Case) -> str:
    if not case.has_runs:
        return voice("outlook.no_outlook")
    doubt = case.main_doubt(PRESENT)
    why = voice("outlook.in_doubt", why=in_brief(voice, doubt)) if doubt else ""
    return in_turn(bearable(voice, case), why)


def account(voice: Voice, case: Case) -> str:
    if not case.has_runs:
        return voice("outlook.no_outlook")
    return in_turn(
        voice("outlook.withheld_below") if is_withheld(case) else "",
        if_nothing_changes(voice, case),
        bearable(voice, case),
        cut(voice, case),
        by_fishery(voice, case),
        assumption(voice, case),
    )


def of_many(voice: Voice, cases: list[Case]) -> str:
    counts = Counter(case.verdicts.get(PRESENT, UNDETERMINED) for case in cases)
    return voice(
        "outlook.many", met=counts["met"], not_met=counts["not_met"], unknown=counts[UNDETERMINED]
    )
