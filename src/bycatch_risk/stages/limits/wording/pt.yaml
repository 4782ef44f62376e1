title: Limites de mortalidade
verdict: '{term} {clauses}.'
is_exceeded: provavelmente excede {rules}
is_at_risk: pode exceder {rules}
is_within: é muito provavelmente menor que {rules}
every_limit: cada limite examinado
without_bycatch: a mortalidade anual não deve exceder {limits}. Não foi informada uma estimativa
  de mortalidade para comparação.
under: '{limit} segundo {rule}'
many: A mortalidade provavelmente excede ao menos um limite em {over} dos {total} casos.
many_without_bycatch: Foram calculados limites para {total} casos. Não foi informada uma estimativa
  de mortalidade para comparação.
size: Os limites baseiam-se em uma abundância de {count} ({detail}), com estimativa mínima da
  população (Nmin) de {nmin}.
weakest: Entre as fontes de erro consideradas, a que mais contribui para a incerteza é {input}.
input_r_max: a taxa de crescimento
input_abundance: a abundância
input_bycatch: a mortalidade
catch_over: a captura incidental de {year:year} ({catch}) excede todos os limites.
catch_under: a captura incidental de {year:year} ({catch}) está abaixo de todos os limites.
catch_mixed: a captura incidental de {year:year} ({catch}) excede alguns dos limites.
catch_across: a captura incidental de {year:year} ({catch}) pode exceder alguns dos limites.
key_caption: Os limites, em mortes por ano.
key_caption_risks: Os limites, em mortes por ano, e a probabilidade de a mortalidade exceder cada
  um.
method: Cada regra converte a abundância em um limite anual e atende a um objetivo próprio. N
  é a melhor estimativa de abundância, ou seja, o valor informado, o de um levantamento ou a mediana
  a posteriori de um modelo populacional.
rules_caption: Regras para os limites de mortalidade e seus objetivos.
rule: Regra
formula: Limite anual
objective: Objetivo
method_nmin: 'A estimativa mínima da população Nmin é o percentil 20 da abundância. Com um modelo
  populacional, ela é obtida da distribuição a posteriori. Com uma estimativa e seu CV, é calculada
  da seguinte forma, em que u = 0,842:'
nmin_equation: N min é N vezes a exponencial de menos u vezes o desvio padrão na escala logarítmica.
method_pbr: a remoção biológica potencial (Wade 1998) usa uma taxa máxima de crescimento Rmax
  de {rate} e um fator de recuperação F de {factor}.
pbr_equation: A PBR é N min vezes metade de R max vezes o fator de recuperação.
method_growth: Os valores críticos R, R/2 e R/4 usam a mediana de rmax. A probabilidade de
  excedê-los vem de sorteios conjuntos de mortalidade, abundância e rmax, e uma rmax negativa
  não permite nenhuma morte.
method_fixed: Uma regra que não usa a rmax da própria população fixa um único número de animais,
  e a probabilidade apresentada é a de a mortalidade exceder esse número. Para uma regra que é
  uma proporção de N, a probabilidade também é calculada com sorteios da abundância verdadeira,
  e apresenta-se a maior das duas.
method_verdicts: “Provavelmente excede” significa uma probabilidade de 50% ou mais; “pode exceder”,
  de 10% a 50%; e “muito provavelmente menor”, de menos de 10%. Este último veredito é suspenso,
  e fica indeterminado, se não se mantiver sob uma alternativa compatível com os mesmos dados.
  Um veredito alarmante é atenuado se a mortalidade tiver caído desde então.
limit: Limite
limit_word: limite
limit_of: Limite {rule}
percent: Proporção de N
verdict_header: Veredito
exceeded: provavelmente excedido
at_risk: possivelmente excedido
within: muito provavelmente respeitado
limit_inputs_caption: Dados de entrada dos limites. A mortalidade é a média anual, e rmax é a
  mediana.
abundance_source: Origem de N
abundance: Abundância
nmin: Nmin
r_max_source: Origem de rmax
r_max: rmax
bycatch_source: Origem do valor de mortalidade
bycatch: Mortalidade
limits_caption: Cada limite, como proporção da abundância e em mortes por ano.
limits_in_force_caption: Os limites em vigor e os novos limites, em mortes por ano.
old_abundance: N anterior
old_nmin: Nmin anterior
in_force: Limite em vigor
new_limit: Novo limite
change: Variação
past_catches_caption: Captura incidental em anos isolados, comparada com a estimativa pontual
  de cada limite.
catch: Captura incidental
certainly_over: Excedidos pelo valor mínimo
possibly_over: Excedidos só pelo valor máximo
uncertainty_caption: Participação de cada entrada na incerteza da razão entre o limite e a
  mortalidade (índices de Sobol de primeira ordem dos seus postos, normalizados para 100%).
  As diferenças entre cenários não estão incluídas.
best_estimate: Melhor estimativa
abundance_caption: Distribuição da estimativa de abundância.
abundance_alt: Histograma da abundância, em torno de {sizes} animais.
against_caption: A mortalidade e cada limite. Um limite situado à esquerda da mortalidade é
  excedido.
against_bars: As barras são intervalos de 95%, decorrentes da incerteza no crescimento e na
  abundância.
against_alt: Limites como pontos, diante de uma faixa de mortalidade anual. A mortalidade
  provavelmente excede {over} dos {total} limites.
bycatch_interval: Mortalidade, intervalo de 95%
bycatch_mean: Mortalidade média
reported: Mortalidade reportada
mortality_caption: Mortalidade reportada recente e os limites.
mortality_alt: Barras da mortalidade anual, de no máximo {highest}, com os limites como linhas.
flag_abundance_exact: a abundância não tem erro informado, de modo que os limites não incluem
  margem para a sua incerteza.
is_undetermined: não é comprovadamente menor que {rules}
cannot_tell: os dados não permitem saber se a mortalidade é menor que {rules}.
the_limits: os limites examinados
undetermined: indeterminado
many_undetermined: Em {count} {count:caso|casos}, os dados são inconclusivos para ao menos um
  limite.
size_rejected: Estes limites baseiam-se em um modelo populacional que os levantamentos contradizem,
  e não devem ser usados.
stocks_surveyed_in: Os limites baseiam-se em estimativas de abundância cujos levantamentos mais
  recentes são de {years}.
stable: 'Os autores supõem que a abundância é estável: {reason}'
outcome_chance: Nessa alternativa, a probabilidade de exceder {rule:rule} ({limit:count})
  é de {chance:probability}.
outcome_margin: Um declínio de {share:share} na abundância reduziria {rule:rule} ao nível da
  mortalidade atual.
flag_abundance_error: a probabilidade de exceder {rule:rule} é de {stated_chance:probability}
  se a abundância for exatamente a estimada, e de {chance:probability} quando se inclui o seu
  erro. O veredito usa o valor maior.
outcome_chances: Nessa alternativa, a probabilidade de exceder {rule:rule} ({limit:count})
  é de {chance:probability}, e a de exceder {other_rule:rule} ({other_limit:count}) é de
  {other_chance:probability}.
flag_minimum_count: a abundância é uma contagem mínima, de modo que a abundância verdadeira e
  o limite podem ser maiores.
us_import: as normas de importação dos EUA
ospar: a regra da OSPAR
under_regime: segundo {regime}, {figures}.
strategic_yes: 'pela lei dos EUA, o estoque é estratégico: {figures}.'
strategic_no: 'pela lei dos EUA, o estoque não é estratégico: {figures}.'
strategic_undetermined: os dados não permitem saber se o estoque é estratégico pela lei dos EUA.
  Pelos valores informados, {figures}.
strategic_listed: pela lei dos EUA, o estoque é estratégico porque está {status}. Atualmente,
  {figures}.
against: a mortalidade média anual é de {deaths}, e {rule} é de {limit}
only_limit: '{rule} é de {limit}, e a mortalidade é desconhecida'
nothing_known: não se conhece a abundância nem a mortalidade
critical: a mortalidade média anual é de {deaths}, e a abundância é desconhecida. Essa mortalidade
  só fica abaixo do limite se a estimativa mínima da população (Nmin) for de pelo menos {size}
goal_met: A captura incidental equivale a {share} da PBR, o que cumpre a meta de taxa de mortalidade
  zero, de no máximo 10%.
goal_not_met: A captura incidental equivale a {share} da PBR, o que não cumpre a meta de taxa
  de mortalidade zero, de no máximo 10%.
goal_undetermined: Os dados não permitem saber se a meta de taxa de mortalidade zero é cumprida.
category_I: 'Categoria I (captura incidental frequente): {fisheries}.'
category_II: 'Categoria II (captura incidental ocasional): {fisheries}.'
category_III: 'Categoria III (probabilidade remota de captura incidental): {fisheries}.'
category_exempt: 'Pescarias isentas, cuja captura incidental é insignificante: {fisheries}.'
category_export: 'Pescarias de exportação, cuja captura incidental deve ficar abaixo do limite:
  {fisheries}.'
category_undetermined: Não é possível atribuir uma categoria a {fisheries}.
stocks_over: A mortalidade média está acima do limite em {over} dos {total} estoques. Os dados
  são inconclusivos para {unknown}.
stocks_strategic: Pela lei dos EUA, a classificação é de estratégico para {strategic} dos estoques,
  não estratégico para {other} e indeterminado para {unknown}.
indication_us_mmpa: A situação legal é apenas indicativa, e não uma decisão de um órgão oficial.
indication_us_import: Estes resultados são apenas indicativos quanto às normas de importação dos
  EUA. A decisão de um órgão oficial também depende de leis e registros.
indication_ospar: Estes resultados são apenas indicativos, e não uma decisão da OSPAR ou da HELCOM.
legal_caption: O limite legal e a mortalidade média anual, em número de animais.
legal_note: A lei compara as duas estimativas pontuais. A probabilidade inclui também a incerteza
  da mortalidade.
critical_note: O Nmin crítico é o menor com o qual a mortalidade ficaria abaixo do limite.
critical_nmin: Nmin crítico
pbr_r_max: Rmax
factor: Fator de recuperação
deaths: Mortalidade
strategic: Estratégico
goal: ZMRG
word_yes: sim
word_no: não
word_met: cumprida
word_not_met: não cumprida
word_undetermined: indeterminado
word_I: I
word_II: II
word_III: III
word_exempt: isenta
word_export: de exportação
fishery: Pescaria
share_of_limit: Proporção do limite
category: Categoria
categories_caption: Captura incidental média anual de cada pescaria e sua categoria considerando
  apenas este estoque. Outro estoque pode colocar a pescaria em uma categoria mais restritiva.
status_unknown: em situação desconhecida
status_endangered: em perigo
status_threatened: ameaçado
status_depleted: depauperado
status_optimum: na faixa de população ótima sustentável
taxon_cetacean: um cetáceo
taxon_pinniped: um pinípede
taxon_sirenian: um sirênio
taxon_otter: uma lontra
method_standing: considera-se que a espécie é {taxon} e que o estoque está {status}.
method_mpbr: a PBR modificada usa uma taxa máxima de crescimento Rmax de {rate} e um fator de
  recuperação F de {factor}.
method_us_mmpa: Pela Lei de Proteção aos Mamíferos Marinhos dos EUA (GAMMS 2023; 50 CFR 229.2),
  um estoque é estratégico se sua mortalidade antrópica, incluindo lesões graves, excede a PBR,
  ou se está listado como ameaçado ou em perigo, ou depauperado. Salvo indicação em contrário,
  o fator de recuperação é 0,1 para um estoque em perigo. Nos demais casos é 0,5, reduzido para
  0,48, 0,45 ou 0,4 se o CV da mortalidade média for maior que 0,3, 0,6 ou 0,8. A meta de taxa
  de mortalidade zero (ZMRG) é cumprida se as pescarias removem no máximo 10% da PBR. Uma pescaria
  é da Categoria I se remove 50% da PBR ou mais. É da Categoria III se todas as pescarias juntas
  removem no máximo 10%, ou se ela sozinha remove no máximo 1%. As demais pescarias são da Categoria
  II.
method_us_import: Pelas normas de importação dos EUA (50 CFR 216.3 e 216.24(h), na redação de
  cerca de 2022), o limite de captura incidental é a PBR. Salvo indicação em contrário, o fator
  de recuperação é 0,1 para um estoque em perigo. Nos demais casos é 0,5, podendo cair a 0,4 se
  a estimativa de mortalidade for imprecisa. Uma pescaria é isenta se as pescarias exportadoras
  juntas removem no máximo 10% do limite, ou se ela sozinha remove no máximo 1%. Supõe-se que
  todas as pescarias exportam.
method_ospar: A OSPAR e a HELCOM usam uma PBR modificada, definida de modo que um estoque atinja
  80% da sua capacidade de suporte em até 100 anos, com probabilidade de 80%. O valor apresentado
  é arredondado para baixo.
outcome_legal: Com uma PBR de {limit:count}, a situação legal do estoque ou de uma pescaria seria
  pior.
flag_no_abundance: não há estimativa de abundância, e por isso não é possível definir um limite.
  Isso não significa um limite igual a zero.
flag_no_deaths: não foi informada uma estimativa de mortalidade. Isso não significa que não haja
  mortalidade.
past_limit: Limite naquele ano
history_caption: mortalidade por fonte e o limite definido em cada ano.
present_caption: mortalidade por fonte e o limite atual.
history_alt: Barras empilhadas da mortalidade anual, com o limite como linha. A mortalidade média
  atual é de {deaths}, e o limite é de {limit}.
doubt_status_unstated: o fator de recuperação é o de um estoque em perigo, e um estoque em perigo
  é estratégico por menor que seja sua mortalidade.
fix_status_unstated: Informe “limits.status”.
as_source: a análise dos limites
head_exceeded: '{term}, {mortality}, {likely} excede {rule}, que é de {limit}.'
head_at_risk: '{term}, {mortality}, pode exceder {rule}, que é de {limit}, com probabilidade de
  {probability}.'
head_within: '{term}, {mortality}, é muito provavelmente menor que {rule}, que é de {limit}.'
head_unknown: os dados não permitem saber se {term}, {mortality}, é menor que {rule}, que é de
  {limit}.
head_over_any: '{term}, {mortality}, é provavelmente alta demais.'
head_no_limit: não é possível definir um limite confiável, porque {why}.
head_no_limit_alone: não foi informada uma estimativa de mortalidade, e não é possível definir
  um limite confiável, porque {why}.
head_limit_alone: '{rule} é de {limit} {limit:animal|animais} por ano. Como não foi informada
  uma estimativa de mortalidade, não se sabe se o limite é respeitado.'
head_no_size: a abundância é desconhecida, e por isso os dados não permitem saber se {term},
  {mortality}, é sustentável.
head_critical: ela só é menor que {rule} se a estimativa mínima da população for de pelo menos
  {size}.
head_many: entre os {total} estoques, {term} {clauses}.
count_exceeded: provavelmente excede {rule} em {count}
count_at_risk: pode exceder {rule} em {count}
count_undetermined: não pode ser avaliada em {count}
count_within: é muito provavelmente menor que {rule} em {count}
many_worst: o caso mais grave é {stock}, com {deaths} {deaths:morte|mortes} por ano para um limite
  de {limit}.
many_closest: o caso mais próximo do limite é {stock}, com {deaths} {deaths:morte|mortes} por
  ano para um limite de {limit}.
aside_strategic_yes: pela lei dos EUA, o estoque é estratégico.
aside_strategic_no: pela lei dos EUA, o estoque não é estratégico.
alarm_listed: o estoque é estratégico pela lei dos EUA, porque está {status}.
alarm_exceeded: a mortalidade provavelmente excede {rule}, que é de {limit}.
alarm_at_risk: a mortalidade pode exceder {rule}, que é de {limit}.
step_cut: Reduza a mortalidade anual em cerca de {share}, para que fique menor que {limit}.
step_narrow: Não presuma que o limite seja respeitado. Reduza a mortalidade ou estime {input}
  com mais precisão.
step_keep: Mantenha a mortalidade anual menor que {limit}, que é um teto, e não uma meta.
step_count: Estime a mortalidade anual, por exemplo com observadores de bordo, e compare-a com
  o limite.
step_survey: Faça um levantamento da população. Até lá, não presuma que sua mortalidade seja
  sustentável.
steps_exceeded: Reduza a mortalidade para abaixo do limite em {stocks}.
steps_at_risk: Reduza a mortalidade, ou estime-a com mais precisão, em {stocks}.
steps_undetermined: Não presuma que a mortalidade seja sustentável em {stocks} até que as lacunas
  nos dados sejam preenchidas.
steps_within: Onde a mortalidade estiver abaixo do limite, mantenha-a assim e continue monitorando
  a mortalidade e a abundância.
question: a mortalidade é menor que {rule}?
question_strategic: qual é a situação do estoque pela lei dos EUA?
topic: Abaixo do limite?
basis: a probabilidade de exceder esse limite é de {probability}.
basis_none: não é possível definir um limite confiável.
basis_listed: o estoque está {status}, o que o torna prioritário para ações de manejo.
by_growth_rate: 'O limite é uma faixa porque o intervalo entre partos é desconhecido: {limits}.'
also_exceeded: A mortalidade provavelmente excede {rule} em {stocks}.
bar_deaths: Mortalidade média
bar_other_deaths: Mortalidade possível
bar_other_limit: Limite precautório
bars_alt: Gráfico de mortes por ano. {bars}.
legend_bad: Provavelmente acima
legend_warn: Pode estar acima
legend_unknown: Não se sabe
legend_good: Abaixo
load_axis: Mortalidade como proporção do limite
stocks_axis: Estoques, na ordem da tabela
load_caption: Mortalidade de cada estoque como proporção do seu próprio limite, com intervalos
  de 95%.
load_alt: Pontos da mortalidade como proporção do limite de cada estoque. A mortalidade está acima
  do limite em {over} dos {total} estoques.
key_in_part: Esta tabela mostra apenas alguns dos casos.
why_status_unstated: o estoque pode estar listado como em perigo
todo_status_unstated: informe a situação legal do estoque.
head_may_be_worse: o risco pode ser maior, porque {why}.
step_goal: Reduza a captura incidental rumo à meta de taxa de mortalidade zero, que é um décimo
  da PBR.
deaths_could_be: '{why}, e o valor verdadeiro pode ser de {deaths} por ano'
limit_could_be: '{why}, e o limite pode ser de apenas {limit}'
aside_borrowed: esse limite baseia-se em taxas de sobrevivência de outras espécies.
step_precaution: Por precaução, reduza a mortalidade anual para que fique menor
  que {limit}. Partindo de {deaths} por ano, a redução é de cerca de {share}.
topic_strategic: Na lei dos EUA
answer_strategic_yes: Estratégico
answer_strategic_no: Não estratégico
rule_at: '{rule} ({limit})'
head_many_no_deaths: foi definido um limite para cada um dos {total} estoques. Como não foi
  informada uma estimativa de mortalidade, não se sabe se algum limite é respeitado.
bar_counted_deaths: Mortalidade registrada
outcome_discounted: Considerar um possível declínio desde então reduziria {rule:rule} para
  {limit:count}.
head_risen_over: '{term} subiu de {start_deaths:count} por ano em {start_years} para
  {end_deaths:count} em {end_years}, e agora excede {rule}, que é de {limit}.'
head_risen_near: '{term} subiu de {start_deaths:count} por ano em {start_years} para
  {end_deaths:count} em {end_years}, e agora pode exceder {rule}, que é de {limit}.'
head_fallen_under: '{term} caiu para cerca de {deaths:count} por ano em
  {first_year:year}–{last_year:year}, valor menor que {rule}, que é de {limit}.'
head_fallen_near: '{term} caiu para cerca de {deaths:count} por ano em
  {first_year:year}–{last_year:year}, mas ainda pode exceder {rule}, que
  é de {limit}.'
head_mean: a média de {years} é de {deaths} por ano.
step_fallen: Mantenha a mortalidade anual menor que {limit} e continue o monitoramento, para
  confirmar que a queda persiste.
counted_minimum: As mortes atribuídas a {sources} são uma contagem mínima.
counted_complete: As mortes atribuídas a {sources} foram informadas sem medida de incerteza, e
  seu registro foi considerado completo.
counted_all_complete: A mortalidade foi informada sem medida de incerteza, e seu registro foi
  considerado completo.
break_even: O limite seria excedido se menos de {share:share} dessas mortes fossem registradas.
doubt_limit_exceeded: >-
  as projeções atingem seu objetivo com um nível de mortalidade que excede {rule:rule}
  ({limit:count}). O limite prevalece, porque leva em conta erros que as projeções omitem.
why_limit_exceeded: a mortalidade excede o limite, que prevalece sobre as projeções
todo_limit_exceeded: reduza a mortalidade para abaixo do limite.
step_survey_by: Faça um novo levantamento da população até {year:year}.
stocks_recent_rise: A mortalidade anual subiu recentemente acima da sua média em {stocks}.
stocks_recent_fall: A mortalidade anual caiu abaixo da sua média em {stocks}.
stocks_complete: O registro da mortalidade sem erro informado foi considerado completo em {stocks}.
stocks_break_even: 'O limite seria excedido se a proporção de mortes registradas fosse menor que
  esta: {stocks}.'
term_us_mmpa: a mortalidade antrópica (incluindo lesões graves)
term_us_import: a mortalidade na pesca (incluindo lesões graves)
amount: informada como {deaths} {deaths:animal|animais} por ano
amount_in: estimada em {deaths} {deaths:animal|animais} por ano em {years}
amount_recorded: registrada como {deaths} {deaths:animal|animais} por ano em {years} (valor mínimo)
amount_unseen: estimada em zero em {years} (nenhuma morte foi observada)
head_unknown_limit: os dados não permitem saber se {term}, {mortality}, é sustentável.
head_limit_doubted: o limite pode estar alto demais, porque {why}.
head_nothing_known: não se conhece a abundância nem a mortalidade, e por isso os dados não permitem
  saber se a população está em risco.
the_limit: o limite
head_all_exceeded: '{term} provavelmente excede {rule} em cada um dos {total} estoques.'
head_all_at_risk: '{term} pode exceder {rule} em cada um dos {total} estoques.'
head_all_undetermined: em nenhum dos {total} estoques os dados permitem saber se {term} é menor
  que {rule}.
head_all_within: '{term} é muito provavelmente menor que {rule} em cada um dos {total} estoques.'
key_r_max: Crescimento máximo (Rmax)
key_recovery_factor: Fator de recuperação
key_per_year: por ano
assumed_taxon: o táxon (cetáceo)
assumed_status: a situação legal (não listado como ameaçado)
question_goal: a mortalidade respeita {rule}?
question_others: a mortalidade está abaixo de todos os outros limites?
question_exempt: todas as pescarias estão isentas das normas de importação dos EUA?
basis_no_deaths: não foi informada uma estimativa de mortalidade.
basis_goal: a captura incidental média equivale a {share} da PBR, e a meta é de até 10%.
basis_strategic_yes: sua mortalidade média excede a PBR, o que o torna prioritário para ações
  de manejo.
basis_strategic_no: o estoque não está listado como ameaçado, e sua mortalidade média é menor
  que a PBR.
basis_strategic_undetermined: o estoque é estratégico, ou seja, prioritário, se a mortalidade
  exceder a PBR ou se estiver listado como ameaçado.
others_exceeded: a mortalidade provavelmente excede {rules}.
others_at_risk: a mortalidade pode exceder {rules}.
others_undetermined: os dados são inconclusivos para {rules}.
others_within: a mortalidade é muito provavelmente menor que {rules}.
step_keep_lower: Mantenha a mortalidade anual abaixo de {lower}, um nível precautório menor que
  {limit}, porque {why}.
step_other_limit: Reduza a mortalidade anual para que não exceda {limit}, que é menor que {main}.
picture_both: Estimativas dos levantamentos (à esquerda) e mortalidade anual comparada com o limite
  (à direita).
mortality_rate: A mortalidade equivale a {share} da população por ano.
stocks_undated: Os limites baseiam-se na abundância informada para cada estoque.
probability: Probabilidade de exceder
fix_abundance_exact: Informe seu CV.
picture_one: Mortalidade anual comparada com o limite.
picture_intervals: O sombreado e as barras de erro mostram intervalos de 95%.
basis_recent_fall: a média é maior, porque inclui os anos anteriores à queda.
basis_recent_rise: a média é menor, porque inclui os anos anteriores ao aumento.
aside_strategic_yes_by_mean: pela lei dos EUA, que usa essa média, o estoque é estratégico.
aside_strategic_no_by_mean: pela lei dos EUA, que usa essa média, o estoque não é estratégico.
key_nmin: Estimativa mínima (Nmin)
bar_recent_deaths: Mortalidade recente
head_unknown_because: os dados não permitem saber se {term} é sustentável. Ela foi {mortality},
  e {rule} é de {limit}, mas {why}.
answer_risen_over: Recentemente, não
answer_fallen_under: Só recentemente
basis_assumed_unlisted: sua mortalidade média é menor que a PBR, e supõe-se que o estoque não
  esteja listado como ameaçado.
question_zmrg: a captura incidental é insignificante (meta de taxa de mortalidade zero)?
step_cut_minimum: Reduza a mortalidade anual em pelo menos {share}, para que fique menor que
  {limit}.
step_survey_now: Faça em breve um novo levantamento da população.
key_recent: Mortes recentes por ano
modelled_for: modelada para {year:year}
break_even_remote: O limite só seria excedido se menos de {share:share} dessas mortes fossem
  registradas.
step_hold: '{remedy} Enquanto isso, não deixe a mortalidade passar do nível atual de {deaths}
  por ano, e não confie no limite.'
key_share: '{share:share} de {whole} para todo o estoque'
apportioned: Para todo o estoque, {rule} é de {whole}. A parcela da jurisdição é de {share:share},
  o que lhe dá um limite de {limit}.
uncounted: As mortes por {sources:labels} não são comparadas com o limite, embora afetem a população.
counted_self_reported: As mortes por {sources} foram declaradas pelos pescadores e são um mínimo.
flag_low_factor: o fator de recuperação de {value} é menor que 0,1, o mínimo admitido pela lei
  dos EUA.
flag_fishery_unstated: supôs-se que {sources:labels} é uma pescaria comercial, e foi-lhe atribuída
  uma categoria.
fix_fishery_unstated: 'Em “bycatch.sources”, indique “fishery: true” ou “fishery: false”.'
doubt_deaths_elsewhere: apenas {share:share} do estoque está na jurisdição, e a mortalidade fora
  dela é desconhecida.
why_deaths_elsewhere: a mortalidade fora da jurisdição é desconhecida
todo_deaths_elsewhere: obtenha a mortalidade no restante da área de distribuição do estoque.
fix_deaths_elsewhere: 'Acrescente essas mortes como uma fonte com “counted: false”.'
