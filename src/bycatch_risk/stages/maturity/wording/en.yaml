title: Age at first reproduction
as_source: the maturity fit
finding: females first give birth at about {mean} years (plausibly {low} to {high}).
method: 'The share of females that are mature at age x follows a logistic curve, the ogive. The
  age at first reproduction (AFR) is the age at which half are mature, plus the gestation time
  g:'
equation: p of x is the logistic function of b1 plus b2 x, and AFR is minus b1 over b2 plus g.
settings: the ogive is fitted by {method}, with {replicates} resamples drawn {resample}; g is
  {gestation} yr.
by_firth: Firth's (1993) penalised likelihood
by_ml: plain maximum likelihood
by_least_squares: least squares on the age classes' proportions
from_animals: from all animals
from_within_age: within each age class
caption: Age at 50% maturity, and the bootstrap of the age at first reproduction (AFR), in years.
  ML is plain maximum likelihood. The last two columns are shares of the resamples.
animals: Animals
age50: Age at 50%
age50_ml: By ML
afr: Mean AFR
separated: Separated
no_fit: No fit
fit: Fitted curve
observed: Observed
mature_axis: Females mature (%)
afr_axis: Age at first reproduction (years)
ogive_caption: the share of females that are mature at each age, which reaches half at {age}
  years. Larger points stand for more animals.
ogive_alt: An S-shaped curve of the share of females mature by age, crossing one half at {age}
  {age:year|years}.
afr_caption: bootstrap distribution of the age at first reproduction, with a mean of {mean}
  {mean:year|years}. Gaps, if any, arise because a small sample allows few different resamples.
afr_alt: Histogram of the age at first reproduction, with 95% of it between {low} and {high} years.
method_bootstrap: Uncertainty comes from a bootstrap. A resample is separated if no immature
  animal in it is older than a mature one; plain maximum likelihood then has no finite answer.
  Resamples with no fit are counted and left out. The fit is flagged if under 1% of samples
  simulated from the ogive lie as far from it.
flag_small_sample: the age at first reproduction rests on only {animals} {animals:animal|animals}.
  More aged females would firm it up.
flag_separated: no immature animal is older than a mature one, so the sample says little about
  how ages at maturity vary. More animals near that age would.
flag_no_afr: no age at first reproduction is given, because the chosen method has no fit for the sample
  or for {share:share} of its resamples. Firth's method or more animals would help.
flag_resamples_lost: '{share:share} of the maturity resamples had no fit and are left out, so the
  age at first reproduction is less certain than shown. Firth''s method keeps them.'
flag_ogive_misfit: the maturity curve does not fit. It crosses 50% at {fitted} {fitted:year|years}, while
  most females are mature from age {observed}, and {share:share} of the oldest are. Check how old
  or resting females were classed, or state “afr” in life_tables.
question: at what age do females first give birth?
basis: years; plausibly {low} to {high}.
text_sample: The sample has {count} aged {count:female|females}.
text_figures: The age is read from a curve of maturity, and its uncertainty from resampling
  the animals.
unreliable: but that figure is unreliable, as its curve does not fit the data, and it says nothing
  yet of the risk from fishing.
step_check: Do not use this age until the females' classing has been checked.
