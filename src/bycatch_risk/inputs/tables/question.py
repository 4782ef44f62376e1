"""A question about a table that was read, and how far its answer could change the results."""

from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple, Self

from bycatch_risk.inputs.problems import Note, Option


class Effect(NamedTuple):
    """What the answers could do to one stock's mortality, relative to its abundance."""

    highest: float  # the largest factor, which is at least 1
    lowest: float  # the smallest factor, which is at most 1
    cv: float  # the largest error that they add


@dataclass(frozen=True)
class Question:
    note: Note
    answers: list[Option]
    # By stock, where None stands for an effect of unknown size. A stock that no answer changes has
    # no entry. A blank name stands for every stock.
    effects: dict[str, Effect | None] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        """Return the question as plain values that can be written as JSON."""
        return asdict(self)

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Self:
        """Rebuild a question from the values that `to_json` gave."""
        answers = [Option(**answer) for answer in values["answers"]]
        effects = {stock: found and Effect(*found) for stock, found in values["effects"].items()}
        return cls(Note(**values["note"]), answers, effects)
