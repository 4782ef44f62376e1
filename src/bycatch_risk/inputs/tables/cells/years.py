"""Reads a year from a date, a season or a span, as people write them."""

import re

from bycatch_risk.inputs.tables.cell_types import Cell, Date, as_text

_YEAR = r"(1[5-9]\d\d|2[01]\d\d)"
_LONGEST_SPAN = 50
_DATES = [
    re.compile(rf"{_YEAR}([-/.])[01]?\d\2[0-3]?\d(?:[T ].*)?"),
    re.compile(rf"(?:[0-3]?\d[-/.]){{1,2}}{_YEAR}(?:[T ].*)?"),
]
_SHORT_SPAN = re.compile(rf"\D*{_YEAR}\s*[-–—/_]\s*(\d\d?)\D*")
_PERIODS = (
    "jan ene feb fev mar apr abr avr may mai jun juin jul juil aug ago aou sep set oct out nov "
    "dec dic dez "
    "spring summer autumn fall winter primavera verano verao oto invierno inverno printemps ete "
    "hiver"
)
_IN_WORDS = re.compile(rf"\b(?:{'|'.join(_PERIODS.split())}|q[1-4]\b)", re.I)


def years_in(cell: Cell) -> tuple[int, int] | None:
    """Return the first and last year of a date, season or span. A plain year gives None."""
    text = as_text(cell)
    if isinstance(cell, Date):
        # A year formatted as a date shows as one in 1905.
        return None if text.startswith("1905") else (int(text[:4]),) * 2
    for form in _DATES:
        if date := form.fullmatch(text):
            return (int(date[1]),) * 2
    if short := _SHORT_SPAN.fullmatch(text):
        first, step = int(short[1]), 10 ** len(short[2])
        ahead = (int(short[2]) - first) % step
        if int(short[2]) <= 12 and not 0 < ahead <= 12:  # 2019-03 is a month
            return first, first
        return (first, first + ahead) if ahead <= _LONGEST_SPAN else None
    years = [int(year) for year in re.findall(rf"(?<!\d){_YEAR}(?!\d)", text)]
    if len(years) > 1 and max(years) - min(years) <= _LONGEST_SPAN:
        return min(years), max(years)
    if len(years) == 1 and _IN_WORDS.search(text.replace("é", "e")):
        return years[0], years[0]
    return None


def names_a_year(cell: Cell) -> bool:
    """Return whether a cell is a year, a date or a span of years, including R's header X2019."""
    return bool(re.fullmatch(rf"[xXyY]?{_YEAR}(\.0)?", as_text(cell)) or years_in(cell))


def year_label(cell: Cell) -> str:
    """Return a header's text without the X or Y that precedes a year, as in R's X2019."""
    return re.sub(rf"^[xXyY](?={_YEAR})", "", as_text(cell))
