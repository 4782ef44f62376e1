"""Settles the years over which the `bycatch` section averages mortality."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.stage_settings import Objection, Scope
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.models.us_law import AVERAGED_YEARS, US_REGIMES
from bycatch_risk.stages.bycatch.sources import (
    ChosenYears,
)

if TYPE_CHECKING:
    from bycatch_risk.stages.bycatch.settings import Bycatch


def settle_years(section: "Bycatch", scope: Scope, tables: list[Table]) -> Iterator[Objection]:
    """Set the section's `years`, and yield an objection if a table has no figure in them."""
    known = {
        t.name if len(tables) == 1 else f"the {t.kind} table": monitored_years(t) for t in tables
    }
    closed = [name for name, t in zip(known, tables, strict=True) if _needs_no_years(section, t)]
    needed = {name: years for name, years in known.items() if years and name not in closed}
    if not (needed or section.absent_years == "zero" or section.sources):
        needed = {name: years for name, years in known.items() if years}
    if isinstance(section.years, list):
        listed = {row["year"] for table in tables for row in table.rows}
        if section.absent_years != "zero" and (absent := set(section.years) - listed):
            cause = f"{' or '.join(known)} has no row for {listing(sorted(absent))}."
            yield Objection(("years",), cause, "list only years that the table has.")
        elif section.estimates and (
            idle := [name for name, of_table in needed.items() if not of_table & {*section.years}]
        ):
            cause = f"{idle[0]} has no figure in these years."
            yield Objection(("years",), cause, "list years for which every table has data.")
    elif section.years or section.estimates or scope.written("limits", "regime") in US_REGIMES:
        last = max((year for of_table in known.values() for year in of_table), default=0)
        count = section.years.last if section.years else AVERAGED_YEARS
        years = set(range(last - count + 1, last + 1))
        if idle := [name for name, of_table in needed.items() if not of_table & years]:
            cause = f"{idle[0]} has no figure from {min(years)} to {last}."
            yield Objection((), cause, "list 'years' for which every table has data.")
        section.years = (
            sorted(
                years if section.absent_years == "zero" else years & set().union(*known.values())
            )
            or None
        )
    elif section.hauls:
        section.years = sorted(known[tables[0].name])


def _needs_no_years(section: "Bycatch", table: Table) -> bool:
    """Return whether a table may lack the years in use. A last row of zero closes a source."""
    if table.kind != "estimates":
        return table.kind != "effort" and bool(section.source(section.observed_source).years)
    last = {row["source"]: row["mortality"] for row in table.rows if row["mortality"] is not None}
    is_settled = (
        not deaths or section.source(name).ended or section.source(name).years
        for name, deaths in last.items()
    )
    return section.absent_years == "zero" or (bool(last) and all(is_settled))


def with_predicted_years(hauls: Table, fleet: Table, stated: ChosenYears | None) -> Table:
    """Return the haul table plus the fleet's rows for the years that a model predicts.

    Those years start with the first observed year, or with an earlier year that the config lists.
    """
    first = min([hauls.rows[0]["year"], *(stated if isinstance(stated, list) else ())])
    return replace(hauls, rows=hauls.rows + [row for row in fleet.rows if row["year"] >= first])


def monitored_years(table: Table) -> set[int]:
    """Return the years in which a table has a figure, observer coverage or no fishing at all."""

    def is_monitored(row: Row) -> bool:
        if table.kind == "observer":
            return bool(row["observed_effort"] or not row["total_effort"])
        return row.get("mortality", 0) is not None

    return {row["year"] for row in table.rows if is_monitored(row)}
