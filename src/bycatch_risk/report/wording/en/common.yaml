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
no_findings: No result could be computed from this config. The data are listed below.
table: Table
figure: Figure
text: Text
title_data: Data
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
from_survey: 'survey of {year}: {mean}, CV {cv}'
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
rests_on_stand-in: This step uses stand-in data.
rests_on_simulated: Simulated data.
banner_stand-in: Uses made-up stand-in data
banner_simulated: 'Simulated data: not a real population'
caution_stand-in: 'Stand-in data: {files}. These figures were made up to take the place of unpublished
  tables. What rests on them shows how the method works, and is not evidence about the real population.'
caution_simulated: 'Simulated data: {files}. They describe no real population.'
provenance_text: Computed with {versions}, from seed {seed}. The same config, tables and versions
  give the same numbers. The file estimates.csv holds the results at full precision, each with
  its Monte Carlo standard error.
checksums_caption: Checksums of the input files and of the estimates.
stamp_stand-in: From an analysis that uses made-up data
stamp_simulated: Simulated data
every_year: every year
every_years: every {years} {years:year|years}
some_stocks: '“{step}” covers only some of the stocks in the tables: {stocks}.'
flag_no_input: “{step}” was not computed, because {stage} gave no result.
flag_borderline: a verdict is within Monte Carlo error of its threshold, so another seed could change
  it. More replicates may settle it.
undetermined: undetermined
doubt: The doubt, and what would settle it
effect: Effect
withholds: verdict withheld
warns: warning
doubts_caption: Doubts that the assessment's own data raise. A reassuring verdict that does
  not survive one is left undetermined.
from_count: 'minimum count of {year}: {count}'
title_options: Options
