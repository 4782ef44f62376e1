"""What the report may claim of the options, once their verdicts have been challenged."""

from bycatch_risk.models.rules import Rule
from bycatch_risk.stages.limits.claims import LimitStatus, limit_statuses
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.measures.results import PRESENT, MeasuresResults, question_of


def limits_of(case: MeasuresResults) -> list[LimitStatus]:
    """Return the limits that can be stated, starting with the one that the headline speaks of."""
    limits = case.source(case.settings.limits, LimitsResults)
    return [status for status in limit_statuses([limits]) if status.has_limit] if limits else []


def main_limit(case: MeasuresResults) -> LimitStatus | None:
    """Return the first limit that can be stated, or None if there is none."""
    return next(iter(limits_of(case)), None)


def verdict_on(case: MeasuresResults, option: str, rule: Rule) -> str:
    """Return the verdict on an option's mortality against one rule's limit."""
    return case.verdicts[question_of(option, rule.name)]


def verdicts_on_main_limits(cases: list[MeasuresResults]) -> dict[str, set[str]]:
    """Return each option's verdicts, over all the stocks that have a limit."""
    found: dict[str, set[str]] = {}
    for case in cases:
        for option in case.options if (limit := main_limit(case)) else ():
            assert limit
            found.setdefault(option, set()).add(verdict_on(case, option, limit.rule))
    return found


def fewest_deaths(cases: list[MeasuresResults]) -> tuple[str, float]:
    """Return the option that leaves the fewest deaths in all, and that number."""
    shared = [name for name in cases[0].options if all(name in case.options for case in cases)]
    totals = {name: sum(case.option(name).mean for case in cases) for name in shared}
    best = min(totals, key=lambda name: totals[name])
    return best, totals[best]


def starts_from_the_limits_deaths(case: MeasuresResults, limit: LimitStatus) -> bool:
    """Return whether the mortality with no measure is within 1% of that used by `limits`."""
    present = case.option(PRESENT).mean
    return limit.case.has_deaths and abs(limit.case.bycatch_mean - present) <= 0.01 * present
