title: Bycatch
as_source: the bycatch estimate
finding: '{term} in {years} is estimated at {mean} {mean:animal|animals} a year (95% confidence
  interval {interval}; CV {cv}).'
caption: Mean annual mortality, in animals.
years: Years
method_rates: 'For each fishing type f, the catch per unit of effort d is drawn from a triangular
  distribution between the mean and the maximum rate. Its mode is the midpoint, unless the table
  gives one. A rate that has a standard error and no maximum is lognormal. Each replicate takes
  the effort E of one random year y, for all types together (Dans et al. 2003):'
equation_rates: Bycatch is the sum over fishing types of rate times effort.
method_observer: In each stratum s and year y, the observed deaths D are multiplied by the ratio
  of total effort E to observed effort O. The 95% confidence limits follow Fay and Feuer (1997),
  with the variance multiplied by a dispersion φ. The upper limit adds one death to the stratum
  with the lowest coverage, so it is above zero even if no death was observed. Later analyses
  use draws of the mean over the years, from an equal mixture of the two gamma distributions behind
  those limits.
equation_observer: Bycatch is the sum over strata of observed deaths times total over observed
  effort, with a quasi-Poisson variance.
dispersion_stated: the dispersion was set at {value}.
dispersion_estimated: the dispersion is {value}, by Pearson's estimator with {freedom} {freedom:degree|degrees}
  of freedom and a minimum of 1.
types_caption: Mean bycatch by fishing type.
share: Share
years_caption: Bycatch by year, estimated from observer records. Observer coverage is the share
  of effort that was observed.
coverage: Observer coverage
seen: Observed deaths
estimate: Estimated bycatch
rates_caption: distribution of annual bycatch, with a mean of {mean} and a median of {median}
  {median:animal|animals}.
observer_caption: bycatch by year with 95% confidence intervals (left), and the distribution of
  its annual mean (right).
alt: Histogram of annual bycatch, with 95% of it between {low} and {high} animals.
flag_unobserved: there was no observer coverage of {strata}. That effort was given the pooled
  bycatch rate of the year, and the interval does not include the error of this assumption.
flag_no_deaths_seen: no deaths were observed, so the estimate is zero. Its upper limit allows
  for deaths that the observers could have missed.
flag_few_deaths_seen: the bycatch estimate rests on only {count} recorded {count:death|deaths}.
flag_dispersion_unknown: the records are too few to show whether deaths come in clusters. If they
  do, the interval for bycatch is too narrow.
flag_blind_stratum: only {share:share} of the effort in “{stratum}” was observed, with no deaths.
  Up to {deaths:count} {deaths:death|deaths} a year could have been missed there.
doubt_recent_years: in the latest years, {first_year:year}–{last_year:year}, mortality averaged
  {deaths:count} a year.
fix_recent_years: To assess those years, set “bycatch.years” or “stock_fit.recent_years”.
doubt_absent_strata: the observer records omit {strata} in some years. If bycatch there was as
  in other years, the total is {deaths:count} a year.
fix_absent_strata: >-
  Add observer records for those years, or rows with an effort of 0 where there was no fishing. If a
  stratum has two names, join them with “replace”.
doubt_latest_effort: fishing effort has increased. At the effort of {year:year}, the observed
  rates give {deaths:count} {deaths:death|deaths} a year.
fix_latest_effort: If that effort will continue, set “bycatch.years” to the years that have it.
doubt_bycatch_estimate: the bycatch analysis gives {deaths:count} {deaths:death|deaths} a year
  in {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Find out why the two estimates of mortality differ.
doubt_old_deaths: mortality was last estimated for {year:year}, {age} {age:year|years} before
  this assessment.
fix_old_deaths: Add recent estimates or observer records.
method_hauls: In each stratum s and year y, the observed deaths D are multiplied by the ratio
  of the fleet's effort E to the observed effort O. Deaths are clustered, so the variance is estimated
  from whole trips t, each with deaths d and effort o, of which a stratum has n. The variance
  has no finite-population correction, and is never less than that of Poisson counts. The 95%
  confidence limits follow Fay and Feuer (1997). The upper limit adds either a trip with one more
  death than the worst observed, or one cluster in the stratum with the lowest coverage, so it
  is above zero even if no death was observed.
equation_hauls: The variance is the sum over trips of the square of each trip's scaled residual.
dispersion_of_trips: the variance of deaths between trips is {value} times their mean, and this
  ratio is used as the size of a cluster.
method_estimates: Each source f is averaged over the n years y in which it was monitored. A year
  with zero deaths counts, and an unmonitored year does not. The means and the variances of the
  sources are then added, where k is the number of years that have a variance (GAMMS 2023). A
  source with no stated variance is given its sample variance divided by n. The draws for each
  source are lognormal.
equation_estimates: Mortality is the sum of the means of the sources, and its variance is the
  sum of their variances.
method_found: Where only some of a source's deaths are detected, its mean is divided by the mean
  detection rate, and each of its draws is divided by a draw of that rate.
sources_caption: Mean annual mortality by source, over the years in which each was monitored.
monitored: Monitored
remark: Remark
not_counted: not monitored in these years, and not counted
raised: corrected for a detection rate of {share}
minimum: a minimum count
no_fishery: not a fishery
carried: carried forward from its last monitored years
other_sources: Other sources
sources_figure: annual mortality by source.
sources_alt: Stacked bars of annual mortality by source. The present mean is {mean} in total.
flag_unmonitored_years: the fleet fished without observers in {years}, so its bycatch in those
  years is unknown and is not in the mean.
flag_not_counted: deaths from {sources:labels} are not counted, because there is no estimate for
  the years assessed.
flag_never_monitored: there is no estimate in any year for {sources:labels}, so total mortality
  is a minimum.
flag_carried_forward: mortality from {source:labels} is assumed to be the same as in {first_year:year}–{last_year:year}.
flag_exact_sources: the deaths from {sources:labels} have no measure of error, and are treated
  as exact.
flag_strandings_overlap: animals in {sources:labels} may also be included in the estimate for
  a fishery, and would then be counted twice.
doubt_absent_sources: there is no estimate for {sources:labels} in the years assessed. At the
  last known level, total mortality is {deaths:count} a year.
fix_absent_sources: Add estimates, or state under “bycatch.sources” the year in which the source
  “ended”.
doubt_recent_estimates: over the last five monitored years of each source, mortality averaged
  {deaths:count} a year.
fix_recent_estimates: To assess those years, set “bycatch.years”.
flag_minimum_deaths: the deaths from {sources:labels} are a minimum count.
finding_exact: '{term} in {years} is given as {mean} {mean:animal|animals} a year, with no measure
  of error.'
finding_unseen: no deaths were observed in {years}, but up to {high} a year could have been missed.
head_many: in total, about {total} animals a year are killed in the {count} stocks.
text_seen: observers recorded {seen} {seen:death|deaths} in total, with an annual coverage of
  {coverage}.
why_recent_years: mortality was higher in the latest years
todo_recent_years: repeat the assessment with only the latest years of mortality.
why_recent_estimates: mortality was higher in the latest years
todo_recent_estimates: repeat the assessment with only the latest years of mortality.
why_latest_effort: fishing effort has increased
todo_latest_effort: repeat the assessment with the present fishing effort.
why_absent_strata: part of the fishery is missing from the records in some years
todo_absent_strata: find out whether that part of the fishery operated in the missing years, and
  place observers in every part.
why_absent_sources: some sources of mortality have no recent estimate
todo_absent_sources: estimate the mortality from those sources again.
why_never_monitored: some sources of mortality have never been estimated
todo_never_monitored: estimate the mortality from those sources.
why_bycatch_estimate: another estimate in this assessment gives higher mortality
todo_bycatch_estimate: find out which estimate of mortality is right.
why_old_deaths: the estimate of mortality is too old to rely on
todo_old_deaths: estimate present mortality, for example with observers.
why_minimum_deaths: the recorded deaths are only a minimum
todo_minimum_deaths: estimate what share of the deaths is detected.
step_blind: Increase observer coverage in “{stratum}”.
alarm_blind: bycatch in “{stratum}” is almost unknown, because only {share:share} of its effort
  was observed.
finding_counted: the deaths recorded in {years} amount to {mean} a year. This is a minimum, and
  the true number may be far higher.
finding_recent_rise: mortality has risen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
finding_recent_fall: mortality has fallen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
doubt_recent_rise: mortality has risen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_rise: Find out whether the rise will last.
why_recent_rise: mortality has risen
todo_recent_rise: find out why mortality has risen.
doubt_recent_fall: mortality has fallen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_fall: If the fall will last, set “bycatch.years” to those years.
why_recent_fall: the answer depends on whether the recent fall in mortality lasts
todo_recent_fall: continue monitoring, to confirm that the fall lasts.
doubt_minimum_deaths: the deaths from {sources:labels} are a minimum count. If only {share:share}
  of them are detected, total mortality could be {undercounted:count} a year.
fix_minimum_deaths: 'Under “bycatch.sources”, state the share that is “found”, or “basis: census”
  if every death is recorded.'
doubt_no_deaths_seen: no deaths were observed, but at this observer coverage up to {upper:count}
  a year could have been missed.
fix_no_deaths_seen: More observer coverage would lower that upper limit.
why_no_deaths_seen: observer coverage is too low
todo_no_deaths_seen: increase observer coverage.
term_bycatch: bycatch
term_human: human-caused mortality
largest_source: The largest source is {source}, with {share} of the total.
a_minimum: a minimum
no_error: uncertainty not given
annual_estimate: annual mortality
note_gaps: Bars omit any source that was not monitored that year.
note_spans: A hatched bar is a mean over several years.
fix_unobserved: Place observers there.
fix_few_deaths_seen: More observer coverage would make it more precise.
fix_dispersion_unknown: Add more observed trips, or state “bycatch.dispersion”.
fix_blind_stratum: More observer coverage there would settle this.
fix_not_counted: Add estimates, or state under “bycatch.sources” the year in which the source
  “ended”.
fix_never_monitored: Add estimates, or write 0 if there were no deaths.
fix_exact_sources: Add a CV if they are estimates. Otherwise state their “basis” under “bycatch.sources”.
key_mean: Mean deaths per year
flag_absent_years: there is no figure for {sources:labels} in some years, so the mean of the other
  years was used for all. If those years had no deaths, mean mortality is {deaths:count} a year.
doubt_absent_years: there is no figure for {sources:labels} in some years, so the mean of the
  other years was used for all. If those years had no deaths, mean mortality is {deaths:count}
  a year.
fix_absent_years: 'State “absent_years: zero” or “absent_years: unknown”, or the year in which
  the source “ended”.'
why_absent_years: it is not known whether the years with no record had any deaths
todo_absent_years: find out whether the years with no record had no deaths, or were not monitored.
flag_source_unstated: 'the following were not counted as fisheries, on the evidence of their names
  alone: {sources:labels}.'
fix_source_unstated: 'Under “bycatch.sources”, state “fishery: true” or “fishery: false” for each.'
why_source_unstated: it is not stated which sources are fisheries
todo_source_unstated: confirm which sources are commercial fisheries.
flag_source_ended: the mean includes deaths from {sources:labels}, which have ended. Without them,
  present mortality is {deaths:count} a year.
flag_zeros_before: the list of cases starts in {year:year}, but the years from {first_year:year}
  were counted as having no deaths.
fix_zeros_before: If no records were kept then, list only the later years under “bycatch.years”.
flag_thin_year: “{stratum}” was barely observed in {year:year}, so the estimate allows for up
  to {deaths:count} a year there, although no death was seen there in any year.
fix_thin_year: 'If its bycatch rate is the same in every year, write “pool_years: true”.'
method_pool_years: Each stratum has one bycatch rate, which is pooled over the years and applied
  to the effort of each.
method_zero_years: The table is a list of cases, so a year with no record counts as zero.
method_reported: Here the sample consists of fishers' own reports rather than observers' records,
  so the estimate is a minimum.
reported_caption: Bycatch by year, estimated from fishers' reports.
sampled: Share sampled
reported: Reported deaths
text_reported: fishers reported {seen} {seen:death|deaths} in total, in a sample of {coverage}
  of the fishery.
text_injuries: the total includes {injuries:count} serious injuries a year, which count as deaths.
text_fisheries: bycatch in commercial fisheries accounts for {deaths:count} a year.
text_uncounted: the {deaths:count} a year from {sources:labels} are not set against the limit.
text_set_aside: another estimate of the same deaths, from {sources:labels}, is {deaths:count}
  a year. Only the higher estimate is counted.
set_aside: another estimate of the same deaths, and not added
ended: ended in {year:year}
self_reported: reported by fishers
uncounted: not set against the limit
key_with_injuries: Deaths and serious injuries per year
key_injuries: '{injuries:count} are injuries'
doubt_source_unstated: 'the following were not counted as fisheries because of their names, but
  they may be: {sources:labels}.'
method_model: >-
  The assessment uses a count model, and gives that ratio estimate only for comparison. The deaths D
  on each trip are negative binomial, with the effort E as an offset, fixed effects β and normal
  random intercepts u. The model is fitted by maximum likelihood, with the Laplace approximation.
  Bycatch is the observed deaths plus those predicted for the unobserved effort. Its interval
  includes the error of the parameters, including the standard deviations of the random intercepts,
  and the variation between unobserved trips:
equation_model: >-
  The logarithm of the expected deaths is that of effort, plus the fixed and random effects. Their
  variance is the mean plus its square divided by theta.
ratio_estimate: Ratio estimate
text_ratio: >-
  these figures come from a count model. With the ratio estimate instead, mortality would be
  {deaths:count} a year.
text_model: the model was fitted to {trips} trips, and its dispersion parameter θ is {theta}.
text_random: 'it has random intercepts, with these standard deviations on the log scale: {sds}.'
effects_caption: >-
  Fixed effects of the bycatch model, with 95% confidence limits. A rate ratio below 1 means fewer
  deaths per unit of effort.
effect: Effect
rate_ratio: Rate ratio
coefficient: Coefficient
se: SE
effect_per_unit: '{column}, per unit'
effect_of_level: '{column} {level}, relative to {reference}'
text_check: >-
  if the bycatch model fits, the observed number of trips with each count of deaths should usually
  lie within the simulated range.
check_caption: Observed trips by their number of deaths, against simulations from the fitted model.
deaths_per_trip: Deaths per trip
trips_observed: Observed trips
trips_expected: Expected trips
trips_simulated: 95% of simulations
flag_model_few_deaths: >-
  the bycatch model rests on only {count} observed {count:death|deaths}, so its interval may be too
  narrow.
fix_model_few_deaths: >-
  Add more years of observed trips, or remove “bycatch.model” to use the ratio estimate.
flag_model_imprecise: >-
  the model's estimate of bycatch is very uncertain, because its upper limit is over 100 times its
  lower limit.
flag_model_misfit: >-
  the bycatch model does not reproduce the observed numbers of deaths per trip, so its estimate may
  be biased.
fix_model_misfit: >-
  Add a term that explains the differences, or check that trips with no deaths are included.
flag_unobserved_levels: >-
  no trip was observed for {levels}, so the model gives that effort the average bycatch rate.
doubt_ratio_estimate: >-
  with the ratio estimate in place of the model, mortality is {deaths:count} a year.
fix_ratio_estimate: More observer coverage would bring the two estimates together.
why_ratio_estimate: the answer depends on how bycatch is estimated
todo_ratio_estimate: increase observer coverage.
by: Grouped by
value: Group
share_of_deaths: Share of mortality
share_of_effort: Share of effort
breakdown_caption: >-
  Where the deaths occur. Where the share of mortality exceeds the share of effort, the bycatch rate
  is high.
place: '{column} “{value}” ({share})'
text_places: the largest share of the deaths is in {places}.
flag_mostly_females: >-
  {share:share} of the dead animals are females. Mortality limits assume that both sexes die
  equally, so they may be too high for this population.
fix_mostly_females: With “population.life_history”, “outlook” and “rule_test” show by how much.
