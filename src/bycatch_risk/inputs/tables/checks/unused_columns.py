"""The columns of a file that the reader does not use."""

from bycatch_risk.inputs.problems import Option, listing, option
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import as_text, cell_at
from bycatch_risk.inputs.tables.cells.numbers import is_number
from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.headers import find_header
from bycatch_risk.inputs.tables.layout.finding import Layout
from bycatch_risk.inputs.tables.layout.rows import column_named
from bycatch_risk.inputs.tables.table import Row

_MOST_CODES = 12  # a column with more different numbers is a measure, and no label


class UnusedColumns:
    def __init__(self, layout: Layout, kind: Kind, ref: TableRef) -> None:
        self.layout, self.kind, self.ref, self.columns = layout, kind, ref, layout.columns
        used = layout.used
        self.all = [index for index in range(len(layout.header)) if index not in used]
        self.filtered = {i for name in ref.where for i in find_header(layout.header, name)}
        self.ignored = {column_named(layout, name, "ignore") for name in ref.ignore or ()}

    @property
    def unexplained(self) -> list[int]:
        """Return the positions of unused columns that the config neither ignores nor filters."""
        return [index for index in self.all if index not in self.filtered | self.ignored]

    def ignoring(self, purpose: str, *indices: int) -> Option:
        """Return the suggestion to list these columns under `ignore`."""
        return option(purpose, ignore=[self.columns.name(index) for index in indices])

    def as_label(self, purpose: str, label: str, *indices: int) -> Option:
        """Return the setting that adds these columns to those which name a stock or a stratum."""
        in_use = [match.index for match in self.layout.matches.get(label, ()) if not match.label]
        names = [self.columns.name(index) for index in [*in_use, *indices]]
        return option(purpose, columns={label: names if len(names) > 1 else names[0]})

    def options_for_repeats(self, groups: list[list[Row]]) -> list[Option]:
        """Return the settings that tell repeated rows apart by the columns in which they differ."""
        cells = dict(self.layout.rows)

        def labels(row: Row, indices: list[int]) -> tuple[object, ...]:
            return tuple(cell_at(cells[row["line"]], index) for index in indices)

        def distinguished(indices: list[int]) -> int:
            return sum(len({labels(row, indices) for row in rows}) for rows in groups)

        chosen: list[int] = []
        for index in filter(self._is_label, self.all):
            chosen += [index] if distinguished([*chosen, index]) > distinguished(chosen) else []
        if not chosen:
            return []
        options, names = [], listing(f"'{self.columns.name(index)}'" for index in chosen)
        # A source or a stratum lasts from year to year, which a date or a sample's number does not.
        lasting = len({labels(row, chosen) for rows in groups for row in rows})
        recurs = (
            lasting < distinguished(chosen) or len({rows[0].get("year") for rows in groups}) == 1
        )
        if self.kind.label and recurs:
            purpose = f"to keep apart the rows that differ in {names}"
            options.append(self.as_label(purpose, self.kind.label, *chosen))
        if recurs:
            name = self.columns.name(chosen[0])
            values = dict.fromkeys(
                as_text(cell_at(cells[row["line"]], chosen[0])) for row in groups[0]
            )
            options += [
                option(f"to use only '{value}'", where={name: value}) for value in list(values)[:3]
            ]
        return options

    def _is_label(self, index: int) -> bool:
        texts = set(self.layout.cells(index))
        return len(texts) <= _MOST_CODES or not any(map(is_number, texts))
