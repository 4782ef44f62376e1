import numpy as np
import pytest
from scipy import stats

from bycatch_risk.models.distributions import Lognormal, Normal

SHARES = np.array([[1e-10, 0.001, 0.2], [0.5, 0.975, 1 - 1e-6]])


@pytest.mark.parametrize(
    ("ours", "reference"),
    [
        (Normal(3, 2), stats.norm(3, 2)),
        (Normal(3, 2, low=1, high=9), stats.truncnorm(-1, 3, loc=3, scale=2)),
        (Lognormal(100, 0.75), stats.lognorm(np.sqrt(np.log(1.5625)), scale=80)),
    ],
)
def test_quantiles_agree_with_scipy_and_keep_their_shape(ours, reference):
    np.testing.assert_allclose(ours.quantile(SHARES), reference.ppf(SHARES), 1e-10, strict=True)
