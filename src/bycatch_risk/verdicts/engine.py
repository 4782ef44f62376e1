"""The verdict engine: every verdict faces every alternative, unless an exemption applies.

It runs when all cases are done. So any stage's results can bear on any verdict, and yet no case
reruns for another's sake.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.results.doubts import UNDETERMINED, Doubt
from bycatch_risk.results.store import Results
from bycatch_risk.results.view import CaseResults
from bycatch_risk.verdicts.alternatives import PRECEDENCE, Alternative, Definition, Input
from bycatch_risk.verdicts.judge import Judge
from bycatch_risk.verdicts.open_questions import OpenQuestions

Case = CaseResults[Any]


@dataclass(frozen=True)
class Participant:
    """A stage's part in the verdicts, which its verdicts.py declares as `PARTICIPANT`."""

    view: type[Case]
    # Yields a case's alternatives for one stock.
    offer: Callable[[Any, str], Iterable[Alternative]] | None = None
    offered: Mapping[str, Definition] = field(default_factory=dict)
    # Returns the judge of a case's verdicts.
    judge: Callable[[Any], Judge[Any]] | None = None
    further: Mapping[str, Definition] = field(default_factory=dict)  # its judge's further doubts


@dataclass(frozen=True)
class Challenge:
    """One alternative, put to one case."""

    judge: Judge[Any]
    alternative: Alternative
    inputs: tuple[Input, ...]  # that the alternative calls into question
    offered: Sequence[Alternative]  # all that are put to this case


@dataclass(frozen=True)
class Exemption:
    """The verdicts of these stages do not face these alternatives. None stands for all."""

    stages: tuple[str, ...] | None
    codes: tuple[str, ...] | None
    reason: str
    when: Callable[[Challenge], bool] | None = None  # without it, the exemption always applies

    def covers(self, stage: str, code: str) -> bool:
        """Return whether the exemption names this stage and code, ignoring its condition."""
        return stage in (self.stages or [stage]) and code in (self.codes or [code])


class Engine:
    """Challenges each case's verdicts with the alternatives that the stages offer."""

    def __init__(
        self, results: Results, participants: Sequence[Participant], exemptions: Sequence[Exemption]
    ) -> None:
        self._results, self._exemptions = results, exemptions
        self._participants = {participant.view.stage: participant for participant in participants}
        self._definitions = {
            code: definition
            for participant in participants
            for code, definition in participant.offered.items()
        }
        self._questions = OpenQuestions(results)
        self._offers: dict[tuple[CaseKey, str, bool], list[Alternative]] = {}

    def doubts(self, case: Case) -> list[Doubt]:
        """Return the doubts that change a case's verdicts, and those that only warn.

        Raise TypeError if a stage gives verdicts without a judge, or raises an undefined doubt.
        """
        stage = case.key.stage
        participant = self._participants.get(stage)
        if not (participant and participant.judge):
            if set(case.unchallenged.values()) - {UNDETERMINED}:
                raise TypeError(f"The stage {stage} gives verdicts, but has no judge.")
            return []
        judge, offered = participant.judge(case), self._offered_to(case)
        asked = map(judge.open_question, self._questions.facing(judge))
        found = [doubt for doubt in asked if doubt]
        for alternative in offered:
            inputs = self._definitions[alternative.code].inputs
            if self._is_exempt(Challenge(judge, alternative, inputs, offered)):
                continue
            if (doubt := judge.weigh(alternative)) and doubt not in found:
                found.append(doubt)
        for doubt in list(judge.further_doubts(found)):
            if doubt.reason.code not in participant.further:
                raise TypeError(f"The stage {stage} does not define '{doubt.reason.code}'.")
            if not always_exempt(self._exemptions, stage, doubt.reason.code):
                found.append(doubt)
        return found

    def _is_exempt(self, challenge: Challenge) -> bool:
        stage, code = challenge.judge.case.key.stage, challenge.alternative.code
        return any(
            exemption.covers(stage, code) and (not exemption.when or exemption.when(challenge))
            for exemption in self._exemptions
        )

    def _offered_to(self, case: Case) -> list[Alternative]:
        """Return a case's alternatives in order of precedence, since a report names the first."""
        stage = case.key.stage
        offered = [
            alternative
            for participant in self._participants.values()
            if not all(always_exempt(self._exemptions, stage, code) for code in participant.offered)
            for origin in self._origins(participant, case)
            for alternative in self._offer(participant, origin, case.key.subject)
        ]
        return sorted(offered, key=lambda alternative: PRECEDENCE.index(type(alternative)))

    def _origins(self, participant: Participant, case: Case) -> list[Case]:
        """Return the cases of one stage that this case links to, or else its stock's base cases."""
        view = participant.view
        if not participant.offer:
            return []
        if view.stage == case.key.stage:
            return [case]
        links = (key for key in case.record.links if key.stage == view.stage)
        linked = [view.find(self._results, key.subject, key.scenario) for key in links]
        return list(filter(None, linked)) or view.bases_for(self._results, case.key.subject)

    def _offer(self, participant: Participant, origin: Case, stock: str) -> list[Alternative]:
        """Each alternative is generated once, however many cases face it."""
        assert participant.offer
        # What a case offers may depend on its verdicts, and so may change once it has been judged.
        key = origin.key, stock, origin.key in self._results.doubts
        if key not in self._offers:
            self._offers[key] = list(participant.offer(origin, stock))
        return self._offers[key]


def always_exempt(exemptions: Iterable[Exemption], stage: str, code: str) -> bool:
    """Return whether a stage is exempt from an alternative without any condition."""
    return any(exemption.covers(stage, code) and not exemption.when for exemption in exemptions)
