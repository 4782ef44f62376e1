title: Limites de mortalidade
verdict: '{term} {clauses}.'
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
size: The limits rest on an abundance of {count} ({detail}), with a minimum population estimate
  (Nmin) of {nmin}.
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
size_rejected: Estes limites se baseiam em um ajuste do estoque que os levantamentos rejeitam,
  e não devem ser usados.
stocks_surveyed_in: The limits rest on abundance estimates whose latest surveys are from {years}.
stable: 'Os autores consideram a abundância estável: {reason}'
outcome_chance: If that is right, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}.
outcome_margin: Uma queda de {share:share} na população baixaria {rule:rule} ao nível das mortes atuais.
flag_abundance_error: a chance de exceder {rule:rule} é de {stated_chance:probability} se a população tem
  exatamente o tamanho estimado, e de {chance:probability} considerando que pode ser menor. O veredito
  usa a pior; um levantamento mais preciso reduziria a diferença.
outcome_chances: If that is right, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}, and that of exceeding {other_rule:rule} ({other_limit:count}) is {other_chance:probability}.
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
outcome_legal: With a PBR of {limit:count}, the legal status of the stock or of a fishery would
  then be worse.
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
as_source: os limites
head_exceeded: '{term}, {mortality}, {likely} exceeds {rule} of {limit}.'
head_at_risk: '{term}, {mortality}, may exceed {rule} of {limit}, with a probability of {probability}.'
head_within: '{term}, {mortality}, is very likely below {rule} of {limit}.'
head_unknown: the data cannot tell whether {term}, {mortality}, is below {rule} of {limit}.
head_over_any: '{term}, {mortality}, is probably too high.'
head_no_limit: no reliable limit can be set, because {why}.
head_no_limit_alone: o número de mortes não foi informado, e não há como fixar um limite
  confiável, pois {why}.
head_limit_alone: '{rule} is {limit} {limit:animal|animals} a year. No estimate of mortality was
  given, so the data cannot tell whether the limit is met.'
head_no_size: abundance is unknown, so the data cannot tell whether {term}, {mortality}, is sustainable.
head_critical: it is below {rule} only if the minimum population estimate is at least {size}.
head_many: among the {total} stocks, {term} {clauses}.
count_exceeded: probably exceeds {rule} in {count}
count_at_risk: may exceed {rule} in {count}
count_undetermined: ficam sem veredito em {count}
count_within: is very likely below {rule} in {count}
many_worst: o mais grave é {stock}, com cerca de {deaths} por ano para um limite de {limit}
many_closest: o mais próximo é {stock}, com cerca de {deaths} por ano para um limite de
  {limit}
aside_strategic_yes: pela lei dos EUA, o estoque é “estratégico”, uma prioridade de ação.
aside_strategic_no: pela lei dos EUA, o estoque não é “estratégico”, isto é, prioridade
  de ação.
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
basis: the probability of exceeding it is {probability}.
basis_none: não há como fixar um limite confiável.
basis_listed: está {status}, e por isso é prioridade de ação, mesmo que poucos morram.
by_growth_rate: 'O limite é uma faixa porque depende da frequência dos partos: {limits}.'
also_exceeded: As mortes provavelmente excedem {rule} em {stocks}.
bar_deaths: Mortes
bar_other_deaths: Mortes podem ser
bar_other_limit: Limite pode ser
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
why_status_unstated: o estoque pode estar listado como em perigo
todo_status_unstated: informe sua situação legal.
head_may_be_worse: o risco pode ser maior que isso, pois {why}.
step_goal: Reduce bycatch towards the zero mortality rate goal, which is a tenth of the PBR.
deaths_could_be: '{why}, e o número real poderia ser {deaths}'
limit_could_be: '{why}, e o limite poderia ser de apenas {limit}'
aside_borrowed: esse limite se baseia em taxas de sobrevivência emprestadas de outras espécies,
  que podem não servir para esta.
step_precaution: Meanwhile, as a precaution, bring annual mortality below {limit}. From {deaths}
  a year, that is a reduction of about {share}.
topic_strategic: Na lei dos EUA
answer_strategic_yes: Estratégico
answer_strategic_no: Não estratégico
rule_at: '{rule}, de {limit} por ano'
head_many_no_deaths: cada um dos {total} estoques tem seu limite abaixo, mas não foi dado nenhum
  número de mortes, e os dados não permitem saber se algum é respeitado.
bar_counted_deaths: Mortes contadas, um mínimo
outcome_discounted: Allowing for a possible decline since then would lower {rule:rule} to {limit:count}.
head_risen_over: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and is now above {rule} of {limit}.'
head_risen_near: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and may now exceed {rule} of {limit}.'
head_fallen_under: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  which is below {rule} of {limit}.'
head_fallen_near: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  but may still exceed {rule} of {limit}.'
head_mean: a média de {years} é de {deaths} por ano.
step_fallen: Mantenha as mortes abaixo de {limit} por ano e continue a monitorá-las para confirmar
  que a queda se mantém.
counted_minimum: Os números de {sources} são uma contagem mínima.
counted_complete: Os números de {sources} não têm erro declarado e foram considerados completos.
counted_all_complete: As mortes não têm erro declarado e foram consideradas completas.
break_even: O limite seria excedido se menos de {share:share} dessas mortes forem registradas.
doubt_limit_exceeded: the projections meet their objective at the present mortality, but that
  mortality exceeds {rule:rule} ({limit:count}). The limit takes precedence, because it allows
  for errors that the projections leave out.
why_limit_exceeded: as mortes excedem o limite
todo_limit_exceeded: reduza as mortes até o limite.
step_survey_by: Faça um novo levantamento da população até {year:year}.
stocks_recent_rise: As mortes anuais subiram recentemente acima da sua média em {stocks}.
stocks_recent_fall: As mortes anuais caíram abaixo da sua média em {stocks}.
stocks_complete: As mortes sem erro declarado foram consideradas completas em {stocks}.
stocks_break_even: 'O limite seria excedido se for registrada menos que esta proporção das mortes:
  {stocks}.'
term_us_mmpa: human-caused mortality and serious injury
term_us_import: mortality and serious injury in fisheries
amount: given as {deaths} {deaths:animal|animals} a year
amount_in: estimated at {deaths} {deaths:animal|animals} a year in {years}
amount_recorded: recorded at {deaths} {deaths:animal|animals} a year in {years} (a minimum)
amount_unseen: estimated at zero in {years} (no deaths were observed)
head_unknown_limit: the data cannot tell whether {term}, {mortality}, is sustainable.
head_limit_doubted: the limit may be too high, because {why}.
head_nothing_known: neither abundance nor mortality is known, so the data cannot tell whether
  the population is at risk.
the_limit: the limit
head_all_exceeded: '{term} probably exceeds {rule} in each of the {total} stocks.'
head_all_at_risk: '{term} may exceed {rule} in each of the {total} stocks.'
head_all_undetermined: the data cannot tell whether {term} is below {rule} in any of the {total}
  stocks.
head_all_within: '{term} is very likely below {rule} in each of the {total} stocks.'
key_r_max: Maximum growth (Rmax)
key_recovery_factor: Recovery factor
key_per_year: per year
assumed_taxon: the taxon (cetacean)
assumed_status: the legal status (not listed)
question_goal: is {rule} met?
question_others: is mortality below all the other limits?
question_exempt: are all the fisheries exempt from the US import rule?
basis_no_deaths: no estimate of mortality was given.
basis_goal: mean bycatch is {share} of the PBR, and the goal is 10% or less.
basis_strategic_yes: its mean mortality exceeds the PBR, which makes it a priority for action.
basis_strategic_no: it is not listed, and its mean mortality is below the PBR.
basis_strategic_undetermined: it is strategic, or a priority for action, if mortality exceeds
  the PBR or if it is listed.
others_exceeded: it probably exceeds {rules}.
others_at_risk: it may exceed {rules}.
others_undetermined: the data cannot tell for {rules}.
others_within: it is very likely below {rules}.
step_keep_lower: Keep annual mortality below {lower}, a precautionary level that is lower than
  {limit} because {why}.
step_other_limit: Reduce annual mortality to below {limit}, which is lower than {main}.
picture_both: Survey estimates (left), and annual mortality against the limit (right).
mortality_rate: Mortality amounts to {share} of the population a year.
stocks_undated: The limits rest on the abundance that is stated for each stock.
probability: Probability of exceeding
fix_abundance_exact: Give its CV.
picture_one: Annual mortality against the limit.
picture_intervals: Shading and error bars show 95% intervals.
basis_recent_fall: the mean is higher, because it includes the years before the fall.
basis_recent_rise: the mean is lower, because it includes the years before the rise.
aside_strategic_yes_by_mean: under US law, which uses that mean, the stock is strategic.
aside_strategic_no_by_mean: under US law, which uses that mean, the stock is not strategic.
key_nmin: Minimum estimate (Nmin)
bar_recent_deaths: Recent mortality
head_unknown_because: the data cannot tell whether {term} is sustainable. It is {mortality}, and
  {rule} is {limit}, but {why}.
answer_risen_over: Not recently
answer_fallen_under: Only recently
basis_assumed_unlisted: its mean mortality is below the PBR, and it is assumed not to be listed.
question_zmrg: is bycatch insignificant (the zero mortality rate goal)?
step_cut_minimum: Reduce annual mortality to below {limit}, a reduction of at least {share}.
step_survey_now: Survey the population again soon.
key_recent: Recent deaths per year
modelled_for: modelled for {year:year}
break_even_remote: The limit would be exceeded only if fewer than {share:share} of such deaths
  are recorded.
