title: Population viability
finding: over {years} {years:year|years}, the chance that the population declines is {decline}, and that it
  halves, {decline_50}.
finding_a3: 'The decline in mature females points to the IUCN category {category}: an indication,
  not a listing.'
finding_met: 'It meets the goal: the chance of {goal} is {reached}, and the goal asks for {target}.'
finding_missed: 'It misses the goal: the chance of {goal} is {reached}, and the goal asks for
  {target}.'
finding_removals: The goal allows about {count} deaths a year, on top of any that the survival
  rates already count.
finding_worst: The worst scenario is “{name}”, where the chance of decline is {chance}.
finding_others_met: The goal would be met under {names}.
finding_variants: Under other versions of the method, the chance of decline is {span}.
goal_grow: '{change} growth'
goal_hold: no decline
goal_limit: a decline of at most {change}
flag_horizon: the runs last {years} {years:year|years}, but the IUCN criterion looks at three
  generations, here {horizon} {horizon:year|years}. Its indication is for the simulated span
  only. Run it for three generations to apply it.
flag_yearly_draws: uncertain rates are drawn anew each year, so their errors average out and
  risk is understated. Draw them once a run.
flag_switched_off: a source of variation is switched off in the projections, so their spread
  is too narrow. Switch it on.
method: 'The model follows females by life stage, counted just after births (Fruet et al. 2021).
  Each year, survival σ and fecundity m are drawn from beta distributions around the run''s means,
  with the variance capped at 99% of what a beta allows. Any removals fall on the year''s survivors.
  Of the n females in stage i, S survive and M move on, and the a then alive bear B calves:'
year_equation: Survivors, movers and births are each binomial.
method_duration: 'For a stage with a mean duration T and variance V, the chance γ of moving on
  is iterated with λ (Caswell 2001):'
duration_equation: Gamma is one over T, times an exponential correction for growth and survival
  within the stage.
method_risks: Risk is the share of runs that end below their start, or 30%, 50% or 80% below it.
  Where over half the runs show one of those three declines, criterion A3 (IUCN 2012) indicates
  Vulnerable (VU), Endangered (EN) or Critically Endangered (CR). The criterion counts mature
  animals. It is an indication, never a listing.
variant: Variant
changes: What it changes
variant_stage: 'survival {survival}; moves on: {moves}'
variants_caption: Variants of the method. Each is applied to every scenario.
pva_rates_caption: Vital rates. After the base, only stages that differ from it are listed. Fecundity
  is female calves per female a year. “Moves on” is a yearly chance, or a duration T in years.
pva_settings_caption: Starting females, and other settings. A total is spread over the stages
  at the stable structure.
pva_risks_caption: Growth rate r (ln λ of the drawn rates, without removals or density dependence)
  and the chance of each outcome at the end. Monte Carlo errors are about {error} or less.
pva_verdicts_caption: The IUCN A3 indication and the goal. The last column is the most animals
  a year, of both sexes, that can be removed with the goal still met; a dash means that it fails
  even with none.
pva_extinction_caption: Realised growth (among runs with survivors), final numbers, and quasi-extinction.
  The median year is among runs that reach it. The last column is how often a yearly rate's variance
  was capped.
pva_matrix_caption: The matrix at the mean rates. Each elasticity is that of λ to the stage's
  survival.
key_caption: The chance that the population ends smaller than it starts, and whether the goal
  is met.
key_decline: Chance of decline
key_decline_after: decline
stage: Stage
survival: Survival
fecundity: Fecundity
year_sd: Yearly SD
moves_on: Moves on
start: Females at the start
settings: Settings
length: '{runs} runs of {years} {years:year|years}; quasi-extinct under {threshold}'
redrawn: uncertain rates drawn anew each year
no_parameter_uncertainty: no parameter uncertainty
no_yearly_variation: no yearly variation
no_demographic_chance: no demographic chance
removed: 'animals removed a year: {amount}, {share} female'
removal_rate: 'share removed a year: {amount}, {share} female'
shared: removals shared as {shares}
ceiling: 'ceiling: {amount}'
density: 'births fall toward a capacity: {amount}'
catastrophe: catastrophe with a yearly chance of {probability} (survival × {survival}, fecundity
  × {fecundity})
r_mean: Mean r
decline: Any decline
decline_30: Down 30%
decline_50: Down 50%
decline_80: Down 80%
increase_20: Up 20%
quasi_extinction: Quasi-extinct
a3: A3, all females
mature_a3: A3, mature
mature_change: Median change in mature
none: none
VU: VU
EN: EN
CR: CR
VU_plain: Vulnerable
EN_plain: Endangered
CR_plain: Critically Endangered
goal_chance: Runs at the goal
goal: Goal
met: met
missed: missed
most_removals: Most removals
r_realised: Realised r
r_of_rates: r of the drawn rates
final: Final females, median
extinction: Quasi-extinction
extinction_year: Median year
capped: Variance capped
transition: Moves on
stable_share: Stable share
reproductive_value: Reproductive value
elasticity: Elasticity
start_line: Start
projections_x: Years from the start
projections_y: Females
projections_caption: projected numbers of females. Bands hold 50% and 95% of the runs, and thin
  lines are single runs.
projections_alt: Fans of projected females over time, with final medians of {sizes}.
growth_rates_x: Growth rate r (per year)
growth_rates_y: Share of runs (%)
growth_rates_caption: 'uncertainty in the growth rate: that of each run''s drawn rates, and that
  which the runs with survivors realised.'
growth_rates_alt: Histograms of the growth rate, with means of {rates}.
risk_x: Years from the start
risk_y: Chance (%)
risk_caption: 'risk through time: the chance of being below the start by each amount, and of having
  fallen to quasi-extinction.'
risk_alt: Lines of the chance of decline over time, ending at {chances}.
share_female: '{source}; {share} female'
flag_no_mature_start: the projection starts with no mature females, so their decline has no meaning.
finding_extinction: 'over {years} {years:year|years}, the chance that the population all but dies out (quasi-extinction:
  fewer than {females} {females:female|females}) is {chance}, typically after {when} {when:year|years}. The chance that it
  declines is {decline}, and that it halves, {decline_50}.'
finding_wobble: 'the population starts near its capacity and stays near it: after {years} {years:year|years}
  it typically stands at {kept} of its start. The chance that it ends 30% or more below is {decline_30}.'
finding_no_room: 'So near its capacity, the goal of {goal} does not suit it: the chance is {reached}.'
finding_undetermined: The data cannot tell whether the goal of {goal} is met.
if_rates_hold: the viability analysis is in doubt. On its own assumptions, {fate}
undetermined: undetermined
near_capacity: stays near capacity
doubt_slower_fitted_growth: the forecast has the population growing {assumed_rate:rate} a year without
  fishing, but the model that is fitted to the surveys finds {fitted_rate:rate}.
fix_slower_fitted_growth: Check the survival and birth rates against the surveys.
outcome_decline: At the fitted rate, the chance of decline is {chance:probability}.
outcome_most: The goal allows {deaths:animals} a year.
doubt_removals_twice: the viability analysis's rates give {assumed_rate:rate} growth a year before removals,
  well under the stock fit's {fitted_rate:rate}. They may already hold the bycatch, which would then
  count twice.
fix_removals_twice: If so, take out “removals”.
head_dies_out: 'the population is at risk of dying out: there is a chance of {lost} that fewer
  than {females} {females:female is|females are} left within {years} {years:year|years}, and
  if so, half the time within {when} {when:year|years}.'
head_declines: 'the population will {likely} decline if nothing changes: the chance is {decline}
  over {years} {years:year|years}.'
head_may_decline: 'the population may decline if nothing changes: the chance is {decline} over
  {years} {years:year|years}.'
head_holds: 'the population is very unlikely to decline if nothing changes: the chance is {decline}
  over {years} {years:year|years}.'
head_steady: the population is likely to stay near the most that its habitat holds, over {years}
  {years:year|years}.
head_doubted: the data cannot tell whether the population will decline over {years} {years:year|years}.
aside_met: it meets the goal of {goal}.
aside_missed: 'the goal of {goal} is not assured: its chance is {reached}, and should be {target}.'
aside_undetermined: the data cannot tell whether it meets the goal of {goal}.
alarm_stocks: 'some will probably decline, or risk dying out: {stocks}.'
question: will the population avoid a decline over {years} {years:year|years}?
question_survive: will the population survive for {years} {years:year|years}?
question_goal: is the goal of {goal} assured?
topic: Avoids decline?
basis_chances: 'chance of a decline: {decline}. Of halving: {halves}.'
basis_dies_out: 'chance of all but dying out: {lost}. Of a decline: {decline}.'
basis_doubted: the projection is in doubt, as told below.
basis_steady: it starts near the most that its habitat holds, and stays near it.
basis_goal: its chance is {reached}, and the goal asks for {target}.
step_scenarios: Reduce deaths. The goal would be met under {names}.
step_most: To meet the goal, keep the deaths beyond those in the survival rates under about
  {count} a year.
step_reduce: Reduce the deaths that people cause as far as possible, and keep measuring survival
  and births.
step_watch: Keep deaths from rising, and keep measuring survival and births.
picture_caption: 'The number of females: the middle outcome, the plausible range (band), and
  today''s (dashed).'
picture_scenarios: The bars compare the scenarios.
text_key: Each scenario is judged on the same outcomes.
text_paths: These chances are shares of many simulated futures, and they change with the horizon.
text_variants: The annex has the futures under the other versions of the method.
text_growth: the population starts with about {females} {females:female|females}. Before bad
  luck and any extra deaths, its survival and birth rates give a change of {rate} a year (plausibly
  {low} to {high}).
text_annex: The annex has the Red List indication, the most removals that meet the goal, quasi-extinction,
  and each stage's weight in growth.
why_slower_fitted_growth: its forecast assumes faster growth than the surveys allow
todo_slower_fitted_growth: have the survival and birth rates checked against the surveys.
why_removals_twice: the bycatch may be counted twice
todo_removals_twice: check whether the survival rates already hold it.
picture_dies_out: The chance that the population has all but died out by each year.
dies_out_alt: A rising line of the chance of dying out, which ends at {chance}.
text_removed: the projection also has about {deaths} {deaths:animal|animals} killed a year.
basis_missed_anyway: it is missed even on the forecast's own assumptions.
