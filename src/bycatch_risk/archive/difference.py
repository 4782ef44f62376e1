"""What differs between two sets of results, as lines to print."""

import json
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from bycatch_risk.assessment.changes import paired_tables
from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.estimates import EstimateRow, csv_records
from bycatch_risk.results.manifest import VERDICTS
from bycatch_risk.results.settings_diff import changed_settings
from bycatch_risk.results.store import Results

# These describe a sampler's own run, not the population, and have no error to be judged by.
_OF_THE_SAMPLER = {"ess", "proposed", "largest_weight", "pareto_k", "starts", "starts_agreeing"}
_FROM_AN_OPTIMISER = ("ml_", "delta_aic", "mohns_rho", "hindcast_", "fit_", "age50")
_MOST_ROWS_SHOWN = 10


def _name(key: tuple[str, ...]) -> str:
    return " / ".join(filter(None, key))


def _paired(old: Mapping[Any, Any], new: Mapping[Any, Any]) -> Iterator[tuple[Any, Any, Any]]:
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            yield key, old.get(key), new.get(key)


def _rows(table: Table) -> Counter[str]:
    def text(row: Row) -> str:
        return listing(f"{name} {value}" for name, value in row.items() if value not in ("", None))

    return Counter(map(text, table.rows))


def changed_inputs(old: Results, new: Results) -> Iterator[str]:
    """Yield a line for each added, removed or changed table, with its first changed rows."""
    in_file = Counter(table.name for table in new.tables.values())
    for before, after in paired_tables(old, new):
        if before == after:
            continue
        if not (before and after):
            yield from (f"{table.name} was removed" for table in filter(None, [before]))
            yield from (f"{table.name} was added" for table in filter(None, [after]))
            continue
        rows = [f"  - {row}" for row in _rows(before) - _rows(after)]
        rows += [f"  + {row}" for row in _rows(after) - _rows(before)]
        name = f"{after.name} ({after.kind})" if in_file[after.name] > 1 else after.name
        how = "changed" if before.name == after.name else f"replaces {before.name} and changed"
        yield f"{name} {how}" + ("" if rows else ", but not in the values that are read")
        yield from rows[:_MOST_ROWS_SHOWN]
        if len(rows) > _MOST_ROWS_SHOWN:
            yield f"  and {len(rows) - _MOST_ROWS_SHOWN} more rows"


def changed_config(old: Results, new: Results) -> Iterator[str]:
    """Yield a line for each change in the seed, the year, the list of cases or their settings."""
    if old.manifest["seed"] != new.manifest["seed"]:
        yield f"seed: {old.manifest['seed']} -> {new.manifest['seed']}"
    years = [side.manifest.get("year") for side in (old, new)]
    if all(years) and years[0] != years[1]:
        yield f"year: {years[0]} -> {years[1]}"
    cases = [{record.key: record.settings for record in side.records} for side in (old, new)]
    for key, before, after in _paired(*cases):
        if before is None or after is None:
            yield f"{_name(key)} was {'added' if before is None else 'removed'}"
            continue
        for setting, *values in changed_settings(before, after):
            shown = ("unset" if v is None else json.dumps(v, ensure_ascii=False) for v in values)
            yield f"{_name(key)}: {setting}: {' -> '.join(shown)}"


def changed_versions(old: Results, new: Results) -> Iterator[str]:
    """Yield a line for each piece of software whose version differs."""
    for name, before, after in _paired(old.manifest["versions"], new.manifest["versions"]):
        yield f"{name}: {before} -> {after}"


def _verdicts(results: Results) -> dict[tuple[str, ...], str]:
    stated = csv_records((results.folder / VERDICTS).read_bytes())
    by_question = {tuple(row.values())[:-1]: row["verdict"] for row in stated}
    return by_question | {
        (f"published {row.where}", *row[1:5]): row.verdict for row in results.comparison
    }


def changed_verdicts(old: Results, new: Results, errors: float) -> Iterator[str]:
    """Yield a line for each verdict that differs, including those on published values.

    The line says if the case's estimates all agree within `errors` Monte Carlo standard errors.
    """
    moved = {
        key[:3]
        for key, before, after in _paired(old.by_key, new.by_key)
        if before and after and not _agree(before, after, errors)
    }
    for key, before, after in _paired(_verdicts(old), _verdicts(new)):
        if before and after:
            steady = key[-4:-1] not in moved and UNDETERMINED not in (before, after)
            remark = ", though its estimates are within Monte Carlo error" if steady else ""
            yield f"{_name(key)}: {before} -> {after}{remark}"


def _agree(before: EstimateRow, after: EstimateRow, errors: float | None) -> bool:
    if errors is None:
        return before.value == after.value
    # An outlook runs in single precision, whose last digits differ between processors.
    is_rough = before.stage == "outlook" or before.quantity.startswith(_FROM_AN_OPTIMISER)
    rounding = 1e-3 if is_rough else 1e-9
    allowed = max(errors * math.hypot(before.mc_error, after.mc_error), rounding / 100)
    close = math.isclose(before.value, after.value, rel_tol=rounding, abs_tol=allowed)
    return close or before.quantity in _OF_THE_SAMPLER


class Move(NamedTuple):
    before: EstimateRow | None
    after: EstimateRow | None
    line: str


def moves(old: Results, new: Results, errors: float | None) -> Iterator[Move]:
    """Yield the estimates that were added, removed, or moved beyond `errors` Monte Carlo errors.

    If `errors` is None, any difference counts.
    """
    for key, before, after in _paired(old.by_key, new.by_key):
        if not (before and after):
            change = "no longer there" if before else "new"
            yield Move(before, after, f"{_name(key)}: {change} ({(before or after).value:.6g})")
        elif not _agree(before, after, errors):
            digits = 6 if errors else 17
            change = f"{before.value:.{digits}g} -> {after.value:.{digits}g}"
            yield Move(before, after, f"{_name(key)}: {change}")


def moved_estimates(old: Results, new: Results, errors: float | None) -> list[str]:
    """Return the printable line of each estimate that `moves` yields."""
    return [move.line for move in moves(old, new, errors)]
