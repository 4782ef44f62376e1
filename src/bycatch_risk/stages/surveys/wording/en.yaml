title: Trend of the surveys
finding_falling: 'the surveys show a clear decline over {years}: {rate} a year (plausibly {low}
  to {high}; chance of decline {chance}).'
finding_rising: 'the surveys show a clear rise over {years}: {rate} a year (plausibly {low}
  to {high}).'
finding_unclear: 'the surveys of {years} cannot tell a rise from a decline: the yearly change
  lies between {low} and {high} (chance of decline {chance}).'
many_falling: The surveys show a clear yearly decline in {stocks}.
method: A straight line is fitted to the logarithms of the surveys, each weighted by its precision,
  with no population model. Absolute surveys share one level, and each relative series has its
  own. Where they scatter more than their CVs allow, the slope's variance is raised to match.
  A decline or a rise is called clear from a chance of 95%.
count: Surveys
years: Years
rate: Change a year
chance: Chance of decline
index_axis: Animals, or index
figure_caption: The surveys and the smoothed abundance, each with its 95% interval. Any index
  is scaled to the smoothed series.
alt: Surveys by year, with trends of {rates} a year.
doubt_old_survey: the latest survey is from {year:year}, {age} {age:year|years} before this assessment.
fix_old_survey: 'A new survey would settle it, or a stated reason why the old one still holds
  (for the analyst: limits.abundance_stable).'
doubt_latest_survey: the survey of {year:year}, taken alone, gives {size:animals} {size:animal|animals},
  give or take {error_share:share}.
fix_latest_survey: A new or more precise survey would pin the size down.
doubt_unexplained_decline: the surveys fall by {rate:rate} a year, so mortality may be higher
  than recorded, or growth slower than assumed.
fix_unexplained_decline: 'Look for other causes of death. A population model with past deaths
  could weigh them (for the analyst: unexplained_loss).'
question: do the surveys show numbers holding up?
topic: Numbers holding up?
basis: 'a change of {low} to {high} a year over {years}. Chance of a decline: {chance}.'
alarm: the surveys show a clear decline, of about {rate} a year.
alarm_stocks: the surveys show a clear decline in {stocks}.
step_falling: find out why the population is falling.
tally: 'Stocks whose surveys show a clear decline: {falling}. A clear rise: {rising}. Neither:
  {unclear}.'
text: This trend uses no population model, and so is a check on any that follows.
why_old_survey: the population may have fallen since the latest survey, which is old
todo_old_survey: survey the population again.
why_latest_survey: the latest survey, taken alone, gives less assurance of the population's
  size
todo_latest_survey: make a new, more precise survey.
why_unexplained_decline: the decline in the surveys points to unrecorded deaths or slow growth
todo_unexplained_decline: look for deaths that go unrecorded.
step_falling_stocks: find out why numbers are falling in {stocks}.
survey_trend_caption: The yearly change over the whole series of surveys, from a straight line.
smoothed_surveys_caption: The recent yearly change and the smoothed abundance. The abundance is
  for the year of the last survey or, if that survey is old, for the year of the assessment.
smoothed: Smoothed abundance
nmin: Nmin
whole_series: over the whole series, {years}, the change is {rate} a year.
alarm_steep: the surveys show that the population fell by about {share} from {years}.
text_smoothing: A smoothing model pools the surveys and follows any turn in the trend.
method_smoothing: The smoothing model lets the slope of ln N wander as an Ornstein–Uhlenbeck process,
  and allows for survey error beyond the stated CVs. It is averaged over a grid of its parameters,
  weighted by their marginal likelihood; the priors are this software's own. The recent trend
  is the mean yearly change over the last ten years. A decline is clear if either trend shows
  one, unless the recent trend is clearly upward. The model lags a sharp turn, so it never softens
  an alarming verdict.
doubt_smoothed_abundance: taken together, the surveys give {size:animals} {size:animal|animals}
  in {year:year}, with an Nmin of {nmin:animals}.
fix_smoothed_abundance: Another survey would show which estimate is right.
why_smoothed_abundance: the surveys, taken together, allow a smaller population
todo_smoothed_abundance: survey the population again.
doubt_zero_count: the survey of {year:year} found no animals, and leaving it out may hide a decline.
fix_zero_count: 'A new survey would settle it. If 0 means that there was no survey, add “missing:
  [0]” to the table.'
why_zero_count: a survey found no animals
todo_zero_count: survey the population again.
doubt_growth_refuted: the outlook assumes growth of at least {assumed_rate:rate} a year, but the
  surveys from {first_year:year} to {last_year:year} allow at most {rate:rate}.
fix_growth_refuted: A stock fit would estimate the growth rate and the depletion from the data.
why_growth_refuted: the surveys refute the growth that the outlook assumes
todo_growth_refuted: find out why the population is not growing as expected.
doubt_small_population: with fewer than {fewest} animals, the population is at
  risk from chance births and deaths (demographic stochasticity), which the projection leaves
  out.
fix_small_population: A viability analysis with demographic stochasticity would allow for it.
why_small_population: the population is too small for a model that ignores chance births and deaths
todo_small_population: have a viability analysis done.
finding_zero: the survey of {year:year} found no animals, although the other surveys of {years}
  change by {rate} a year.
basis_zero: the survey of {year:year} found no animals.
