"""Asks questions on a terminal."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import questionary

from bycatch_risk.commands.interview.questions import printable

Value = TypeVar("Value")


class Terminal:
    def say(self, *lines: str) -> None:
        """Print these lines, with any control characters replaced by spaces."""
        print(*map(printable, lines), sep="\n")

    def choose(
        self, question: str, choices: Sequence[tuple[str, Value]], default: Value | None = None
    ) -> Value:
        """Return the value of the chosen label. The default is the first, unless one is given."""
        listed = [
            questionary.Choice(printable(label), index) for index, (label, _) in enumerate(choices)
        ]
        start = next((index for index, (_, value) in enumerate(choices) if value == default), 0)
        prompt = questionary.select(
            printable(question),
            listed,
            default=listed[start],
            instruction="(Use the arrow keys, or type to search. Enter chooses.)",
            use_search_filter=True,
            use_jk_keys=False,
        )
        return choices[int(prompt.unsafe_ask())][1]

    def choose_several(self, question: str, labels: Sequence[str]) -> list[str]:
        """Return the labels that the user marks, of which there must be at least one."""
        prompt = questionary.checkbox(
            printable(question),
            [questionary.Choice(printable(label), label) for label in labels],
            instruction="(Space marks a line. Enter ends.)",
            validate=lambda chosen: bool(chosen) or "Mark at least one line.",
        )
        return list(prompt.unsafe_ask())

    def text(
        self, question: str, default: str = "", fault_in: Callable[[str], str] = lambda _: ""
    ) -> str:
        """Return what is typed. `fault_in` says what is wrong with an answer, if anything."""
        # A default that stood in the field would have to be deleted before another could be typed.
        shown = f"{question} (Press Enter for {default}.)" if default else question
        prompt = questionary.text(
            printable(shown), validate=lambda text: fault_in(text.strip() or default) or True
        )
        return str(prompt.unsafe_ask()).strip() or default
