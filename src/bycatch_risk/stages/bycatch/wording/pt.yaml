title: Captura incidental
as_source: a estimativa da captura incidental
finding: '{term} in {years} is estimated at {mean} {mean:animal|animals} a year (95% confidence
  interval {interval}; CV {cv}).'
caption: Captura incidental, em animais por ano.
years: Anos
method_rates: 'Para cada tipo de pesca f, a captura por unidade de esforço d é sorteada
  de uma distribuição triangular entre a taxa média e a máxima. Sua moda é o ponto médio,
  a menos que a tabela dê outra. Uma taxa com erro padrão e sem máximo é lognormal. Cada
  réplica usa o esforço E de um mesmo ano aleatório y para todos os tipos (Dans et al. 2003):'
equation_rates: A captura incidental é a soma, sobre os tipos de pesca, da taxa vezes o
  esforço.
method_observer: Em cada estrato s e ano y, as mortes vistas D são expandidas pela razão
  entre o esforço total E e o observado O. Os limites de 95% são os de Fay e Feuer (1997),
  com a variância multiplicada por uma dispersão φ. O limite superior acrescenta uma morte
  ao estrato menos observado, e assim fica aberto onde nenhuma foi vista. As etapas seguintes
  recebem sorteios da média dos anos, de uma mistura em partes iguais das duas distribuições
  gama que geram esses limites.
equation_observer: A captura incidental é a soma, sobre os estratos, das mortes vistas vezes
  o esforço total dividido pelo observado, com variância quase-Poisson.
dispersion_stated: a dispersão é fixada em {value}.
dispersion_estimated: 'a dispersão é {value}: a estimativa de Pearson (graus de liberdade:
  {freedom}), nunca abaixo de 1.'
types_caption: Captura incidental média por tipo de pesca.
share: Fração
years_caption: Captura incidental por ano, segundo os registros de observadores. A cobertura
  é a fração do esforço que foi observada.
coverage: Cobertura
seen: Mortes vistas
estimate: Estimativa
rates_caption: distribuição da captura incidental anual, com média de {mean} e mediana de
  {median} {median:animal|animais}.
observer_caption: captura incidental por ano com limites de 95% (à esquerda) e a distribuição
  da sua média anual (à direita).
alt: Histograma da captura incidental anual, com 95% dela entre {low} e {high} animais.
flag_unobserved: nenhum observador cobriu {strata}. Esse esforço recebeu a taxa geral do
  ano, uma premissa cujo erro o intervalo não inclui. Coloque observadores ali.
flag_no_deaths_seen: os observadores não viram nenhuma morte. A estimativa é zero, mas o seu limite
  superior considera o que eles podem ter deixado de ver. Mais cobertura reduziria esse limite.
flag_few_deaths_seen: a estimativa da captura incidental se baseia em pouquíssimas mortes
  observadas ({count}). Mais observadores a tornariam mais firme.
flag_dispersion_unknown: os dados de observadores são poucos para mostrar se as mortes ocorrem
  em grupos. Se ocorrem, o intervalo da captura incidental é estreito demais. Mais viagens
  observadas esclareceriam.
flag_blind_stratum: only {share:share} of the effort in “{stratum}” was observed, with no deaths.
  Up to {deaths:count} {deaths:death|deaths} a year could have been missed there.
doubt_recent_years: in the latest years, {first_year:year}–{last_year:year}, mortality averaged
  {deaths:count} a year.
fix_recent_years: 'Use esses anos para representar a captura incidental atual (para o analista:
  “years” em bycatch, ou “recent_years” em stock_fit).'
doubt_absent_strata: the observer records omit {strata} in some years. If bycatch there was as
  in other years, the total is {deaths:count} a year.
fix_absent_strata: Acrescente registros de observadores para esses anos, ou linhas com
  esforço 0 onde não houve pesca.
doubt_latest_effort: fishing effort has increased. At the effort of {year:year}, the observed
  rates give {deaths:count} {deaths:death|deaths} a year.
fix_latest_effort: Se esse esforço for durar, escolha em “years” os anos que o têm.
doubt_bycatch_estimate: the bycatch analysis gives {deaths:count} {deaths:death|deaths} a year
  in {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Descubra por que os dois números de mortes diferem.
doubt_old_deaths: a última estimativa de mortes é de {year:year}, {age} {age:ano|anos} antes
  desta avaliação.
fix_old_deaths: Registros recentes de observadores resolveriam.
method_hauls: 'Em cada estrato s e ano y, as mortes vistas D são expandidas pela razão entre
  o esforço da frota E e o observado O. As mortes ocorrem em grupos, por isso a variância
  vem de viagens inteiras t, com mortes d e esforço o, das quais um estrato tem n. Ela não
  tem correção para população finita e nunca é menor que a de contagens de Poisson. Os limites
  de 95% são os de Fay e Feuer (1997). O limite superior acrescenta uma viagem com uma morte
  a mais que a pior, ou um grupo ao estrato menos observado, e assim fica aberto onde nenhuma
  morte foi vista:'
equation_hauls: A variância é a soma, sobre as viagens, do quadrado do resíduo expandido
  de cada uma.
dispersion_of_trips: de viagem a viagem, a variância das mortes é {value} {value:vez|vezes}
  a sua média, o que se toma como o tamanho de um grupo.
method_estimates: 'Tira-se a média de cada fonte f nos seus n anos monitorados y; um zero
  conta, e um ano não monitorado, não. Somam-se então as médias, e também as variâncias,
  sendo k o número de anos que têm uma (GAMMS 2023). Uma fonte sem nenhuma usa sua variância
  amostral dividida por n. Os sorteios de cada fonte são lognormais:'
equation_estimates: A captura incidental é a soma das médias das fontes, e sua variância,
  a soma das variâncias delas.
method_found: Uma fonte vista só em parte é dividida pela fração média encontrada, e cada
  um dos seus sorteios, por um sorteio dessa fração.
sources_caption: 'Quem mata quantos: a média de cada fonte nos seus anos monitorados.'
monitored: Monitorada
remark: Observação
not_counted: não monitorada nestes anos, e não contada
raised: 'dividida pela fração encontrada: {share}'
minimum: contagem mínima
no_fishery: não é pescaria
carried: como nos últimos anos monitorados
other_sources: Outras fontes
sources_figure: mortes por ano e fonte. Uma fonte nada soma a um ano em que não foi monitorada,
  então essas barras ficam baixas demais.
sources_alt: Barras empilhadas de mortes anuais por fonte. A média total hoje é {mean}.
flag_unmonitored_years: a frota pescou sem observador em {years}, então essas mortes são
  desconhecidas e não entram na média. Mantenha observadores nela todos os anos.
flag_not_counted: os anos usados não têm número para {sources:labels}. As mortes que houver ali
  não são contadas. Estime-as, ou escreva 0 se não há nenhuma.
flag_never_monitored: não há número em nenhum ano para {sources:labels}, então as mortes contadas
  são um mínimo. Estime-as ou, se não há nenhuma, escreva 0.
flag_carried_forward: supõe-se que {source:labels} mata como matava de {first_year:year} a {last_year:year}.
  Uma nova estimativa permitiria conferir.
flag_exact_sources: as mortes por {sources:labels} não têm medida de erro e são tomadas como exatas.
  Informe o seu erro (um CV).
flag_strandings_overlap: animais contados em {sources:labels} podem estar também na estimativa
  de uma pescaria, e então contariam duas vezes. Verifique se há sobreposição.
doubt_absent_sources: there is no estimate for {sources:labels} in the years assessed. At the
  last known level, total mortality is {deaths:count} a year.
fix_absent_sources: Acrescente números para esses anos, com 0 para a pescaria que não operou.
doubt_recent_estimates: over the last five monitored years of each source, mortality averaged
  {deaths:count} a year.
fix_recent_estimates: Use esses anos para representar a captura incidental atual, com “years”
  em bycatch.
flag_minimum_deaths: as mortes por {sources:labels} são uma contagem mínima. Informe a proporção
  que é encontrada, em “found”.
finding_exact: '{term} in {years} is given as {mean} {mean:animal|animals} a year, with no measure
  of error.'
finding_unseen: os observadores não viram nenhuma morte no período de {years}, mas até {high}
  por ano podem ter passado despercebidas.
head_many: ao todo, cerca de {total} animais dos {count} estoques são mortos por ano.
text_seen: os observadores viram {seen} {seen:morte|mortes} ao todo, acompanhando {coverage}
  da pesca de cada ano.
why_recent_years: houve mais mortes nos últimos anos
todo_recent_years: mande refazer a avaliação com os últimos anos.
why_recent_estimates: houve mais mortes nos últimos anos
todo_recent_estimates: mande refazer a avaliação com os últimos anos.
why_latest_effort: a pesca cresceu desde então
todo_latest_effort: mande refazer a avaliação com o esforço atual.
why_absent_strata: parte da pescaria falta nos registros de alguns anos
todo_absent_strata: pergunte se essa parte da pescaria operou nos anos que faltam, e coloque
  observadores em todas as partes.
why_absent_sources: algumas fontes de mortes não têm número recente
todo_absent_sources: estime de novo as mortes por essas fontes.
why_never_monitored: algumas fontes de mortes nunca foram contadas
todo_never_monitored: estime as mortes por essas fontes.
why_bycatch_estimate: outra estimativa da avaliação dá mais mortes
todo_bycatch_estimate: descubra qual número de mortes está certo.
why_old_deaths: a estimativa de mortes é antiga demais para ser confiável
todo_old_deaths: volte a colocar observadores nos barcos.
why_minimum_deaths: as mortes contadas são só um mínimo
todo_minimum_deaths: estime que fração dos animais mortos é encontrada.
step_blind: Coloque mais observadores em “{stratum}”, onde quase não há observação.
alarm_blind: as mortes em “{stratum}” são praticamente desconhecidas, pois os observadores
  acompanharam só {share:share} da pesca ali.
finding_counted: as mortes contadas no período de {years} somam {mean} por ano; o número real
  é desconhecido, e pode ser muito maior.
finding_recent_rise: mortality has risen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
finding_recent_fall: mortality has fallen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
doubt_recent_rise: mortality has risen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_rise: Verifique se o aumento vai durar.
why_recent_rise: as mortes aumentaram nos últimos dois anos
todo_recent_rise: descubra por que as mortes aumentaram.
doubt_recent_fall: mortality has fallen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_fall: 'Se a queda for duradoura, use esses anos como mortalidade atual (para o analista:
  “years” em bycatch).'
why_recent_fall: as mortes diminuíram nos últimos anos
todo_recent_fall: continue o monitoramento para confirmar que a queda se mantém.
doubt_minimum_deaths: the deaths from {sources:labels} are a minimum count. If only {share:share}
  of them are detected, total mortality could be {undercounted:count} a year.
fix_minimum_deaths: Informe a proporção que é encontrada, em “found”.
doubt_no_deaths_seen: no deaths were observed, but at this observer coverage up to {upper:count}
  a year could have been missed.
fix_no_deaths_seen: Uma cobertura maior de observadores reduziria esse limite superior.
why_no_deaths_seen: observou-se uma parte pequena demais da pesca
todo_no_deaths_seen: observe uma parte maior da pesca.
term_bycatch: bycatch
term_human: human-caused mortality
largest_source: The largest source is {source}, with {share} of the total.
a_minimum: a minimum
no_error: uncertainty not given
annual_estimate: annual mortality
note_gaps: Bars omit any source that was not monitored that year.
note_spans: A hatched bar is a mean over several years.
fix_unobserved: Place observers there.
fix_few_deaths_seen: More observer coverage would make it more precise.
fix_dispersion_unknown: Add more observed trips, or state “bycatch.dispersion”.
fix_blind_stratum: More observer coverage there would settle this.
fix_not_counted: Add estimates, or write 0 if there were no deaths.
fix_never_monitored: Add estimates, or write 0 if there were no deaths.
fix_exact_sources: Add a CV, if they are estimates.
key_mean: Mean deaths per year
