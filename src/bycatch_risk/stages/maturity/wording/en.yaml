title: Age at first reproduction
as_source: the maturity fit
finding: the age at first reproduction is {mean} years (95% confidence interval {interval}).
method: 'The share of females that are mature at age x follows a logistic curve, the maturity
  ogive. The age at first reproduction (AFR) is the age at which half of the females are mature,
  plus the gestation time g:'
equation: p of x is the logistic function of b1 plus b2 x, and AFR is minus b1 over b2 plus g.
settings: the ogive was fitted by {method}, with {replicates} resamples drawn {resample}, and
  g is {gestation} {gestation:year|years}.
by_firth: Firth's (1993) penalised likelihood
by_ml: ordinary maximum likelihood
by_least_squares: least squares on the proportions mature in each age class
from_animals: from all animals
from_within_age: within each age class
caption: Age at 50% maturity, and bootstrap estimates of the age at first reproduction (AFR),
  in years. ML is ordinary maximum likelihood. The last two columns are shares of the resamples.
animals: Animals
age50: Age at 50% maturity
age50_ml: The same by ML
afr: Mean AFR
separated: Separated
no_fit: No fit
fit: Fitted curve
observed: Observed
mature_axis: Females mature (%)
afr_axis: Age at first reproduction (years)
ogive_caption: share of females that are mature at each age, which reaches 50% at {age} years.
  Larger points stand for more animals.
ogive_alt: An S-shaped curve of the share of females mature by age, crossing one half at {age}
  {age:year|years}.
afr_caption: bootstrap distribution of the age at first reproduction, with a mean of {mean} {mean:year|years}.
  Any gaps arise because a small sample allows few different resamples.
afr_alt: Histogram of the age at first reproduction, with 95% of it between {low} and {high} years.
method_bootstrap: Uncertainty was estimated by a bootstrap. A resample is called separated if
  no immature animal in it is older than a mature one, in which case ordinary maximum likelihood
  has no finite estimate. Resamples with no fit were counted and left out. The fit is flagged
  if fewer than 1% of samples simulated from the ogive deviate from it as much as the data do.
flag_small_sample: the age at first reproduction rests on only {animals} {animals:animal|animals}.
flag_separated: no immature animal is older than a mature one, so the sample says little about
  how the age at maturity varies.
flag_no_afr: no age at first reproduction is given, because the chosen method cannot fit the sample,
  or {share:share} of its resamples.
flag_resamples_lost: '{share:share} of the maturity resamples had no fit and were left out, so
  the age at first reproduction is less certain than shown.'
flag_ogive_misfit: the maturity ogive does not fit the data. It crosses 50% at {fitted} {fitted:year|years},
  whereas most females are mature from age {observed}, and {share:share} of the oldest females
  are mature.
text_sample: The sample has {count} {count:female|females} of known age.
unreliable: this estimate is unreliable, because the maturity curve does not fit the data, and
  it says nothing about the risk from fishing.
step_check: Do not use this age until the classification of the females has been checked.
head: females first give birth at about {mean} years of age.
fix_small_sample: Add more females of known age.
fix_separated: Add more animals near that age.
fix_no_afr: 'Use “method: firth”, or add more animals.'
fix_resamples_lost: 'With “method: firth” they are kept.'
fix_ogive_misfit: Check how old or resting females were classified, or state “life_tables.afr”.
