"""Checks for implausible values. Impossible ones are refused, and odd ones noted on page one."""

from itertools import pairwise

from bycatch_risk.inputs.problems import Blank, listing, option
from bycatch_risk.inputs.tables.draft import Draft
from bycatch_risk.inputs.tables.table import Row

_EARLIEST_YEAR = 1500
_LONGEST_GAP = 50
LEAST_CV, LARGEST_USUAL_CV = 0.005, 1.5
# Ages at maturity, in years. Bowhead whales, the latest, mature at about 25.
_LATE_MATURITY, _IMPOSSIBLE_MATURITY = 25, 45


def question_years(draft: Draft) -> None:
    """Note very early years or a long gap between years, and reject a table that has both.

    Early years alone are accepted, because a simulation may number its years from 1.
    """
    years = sorted({year for row in draft.rows if isinstance(year := row.get("year"), int)})
    gaps = [(before, after) for before, after in pairwise(years) if after - before > _LONGEST_GAP]
    short = [year for year in years if year < _EARLIEST_YEAR]
    if short and gaps:
        example = {
            year: year + (2000 if year < 50 else 1900) if year < 100 else Blank("YEAR")
            for year in short
        }
        row = next(row for row in draft.rows if row["year"] == short[0])
        fix = option("to give them in full", replace={"year": example})
        draft.reject(row, "year", f"these cannot be years of this table: {listing(short)}.", fix)
    elif short or gaps:
        draft.note("odd_years", years=listing(short or gaps[-1], 4))


def question_cvs(draft: Draft, rows: list[Row]) -> None:
    """Note the rows whose CV is not zero and is outside the usual range."""
    if odd := [row for row in rows if row["cv"] and not LEAST_CV <= row["cv"] <= LARGEST_USUAL_CV]:
        draft.note(
            "odd_cv", rows=listing(row["line"] for row in odd), value=float(f"{odd[0]['cv']:.2g}")
        )


def question_maturity(draft: Draft) -> None:
    """Note a late age at maturity, and reject an impossible one.

    The age is the one that best separates the immature animals from the mature ones.
    """
    rows = sorted(draft.rows, key=lambda row: row["age"])
    lead, best = 0, (0, rows[-1]["age"])
    for row in reversed(rows):
        lead += row["mature"] - row["immature"]
        best = max(best, (lead, row["age"]))
    if (age := best[1]) > _IMPOSSIBLE_MATURITY:
        cause = f"these animals would mature at about {age:g} years, which no marine mammal does."
        draft.reject(
            None,
            "age",
            cause,
            "check that they are not lengths.",
            option("if they are months", scale={"age": "months"}),
        )
    elif age > _LATE_MATURITY:
        draft.note("late_maturity", value=age)
