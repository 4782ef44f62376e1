"""Page one's picture of mortality against its limit."""

import math
from dataclasses import dataclass
from typing import Any

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import FULL_WIDTH, Canvas, Figure
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.stages.bycatch.report.figures import bars_note, draw_sources
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.claims import LimitStatus, deaths_are_minimum
from bycatch_risk.stages.limits.report.figures import draw_past_limits
from bycatch_risk.stages.limits.report.tables import deaths_shown, limit_shown, mark
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import StockFitResults, mortality_source
from bycatch_risk.stages.surveys.report.figures import draw_surveys
from bycatch_risk.stages.surveys.report.tables import NamedTrend
from bycatch_risk.stages.surveys.results import SurveysResults

_MOST_SOURCES = 3
_SURVEY_STYLE = 6  # dark grey, which no source of mortality has
_MOST_NAMED, _MOST_NUMBERED = 8, 20
_BESIDE: dict[str, Any] = {
    "xytext": (4, 0),
    "textcoords": "offset points",
    "va": "center",
    "weight": "bold",
    "bbox": {"facecolor": "white", "edgecolor": "none", "pad": 0.8},
}
_TICKS = (1, 3, 10, 30, 100, 300, 1000, 3000, 10_000)
_SPAN = (1.0, 10_000.0)  # percent of the limit. What lies beyond is drawn at the edge


@dataclass(frozen=True)
class _Level:
    """A number of deaths a year to draw: the mortality, the limit, or an alternative to either."""

    label: str
    text: str
    value: float
    colour: str
    reach: float = 0.0  # the top of a range
    is_alternative: bool = False
    interval: tuple[float, float] | None = None


def picture_of_one_stock(voice: Voice, status: LimitStatus) -> Figure | None:
    """Return the mortality against the limit, beside the surveys if they have a trend."""
    case = status.case
    source, trend = mortality_source(case, case.settings.bycatch), _trend(case)
    mortality, others = _mortality(voice, status), _other_levels(voice, status)
    levels = [mortality, *others] if mortality else others
    if not (source or status.has_limit):
        return None

    def draw(canvas: Canvas) -> None:
        is_narrow = canvas.get_figwidth() < FULL_WIDTH
        layout: dict[str, Any] = {"ncols": 2, "width_ratios": [1, 1.6]}
        layout = {} if not trend else {"nrows": 2} if is_narrow else layout
        axes = canvas.subplots(squeeze=False, **layout).ravel()
        if trend:
            draw_surveys(axes[0], trend, first_style=_SURVEY_STYLE)
            label = "common.animals_axis" if trend.counts_animals else "surveys.index_axis"
            axes[0].set(xlabel=voice("data.year"), ylabel=voice(label))
        if source and mortality:
            _draw_by_year(voice, axes[-1], case, mortality, others)
        else:
            _draw_bars(voice, axes[-1], levels)

    notes = [voice("limits.picture_both" if trend else "limits.picture_one")]
    notes += (
        [voice("limits.picture_intervals")] if trend or (mortality and mortality.interval) else []
    )
    notes += [bars_note(voice, source)] if isinstance(source, BycatchResults) else []
    alt = voice("limits.bars_alt", bars=voice.clauses(f"{x.label}: {x.text}" for x in levels))
    height = 2.5 if source or trend else 0.75 + 0.35 * len(levels)
    return Figure(
        "", in_turn(*notes), alt, draw, height, phone_height=height + (2.2 if trend else 0.5)
    )


def _trend(case: LimitsResults) -> NamedTrend | None:
    fit = case.source(case.settings.abundance, StockFitResults)
    surveys = SurveysResults.find(case.results, "")
    series = fit.survey_series if fit else surveys and surveys.series(case.key.subject)
    return NamedTrend("", series) if series and series.line else None


def _mortality(voice: Voice, status: LimitStatus) -> _Level | None:
    case = status.case
    if not case.settings.bycatch:
        return None
    low, high, is_minimum = case.bycatch.low, case.bycatch.high, deaths_are_minimum(case)
    key = "bar_deaths" if mortality_source(case, case.settings.bycatch) else "deaths"
    label = voice("limits.bar_counted_deaths" if is_minimum else f"limits.{key}")
    interval = (low, high) if high > low and not is_minimum else None
    text = str(deaths_shown(voice, status))
    return _Level(label, text, case.bycatch_mean, plots.RED, interval=interval)


def _other_levels(voice: Voice, status: LimitStatus) -> list[_Level]:
    levels = []
    if deaths := status.other_deaths:
        key = "limits.bar_recent_deaths" if status.change_in_deaths else "limits.bar_other_deaths"
        label, text = voice(key), str(voice.count(deaths))
        levels.append(_Level(label, text, deaths, plots.RED, is_alternative=True))
    if status.limit is not None:
        label, text = voice(f"rules.{status.rule}"), str(limit_shown(voice, status))
        levels.append(_Level(label, text, status.limit, plots.INK, status.highest_limit))
    if limit := status.other_limit:
        label, text = voice("limits.bar_other_limit"), str(voice.count(limit))
        levels.append(_Level(label, text, limit, plots.INK, is_alternative=True))
    return levels


def _draw_by_year(
    voice: Voice, axis: plots.Axes, case: LimitsResults, mean: _Level, others: list[_Level]
) -> None:
    """Draw each year's mortality, and their mean as a line across the years that it covers."""
    source = mortality_source(case, case.settings.bycatch)
    assert source
    if isinstance(source, BycatchResults):
        draw_sources(voice, axis, source.history, source.spans, _MOST_SOURCES)
    elif isinstance(source, StockFitResults):
        yearly = [(row["year"], row["mortality"]) for row in source.yearly_deaths]
        draw_sources(voice, axis, {"": yearly}, {})
    ends = [source.covered_years[0] - 0.5, source.covered_years[-1] + 0.5]
    if mean.interval:
        axis.fill_between(ends, *mean.interval, color=mean.colour, alpha=0.2, linewidth=0)
    label = f"{mean.label}: {mean.text}"
    axis.plot(ends, [mean.value] * 2, color=mean.colour, linewidth=2, label=label, clip_on=False)
    for level in others:
        style = "--" if level.is_alternative else "-"
        label = f"{level.label}: {level.text}"
        if level.reach and case.settings.history:
            draw_past_limits(axis, case, label)
            continue
        axis.axhline(level.value, color=level.colour, linestyle=style, linewidth=1.1, label=label)
        if level.reach > level.value:
            axis.axhspan(level.value, level.reach, color=level.colour, alpha=0.12, linewidth=0)
    axis.set_ylim(0, 1.03 * axis.get_ylim()[1])
    handles, labels = axis.get_legend_handles_labels()
    entries = {
        plots.wrapped(text, 28): handle for text, handle in zip(labels, handles, strict=True)
    }
    place: dict[str, Any] = {"loc": "lower center", "bbox_to_anchor": (0.45, 1), "ncols": 2}
    axis.legend(entries.values(), entries, columnspacing=1, handlelength=1.5, **place)


def _draw_bars(voice: Voice, axis: plots.Axes, levels: list[_Level]) -> None:
    ends = []
    for row, level in enumerate(levels):
        colour = plots.BLUE if level.colour == plots.INK else level.colour
        fill, hatch = ("white", "////") if level.is_alternative else (colour, None)
        axis.barh(row, level.value, 0.6, color=fill, hatch=hatch, edgecolor=colour)
        if level.reach > level.value:
            axis.barh(row, level.reach - level.value, 0.6, level.value, color=colour, alpha=0.35)
        if level.interval:
            axis.plot(level.interval, (row, row), "|-", color=plots.INK, linewidth=1)
        ends.append(max(level.value, level.reach, *(level.interval or ())))
        axis.annotate(level.text, (ends[-1], row), **_BESIDE)
    axis.set_yticks(range(len(levels)), [plots.wrapped(level.label, 16) for level in levels])
    axis.tick_params(axis="y", length=0)
    room = 1.1 + 0.04 * max(len(level.text) for level in levels)
    axis.set(ylim=(len(levels) - 0.5, -0.5), xlim=(0, room * max(ends) or 1))
    axis.set_xlabel(voice("common.deaths_a_year"))


def picture_of_many_stocks(voice: Voice, stocks: list[LimitStatus]) -> Figure | None:
    """Return the figure of each stock's mortality as a percentage of its limit, on a log scale.

    The stocks are in the order of page one's table. Return None if none has both figures.
    """
    placed = {number: s for number, s in enumerate(stocks, 1) if s.load is not None}
    if not placed:
        return None
    named = len(stocks) <= _MOST_NAMED

    def percents(status: LimitStatus) -> list[float]:
        """Return the mean deaths and their 95% limits, as percentages of the limit."""
        case, limit = status.case, status.limit
        deaths = (case.bycatch_mean, case.bycatch.low, case.bycatch.high)
        shares = (count / limit if limit else math.inf for count in deaths)
        return [min(max(100 * share, _SPAN[0]), _SPAN[1]) for share in shares]

    def draw(canvas: Canvas) -> None:
        axis = canvas.subplots()
        lines, rule = (axis.hlines, axis.axvline) if named else (axis.vlines, axis.axhline)
        for tone, numbers in grouped(placed, lambda n: mark(voice, placed[n]).tone).items():
            mean, low, high = zip(*(percents(placed[number]) for number in numbers), strict=True)
            style = plots.TONE_STYLES[tone]
            lines(numbers, low, high, color=style["color"], linewidth=0.8)
            points = (mean, numbers) if named else (numbers, mean)
            label = voice(f"limits.legend_{tone}")
            axis.plot(*points, linestyle="", label=label, clip_on=False, **style)
        rule(100, color=plots.INK, linewidth=1, label=voice("limits.limit"))
        shares, places = (axis.xaxis, axis.yaxis) if named else (axis.yaxis, axis.xaxis)
        (axis.set_xscale if named else axis.set_yscale)("log")
        reach = [end for status in placed.values() for end in percents(status)[1:]]
        ends = min(*reach, 50) / 1.3, max(*reach, 200) * 1.3
        ticks = [tick for tick in _TICKS if ends[0] <= tick <= ends[1]]
        ticks = ticks if len(ticks) <= 5 else [tick for tick in ticks if tick in _TICKS[::2]]
        shares.set_ticks(ticks, [voice.percent(tick / 100).text for tick in ticks])
        (axis.set_xlim if named else axis.set_ylim)(*ends)
        axis.minorticks_off()
        shares.set_label_text(plots.wrapped(voice("limits.load_axis"), 60 if named else 18))
        if named:
            width = plots.characters_across(canvas) // 3
            names = [plots.wrapped(voice.label(s.stock), width, 2) for s in stocks]
            places.set_ticks(range(1, len(stocks) + 1), names)
            axis.set_ylim(len(stocks) + 0.5, 0.5)
        else:
            if len(stocks) <= _MOST_NUMBERED:
                places.set_ticks(
                    range(1, len(stocks) + 1), list(map(str, range(1, len(stocks) + 1)))
                )
            axis.set(xlim=(0.3, max(placed) + 0.7), xlabel=voice("limits.stocks_axis"))
        plots.legend(canvas, 5)

    alt = voice("limits.load_alt", over=sum((s.load or 0) > 1 for s in stocks), total=len(stocks))
    height = 0.95 + 0.24 * len(stocks) if named else 1.9
    return Figure("", voice("limits.load_caption"), alt, draw, height, phone_height=height + 1)
