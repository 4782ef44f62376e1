term_afr: idade da primeira reprodução (AFR)
is_afr: A idade em que uma fêmea típica tem o primeiro filhote.
term_aic: critério de Akaike (ΔAIC)
is_aic: Compara ajustes aos mesmos dados, com uma penalidade por parâmetro. Quanto menor,
  melhor; uma diferença abaixo de 2 é pequena.
term_bootstrap: bootstrap
is_bootstrap: Obtém a incerteza de uma estimativa recalculando-a em muitas reamostras dos
  dados.
term_bycatch: captura incidental
is_bycatch: Animais mortos sem intenção por petrechos de pesca.
term_capacity: capacidade de suporte (K)
is_capacity: 'O tamanho em que a população se estabilizaria se não houvesse pesca: seu tamanho
  sem pesca.'
term_coverage: cobertura
is_coverage: A fração da pesca que os observadores acompanham.
term_cv: coeficiente de variação (CV)
is_cv: O erro padrão de uma estimativa, como fração dela. Com 0,2, o valor real provavelmente
  fica a até 40% da estimativa; com 0,5, pode ser mais que o dobro ou menos que a metade.
term_depletion: depleção (N/K)
is_depletion: A população como fração do seu tamanho sem pesca.
term_elasticity: elasticidade
is_elasticity: A variação percentual de λ para uma variação de 1% em uma taxa.
term_interval: intervalo de 95%
is_interval: Uma faixa que contém o valor real 19 vezes em 20, se as premissas do método
  valem. “Plausivelmente” indica uma faixa assim.
term_lambda: taxa finita de crescimento (λ)
is_lambda: O fator pelo qual a população se multiplica em um ano. Abaixo de 1, ela diminui.
term_likelihood: máxima verossimilhança (NLL)
is_likelihood: O ajuste sob o qual os dados são mais prováveis; abrevia-se MV. Quanto menor
  a log-verossimilhança negativa (NLL), mais próximo o ajuste.
term_median: mediana
is_median: 'O valor do meio: o valor real tem a mesma chance de estar acima ou abaixo dele.'
term_mnpl: tamanho saudável (MNPL)
is_mnpl: Um tamanho igual ou superior ao nível de máxima produtividade líquida, o tamanho
  mais produtivo, em que a população ganha mais animais por ano.
term_monte_carlo: erro de Monte Carlo
is_monte_carlo: O quanto um número simulado mudaria se a simulação fosse repetida. Nada
  diz sobre a incerteza dos próprios dados.
term_nmin: estimativa mínima da população (Nmin)
is_nmin: Um valor cauteloso para o tamanho da população, que tem 80% de chance de ser maior
  que ele.
term_pbr: remoção biológica potencial (PBR)
is_pbr: 'O limite dos EUA para as mortes anuais: Nmin, vezes metade da taxa máxima de crescimento,
  vezes um fator de segurança.'
term_prior: a priori
is_prior: O que se supõe de uma grandeza antes de ver os dados. A distribuição a posteriori
  é o que se sabe depois.
term_quasi: quase extinção
is_quasi: Uma queda a tão poucas fêmeas que a população está praticamente perdida.
term_r_max: taxa máxima de crescimento (rmax)
is_r_max: O quanto a população cresce em um ano quando é pequena e não sofre com a pesca.
  Os limites R, R/2 e R/4 permitem matar todo esse crescimento, metade ou um quarto dele.
term_stock: estoque
is_stock: Uma população avaliada e gerida como uma unidade.
term_strategic: estratégico
is_strategic: Na lei dos EUA, um estoque depauperado ou listado como ameaçado, ou do qual
  as pessoas matam mais que a sua PBR.
term_stratum: estrato
is_stratum: Uma parte da pescaria, como uma área, uma temporada ou um petrecho, cujas mortes
  são estimadas em separado.
term_undetermined: indeterminado
is_undetermined: Os dados não permitem saber. Não quer dizer seguro.
term_zmrg: meta de quase zero (ZMRG)
is_zmrg: 'A meta dos EUA de que as mortes pela pesca sejam insignificantes: um décimo da
  PBR ou menos.'
term_msy: maximum sustainable yield
is_msy: The highest annual mortality that the population can replace year after year.
term_recovery_factor: recovery factor
is_recovery_factor: A number from 0.1 to 1 that lowers the PBR, to allow for uncertainty or to
  speed the recovery of a depleted stock.
