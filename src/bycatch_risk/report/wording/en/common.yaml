language: English
and: '{first} and {last}'
others: '{count} others'
span: '{low} to {high}'
'yes': 'yes'
'no': 'no'
subtitle: Bycatch risk assessment
answer: Findings
cautions: What weakens these findings
contents: Contents
index: Bycatch risk assessments
workbook: All tables (Excel)
unprinted: Too long to print; see the workbook or
more_in_results: The Results section has the rest.
no_findings: No result could be computed from these data.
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
calving_interval: Calf {every}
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
deaths_a_year: Deaths a year
age_axis: Age (years)
draws_axis: Share of draws (%)
animals_axis: Animals
thousands_axis: Animals (thousands)
lambda_axis: Finite rate of increase, λ (per year)
years_ahead: Years from the start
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
is_stand-in: 'A stand-in: these figures are made up.'
is_simulated: These figures are simulated.
rests_on_stand-in: From stand-in data.
rests_on_simulated: Simulated data.
banner_stand-in: Uses made-up stand-in data
banner_simulated: 'Simulated data: not a real population'
caution_stand-in: 'Stand-in data: {files}. These figures were made up to take the place of unpublished
  tables, and only show how the method works. Put the real tables in their place.'
caution_simulated: 'Simulated data: {files}. They describe no real population. Put real tables
  in their place.'
provenance_text: Computed with {versions}, from seed {seed}. The same config, tables and versions
  give the same numbers. The file estimates.csv holds the results at full precision, each with
  its Monte Carlo standard error.
checksums_caption: Checksums of the input files and of the estimates.
stamp_stand-in: From an analysis that uses made-up data
stamp_simulated: Simulated data
every_year: every year
every_years: every {years} {years:year|years}
some_stocks: '“{step}” covers only some of the stocks in the tables: {stocks}. It says nothing
  of the others.'
flag_no_input: “{step:title}” was not computed, because {stage:source} gave no result.
flag_borderline: a verdict lies so close to its threshold that another run of the simulation
  could change it. More runs (“replicates”) may settle it.
undetermined: undetermined
doubt: The doubt, and what would settle it
effect: Effect
withholds: verdict withheld
warns: warning
doubts_caption: Doubts that the assessment's own data raise. A reassuring verdict that does
  not survive one is left undetermined.
from_count: 'minimum count of {year:year}: {count}'
title_options: Options
page_one: The answer
status: Status
steps: What to do next
further_cautions: Further cautions
annex: Annex
question: Question
verdict: Answer
basis: The figures
status_caption: The answer to each question.
more_stocks: The gravest come first. The Results section has the other {count}.
more_cautions: The Diagnostics section has {count} further {count:caution|cautions}.
see_why: Mend what is listed below, and run the assessment again.
proviso_stand-in: 'From made-up stand-in data, so not evidence about the real population:'
proviso_simulated: 'From simulated data, not a real population:'
model_written: This report's own wording was written by a language model, and no person has
  reviewed it.
title_introduction: Introduction
title_discussion: Discussion
title_glossary: Glossary
title_more_results: Further tables and figures
title_comparison_rows: Published values, row by row
by_authors: This assessment is by {names}.
licensed: 'Its licence: {licence}.'
doubts_text: The assessment's own data raise doubts about these verdicts.
answer_yes: 'Yes'
answer_no: 'No'
answer_likely: Very likely
answer_unlikely: Probably not
answer_perhaps: Not assured
answer_unknown: Cannot tell
because: '{what}, because {why}.'
but: But {sentence}
tally: '{question} Among the {total} stocks: {counts}.'
tally_part: “{answer}” for {count}
no_limit_examined: No limit on deaths was examined.
cannot_judge: That alone cannot say whether the population bears the deaths that fishing causes.
add_limits: 'To judge the risk from fishing, get an estimate of the population''s size and one
  of its yearly deaths (for the analyst: a “limits” section).'
not_shown_safe: '{remedy} Until then, do not let deaths rise, and do not take the population
  to be safe.'
other_cases: The other stocks and scenarios are in the tables.
growth_axis: Growth (% a year)
namely: '{first}: {second}'
answer_surely_not: Almost surely not
almost_certainly: almost certainly
probably: probably
step_made_up: 'Do not act on this report: it rests on made-up data. With real data, it would
  advise as follows.'
plausibly: plausibly
plausibly_means: “Plausibly” marks a range that holds the truth 19 times in 20.
scenarios_differ: Other assumptions ({names}) change some of these answers. Find out which hold;
  the later sections compare them.
quoted: “{text}”
semicolon: '; '
