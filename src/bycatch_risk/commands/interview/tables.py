"""Asks about one sheet, until it can be read and the user accepts the summary of it."""

from collections.abc import Iterator
from typing import NamedTuple

from pydantic import ValidationError

from bycatch_risk.commands.interview.columns import ColumnQuestions
from bycatch_risk.commands.interview.prompts import Terminal
from bycatch_risk.commands.interview.questions import ADVICE, CONTENTS, WHAT
from bycatch_risk.inputs.problems import InputError, Option, Settings, with_settings
from bycatch_risk.inputs.tables.cell_types import as_text, cell_at
from bycatch_risk.inputs.tables.layout.shape import has_content
from bycatch_risk.inputs.tables.recognise import Sheet
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.tables.totals import describe
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.bycatch.settings import WAYS

_ROWS_SHOWN, _CELL_WIDTH, _LINE_WIDTH = 6, 16, 110
_START_AGAIN = Option("start this table again", {})


class ChosenTable(NamedTuple):
    sheet: Sheet
    settings: Settings
    table: Table


def ask_about(terminal: Terminal, sheet: Sheet, taken: list[str]) -> Iterator[ChosenTable]:
    """Yield the tables that the sheet holds. `taken` has the kinds that are already in use."""
    terminal.say("", sheet.name, *_preview(sheet))
    question, guess = WHAT.format(sheet=sheet.name), sheet.likely_kind(list(CONTENTS))
    guess = "estimates" if guess == "mortality" else guess
    while True:
        choices = [
            (CONTENTS[kind].description + ADVICE.get(kind, ""), kind)
            for kind in _still_possible(taken)
        ]
        if not (
            kind := terminal.choose(question, [("nothing that is needed", ""), *choices], guess)
        ):
            return
        guess = kind
        if chosen := _read(terminal, sheet, kind):
            taken.append(kind)
            yield chosen
            question = f"What else does {sheet.name} hold?"


def _still_possible(taken: list[str]) -> list[str]:
    """Return the kinds of table that can join these, as a fishery is estimated in only one way."""
    chosen = [way for way in WAYS if set(way) & set(taken)]
    ruled_out = {kind for way in WAYS if chosen and way not in chosen for kind in way}
    return [kind for kind in CONTENTS if kind not in {*taken, *ruled_out}]


def _preview(sheet: Sheet) -> list[str]:
    rows = [row for _, row in sheet.grid.top if has_content(row)][:_ROWS_SHOWN]
    cells = [
        [as_text(cell_at(row, i))[:_CELL_WIDTH] for i in range(max(map(len, rows)))] for row in rows
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [("  " + "  ".join(map(str.ljust, row, widths)))[:_LINE_WIDTH].rstrip() for row in cells]


def _read(terminal: Terminal, sheet: Sheet, kind: str) -> ChosenTable | None:
    """Return None if the user wants to start again."""
    settings, voice = ColumnQuestions(terminal, sheet, kind).ask(), Voice("en")
    while True:
        try:
            table = sheet.read(kind, settings)
        except ValidationError:
            terminal.say("Those answers cannot be used.")
            return None
        except InputError as error:
            problem = error.problems[0]
            place = (
                problem.place.removeprefix(str(sheet.path))
                .removeprefix(f", sheet '{sheet.grid.sheet}'")
                .lstrip(", ")
            )
            cause = sentence(f"{place}: {problem.cause}" if place else problem.cause)
            answer = choose_fix(
                terminal,
                cause if problem.options else f"{cause} Fix: {problem.mend}",
                problem.options,
                _START_AGAIN,
            )
        else:
            if not table.questions:
                break
            question = table.questions[0]
            answer = choose_fix(
                terminal,
                sentence(voice.reading_note(question.note)),
                question.answers,
                _START_AGAIN,
            )
        if answer is _START_AGAIN:
            return None
        settings = with_settings(settings, answer.settings)
    terminal.say(
        *(f"Warning: {voice.reading_note(note)}" for note in table.cautions),
        f"The table comes to {describe(table)}.",
    )
    is_right = terminal.choose(
        "Is that right?", [("yes", True), ("no, start this table again", False)]
    )
    return ChosenTable(sheet, settings, table) if is_right else None


def choose_fix(terminal: Terminal, cause: str, options: list[Option], way_out: Option) -> Option:
    """Return the option that the user chooses, with its blanks filled in."""
    terminal.say(cause)
    labels = (
        f"{sentence(fix.purpose)}: {fix.written.strip('`')}. {fix.outcome}".strip()
        for fix in options
    )
    choices = [*zip(labels, options, strict=True), (sentence(way_out.purpose), way_out)]
    chosen = terminal.choose("What should be done?", choices)
    for blank in chosen.blanks:
        typed = terminal.text(f"{blank}:", fault_in=lambda text: "" if text else "Type a value.")
        chosen = chosen.filled(blank, typed)
    return chosen
