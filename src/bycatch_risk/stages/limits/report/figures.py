"""The figures of the mortality limits."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from bycatch_risk.models.limits import limit_in_draws
from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import (
    grouped,
    in_pages,
    key_for,
    leading,
    namer,
)
from bycatch_risk.report.document import (
    Canvas,
    Figure,
)
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.report.figures import draw_sources
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.claims import (
    LimitStatus,
    deaths_are_minimum,
    limit_statuses,
    rule_verdicts,
)
from bycatch_risk.stages.limits.report.tables import (
    MOST_RULES,
    deaths_shown,
    limit_shown,
    mark,
)
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import StockFitResults

Case = LimitsResults
_RECENT_YEARS = 12
_MOST_STOCKS_DRAWN = 8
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


def all_figures(voice: Voice, cases: list[Case]) -> list[Figure]:
    lead = list({case.key.subject: case for case in reversed(leading(cases))}.values())[::-1]
    with_bycatch = [case for case in cases if case.settings.bycatch]
    fitted = [case for case in lead if case.source(case.settings.abundance, StockFitResults)]
    # A stock fit's own section shows its abundance.
    stated = [case for case in lead if case not in fitted and case.abundance_cv > 0]
    if len(lead) > _MOST_STOCKS_DRAWN and all(case.settings.regime for case in lead):
        return []  # the regime's one table says more than pages of panels
    return [
        *filter(None, (history_figure(voice, case, lead) for case in lead)),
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


def history_figure(voice: Voice, case: Case, among: list[Case]) -> Figure | None:
    """Each year's deaths by source, against that year's limit or else today's."""
    source, settings = case.source(case.settings.bycatch, BycatchResults), case.settings
    if (
        not source
        or not (source.history and case.has_limits)
        or not (settings.regime or settings.history)
    ):
        return None
    past = case.table(settings.history).rows if settings.history else []
    rule = settings.main_rule

    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        draw_sources(voice, axis, source.history)
        if past:
            years, limits = ([row[name] for row in past] for name in ("year", "limit"))
            axis.plot(
                years,
                limits,
                "o-",
                color=plots.INK,
                markersize=3,
                drawstyle="steps-post",
                label=voice("limits.past_limit"),
            )
        else:
            label = voice("limits.limit_of", rule=voice(f"rules.{rule}"))
            axis.axhline(case.limit(rule), color=plots.INK, label=label)
        plots.legend(canvas, 3)

    caption = voice("limits.history_caption" if past else "limits.present_caption")
    alt = voice(
        "limits.history_alt",
        deaths=voice.animals(case.bycatch_mean),
        limit=voice.animals(case.limit(rule)),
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
            bearable = limit_in_draws(rule, case.draws["abundance"], case.draws["r_max"])
            axis.hlines(row, *np.quantile(bearable, [0.025, 0.975]), color=plots.BLUE)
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
        voice.animals(max(row["mortality"] for row in recent(case))) for case in cases
    )
    alt = voice("limits.mortality_alt", highest=highest)
    return Figure(
        key, voice("limits.mortality_caption"), alt, draw, plots.grid_height(len(cases), 2, 1.7)
    )


@dataclass(frozen=True)
class _Bar:
    label: str
    text: str
    value: float
    colour: str
    reach: float = 0.0  # the top of a range
    in_doubt: bool = False
    interval: tuple[float, float] | None = None


def _in_brackets(voice: Voice, interval: tuple[float, float] | None) -> str:
    return f" ({voice.span(*map(voice.animals, interval))})" if interval else ""


def _bars(voice: Voice, limits: list[LimitStatus]) -> list[_Bar]:
    first, case, bars = limits[0], limits[0].case, []
    if case.settings.bycatch:
        low, high = case.bycatch.low, case.bycatch.high
        is_minimum = deaths_are_minimum(case)
        interval = (low, high) if high > low and not is_minimum else None
        text = f"{deaths_shown(voice, first)}{_in_brackets(voice, interval)}"
        label = voice("limits.bar_counted_deaths" if is_minimum else "limits.bar_deaths")
        bars.append(_Bar(label, text, case.bycatch_mean, plots.RED, interval=interval))
    if deaths := first.other_deaths:
        label = voice("limits.bar_other_deaths")
        bars.append(_Bar(label, str(voice.animals(deaths)), deaths, plots.RED, in_doubt=True))
    for status in sorted(
        (s for s in limits[:MOST_RULES] if s.has_limit), key=lambda s: s.limit or 0
    ):
        label, text = voice(f"rules.{status.rule}_label"), str(limit_shown(voice, status))
        spread = _plausible_limits(status)
        text += _in_brackets(voice, spread)
        bars.append(
            _Bar(label, text, status.limit or 0, plots.BLUE, status.highest_limit, interval=spread)
        )
    if limit := first.other_limit:
        label = voice("limits.bar_other_limit")
        bars.append(_Bar(label, str(voice.animals(limit)), limit, plots.BLUE, in_doubt=True))
    return bars


def _plausible_limits(status: LimitStatus) -> tuple[float, float] | None:
    """Where the limit's own error is in its chance of being exceeded."""
    if status.rule.uses_nmin or len(status.cases) > 1:
        return None
    draws = status.case.draws
    limits = limit_in_draws(status.rule, draws["abundance"], draws.get("r_max", 0.0))
    low, high = np.quantile(limits, [0.025, 0.975])
    return (float(low), float(high)) if high > low else None


def picture_of_one_stock(voice: Voice, limits: list[LimitStatus]) -> Figure | None:
    bars, first = _bars(voice, limits), limits[0]
    if not first.has_limit:
        return None

    def draw(canvas: Canvas) -> None:
        axis, ends = canvas.subplots(), []
        for row, bar in enumerate(bars):
            fill, hatch = ("white", "////") if bar.in_doubt else (bar.colour, None)
            axis.barh(row, bar.value, 0.62, color=fill, hatch=hatch, edgecolor=bar.colour)
            ends.append(bar.value)
            if bar.reach > bar.value:
                axis.barh(row, bar.reach - bar.value, 0.62, bar.value, color=bar.colour, alpha=0.35)
                ends[-1] = bar.reach
            if bar.interval:
                axis.plot(bar.interval, (row, row), "|-", color=plots.INK, linewidth=1)
                ends[-1] = max(bar.value, bar.interval[1])
            axis.annotate(bar.text, (ends[-1], row), **_BESIDE)
        if first.case.settings.bycatch:
            axis.axvline(bars[0].value, color=plots.RED, linestyle=":", linewidth=1, zorder=0.5)
        across = plots.characters_across(canvas)
        axis.set_yticks(range(len(bars)), [plots.wrapped(bar.label, across // 3) for bar in bars])
        axis.tick_params(axis="y", length=0)
        room = 1 + 2.2 * max(len(bar.text) for bar in bars) / across
        axis.set(ylim=(len(bars) - 0.5, -0.5), xlim=(0, room * max(ends) or 1))
        axis.set_xlabel(voice("common.deaths_a_year"))

    notes = {
        "bars_caption": first.case.settings.bycatch,
        "bars_limits_alone": not first.case.settings.bycatch,
        "bars_interval": any(bar.interval for bar in bars),
        "bars_range": any(bar.reach > bar.value for bar in bars),
        "bars_doubt": any(bar.in_doubt for bar in bars),
        "bars_withheld": first.verdict == UNDETERMINED and not any(bar.in_doubt for bar in bars),
    }
    caption = " ".join(voice(f"limits.{key}") for key, applies in notes.items() if applies)
    alt = voice("limits.bars_alt", bars=voice.clauses(f"{bar.label}: {bar.text}" for bar in bars))
    return Figure(
        "", caption, alt, draw, 0.75 + 0.32 * len(bars), phone_height=0.7 + 0.45 * len(bars)
    )


def picture_of_many_stocks(voice: Voice, stocks: list[LimitStatus]) -> Figure | None:
    """In the order of page one's table."""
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
