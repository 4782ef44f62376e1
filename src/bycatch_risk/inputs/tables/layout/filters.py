"""Keeps the rows, or the columns across the page, that `where` and `where_not` choose."""

import re
from difflib import SequenceMatcher
from itertools import pairwise

from bycatch_risk.inputs.problems import Note, listing, option, refuse, suggest
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.cell_types import ERROR, as_text, cell_at
from bycatch_risk.inputs.tables.headers import find_header, key_of
from bycatch_risk.inputs.tables.layout.finding import Layout
from bycatch_risk.inputs.tables.layout.rows import column_named
from bycatch_risk.inputs.tables.question import Question
from bycatch_risk.inputs.tables.table import HEADERS_APART


def apply_filters(layout: Layout, ref: TableRef) -> None:
    """Keep only the rows, or the columns across the page, that the config's filters select.

    `where_not` is applied first, so that it can remove rows that `where` would ask about.
    """
    whole = layout.rows
    for key, filters in (("where_not", ref.where_not or {}), ("where", ref.where)):
        for name, values in filters.items():
            wanted = {as_text(value).casefold() for value in values}
            if name == layout.across and not find_header(layout.header, name):
                count = _filter_labels(layout, key, name, values)
            else:
                index = column_named(layout, name, key)
                among = whole if key == "where_not" else layout.rows
                _require(layout, name, values, [as_text(cell_at(row, index)) for _, row in among])
                texts = [as_text(cell) for cell in layout.cells(index)]
                if key == "where":
                    _question_dropped(layout, name, texts, values)
                chosen = [text.casefold() in wanted for text in texts]
                layout.rows = [
                    row
                    for row, hit in zip(layout.rows, chosen, strict=True)
                    if hit == (key == "where")
                ]
                count = sum(chosen)
            layout.notes.append(
                Note(key, {"column": name, "cell": HEADERS_APART.join(values), "count": count})
            )


def _require(layout: Layout, name: str, values: list[str], present: list[str]) -> None:
    known = {text.casefold() for text in present}
    for value in values:
        if as_text(value).casefold() not in known:
            cause = f"no row has '{value}' in the column '{name}'."
            raise refuse(layout.place, cause, suggest(value, filter(None, dict.fromkeys(present))))


def _filter_labels(layout: Layout, key: str, name: str, values: list[str]) -> int:
    labels = [
        match.label for of_column in layout.matches.values() for match in of_column if match.label
    ]
    _require(layout, name, values, labels)
    wanted = {as_text(value).casefold() for value in values}
    for of_column in layout.matches.values():
        of_column[:] = [
            m
            for m in of_column
            if not m.label or (m.label.casefold() in wanted) == (key == "where")
        ]
        if not of_column:
            raise refuse(layout.place, f"'{key}' leaves no {name}.", "leave out fewer.")
    return len(wanted)


def _question_dropped(layout: Layout, name: str, texts: list[str], values: list[str]) -> None:
    header = layout.header[column_named(layout, name, "where")]
    wanted = {as_text(value).casefold() for value in values}
    dropped = [text for text in texts if text.casefold() not in wanted]
    near = [text for text in dict.fromkeys(dropped) if any(_alike(text, value) for value in wanted)]
    if near:
        count = sum(text in near for text in dropped)
        details: dict[str, str | float] = {
            "column": header,
            "cell": HEADERS_APART.join(near[:5]),
            "count": count,
        }
        answers = [
            option("to use those rows too", where={name: [*values, *near]}),
            option("if they are to be left out", where_not={name: near}),
        ]
        layout.questions.append(Question(Note("near_spelling", details), answers))
    unknown = [
        line
        for (line, _), text in zip(layout.rows, texts, strict=True)
        if text.casefold() not in wanted and (not text or ERROR.match(text))
    ]
    if not unknown:
        return
    named = [text for text in texts if text]
    follows = any(text.casefold() in wanted and not after for text, after in pairwise(texts))
    if follows and texts[0] and len(set(named)) == len(named):
        cause = (
            f"'{header}' is blank in row {listing(unknown)}, which may belong to the name above it."
        )
        raise refuse(
            layout.place,
            cause,
            option("if it does", fill_down=[header]),
            option("if it does not", where_not={header: [""]}),
        )
    layout.notes.append(Note("blank_in_filter", {"column": header, "rows": listing(unknown)}))


def _alike(text: str, wanted: str) -> bool:
    """Return whether a text may be a variant of the wanted name. Their digits must be the same."""
    one, other = key_of(text), key_of(wanted)
    if not one or not other or re.findall(r"\d+", one) != re.findall(r"\d+", other):
        return False
    if (
        one == other
        or one.rstrip("s") == other.rstrip("s")
        or (len(other) == 1 and one[0] == other and one.isalpha() and len(one) > 3)
    ):
        return True
    matcher = SequenceMatcher(None, one, other)
    unmatched = max(len(one), len(other)) - sum(
        block.size for block in matcher.get_matching_blocks()
    )
    return len(other) > 4 and (
        unmatched <= (1 if len(other) < 10 else 2) or text.casefold().startswith(f"{wanted} (")
    )
