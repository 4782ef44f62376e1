"""The judge of "within the limit", and of a regime's reassuring verdicts."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.limits import annual_limit, limit_in_draws
from bycatch_risk.models.monte_carlo import probability_above
from bycatch_risk.models.rules import PBR, RULES, Rule
from bycatch_risk.models.us_law import INSIGNIFICANT, US_REGIMES
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits import law
from bycatch_risk.stages.limits.claims import NOTICEABLY_LOWER, limit_statuses
from bycatch_risk.stages.limits.regimes import ENDANGERED_FACTOR
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import mortality_source
from bycatch_risk.verdicts.alternatives import (
    Alternative,
    DataAge,
    Definition,
    DiscountedAbundance,
    ExceededLimit,
    Input,
    LowerMortality,
    OpenQuestion,
    OtherAbundance,
    OtherGrowth,
    OtherMortality,
    RejectedFit,
    SurveyDecline,
    UndecidedGrowth,
)
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Basis, Judge, Questions
from bycatch_risk.verdicts.thresholds import LIKELY, RISK_BANDS, TOLERATED_RISK

OFFERED = {
    "limit_exceeded": Definition(
        ("mortality",),
        "The deaths exceed the main limit, so no outlook reassures at that mortality.",
        "Fewer deaths",
    ),
    "deaths_elsewhere": Definition(
        ("mortality",),
        "`limits.share` says that the stock crosses a border, and no source gives the deaths "
        "beyond it.",
        "A source with `counted: false`, which may be zero",
    ),
}
FURTHER = {
    "status_unstated": Definition(
        (),
        "The recovery factor is 0.1 or less and no `status` is stated, so the stock may be listed, "
        "and therefore strategic.",
        "`limits.status`",
    ),
}


@dataclass(frozen=True)
class _Inputs:
    """The inputs of the verdicts, either as the case states them or under an alternative."""

    abundance: float
    nmin: float
    abundance_draws: Floats
    deaths: law.Deaths
    death_draws: Floats
    r_max: float | None
    growth_draws: Floats | float


@dataclass(frozen=True)
class SupposedDeaths:
    """A hypothetical mortality, such as that under a measure, to test against a case's limits."""

    by_source: dict[str, float]
    other_causes: list[str]  # the sources that are not fisheries
    draws: Floats
    verdicts: dict[str, str]  # on each limit. A supposed mortality has no status in law

    @property
    def deaths(self) -> law.Deaths:
        """The mean annual mortality, divided among fisheries and other causes."""
        others = {name: mean for name, mean in self.by_source.items() if name in self.other_causes}
        fisheries = {name: mean for name, mean in self.by_source.items() if name not in others}
        return law.Deaths(sum(self.by_source.values()), sum(fisheries.values()), fisheries, others)


class LimitsJudge(Judge[LimitsResults]):
    """Tests the verdicts on the limits, and those of a regime, against each alternative."""

    def __init__(self, case: LimitsResults, supposed: SupposedDeaths | None = None) -> None:
        settings, self._supposed = case.settings, supposed
        self._verdicts = supposed.verdicts if supposed else case.unchallenged
        self._within = self._judged("within")
        self._not_strategic = self._judged("no")
        self._sources = case.source(settings.bycatch, BycatchResults)
        basis: dict[Input, Basis] = {}
        if case.has_limits:
            basis["abundance"] = Basis.of(case, lambda limits: limits.abundance)
            if settings.bycatch:
                basis["mortality"] = Basis.of(case, lambda limits: limits.bycatch)
            if settings.uses_growth:
                basis["growth"] = Basis.of(case, lambda limits: limits.r_max)
        super().__init__(case, self._within + self._judged(*law.REASSURING), basis)

    def _judged(self, *verdicts: str) -> Questions:
        return tuple(question for question, given in self._verdicts.items() if given in verdicts)

    @cached_property
    def _as_stated(self) -> _Inputs:
        case, draws = self.case, self.case.draws
        source = mortality_source(case, case.settings.bycatch)
        if self._supposed:
            deaths, death_draws = self._supposed.deaths, self._supposed.draws
        else:
            deaths = law.deaths_in(case.bycatch_mean, self._sources)
            death_draws = source.death_draws if source else draws["bycatch"]
        return _Inputs(
            abundance=case.abundance.value,
            nmin=case.nmin.value,
            abundance_draws=draws["abundance"],
            deaths=deaths,
            death_draws=death_draws,
            r_max=case.r_max,
            growth_draws=draws.get("r_max", 0.0),
        )

    @property
    def abundance(self) -> float:
        return self.case.abundance.value

    @property
    def _about_the_stock(self) -> Questions:
        """The verdicts that a decline calls into question, which exclude fishery categories."""
        return self._within + self._not_strategic + self._judged("met")

    def decline(self, alternative: SurveyDecline) -> Doubt | None:
        """Withhold the verdicts on limits that are too low to explain the surveys' decline.

        Deaths within a limit cannot lower the stock by a greater share than the limit allows. The
        test ignores the reported deaths, so reporting more of them never improves a verdict.
        """

        def may_be_exceeded(question: str) -> bool:
            limit = self.case.of_rule(RULES.get(question, PBR)).whole_stock_limit.value
            limit *= INSIGNIFICANT if question == law.GOAL else 1
            return alternative.p_faster_than(limit / self.abundance) >= TOLERATED_RISK

        return self.withhold(alternative, tuple(filter(may_be_exceeded, self._about_the_stock)))

    def rejected_fit(self, alternative: RejectedFit) -> Doubt | None:
        """Withhold the verdicts that depend on the fit, or that its misfit calls into question."""
        if self.takes("abundance", alternative):
            overturns = self.reassuring
        elif alternative.is_decline:
            overturns = self._about_the_stock
        else:
            overturns = tuple(name for name in self._within if RULES[name].uses_growth)
        return self.doubt(alternative, overturns, serious=True)

    def old_data(self, alternative: DataAge) -> Doubt | None:
        """Withhold every reassuring verdict. For an old survey, also state the limit's margin."""
        if alternative.of == "mortality":
            return super().old_data(alternative)
        case, outcome = self.case, None
        if self._within:
            rule = RULES[self._within[0]]
            if case.limit(rule) > (deaths := self._as_stated.deaths.total) > 0:
                margin = 1 - deaths / case.limit(rule)
                outcome = Note("margin", {"rule": rule.name, "share": margin})
        return self.doubt(alternative, self.reassuring, outcome, serious=not case.has_deaths)

    def unquantified(self, alternative: Alternative) -> Doubt | None:
        """Withhold the reassuring verdicts, except categories that no unmonitored source affects.

        A fishery whose deaths are all counted keeps its category if that holds at any total.
        """
        case, sources = self.case, self._sources
        is_of_deaths = alternative.code == "never_monitored"
        if not (
            is_of_deaths and self.reassuring and sources and case.settings.regime in US_REGIMES
        ):
            return super().unquantified(alternative)
        by_fishery = law.deaths_in(case.bycatch_mean, sources).by_fishery
        counted = {
            name: mean for name, mean in by_fishery.items() if not sources.settings.is_minimum(name)
        }
        unbounded = law.Deaths(math.inf, math.inf, counted)
        after = law.legal_verdicts(case.settings, case.limit(PBR), unbounded)
        changed = tuple(q for q in self.reassuring if after.get(q) != self._verdicts[q])
        return self.doubt(alternative, changed)

    def mortality_for(self, question: OpenQuestion) -> OtherMortality | None:
        """Return the mortality to scale for an open question on mortality or abundance.

        Every limit is proportional to abundance, so fewer animals are equivalent to more deaths.
        """
        if question.of == "growth" or not (self._supposed or self.case.settings.bycatch):
            return None
        stated = self._as_stated
        return question.on(
            stated.deaths.total,
            stated.death_draws,
            stated.deaths.by_fishery | stated.deaths.by_other_cause,
        )

    def other_mortality(self, alternative: OtherMortality) -> Doubt | None:
        """Return a doubt if any verdict would be worse at this other estimate of mortality."""
        deaths = self._as_stated.deaths.at(alternative.mean, alternative.by_source)
        in_law = alternative.counts_in_law
        doubt = self._weigh(alternative, in_law, deaths=deaths, death_draws=alternative.draws)
        if doubt and alternative.code == "no_deaths_seen" and not self._as_stated.deaths.total:
            # With no evidence of any death, "may exceed" says only that little was observed.
            return replace(doubt, overturns=doubt.overturns + self._judged("at_risk"))
        return doubt

    def lower_mortality(self, alternative: LowerMortality) -> Doubt | None:
        """Withhold an alarm if the lower mortality is within the limit, or soften it if near."""
        case = self.case
        deaths = self._as_stated.deaths.at(alternative.mean, alternative.by_source)
        inputs = replace(self._as_stated, deaths=deaths, death_draws=alternative.draws)
        probabilities = {
            name: self._p_exceed(RULES[name], inputs)
            for name in self._judged("exceeded", "at_risk")
        }
        within = tuple(name for name in probabilities if probabilities[name] < TOLERATED_RISK)
        near = tuple(
            n for n in self._judged("exceeded") if TOLERATED_RISK <= probabilities[n] < LIKELY
        )
        in_law: Questions = ()
        if alternative.counts_in_law:
            in_law = law.softened(self._verdicts, self._legal_verdicts(inputs))
        if not (within or near or in_law):
            return None
        outcome = None
        if changed := within + near:
            name = changed[0]
            limit = case.limit(RULES[name])
            outcome = Note("chance", {"rule": name, "limit": limit, "chance": probabilities[name]})
        return replace(self.doubt(alternative, within + in_law, outcome), softens=near)

    def other_abundance(self, alternative: OtherAbundance) -> Doubt | None:
        """Return a doubt if this abundance has a noticeably lower Nmin and worsens a verdict."""
        if alternative.nmin >= NOTICEABLY_LOWER * self.case.nmin.value:
            return None
        draws = alternative.quantiles(len(self.case.draws["abundance"]))
        return self._weigh(
            alternative, abundance=alternative.best, nmin=alternative.nmin, abundance_draws=draws
        )

    def discounted_abundance(self, alternative: DiscountedAbundance) -> Doubt | None:
        """Return a doubt that states the discounted limit, even if no verdict changes."""
        if (self._supposed or self.case.has_deaths) and (
            doubt := self.other_abundance(alternative)
        ):
            return doubt
        case, settings = self.case, self.case.settings
        rule = settings.deciding_rule
        limit = self._limit_at(rule, alternative.best, alternative.nmin, case.r_max)
        return self.doubt(alternative, (), Note("discounted", {"rule": rule.name, "limit": limit}))

    def other_growth(self, alternative: OtherGrowth) -> Doubt | None:
        """Return a doubt if this growth rate is lower than the one in use and worsens a verdict."""
        assumed, rate = self.case.r_max, alternative.rate
        assert assumed is not None
        if rate >= assumed:
            return None
        doubt = self._weigh(alternative, r_max=rate, growth_draws=rate)
        return doubt and self.doubt(
            alternative, doubt.overturns, doubt.outcome, assumed_rate=assumed
        )

    def undecided_growth(self, alternative: UndecidedGrowth) -> Doubt | None:
        """Return a doubt if a verdict would be worse in the draws with slow growth alone."""
        draws = self.case.draws
        if not (slow := draws["r_max"] < alternative.rate).any():
            return None
        rates, sizes = draws["r_max"][slow], draws["abundance"][slow]
        median = float(np.median(rates))
        return self._weigh(alternative, r_max=median, growth_draws=rates, abundance_draws=sizes)

    def _weigh(
        self, alternative: Alternative, counts_in_law: bool = True, **changes: Any
    ) -> Doubt | None:
        """Return a doubt if some verdict would be worse with these changes to the inputs."""
        if not (self.reassuring or self._judged("at_risk")):
            return None
        inputs = replace(self._as_stated, **changes)
        is_of_growth = "r_max" in changes
        worse = {}
        for verdict, next_band in (("within", "at_risk"), ("at_risk", "exceeded")):
            for rule in map(RULES.__getitem__, self._judged(verdict)):
                probability = self._p_exceed(rule, inputs)
                if probability >= RISK_BANDS[next_band] and (rule.uses_growth or not is_of_growth):
                    limit = self._limit(rule, inputs)
                    worse[rule.name] = Note(
                        "chance", {"rule": rule.name, "limit": limit, "chance": probability}
                    )
        in_law = law.worsened(self._verdicts, self._legal_verdicts(inputs) if counts_in_law else {})
        if worse:
            overturns = in_law + tuple(name for name in self._within if name in worse)
            return self.doubt(alternative, overturns, _outcome(list(worse.values())))
        if in_law:
            return self.doubt(
                alternative, in_law, Note("legal", {"limit": self._limit(PBR, inputs)})
            )
        return None

    def _limit(self, rule: Rule, inputs: _Inputs) -> float:
        return self._limit_at(rule, inputs.abundance, inputs.nmin, inputs.r_max)

    def _limit_at(self, rule: Rule, abundance: float, nmin: float, r_max: float | None) -> float:
        central = law.rule_settings(self.case.settings, rule, r_max, self.case.recovery_factor)
        return self.case.local_share * float(annual_limit(rule, abundance, nmin, central))

    def _p_exceed(self, rule: Rule, inputs: _Inputs) -> float:
        deaths = inputs.death_draws
        if rule.fisheries_only:
            deaths = deaths - (inputs.deaths.total - inputs.deaths.fishing)
        probabilities = (
            [] if rule.uses_growth else [probability_above(deaths, self._limit(rule, inputs))]
        )
        if rule.uses_growth or rule.is_share_of_abundance:
            limits = limit_in_draws(rule, inputs.abundance_draws, inputs.growth_draws)
            probabilities.append(probability_above(deaths, self.case.local_share * limits))
        return max(probabilities)

    def _legal_verdicts(self, inputs: _Inputs) -> dict[str, str]:
        settings = self.case.settings
        if self._supposed or settings.regime not in US_REGIMES:
            return {}
        return law.legal_verdicts(settings, self._limit(PBR, inputs), inputs.deaths)

    def further_doubts(self, found: list[Doubt]) -> Iterator[Doubt]:
        """Yield a doubt on "not strategic" if the recovery factor suggests an unstated listing."""
        if self._not_strategic and not self.case.settings.status:
            factor = self.case.recovery_factor
            assert factor is not None
            if factor <= ENDANGERED_FACTOR:
                yield Doubt("limits", Note("status_unstated"), self._not_strategic)


def _outcome(worsened: list[Note]) -> Note:
    """Return the first rule's figures, and the worst rule's too if only that one is exceeded."""

    def probability(outcome: Note) -> float:
        return float(outcome.details["chance"])

    first, worst = worsened[0], max(worsened, key=probability)
    if not probability(worst) >= LIKELY > probability(first):
        return first
    others = {f"other_{name}": value for name, value in first.details.items()}
    return Note("chances", worst.details | others)


def offer(case: LimitsResults, stock: str) -> Iterator[Alternative]:
    """Yield the alternatives for deaths outside the jurisdiction and for an exceeded main limit."""
    source = case.source(case.settings.bycatch, BycatchResults)
    if case.settings.local_share < 1 and not (source and source.settings.uncounted):
        yield Alternative(case.key, "limits", Note("deaths_elsewhere", {"share": case.local_share}))
    main = limit_statuses([case])[0]
    if main.verdict == "exceeded" and main.limit is not None:
        reason = Note("limit_exceeded", {"rule": main.rule.name, "limit": main.limit})
        yield ExceededLimit(case.key, "limits", reason, main.limit)


PARTICIPANT = Participant(LimitsResults, offer, OFFERED, LimitsJudge, FURTHER)
