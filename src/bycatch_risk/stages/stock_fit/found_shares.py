"""Raises the sources of a mortality table whose deaths are only partly seen."""

from bycatch_risk.inputs.tables.kinds.mortality import sum_of_deaths
from bycatch_risk.inputs.tables.table import Row


def sources_in(rows: list[Row]) -> list[str]:
    """Return the names of the sources in a mortality table, if it distinguishes any."""
    return list(rows[0].get("by_source", ())) if rows else []


def raised(row: Row, found: dict[str, float | None]) -> Row:
    """Return a row with each source's deaths divided by its detection rate, and a new total.

    A source with no rate in `found` is left as it is.
    """
    parts = {
        name: (None if deaths is None else deaths / (found.get(name) or 1), cv)
        for name, (deaths, cv) in row["by_source"].items()
    }
    if row["mortality"] is None:
        return row | {"by_source": parts}
    total, cv = sum_of_deaths([(deaths or 0, cv) for deaths, cv in parts.values()])
    return row | {"by_source": parts, "mortality": total, "cv": cv}


def deaths_from(sources: list[str], rows: list[Row]) -> float:
    """Return the deaths from these sources, summed over the rows."""
    return float(sum(row["by_source"][name][0] or 0 for row in rows for name in sources))
