"""What observers saw in each year and stratum, from either form of their records."""

from collections import Counter
from collections.abc import Iterator

from bycatch_risk.inputs.problems import listing, setting
from bycatch_risk.inputs.stage_settings import Objection
from bycatch_risk.inputs.tables.kinds.hauls import ROWS
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES
from bycatch_risk.inputs.tables.table import Row, Table

Cells = dict[tuple[int, str], list[Row]]


def by_cell(table: Table) -> Cells:
    """Return a table's rows, grouped by year and stratum."""
    cells: Cells = {}
    for row in table.rows:
        cells.setdefault((row["year"], row["stratum"]), []).append(row)
    return cells


def _fleet_effort(fleet: Table) -> dict[tuple[int, str], float]:
    """Return the total effort by year and stratum, which a model's terms may split into rows."""
    return {cell: sum(row["total_effort"] for row in rows) for cell, rows in by_cell(fleet).items()}


def joined(hauls: Table, fleet: Table) -> list[Row]:
    """Return the haul and fleet tables as the rows of an observer table, each with its `trips`."""
    cells, rows = by_cell(hauls), []
    for (year, stratum), total in _fleet_effort(fleet).items():
        row = {"year": year, "stratum": stratum, "total_effort": total}
        trips = cells.get((year, stratum), [])
        effort, deaths = (sum(trip[name] for trip in trips) for name in ("effort", "deaths"))
        injuries = sum(trip.get(INJURIES, 0.0) for trip in trips)
        rows.append(
            row | {"observed_effort": effort, "deaths": deaths, INJURIES: injuries, "trips": trips}
        )
    return rows


def pooled_over_years(rows: list[Row]) -> list[Row]:
    """Return the rows with each stratum's total effort divided among years by observed effort.

    Every observed death in a stratum then represents the same number of deaths, as it does when the
    stratum has one bycatch rate for all years.
    """
    fished, observed = Counter[str](), Counter[str]()
    for row in rows:
        fished[row["stratum"]] += row["total_effort"]
        observed[row["stratum"]] += row["observed_effort"]
    return [
        row | {"total_effort": row["observed_effort"] * fished[name] / observed[name]}
        if observed[name := row["stratum"]]
        else row
        for row in rows
    ]


def unmatched_hauls(hauls: Table, fleet: Table, years: list[int]) -> Iterator[Objection]:
    """Yield the conflicts between the haul and fleet tables in stocks, units, strata or effort."""
    if len(fleet.stocks) > 1:
        cause = f"{fleet.name} names several stocks, and {hauls.name} does not."
        yield Objection(("fleet",), cause, "keep the effort for this stock with `where`.")
        return
    if mismatch := _unit_mismatch(hauls, fleet):
        fix = (
            "name the hauls' effort in that unit, as in `columns: {effort: HEADER}`; "
            "or say how much a row is, as in `constants: {effort: 1}`; or `scale` one."
        )
        yield Objection(
            ("hauls",), f"{fleet.name} counts {fleet.effort_unit}, but {mismatch}.", fix
        )
        return
    fished = _fleet_effort(fleet)
    cells = {cell: trips for cell, trips in by_cell(hauls).items() if cell[0] in years}
    if lacking := sorted({year for year, _ in cells} - {year for year, _ in fished}):
        cause = (
            f"{hauls.name} has hauls in {listing(lacking)}, for which {fleet.name} has no effort."
        )
        yield Objection(("fleet",), cause, "add the fleet's effort, or choose other 'years'.")
    if absent := [cell for cell in cells if cell not in fished and cell[0] not in lacking]:
        named = listing(f"'{stratum}' ({year})" for year, stratum in absent)
        fix = (
            "add the fleet's effort there, or name and spell the strata alike in both. To pool "
            f"them, give the hauls {setting('columns', {'stratum': None})}."
        )
        yield Objection(
            ("fleet",), f"{hauls.name} has strata that {fleet.name} lacks: {named}.", fix
        )
    for (year, stratum), trips in cells.items():
        observed, total = sum(trip["effort"] for trip in trips), fished.get((year, stratum))
        if total is not None and (observed > total * (1 + 1e-9) or 0 < observed < 1e-9 * total):
            cause = (
                f"in {year}, stratum '{stratum}', {'more' if observed > total else 'far less'} "
                f"effort was observed ({observed:g}) than was fished ({total:g})."
            )
            yield Objection(("fleet",), cause, "correct it, or give both efforts in one unit.")


def _unit_mismatch(hauls: Table, fleet: Table) -> str:
    observed_units, fleet_units = (set(table.effort_unit.split()) for table in (hauls, fleet))
    if observed_units != {ROWS}:
        return (
            f"{hauls.name} counts {hauls.effort_unit}"
            if observed_units and fleet_units and not observed_units & fleet_units
            else ""
        )
    if "trips" in fleet_units and any(row["trip"] and row["hauls"] > 1 for row in hauls.rows):
        return f"a trip has several rows in {hauls.name}"
    return f"{hauls.name} gives no effort" if fleet_units - {"hauls", "trips"} else ""
