"""What the report may claim of the mortality limits, once the verdicts have been challenged."""

import math
from dataclasses import dataclass

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.models.completeness import break_even_share
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import PBR, Rule
from bycatch_risk.results.doubts import UNDETERMINED, Doubt, main_doubt
from bycatch_risk.stages.bycatch.claims import notable_change
from bycatch_risk.stages.bycatch.results import BycatchResults, OtherEstimate
from bycatch_risk.stages.limits import law
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.stock_fit.results import (
    StockFitResults,
    last_survey_year,
    mortality_source,
)
from bycatch_risk.verdicts.thresholds import OLDEST_DATA, OLDEST_IF_ENDANGERED

NO_DEATHS = ""  # in place of a verdict, where no deaths are given
BY_SEVERITY = ("exceeded", "at_risk", UNDETERMINED, NO_DEATHS, "within")
NOTICEABLY_LOWER = 0.99  # of a limit, or of Nmin
_TELLING_SHARE = 0.1  # a break-even share above which incomplete reporting is a real risk


def rule_verdicts(case: LimitsResults) -> dict[Rule, str]:
    """Return the verdict on each limit, without the regime's own verdicts."""
    verdicts = case.verdicts
    return {
        rule: verdicts[rule.name] for rule in case.settings.rules_in_use if rule.name in verdicts
    }


def mean_deaths(case: LimitsResults) -> float | None:
    return case.bycatch_mean if case.has_deaths else None


def change_in_recent_deaths(case: LimitsResults) -> OtherEstimate | None:
    source = mortality_source(case, case.settings.bycatch)
    return notable_change(source) if source and source.has_deaths else None


def present_deaths(case: LimitsResults) -> float | None:
    """Return the level of the latest years if the deaths have changed, and otherwise their mean."""
    change = change_in_recent_deaths(case)
    return change.deaths if change else mean_deaths(case)


def computed_limit(case: LimitsResults, rule: Rule) -> float | None:
    return case.limit(rule) if case.has_limits else None


def rests_on_rejected_fit(case: LimitsResults) -> bool:
    fit = case.source(case.settings.abundance, StockFitResults)
    return bool(fit and fit.rejection)


def deaths_are_minimum(case: LimitsResults) -> bool:
    source = mortality_source(case, case.settings.bycatch)
    return bool(source and source.reasons_for_minimum)


def p_exceed(case: LimitsResults, rule: Rule) -> Estimate | None:
    return case.of_rule(rule).judged_probability if case.has_limits and case.has_deaths else None


def share_of_legal_limit(case: LimitsResults, deaths: float | None) -> float | None:
    limit = computed_limit(case, case.settings.legal_rule)
    return deaths / limit if limit and deaths is not None else None


def legal_deaths(case: LimitsResults) -> law.Deaths:
    return law.deaths_in(case.bycatch_mean, case.source(case.settings.bycatch, BycatchResults))


def fisheries_by_category(case: LimitsResults) -> dict[str, list[str]]:
    """Return the fisheries in each of the regime's categories, with the largest first."""
    means = legal_deaths(case).by_fishery if case.has_deaths else {}
    categories: dict[str, list[str]] = {}
    for name in sorted(means, key=lambda name: -means[name]):
        if category := case.verdicts.get(law.CATEGORY + name):
            categories.setdefault(category, []).append(name)
    return categories


def abundance_year(case: LimitsResults) -> int | None:
    """Return the year to which the estimate of abundance refers, if it has one."""
    stated = case.settings.abundance
    fit = case.source(stated, StockFitResults)
    return fit.settings.final_year if fit else stated.survey_year if stated else None


def catch_against(row: dict[str, float], limit: float) -> str:
    """Return whether a past catch, which is a range, was over the limit, under it or across it."""
    if row["low"] > limit:
        return "over"
    return "under" if row["high"] <= limit else "across"


def weakest_input(case: LimitsResults, rule: Rule | None = None) -> str:
    """Return the input that adds most uncertainty, if any was ranked.

    With a rule, only the inputs whose error enters its probability of being exceeded count.
    """
    shares = case.uncertainty_shares
    if rule and not rule.uses_growth:
        entering = ("bycatch",) if rule.uses_nmin else ("abundance", "bycatch")
        shares = {name: share for name, share in shares.items() if name in entering}
    return max(shares, key=lambda name: shares[name], default="")


def years_a_survey_holds(settings: Limits) -> float:
    """Return the age above which a survey is discounted."""
    if settings.abundance_stable:
        return math.inf
    return OLDEST_IF_ENDANGERED if settings.status == "endangered" else OLDEST_DATA


def survey_expiry(case: LimitsResults) -> int | None:
    """Return the last year in which the survey is taken as it stands. It may be past."""
    year = last_survey_year(case, case.settings.abundance)
    holds = int(min(years_a_survey_holds(case.settings), OLDEST_DATA))
    return year + holds if year else None


def limit_is_in_doubt(case: LimitsResults) -> bool:
    """Return whether a doubt with no lower limit of its own bears on any number of deaths."""
    unquantified = (d for d in case.doubts if not (d.outcome and "limit" in d.outcome.details))
    return any(doubt.serious or doubt.owner == "surveys" for doubt in unquantified)


@dataclass(frozen=True)
class LimitStatus:
    """One stock against one limit."""

    cases: list[LimitsResults]  # several, if the stock was run at several growth rates
    rule: Rule

    @property
    def case(self) -> LimitsResults:
        """The one with the lowest limit."""
        return min(self.cases, key=lambda case: computed_limit(case, self.rule) or 0)

    @property
    def stock(self) -> str:
        return self.case.key.subject

    @property
    def verdict(self) -> str:
        found = {rule_verdicts(case).get(self.rule, NO_DEATHS) for case in self.cases}
        if len(found) == 1:
            return found.pop()
        return "at_risk" if found & {"exceeded", "at_risk"} else UNDETERMINED

    @property
    def severity(self) -> int:
        """The most severe verdict has the lowest number."""
        return BY_SEVERITY.index(self.verdict)

    @property
    def limit(self) -> float | None:
        """None where there is none, or where it rests on a fit that the surveys reject."""
        return None if rests_on_rejected_fit(self.case) else computed_limit(self.case, self.rule)

    @property
    def has_limit(self) -> bool:
        return self.limit is not None

    @property
    def is_for_part_of_the_deaths(self) -> bool:
        """Whether the limit leaves out the deaths in another jurisdiction, or from some source."""
        source = self.case.source(self.case.settings.bycatch, BycatchResults)
        return self.case.local_share < 1 or bool(source and source.settings.uncounted)

    @property
    def highest_limit(self) -> float:
        return max(case.limit(self.rule) for case in self.cases)

    @property
    def load(self) -> float | None:
        """The deaths divided by the limit."""
        deaths, limit = mean_deaths(self.case), self.limit
        if deaths is None or limit is None:
            return None
        if limit == 0:
            return math.inf if deaths else 0.0
        return deaths / limit

    @property
    def probabilities(self) -> list[Estimate]:
        """Of exceeding the limit, in rising order."""
        return sorted(filter(None, (p_exceed(case, self.rule) for case in self.cases)))

    @property
    def main_doubt(self) -> Doubt | None:
        return main_doubt([doubt for case in self.cases for doubt in case.doubts], self.rule.name)

    def _doubts(self) -> list[Doubt]:
        name = self.rule.name
        return [d for d in self.case.doubts if name in d.overturns or d.worsens(name)]

    @property
    def doubt_with_most_deaths(self) -> Doubt | None:
        doubts = (doubt for doubt in self._doubts() if "deaths" in doubt.reason.details)
        return max(doubts, key=lambda doubt: float(doubt.reason.details["deaths"]), default=None)

    @property
    def other_deaths(self) -> float | None:
        """The most that an alternative gives."""
        doubt = self.doubt_with_most_deaths
        return float(doubt.reason.details["deaths"]) if doubt else None

    def _lower_limits(self) -> list[tuple[float, Doubt]]:
        found = [
            (float(doubt.outcome.details[limit]), doubt)
            for doubt in self._doubts()
            for rule, limit in (("rule", "limit"), ("other_rule", "other_limit"))
            if doubt.outcome
            and doubt.outcome.details.get(rule) == self.rule.name
            and limit in doubt.outcome.details
        ]
        lower = (pair for pair in found if pair[0] < NOTICEABLY_LOWER * (self.limit or 0))
        return sorted(lower, key=lambda pair: pair[0])

    @property
    def other_limit(self) -> float | None:
        """The lowest that an alternative gives, if it is lower."""
        return next((limit for limit, _ in self._lower_limits()), None)

    @property
    def doubt_with_lowest_limit(self) -> Doubt | None:
        return next((doubt for _, doubt in self._lower_limits()), None)

    @property
    def change_in_deaths(self) -> Note | None:
        """The rise or fall in the deaths, if it is what changed this verdict."""
        changed = (d for d in self.case.doubts if self.rule.name in d.overturns + d.softens)
        reasons = {doubt.reason.code: doubt.reason for doubt in reversed(list(changed))}
        if self.verdict == "at_risk" and "recent_fall" not in reasons:
            reasons = {doubt.reason.code: doubt.reason for doubt in self._doubts()}
        change = reasons.get("recent_rise") or reasons.get("recent_fall")
        return change if self.has_limit and self.verdict != "exceeded" else None

    @property
    def kind_of_change(self) -> str:
        """Where a rise or a fall has left the deaths, relative to the limit. Otherwise blank."""
        if not (change := self.change_in_deaths):
            return ""
        if change.code == "recent_fall":
            return "fallen_near" if self.verdict == "at_risk" else "fallen_under"
        return "risen_over" if float(change.details["deaths"]) > (self.limit or 0) else "risen_near"

    @property
    def has_fallen(self) -> bool:
        """Whether a fall in the deaths has softened an alarm."""
        return bool(self.change_in_deaths and self.change_in_deaths.code == "recent_fall")

    @property
    def advised_limit(self) -> float | None:
        """The limit or, if an alternative gives a lower one, that."""
        return self.limit if self.other_limit is None else self.other_limit

    @property
    def needed_cut(self) -> tuple[float, float] | None:
        """The deaths and the limit, if the mean deaths are over a limit that is exceeded."""
        deaths, limit = present_deaths(self.case), self.limit
        if self.verdict != "exceeded" or deaths is None or limit is None or deaths <= limit:
            return None
        return deaths, limit

    @property
    def precautionary_cut(self) -> tuple[float, float] | None:
        """The deaths and the limit, if an alternative puts the first over the second."""
        deaths, limit = self.other_deaths, self.limit
        if not deaths:
            deaths, limit = mean_deaths(self.case), self.other_limit
        mean = mean_deaths(self.case) or 0
        if self.verdict == UNDETERMINED and not self.has_fallen and mean > (self.limit or mean):
            deaths, limit = max(mean, deaths or 0), self.advised_limit  # an alarm is in doubt
        if deaths is None or limit is None or deaths <= limit:
            return None
        return deaths, limit


@dataclass(frozen=True)
class Completeness:
    """What a verdict assumes of deaths that may not all have been counted."""

    sources: list[str]  # empty where the deaths have no named source
    is_minimum: bool  # otherwise they were taken as complete
    break_even_share: float | None
    is_self_reported: bool = False

    @property
    def is_remote(self) -> bool:
        """Whether nearly all of the deaths would have to be missed for the limit to be exceeded."""
        return (self.break_even_share or 0) <= _TELLING_SHARE


def completeness(status: LimitStatus) -> list[Completeness]:
    """More deaths would not change a limit that is already exceeded."""
    case, limit, stated = status.case, status.limit, status.case.settings.bycatch
    if limit is None or not stated or status.verdict == "exceeded":
        return []
    source, found = mortality_source(case, stated), []
    share = case.of_rule(status.rule).break_even_share
    if source and share and (count := source.minimum_count):
        names = list(count["upper_by_source"])
        is_reported = isinstance(source, BycatchResults) and all(
            map(source.settings.is_self_reported, names)
        )
        found.append(Completeness(names, True, share, is_reported))
    means = source.taken_as_complete if source else {}
    if stated.fixed is not None:
        means = {UNNAMED: stated.fixed}
    if means:
        counted = sum(means.values())
        share = break_even_share(counted, case.bycatch_mean - counted, limit)
        share = share if share and share > _TELLING_SHARE else None
        found.append(Completeness([name for name in means if name != UNNAMED], False, share))
    return found


def _headline_rule(settings: Limits, by_severity: list[LimitStatus]) -> Rule:
    if settings.regime:
        return settings.legal_rule
    if settings.in_force or settings.main_rule.leads:
        return settings.main_rule
    if PBR in settings.rules_in_use:
        return PBR
    limits = (status for status in by_severity if not status.rule.is_goal)
    return next(limits, by_severity[0]).rule


def limit_statuses(cases: list[LimitsResults]) -> list[LimitStatus]:
    """Return one stock's: first the limit that the headline speaks of, then the most severe."""

    def order(status: LimitStatus) -> tuple[int, float]:
        # Of two that are exceeded the higher says more, and of two that are met the lower.
        limit = status.limit or 0
        return status.severity, -limit if status.verdict == "exceeded" else limit

    settings = cases[0].settings
    statuses = sorted((LimitStatus(cases, rule) for rule in settings.rules_in_use), key=order)
    first = _headline_rule(settings, statuses)
    return sorted(statuses, key=lambda status: status.rule != first)


def worse_than_headline(statuses: list[LimitStatus]) -> list[LimitStatus]:
    """Return the limits of one stock whose verdict is worse news than the headline's."""
    first, *others = statuses
    limits = (other for other in others if other.has_limit and not other.rule.is_goal)
    return [o for o in limits if o.severity < first.severity and o.verdict != UNDETERMINED]


def most_severe_first(stocks: list[list[LimitStatus]]) -> list[list[LimitStatus]]:
    return sorted(stocks, key=lambda statuses: (statuses[0].severity, -(statuses[0].load or 0)))
