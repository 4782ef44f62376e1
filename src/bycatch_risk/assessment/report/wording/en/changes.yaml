opening: the previous assessment was for {year:year}.
nothing_shared: >-
  the two assessments have no key figure or verdict in common. They may be of different stocks.
same_verdicts: the verdicts are the same as before.
same_figures: the key figures are the same as before, within Monte Carlo error.
more_verdicts: '{count} other {count:verdict has|verdicts have} changed too.'
more_figures: '{count} other key {count:figure has|figures have} changed too.'
rose: '{name} rose from {before} to {after}.'
fell: '{name} fell from {before} to {after}.'
verdict: the verdict on {question} changed from “{before}” to “{after}”.
verdict_on: Verdict on {question}
item: Figure or verdict
before: Previous
after: Now
caption: Key figures and verdicts, in the previous assessment and now.
figure_bycatch_mean: mean annual mortality
figure_total_mean: estimated annual mortality from all sources
figure_limit: '{rule:rule}'
figure_p_exceed: the probability of exceeding {rule:rule}
figure_abundance: abundance
figure_nmin: the minimum population estimate (Nmin)
figure_recovery_factor: the recovery factor
figure_depletion_p50: abundance as a share of carrying capacity
figure_advised_deaths: the highest mortality that meets the long-term objective
figure_p_goal: the probability of meeting the goal of the viability analysis
figure_r_max_p50: the maximum growth rate
figure_lambda: the finite rate of increase
figure_afr: the age at first reproduction
rule: '{rule:rule}'
rule_tested: '{rule:rule} as a management rule'
category: the category of {fishery}
question_strategic: the stock's status under US law
question_zero_mortality_goal: the zero mortality rate goal under US law
question_present: the long-term objective
question_mnpl: the state of the population
question_goal: the goal of the viability analysis
question_a3: IUCN criterion A3
question_mature_a3: IUCN criterion A3 for mature females
verdict_within: probably within the limit
verdict_at_risk: may be exceeded
verdict_exceeded: probably exceeded
verdict_undetermined: undetermined
verdict_yes: strategic
verdict_no: not strategic
verdict_met: met
verdict_not_met: not met
verdict_missed: not met
verdict_over: above MNPL
verdict_under: below MNPL
verdict_safe: robust
verdict_fragile: fails a bias trial
verdict_unsafe: fails
verdict_none: not indicated
verdict_exempt: exempt
verdict_export: export
same_tables: The input tables hold the same data as before.
table_new: The table {file} is new.
table_gone: The table {file} is no longer used.
table_reread: >-
  The file {file} is the same, but other settings or another release read it differently.
renamed: '{file}, which replaces {before},'
table_altered: The table {file} {how}.
years_added: adds data for {years}
years_removed: drops the data for {years}
years_revised: revises the data for {years}
rows_differ: has different data
same_settings: The settings are the same as before.
cases_added: 'These analyses are new: {names}.'
cases_removed: 'These analyses are no longer run: {names}.'
settings: 'These settings differ, including any defaults that follow from the data: {settings}.'
setting: '{key} was {before} and is now {after}'
unset: not set
same_release: >-
  Both assessments used release {release} of the software, so no correction played a part.
other_release: >-
  The previous assessment used release {before} of the software, and this one uses {after}.
corrections: >-
  Corrections since then may account for part of the change in the key figures: {corrections}.
no_correction: No correction since then accounts for a change in a key figure.
other_checks: >-
  Releases also differ in the alternatives that a verdict must survive, so a verdict can change even
  with the same figures.
year_new: Mortality in {year:year} is estimated at {after}.
year_revised: The estimate for {year:year} was revised from {before} to {after}.
averaged: Mortality was averaged over {before}, and is now averaged over {after}.
no_other_setting: The other settings are the same as before.
on_page_one: >-
  {count} {count:verdict has|verdicts have} changed since the previous assessment, as the section on
  changes explains.
figure_present_p_objective: the probability of meeting the long-term objective
