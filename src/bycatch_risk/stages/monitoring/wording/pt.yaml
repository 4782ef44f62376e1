title: Monitoramento
watched_now: os observadores hoje acompanham {share} da pesca.
rate_at_limit: sem uma taxa de mortes em que se basear, o plano supõe uma que chegaria exatamente
  ao limite.
no_rate: sem mortes, nenhuma cobertura consegue ver uma nem atingir um CV; informe “rate”
  ou “limit” para o planejamento.
aim_to_detect: a {probability} probability of observing a death in a year that has any
aim_for_cv: obter uma estimativa anual com CV de {cv}
aim_for_limit: mostrar, se nenhuma for vista, que as mortes ficam abaixo de {limit} por
  ano
needs_share: '{aim} exige uma cobertura de {share}.'
needs_all: '{aim} só é possível observando toda a pesca.'
limit_used_up: outras fontes de mortes já excedem o limite, então nenhuma cobertura pode
  mostrar que ele é respeitado.
over_limit: mas, com esta taxa, as mortes passam disso, e os observadores quase certamente
  veriam algumas.
unwatched: ninguém observou {strata}, então novos observadores devem ir primeiro para lá.
best_stratum: novos observadores trazem mais precisão em “{stratum}”.
many_observers: A cobertura de observadores de que cada estoque precisa varia com sua taxa
  de mortes e seu limite.
many_surveys: A chance de os levantamentos detectarem um declínio varia com a frequência
  e a precisão deles em cada estoque.
decline: uma queda de {share} em {years} {years:ano|anos}
power_now: a survey {every} with a CV of {cv} has a power of {probability} to detect {decline}.
no_cv: os levantamentos não têm CV, então não se sabe sua chance de detectar {decline}.
too_rare: com um levantamento {every}, há menos de três no período, o que não basta para
  detectar {decline}.
no_schedule: um só levantamento não consegue detectar {decline}, e não há outros programados.
scatter: past surveys vary more than their CVs allow, and with that variation the power is {probability}.
for_power: a power of {probability} requires {ways}.
way: um levantamento {every} com CV de {cv}
settles: mostrar que as mortes respeitam {rule} exigiria {steps}.
by_survey: um novo levantamento, com erro (CV) de {cv}, que encontre pelo menos {size} {size:animal|animais}
  (o último número foi {last})
by_observers: observadores em {share} da pesca, em todas as partes da pescaria, por {years}
  {years:ano|anos}, se as mortes não passarem do que hoje se estima
by_found: as mortes só respeitam {rule} se pelo menos {share} dos animais mortos forem encontrados.
  Um estudo dessa fração resolveria.
aim: Objetivo
units: Unidades de esforço por ano
coverage: Cobertura
now: Observado hoje
fleet: Toda a frota
aims_caption: O esforço que os observadores devem acompanhar para cada objetivo, se distribuídos
  por igual.
present_share: Fração atual dos observadores
best_share: Melhor fração
cv_gain: Queda do CV
strata_caption: Onde os observadores trazem mais precisão. A última coluna é a queda do
  CV do total de mortes, se {share} a mais de esforço observado fosse só para aquele estrato.
today: como hoje
schedule: Levantamentos
power: Chance de detectar
cv_needed: CV necessário
power_caption: Power of the surveys to detect {decline}, and the CV that would give a power of
  {probability}.
method_observers: 'Conforme Curtis e Carretta (2020), os observadores acompanham, ao acaso,
  n das N unidades de esforço da frota, nas quais as mortes têm taxa r e variância de d
  vezes a média. Estes números são o melhor caso: os observadores raramente são distribuídos
  ao acaso, e este CV, ao contrário do da estimativa da captura incidental, toma o esforço
  observado como conhecido. Os estratos são comparados pela sua parcela da variância, somando-se
  meia morte a cada um. A chance de não ver nenhuma morte e o CV são:'
equation_observers: A chance de não ver nenhuma cai exponencialmente com o esforço observado;
  o quadrado do CV é a dispersão vezes a fração não observada, sobre as mortes que se espera
  ver.
method_surveys: 'Conforme Gerrodette (1987), aplica-se um teste bicaudal à inclinação dos
  logaritmos de n levantamentos igualmente espaçados. Se ln N varia b de um para o seguinte,
  o poder é a cauda superior de uma t não central com n − 2 graus de liberdade e centro:'
equation_surveys: O centro é a variação entre levantamentos, vezes a raiz de n vezes n ao
  quadrado menos um, sobre doze vezes a variância na escala logarítmica.
method_settling: O que resolveria um veredito é o mínimo de dados que levaria a chance de
  exceder o limite para menos de 10%, segundo os erros desta própria avaliação. Novos dados
  também poderiam mostrar que ele é excedido.
flag_few_units: o esforço da frota é menor que duas unidades, uma medida grosseira demais
  para planejar observadores. Informe-o em unidades menores.
or: '{first}; ou {second}'
and: '{first}; e {second}'
head: este relatório planeja os observadores e os levantamentos que cada objetivo exige.
power_note: Quando o período não é múltiplo do intervalo, o último levantamento vem mais
  cedo e vê menos da queda.
fix_few_units: Give the effort in smaller units.
