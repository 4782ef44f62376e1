"""Adds survey blocks, pools estimates and applies a multiplier, as GAMMS (2023) describes."""

import math

from bycatch_risk.inputs.problems import Note, listing, option
from bycatch_risk.inputs.tables.draft import Draft
from bycatch_risk.inputs.tables.table import Row

SHARED_CV = "multiplier_cv"  # in a row, the error that all of a table's estimates share
SAME_YEAR = (
    option("if the rows of one year are separate blocks of the stock", same_year="sum"),
    option("if each row of one year estimates the whole stock", same_year="mean"),
)


def product_cv(first: float, second: float) -> float:
    """Return the CV of the product of two independent quantities (Goodman 1960)."""
    return math.sqrt(first**2 + second**2 + (first * second) ** 2) if second else first


def whole_cv(row: Row) -> float:
    """Return a survey's CV, including the error of its multiplier."""
    return product_cv(row["cv"], row.get(SHARED_CV, 0.0))


def summed(rows: list[Row]) -> Row:
    """Return the total of independent blocks, whose variances add."""
    total = sum(row["abundance"] for row in rows)
    error = math.hypot(*(row["abundance"] * row["cv"] for row in rows))
    return _combined(rows, total, error / total if total else 0.0)


def pooled(rows: list[Row]) -> Row:
    """Return the mean weighted by inverse variance, or the plain mean if any has no variance."""
    if len(rows) == 1:
        return rows[0]
    if not all(row["cv"] for row in rows):
        total = summed(rows)
        return total | {"abundance": total["abundance"] / len(rows)}
    weights = [(row["abundance"] * row["cv"]) ** -2 for row in rows]
    mean = sum(w * row["abundance"] for w, row in zip(weights, rows, strict=True)) / sum(weights)
    return _combined(rows, mean, sum(weights) ** -0.5 / mean)


def _combined(rows: list[Row], abundance: float, cv: float) -> Row:
    kind = "absolute" if any(row["kind"] == "absolute" for row in rows) else rows[0]["kind"]
    return rows[-1] | {"abundance": abundance, "cv": cv, "kind": kind, "series": ""}


def combine_same_year(draft: Draft, how: str, empty_blocks: list[Row]) -> None:
    """Leave one estimate for each stock and year. An index is never combined."""
    indices = [row for row in draft.rows if row["kind"] == "relative"]
    draft.rows = [row for row in draft.rows if row["kind"] != "relative"]
    if how == "sum":
        draft.rows += empty_blocks
        _reject_missing_blocks(draft)
    years = list(draft.groups("stock", "year"))
    for rows in years if how == "mean" else ():
        if 0 < len(counts := [row["line"] for row in rows if row["kind"] == "count"]) < len(rows):
            cause = f"a minimum count of {rows[0]['year']} cannot be averaged with an estimate."
            fix = option("to leave out the count", skip_rows=counts)
            draft.reject(None, "", cause, "keep the count or the estimate.", fix)
    draft.rows = [*map(summed if how == "sum" else pooled, years), *indices]
    if count := sum(len(rows) for rows in years if len(rows) > 1):
        draft.notes.append(Note(f"same_year_{how}", {"count": count}))


def _reject_missing_blocks(draft: Draft) -> None:
    for of_stock in draft.groups("stock"):
        blocks: dict[int, list[str]] = {}
        for row in of_stock:
            blocks.setdefault(row["year"], []).append(row["series"])
        names = {name for found in blocks.values() for name in found}
        needed = max(len(names), *map(len, blocks.values()))
        lacking = {year: found for year, found in blocks.items() if len(found) < needed}
        lines = [row["line"] for row in of_stock if row["year"] in lacking]
        fixes = (
            [option("to leave out the incomplete years", skip_rows=lines)]
            if len(lacking) < len(blocks)
            else []
        )
        for year, found in list(lacking.items())[:1]:
            absent = (
                listing(sorted(names - {*found}))
                if names != {""}
                else f"{needed - len(found)} of {needed}"
            )
            cause = f"the surveys of {year} lack a block ({absent}), so their sum is too low."
            draft.reject(None, "", cause, "add the missing estimate.", *fixes)
        if twice := [
            year for year, found in blocks.items() if names != {""} and len(set(found)) < len(found)
        ]:
            draft.reject(
                None, "", f"a block has two rows in {listing(twice)}.", "keep one of them."
            )


def multiply(draft: Draft, mean: float, cv: float) -> None:
    """Turn counts into abundance. With an error of its own, the result is no longer a minimum."""
    for row in (row for row in draft.rows if row["kind"] != "relative"):
        row["abundance"] *= mean
        if cv:
            row |= {"kind": "absolute", SHARED_CV: cv}
    draft.note("multiplied", value=float(f"{mean:.4g}"), cv=float(f"{cv:.3g}"))
