title: Maximum growth rate
as_source: the life tables
finding: The maximum growth rate is estimated at {rates}.
rate: '{median} a year at a calving interval of {years} {years:year|years} (90% interval {low}
  to {high})'
method: 'The survivorship l(x) of the population is modelled as a random mixture of the curves
  of other species, following Dans et al. (2003). Each replicate draws the age at first reproduction
  (AFR) of the population and of each model species j, rescales the curves by the ratio of those
  ages, and draws the weights c:'
mixture_equation: l of x is the weighted sum of the model curves, each at age x times its AFR
  over the population's AFR.
method_growth: The finite rate of increase λ solves the Euler–Lotka equation for a calving interval
  CI and an even sex ratio. The factor w is 0 before the AFR and 1 after it, and is a fraction
  in the age class in which breeding starts. The maximum growth rate rmax can be negative.
lotka_equation: The sum over ages of w times l over twice the calving interval, discounted by
  lambda, is one; r max is lambda minus one.
settings: 'the simulation has {replicates} replicates, with {weights} (AFR: {afr}).'
simplex: weights uniform on the simplex
normalised_uniforms: independent uniform weights scaled to sum to 1
growth_caption: Maximum annual growth rate (rmax), without bycatch.
median_rate: Median
no_growth: Probability of no growth
species_caption: age at first reproduction (AFR, in years) of the population and of the model
  species. The built-in curves are Siler fits, and their AFRs are from Dans et al. (2003).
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
alive_axis: Survivorship
species_curves_caption: the model survivorship curves, rescaled to an age at first reproduction
  of {afr} {afr:year|years}.
species_curves_alt: Falling survivorship curves against rescaled age, one for each model species
  ({count}).
mixed_curves_caption: a sample of the mixed survivorship curves that were drawn for the population.
mixed_curves_alt: A bundle of falling survivorship curves, each a mixture of the model species
  ({count}).
percentile: Percentile
percentiles_caption: Distribution of the finite rate of increase (λ) and of rmax. The Monte Carlo
  error of each percentile of λ is at most about {error}.
lambda_caption: Distribution of the finite rate of increase. To the left of the line at 1, the
  population would decline even without bycatch.
lambda_alt: Histograms of the finite rate of increase, with medians of {medians}.
finding_decline: The maximum growth rate is estimated at {rates}. A negative rate means that the
  population would decline even without bycatch.
flag_stand_in_curves: '{count} of the {total} survivorship curves are stand-ins, which were fitted
  to other data than those of the original method.'
method_rates: The population's own survival rates are S₀ in the first year and S afterwards. The
  finite rate of increase λ solves the equation below, for a first birth at age a, a calving interval
  CI and an even sex ratio. The maximum growth rate rmax is λ − 1. The model has no upper age
  for breeding, so it tends to overestimate growth.
rates_equation: Lambda to the a, less S times lambda to the a minus one, equals the daughters
  a year that survive to age a.
settings_rates: 'the simulation has {replicates} replicates (AFR: {afr}; first-year survival:
  {calf}; later survival: {adult}).'
flag_borrowed_survival: the growth rate rests on survival rates borrowed from other species ({low_rate:rate}
  to {high_rate:rate} a year in adults), which may not suit this one.
flag_outside_curves: a first birth at {afr} {afr:year|years} is outside the range of the species
  whose survival is borrowed ({low} to {high}), so the growth rate is an extrapolation.
text_no_growth: The probability that the population cannot grow at all is {probability}.
text_curves: These rates rest on the survivorship of other species.
picture_caption: Maximum growth rate without bycatch, with its 90% interval.
picture_alt: Points with intervals, at annual growth rates of {rates}.
doubt_slower_growth: the assessment assumes a maximum growth rate of {assumed_rate:rate} a year,
  but the estimate from {stage:source} is {rate:rate}.
fix_slower_growth: Take “r_max” from that section, or find out which rate is right.
why_slower_growth: the population may grow more slowly than the assessment assumes
todo_slower_growth: measure the population's survival and birth rates.
head: without bycatch, the population could grow by up to {rates} a year.
head_decline: without bycatch, the population would change by {rates} a year. A negative rate
  means that it would decline even then.
key_rate: rmax, calving interval {years} {years:year|years}
interval_of: 90% interval {interval}
fix_stand_in_curves: State the population's own rates under “life_tables.survival”.
fix_borrowed_survival: For a species outside this range, such as a large whale, state its own
  rates under “life_tables.survival”.
fix_outside_curves: State the population's own rates under “life_tables.survival”.
