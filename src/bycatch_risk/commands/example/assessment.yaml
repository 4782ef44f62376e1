# An assessment. Each section switches on one stage; delete those that you have no data for.
# The example tables are made up, and their column data_status says so in the report.
# Replace them with your own (CSV, Excel or ODS), without that column.
format: 1
title: Example dolphins
# authors: [YOUR NAME]  # also institution, date and licence
# text: {introduction: intro.md, discussion: discussion.md}  # your own words, in Markdown
seed: 1
# year: 2025  # of the assessment; the default is the latest year in the tables
# previous: last_year.zip  # an archive of an earlier assessment, to report what has changed
languages: [en]  # add es, pt or fr for a Spanish, Portuguese or French report
formats: [html, pdf]  # add docx for a Word report

# The animal, for every stage. Also r_max and mnpl, if you know them.
population:
  taxon: cetacean  # or pinniped, sirenian or otter
  status: unknown  # or endangered, threatened or depleted
  # life_history: bottlenose_dolphin  # or another preset, for projections with ages and sexes

# Columns: year, abundance, cv
surveys: {table: surveys.csv}

# Columns: age, immature, mature. Or age, mature, with a row for each female.
maturity: {table: maturity.csv, gestation_years: 1}

# How fast the population can grow. With no maturity table, write afr: {normal: {mean: 8, sd: 0.5}}
life_tables:
  afr: {from: maturity}
  calving_intervals: [2.5]  # years between calves; list several to compare them

# Columns: year, stratum, observed_effort, deaths, total_effort
bycatch: {observer: observer.csv}

limits:
  abundance: {from: surveys}  # the latest survey; or {from: stock_fit}
  bycatch: {from: bycatch}  # or a figure: 40, or {lognormal: {mean: 40, cv: 0.3}}
  r_max: {from: life_tables}
  rules: [pbr, half_R, ascobans_1_7]

# What each management option would leave of the deaths. `effort` and `rate` are the shares that
# remain. These figures are made up: take a device's effect from a trial in a similar fishery.
measures:
  options:
    inshore closure: {where: {stratum: inshore}, effort: 0, displaced: 0.5}
    pingers: {rate: {uniform: [0.2, 0.6]}, compliance: 0.8}
    both: {combine: [inshore closure, pingers]}

# What each level of bycatch leads to, and the highest mortality that meets the objective.
outlook:
  depletion: {uniform: [0.3, 0.9]}  # today's share of carrying capacity; delete it to use a stock_fit

# The observers and surveys that would settle a doubt. All defaults come from the tables.
monitoring: {}

## To switch on a stage below, take the "# " off the start of its lines.

## With deaths for a run of years. Columns: year, mortality, cv
# stock_fit:
#   mortality: mortality.csv
#   mortality_error: centred
#   priors:
#     r: {from: life_tables}
#     start_depletion: {uniform: [0.3, 1]}  # or 1, if the stock was at carrying capacity in the first year

## With survival and birth rates, apart from bycatch.
# pva:
#   years: 60
#   initial_females: {from: surveys}
#   removals: {animals: {from: bycatch}, female_share: 0.5}
#   stages:
#     calf: {survival: 0.8, duration: 1}
#     juvenile: {survival: 0.94, duration: 7}
#     adult: {survival: {beta: {mean: 0.95, sd: 0.01}}, fecundity: 0.2}

## Would these rules let the stock recover? Needs stock_fit.
# rule_test:
#   stock: {from: stock_fit}
#   rule: [pbr, ascobans_1_7]
