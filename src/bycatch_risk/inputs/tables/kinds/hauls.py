"""Observers' rows of single hauls, and the fleet's effort that they are raised to."""

import re
from dataclasses import replace
from typing import Any

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.tables.checks.arithmetic import leave_out_totals
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import Draft, Kind
from bycatch_risk.inputs.tables.kinds.columns import DEATH_WORDS, KILLED_WORDS, PAST_YEAR, STOCK
from bycatch_risk.inputs.tables.kinds.fishery import STRATUM, TOTAL_EFFORT, add_up
from bycatch_risk.inputs.tables.kinds.injuries import INJURIES, SERIOUS_INJURIES, add_injuries
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.tables.units import Unit

ROWS = "rows"  # the unit of effort of a table that gives none
_STRATUM = replace(STRATUM, required=False)
_TOO_MANY_TO_ALL_KILL = 10
_WHOLE_WITH_POINT = re.compile(r"(-?\d+)[.,]00?")  # three zeros could be thousands
FLEET_TRIPS = Column("trips", "effort", "number_trips n_trips viajes viagens marees", False)


def _spell_levels_alike(draft: Draft) -> None:
    """Write a model's level 1.0 as 1, since the two tables may come from different programs."""
    for name in draft.terms:
        for row in draft.rows:
            if whole := _WHOLE_WITH_POINT.fullmatch(str(row.get(name))):
                row[name] = whole[1]


def _finish_hauls(draft: Draft) -> None:
    """Sum the hauls of each trip. If no trip is named, sum only the rows that are identical."""
    add_injuries(draft, "deaths")
    _spell_levels_alike(draft)
    has_injuries, terms = INJURIES in draft.columns, draft.terms
    sums: dict[tuple[Any, ...], Row] = {}
    for row in draft.rows:
        effort, deaths, trip = row.get("effort", 1.0), row["deaths"], row.get("trip", "")
        if deaths and not effort:
            draft.reject(
                row, "deaths", "deaths were seen with no effort.", "correct one of the two."
            )
        cell = row.get("stock"), row["year"], row["stratum"], *map(row.get, terms)
        key = cell, trip or (effort, deaths)
        if (total := sums.get(key)) is None:
            total = sums[key] = row | {"trip": trip, "effort": 0.0, "deaths": 0, "hauls": 0}
        elif has_injuries:
            total[INJURIES] += row[INJURIES]
        total["effort"] += effort
        total["deaths"] += deaths
        total["hauls"] += 1
    if len(draft.rows) >= _TOO_MANY_TO_ALL_KILL and all(row["deaths"] for row in draft.rows):
        draft.note("no_empty_hauls")
    draft.note("hauls_by_trip" if "trip" in draft.columns else "hauls_alike", count=len(draft.rows))
    if "effort" not in draft.columns:
        draft.units["effort"] = Unit(effort=ROWS)
    # Rounded, so that the order of the rows changes no sum.
    draft.rows = [row | {"effort": float(f"{row['effort']:.11g}")} for row in sums.values()]


HAULS = Kind(
    "A row for each observed set, haul or trip, including those with no deaths. With no `effort` "
    "column, each row counts as one unit of the fleet's effort. With no `trip` column, each row "
    "is a separate trip. If each stock has its own column of deaths, list those columns under "
    "`columns` and add `across: stock`.",
    (
        STOCK,
        PAST_YEAR,
        _STRATUM,
        Column(
            "trip",
            "text",
            "trip_id trip_no trip_number trip_code voyage viaje marea viagem maree",
            required=False,
        ),
        Column(
            "effort",
            "effort",
            "fishing_effort observed_effort esfuerzo esforco",
            required=False,
            high=1e15,
        ),
        Column(
            "deaths",
            "whole",
            f"observed_deaths {DEATH_WORDS}",
            high=1e9,
            fallbacks=f"{KILLED_WORDS} dolphins porpoises seals animals delfines golfinhos "
            "dauphins",
        ),
        SERIOUS_INJURIES,
    ),
    _finish_hauls,
    ("stock", "year", "stratum", "trip", "effort", "deaths"),
    value="deaths",
    label="stratum",
    added=("hauls",),
    size_factor=caps.HAULS_FACTOR,
)


def _finish_fleet(draft: Draft) -> None:
    leave_out_totals(draft, "stratum", "total_effort")
    _spell_levels_alike(draft)
    counts = [*draft.columns & {FLEET_TRIPS.name}, "total_effort"]
    add_up(draft, ("stock", "year", "stratum", *draft.terms), *counts)


FLEET = Kind(
    "The whole fleet's effort by year and stratum, in the same unit as in the hauls table. For a "
    "`model`, the table also needs a column for each fixed term, and may give the number of "
    "`trips`.",
    (
        STOCK,
        PAST_YEAR,
        _STRATUM,
        replace(
            TOTAL_EFFORT,
            aliases=f"{TOTAL_EFFORT.aliases} fleet_effort",
            fallbacks="effort fleet_sets fleet_hauls fleet_trips total_sets total_hauls "
            "total_trips esfuerzo esforco",
        ),
    ),
    _finish_fleet,
    ("stock", "year", "stratum"),
    value="total_effort",
    label="stratum",
)
