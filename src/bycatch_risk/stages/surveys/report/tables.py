"""The tables of the surveys' trends and smoothed abundance."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.report.case_blocks import case_table
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.stages.surveys.results import SurveySeries, SurveysResults, YearlyChange


def change_cells(voice: Voice, change: YearlyChange) -> dict[str, Cell]:
    """Return a trend's years, annual percentage change, 95% limits and probability of decline."""
    rates = {"rate": change.rate, "low": change.low, "high": change.high}
    return {
        "years": voice.span(change.first_year, change.last_year),
        **{word: voice.percent(math.expm1(rate), 1) for word, rate in rates.items()},
        "probability": voice.probability(change.p_decline),
    }


@dataclass(frozen=True)
class NamedTrend:
    """The surveys of a stock that has enough of them for a trend."""

    name: str  # blank for a lone stock
    series: SurveySeries
    smoothed_to: int | None = None  # the year of the smoothed abundance, if there is one

    @property
    def kind(self) -> str:
        """The direction of the trend: "falling", "rising" or "unclear"."""
        return self.series.direction

    @property
    def change(self) -> YearlyChange:
        """The trend that best describes the present."""
        assert self.series.leading
        return self.series.leading

    @property
    def hiding_zero(self) -> int | None:
        """The year of a survey of zero that the trend of the others does not reflect."""
        return None if self.kind == "falling" else self.series.year_of_telling_zero

    @property
    def counts_animals(self) -> bool:
        """Whether any survey gives a number of animals, and not only an index."""
        return bool(absolute(self.series.rows))

    def cells(self, voice: Voice) -> dict[str, Cell]:
        """Return the formatted figures of the trend that best describes the present."""
        return change_cells(voice, self.change)

    def sentence(self, voice: Voice) -> str:
        """Return the trend in words, with any omitted zero or the trend of the whole series."""
        said, whole = voice(f"surveys.finding_{self.kind}", **self.cells(voice)), self.series.whole
        if year := self.hiding_zero:
            said = voice("surveys.finding_zero", year=year, **self.cells(voice))
        elif whole and whole.first_year < self.change.first_year:
            said = in_turn(said, voice("surveys.whole_series", **change_cells(voice, whole)))
        return voice.labelled(self.name, said)


def _by_stock(
    voice: Voice,
    key: str,
    cases: list[SurveysResults],
    headings: str,
    cells: Callable[[SurveysResults, str], list[Cell]],
) -> Table:
    """Return a table with a row for each stock for which `cells` returns any."""
    named = any(len(case.stocks) > 1 for case in cases)

    def rows(case: SurveysResults) -> Rows:
        found = {stock: cells(case, stock) for stock in case.stocks}
        return [[voice.label(s), *row] if named else row for s, row in found.items() if row]

    header = voice.each("surveys", f"common.stock {headings}" if named else headings)
    return case_table(voice, key, voice(f"surveys.{key}_caption"), header, cases, rows)


def trend_table(voice: Voice, cases: list[SurveysResults]) -> Table:
    """Return the table of each stock's log-linear trend over its whole series of surveys."""

    def cells(case: SurveysResults, stock: str) -> list[Cell]:
        series = case.series(stock)
        if not series.whole:
            return []
        return [voice.fixed(len(series.rows)), *change_cells(voice, series.whole).values()]

    headings = "count years rate common.low95 common.high95 probability"
    return _by_stock(voice, "survey_trend", cases, headings, cells)


def smoothed_table(voice: Voice, cases: list[SurveysResults]) -> Table:
    """Return the table of each stock's recent trend, smoothed abundance and Nmin."""

    def cells(case: SurveysResults, stock: str) -> list[Cell]:
        found, recent = case.of_stock(stock), case.series(stock).recent
        if not recent:
            return []
        sizes = map(voice.animals, (found.smoothed_abundance, found.smoothed_nmin))
        return [*change_cells(voice, recent).values(), voice.year(found.smoothed_year), *sizes]

    headings = "years rate common.low95 common.high95 probability data.year smoothed nmin"
    return _by_stock(voice, "smoothed_surveys", cases, headings, cells)
