# Fruet et al. 2021, Frontiers in Marine Science 7:593474. The rates are those of its Table 1.
format: 1
title: Lahille's bottlenose dolphins of the Patos Lagoon estuary
authors: The bycatch-risk developers
seed: 2021
data: ../data/lahille_dolphin
sources: sources.csv

pva: # the paper's scenario 2, as its text describes the method
  years: 60
  generation_years: 21.1
  initial_females: 44
  parameter_draws: per_run
  replicates: 40000
  stages:
    calf: {survival: {beta: {mean: 0.851, sd: 0.034}}, survival_year_sd: 0.115, duration: 1}
    juvenile: {survival: {beta: {mean: 0.832, sd: 0.061}}, survival_year_sd: 0.099, duration: 6}
    adult:
      survival: {beta: {mean: 0.973, sd: 0.014}}
      survival_year_sd: 0.03
      fecundity: {uniform: [0.106, 0.156]}
      fecundity_year_sd: 0.02
  scenarios:
    deterministic: {yearly_variation: false, demographic_chance: false}
    more_females: {initial_females: {calf: 4, juvenile: 12, adult: 37}}
    adult_yearly: {stages: {adult: {survival: {beta: {mean: 0.926, sd: 0.022}}}}}
    adult_biennial: {stages: {adult: {survival: {beta: {mean: 0.949, sd: 0.018}}}}}
    juvenile_biennial: {stages: {juvenile: {survival: {beta: {mean: 0.928, sd: 0.039}}}}}
    juveniles_two_in_three: {stages: {juvenile: {survival: {beta: {mean: 0.952, sd: 0.032}}}}}
  variants: # the two settings that the paper's Table 2 implies, added one at a time
    fixed_transition: {stages: {juvenile: {transition: 0.12}}}
    implied: {stages: {juvenile: {transition: 0.12}}, parameter_draws: yearly}

species: Tursiops gephyreus
description: >-
  About 90 Lahille's bottlenose dolphins (Tursiops gephyreus) live in the Patos Lagoon estuary, Brazil, and some die in
  gillnets. This report repeats the viability analysis of Fruet et al. (2021). Its survival rates
  come from mark-recapture in 2005–2012, and so already hold the bycatch of those years. Scenarios
  carry the paper's numbers.
cautions:
  - >-
    The published study (Fruet et al. 2021) gives a lower risk, 8.8%, which its stated method does
    not reproduce. Its figures need two settings that it does not state, and one of them understates
    risk. The findings here use the method as stated.
labels:
  base: 2. Current bycatch
  deterministic: 1. Current bycatch, no chance events
  more_females: 3. More adult females
  adult_yearly: 4. One more adult lost a year
  adult_biennial: 5. One more adult lost every 2 years
  juvenile_biennial: 6. One juvenile spared every 2 years
  juveniles_two_in_three: 7. Two juveniles spared every 3 years
  as_stated: As described
  fixed_transition: Fixed maturing
  implied: As Table 2 implies
publication:
  name: Fruet et al. 2021
  values: published.csv
  tables: {1: [pva_rates, pva_settings], 2: pva_risks}
  figures: {2: growth_rates, 3: [projections, projections--implied]}
  causes:
    duration: >-
      The paper does not print the duration of the juvenile stage or its variance. Six years, from
      its stated ages, gives slower growth than it reports at current survival. A fixed yearly
      chance of maturing of 0.12 was chosen to match that one figure.
    draws: >-
      Besides that duration, the text draws uncertain rates once a run. Yet the paper's risk of
      decline is lower with chance events (8.8%) than without (17.3%), which that cannot give.
      Drawing them anew each year does give it.
    residual: >-
      The two inferred settings bring the chances within several points of the paper's, but do not
      explain everything. Its growth rates in the stochastic scenarios may also be defined otherwise.
