"""Doubts: the stored records of alternatives that overturn a verdict or warrant a warning."""

from dataclasses import asdict, dataclass
from typing import Any, Self

from bycatch_risk.inputs.problems import Note

UNDETERMINED = "undetermined"
OPEN_QUESTION = "open_question"  # the code of a doubt about how a table was read
DOUBTS = "doubts.json"
WARNINGS = "warnings.csv"


@dataclass(frozen=True)
class Doubt:
    owner: str  # the stage whose wording gives the reason, and what would settle it
    reason: Note
    # The questions whose verdicts do not survive it. With none, it is only a warning.
    overturns: tuple[str, ...] = ()
    outcome: Note | None = None  # the figure under the alternative
    serious: bool = False  # it is reported beside the findings even if it overturns nothing
    softens: tuple[str, ...] = ()  # the limits that it turns from "exceeded" into "at_risk"

    def worsens(self, question: str) -> bool:
        """Return whether its outcome gives a worse figure for this question."""
        return self.outcome is not None and question in self.outcome.details.values()

    def to_json(self) -> dict[str, Any]:
        """Return the doubt as an entry of doubts.json."""
        values = asdict(self)
        values["grave"] = values.pop("serious")  # its name in results format 1
        return values

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Self:
        """Return the doubt that an entry of doubts.json describes."""
        outcome = Note(**values["outcome"]) if values["outcome"] else None
        reason, overturns = Note(**values["reason"]), tuple(values["overturns"])
        softens = tuple(values.get("softens", ()))  # release 1.2 has none
        return cls(values["owner"], reason, overturns, outcome, values["grave"], softens)


def surviving(verdicts: dict[str, str], doubts: list[Doubt]) -> dict[str, str]:
    """Return the verdicts after the doubts have softened some and made others undetermined."""
    softened = {question: "at_risk" for doubt in doubts for question in doubt.softens}
    overturned = {question: UNDETERMINED for doubt in doubts for question in doubt.overturns}
    return verdicts | softened | overturned


def main_doubt(doubts: list[Doubt], question: str = "") -> Doubt | None:
    """Return the doubt that matters most to a question, or None.

    That is the first that changes its verdict, or else the first that worsens its figure, or else
    the first serious one.
    """
    overturning = [doubt for doubt in doubts if question in doubt.overturns + doubt.softens]
    worsening = [doubt for doubt in doubts if doubt.worsens(question)]
    serious = [doubt for doubt in doubts if doubt.serious]
    return next(iter(overturning or worsening or serious), None)
