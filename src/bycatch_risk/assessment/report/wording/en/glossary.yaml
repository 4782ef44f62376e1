term_afr: age at first reproduction (AFR)
is_afr: The age at which a typical female has her first calf.
term_aic: Akaike's criterion (ΔAIC)
is_aic: Compares fits to the same data, with a penalty for each parameter. Lower is better,
  and a difference under 2 is slight.
term_bootstrap: bootstrap
is_bootstrap: Finds an estimate's uncertainty by refitting it to many resamples of the data.
term_bycatch: bycatch
is_bycatch: Animals that fishing gear kills without meaning to.
term_capacity: carrying capacity (K)
is_capacity: 'The size at which the population would settle without fishing: its unfished size.'
term_coverage: coverage
is_coverage: The share of the fishing that observers watch.
term_cv: coefficient of variation (CV)
is_cv: An estimate's standard error as a share of it. At 0.2 the truth is probably within 40%
  of the estimate; at 0.5 it could be over twice or under half.
term_depletion: depletion (N/K)
is_depletion: The population as a share of its unfished size.
term_elasticity: elasticity
is_elasticity: The percentage change in λ for a change of 1% in one rate.
term_interval: 95% interval
is_interval: A range that holds the true value 19 times in 20, if the method's assumptions hold.
  “Plausibly” marks such a range.
term_lambda: finite rate of increase (λ)
is_lambda: The factor by which the population multiplies in a year. Under 1, it declines.
term_likelihood: maximum likelihood (NLL)
is_likelihood: The fit under which the data are most probable. A lower negative log-likelihood
  (NLL) is a closer fit.
term_median: median
is_median: 'The middle value: the truth is as likely to be above it as below.'
term_mnpl: healthy size (MNPL)
is_mnpl: A size at or above the maximum net productivity level, the most productive size, at
  which the population adds most animals a year.
term_monte_carlo: Monte Carlo error
is_monte_carlo: How far a simulated figure would move if the simulation were run again. It says
  nothing of the data's own uncertainty.
term_nmin: minimum population estimate (Nmin)
is_nmin: A cautious figure for the population's size, which it exceeds with a chance of 80%.
term_pbr: potential biological removal (PBR)
is_pbr: 'The US limit on yearly deaths: Nmin, times half of the greatest growth rate, times
  a safety factor.'
term_prior: prior
is_prior: What is assumed of a quantity before the data are seen. The posterior is what is known
  after.
term_quasi: quasi-extinction
is_quasi: A fall to so few females that the population is as good as lost.
term_r_max: maximum growth rate (rmax)
is_r_max: How fast the population grows in a year when it is small and unfished. The limits
  R, R/2 and R/4 allow all, half or a quarter of that growth to be killed.
term_stock: stock
is_stock: A population that is assessed and managed as one unit.
term_strategic: strategic
is_strategic: In US law, a stock that is listed or depleted, or of which people kill more than
  its PBR.
term_stratum: stratum
is_stratum: A part of the fishery, such as an area, a season or a gear, whose deaths are estimated
  apart.
term_undetermined: undetermined
is_undetermined: The data cannot tell. It does not mean safe.
term_zmrg: near-zero goal (ZMRG)
is_zmrg: 'The US goal that fishing deaths be insignificant: a tenth of PBR or less.'
