"""Solves the Euler–Lotka equation for many life tables at once."""

import numpy as np

from bycatch_risk.models.arrays import Floats


def solve_growth(daughters: Floats) -> Floats:
    """Return the λ at which Σ daughters[i − 1] · λ^−i = 1, over ages i ≥ 1.

    `daughters` is (ages, tables): female births at each age, per newborn female. A table with
    no births gives 0. The log of the sum is convex in ln λ, so Newton's method always converges.
    """
    breeds = daughters.any(axis=0)
    growth = np.zeros(daughters.shape[1])
    if not breeds.all():
        daughters = daughters[:, breeds]
    discount = np.ones(daughters.shape[1])
    for _ in range(100):
        total, slope = np.zeros_like(discount), np.zeros_like(discount)
        for births in daughters[::-1]:  # Horner's rule, with the derivative
            slope *= discount
            slope += total
            total *= discount
            total += births
        mean_age = 1 + discount * slope / total
        step = np.clip(np.log(total * discount) / mean_age, -0.5, 0.5)
        discount *= np.exp(-step)
        if np.abs(step).max(initial=0) < 1e-8:  # the next step would be under 1e-14
            break
    growth[breeds] = 1 / discount
    return growth
