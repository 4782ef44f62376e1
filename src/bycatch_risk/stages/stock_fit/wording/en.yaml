title: Stock fit
as_source: the stock fit
finding: The stock numbered about {size} at the start of {year} (95% interval {low} to {high}),
  or {depletion} of its unfished size, given {start}. The chance that it is under its most productive
  size ({mnpl}) is {chance}.
stocks_under: 'Probably depleted below the most productive size: {stocks}.'
stocks_over: 'Probably above the most productive size: {stocks}.'
flagged_stocks: Some stock fits are doubtful ({names}). The notes under their tables say why.
flagged_scenarios: 'Sensitivity fits with a warning, marked in their tables: {count} of {total}.'
method: Abundance N at the start of each year follows a generalized logistic model (IATTC 2009),
  with growth rate r, carrying capacity K and deaths C. Unless stated, it starts at K in the
  first year of the mortality table, and the unexplained loss m and the process error σ are
  zero. The shape z follows from the maximum net productivity level (MNPL), the share of K at
  which the stock adds most animals.
dynamics_equation: Next year's N is this year's, plus density-dependent production, minus deaths.
method_errors: Surveys I and reported deaths are lognormal around the truth, each with its own
  CV. The catchability q is 1 for an absolute survey and at its optimum for a relative series.
  The bias δ is 1 unless stated, and deaths with no CV are known exactly. Any extra survey CV
  is added to each survey's in quadrature. With centred deaths, the true deaths are lognormal
  with the reported ones as their mean.
errors_equation: The logs of surveys and of reported deaths are normal around the logs of their
  true values, less half the variance.
method_fits: The maximum-likelihood (ML) fit keeps each parameter within the range of its prior,
  and gets the SD of N by the delta method. The Bayesian fit, by adaptive importance sampling,
  is flat on ln K unless stated; it gives the intervals, Nmin (the 20th percentile of N) and all
  that later stages use. The negative log-likelihood (NLL) has no constants, and AIC counts only
  estimated parameters.
settings_caption: Settings of each fit.
mnpl: MNPL
r_prior: Prior on r
other_settings: Other settings
median_unbiased: surveys are median-unbiased
known_mortality: deaths known exactly
process_error: process error {sd}
dropped: without the surveys of {years}
later: '{deaths} {deaths:death|deaths} a year after the table ends'
r_changes: 'r₂ from {year}: {prior}'
K_changes: 'K₂/K from {year}: {prior}'
status_caption: Status at the start of the year, from the Bayesian fit. Nmin is a cautious figure
  for abundance, and MNPL the most productive size.
abundance: Abundance
nmin: Nmin
depletion: Share of K
under_mnpl: Chance under MNPL
nmin_caption: Nmin in the last years, in animals.
fits_caption: Maximum-likelihood estimates, with N in the final year, and Nmin from both fits.
fits_caption_short: maximum-likelihood estimates, and Nmin from both fits.
scenarios_caption: sensitivity to the model's assumptions. k counts the estimated parameters.
  ΔAIC is from the base, and is given only where the likelihood is of the same data.
in_thousands: Animals are in thousands.
extra: Other
ml_nmin: Nmin, ML
bayes_nmin: Nmin, Bayes
posterior_median: Posterior median
ml: Maximum likelihood
survey: Survey
index: Index, rescaled
trajectory_caption: fitted abundance, and the surveys with their 95% intervals.
trajectory_alt: Fitted abundance by year with surveys as points, ending at {sizes} animals.
nmin_figure_caption: Nmin by year, from the Bayesian fit.
nmin_alt: Lines of Nmin by year, ending at {sizes} animals.
not_comparable: AIC not comparable
aic_caption: ΔAIC from the base (left; lower is better) and Nmin (right), by scenario.
aic_alt: Bars of the difference in AIC and points of Nmin by scenario. Nmin is {sizes} animals.
diagnostics: A fit is flagged if it has under 4,000 effective draws, a Monte Carlo error in Nmin
  over 0.5%, a few draws with much of the weight, an estimate on a bound, no more than half of
  its starting points at the best optimum, residuals with a chi-square p under 0.01, or a Mohn's
  rho beyond ±0.2.
checks_caption: Checks of the importance weights, the starting values and the residuals.
ess: Effective draws
nmin_error: Error of Nmin
largest_weight: Largest weight
pareto_k: Pareto k
starts: Starts that agree
fit_p: Chi-square p
retrospective_caption: Refits without the last surveys. A scaled error (MASE) under 1 means that
  the model predicts a held-out survey better than the survey before it does.
rho: Mohn's rho
mase: MASE
inside: Held-out surveys in their 95% interval
no_retrospective: A retrospective needs at least four survey years, and an absolute survey or
  a prior on size in each refit. Fits without these have none.
diagnostics_caption: diagnostics of the fit.
diagnostics_alt: 'Diagnostic panels for a fit with a growth rate of {rate}: {panels}.'
panel_residuals: Residuals
panel_r_density: Prior and posterior
panel_profile: Likelihood profile
panel_retrospective: Retrospective
panel_hindcast: Held-out surveys
about_residuals: Most residuals should lie in the grey band, with no trend.
about_r_density: A posterior like its prior means that the data say little about r.
about_profile: Values of r under the dotted line form its 95% interval.
about_retrospective: Each peel ends at its last survey.
about_hindcast: Each held-out survey is predicted from those before it.
residual_axis: Residual (SDs)
r_axis: Growth rate r (per year)
prior: Prior
posterior: Posterior
all_surveys: All surveys
peel: Last surveys removed
predicted: Prediction, 95% interval
remaining: '{stock} (at {share} of its unfished size)'
flag_negative_rates_dropped: '{share} of the life tables give no growth. The stock fit leaves those
  out, which makes it more hopeful.'
flag_no_positive_rates: the stock was not fitted, because the life tables give almost no positive growth
  rate.
flag_no_survivors: 'the Bayesian fit failed: no trajectory drawn from the priors survives the mortality.
  Widen the prior on the stock''s size.'
flag_few_surveys: with fewer than three survey years, the growth rate comes from its prior more than
  from the data.
flag_imprecise: 'the Bayesian fit is imprecise: {draws} effective draws, and an error of {share} in
  Nmin.'
flag_heavy_weights: a few draws carry much of the Bayesian fit (Pareto k {value}), so its error may
  be understated.
flag_overshoot: in {share} of the Bayesian fit the stock overshoots its capacity and swings, where
  the model and its fit are doubtful.
flag_ml_failed: the maximum-likelihood fit failed.
flag_on_bound: the best-fitting value of {parameter} lies at the edge of its allowed range, so that
  range, not the data, sets it.
flag_undetermined: the data do not determine {parameter}.
flag_not_converged: the maximum-likelihood fit did not converge.
flag_starts_disagree: only {count} of {total} starting points reach the best maximum-likelihood fit,
  so it is doubtful.
flag_poor_fit: the surveys lie further from the fitted stock than their stated precision allows,
  so the fit's intervals are too narrow. A prior on extra_survey_cv would widen them to match.
flag_retrospective: the estimate of abundance shifts markedly as the last surveys are removed (Mohn's
  rho {value}).
flag_diagnostics_failed: the profile or the retrospective could not be computed.
parameter_r: the growth rate
parameter_r_after: the later growth rate
parameter_K: the carrying capacity
parameter_K_factor: the change in carrying capacity
parameter_bias: the bias in mortality
parameter_size: the abundance
centred_mortality: deaths centred on those reported
parameter_start_depletion: the starting share of K
parameter_unexplained_loss: the unexplained yearly loss
parameter_extra_survey_cv: the extra survey CV
parameter: Parameter
parameters_caption: Further parameters of the Bayesian fit. An interval that spans its prior
  means that the data say little about it.
flag_deaths_inflated: 'the fit takes true deaths to be {share} above those reported, only because
  they are imprecise. “mortality_error: centred” would remove that.'
finding_undetermined: The fit puts the stock at about {size} at the start of {year} (95% interval
  {low} to {high}). The data cannot tell whether it is above its most productive size.
finding_rejected: The surveys reject the stock fit, so it gives neither the stock's size nor
  how depleted it is.
stocks_rejected: 'The surveys reject the fit, so it gives no size or depletion: {stocks}.'
stocks_undetermined: 'The data cannot tell whether these are above their most productive size:
  {stocks}.'
shares_rest_on: The shares of the unfished size rest on {starts}.
from_unfished: an unfished stock in {year}
from_stated: the stated depletion in {year} ({start})
flag_falling_surveys: the surveys fall {rate} a year faster than the reported deaths can explain,
  so animals may be dying unrecorded. Look for other causes of death, and give the stock fit
  a prior on unexplained_loss.
doubt_unknown_start: the fit takes the stock as unfished in {year}, yet {deaths} {deaths:animal|animals} already
  died that year.
outcome_any_start: If it then stood anywhere from {share} of its unfished size upward, the chance
  that it is now under its most productive size is {chance}.
mend_unknown_start: Add the earlier deaths, or state start_depletion among the fit's priors.
doubt_mortality_table: the stock fit's mortality table gives {deaths} {deaths:death|deaths} a year over {first_year}
  to {last_year}.
mend_mortality_table: Find out why the two figures for deaths differ.
doubt_unexplained_loss: the stock fit has {rate} of the stock lost each year beyond the reported
  deaths, which would make {deaths} {deaths:death|deaths} in all.
mend_unexplained_loss: Find out whether people cause that loss.
doubt_may_be_depleted: the fit's best estimate is {share} of the unfished size, but it leaves
  a chance of {chance} that the stock is under its most productive size.
mend_may_be_depleted: More surveys, or narrower priors on r and start_depletion, would settle
  it.
flag_unknown_years: some or all deaths of {years} are unknown. They were filled in as “unknown_years”
  says, an assumption whose error the intervals do not hold.
flag_minimum_deaths: the fit takes the count of {sources} for all such deaths, though it is
  a minimum. State the share that is found, under “found”.
