"""The picture of the management measures."""

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import key_for, namer
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.stages.limits.report.tables import limit_cell
from bycatch_risk.stages.measures.claims import main_limit
from bycatch_risk.stages.measures.report.tables import answer_for, option_name, options_of
from bycatch_risk.stages.measures.results import MeasuresResults

Case = MeasuresResults
_NO_VERDICT = {"color": plots.BLUE, "marker": "o"}


def options_figure(voice: Voice, case: Case, among: list[Case]) -> Figure:
    """Return the figure of each option's mortality and 95% interval, against the main limit."""
    options, limit = options_of(case), main_limit(case)

    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        for row, option in enumerate(options):
            results = case.option(option)
            given = answer_for(voice, case, option, limit) if limit else None
            style = plots.TONE_STYLES.get(given.tone if given else "", _NO_VERDICT)
            axis.hlines(row, results.deaths.low, results.deaths.high, color=style["color"])
            axis.plot(results.mean, row, linestyle="", clip_on=False, **style)
        if limit:
            shown = limit_cell(voice, limit.case, limit.rule)
            label = voice.labelled(voice(f"rules.{limit.rule}"), str(shown))
            axis.axvline(shown.value, color=plots.INK, linestyle="--", linewidth=1, label=label)
        width = plots.characters_across(canvas) // 3
        names = [plots.wrapped(option_name(voice, option), width, 2) for option in options]
        axis.set_yticks(range(len(options)), names)
        axis.yaxis.set_gid(plots.PRESET_TICKS)
        axis.set(xlim=(0, None), ylim=(len(options) - 0.5, -0.5))
        axis.set_xlabel(voice("common.deaths_a_year"))
        plots.legend(canvas)

    caption = in_turn(
        voice("measures.figure_caption"), voice("measures.figure_key") if limit else ""
    )
    means = (f"{option_name(voice, o)}: {voice.count(case.option(o).mean)}" for o in options)
    height = min(1.1 + 0.3 * len(options), 8.5)
    return Figure(
        key_for("measures", case, among),
        voice.labelled(namer(voice, among)(case), caption),
        voice("measures.figure_alt", means=voice.clauses(means)),
        draw,
        height,
        phone_height=height + 0.4,
    )
