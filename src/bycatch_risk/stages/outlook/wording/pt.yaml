title: Perspectiva para cada nível de captura incidental
most: uma projeção de longo prazo indica que a população suporta no máximo {deaths} {deaths:morte|mortes}
  por ano, para {target} de chance de ter {level} em {years} {years:ano|anos}.
unreachable: mesmo sem mortes, a chance de ter {level} em {years} {years:ano|anos} é de
  {best}, abaixo dos {target} pretendidos.
most_unknown: os dados não permitem saber se algum nível de mortes deixa {target} de chance
  de ter {level} em {years} {years:ano|anos}.
cut: that would require a reduction of {share}.
cut_perhaps: that would be a reduction of {share}, but the data cannot tell whether it is needed.
no_cut_perhaps: present mortality is estimated to be lower than that, but the data cannot show
  that it is low enough.
one_fishery: 'uma pescaria sozinha poderia consegui-lo, cortando as mortes que causa: {cuts}.'
several_fisheries: nenhuma pescaria sozinha poderia consegui-lo, nem mesmo fechando.
not_fisheries_alone: fechar todas as pescarias não bastaria, pois outras causas matam demais.
unchanged: if mortality stays at {deaths} a year, median abundance after {years} {years:year|years}
  is {share} of its present level, and the probability of a decline is {decline}.
no_present: o número atual de mortes não foi informado, então os dados não permitem saber
  se são demais.
not_even_none: nem mesmo zero
no_outlook: não se apresenta perspectiva, pois não há ajuste do estoque que os levantamentos
  aceitem.
withheld: os dados não permitem saber quantas mortes a população suporta.
withheld_below: estes números dependem de algo que os dados põem em dúvida, como diz a primeira
  página, e podem ser otimistas demais.
many: 'Estoques cujas mortes atuais cumprem o objetivo de longo prazo: {met}. Os que precisam
  de corte: {not_met}. Aqueles em que os dados não permitem saber: {unknown}.'
option: Opção
option_none: Sem captura incidental
option_none_at_all: Sem mortes de causa humana
option_half: Metade do atual
option_present: Como hoje
option_advised: Máximo para o objetivo
option_stated: Nível informado
years: Após (anos)
decline: Chance de declínio
over_mnpl: Chance de tamanho saudável
near_extinction: Chance de beirar a extinção
of_today: Tamanho ante o atual
of_no_bycatch: Ante o tamanho sem captura
depletion: Ante o tamanho sem pesca
recovery: Anos até recuperar
meets: Cumpre o objetivo
word_met: sim
word_not_met: não
word_just: por pouco
word_undetermined: não se sabe
choices_caption: A que leva cada nível de mortes após {years} {years:ano|anos}.
horizons_caption: Cada opção em cada horizonte.
bearable_caption: O máximo de mortes por ano que cumpre cada objetivo, arredondado para
  baixo, e o corte que isso exige nas atuais.
ends_caption: A resposta em cada extremo da depleção suposta, para o primeiro objetivo.
note_objective: O objetivo é uma população {aim}.
note_terms: Os tamanhos são medianas. Um tamanho saudável é igual ou superior ao de crescimento
  mais rápido (MNPL). Beirar a extinção é ter menos de {count} animais. Os anos até recuperar
  valem para uma população hoje abaixo de um tamanho saudável. Um limite é mantido no seu
  valor atual.
note_present: As mortes atuais são incertas, e as linhas para elas e para a metade delas
  levam isso em conta.
note_withheld: Estes números dependem de algo que os dados põem em dúvida, e podem ser otimistas
  demais.
objective: Objetivo
most_header: Máximo de mortes por ano
present_deaths: Mortes atuais
cut_header: Corte necessário
start: Fração atual do tamanho sem pesca
size: Abundância
growth: rmax
mnpl: MNPL
runs: Simulações
settings_caption: Em que se baseia a perspectiva.
figure_caption: a população com cada número de mortes por ano (o resultado central). A faixa
  contém nove em cada dez resultados de “{option}”.
figure_alt: 'Linhas da população nos próximos anos, como fração da atual, uma para cada
  opção. Terminam em: {ends}.'
method: 'O modelo do estoque avança com as mesmas mortes C todo ano, sem eventos aleatórios.
  Com um ajuste do estoque, N, K, r e a eventual perda inexplicada m são sorteados em conjunto.
  Caso contrário, K é N dividido pela depleção suposta. A forma z decorre do MNPL:'
equation: O N do ano seguinte é o deste ano, mais a produção, menos a perda inexplicada
  e as mortes.
method_runs: Todas as opções usam as mesmas simulações. Em cada uma, acha-se por bisseção
  o máximo de mortes que ainda cumpre o objetivo, uma população {aim}; o número dado é o
  que essa fração das simulações suporta.
flag_fit_rejected: os levantamentos rejeitam o ajuste do estoque, que por isso não dá perspectiva.
doubt_uncertain_deaths: present mortality ({deaths:count} a year) is so uncertain that the probability
  of meeting the long-term objective is only {chance:probability}.
fix_uncertain_deaths: Uma estimativa mais precisa das mortes resolveria.
doubt_assumed_depletion: saber se alguns níveis de mortes são baixos o bastante depende
  de quão depauperada está a população, o que foi apenas suposto ({low_start_share:share} a {high_start_share:share}
  do seu tamanho sem pesca).
fix_assumed_depletion: Um histórico de mortes e levantamentos permitiria estimar isso com
  um modelo populacional.
doubt_loss_left_out: a perspectiva omite a fração de {rate:rate} do estoque que, segundo o ajuste,
  se perde a cada ano por causas desconhecidas.
fix_loss_left_out: Use na perspectiva o estoque do ajuste.
outcome_most: The highest mortality that meets the objective is then {deaths:count} a year.
outcome_unreachable: O objetivo então não é cumprido nem sem mortes.
outcome_by_growth: At slower growth, the objective could be missed even at low mortality.
question: will the population be above {level_share} of carrying capacity in {years} {years:year|years}?
topic: Suportável no longo prazo?
head_met: projections suggest that {present} meets the long-term conservation objective, which
  allows up to {most} a year.
head_not_met: projections suggest that {present} is too high for the long-term conservation objective,
  which allows at most {most} a year.
head_too_many: projections suggest that {present} is too high for the long-term conservation objective.
head_undetermined: the data cannot tell whether {present} meets the long-term conservation objective.
step_cut: Reduce annual mortality to {most} or less, {source}. That is a reduction of about {share}.
step_least: Para o longo prazo, leve as mortes o mais perto possível de zero.
step_keep: Keep annual mortality at or below {most}, {source}.
step_many: Onde a resposta é não, reduza as mortes ao número da seção Opções.
slider_title: Experimente um nível de captura incidental
slider_today: As mortes atuais são cerca de {deaths} por ano.
slider_note: O controle toma as mortes como exatas e só mostra o que esta execução calculou.
slider_spoken: '{deaths} {deaths:morte|mortes} por ano.'
slider_over: 'Excede {rule}: {limit}.'
slider_within: 'Respeita {rule}: {limit}.'
slider_doubted: 'Não excede {rule}, que está em dúvida: {limit}.'
slider_objective: the probability of {level} in {years} {years:year|years} is {probability}. The
  objective is {target}.
why_uncertain_deaths: a estimativa de mortes é imprecisa demais
todo_uncertain_deaths: estime as mortes com mais precisão.
why_assumed_depletion: isso depende de quão depauperada está a população, o que foi apenas
  suposto
todo_assumed_depletion: reconstitua as mortes passadas, e mantenha os levantamentos.
why_loss_left_out: a perspectiva omite uma perda de causa desconhecida
todo_loss_left_out: descubra essa causa.
legend: '{name}: {deaths}'
size_axis: Tamanho ante o atual (%)
in_doubt: esse número está em dúvida, pois {why}.
note_own_deaths: Nessas duas linhas, “não se sabe” pode significar apenas que as mortes reais
  de hoje estão em dúvida.
alarm_extinction: se as mortes continuarem em {deaths} por ano, a população provavelmente estará
  extinta em cerca de {years} {years:ano|anos}.
most_replaced: a população pode repor no máximo {deaths} {deaths:morte|mortes} por ano (o seu
  rendimento máximo sustentável). Uma mortalidade maior continuaria a reduzi-la.
only_a_minimum: as mortes atuais são uma contagem mínima, de modo que a população pode evoluir
  muito pior do que mostra uma projeção dessa contagem.
option_present_counted: Apenas as mortes contadas
option_half_counted: Metade das mortes contadas
note_msy: Uma mortalidade acima do rendimento máximo sustentável ({deaths} por ano) nunca cumpre
  o objetivo, porque a população continuaria a diminuir.
capped_by_surveys: uniforme de {low} a {high}, pois os levantamentos caíram desde o seu máximo
under_limit: esse número vem da projeção e é menor que o limite de {limit}.
present: mortality of {deaths} {deaths:animal|animals} a year
present_in: mortality of {deaths} {deaths:animal|animals} a year ({period})
head_no_present: projections suggest that up to {most} {most:death|deaths} a year would meet the
  long-term conservation objective. No estimate of present mortality was given for comparison.
head_unreachable: projections do not show that any level of mortality would meet the long-term
  conservation objective. No estimate of present mortality was given.
basis: at present mortality, the probability is {probability}. The long-term objective is {target}.
basis_msy: mortality is above the maximum sustainable yield, so the population would keep declining.
key_most: Highest mortality for the objective
assumed: the projections assume that the population is now at {share} of carrying capacity, which
  was not measured.
at_ends: the highest mortality that meets the objective is {at_low} at the low end of that range,
  and {at_high} at the high end.
probability_none: Probability of meeting the objective with no bycatch
probability_present: With present mortality
for_objective: the highest level that meets the long-term objective in the projections
question_msy: can the population replace the animals that are killed?
