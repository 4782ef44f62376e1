"""A stock's deaths in every year, where its table leaves some unknown."""

from bisect import bisect

from bycatch_risk.inputs.tables.kinds.mortality import sum_of_deaths
from bycatch_risk.inputs.tables.table import Row

Known = dict[int, tuple[float, float]]  # deaths and their CV, by year


def _known_by_source(rows: list[Row]) -> dict[str, Known]:
    sources: dict[str, Known] = {}
    for row in rows:
        for name, (deaths, cv) in row.get("by_source", {"": (row["mortality"], row["cv"])}).items():
            sources.setdefault(name, {}).update(
                {} if deaths is None else {row["year"]: (deaths, cv)}
            )
    return sources


def unknown_years(rows: list[Row]) -> list[int]:
    """Return the years within the table's span whose mortality is blank or absent."""
    known = {row["year"] for row in rows if row["mortality"] is not None}
    return [year for year in range(rows[0]["year"], rows[-1]["year"] + 1) if year not in known]


def can_interpolate(rows: list[Row]) -> bool:
    """Return whether every source has at least one year of known deaths."""
    return all(_known_by_source(rows).values())


def _between(known: Known, year: int) -> tuple[float, float]:
    """Interpolate a year's deaths and CV linearly. Beyond the known years, use the nearest."""
    years = list(known)
    place = bisect(years, year)
    before, after = years[max(place - 1, 0)], years[min(place, len(years) - 1)]
    share = (year - before) / (after - before) if after > before else 0
    deaths, cv = (a + share * (b - a) for a, b in zip(known[before], known[after], strict=True))
    return deaths, cv


def filled(rows: list[Row], choice: str | float) -> list[Row]:
    """Return a row for every year of the table's span, with the unknown years filled in.

    `choice` is `interpolate`, or the deaths to assume for each source in each unknown year.
    """
    by_year, sources = {row["year"]: row for row in rows}, _known_by_source(rows)
    for year in unknown_years(rows):
        parts = [
            known.get(year) or (_between(known, year) if isinstance(choice, str) else (choice, 0.0))
            for known in sources.values()
        ]
        total, cv = sum_of_deaths(parts)
        by_year[year] = {"year": year, "mortality": total, "cv": cv}
        if "by_source" in rows[0]:
            by_year[year]["by_source"] = dict(zip(sources, parts, strict=True))
    return [by_year[year] for year in sorted(by_year)]
