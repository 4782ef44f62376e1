"""What the report may claim of an outlook, once its verdicts have been challenged."""

from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import LimitStatus, limit_is_in_doubt, limit_statuses
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.outlook.options import GRID, MOST, PRESENT, named
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.stock_fit.results import mortality_source
from bycatch_risk.verdicts.thresholds import LIKELY, SMALL_POPULATION, TOLERATED_RISK

_IMMINENT = 20  # years


def present_verdict(case: OutlookResults) -> str:
    """Return the verdict at present mortality, which is undetermined if that is not given."""
    return case.verdicts.get(PRESENT, UNDETERMINED)


def is_withheld(case: OutlookResults) -> bool:
    """Return whether the data undermine every figure of the outlook, and not only one option."""
    return any(doubt.serious for doubt in case.doubts)


def is_sound(case: OutlookResults) -> bool:
    """Return whether the projections were run and no serious doubt undermines them."""
    return case.has_runs and not is_withheld(case)


def has_advised_mortality(case: OutlookResults) -> bool:
    """Return whether the outlook is sound and some level of mortality meets the objective."""
    return is_sound(case) and case.most_deaths is not None


def exceeds_main_limit(case: OutlookResults) -> bool:
    """Return whether an exceeded limit withholds a reassuring verdict at present mortality."""
    return any(d.reason.code == "limit_exceeded" and PRESENT in d.overturns for d in case.doubts)


def likelihood_of_objective(case: OutlookResults) -> str:
    """Return the likelihood word for reaching the objective's level at present mortality."""
    probability = case.option(PRESENT).p_objective.value
    if present_verdict(case) == "met":
        return "likely" if probability > 1 - TOLERATED_RISK else "probably"
    return "not_assured" if probability > LIKELY else "unlikely"


def exceeds_only_msy(case: OutlookResults) -> bool:
    """Return whether present mortality fails only by exceeding the maximum sustainable yield."""
    reaches_level = case.option(PRESENT).p_objective.value >= case.settings.objective.probability
    return present_verdict(case) == "not_met" and reaches_level


def projects_a_minimum(case: OutlookResults) -> bool:
    """Return whether present mortality is a minimum count, and its verdict is not "met"."""
    source = mortality_source(case, case.settings.bycatch)
    return bool(source and source.reasons_for_minimum) and present_verdict(case) != "met"


def years_to_extinction(case: OutlookResults) -> int | None:
    """Return the years until the median projection falls below one animal at present mortality.

    Return None unless the objective is not met, and either that happens within 20 years or the
    population is already small.
    """
    if present_verdict(case) != "not_met":
        return None
    path, abundance = case.option(PRESENT).path, case.abundance.median
    gone = path["year"][path["p50"] * abundance < 1]
    if len(gone) and (gone[0] <= _IMMINENT or abundance < SMALL_POPULATION):
        return int(gone[0])
    return None


def ceiling(case: OutlookResults) -> float | None:
    """Return the highest annual mortality that the outlook advises, or None if it advises none."""
    return case.option(MOST).deaths if has_advised_mortality(case) else None


def survives_doubts(case: OutlookResults, deaths: float) -> bool:
    """Return whether this annual mortality meets the objective under every alternative too."""
    if is_withheld(case):
        return False
    # None means that the objective is missed even with no deaths.
    ceilings = [case.msy, *(end.most_deaths for end in case.ends())]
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
    probability = case.option(named(GRID, deaths)).p_objective.value
    if probability < case.settings.objective.probability or deaths > case.msy:
        return "not_met"
    return "met" if survives_doubts(case, deaths) else UNDETERMINED


def verdict_on_limit(status: LimitStatus, deaths: float) -> str:
    """Return the verdict on an exactly known mortality, against a limit that can be stated."""
    assert status.limit is not None
    if deaths > status.limit:
        return "exceeded"
    is_doubted = limit_is_in_doubt(status.case) or deaths > (status.advised_limit or 0)
    return UNDETERMINED if deaths and is_doubted else "within"


def cut_is_undetermined(case: OutlookResults, objective: int) -> bool:
    """Return whether the reduction needed for an objective, numbered from 1, is withheld."""
    is_doubted = objective == 1 and case.verdicts.get(PRESENT) == UNDETERMINED
    return is_withheld(case) or is_doubted


def main_limit(case: OutlookResults) -> LimitStatus | None:
    """Return the limit that the headline speaks of, if it can be stated."""
    limits = case.source(case.settings.limits, LimitsResults)
    status = limit_statuses([limits])[0] if limits else None
    return status if status and status.has_limit else None
