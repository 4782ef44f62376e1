"""The priors of a `stock_fit` section, and the changes over time that it may suppose."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import LARGEST_CV, Strict, Year, invalid
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning

Rate = Annotated[
    Uncertain, with_meaning(Meaning("a growth rate", 0, 0.6, ("life_tables",), "r_max"))
]
Factor = Annotated[Uncertain, with_meaning(Meaning("a factor", 0.001, 1000))]
_SIZE = Meaning("a number of animals", 0, caps.ANIMALS)


class AbundancePrior(Uncertain):
    """A prior on the abundance of one year, as in `{year: 2008, uniform: [500, 40000]}`."""

    year: Year
    """The year whose abundance the prior describes."""


class Priors(Strict):
    """The prior distributions of the model's parameters.

    A single number fixes a parameter. The maximum-likelihood fit uses only the range of a prior.
    """

    r: Rate = Field({"uniform": [0, 0.08]})  # type: ignore[assignment]
    """The maximum growth rate. The default is uniform from zero to twice the rate of `population`.
    Draws from `life_tables` are truncated at zero."""
    K: Annotated[Uncertain, with_meaning(_SIZE)] | None = None
    """The carrying capacity. The default is uniform on ln K."""
    abundance: Annotated[AbundancePrior, with_meaning(_SIZE)] | None = None
    """The abundance in one year. This prior replaces the prior on K."""
    start_depletion: Annotated[Uncertain, with_meaning(Meaning("a share of K", 0.01, 1))] | None = (
        None
    )
    """Abundance as a share of K in the first year. The default is 1. Write 1 if you know that the
    stock began at K, because the verdicts otherwise treat the start as uncertain."""
    unexplained_loss: (
        Annotated[Uncertain, with_meaning(Meaning("an annual loss", 0, 0.5))] | None
    ) = None
    """The share of the stock lost each year beyond the reported deaths. The default is 0."""
    extra_survey_cv: Annotated[Uncertain, with_meaning(Meaning("a CV", 0, LARGEST_CV))] | None = (
        None
    )
    """An additional CV of every survey, for error beyond the stated CVs. The default is 0."""

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        size = self.K or self.abundance
        if self.K and self.abundance:
            raise invalid(
                "priors on K and on abundance would both set the size of the stock.", "keep one."
            )
        if size and (size.beta or size.highest == 0 or size.stated_mean == 0):
            raise invalid("this prior leaves no animals.", "give a range of numbers of animals.")
        return self


class Bias(Strict):
    """True deaths are `factor` times those reported, over these years."""

    years: tuple[Year, Year]
    """The first and last years of the misreporting, as `[first, last]`."""
    factor: Factor = Field({"log_uniform": [0.02, 200]})  # type: ignore[assignment]
    """The ratio of true to reported deaths. Give a number to fix it, or a prior distribution to
    estimate it."""


class GrowthChange(Strict):
    """The growth rate takes a new value."""

    year: Year
    """The first year with the new growth rate."""
    r: Rate | None = None
    """The prior on the new growth rate. The default is the prior on r."""


class CapacityChange(Strict):
    """The carrying capacity takes a new value."""

    year: Year
    """The first year with the new carrying capacity."""
    factor: Factor = Field({"log_uniform": [0.2, 5]})  # type: ignore[assignment]
    """The ratio of the new carrying capacity to the old."""
