title: Trend in abundance
finding_falling: the surveys show a clear decline in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
finding_rising: the surveys show a clear increase in {years}, of {rate} a year (95% interval {low}
  to {high}).
finding_unclear: the surveys show no clear trend in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
method: A straight line was fitted to the logarithms of the survey estimates, each weighted by
  its precision. Absolute surveys share one intercept, and each relative index has its own. If
  the estimates scatter more than their CVs allow, the variance of the slope is increased to match.
  A decline or an increase is called clear if its probability is at least 95%.
count: Surveys
years: Years
rate: Annual change
index_axis: Abundance or index
figure_caption: Survey estimates and smoothed abundance, with 95% intervals.
alt: Survey estimates by year, with trends of {rates} a year.
doubt_old_survey: the latest survey is from {year:year}, {age} {age:year|years} before this assessment,
  and the population may have declined since.
fix_old_survey: Add a new survey, or state under “limits.abundance_stable” why the old one still
  holds.
doubt_latest_survey: the survey of {year:year} alone gives {size:count} {size:animal|animals},
  with a CV of {cv}.
fix_latest_survey: A new or more precise survey would settle this.
doubt_unexplained_decline: the surveys decline by {rate:rate} a year, so mortality may be higher
  than recorded, or growth slower than assumed.
fix_unexplained_decline: Look for other causes of death. A stock fit can estimate them with a
  prior on “unexplained_loss”.
question: what trend do the surveys show?
topic: Trend
basis: '{rate} a year in {years} (95% interval {low} to {high}; probability of decline {probability}).'
alarm: the surveys show a clear decline, of about {rate} a year in {years}.
alarm_stocks: the surveys show a clear decline in {stocks}.
step_falling: find out why the population is declining.
tally: Among the {total} stocks, the surveys show {parts}.
why_old_survey: the latest survey is old, and the population may have declined since
todo_old_survey: survey the population again.
why_latest_survey: the latest survey alone allows a lower abundance than the estimate used
todo_latest_survey: carry out a new and more precise survey.
why_unexplained_decline: the decline in the surveys suggests unrecorded deaths or slow growth
todo_unexplained_decline: look for unrecorded deaths.
step_falling_stocks: find out why abundance is declining in {stocks}.
survey_trend_caption: Annual change in abundance over the whole series of surveys, from a log-linear
  regression.
smoothed_surveys_caption: Recent annual change and smoothed abundance. The abundance is for the
  year of the last survey or, if that survey is old, for the year of the assessment.
smoothed: Smoothed abundance
nmin: Nmin
whole_series: over the whole series ({years}), the change is {rate} a year.
alarm_steep: the surveys show that the population fell by about {share} between {first_year:year}
  and {last_year:year}.
text_smoothing: Smoothing the surveys gives an abundance of {size:animals} in {year:year}, with
  an Nmin of {nmin:animals}.
method_smoothing: A smoothing model also pools the surveys. It lets the slope of ln N vary as
  an Ornstein–Uhlenbeck process, and allows for survey error beyond the stated CVs. Its results
  are averaged over a grid of parameter values, weighted by their marginal likelihood, with priors
  chosen for this software. The recent trend is the mean annual change over the last ten years.
  A decline is clear if either trend shows one, unless the recent trend is clearly upward. The
  model lags behind a sharp turn, so it is never used to soften an alarming verdict.
doubt_smoothed_abundance: taken together, the surveys give {size:animals} {size:animal|animals}
  in {year:year}, with an Nmin of {nmin:animals}.
fix_smoothed_abundance: Another survey would show which estimate is right.
why_smoothed_abundance: the surveys, taken together, give a lower abundance than the estimate
  used
todo_smoothed_abundance: survey the population again.
doubt_zero_count: the survey of {year:year} found no animals, and leaving it out may hide a decline.
fix_zero_count: 'A new survey would settle it. If 0 means that there was no survey, add “missing:
  [0]” to the table.'
why_zero_count: a survey found no animals
todo_zero_count: survey the population again.
doubt_growth_refuted: the projections assume growth of at least {assumed_rate:rate} a year, but
  the surveys of {first_year:year}–{last_year:year} allow at most {rate:rate}.
fix_growth_refuted: A stock fit would estimate the growth rate and the depletion from the data.
why_growth_refuted: the surveys contradict the growth that the projections assume
todo_growth_refuted: find out why the population is not growing as expected.
doubt_small_population: with fewer than {fewest} animals, the population is at risk from random
  variation in births and deaths (demographic stochasticity), which the projections leave out.
fix_small_population: A viability analysis (“pva”) allows for it.
why_small_population: the population is so small that random events, which the model ignores,
  could decide its fate
todo_small_population: commission a population viability analysis.
finding_zero: the survey of {year:year} found no animals, although the other surveys of {years}
  show a change of {rate} a year.
basis_zero: the survey of {year:year} found no animals.
recent: in {years} alone, the change is {rate} a year (95% interval {low} to {high}; probability
  of decline {probability}).
probability: Probability of decline
answer_falling: Decline
answer_rising: Increase
answer_unclear: No clear trend
tally_falling: a clear decline in {count}
tally_rising: a clear increase in {count}
tally_unclear: no clear trend in {count}
note_index: Each relative index is scaled to the smoothed series.
basis_unclear: the annual change in {years} could be anywhere from {low} to {high}.
basis_earlier_decline: it follows a larger decline since {year:year}.
method_sum: The blocks of each year were added, as were their variances.
method_mean: The estimates of each year were averaged, each weighted by the inverse of its variance.
method_multiplier: Each survey was multiplied by {value} (CV {cv}) to give the abundance of all
  animals. That error is the same in every year, so it widens each estimate of abundance but does
  not affect the trend.
method_pooled: The estimate of abundance is the mean of the surveys of the last eight years, each
  weighted by the inverse of its variance. These weights favour low estimates.
flag_pooled_falling: the surveys of {first_year:year}–{last_year:year} were pooled although they
  show a decline, so their mean may overstate present abundance.
flag_pooled_rising: the surveys of {first_year:year}–{last_year:year} were pooled although they
  show an increase, so their mean may understate present abundance.
fix_pooled_falling: 'Write “estimate: latest”.'
fix_pooled_rising: 'Write “estimate: latest”.'
