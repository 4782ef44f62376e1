title: Taxa máxima de crescimento
as_source: a análise das tábuas de vida
finding: A taxa máxima de crescimento é estimada em {rates}.
rate: '{median} ao ano com intervalo entre partos de {years} {years:ano|anos} (intervalo de 90%:
  {low} a {high})'
method: 'A sobrevivência l(x) da população é modelada como uma mistura aleatória das curvas de
  outras espécies, conforme Dans et al. (2003). Cada réplica sorteia a idade da primeira reprodução
  (AFR) da população e de cada espécie-modelo j, reescalona as curvas pela razão entre essas idades
  e sorteia os pesos c:'
mixture_equation: l de x é a soma ponderada das curvas-modelo, cada uma na idade x vezes a sua
  AFR sobre a AFR da população.
method_growth: A taxa finita de crescimento λ é a solução da equação de Euler–Lotka para um
  intervalo entre partos CI e razão sexual de 1:1. O fator w é 0 antes da AFR e 1 depois dela,
  e é uma fração na classe etária em que a reprodução começa. A taxa máxima de crescimento rmax
  pode ser negativa.
lotka_equation: A soma, sobre as idades, de w vezes l sobre duas vezes o intervalo entre partos,
  descontada por lambda, é um; r max é lambda menos um.
settings: 'a simulação tem {replicates} réplicas, com {weights} (AFR: {afr}).'
simplex: pesos uniformes no simplex
normalised_uniforms: pesos uniformes independentes, normalizados para somar 1
growth_caption: Taxa máxima de crescimento anual (rmax), sem captura incidental.
median_rate: Mediana
no_growth: Probabilidade de não crescer
species_caption: idade da primeira reprodução (AFR, em anos) da população e das espécies-modelo.
  As curvas incluídas no programa são ajustes do modelo de Siler, e suas AFRs são de Dans et al.
  (2003).
species: Espécie
afr: AFR média
curve: Curva de sobrevivência
focal: Esta população
basis_african_buffalo: Taxas por classe etária do Kruger, em vez dos dados do Serengeti
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins e Pitcher 1982
basis_ringed_seal: Modelo de Conn e Trukhanova, em vez de Smith 1975
basis_northern_fur_seal: Barlow e Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault e Caswell 1993, em vez de Olesiuk et al. 1990
rescaled_axis: Idade reescalonada (anos)
alive_axis: Sobrevivência
species_curves_caption: curvas de sobrevivência das espécies-modelo, reescalonadas para uma idade
  da primeira reprodução de {afr} {afr:ano|anos}.
species_curves_alt: Curvas de sobrevivência decrescentes em função da idade reescalonada, uma
  para cada espécie-modelo ({count}).
mixed_curves_caption: amostra das curvas mistas de sobrevivência sorteadas para a população.
mixed_curves_alt: Um feixe de curvas de sobrevivência decrescentes, cada qual uma mistura das
  espécies-modelo ({count}).
percentile: Percentil
percentiles_caption: Distribuição da taxa finita de crescimento (λ) e de rmax. O erro de Monte
  Carlo de cada percentil de λ não passa de cerca de {error}.
lambda_caption: Distribuição da taxa finita de crescimento. À esquerda da linha em 1, a população
  diminuiria mesmo sem captura incidental.
lambda_alt: Histogramas da taxa finita de crescimento, com medianas de {medians}.
finding_decline: A taxa máxima de crescimento é estimada em {rates}. Uma taxa negativa significa
  que a população diminuiria mesmo sem captura incidental.
flag_stand_in_curves: '{count} das {total} curvas de sobrevivência são substitutas, ajustadas
  a dados diferentes dos do método original.'
method_rates: As taxas de sobrevivência da própria população são S₀ no primeiro ano e S nos
  seguintes. A taxa finita de crescimento λ é a solução da equação abaixo, para um primeiro
  parto na idade a, um intervalo entre partos CI e razão sexual de 1:1. A taxa máxima de crescimento
  rmax é λ − 1. O modelo não tem idade máxima de reprodução, e por isso tende a superestimar
  o crescimento.
rates_equation: Lambda elevado a a, menos S vezes lambda elevado a a menos um, é igual ao número
  anual de filhas que sobrevivem até a idade a.
settings_rates: 'a simulação tem {replicates} réplicas (AFR: {afr}; sobrevivência no primeiro
  ano: {calf}; sobrevivência posterior: {adult}).'
flag_borrowed_survival: a taxa de crescimento baseia-se em taxas de sobrevivência de outras espécies
  ({low_rate:rate} a {high_rate:rate} ao ano nos adultos), que podem não se aplicar a esta.
flag_outside_curves: um primeiro parto com {afr} {afr:ano|anos} está fora da faixa das espécies
  cuja sobrevivência foi usada ({low} a {high}), de modo que a taxa de crescimento é uma
  extrapolação.
text_no_growth: A probabilidade de a população ser incapaz de crescer é de {probability}.
text_curves: Essas taxas baseiam-se na sobrevivência de outras espécies.
picture_caption: Taxa máxima de crescimento sem captura incidental, com seu intervalo de 90%.
picture_alt: Pontos com intervalos, em taxas de crescimento anual de {rates}.
doubt_slower_growth: a avaliação supõe uma taxa máxima de crescimento de {assumed_rate:rate} ao
  ano, mas {stage:source} indica {rate:rate}.
fix_slower_growth: Use o “r_max” dessa seção, ou verifique qual taxa está correta.
why_slower_growth: a população pode crescer mais devagar do que a avaliação supõe
todo_slower_growth: meça as taxas de sobrevivência e natalidade da população.
head: sem captura incidental, a população poderia crescer até {rates} ao ano.
head_decline: sem captura incidental, a população variaria {rates} ao ano. Uma taxa negativa
  significa que ela diminuiria mesmo assim.
key_rate: rmax, intervalo entre partos de {years} {years:ano|anos}
interval_of: 'intervalo de 90%: {interval}'
fix_stand_in_curves: Informe as taxas da própria população em “life_tables.survival”.
fix_borrowed_survival: Para uma espécie fora dessa faixa, como uma grande baleia, informe suas
  próprias taxas em “life_tables.survival”.
fix_outside_curves: Informe as taxas da própria população em “life_tables.survival”.
