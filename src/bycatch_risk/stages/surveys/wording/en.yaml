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
caption: The yearly change in the surveys, with no population model.
count: Surveys
years: Years
rate: Change a year
chance: Chance of decline
index_axis: Animals, or index
figure_caption: The surveys with the range that each allows (95% interval), and their trend
  (dashed).
alt: Surveys by year, with trends of {rates} a year.
doubt_old_survey: the latest survey is from {year:year}, {age} {age:year|years} before this assessment.
fix_old_survey: 'A new survey would settle it, or a stated reason why the old one still holds
  (for the analyst: limits.abundance_stable).'
doubt_latest_survey: the survey of {year:year}, taken alone, gives {size:animals} {size:animal|animals},
  give or take {error_share:share}.
fix_latest_survey: A new or more precise survey would pin the size down.
doubt_scattered_surveys: the surveys scatter more than their CVs allow, as if that of {year:year}
  had a CV of {cv}.
fix_scattered_surveys: 'Let the population model allow for that extra error (for the analyst:
  extra_survey_cv), and take the population''s size from it.'
doubt_unexplained_decline: the surveys fall by {rate:rate} a year, which the stated deaths do not
  explain.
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
why_old_survey: the latest survey is too old to rely on
todo_old_survey: survey the population again.
why_latest_survey: the latest survey, taken alone, gives less assurance of the population's
  size
todo_latest_survey: make a new, more precise survey.
why_scattered_surveys: the surveys swing too widely to trust
todo_scattered_surveys: have the surveys' methods checked, and the assessment allow for their
  scatter.
why_unexplained_decline: the surveys fall faster than the known deaths explain
todo_unexplained_decline: look for deaths that go unrecorded.
step_falling_stocks: find out why numbers are falling in {stocks}.
