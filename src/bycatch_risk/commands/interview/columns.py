"""Asks which column of a sheet is which, and which rows to use."""

from bycatch_risk.commands.interview.prompts import Terminal
from bycatch_risk.commands.interview.questions import COLUMNS, CONTENTS, WHICH
from bycatch_risk.inputs.problems import Settings, listing
from bycatch_risk.inputs.tables.cell_types import as_text
from bycatch_risk.inputs.tables.cells.years import names_a_year
from bycatch_risk.inputs.tables.checks.mixtures import plain_group
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.kinds.precision import MEASURES
from bycatch_risk.inputs.tables.layout.likely_columns import error_named_in, parts_of, resembles
from bycatch_risk.inputs.tables.reader import kind_named
from bycatch_risk.inputs.tables.recognise import Sheet
from bycatch_risk.inputs.tables.units import effort_units_in, searchable

_NONE, _SEVERAL, _RECOGNISED = -1, -2, -3
_ERRORS = {
    "cv": "a CV",
    "se": "a standard error",
    "variance": "a variance",
    "lower": "the lower 95% limit",
    "max": "the highest rate",
}


class ColumnQuestions:
    def __init__(self, terminal: Terminal, sheet: Sheet, kind: str) -> None:
        self._terminal, self._sheet, self._kind_name = terminal, sheet, kind
        self._kind, layout = kind_named(kind), sheet.layout(kind) if sheet.has_header else None
        self._columns = layout.columns if layout else sheet.columns
        self._found, self._across = (layout.found, layout.across) if layout else ({}, "")
        self._is_guessed = bool(layout and layout.is_guessed)
        self._chosen: dict[str, list[int]] = {}
        self._stated: dict[str, str | list[str] | None] = {}

    def ask(self) -> Settings:
        """Return the settings that the answers need. What the reader finds by itself needs none."""
        names = list(CONTENTS[self._kind_name].columns)
        if self._across and self._is_across():
            if self._across == "year" and "total_effort" in names:
                self._ask_rows_of_measures()
            names = [
                n
                for n in names
                if n not in ("error", self._across) and self._kind.column(n).value_type == "text"
            ]
        else:
            self._found = {name: found for name, found in self._found.items() if not found[0].label}
        for name in names:
            if name == "error":
                self._ask_error()
            elif not (
                name == self._kind.several and len(self._chosen.get(self._kind.value, ())) > 1
            ):
                self._ask_column(self._kind.column(name))
        settings: Settings = {} if self._sheet.has_header else {"header": False}
        return settings | ({"columns": self._stated} if self._stated else {}) | self._ask_rows()

    def _is_across(self) -> bool:
        labels = listing((match.label for match in self._found[self._kind.value]), 5)
        question = f"Is each of these columns a {self._across}: {labels}?"
        return self._terminal.choose(question, [("yes", True), ("no", False)], not self._is_guessed)

    def _ask_rows_of_measures(self) -> None:
        first_year = next(i for i, cell in enumerate(self._columns.header) if names_a_year(cell))
        labels = [(label, label) for label in self._sheet.values_in(first_year - 1)]
        for name in CONTENTS[self._kind_name].columns:
            if self._kind.column(name).value_type not in ("text", "year"):
                self._stated[name] = self._terminal.choose(
                    WHICH.format(part="row", meaning=COLUMNS[name]), labels
                )

    @property
    def _taken(self) -> set[int]:
        return {index for indices in self._chosen.values() for index in indices}

    def _label(self, index: int, texts: list[str] | None = None) -> str:
        """Return a column's name with examples. The last is among them, as sheets have blocks."""
        texts = texts or list(dict.fromkeys(map(as_text, self._columns.cells(index))))
        shown = texts if len(texts) <= 3 else [*texts[:2], "…", texts[-1]]
        return f"{self._columns.name(index)} ({listing(text[:20] for text in shown)})"

    def _choices(self, column: Column) -> list[tuple[str, int]]:
        """Return the unused columns to choose from, with the likeliest first."""
        free = (
            index
            for index in range(len(self._columns.header))
            if index not in self._taken and self._columns.cells(index)
        )
        return [
            (self._label(index), index)
            for index in dict.fromkeys([*self._columns.ranked(column, self._taken), *free])
        ]

    def _guess(self, column: Column) -> int:
        if found := [
            m.index for m in self._found.get(column.name, ()) if m.index not in self._taken
        ]:
            return found[0]
        ranked = self._columns.ranked(column, self._taken)
        if column.name == "total_effort" and (observed := self._chosen.get("observed_effort")):
            # The two efforts share a unit, which their headers often name.
            units = [effort_units_in(searchable(header)) for header in self._columns.header]
            words = [set(parts_of(header)) for header in self._columns.header]
            ranked.sort(
                key=lambda i: (units[i] != units[observed[0]], not words[i] & words[observed[0]])
            )
        is_needed = column.required and not column.if_null
        is_like = (
            bool(ranked)
            and column.value_type != "text"
            and resembles(self._columns.header[ranked[0]], column)
        )
        return ranked[0] if ranked and (is_needed or is_like) else _NONE

    def _ask_column(self, column: Column) -> None:
        question = WHICH.format(part="column", meaning=COLUMNS[column.name])
        choices = self._choices(column)
        may_be_several = column.value_type == "text" or column.name in (
            "mortality",
            "mature",
            "immature",
        )
        others = [
            ("none of them", _NONE),
            *([("several columns", _SEVERAL)] if may_be_several and len(choices) > 1 else []),
        ]
        index = self._terminal.choose(question, choices + others, self._guess(column))
        indices = [] if index == _NONE else [index]
        if index == _SEVERAL:
            by_label = dict(choices)
            indices = sorted(
                by_label[label] for label in self._terminal.choose_several(question, list(by_label))
            )
        self._record(column, indices)

    def _record(self, column: Column, indices: list[int]) -> None:
        self._chosen[column.name] = indices
        names = [self._columns.name(index) for index in indices]
        found = [match.index for match in self._found.get(column.name, ())]
        if indices != found or (not indices and (column.if_null or column.name == "effort")):
            self._stated[column.name] = names if len(names) > 1 else next(iter(names), None)

    def _ask_error(self) -> None:
        known = {column.name for column in self._kind.columns}
        found = {
            name: self._found[name][0].index
            for name in (*MEASURES, "nmin", "max")
            if name in self._found
        }
        numeric = [
            index
            for _, index in self._choices(self._kind.column("cv"))
            if self._columns.holds_numbers(index)
        ]
        choices = [(self._label(index), index) for index in numeric] + [("none of them", _NONE)]
        values = next(iter(list(self._chosen.values())[-1:]))
        partner = self._columns.error_of(values[0]) if len(values) == 1 else {}
        guess = next(
            (index for index in numeric if self._columns.name(index) in partner.values()), _NONE
        )
        if found:
            names = listing(self._columns.name(index) for index in found.values())
            choices.insert(0, (f"{names}, read as the header says", _RECOGNISED))
            guess = _RECOGNISED
        index = self._terminal.choose(
            WHICH.format(part="column", meaning=COLUMNS["error"]), choices, guess
        )
        if index == _RECOGNISED:
            self._chosen["error"] = list(found.values())
            return
        self._stated |= dict.fromkeys(found or (["cv"] if index == _NONE and numeric else []))
        if index != _NONE:
            measures = [(label, name) for name, label in _ERRORS.items() if name in known]
            name = self._terminal.choose(
                "What is that column?", measures, error_named_in(self._columns.header[index])
            )
            self._chosen[name], self._stated[name] = [index], self._columns.name(index)
            if name == "lower":
                upper = self._terminal.choose(
                    WHICH.format(part="column", meaning="the upper limit"),
                    self._choices(self._kind.column("upper")),
                )
                self._stated["upper"] = self._columns.name(upper)

    def _ask_rows(self) -> Settings:
        """Ask which rows to use, offering each time only what the earlier answers have left."""
        where: dict[str, str | list[str]] = {}
        kept: dict[int, list[str]] = {}
        indices = [
            i
            for i in range(len(self._columns.header))
            if self._columns.could_be(i, self._kind.columns[-1])
        ]
        while True:
            left = {i: self._sheet.values_in(i, kept) for i in indices if i not in kept}
            values = {index: texts for index, texts in left.items() if len(texts) > 1}
            index = self._ask_filter(values, is_first=not kept) if values else _NONE
            if index == _NONE:
                return {"where": where} if where else {}
            name, texts = self._columns.name(index), values[index]
            question = f"Which {name}?"
            chosen = self._terminal.choose(
                question, [*((text, text) for text in texts), ("several", "")], texts[0]
            )
            kept[index] = [chosen] if chosen else self._terminal.choose_several(question, texts)
            where[name] = chosen or kept[index]

    def _ask_filter(self, values: dict[int, list[str]], is_first: bool) -> int:
        choices = [
            (f"only those with a certain {self._label(index, texts)}", index)
            for index, texts in values.items()
        ]
        mixed = (
            i
            for i in values
            if i not in self._taken and plain_group(self._columns.header[i]) == "species"
        )
        question = f"Which rows should be used{'' if is_first else ', of those'}?"
        return self._terminal.choose(
            question, [("all of them", _NONE), *choices], next(mixed, _NONE)
        )
