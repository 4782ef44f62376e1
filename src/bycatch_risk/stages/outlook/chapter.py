"""What the report says of the options."""

from bycatch_risk.report.case_blocks import case_table, described, flag_remarks, leading, said_once
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Cell, Equation, Paragraph, Table
from bycatch_risk.report.prose import prose
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.objective_words import aim_of
from bycatch_risk.stages.outlook import figures, sentences, tables
from bycatch_risk.stages.outlook.names import Case

_MODEL = "N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - m N_y - C"
_MOST_TOLD = 3  # stocks or scenarios that get sentences of their own


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    lead, done = leading(cases), [case for case in cases if "none_deaths" in case]
    result = Chapter(cautions=flag_remarks(voice, [case for case in lead if case in done]))
    if len(lead) <= _MOST_TOLD:
        result.findings = said_once(voice, lead, lambda case: [sentences.finding(voice, case)])
    else:
        result.findings = [sentences.of_many(voice, lead)]
    if not done:
        result.options = [prose(*result.findings)]
        return result
    result.options, result.methods = _options(voice, cases, done), _methods(voice, done)
    result.key_table = tables.bearable(voice, done)
    return result


def _options(voice: Voice, cases: list[Case], done: list[Case]) -> list[Block]:
    told = cases if len(cases) <= _MOST_TOLD else leading(cases)
    shown = [case for case in told if case in done]
    drawn = figures.figures(voice, shown or done, done)
    choices, bearable = tables.choices(voice, done), tables.bearable(voice, done)
    horizons, ends = tables.horizons(voice, done), tables.ends(voice, done)
    if len(told) > _MOST_TOLD:
        paragraphs = [prose(sentences.of_many(voice, told), bearable)]
    else:
        accounts = said_once(voice, told, lambda case: [sentences.account(voice, case)], cases)
        paragraphs = [prose(account) for account in accounts]
    guide = prose(
        voice("outlook.guide"),
        choices,
        *drawn,
        voice("outlook.guide_bearable"),
        bearable,
        *((voice("outlook.guide_ends"), ends) if ends else ()),
        voice("outlook.guide_horizons"),
        horizons,
    )
    return [*paragraphs, guide, choices, *drawn, bearable, *filter(None, [ends]), horizons]


def _methods(voice: Voice, cases: list[Case]) -> list[Block]:
    def row(case: Case) -> list[list[Cell]]:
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
    aims = voice.join(dict.fromkeys(aim_of(voice, c.settings.objective, True) for c in cases), 3)
    return [
        Paragraph(voice("outlook.method")),
        Equation(_MODEL, voice("outlook.equation")),
        prose(voice("outlook.method_runs", aim=aims), settings),
        settings,
    ]
