"""The typed view of the mortality limits."""

from typing import NotRequired, TypedDict

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import RULES, Rule
from bycatch_risk.results.fields import (
    Fields,
    estimate,
    interval,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.limits.settings import Limits

INPUTS = ("r_max", "abundance", "bycatch")  # whose uncertainty is ranked


class Draws(TypedDict):
    abundance: Floats
    r_max: NotRequired[Floats]
    bycatch: NotRequired[Floats]
    fishery: NotRequired[Floats]


class LimitResults(Fields):
    """One rule's limit and, where deaths are given, the probability of exceeding it."""

    patterns = {"rule": one_of(RULES)}

    limit = estimate("{rule}_limit")
    _whole_stock = optional(estimate("{rule}_whole_stock"))
    percent = number("{rule}_percent")
    p_exceed = estimate("{rule}_p_exceed")
    p_exceed_true_abundance = optional(estimate("{rule}_p_exceed_true_N"))
    break_even_share = optional(number("{rule}_break_even_share"))  # of a minimum count

    @property
    def whole_stock_limit(self) -> Estimate:
        """The limit before any share of it is apportioned to the jurisdiction."""
        return self._whole_stock or self.limit

    @property
    def judged_probability(self) -> Estimate:
        """The probability of exceeding the limit on which the verdict rests.

        For a fixed share of N, it is the higher of those without and with the error in N.
        """
        return max(self.p_exceed, self.p_exceed_true_abundance or self.p_exceed)


class UncertaintyShare(Fields):
    patterns = {"input": one_of(INPUTS)}

    share = optional(number("uncertainty_share_{input}"))


class LimitsResults(CaseResults[Limits]):
    stage = "limits"
    settings_model = Limits
    groups = (LimitResults, UncertaintyShare)
    other_flags = (
        "abundance_error",
        "abundance_exact",
        "fishery_unstated",
        "low_factor",
        "minimum_count",
        "no_abundance",
        "no_deaths",
    )

    abundance = estimate()
    has_limits = present(abundance)
    abundance_cv = number()
    nmin = estimate()
    r_max = optional(number())  # only where a rule uses the growth rate
    recovery_factor = optional(number())  # only where a rule has one
    in_force = optional(number())
    _share = optional(number("share"))
    draws = series(Draws)

    bycatch_mean = number()
    has_deaths = present(bycatch_mean)
    bycatch = interval()
    bycatch_cv = optional(number())
    critical_nmin = optional(number())
    deaths_exceed_pbr = optional(number())

    @property
    def local_share(self) -> float:
        """The share of the whole stock's limit that applies in the jurisdiction."""
        return self._share or 1.0

    def of_rule(self, rule: Rule) -> LimitResults:
        """Return one rule's limit and the probabilities of exceeding it."""
        return LimitResults(self._files, rule=rule)

    def limit(self, rule: Rule) -> float:
        """Return a rule's limit for the jurisdiction, in deaths a year."""
        return self.of_rule(rule).limit.value

    @property
    def limits(self) -> dict[Rule, Estimate]:
        """The limit of each rule, in the config's order.

        The order is read from the stored rows, because a job does not have this case's settings.
        """
        names = (row.quantity.removesuffix("_limit") for row in self._files.rows)
        return {RULES[name]: self.of_rule(RULES[name]).limit for name in names if name in RULES}

    @property
    def uncertainty_shares(self) -> dict[str, float]:
        """Each input's share of the uncertainty. It is empty if the inputs were not ranked."""
        shares = {name: UncertaintyShare(self._files, input=name).share for name in INPUTS}
        return {name: share for name, share in shares.items() if share is not None}


def deaths_against(rule: Rule, all_deaths: Floats, fishery_deaths: Floats | None) -> Floats:
    """Return the draws of the deaths that count against this rule's limit."""
    return fishery_deaths if rule.fisheries_only and fishery_deaths is not None else all_deaths
