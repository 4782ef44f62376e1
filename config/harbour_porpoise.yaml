# NOAA's 2023 stock assessment report. Every table holds published figures.
format: 1
title:
  en: Harbour porpoise of the Gulf of Maine and Bay of Fundy
  es: Marsopa común del golfo de Maine y la bahía de Fundy
authors: The bycatch-risk developers
seed: 2023
year: 2023
data: ../data/harbour_porpoise
languages: [en, es]
sources: sources.csv

population:
  taxon: cetacean
  status: unknown
  r_max: 0.046 # the report's own rate for this stock
  mnpl: 0.5 # as in the model behind the PBR

surveys:
  # The surveyed area grew until 1999, so the rise before then is partly coverage.
  table: {file: surveys.csv, where_not: {year: [1991, 1992, 1995]}}

bycatch:
  estimates: deaths.csv
  scenarios:
    with_canada: {sources: {canada_bay_of_fundy_gillnet: {carry_forward: true}}}

stock_fit: # ours: no population model of this series is published
  mortality: {file: deaths.csv, where_not: {year: 1989}} # the US series begins in 1990
  unknown_years: interpolate
  mortality_error: centred
  priors:
    start_depletion: {uniform: [0.3, 1]} # the fishery is older than the series

limits:
  regime: us_mmpa
  history: reports.csv
  scenarios:
    with_canada: {bycatch: {from: bycatch, scenario: with_canada}}

outlook: # ours too. From the latest survey, at NOAA's growth rate
  abundance: {from: surveys}
  depletion: {uniform: [0.3, 1]}
  deaths: [1163] # the sink gillnet's mean of 1994 to 1998
  scenarios:
    fitted: {stock: {from: stock_fit}}

monitoring: {}

species: Phocoena phocoena
description:
  en: >-
    Harbour porpoises (Phocoena phocoena) die in gillnets and trawls off the northeastern United
    States and in Canada's Bay of Fundy. This report repeats NOAA's assessment of 2023, which counts
    US deaths only. A scenario adds Canadian deaths as they were when last estimated. The surveyed
    area grew until 1999, so the trend and the population model leave out the three earlier
    surveys. The model and the projections are ours, not NOAA's, and the legal status does not rest
    on them.
  es: >-
    Las marsopas comunes (Phocoena phocoena) mueren en redes de enmalle y de arrastre frente al
    noreste de Estados Unidos y en la bahía de Fundy, en Canadá. Este informe repite la evaluación
    de la NOAA de 2023, que solo cuenta las muertes de EE. UU. Un escenario añade las de Canadá tal
    como se estimaron por última vez. El área recorrida creció hasta 1999, así que la tendencia y el
    modelo poblacional omiten los tres conteos anteriores. El modelo y las proyecciones son
    nuestros, no de la NOAA, y la situación legal no depende de ellos.
references:
  - >-
    NOAA Fisheries. Atlantic marine mammal stock assessment reports, 1996 to 2023: harbor porpoise,
    Gulf of Maine/Bay of Fundy stock.
labels:
  northeast_sink_gillnet: {en: Northeast sink gillnet, es: Enmalle de fondo del noreste}
  mid_atlantic_gillnet: {en: Mid-Atlantic gillnet, es: Enmalle del Atlántico medio}
  northeast_bottom_trawl: {en: Northeast bottom trawl, es: Arrastre de fondo del noreste}
  pelagic_drift_gillnet: {en: Pelagic drift gillnet, es: Enmalle pelágico de deriva}
  canada_bay_of_fundy_gillnet: {en: Canadian gillnet, es: Enmalle canadiense}
  fitted: {en: Fitted model, es: Modelo ajustado}
  with_canada: {en: With Canada, es: Con Canadá}

publication:
  name: NOAA 2023
  values: published.csv
  causes:
    deaths_cv:
      en: The report's CV of mean mortality does not follow from its annual figures by the rule in the guidelines.
      es: El CV de las muertes medias del informe no se deduce de sus cifras anuales con la regla de las directrices.
