caption: The input tables.
no_tables: This assessment reads no table. Its inputs are the settings given under Methods.
notes: 'The following was skipped or interpreted when the tables were read:'
contents: '{content}, as read from {file}.'
file: File
content: Content
rows: Rows
status: Status
source: Source
kind_maturity: Maturity by age
kind_survivorship: Survivorship curves
kind_sensitivity_cases: Sensitivity cases
kind_rates: Catch per unit of effort
kind_effort: Fishing effort
kind_observer: Observer records
kind_mortality: Mortality by year
kind_catches: Catches of single years
kind_limits_in_force: Limits in force
kind_surveys: Abundance surveys
kind_quantiles: Quantiles
kind_truth: True values
kind_published: Published values
age: Age (years)
immature: Immature
mature: Mature
species: Species
survivorship: Survivorship
afr: AFR
afr_sd: SD of AFR
fishing_type: Fishing type
mean: Mean rate
max: Maximum rate
mode: Mode
year: Year
effort: Effort
stratum: Stratum
observed_effort: Observed effort
total_effort: Total effort
deaths: Observed deaths
stock: Stock
mortality: Deaths
cv: CV
abundance: Abundance
series: Series
kind: Kind
absolute: absolute
relative: relative
count: minimum count
se: SE
kind_hauls: Observed hauls
kind_fleet: Effort of the fleet
kind_estimates: Mortality by source
kind_stocks: Taxon and status of the stocks
kind_past_limits: Limits of earlier years
limit: Limit
serious_injuries: Of which serious injuries
