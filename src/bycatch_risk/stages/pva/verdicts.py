"""The judge of a viability analysis: "the goal is met", and "no IUCN A3 category is indicated"."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import NMIN_LEVEL
from bycatch_risk.models.monte_carlo import probability_above
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.projection import depletion_after
from bycatch_risk.models.pva.outcomes import DECLINES, a3_indication, declined, grew
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.pva.results import PvaResults
from bycatch_risk.stages.pva.settings import Pva
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.surveys.verdicts import TOO_SMALL, too_small
from bycatch_risk.verdicts.alternatives import (
    Alternative,
    Definition,
    FittedDynamics,
    Input,
    LowerMortality,
    OpenQuestion,
    OtherAbundance,
    OtherMortality,
    SurveyDecline,
)
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Basis, Judge
from bycatch_risk.verdicts.thresholds import CLEAR, LIKELY

FURTHER = TOO_SMALL | {
    "removals_twice": Definition(
        ("mortality",),
        "The vital rates give clearly slower growth than the fit, so they may already hold the "
        "deaths that `removals` takes again. This only warns.",
        "Checking the rates",
    ),
}


def _total_start(settings: Pva) -> Uncertain | None:
    return None if isinstance(settings.initial_females, dict) else settings.initial_females


def _indicates_a3(final: Floats, start: Floats) -> bool:
    probabilities = {
        name: float(declined(final, start, share).mean()) for name, share in DECLINES.items()
    }
    return bool(a3_indication(probabilities))


class PvaJudge(Judge[PvaResults]):
    def __init__(self, case: PvaResults) -> None:
        self._goal, self._not_threatened = case.judged("met"), case.judged("none")
        basis: dict[Input, Basis] = {"abundance": Basis.of(case, _total_start), "growth": Basis()}
        removals = case.settings.removals
        if removals.animals or removals.rate:  # otherwise the survival rates hold all deaths
            basis["mortality"] = Basis.of(
                case, lambda pva: pva.removals.animals or pva.removals.rate
            )
        super().__init__(case, self._goal + self._not_threatened, basis if case.has_runs else {})

    @property
    def abundance(self) -> float:
        """The median number of animals of both sexes at the start."""
        return self.case.start_p50 / self.case.settings.female_share

    @property
    def _removed(self) -> float:
        return self.case.removed_animals + self.case.removed_rate * self.abundance

    def decline(self, alternative: SurveyDecline) -> Doubt | None:
        realised = self.case.r_realised  # None where the population dies out
        if realised is None or alternative.p_faster_than(max(-realised, 0)) < CLEAR:
            return None
        return self.withhold(alternative, self.reassuring)

    def mortality_for(self, question: OpenQuestion) -> OtherMortality | None:
        if question.of != "mortality":
            return None
        return question.on(self._removed, np.array([self._removed]))

    def other_mortality(self, alternative: OtherMortality) -> Doubt | None:
        return self._weigh_removals(alternative, float(alternative.draws.mean()), scale=1)

    def lower_mortality(self, alternative: LowerMortality) -> Doubt | None:
        """Withhold "missed" if the lower mortality would meet the goal.

        An IUCN category is withheld too, if meeting the goal rules out a likely decline.
        """
        case, most = self.case, self.case.most_removals
        if most is None or not case.goal_reachable or alternative.draws.mean() > most:
            return None
        alarming = case.judged("missed")
        if self._goal_rules_out_decline:
            alarming += case.judged("VU", "EN", "CR")
        return self.withhold(alternative, alarming, Note("most", {"deaths": most}))

    @property
    def _goal_rules_out_decline(self) -> bool:
        goal = self.case.settings.goal
        return goal.increase >= 0 and goal.probability >= LIKELY

    def other_abundance(self, alternative: OtherAbundance) -> Doubt | None:
        """Weigh a lower Nmin as proportionally more deaths in the projected population."""
        females = float(np.quantile(self.case.runs["start"], NMIN_LEVEL))
        scale = females / self.case.settings.female_share / alternative.nmin
        more = self.case.removed_animals * (scale - 1)
        return self._weigh_removals(alternative, self._removed + more, scale)

    def _weigh_removals(
        self, alternative: Alternative, deaths: float, scale: float
    ) -> Doubt | None:
        most = self.case.most_removals
        if deaths <= self._removed:
            return None
        meets_goal = self.case.goal_reachable and (most is None or deaths <= most)
        overturns = () if meets_goal else self._goal
        cannot_decline = meets_goal and self._goal_rules_out_decline
        if not cannot_decline and self._would_be_threatened(deaths - self._removed):
            overturns += self._not_threatened
        outcome = None if most is None else Note("most", {"deaths": most / scale})
        return self.withhold(alternative, overturns, outcome)

    def _would_be_threatened(self, more_deaths: float) -> bool:
        """Return whether this many more deaths a year would indicate an IUCN A3 category.

        Each run keeps its realised growth rate, which errs towards doubt near capacity.
        """
        runs, settings = self.case.runs, self.case.settings
        growth = (runs["final"] / runs["start"]) ** (1 / settings.years)
        females = runs["start"]
        for _ in range(settings.years):
            females = np.maximum(females * growth - more_deaths * settings.removals.female_share, 0)
        return _indicates_a3(females, runs["start"])

    def _growth_against(self, fitted: Stocks) -> tuple[float, dict[str, float]]:
        """Return the probability that the vital rates give the faster growth, and both medians."""
        from_rates, from_fit = np.expm1(self.case.runs["r"]), fitted.r - fitted.loss
        rates = {
            "assumed_rate": float(np.median(from_rates)),
            "fitted_rate": float(np.median(from_fit)),
        }
        return probability_above(from_rates, from_fit), rates

    def fitted_dynamics(self, alternative: FittedDynamics) -> Doubt | None:
        case, fitted = self.case, alternative.stocks
        p_faster, rates = self._growth_against(fitted)
        if p_faster <= CLEAR:
            return None
        stocks = replace(fitted, loss=fitted.loss + case.removed_rate)
        final = stocks.capacity * depletion_after(stocks, case.removed_animals, case.settings.years)
        goal, start = case.settings.goal, stocks.abundance
        meets_goal = grew(final, start, goal.increase).mean() >= goal.probability
        overturns = () if meets_goal else self._goal
        overturns += self._not_threatened if _indicates_a3(final, start) else ()
        outcome = Note("decline", {"chance": float(declined(final, start, 0).mean())})
        return self.doubt(alternative, overturns, outcome, True, **rates)

    def further_doubts(self, found: list[Doubt]) -> Iterator[Doubt]:
        if self.case.has_runs and not self.case.settings.demographic_chance:
            yield from too_small(self.abundance, self.reassuring)
        yield from self._removals_twice()

    def _removals_twice(self) -> Iterator[Doubt]:
        """Yield a warning if the vital rates may already include the removals.

        Counting the deaths twice only makes the goal harder, so a goal that is met stays met.
        """
        case = self.case
        if not (case.has_runs and self._removed):
            return
        inputs = (_total_start(case.settings), case.settings.removals.animals)
        linked = filter(None, (case.source(quantity, StockFitResults) for quantity in inputs))
        fits = [*linked, *StockFitResults.bases_for(case.results, case.key.subject)]
        if fits and fits[0].has_posterior and not fits[0].rejection:
            p_faster, rates = self._growth_against(fits[0].stocks)
            if p_faster < 1 - CLEAR:
                yield Doubt("pva", Note("removals_twice", {**rates}))


PARTICIPANT = Participant(PvaResults, judge=PvaJudge, further=FURTHER)
