"""The tables of the outlook."""

from bycatch_risk.models.projection import FEWEST_UNDER
from bycatch_risk.models.rules import RULES
from bycatch_risk.report.case_blocks import case_table
from bycatch_risk.report.document import Cell, Number, Rows, Table
from bycatch_risk.report.numbers import MISSING
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.report.tables import limit_cell
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.outlook.claims import (
    cut_is_undetermined,
    is_withheld,
    projects_a_minimum,
    survives_doubts,
)
from bycatch_risk.stages.outlook.options import (
    HALF,
    MOST,
    NONE,
    PRESENT,
    STATED,
    measure_in,
    rounded_down,
)
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.rule_test.report.tables import aim_of, goal_of

Case = OutlookResults


def most_deaths(voice: Voice, most: float | None) -> Number | str:
    """Return the highest mortality that meets an objective, rounded down, or words for none."""
    return voice("outlook.not_even_none") if most is None else voice.plain(rounded_down(most))


def goal(voice: Voice, case: Case) -> dict[str, object]:
    """Return the parts of the first objective, for a sentence."""
    return goal_of(voice, case.settings.objective, case.settings.mnpl)


def aims(voice: Voice, cases: list[Case]) -> str:
    """Return the distinct first objectives of these cases, as a list in prose."""
    return voice.join(dict.fromkeys(voice("rule_test.aim", **goal(voice, c)) for c in cases), 3)


def assumed_depletion(voice: Voice, case: Case) -> str:
    """Return today's share of K: the range that is assumed for it, or else its median."""
    ends = [end.depletion for end in case.ends()] or [case.start_depletion.median]
    return voice.span(voice.percent(ends[0]), voice.percent(ends[-1]))


def outcomes(voice: Voice, case: Case, option: str, year: int) -> dict[str, Number]:
    """Return an option's formatted outcomes at one horizon, by the key of each column heading."""
    found = case.outcomes(option, year)
    return {
        "decline": voice.probability(found.p_decline),
        "over_mnpl": voice.probability(found.p_over_mnpl),
        "near_extinction": voice.probability(found.p_near_extinction),
        "of_today": voice.percent(found.of_today),
        "of_no_bycatch": voice.percent(found.of_no_bycatch),
        "depletion": voice.percent(found.depletion),
        "adult_females": voice.percent(found.adult_females),
    }


def _recovery(voice: Voice, case: Case, option: str) -> Cell:
    if case.p_under_mnpl < FEWEST_UNDER:
        return "–"
    if (years := case.option(option).recovery_years) is not None:
        return voice.fixed(years)
    return f">{max(*case.settings.years, case.settings.objective.years)}"


def _verdict_word(voice: Voice, case: Case, option: str) -> str:
    if option != MOST:
        return voice(f"outlook.word_{case.verdicts[option]}")
    is_sure = survives_doubts(case, case.option(MOST).deaths)
    return voice("outlook.word_just" if is_sure else "outlook.word_undetermined")


def _notes(voice: Voice, cases: list[Case]) -> list[str]:
    counts = voice.join(dict.fromkeys(voice.plain(c.settings.near_extinction) for c in cases))
    notes = [voice("outlook.note_terms", count=counts)]
    if any("bycatch" in c.draws and c.draws["bycatch"].std() > 0 for c in cases):
        notes.append(voice("outlook.note_present"))
        if any(case.verdicts.get(PRESENT) == UNDETERMINED for case in cases):
            notes[-1] += " " + voice("outlook.note_own_deaths")
    if capped := [case for case in cases if case.is_capped_by_msy]:
        yields = voice.join(dict.fromkeys(str(voice.count(case.msy)) for case in capped), 3)
        notes.append(voice("outlook.note_msy", deaths=yields))
    return notes + ([voice("outlook.note_withheld")] if any(map(is_withheld, cases)) else [])


def choices_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of options at one horizon, like the catch options of an advice sheet."""
    shown = ["of_today", "of_no_bycatch", "decline", "over_mnpl", "near_extinction"]
    if any(case.settings.life_history for case in cases):
        shown[1] = "adult_females"  # the page has no room for both

    def rows(case: Case) -> Rows:
        return [
            [
                option_name(voice, case, option),
                deaths_of(voice, case, option),
                *map(outcomes(voice, case, option, main_horizon(case)).__getitem__, shown),
                _recovery(voice, case, option),
                _verdict_word(voice, case, option),
            ]
            for option in options_of(case)
        ]

    header = voice.each("outlook", f"option common.deaths_a_year {' '.join(shown)} recovery meets")
    years = voice.join(dict.fromkeys(map(main_horizon, cases)))
    caption = voice("outlook.choices_caption", years=years)
    table = case_table(voice, "outlook_options", caption, header, cases, rows)
    table.notes = [voice("outlook.note_objective", aim=aims(voice, cases)), *_notes(voice, cases)]
    if any(voice("outlook.word_undetermined") in row for row in table.rows):
        table.notes.append(voice("outlook.note_undetermined"))
    return table


def horizons_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of every option's outcomes at every horizon."""
    shown = ["decline", "over_mnpl", "near_extinction", "of_today", "of_no_bycatch", "depletion"]
    shown += ["adult_females"] if any(case.settings.life_history for case in cases) else []

    def rows(case: Case) -> Rows:
        return [
            [
                option_name(voice, case, option),
                deaths_of(voice, case, option),
                voice.fixed(year),
                *map(outcomes(voice, case, option, year).__getitem__, shown),
            ]
            for option in options_of(case)
            for year in case.settings.years
        ]

    columns = f"option common.deaths_a_year years {' '.join(shown)}"
    caption, header = voice("outlook.horizons_caption"), voice.each("outlook", columns)
    table = case_table(voice, "outlook_horizons", caption, header, cases, rows)
    table.notes = _notes(voice, cases)
    return table


def most_deaths_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of the highest mortality that meets each objective, and the cut needed."""

    def rows(case: Case) -> Rows:
        found: Rows = []
        for number, objective in enumerate(case.settings.objectives or (), 1):
            most, present = most_deaths(voice, case.most_deaths_for(number)), case.present_deaths
            cut: Cell = (
                "–"
                if isinstance(most, str)
                else voice.percent(_cut(min(most.value, rounded_down(case.msy)), present))
            )
            if cut_is_undetermined(case, number):
                cut = voice("outlook.word_undetermined")
            found.append(
                [aim_of(voice, objective, case.settings.mnpl), most, voice.count(present), cut]
            )
        return found

    header = voice.each("outlook", "objective most_header present_deaths cut_header")
    caption = voice("outlook.bearable_caption")
    return case_table(voice, "most_deaths", caption, header, cases, rows)


def _cut(most: float, present: float | None) -> float | None:
    if present is None:
        return None
    return max(1 - most / present, 0) if present else 0.0


def ends_table(voice: Voice, cases: list[Case]) -> Table | None:
    """Return the table of results at each end of an assumed range of depletion, if there is one."""

    def rows(case: Case) -> Rows:
        at_present = (
            [end.p_objective for end in case.ends(PRESENT)]
            if case.settings.bycatch
            else [None, None]
        )
        return [
            [
                voice.percent(end.depletion),
                most_deaths(voice, end.most_deaths),
                voice.probability(end.p_objective),
                voice.probability(present),
            ]
            for end, present in zip(case.ends(), at_present, strict=True)
        ]

    if not (assumed := [case for case in cases if case.ends()]):
        return None
    header = voice.each("outlook", "start most_header probability_none probability_present")
    return case_table(voice, "outlook_ends", voice("outlook.ends_caption"), header, assumed, rows)


def options_of(case: Case) -> list[str]:
    """Return the options from fewest deaths to most, omitting a stated zero as a duplicate."""
    options = [option for option in case.options if option != f"{STATED}0"]
    return sorted(options, key=lambda option: case.option(option).deaths)


def option_name(voice: Voice, case: Case, option: str) -> str:
    """Return an option's label: the name of its measure or rule, or a description of its level."""
    if measure := measure_in(option):
        return voice.label(measure)
    if option.startswith(STATED):
        return voice("outlook.option_stated")
    source = case.source(case.settings.bycatch, BycatchResults)
    if option == NONE and source and source.not_fisheries:
        return voice("outlook.option_none_at_all")
    if option in (PRESENT, HALF) and projects_a_minimum(case):
        return voice(f"outlook.option_{option}_counted")
    if voice.knows(f"outlook.option_{option}"):
        return voice(f"outlook.option_{option}")
    return voice(f"rules.{option}")


def deaths_of(voice: Voice, case: Case, option: str) -> Number:
    """Return an option's formatted annual mortality, or a dash if the outlook lacks that option."""
    if not (case.has_runs and option in case.options):
        return MISSING
    limits = case.source(case.settings.limits, LimitsResults)
    if limits and option in RULES:
        return limit_cell(voice, limits, RULES[option])
    is_round = option == MOST or option.startswith(STATED)
    return (voice.plain if is_round else voice.count)(case.option(option).deaths)


def main_horizon(case: Case) -> int:
    """Return the middle horizon in years, or the later of the two in the middle."""
    return case.settings.years[len(case.settings.years) // 2]
