title: Monitoramento
watched_now: a cobertura de observadores atual é de {share}.
rate_at_limit: não há estimativa da taxa de captura incidental, e por isso o plano supõe uma taxa
  que atingiria exatamente o limite.
no_rate: sem captura incidental, nenhum nível de cobertura permite detectar uma morte ou atingir
  um CV desejado, e por isso não se planeja cobertura.
aim_to_detect: ter probabilidade de {probability} de observar uma morte em um ano com captura
  incidental
aim_for_cv: obter uma estimativa anual com CV de {cv}
aim_for_limit: demonstrar que a mortalidade é menor que {limit} por ano quando nenhuma morte é
  observada
needs_share: '{aim} exige uma cobertura de {share}.'
needs_all: '{aim} exige que toda a pesca seja observada.'
limit_used_up: as outras fontes de mortalidade já excedem o limite, de modo que nenhum nível de
  cobertura pode demonstrar que ele é respeitado.
over_limit: com a taxa atual, porém, a captura incidental está acima desse nível, e os observadores
  quase certamente registrariam mortes.
unwatched: não houve cobertura em {strata}, que deve ter prioridade para novos observadores.
best_stratum: novos observadores aumentariam mais a precisão em “{stratum}”.
many_observers: A cobertura de observadores necessária para cada estoque depende da sua taxa de
  captura incidental e do seu limite.
many_surveys: O poder de detectar um declínio depende da frequência e da precisão dos levantamentos
  de cada estoque.
decline: um declínio de {share} em {years} {years:ano|anos}
power_now: um levantamento {every} com CV de {cv} tem poder estatístico de {probability} para
  detectar {decline}.
no_cv: os levantamentos não têm CV, e por isso seu poder para detectar {decline} é desconhecido.
too_rare: um levantamento {every} resulta em menos de três levantamentos no período, o que é
  insuficiente para detectar {decline}.
no_schedule: um único levantamento não permite detectar {decline}, e não há outros programados.
scatter: os levantamentos anteriores variam mais do que seus CVs admitem e, com essa variação,
  o poder é de {probability}.
for_power: um poder de {probability} exige {ways}.
way: um levantamento {every} com CV de {cv}
settles: demonstrar que a mortalidade é menor que {rule} exigiria {steps}.
by_survey: um novo levantamento com CV de {cv} que estime pelo menos {size} {size:animal|animais}
  (a última estimativa foi de {last})
by_observers: uma cobertura de observadores de {share} em todas as partes da pescaria durante
  {years} {years:ano|anos}, se a captura incidental não for maior que a estimada atualmente
by_found: a mortalidade só é menor que {rule} se pelo menos {share} das mortes forem detectadas.
  Um estudo da taxa de detecção resolveria a questão.
aim: Objetivo
units: Esforço observado por ano
coverage: Cobertura
now: Observado atualmente
fleet: Toda a frota
aims_caption: Esforço que precisa ser observado para cada objetivo, se os observadores forem
  distribuídos uniformemente.
present_share: Proporção atual dos observadores
best_share: Proporção ótima
cv_gain: Redução do CV
strata_caption: Alocação dos observadores. A última coluna é a redução do CV da captura incidental
  total se um acréscimo de {share} no esforço observado fosse destinado apenas a esse estrato.
today: como atualmente
schedule: Levantamentos
power: Poder
cv_needed: CV necessário
power_caption: Poder dos levantamentos para detectar {decline}, e o CV que daria um poder de
  {probability}.
method_observers: 'Conforme Curtis e Carretta (2020), os observadores cobrem uma amostra aleatória
  de n das N unidades de esforço da frota. As mortes ocorrem a uma taxa r por unidade, com variância
  igual a d vezes a média. Os resultados representam o melhor caso, porque os observadores raramente
  são alocados ao acaso. Além disso, este CV trata o esforço observado como conhecido, ao contrário
  do CV da estimativa de captura incidental. Os estratos são comparados por sua participação na
  variância, somando-se meia morte a cada um. A probabilidade de não observar nenhuma morte e
  o CV são:'
equation_observers: A probabilidade de não observar nenhuma morte cai exponencialmente com o esforço
  observado. O quadrado do CV é a dispersão vezes a proporção não observada, dividida pelo número
  esperado de mortes observadas.
method_surveys: 'Conforme Gerrodette (1987), aplica-se um teste bicaudal à inclinação dos logaritmos
  de n levantamentos igualmente espaçados. Se ln N varia b de um levantamento para o seguinte,
  o poder é a cauda superior de uma distribuição t não central com n − 2 graus de liberdade e
  este parâmetro de não centralidade:'
equation_surveys: O parâmetro de não centralidade é a variação entre levantamentos, vezes a raiz
  de n vezes n ao quadrado menos um, sobre doze vezes a variância na escala logarítmica.
method_settling: Os dados necessários para resolver um veredito são o mínimo que reduziria a menos
  de 10% a probabilidade de exceder o limite, considerando os erros desta avaliação. Novos dados
  também poderiam mostrar que o limite é excedido.
flag_few_units: o esforço da frota é menor que duas unidades, uma escala grosseira demais para
  planejar a cobertura de observadores.
or: '{first}, ou {second}'
and: '{first}, e {second}'
head: este relatório estima a cobertura de observadores e os levantamentos necessários para o
  monitoramento.
power_note: Se o período não for múltiplo do intervalo, o último levantamento ocorre antes do
  fim e capta uma parte menor do declínio.
fix_few_units: Informe o esforço em unidades menores.
