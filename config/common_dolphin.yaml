# Fifas et al. 1998, Aquatic Living Resources 11(6).
format: 1
title: Common dolphins of the Bay of Biscay
authors: The bycatch-risk developers
seed: 1998
data: ../data/common_dolphin
sources: sources.csv

leslie:
  afr: [7, 9, 11]
  birth_interval: [2, 3]
  survival:
    - {adult: 0.85, juvenile: 0.6}
    - {adult: 0.85, juvenile: 0.7}
    - {adult: 0.9, juvenile: 0.6}
    - {adult: 0.9, juvenile: 0.8}
    - {adult: 0.95, juvenile: 0.6}
    - {adult: 0.95, juvenile: 0.9}
  life_span: 30
  sensitivity_cases: sensitivity_cases.csv
  anchored_form: true # the form from which the paper's Tables II to IV come out

species: Delphinus delphis
description: >-
  Common dolphins (Delphinus delphis) were caught in the albacore driftnet fishery of the Bay of
  Biscay. This report repeats the Leslie model of Fifas et al. (1998), over its ranges of vital rates.
cautions:
  - >-
    The combinations span a range of assumed rates. They are not equally likely, so the count of
    those that decline is not a probability.
  - >-
    The published study (Fifas et al. 1998) makes each rate's effect on growth about twice what its
    own equation gives. The exact values are given here. Adult survival ranks first either way.
publication:
  name: Fifas et al. 1998
  values: published.csv
  tables: {I: leslie_growth, II–IV: leslie_sensitivities}
  figures: {1: lambda_surfaces, 2–4: [sensitivity_afr_7, sensitivity_afr_9, sensitivity_afr_11]}
  causes:
    closed_form: >-
      The published values come out if λ to the power AFR is held at its starting value, but for one
      factor, in the closed form of the equation (the anchored form, under Methods). Those that
      agree with the exact value do so because the change is very small.
    misprint: >-
      One value does not come out on the anchored form either, and is probably a misprint.
