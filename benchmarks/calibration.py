"""On stocks simulated from the prior, the true N must fall under Nmin a fifth of the time."""

import numpy as np

from bycatch_risk.models.distributions import LogUniform
from bycatch_risk.models.monte_carlo import weighted_quantile
from bycatch_risk.models.stock_fit.model import ABSOLUTE, StockModel, SurveyData
from bycatch_risk.models.stock_fit.posterior import sample_posterior

REPORTED = np.r_[np.full(12, 400.0), np.full(18, 60.0)]
SURVEY_YEARS = np.array([14, 19, 24, 28])
CAPACITIES, MORTALITY_CV, SURVEY_CV = (4000, 40_000), 0.25, 0.25


def _true_path(rng: np.random.Generator) -> np.ndarray:
    """Written apart from the product's own dynamics. Stocks that die out are drawn again."""
    spread = np.sqrt(np.log1p(MORTALITY_CV**2))
    while True:
        capacity, rate = np.exp(rng.uniform(*np.log(CAPACITIES))), rng.uniform(0, 0.08)
        path = [capacity]
        for killed in REPORTED * rng.lognormal(spread**2 / 2, spread, len(REPORTED)):
            path.append(
                max(path[-1] * (1 + rate * (1 - (path[-1] / capacity) ** 3.482401)) - killed, 0)
            )
        if path[-1] > 0:
            return np.array(path)


def share_under_nmin(rng: np.random.Generator, stocks: int, effective_draws: int) -> float:
    under, spread, count = 0, np.sqrt(np.log1p(SURVEY_CV**2)), len(SURVEY_YEARS)
    for _ in range(stocks):
        path = _true_path(rng)
        counted = path[SURVEY_YEARS] * rng.lognormal(-(spread**2) / 2, spread, count)
        surveys = SurveyData(
            SURVEY_YEARS, counted, np.full(count, SURVEY_CV), np.full(count, ABSOLUTE)
        )
        cvs = np.full(len(REPORTED), MORTALITY_CV)
        model = StockModel(REPORTED, cvs, surveys, capacity=LogUniform(*CAPACITIES))
        posterior = sample_posterior(rng, model, effective_draws)
        under += path[-1] < weighted_quantile(posterior.draws["N"], posterior.weights, 0.2).value
    return under / stocks


def main() -> None:
    stocks = 1000
    share = share_under_nmin(np.random.default_rng(1), stocks, 4000)
    margin = 1.96 * np.sqrt(0.2 * 0.8 / stocks)
    print(f"True N under Nmin in {share:.1%} of {stocks} stocks (expected 20% ± {margin:.1%})")
