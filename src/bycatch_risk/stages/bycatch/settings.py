"""The config's `bycatch` section."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self, cast

from pydantic import Discriminator, Field, Tag, model_validator

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Name, Replicates, Several, Strict, Year, invalid
from bycatch_risk.inputs.problems import listing, option, suggest
from bycatch_risk.inputs.stage_settings import Objection, Scope
from bycatch_risk.inputs.stock_settings import StockSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.kinds.source_names import is_strandings
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning
from bycatch_risk.models.us_law import AVERAGED_YEARS, US_REGIMES
from bycatch_risk.stages.bycatch.observed_rows import joined, unmatched_hauls

BYCATCH = Meaning("an annual bycatch", 0, caps.ANIMALS, ("bycatch", "stock_fit"), "bycatch")
FOUND = Meaning("a detection rate", 0.001, 1)
WAYS = (["observer"], ["hauls", "fleet"], ["rates", "effort"])  # to estimate one fishery


class LastYears(Strict):
    """The latest years of the tables, which move on as rows are added."""

    last: Annotated[int, Field(ge=1, le=caps.YEARS)]
    """How many years, up to the last one that has a figure."""


def _form_of_years(value: object) -> str:
    return "[last]" if isinstance(value, dict | LastYears) else "[list]"


ChosenYears = Annotated[
    Annotated[Several[Year], Tag("[list]")] | Annotated[LastYears, Tag("[last]")],
    Discriminator(_form_of_years),
]


class Bycatch(StockSettings):
    """Yearly deaths from one of `rates`, `observer` and `hauls`, from `estimates`, or from both."""

    alternatives = (
        ({"observer"}, {"rates", "effort"}),
        ({"hauls", "fleet"}, {"observer", "rates", "effort"}),
    )

    rates: Annotated[TableRef, table_kind("rates")] | None = None
    """Animals caught per unit of effort, by fishing type. Goes with `effort`."""
    effort: Annotated[TableRef, table_kind("effort")] | None = None
    """Effort by year and fishing type."""
    observer: Annotated[TableRef, table_kind("observer")] | None = None
    """Observed effort and deaths, by year and stratum."""
    hauls: Annotated[TableRef, table_kind("hauls")] | None = None
    """A row for each observed set, haul or trip. Goes with `fleet`."""
    fleet: Annotated[TableRef, table_kind("fleet")] | None = None
    """The whole fleet's effort, by year and stratum."""
    estimates: Annotated[TableRef, table_kind("estimates")] | None = None
    """Yearly deaths by fishery or other cause."""
    observed_source: Name = "observed"
    """The name of the fishery that `observer` or `hauls` describes."""
    years: ChosenYears | None = None
    """The years that stand for present bycatch, as a list or as in `{last: 5}`. The default is the
    last five with `estimates` or under a US regime, and otherwise all."""
    found: dict[Name, Annotated[Uncertain, with_meaning(FOUND)] | None] = {}
    """By source, the share of its deaths that is seen. Null makes its count a minimum, which is
    the default for a source named as strandings."""
    not_fisheries: Several[Name] | None = None
    """Sources such as ship strikes or a hunt. They count in every limit but `zmrg`."""
    carry_forward: Several[Name] | None = None
    """Sources that, if not monitored in those years, count as in their last five that were."""
    unobserved: Literal["refuse", "pooled"] = "refuse"
    """A stratum that fished with no observer is refused, or given that year's pooled rate."""
    dispersion: Annotated[float, Field(ge=1, le=1000)] | None = None
    """Variance of deaths seen over their mean; for hauls, the least. The default is estimated."""
    replicates: Replicates = 20_000
    """Draws of yearly bycatch."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        given = [name for way in WAYS for name in way if getattr(self, name)]
        if given not in WAYS and (given or not self.estimates):
            raise invalid(
                f"the section names {listing(given) or 'no table'}.",
                "give 'rates' and 'effort' together, 'observer' alone, or 'hauls' and 'fleet' "
                "together. 'estimates' can stand alone, or beside any of these.",
            )
        return self

    @property
    def tables_of_deaths(self) -> list[TableRef]:
        return [ref for ref in (self.rates, self.observer, self.hauls, self.estimates) if ref]

    def named_stocks(self, scope: Scope) -> list[str]:
        tables = map(scope.table, self.tables_of_deaths)
        return list(dict.fromkeys(name for table in tables for name in table.stocks if name))

    def subjects(self, scope: Scope) -> list[str]:
        """A lone stock goes unnamed, so that its years and sources are subjects as they stand."""
        named = self.named_stocks(scope)
        return named if len(named) > 1 else [""]

    def has_figures(self, scope: Scope, stock: str) -> bool:
        """Whether any table gives this stock's deaths, in any year."""
        return any(
            row.get("mortality", 0) is not None
            for ref in self.tables_of_deaths
            for row in scope.table(ref, stock).rows
        )

    def is_minimum(self, source: str) -> bool:
        return self.found[source] is None if source in self.found else is_strandings(source)

    @property
    def listed_years(self) -> list[int]:
        """Empty where all years are in use. `settle` turns `{last: N}` into a list."""
        return self.years if isinstance(self.years, list) else []

    def rows_in_use(self, rows: list[Row]) -> list[Row]:
        years = self.listed_years
        return [row for row in rows if not years or row["year"] in years]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if stock and (
            unnamed := [r for r in self.tables_of_deaths if scope.table(r).stocks == [""]]
        ):
            name = scope.table(unnamed[0]).name
            cause = f"{name} names no stock, so its deaths would be counted for every stock."
            yield Objection((), cause, "give it a 'stock' column, or `constants: {stock: NAME}`.")
            return
        yield from self._unknown_sources(scope)
        self._drop_tables_without(scope, stock)
        yearly = [ref for ref in (self.observer, self.hauls, self.effort, self.estimates) if ref]
        tables = [scope.table(ref, stock) for ref in yearly]
        if objections := list(self._settle_years(scope, tables)):
            yield from objections
        elif self.rates and self.effort:
            yield from _unmatched_types(scope.table(self.rates, stock), scope.table(self.effort))
        elif self.observer:
            yield from self._unobserved("observer", tables[0].name, tables[0].rows)
        elif self.hauls and self.fleet:
            fleet = scope.table(self.fleet, stock)
            unmatched = list(unmatched_hauls(tables[0], fleet, self.listed_years))
            yield from unmatched or self._unobserved("hauls", fleet.name, joined(tables[0], fleet))

    def _drop_tables_without(self, scope: Scope, stock: str) -> None:
        for names in (*WAYS, ["estimates"]):
            ref = getattr(self, names[0])
            if ref and not scope.table(ref, stock).rows:
                for name in names:
                    setattr(self, name, None)

    def _settle_years(self, scope: Scope, tables: list[Table]) -> Iterator[Objection]:
        known = {
            t.name if len(tables) == 1 else f"the {t.kind} table": monitored_years(t)
            for t in tables
        }
        closed = [
            name for name, t in zip(known, tables, strict=True) if _has_only_closed_sources(t)
        ]
        needed = {name: years for name, years in known.items() if years and name not in closed}
        needed = needed or {name: years for name, years in known.items() if years}
        if isinstance(self.years, list):
            listed = {row["year"] for table in tables for row in table.rows}
            if absent := set(self.years) - listed:
                cause = f"{' or '.join(known)} has no row for {listing(sorted(absent))}."
                yield Objection(("years",), cause, "list only years that the table has.")
            elif self.estimates and (
                idle := [name for name, of_table in needed.items() if not of_table & {*self.years}]
            ):
                cause = f"{idle[0]} has no figure in these years."
                yield Objection(("years",), cause, "list years for which every table has data.")
        elif self.years or self.estimates or scope.written("limits", "regime") in US_REGIMES:
            last = max((year for of_table in known.values() for year in of_table), default=0)
            count = self.years.last if self.years else AVERAGED_YEARS
            years = set(range(last - count + 1, last + 1))
            if idle := [name for name, of_table in needed.items() if not of_table & years]:
                cause = f"{idle[0]} has no figure from {min(years)} to {last}."
                yield Objection((), cause, "list 'years' for which every table has data.")
            self.years = sorted(years & set().union(*known.values())) or None
        elif self.hauls:
            self.years = sorted(known[tables[0].name])

    def _unknown_sources(self, scope: Scope) -> Iterator[Objection]:
        estimated = scope.table(self.estimates).column("source") if self.estimates else []
        observed = scope.table(self.rates).column("fishing_type") if self.rates else []
        observed += [self.observed_source] if self.observer or self.hauls else []
        for name in sorted(set(estimated) & set(observed)):
            fix = "leave it out of the estimates with `where_not`, or rename one of the two."
            yield Objection(("estimates",), f"the source '{name}' is given twice.", fix)
        for key in ("found", "not_fisheries", "carry_forward"):
            sources = dict.fromkeys(estimated + (observed if key != "carry_forward" else []))
            for name in getattr(self, key) or ():
                if name not in sources:
                    yield Objection((key,), f"there is no source '{name}'.", suggest(name, sources))

    def _unobserved(self, key: str, name: str, rows: list[Row]) -> Iterator[Objection]:
        rows = self.rows_in_use(rows)
        monitored = {row["year"] for row in rows if row["observed_effort"]}
        if self.estimates and monitored:  # its other years are unmonitored, as any source's may be
            rows = [row for row in rows if row["year"] in monitored]
        if rows and not any(row["total_effort"] for row in rows):
            yield Objection((key,), "there is no fishing effort.", "check 'total_effort'.")
        observed_years = (option("to use only the observed years", years=sorted(monitored)),)
        for row in rows:
            if row["observed_effort"] or not row["total_effort"]:
                continue
            cause = (
                f"in {name}, stratum '{row['stratum']}' fished in {row['year']} with no "
                "observer coverage, so its deaths are unknown, not zero."
            )
            if row["year"] not in monitored:
                yield Objection((key,), cause, "leave that year out with 'years'.", observed_years)
            elif self.unobserved == "refuse":
                fix = (
                    "merge it with a similar stratum (`replace` and `repeats: add` do that), or "
                    "write 'unobserved: pooled'."
                )
                pooled = option("to give it that year's pooled rate", unobserved="pooled")
                yield Objection((key,), cause, fix, (pooled,))


def _has_only_closed_sources(table: Table) -> bool:
    """Such a table need not reach the years in use. A last row of zero closes a source."""
    if table.kind != "estimates":
        return False
    last = {row["source"]: row["mortality"] for row in table.rows if row["mortality"] is not None}
    return set(last.values()) == {0}


def monitored_years(table: Table) -> set[int]:
    def is_monitored(row: Row) -> bool:
        if table.kind == "observer":
            return bool(row["observed_effort"] or not row["total_effort"])
        return row.get("mortality", 0) is not None

    return {row["year"] for row in table.rows if is_monitored(row)}


def _unmatched_types(rates: Table, effort: Table) -> Iterator[Objection]:
    units = [set(table.effort_unit.split()) for table in (rates, effort)]
    if all(units) and not units[0] & units[1]:
        cause = f"the rates are for {rates.effort_unit}, but the effort is in {effort.effort_unit}."
        yield Objection(("effort",), cause, "convert the effort, as in `scale: {effort: FACTOR}`.")
    for key, here, there in (("rates", rates, effort), ("effort", effort, rates)):
        for name in sorted(set(there.column("fishing_type")) - set(here.column("fishing_type"))):
            yield Objection(
                (key,),
                f"the fishing type '{name}' is in {there.name} but not in {here.name}.",
                "add it, or spell it the same in both.",
            )


def stocks_with_deaths(scope: Scope) -> list[str]:
    """Those that the tables of `bycatch` name."""
    bycatch = cast(Bycatch | None, scope.settings_of("bycatch"))
    return bycatch.named_stocks(scope) if bycatch else []
