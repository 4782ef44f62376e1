no_input: “{step}” was not computed, because {stage} gave no result.
small_sample: the age at first reproduction rests on only {animals} animals.
separated: no immature animal is older than a mature one, so the sample says little about how
  ages at maturity vary.
no_afr: no age at first reproduction is given, because the chosen method has no fit for the sample
  or for {share} of its resamples. Firth's method or more animals would help.
resamples_lost: '{share} of the maturity resamples had no fit and are left out, so the age at
  first reproduction is less certain than shown.'
stand_in_curves: 'survival is borrowed from other species, and of the {total} curves used, {count}
  are stand-ins: fitted to other data than the original method''s.'
unobserved: no observer covered {strata}. That effort was given the year's pooled rate, an assumption
  whose error the interval does not hold.
no_deaths_seen: 'observers saw no death. That does not show that there were none: the figures
  allow for what their coverage could have missed.'
few_deaths_seen: the bycatch estimate rests on very few observed deaths ({count}).
dispersion_unknown: the observer data are too few to show whether deaths come in clusters. If
  they do, the bycatch interval is too narrow.
negative_rates_dropped: '{share} of the life tables give no growth. The stock fit leaves those
  out, which makes it more hopeful.'
no_positive_rates: the stock was not fitted, because the life tables give almost no positive growth
  rate.
no_survivors: 'the Bayesian fit failed: no trajectory drawn from the priors survives the mortality.
  Widen the prior on the stock''s size.'
few_surveys: with fewer than three survey years, the growth rate comes from its prior more than
  from the data.
imprecise: 'the Bayesian fit is imprecise: {draws} effective draws, and an error of {share} in
  Nmin.'
heavy_weights: a few draws carry much of the Bayesian fit (Pareto k {value}), so its error may
  be understated.
overshoot: in {share} of the Bayesian fit the stock overshoots its capacity and swings, where
  the model and its fit are doubtful.
ml_failed: the maximum-likelihood fit failed.
on_bound: the best-fitting value of {parameter} lies at the edge of its allowed range, so that
  range, not the data, sets it.
undetermined: the data do not determine {parameter}.
not_converged: the maximum-likelihood fit did not converge.
starts_disagree: only {count} of {total} starting points reach the best maximum-likelihood fit,
  so it is doubtful.
poor_fit: the surveys lie further from the fitted stock than their stated precision allows, so
  the intervals are too narrow.
retrospective: the estimate of abundance shifts markedly as the last surveys are removed (Mohn's
  rho {value}).
diagnostics_failed: the profile or the retrospective could not be computed.
no_mature_start: the projection starts with no mature females, so their decline has no meaning.
abundance_exact: the abundance is taken as exact, so the limits hold no margin for its uncertainty.
borderline: a verdict is within Monte Carlo error of its threshold, so another seed could change
  it. More replicates may settle it.
