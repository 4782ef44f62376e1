"""The outlook's fine grid, worded for the HTML's slider."""

from bycatch_risk.report.case_blocks import namer
from bycatch_risk.report.document import Mark, Slider, Stop, Track
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.limits.standing import Standing
from bycatch_risk.stages.objective_words import goal_of
from bycatch_risk.stages.outlook.names import Case
from bycatch_risk.stages.outlook.options import GRID, named
from bycatch_risk.stages.outlook.sentences import is_withheld, survives_doubts
from bycatch_risk.stages.outlook.tables import outcomes

_COLUMNS = ("of_today", "decline", "over_mnpl", "near_extinction")
_MOST_TRACKS = 20


def slider(voice: Voice, cases: list[Case]) -> Slider:
    name = namer(voice, cases)
    return Slider(
        title=voice("outlook.slider_title"),
        label=voice.labelled(voice("common.deaths_a_year"), "").strip(" "),
        choice=voice("common.stock"),
        header=voice.each("outlook", " ".join(["years", *_COLUMNS])),
        tracks=[_track(voice, case, name(case)) for case in cases[:_MOST_TRACKS]],
    )


def _track(voice: Voice, case: Case, name: str) -> Track:
    grid, notes = case.facts["grid"], [voice("outlook.slider_note")]
    present = case["present_deaths"] if case.settings.bycatch else 0.0
    if case.settings.bycatch:
        notes.insert(0, voice("outlook.slider_today", deaths=voice.animals(present)))
    if is_withheld(case):
        notes.append(voice("outlook.note_withheld"))
    nearest = min(range(len(grid)), key=lambda index: abs(grid[index] - present))
    return Track(name, [_stop(voice, case, deaths) for deaths in grid], nearest, notes)


def _stop(voice: Voice, case: Case, deaths: float) -> Stop:
    option = named(GRID, deaths)
    marks = [*_against_limits(voice, case, deaths), _against_objective(voice, case, deaths)]
    by_year = ((year, outcomes(voice, case, option, year)) for year in case.settings.years)
    rows = [[str(year), *(cells[name].text for name in _COLUMNS)] for year, cells in by_year]
    shown = voice.plain(deaths)
    spoken = " ".join([voice("outlook.slider_spoken", deaths=shown), *map(str, marks)])
    return Stop(shown, spoken, marks, rows)


def _against_limits(voice: Voice, case: Case, deaths: float) -> list[Mark]:
    limits, marks = case.source(case.settings.limits, Limits), []
    # These doubts bear on the limit itself, and so on any number of deaths.
    is_doubted = limits and any(d.serious or d.owner == "surveys" for d in limits.doubts)
    for rule in (limits.settings.rules or ()) if limits else ():
        assert limits
        standing = Standing([limits], rule)
        if not standing.has_limit:
            continue
        figures = {"rule": voice(f"rules.{rule}_plain"), "limit": standing.limit_shown(voice)}
        if deaths > standing.limit:
            marks.append(Mark(voice("outlook.slider_over", **figures), "bad"))
        elif is_doubted and deaths:
            marks.append(Mark(voice("outlook.slider_doubted", **figures), "unknown"))
        else:
            marks.append(Mark(voice("outlook.slider_within", **figures), "good"))
    return marks


def _against_objective(voice: Voice, case: Case, deaths: float) -> Mark:
    chance, objective = case.estimate(f"{named(GRID, deaths)}_p_objective"), case.settings.objective
    text = voice(
        "outlook.slider_objective", chance=voice.chance(chance), **goal_of(voice, objective)
    )
    if chance.value < objective.probability:
        return Mark(sentence(text), "bad")
    return Mark(sentence(text), "good" if survives_doubts(case, deaths) else "unknown")
