"""One source's yearly deaths, however they were estimated, and the sum of several."""

import math
from dataclasses import dataclass, field

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.mortality_change import Source
from bycatch_risk.stages.bycatch.cells import Cell
from bycatch_risk.stages.bycatch.results import OtherEstimate


@dataclass(frozen=True)
class Mortality:
    """The mean annual mortality from one source, or from a sum of sources."""

    mean: Estimate
    cv: Estimate
    draws: Floats
    years: list[int]  # the years that the mean covers
    # Deaths and their variance in each monitored year of its table.
    by_year: dict[int, tuple[float, float]] = field(default_factory=dict)
    injuries: float = 0.0  # the part of the mean that is serious injuries

    @property
    def variance(self) -> float:
        return (self.cv.value * self.mean.value) ** 2 if self.mean.value else 0.0

    @property
    def in_use(self) -> Source:
        """This source, with only the years that its mean covers."""
        by_year = {year: self.by_year[year] for year in self.years if year in self.by_year}
        return Source(self.mean.value, self.cv.value if self.mean.value else 0.0, by_year)

    def raised(self, share: float, share_cv: float, shares: Floats) -> "Mortality":
        """Return the total mortality, given that only `share` of the deaths is detected.

        `share_cv` is the CV of that detection rate, and `shares` holds one draw of it for each draw
        of the mortality.
        """
        return Mortality(
            Estimate(self.mean.value / share, self.mean.error / share),
            Estimate(math.hypot(self.cv.value, share_cv), self.cv.error),
            self.draws / shares,
            self.years,
            {
                year: (deaths / share, (variance + (deaths * share_cv) ** 2) / share**2)
                for year, (deaths, variance) in self.by_year.items()
            },
            self.injuries / share,
        )

    def ending_in(self, ended: int, period: list[int]) -> "Mortality":
        """Return the mean over this period, in whose years after `ended` there were no deaths."""
        later = [year for year in period if year > ended]
        # The mean may already hold some of those years, as rows of zero.
        before = sum(year <= ended for year in self.years)
        weight = (1 - len(later) / len(period)) * len(self.years) / before if before else 0.0
        return Mortality(
            Estimate(self.mean.value * weight, self.mean.error * weight),
            self.cv,
            self.draws * weight,
            sorted({*self.years, *later}),
            dict(sorted((self.by_year | dict.fromkeys(later, (0.0, 0.0))).items())),
            self.injuries * weight,
        )


@dataclass
class TableMortality:
    """The mortality that is estimated from one table, by source and by cell."""

    by_source: dict[str, Mortality]
    other_estimates: list[OtherEstimate] = field(default_factory=list)  # of their sum
    cells: list[Cell] = field(default_factory=list)  # before any adjustment of their source


def added(parts: list[Mortality], replicates: int) -> Mortality:
    """Return the total mortality from these sources, which are assumed to be independent."""
    if len(parts) == 1:
        return parts[0]
    mean = sum(source.mean.value for source in parts)
    error = math.hypot(*(source.mean.error for source in parts))
    cv = math.sqrt(sum(source.variance for source in parts)) / mean if mean else 0.0
    return Mortality(
        Estimate(mean, error),
        Estimate(cv, max((source.cv.error for source in parts), default=0.0)),
        sum((source.draws for source in parts), np.zeros(replicates)),
        sorted({year for source in parts for year in source.years}),
        injuries=sum(source.injuries for source in parts),
    )


def history(sources: dict[str, Mortality]) -> dict[str, list[tuple[int, float]]]:
    """Return each source's (year, deaths) pairs, omitting sources that have no annual figures."""
    return {
        name: [(year, deaths) for year, (deaths, _) in source.by_year.items()]
        for name, source in sources.items()
        if source.by_year
    }


def means_of(sources: dict[str, Mortality]) -> dict[str, float]:
    """Return each source's mean annual mortality, without its Monte Carlo error."""
    return {name: source.mean.value for name, source in sources.items()}
