"""What the report may claim of an outlook, once its verdicts have been challenged."""

from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import LimitStatus, limit_is_in_doubt
from bycatch_risk.stages.outlook.options import GRID, PRESENT, named
from bycatch_risk.stages.outlook.results import OutlookResults


def present_verdict(case: OutlookResults) -> str:
    return case.verdicts.get(PRESENT, UNDETERMINED)


def is_withheld(case: OutlookResults) -> bool:
    """Return whether the data undermine every figure of the outlook, and not only one option."""
    return any(doubt.serious for doubt in case.doubts)


def is_sound(case: OutlookResults) -> bool:
    return case.has_runs and not is_withheld(case)


def has_advised_mortality(case: OutlookResults) -> bool:
    return is_sound(case) and case.most_deaths is not None


def survives_doubts(case: OutlookResults, deaths: float) -> bool:
    """Return whether so many deaths meet the objective under every alternative too."""
    if is_withheld(case):
        return False
    # None means that the objective is missed even with no deaths.
    ceilings = [end.most_deaths for end in case.ends()]
    for doubt in case.doubts:
        if not doubt.outcome:
            continue
        if doubt.outcome.code == "unreachable":
            ceilings.append(None)
        elif doubt.outcome.code == "by_growth":
            # The objective is missed at slow growth, from the first option in doubt.
            ceilings += [case.option(option).deaths - 1e-9 for option in doubt.overturns]
        else:
            ceilings.append(float(doubt.outcome.details["deaths"]))
    return all(ceiling is not None and deaths <= ceiling for ceiling in ceilings)


def verdict_on_grid(case: OutlookResults, deaths: float) -> str:
    """Return the verdict on one of the evenly spaced levels of deaths that the slider shows."""
    if case.option(named(GRID, deaths)).p_objective.value < case.settings.objective.probability:
        return "not_met"
    return "met" if survives_doubts(case, deaths) else UNDETERMINED


def verdict_on_limit(status: LimitStatus, deaths: float) -> str:
    """Return the verdict on exactly so many deaths, against a limit that can be stated."""
    assert status.limit is not None
    if deaths > status.limit:
        return "exceeded"
    is_doubted = limit_is_in_doubt(status.case) or deaths > (status.advised_limit or 0)
    return UNDETERMINED if deaths and is_doubted else "within"


def cut_is_undetermined(case: OutlookResults, objective: int) -> bool:
    is_doubted = objective == 1 and case.verdicts.get(PRESENT) == UNDETERMINED
    return is_withheld(case) or is_doubted
