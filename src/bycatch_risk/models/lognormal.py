"""The lognormal distribution as stock assessments state it: by a mean and a CV."""

import numpy as np
from numpy.typing import ArrayLike

from bycatch_risk.models.arrays import Floats

# The 80th percentile of the normal, as rounded in the PBR guidelines (Barlow et al. 1995).
NMIN_Z = 0.842
NMIN_LEVEL = 0.2  # Nmin is this quantile of abundance


def log_sd(cv: ArrayLike) -> Floats:
    """Return the SD of ln X for a lognormal X with this CV."""
    return np.asarray(np.sqrt(np.log1p(np.square(cv))), dtype=float)


def draw_lognormal(rng: np.random.Generator, mean: ArrayLike, cv: ArrayLike, size: int) -> Floats:
    """Draw lognormal values whose arithmetic mean is `mean`."""
    spread = log_sd(cv)
    return np.asarray(mean * np.exp(spread * rng.standard_normal(size) - spread**2 / 2))


def minimum_abundance(abundance: ArrayLike, cv: ArrayLike) -> Floats:
    """Return Nmin, the 20th percentile of a lognormal whose median is the estimate."""
    return np.asarray(abundance / np.exp(NMIN_Z * log_sd(cv)))
