"""The typed view of an outlook. An option is a level of yearly deaths."""

from typing import NotRequired, TypedDict

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.rules import RULES
from bycatch_risk.results.fields import (
    DIGITS,
    Fields,
    by_part,
    estimate,
    fact,
    flag,
    interval,
    interval_90,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.outlook.options import GRID, HALF, MEASURE, MOST, NONE, PRESENT, STATED
from bycatch_risk.stages.outlook.settings import Outlook
from bycatch_risk.stages.rule_test.results import STRUCTURE_FLAGS, with_structure

ENDS = ("low_start", "high_start")  # of the range of an assumed depletion
_OPTION = (
    one_of([NONE, HALF, PRESENT, MOST, *RULES]) + rf"|(?:{STATED}|{GRID})[\d.e+-]+|{MEASURE}(?s:.+)"
)


class Draws(TypedDict):
    abundance: Floats
    depletion: Floats
    r_max: Floats
    bearable: Floats  # the highest deaths that meet the objective in each run, or −1
    bycatch: NotRequired[Floats]
    loss: NotRequired[Floats]
    calf_survival: NotRequired[Floats]
    survival: NotRequired[Floats]
    first_birth: NotRequired[Floats]


class Path(TypedDict):
    """Abundance as a share of today's."""

    year: Floats
    p05: Floats
    p50: Floats
    p95: Floats


class OptionResults(Fields):
    patterns = {"option": _OPTION}

    deaths = number("{option}_deaths")
    p_objective = estimate("{option}_p_objective")
    recovery_years = optional(number("{option}_recovery_years_p50"))
    path = series(Path, "path_{option}")


class Outcomes(Fields):
    """One option at one horizon."""

    patterns = {"option": _OPTION, "year": DIGITS}

    p_decline = estimate("{option}_p_decline_{year}")
    p_over_mnpl = estimate("{option}_p_over_mnpl_{year}")
    p_near_extinction = estimate("{option}_p_near_extinction_{year}")
    depletion = number("{option}_depletion_p50_{year}")
    of_today = number("{option}_of_today_p50_{year}")
    of_no_bycatch = number("{option}_of_no_bycatch_p50_{year}")
    adult_females = optional(number("{option}_adult_female_depletion_p50_{year}"))


class EndResults(Fields):
    """The outlook if the depletion is at one end of its assumed range."""

    patterns = {"option": _OPTION, "end": one_of(ENDS)}

    depletion = number("depletion_{end}")
    is_run = present(depletion)
    most_deaths = optional(number("most_deaths_{end}"))
    p_objective = estimate("{option}_p_objective_{end}")


class FurtherObjective(Fields):
    patterns = {"number": DIGITS}

    most_deaths = optional(number("most_deaths_{number}"))


class OutlookResults(CaseResults[Outlook]):
    stage = "outlook"
    settings_model = Outlook
    groups = (OptionResults, Outcomes, EndResults, FurtherObjective)
    other_flags = (*STRUCTURE_FLAGS, "class_runs_short")

    fit_rejected = flag()
    options = fact(list[str])
    has_runs = present(options)
    grid = fact(list[float])
    abundance = interval()
    start_depletion = interval()
    r_max = interval_90()
    p_under_mnpl = number()
    draws = series(Draws)

    most_deaths = optional(number())  # None where the objective fails even with no deaths
    msy = number()  # the median of the maximum sustainable yield
    # With a life history and a composition, what the stock would sustain under unselective deaths.
    msy_unselective = optional(number())
    most_deaths_unselective = optional(number())
    composition_ratio = optional(number())  # `msy` over `msy_unselective`
    share_of_peak = optional(number())  # where the surveys lowered the default depletion
    cut = optional(number())
    cut_share = optional(number())
    source_cut_shares = by_part("source_cut_share")

    def option(self, name: str) -> OptionResults:
        """Return an option's mortality, probability of meeting the objective and trajectory."""
        return OptionResults(self._files, option=name)

    def outcomes(self, option: str, year: int) -> Outcomes:
        """Return an option's outcomes after this many years, which must be one of the horizons."""
        return Outcomes(self._files, option=option, year=year)

    def ends(self, option: str = NONE) -> list[EndResults]:
        """Return both ends of an assumed range of depletion, or none if there is no such range."""
        ends = [EndResults(self._files, end=end, option=option) for end in ENDS]
        return ends if ends[0].is_run else []

    def most_deaths_for(self, objective: int) -> float | None:
        """Return the highest mortality that meets an objective, numbered from 1, or None."""
        if objective == 1:
            return self.most_deaths
        return FurtherObjective(self._files, number=objective).most_deaths

    @property
    def stocks(self) -> Stocks:
        """The runs that were projected, for a judge to project again under an alternative."""
        draws, mnpl = self.draws, self.settings.mnpl
        assert mnpl
        loss = draws.get("loss", 0.0)
        stocks = Stocks(draws["abundance"], draws["depletion"], draws["r_max"], mnpl, loss)
        return with_structure(stocks, draws, self.settings)

    @property
    def is_capped_by_msy(self) -> bool:
        """Whether the objective alone would allow more deaths than the stock can replace."""
        return self.most_deaths is not None and self.most_deaths > self.msy

    @property
    def present_deaths(self) -> float | None:
        """The mean present mortality in deaths a year, or None if it is not given."""
        return self.option(PRESENT).deaths if PRESENT in self.options else None
