term_afr: idade da primeira reprodução (AFR)
is_afr: A idade em que uma fêmea típica tem o primeiro filhote.
term_aic: critério de informação de Akaike (ΔAIC)
is_aic: Um índice que compara modelos ajustados aos mesmos dados, com uma penalidade por parâmetro.
  Quanto menor, melhor, e uma diferença inferior a 2 é pequena.
term_bootstrap: bootstrap
is_bootstrap: Uma forma de medir a incerteza de uma estimativa, recalculando-a em muitas reamostras
  dos dados.
term_bycatch: captura incidental
is_bycatch: Animais mortos de forma não intencional em petrechos de pesca.
term_capacity: capacidade de suporte (K)
is_capacity: O tamanho em que a população se estabilizaria se não houvesse mortalidade antrópica,
  isto é, causada pelo ser humano.
term_coverage: cobertura de observadores
is_coverage: A proporção do esforço de pesca que é observada.
term_cv: coeficiente de variação (CV)
is_cv: O erro padrão de uma estimativa dividido pela estimativa. Com 0,2, o valor verdadeiro
  provavelmente difere dela em até 40%. Com 0,5, pode ser mais que o dobro ou menos que a metade
  da estimativa.
term_depletion: depleção (N/K)
is_depletion: A abundância como proporção da capacidade de suporte.
term_elasticity: elasticidade
is_elasticity: A variação percentual de λ que resulta de uma variação de 1% em uma taxa vital.
term_interval: intervalo de 95%
is_interval: Uma faixa que contém o valor verdadeiro 19 vezes em 20, se as premissas do método
  forem válidas. É um intervalo de credibilidade quando vem de um ajuste bayesiano e, nos demais
  casos, um intervalo de confiança.
term_lambda: taxa finita de crescimento (λ)
is_lambda: O fator pelo qual a população se multiplica em um ano. A população diminui se λ for
  menor que 1.
term_likelihood: máxima verossimilhança (NLL)
is_likelihood: O ajuste sob o qual os dados são mais prováveis, abreviado como MV. Quanto menor
  a log-verossimilhança negativa (NLL), melhor o ajuste.
term_median: mediana
is_median: O valor central de uma distribuição. O valor verdadeiro tem a mesma probabilidade de
  estar acima ou abaixo dele.
term_mnpl: nível de máxima produtividade líquida (MNPL)
is_mnpl: A abundância em que a população ganha mais animais por ano. Uma população abaixo desse
  nível é considerada depauperada.
term_monte_carlo: erro de Monte Carlo
is_monte_carlo: O quanto um valor simulado variaria se a simulação fosse repetida. Não mede a
  incerteza dos dados.
term_nmin: estimativa mínima da população (Nmin)
is_nmin: O percentil 20 da estimativa de abundância. A abundância verdadeira está acima dele com
  probabilidade de 80%.
term_pbr: remoção biológica potencial (PBR)
is_pbr: O limite dos EUA para a mortalidade antrópica anual. É o produto de Nmin, da metade da
  taxa máxima de crescimento e do fator de recuperação.
term_prior: distribuição a priori
is_prior: O que se supõe sobre uma grandeza antes de examinar os dados. A distribuição a posteriori
  é o que se sabe depois.
term_quasi: quase extinção
is_quasi: Um declínio até tão poucas fêmeas que a recuperação da população é improvável.
term_r_max: taxa máxima de crescimento (rmax)
is_r_max: A taxa de crescimento anual da população quando ela é pequena e não há mortalidade
  antrópica. Os valores críticos R, R/2 e R/4 permitem remover todo esse crescimento, metade
  ou um quarto dele.
term_stock: estoque
is_stock: Uma população avaliada e manejada como uma unidade.
term_strategic: estratégico
is_strategic: Na lei dos EUA, um estoque é estratégico se estiver em perigo, ameaçado ou
  depauperado, ou se sua mortalidade antrópica exceder a PBR.
term_stratum: estrato
is_stratum: Uma parte da pescaria, como uma área, uma temporada ou um petrecho, cuja captura
  incidental é estimada separadamente.
term_undetermined: indeterminado
is_undetermined: Os dados não permitem concluir. Este veredito não significa que a população esteja
  segura.
term_zmrg: meta de taxa de mortalidade zero (ZMRG)
is_zmrg: A meta dos EUA de que a captura incidental seja insignificante, o que se define como
  até 10% da PBR.
term_msy: rendimento máximo sustentável
is_msy: A maior mortalidade anual que a população consegue repor ano após ano.
term_recovery_factor: fator de recuperação
is_recovery_factor: Um número de 0,1 a 1 que reduz a PBR, para levar em conta a incerteza ou
  acelerar a recuperação de um estoque depauperado.
