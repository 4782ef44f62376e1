"""The formulas of the mortality limits, for the `limits` stage and the closed-loop test alike."""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.rules import PBR, Rule

Amount = float | Floats


@dataclass(frozen=True)
class RuleSettings:
    r_max: Amount = 0.04
    pbr_r_max: Amount = 0.04
    recovery_factor: float = 0.5


def allowed_share(rule: Rule, settings: RuleSettings) -> Amount:
    """Return the share of N or Nmin that may die in a year. A negative growth rate allows none."""
    if rule.uses_growth:
        return rule.share * np.maximum(settings.r_max, 0)
    if rule.uses_recovery_factor:
        return rule.share * np.maximum(settings.pbr_r_max, 0) / 2 * settings.recovery_factor
    return rule.share


def critical_nmin(deaths: float, settings: RuleSettings) -> float:
    """Return the Nmin whose PBR equals these deaths."""
    return deaths / float(allowed_share(PBR, settings))


def rounded_limit(rule: Rule, animals: Amount) -> Amount:
    """Return the limit, rounded down if the rule counts whole animals."""
    # The small addition keeps floating-point error from taking a whole number down by one.
    return np.floor(animals + 1e-9) if rule.whole_animals else animals


def annual_limit(
    rule: Rule, abundance: Amount, nmin: Amount, settings: RuleSettings | None = None
) -> Amount:
    """Return the deaths a year that a rule allows, given the best estimate of N and Nmin."""
    basis = nmin if rule.uses_nmin else abundance
    return rounded_limit(rule, allowed_share(rule, settings or RuleSettings()) * basis)


def limit_in_draws(rule: Rule, sizes: Floats, r_max: Amount = 0.0) -> Floats:
    """Return a rule's limit in each draw, taking that draw's abundance and growth rate as known."""
    return np.asarray(annual_limit(rule, sizes, sizes, RuleSettings(r_max)))
