"""Summarises a table, so that a user can see what a setting gives and how much it matters."""

import math
from collections.abc import Callable, Iterable
from statistics import fmean
from typing import NamedTuple

from bycatch_risk.inputs.tables.kinds.survey_arithmetic import whole_cv
from bycatch_risk.inputs.tables.kinds.surveys import NMIN_Z
from bycatch_risk.inputs.tables.question import Effect
from bycatch_risk.inputs.tables.table import Row, Table

_RECENT_YEARS = 5
_NEGLIGIBLE = 0.005


class Total(NamedTuple):
    text: str
    # Figures to which the stock's mortality, relative to its abundance, is proportional.
    loads: tuple[float, ...] = ()
    cv: float = 0.0


def describe(table: Table) -> str:
    """Return a short summary of a table, such as "20 deaths a year in 2018–2022"."""
    first, *others = table.stocks
    text = _total(table.of_stock(first)).text
    return f"{len(others) + 1} stocks, of which '{first}' has {text}" if others and text else text


def effects_of(answers: list[Table], as_read: Table) -> dict[str, Effect | None]:
    """Return how far these other ways to read a table could change each stock's results."""
    effects: dict[str, Effect | None] = {}
    for stock in as_read.stocks:
        before = as_read.of_stock(stock)
        # An answer may part one stock into several, or join several.
        parted = [
            [a.of_stock(s) for s in ([stock] if stock in a.stocks else a.stocks)] for a in answers
        ]
        changed = [table for tables in parted for table in tables if table.rows != before.rows]
        if changed:
            effects[stock] = _effect(_total(before), list(map(_total, changed)))
    return effects


def _effect(before: Total, afters: list[Total]) -> Effect | None:
    pairs = [pair for after in afters for pair in zip(before.loads, after.loads, strict=False)]
    if not all(total.loads for total in (before, *afters)) or any(
        new and not old for old, new in pairs
    ):
        return None
    factors = [new / old for old, new in pairs if old and abs(new / old - 1) > _NEGLIGIBLE]
    added = max(after.cv**2 - before.cv**2 for after in afters)
    return Effect(max([1.0, *factors]), min([1.0, *factors]), math.sqrt(max(added, 0)))


def _total(table: Table) -> Total:
    if table.kind in _BY_KIND:
        return _BY_KIND[table.kind](table.rows)
    return Total("")


def _shown(value: float) -> str:
    value *= 1 + 1e-12  # a half rounds up, as in the report
    return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _span(years: Iterable[int]) -> str:
    first, last = min(years := list(years)), max(years)
    return str(first) if first == last else f"{first}–{last}"


def _recent(years: Iterable[int]) -> list[int]:
    last = max(years := sorted(years))
    return [year for year in years if year > last - _RECENT_YEARS]


def _surveys(rows: list[Row]) -> Total:
    latest = max(rows, key=lambda row: (row["kind"] != "relative", row["year"]))
    size, cv = latest["abundance"], whole_cv(latest)
    what = {"absolute": "{} animals", "count": "a count of {}", "relative": "an index of {}"}
    text = what[latest["kind"]].format(_shown(size)) + (f" (CV {cv:.2g})" if cv else "")
    text += f" in {latest['year']}" + (
        f", the latest of {len(rows)} surveys" if len(rows) > 1 else ""
    )
    nmin = size / math.exp(NMIN_Z * math.sqrt(math.log1p(cv**2)))
    return Total(text, () if latest["kind"] == "relative" else (1 / nmin, 1 / size))


def _deaths(rows: list[Row]) -> Total:
    """Each source is averaged over the years in which it was monitored, as the analysis does."""
    known = [row for row in rows if row["mortality"] is not None]
    if not known:
        return Total("no figure for the deaths")
    recent = _recent({row["year"] for row in known})
    sources: dict[object, list[Row]] = {}
    for row in known:
        sources.setdefault(row.get("source"), []).append(row)
    lately = [
        found
        for of_source in sources.values()
        if (found := [row for row in of_source if row["year"] in recent])
    ]
    mean, overall = (
        sum(fmean(row["mortality"] for row in found) for found in groups)
        for groups in (lately, sources.values())
    )
    error = math.hypot(
        *(row["mortality"] * row["cv"] / len(found) for found in lately for row in found)
    )
    cv = error / mean if mean else 0.0
    text = f"{_shown(mean)} death{'s' * (mean != 1)} a year in {_span(recent)}" + (
        f" (CV {cv:.2g})" if cv else ""
    )
    return Total(
        text + (f", from {len(lately)} sources" if len(lately) > 1 else ""), (mean, overall), cv
    )


def _yearly(rows: list[Row], amount: Callable[[Row], float], noun: str) -> Total:
    by_year: dict[int, float] = {}
    for row in rows:
        by_year[row["year"]] = by_year.get(row["year"], 0) + amount(row)
    mean, lately = fmean(by_year.values()), fmean(by_year[year] for year in _recent(by_year))
    return Total(f"{_shown(mean)} {noun} a year in {_span(by_year)}", (mean, lately))


def _raised_deaths(row: Row) -> float:
    observed = row["observed_effort"]
    return float(row["deaths"] * row["total_effort"] / observed) if observed else 0.0


def _hauls(rows: list[Row]) -> Total:
    deaths, effort = (sum(row[name] for row in rows) for name in ("deaths", "effort"))
    text = f"{_counted(deaths, 'death')} in {_shown(effort)} units of observed effort"
    return Total(text, ((deaths + 0.5) / effort,) if effort else ())


def _rates(rows: list[Row]) -> Total:
    mean = fmean(row["mean"] for row in rows)
    return Total(f"a mean rate of {mean:.2g} for {_counted(len(rows), 'fishing type')}", (mean,))


def _maturity(rows: list[Row]) -> Total:
    immature, mature = (sum(row[state] for row in rows) for state in ("immature", "mature"))
    return Total(f"{_counted(immature + mature, 'animal')}, of which {mature:,} are mature")


_BY_KIND: dict[str, Callable[[list[Row]], Total]] = {
    "surveys": _surveys,
    "estimates": _deaths,
    "mortality": _deaths,
    "observer": lambda rows: _yearly(rows, _raised_deaths, "deaths"),
    "fleet": lambda rows: _yearly(rows, lambda row: row["total_effort"], "units of effort"),
    "effort": lambda rows: _yearly(rows, lambda row: row["effort"], "units of effort"),
    "hauls": _hauls,
    "rates": _rates,
    "maturity": _maturity,
}
