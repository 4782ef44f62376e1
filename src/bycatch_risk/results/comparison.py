"""Sets estimates against published values. Each verdict is computed from a stated tolerance."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.limits import annual_limit
from bycatch_risk.models.lognormal import minimum_abundance
from bycatch_risk.models.rules import RULES
from bycatch_risk.results.estimates import EstimateRow, csv_bytes, csv_records

COMPARISON = "comparison.csv"
PRINTED = "printed"  # the stage of values that follow from a publication's own figures
VERDICTS = ("reproduced", "differs", "not_testable")

_FORMULAS: dict[str, Callable[..., float]] = {
    "sml": lambda nmin: float(annual_limit(RULES["sml"], nmin, nmin)),
    "nmin_from_sd": lambda abundance, sd: float(minimum_abundance(abundance, sd / abundance)),
    "nmin_from_cv": lambda abundance, cv: float(minimum_abundance(abundance, cv)),
    "cv": lambda abundance, sd: sd / abundance,
    "delta_aic": lambda nll, base_nll, extra_parameters: 2 * (nll - base_nll + extra_parameters),
}


class Comparison(NamedTuple):
    where: str
    stage: str
    subject: str
    scenario: str
    quantity: str
    published: float
    tolerance: float
    computed: float
    mc_error: float
    verdict: str
    reason: str  # why it is not testable: stand_in, tuned or no_estimate
    cause: str  # of a difference, where one is known
    aside: str  # yes where ours comes from an altered method, run only to explain a difference


def rebuilt_estimates(published: Iterable[Row]) -> Iterator[EstimateRow]:
    """Yield the values that a formula gives from the figures printed in the publication."""
    for row in published:
        if row["formula"]:
            value = _FORMULAS[row["formula"]](*map(float, row["figures"].split()))
            yield EstimateRow(
                row["stage"], row["subject"], row["scenario"], row["quantity"], value, 0
            )


def compare(
    published: Iterable[Row], estimates: list[EstimateRow], made_up_kinds: set[str]
) -> Iterator[Comparison]:
    """Yield each published value with the computed one and a verdict on their agreement.

    Rows of a stage or scenario that is not in the assessment are left out. A value is not testable
    if it needs a kind of table in `made_up_kinds`, is marked as tuned, or has no estimate.
    """
    by_key = {row.key: row for row in estimates}
    present = {(row.stage, row.scenario) for row in estimates}
    for row in published:
        key = row["stage"], row["subject"], row["scenario"], row["quantity"]
        if (key[0], key[2]) not in present:
            continue
        *_, value, error = by_key.get(key) or EstimateRow(*key, math.nan, 0)
        obstacles = {
            "stand_in": bool(made_up_kinds & set(row["needs"].split())),
            "tuned": bool(row["tuned"]),
            "no_estimate": math.isnan(value),
        }
        reason = next((name for name, applies in obstacles.items() if applies), "")
        close = abs(value - row["published"]) <= row["tolerance"] * (1 + 1e-9)
        verdict = "not_testable" if reason else "reproduced" if close else "differs"
        cause = row["cause"] if verdict == "differs" else ""
        numbers = row["published"], row["tolerance"], value, error
        yield Comparison(row["where"], *key, *numbers, verdict, reason, cause, row["aside"])


def comparison_bytes(rows: Iterable[Comparison]) -> bytes:
    """Return the content of comparison.csv, in which NaN is a blank cell."""
    cells = (["" if cell != cell else cell for cell in row] for row in rows)
    return csv_bytes(Comparison._fields, cells)


def parse_comparison(content: bytes) -> list[Comparison]:
    """Return the rows of comparison.csv, reading a blank number as NaN."""
    numeric = ("published", "tolerance", "computed", "mc_error")
    return [
        Comparison._make(
            float(cell or "nan") if name in numeric else cell for name, cell in row.items()
        )
        for row in csv_records(content)
    ]
