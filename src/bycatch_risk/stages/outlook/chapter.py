"""What the report says of the options."""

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
from bycatch_risk.report.prose import about, prose, told
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.outlook import advice, figures, sentences, tables
from bycatch_risk.stages.outlook.names import Case
from bycatch_risk.stages.outlook.options import NONE, PRESENT
from bycatch_risk.stages.outlook.slider import slider

_MODEL = "N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - m N_y - C"
_MOST_TOLD = 3  # stocks or scenarios that get sentences of their own


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead, done = leading(cases), [case for case in cases if "none_deaths" in case]
    result = Chapter(cautions=flag_remarks(voice, [case for case in lead if case in done]))
    result.cautions[:0] = scenarios_differ(voice, cases)
    result.asked = {PRESENT if lead[0].settings.bycatch else NONE}
    result.advice, result.statuses = advice.advice(voice, lead), advice.statuses(voice, lead)
    if len(lead) == 1:
        result.findings = sentences.findings(voice, lead[0])
        result.alarms, result.steps = advice.alarms(voice, lead[0]), advice.steps(voice, lead[0])
    if not done:
        result.options = [prose(voice("outlook.no_outlook"))]
        return result
    result.options, result.methods = _options(voice, cases, done), _methods(voice, done)
    if lead[0] in done and not sentences.is_withheld(lead[0]):
        result.picture = replace(figures.paths(voice, lead[0], lead), height=2.3)
    return result


def _options(voice: Voice, cases: list[Case], done: list[Case]) -> list[Block]:
    lead = leading(cases)
    shown = [case for case in lead if case in done] or done[:1]
    drawn, bearable = figures.figures(voice, shown), tables.bearable(voice, done)
    if len(lead) > _MOST_TOLD:
        accounts = [sentences.of_many(voice, lead)]
    else:
        accounts = said_once(voice, lead, lambda case: [sentences.account(voice, case)])
    others = [case for case in cases if case not in lead][:_MOST_TOLD]
    in_brief = said_once(voice, others, lambda case: [sentences.summary(voice, case)], cases)
    choices, ends = tables.choices(voice, shown), tables.ends(voice, done)
    return [
        *map(prose, accounts[:-1]),
        *told(accounts[-1], voice("outlook.guide"), choices, *drawn),
        slider(voice, shown),
        *told(
            voice("outlook.guide_bearable"),
            bearable,
            *in_brief,
            *about(voice("outlook.guide_ends"), *filter(None, [ends])),
            voice("outlook.guide_horizons"),
            *annexed(tables.horizons(voice, done)),
        ),
    ]


def _methods(voice: Voice, cases: list[Case]) -> list[Block]:
    def row(case: Case) -> Rows:
        own = case.settings
        inputs = (own.abundance, own.depletion, own.r_max, own.bycatch)
        return [
            [
                *(described(voice, quantity) for quantity in inputs),
                voice.plain(own.mnpl),
                voice.fixed(own.replicates),
            ]
        ]

    header = voice.each("outlook", "size start growth present_deaths mnpl runs")
    caption = voice("outlook.settings_caption")
    settings: Table = case_table(voice, "outlook_settings", caption, header, cases, row)
    return [
        Paragraph(voice("outlook.method")),
        Equation(_MODEL, voice("outlook.equation")),
        prose(voice("outlook.method_runs", aim=sentences.aims(voice, cases)), settings),
        settings,
    ]
