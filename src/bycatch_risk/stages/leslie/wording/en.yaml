title: Leslie model
finding_many: Before any additional mortality, the population declines under {declining} of the
  {total} combinations of birth and survival rates. Its annual growth is {rates}.
finding_one: With the stated birth and survival rates, the population changes by {rates} a year.
finding_spare: Where the population grows, additional mortality of {rates} a year would stop that
  growth.
finding_none: The population does not grow, so any additional mortality would make it decline
  faster.
finding_ranking: Growth is most sensitive to {first}, which has at least {times} times the effect
  of the same proportional change in any other parameter.
adult_survival_plain: adult survival
birth_interval_plain: the birth interval
afr_plain: the age at first reproduction
juvenile_survival_plain: first-year survival
adult_survival: Adult survival (AS)
birth_interval: Birth interval (IB)
afr: Age at first reproduction (AFR)
juvenile_survival: First-year survival (JS)
ranking_caption: The parameters, ranked by how much the same proportional change lowers the finite
  rate of increase λ, averaged over all combinations.
parameter: Parameter
change: Change
mean_effect: Change in λ
lower: '{change} lower'
higher: '{change} higher'
method: 'The model of Fifas et al. (1998) follows females by age, with an even sex ratio at birth.
  Survival is JS in the first year and AS in later years. Females give birth every IB years, from
  age AFR to the life span ω. The finite rate of increase λ solves:'
equation: JS over twice IB, times the sum over breeding ages of AS to the i minus one over lambda
  to the i, equals one.
life_span: the life span is {years} {years:year|years}.
method_sensitivity: A finite sensitivity is the change in λ that leaves this sum unchanged when
  one parameter changes by a given percentage. A changed AFR is rounded down, except in the ranking,
  where its age class counts in part. Elasticities, the stable age structure, reproductive value
  and generation time come from the Leslie matrix (Caswell 2001).
method_closed: 'The sum has a closed form:'
closed_equation: The closed form of the geometric sum.
method_anchored: The anchored form, which is shown for comparison only, makes the following replacement
  in the closed form, where λ₀ is the starting value. It does not follow from the model, so the
  exact values are the ones to use.
anchor_equation: Lambda to the AFR is replaced by the starting lambda to the AFR minus one, times
  lambda.
growth_caption: λ for each combination, and the additional annual mortality that would reduce
  it to 1. AFR and IB are in years. A population with λ below 1 can sustain no additional mortality.
lambda: λ
extra_mortality: Additional mortality, all ages
extra_adult_mortality: Additional mortality, after the first year
matrix_caption: generation time (the mean age of mothers, in years) and the elasticities of λ
  to the entries of the matrix, which sum to 1.
generation_time: Generation time
elasticity_births: Births
elasticity_juvenile: First-year survival
elasticity_adult: Later survival
changed: Parameter
exact: Exact
published: Published
anchored: Anchored
exact_caption: change in λ from a starting value λ₀ when one parameter changes by a percentage.
  “Exact” is the solution of the model.
published_caption: “Published” is the value in the publication.
anchored_caption: “Anchored” is the altered form described under Methods.
surfaces_caption: λ as a function of both survival rates. Any white line marks λ = 1.
surfaces_alt: Contour panels of lambda over adult and first-year survival, ranging from {span}.
change_axis: Change in the parameter (%)
curves_caption: exact sensitivity of λ to each parameter, starting from λ = 1 and an AFR of {afr}
  {afr:year|years}. A steeper line means greater sensitivity.
curves_alt: Four panels of lambda against a percentage change in each parameter, for an AFR of
  {afr} {afr:year|years}.
age_class: Year of life
stable_structure: Stable share of females (%)
reproductive_value: Reproductive value (newborn = 1)
structure_caption: stable age structure and reproductive value, for the combinations with the
  lowest, middle and highest λ.
structure_alt: Curves of the stable share and of reproductive value by age, for lambda of {rates}.
mean_case: Mean effect in the listed cases
ranking_note: The listed cases change each parameter over a different range, so they can rank
  the parameters differently.
head_all: under the birth and survival rates examined, the population grows by {rates} a year.
reason_all: additional mortality of {spare} a year would stop that growth, but no estimate of
  bycatch was compared with it.
head_some: 'the data cannot tell whether the population can sustain any bycatch: even without
  bycatch, it declines under {declining} of the {total} assumed combinations of birth and survival
  rates.'
reason_some: even in the best case, additional mortality of {most} a year would stop its growth.
head_none: 'under the birth and survival rates examined, the population does not grow: it changes
  by {rates} a year.'
reason_none: any additional mortality would make it decline faster.
step_all: Estimate abundance and annual bycatch, and compare the bycatch with a mortality limit.
step_some: Do not assume that any level of bycatch is sustainable, and do not use the best case
  as a limit. Measure the population's own vital rates, starting with {rate}.
step_none: Keep bycatch as close to zero as possible, and check the vital rates against surveys.
question: would the population grow without bycatch?
basis: it fails to grow under {declining} of the {total} combinations of rates.
grows: Grows
declines: Does not grow
survival_axis: Annual adult survival (%)
picture_caption: Each point is one combination of birth and survival rates. To the left of the
  line, the population declines even without bycatch.
picture_alt: Points of annual growth ({rates}) against adult survival.
text_structure: The generation time is {span} years.
key_sets: Combinations of rates
key_growth: Annual growth
key_rate: Most influential rate
