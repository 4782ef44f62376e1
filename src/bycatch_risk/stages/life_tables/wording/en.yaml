title: Maximum growth rate
as_source: the life tables
finding: Without fishing, the population could grow by {rates}.
rate: '{median} a year with a calf {every} (likely {low} to {high})'
method: 'The population''s survivorship l(x) is taken as a random mixture of model curves, after
  Dans et al. (2003). Each replicate draws the population''s age at first reproduction (AFR) and
  that of each model species j, rescales the curves by their ratio, and draws weights c:'
mixture_equation: l of x is the weighted sum of the model curves, each at age x times its AFR
  over the population's AFR.
method_growth: The finite rate of increase λ solves the Euler–Lotka equation for a calving interval
  CI and an even sex ratio. The factor w is 0 before the AFR and 1 after it, and counts in part
  the age class in which breeding starts. The maximum growth rate rmax can be negative.
lotka_equation: The sum over ages of w times l over twice the calving interval, discounted by
  lambda, is one; r max is lambda minus one.
settings: 'the run has {replicates} replicates, with {weights}. AFR: {afr}.'
simplex: weights uniform on the simplex
normalised_uniforms: independent uniform weights scaled to sum to 1
growth_caption: Maximum growth rate (rmax) a year, without fishing.
median_rate: Median
no_growth: Chance of no growth
species_caption: age at first reproduction (AFR, years) of the population and of the model species.
  Built-in curves are Siler fits; their AFRs are from Dans et al. (2003).
species: Species
afr: Mean AFR
curve: Survivorship curve
focal: This population
basis_african_buffalo: Kruger age-class rates, in place of Serengeti data
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins and Pitcher 1982
basis_ringed_seal: Conn and Trukhanova's model, in place of Smith 1975
basis_northern_fur_seal: Barlow and Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault and Caswell 1993, in place of Olesiuk et al. 1990
rescaled_axis: Rescaled age (years)
alive_axis: Share alive
species_curves_caption: the model survivorship curves, rescaled to an age at first reproduction
  of {afr} {afr:year|years}.
species_curves_alt: Falling survivorship curves against rescaled age, one for each model species
  ({count}).
mixed_curves_caption: a sample of the mixed survivorship curves that were drawn for the population.
mixed_curves_alt: A bundle of falling survivorship curves, each a mixture of the model species
  ({count}).
percentile: Percentile
percentiles_caption: Distribution of the finite rate of increase (λ) and of rmax. No percentile
  of λ has a Monte Carlo error over about {error}.
lambda_caption: Distribution of the finite rate of increase. Left of the line at 1, the population
  would decline even without fishing.
lambda_alt: Histograms of the finite rate of increase, with medians of {medians}.
finding_decline: Without fishing, the population would change by {rates}. A negative rate means
  decline even with no bycatch.
flag_stand_in_curves: 'of the {total} survival curves used, {count} are stand-ins: fitted to
  other data than the original method''s. The population''s own survival rates would replace
  them.'
method_rates: 'From the population''s own survival, S₀ over the first year and S after it, the
  finite rate of increase λ solves this equation for a first birth at age a, a calving interval
  CI and an even sex ratio. The maximum growth rate rmax is λ − 1. No animal is too old to breed,
  so it errs high:'
rates_equation: Lambda to the a, less S times lambda to the a minus one, equals the daughters
  a year that survive to age a.
settings_rates: 'the run has {replicates} replicates. AFR: {afr}. First-year survival: {calf}.
  Later survival: {adult}.'
flag_borrowed_survival: 'growth rests on survival borrowed from other species, {low_rate:rate} to
  {high_rate:rate} a year in adults. That does not suit a species outside this range, such as a large
  whale: state its own under “survival”.'
flag_outside_curves: a first birth at {afr} {afr:year|years} lies outside the range of the species whose
  survival is borrowed ({low} to {high}), so the growth rate is an extrapolation. State the
  population's own “survival”.
question: how fast could it grow with a calf {every}?
basis: a year, without fishing; nine times in ten between {low} and {high}.
text_no_growth: The chance that it could not grow at all is {chance}.
text_curves: Its survival is borrowed from other species, whose curves are rescaled and mixed.
picture_caption: How fast the population could grow without fishing. The line spans nine in
  ten of the plausible rates.
picture_alt: Points with ranges, at yearly growth rates of {rates}.
doubt_slower_growth: the assessment assumes a maximum growth rate of {assumed_rate:rate} a year, against {rate:rate} from
  {stage:source}.
fix_slower_growth: Take its r_max from there, or find out which is right.
why_slower_growth: the population may grow more slowly than the assessment assumes
todo_slower_growth: measure its survival and birth rates.
