"""A negative binomial model of the deaths on each observed trip, with random intercepts.

    deaths ~ NegBin(μ, θ), with variance μ + μ² / θ
    ln μ = ln effort + x·β + Σ σ v[level],    v ~ Normal(0, 1) for each level of a random factor

It is the `nbinom2` model of glmmTMB, and is fitted in the same way, by the Laplace approximation.
"""
