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
    """Return the mean annual mortality, or None if none is given."""
    return case.bycatch_mean if case.has_deaths else None


def change_in_recent_deaths(case: LimitsResults) -> OtherEstimate | None:
    """Return the recent mortality, if it differs notably from the mean that the case uses."""
    source = mortality_source(case, case.settings.bycatch)
    return notable_change(source) if source and source.has_deaths else None


def present_deaths(case: LimitsResults) -> float | None:
    """Return the level of the latest years if the deaths have changed, and otherwise their mean."""
    change = change_in_recent_deaths(case)
    return change.deaths if change else mean_deaths(case)


def computed_limit(case: LimitsResults, rule: Rule) -> float | None:
    """Return a rule's limit in deaths a year, or None if the stock has no abundance estimate."""
    return case.limit(rule) if case.has_limits else None


def rests_on_rejected_fit(case: LimitsResults) -> bool:
    """Return whether the abundance comes from a stock fit that the surveys contradict."""
    fit = case.source(case.settings.abundance, StockFitResults)
    return bool(fit and fit.rejection)


def deaths_are_minimum(case: LimitsResults) -> bool:
    """Return whether the mortality includes a minimum count or omits an unmonitored source."""
    source = mortality_source(case, case.settings.bycatch)
    return bool(source and source.reasons_for_minimum)


def p_exceed(case: LimitsResults, rule: Rule) -> Estimate | None:
    """Return the probability that mortality exceeds a limit, or None if either is unknown."""
    return case.of_rule(rule).judged_probability if case.has_limits and case.has_deaths else None


def share_of_legal_limit(case: LimitsResults, deaths: float | None) -> float | None:
    """Return deaths divided by the regime's limit, or None if one is unknown or the limit is 0."""
    limit = computed_limit(case, case.settings.legal_rule)
    return deaths / limit if limit and deaths is not None else None


def legal_deaths(case: LimitsResults) -> law.Deaths:
    """Return the case's mean annual mortality, divided among fisheries and other causes."""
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
    """Return "over", "under" or "across", for the range of a past catch relative to a limit."""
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
    """Return the last year before the survey is considered old. That year may be in the past."""
    year = last_survey_year(case, case.settings.abundance)
    holds = int(min(years_a_survey_holds(case.settings), OLDEST_DATA))
    return year + holds if year else None


def limit_is_in_doubt(case: LimitsResults) -> bool:
    """Return whether the limit is in doubt whatever the mortality.

    That is so if a doubt gives no limit of its own, and is serious or arises from the surveys.
    """
    unquantified = (d for d in case.doubts if not (d.outcome and "limit" in d.outcome.details))
    return any(doubt.serious or doubt.owner == "surveys" for doubt in unquantified)


@dataclass(frozen=True)
class LimitStatus:
    """The comparison of one stock's mortality with one limit."""

    cases: list[LimitsResults]  # several, if the stock was run at several growth rates
    rule: Rule

    @property
    def case(self) -> LimitsResults:
        """The case with the lowest limit."""
        return min(self.cases, key=lambda case: computed_limit(case, self.rule) or 0)

    @property
    def stock(self) -> str:
        return self.case.key.subject

    @property
    def verdict(self) -> str:
        """The verdict of all the cases or, if they disagree, "at_risk" or undetermined."""
        found = {rule_verdicts(case).get(self.rule, NO_DEATHS) for case in self.cases}
        if len(found) == 1:
            return found.pop()
        return "at_risk" if found & {"exceeded", "at_risk"} else UNDETERMINED

    @property
    def severity(self) -> int:
        """The rank of the verdict, in which the most severe has the lowest number."""
        return BY_SEVERITY.index(self.verdict)

    @property
    def limit(self) -> float | None:
        """The lowest limit, or None if there is none or it rests on a rejected stock fit."""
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
        """The highest limit among the growth rates at which the stock was run."""
        return max(case.limit(self.rule) for case in self.cases)

    @property
    def load(self) -> float | None:
        """The mean annual mortality divided by the limit, or None if either is unknown."""
        deaths, limit = mean_deaths(self.case), self.limit
        if deaths is None or limit is None:
            return None
        if limit == 0:
            return math.inf if deaths else 0.0
        return deaths / limit

    @property
    def probabilities(self) -> list[Estimate]:
        """Each case's probability of exceeding the limit, in ascending order."""
        return sorted(filter(None, (p_exceed(case, self.rule) for case in self.cases)))

    @property
    def main_doubt(self) -> Doubt | None:
        """The doubt that the report gives as the main one for this limit, among all the cases."""
        return main_doubt([doubt for case in self.cases for doubt in case.doubts], self.rule.name)

    def _doubts(self) -> list[Doubt]:
        name = self.rule.name
        return [d for d in self.case.doubts if name in d.overturns or d.worsens(name)]

    @property
    def doubt_with_most_deaths(self) -> Doubt | None:
        """The doubt with the highest mortality, among those that change this verdict."""
        doubts = (doubt for doubt in self._doubts() if "deaths" in doubt.reason.details)
        return max(doubts, key=lambda doubt: float(doubt.reason.details["deaths"]), default=None)

    @property
    def other_deaths(self) -> float | None:
        """The highest mortality under any alternative that changes this verdict."""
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
        """The lowest limit under an alternative that changes this verdict, if noticeably lower."""
        return next((limit for limit, _ in self._lower_limits()), None)

    @property
    def doubt_with_lowest_limit(self) -> Doubt | None:
        """The doubt that gives `other_limit`."""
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
        """A code for where a recent rise or fall leaves mortality against the limit, or blank."""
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
        """The lower of the limit and the lowest limit under an alternative."""
        return self.limit if self.other_limit is None else self.other_limit

    @property
    def needed_cut(self) -> tuple[float, float] | None:
        """The present mortality and the limit, if the limit is exceeded and is the lower."""
        deaths, limit = present_deaths(self.case), self.limit
        if self.verdict != "exceeded" or deaths is None or limit is None or deaths <= limit:
            return None
        return deaths, limit

    @property
    def precautionary_cut(self) -> tuple[float, float] | None:
        """The mortality and the limit under an alternative in which the limit is exceeded."""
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
    """Return what the verdict assumes about unrecorded deaths.

    The list is empty for a limit that is already exceeded, since more deaths would change nothing.
    """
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
    """Return one stock's status against each limit: the headline's first, then by severity."""

    def order(status: LimitStatus) -> tuple[int, float]:
        # The most informative limit is the highest that is exceeded, or the lowest that is met.
        limit = status.limit or 0
        return status.severity, -limit if status.verdict == "exceeded" else limit

    settings = cases[0].settings
    statuses = sorted((LimitStatus(cases, rule) for rule in settings.rules_in_use), key=order)
    first = _headline_rule(settings, statuses)
    return sorted(statuses, key=lambda status: status.rule != first)


def worse_than_headline(statuses: list[LimitStatus]) -> list[LimitStatus]:
    """Return the statuses of one stock whose verdict is more severe than the headline's."""
    first, *others = statuses
    limits = (other for other in others if other.has_limit and not other.rule.is_goal)
    return [o for o in limits if o.severity < first.severity and o.verdict != UNDETERMINED]


def most_severe_first(stocks: list[list[LimitStatus]]) -> list[list[LimitStatus]]:
    """Return the stocks by the severity of the headline verdict, then by mortality over limit."""
    return sorted(stocks, key=lambda statuses: (statuses[0].severity, -(statuses[0].load or 0)))
