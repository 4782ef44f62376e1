title: Stock fit
as_source: the stock fit
finding: A model of the population puts it at about {size} at the start of {year:year} (plausibly
  {low} to {high}), or {depletion} of its unfished size, given {start}.
stocks_under: 'Probably depleted, below a healthy size: {stocks}.'
stocks_over: 'Very likely at a healthy size: {stocks}.'
flagged_stocks: The population model is doubtful for some stocks ({names}). Have a statistician
  read the notes under its tables.
flagged_scenarios: Other versions of the population model were tried, and {count} of {total}
  raised a warning. The answer does not rest on them.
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
r_changes: 'r₂ from {year:year}: {prior}'
K_changes: 'K₂/K from {year:year}: {prior}'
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
flag_negative_rates_dropped: '{share:share} of the life tables give no growth. The stock fit leaves
  those out, which makes it more hopeful. The population''s own survival rates would settle
  it.'
flag_no_positive_rates: the stock was not fitted, because the life tables give almost no positive growth
  rate.
flag_no_survivors: 'the Bayesian fit failed: no trajectory drawn from the priors survives the mortality.
  Widen the prior on the stock''s size.'
flag_few_surveys: with fewer than three survey years, the growth rate is more assumed than measured.
  More surveys would measure it.
flag_imprecise: the population model was not computed precisely enough ({draws} effective draws,
  and an error of {share:share}). Raise its “replicates”.
flag_heavy_weights: the population model rests on a few of its simulated runs, so its error
  may be understated. Raise its “replicates”.
flag_overshoot: in {share:share} of the model's runs the population overshoots its capacity and swings,
  where the model is doubtful. Allow it less growth.
flag_ml_failed: the maximum-likelihood fit failed.
flag_on_bound: the best-fitting value of {parameter:parameter} lies at the edge of its allowed range, so that
  range, not the data, sets it.
flag_undetermined: the data do not determine {parameter:parameter}, so what was assumed of it matters.
  More years of surveys would help.
flag_not_converged: the maximum-likelihood fit did not converge.
flag_starts_disagree: only {count} of {total} starting points reach the best maximum-likelihood fit,
  so it is doubtful.
flag_poor_fit: 'the surveys lie further from the population model than their stated precision
  allows, so its ranges are too narrow. Allow for that extra error (for the analyst: extra_survey_cv,
  among the fit''s priors).'
flag_retrospective: the estimate of the population's size shifts markedly as the last surveys
  are removed, so the next survey may shift it again.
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
flag_deaths_inflated: 'the population model takes past deaths to be {share:share} above those reported,
  only because they are imprecise; those set against a limit are not raised. Have that removed
  (for the analyst: “mortality_error: centred”).'
finding_undetermined: A model of the population puts it at about {size} at the start of {year:year}
  (plausibly {low} to {high}). The data cannot tell whether that is a healthy size.
finding_rejected: The population model does not agree with the surveys, so it gives neither
  the population's size nor how depleted it is.
stocks_rejected: 'The population model does not agree with the surveys, so it gives no size
  or depletion: {stocks}.'
stocks_undetermined: 'The data cannot tell whether these are at a healthy size: {stocks}.'
shares_rest_on: The shares of the unfished size rest on {starts}.
from_unfished: an unfished stock in {year:year}
from_stated: that it stood at {start} of that size in {year:year}
flag_falling_surveys: 'the surveys fall {rate:rate} a year faster than the reported deaths can explain,
  so animals may be dying unrecorded. Look for other causes of death, and let the model estimate
  them (for the analyst: unexplained_loss, among the fit''s priors).'
doubt_unknown_start: the population model assumes no fishing before {year:year}, yet {deaths:animals} {deaths:animal|animals}
  already died that year.
outcome_any_start: Allowing for earlier fishing (a start anywhere from {share:share} of the unfished
  size upward), the chance that it is now under a healthy size is {chance:probability}.
fix_unknown_start: 'Add the earlier deaths, or state how depleted it already was (for the analyst:
  start_depletion).'
doubt_mortality_table: the population model's own table gives {deaths:animals} {deaths:death|deaths}
  a year over {first_year:year} to {last_year:year}.
fix_mortality_table: Find out why the two figures for deaths differ.
doubt_unexplained_loss: the stock fit has {rate:rate} of the stock lost each year beyond the reported
  deaths, which would make {deaths:animals} {deaths:death|deaths} in all.
fix_unexplained_loss: Find out whether people cause that loss.
doubt_may_be_depleted: the best estimate is {share:share} of the unfished size, but there is a chance
  of {chance:probability} that the population is under a healthy size.
fix_may_be_depleted: 'More surveys would settle it, or better knowledge of its growth and its
  early history (for the analyst: r and start_depletion).'
flag_unknown_years: within {years}, the deaths from some or all sources are unknown, and the
  population model had to fill them in. Its ranges do not hold that error; estimates for those
  gaps would mend it.
flag_minimum_deaths: the fit takes the count of {sources:labels} for all such deaths, though it is
  a minimum. State the share that is found, under “found”.
question: is the population at a healthy size?
topic: Healthy size?
basis_known: '{depletion} of its size without fishing; healthy is {mnpl} or more. Chance that
  it is under that: {chance}.'
basis_doubted: healthy is {mnpl} or more of its size without fishing, which the data do not
  pin down.
basis_rejected: the population model does not agree with the surveys.
head_under: 'the population is {likely} depleted: its {size} animals are about {depletion} of
  its size without fishing, and a healthy size is {mnpl} or more.'
head_over: 'the population is very likely at a healthy size: its {size} animals are about {depletion}
  of its size without fishing, and a healthy size is {mnpl} or more.'
head_undetermined: the data cannot tell whether the population, of about {size} animals, is
  at a healthy size.
head_rejected: the data cannot tell how large the population is, or how depleted.
alarm: the population is {likely} depleted (a chance of {chance}), at about {depletion} of its
  size without fishing.
alarm_stocks: 'some are probably depleted: {stocks}.'
step_limits: To learn how many deaths can be allowed, add a “limits” or an “outlook” section
  to the assessment.
key_caption: The status of the first stocks, without the figures that a doubt withholds.
checks_warn: A cross-check of the population model raised warnings. The answer does not rest
  on that check, but have a statistician read the notes under its tables.
plausible: Plausible range
healthy: Healthy size
picture_caption: The population over the years, as a model fits it to the surveys and the known
  deaths. The line is the model's, and no count.
text_status: These figures come from the Bayesian fit.
text_doubted: The Bayesian fit's own figures are given all the same, and are not to be relied
  on where a doubt stands.
text_paths: The fitted abundance should pass through most of the surveys' intervals.
growth: the fit puts the greatest growth rate at {median} a year (95% interval {low} to {high}).
growth_fixed: the greatest growth rate is set at {median} a year.
text_parameters: Some further quantities were estimated with it.
text_nmin: The annex follows Nmin, the cautious figure for abundance, over the last years.
text_ml: It also has the maximum-likelihood fit, which serves as a check.
text_scenarios: The fit was also run under other assumptions.
text_sensitivity: Under other assumptions, in {count} {count:fit|fits}, Nmin changes by {span}.
why_falling_surveys: the surveys fall faster than the known deaths explain
todo_falling_surveys: look for deaths that go unrecorded.
why_poor_fit: the surveys swing too widely to trust
todo_poor_fit: have the surveys' methods checked, and the assessment allow for their scatter.
why_unknown_start: the record of deaths starts after the fishing did
todo_unknown_start: have the earlier deaths estimated, as from old records of fishing.
why_mortality_table: another table in the assessment gives more deaths
todo_mortality_table: find out which figure for deaths is right.
why_unexplained_loss: more animals are being lost than the known deaths explain
todo_unexplained_loss: find out whether people cause that loss.
why_may_be_depleted: its size without fishing is too uncertain
todo_may_be_depleted: keep surveying, and reconstruct the early deaths.
step_depleted: where the population is depleted, fewer deaths would speed its recovery.
doubt_prior_decides: the surveys say little about whether the population can grow by more than
  {rate:rate} a year, so an assumption decides.
fix_prior_decides: 'The population''s own survival and birth rates would settle it (for the
  analyst: the prior on r).'
why_prior_decides: the surveys cannot show how fast the population is able to grow
todo_prior_decides: measure its survival and birth rates.
flag_recent_trend_missed: 'from {first_year:year} to {last_year:year} the model changes by {fitted_rate:rate}
  a year, but the surveys by {rate:rate}. Look for a recent rise in mortality or a loss of habitat,
  and let the model estimate it (for the analyst: unexplained_loss, r_change or K_change).'
why_recent_trend_missed: the population model misses the recent trend in the surveys
todo_recent_trend_missed: find out what has changed in the last ten years.
flag_prior_bound: the estimate of {parameter:parameter} is pressed against a bound of its prior
  ({bound}), so that bound, and not the data, sets it. Check whether the prior is too narrow.
why_prior_bound: a prior of the population model is too narrow for the surveys
todo_prior_bound: have the model fitted again with a wider prior.
changed_capacity: that share is of the carrying capacity since {year:year}; the population is
  at {share} of its size in {first_year:year}.
doubt_minimum_history: the past deaths from {sources:labels} are a minimum count, so the population
  may be more depleted than the model shows.
fix_minimum_history: State the share that is found, under “found”.
why_minimum_history: the past deaths that were counted are only a minimum
todo_minimum_history: estimate what share of the dead animals is found.
