"""The figures of the outlook."""

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    key_for,
    namer,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
    Mark,
    Slider,
    Stop,
    Track,
)
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.limits.report.tables import Standing
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.outlook.claims import is_withheld, survives_doubts
from bycatch_risk.stages.outlook.options import (
    GRID,
    HALF,
    MOST,
    NONE,
    PRESENT,
    STATED,
    named,
)
from bycatch_risk.stages.outlook.report.tables import deaths_of, option_name, options_of, outcomes
from bycatch_risk.stages.outlook.settings import Outlook
from bycatch_risk.stages.rule_test.report.tables import goal_of

Case = StoredCase[Outlook]
_MOST_DRAWN, _MOST_LINES = 6, 6
_COLUMNS = ("of_today", "decline", "over_mnpl", "near_extinction")
_MOST_TRACKS = 20


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    return [paths_figure(voice, case, cases) for case in cases[:_MOST_DRAWN]]


def _drawn_options(case: Case) -> list[str]:
    stated = [option for option in case.facts["options"] if option.startswith(STATED)]
    chosen = dict.fromkeys([NONE, PRESENT, MOST, *stated, HALF, *case.facts["options"]])
    kept = [option for option in chosen if option in options_of(case)][:_MOST_LINES]
    return [option for option in options_of(case) if option in kept]


def paths_figure(voice: Voice, case: Case, among: list[Case]) -> Figure:
    options = _drawn_options(case)
    banded = PRESENT if PRESENT in options else options[-1]

    def label(option: str) -> str:
        return voice(
            "outlook.legend",
            name=option_name(voice, case, option),
            deaths=deaths_of(voice, case, option),
        )

    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        others = (index for index in range(_MOST_LINES + 1) if index != 1)
        for option in options:
            path = case.series(f"path_{option}")
            style = plots.line_style(1 if option == banded else next(others))
            if option == banded:
                plots.band(axis, path["year"], 100 * path["p05"], 100 * path["p95"], style["color"])
            axis.plot(path["year"], 100 * path["p50"], label=label(option), **style)
        axis.axhline(100, color=plots.GREY, linewidth=0.6, zorder=0)
        axis.set(ylim=(0, None), xlim=(0, path["year"][-1]))
        plots.label_axes(canvas, voice("common.years_ahead"), voice("outlook.size_axis"))
        plots.legend(canvas, 3)

    caption = voice("outlook.figure_caption", option=option_name(voice, case, banded))
    finals = (f"{label(o)}: {voice.percent(case.series(f'path_{o}')['p50'][-1])}" for o in options)
    return Figure(
        key_for("outlook", case, among),
        voice.labelled(namer(voice, among)(case), caption),
        voice("outlook.figure_alt", ends=voice.clauses(finals)),
        draw,
        2.8,
        phone_height=3.6,
    )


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
