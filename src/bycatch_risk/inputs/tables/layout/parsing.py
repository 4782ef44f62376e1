"""Turns the rows of a layout into a draft's rows, one for each year, stock or source."""

from dataclasses import replace
from typing import Any

from bycatch_risk.inputs.problems import Note, listing, option, refuse
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cells.numbers import proven_decimals
from bycatch_risk.inputs.tables.cells.values import ColumnReader, NumberStyle, as_written
from bycatch_risk.inputs.tables.cells.years import year_label
from bycatch_risk.inputs.tables.column import Column, other_column
from bycatch_risk.inputs.tables.draft import BadCell, Draft, JoinedLabel, Kind
from bycatch_risk.inputs.tables.headers import Match, key_of
from bycatch_risk.inputs.tables.layout.finding import Layout
from bycatch_risk.inputs.tables.layout.likely_columns import error_named_in
from bycatch_risk.inputs.tables.table import HEADERS_APART, Row
from bycatch_risk.inputs.tables.units import Unit, unit_of


def _is_blank(value: Any) -> bool:
    return value is None or value == "" or (isinstance(value, BadCell) and value.blank)


class Parser:
    def __init__(self, layout: Layout, kind: Kind, ref: TableRef, draft: Draft) -> None:
        self.layout, self.kind, self.ref, self.draft = layout, kind, ref, draft
        numeric = [
            m
            for of_column in layout.matches.values()
            for m in of_column
            if m.column.value_type != "text"
        ]
        proven = proven_decimals({cell for match in numeric for cell in layout.cells(match.index)})
        self.style = NumberStyle(proven, layout.grid.delimiter)
        self.across = layout.across
        if len(layout.matches.get(kind.value, ())) > 1 and not self.across:
            self.across = ref.across or kind.several

    def parse(self) -> None:
        """Fill the draft with the rows' values and the config's constants, and record bad cells."""
        draft = self.draft
        draft.rows = [{"line": line} for line, _ in self.layout.rows]
        spread: dict[str, dict[str, list[Any]]] = {}
        for name, of_column in self.layout.matches.items():
            column = of_column[0].column
            values = [self._read(match) for match in of_column]
            if (
                not (column.required or name == "cv")
                and all(map(_is_blank, values[0]))
                and len(of_column) == 1
            ):
                continue
            draft.columns.add(name)
            if self.across and (
                of_column[0].label or (len(of_column) > 1 and column.value_type != "text")
            ):
                spread[name] = dict(zip(self._labels(name), values, strict=True))
                continue
            if len(of_column) > 1:
                values = [[self._combined(column, parts) for parts in zip(*values, strict=True)]]
            for row, value in zip(draft.rows, values[0], strict=True):
                row[name] = value
            self._note_headers(name, of_column)
        if spread:
            self._spread_out(spread)
        self._drop_empty_rows()
        self._fill_constants()
        strict = [
            column.name
            for column in self.kind.columns
            if column.name in draft.columns and not column.on_demand
        ]
        for row in draft.rows:
            for name in strict:
                if type(row[name]) is BadCell:
                    draft.take(row, name)

    def _read(self, match: Match) -> list[Any]:
        name, cells = match.column.name, self.layout.cells(match.index)
        unit = unit_of(match, (self.ref.scale or {}).get(name))
        if unit.other_measure and name == "age" and name in self.ref.columns:
            # Maturity by length is a study of its own, and the config has asked for it.
            self.draft.note("length_as_age", column=match.header)
            unit = replace(unit, fault=None)
        if (
            unit.other_measure
            and name == "cv"
            and name in self.ref.columns
            and error_named_in(match.header) == "se"
        ):
            unit = replace(unit, fault=None)  # the config says that the header is wrong
        if name not in self.draft.units or unit.not_a_count:
            self.draft.units[name] = unit
        if len(self.layout.matches[name]) == 1:
            self.draft.headers[name] = match.header
        if unit.fault and match.column.on_demand:
            return [BadCell(match.header, *unit.fault) if cell != "" else None for cell in cells]
        if unit.fault:
            cause, fixes = unit.fault
            raise refuse(self.layout.place, cause, *fixes)
        reader = ColumnReader(match, self.ref, self.style, unit, cells)
        values = [reader.value_of(cell) for cell in cells]
        self.draft.notes += [note for note in reader.notes.values() if note not in self.draft.notes]
        return values

    def _labels(self, name: str) -> list[str]:
        of_column, values = self.layout.matches[name], self.layout.matches[self.kind.value]
        if len(of_column) != len(values):
            cause = f"'{name}' has {len(of_column)} columns, and '{self.kind.value}' {len(values)}."
            raise refuse(self.layout.place, cause, "list one for each, in the same order.")
        labels = [
            match.label or year_label(value.header) or str(value.index + 1)
            for match, value in zip(of_column, values, strict=True)
        ]
        if len(set(labels)) < len(labels):
            cause = f"two columns of '{name}' have the same header: {listing(labels)}."
            raise refuse(self.layout.place, cause, other_column(name))
        return labels

    def _combined(self, column: Column, parts: tuple[Any, ...]) -> Any:
        """Return one value from several columns' cells, by joining labels or adding counts."""
        if bad := [part for part in parts if isinstance(part, BadCell)]:
            return bad[0]
        if column.value_type == "text":
            return JoinedLabel(parts)
        if column.value_type not in ("whole", "maturity", "effort") and column.name != "limit":
            raise refuse(
                self.layout.place,
                f"several columns cannot be added up as '{column.name}'.",
                "name one.",
            )
        return None if None in parts else sum(parts)

    def _note_headers(self, name: str, of_column: list[Match]) -> None:
        if key_of(of_column[0].header) != key_of(name) or len(of_column) > 1:
            self.draft.note(
                "header",
                header=HEADERS_APART.join(match.header for match in of_column),
                column=name,
            )

    def _spread_out(self, spread: dict[str, dict[str, list[Any]]]) -> None:
        draft, name = self.draft, self.across
        if name in draft.columns or name not in {column.name for column in self.kind.columns}:
            cause = f"several columns of '{self.kind.value}' cannot each be a {name} in this table."
            raise refuse(self.layout.place, cause, "name one.")
        labels = list(next(iter(spread.values())))
        reader = ColumnReader(
            Match(self.kind.column(name), 0, name), self.ref, self.style, Unit(), []
        )
        draft.rows = [
            row
            | {name: reader.value_of(label)}
            | {measure: of_column[label][index] for measure, of_column in spread.items()}
            for index, row in enumerate(draft.rows)
            for label in labels
        ]
        draft.columns.add(name)
        draft.spread = set(spread)
        draft.notes += reader.notes.values()
        if name == "year":
            draft.note("years_across")
        elif self.layout.is_guessed:
            answers = [option("if they are stocks", across="stock")]
            if self.kind.several == "source":
                answers.append(option("if they are sources of deaths", across="source"))
            answers.append(other_column(self.kind.value))
            draft.ask(Note("stocks_across", {"columns": listing(labels)}), *answers)
        elif self.layout.across and name == "stock" and not self.ref.across:
            draft.note("stocks_across", columns=listing(labels))
        else:
            draft.note("spread", columns=listing(labels), column=name)

    def _drop_empty_rows(self) -> None:
        draft = self.draft
        if not (measures := [name for name in self.kind.measures if name in draft.columns]):
            return

        def is_empty(row: Row) -> bool:
            # With neither a year nor a stock, it may be a subheading that later rows depend on.
            placed = isinstance(row.get("year"), int) or (
                _is_blank(row.get("year")) and "stock" in row
            )
            return placed and all(_is_blank(row[name]) for name in measures)

        if empty := [row for row in draft.rows if is_empty(row)]:
            code = "no_effort_rows" if "total_effort" in measures else "unsurveyed"
            years = [row.get("year") for row in empty if isinstance(row.get("year"), int)]
            draft.note(
                code,
                rows=listing(dict.fromkeys(row["line"] for row in empty)),
                years=listing(dict.fromkeys(years)) or "–",
            )
            draft.rows = [row for row in draft.rows if not is_empty(row)]

    def _fill_constants(self) -> None:
        draft = self.draft
        nulls = {
            c.name: c.if_null
            for c in self.kind.columns
            if c.if_null and c.name not in draft.columns
        }
        for name, text in (nulls | (self.ref.constants or {})).items():
            column = self.kind.column(name)
            plain = TableRef(file=self.ref.file, year_span=self.ref.year_span)
            reader = ColumnReader(
                Match(replace(column, blank_allowed=False), 0, name), plain, self.style, Unit(), []
            )
            value = reader.value_of(text if column.value_type == "text" else as_written(text))
            if isinstance(value, BadCell):
                raise refuse(
                    f"{self.layout.place}, constants.{name}",
                    value.cause,
                    "correct it in the config.",
                )
            blank = [row for row in draft.rows if _is_blank(row.get(name))]
            if draft.rows and not blank:
                cause = f"'constants' gives '{name}', but the file has one in every row."
                aside = option("to set the file's column aside", columns={name: None})
                raise refuse(self.layout.place, cause, "remove it.", aside)
            for row in blank:
                row[name] = value
            draft.columns.add(name)
            if name not in nulls or name in (self.ref.constants or ()):
                draft.note("constant", column=name, cell=text, count=len(blank))
