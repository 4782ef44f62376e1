"""The tables of the management measures."""

from bycatch_risk.report.answers import answer, bad_news
from bycatch_risk.report.case_blocks import case_table, described
from bycatch_risk.report.document import Cell, Mark, Rows, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import LimitStatus
from bycatch_risk.stages.limits.report.tables import limit_cell, mark, probability_cell
from bycatch_risk.stages.measures.claims import (
    limits_of,
    main_limit,
    starts_from_the_limits_deaths,
    verdict_on,
)
from bycatch_risk.stages.measures.results import PRESENT, MeasuresResults
from bycatch_risk.stages.measures.selection import Selection
from bycatch_risk.stages.measures.settings import Measure

Case = MeasuresResults
_ANSWERS = {"within": "likely", "at_risk": "perhaps", UNDETERMINED: "unknown"}


def option_name(voice: Voice, option: str) -> str:
    """Return an option's label, or the words for taking no measure if its name is blank."""
    return voice.label(option) if option else voice("measures.no_measure")


def options_of(case: Case) -> list[str]:
    """Return the blank name for no measure, then the options from most deaths to fewest."""
    return [PRESENT, *sorted(case.options, key=lambda option: -case.option(option).mean)]


def answer_for(voice: Voice, case: Case, option: str, limit: LimitStatus) -> Mark | None:
    """Return the short answer to whether an option keeps mortality within a limit.

    With no measure, it is the answer of `limits`, or None if that section used another mortality.
    """
    if not option:
        return mark(voice, limit) if starts_from_the_limits_deaths(case, limit) else None
    if (verdict := verdict_on(case, option, limit.rule)) == "exceeded":
        return bad_news(voice, case.p_exceed(option, limit.rule).value)
    return answer(voice, _ANSWERS[verdict])


def _probability(voice: Voice, case: Case, option: str, limit: LimitStatus) -> Cell:
    if not option and starts_from_the_limits_deaths(case, limit):
        return probability_cell(voice, limit.case, limit.rule)
    if option and verdict_on(case, option, limit.rule) == UNDETERMINED:
        return voice("common.undetermined")
    return voice.probability(case.p_exceed(option, limit.rule))


def options_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of each option's mortality, effort forgone and verdict on the main limit."""
    limits = [limit for case in cases if (limit := main_limit(case))]

    def rows(case: Case) -> Rows:
        found: Rows = []
        for option in options_of(case):
            results, limit = case.option(option), main_limit(case)
            cells: list[Cell] = [
                option_name(voice, option),
                voice.count(results.mean),
                voice.span(voice.count(results.deaths.low), voice.count(results.deaths.high)),
                voice.percent(results.reduction if option else None),
                voice.percent(results.effort_given_up if option else None),
            ]
            if limit:
                given = answer_for(voice, case, option, limit)
                cells += [_probability(voice, case, option, limit), given or "–"]
            found.append(cells + ["–", "–"] * bool(limits and not limit))
        return found

    header = voice.each(
        "measures", "option common.deaths_a_year common.interval95 reduction effort"
    )
    caption = voice("measures.caption")
    if limits:
        header += voice.each("measures", "p_exceed within")
        names = dict.fromkeys(voice(f"rules.{limit.rule}_short") for limit in limits)
        caption += " " + voice("measures.caption_limit", limit=voice.join(names))
    return case_table(voice, "measures", caption, header, cases, rows)


def limits_table(voice: Voice, cases: list[Case]) -> Table | None:
    """Return the probability of exceeding every limit, where there are several."""
    rules = list(dict.fromkeys(limit.rule for case in cases for limit in limits_of(case)))
    if len(rules) < 2:
        return None

    def rows(case: Case) -> Rows:
        by_rule = {limit.rule: limit for limit in limits_of(case)}
        limits = [by_rule.get(rule) for rule in rules]
        amounts = (limit_cell(voice, each.case, each.rule) if each else "–" for each in limits)
        found: Rows = [[voice("measures.limit_row"), *amounts]]
        for option in options_of(case):
            cells = (_probability(voice, case, option, each) if each else "–" for each in limits)
            found.append([option_name(voice, option), *cells])
        return found

    header = [voice("measures.option"), *(voice(f"rules.{rule}") for rule in rules)]
    caption = voice("measures.limits_caption")
    return case_table(voice, "measures_by_limit", caption, header, cases, rows)


def _cells(voice: Voice, selection: Selection | None) -> str:
    if not selection:
        return voice("measures.all_fisheries")
    parts = (f"{column} {voice.join(values, 12)}" for column, values in selection.items())
    return voice.clauses(parts)


def _change(voice: Voice, measure: Measure) -> str:
    if measure.combine:
        return voice("measures.combines", options=voice.join(map(voice.label, measure.combine), 12))
    parts = []
    for key in ("effort", "displaced", "rate", "compliance"):
        if quantity := getattr(measure, key):
            value = described(voice, quantity)
            if measure.rate and measure.rate.term and key == "rate":
                value = voice("measures.fitted", term=measure.rate.term)
            parts.append(voice(f"measures.states_{key}", value=value))
        if key == "displaced" and measure.to:
            parts.append(voice("measures.states_to", cells=_cells(voice, measure.to)))
    return voice.clauses(parts)


def definitions_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of the cells to which each option applies, and what it changes there."""

    def rows(case: Case) -> Rows:
        return [
            [
                voice.label(name),
                "–" if measure.combine else _cells(voice, measure.where),
                sentence(_change(voice, measure)),
            ]
            for name, measure in case.settings.options.items()
        ]

    is_shared = all(case.settings.options == cases[0].settings.options for case in cases)
    header, caption = (
        voice.each("measures", "option applies_to change"),
        voice("measures.definitions_caption"),
    )
    return case_table(
        voice, "measures_settings", caption, header, cases[:1] if is_shared else cases, rows
    )
