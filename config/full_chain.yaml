# A simulated population, taken through every link of the chain. Draws are passed on at each link.
format: 1
title: A simulated dolphin population, from samples to a tested limit
authors: The bycatch-risk developers
seed: 1
data: ../data/full_chain
sources: sources.csv
truth: truth.csv

maturity: {table: maturity.csv}
life_tables:
  afr: {from: maturity}
  calving_intervals: [2.5]
bycatch: {observer: observer.csv}
surveys: {table: surveys.csv}
stock_fit:
  mortality: mortality.csv
  priors:
    r: {from: life_tables}
    start_depletion: 1 # it was simulated from its carrying capacity
pva:
  initial_females: {from: stock_fit}
  removals: {animals: {from: bycatch}, female_share: 0.5}
  density_dependence: {capacity: {from: stock_fit}}
  stages: # made up, to give about the true growth rate without bycatch
    calf: {survival: {beta: {mean: 0.8, sd: 0.04}}, survival_year_sd: 0.05, duration: 1}
    juvenile: {survival: {beta: {mean: 0.945, sd: 0.012}}, survival_year_sd: 0.02, duration: 7}
    adult:
      survival: {beta: {mean: 0.95, sd: 0.007}}
      survival_year_sd: 0.015
      fecundity: {uniform: [0.18, 0.22]}
      fecundity_year_sd: 0.03
  scenarios:
    no_bycatch: {removals: null}
limits:
  abundance: {from: stock_fit}
  bycatch: {from: bycatch}
  r_max: {from: life_tables}
  rules: [half_R, pbr, ascobans_1_7]
measures:
  options: # made up, like the population
    inshore_closure: {where: {stratum: inshore}, effort: 0, displaced: 0.5}
    pingers: {rate: {lognormal: {mean: 0.35, cv: 0.3}}, compliance: 0.8}
    both: {combine: [inshore_closure, pingers]}
rule_test:
  stock: {from: stock_fit}
  rule: [half_R, pbr, ascobans_1_7]
outlook:
  stock: {from: stock_fit}
  scenarios:
    age_structured: # with made-up rates, and a made-up sex and age of the dead animals
      life_history: {calf_survival: 0.8, survival: {uniform: [0.94, 0.96]}, first_birth: {from: maturity}}
      composition: {female: 0.7, adult: 0.8}
monitoring: {}

description: >-
  No such population exists. A script simulated it, with a known age at maturity, growth rate,
  carrying capacity and bycatch, and then sampled it as a field programme would. The Results
  section ends with the estimates beside that truth.
labels:
  no_bycatch: No bycatch
  age_structured: Age-structured, mostly adult females die
  inshore_closure: Inshore closure
  pingers: Pingers
  both: Closure and pingers
