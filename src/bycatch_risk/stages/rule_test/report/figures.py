"""The figures of the test of management rules."""

from functools import partial
from typing import Literal

from bycatch_risk.models.rules import Rule
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import in_pages, namer
from bycatch_risk.report.document import Canvas, Figure
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.rule_test.results import RuleTestResults

Case = RuleTestResults


def _target(voice: Voice, axis: plots.Axes, case: Case) -> None:
    level = case.settings.objective.level_for(case.settings.mnpl or 0)
    axis.axhline(
        100 * level, color=plots.RED, linestyle="--", linewidth=1, label=voice("rule_test.target")
    )
    axis.set_ylim(0, 105)


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    """Return the figures of recovery under each rule, and of catch against final depletion."""
    name = namer(voice, cases)

    def recovery(page: list[tuple[Case, Rule]], columns: int, canvas: Canvas) -> None:
        titles = [
            ", ".join(filter(None, [name(case), voice(f"rules.{rule}")])) for case, rule in page
        ]
        for axis, (case, rule) in zip(
            plots.panels(canvas, titles, columns, sharey=True), page, strict=True
        ):
            path = case.of_rule(rule).recovery
            plots.band(
                axis,
                path["year"],
                100 * path["p05"],
                100 * path["p95"],
                label=voice("rule_test.interval90"),
            )
            axis.plot(
                path["year"], 100 * path["p50"], color=plots.BLUE, label=voice("common.median")
            )
            _target(voice, axis, case)
        plots.label_axes(canvas, voice("common.years_ahead"), voice("rule_test.depletion_axis"))
        plots.legend(canvas)

    def trade_off(page: list[Case], canvas: Canvas) -> None:
        in_animals = all(case.settings.stock for case in page)
        catch: Literal["catch_mean", "catch_percent_of_K"] = (
            "catch_mean" if in_animals else "catch_percent_of_K"
        )
        for axis, case in zip(plots.panels(canvas, list(map(name, page))), page, strict=True):
            curve = case.trade_off
            axis.plot(
                curve[catch],
                100 * curve["depletion_p05"],
                color=plots.GREY,
                label=voice("rule_test.any_share"),
            )
            for index, rule in enumerate(case.settings.rules):
                base = case.trial(rule)
                caught = base.catch_mean if in_animals else base.catch_percent_of_capacity
                point = caught, 100 * base.depletion.low
                axis.plot(
                    *point,
                    linestyle="",
                    label=voice(f"rules.{rule}"),
                    clip_on=False,
                    **plots.point_style(index),
                )
            _target(voice, axis, case)
        plots.label_axes(canvas, voice(f"rule_test.{catch}_axis"), voice("rule_test.final_axis"))
        plots.legend(canvas, 5)

    found, pairs = [], [(case, rule) for case in cases for rule in case.settings.rules]
    for key, page in in_pages("recovery", pairs, 12):
        columns = 2 if len(page) in (2, 4, 8) else 3
        ends = voice.join(voice.percent(case.trial(rule).depletion.median) for case, rule in page)
        height = plots.grid_height(len(page), columns, 1.2 if len(page) > 4 else 1.7)
        found.append(
            Figure(
                key,
                voice("rule_test.recovery_caption"),
                voice("rule_test.recovery_alt", ends=ends),
                partial(recovery, list(page), columns),
                height,
            )
        )
    for key, group in in_pages("trade_off", cases, 6):
        ends = voice.join(voice.percent(case.depletion.low) for case in group)
        height = plots.grid_height(len(group), 2, 2.0 if len(group) < 3 else 1.6)
        found.append(
            Figure(
                key,
                voice("rule_test.trade_off_caption"),
                voice("rule_test.trade_off_alt", ends=ends),
                partial(trade_off, list(group)),
                height,
            )
        )
    return found


def picture(voice: Voice, case: Case) -> Figure:
    """Return page one's figure of recovery in the base trial, under the first four rules."""
    rules = case.settings.rules[:4]

    def draw(canvas: Canvas) -> None:
        axis = canvas.subplots()
        for index, rule in enumerate(rules):
            path, style = case.of_rule(rule).recovery, plots.line_style(2 * index)
            plots.band(axis, path["year"], 100 * path["p05"], 100 * path["p95"], style["color"])
            axis.plot(
                path["year"],
                100 * path["p50"],
                label=sentence(voice(f"rules.{rule}_short")),
                **style,
            )
        _target(voice, axis, case)
        label = plots.wrapped(voice("rule_test.plain_axis"), 22)
        plots.label_axes(canvas, voice("common.years_ahead"), label)
        plots.legend(canvas)

    ends = voice.join(voice.percent(case.trial(rule).depletion.median) for rule in rules)
    caption, alt = voice("rule_test.picture_caption"), voice("rule_test.recovery_alt", ends=ends)
    return Figure("", caption, alt, draw, 2.1, phone_height=2.7)
