import numpy as np
import pytest
from scipy import stats

from bycatch_risk.models import distributions, monte_carlo

SUMMARIES = {
    "mean": monte_carlo.mean,
    "sd": monte_carlo.sd,
    "cv": monte_carlo.cv,
    "quantile": lambda draws: monte_carlo.quantile(draws, 0.05),
    "probability": lambda draws: monte_carlo.probability(draws > 6),
    "weighted": lambda draws: monte_carlo.weighted_quantile(draws, draws / draws.sum(), 0.2),
}


@pytest.mark.parametrize("name", SUMMARIES)
def test_a_stated_error_is_the_scatter_between_repeats(rng, name):
    values, errors = np.array([SUMMARIES[name](rng.gamma(4, size=2000)) for _ in range(400)]).T
    assert errors.mean() == pytest.approx(values.std(), rel=0.12)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (distributions.Uniform(2, 5), stats.uniform(2, 3)),
        (distributions.LogUniform(2, 50), stats.loguniform(2, 50)),
        (distributions.Normal(1, 2, 0, 4), stats.truncnorm(-0.5, 1.5, 1, 2)),
        (
            distributions.Lognormal(10, 0.5),
            stats.lognorm(np.sqrt(np.log(1.25)), scale=10 / np.sqrt(1.25)),
        ),
        (distributions.Beta(0.25, 0.25 / np.sqrt(3)), stats.beta(2, 6)),
        (
            distributions.Tabulated(np.array([0.2, 0.7]), stats.norm(9, 2).ppf([0.2, 0.7])),
            stats.norm(9, 2),
        ),
    ],
)
def test_distributions_agree_with_scipy(rng, ours, theirs):
    shares = np.array([0.01, 0.3, 0.9])
    points = theirs.ppf(shares)
    assert ours.quantile(shares) == pytest.approx(points)
    assert ours.mean == pytest.approx(theirs.mean(), rel=1e-3)
    assert np.diff(ours.log_density(points)) == pytest.approx(
        np.diff(theirs.logpdf(points)), abs=0.03
    )
    assert stats.kstest(ours.draw(rng, 5000), theirs.cdf).pvalue > 0.001


def test_a_search_finds_a_known_crossing_within_its_stated_error(rng):
    # The chance that an exponential draw exceeds x is 0.9 at −ln 0.9, where its slope is 0.9.
    def search(draws):
        return monte_carlo.largest_passing(lambda x: np.mean(draws > x), 0.9, 5, len(draws))

    values, errors = np.transpose([search(rng.exponential(size=4000)) for _ in range(400)])
    true_error = np.sqrt(0.9 * 0.1 / 4000) / 0.9
    assert values.mean() == pytest.approx(-np.log(0.9), abs=0.15 * true_error)
    assert (values.std(), errors.mean()) == pytest.approx((true_error, true_error), rel=0.1)


@pytest.mark.parametrize("edge", [0, 0.003, 2.5])
def test_a_search_never_steps_over_a_jump(edge):
    found = monte_carlo.largest_passing(lambda x: float(x <= edge), 0.9, 5, 1000)
    assert found.value <= edge <= found.value + found.error <= edge * 1.002 + 1e-6
