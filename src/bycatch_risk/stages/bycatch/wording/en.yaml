title: Bycatch
as_source: the bycatch estimate
finding: yearly bycatch over {years} is estimated at {mean} {mean:animal|animals} (plausibly
  {low} to {high}).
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
  {median:animal|animals}.
observer_caption: bycatch by year with 95% limits (left), and the distribution of its yearly mean
  (right).
alt: Histogram of yearly bycatch, with 95% of it between {low} and {high} animals.
flag_unobserved: no observer covered {strata}. That effort was given the year's pooled rate,
  an assumption whose error the interval does not hold. Put observers there.
flag_no_deaths_seen: observers saw no death. The estimate is zero, but its upper limit allows
  for what they could have missed. More coverage would lower that limit.
flag_few_deaths_seen: the bycatch estimate rests on very few observed deaths ({count}). More
  observers would firm it up.
flag_dispersion_unknown: the observer data are too few to show whether deaths come in clusters.
  If they do, the bycatch interval is too narrow. More observed trips would tell.
flag_blind_stratum: observers watched only {share:share} of the effort in “{stratum}” and saw no death
  there. That could hide {deaths:animals} {deaths:death|deaths} a year; more coverage there would settle it.
doubt_recent_years: over the latest years, {first_year:year} to {last_year:year}, deaths average {deaths:animals}
  a year.
fix_recent_years: 'Let those years stand for present bycatch (for the analyst: “years” in bycatch,
  or “recent_years” in stock_fit).'
doubt_absent_strata: the observer table says nothing of {strata} in some years. If they killed
  as in their other years, deaths are {deaths:animals} a year.
fix_absent_strata: Add observer records for those years, or rows with an effort of 0 where
  there was no fishing.
doubt_latest_effort: effort has grown. At that of {year:year}, the observed rates give {deaths:animals} {deaths:death|deaths}
  a year.
fix_latest_effort: If that effort will last, choose the “years” that have it.
doubt_bycatch_estimate: the bycatch section gives {deaths:animals} {deaths:death|deaths} a year over {first_year:year} to
  {last_year:year}.
fix_bycatch_estimate: Find out why the two figures for deaths differ.
doubt_old_deaths: the deaths were last estimated for {year:year}, {age} {age:year|years} before this assessment.
fix_old_deaths: Recent observer records would settle it.
method_hauls: 'In each stratum s and year y, the deaths seen D are raised by the fleet''s effort
  E over the observed effort O. Deaths clump, so the variance comes from whole trips t, with
  deaths d and effort o, of which a stratum has n. It has no finite-population correction, and
  is never under that of Poisson counts. The 95% limits are those of Fay and Feuer (1997). Their
  upper limit adds a trip one death worse than the worst, or one clump to the least watched stratum, so it stays open where no death was
  seen:'
equation_hauls: The variance is the sum over trips of each trip's squared, raised residual.
dispersion_of_trips: from trip to trip, the variance of deaths is {value} times their mean,
  which is taken as the size of a clump.
method_estimates: 'Each source f is averaged over its n monitored years y; a zero counts, and
  an unmonitored year does not. The means are then added, and so are the variances, where k
  counts the years that have one (GAMMS 2023). A source with none takes its sample variance
  over n. Each source''s draws are lognormal:'
equation_estimates: Bycatch is the sum of the sources' means, and its variance the sum of theirs.
method_found: A source that is only partly seen is divided by the mean share that is found,
  and each of its draws by a draw of that share.
sources_caption: 'Who kills how many: each source''s mean over its monitored years.'
monitored: Monitored
remark: Remark
not_counted: not monitored in these years, and not counted
raised: 'divided by the share found: {share}'
minimum: a minimum count
no_fishery: not a fishery
carried: as in its last monitored years
other_sources: Other sources
sources_figure: deaths by year and source. A source adds nothing to a year in which it was not
  monitored, so such bars are too low.
sources_alt: Stacked bars of yearly deaths by source. They now average {mean} in all.
flag_unmonitored_years: the fleet fished in {years} with no observer, so those deaths are unknown
  and not in the mean. Keep observers on it every year.
flag_not_counted: the years in use have no figure for {sources:labels}. Any deaths there are not counted.
  Estimate them, or write 0 if there are none.
flag_never_monitored: there is no figure in any year for {sources:labels}, so the deaths counted are
  a minimum. Estimate them or, if there are none, write 0.
flag_carried_forward: '{source:labels} is taken to kill as it did from {first_year:year} to {last_year:year}.
  A new estimate would check that.'
flag_exact_sources: the deaths from {sources:labels} have no measure of their error, and are taken
  as exact. Give their error (a CV).
flag_strandings_overlap: animals among {sources:labels} may also be in a fishery's estimate, and would
  then count twice. Check for such overlap.
doubt_absent_sources: the years in use have no figure for {sources:labels}. At their last known level,
  deaths are {deaths:animals} a year.
fix_absent_sources: Add figures for those years, with 0 for a fishery that did not fish.
doubt_recent_estimates: over each source's last five monitored years, deaths average {deaths:animals}
  a year.
fix_recent_estimates: Let those years stand for present bycatch, with “years” in bycatch.
flag_minimum_deaths: the deaths from {sources:labels} are a minimum count. State the share that
  is found, under “found”.
finding_exact: yearly bycatch over {years} is given as {mean} {mean:animal|animals}, with no
  measure of its error.
finding_unseen: observers saw no death over {years}, but could have missed up to {high} a year.
question: how many are killed a year?
basis: plausibly {low} to {high}, over {years}.
head_many: about {total} animals of the {count} stocks are killed a year in all.
text_sources: Each source is averaged over the years in which it was monitored.
text_types: Each type of fishing adds its rate times its effort.
text_seen: observers saw {seen} {seen:death|deaths} in all, watching {coverage} of each year's
  fishing.
text_figures: Later steps use the whole range of these deaths, and not only their mean.
why_recent_years: deaths have been higher in the latest years
todo_recent_years: have the assessment redone on its latest years.
why_recent_estimates: deaths have been higher in the latest years
todo_recent_estimates: have the assessment redone on its latest years.
why_latest_effort: fishing has grown since
todo_latest_effort: have the assessment redone at today's effort.
why_absent_strata: part of the fishery is missing from the records in some years
todo_absent_strata: ask whether that part of the fishery fished in the missing years, and put
  observers in every part.
why_absent_sources: some sources of death have no recent figure
todo_absent_sources: estimate the deaths from those sources again.
why_never_monitored: some sources of death were never counted
todo_never_monitored: estimate the deaths from those sources.
why_bycatch_estimate: another estimate in the assessment gives more deaths
todo_bycatch_estimate: find out which figure for deaths is right.
why_old_deaths: the estimate of deaths is too old to rely on
todo_old_deaths: put observers back on the boats.
why_minimum_deaths: the deaths counted are only a minimum
todo_minimum_deaths: estimate what share of the dead animals is found.
step_blind: Put more observers in “{stratum}”, which is barely watched.
alarm_blind: deaths in “{stratum}” are all but unknown, as observers watched only {share:share} of
  its fishing.
finding_counted: the deaths that were counted over {years} come to {mean} a year; the true number
  is unknown, and may be far higher.
basis_counted: only a minimum, over {years}.
finding_recent_rise: 'deaths have risen: they averaged {deaths:animals} a year from {first_year:year}
  to {last_year:year}, against a mean of {mean:animals} for {years}.'
finding_recent_fall: 'deaths have fallen: they averaged {deaths:animals} a year from {first_year:year}
  to {last_year:year}, against a mean of {mean:animals} for {years}.'
doubt_recent_rise: deaths rose to {deaths:animals} a year from {first_year:year} to {last_year:year}.
fix_recent_rise: Find out whether the rise will last.
why_recent_rise: deaths have risen in the last two years
todo_recent_rise: find out why deaths have risen.
doubt_recent_fall: deaths fell to {deaths:animals} a year from {first_year:year} to {last_year:year}.
fix_recent_fall: 'If the fall will last, let those years stand for present mortality (for the
  analyst: “years” in bycatch).'
why_recent_fall: deaths have fallen in the latest years
todo_recent_fall: keep monitoring, to confirm that the fall lasts.
doubt_minimum_deaths: the deaths from {sources:labels} are a minimum count. If only {share:share}
  of them are found, total deaths could be {undercounted:animals} a year.
fix_minimum_deaths: State the share that is found, under “found”.
doubt_no_deaths_seen: observers saw no death, but their coverage could have missed up to {upper:animals}
  a year.
fix_no_deaths_seen: More observer coverage would lower that upper limit.
why_no_deaths_seen: too little of the fishing was observed
todo_no_deaths_seen: observe more of the fishing.
