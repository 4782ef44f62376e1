"""A regime's own verdicts, which compare point estimates."""

from dataclasses import dataclass, field

from bycatch_risk.inputs.tables.kinds.mortality import UNNAMED
from bycatch_risk.inputs.tables.kinds.source_names import is_strandings
from bycatch_risk.models import us_law
from bycatch_risk.models.limits import RuleSettings
from bycatch_risk.models.rules import Rule
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.settings import Limits

STRATEGIC, GOAL, CATEGORY = "strategic", "zero_mortality_goal", "category:"
REASSURING = ("no", "met", "II", "III", "exempt")
ALARMING = ("yes", "not_met", "I", "export")


@dataclass(frozen=True)
class Deaths:
    """Mean annual mortality in total, from all fishing, and by source."""

    total: float
    fishing: float
    by_fishery: dict[str, float] = field(default_factory=dict)
    by_other_cause: dict[str, float] = field(default_factory=dict)

    def exceed(self, pbr: float) -> bool:
        """Return whether the total mortality is above the PBR."""
        return us_law.share_of(self.total, pbr) > 1

    def at(self, total: float, by_source: dict[str, float]) -> "Deaths":
        """Return the mortality under an alternative with this total and these changed sources."""
        by_fishery = {name: by_source.get(name, mean) for name, mean in self.by_fishery.items()}
        others = sum(by_source.get(name, self.by_other_cause[name]) for name in self.by_other_cause)
        return Deaths(total, max(total - others, 0), by_fishery)


def deaths_in(total: float, source: BycatchResults | None) -> Deaths:
    """Return the total divided among fisheries and other causes. With no source, all is bycatch."""
    if not source:
        return Deaths(total, total)
    fisheries = {
        name: mean
        for name, mean in (source.source_means | source.set_aside).items()
        # Stranded animals and an unnamed total count as bycatch, but belong to no one fishery.
        if name not in (*source.not_fisheries, UNNAMED) and not is_strandings(name)
    }
    others = {
        name: source.source_means[name]
        for name in source.not_fisheries
        if name in source.source_means
    }
    return Deaths(total, source.fishery_mean, fisheries, others)


def rule_settings(
    settings: Limits, rule: Rule, r_max: float | None, factor: float | None
) -> RuleSettings:
    """Return the growth rates and the recovery factor from which a rule computes its limit.

    `factor` is the recovery factor of the PBR, once the regime has set it. `factor` and `r_max` may
    be None only if the rule does not use them.
    """
    stated = settings.pbr_of(rule)
    if rule.scaled_by != "pbr":
        factor = stated.recovery_factor
    if factor is None or (r_max is None and rule.uses_growth):
        raise ValueError(f"The rule {rule} lacks its growth rate or its recovery factor.")
    return RuleSettings(r_max or 0.0, stated.r_max, factor)


def legal_verdicts(settings: Limits, pbr: float | None, deaths: Deaths | None) -> dict[str, str]:
    """Return the verdicts under a US regime: strategic status, ZMRG and fishery categories.

    Without a PBR or a mortality, all are undetermined, except that a listed stock is strategic.
    """
    if settings.regime not in us_law.US_REGIMES:
        return {}
    by_fishery = deaths.by_fishery if deaths else {}
    domestic = settings.regime == "us_mmpa"
    questions = [*((STRATEGIC, GOAL) if domestic else ()), *(CATEGORY + n for n in by_fishery)]
    verdicts = dict.fromkeys(questions, UNDETERMINED)
    if pbr and deaths:
        fishing = us_law.share_of(deaths.fishing, pbr)
        classify = us_law.fishery_category if domestic else us_law.import_category
        for name, mean in by_fishery.items():
            verdicts[CATEGORY + name] = classify(us_law.share_of(mean, pbr), fishing)
        if domestic:
            verdicts[STRATEGIC] = "yes" if deaths.exceed(pbr) else "no"
            verdicts[GOAL] = "met" if fishing <= us_law.INSIGNIFICANT else "not_met"
    if domestic and settings.is_listed:
        verdicts[STRATEGIC] = "yes"
    return verdicts


def worsened(before: dict[str, str], after: dict[str, str]) -> tuple[str, ...]:
    """Return the questions whose reassuring verdict in `before` is worse in `after`."""
    return tuple(
        question
        for question, verdict in after.items()
        if before[question] in REASSURING
        and verdict != before[question]
        and (verdict not in REASSURING or verdict == "II")
    )


def softened(before: dict[str, str], after: dict[str, str]) -> tuple[str, ...]:
    """Return the questions whose alarming verdict in `before` is reassuring in `after`."""
    return tuple(q for q in after if before[q] in ALARMING and after[q] in REASSURING)
