"""One source's yearly deaths, however they were estimated, and the sum of several."""

import math
from dataclasses import dataclass, field

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.stages.deaths import Reading


@dataclass(frozen=True)
class Toll:
    mean: Estimate
    cv: Estimate
    draws: Floats
    years: list[int]  # that it is the mean of
    # Deaths and their variance in each monitored year of its table.
    by_year: dict[int, tuple[float, float]] = field(default_factory=dict)

    @property
    def variance(self) -> float:
        return (self.cv.value * self.mean.value) ** 2 if self.mean.value else 0.0

    def raised(self, share: float, share_cv: float, shares: Floats) -> "Toll":
        """Where only this share of the deaths is seen."""
        return Toll(
            Estimate(self.mean.value / share, self.mean.error / share),
            Estimate(math.hypot(self.cv.value, share_cv), self.cv.error),
            self.draws / shares,
            self.years,
            {
                year: (deaths / share, (variance + (deaths * share_cv) ** 2) / share**2)
                for year, (deaths, variance) in self.by_year.items()
            },
        )


@dataclass
class Tolls:
    """What one table gives."""

    by_source: dict[str, Toll]
    readings: list[Reading] = field(default_factory=list)  # other figures for their sum


def added(tolls: list[Toll], replicates: int) -> Toll:
    """Of independent sources."""
    if len(tolls) == 1:
        return tolls[0]
    mean = sum(toll.mean.value for toll in tolls)
    error = math.hypot(*(toll.mean.error for toll in tolls))
    cv = math.sqrt(sum(toll.variance for toll in tolls)) / mean if mean else 0.0
    return Toll(
        Estimate(mean, error),
        Estimate(cv, max((toll.cv.error for toll in tolls), default=0.0)),
        sum((toll.draws for toll in tolls), np.zeros(replicates)),
        sorted({year for toll in tolls for year in toll.years}),
    )


def history(sources: dict[str, Toll]) -> dict[str, list[tuple[int, float]]]:
    return {
        name: [(year, deaths) for year, (deaths, _) in toll.by_year.items()]
        for name, toll in sources.items()
        if toll.by_year
    }
