language: English
and: '{first} and {last}'
others: '{count} others'
span: '{low} to {high}'
'yes': 'yes'
'no': 'no'
subtitle: Bycatch risk assessment
contents: Contents
index: Bycatch risk assessments
workbook: All tables (Excel)
unprinted: This table is too long to print. It is in the workbook and in
no_findings: no result could be computed from these data.
table: Table
figure: Figure
text: Text
title_data: Input data
title_methods: Methods
title_results: Results
title_diagnostics: Diagnostics
title_comparison: Comparison with published values
title_references: References
title_provenance: Provenance
stock: Stock
scenario: Scenario
calving_interval: Calving interval {years} {years:year|years}
mean: Mean
median: Median
sd: SD
cv: CV
low95: 2.5%
high95: 97.5%
p05: 5%
p95: 95%
mc_error: Monte Carlo error
interval95: 95% interval
deaths_a_year: Deaths per year
age_axis: Age (years)
draws_axis: Share of draws (%)
animals_axis: Abundance
thousands_axis: Abundance (thousands)
lambda_axis: Finite rate of increase, λ (per year)
years_ahead: Years of projection
from: from {stage}
from_survey: 'survey of {year:year}: {mean}, CV {cv}'
lognormal: lognormal, mean {mean}, CV {cv}
normal: normal, mean {mean}, SD {sd}
beta: beta, mean {mean}, SD {sd}
uniform: uniform, {low} to {high}
log_uniform: log-uniform, {low} to {high}
quantiles: quantiles in {file}
own: as supplied
published: published
fitted: fitted
stand-in: stand-in
simulated: simulated
is_stand-in: These figures are made up, as a stand-in for the real table.
is_simulated: These figures are simulated.
rests_on_stand-in: From stand-in data.
rests_on_simulated: Simulated data.
banner_stand-in: Uses made-up stand-in data
banner_simulated: 'Simulated data: not a real population'
caution_stand-in: Made-up stand-in data take the place of unpublished tables in {files}. They
  only show how the method works.
caution_simulated: The data in {files} are simulated, and describe no real population.
provenance_text: The results were computed with {versions}, from seed {seed}. The same config,
  tables and versions give the same numbers. The file estimates.csv holds the results at full
  precision, each with its Monte Carlo standard error.
checksums_caption: Checksums of the input files and of the estimates.
stamp_stand-in: From an analysis that uses made-up data
stamp_simulated: Simulated data
every_year: every year
every_years: every {years} {years:year|years}
some_stocks: The analysis “{step}” covers only some of the stocks in the tables ({stocks}), and
  says nothing about the others.
flag_no_input: “{step:title}” was not computed, because {stage:source} gave no result.
flag_borderline: a verdict lies so close to its threshold that another run of the simulation could
  change it.
undetermined: undetermined
doubt: Alternative or warning
effect: Effect
withholds: verdict withheld
warns: warning
doubts_caption: Alternatives that the data allow, and their effect on the verdicts. A reassuring
  verdict is withheld, as undetermined, if it does not hold under an alternative.
from_count: 'minimum count of {year:year}: {count}'
title_options: Management options
page_one: Summary and advice
status: Status
annex: Annex
question: Question
verdict: Answer
basis: Basis
status_caption: The answer to each question.
more_stocks: The most serious cases come first. The Results section gives the other {count}.
more_cautions: The Diagnostics section lists {count} {count:caveat that is|caveats that are} not
  shown here.
see_why: Correct the problems listed in the Diagnostics section, and run the assessment again.
proviso_stand-in: 'From made-up stand-in data, so not evidence about the real population:'
proviso_simulated: 'From simulated data, not a real population:'
model_written: The standard wording of this report was written by a language model, and no person
  has reviewed it.
title_introduction: Introduction
title_discussion: Discussion
title_glossary: Glossary
title_more_results: Further tables and figures
title_comparison_rows: Published values, row by row
by_authors: This assessment is by {names}.
licensed: Its licence is {licence}.
answer_yes: 'Yes'
answer_no: 'No'
answer_likely: Very likely
answer_unlikely: Probably not
answer_perhaps: Possibly not
answer_unknown: Cannot tell
because: '{what}, because {why}.'
but: However, {sentence}
tally: '{question} Among the {total} stocks, the answer is {counts}.'
tally_part: “{answer}” for {count}
no_limit_examined: mortality was not compared with any limit.
cannot_judge: this result alone does not show whether the population can sustain its bycatch.
add_limits: To judge the risk from fishing, estimate both abundance and annual bycatch, and compare
  the bycatch with a mortality limit.
not_shown_safe: '{remedy} Meanwhile, do not let mortality rise, and do not assume that it is sustainable.'
other_cases: The tables give the other stocks and scenarios.
growth_axis: Annual growth (%)
namely: '{first}: {second}'
answer_surely_not: Almost certainly not
almost_certainly: almost certainly
probably: probably
step_made_up: Do not act on made-up data. With real data, the advice would be as follows.
scenarios_differ: '{stage:title}: at least one verdict changes under the {count:scenario|scenarios}
  {names}.'
quoted: “{text}”
semicolon: '; '
caveats: Caveats
for_analyst: For the analyst
key_figures: Key figures
advice: Advice
fix_made_up: Replace them with real tables.
fix_borderline: Raise “replicates”.
too_few_data: the data are not sufficient.
assumed_mark: '* Assumed by default.'
assumed: 'Assumed by default: {things}.'
also_assumed: 'Also assumed: {things}.'
assumed_year: the year of the assessment ({year:year})
interval_of: 95% interval {interval}
cv_of: CV {cv}
same_reason: For the same reason.
answer_probably: Probably
answer_not_assured: Not assured
flag_composition_ignored: >-
  the projections ignore the stated sex and age of the dead animals, because no life history is
  given.
fix_composition_ignored: Add “population.life_history”.
flag_too_many_births: >-
  with this life history, the assumed growth rate needs up to {births} births per female per year.
  More than one is not realistic, so the projections may be too optimistic.
fix_too_many_births: Lower “r_max”, or check the survival rates and the age at first birth.
flag_unstable_mnpl: >-
  this life history cannot have an MNPL as high as {share:share} of carrying capacity: the modelled
  population then oscillates, even with no mortality.
fix_unstable_mnpl: Lower “mnpl”.
title_changes: Changes since the previous assessment
