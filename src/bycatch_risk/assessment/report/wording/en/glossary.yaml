term_afr: age at first reproduction (AFR)
is_afr: The age at which a typical female first gives birth.
term_aic: Akaike information criterion (ΔAIC)
is_aic: A score that compares models fitted to the same data, with a penalty for each parameter.
  Lower is better, and a difference under 2 is slight.
term_bootstrap: bootstrap
is_bootstrap: A way to measure the uncertainty of an estimate, by refitting it to many resamples
  of the data.
term_bycatch: bycatch
is_bycatch: Animals that are killed unintentionally in fishing gear.
term_capacity: carrying capacity (K)
is_capacity: The size at which the population would settle if people killed none.
term_coverage: observer coverage
is_coverage: The share of fishing effort that is observed.
term_cv: coefficient of variation (CV)
is_cv: The standard error of an estimate, divided by the estimate. At 0.2, the true value is probably
  within 40% of the estimate. At 0.5, it could be more than twice or less than half of the estimate.
term_depletion: depletion (N/K)
is_depletion: Abundance as a share of carrying capacity.
term_elasticity: elasticity
is_elasticity: The percentage change in λ that follows from a change of 1% in one vital rate.
term_interval: 95% interval
is_interval: A range that contains the true value 19 times in 20, if the assumptions of the method
  hold. It is a credible interval if it comes from a Bayesian fit, and otherwise a confidence
  interval.
term_lambda: finite rate of increase (λ)
is_lambda: The factor by which the population multiplies in a year. The population declines if
  λ is below 1.
term_likelihood: maximum likelihood (NLL)
is_likelihood: The fit under which the data are most probable. A lower negative log-likelihood
  (NLL) means a closer fit.
term_median: median
is_median: The middle value of a distribution. The true value is as likely to be above it as below
  it.
term_mnpl: maximum net productivity level (MNPL)
is_mnpl: The abundance at which the population adds the most animals in a year. A population below
  this level is called depleted.
term_monte_carlo: Monte Carlo error
is_monte_carlo: The amount by which a simulated figure would vary if the simulation were repeated.
  It does not measure the uncertainty of the data.
term_nmin: minimum population estimate (Nmin)
is_nmin: The 20th percentile of the abundance estimate. The true abundance is above it with a
  probability of 80%.
term_pbr: potential biological removal (PBR)
is_pbr: The US limit on annual human-caused mortality. It is the product of Nmin, half of the
  maximum growth rate, and the recovery factor.
term_prior: prior
is_prior: What is assumed about a quantity before the data are seen. The posterior is what is
  known afterwards.
term_quasi: quasi-extinction
is_quasi: A decline to so few females that the population is unlikely to recover.
term_r_max: maximum growth rate (rmax)
is_r_max: The annual growth rate of the population when it is small and people kill none. The
  critical values R, R/2 and R/4 allow all, half or a quarter of that growth to be removed.
term_stock: stock
is_stock: A population that is assessed and managed as one unit.
term_strategic: strategic
is_strategic: In US law, a stock is strategic if it is endangered, threatened or depleted, or
  if its human-caused mortality exceeds the PBR.
term_stratum: stratum
is_stratum: A part of a fishery, such as an area, a season or a gear, whose bycatch is estimated
  separately.
term_undetermined: undetermined
is_undetermined: The data cannot tell. This verdict does not mean that the population is safe.
term_zmrg: zero mortality rate goal (ZMRG)
is_zmrg: The US goal that bycatch be insignificant, which is defined as 10% of the PBR or less.
term_msy: maximum sustainable yield
is_msy: The highest annual mortality that the population can replace year after year.
term_recovery_factor: recovery factor
is_recovery_factor: A number from 0.1 to 1 that lowers the PBR, to allow for uncertainty or to
  speed the recovery of a depleted stock.
