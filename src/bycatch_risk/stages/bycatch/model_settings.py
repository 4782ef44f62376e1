"""The config's `bycatch.model`: its terms, and whether the tables can support them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from pydantic import model_validator

from bycatch_risk.inputs.fields import Name, Several, Strict, invalid
from bycatch_risk.inputs.problems import listing, setting
from bycatch_risk.inputs.stage_settings import Objection
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.tables.table import Row, Table

INTERCEPT = "(Intercept)"
_ALWAYS_READ = ("year", "stratum", "trip")
_RESERVED = ("stock", "effort", "total_effort", "deaths", "trips", "hauls", "line", "span", "parts")
_ABSENT = ("0", "no", "n", "false", "none", "off", "nao", "non")  # mark the reference level
_MOST_CODES = 12  # a column with more different numbers is a measurement
_MOST_FIXED, _MOST_CROSSED = 100, 1000  # coefficients; and levels, beside the largest factor's


class Model(Strict):
    """A negative binomial model of the deaths on each trip, with effort as an offset."""

    fixed: Several[Name] | None = None
    """The fixed effects, as columns that both `hauls` and `fleet` have. Each is a factor, unless it
    holds more than twelve different numbers. `year` is always a factor."""
    random: Several[Name] | None = None
    """Columns whose levels get random intercepts. The fleet table need not have them."""

    @model_validator(mode="before")
    @classmethod
    def _empty_is_unset(cls, values: object) -> object:
        return {k: v for k, v in values.items() if v != []} if isinstance(values, dict) else values

    @model_validator(mode="after")
    def _usable_names(self) -> Self:
        for names in (self.fixed or [], self.random or []):
            names[:] = [key_of(name) if key_of(name) in _ALWAYS_READ else name for name in names]
        named = [*(self.fixed or ()), *(self.random or ())]
        if reserved := [name for name in named if name.casefold() in _RESERVED]:
            raise invalid(f"'{reserved[0]}' cannot be a term.", "remove it, or rename the column.")
        if len(set(map(key_of, named))) < len(named):
            raise invalid("a term is named twice.", "make it either fixed or random.")
        return self

    @property
    def columns(self) -> list[str]:
        """The columns that the tables must be read with, beside their usual ones."""
        named = (*(self.fixed or ()), *(self.random or ()))
        return [name for name in named if name not in _ALWAYS_READ]


@dataclass(frozen=True)
class Term:
    """One column of the design matrix: a level of a factor, or a measurement."""

    column: str
    level: str | None = None
    reference: str | None = None  # the level that it is compared with

    @property
    def name(self) -> str:
        """The name of the coefficient, as R writes it: the column followed by the level."""
        is_plain = self.level is None or (self.reference, self.level) == ("0", "1")
        return self.column if is_plain else f"{self.column}{self.level}"

    def value_in(self, row: Row) -> float:
        """Return this term's entry in the design matrix for a row: a measurement, or 0 or 1."""
        if self.level is None:
            return _as_number(row[self.column]) or 0.0
        return float(str(row[self.column]) == self.level)


def _as_number(text: object) -> float | None:
    try:
        number = float(str(text).replace(",", "."))
    except ValueError:
        return None
    return number if abs(number) < 1e15 else None


def levels_of(column: str, trips: list[Row]) -> list[str]:
    """Return a factor's levels, with the reference level first.

    A level that means absence, such as "no", comes first. The rest are ordered by the year in which
    they first appear, and then by number or name.
    """
    first: dict[str, int] = {}
    for trip in trips:  # which are sorted by year
        first.setdefault(str(trip[column]), trip["year"])

    def order(level: str) -> tuple[bool, int, float, str]:
        return key_of(level) not in _ABSENT, first[level], _as_number(level) or 0, level

    return sorted(first, key=order)


def fished(trips: list[Row]) -> list[Row]:
    """Return the trips whose effort is above zero."""
    return [trip for trip in trips if trip["effort"]]


def fixed_terms(model: Model, trips: list[Row]) -> list[Term]:
    """Return the columns of the design matrix, without the intercept and the reference levels."""
    terms = []
    for column in model.fixed or ():
        levels = levels_of(column, trips)
        is_number = column != "year" and None not in map(_as_number, levels)
        if is_number and len(levels) > _MOST_CODES:
            terms.append(Term(column))
        else:
            terms += [Term(column, level, levels[0]) for level in levels[1:]]
    return terms


def cell_columns(model: Model, trips: list[Row], fleet: Table) -> list[str]:
    """Return the columns by which an observed trip is matched with rows of the fleet table."""
    measured = {term.column for term in fixed_terms(model, trips) if term.level is None}
    factors = (name for name in model.columns if name in fleet.rows[0] and name not in measured)
    return ["year", "stratum", *factors]


def unpredictable(model: Model, trips: list[Row], rows: list[Row]) -> Iterator[tuple[str, Row]]:
    """Yield each fixed column, with each row of the fleet whose value the model cannot use."""
    measured = {term.column for term in fixed_terms(model, trips) if term.level is None}
    for column in model.fixed or ():
        levels = set(levels_of(column, trips))
        for row in (row for row in rows if row["total_effort"]):
            is_number = _as_number(row[column]) is not None
            if not (is_number if column in measured else str(row[column]) in levels):
                yield column, row


def model_objections(
    model: Model, hauls: Table, fleet: Table, years: list[int]
) -> Iterator[Objection]:
    """Yield the reasons why this model cannot be fitted, or predicted over these years."""
    trips, rows = fished(hauls.rows), [row for row in fleet.rows if row["year"] in years]
    if not any(trip["deaths"] for trip in trips):
        cause = f"{hauls.name} records no death, so no model can be fitted."
        yield Objection(("model",), cause, "remove 'model'. The ratio estimate has an upper limit.")
    elif not any(trip["year"] in years for trip in trips):
        yield Objection(("years",), "no trip was observed in these years.", "add an observed year.")
    elif missing := list(_missing_columns(model, hauls, fleet)):
        yield from missing
    else:
        yield from _unestimable(model, trips, hauls.name)
        for column, row in dict(unpredictable(model, trips, rows)).items():
            cause = (
                f"in {row['year']}, {fleet.name} has effort where '{column}' is '{row[column]}', "
                f"but {hauls.name} has only {listing(levels_of(column, trips))}."
            )
            fix = f"spell it alike in both, merge it with `replace`, or make '{column}' random."
            yield Objection(("model", "fixed"), cause, fix)
        yield from _more_than_fished(cell_columns(model, trips, fleet), hauls, fleet, years)


def _missing_columns(model: Model, hauls: Table, fleet: Table) -> Iterator[Objection]:
    needed = [("fixed", hauls), ("random", hauls), ("fixed", fleet)]
    for key, table in needed:
        for column in getattr(model, key) or ():
            if table.rows and table.rows[0].get(column, "") == "":
                fix = f"add it, or give its header as in {setting('columns', {column: 'HEADER'})}."
                if table is fleet:
                    fix += " A factor that the fleet table lacks can be random."
                yield Objection(("model", key), f"{table.name} has no column '{column}'.", fix)


def _unestimable(model: Model, trips: list[Row], name: str) -> Iterator[Objection]:
    terms = fixed_terms(model, trips)
    sizes = sorted(len(levels_of(column, trips)) for column in model.random or ())
    if len(terms) > _MOST_FIXED or sum(sizes[:-1]) > _MOST_CROSSED:
        yield Objection(("model",), "the factors have too many levels.", "use coarser factors.")
        return
    for key in ("fixed", "random"):
        for column in getattr(model, key) or ():
            levels = levels_of(column, trips)
            deadly = {str(trip[column]) for trip in trips if trip["deaths"]}
            empty = [level for level in levels if level not in deadly]
            if len(levels) == 1:
                cause = f"'{column}' has only one value in {name}, so it has no effect to estimate."
                yield Objection(("model", key), cause, "remove it from the model.")
            elif key == "fixed" and empty and Term(column) not in terms:
                cause = (
                    f"no death was observed where '{column}' is {listing(map(repr, empty))}, so "
                    "that effect has no finite estimate."
                )
                fix = f"make '{column}' random, or merge its levels with `replace`."
                yield Objection(("model", key), cause, fix)


def sums_by_cell(rows: list[Row], columns: list[str], name: str) -> Counter[tuple[str, ...]]:
    """Return the sum of the column `name` for each combination of values in `columns`."""
    sums = Counter[tuple[str, ...]]()
    for row in rows:
        sums[cell_of(row, columns)] += row[name]
    return sums


def cell_of(row: Row, columns: list[str]) -> tuple[str, ...]:
    """Return a row's values in these columns, as the key of its cell."""
    return tuple(str(row[column]) for column in columns)


def _more_than_fished(
    columns: list[str], hauls: Table, fleet: Table, years: list[int]
) -> Iterator[Objection]:
    total = sums_by_cell(fleet.rows, columns, "total_effort")
    trips = [trip for trip in hauls.rows if trip["year"] in years]
    for cell, observed in sums_by_cell(trips, columns, "effort").items():
        if observed > total[cell] * (1 + 1e-9):
            named = (f"{c} '{v}'" for c, v in zip(columns, cell, strict=True) if v != "all")
            cause = (
                f"for {listing(named)}, more effort was observed ({observed:g}) than "
                f"{fleet.name} has ({total[cell]:g})."
            )
            yield Objection(("fleet",), cause, "correct it, or spell the levels alike in both.")
            return
