"""The picture of the options."""

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import key_for, namer
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.outlook.names import Case, deaths_of, option_name, options_of
from bycatch_risk.stages.outlook.options import HALF, MOST, NONE, PRESENT, STATED

_MOST_DRAWN, _MOST_LINES = 6, 6


def figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    return [paths(voice, case, cases) for case in cases[:_MOST_DRAWN]]


def _drawn_options(case: Case) -> list[str]:
    stated = [option for option in case.facts["options"] if option.startswith(STATED)]
    chosen = dict.fromkeys([NONE, PRESENT, MOST, *stated, HALF, *case.facts["options"]])
    kept = [option for option in chosen if option in options_of(case)][:_MOST_LINES]
    return [option for option in options_of(case) if option in kept]


def paths(voice: Voice, case: Case, among: list[Case]) -> Figure:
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
