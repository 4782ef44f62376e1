"""The alternatives that a stock fit offers, and the judge of its verdict "above MNPL"."""

from collections.abc import Iterator

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.completeness import LOWEST_DETECTION, upper_count
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.stages.bycatch.verdicts import mortality_alternatives
from bycatch_risk.stages.life_tables.verdicts import growth_estimate
from bycatch_risk.stages.stock_fit.found_shares import deaths_from
from bycatch_risk.stages.stock_fit.results import ANY_START, StockFitResults
from bycatch_risk.stages.stock_fit.settings import StockFit
from bycatch_risk.stages.surveys.verdicts import abundances_in, zeros_in
from bycatch_risk.verdicts.alternatives import (
    ALL_INPUTS,
    Alternative,
    Definition,
    DiscountedAbundance,
    FittedDynamics,
    OtherMortality,
    RejectedFit,
    UndecidedGrowth,
    UnknownDepletion,
)
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Basis, Judge
from bycatch_risk.verdicts.thresholds import TOLERATED_RISK

_MUCH_OF_CAPACITY = 0.1
OFFERED = {
    "falling_surveys": Definition(
        ALL_INPUTS,
        "The surveys fall faster than the fit: the slope of its residuals has a one-sided p under "
        "0.05.",
        "`unexplained_loss`",
    ),
    "recent_trend_missed": Definition(
        ALL_INPUTS,
        "The fit's growth over the last ten years is above the 95% interval of the surveys' recent "
        "trend. This needs three survey years.",
        "`unexplained_loss`, `r_change` or `K_change`",
    ),
    "prior_bound": Definition(
        ("abundance", "depletion", "growth"),
        "The fit is poor, and a posterior is cut off by its prior, with over half of it in "
        "the outer tenth.",
        "A wider prior",
    ),
    "poor_fit": Definition(
        ("abundance", "depletion", "growth"),
        "The residuals of the fit have a chi-square p under 0.01.",
        "`extra_survey_cv`",
    ),
    "minimum_history": Definition(
        ("depletion",),
        "The fit's table has a minimum count. If only 3% of those deaths were counted, the rest "
        "would add more than a tenth to K.",
        "`found`",
    ),
    "mortality_table": Definition(
        ("mortality",), "The recent deaths in the fit's table.", "Reconciling the two figures"
    ),
    "unexplained_loss": Definition(
        ("mortality",), "The fit's unexplained loss, counted as deaths.", "Finding its cause"
    ),
    "loss_left_out": Definition(
        ("growth",),
        "The fit has an unexplained loss, which the projection leaves out.",
        "Adding those deaths to the table",
    ),
    "unknown_start": Definition(
        ("depletion",),
        "Nothing shows that the stock began at K: `start_depletion` is not set, and the deaths of "
        "the first year are over a tenth of their mean. The figure comes from a second fit that "
        "starts at 10% to 100% of K.",
        "Earlier deaths, or `start_depletion`",
    ),
    "slower_fitted_growth": Definition(
        ("growth",),
        "The vital rates give faster growth than the fit, with a probability over 95%. The fit's "
        "own model is then run forward.",
        "Checking the rates",
    ),
    "prior_decides": Definition(
        ("growth",),
        "The outcome is good above the lowest quarter of the prior on r and bad within it, and the "
        "data left that quarter with an eighth to three eighths of the posterior. This also "
        "withholds an alarming verdict of a projection.",
        "A better-founded prior",
    ),
}
FURTHER = {
    "may_be_depleted": Definition(
        ("depletion",),
        "The fit leaves a probability of 10% or more that the stock is under MNPL.",
        "More surveys, or narrower priors",
    ),
}


def offer(fit: StockFitResults, stock: str) -> Iterator[Alternative]:
    """Yield a fit's alternatives: its rejection or its dynamics, and its surveys and deaths."""
    if not fit.has_posterior:
        return
    if fit.rejection:
        misses_a_decline = fit.recent_trend_missed and fit.survey_series.direction == "falling"
        is_decline = bool(fit.falling_surveys or misses_a_decline)
        yield RejectedFit(fit.key, "stock_fit", fit.rejection, is_decline)
    else:
        yield from _of_the_dynamics(fit)
    if (slow := fit.undecided_growth) is not None:
        yield UndecidedGrowth(fit.key, "stock_fit", Note("prior_decides", {"rate": slow}), slow)
    yield from zeros_in(fit, fit.survey_series)
    yield from abundances_in(fit, fit.survey_series, fit.survey_series.years[-1])
    yield from mortality_alternatives(fit, "mortality_table")
    yield from _minimum_history(fit)
    if rate := fit.loss_rate:
        draws = fit.death_draws + fit.draws["unexplained_loss"] * fit.draws["abundance"]
        mean = float(draws.mean())
        reason = Note("unexplained_loss", {"rate": rate, "deaths": mean})
        yield OtherMortality(fit.key, "stock_fit", reason, mean, draws, fit.death_years)
        yield Alternative(fit.key, "", Note("loss_left_out", {"rate": rate}))


def _of_the_dynamics(fit: StockFitResults) -> Iterator[Alternative]:
    """Yield the alternatives on growth and depletion, for a fit that the surveys accept."""
    if not fit.start_known:
        first = fit.yearly_deaths[0]
        reason = Note("unknown_start", {"year": first["year"], "deaths": first["mortality"]})
        yield UnknownDepletion(fit.key, "stock_fit", reason, fit.p_under_mnpl_any_start)
    yield FittedDynamics(fit.key, "", Note("slower_fitted_growth"), fit.stocks)
    if fit.undecided_growth is None:
        yield growth_estimate(fit.key, float(np.median(fit.draws["r_max"])))


def _minimum_history(fit: StockFitResults) -> Iterator[Alternative]:
    if fit.minimum_deaths:
        counted = deaths_from(fit.settings.minimum_sources, fit.yearly_deaths)
        uncounted = upper_count(counted, 1) / LOWEST_DETECTION - counted
        if uncounted > _MUCH_OF_CAPACITY * np.median(fit.draws["capacity"]):
            yield Alternative(
                fit.key, "stock_fit", Note("minimum_history", fit.minimum_deaths.details)
            )


def _stated_deaths(settings: StockFit) -> object:
    return settings.mortality, settings.later_mortality, settings.found, settings.bias


class StockFitJudge(Judge[StockFitResults]):
    def __init__(self, fit: StockFitResults) -> None:
        basis = dict.fromkeys(ALL_INPUTS, Basis(fit.key))
        basis["mortality"] = Basis(fit.key, is_supposed=fit.supposes(_stated_deaths))
        super().__init__(fit, fit.judged("over"), basis if fit.has_posterior else {})

    def rejected_fit(self, alternative: RejectedFit) -> Doubt | None:
        """Withhold every verdict, even an alarming one, because the surveys reject the fit."""
        return self.doubt(alternative, tuple(self.case.unchallenged), serious=True)

    def other_mortality(self, alternative: OtherMortality) -> Doubt | None:
        """Withhold "above MNPL" if deaths that the table lacks would put it in doubt.

        The surveys fix today's abundance, so those deaths add to K. All of them are added, which
        errs towards doubt, since growth would have replaced some.
        """
        fit = self.case
        in_table = [
            row["mortality"] for row in fit.yearly_deaths if row["year"] in alternative.years
        ]
        lacking = max(alternative.mean * len(in_table) - sum(in_table), 0)
        depletion = fit.draws["abundance"] / (fit.draws["capacity"] + lacking)
        risk = np.mean(depletion < fit.settings.mnpl)
        is_changed = lacking and risk >= TOLERATED_RISK > fit.p_under_mnpl.value
        return self.withhold(alternative, self.reassuring) if is_changed else None

    def discounted_abundance(self, alternative: DiscountedAbundance) -> Doubt | None:
        """Weigh a decline since the last survey by the same factor as Nmin is discounted."""
        depletion = self.case.draws["depletion"] * alternative.discount
        is_changed = np.mean(depletion < self.case.settings.mnpl) >= TOLERATED_RISK
        return self.doubt(alternative, self.reassuring if is_changed else ())

    def unknown_depletion(self, alternative: UnknownDepletion) -> Doubt | None:
        if alternative.is_ruled_out:
            return None
        outcome, probability = None, alternative.p_under_mnpl
        if probability is not None:
            outcome = Note("any_start", {"share": ANY_START[0], "chance": probability})
        return self.withhold(alternative, self.reassuring, outcome)

    def further_doubts(self, found: list[Doubt]) -> Iterator[Doubt]:
        fit = self.case
        if not self.reassuring or fit.rejection or not fit.start_known:
            return
        if fit.p_under_mnpl.value >= TOLERATED_RISK:
            details = {"share": fit.depletion.median, "chance": fit.p_under_mnpl.value}
            yield Doubt("stock_fit", Note("may_be_depleted", {**details}), self.reassuring)


PARTICIPANT = Participant(StockFitResults, offer, OFFERED, StockFitJudge, FURTHER)
