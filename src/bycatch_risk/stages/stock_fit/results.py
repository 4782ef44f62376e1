"""The typed view of a stock fit, and how a later case finds the estimates that it links to."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NotRequired, Self, TypedDict

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import BASE
from bycatch_risk.inputs.tables.kinds.surveys import zero_counts
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.results.estimates import EstimateRow
from bycatch_risk.results.fields import (
    DIGITS,
    Fields,
    estimate,
    fact,
    flag,
    interval,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.store import Results
from bycatch_risk.results.view import Links
from bycatch_risk.stages.bycatch.results import BycatchResults, MortalityResults, OtherDraws
from bycatch_risk.stages.life_tables.results import LifeTablesResults
from bycatch_risk.stages.stock_fit.settings import StockFit
from bycatch_risk.stages.surveys.results import SurveySeries

NMIN_YEARS = 8
FOR_REAL_DATA = ("start_depletion", "unexplained_loss", "extra_survey_cv")  # optional priors
ANY_START = (0.1, 1.0)  # the range of the start depletion in the fit that tests an unknown start
LOWER_TAIL = 0.25  # of the prior on r
_UNMOVED = 0.5  # how far the data may change the tail's share, and still have said nothing of it


class Draws(TypedDict):
    abundance: Floats
    r_max: Floats
    capacity: Floats
    depletion: Floats
    bycatch: Floats
    unexplained_loss: NotRequired[Floats]


class Trajectory(TypedDict):
    year: Floats
    p025: Floats
    p50: Floats
    p975: Floats
    nmin: Floats


class MlTrajectory(TypedDict):
    year: Floats
    N: Floats
    sd: Floats


class Residuals(TypedDict):
    year: Floats
    abundance: Floats
    cv: Floats
    series: Floats  # negative for absolute surveys
    q: Floats
    residual: Floats


class RateDensity(TypedDict):
    low: Floats
    high: Floats
    prior: Floats
    posterior: Floats


class Profile(TypedDict):
    r: Floats
    delta_nll: Floats


class Hindcast(TypedDict):
    year: Floats
    observed: Floats
    predicted: Floats
    low: Floats
    high: Floats
    previous: Floats


class LowerTail(TypedDict):
    rate: float  # that bounds the lower tail of the prior on r
    share: float  # of the posterior under that rate


class Parameter(Fields):
    """A parameter that only some models have, such as `bias` or `unexplained_loss`."""

    patterns = {
        "parameter": one_of(["K", "K_after", "K_factor", "bias", "r_after", *FOR_REAL_DATA])
    }

    posterior = optional(interval("{parameter}"))
    ml = optional(number("ml_{parameter}"))


class Year(Fields):
    patterns = {"year": DIGITS}

    nmin = optional(number("nmin_{year}"))


class StockFitResults(MortalityResults[StockFit]):
    stage = "stock_fit"
    settings_model = StockFit
    groups = (OtherDraws, Parameter, Year)
    other_flags = (
        "deaths_inflated",
        "diagnostics_failed",
        "few_surveys",
        "heavy_weights",
        "imprecise",
        "ml_failed",
        "negative_rates_dropped",
        "no_positive_rates",
        "no_survivors",
        "not_converged",
        "on_bound",
        "overshoot",
        "retrospective",
        "starts_disagree",
        "undetermined",
        "unknown_years",
    )

    median_abundance = estimate("N_p50")
    has_posterior = present(median_abundance)
    abundance = interval("N")
    depletion = interval()
    r = interval()
    median_r = estimate("r_p50")
    median_r_after = optional(estimate("r_after_p50"))
    nmin = estimate()
    p_under_mnpl = estimate()
    p_under_mnpl_any_start = optional(number())
    mean_deaths = estimate("deaths_mean")
    draws = series(Draws)
    trajectory = series(Trajectory)
    r_density = optional(series(RateDensity))
    start_known = fact(bool)
    slow_growth = optional(fact(LowerTail))  # None where r is fixed
    residual_trend = optional(fact(dict[str, float]))
    likelihood = fact(str)  # a digest of the data and the error terms
    falling_surveys = flag()
    recent_trend_missed = flag()
    poor_fit = flag()
    prior_bound = flag()

    ess = number()
    proposed = number()
    largest_weight = number()
    pareto_k = optional(number())

    # The maximum-likelihood fit can fail where the posterior does not.
    ml_abundance = optional(number("ml_N"))
    has_ml_fit = present(number("ml_N"))
    ml_abundance_sd = optional(number("ml_N_sd"))
    ml_abundance_cv = optional(number("ml_N_cv"))
    ml_capacity = optional(number("ml_K"))
    ml_r = optional(number())
    ml_nmin = optional(number())
    ml_nll = optional(number())
    ml_parameters = optional(number())
    ml_aic = optional(number())
    delta_aic = optional(number())
    starts = optional(number())
    starts_agreeing = optional(number())
    fit_p_value = optional(number())
    fit_scatter = number()
    ml_trajectory = series(MlTrajectory)
    residuals = series(Residuals)

    profile = optional(series(Profile))
    retrospective = optional(series(dict[str, Floats]))
    hindcast = optional(series(Hindcast))
    mohns_rho = optional(number())
    hindcast_mase = optional(number())
    hindcast_count = optional(number())
    hindcast_inside = optional(number())

    @classmethod
    def bases_for(cls, results: Results, stock: str) -> list[Self]:
        """Return the stock's base fits. If `stock` is blank, a sole fitted stock is used."""
        if (bases := super().bases_for(results, stock)) or stock:
            return bases
        bases = [fit for fit in cls.all_in(results) if fit.is_base]
        return bases if len(bases) == 1 else []

    def parameter(self, name: str) -> Parameter:
        """Return the posterior and maximum-likelihood estimates of an optional parameter."""
        return Parameter(self._files, parameter=name)

    def nmin_in(self, year: int) -> float | None:
        """Return Nmin in a year, or None outside the last NMIN_YEARS years of the fit."""
        return Year(self._files, year=year).nmin

    @property
    def rejection(self) -> Note | None:
        """Why the surveys reject this fit, if they do. A prior's bound can cause a poor fit."""
        poor_fit = self.poor_fit and (self.prior_bound or self.poor_fit)
        return self.falling_surveys or self.recent_trend_missed or poor_fit

    @property
    def loss_rate(self) -> float:
        """The median share of the stock that is lost each year beyond the reported deaths."""
        loss = self.parameter("unexplained_loss").posterior
        return loss.median if loss else 0.0

    @property
    def undecided_growth(self) -> float | None:
        """The rate that bounds the prior's lower tail, if the data left that tail as it was."""
        tail = self.slow_growth
        return tail["rate"] if tail and abs(tail["share"] / LOWER_TAIL - 1) <= _UNMOVED else None

    @property
    def stocks(self) -> Stocks:
        """The posterior draws, ready to be projected."""
        draws, mnpl = self.draws, self.settings.mnpl
        loss = draws.get("unexplained_loss", 0.0)
        return Stocks(draws["abundance"], draws["depletion"], draws["r_max"], mnpl, loss)

    @property
    def surveys(self) -> list[Row]:
        """The rows of the survey table that the fit used."""
        assert self.settings.surveys
        return self.settings.surveys_in_use(self.table(self.settings.surveys))

    @cached_property
    def survey_series(self) -> SurveySeries:
        """The fit's surveys as a series, with any counts of zero."""
        assert self.settings.surveys
        zeros = zero_counts(self.table(self.settings.surveys))
        return SurveySeries(self.surveys, zeros.get(self.surveys[0].get("stock") or "", []))

    @property
    def yearly_deaths(self) -> list[Row]:
        """The rows of mortality that the fit used, corrected for detection and with gaps filled."""
        return self.settings.deaths_in_use(self.table(self.settings.mortality))


def mortality_source(links: Links, deaths: Uncertain | None) -> MortalityResults[Any] | None:
    """Return the case that these yearly deaths are taken from."""
    return links.source(deaths, BycatchResults) or links.source(deaths, StockFitResults)


def linked_growth(links: Links, rate: Uncertain | None) -> Estimate | None:
    """Return the median growth rate of the case that this rate is taken from."""
    if table := links.source(rate, LifeTablesResults):
        return table.median_r_max
    if fit := links.source(rate, StockFitResults):
        return fit.median_r_after or fit.median_r
    return None


def linked_loss(links: Links, rate: Uncertain | None) -> Uncertain | None:
    """Return a link to the unexplained loss of the fit that this growth rate is taken from."""
    fit = links.source(rate, StockFitResults)
    if not (rate and fit and "unexplained_loss" in fit.draws):
        return None
    return rate.for_column("unexplained_loss")


def last_survey_year(links: Links, abundance: Uncertain | None) -> int | None:
    """Return the year of the latest survey behind this abundance."""
    if fit := links.source(abundance, StockFitResults):
        return int(max(row["year"] for row in fit.surveys))
    return abundance.survey_year if abundance else None


def aic_differences(cases: list[StockFitResults]) -> Iterator[EstimateRow]:
    """Yield each fit's AIC less that of its stock's base fit, if they share their likelihood."""
    bases = {fit.key.subject: fit for fit in cases if fit.key.scenario == BASE}
    for fit in cases:
        base = bases.get(fit.key.subject)
        if not base or base.ml_aic is None or fit.ml_aic is None:
            continue
        if base.likelihood == fit.likelihood:
            yield EstimateRow(*fit.key, "delta_aic", fit.ml_aic - base.ml_aic, 0)
