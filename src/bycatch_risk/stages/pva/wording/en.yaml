title: Population viability analysis
finding: over {years} {years:year|years}, the probability that the population declines is {decline},
  and the probability that it halves is {decline_50}.
finding_a3: The decline in mature females corresponds to the IUCN category {category}. This is
  an indication, not a listing.
finding_met: 'The goal is met: the probability of {goal} is {reached}, and the goal requires {target}.'
finding_missed: 'The goal is not met: the probability of {goal} is {reached}, and the goal requires
  {target}.'
finding_removals: The goal allows about {count} deaths a year, in addition to any that the survival
  rates already include.
finding_worst: The worst scenario is “{name}”, in which the probability of decline is {probability}.
finding_others_met: The goal would be met under {names}.
finding_variants: Under the variants of the method, the probability of decline is {span}.
goal_grow: '{change} growth'
goal_hold: no decline
goal_limit: a decline of at most {change}
flag_horizon: the projection lasts {years} {years:year|years}, but the IUCN criterion refers to
  three generations, which is {horizon} {horizon:year|years} here. The IUCN indication applies
  only to the projected period.
flag_yearly_draws: uncertain rates are drawn anew each year, so their errors average out and risk
  is understated.
flag_switched_off: a source of variation is switched off in the projections, so their spread is
  too narrow.
method: 'The model follows females by life stage, counted just after births (Fruet et al. 2021).
  Each year, survival σ and fecundity m are drawn from beta distributions around the means of
  the run, with the variance capped at 99% of the most that a beta distribution allows. Any removals
  are taken from the survivors of the year. Of the n females in stage i, S survive and M move
  to the next stage. The a females that are then alive bear B calves:'
year_equation: The numbers that survive, change stage and are born are each binomial.
method_duration: 'For a stage with mean duration T and variance V, the transition probability
  γ is found by iteration with λ (Caswell 2001):'
duration_equation: Gamma is one over T, times an exponential correction for growth and survival
  within the stage.
method_risks: Each risk is the share of runs that end below their starting size, or 30%, 50% or
  80% below it. If more than half of the runs show one of those three declines, criterion A3 (IUCN
  2012) indicates Vulnerable (VU), Endangered (EN) or Critically Endangered (CR). The criterion
  counts mature animals, and the result is an indication, not a listing.
variant: Variant
changes: What it changes
variant_stage: survival {survival}; transition {moves}
variants_caption: Variants of the method. Each is applied to every scenario.
pva_rates_caption: Vital rates. For scenarios other than the base case, only the stages that differ
  are listed. Fecundity is female calves per female per year. Transition is an annual probability,
  or a stage duration T in years.
pva_settings_caption: Starting number of females, and other settings. A total is divided among
  the stages according to the stable stage distribution.
pva_risks_caption: Growth rate r (ln λ of the drawn rates, without removals or density dependence),
  and the probability of each outcome at the end of the projection. Monte Carlo errors are at
  most about {error}.
pva_verdicts_caption: IUCN criterion A3, and the goal. The last column is the highest annual removal,
  of both sexes, that still meets the goal. A dash means that the goal is missed even with no
  removals.
pva_extinction_caption: Realised growth (in runs with survivors), final numbers and quasi-extinction.
  The median year refers to the runs that reach quasi-extinction. The last column shows how often
  the variance of an annual rate was capped.
pva_matrix_caption: The projection matrix at the mean rates. Each elasticity is that of λ to the
  survival of the stage.
key_caption: The probability that the population ends smaller than it starts, and whether the
  goal is met.
key_decline: Probability of decline
key_decline_after: decline
stage: Stage
survival: Survival
fecundity: Fecundity
year_sd: Annual SD
moves_on: Transition
start: Females at the start
settings: Settings
length: '{runs} runs of {years} {years:year|years}; quasi-extinction threshold {threshold}'
redrawn: uncertain rates drawn anew each year
no_parameter_uncertainty: no parameter uncertainty
no_yearly_variation: no environmental stochasticity
no_demographic_chance: no demographic stochasticity
removed: 'animals removed per year: {amount}, {share} female'
removal_rate: 'share removed per year: {amount}, {share} female'
shared: removals shared as {shares}
ceiling: 'ceiling: {amount}'
density: 'fecundity declines towards a carrying capacity: {amount}'
catastrophe: catastrophe with an annual probability of {probability} (survival × {survival}, fecundity
  × {fecundity})
r_mean: Mean r
decline: Any decline
decline_30: Decline of 30%
decline_50: Decline of 50%
decline_80: Decline of 80%
increase_20: Increase of 20%
quasi_extinction: Quasi-extinction
a3: A3, all females
mature_a3: A3, mature females
mature_change: Median change in mature females
none: none
VU: VU
EN: EN
CR: CR
VU_plain: Vulnerable
EN_plain: Endangered
CR_plain: Critically Endangered
goal: Goal
met: met
missed: missed
most_removals: Highest removals
r_realised: Realised r
r_of_rates: r of the drawn rates
final: Final females, median
extinction: Quasi-extinction
extinction_year: Median year
capped: Variance capped
transition: Transition
stable_share: Stable share
reproductive_value: Reproductive value
elasticity: Elasticity
start_line: Start
projections_x: Years of projection
projections_y: Females
projections_caption: projected numbers of females. The bands contain 50% and 95% of the runs,
  and the thin lines are single runs.
projections_alt: Fans of projected females over time, with final medians of {sizes}.
growth_rates_x: Growth rate r (per year)
growth_rates_y: Share of runs (%)
growth_rates_caption: uncertainty in the growth rate, as implied by the drawn rates of each run
  and as realised in the runs with survivors.
growth_rates_alt: Histograms of the growth rate, with means of {rates}.
risk_x: Years of projection
risk_y: Probability (%)
risk_caption: probability of each degree of decline, and of quasi-extinction, over time.
risk_alt: Lines of the probability of decline over time, ending at {probabilities}.
share_female: '{source}; {share} female'
flag_no_mature_start: the projection starts with no mature females, so a decline in their number
  has no meaning.
finding_extinction: over {years} {years:year|years}, the probability of quasi-extinction (fewer
  than {females} {females:female|females}) is {lost}, with a median time of {when} {when:year|years}.
  The probability that the population declines is {decline}, and the probability that it halves
  is {decline_50}.
finding_wobble: the population starts near its carrying capacity and stays there. After {years}
  {years:year|years}, its median size is {kept} of its starting size, and the probability of a
  decline of 30% or more is {decline_30}.
finding_no_room: The goal of {goal} does not suit a population so near its carrying capacity,
  and its probability is {reached}.
finding_undetermined: The data cannot tell whether the goal of {goal} is met.
if_rates_hold: the viability analysis is in doubt (see Diagnostics). On its own assumptions, {fate}
undetermined: undetermined
near_capacity: stays near carrying capacity
doubt_slower_fitted_growth: the viability analysis assumes growth of {assumed_rate:rate} a year
  without bycatch, but the population model that was fitted to the surveys estimates {fitted_rate:rate}.
fix_slower_fitted_growth: Check the survival and birth rates against the surveys.
outcome_decline: At the fitted rate, the probability of decline is {chance:probability}.
outcome_most: The goal allows {deaths:count} a year.
doubt_removals_twice: the rates in the viability analysis give growth of {assumed_rate:rate} a
  year before removals, well below the {fitted_rate:rate} of the population model. They may already
  include the bycatch, which would then be counted twice.
fix_removals_twice: If so, remove “pva.removals”.
head_dies_out: 'the population is at risk of extinction: the probability that fewer than {females}
  {females:female is|females are} left within {years} {years:year|years} is {lost}.'
head_declines: the population will {likely} decline if nothing changes. The probability of a decline
  over {years} {years:year|years} is {decline}.
head_may_decline: the population may decline if nothing changes. The probability of a decline
  over {years} {years:year|years} is {decline}.
head_holds: the population is very unlikely to decline if nothing changes. The probability of
  a decline over {years} {years:year|years} is {decline}.
head_steady: the population is likely to stay near its carrying capacity over the next {years}
  {years:year|years}.
head_doubted: the data cannot tell whether the population will decline over {years} {years:year|years}.
aside_met: the goal of {goal} is met.
aside_missed: the goal of {goal} is not met.
aside_undetermined: the data cannot tell whether the goal of {goal} is met.
alarm_stocks: 'these stocks will probably decline, or are at risk of extinction: {stocks}.'
question: will the population avoid a decline over {years} {years:year|years}?
question_survive: will the population survive for {years} {years:year|years}?
question_goal: is the goal of {goal} met?
topic: Avoids decline?
basis_dies_out: the probability of quasi-extinction is {lost}, with a median time of {when} {when:year|years}.
basis_steady: it starts near its carrying capacity, and stays there.
basis_goal: its probability is {reached}, and the goal requires {target}.
step_scenarios: Reduce mortality. The goal would be met under {names}.
step_most: To meet the goal, keep any mortality that the survival rates do not already include
  below about {count} a year.
step_reduce: Reduce human-caused mortality as far as possible, and continue to measure survival
  and birth rates.
step_watch: Do not let mortality rise, and continue to measure survival and birth rates.
picture_caption: Projected number of females (median and 95% interval). The dashed line is the
  present number.
picture_scenarios: The bars compare the scenarios.
text_growth: the population starts with about {females} {females:female|females}. Before stochasticity
  and any additional mortality, its survival and birth rates give a change of {rate} a year (95%
  interval {low} to {high}).
why_slower_fitted_growth: the viability analysis assumes faster growth than the surveys allow
todo_slower_fitted_growth: check the survival and birth rates against the surveys.
why_removals_twice: the bycatch may be counted twice
todo_removals_twice: check whether the survival rates already include the bycatch.
picture_dies_out: Probability of quasi-extinction by each year.
dies_out_alt: A rising line of the probability of quasi-extinction, which ends at {probability}.
text_removed: the projection also removes about {deaths} {deaths:animal|animals} a year.
basis_missed_anyway: it is missed even on the assumptions of the analysis.
fix_horizon: To apply the criterion, set “pva.years” to three generations.
fix_yearly_draws: 'Remove “parameter_draws: yearly”, to draw them once in each run.'
key_growth: Annual growth before removals
key_removed: Removals per year
key_years: Years projected
goal_probability: Probability of the goal
basis_decline: the probability of a decline is {decline}, and that of halving is {halves}.
