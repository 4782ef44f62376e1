"""The typed view of the maximum growth rate."""

from typing import TypedDict

from bycatch_risk.models.arrays import Floats
from bycatch_risk.results.case_files import INTERVAL
from bycatch_risk.results.fields import (
    Fields,
    estimate,
    fact,
    flag,
    interval_90,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.life_tables.settings import LifeTables

PERCENTILES = {f"p{share:02}": share / 100 for share in (1, 5, *range(10, 100, 10), 95, 99)}


class Draws(TypedDict):
    afr: Floats
    r_max: Floats


class Species(TypedDict):
    name: str
    afr: float | None
    sd: float | None
    status: str


class GrowthStatistic(Fields):
    """A percentile, or the mean, SD or CV. The last two are stored for λ alone."""

    patterns = {"statistic": one_of([*PERCENTILES, *INTERVAL, "mean", "sd", "cv"])}

    growth = estimate("lambda_{statistic}")
    r_max = optional(number("r_max_{statistic}"))


class LifeTablesResults(CaseResults[LifeTables]):
    stage = "life_tables"
    settings_model = LifeTables
    groups = (GrowthStatistic,)
    other_flags = ("stand_in_curves", "outside_curves")

    median_r_max = estimate("r_max_p50")
    has_growth = present(median_r_max)
    r_max = interval_90()
    lambda_p50 = number()
    p_no_growth = estimate()
    afr_mean = number()
    afr_sd = number()
    draws = series(Draws)

    # These exist only where survival comes from other species' curves.
    species = fact(list[Species])
    species_curves = series(dict[str, Floats])
    mixed_curves = series(dict[str, Floats])
    borrowed_survival = flag()

    def statistic(self, name: str) -> GrowthStatistic:
        """Return one statistic of the growth rate by its name, such as "p50" or "mean"."""
        return GrowthStatistic(self._files, statistic=name)
