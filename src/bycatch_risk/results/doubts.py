"""A doubt: something in the user's own data that a verdict has to survive."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any, Self

from bycatch_risk.inputs.problems import Note

UNDETERMINED = "undetermined"
DOUBTS = "doubts.json"
WARNINGS = "warnings.csv"


@dataclass(frozen=True)
class Doubt:
    owner: str  # the stage whose wording tells the reason, and what would settle it
    reason: Note
    # The questions whose verdicts do not survive it. With none, it is only a warning.
    overturns: tuple[str, ...] = ()
    outcome: Note | None = None  # the figure under the alternative
    grave: bool = False  # told beside the findings even if it overturns nothing

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Self:
        outcome = Note(**values["outcome"]) if values["outcome"] else None
        reason, overturns = Note(**values["reason"]), tuple(values["overturns"])
        return cls(values["owner"], reason, overturns, outcome, values["grave"])


def surviving(verdicts: dict[str, str], doubts: Iterable[Doubt]) -> dict[str, str]:
    overturned = {question for doubt in doubts for question in doubt.overturns}
    return {q: UNDETERMINED if q in overturned else verdict for q, verdict in verdicts.items()}
