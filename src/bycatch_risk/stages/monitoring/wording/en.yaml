title: Monitoring
watched_now: observer coverage is now {share}.
rate_at_limit: there is no estimate of the bycatch rate, so the plan assumes a rate that would
  just reach the limit.
no_rate: with no bycatch, no level of coverage can detect a death or reach a target CV, so no
  coverage is planned.
aim_to_detect: a {probability} probability of observing a death in a year that has any
aim_for_cv: an annual estimate with a CV of {cv}
aim_for_limit: showing that mortality is below {limit} a year if no death is observed
needs_share: '{aim} requires a coverage of {share}.'
needs_all: '{aim} requires all of the fishing to be observed.'
limit_used_up: other sources of mortality already exceed the limit, so no level of coverage can
  show that it is met.
over_limit: at the present rate, however, bycatch is above that level, so observers would almost
  certainly record some.
unwatched: there was no coverage of {strata}, so additional observers should go there first.
best_stratum: additional observers would improve precision most in “{stratum}”.
many_observers: The observer coverage that each stock needs depends on its bycatch rate and its
  limit.
many_surveys: The power to detect a decline depends on the schedule and precision of each stock's
  surveys.
decline: a decline of {share} in {years} {years:year|years}
power_now: a survey {every} with a CV of {cv} has a power of {probability} to detect {decline}.
no_cv: the surveys have no CV, so their power to detect {decline} is unknown.
too_rare: a survey {every} gives fewer than three surveys in the period, which is too few to detect
  {decline}.
no_schedule: a single survey cannot detect {decline}, and no further surveys are scheduled.
scatter: past surveys vary more than their CVs allow, and with that variation the power is {probability}.
for_power: a power of {probability} requires {ways}.
way: a survey {every} with a CV of {cv}
settles: showing that mortality is below {rule} would require {steps}.
by_survey: a new survey with a CV of {cv} that finds at least {size} {size:animal|animals} (the
  last estimate was {last})
by_observers: observer coverage of {share} in every part of the fishery for {years} {years:year|years},
  if bycatch is no higher than now estimated
by_found: mortality is below {rule} only if at least {share} of the deaths are detected. A study
  of the detection rate would settle this.
aim: Aim
units: Observed effort per year
coverage: Coverage
now: Observed now
fleet: The whole fleet
aims_caption: The effort that must be observed for each aim, if observers are spread evenly.
present_share: Share of observers now
best_share: Optimal share
cv_gain: Reduction in the CV
strata_caption: Allocation of observers. The last column is the reduction in the CV of total bycatch
  if {share} more observed effort went to that stratum alone.
today: as now
schedule: Surveys
power: Power
cv_needed: CV needed
power_caption: Power of the surveys to detect {decline}, and the CV that would give a power of
  {probability}.
method_observers: 'Following Curtis and Carretta (2020), observers cover a random sample of n
  of the fleet''s N units of effort. Deaths occur at a rate r per unit, with a variance of d times
  their mean. The results are a best case, because observers are seldom placed at random. This
  CV also treats the observed effort as known, unlike the CV of the bycatch estimate. Strata are
  compared by their share of the variance, with half a death added to each. The probability of
  observing no death, and the CV, are:'
equation_observers: The probability of observing no death falls exponentially with observed effort.
  The squared CV is the dispersion times the unobserved share, divided by the expected number
  of observed deaths.
method_surveys: 'Following Gerrodette (1987), the logarithms of n evenly spaced surveys are tested
  for a slope, with a two-tailed test. If ln N changes by b from each survey to the next, the
  power is the upper tail of a noncentral t distribution with n − 2 degrees of freedom and this
  noncentrality parameter:'
equation_surveys: The noncentrality parameter is the change between surveys, times the root of
  n times n squared minus one, over twelve times the log-scale variance.
method_settling: The data needed to settle a verdict are the least that would bring the probability
  of exceeding the limit below 10%, given the errors in this assessment. New data could equally
  show that the limit is exceeded.
flag_few_units: the fleet's effort is less than two units, which is too coarse for planning observer
  coverage.
or: '{first}, or {second}'
and: '{first}, and {second}'
head: this report estimates the observer coverage and the surveys that monitoring would need.
power_note: If the interval does not divide the period evenly, the last survey comes early and
  sees less of the decline.
fix_few_units: Give the effort in smaller units.
