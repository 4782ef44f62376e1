"""The judge of "safe" and "not safe". A generic stock describes no real one, so it has no basis."""

from collections.abc import Iterator

from bycatch_risk.inputs.problems import Note
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.rule_test.results import RuleTestResults
from bycatch_risk.stages.rule_test.settings import ProjectionSettings
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.surveys.verdicts import TOO_SMALL, too_small
from bycatch_risk.verdicts.alternatives import (
    Definition,
    Input,
    OtherGrowth,
    UndecidedGrowth,
    UnknownDepletion,
)
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Basis, Judge, Questions

_SLOW_GROWTH = 0.02  # half of what PBR assumes by default
FEMALE_BIAS = {
    "female_bias": Definition(
        ("mortality",),
        "Most of the dead animals are females, and the model counts every death alike.",
        "`population.life_history`",
    )
}
FURTHER = {
    **TOO_SMALL,
    **FEMALE_BIAS,
    "slow_growth": Definition(
        ("growth",),
        "A rule is not safe, and the fitted growth rate may be under 2%. This only warns.",
        "The population's own vital rates",
    ),
}


def female_bias(settings: ProjectionSettings, reassuring: Questions) -> Iterator[Doubt]:
    """Yield a doubt if the logistic model would overstate what the population can sustain."""
    if settings.composition and settings.ignores_female_bias:
        reason = Note("female_bias", {"share": settings.composition.female})
        yield Doubt("rule_test", reason, reassuring, serious=True)


class RuleTestJudge(Judge[RuleTestResults]):
    def __init__(self, case: RuleTestResults) -> None:
        settings = case.settings
        inputs = (settings.r_max, settings.start_depletion)
        basis: dict[Input, Basis] = {}
        if case.has_runs and any(case.source(quantity, StockFitResults) for quantity in inputs):
            basis["growth"] = Basis.of(case, lambda test: test.r_max)
            basis["depletion"] = Basis.of(case, lambda test: test.start_depletion)
        super().__init__(case, case.judged("safe", "fragile"), basis)

    def unknown_depletion(self, alternative: UnknownDepletion) -> Doubt | None:
        """Withhold the reassuring verdicts, unless the surveys rule out a stock below MNPL."""
        return None if alternative.is_ruled_out else self.withhold(alternative, self.reassuring)

    def other_growth(self, alternative: OtherGrowth) -> Doubt | None:
        """Withhold the reassuring verdicts if this growth rate is below the simulated median."""
        assumed = self.case.r_max.median
        if not self.reassuring or alternative.rate >= assumed:
            return None
        return self.doubt(alternative, self.reassuring, assumed_rate=assumed)

    def undecided_growth(self, alternative: UndecidedGrowth) -> Doubt | None:
        """Withhold the verdict on each rule that meets the objective only in the faster runs."""
        target, outcomes = self.case.settings.objective.probability, {}
        for rule, probabilities in self.case.by_growth.items():
            if probabilities["slow"] < target <= probabilities["fast"]:
                details = {
                    "slow_chance": probabilities["slow"],
                    "fast_chance": probabilities["fast"],
                }
                outcomes[rule] = Note("by_growth", {"rule": rule, **details})
        return self.withhold(alternative, tuple(outcomes), next(iter(outcomes.values()), None))

    def further_doubts(self, found: list[Doubt]) -> Iterator[Doubt]:
        """Yield doubts on female bias, a small population and a slow fitted growth rate."""
        yield from female_bias(self.case.settings, self.reassuring)
        fit = self.case.source(self.case.settings.start_depletion, StockFitResults)
        if fit and self.basis:
            yield from too_small(fit.abundance.median, self.reassuring)
        is_explained = any(doubt.reason.code == "prior_decides" for doubt in found)
        is_unsafe = bool(self.basis and self.case.judged("unsafe"))
        if is_unsafe and not is_explained and self.case.r_max.low < _SLOW_GROWTH:
            yield Doubt("rule_test", Note("slow_growth", {"rate": _SLOW_GROWTH}))


PARTICIPANT = Participant(RuleTestResults, judge=RuleTestJudge, further=FURTHER)
