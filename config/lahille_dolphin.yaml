# Fruet et al. 2021, Frontiers in Marine Science 7:593474. The rates are those of its Table 1.
format: 1
title:
  en: Lahille's bottlenose dolphins of the Patos Lagoon estuary
  pt: Os botos-de-Lahille do estuário da Lagoa dos Patos
authors: The bycatch-risk developers
seed: 2021
data: ../data/lahille_dolphin
languages: [en, pt]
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
description:
  en: >-
    About 90 Lahille's bottlenose dolphins (Tursiops gephyreus) live in the Patos Lagoon estuary,
    Brazil, and some die in gillnets. This report repeats the viability analysis of Fruet et al.
    (2021). Its survival rates come from mark-recapture in 2005–2012, and so already include the
    bycatch of those years. Scenarios carry the paper's numbers.
  pt: >-
    Cerca de 90 botos-de-Lahille (Tursiops gephyreus) vivem no estuário da Lagoa dos Patos, no
    Brasil, e alguns morrem em redes de emalhe. Este relatório repete a análise de viabilidade de
    Fruet et al. (2021). Suas taxas de sobrevivência vêm de marcação e recaptura em 2005–2012 e,
    por isso, já incluem a captura incidental desses anos. Os cenários têm a numeração do artigo.
cautions:
  - en: >-
      The published study (Fruet et al. 2021) gives a lower risk, 8.8%, which its stated method
      does not reproduce. Its figures need two settings that it does not state, and one of them
      understates risk. The results here use the method as stated.
    pt: >-
      O estudo publicado (Fruet et al. 2021) dá um risco menor, 8,8%, que o método nele descrito
      não reproduz. Seus números exigem duas opções que ele não declara, e uma delas subestima o
      risco. As conclusões daqui usam o método tal como descrito.
labels:
  base: {en: 2. Current bycatch, pt: 2. Captura atual}
  deterministic:
    en: 1. Current bycatch, deterministic
    pt: 1. Captura atual, determinístico
  more_females: {en: 3. More adult females, pt: 3. Mais fêmeas adultas}
  adult_yearly:
    en: 4. One more adult lost a year
    pt: 4. Um adulto a mais perdido por ano
  adult_biennial:
    en: 5. One more adult lost every 2 years
    pt: 5. Um adulto a mais perdido a cada 2 anos
  juvenile_biennial:
    en: 6. One juvenile spared every 2 years
    pt: 6. Um jovem poupado a cada 2 anos
  juveniles_two_in_three:
    en: 7. Two juveniles spared every 3 years
    pt: 7. Dois jovens poupados a cada 3 anos
  as_stated: {en: As described, pt: Como descrito}
  fixed_transition: {en: Fixed maturing, pt: Maturação fixa}
  implied: {en: As Table 2 implies, pt: Como a Tabela 2 implica}
  calf: {en: calf, pt: filhote}
  juvenile: {en: juvenile, pt: jovem}
  adult: {en: adult, pt: adulta}
publication:
  name: Fruet et al. 2021
  values: published.csv
  tables: {1: [pva_rates, pva_settings], 2: pva_risks}
  figures: {2: growth_rates, 3: [projections, projections--implied]}
  causes:
    duration:
      en: >-
        The paper does not print the duration of the juvenile stage or its variance. Six years,
        from its stated ages, gives slower growth than it reports at current survival. A fixed
        annual probability of maturing of 0.12 was chosen to match that one figure.
      pt: >-
        O artigo não informa a duração da fase juvenil nem sua variância. Seis anos, pelas idades
        que declara, dão um crescimento mais lento que o relatado com a sobrevivência atual.
        Escolheu-se uma probabilidade anual fixa de maturar de 0,12 para coincidir com esse único
        número.
    draws:
      en: >-
        Besides that duration, the text draws uncertain rates once a run. Yet the paper's risk of
        decline is lower with stochasticity (8.8%) than without (17.3%), which that method
        cannot produce. Drawing the rates anew each year does produce it.
      pt: >-
        Além dessa duração, o texto sorteia as taxas incertas uma vez por simulação. Mas o risco
        de declínio do artigo é menor com eventos aleatórios (8,8%) do que sem eles (17,3%), o que
        esse método não pode dar. Sorteá-las de novo a cada ano dá esse resultado.
    residual:
      en: >-
        The two inferred settings bring the probabilities within several points of the paper's, but do
        not explain everything. Its growth rates in the stochastic scenarios may also be defined
        otherwise.
      pt: >-
        As duas opções inferidas deixam as probabilidades a alguns pontos das do artigo, mas não
        explicam tudo. Suas taxas de crescimento nos cenários estocásticos também podem ter outra
        definição.
