"""Mortality limits. The `limits` stage and the closed-loop test both use these formulas."""

from dataclasses import dataclass

import numpy as np

from bycatch_risk.models.arrays import Floats

Amount = float | Floats

GROWTH_SHARES = {"R": 1.0, "half_R": 0.5, "quarter_R": 0.25}
ABUNDANCE_SHARES = {"ascobans_1_7": 0.017, "ascobans_1": 0.01}
PBR_SHARES = {"pbr": 1.0, "zmrg": 0.1, "mpbr": 1.0}  # mpbr differs only in its settings
SML_SHARE = 0.001
RULES = (*GROWTH_SHARES, "sml", *PBR_SHARES, *ABUNDANCE_SHARES)


@dataclass(frozen=True)
class RuleSettings:
    r_max: Amount = 0.04
    pbr_r_max: Amount = 0.04
    recovery_factor: float = 0.5


def uses_nmin(rule: str) -> bool:
    return rule == "sml" or rule in PBR_SHARES


def allowed_share(rule: str, settings: RuleSettings) -> Amount:
    """The share of N, or of Nmin, that may die in a year. A negative growth rate allows none."""
    if rule in GROWTH_SHARES:
        return GROWTH_SHARES[rule] * np.maximum(settings.r_max, 0)
    if rule in PBR_SHARES:
        return PBR_SHARES[rule] * np.maximum(settings.pbr_r_max, 0) / 2 * settings.recovery_factor
    if rule not in RULES:
        raise ValueError(f"'{rule}' is not a rule. Use one of: {', '.join(RULES)}.")
    return SML_SHARE if rule == "sml" else ABUNDANCE_SHARES[rule]


def critical_nmin(deaths: float, settings: RuleSettings) -> float:
    """The Nmin whose PBR is these deaths."""
    return deaths / float(allowed_share("pbr", settings))


def rounded_limit(rule: str, animals: Amount) -> Amount:
    # The nudge keeps a whole number whole where its product fell just under it.
    return np.floor(animals + 1e-9) if rule == "sml" else animals


def annual_limit(
    rule: str, abundance: Amount, nmin: Amount, settings: RuleSettings | None = None
) -> Amount:
    """Deaths a year that a rule allows, from the best estimate of abundance and from Nmin."""
    basis = nmin if uses_nmin(rule) else abundance
    return rounded_limit(rule, allowed_share(rule, settings or RuleSettings()) * basis)


def limit_in_draws(rule: str, sizes: Floats, r_max: Amount = 0.0) -> Floats:
    """What a share of N would allow if these were the true size and growth."""
    return np.asarray(annual_limit(rule, sizes, sizes, RuleSettings(r_max)))
