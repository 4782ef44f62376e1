"""The figures of the outlook."""

from bycatch_risk.models.rules import RULES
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
    Tone,
    Track,
)
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import LimitStatus
from bycatch_risk.stages.limits.report.tables import limit_shown
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.outlook.claims import (
    is_withheld,
    verdict_on_grid,
    verdict_on_limit,
)
from bycatch_risk.stages.outlook.options import (
    GRID,
    HALF,
    MOST,
    NONE,
    PRESENT,
    STATED,
    measure_in,
    named,
)
from bycatch_risk.stages.outlook.report.tables import (
    deaths_of,
    goal,
    option_name,
    options_of,
    outcomes,
)
from bycatch_risk.stages.outlook.results import OutlookResults

Case = OutlookResults
_MOST_DRAWN, _MOST_LINES = 6, 6
_COLUMNS = ("of_today", "decline", "over_mnpl", "near_extinction")
_MOST_TRACKS = 20
_TONES: dict[str, Tone] = {"met": "good", "not_met": "bad", UNDETERMINED: "unknown"}
_LIMIT_MARKS: dict[str, tuple[str, Tone]] = {
    "exceeded": ("outlook.slider_over", "bad"),
    UNDETERMINED: ("outlook.slider_doubted", "unknown"),
    "within": ("outlook.slider_within", "good"),
}


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    """Return a figure of the projected abundance for each of the first six cases."""
    return [paths_figure(voice, case, cases) for case in cases[:_MOST_DRAWN]]


def _drawn_options(case: Case) -> list[str]:
    stated = [option for option in case.options if option.startswith(STATED)]
    chosen = dict.fromkeys([NONE, PRESENT, MOST, *stated, HALF, *case.options])
    drawable = (option for option in chosen if option in options_of(case))
    kept = [option for option in drawable if not measure_in(option)][:_MOST_LINES]
    return [option for option in options_of(case) if option in kept]


def paths_figure(voice: Voice, case: Case, among: list[Case], with_limits: bool = True) -> Figure:
    """Return the figure of median abundance, as a percentage of today's, for up to six options.

    A 90% interval is drawn for present mortality or, without it, for the highest mortality shown.
    """
    options = [option for option in _drawn_options(case) if with_limits or option not in RULES]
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
            path = case.option(option).path
            style = plots.line_style(1 if option == banded else next(others))
            if option == banded:
                plots.band(axis, path["year"], 100 * path["p05"], 100 * path["p95"], style["color"])
            axis.plot(path["year"], 100 * path["p50"], label=label(option), **style)
        axis.axhline(100, color=plots.GREY, linewidth=0.6, zorder=0)
        axis.set(ylim=(0, None), xlim=(0, path["year"][-1]))
        plots.label_axes(canvas, voice("common.years_ahead"), voice("outlook.size_axis"))
        plots.legend(canvas, 3)

    caption = voice("outlook.figure_caption", option=option_name(voice, case, banded))
    finals = (f"{label(o)}: {voice.percent(case.option(o).path['p50'][-1])}" for o in options)
    return Figure(
        key_for("outlook", case, among),
        voice.labelled(namer(voice, among)(case), caption),
        voice("outlook.figure_alt", ends=voice.clauses(finals)),
        draw,
        2.8,
        phone_height=3.6,
    )


def slider(voice: Voice, cases: list[Case]) -> Slider:
    """Return the interactive control that shows the outcomes at each mortality on the grid."""
    name = namer(voice, cases)
    return Slider(
        title=voice("outlook.slider_title"),
        label=voice.labelled(voice("common.deaths_a_year"), "").strip(" "),
        choice=voice("common.stock"),
        header=voice.each("outlook", " ".join(["years", *_COLUMNS])),
        tracks=[_track(voice, case, name(case)) for case in cases[:_MOST_TRACKS]],
    )


def _track(voice: Voice, case: Case, name: str) -> Track:
    grid, notes = case.grid, [voice("outlook.slider_note")]
    present = case.present_deaths or 0.0
    if case.settings.bycatch:
        notes.insert(0, voice("outlook.slider_today", deaths=voice.count(present)))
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
    if not (limits := case.source(case.settings.limits, LimitsResults)):
        return []
    marks = []
    for status in (LimitStatus([limits], rule) for rule in limits.settings.rules_in_use):
        if status.has_limit:
            key, tone = _LIMIT_MARKS[verdict_on_limit(status, deaths)]
            rule, limit = voice(f"rules.{status.rule}_plain"), limit_shown(voice, status)
            marks.append(Mark(voice(key, rule=rule, limit=limit), tone))
    return marks


def _against_objective(voice: Voice, case: Case, deaths: float) -> Mark:
    probability = voice.probability(case.option(named(GRID, deaths)).p_objective)
    text = voice("outlook.slider_objective", probability=probability, **goal(voice, case))
    return Mark(sentence(text), _TONES[verdict_on_grid(case, deaths)])
