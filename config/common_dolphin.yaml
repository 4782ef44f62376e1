# Fifas et al. 1998, Aquatic Living Resources 11(6).
format: 1
title:
  en: Common dolphins of the Bay of Biscay
  fr: Les dauphins communs du golfe de Gascogne
authors: The bycatch-risk developers
seed: 1998
data: ../data/common_dolphin
languages: [en, fr]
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
description:
  en: >-
    Common dolphins (Delphinus delphis) were caught in the albacore driftnet fishery of the Bay of
    Biscay. This report repeats the Leslie model of Fifas et al. (1998), over its ranges of vital
    rates.
  fr: >-
    Des dauphins communs (Delphinus delphis) étaient capturés dans la pêcherie de germon au filet
    dérivant du golfe de Gascogne. Ce rapport reprend le modèle de Leslie de Fifas et al. (1998),
    sur les plages de taux démographiques qu’il examine.
cautions:
  - en: >-
      The combinations span a range of assumed rates. They are not equally likely, so the count of
      those that decline is not a probability.
    fr: >-
      Les combinaisons couvrent une plage de taux supposés. Elles ne sont pas également
      vraisemblables, si bien que le nombre de celles qui déclinent n’est pas une probabilité.
  - en: >-
      The published study (Fifas et al. 1998) makes each rate's effect on growth about twice what
      its own equation gives. The exact values are given here. Adult survival ranks first either
      way.
    fr: >-
      L’étude publiée (Fifas et al. 1998) donne à chaque taux un effet sur la croissance environ
      double de celui que donne sa propre équation. Les valeurs exactes figurent ici. La survie
      des adultes vient en tête dans les deux cas.
publication:
  name: Fifas et al. 1998
  values: published.csv
  tables: {I: leslie_growth, II–IV: leslie_sensitivities}
  figures: {1: lambda_surfaces, 2–4: [sensitivity_afr_7, sensitivity_afr_9, sensitivity_afr_11]}
  causes:
    closed_form:
      en: >-
        The published values come out if λ to the power AFR is held at its starting value, but for
        one factor, in the closed form of the equation (the anchored form, under Methods). Those
        that agree with the exact value do so because the change is very small.
      fr: >-
        On retrouve les valeurs publiées si, dans la forme fermée de l’équation, λ à la puissance
        AFR est maintenu à sa valeur de départ, à un facteur près (la forme ancrée, décrite dans
        les méthodes). Celles qui concordent avec la valeur exacte le doivent à une variation très
        faible.
    misprint:
      en: >-
        One value does not come out on the anchored form either, and is probably a misprint.
      fr: >-
        Une valeur ne se retrouve pas non plus avec la forme ancrée ; c’est sans doute une
        coquille.
