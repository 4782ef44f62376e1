"""A cell is one source in one year and stratum: the smallest part that a measure can select."""

from collections.abc import Callable, Sequence
from typing import TypedDict

from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.draft import JOINT
from bycatch_risk.inputs.tables.table import Row, Table

SOURCE, STRATUM = "source", "stratum"
TableReader = Callable[[TableRef], Table]


class Cell(TypedDict):
    labels: dict[str, str]  # by `source`, `stratum`, and each column that they are made of
    year: int  # 0 where the source has no effort, and so is one cell
    effort: float | None
    deaths: float  # its part of the source's annual mean
    step: float  # what one more observed death would add, so that the variance is deaths × step


def labels_of(row: Row, column: str, headers: Sequence[str]) -> dict[str, str]:
    """Return the parts of a row's stratum or source, by the header of each part's column."""
    parts = row.get("parts") or (row[column].split(JOINT) if headers[1:] else [row[column]])
    return dict(zip(headers, parts, strict=False))


def cell(labels: dict[str, str], year: int = 0, effort: float | None = None) -> Cell:
    """Return a cell with these labels and no deaths."""
    return Cell(labels=labels, year=year, effort=effort, deaths=0.0, step=0.0)


def with_deaths(bare: Cell, deaths: float, step: float = 0.0) -> Cell:
    """Return a copy of a cell with its deaths and its `step` set."""
    return bare | {"deaths": float(deaths), "step": float(step)}


class Level(TypedDict):
    """The cells that share one value of one column."""

    column: str
    value: str
    deaths: float
    effort_share: float | None


def breakdown(cells: list[Cell]) -> list[Level]:
    """Return the deaths by each column of the strata, with the largest value of each first.

    A column is omitted if it has only one value, or only repeats the names of the sources.
    """
    by_column: dict[str, dict[str, list[Cell]]] = {}
    for each in cells:
        labels = each["labels"]
        named = [name for name in labels if name not in (SOURCE, STRATUM)]
        parts = {labels[name] for name in named}
        if STRATUM in labels and not any(part in labels[STRATUM].split(JOINT) for part in parts):
            named.append(STRATUM)
        for name in (name for name in named if labels[name] != labels[SOURCE]):
            by_column.setdefault(name, {}).setdefault(labels[name], []).append(each)
    levels = []
    for column, groups in by_column.items():
        efforts = {value: sum(c["effort"] or 0 for c in group) for value, group in groups.items()}
        total = sum(efforts.values())
        found = [
            Level(
                column=column,
                value=value,
                deaths=sum(each["deaths"] for each in group),
                effort_share=efforts[value] / total if total else None,
            )
            for value, group in groups.items()
        ]
        levels += sorted(found, key=lambda level: -level["deaths"]) if len(found) > 1 else []
    return levels
