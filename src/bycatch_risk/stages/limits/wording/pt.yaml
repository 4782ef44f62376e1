title: Limites de mortalidade
verdict: a captura incidental {clauses}.
clause_joint: '; '
is_exceeded: provavelmente excede {rules}
is_at_risk: pode exceder {rules}
is_within: muito provavelmente respeita {rules}
every_limit: cada limite examinado
without_bycatch: as mortes anuais não devem passar de {limits}. Não foi informada a captura
  incidental para comparar.
under: '{limit} segundo {rule}'
many: A captura incidental provavelmente excede ao menos um limite em {over} dos {total}
  casos.
many_without_bycatch: Foram calculados limites para {total} casos. Não foi informada a captura
  incidental para comparar.
size: cerca de {count} {count:animal|animais}
size_in: cerca de {count} {count:animal|animais} em {year:year}
size_only: Os limites se baseiam em uma população de {size}.
spread: ' (plausivelmente de {low} a {high})'
mortality: A captura incidental anual é de cerca de {deaths} {deaths:animal|animais}{spread}.
  Isso é {share} de uma população de {size}.
weakest: 'O que mais traz incerteza à comparação, entre os erros considerados: {input}.'
input_r_max: a taxa de crescimento da população
input_abundance: o tamanho da população
input_bycatch: o número de mortes
catch_over: as mortes de {year:year} ({catch}) excedem todos os limites.
catch_under: as mortes de {year:year} ({catch}) respeitam todos os limites.
catch_mixed: as mortes de {year:year} ({catch}) excedem alguns dos limites.
catch_across: as mortes de {year:year} ({catch}) podem exceder alguns dos limites.
key_caption: Os limites, em mortes por ano.
key_caption_risks: Os limites, em mortes por ano, e a chance de a captura incidental exceder
  cada um.
method: 'Cada regra converte a abundância em um limite anual e serve a um objetivo próprio.
  N é a melhor estimativa da abundância: o valor informado ou o do levantamento, ou a mediana
  de um ajuste do estoque.'
rules_caption: As regras e seus objetivos.
rule: Regra
formula: Limite anual
objective: Objetivo
method_nmin: 'Nmin é o percentil 20 da abundância. Em um ajuste do estoque, é o da distribuição
  a posteriori. Para uma estimativa com CV, e com u = 0,842, é:'
nmin_equation: N min é N vezes a exponencial de menos u vezes o desvio padrão na escala
  logarítmica.
method_pbr: a remoção biológica potencial (Wade 1998) supõe uma taxa de crescimento Rmax
  de {rate} e um fator de recuperação F de {factor}.
pbr_equation: A PBR é N min vezes metade de R max vezes o fator de recuperação.
method_growth: Os limites das regras R usam a mediana de rmax. A chance de serem excedidos
  combina sorteios de captura incidental, abundância e rmax; uma rmax negativa não permite
  mortes.
method_fixed: Uma regra que não usa a rmax da própria população fixa um único número de
  animais, e sua chance é a de a captura incidental passar desse número. Para uma fração
  de N, ela também é calculada com sorteios da abundância real, e mostra-se a pior das duas.
method_verdicts: “Provavelmente excede” significa uma probabilidade de 50% ou mais; “pode exceder”,
  de 10% a 50%; e “muito provavelmente dentro”, menos de 10%. Este último veredito é retido, como
  “indeterminado”, se não resistir a uma alternativa que os mesmos dados admitem. Um veredito
  alarmante é atenuado se as mortes tiverem caído depois.
limit: Limite
limit_word: limite
limit_of: Limite {rule}
chance: Chance de exceder
percent: Fração de N
verdict_header: Veredito
exceeded: provavelmente excedido
at_risk: pode estar excedido
within: muito provavelmente respeitado
limit_inputs_caption: Em que se baseiam os limites. Quando constam, a captura incidental
  é a média, em animais por ano, e rmax é a mediana.
abundance_source: Origem de N
abundance: Abundância
nmin: Nmin
r_max_source: Origem de rmax
r_max: rmax
bycatch_source: Origem da captura
bycatch: Captura incidental
limits_caption: Cada limite, como fração da população e em mortes por ano.
limits_in_force_caption: Os limites em vigor e os novos, em mortes por ano.
old_abundance: N anterior
old_nmin: Nmin anterior
in_force: Limite em vigor
new_limit: Novo limite
change: Variação
past_catches_caption: Capturas de anos isolados comparadas com os limites, tomados como
  os valores únicos acima.
catch: Captura
certainly_over: Seu mínimo excede
possibly_over: Só seu máximo excede
uncertainty_caption: A parcela de cada entrada na incerteza da razão entre as mortes suportáveis
  e a captura incidental (índices de Sobol de primeira ordem do seu posto, somando 100%).
  As diferenças entre cenários não são consideradas.
best_estimate: Melhor estimativa
abundance_caption: Distribuição do tamanho da população.
abundance_alt: Histograma do tamanho da população, em torno de {sizes} animais.
against_caption: A captura incidental e cada limite. Um limite à esquerda da captura está
  excedido.
against_bars: As barras são intervalos de 95%, devidos à incerteza no crescimento e na abundância.
against_alt: 'Limites como pontos diante de uma faixa de captura incidental anual. Limites
  provavelmente excedidos: {over} de {total}.'
bycatch_interval: Captura, intervalo de 95%
bycatch_mean: Captura, média
reported: Mortes registradas
mortality_caption: A mortalidade registrada recente e os limites.
mortality_alt: Barras de mortes anuais, no máximo {highest}, com os limites como linhas.
flag_abundance_exact: o tamanho da população é tomado como exato, então os limites não têm
  margem para a sua incerteza. Informe o seu erro (um CV).
is_undetermined: pode ou não respeitar {rules} (não se sabe)
cannot_tell: os dados não permitem saber se a captura incidental respeita {rules}.
the_limits: os limites examinados
undetermined: indeterminado
many_undetermined: 'Casos em que os dados não permitem concluir sobre ao menos um limite:
  {count}.'
mortality_alone: A captura incidental anual é de cerca de {deaths} {deaths:animal|animais}{spread}.
none_seen: Os observadores não viram nenhuma morte, mas até {high} por ano podem ter passado
  despercebidas.
size_rejected: Estes limites se baseiam em um ajuste do estoque que os levantamentos rejeitam,
  e não devem ser usados.
deaths_of: As mortes são as de {years}.
surveyed_in: O último levantamento é de {years}{since}.
stocks_surveyed_in: Os últimos levantamentos dos estoques são de {years}{since}.
stable: 'Os autores consideram a abundância estável: {reason}'
outcome_chance: A chance de exceder {rule:rule} ({limit:animals} {limit:morte|mortes} por ano) é então
  de {chance:probability}.
outcome_margin: Uma queda de {share:share} na população baixaria {rule:rule} ao nível das mortes atuais.
flag_abundance_error: a chance de exceder {rule:rule} é de {stated_chance:probability} se a população tem
  exatamente o tamanho estimado, e de {chance:probability} considerando que pode ser menor. O veredito
  usa a pior; um levantamento mais preciso reduziria a diferença.
assessed_in: ', para uma avaliação de {year:year}'
outcome_chances: A chance de exceder {rule:rule} ({limit:animals} {limit:morte|mortes} por ano) é então
  de {chance:probability}, e a de exceder {other_rule:rule} ({other_limit:animals}), de {other_chance:probability}.
flag_minimum_count: o tamanho da população é uma contagem mínima. Ela pode ser maior, e
  seus limites, mais altos; um levantamento completo esclareceria.
us_import: as normas de importação dos EUA
ospar: a regra da OSPAR
under_regime: 'segundo {regime}: {figures}.'
strategic_yes: 'pela lei dos EUA, o estoque é estratégico, pois morrem animais demais: {figures}.'
strategic_no: 'pela lei dos EUA, o estoque não é estratégico: {figures}.'
strategic_undetermined: os dados não permitem saber se o estoque é estratégico pela lei
  dos EUA. Pelo que foi informado, {figures}.
strategic_listed: pela lei dos EUA, o estoque é estratégico, pois está {status}; {figures}.
against: '{deaths:morre|morrem} {deaths} {deaths:animal|animais} por ano, e {rule} permite
  {limit}'
only_limit: '{rule} permite {limit} {limit:morte|mortes} por ano, e não se sabe quantas
  ocorrem'
nothing_known: não se conhecem nem o tamanho da população nem suas mortes
critical: '{deaths:morre|morrem} {deaths} {deaths:animal|animais} por ano, e o tamanho da
  população é desconhecido. Ela só suporta isso se uma estimativa cautelosa do seu tamanho
  (Nmin) for de pelo menos {size}'
goal_met: As pescarias consomem {share} do limite, dentro dos 10% que a meta de quase zero
  mortes permite.
goal_not_met: As pescarias consomem {share} do limite, acima dos 10% que a meta de quase
  zero mortes permite.
goal_undetermined: Os dados não permitem saber se a meta de quase zero mortes é cumprida.
category_I: 'Categoria I (mortes frequentes): {fisheries}.'
category_II: 'Categoria II (mortes ocasionais): {fisheries}.'
category_III: 'Categoria III (chance remota de mortes): {fisheries}.'
category_exempt: 'Isenta, por causar mortes em número irrelevante: {fisheries}.'
category_export: 'Pescaria de exportação, cujas mortes devem ficar dentro do limite: {fisheries}.'
category_undetermined: 'Não é possível atribuir categoria a: {fisheries}.'
stocks_over: As mortes excedem o limite em {over} dos {total} estoques. Em {unknown}, os
  dados não permitem saber.
stocks_strategic: 'Estratégicos pela lei dos EUA: {strategic}. Não estratégicos: {other}.
  Indeterminados: {unknown}.'
indication_us_mmpa: Isto é uma indicação a partir dos números informados, segundo a Lei
  de Proteção de Mamíferos Marinos dos EUA, e não a decisão de um órgão oficial.
indication_us_import: Isto é uma indicação a partir dos números informados, e não a decisão
  de um órgão oficial. Uma decisão sobre importações também depende de leis e registros
  que nenhum cálculo mostra.
indication_ospar: Isto é uma indicação a partir dos números informados, e não uma decisão
  da OSPAR ou da HELCOM.
legal_caption: O limite do regime e as mortes, em animais por ano.
legal_note: O limite é Nmin, uma estimativa cautelosa do tamanho da população, vezes metade
  da taxa de crescimento Rmax, vezes um fator de segurança. A lei compara os dois números;
  a chance considera também a incerteza nas mortes.
critical_note: O Nmin crítico é o menor que poderia suportar as mortes.
critical_nmin: Nmin crítico
pbr_r_max: Rmax
factor: Fator
deaths: Mortes
strategic: Estratégico
goal: Meta de quase zero
word_yes: sim
word_no: não
word_met: cumprida
word_not_met: não cumprida
word_undetermined: indeterminado
word_I: I
word_II: II
word_III: III
word_exempt: isenta
word_export: exportação
fishery: Pescaria
share_of_limit: Fração do limite
category: Categoria
categories_caption: As mortes anuais em cada pescaria e sua categoria só para este estoque.
  Outro estoque pode colocá-la em uma mais alta.
status_unknown: em situação desconhecida
status_endangered: em perigo
status_threatened: ameaçado
status_depleted: depauperado
status_optimum: dentro da sua faixa ótima
taxon_cetacean: cetáceos
taxon_pinniped: pinípedes
taxon_sirenian: sirênios
taxon_otter: lontras
method_standing: considera-se que o estoque é de {taxon} e está {status}.
method_mpbr: a PBR modificada supõe uma taxa de crescimento Rmax de {rate} e um fator de
  recuperação F de {factor}.
method_us_mmpa: Pela Lei de Proteção de Mamíferos Marinos dos EUA (GAMMS 2023; 50 CFR 229.2),
  um estoque é estratégico se o total de mortes causadas por pessoas supera sua PBR, ou
  se está depauperado ou listado como ameaçado. Salvo indicação em contrário, o fator de
  recuperação é 0,1 se ele está em perigo e, nos demais casos, 0,5, reduzido a 0,48, 0,45
  ou 0,4 quando o CV da média de mortes passa de 0,3, 0,6 ou 0,8. A meta de taxa de mortalidade
  zero é cumprida quando as pescarias consomem no máximo 10% da PBR. Uma pescaria fica na
  Categoria I com 50% da PBR ou mais; na III se todas juntas consomem no máximo 10%, ou
  ela sozinha no máximo 1%; e, nos demais casos, na II.
method_us_import: Pelas normas de importação dos EUA (50 CFR 216.3 e 216.24(h), como eram
  por volta de 2022), o limite de captura incidental é a PBR. Salvo indicação em contrário,
  seu fator de recuperação é 0,1 se o estoque está em perigo e, nos demais casos, 0,5, reduzido
  até 0,4 se as mortes são imprecisas. Uma pescaria é isenta se as exportadoras juntas consomem
  no máximo 10% do limite, ou ela sozinha no máximo 1%. Supõe-se que todas exportam.
method_ospar: A OSPAR e a HELCOM usam uma PBR modificada, fixada para que um estoque tenha
  80% de chance de estar em 80% do seu tamanho sem pesca dentro de 100 anos. Ela é mostrada
  arredondada para baixo.
outcome_legal: Com uma PBR de {limit:animals}, o estoque ou alguma pescaria ficaria então em pior
  situação legal.
largest_source: A maior fonte de mortes é {source}, com {share}.
flag_no_abundance: não há estimativa do tamanho da população, então não é possível fixar
  um limite. Isso não é um limite de zero; um levantamento resolveria.
flag_no_deaths: não foi informado o número de mortes, o que não significa que não haja nenhuma.
  Estime-as.
past_limit: Limite fixado no ano
history_caption: mortes por fonte e o limite fixado em cada ano. Faltam em cada barra as
  fontes não monitoradas naquele ano.
present_caption: mortes por fonte e o limite atual. Faltam em cada barra as fontes não monitoradas
  naquele ano.
history_alt: Barras empilhadas de mortes anuais, com o limite como linha. A média de mortes
  hoje é {deaths}, e o limite é {limit}.
doubt_status_unstated: o fator de recuperação é o de um estoque em perigo, que é estratégico
  por menos animais que morram.
fix_status_unstated: Informe seu “status”.
status_assumed: Quando a situação não é informada, considera-se que o estoque não está depauperado
  nem listado como ameaçado.
as_source: os limites
head_exceeded: 'as mortes {likely} excedem o limite: {mortality}, para um limite de {limit}.'
head_at_risk: 'as mortes podem exceder o limite de {limit} por ano, com chance de {chance}:
  {mortality}.'
head_within: 'as mortes muito provavelmente respeitam o limite: {mortality}, para um limite de
  {limit}.'
head_unknown: os dados não permitem saber se as mortes respeitam o limite.
head_over_any: as mortes provavelmente excedem o limite.
head_as_given: por uma leitura, {mortality}, para um limite de {limit}; mas {why}.
head_no_limit: '{mortality}, mas não há como fixar um limite confiável, pois {why}.'
head_no_limit_alone: o número de mortes não foi informado, e não há como fixar um limite
  confiável, pois {why}.
head_limit_alone: o limite de mortes é de {limit} por ano.
head_no_deaths: o número de mortes não foi informado, então não se sabe se ele é respeitado.
head_no_deaths_doubted: ele pode ser alto demais, pois {why}; e, sem o número de mortes,
  não se sabe se é respeitado.
head_no_size: o tamanho da população é desconhecido, então os dados não permitem saber se
  ela suporta as mortes.
head_critical: '{mortality}, o que só respeita o limite se a população for de pelo menos {size}.'
head_many: entre os {total} estoques, as mortes {clauses}.
head_many_with: entre os {total} estoques, as mortes {clauses}; {worst}.
count_exceeded: provavelmente excedem o limite em {count}
count_at_risk: podem exceder o limite em {count}
count_undetermined: ficam sem veredito em {count}
count_within: muito provavelmente respeitam o limite em {count}
many_worst: o mais grave é {stock}, com cerca de {deaths} por ano para um limite de {limit}
many_doubted: um caso em dúvida é {stock}, com cerca de {deaths} por ano para um limite
  de {limit}
many_closest: o mais próximo é {stock}, com cerca de {deaths} por ano para um limite de
  {limit}
killed: '{who} cerca de {deaths} {deaths:animal|animais} por ano'
killed_up_to: '{who} cerca de {deaths} {deaths:animal|animais} por ano, e talvez até {high}'
killed_at_least: '{who} pelo menos {deaths} {deaths:animal|animais} por ano'
killed_unseen: nenhuma morte foi vista, mas até {high} por ano podem ter passado despercebidas
aside_strategic_yes: pela lei dos EUA, o estoque é “estratégico”, uma prioridade de ação.
aside_strategic_no: pela lei dos EUA, o estoque não é “estratégico”, isto é, prioridade
  de ação.
aside_strategic_undetermined: os dados não permitem saber se o estoque é “estratégico” pela
  lei dos EUA.
aside_goal_missed: pela lei dos EUA, o estoque não é “estratégico”, mas a meta mais rigorosa
  de quase zero mortes, {limit} por ano, não é cumprida.
alarm_listed: pela lei dos EUA, o estoque é “estratégico”, pois está {status}.
alarm_exceeded: as mortes provavelmente excedem {rule}, que é de {limit} por ano.
alarm_at_risk: as mortes podem exceder {rule}, que é de {limit} por ano.
step_cut: 'Para respeitar o limite, reduza as mortes a {limit} por ano ou menos: um corte
  de pelo menos {share}.'
step_narrow: Não dê o limite por respeitado. Reduza as mortes ou a incerteza, sobretudo
  a que cerca {input}.
step_keep: Não deixe as mortes passarem de {limit} por ano, e continue contando as mortes
  e a população.
step_count: Estime as mortes anuais, por exemplo com observadores de bordo, e compare-as
  com este limite.
step_survey: Faça um levantamento da população. Até lá, não considere seguro o nível de
  mortes.
steps_exceeded: Reduza as mortes até o limite em {stocks}.
steps_at_risk: Reduza as mortes, ou estime-as com mais precisão, em {stocks}.
steps_undetermined: 'Não considere estes a salvo até preencher as lacunas abaixo: {stocks}.'
steps_within: Onde as mortes respeitam o limite, mantenha-as assim, e continue contando
  mortes e animais.
question: as mortes respeitam {rule}?
question_strategic: qual é sua situação na lei dos EUA?
topic: Respeitado?
basis: '{limit} por ano; visa {aim}.'
basis_chance: 'Chance de exceder: {chance}.'
basis_none: não há como fixar um limite confiável.
basis_strategic: 'estoque estratégico é prioridade de ação: o listado como ameaçado, depauperado
  ou com mortes acima da PBR.'
basis_listed: está {status}, e por isso é prioridade de ação, mesmo que poucos morram.
by_growth_rate: 'O limite é uma faixa porque depende da frequência dos partos: {limits}.'
limit_is: O limite é {rule}, que visa {aim}.
also_exceeded: As mortes provavelmente excedem {rule} em {stocks}.
bar_deaths: Mortes
bar_other_deaths: Mortes podem ser
bar_other_limit: Limite pode ser
bars_caption: As mortes devem ficar abaixo do limite.
bars_limits_alone: O máximo de mortes que cada limite permite.
bars_interval: A linha preta abrange o que é plausível.
bars_range: A parte clara é a faixa de um limite.
bars_doubt: A barra hachurada é o que os mesmos dados também admitem, como se explica abaixo.
bars_withheld: Estes números estão em dúvida, como se explica abaixo.
bars_alt: Barras de animais por ano. {bars}.
legend_bad: Provável excesso
legend_warn: Possível excesso
legend_unknown: Não se sabe
legend_good: Dentro
load_axis: Mortes como fração do limite
stocks_axis: Estoques, na ordem da tabela
load_caption: As mortes de cada estoque e seu próprio limite, que é 100%. As linhas abrangem
  as mortes plausíveis (intervalo de 95%).
load_alt: Pontos de mortes como fração do limite de cada estoque. Ficam acima dele em {over}
  dos {total} estoques.
key_in_part: Esta tabela mostra só alguns dos casos.
text_law: Os números do regime são uma indicação, e não a decisão de um órgão oficial.
text_categories: Cada pescaria é classificada pela sua própria fração do limite.
text_in_brief: O anexo resume os casos mais graves.
text_limits: Cada limite serve a um objetivo próprio.
text_figures: As mortes também são comparadas com os limites em gráfico.
text_in_force: Os novos limites podem ser comparados com os que estão em vigor.
text_inputs: Todo limite sobe e desce com a estimativa do tamanho da população.
why_status_unstated: o estoque pode estar listado como em perigo
todo_status_unstated: informe sua situação legal.
by_fishing: a pesca mata
by_people: as pessoas matam
all: todos
head_may_be_worse: o risco pode ser maior que isso, pois {why}.
step_goal: Para a meta de quase zero mortes, reduza as mortes nas pescarias a {limit} por
  ano, começando pela que mais mata.
yearly: Mortes por ano
deaths_could_be: '{why}, e o número real poderia ser {deaths}'
limit_could_be: '{why}, e o limite poderia ser de apenas {limit}'
killed_rarely: '{who} cerca de um animal a cada {years} anos ({deaths} por ano)'
aside_borrowed: esse limite se baseia em taxas de sobrevivência emprestadas de outras espécies,
  que podem não servir para esta.
step_precaution: 'Para respeitar o limite também na pior leitura, as mortes devem ser {limit}
  por ano ou menos: um corte de {share}.'
question_main: as mortes respeitam o limite principal, {rule}?
topic_strategic: Na lei dos EUA
answer_strategic_yes: Estratégico
answer_strategic_no: Não estratégico
rule_at: '{rule}, de {limit} por ano'
text_growth_rules: Nas tabelas, os limites sem margem, de metade e de um quarto do crescimento
  são R, R/2 e R/4.
head_many_unknown: para cada um dos {total} estoques, os dados não permitem saber se as mortes
  respeitam o limite.
head_many_no_deaths: cada um dos {total} estoques tem seu limite abaixo, mas não foi dado nenhum
  número de mortes, e os dados não permitem saber se algum é respeitado.
mortality_counted: As mortes contadas somam {deaths} por ano. O número real é desconhecido.
bar_counted_deaths: Mortes contadas, um mínimo
outcome_discounted: Considerando o tempo decorrido, {rule:rule} é de {limit:animals} {limit:morte|mortes}
  por ano.
head_risen_over: as mortes subiram de {start_deaths:animals} por ano em {start_years} para {end_deaths:animals}
  em {end_years}, e agora estão acima do limite de {limit}.
head_risen_near: as mortes subiram de {start_deaths:animals} por ano em {start_years} para {end_deaths:animals}
  em {end_years}, e agora podem exceder o limite de {limit}.
head_fallen_under: as mortes caíram para cerca de {deaths:animals} por ano desde {first_year:year},
  abaixo do limite de {limit}.
head_fallen_near: as mortes caíram para cerca de {deaths:animals} por ano desde {first_year:year},
  mas ainda podem exceder o limite de {limit}.
head_mean: a média de {years} é de {deaths} por ano.
step_fallen: Mantenha as mortes abaixo de {limit} por ano e continue a monitorá-las para confirmar
  que a queda se mantém.
counted_minimum: Os números de {sources} são uma contagem mínima.
counted_complete: Os números de {sources} não têm erro declarado e foram considerados completos.
counted_all_complete: As mortes não têm erro declarado e foram consideradas completas.
break_even: O limite seria excedido se menos de {share:share} dessas mortes forem registradas.
doubt_limit_exceeded: uma projeção cumpre o seu objetivo com as mortes atuais, mas estas excedem
  {rule:rule} ({limit:animals} por ano), que considera erros que a projeção omite.
fix_limit_exceeded: O limite prevalece.
why_limit_exceeded: as mortes excedem o limite
todo_limit_exceeded: reduza as mortes até o limite.
step_survey_by: Faça um novo levantamento da população até {year:year}.
stocks_recent_rise: As mortes anuais subiram recentemente acima da sua média em {stocks}.
stocks_recent_fall: As mortes anuais caíram abaixo da sua média em {stocks}.
stocks_complete: As mortes sem erro declarado foram consideradas completas em {stocks}.
stocks_break_even: 'O limite seria excedido se for registrada menos que esta proporção das mortes:
  {stocks}.'
