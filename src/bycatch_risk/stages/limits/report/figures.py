"""The figures of the mortality limits."""

from typing import Any

import numpy as np

from bycatch_risk.models.limits import limit_in_draws
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    in_pages,
    key_for,
    leading,
    namer,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
)
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.stages.bycatch.report.figures import bars_note, draw_sources
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.claims import (
    limit_statuses,
    rule_verdicts,
)
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import StockFitResults

Case = LimitsResults
_RECENT_YEARS = 12
_MOST_STOCKS_DRAWN = 8


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    """Return the figures of abundance and of mortality against the limits.

    There are none for more than eight stocks under a regime, whose table is more concise.
    """
    lead = list({case.key.subject: case for case in reversed(leading(cases))}.values())[::-1]
    with_bycatch = [case for case in cases if case.settings.bycatch]
    fitted = [case for case in lead if case.source(case.settings.abundance, StockFitResults)]
    # A stock fit's own section shows its abundance.
    stated = [case for case in lead if case not in fitted and case.abundance_cv > 0]
    if len(lead) > _MOST_STOCKS_DRAWN and all(case.settings.regime for case in lead):
        return []  # the regime's one table says more than pages of panels
    return [
        *filter(None, (_history_figure(voice, case, lead) for case in lead)),
        *(
            _abundance(voice, key, list(page), lead)
            for key, page in in_pages("abundance", stated, 6)
        ),
        *(
            _against_limits(voice, key, list(page), cases)
            for key, page in in_pages("bycatch_and_limits", with_bycatch, 8)
        ),
        *(
            _fitted_mortality(voice, key, list(page), lead)
            for key, page in in_pages("mortality_and_limits", fitted, 6)
        ),
    ]


def draw_past_limits(axis: plots.Axes, case: Case, label: str) -> None:
    """Draw the limits of earlier years, from the `history` table, as a stepped line."""
    assert case.settings.history
    past = case.table(case.settings.history)
    style: dict[str, Any] = {"color": plots.INK, "linewidth": 1.1, "drawstyle": "steps-mid"}
    axis.plot(past.column("year"), past.column("limit"), label=label, **style)


def _history_figure(voice: Voice, case: Case, among: list[Case]) -> Figure | None:
    """Return the figure of annual deaths by source, against each year's or the present limit."""
    source, settings = case.source(case.settings.bycatch, BycatchResults), case.settings
    if (
        not source
        or not (source.history and case.has_limits)
        or not (settings.regime or settings.history)
    ):
        return None
    rule = settings.main_rule

    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        draw_sources(voice, axis, source.history, source.spans)
        if settings.history:
            draw_past_limits(axis, case, voice("limits.past_limit"))
        else:
            label = voice("limits.limit_of", rule=voice(f"rules.{rule}"))
            axis.axhline(case.limit(rule), color=plots.INK, label=label)
        plots.legend(canvas, 3)

    caption = voice("limits.history_caption" if settings.history else "limits.present_caption")
    caption = in_turn(caption, bars_note(voice, source))
    alt = voice(
        "limits.history_alt",
        deaths=voice.count(case.bycatch_mean),
        limit=voice.count(case.limit(rule)),
    )
    return Figure(
        key_for("deaths_and_limit", case, among),
        voice.labelled(namer(voice, among)(case), caption),
        alt,
        draw,
        3.2,
    )


def _abundance(voice: Voice, key: str, cases: list[Case], among: list[Case]) -> Figure:
    def draw(canvas: Canvas) -> None:
        for axis, case in zip(
            plots.panels(canvas, list(map(namer(voice, among), cases))), cases, strict=True
        ):
            plots.histogram(axis, case.draws["abundance"])
            axis.axvline(case.abundance.value, color=plots.INK, label=voice("limits.best_estimate"))
            axis.axvline(case.nmin.value, color=plots.RED, linestyle="--", label="Nmin")
        plots.label_axes(canvas, voice("common.animals_axis"), voice("common.draws_axis"))
        plots.legend(canvas)

    sizes = voice.join(voice.animals(case.abundance.value) for case in cases)
    alt = voice("limits.abundance_alt", sizes=sizes)
    height, width = plots.grid_height(len(cases), 2, 1.4), plots.grid_width(len(cases))
    return Figure(key, voice("limits.abundance_caption"), alt, draw, height, width)


def _against_limits(voice: Voice, key: str, cases: list[Case], among: list[Case]) -> Figure:
    def draw(canvas: Canvas) -> None:
        one_stock = len({case.key.subject for case in cases}) == 1
        axes = plots.panels(canvas, list(map(namer(voice, among), cases)), sharex=one_stock)
        for axis, case in zip(axes, cases, strict=True):
            _draw_limits(voice, axis, case)
        for axis in axes:
            axis.set_xlim(0, None)
        plots.label_axes(canvas, voice("common.deaths_a_year"), "")
        plots.legend(canvas)

    verdicts = [verdict for case in cases for verdict in rule_verdicts(case).values()]
    alt = voice("limits.against_alt", over=verdicts.count("exceeded"), total=len(verdicts))
    each = 0.65 + 0.25 * max(len(rule_verdicts(case)) for case in cases)
    growth = any(case.r_max is not None for case in cases)
    caption = voice("limits.against_caption") + (
        f" {voice('limits.against_bars')}" if growth else ""
    )
    return Figure(key, caption, alt, draw, min(plots.grid_height(len(cases), 2, each), 8.3))


def _draw_limits(voice: Voice, axis: plots.Axes, case: Case) -> None:
    rules = case.settings.rules_in_use
    axis.axvspan(
        case.bycatch.low,
        case.bycatch.high,
        color=plots.ORANGE,
        alpha=0.3,
        linewidth=0,
        label=voice("limits.bycatch_interval"),
    )
    axis.axvline(case.bycatch_mean, color=plots.RED, label=voice("limits.bycatch_mean"))
    for row, rule in enumerate(rules):
        if rule.uses_growth:
            limits = limit_in_draws(rule, case.draws["abundance"], case.draws["r_max"])
            axis.hlines(row, *np.quantile(limits, [0.025, 0.975]), color=plots.BLUE)
        axis.plot(
            case.limit(rule),
            row,
            "o",
            color=plots.BLUE,
            label=voice("limits.limit"),
            clip_on=False,
        )
    axis.set_yticks(range(len(rules)), [voice(f"rules.{rule}") for rule in rules])
    axis.set_ylim(len(rules) - 0.5, -0.5)


def _fitted_mortality(voice: Voice, key: str, cases: list[Case], among: list[Case]) -> Figure:
    def recent(case: Case) -> list[dict[str, float]]:
        fit = case.source(case.settings.abundance, StockFitResults)
        assert fit
        return fit.yearly_deaths[-_RECENT_YEARS:]

    def draw(canvas: Canvas) -> None:
        for axis, case in zip(
            plots.panels(canvas, list(map(namer(voice, among), cases))), cases, strict=True
        ):
            years, deaths = zip(
                *((row["year"], row["mortality"]) for row in recent(case)), strict=True
            )
            axis.bar(years, deaths, color=plots.SKY, label=voice("limits.reported"))
            rule = (
                case.settings.main_rule
                if case.in_force is not None
                else limit_statuses([case])[0].rule
            )
            axis.axhline(
                case.limit(rule),
                color=plots.RED,
                label=voice("limits.limit_of", rule=voice(f"rules.{rule}")),
            )
            if case.in_force is not None:
                axis.axhline(
                    case.in_force,
                    color=plots.INK,
                    linestyle="--",
                    label=voice("limits.in_force"),
                )
            plots.years_on_x(axis)
        plots.label_axes(canvas, voice("data.year"), voice("common.deaths_a_year"))
        plots.legend(canvas)

    highest = voice.join(
        voice.count(max(row["mortality"] for row in recent(case))) for case in cases
    )
    alt = voice("limits.mortality_alt", highest=highest)
    return Figure(
        key, voice("limits.mortality_caption"), alt, draw, plots.grid_height(len(cases), 2, 1.7)
    )
