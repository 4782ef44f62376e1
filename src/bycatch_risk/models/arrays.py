"""Array types shared by the models."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

# Draws that many values of an uncertain quantity.
Sampler = Callable[[np.random.Generator, int], Floats]
