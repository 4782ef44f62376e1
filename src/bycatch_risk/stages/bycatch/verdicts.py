"""The alternatives that an estimate of the yearly deaths offers."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.completeness import LOWEST_DETECTION
from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.stages.bycatch.claims import falls_in
from bycatch_risk.stages.bycatch.results import BycatchResults, MortalityResults
from bycatch_risk.verdicts.alternatives import (
    Alternative,
    DataAge,
    Definition,
    LowerMortality,
    OtherMortality,
)
from bycatch_risk.verdicts.engine import Participant


def _of_mortality(description: str, settled_by: str) -> Definition:
    return Definition(("mortality",), description, settled_by)


OFFERED = {
    "old_deaths": _of_mortality(
        "The last year of the deaths is more than eight years before `year`.", "Recent records"
    ),
    "minimum_deaths": _of_mortality(
        "Some deaths are a minimum count, such as strandings, and only 3% of them are counted. "
        "The count is taken at its upper 95% Poisson limit.",
        "`found` or `basis` for that source",
    ),
    "no_deaths_seen": _of_mortality(
        "Observers saw no death, and the deaths are at their upper 95% limit. Where no other "
        'source has any, this also withholds "may exceed".',
        "More observer coverage",
    ),
    "never_monitored": _of_mortality(
        "The table names a source that has no figure in any year.", "A figure for that source"
    ),
    "recent_years": _of_mortality(
        "The last five years of the table, in place of more years or older ones.",
        "`bycatch.years` or `stock_fit.recent_years`",
    ),
    "recent_estimates": _of_mortality(
        "The last five monitored years of each source.", "`bycatch.years`"
    ),
    "recent_rise": _of_mortality(
        "The last two years, if they are higher than the earlier ones by more than their errors "
        "allow. The legal status still follows the mean.",
        "`bycatch.years`",
    ),
    "recent_fall": _of_mortality(
        "The last five years, if they are lower than a longer mean; or a significant fall that "
        "has lasted three years. This softens an alarming verdict. Only the five-year mean can "
        "withhold a legal status.",
        "`bycatch.years`",
    ),
    "latest_effort": _of_mortality(
        "The observed rates at the effort of the last year, if that adds more than 20%.",
        "`bycatch.years`",
    ),
    "ratio_estimate": _of_mortality(
        "The ratio estimate, in place of the model's. A model shrinks a bad year towards the rest.",
        "More observer coverage",
    ),
    "absent_strata": _of_mortality(
        "A stratum with no row or no observer in some years killed as many as in its other years.",
        "Its records, or rows with an effort of 0",
    ),
    "absent_sources": _of_mortality(
        "A source with no recent figure kills as many as it last did.", "Recent figures, or `ended`"
    ),
    "absent_years": _of_mortality(
        "A year with no row had no deaths, as in a list of cases. This withholds an alarm.",
        "`bycatch.absent_years`, or `ended` for a source",
    ),
    "source_unstated": _of_mortality(
        "A source that only its name marks as another cause, such as a hunt, is a fishery.",
        "`fishery` for that source",
    ),
    "bycatch_estimate": _of_mortality(
        "The deaths that the `bycatch` section estimates.", "Reconciling the two figures"
    ),
}


def _undercounted(case: MortalityResults[Any]) -> Iterator[OtherMortality]:
    """Yield the mortality if the minimum counts have the lowest plausible detection rate.

    The other sources enter at their means, so that the result agrees with the break-even share.
    """
    if not (case.minimum_deaths and (count := case.minimum_count)):
        return
    mean = case.mean_deaths.value - count["counted"] + count["upper"] / LOWEST_DETECTION
    by_source = {name: upper / LOWEST_DETECTION for name, upper in count["upper_by_source"].items()}
    details = case.minimum_deaths.details | {"share": LOWEST_DETECTION, "undercounted": mean}
    reason, draws = Note("minimum_deaths", details), np.array([mean])
    yield OtherMortality(case.key, "bycatch", reason, mean, draws, case.death_years, by_source)


def _unseen(case: BycatchResults) -> Iterator[OtherMortality]:
    if (upper := case.unseen_upper_limit) is None:
        return
    mean, by_source = case.mean_deaths.value + upper, {case.settings.observed_source: upper}
    reason, draws = Note("no_deaths_seen", {"upper": upper}), np.array([mean])
    yield OtherMortality(case.key, "bycatch", reason, mean, draws, case.death_years, by_source)


def mortality_alternatives(case: MortalityResults[Any], code: str) -> Iterator[Alternative]:
    """Yield the alternatives that any estimate of mortality offers.

    The case's main estimate is among them, with `code` as its reason.
    """
    key, years, rise = case.key, case.death_years, case.other_estimate("recent_rise")
    age = case.results.year - case.last_year_of_data
    reason = Note("old_deaths", {"year": case.last_year_of_data, "age": age})
    yield DataAge(key, "bycatch", reason, "mortality", age)
    if case.never_monitored:
        yield Alternative(key, key.stage, case.never_monitored)
    yield from _undercounted(case)
    mean = case.mean_deaths.value
    reason = Note(code, {"deaths": mean, "first_year": years[0], "last_year": years[-1]})
    yield OtherMortality(key, key.stage, reason, mean, case.death_draws, years)
    for other in case.other_estimates:
        if other.note.code == "absent_years":
            yield LowerMortality(
                key, "bycatch", other.note, other.deaths, other.draws, years, other.by_source
            )
        elif other.note.code != "recent_fall":
            figures = other.deaths, other.draws, other.years or years, other.by_source
            yield OtherMortality(key, "bycatch", other.note, *figures, other is not rise)
    for fall in falls_in(case):
        # If mortality has risen again since the fall, the higher draws decide on the alarm.
        draws = rise.draws if rise and rise.deaths > fall.deaths else fall.draws
        reason = Note("recent_fall", fall.note.details)
        figures = fall.deaths, draws, fall.years, fall.by_source
        yield LowerMortality(key, "bycatch", reason, *figures, len(fall.years) >= AVERAGED_YEARS)


def offer(case: BycatchResults, stock: str) -> Iterator[Alternative]:
    """Yield the alternatives to a case's mortality, against which verdicts are tested."""
    if case.has_deaths:
        yield from mortality_alternatives(case, "bycatch_estimate")
        yield from _unseen(case)
        if reason := case.source_unstated:
            # Setting these other causes to zero assigns all their deaths to the fisheries.
            none = dict.fromkeys(case.settings.hinted or (), 0.0)
            yield OtherMortality(
                case.key,
                "bycatch",
                reason,
                case.mean_deaths.value,
                case.death_draws,
                case.death_years,
                none,
            )


PARTICIPANT = Participant(BycatchResults, offer, OFFERED)
