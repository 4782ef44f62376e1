"""The judge of "this option would keep the deaths within the limit"."""

import math
from collections.abc import Callable
from dataclasses import replace

from bycatch_risk.inputs.problems import NAMES_APART, Note
from bycatch_risk.models import monte_carlo
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.limits.verdicts import LimitsJudge, SupposedDeaths
from bycatch_risk.stages.measures.results import MeasuresResults, option_and_rule, question_of
from bycatch_risk.verdicts.alternatives import Alternative, OpenQuestion, OtherMortality
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Basis, Judge


def under_option(
    case: MeasuresResults, option: str, deaths: OtherMortality, with_uncounted: bool = False
) -> OtherMortality:
    """Return another estimate of the present deaths, as this option would reduce it.

    Each source is reduced by its own share, so further deaths from a source that the option does
    not touch all remain.
    """
    left_out = () if with_uncounted else case.settings.uncounted or ()
    kept = case.kept[option] | dict.fromkeys(left_out, 0.0)
    by_source = {name: kept.get(name, 1.0) * mean for name, mean in deaths.by_source.items()}
    others = {name: mean for name, mean in case.source_means.items() if name not in by_source}
    rest = max(deaths.mean - sum(deaths.by_source.values()), 0)
    if total := sum(others.values()):
        rest *= sum(kept[name] * mean for name, mean in others.items()) / total
    factor = (sum(by_source.values()) + rest) / deaths.mean if deaths.mean else max(kept.values())
    before, after = (
        monte_carlo.cv(d["bycatch"]).value for d in (case.draws, case.draws_of(option))
    )
    further_cv = math.sqrt(max(after**2 - before**2, 0))
    return replace(deaths.scaled(type(deaths), factor, further_cv), by_source=by_source)


def _supposed(case: MeasuresResults, option: str) -> SupposedDeaths:
    kept, uncounted = case.kept[option], case.settings.uncounted or ()
    means = {n: kept[n] * mean for n, mean in case.source_means.items() if n not in uncounted}
    draws = case.draws_of(option)
    asked = (
        (*option_and_rule(question), verdict) for question, verdict in case.unchallenged.items()
    )
    return SupposedDeaths(
        means,
        case.other_causes,
        draws.get("counted", draws["bycatch"]),
        {rule: verdict for name, rule, verdict in asked if name == option},
    )


class MeasuresJudge(Judge[MeasuresResults]):
    """Tests each option's verdicts by passing its mortality to the judge of the limits."""

    def __init__(self, case: MeasuresResults, limits: LimitsResults) -> None:
        self._limits = LimitsJudge(limits)
        self._judges = {name: LimitsJudge(limits, _supposed(case, name)) for name in case.options}
        basis = self._limits.basis | {
            "mortality": Basis.of(case, lambda measures: measures.bycatch)
        }
        super().__init__(case, case.judged("within"), basis)

    @property
    def abundance(self) -> float:
        return self._limits.abundance

    def weigh(self, alternative: Alternative) -> Doubt | None:
        """Return one doubt for all the options whose verdicts this alternative would change."""

        def under(option: str) -> Alternative:
            if isinstance(alternative, OtherMortality):
                return under_option(self.case, option, alternative)
            return alternative

        return self._of_all(lambda option: self._judges[option].weigh(under(option)))

    def open_question(self, question: OpenQuestion) -> Doubt | None:
        return self._of_all(lambda option: self._judges[option].open_question(question))

    def _of_all(self, doubt_of: Callable[[str], Doubt | None]) -> Doubt | None:
        """Return one doubt for all the options. What changes no verdict is left to the limits."""
        found = {option: doubt_of(option) for option in self.case.options}
        changed = {name: d for name, d in found.items() if d and (d.overturns or d.softens)}
        if not changed:
            return None
        first = next(iter(changed.values()))
        return Doubt(
            first.owner,
            first.reason,
            tuple(question_of(name, rule) for name, d in changed.items() for rule in d.overturns),
            Note("options", {"options": NAMES_APART.join(changed)}),
            softens=tuple(
                question_of(name, rule) for name, d in changed.items() for rule in d.softens
            ),
        )


def judge(case: MeasuresResults) -> Judge[MeasuresResults]:
    """Return the judge of the options, which has nothing to test without limits or options."""
    limits = case.source(case.settings.limits, LimitsResults)
    return MeasuresJudge(case, limits) if limits and case.has_options else Judge(case, (), {})


PARTICIPANT = Participant(MeasuresResults, judge=judge)
