title: Test of management rules
finding: A rule counts as safe if, in simulations, it leaves {stock} {aim}.
aim: at or above {level} after {years} {years:year|years}, with a chance of {chance}
mnpl_plain: a healthy size
share_plain: '{share} of the unfished size'
share_of_K: '{share} of K'
hopeless: no rule is safe, since even no bycatch fails the objective.
is_safe: '{rules} is safe, even if a key assumption is wrong'
is_fragile: '{rules} is safe only if its assumptions hold'
is_unsafe: '{rules} is not safe'
safe: safe
fragile: fails a trial
unsafe: not safe
method: Each rule manages a simulated stock, after Wade (1998). A lognormal survey resets the
  limit L at regular intervals, by the same formulas as the mortality limits. Each year's deaths
  are normal around the limit, and never negative. A fitted stock's r, K and starting depletion
  are drawn jointly from its posterior.
equation: Next year's N is this year's, plus production, minus deaths scattered around the limit.
method_trials: Eight trials each make an assumption wrong. A rule is safe if it meets the first
  objective in the base case and in all eight. Where the objective is the most productive size
  (MNPL), each trial is held to its own. Tuning finds the largest setting that meets an objective
  everywhere, with the same random numbers at every setting. The test assumes that the whole limit
  is taken.
rule_settings_caption: Settings of the base case.
growth: True rmax
start: Starting N/K
survey_cv: Survey CV
interval: Years between surveys
kill_cv: CV of deaths
runs: Runs
rule_outcomes_caption: 'Each rule in the base case: its chance of meeting the first objective,
  the median years to first reach that level, the lowest share of the unfished size K (5th percentile),
  and the mean catch that it allows a year.'
setting: Setting
chance: Chance
verdict: Verdict
recovery: Years to recover
lowest: Lowest share of K
catch: Allowed catch
factor: factor {value}
animals: '{value} a year'
share: '{value} of {basis}'
trials_caption: each rule's chance of meeting the objective ({aim}), by trial. A cross marks a
  failure.
trial: Trial
final_p05: Final N/K, 5th percentile
trial_base: Base case
trial_kill_doubled: Deaths twice the limit
trial_abundance_doubled: Surveys twice too high
trial_r_max_doubled: Rmax assumed twice too high
trial_survey_cv_high: True survey CV {survey_cv}
trial_kill_cv_high: CV of deaths {kill_cv}
trial_surveys_rare: Surveys every {survey_interval} {survey_interval:year|years}
trial_mnpl_low: MNPL {mnpl}
trial_mnpl_high_kill_doubled: MNPL {mnpl}, deaths doubled
rule_tuning_caption: 'Tuning: the largest setting of each rule that meets an objective in the
  base case and in every trial. The factor is the recovery factor, which is not taken above 1.'
objective: Objective
aim_short: '{level} in {years} yr, {chance}'
no_bycatch: Base case, no bycatch
tuned: Largest setting
binding: Set by
not_even_zero: fails even with no bycatch
at_cap: the highest value tried
target: Objective
interval90: 90% of runs
depletion_axis: Abundance (% of K)
final_axis: Final abundance, 5th percentile (% of K)
catch_mean_axis: Mean allowed catch (animals a year)
catch_percent_of_K_axis: Mean allowed catch (% of K a year)
any_share: Any fixed share of N
recovery_caption: The stock under each rule, in the base case.
recovery_alt: Bands of abundance as a share of K over time, with final medians of {ends}.
trade_off_caption: The trade-off between catch and recovery, in the base case. Where the curve
  turns back, a larger share depletes the stock so far that it yields less.
trade_off_alt: Final abundance falls as the allowed catch rises. Under the first rule its 5th
  percentile is {ends} of K.
are_safe: '{rules} are safe, even if a key assumption is wrong'
are_fragile: '{rules} are safe only if their assumptions hold'
are_unsafe: '{rules} are not safe'
flag_slow_growth: the population may be able to grow by under {rate:rate} a year, which could be
  too slow for any limit tested. Its own survival and birth rates would tell.
fitted_stock: the fitted stock
generic_stock: 'a generic stock (not this population: it starts at {start} of its unfished size,
  and grows up to {rate} a year)'
with_factor: '{rule} with a safety factor of {factor}'
is_undetermined: the data cannot tell whether {rules} is safe
are_undetermined: the data cannot tell whether {rules} are safe
undetermined: undetermined
outcome_by_growth: The chance that {rule:rule} meets the objective is {fast_chance:probability} above that rate,
  and {slow_chance:probability} below it.
doubt_loss_left_out: the test of rules leaves out the {rate:rate} of the stock that the fit has lost
  each year to unknown causes.
fix_loss_left_out: Find that cause, and add its deaths to the mortality table.
healthy: a healthy size
share_or_more: '{share} or more of its size without fishing'
question: would {rule} be safe as a standing rule?
topic: '{rule} a safe rule?'
basis_safe: if all of it is taken each year, the chance of {level} in {years} {years:year|years}
  is {chance}.
basis_unsafe: if all of it is taken each year, the chance of {level} in {years} {years:year|years}
  is {chance}.
basis_fragile: it gives {level} in {years} {years:year|years} only if its assumptions hold.
basis_undetermined: the test is in doubt, as told below.
basis_generic: It was tested on a generic population, not this one.
head: in simulations of {stock}, {verdicts}.
aside: this tests the rule, and does not say whether today's deaths are within it.
step_keep: Set today's deaths against the rule's limit, and survey as often as the test assumed.
step_tune: Where a rule is not safe, use the stricter setting that the Results section gives
  for it.
plain_axis: Share of its size without fishing (%)
picture_caption: 'The simulated population if the whole limit is taken each year: the middle
  outcome, and nine in ten of all (band).'
text_outcomes: In the base case all assumptions hold, and the whole limit is taken each year.
text_trials: Eight trials then make one assumption wrong at a time.
text_tuning: 'the largest setting of each rule that passes them all: {settings}.'
text_trade_off: A higher allowed catch is paid for in a smaller population.
why_slow_growth: the population may be able to grow only slowly
todo_slow_growth: measure its survival and birth rates.
why_loss_left_out: the test leaves out a loss of unknown cause
todo_loss_left_out: find that cause.
