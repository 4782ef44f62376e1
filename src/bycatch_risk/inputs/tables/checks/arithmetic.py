"""Finds, from the figures themselves, rows that would count the same thing twice."""

from collections.abc import Iterator
from itertools import combinations

from bycatch_risk.inputs.problems import Note, Option, listing, option
from bycatch_risk.inputs.tables.draft import JOINT, Draft
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.tables.spelling import is_same_name

Figures = dict[str, float]  # of one stock in one year, by source or stratum
SAME_FLEET = option("if the rows all describe the same fishing", repeats="same_fleet")
_MOST_FOR_SUBTOTALS = 9  # labels, of which every subset is tried
_MOST_COMPARED = 100  # labels, of which every pair is compared
_MOST_METHODS = 3  # of observing one fleet, such as observers, cameras and logbooks
_CONVINCING_TOTAL = 20  # smaller counts often add up by accident


def leave_out_totals(draft: Draft, label: str, measure: str) -> None:
    """Leave out a source or stratum that is clearly the sum of the others, or else ask about it."""
    if label not in draft.columns or "sum_of_others" in ((draft.ref and draft.ref.confirm) or ()):
        return
    years = [
        {row[label]: row[measure] for row in rows if row[measure] is not None}
        for rows in draft.groups("stock", "year")
        if len({row[label] for row in rows}) == len(rows) > 2
    ]
    names = list(dict.fromkeys(name for figures in years for name in figures))
    for name, parts in _possible_sums(names, years):
        patterns = _matching_patterns(years, name, parts)
        is_of_all = len(parts) == len(names) - 1
        is_clear = len(patterns) > 1 and sum(map(sum, patterns)) >= _CONVINCING_TOTAL
        details: dict[str, str | float] = {"cell": name, "others": listing(parts, 4)}
        if is_clear and is_of_all and _always_has_parts(draft, label, measure, name):
            draft.rows = [row for row in draft.rows if row[label] != name]
            draft.note("total_left_out", **details)
            return
        # Two round figures often add up to a third, so one match needs some other sign.
        if is_clear or (patterns and is_of_all and _is_telling(*patterns)):
            draft.ask(Note("sum_of_others", details), *_ways_to_leave_out(draft, label, name))
            return


def _possible_sums(names: list[str], years: list[Figures]) -> Iterator[tuple[str, list[str]]]:
    largest = dict.fromkeys(max(figures, key=figures.__getitem__) for figures in years if figures)
    for name in largest:
        yield name, [other for other in names if other != name]
    if len(names) <= _MOST_FOR_SUBTOTALS:
        for name in names:
            others = [other for other in names if other != name]
            for size in range(2, len(others)):
                yield from ((name, list(parts)) for parts in combinations(others, size))


def _matching_patterns(years: list[Figures], name: str, parts: list[str]) -> set[tuple[float, ...]]:
    """Return each different way in which two or more parts add up. One mismatch leaves none."""
    patterns = set()
    for figures in years:
        values = tuple(figures[part] for part in parts if figures.get(part))
        if name not in figures or not values:
            continue
        rounding = min(0.5 * len(values), 0.02 * figures[name])
        if abs(sum(values) - figures[name]) > rounding:
            return set()
        if len(values) > 1:
            patterns.add(values)
    return patterns


def _is_telling(values: tuple[float, ...], *more: tuple[float, ...]) -> bool:
    return bool(more) or (sum(values) >= _CONVINCING_TOTAL / 2 and len(set(values)) > 1)


def _always_has_parts(draft: Draft, label: str, measure: str, name: str) -> bool:
    """Return whether other rows have figures in every year in which this total has one.

    A total that stands alone in some year is that year's only figure, and must be kept.
    """
    return all(
        any(row[label] != name and row[measure] for row in rows)
        for rows in draft.groups("stock", "year")
        if any(row[label] == name and row[measure] for row in rows)
    )


def _ways_to_leave_out(draft: Draft, label: str, name: str) -> list[Option]:
    header = draft.headers.get(label, label)
    return [
        option(f"to leave out '{name}'", where_not={header: [name]}),
        option(f"to use only '{name}'", where={header: [name]}),
    ]


def question_spellings(draft: Draft, label: str) -> None:
    """Ask about two similar names that never share a year, and so may be one name."""
    if label not in draft.columns:
        return
    years: dict[str, set[object]] = {}
    for row in draft.rows:
        within = row.get("stock") if label != "stock" else None
        years.setdefault(row[label], set()).add((within, row["year"]))
    same = {
        other: one
        for one, other in _similar_pairs(list(years), is_loose=label != "stock")
        if not years[one] & years[other]
    }
    if same:
        other, one = next(iter(same.items()))
        same = {old: same.get(new, new) for old, new in same.items()}
        answer = option("if they are the same", replace={label: same})
        draft.ask(Note("two_spellings", {"cell": one, "other": other}), answer)


def _similar_pairs(names: list[str], is_loose: bool) -> Iterator[tuple[str, str]]:
    if is_loose and len(names) <= _MOST_COMPARED:
        yield from (pair for pair in combinations(names, 2) if is_same_name(*pair))
        return
    first: dict[str, str] = {}
    yield from (
        (one, name) for name in names if (one := first.setdefault(key_of(name), name)) != name
    )


def question_shared_fleet(draft: Draft) -> None:
    """Ask about strata that carry the same total effort, as two ways of observing one fleet do."""
    if "stratum" not in draft.columns or draft.spread:
        return
    stated = (draft.ref and draft.ref.columns.get("stratum")) or []
    for position in range(len(stated) or 1):
        efforts: dict[object, dict[str, float]] = {}
        observed: dict[object, set[float]] = {}
        for row in draft.rows:
            parts = row["stratum"].split(JOINT) if len(stated) > 1 else [row["stratum"]]
            if len(parts) > position and row["total_effort"]:
                others = (row.get("stock"), row["year"], *parts[:position], *parts[position + 1 :])
                efforts.setdefault(others, {})[parts[position]] = row["total_effort"]
                observed.setdefault(others, set()).add(row["observed_effort"])
        shared = [
            set(group.values())
            for others, group in efforts.items()
            # Many strata that are observed equally too are an even design, such as one by month.
            if len(group) > 1 and (len(group) <= _MOST_METHODS or len(observed[others]) > 1)
        ]
        # Strata of equal size are common in one year, but not if their size changes.
        is_telling = len(stated) > 1 or len(set().union(*shared)) > 1
        if shared and is_telling and all(len(values) == 1 for values in shared):
            rest = [*stated[:position], *stated[position + 1 :]]
            answer = Option(
                SAME_FLEET.purpose, {"columns": {"stratum": rest or None}, **SAME_FLEET.settings}
            )
            lines = listing((row["line"] for row in draft.rows), 4)
            draft.ask(Note("fleet_twice", {"rows": lines}), answer)
            return
