# IATTC 2009, document SAB-07-05. To use the real series, replace mortality.csv and surveys.csv.
format: 1
title:
  en: Spotted and spinner dolphins of the eastern Pacific
  es: Delfines manchado y tornillo del Pacífico oriental
authors: The bycatch-risk developers
seed: 2009
data: ../data/eastern_pacific
languages: [en, es]
sources: sources.csv

surveys: {table: surveys.csv}

stock_fit:
  mortality: mortality.csv
  final_year: 2010
  mnpl: 0.65
  stocks: [northeastern_spotted, western_southern_spotted, eastern_spinner, whitebelly_spinner]
  priors:
    r: {uniform: [0, 0.08]}
    start_depletion: 1 # the document starts each stock at K in 1959
  per_stock:
    # Annex A leaves r free (one estimate is 0.129), and adds the usual prior as a scenario.
    northeastern_spotted: {priors: {r: {uniform: [0, 0.2]}}}
  scenarios:
    logistic: {mnpl: 0.5}
    # Annex A, for one stock.
    known_mortality: {<<: &annex {stocks: [northeastern_spotted]}, mortality_error: false}
    process_error: {<<: *annex, process_sd: 0.2}
    old_surveys: {<<: *annex, drop_surveys: [2006]}
    r_prior: {<<: *annex, priors: {r: {uniform: [0, 0.08]}}}
    early_bias: {<<: *annex, bias: {years: [1959, 1972]}}
    late_bias: {<<: *annex, bias: {years: [1992, 2009]}}
    late_doubled: {<<: *annex, bias: {years: [1992, 2009], factor: 2}}
    r04: {<<: *annex, priors: {r: 0.04}}
    r04_early_bias: {<<: *annex, priors: {r: 0.04}, bias: {years: [1959, 1972]}}
    r04_late_bias: {<<: *annex, priors: {r: 0.04}, bias: {years: [1992, 2009]}}
    r04_late_doubled: {<<: *annex, priors: {r: 0.04}, bias: {years: [1992, 2009], factor: 2}}
    r_change: {<<: *annex, r_change: {year: 1993}}
    # The document's estimate of r here is 0.502.
    k_change: {<<: *annex, K_change: {year: 1990}, priors: {r: {uniform: [0, 0.6]}}}

limits:
  abundance: {from: stock_fit}
  bycatch: {from: stock_fit}
  rules: [sml, pbr, zmrg]
  in_force: limits_in_force.csv

rule_test:
  stock: {from: stock_fit}
  rule: [sml, pbr]

species: [Stenella attenuata, Stenella longirostris]
description:
  en: >-
    Four stocks of spotted (Stenella attenuata) and spinner (S. longirostris) dolphins die in the
    tuna purse-seine fishery. This report repeats the calculation of Nmin and of the stock mortality
    limits in IATTC (2009), with its sensitivity analysis, and adds a test of the rules.
  es: >-
    Cuatro stocks de delfines manchado (Stenella attenuata) y tornillo (S. longirostris) mueren en
    la pesca atunera de cerco. Este informe repite el cálculo de Nmin y de los límites de mortalidad
    por stock de CIAT (2009), con su análisis de sensibilidad, y añade una prueba de las reglas.
references:
  - >-
    Gerrodette, T., G. Watters, W. Perryman and L. Ballance. 2008. Estimates of 2006 dolphin
    abundance in the eastern tropical Pacific, with revised estimates from 1986–2003.
    NOAA-TM-NMFS-SWFSC-422.
  - >-
    Wade, P. R. 1995. Revised estimates of incidental kill of dolphins (Delphinidae) by the
    purse-seine tuna fishery in the eastern tropical Pacific, 1959–1972. Fishery Bulletin 93:345–354.
labels:
  northeastern_spotted: {en: Northeastern spotted, es: Manchado nororiental}
  western_southern_spotted: {en: Western/southern spotted, es: Manchado occidental/sureño}
  eastern_spinner: {en: Eastern spinner, es: Tornillo oriental}
  whitebelly_spinner: {en: Whitebelly spinner, es: Tornillo panza blanca}
  northern_common: {en: Northern common, es: Común norteño}
  central_common: {en: Central common, es: Común central}
  southern_common: {en: Southern common, es: Común sureño}
  logistic: {en: Logistic, es: Logístico}
  known_mortality: {en: Known mortality, es: Mortalidad conocida}
  process_error: {en: Process error, es: Error de proceso}
  old_surveys: {en: No 2006 survey, es: Sin conteo de 2006}
  r_prior: {en: r under 0.08, es: "r menor que 0,08"}
  early_bias: {en: Early bias, es: Sesgo inicial}
  late_bias: {en: Late bias, es: Sesgo reciente}
  late_doubled: {en: Recent mortality × 2, es: Mortalidad reciente × 2}
  r04: {en: r = 0.04, es: "r = 0,04"}
  r04_early_bias: {en: "r = 0.04, early bias", es: "r = 0,04; sesgo inicial"}
  r04_late_bias: {en: "r = 0.04, late bias", es: "r = 0,04; sesgo reciente"}
  r04_late_doubled: {en: "r = 0.04, late × 2", es: "r = 0,04; recientes × 2"}
  r_change: {en: r changes in 1993, es: r cambia en 1993}
  k_change: {en: K changes in 1990, es: K cambia en 1990}

publication:
  name: IATTC 2009
  values: published.csv
  tables:
    1: limits_in_force
    2: [stock_status, key_limits]
    3: nmin_by_year
    4: stock_fits
    5: stock_fits--logistic
    A-1–A-3: stock_scenarios--northeastern_spotted
  figures:
    1–4: trajectory
    5: mortality_and_limits
    A-1–A-2: scenario_trajectories--northeastern_spotted
  causes:
    spinner_sd:
      en: The eastern spinner's printed SD (245 and 247) disagrees with its CV and its Nmin, which agree with each other.
      es: La DE impresa del tornillo oriental (245 y 247) no concuerda con su CV ni con su Nmin, que concuerdan entre sí.
    table_5_sd:
      en: >-
        In Table 5 two more SDs are a little larger than their CVs and Nmin imply. The western/southern
        stock's N is printed as 8.08, and is read here as 808.
      es: >-
        En la Tabla 5, otras dos DE son algo mayores de lo que implican su CV y su Nmin. El N del stock
        occidental/sureño está impreso como 8.08, y aquí se lee como 808.
    fixed_bias:
      en: >-
        The two scenarios with the bias fixed at 2 are charged for parameters that they do not
        estimate. (The heading “r = 0.4” in that table is read as 0.04.)
      es: >-
        A los dos escenarios con el sesgo fijo en 2 se les cobran parámetros que no estiman. (El
        encabezado «r = 0.4» de esa tabla se lee como 0,04).
