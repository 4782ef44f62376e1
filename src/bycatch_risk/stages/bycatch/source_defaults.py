"""Checks the described sources against the tables, and fills in what their names suggest."""

from collections.abc import Iterator
from pathlib import PurePath
from typing import TYPE_CHECKING

from bycatch_risk.inputs.problems import suggest
from bycatch_risk.inputs.stage_settings import Objection, Scope
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.kinds.source_names import (
    is_fishery,
    is_self_reported,
    names_fisheries,
)
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.stages.bycatch.cells import SOURCE
from bycatch_risk.stages.bycatch.sources import (
    LastYears,
    Source,
    contradictions,
)

if TYPE_CHECKING:
    from bycatch_risk.stages.bycatch.settings import Bycatch


def _deaths_by_source(
    section: "Bycatch", scope: Scope, stock: str = ""
) -> dict[str, dict[int, float]]:
    """Return each source's recorded deaths by year. Catch rates have no years."""
    deaths: dict[str, dict[int, float]] = {}
    for ref in section.tables_of_deaths:
        for row in scope.table(ref, stock).rows:
            by_year = deaths.setdefault(
                row.get("source") or row.get("fishing_type") or section.observed_source, {}
            )
            if (count := row.get("mortality", row.get("deaths"))) is not None:
                by_year[row["year"]] = by_year.get(row["year"], 0) + count
    return deaths


def settle_sources(section: "Bycatch", scope: Scope, stock: str) -> None:
    """Take from each source's name, or its table's, what the config leaves unstated."""
    deaths, sources = _deaths_by_source(section, scope, stock), dict(section.sources or {})
    observed = section.observer or section.hauls
    for name, by_year in deaths.items():
        source, changes = section.source(name), dict[str, object]()
        ref = observed if name == section.observed_source and observed else section.estimates
        titles = [name, *(_titles(ref) if ref and (ref is observed or name == UNNAMED) else ())]
        if not (source.basis or source.found) and any(map(is_self_reported, titles)):
            changes["basis"] = "reported"
        if isinstance(source.years, LastYears):
            last = max(by_year, default=0)
            changes["years"] = [
                year for year in sorted(by_year) if year > last - source.years.last
            ] or None
        if changes:
            sources[name] = sources.get(name, Source()).model_copy(update=changes)
    section.sources = sources or None
    named = (
        set(scope.table(section.estimates, stock).column("source")) if section.estimates else set()
    )
    unstated = sorted(name for name in named - {UNNAMED} if section.source(name).fishery is None)
    section.hinted = [name for name in unstated if is_fishery(name) is False] or None
    if section.estimates and not _has_column_of_fisheries(scope.table(section.estimates)):
        section.unclear = [name for name in unstated if is_fishery(name) is None] or None


def unknown_sources(section: "Bycatch", scope: Scope) -> Iterator[Objection]:
    """Yield an objection for each source that is given twice, contradicted or in no table."""
    estimated = scope.table(section.estimates).column("source") if section.estimates else []
    observed = scope.table(section.rates).column("fishing_type") if section.rates else []
    observed += [section.observed_source] if section.observer or section.hauls else []
    for name in sorted(set(estimated) & set(observed)):
        fix = "leave it out of the estimates with `where_not`, or rename one of the two."
        yield Objection(("estimates",), f"the source '{name}' is given twice.", fix)
    if section.sources:
        yield from contradictions(section.sources, _deaths_by_source(section, scope))
    for key in ("sources", "found", "not_fisheries", "carry_forward"):
        sources = dict.fromkeys(estimated + (observed if key != "carry_forward" else []))
        for name in getattr(section, key) or ():
            if name not in sources:
                yield Objection((key,), f"there is no source '{name}'.", suggest(name, sources))


def _titles(ref: TableRef) -> list[str]:
    """Return the names by which the config refers to a table and its columns."""
    headers = (header for names in ref.columns.values() for header in names or ())
    return [PurePath(ref.file).stem, ref.sheet or "", *headers]


def _has_column_of_fisheries(table: Table) -> bool:
    return any(map(names_fisheries, table.headers_of(SOURCE)))
