"""The years that a table's rows cover."""

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.us_law import AVERAGED_YEARS


def span_of(rows: list[Row]) -> dict[str, int]:
    """Return the first and last years of these rows, as the details of a note."""
    years = [row["year"] for row in rows]
    return {"first_year": min(years), "last_year": max(years)}


def years_of(rows: list[Row]) -> list[int]:
    """Return the distinct years of these rows, in ascending order."""
    return sorted({row["year"] for row in rows})


def recent_rows(rows: list[Row], used: list[Row]) -> list[Row]:
    """Return the rows of the last five years, or none if those years include all of `used`."""
    last = years_of(rows)[-AVERAGED_YEARS:]
    if all(row["year"] >= last[0] for row in used):
        return []
    return [row for row in rows if row["year"] >= last[0]]
