"""The alternatives: other values of an input that the user's own data allow.

A stage that estimates abundance, mortality or growth offers them. Each kind carries the numbers
that a judge needs to work out whether a verdict would change under it.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, TypeVar

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.inputs.tables.question import Effect
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Lognormal
from bycatch_risk.models.lognormal import minimum_abundance
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.verdicts.thresholds import OLDEST_DATA, TOLERATED_RISK

Input = Literal["mortality", "abundance", "depletion", "growth"]
ALL_INPUTS: tuple[Input, ...] = ("mortality", "abundance", "depletion", "growth")
_GOLDEN, _FEWEST_DRAWS = (5**0.5 - 1) / 2, 1000


@dataclass(frozen=True)
class Definition:
    """What the manual says of an alternative's code, and the inputs that it calls into question."""

    inputs: tuple[Input, ...]
    description: str
    settled_by: str


@dataclass(frozen=True, eq=False)
class Alternative:
    """An alternative with no number to weigh, which withholds every verdict that it bears on."""

    origin: CaseKey  # the case that offers it
    owner: str  # the stage whose wording explains it. If it is blank, the stage that is judged
    reason: Note

    def __post_init__(self) -> None:
        """Reject a number that is not finite, because a comparison with NaN would pass."""
        for value in (*vars(self).values(), *self.reason.details.values()):
            if isinstance(value, float | np.ndarray) and not np.isfinite(value).all():
                raise ValueError(f"The alternative '{self.code}' has a number that is not finite.")

    @property
    def code(self) -> str:
        return self.reason.code


@dataclass(frozen=True, eq=False)
class RejectedFit(Alternative):
    """The surveys contradict a population model."""

    is_decline: bool  # they fall faster than the model, which is news about the stock itself


@dataclass(frozen=True, eq=False)
class SurveyDecline(Alternative):
    """The surveys show a clear decline."""

    # Gives the probability that the yearly change in ln N is under a value.
    probability_under: Callable[[float], float]

    def p_faster_than(self, loss_rate: float) -> float:
        """Return the probability that ln N falls by more than `loss_rate` a year."""
        return self.probability_under(-loss_rate)


@dataclass(frozen=True, eq=False)
class RecentGrowth(Alternative):
    """The fastest yearly growth in ln N that the surveys of these years allow."""

    highest: float
    years: range


@dataclass(frozen=True, eq=False)
class ExceededLimit(Alternative):
    """The deaths exceed the stock's main limit."""

    limit: float


@dataclass(frozen=True, eq=False)
class DataAge(Alternative):
    """The last year for which an input was measured. It is offered however recent that is."""

    of: Input
    age: int
    oldest: int = OLDEST_DATA  # the highest age that supports a reassuring verdict

    @property
    def is_old(self) -> bool:
        """Whether the data are too old to support a reassuring verdict."""
        return self.age > self.oldest


@dataclass(frozen=True, eq=False)
class OtherMortality(Alternative):
    """Another estimate of the yearly deaths."""

    mean: float
    draws: Floats
    years: list[int]  # that it stands for
    by_source: dict[str, float] = field(default_factory=dict)  # the means that it changes
    counts_in_law: bool = True  # it does not if it covers fewer years than the law averages

    def scaled(self, kind: type["_Mortality"], factor: float, cv: float = 0) -> "_Mortality":
        """Return these deaths times a factor that has a lognormal error."""
        # Multiples of the golden ratio spread evenly, and are unrelated to the draws.
        levels = (np.arange(1, max(len(self.draws), _FEWEST_DRAWS) + 1) * _GOLDEN) % 1
        factors = Lognormal(1, cv).quantile(levels.astype(float)) if cv else np.ones(len(levels))
        draws = np.resize(self.draws, len(levels)) * factor * factors / factors.mean()
        by_source = {name: factor * mean for name, mean in self.by_source.items()}
        return kind(
            self.origin, self.owner, self.reason, factor * self.mean, draws, self.years, by_source
        )


_Mortality = TypeVar("_Mortality", bound=OtherMortality)


@dataclass(frozen=True, eq=False)
class LowerMortality(OtherMortality):
    """A more recent and lower estimate. Only this kind can soften an alarming verdict."""


@dataclass(frozen=True, eq=False)
class OtherAbundance(Alternative):
    """Another estimate of abundance, with a lognormal error."""

    best: float
    cv: float
    is_minimum: bool  # it rests on counts, which a higher estimate does not contradict

    @property
    def nmin(self) -> float:
        """The minimum population estimate (Nmin) that this estimate and its CV give."""
        return float(minimum_abundance(self.best, self.cv))

    def quantiles(self, count: int) -> Floats:
        """Return this many equally likely values, in rising order."""
        return Lognormal(self.best, self.cv).quantile((np.arange(count) + 0.5) / count)


@dataclass(frozen=True, eq=False)
class DiscountedAbundance(OtherAbundance):
    """The abundance in the year of the assessment, which is long after the last survey."""

    discount: float  # its Nmin over that in the year of the last survey


@dataclass(frozen=True, eq=False)
class UnknownDepletion(Alternative):
    """The stock may have been depleted before the years that the fit covers."""

    p_under_mnpl: float | None  # from a fit that allows for that, if one was run

    @property
    def is_ruled_out(self) -> bool:
        """Whether the surveys show a stock above MNPL wherever it started."""
        return self.p_under_mnpl is not None and self.p_under_mnpl < TOLERATED_RISK


@dataclass(frozen=True, eq=False)
class OtherGrowth(Alternative):
    """Another estimate of the maximum growth rate."""

    rate: float


@dataclass(frozen=True, eq=False)
class UndecidedGrowth(Alternative):
    """The data cannot tell whether the growth rate is under this one, so the prior decides."""

    rate: float


@dataclass(frozen=True, eq=False)
class FittedDynamics(Alternative):
    """A fitted population model, to run forward in place of the verdict's own."""

    stocks: Stocks


@dataclass(frozen=True, eq=False)
class OpenQuestion(Alternative):
    """A question about how to read an input table, which the config has not answered."""

    of: Input
    effect: Effect | None  # None if its size is unknown

    def on(
        self, mean: float, draws: Floats, by_source: dict[str, float] | None = None
    ) -> OtherMortality:
        """Return these deaths, as an alternative that has this question for its reason."""
        return OtherMortality(
            self.origin, self.owner, self.reason, mean, draws, [], by_source or {}
        )


PRECEDENCE = (
    RejectedFit,
    SurveyDecline,
    RecentGrowth,
    FittedDynamics,
    DataAge,
    Alternative,
    UnknownDepletion,
    DiscountedAbundance,
    OtherAbundance,
    OtherMortality,
    LowerMortality,
    OtherGrowth,
    UndecidedGrowth,
    ExceededLimit,
)
