# Dans et al. 2003, Ecological Applications 13:754.
format: 1
title:
  en: Dusky dolphins and the Patagonian trawl fishery
  es: El delfín oscuro y la pesca de arrastre patagónica
authors: The bycatch-risk developers
seed: 2003
data: ../data/dusky_dolphin
languages: [en, es]
sources: sources.csv

maturity:
  table: maturity.csv
  gestation_years: 1
  resample: within_age # the paper's bootstrap
  scenarios:
    least_squares: {method: least_squares} # the fit that comes closest to the paper's

life_tables:
  afr: {from: maturity}
  calving_intervals: [2, 3]
  weights: normalised_uniforms # inferred: these give the published spread of λ

bycatch: {rates: rates.csv, effort: effort.csv}

limits:
  abundance: {lognormal: {mean: 6628, cv: 0.2531}} # the paper's Figure 5
  bycatch: {from: bycatch}
  r_max: {from: life_tables}
  rules: [R, half_R, quarter_R]
  catches: catches.csv
  scenarios:
    published_ci_2: {r_max: {quantiles: r_max_ci_2.csv}}
    published_ci_3: {r_max: {quantiles: r_max_ci_3.csv}}

species: Lagenorhynchus obscurus
description:
  en: >-
    Dusky dolphins (Lagenorhynchus obscurus) die in trawls off Patagonia, Argentina. This report
    repeats the assessment of Dans et al. (2003). Maturity comes from females caught in 1990–1995,
    and abundance from surveys of the most heavily fished area in 1994–1995. The paper does not say
    how it weighted the model life tables; the weights used here are inferred from its spread of λ.
  es: >-
    Los delfines oscuros (Lagenorhynchus obscurus) mueren en redes de arrastre frente a la Patagonia
    argentina. Este informe repite la evaluación de Dans et al. (2003). La madurez proviene de
    hembras capturadas en 1990–1995, y la abundancia, de conteos de 1994–1995 en el área de mayor
    esfuerzo. El artículo no dice cómo ponderó las tablas de vida modelo; los pesos usados aquí se
    infieren de su dispersión de λ.
cautions:
  - en: >-
      Our growth rates are higher than those of Dans et al. (2003), so our risks are lower than
      theirs. The Results section also gives the limits at their rates.
    es: >-
      Nuestras tasas de crecimiento superan las de Dans et al. (2003), por lo que nuestros riesgos
      son menores. La sección de resultados da también los límites con sus tasas.
labels:
  published: {en: Published growth, es: Crecimiento publicado}
  least_squares: {en: Least squares, es: Mínimos cuadrados}
  type_a: {en: Type A, es: Tipo A}
  type_b: {en: Type B, es: Tipo B}
  type_c: {en: Type C, es: Tipo C}

publication:
  name: Dans et al. 2003
  values: published.csv
  tables: {1: model_species, 2: data_maturity, 3: lambda_percentiles, 4: limits, 5: key_limits}
  figures: {1: species_curves, 2: afr--base, 3: mixed_curves, 4: bycatch, 5: abundance, 6: lambda}
  causes:
    ogive:
      en: >-
        The paper does not say how it fitted resamples in which the ages do not overlap, where plain
        maximum likelihood has no answer. The base uses Firth's method; least squares comes closer.
      es: >-
        El artículo no dice cómo ajustó los remuestreos en que las edades no se solapan, donde la
        máxima verosimilitud simple no tiene solución. El caso base usa el método de Firth; los
        mínimos cuadrados se acercan más.
    optimiser:
      en: Least squares has no finite optimum in those resamples either, so it depends on the optimiser.
      es: Los mínimos cuadrados tampoco tienen un óptimo finito en esos remuestreos, así que dependen del optimizador.
    life_tables:
      en: >-
        The paper prints none of its seven life tables. Ours are fitted anew, three of them to other
        sources, and were not tuned to its results. They give a higher λ, and so higher limits and
        lower risks.
      es: >-
        El artículo no imprime ninguna de sus siete tablas de vida. Las nuestras se ajustaron de
        nuevo, tres de ellas a otras fuentes, y no se calibraron con sus resultados. Dan una λ mayor
        y, por tanto, límites más altos y riesgos más bajos.
    table_5:
      en: >-
        The paper's risks are higher than its own inputs give. With a 3-year interval its median
        bycatch (about 1.6% of the population) is under its median rmax (1.79%), which is hard to
        square with a probability of 0.596 of exceeding it. Our bycatch table is also a stand-in.
      es: >-
        Los riesgos del artículo son mayores que los que dan sus propios datos. Con un intervalo de
        3 años, su captura mediana (cerca del 1,6 % de la población) es menor que su rmax mediana
        (1,79 %), lo que cuesta conciliar con una probabilidad de 0,596 de superarla. Además,
        nuestra tabla de captura es sustituta.
