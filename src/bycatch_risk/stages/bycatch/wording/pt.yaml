title: Captura incidental
as_source: a estimativa da captura incidental
finding: '{term} em {years} é estimada em {mean} {mean:animal|animais} por ano (intervalo de
  confiança de 95%: {interval}; CV {cv}).'
caption: Mortalidade média anual, em número de animais.
years: Anos
method_rates: 'Para cada tipo de pesca f, a captura por unidade de esforço d é sorteada de uma
  distribuição triangular entre a taxa média e a máxima. Sua moda é o ponto médio, a menos que
  a tabela informe outra. Uma taxa com erro padrão e sem máximo é lognormal. Cada réplica usa
  o esforço E de um ano y aleatório, o mesmo para todos os tipos (Dans et al. 2003):'
equation_rates: A captura incidental é a soma, sobre os tipos de pesca, da taxa vezes o esforço.
method_observer: Em cada estrato s e ano y, as mortes observadas D são multiplicadas pela razão
  entre o esforço total E e o esforço observado O. Os limites de confiança de 95% seguem Fay e
  Feuer (1997), com a variância multiplicada por um parâmetro de dispersão φ. O limite superior
  acrescenta uma morte ao estrato de menor cobertura, de modo que é maior que zero mesmo sem mortes
  observadas. As análises seguintes usam sorteios da média dos anos, obtidos de uma mistura em
  partes iguais das duas distribuições gama que geram esses limites.
equation_observer: A captura incidental é a soma, sobre os estratos, das mortes observadas vezes
  a razão entre esforço total e observado, com variância quase-Poisson.
dispersion_stated: a dispersão foi fixada em {value}.
dispersion_estimated: a dispersão é de {value}, pelo estimador de Pearson com {freedom}
  {freedom:grau|graus} de liberdade e valor mínimo de 1.
types_caption: Captura incidental média por tipo de pesca.
share: Proporção
years_caption: Captura incidental por ano, estimada a partir dos registros de observadores. A
  cobertura de observadores é a proporção do esforço que foi observada.
coverage: Cobertura de observadores
seen: Mortes observadas
estimate: Captura incidental estimada
rates_caption: distribuição da captura incidental anual, com média de {mean} e mediana de {median}
  {median:animal|animais}.
observer_caption: captura incidental por ano, com intervalos de confiança de 95% (à esquerda),
  e distribuição da sua média anual (à direita).
alt: Histograma da captura incidental anual, com 95% dos valores entre {low} e {high} animais.
flag_unobserved: não houve cobertura de observadores em {strata}. A esse esforço foi atribuída
  a taxa conjunta de captura incidental do ano, e o intervalo não inclui o erro dessa premissa.
flag_no_deaths_seen: nenhuma morte foi observada, e por isso a estimativa é zero. Seu limite
  superior considera as mortes que podem ter escapado aos observadores.
flag_few_deaths_seen: a estimativa da captura incidental baseia-se em apenas {count} {count:morte
  observada|mortes observadas}.
flag_dispersion_unknown: os registros são poucos demais para mostrar se as mortes ocorrem em grupos.
  Se ocorrem, o intervalo da captura incidental é estreito demais.
flag_blind_stratum: observou-se apenas {share:share} do esforço em “{stratum}”, sem nenhuma morte.
  Até {deaths:count} {deaths:morte por ano pode ter passado despercebida|mortes por ano podem
  ter passado despercebidas} nesse estrato.
doubt_recent_years: nos últimos anos, {first_year:year}–{last_year:year}, a mortalidade média
  foi de {deaths:count} por ano.
fix_recent_years: Para avaliar esses anos, defina “bycatch.years” ou “stock_fit.recent_years”.
doubt_absent_strata: os registros de observadores omitem {strata} em alguns anos. Se ali a captura
  incidental foi como nos outros anos, o total é de {deaths:count} por ano.
fix_absent_strata: >-
  Acrescente registros de observadores para esses anos, ou linhas com esforço 0 onde não houve
  pesca. Se um estrato tem dois nomes, una-os com “replace”.
doubt_latest_effort: o esforço de pesca aumentou. Com o esforço de {year:year}, as taxas observadas
  resultam em {deaths:count} {deaths:morte|mortes} por ano.
fix_latest_effort: Se esse esforço for mantido, indique em “bycatch.years” os anos em que ele
  ocorreu.
doubt_bycatch_estimate: a análise da captura incidental indica {deaths:count} {deaths:morte|mortes}
  por ano em {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Investigue por que as duas estimativas de mortalidade diferem.
doubt_old_deaths: a última estimativa de mortalidade é de {year:year}, {age} {age:ano|anos} antes
  desta avaliação.
fix_old_deaths: Acrescente estimativas ou registros de observadores recentes.
method_hauls: Em cada estrato s e ano y, as mortes observadas D são multiplicadas pela razão
  entre o esforço da frota E e o esforço observado O. Como as mortes ocorrem de forma agregada,
  a variância é estimada a partir de viagens inteiras t, cada uma com mortes d e esforço o,
  das quais há n no estrato. A variância não tem correção para população finita e nunca é menor
  que a de contagens de Poisson. Os limites de confiança de 95% seguem Fay e Feuer (1997). O
  limite superior acrescenta uma viagem com uma morte a mais que a pior viagem observada, ou
  um agregado de mortes no estrato de menor cobertura, de modo que é maior que zero mesmo sem
  mortes observadas.
equation_hauls: A variância é a soma, sobre as viagens, do quadrado do resíduo escalonado de cada
  viagem.
dispersion_of_trips: a variância das mortes entre viagens é {value} vezes a média, e essa razão
  é usada como tamanho de um agregado de mortes.
method_estimates: Para cada fonte f, calcula-se a média dos n anos y em que ela foi monitorada.
  Um ano com zero mortes entra na média, e um ano sem monitoramento não entra. Em seguida, somam-se
  as médias e as variâncias das fontes, sendo k o número de anos que têm variância (GAMMS 2023).
  Uma fonte sem variância informada recebe sua variância amostral dividida por n. Os sorteios
  de cada fonte são lognormais.
equation_estimates: A mortalidade é a soma das médias das fontes, e sua variância é a soma das
  variâncias delas.
method_found: Quando só parte das mortes de uma fonte é detectada, sua média é dividida pela taxa
  média de detecção, e cada um dos seus sorteios é dividido por um sorteio dessa taxa.
sources_caption: Mortalidade média anual por fonte, nos anos em que cada uma foi monitorada.
monitored: Monitorada
remark: Observação
not_counted: não monitorada nestes anos e não contabilizada
raised: corrigida para uma taxa de detecção de {share}
minimum: contagem mínima
no_fishery: não é uma pescaria
carried: valor mantido dos últimos anos monitorados
other_sources: Outras fontes
sources_figure: mortalidade anual por fonte.
sources_alt: Barras empilhadas da mortalidade anual por fonte. A média atual é de {mean} no total.
flag_unmonitored_years: a frota pescou sem observadores em {years}, de modo que sua captura
  incidental nesse período é desconhecida e não entra na média.
flag_not_counted: as mortes atribuídas a {sources:labels} não são contabilizadas, porque não há
  estimativa para os anos avaliados.
flag_never_monitored: não há estimativa em nenhum ano para {sources:labels}, de modo que a
  mortalidade total é um valor mínimo.
flag_carried_forward: supõe-se que a mortalidade atribuída a {source:labels} seja a mesma de
  {first_year:year}–{last_year:year}.
flag_exact_sources: as mortes atribuídas a {sources:labels} não têm medida de erro e são tratadas
  como exatas.
flag_strandings_overlap: os animais registrados em {sources:labels} podem estar incluídos também
  na estimativa de uma pescaria e, nesse caso, seriam contados duas vezes.
doubt_absent_sources: não há estimativa para {sources:labels} nos anos avaliados. Com o último
  nível conhecido, a mortalidade total é de {deaths:count} por ano.
fix_absent_sources: Acrescente estimativas, ou indique em “bycatch.sources” o último ano da fonte
  com “ended”.
doubt_recent_estimates: nos últimos cinco anos monitorados de cada fonte, a mortalidade média
  foi de {deaths:count} por ano.
fix_recent_estimates: Para avaliar esses anos, defina “bycatch.years”.
flag_minimum_deaths: as mortes atribuídas a {sources:labels} são uma contagem mínima.
finding_exact: '{term} informada para {years} é de {mean} {mean:animal|animais} por ano, sem medida
  de erro.'
finding_unseen: nenhuma morte foi observada em {years}, mas até {high} por ano podem ter passado
  despercebidas.
head_many: no total, cerca de {total} animais são mortos por ano nos {count} estoques.
text_seen: os observadores registraram {seen} {seen:morte|mortes} no total, com cobertura anual
  de {coverage}.
why_recent_years: a mortalidade foi maior nos últimos anos
todo_recent_years: refaça a avaliação apenas com a mortalidade dos últimos anos.
why_recent_estimates: a mortalidade foi maior nos últimos anos
todo_recent_estimates: refaça a avaliação apenas com a mortalidade dos últimos anos.
why_latest_effort: o esforço de pesca aumentou
todo_latest_effort: refaça a avaliação com o esforço de pesca atual.
why_absent_strata: parte da pescaria não consta dos registros em alguns anos
todo_absent_strata: verifique se essa parte da pescaria operou nos anos ausentes e coloque
  observadores em todas as partes.
why_absent_sources: algumas fontes de mortalidade não têm estimativa recente
todo_absent_sources: estime novamente a mortalidade causada por essas fontes.
why_never_monitored: algumas fontes de mortalidade nunca foram estimadas
todo_never_monitored: estime a mortalidade causada por essas fontes.
why_bycatch_estimate: outra estimativa desta avaliação indica mortalidade maior
todo_bycatch_estimate: verifique qual estimativa de mortalidade está correta.
why_old_deaths: a estimativa de mortalidade é antiga demais para ser confiável
todo_old_deaths: estime a mortalidade atual, por exemplo com observadores.
why_minimum_deaths: as mortes registradas são apenas um mínimo
todo_minimum_deaths: estime a proporção das mortes que é detectada.
step_blind: Aumente a cobertura de observadores em “{stratum}”.
alarm_blind: a captura incidental em “{stratum}” é quase desconhecida, porque se observou apenas
  {share:share} do seu esforço.
finding_counted: as mortes registradas em {years} somam {mean} por ano. Esse valor é um mínimo,
  e o número verdadeiro pode ser muito maior.
finding_recent_rise: a mortalidade subiu para {deaths:count} por ano em
  {first_year:year}–{last_year:year}, contra uma média de {mean:count} em
  {years}.
finding_recent_fall: a mortalidade caiu para {deaths:count} por ano em
  {first_year:year}–{last_year:year}, contra uma média de {mean:count}
  em {years}.
doubt_recent_rise: a mortalidade aumentou, com média de {deaths:count} por ano em
  {first_year:year}–{last_year:year}.
fix_recent_rise: Verifique se o aumento vai persistir.
why_recent_rise: a mortalidade aumentou
todo_recent_rise: investigue por que a mortalidade aumentou.
doubt_recent_fall: a mortalidade caiu, com média de {deaths:count} por ano em
  {first_year:year}–{last_year:year}.
fix_recent_fall: Se a queda for duradoura, indique esses anos em “bycatch.years”.
why_recent_fall: a resposta depende de a queda recente da mortalidade persistir
todo_recent_fall: continue o monitoramento, para confirmar que a queda persiste.
doubt_minimum_deaths: as mortes atribuídas a {sources:labels} são uma contagem mínima. Se a taxa
  de detecção for de apenas {share:share}, a mortalidade total pode ser de {undercounted:count}
  por ano.
fix_minimum_deaths: 'Em “bycatch.sources”, indique a proporção detectada com “found”, ou “basis:
  census” se todas as mortes são registradas.'
doubt_no_deaths_seen: nenhuma morte foi observada, mas, com esta cobertura de observadores, até
  {upper:count} por ano podem ter passado despercebidas.
fix_no_deaths_seen: Uma cobertura de observadores maior reduziria esse limite superior.
why_no_deaths_seen: a cobertura de observadores é baixa demais
todo_no_deaths_seen: aumente a cobertura de observadores.
term_bycatch: a captura incidental
term_human: a mortalidade antrópica
largest_source: A principal fonte é {source}, com {share} do total.
a_minimum: valor mínimo
no_error: incerteza não informada
annual_estimate: mortalidade anual
note_gaps: As barras omitem as fontes não monitoradas no ano.
note_spans: Uma barra hachurada é a média de vários anos.
fix_unobserved: Coloque observadores nessa parte da pescaria.
fix_few_deaths_seen: Uma cobertura de observadores maior tornaria a estimativa mais precisa.
fix_dispersion_unknown: Acrescente mais viagens observadas ou informe “bycatch.dispersion”.
fix_blind_stratum: Uma cobertura de observadores maior nesse estrato resolveria a questão.
fix_not_counted: Acrescente estimativas, ou indique em “bycatch.sources” o último ano da fonte
  com “ended”.
fix_never_monitored: Acrescente estimativas, ou escreva 0 se não houve mortes.
fix_exact_sources: Acrescente um CV se forem estimativas. Caso contrário, indique a “basis” em
  “bycatch.sources”.
key_mean: Média de mortes por ano
flag_absent_years: não há valor para {sources:labels} em alguns anos, de modo que a média dos
  demais foi usada para todos. Se nesses anos não houve mortes, a mortalidade média é de {deaths:count}
  por ano.
doubt_absent_years: não há valor para {sources:labels} em alguns anos, de modo que a média dos
  demais foi usada para todos. Se nesses anos não houve mortes, a mortalidade média é de {deaths:count}
  por ano.
fix_absent_years: 'Indique “absent_years: zero” ou “absent_years: unknown”, ou o último ano da
  fonte com “ended”.'
why_absent_years: não se sabe se houve mortes nos anos sem registro
todo_absent_years: verifique se nos anos sem registro não houve mortes ou não houve monitoramento.
flag_source_unstated: 'as seguintes fontes não foram contadas como pescarias, apenas pelo nome:
  {sources:labels}.'
fix_source_unstated: 'Em “bycatch.sources”, indique “fishery: true” ou “fishery: false” para cada
  uma.'
why_source_unstated: não se indica quais fontes são pescarias
todo_source_unstated: confirme quais fontes são pescarias comerciais.
flag_source_ended: a média inclui mortes por {sources:labels}, que já cessaram. Sem elas, a mortalidade
  atual é de {deaths:count} por ano.
flag_zeros_before: a lista de casos começa em {year:year}, mas os anos desde {first_year:year}
  foram contados como anos sem mortes.
fix_zeros_before: Se não havia registros então, indique apenas os anos posteriores em “bycatch.years”.
flag_thin_year: “{stratum}” quase não foi observado em {year:year}, de modo que a estimativa admite
  ali até {deaths:count} mortes por ano, embora nenhuma tenha sido vista em ano algum.
fix_thin_year: 'Se a sua taxa de captura incidental é a mesma em todos os anos, escreva “pool_years:
  true”.'
method_pool_years: Cada estrato tem uma única taxa de captura incidental, combinada entre os anos
  e aplicada ao esforço de cada um.
method_zero_years: A tabela é uma lista de casos, de modo que um ano sem registro conta como zero.
method_reported: Aqui a amostra consiste em declarações dos pescadores, e não em registros de
  observadores, de modo que a estimativa é um mínimo.
reported_caption: Captura incidental por ano, estimada a partir das declarações dos pescadores.
sampled: Proporção amostrada
reported: Mortes declaradas
text_reported: os pescadores declararam {seen} {seen:morte|mortes} no total, em uma amostra de
  {coverage} da pescaria.
text_injuries: o total inclui {injuries:count} lesões graves por ano, que contam como mortes.
text_fisheries: a captura incidental em pescarias comerciais responde por {deaths:count} por ano.
text_uncounted: as {deaths:count} mortes por ano por {sources:labels} não são comparadas com o
  limite.
text_set_aside: outra estimativa das mesmas mortes, a de {sources:labels}, é de {deaths:count}
  por ano. Só a mais alta é contada.
set_aside: outra estimativa das mesmas mortes, não somada
ended: cessou em {year:year}
self_reported: declaradas pelos pescadores
uncounted: não comparada com o limite
key_with_injuries: Mortes e lesões graves por ano
key_injuries: '{injuries:count} são lesões'
doubt_source_unstated: 'as seguintes fontes não foram contadas como pescarias pelo nome, mas podem
  sê-lo: {sources:labels}.'
method_model: >-
  A avaliação usa um modelo de contagens, e dá esse estimador de razão apenas para comparação. As
  mortes D de cada viagem seguem uma binomial negativa, com o esforço E como offset, efeitos fixos β
  e interceptos aleatórios normais u. O modelo é ajustado por máxima verossimilhança, com a
  aproximação de Laplace. A captura acidental é a soma das mortes observadas e das previstas para o
  esforço não observado. Seu intervalo inclui o erro dos parâmetros, inclusive os desvios-padrão dos
  interceptos aleatórios, e a variação entre as viagens não observadas:
equation_model: >-
  O logaritmo das mortes esperadas é o do esforço, mais os efeitos fixos e aleatórios. Sua variância
  é a média mais o seu quadrado dividido por teta.
ratio_estimate: Estimador de razão
text_ratio: >-
  estes valores vêm de um modelo de contagens. Com o estimador de razão, a mortalidade seria de
  {deaths:count} por ano.
text_model: o modelo foi ajustado a {trips} viagens, e seu parâmetro de dispersão θ é {theta}.
text_random: >-
  ele tem interceptos aleatórios, com estes desvios-padrão na escala logarítmica: {sds}.
effects_caption: >-
  Efeitos fixos do modelo de captura acidental, com limites de confiança de 95%. Uma razão de taxas
  abaixo de 1 indica menos mortes por unidade de esforço.
effect: Efeito
rate_ratio: Razão de taxas
coefficient: Coeficiente
se: EP
effect_per_unit: '{column}, por unidade'
effect_of_level: '{column} {level}, em relação a {reference}'
text_check: >-
  se o modelo de captura acidental se ajusta bem, o número observado de viagens com cada contagem de
  mortes deve ficar quase sempre dentro do intervalo simulado.
check_caption: >-
  Viagens observadas por número de mortes, comparadas com simulações do modelo ajustado.
deaths_per_trip: Mortes por viagem
trips_observed: Viagens observadas
trips_expected: Viagens esperadas
trips_simulated: 95% das simulações
flag_model_few_deaths: >-
  o modelo de captura acidental baseia-se em apenas {count} {count:morte observada|mortes
  observadas}, e seu intervalo pode ser estreito demais.
fix_model_few_deaths: >-
  Acrescente mais anos de viagens observadas, ou retire “bycatch.model” para usar o estimador de
  razão.
flag_model_imprecise: >-
  a estimativa do modelo é muito incerta, porque seu limite superior é mais de 100 vezes o inferior.
flag_model_misfit: >-
  o modelo de captura acidental não reproduz as mortes observadas por viagem, e sua estimativa pode
  estar enviesada.
fix_model_misfit: >-
  Acrescente um termo que explique as diferenças, ou verifique se as viagens sem mortes estão
  incluídas.
flag_unobserved_levels: >-
  nenhuma viagem foi observada para {levels}, e o modelo atribui a esse esforço a taxa média de
  captura acidental.
doubt_ratio_estimate: >-
  com o estimador de razão no lugar do modelo, a mortalidade é de {deaths:count} por ano.
fix_ratio_estimate: Uma cobertura maior de observadores aproximaria as duas estimativas.
why_ratio_estimate: a resposta depende de como a captura acidental é estimada
todo_ratio_estimate: aumente a cobertura de observadores.
by: Agrupado por
value: Grupo
share_of_deaths: Parcela da mortalidade
share_of_effort: Parcela do esforço
breakdown_caption: >-
  Onde ocorrem as mortes. Onde a parcela da mortalidade supera a do esforço, a taxa de captura
  acidental é alta.
place: '{column} “{value}” ({share})'
text_places: a maior parcela das mortes está em {places}.
flag_mostly_females: >-
  {share:share} dos animais mortos são fêmeas. Os limites de mortalidade supõem que os dois sexos
  morrem por igual, e podem ser altos demais para esta população.
fix_mostly_females: Com “population.life_history”, “outlook” e “rule_test” mostram em quanto.
