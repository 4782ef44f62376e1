title: Bycatch
as_source: the bycatch estimate
finding: Yearly bycatch over {years} is estimated at {mean} animals (95% interval {low} to {high}).
caption: Bycatch, in animals a year.
years: Years
method_rates: 'For each fishing type f, the catch per unit of effort d is drawn from a triangular
  distribution between the mean and the maximum rate. Its mode is the midpoint, unless the table
  gives one. A rate with a standard error and no maximum is lognormal. Each replicate takes
  the effort E of one random year y for all types together (Dans et al. 2003):'
equation_rates: Bycatch is the sum over fishing types of rate times effort.
method_observer: In each stratum s and year y, the deaths seen D are raised by total effort
  E over observed effort O. The 95% limits are those of Fay and Feuer (1997), with the variance
  multiplied by a dispersion φ. Their upper limit adds one death to the least watched stratum,
  so it stays open where none was seen. Later stages get draws of the mean over the years, from
  an even mixture of the two gammas behind those limits.
equation_observer: Bycatch is the sum over strata of deaths seen times total over observed effort,
  with a quasi-Poisson variance.
dispersion_stated: the dispersion is set at {value}.
dispersion_estimated: 'the dispersion is {value}: Pearson''s estimate (degrees of freedom: {freedom}),
  and never under 1.'
types_caption: Mean bycatch by fishing type.
share: Share
years_caption: Bycatch by year, from observer records. Coverage is the share of effort that was
  observed.
coverage: Coverage
seen: Deaths seen
estimate: Estimate
rates_caption: distribution of yearly bycatch, with a mean of {mean} and a median of {median}
  animals.
observer_caption: bycatch by year with 95% limits (left), and the distribution of its yearly mean
  (right).
alt: Histogram of yearly bycatch, with 95% of it between {low} and {high} animals.
flag_unobserved: no observer covered {strata}. That effort was given the year's pooled rate, an assumption
  whose error the interval does not hold.
flag_no_deaths_seen: 'observers saw no death. That does not show that there were none: the figures
  allow for what their coverage could have missed.'
flag_few_deaths_seen: the bycatch estimate rests on very few observed deaths ({count}).
flag_dispersion_unknown: the observer data are too few to show whether deaths come in clusters. If
  they do, the bycatch interval is too narrow.
flag_blind_stratum: observers watched only {share} of the effort in “{stratum}” and saw no death
  there. That could hide {deaths} deaths a year; more coverage there would settle it.
doubt_recent_years: over the latest years, {first_year} to {last_year}, deaths average {deaths}
  a year.
mend_recent_years: 'Let those years stand for present bycatch: “years” in bycatch, or “recent_years”
  in stock_fit.'
doubt_absent_strata: the observer table says nothing of {strata} in some years. If they killed
  as in their other years, deaths are {deaths} a year.
mend_absent_strata: Add observer records for those years, or rows with an effort of 0 where
  there was no fishing.
doubt_latest_effort: effort has grown. At that of {year}, the observed rates give {deaths} deaths
  a year.
mend_latest_effort: If that effort will last, choose the “years” that have it.
doubt_bycatch_estimate: the bycatch section gives {deaths} deaths a year over {first_year} to
  {last_year}.
mend_bycatch_estimate: Find out why the two figures for deaths differ.
doubt_old_deaths: the deaths were last estimated for {year}, {age} years before this assessment.
mend_old_deaths: Recent observer records would settle it.
