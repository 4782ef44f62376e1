title: Test of management rules
finding: The rules were tested on {stock}, and the objective is {aim}.
aim: a {target} probability of {level} after {years} {years:year|years}
share_of_K: '{share} of K'
hopeless: no rule meets the objective, because it is missed even with no bycatch
is_safe: '{rules} meets the objective, even if a key assumption is wrong'
is_fragile: '{rules} meets the objective only if its assumptions hold'
is_unsafe: '{rules} does not meet the objective'
safe: robust
fragile: fails a bias trial
unsafe: fails as stated
method: Each rule manages a simulated stock, following Wade (1998). At regular intervals, a survey
  with lognormal error resets the limit L, by the same formulas as the mortality limits. Annual
  mortality is normally distributed around the limit, and is never negative. For a fitted stock,
  r, K and the starting depletion are drawn jointly from the posterior.
equation: Next year's N is this year's, plus production, minus mortality that varies around the
  limit.
method_trials: Each of eight bias trials makes one assumption wrong. A rule is called robust if
  it meets the first objective in the base case and in all eight trials. If the objective is MNPL,
  each trial is judged against its own MNPL. Tuning finds the highest setting that meets an objective
  in every trial, using the same random numbers at each setting. The test assumes that the whole
  limit is taken each year.
rule_settings_caption: Settings of the base case.
growth: True rmax
start: Starting N/K
survey_cv: Survey CV
interval: Years between surveys
kill_cv: CV of mortality
runs: Runs
rule_outcomes_caption: >-
  Performance of each rule in the base case: the probability of meeting the first objective, the
  median time to recover to MNPL if the population starts below it, the lowest share of carrying
  capacity K (5th percentile), and the mean annual mortality allowed.
setting: Setting
verdict: Verdict
recovery: Years to recover
lowest: Lowest share of K
catch: Mortality allowed
factor: recovery factor {value}
animals: '{value} a year'
share: '{value} of {basis}'
trials_caption: probability that each rule meets the objective ({aim}), by bias trial. A cross
  marks a failure.
trial: Trial
final_p05: Final N/K, 5th percentile
trial_base: Base case
trial_kill_doubled: Mortality twice the limit
trial_abundance_doubled: Abundance overestimated twofold
trial_r_max_doubled: Rmax overestimated twofold
trial_survey_cv_high: True survey CV {survey_cv}
trial_kill_cv_high: CV of mortality {kill_cv}
trial_surveys_rare: Surveys every {survey_interval} {survey_interval:year|years}
trial_mnpl_low: MNPL {mnpl}
trial_mnpl_high_kill_doubled: MNPL {mnpl}, mortality doubled
rule_tuning_caption: The highest setting of each rule that meets an objective in the base case
  and in every bias trial. The recovery factor is never raised above 1.
objective: Objective
aim_short: '{level} in {years} {years:year|years}, with probability {probability}'
no_bycatch: Base case, no bycatch
tuned: Highest setting
binding: Limiting trial
not_even_zero: fails even with no bycatch
at_cap: the highest value tried
target: Objective
interval90: 90% of runs
depletion_axis: Abundance (% of K)
final_axis: Final abundance, 5th percentile (% of K)
catch_mean_axis: Mean annual mortality allowed
catch_percent_of_K_axis: Mean annual mortality allowed (% of K)
any_share: Any fixed share of N
recovery_caption: Abundance under each rule, in the base case.
recovery_alt: Bands of abundance as a share of K over time, with final medians of {ends}.
trade_off_caption: Trade-off between mortality and recovery, in the base case. Where the curve
  turns back, a larger share depletes the stock so much that fewer animals are taken.
trade_off_alt: Final abundance falls as the mortality allowed rises. Under the first rule, its
  5th percentile is {ends} of K.
are_safe: '{rules} meet the objective, even if a key assumption is wrong'
are_fragile: '{rules} meet the objective only if their assumptions hold'
are_unsafe: '{rules} do not meet the objective'
flag_slow_growth: the population may be unable to grow by even {rate:rate} a year, which could
  be too slow for any of the rules tested.
fitted_stock: the fitted population
generic_stock: a generic population, not this one
with_factor: '{rule} with a recovery factor of {factor}'
is_undetermined: the data cannot tell whether {rules} meets the objective
are_undetermined: the data cannot tell whether {rules} meet the objective
undetermined: undetermined
outcome_by_growth: The probability that {rule:rule} meets the objective is {fast_chance:probability}
  above that rate, and {slow_chance:probability} below it.
doubt_loss_left_out: the test of management rules leaves out an unexplained loss of {rate:rate}
  of the stock a year, which the population model estimates.
fix_loss_left_out: Find its cause, and add those deaths to the mortality table.
share_or_more: being above {share} of carrying capacity
question: is {rule} a safe rule in the long term?
topic: '{rule} a safe rule?'
basis_fragile: it meets its objective only if its assumptions hold.
basis_generic: It was tested on a generic population.
head: in simulations of {stock}, {verdicts}.
aside: this tests the rule, and does not show whether present mortality is below its limit.
step_keep: Compare present mortality with the rule's limit, and survey as often as the test assumed.
step_tune: Where a rule does not meet the objective, use the stricter setting that the Results
  section gives.
plain_axis: Abundance (% of carrying capacity)
picture_caption: Simulated abundance if the whole limit is taken each year (median and 90% interval).
text_tuning: 'the highest settings that pass every bias trial are as follows: {settings}.'
why_slow_growth: the population may be able to grow only slowly
todo_slow_growth: measure the population's survival and birth rates.
why_loss_left_out: the test leaves out a loss of unknown cause
todo_loss_left_out: find the cause of that loss.
mnpl_at: MNPL ({share})
probability: Probability
fix_slow_growth: Its own survival and birth rates would settle this.
basis: if the whole limit is taken each year, the probability of {level} in {years} {years:year|years}
  is {probability}.
text_tuning_many: The highest setting of a rule that passes every bias trial differs between the
  stocks.
doubt_female_bias: >-
  {share:share} of the dead animals are females, but the projections ignore this and count every
  death alike. The population can sustain fewer deaths than they show.
fix_female_bias: Add “population.life_history”.
why_female_bias: most of the dead animals are females, which the projections ignore
todo_female_bias: repeat the projections with a model that has ages and sexes.
trial_female_biased: '{female} of the dead are females'
trial_stated_composition: Stated sex and age of the dead
method_female_trial: >-
  In the base case and those eight trials, all animals but calves are equally at risk. A further
  trial has mostly female deaths, and a robust rule must pass it too. If the sex and age of the dead
  animals are stated, a rule that fails with them does not meet the objective.
method_structure: >-
  Where a life history is given, an age- and sex-structured model takes the place of that equation
  (Punt 1999, as implemented in mmrefpoints). Each year has removals, survival S, ageing and then
  births. Births per adult female b fall with density, from the rate that gives rmax to the rate
  that keeps the population at K. Abundance and K count the animals aged 1 and over, and z is solved
  from MNPL:
equation_structure: >-
  The animals of each sex and age that escape removal and survive are one year older next year.
  Births per female fall as the population approaches K.
method_selectivity: >-
  The population starts at the equilibrium that has its depletion. The selectivity v of each class
  is its share of the deaths over its starting number, and the rate E is set each year to give the
  annual mortality. Calves are not killed, males never limit breeding, and orphans survive.
preset_credit: >-
  Rates that the assessment does not state are those compiled in mmrefpoints for {species}, which
  cites: {source}.
life_history_caption: Life history, and composition of the deaths.
calf_survival: First-year survival
survival: Later survival
first_birth: Age at first birth
female: Females among the dead
adult: Adults among the dead
in_proportion: as in the population
