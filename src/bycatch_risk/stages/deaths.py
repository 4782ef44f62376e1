"""Other readings of the yearly deaths, which a stage offers beside its own for verdicts to face."""

from dataclasses import asdict, dataclass

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.arrays import Floats
from bycatch_risk.results.case_files import CaseFiles, CaseWriter

RECENT_YEARS = 5
_MOST_DRAWS = 20_000


@dataclass(frozen=True)
class Reading:
    note: Note  # what it supposes. Its detail `deaths` is the mean
    draws: Floats


def span_of(rows: list[Row]) -> dict[str, int]:
    years = [row["year"] for row in rows]
    return {"first_year": min(years), "last_year": max(years)}


def record_years(out: CaseWriter, rows: list[Row]) -> None:
    out.facts["death_years"] = sorted({row["year"] for row in rows})


def recent_rows(rows: list[Row], used: list[Row]) -> list[Row]:
    """The rows of the last five years, or none if those in use are all among them."""
    last = sorted({row["year"] for row in rows})[-RECENT_YEARS:]
    if all(row["year"] >= last[0] for row in used):
        return []
    return [row for row in rows if row["year"] >= last[0]]


def offer(out: CaseWriter, code: str, draws: Floats, deaths: float, **details: str | float) -> None:
    out.facts.setdefault("readings", []).append(asdict(Note(code, {"deaths": deaths, **details})))
    out.add_series(f"deaths_{code}", {"bycatch": draws[:_MOST_DRAWS]})


def readings_of(case: CaseFiles) -> list[Reading]:
    notes = [Note(**values) for values in case.facts.get("readings", ())]
    return [Reading(note, case.series(f"deaths_{note.code}")["bycatch"]) for note in notes]


def mean_deaths(case: CaseFiles) -> str:
    """The quantity that is this case's point estimate of yearly deaths."""
    return "total_mean" if "total_mean" in case else "deaths_mean"
