title: Population model
as_source: the population model
finding: The model estimates {size} animals at the start of {year:year} (95% credible interval
  {interval}), with an Nmin of {nmin}.
stocks_under: 'These stocks are probably depleted, or below the maximum net productivity level
  (MNPL): {stocks}.'
stocks_over: 'These stocks are very likely above the maximum net productivity level (MNPL): {stocks}.'
flagged_scenarios: '{count} of the {total} other scenarios of the population model raised a warning,
  which is noted under its table. The main results do not rest on them.'
method: Abundance N at the start of each year follows a generalized logistic model (IATTC 2009),
  with growth rate r, carrying capacity K and mortality C. Unless stated otherwise, the population
  starts at K in the first year of the mortality table, and the unexplained loss m and the process
  error σ are zero. The shape z follows from the maximum net productivity level (MNPL), which
  is the share of K at which the population adds the most animals in a year.
dynamics_equation: Next year's N is this year's, plus density-dependent production, minus deaths.
method_errors: Survey estimates I and reported mortality are lognormal around the true values,
  each with its own CV. The catchability q is 1 for an absolute survey, and takes its best-fitting
  value for a relative index. The bias δ is 1 unless stated, and mortality with no CV is treated
  as exact. Any additional survey CV is added in quadrature to the CV of each survey. If mortality
  is centred, the true mortality is lognormal with the reported value as its mean.
errors_equation: The logs of surveys and of reported deaths are normal around the logs of their
  true values, less half the variance.
method_fits: The Bayesian fit uses adaptive importance sampling, with a uniform prior on ln K
  unless another is stated. It gives the credible intervals, Nmin (the 20th percentile of N) and
  everything that later analyses use. A maximum-likelihood (ML) fit serves as a check. It keeps
  each parameter within the range of its prior, and gives the SD of N by the delta method. The
  negative log-likelihood (NLL) omits constants, and AIC counts only the estimated parameters.
settings_caption: Settings of the population model.
mnpl: MNPL
r_prior: Prior on r
other_settings: Other settings
median_unbiased: surveys are median-unbiased
known_mortality: mortality is known exactly
process_error: process error {sd}
dropped: without the surveys of {years}
later: '{deaths} {deaths:death|deaths} a year after the table ends'
r_changes: 'r₂ from {year:year}: {prior}'
K_changes: 'K₂/K from {year:year}: {prior}'
status_caption: Status at the start of the year, from the Bayesian fit. Nmin is the minimum population
  estimate, and MNPL is the maximum net productivity level.
abundance: Abundance
nmin: Nmin
depletion: Share of K
under_mnpl: Probability below MNPL
nmin_caption: Nmin in the latest years, in animals.
fits_caption: Maximum-likelihood estimates, with N in the final year, and Nmin from both fits.
fits_caption_short: maximum-likelihood estimates, and Nmin from both fits.
scenarios_caption: sensitivity to the assumptions of the model. k is the number of estimated parameters.
  ΔAIC is the difference from the base case, and is given only for fits to the same data.
in_thousands: Animals are in thousands.
extra: Other
ml_nmin: Nmin, ML
bayes_nmin: Nmin, Bayesian
posterior_median: Posterior median
ml: Maximum likelihood
survey: Survey
index: Index, rescaled
trajectory_caption: estimated abundance, and the survey estimates with their 95% intervals.
trajectory_alt: Fitted abundance by year with surveys as points, ending at {sizes} animals.
nmin_figure_caption: Nmin by year, from the Bayesian fit.
nmin_alt: Lines of Nmin by year, ending at {sizes} animals.
not_comparable: AIC not comparable
aic_caption: ΔAIC from the base case (left; lower is better) and Nmin (right), by scenario.
aic_alt: Bars of the difference in AIC and points of Nmin by scenario. Nmin is {sizes} animals.
diagnostics: A fit is flagged if it has fewer than 4,000 effective draws, a Monte Carlo error
  in Nmin above 0.5%, a few draws with much of the weight, or an estimate on a bound. It is also
  flagged if no more than half of its starting points reach the best optimum, if its residuals
  have a chi-square p below 0.01, or if Mohn's rho is beyond ±0.2.
checks_caption: Checks of the importance weights, the starting values and the residuals.
ess: Effective draws
nmin_error: Monte Carlo error of Nmin
largest_weight: Largest weight
pareto_k: Pareto k
starts: Starting points that agree
fit_p: Chi-square p
retrospective_caption: Retrospective analysis, in which the model is refitted without the latest
  surveys. A mean absolute scaled error (MASE) below 1 means that the model predicts a held-out
  survey better than the previous survey does.
rho: Mohn's rho
mase: MASE
inside: Held-out surveys within their 95% interval
no_retrospective: A retrospective analysis needs at least four survey years, and an absolute survey
  or a prior on abundance in each refit. It is omitted for fits that lack these.
diagnostics_caption: diagnostics of the fit.
diagnostics_alt: 'Diagnostic panels for a fit with a growth rate of {rate}: {panels}.'
panel_residuals: Residuals
panel_r_density: Prior and posterior
panel_profile: Likelihood profile
panel_retrospective: Retrospective
panel_hindcast: Held-out surveys
about_residuals: Most residuals should lie within the grey band, with no trend.
about_r_density: A posterior that resembles its prior means that the data say little about r.
about_profile: The values of r below the dotted line form its 95% confidence interval.
about_retrospective: Each refit ends at its last survey.
about_hindcast: Each held-out survey is predicted from those before it.
residual_axis: Residual (SDs)
r_axis: Growth rate r (per year)
prior: Prior
posterior: Posterior
all_surveys: All surveys
peel: Last surveys removed
predicted: Prediction, 95% interval
remaining: '{stock} ({share} of K)'
flag_negative_rates_dropped: '{share:share} of the life tables give no growth. The population
  model leaves those out, which makes it more optimistic.'
flag_no_positive_rates: the population model was not fitted, because the life tables give almost
  no positive growth rates.
flag_no_survivors: the Bayesian fit failed, because no population drawn from the priors survives
  the reported mortality.
flag_few_surveys: with fewer than three survey years, the growth rate is mostly assumed rather
  than estimated.
flag_imprecise: the population model was not computed precisely enough ({draws} effective draws,
  and a Monte Carlo error of {share:share}).
flag_heavy_weights: the results of the population model rest on a few of its draws, so their error
  may be understated.
flag_overshoot: in {share:share} of the draws, the modelled population overshoots its carrying
  capacity and oscillates, which is unrealistic.
flag_ml_failed: the maximum-likelihood fit failed.
flag_on_bound: the best-fitting value of {parameter:parameter} is at the edge of its allowed range,
  so it is set by that range and not by the data.
flag_undetermined: the data do not determine {parameter:parameter}, so its prior matters.
flag_not_converged: the maximum-likelihood fit did not converge.
flag_starts_disagree: only {count} of {total} starting points reach the best maximum-likelihood
  fit, so that fit is unreliable.
flag_poor_fit: the surveys deviate from the population model more than their stated precision
  allows, so the model's intervals are too narrow.
flag_retrospective: the estimate of abundance changes markedly when the latest surveys are removed,
  so the next survey may change it again.
flag_diagnostics_failed: the likelihood profile or the retrospective analysis could not be computed.
parameter_r: the growth rate
parameter_r_after: the later growth rate
parameter_K: the carrying capacity
parameter_K_factor: the change in carrying capacity
parameter_bias: the bias in mortality
parameter_size: the abundance
centred_mortality: mortality is centred on the reported values
parameter_start_depletion: the starting share of K
parameter_unexplained_loss: the unexplained annual loss
parameter_extra_survey_cv: the additional survey CV
parameter: Parameter
parameters_caption: Further parameters of the Bayesian fit. An interval as wide as the prior means
  that the data say little about the parameter.
flag_deaths_inflated: the population model puts past mortality {share:share} above the reported
  values, only because those values are imprecise. The mortality that is compared with a limit
  is not raised.
finding_rejected: The population model does not agree with the surveys, so it gives no estimate
  of abundance or depletion.
stocks_rejected: The model does not agree with the surveys of {stocks}, so it gives no estimate
  of abundance or depletion there.
stocks_undetermined: 'The data cannot tell whether these stocks are above MNPL: {stocks}.'
shares_rest_on: These estimates assume that each stock was {starts}.
from_unfished: at carrying capacity in {year:year}
from_stated: at {start} of carrying capacity in {year:year}
flag_falling_surveys: the surveys decline {rate:rate} a year faster than the reported mortality
  can explain, so some deaths may be unrecorded.
doubt_unknown_start: the population model assumes no mortality before {year:year}, although {deaths:count}
  {deaths:animal was|animals were} already killed in that year.
outcome_any_start: If the population started anywhere above {share:share} of carrying capacity,
  the probability that it is now below MNPL is {chance:probability}.
fix_unknown_start: Add the earlier mortality, or state a prior on “start_depletion”.
doubt_mortality_table: the mortality table of the population model gives {deaths:count} {deaths:death|deaths}
  a year in {first_year:year}–{last_year:year}.
fix_mortality_table: Find out why the two estimates of mortality differ.
doubt_unexplained_loss: the population model estimates that {rate:rate} of the stock is lost each
  year beyond the reported mortality, which would make {deaths:count} {deaths:death|deaths} a
  year in total.
fix_unexplained_loss: Find out whether people cause that loss.
doubt_may_be_depleted: the population is estimated to be at {share:share} of carrying capacity,
  but the probability that it is below MNPL is {chance:probability}.
fix_may_be_depleted: More surveys would settle this, or better-informed priors on “r” and “start_depletion”.
flag_unknown_years: mortality from some sources is unknown for part of {years}, so the population
  model filled it in. Its intervals do not include that error.
flag_minimum_deaths: the population model treats the deaths from {sources:labels} as complete,
  although they are a minimum count.
question: is the population above its maximum net productivity level ({mnpl} of carrying capacity)?
topic: Above MNPL?
head_under: 'the population is {likely} depleted: its {size} animals are about {depletion} of
  carrying capacity, which is below the maximum net productivity level of {mnpl}.'
head_over: the population, of about {size} animals, is very likely above its maximum net productivity
  level, and so is not depleted.
head_undetermined: the data cannot tell whether the population, of about {size} animals, is depleted.
head_rejected: the data cannot tell how large the population is, or how depleted.
alarm_stocks: 'these stocks are probably depleted: {stocks}.'
step_limits: To learn what mortality is sustainable, extend the assessment with mortality limits
  or projections.
key_caption: Status of the first stocks, without the figures that are withheld.
checks_warn: the maximum-likelihood fit, which only cross-checks the population model, raised
  warnings. They are noted with its results.
picture_caption: Abundance as estimated by a population model, which was fitted to the surveys
  and the known mortality.
text_doubted: Where a verdict is withheld, the model's figures should not be relied on.
growth: the maximum growth rate is estimated at {median} a year (95% credible interval {interval}).
growth_fixed: the maximum growth rate was set at {median} a year.
text_scenarios: The model was also fitted under other assumptions.
text_sensitivity: In {count} {count:fit|fits} with other assumptions, Nmin changes by {span}.
why_falling_surveys: the surveys decline faster than the known mortality can explain
todo_falling_surveys: look for unrecorded deaths.
why_poor_fit: the surveys vary more than their stated precision allows
todo_poor_fit: check the survey methods, and allow for the additional variation in the assessment.
why_unknown_start: the mortality record starts after the fishery did
todo_unknown_start: estimate the earlier mortality, for example from old records of fishing effort.
why_mortality_table: another table in this assessment gives higher mortality
todo_mortality_table: find out which estimate of mortality is right.
why_unexplained_loss: more animals are being lost than the known mortality explains
todo_unexplained_loss: find out whether people cause that loss.
why_may_be_depleted: its carrying capacity is too uncertain
todo_may_be_depleted: continue the surveys, and reconstruct the early mortality.
step_depleted: lower mortality would speed recovery from depletion.
doubt_prior_decides: the surveys cannot show whether the population is able to grow by more than
  {rate:rate} a year, so the result rests on an assumption.
fix_prior_decides: Base the prior on “r” on the population's own survival and birth rates.
why_prior_decides: the surveys cannot show how fast the population is able to grow
todo_prior_decides: measure the population's survival and birth rates.
flag_recent_trend_missed: in {first_year:year}–{last_year:year}, the known mortality implies a
  change of {fitted_rate:change} a year in the population model, but the surveys show {rate:change}.
why_recent_trend_missed: the recent surveys are lower than the known mortality can explain
todo_recent_trend_missed: look for unrecorded deaths or a loss of habitat.
flag_prior_bound: the estimate of {parameter:parameter} lies against a bound of its prior ({bound}),
  so it is set by that bound and not by the data.
why_prior_bound: a prior of the population model is too narrow for the surveys
todo_prior_bound: fit the model again with a wider prior.
changed_capacity: that share refers to the carrying capacity since {year:year}, when it changed.
  The population is at {share} of its size in {first_year:year}.
doubt_minimum_history: the past deaths from {sources:labels} are a minimum count, so the population
  may be more depleted than the model shows.
fix_minimum_history: State the detection rate under “found”.
why_minimum_history: the past deaths that were recorded are only a minimum
todo_minimum_history: estimate what share of the deaths is detected.
depletion_known: If the population was {start}, it is now at {depletion} of carrying capacity
  (95% credible interval {interval}). The probability that it is below the maximum net productivity
  level (MNPL, {mnpl} of K) is {probability}.
depletion_undetermined: The data cannot tell whether the population is above its maximum net productivity
  level (MNPL, {mnpl} of K). The model puts it at {depletion} of carrying capacity (95% credible
  interval {interval}) if it was {start}, but that estimate should not be relied on.
abundance_in: Abundance in {year:year}
key_growth: Maximum growth rate
share_of_K: '{share} of K'
basis: the estimate is {depletion} of carrying capacity. The probability that it is below {mnpl}
  is {probability}.
fix_negative_rates_dropped: State the population's own rates under “life_tables.survival”.
fix_no_survivors: Widen the prior on abundance or on K.
fix_imprecise: Raise “stock_fit.replicates”.
fix_heavy_weights: Raise “stock_fit.replicates”.
fix_overshoot: Lower the upper end of the prior on r.
fix_undetermined: More years of surveys would help.
fix_poor_fit: Allow for the additional error with a prior on “extra_survey_cv”.
fix_deaths_inflated: 'To remove this effect, set “mortality_error: centred”.'
fix_falling_surveys: Look for other causes of death, and let the model estimate them with a prior
  on “unexplained_loss”.
fix_unknown_years: Add estimates for the missing years.
fix_minimum_deaths: State the detection rate under “found”.
fix_recent_trend_missed: Look for a recent rise in mortality or a loss of habitat, and let the
  model estimate it with “unexplained_loss”, “r_change” or “K_change”.
fix_prior_bound: Check whether the prior is too narrow.
text_parameter: '{name} is estimated at {median} (95% credible interval {interval}; prior: {prior}).'
growth_of_many: The median estimates of the maximum growth rate are {span} a year.
key_depletion: Share of carrying capacity
