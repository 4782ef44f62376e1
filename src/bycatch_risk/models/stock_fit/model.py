"""A stock's data and assumptions. Years are indices from the first year of mortality."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from bycatch_risk.models.arrays import Bools, Floats, Ints
from bycatch_risk.models.distributions import Distribution, Fixed, Uniform
from bycatch_risk.models.lognormal import log_sd

ABSOLUTE = -1
SIZE = "size"  # the abundance of the anchor year, which stands in for K
OPTIONAL = ("r_after", "start_depletion", "unexplained_loss", "extra_survey_cv")


@dataclass(frozen=True)
class SurveyData:
    year: Ints
    value: Floats
    cv: Floats
    series: Ints  # ABSOLUTE, or a number shared by the surveys of one relative index

    def only(self, kept: Bools) -> "SurveyData":
        """Return the surveys for which `kept` is true."""
        return SurveyData(self.year[kept], self.value[kept], self.cv[kept], self.series[kept])

    @cached_property
    def relative_series(self) -> list[Bools]:
        """Return, for each relative index, a mask that selects its surveys."""
        return [self.series == label for label in np.unique(self.series) if label != ABSOLUTE]


@dataclass(frozen=True)
class StockModel:
    """Mortality covers T years, and N is followed from the start of year 0 to that of year T."""

    mortality: Floats
    mortality_cv: Floats
    surveys: SurveyData
    mnpl: float = 0.65
    mean_unbiased: bool = True
    process_sd: float = 0.0
    r: Distribution = field(default_factory=lambda: Uniform(0, 0.08))
    capacity: Distribution | None = None  # None is flat on ln K
    abundance: Distribution | None = None
    abundance_year: int = 0
    bias: Distribution = field(default_factory=lambda: Fixed(1))
    bias_years: slice = field(default_factory=lambda: slice(0))
    r_after: Distribution | None = None
    r_change_year: int = 0
    capacity_factor: Distribution = field(default_factory=lambda: Fixed(1))
    capacity_change_year: int = 0
    centred_deaths: bool = False  # true deaths have the reported mean, not 1 + CV² times it
    # None is a start at K, no further loss, and no survey error beyond the stated CVs.
    start_depletion: Distribution | None = None
    unexplained_loss: Distribution | None = None
    extra_survey_cv: Distribution | None = None
    multiplier_cv: float = 0.0  # an error that all the absolute surveys share

    @property
    def years(self) -> int:
        return len(self.mortality)

    @property
    def anchor_year(self) -> int:
        """Return the year whose abundance is estimated in place of K.

        It is the year of the prior on abundance, if there is one, or else that of the last survey.
        """
        return self.abundance_year if self.abundance else int(self.surveys.year.max())

    @cached_property
    def priors(self) -> dict[str, Distribution]:
        """Return the prior of every parameter except K and the anchor year's abundance."""
        stated = {name: prior for name in OPTIONAL if (prior := getattr(self, name))}
        return {"r": self.r, "bias": self.bias, "K_factor": self.capacity_factor} | stated

    @cached_property
    def free(self) -> list[str]:
        """Return the names of the estimated parameters, with `SIZE` last if it is one of them."""
        size = self.capacity or self.abundance
        estimated = [name for name, prior in self.priors.items() if not prior.is_fixed]
        return estimated + ([] if size and size.is_fixed else [SIZE])

    @property
    def parameter_count(self) -> int:
        """Return the number of parameters for AIC, with a catchability for each relative series."""
        return len(self.free) + len(self.surveys.relative_series)

    @cached_property
    def uncertain_years(self) -> Ints:
        """Return the indices of the years whose mortality and CV are both above zero."""
        return np.flatnonzero((self.mortality > 0) & (self.mortality_cv > 0))

    @property
    def latent_count(self) -> int:
        """Return the number of standard normal errors: those of mortality, then of production."""
        return len(self.uncertain_years) + (self.years if self.process_sd else 0)

    @cached_property
    def size_guess(self) -> float:
        """Return a starting value for the abundance in the anchor year.

        It is the geometric mean of the absolute surveys, weighted by their precision and their
        nearness in time. With no absolute survey, it is the median of the prior on abundance or K.
        """
        absolute = self.surveys.only(self.surveys.series == ABSOLUTE)
        if len(absolute.year):
            nearness = np.exp(-np.abs(absolute.year - self.anchor_year) / 10) + 1e-200
            weights = nearness / log_sd(absolute.cv) ** 2
            guess = float(np.exp(np.average(np.log(absolute.value), weights=weights)))
            return float(np.clip(guess, *self.abundance.span)) if self.abundance else guess
        size = self.abundance or self.capacity
        if size is None:
            raise ValueError("Relative surveys alone need a prior on K or on an abundance.")
        return size.at(0.5)

    def with_fixed_r(self, r: float) -> "StockModel":
        """Return a copy in which r is known exactly, as a likelihood profile needs."""
        return replace(self, r=Fixed(r))
