"""Transposes a table whose measures run down the page, and whose years run across it."""

from dataclasses import replace

from bycatch_risk.inputs.problems import Note, listing, option, refuse
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import Cell, as_text, cell_at
from bycatch_risk.inputs.tables.cells.years import names_a_year
from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.headers import Match, name_in_config
from bycatch_risk.inputs.tables.layout import across
from bycatch_risk.inputs.tables.layout.finding import Layout


def turn_upright(layout: Layout, kind: Kind, ref: TableRef) -> None:
    """Give each measure a column, if the years run across and each measure has a row."""
    spread = {name: of_column for name, of_column in layout.matches.items() if of_column[0].label}
    if layout.across != "year" or len({of_column[0].index for of_column in spread.values()}) > 1:
        return
    years = next(iter(spread.values()))
    first = min(index for index, cell in enumerate(layout.header) if names_a_year(cell))
    if not across.variables_in([row for _, row in layout.rows], first, kind, ref):
        layout.matches = {
            n: of_column
            for n, of_column in layout.matches.items()
            if n == kind.value or n not in spread
        }
        return
    labels = {name: of_column for name, of_column in layout.matches.items() if name not in spread}
    keys = [match.index for of_column in labels.values() for match in of_column]
    groups: dict[tuple[Cell, ...], dict[str, tuple[int, list[Cell]]]] = {}
    titles, unused = {}, []
    for line, row in layout.rows:
        if not (variable := across.variable_of(row, first, kind, ref)):
            unused.append(line)
            continue
        group = groups.setdefault(tuple(cell_at(row, index) for index in keys), {})
        if variable.name in group:
            raise _two_rows(layout, variable.name, group[variable.name], (line, row), first)
        group[variable.name] = line, row
        titles[variable.name] = as_text(next(cell for cell in reversed(row[:first]) if cell != ""))
    layout.notes += [Note("unused_rows", {"rows": listing(unused)})] if unused else []
    layout.header = [*(layout.header[index] for index in keys), "year", *titles.values()]
    layout.matches = {
        name: [replace(m, index=keys.index(m.index)) for m in of_column]
        for name, of_column in labels.items()
    }
    for index, name in enumerate(["year", *titles], len(keys)):
        layout.matches[name] = [Match(kind.column(name), index, layout.header[index])]
    layout.rows = [
        (
            min(line for line, _ in group.values()),
            [
                *key,
                year.label,
                *(cell_at(group[name][1], year.index) if name in group else "" for name in titles),
            ],
        )
        for key, group in groups.items()
        for year in years
    ]
    layout.across = ""
    layout.notes.append(Note("years_across"))


def _two_rows(
    layout: Layout,
    name: str,
    one: tuple[int, list[Cell]],
    other: tuple[int, list[Cell]],
    first: int,
) -> Exception:
    fixes = [option(f"to leave out row {line}", skip_rows=[line]) for line, _ in (other, one)]
    for index in range(first):
        if cell_at(one[1], index) != cell_at(other[1], index):
            column = name_in_config(layout.header, index)
            labels = (as_text(cell_at(row, index)) for _, row in (other, one))
            fixes = [
                option(f"to leave out '{text}'", where_not={column: [text]}) for text in labels
            ]
    return refuse(layout.place, f"rows {one[0]} and {other[0]} could each be '{name}'.", *fixes)
