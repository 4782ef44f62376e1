"""One stock against one limit, as page one puts it."""

import math
from dataclasses import dataclass

from bycatch_risk.models.rules import RULES
from bycatch_risk.report.document import Number
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED, Doubt
from bycatch_risk.stages.limits.outcomes import (
    Case,
    judged_chance,
    limit_and_deaths,
    limit_cell,
    rule_verdicts,
)
from bycatch_risk.stages.limits.regimes import REGIME_RULES
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import linked_fit

NO_DEATHS = ""
GRAVITY = ("exceeded", "at_risk", UNDETERMINED, NO_DEATHS, "within")  # the gravest first


@dataclass(frozen=True)
class Standing:
    cases: list[Case]  # several, if the stock was run at several growth rates
    rule: str

    @property
    def case(self) -> Case:
        """That with the lowest limit."""
        return min(self.cases, key=lambda case: case[f"{self.rule}_limit"])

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
    def limit(self) -> float:
        """NaN where there is none, or it rests on a fit that the surveys reject."""
        fit = linked_fit(self.case, self.case.settings.abundance)
        return math.nan if fit and rejections(fit) else self.case[f"{self.rule}_limit"]

    @property
    def has_limit(self) -> bool:
        return not math.isnan(self.limit)

    @property
    def highest_limit(self) -> float:
        return max(case[f"{self.rule}_limit"] for case in self.cases)

    @property
    def load(self) -> float:
        """Deaths over the limit."""
        deaths = self.case["bycatch_mean"]
        return deaths / self.limit if self.limit else math.inf if deaths > 0 else deaths

    @property
    def least_chance(self) -> float:
        return min(judged_chance(case, self.rule).value for case in self.cases)

    def _doubts(self) -> list[Doubt]:
        return [
            doubt
            for doubt in self.case.doubts
            if self.rule in doubt.overturns
            or (doubt.outcome and self.rule in doubt.outcome.details.values())
        ]

    @property
    def deadliest_doubt(self) -> Doubt | None:
        readings = (doubt for doubt in self._doubts() if "deaths" in doubt.reason.details)
        return max(readings, key=lambda doubt: float(doubt.reason.details["deaths"]), default=None)

    @property
    def other_deaths(self) -> float | None:
        """The most that another reading of the data gives."""
        return float(doubt.reason.details["deaths"]) if (doubt := self.deadliest_doubt) else None

    @property
    def other_limit(self) -> float | None:
        """The lowest that another reading gives, if it is lower."""
        limits = [
            float(doubt.outcome.details[f"{which}limit"])
            for doubt in self._doubts()
            for which in ("", "other_")
            if doubt.outcome
            and doubt.outcome.code.startswith("chance")
            and doubt.outcome.details.get(f"{which}rule") == self.rule
        ]
        return min((limit for limit in limits if limit < 0.99 * self.limit), default=None)

    def limit_shown(self, voice: Voice) -> Number:
        if not self.has_limit:
            return voice.fixed(math.nan)
        cells = sorted((limit_cell(voice, c, self.rule) for c in self.cases), key=lambda n: n.value)
        return Number(voice.span(cells[0], cells[-1]), cells[0].value, cells[0].pattern)

    def deaths_shown(self, voice: Voice) -> Number:
        return limit_and_deaths(voice, self.case, self.rule)[1]

    def chance_shown(self, voice: Voice) -> str:
        chances = sorted(judged_chance(case, self.rule) for case in self.cases)
        return voice.span(voice.chance(chances[0]), voice.chance(chances[-1]))


def standings(cases: list[Case]) -> list[Standing]:
    """Of one stock: first the limit that the headline speaks of, then the gravest."""
    settings = cases[0].settings
    found = [Standing(cases, rule) for rule in settings.rules or ()]
    # Of two that are exceeded the higher says more, and of two that are met the lower.
    found.sort(
        key=lambda s: (GRAVITY.index(s.verdict), -s.limit if s.verdict == "exceeded" else s.limit)
    )
    first: str
    if settings.regime:
        first = REGIME_RULES[settings.regime][0].name
    elif settings.in_force or RULES[settings.main_rule.name].leads:
        first = settings.main_rule.name
    elif "pbr" in (settings.rules or ()):
        first = "pbr"
    else:
        first = next((s for s in found if not RULES[s.rule].is_goal), found[0]).rule
    return sorted(found, key=lambda standing: standing.rule != first)
