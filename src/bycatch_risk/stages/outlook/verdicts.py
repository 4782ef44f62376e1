"""The judge of "this level of deaths meets the objective"."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import NMIN_LEVEL
from bycatch_risk.models.monte_carlo import probability_above
from bycatch_risk.models.projection import growth_rate, highest_mortality
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.measures.results import MeasuresResults
from bycatch_risk.stages.measures.verdicts import under_option
from bycatch_risk.stages.outlook.options import HALF, NONE, PRESENT, measure_in, rounded_down
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.rule_test.verdicts import FEMALE_BIAS, female_bias
from bycatch_risk.stages.surveys.verdicts import TOO_SMALL, too_small
from bycatch_risk.verdicts.alternatives import (
    Alternative,
    DataAge,
    Definition,
    ExceededLimit,
    Input,
    LowerMortality,
    OpenQuestion,
    OtherAbundance,
    OtherGrowth,
    OtherMortality,
    RecentGrowth,
    SurveyDecline,
    UndecidedGrowth,
    UnknownDepletion,
)
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Basis, Judge
from bycatch_risk.verdicts.thresholds import CLEAR

_SHARES_OF_PRESENT = {PRESENT: 1.0, HALF: 0.5}
_MUCH = 1.25  # a rise in the highest mortality that is worth a warning
_NOTICEABLY_LOWER = 0.98  # beyond the Monte Carlo error of a quantile
FURTHER = {
    **TOO_SMALL,
    **FEMALE_BIAS,
    "assumed_depletion": Definition(
        ("depletion",), "The depletion is at either end of its assumed range.", "A stock fit"
    ),
    "uncertain_deaths": Definition(
        ("mortality",),
        'The mean deaths meet the objective, and only their error fails it. This withholds "not '
        'met".',
        "A more precise estimate",
    ),
}


def _basis(case: OutlookResults) -> dict[Input, Basis]:
    basis: dict[Input, Basis] = {
        "abundance": Basis.of(case, lambda outlook: outlook.abundance),
        "depletion": Basis.of(case, lambda outlook: outlook.depletion),
        "growth": Basis.of(case, lambda outlook: outlook.r_max),
    }
    if case.settings.bycatch:
        basis["mortality"] = Basis.of(case, lambda outlook: outlook.bycatch)
    return basis


def _follows_present(option: str) -> bool:
    return option in _SHARES_OF_PRESENT or bool(measure_in(option))


class OutlookJudge(Judge[OutlookResults]):
    """Tests the verdict on each option against each alternative.

    A doubt about the stock itself is serious, because it undermines every figure of the outlook.
    """

    def __init__(self, case: OutlookResults) -> None:
        super().__init__(case, case.judged("met"), _basis(case))
        self._measures = case.source(case.settings.measures, MeasuresResults)
        self._met_at_present = tuple(filter(_follows_present, self.reassuring))
        self._target = case.settings.objective.probability

    @property
    def abundance(self) -> float:
        return self.case.abundance.median

    def decline(self, alternative: SurveyDecline) -> Doubt | None:
        """Withhold all reassuring verdicts if the decline is too fast for the deaths to explain.

        Otherwise withhold only those that depend on present mortality, since a mortality that
        explains a decline is not shown to be sustainable.
        """
        if alternative.p_faster_than((self.case.present_deaths or 0) / self.abundance) > CLEAR:
            return self.doubt(alternative, self.reassuring, serious=True)
        return self.withhold(alternative, self._met_at_present)

    def recent_growth(self, alternative: RecentGrowth) -> Doubt | None:
        """Return a serious doubt if even the slowest projection grows faster than the surveys.

        The projection grows slowest at its highest N/K and a low growth rate.
        """
        case = self.case
        if (deaths := self._deaths_over(alternative.years)) is None:
            return None
        highest = max([case.start_depletion.high, *(end.depletion for end in case.ends())])
        abundance, depletion, r = np.array([[self.abundance], [highest], [case.r_max.low]])
        slowest = replace(case.stocks.only(slice(1)), abundance=abundance, depletion=depletion, r=r)
        rate = growth_rate(slowest, deaths).item()
        if rate <= math.expm1(alternative.highest):
            return None
        return self.doubt(alternative, self.reassuring, serious=True, assumed_rate=rate)

    def _deaths_over(self, years: range) -> float | None:
        """Return the stock's mean deaths in these years, whatever a scenario supposes for today."""
        results, stock = self.case.results, self.case.key.subject
        for source in BycatchResults.bases_for(results, stock):
            if source.has_deaths:
                return source.mean_over(years)
        bases = OutlookResults.bases_for(results, stock)
        return bases[0].present_deaths if bases and bases[0].has_runs else None

    def exceeded_limit(self, alternative: ExceededLimit) -> Doubt | None:
        """Withhold "met" from options that depend on present mortality and exceed the limit."""
        over = (o for o in self._met_at_present if self.case.option(o).deaths > alternative.limit)
        return self.withhold(alternative, tuple(over))

    def old_data(self, alternative: DataAge) -> Doubt | None:
        """Withhold the verdicts that use an old mortality, or all of them for an old survey."""
        if alternative.of == "mortality":
            return self.withhold(alternative, self._met_at_present)
        return self.doubt(alternative, self.reassuring, serious=True)

    def unquantified(self, alternative: Alternative) -> Doubt | None:
        """Withhold every reassuring verdict, or only those that an unmonitored source affects."""
        if alternative.code == "never_monitored":
            return self.withhold(alternative, self._met_at_present)
        return self.doubt(alternative, self.reassuring, serious=True)

    def unknown_depletion(self, alternative: UnknownDepletion) -> Doubt | None:
        """Withhold every reassuring verdict, unless the surveys rule out a stock below MNPL."""
        return None if alternative.is_ruled_out else self.unquantified(alternative)

    def mortality_for(self, question: OpenQuestion) -> OtherMortality | None:
        draws = self.case.draws.get("bycatch")
        if question.of != "mortality" or draws is None:
            return None
        return question.on(float(draws.mean()), draws)

    def other_mortality(self, alternative: OtherMortality) -> Doubt | None:
        """Withhold "met" from the options that would fail at this other present mortality."""
        failed = tuple(o for o in self._met_at_present if not self._is_met(o, alternative))
        return self.withhold(
            alternative, failed, self._highest_mortality(self.case.draws["bearable"])
        )

    def lower_mortality(self, alternative: LowerMortality) -> Doubt | None:
        """Withhold "not met" from the options that would succeed at this lower mortality."""
        missed = filter(_follows_present, self.case.judged("not_met"))
        met = tuple(option for option in missed if self._is_met(option, alternative))
        return self.withhold(alternative, met, self._highest_mortality(self.case.draws["bearable"]))

    def _is_met(self, option: str, present: OtherMortality) -> bool:
        """Return whether an option would meet the objective, if these were the present deaths."""
        if self._measures and (measure := measure_in(option)):
            deaths = under_option(self._measures, measure, present, with_uncounted=True)
            mean, draws = deaths.mean, deaths.draws
        else:
            share = _SHARES_OF_PRESENT[option]
            mean, draws = share * present.mean, share * present.draws
        probability = 1 - probability_above(draws, self.case.draws["bearable"])
        return probability >= self._target and mean <= self.case.msy

    def other_abundance(self, alternative: OtherAbundance) -> Doubt | None:
        """Return a doubt if an option would fail at this abundance, when it is noticeably lower.

        At a given depletion, the mortality that a stock sustains is proportional to its size.
        """
        draws = self.case.draws
        quantiles = alternative.quantiles(len(draws["abundance"]))
        nmin_in_use = np.quantile(draws["abundance"], NMIN_LEVEL)
        if np.quantile(quantiles, NMIN_LEVEL) >= _NOTICEABLY_LOWER * nmin_in_use:
            return None
        # Ranking by the previous run's abundance shuffles the sizes, with no random numbers.
        shuffled = np.argsort(np.roll(draws["abundance"], 1))
        sizes = np.empty(len(shuffled))
        sizes[shuffled] = quantiles
        return self._weigh(alternative, draws["bearable"] / draws["abundance"] * sizes)

    def other_growth(self, alternative: OtherGrowth) -> Doubt | None:
        """Return a doubt if an option would fail when projected at this lower growth rate."""
        settings, draws, assumed = self.case.settings, self.case.draws, self.case.r_max.median
        if alternative.rate >= assumed:
            return None
        stocks = replace(self.case.stocks, r=np.full_like(draws["r_max"], alternative.rate))
        level = settings.objective.level_for(stocks.mnpl)
        bearable = highest_mortality(stocks, level, settings.objective.years)
        return self._weigh(alternative, bearable, assumed_rate=assumed)

    def undecided_growth(self, alternative: UndecidedGrowth) -> Doubt | None:
        """Return a doubt if the slow runs decide a verdict, or greatly lower the advice."""
        case, bearable = self.case, self.case.draws["bearable"]
        slow = case.draws["r_max"] < alternative.rate
        if slow.all() or not slow.any():
            return None

        def turns(option: str) -> bool:
            met = self._deaths_of(option) <= bearable
            return bool(met[slow].mean() < self._target <= met[~slow].mean())

        turned = tuple(filter(turns, case.unchallenged))
        if not (faster := self._highest_mortality(bearable[~slow]).details):
            return None
        overall = case.most_deaths
        if turned or (overall is not None and float(faster["deaths"]) > _MUCH * overall):
            return self.doubt(alternative, turned, Note("by_growth", faster))
        return None

    def _deaths_of(self, option: str) -> Floats | float:
        if option in _SHARES_OF_PRESENT:
            return _SHARES_OF_PRESENT[option] * self.case.draws["bycatch"]
        if self._measures and (measure := measure_in(option)):
            return self._measures.applied_to(measure, self.case.draws["bycatch"])
        return self.case.option(option).deaths

    def _highest_mortality(self, bearable: Floats) -> Note:
        most = min(float(np.quantile(bearable, 1 - self._target)), self.case.msy)
        return Note("most", {"deaths": rounded_down(most)}) if most >= 0 else Note("unreachable")

    def _weigh(self, alternative: Alternative, bearable: Floats, **details: float) -> Doubt | None:
        """Return a doubt if some option would fail where the runs sustain only this much."""
        failed = tuple(
            option
            for option in self.reassuring
            if np.mean(self._deaths_of(option) <= bearable) < self._target
        )
        if not failed:
            return None
        return self.doubt(alternative, failed, self._highest_mortality(bearable), False, **details)

    def further_doubts(self, found: list[Doubt]) -> Iterator[Doubt]:
        """Yield doubts on small size, female bias, assumed depletion and imprecise mortality."""
        case = self.case
        yield from too_small(self.abundance, self.reassuring)
        yield from female_bias(case.settings, tuple(o for o in self.reassuring if o != NONE))
        failed = tuple(
            option
            for option in self.reassuring
            if any(end.p_objective.value < self._target for end in case.ends(option))
        )
        if failed:
            low, high = (end.depletion for end in case.ends())
            reason = Note("assumed_depletion", {"low_start_share": low, "high_start_share": high})
            yield Doubt("outlook", reason, failed)
        is_unseen = case.present_deaths == 0 and case.draws["bycatch"].any()
        if case.unchallenged.get(PRESENT) == "not_met" and (case.cut == 0 or is_unseen):
            present = case.option(PRESENT)
            details = {"deaths": present.deaths, "chance": present.p_objective.value}
            yield Doubt("outlook", Note("uncertain_deaths", {**details}), (PRESENT,))


def judge(case: OutlookResults) -> Judge[OutlookResults]:
    """Return the judge of an outlook.

    An outlook that was not run has no verdict to withhold, but its judge still gives the reason.
    """
    if case.has_runs:
        return OutlookJudge(case)
    return Judge(case, (), _basis(case) if case.fit_rejected else {})


PARTICIPANT = Participant(OutlookResults, judge=judge, further=FURTHER)
