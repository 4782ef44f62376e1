title: Monitoring
watched_now: observers now watch {share} of the fishing.
rate_at_limit: with no rate of deaths to go by, the plan is for one that would just reach the
  limit.
no_rate: with no deaths, no coverage can see one or reach a CV; state a “rate” or a “limit”
  to plan for.
aim_to_detect: a {chance} chance of seeing a death in a year that has any
aim_for_cv: a year's estimate with a CV of {cv}
aim_for_limit: showing, if none is seen, that deaths are under {limit} a year
needs_share: '{aim} takes a coverage of {share}.'
needs_all: '{aim} cannot be had short of watching all of the fishing.'
limit_used_up: other sources of death already exceed the limit, so no coverage can show that
  it is met.
over_limit: but at this rate deaths are over that, so observers would almost surely see some.
unwatched: nobody watched {strata}, so added observers should go there first.
best_stratum: added observers buy the most precision in “{stratum}”.
many_observers: The observer coverage that each stock needs differs with its rate of deaths
  and its limit.
many_surveys: The chance that surveys detect a decline differs with each stock's schedule and
  precision.
decline: a fall of {share} in {years} {years:year|years}
power_now: a survey {every} with a CV of {cv} has a chance of {chance} of detecting {decline}.
no_cv: the surveys have no CV, so their chance of detecting {decline} is unknown.
too_rare: a survey {every} makes fewer than three in the time, too few to detect {decline}.
no_schedule: one survey cannot detect {decline}, and there is no schedule of further ones.
scatter: the past surveys scatter more than their CVs allow; with that scatter the chance is
  {chance}.
for_power: a chance of {chance} takes {ways}.
way: a survey {every} with a CV of {cv}
settles: to show that deaths are within {rule} would take {steps}.
by_survey: a new survey, with an error (CV) of {cv}, that finds at least {size} {size:animal|animals}
  (the last figure was {last})
by_observers: observers on {share} of the fishing, in every part of the fishery, for {years}
  {years:year|years}, if deaths are no higher than now estimated
by_found: deaths are within {rule} only if at least {share} of the dead animals are found. A
  study of that share would settle it.
aim: Aim
units: Units of effort a year
coverage: Coverage
now: Observed now
fleet: The whole fleet
aims_caption: The effort that observers must watch for each aim, if they are spread evenly.
present_share: Share of observers now
best_share: Best share
cv_gain: Fall in the CV
strata_caption: Where observers buy the most precision. The last column is the fall in the CV
  of all deaths, if {share} more observed effort went to that stratum alone.
today: as now
schedule: Surveys
power: Chance of detecting it
cv_needed: CV needed
power_caption: The chance that surveys detect {decline}, and the CV that would make it {chance}.
method_observers: 'After Curtis and Carretta (2020), observers watch a random n of the fleet''s
  N units of effort, in which deaths have a rate r and a variance d times their mean. These
  figures are a best case: observers are seldom placed at random, and this CV, unlike that of
  the bycatch estimate, counts the watched effort as known. Strata are compared by their share
  of the variance, with half a death added to each. The chance of seeing none, and the CV, are:'
equation_observers: The chance of seeing none falls exponentially with observed effort; the
  squared CV is the dispersion times the unwatched share, over the deaths expected to be seen.
method_surveys: 'After Gerrodette (1987), n evenly spaced surveys are tested, two-tailed, for
  a slope in their logarithms. Where ln N changes by b from each to the next, the power is the
  upper tail of a noncentral t with n − 2 degrees of freedom and the centre:'
equation_surveys: The centre is the change between surveys, times the root of n times n squared
  minus one, over twelve times the log-scale variance.
method_settling: What would settle a verdict is the least data that would take the chance of
  exceeding the limit under 10%, by this assessment's own errors. New data could as well show
  that it is exceeded.
flag_few_units: the fleet's effort is under two units, too coarse to plan observers in. Give
  it in smaller units.
or: '{first}; or {second}'
and: '{first}; and {second}'
head: this report plans the observers and the surveys that each aim needs.
power_note: Where the interval does not divide the years, the last survey comes early and sees
  less of the fall.
