"""The config's `bycatch` section."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath
from typing import Annotated, Literal, Self, cast

from pydantic import Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Name, Replicates, Several, invalid
from bycatch_risk.inputs.problems import listing, option, suggest
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.stock_settings import StockSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.kinds.source_names import (
    is_fishery,
    is_self_reported,
    is_strandings,
    names_fisheries,
)
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.inputs.uncertain import Meaning, Uncertain
from bycatch_risk.models.us_law import AVERAGED_YEARS, US_REGIMES
from bycatch_risk.stages.bycatch.cells import SOURCE, STRATUM, Cell, TableReader, cell, labels_of
from bycatch_risk.stages.bycatch.model_settings import (
    Model,
    Term,
    fished,
    fixed_terms,
    model_objections,
)
from bycatch_risk.stages.bycatch.observed_rows import joined, pooled_over_years, unmatched_hauls
from bycatch_risk.stages.bycatch.sources import (
    FOUND,
    ChosenYears,
    Composition,
    Found,
    LastYears,
    Source,
    contradictions,
)

BYCATCH = Meaning("an annual bycatch", 0, caps.ANIMALS, ("bycatch", "stock_fit"), "bycatch")
# The variants of a case that leave out some sources: for the limits, and for the projections.
COUNTED, CONTINUING = "counted", "continuing"
WAYS = (["observer"], ["hauls", "fleet"], ["rates", "effort"])  # to estimate one fishery
_UNDESCRIBED = Source()
_LABELLED_BY = {
    "observer": STRATUM,
    "fleet": STRATUM,
    "effort": "fishing_type",
    "estimates": SOURCE,
}

__all__ = [
    "BYCATCH",
    "CONTINUING",
    "COUNTED",
    "FOUND",
    "SOURCE",
    "STRATUM",
    "WAYS",
    "Bycatch",
    "Cell",
    "Composition",
    "Term",
    "composition_of",
    "model_terms",
    "stocks_with_deaths",
]


class Bycatch(StockSettings):
    """Yearly deaths from one of `rates`, `observer` and `hauls`, from `estimates`, or from both."""

    fans_out_variants = True
    alternatives = (
        ({"observer"}, {"rates", "effort"}),
        ({"hauls", "fleet", "model"}, {"observer", "rates", "effort"}),
    )

    rates: Annotated[TableRef, table_kind("rates")] | None = None
    """Animals caught per unit of effort, by fishing type. This table needs `effort`."""
    effort: Annotated[TableRef, table_kind("effort")] | None = None
    """Effort by year and fishing type."""
    observer: Annotated[TableRef, table_kind("observer")] | None = None
    """Observed effort and deaths, by year and stratum."""
    hauls: Annotated[TableRef, table_kind("hauls")] | None = None
    """Observer records, with a row for each set, haul or trip. This table needs `fleet`."""
    fleet: Annotated[TableRef, table_kind("fleet")] | None = None
    """The whole fleet's effort, by year and stratum."""
    estimates: Annotated[TableRef, table_kind("estimates")] | None = None
    """Yearly deaths by fishery or other cause."""
    model: Model | None = None
    """A count model that estimates bycatch from `hauls` and `fleet`, in place of the ratio
    estimator."""
    observed_source: Name = "observed"
    """The name of the fishery that `observer` or `hauls` describes."""
    years: ChosenYears | None = None
    """The years that are averaged to give present mortality, as a list or as in `{last: 5}`. The
    default is the last five with `estimates` or under a US regime, and otherwise all."""
    sources: dict[Name, Source] | None = None
    """A description of each source of mortality, under its name in the tables."""
    composition: Composition | None = None
    """The shares of the dead animals that are female and adult."""
    absent_years: Literal["unknown", "zero"] | None = None
    """What a year with no row in `estimates` means: `zero` for a list of cases. The default is
    `unknown`, with a warning if the answer depends on it."""
    pool_years: bool | None = None
    """`true` gives each stratum of the observer records one bycatch rate over all the years in
    use."""
    found: dict[Name, Found | None] = {}
    """Detection rates by source, as another way to write `found` under `sources`. Null is the same
    as `basis: reported`."""
    not_fisheries: Several[Name] | None = None
    """The sources that are not fisheries, as another way to write `fishery: false` under
    `sources`."""
    carry_forward: Several[Name] | None = None
    """The sources to carry forward, as another way to write `carry_forward: true` under
    `sources`."""
    unobserved: Literal["refuse", "pooled"] = "refuse"
    """The treatment of a stratum with fishing effort but no observer coverage in a year. `refuse`
    reports an error, and `pooled` applies the pooled rate of that year's observed strata."""
    dispersion: Annotated[float, Field(ge=1, le=1000)] | None = None
    """The variance-to-mean ratio of the observed deaths. With `hauls`, it is a lower bound on the
    ratio estimated among trips. By default it is estimated from the records."""
    replicates: Replicates = 20_000
    """The number of Monte Carlo draws of annual mortality."""
    left_out: SkipJsonSchema[list[str] | None] = None  # the sources that a variant omits
    # Where `fishery` is unstated, the sources whose names suggest another cause, or are unclear.
    hinted: SkipJsonSchema[list[str] | None] = None
    unclear: SkipJsonSchema[list[str] | None] = None
    # For each table's key, the headers of the file's columns that name its strata or sources.
    headers: SkipJsonSchema[dict[str, list[str]] | None] = None
    for_measures: SkipJsonSchema[bool | None] = None  # the cells and each source's draws are kept

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        given = [name for way in WAYS for name in way if getattr(self, name)]
        if self.composition and not (given or self.estimates):
            fix = "add one. If the config states the deaths, write 'composition' under 'outlook'."
            raise invalid("the section has a 'composition', but no table of deaths.", fix)
        if given not in WAYS and (given or not self.estimates):
            raise invalid(
                f"the section names {listing(given) or 'no table'}.",
                "give 'rates' and 'effort' together, 'observer' alone, or 'hauls' and 'fleet' "
                "together. 'estimates' can stand alone, or beside any of these.",
            )
        if self.pool_years and not (self.observer or self.hauls):
            raise invalid("'pool_years' needs observer or haul records.", "remove it.")
        if self.model:
            if not (self.hauls and self.fleet) or self.pool_years:
                fix = "give a row for each trip, and remove 'pool_years'; or remove 'model'."
                raise invalid("'model' needs 'hauls' and 'fleet', without 'pool_years'.", fix)
            self.hauls.terms = self.fleet.terms = self.model.columns
        if self.absent_years and not self.estimates:
            raise invalid("'absent_years' needs a table of 'estimates'.", "remove it.")
        for name, source in (self.sources or {}).items():
            is_twice = name in self.found and (
                source.found
                or ((source.basis or "reported") != "reported" and not self.found[name])
            )
            if (
                is_twice
                or (source.fishery and name in (self.not_fisheries or ()))
                or (source.ended and name in (self.carry_forward or ()))
            ):
                cause = f"'sources' contradicts or repeats what another key says of '{name}'."
                raise invalid(cause, "describe the source only under 'sources'.")
        return self

    def source(self, name: str) -> Source:
        """Return a source's description, merged with `found` and the other equivalent keys."""
        older: dict[str, object] = {}
        if name in self.found:
            older = {"found": self.found[name]} if self.found[name] else {"basis": "reported"}
        if name in (self.not_fisheries or ()):
            older["fishery"] = False
        if name in (self.carry_forward or ()):
            older["carry_forward"] = True
        stated = (self.sources or {}).get(name, _UNDESCRIBED)
        return stated.model_copy(update=older) if older else stated

    def is_fishery(self, name: str) -> bool:
        """Return whether a source is a fishery, as it is unless the config or its name says not."""
        return self.source(name).fishery is not False and name not in (self.hinted or ())

    @property
    def has_detection_rates(self) -> bool:
        return any(self.source(name).found for name in (*self.found, *(self.sources or ())))

    @property
    def uncounted(self) -> list[str]:
        """The sources whose deaths are not compared with the limits."""
        return [name for name, source in (self.sources or {}).items() if not source.counted]

    def fan_out(self, scope: Scope) -> dict[str, Self]:
        """Return this case, and variants without the uncounted sources and the ended sources."""
        sources = self.sources or {}
        ended = [
            name
            for name, source in sources.items()
            if source.ended and source.ended >= self._first_year(scope)
        ]
        omitted = {COUNTED: self.uncounted, CONTINUING: ended}
        variants = {
            key: self.model_copy(update={"left_out": names}, deep=True)
            for key, names in omitted.items()
            if names
        }
        return {"": self} | variants

    def _first_year(self, scope: Scope) -> int:
        """Return the first year in use, before `years` has been settled."""
        if isinstance(self.years, list):
            return min(self.years)
        if not (self.years or self.estimates or scope.written("limits", "regime") in US_REGIMES):
            return 0
        last = max(row["year"] for ref in self._yearly_tables for row in scope.table(ref).rows)
        return int(last - (self.years.last if self.years else AVERAGED_YEARS) + 1)

    @property
    def _yearly_tables(self) -> list[TableRef]:
        return [ref for ref in (self.observer, self.hauls, self.effort, self.estimates) if ref]

    @property
    def tables_of_deaths(self) -> list[TableRef]:
        return [ref for ref in (self.rates, self.observer, self.hauls, self.estimates) if ref]

    def named_stocks(self, scope: Scope) -> list[str]:
        """Return the stocks that the tables of deaths name, in order of first appearance."""
        tables = map(scope.table, self.tables_of_deaths)
        return list(dict.fromkeys(name for table in tables for name in table.stocks if name))

    def subjects(self, scope: Scope) -> list[str]:
        """Return the stocks to run.

        A lone stock is unnamed, so that its results by year and by source need no prefix.
        """
        named = self.named_stocks(scope)
        return named if len(named) > 1 else [""]

    def has_figures(self, scope: Scope, stock: str) -> bool:
        """Return whether any table gives this stock's deaths, in any year."""
        return any(
            row.get("mortality", 0) is not None
            for ref in self.tables_of_deaths
            for row in scope.table(ref, stock).rows
        )

    def is_minimum(self, name: str) -> bool:
        """Return whether a source is a minimum count: reported or stranded, and uncorrected."""
        source = self.source(name)
        return not source.found and (
            source.basis == "reported" if source.basis else is_strandings(name)
        )

    def is_self_reported(self, name: str) -> bool:
        """Return whether a source's figures are reports, such as logbooks, and not strandings."""
        return (
            self.source(name).basis == "reported"
            and name not in self.found
            and not is_strandings(name)
        )

    @property
    def listed_years(self) -> list[int]:
        """The years in use, or none if all are. `settle` turns `{last: N}` into a list."""
        return self.years if isinstance(self.years, list) else []

    def years_of(self, name: str) -> list[int]:
        """Return the years that a source is averaged over, or none if all are in use."""
        stated = self.source(name).years
        return stated if isinstance(stated, list) else self.listed_years

    def rows_in_use(self, rows: list[Row], source: str = "") -> list[Row]:
        """Return the rows in the years that are averaged for this source, or for the section."""
        years = self.years_of(source)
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
        self._settle_sources(scope, stock)
        self._settle_headers(scope)
        tables = [scope.table(ref, stock) for ref in self._yearly_tables]
        if self.model and self.fleet:
            tables[0] = _with_predicted_years(tables[0], scope.table(self.fleet, stock), self.years)
        if objections := list(self._settle_years(scope, tables)):
            yield from objections
        elif self.rates and self.effort:
            yield from _unmatched_types(scope.table(self.rates, stock), scope.table(self.effort))
        elif self.observer:
            yield from self._unobserved("observer", tables[0].name, tables[0].rows)
        elif self.hauls and self.fleet:
            fleet = scope.table(self.fleet, stock)
            hauls, years = scope.table(self.hauls, stock), self.years_of(self.observed_source)
            if unmatched := list(unmatched_hauls(hauls, fleet, years)):
                yield from unmatched
            elif self.model:
                yield from model_objections(self.model, hauls, fleet, years)
            else:
                yield from self._unobserved("hauls", fleet.name, joined(hauls, fleet))

    def _settle_headers(self, scope: Scope) -> None:
        headers = {
            key: scope.table(ref).headers_of(column)
            for key, column in _LABELLED_BY.items()
            if (ref := getattr(self, key))
        }
        self.headers = {key: found for key, found in headers.items() if found} or None
        self.for_measures = "measures" in scope.present or None

    def cell_of(self, key: str, row: Row) -> Cell:
        """Return the cell of a row of the table that this key names, with no deaths yet."""
        column = _LABELLED_BY[key]
        labels = labels_of(row, column, (self.headers or {}).get(key, []))
        if column != STRATUM:
            labels[SOURCE] = row[column]
            return cell(labels, row["year"], row["effort"]) if key == "effort" else cell(labels)
        labels |= (
            {name: row[name] for name in self.model.columns if name in row} if self.model else {}
        )
        labels |= {STRATUM: row[STRATUM], SOURCE: self.observed_source}
        return cell(labels, row["year"], row["total_effort"])

    def cells(self, read: TableReader) -> list[Cell]:
        """Return the cells of the years in use, with no deaths yet."""
        found = [
            self.cell_of(key, row)
            for key in _LABELLED_BY
            if (ref := getattr(self, key))
            for row in read(ref).rows
        ]
        return [
            each
            for each in found
            if not each["year"]
            or each["year"] in (self.years_of(each["labels"][SOURCE]) or [each["year"]])
        ]

    def _deaths_by_source(self, scope: Scope, stock: str = "") -> dict[str, dict[int, float]]:
        """Return each source's recorded deaths by year. Catch rates have no years."""
        deaths: dict[str, dict[int, float]] = {}
        for ref in self.tables_of_deaths:
            for row in scope.table(ref, stock).rows:
                by_year = deaths.setdefault(
                    row.get("source") or row.get("fishing_type") or self.observed_source, {}
                )
                if (count := row.get("mortality", row.get("deaths"))) is not None:
                    by_year[row["year"]] = by_year.get(row["year"], 0) + count
        return deaths

    def _settle_sources(self, scope: Scope, stock: str) -> None:
        """Take from each source's name, or its table's, what the config leaves unstated."""
        deaths, sources = self._deaths_by_source(scope, stock), dict(self.sources or {})
        observed = self.observer or self.hauls
        for name, by_year in deaths.items():
            source, changes = self.source(name), dict[str, object]()
            ref = observed if name == self.observed_source and observed else self.estimates
            titles = [name, *(_titles(ref) if ref and (ref is observed or name == UNNAMED) else ())]
            if not (source.basis or source.found) and any(map(is_self_reported, titles)):
                changes["basis"] = "reported"
            if isinstance(source.years, LastYears):
                last = max(by_year, default=0)
                changes["years"] = [
                    year for year in sorted(by_year) if year > last - source.years.last
                ] or None
            if changes:
                sources[name] = sources.get(name, _UNDESCRIBED).model_copy(update=changes)
        self.sources = sources or None
        named = (
            set(scope.table(self.estimates, stock).column("source")) if self.estimates else set()
        )
        unstated = sorted(name for name in named - {UNNAMED} if self.source(name).fishery is None)
        self.hinted = [name for name in unstated if is_fishery(name) is False] or None
        if self.estimates and not _has_column_of_fisheries(scope.table(self.estimates)):
            self.unclear = [name for name in unstated if is_fishery(name) is None] or None

    def _drop_tables_without(self, scope: Scope, stock: str) -> None:
        for names in (*WAYS, ["estimates"]):
            ref = getattr(self, names[0])
            if ref and not scope.table(ref, stock).rows:
                for name in names:
                    setattr(self, name, None)
        self.model = self.model if self.hauls else None

    def _settle_years(self, scope: Scope, tables: list[Table]) -> Iterator[Objection]:
        known = {
            t.name if len(tables) == 1 else f"the {t.kind} table": monitored_years(t)
            for t in tables
        }
        closed = [name for name, t in zip(known, tables, strict=True) if self._needs_no_years(t)]
        needed = {name: years for name, years in known.items() if years and name not in closed}
        if not (needed or self.absent_years == "zero" or self.sources):
            needed = {name: years for name, years in known.items() if years}
        if isinstance(self.years, list):
            listed = {row["year"] for table in tables for row in table.rows}
            if self.absent_years != "zero" and (absent := set(self.years) - listed):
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
            self.years = (
                sorted(
                    years if self.absent_years == "zero" else years & set().union(*known.values())
                )
                or None
            )
        elif self.hauls:
            self.years = sorted(known[tables[0].name])

    def _needs_no_years(self, table: Table) -> bool:
        """Return whether a table may lack the years in use. A last row of zero closes a source."""
        if table.kind != "estimates":
            return table.kind != "effort" and bool(self.source(self.observed_source).years)
        last = {
            row["source"]: row["mortality"] for row in table.rows if row["mortality"] is not None
        }
        is_settled = (
            not deaths or self.source(name).ended or self.source(name).years
            for name, deaths in last.items()
        )
        return self.absent_years == "zero" or (bool(last) and all(is_settled))

    def _unknown_sources(self, scope: Scope) -> Iterator[Objection]:
        estimated = scope.table(self.estimates).column("source") if self.estimates else []
        observed = scope.table(self.rates).column("fishing_type") if self.rates else []
        observed += [self.observed_source] if self.observer or self.hauls else []
        for name in sorted(set(estimated) & set(observed)):
            fix = "leave it out of the estimates with `where_not`, or rename one of the two."
            yield Objection(("estimates",), f"the source '{name}' is given twice.", fix)
        if self.sources:
            yield from contradictions(self.sources, self._deaths_by_source(scope))
        for key in ("sources", "found", "not_fisheries", "carry_forward"):
            sources = dict.fromkeys(estimated + (observed if key != "carry_forward" else []))
            for name in getattr(self, key) or ():
                if name not in sources:
                    yield Objection((key,), f"there is no source '{name}'.", suggest(name, sources))

    def _unobserved(self, key: str, name: str, rows: list[Row]) -> Iterator[Objection]:
        rows = self.rows_in_use(rows, self.observed_source)
        if self.pool_years:
            rows = pooled_over_years(rows)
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
                    "write 'unobserved: pooled' or 'pool_years: true'."
                )
                pooled = option("to give it that year's pooled rate", unobserved="pooled")
                yield Objection((key,), cause, fix, (pooled,))


def _with_predicted_years(hauls: Table, fleet: Table, stated: ChosenYears | None) -> Table:
    """Return the haul table plus the fleet's rows for the years that a model predicts.

    Those years start with the first observed year, or with an earlier year that the config lists.
    """
    first = min([hauls.rows[0]["year"], *(stated if isinstance(stated, list) else ())])
    return replace(hauls, rows=hauls.rows + [row for row in fleet.rows if row["year"] >= first])


def model_terms(settings: Bycatch, read: TableReader) -> list[Term]:
    """Return the fixed terms of the section's model, if it has one."""
    if not (settings.model and settings.hauls):
        return []
    return fixed_terms(settings.model, fished(read(settings.hauls).rows))


def _titles(ref: TableRef) -> list[str]:
    """Return the names by which the config refers to a table and its columns."""
    headers = (header for names in ref.columns.values() for header in names or ())
    return [PurePath(ref.file).stem, ref.sheet or "", *headers]


def _has_column_of_fisheries(table: Table) -> bool:
    return any(map(names_fisheries, table.headers_of(SOURCE)))


def monitored_years(table: Table) -> set[int]:
    """Return the years in which a table has a figure, observer coverage or no fishing at all."""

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
    """Return the stocks that the tables of the `bycatch` section name."""
    bycatch = cast(Bycatch | None, scope.settings_of("bycatch"))
    return bycatch.named_stocks(scope) if bycatch else []


def composition_of(scope: Scope, stock: str, deaths: Uncertain | None) -> Composition | None:
    """Return the sex and age composition of a stock's deaths, if `bycatch` states one.

    It is taken from the scenario that `deaths` links to, or else from the base scenario.
    """
    linked = deaths.scenario if deaths and deaths.source == "bycatch" else None
    cases = scope.cases_of("bycatch", stock or None) if "bycatch" in scope.present else []
    sections = (cast(Bycatch, c.settings) for c in cases if c.key.scenario == (linked or BASE))
    return next((section.composition for section in sections if section.composition), None)
