title: Trend of the surveys
finding_falling: 'the surveys show a clear decline over {years}: {rate} a year (95% interval
  {low} to {high}; chance of decline {chance}).'
finding_rising: 'the surveys show a clear rise over {years}: {rate} a year (95% interval {low}
  to {high}).'
finding_unclear: 'the surveys of {years} cannot tell a rise from a decline: the yearly change
  lies between {low} and {high} (chance of decline {chance}).'
many_falling: The surveys show a clear decline in {stocks}.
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
figure_caption: The surveys with their 95% intervals, and their trend (dashed).
alt: Surveys by year, with trends of {rates} a year.
doubt_old_survey: the latest survey is from {year}, {age} {age:year|years} before this assessment.
mend_old_survey: A new survey would settle it, or a reason under limits.abundance_stable why
  the old one still holds.
doubt_latest_survey: the survey of {year}, taken alone, gives {size} {size:animal|animals} with a CV of {cv}.
mend_latest_survey: A new or more precise survey would settle it.
doubt_scattered_surveys: the surveys scatter more than their CVs allow, as if that of {year}
  had a CV of {cv}.
mend_scattered_surveys: Give the stock fit a prior on extra_survey_cv, and take the abundance
  from it.
doubt_unexplained_decline: the surveys fall by {rate} a year, which the stated deaths do not
  explain.
mend_unexplained_decline: Look for other causes of death. A stock fit with past deaths and a
  prior on unexplained_loss would weigh them.
