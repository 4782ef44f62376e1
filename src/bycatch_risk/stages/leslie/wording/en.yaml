title: Leslie model
finding_many: The population declines under {declining} of the {total} combinations of birth and
  survival rates examined, before any extra deaths. Its yearly growth ranges from {rates}.
finding_one: With the stated birth and survival rates, the population changes by {rates} a year.
finding_spare: Where it grows, extra deaths of {rates} of the population a year would stop that
  growth.
finding_none: It has no growth to spare, so any extra deaths deepen a decline.
finding_ranking: Growth is most sensitive to {first}, which has at least {times} times the effect
  of the same proportional change in any other parameter.
adult_survival_plain: adult survival
birth_interval_plain: the time between births
afr_plain: the age of first breeding
juvenile_survival_plain: survival in the first year
adult_survival: Adult survival (AS)
birth_interval: Birth interval (IB)
afr: Age at first reproduction (AFR)
juvenile_survival: First-year survival (JS)
ranking_caption: The parameters, ranked by how far the same proportional change lowers the yearly
  growth factor λ, on average over all combinations.
parameter: Parameter
change: Change
mean_effect: Change in λ
lower: '{change} lower'
higher: '{change} higher'
method: 'The model of Fifas et al. (1998) follows females by age, with an even sex ratio at birth.
  They survive their first year at the rate JS and later years at AS, and give birth every IB
  years from age AFR to the life span ω. The finite rate of increase λ solves:'
equation: JS over twice IB, times the sum over breeding ages of AS to the i minus one over lambda
  to the i, equals one.
life_span: the life span is {years} {years:year|years}.
method_sensitivity: A finite sensitivity is the change in λ that keeps this sum as it was when
  one parameter moves by a percentage. A changed AFR is rounded down, except in the ranking, where
  the age class counts in part. Elasticities, the stable structure, reproductive value and generation
  time come from the Leslie matrix (Caswell 2001).
method_closed: 'The sum has a closed form:'
closed_equation: The closed form of the geometric sum.
method_anchored: The anchored form, shown for comparison only, makes the replacement below in
  it, with λ₀ the starting value. It does not follow from the model, and the exact values are
  the result.
anchor_equation: Lambda to the AFR is replaced by the starting lambda to the AFR minus one, times
  lambda.
growth_caption: λ for each combination, and the extra yearly mortality that takes it to 1. AFR
  and IB are in years. A population with λ under 1 bears none.
lambda: λ
extra_mortality: Extra mortality, all ages
extra_adult_mortality: Extra mortality, sparing the first year
matrix_caption: generation time (the mean age of mothers, in years) and the elasticities of λ
  to the matrix's entries, which sum to 1.
generation_time: Generation time
elasticity_births: Births
elasticity_juvenile: First-year survival
elasticity_adult: Later survival
changed: Moved
exact: Exact
published: Published
anchored: Anchored
exact_caption: change in λ from a starting value λ₀, when one parameter moves by a percentage.
  “Exact” solves the model, and is the result.
published_caption: “Published” is the publication's value.
anchored_caption: “Anchored” is the altered form given under Methods.
surfaces_caption: λ over both survival rates. A white line, where there is one, marks λ = 1.
surfaces_alt: Contour panels of lambda over adult and first-year survival, ranging from {span}.
change_axis: Change in the parameter (%)
curves_caption: exact sensitivity of λ to each parameter, from λ = 1 and an AFR of {afr} {afr:year|years}.
  Steeper means more sensitive.
curves_alt: Four panels of lambda against a percentage change in each parameter, for an AFR of
  {afr} {afr:year|years}.
age_class: Year of life
stable_structure: Stable share of females (%)
reproductive_value: Reproductive value (newborn = 1)
structure_caption: stable age structure and reproductive value, for the combinations with the
  lowest, middle and highest λ.
structure_alt: Curves of the stable share and of reproductive value by age, for lambda of {rates}.
mean_case: Mean effect in the listed cases
ranking_note: The listed cases move each parameter over a range of its own, so they can rank the
  parameters differently.
head_all: under the birth and survival rates examined, the population grows by {rates} a year.
reason_all: extra deaths of {spare} of the population a year would stop that growth; no figure
  for deaths was set against it.
head_some: 'the data cannot tell whether the population bears any bycatch: even without it,
  it declines under {declining} of the {total} assumed sets of birth and survival rates.'
reason_some: even the best case, which is no limit to manage to, bears only {most} of the animals
  a year.
head_none: 'under the birth and survival rates examined, the population does not grow: it changes
  by {rates} a year.'
reason_none: any extra deaths deepen a decline.
step_all: Estimate the population's size and its yearly deaths, and set the one against the
  other.
step_some: Do not take any level of bycatch to be safe. Measure the population's own rates,
  starting with {rate}.
step_none: Keep bycatch as near zero as possible, and check the rates against surveys.
question: does the population grow, before extra deaths?
basis: a change of {rates} a year.
question_rate: which rate matters most?
basis_rate: a change in it moves growth more than the same change in any other.
grows: Grows
declines: Does not grow
survival_axis: Adults that survive a year (%)
picture_caption: Each point is one set of birth and survival rates. Left of the line, the population
  declines even with no extra deaths.
picture_alt: Points of yearly growth, from {rates}, against adult survival.
text_structure: A generation lasts {span} years. The same rates set how the females are spread
  over the ages, and what each age is worth to future growth.
