"""Which cells a measure applies to, and which receive its displaced effort."""

from collections.abc import Collection

from bycatch_risk.inputs.problems import listing, suggest
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.stages.bycatch.settings import SOURCE, Cell

Selection = dict[str, list[str]]  # the values that are wanted, by column


def label_in(cell: Cell, column: str) -> str | None:
    """Return a cell's value in a column, whose header may be written in any case."""
    labels = cell["labels"]
    return next((labels[name] for name in labels if key_of(name) == key_of(column)), None)


def _matches(cell: Cell, column: str, values: list[str]) -> bool:
    label = label_in(cell, column)
    return label is not None and label.casefold() in map(str.casefold, values)


def selects(
    selection: Selection | None, cells: list[Cell], untouched: Collection[str] = ()
) -> list[bool]:
    """Return whether each cell is selected. By default, all outside the `untouched` sources are."""
    if not selection:
        return [cell["labels"][SOURCE] not in untouched for cell in cells]
    return [all(_matches(cell, *pair) for pair in selection.items()) for cell in cells]


def destinations(cells: list[Cell], selected: list[bool], to: Selection | None) -> list[bool]:
    """Return whether each cell can receive displaced effort.

    Such a cell has effort of its own, is not itself selected, and matches `to` if that is given.
    """
    named = zip(cells, selected, selects(to, cells), strict=True)
    return [
        bool(cell["effort"]) and is_named and not is_origin for cell, is_origin, is_named in named
    ]


def pools(cells: list[Cell], to: Selection | None) -> list[tuple[int, str]]:
    """Return each cell's pool, within which displaced effort stays.

    A pool is one year and, unless `to` is given, one source.
    """
    return [(cell["year"], "" if to else cell["labels"][SOURCE]) for cell in cells]


def unmatched(selection: Selection, cells: list[Cell]) -> tuple[str, str] | None:
    """Return the cause and the fix, if any part of a selection matches nothing."""
    for column, values in selection.items():
        known = dict.fromkeys(filter(None, (label_in(cell, column) for cell in cells)))
        if not known:
            columns = dict.fromkeys(name for cell in cells for name in cell["labels"])
            cause = f"the deaths are not divided by '{column}', only by {listing(columns)}."
            return cause, "use one of those, or list the column under the table's 'stratum'."
        for value in values:
            if value.casefold() not in map(str.casefold, known):
                return f"no '{column}' is '{value}' in the years in use.", suggest(value, known)
    if not any(selects(selection, cells)):
        return "no cell meets all of these conditions.", "remove or widen one of them."
    return None


def nowhere_to_go(
    cells: list[Cell], selected: list[bool], to: Selection | None
) -> tuple[str, str] | None:
    """Return the cause and the fix, if some of the removed effort cannot be displaced."""
    groups, open_cells = pools(cells, to), destinations(cells, selected, to)
    with_room = {group for group, is_open in zip(groups, open_cells, strict=True) if is_open}
    for cell, group, is_selected in zip(cells, groups, selected, strict=True):
        source = cell["labels"][SOURCE]
        if is_selected and cell["effort"] is None:
            cause = f"the table of '{source}' has no effort, so none can be displaced."
            return cause, "remove 'displaced', or estimate those deaths from rates and effort."
        if is_selected and cell["effort"] and group not in with_room:
            cause = f"in {cell['year']}, the effort of '{source}' has nowhere to go."
            return cause, "name cells that had effort in that year under 'to', or narrow 'where'."
    return None
