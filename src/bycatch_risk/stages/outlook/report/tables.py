"""The tables of the outlook."""

from bycatch_risk.report.case_blocks import case_table
from bycatch_risk.report.document import Cell, Number, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.outlook.claims import is_withheld, survives_doubts
from bycatch_risk.stages.outlook.options import (
    MOST,
    NONE,
    PRESENT,
    STATED,
    most_deaths_name,
    rounded_down,
)
from bycatch_risk.stages.outlook.results import ENDS, FEWEST_UNDER
from bycatch_risk.stages.outlook.settings import Outlook
from bycatch_risk.stages.rule_test.report.tables import aim_of
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source

Case = StoredCase[Outlook]


def most_deaths(voice: Voice, case: Case, name: str = "most_deaths") -> Number | str:
    return voice.plain(rounded_down(case[name])) if name in case else voice("outlook.not_even_none")


def aims(voice: Voice, cases: list[Case]) -> str:
    return voice.join(dict.fromkeys(aim_of(voice, c.settings.objective, True) for c in cases), 3)


def outcomes(voice: Voice, case: Case, option: str, year: int) -> dict[str, Number]:
    """By the key of each one's heading."""
    chances = {
        event: voice.chance(case.estimate(f"{option}_p_{event}_{year}"))
        for event in ("decline", "over_mnpl", "near_extinction")
    }
    sizes = ("of_today", "of_no_bycatch", "depletion")
    return chances | {size: voice.percent(case[f"{option}_{size}_p50_{year}"]) for size in sizes}


def _recovery(voice: Voice, case: Case, option: str) -> Cell:
    if (name := f"{option}_recovery_years_p50") in case:
        return voice.fixed(case[name])
    if case["p_under_mnpl"] < FEWEST_UNDER:
        return "–"
    return f">{max(*case.settings.years, case.settings.objective.years)}"


def _verdict_word(voice: Voice, case: Case, option: str) -> str:
    if option != MOST:
        return voice(f"outlook.word_{case.verdicts[option]}")
    is_sure = survives_doubts(case, case[f"{MOST}_deaths"])
    return voice("outlook.word_just" if is_sure else "outlook.word_undetermined")


def _notes(voice: Voice, cases: list[Case]) -> list[str]:
    counts = voice.join(dict.fromkeys(voice.plain(c.settings.near_extinction) for c in cases))
    notes = [voice("outlook.note_terms", count=counts)]
    if any("bycatch" in c.draws and c.draws["bycatch"].std() > 0 for c in cases):
        notes.append(voice("outlook.note_present"))
        if any(case.verdicts.get(PRESENT) == UNDETERMINED for case in cases):
            notes[-1] += " " + voice("outlook.note_own_deaths")
    return notes + ([voice("outlook.note_withheld")] if any(map(is_withheld, cases)) else [])


def choices_table(voice: Voice, cases: list[Case]) -> Table:
    """At one horizon, as in the catch options of an advice sheet."""
    shown = ["of_today", "of_no_bycatch", "decline", "over_mnpl", "near_extinction"]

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
    return table


def horizons_table(voice: Voice, cases: list[Case]) -> Table:
    def rows(case: Case) -> Rows:
        return [
            [
                option_name(voice, case, option),
                deaths_of(voice, case, option),
                voice.fixed(year),
                *outcomes(voice, case, option, year).values(),
            ]
            for option in options_of(case)
            for year in case.settings.years
        ]

    columns = "option common.deaths_a_year years decline over_mnpl near_extinction "
    columns += "of_today of_no_bycatch depletion"
    caption, header = voice("outlook.horizons_caption"), voice.each("outlook", columns)
    table = case_table(voice, "outlook_horizons", caption, header, cases, rows)
    table.notes = _notes(voice, cases)
    return table


def bearable_table(voice: Voice, cases: list[Case]) -> Table:
    def rows(case: Case) -> Rows:
        found: Rows = []
        for number, objective in enumerate(case.settings.objectives or (), 1):
            name = most_deaths_name(number)
            most, present = most_deaths(voice, case, name), case["present_deaths"]
            cut: Cell = "–" if isinstance(most, str) else voice.percent(_cut(most.value, present))
            if is_withheld(case) or (number == 1 and case.verdicts.get(PRESENT) == UNDETERMINED):
                cut = voice("outlook.word_undetermined")
            found.append([aim_of(voice, objective, True), most, voice.animals(present), cut])
        return found

    header = voice.each("outlook", "objective most_header present_deaths cut_header")
    caption = voice("outlook.bearable_caption")
    return case_table(voice, "most_deaths", caption, header, cases, rows)


def _cut(most: float, present: float) -> float:
    return max(1 - most / present, 0) if present else 0.0


def ends_table(voice: Voice, cases: list[Case]) -> Table | None:
    def rows(case: Case) -> Rows:
        return [
            [
                voice.percent(case[f"depletion_{end}"]),
                most_deaths(voice, case, f"most_deaths_{end}"),
                *(voice.chance(case.estimate(f"{o}_p_objective_{end}")) for o in ("none", PRESENT)),
            ]
            for end in ENDS
        ]

    if not (assumed := [case for case in cases if f"depletion_{ENDS[0]}" in case]):
        return None
    header = voice.each("outlook", "start most_header chance_none chance_present")
    return case_table(voice, "outlook_ends", voice("outlook.ends_caption"), header, assumed, rows)


def options_of(case: Case) -> list[str]:
    """From the fewest deaths to the most. A stated zero would repeat the first."""
    own = [option for option in case.facts["options"] if option != f"{STATED}0"]
    return sorted(own, key=lambda option: case[f"{option}_deaths"])


def option_name(voice: Voice, case: Case, option: str) -> str:
    if option.startswith(STATED):
        return voice("outlook.option_stated")
    source = deaths_source(case, case.settings.bycatch)
    if option == NONE and source and source.facts.get("not_fisheries"):
        return voice("outlook.option_none_at_all")
    if voice.knows(f"outlook.option_{option}"):
        return voice(f"outlook.option_{option}")
    return voice(f"rules.{option}_label")


def deaths_of(voice: Voice, case: Case, option: str) -> Number:
    is_round = option == MOST or option.startswith(STATED)
    return (voice.plain if is_round else voice.animals)(case[f"{option}_deaths"])


def main_horizon(case: Case) -> int:
    """The middle one."""
    return case.settings.years[len(case.settings.years) // 2]
