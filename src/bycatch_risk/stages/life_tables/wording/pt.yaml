title: Taxa máxima de crescimento
as_source: as tábuas de vida
finding: Sem pesca, a população poderia crescer {rates}.
rate: '{median} a year at a calving interval of {years} {years:year|years} (90% interval {low}
  to {high})'
method: 'A sobrevivência l(x) da população é tomada como uma mistura aleatória de curvas-modelo,
  conforme Dans et al. (2003). Cada réplica sorteia a idade da primeira reprodução (AFR)
  da população e a de cada espécie-modelo j, reescala as curvas pela razão entre elas e
  sorteia pesos c:'
mixture_equation: l de x é a soma ponderada das curvas-modelo, cada uma na idade x vezes
  a sua AFR sobre a AFR da população.
method_growth: A taxa finita de crescimento λ resolve a equação de Euler–Lotka para um intervalo
  entre partos CI e razão sexual de 1:1. O fator w é 0 antes da AFR e 1 depois dela, e conta
  em parte a classe de idade em que a reprodução começa. A taxa máxima de crescimento rmax
  pode ser negativa.
lotka_equation: A soma, nas idades, de w vezes l sobre duas vezes o intervalo entre partos,
  descontada por lambda, é um; r max é lambda menos um.
settings: 'a execução tem {replicates} réplicas, com {weights}. AFR: {afr}.'
simplex: pesos uniformes no simplex
normalised_uniforms: pesos uniformes independentes, reescalados para somar 1
growth_caption: Taxa máxima de crescimento (rmax) anual, sem pesca.
median_rate: Mediana
no_growth: Chance de não crescer
species_caption: idade da primeira reprodução (AFR, anos) da população e das espécies-modelo.
  As curvas incluídas no programa são ajustes de Siler; suas AFRs são de Dans et al. (2003).
species: Espécie
afr: AFR média
curve: Curva de sobrevivência
focal: Esta população
basis_african_buffalo: Taxas por classe de idade do Kruger, em vez dos dados do Serengeti
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins e Pitcher 1982
basis_ringed_seal: Modelo de Conn e Trukhanova, em vez de Smith 1975
basis_northern_fur_seal: Barlow e Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault e Caswell 1993, em vez de Olesiuk et al. 1990
rescaled_axis: Idade reescalada (anos)
alive_axis: Fração viva
species_curves_caption: as curvas-modelo de sobrevivência, reescaladas para uma idade da
  primeira reprodução de {afr} {afr:ano|anos}.
species_curves_alt: Curvas de sobrevivência decrescentes conforme a idade reescalada, uma
  para cada espécie-modelo ({count}).
mixed_curves_caption: uma amostra das curvas de sobrevivência misturadas que foram sorteadas
  para a população.
mixed_curves_alt: Um feixe de curvas de sobrevivência decrescentes, cada uma delas uma mistura
  das espécies-modelo ({count}).
percentile: Percentil
percentiles_caption: Distribuição da taxa finita de crescimento (λ) e de rmax. Nenhum percentil
  de λ tem erro de Monte Carlo acima de cerca de {error}.
lambda_caption: Distribuição da taxa finita de crescimento. À esquerda da linha em 1, a
  população diminuiria mesmo sem pesca.
lambda_alt: Histogramas da taxa finita de crescimento, com medianas de {medians}.
finding_decline: Sem pesca, a população variaria {rates}. Uma taxa negativa significa declínio
  mesmo sem captura incidental.
flag_stand_in_curves: 'das {total} curvas de sobrevivência usadas, {count} {count:é substituta|são
  substitutas}: o ajuste usou outros dados que não os do método original. As taxas de sobrevivência
  da própria população tomariam o lugar delas.'
method_rates: 'A partir da sobrevivência da própria população, S₀ no primeiro ano e S depois
  dele, a taxa finita de crescimento λ resolve esta equação para um primeiro parto na idade
  a, um intervalo entre partos CI e razão sexual de 1:1. A taxa máxima de crescimento rmax
  é λ − 1. Nenhum animal é velho demais para se reproduzir, por isso ela erra para mais:'
rates_equation: Lambda elevado a a, menos S vezes lambda elevado a a menos um, é igual às
  filhas por ano que sobrevivem até a idade a.
settings_rates: 'a execução tem {replicates} réplicas. AFR: {afr}. Sobrevivência no primeiro
  ano: {calf}. Sobrevivência posterior: {adult}.'
flag_borrowed_survival: 'o crescimento se baseia em sobrevivência emprestada de outras espécies,
  de {low_rate:rate} a {high_rate:rate} ao ano nos adultos. Isso não serve para uma espécie fora dessa
  faixa, como uma grande baleia: informe a dela em “survival”.'
flag_outside_curves: um primeiro parto com {afr} {afr:ano|anos} fica fora da faixa das espécies
  cuja sobrevivência foi emprestada ({low} a {high}), então a taxa de crescimento é uma
  extrapolação. Informe a da própria população em “survival”.
text_no_growth: The probability that the population cannot grow at all is {probability}.
text_curves: Sua sobrevivência é emprestada de outras espécies, cujas curvas são reescaladas
  e misturadas.
picture_caption: Quanto a população poderia crescer sem pesca. A linha abrange nove em cada
  dez taxas plausíveis.
picture_alt: Pontos com faixas, em taxas de crescimento anual de {rates}.
doubt_slower_growth: a avaliação supõe uma taxa máxima de crescimento de {assumed_rate:rate} ao ano, contra
  {rate:rate} segundo {stage:source}.
fix_slower_growth: Tome de lá o seu r_max, ou descubra qual está certo.
why_slower_growth: a população pode crescer mais devagar do que a avaliação supõe
todo_slower_growth: meça suas taxas de sobrevivência e natalidade.
head: without bycatch, the population could grow by up to {rates} a year.
head_decline: without bycatch, the population would change by {rates} a year. A negative rate
  means that it would decline even then.
key_rate: rmax, calving interval {years} {years:year|years}
interval_of: 90% interval {interval}
fix_stand_in_curves: State the population's own rates under “life_tables.survival”.
fix_borrowed_survival: For a species outside this range, such as a large whale, state its own
  rates under “life_tables.survival”.
fix_outside_curves: State the population's own rates under “life_tables.survival”.
