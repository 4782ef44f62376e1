title: Perspectiva para cada nível de captura incidental
most: uma projeção de longo prazo indica que a população suporta no máximo {deaths} {deaths:morte|mortes}
  por ano, para {target} de chance de ter {level} em {years} {years:ano|anos}.
unreachable: mesmo sem mortes, a chance de ter {level} em {years} {years:ano|anos} é de
  {best}, abaixo dos {target} pretendidos.
most_unknown: os dados não permitem saber se algum nível de mortes deixa {target} de chance
  de ter {level} em {years} {years:ano|anos}.
cut: isso é um corte de {share} nas mortes atuais ({deaths}).
cut_perhaps: isso seria um corte de {share} nas mortes atuais ({deaths}), mas os dados não
  permitem saber se ele é necessário.
no_cut: as mortes atuais ({deaths}) ficam dentro disso.
no_cut_perhaps: as mortes atuais são estimadas em {deaths}, mas os dados não conseguem mostrar
  que esse número é baixo o bastante.
one_fishery: 'uma pescaria sozinha poderia consegui-lo, cortando as mortes que causa: {cuts}.'
several_fisheries: nenhuma pescaria sozinha poderia consegui-lo, nem mesmo fechando.
not_fisheries_alone: fechar todas as pescarias não bastaria, pois outras causas matam demais.
unchanged: se as mortes ficarem em {deaths} por ano, o mais provável é que, após {years}
  {years:ano|anos}, a população seja cerca de {share} da atual. A chance de ela ter diminuído
  é de {decline}, e a de ter menos de {count} {count:animal|animais}, de {extinction}.
no_present: o número atual de mortes não foi informado, então os dados não permitem saber
  se são demais.
assumed_one: isso supõe que a população tem hoje {share} do seu tamanho sem pesca, o que
  não foi medido.
assumed_range: isso supõe que ela tem hoje de {low} a {high} do seu tamanho sem pesca, o
  que não foi medido; nesses dois extremos, o número é {at_low} e {at_high}.
not_even_none: nem mesmo zero
no_outlook: não se apresenta perspectiva, pois não há ajuste do estoque que os levantamentos
  aceitem.
withheld: os dados não permitem saber quantas mortes a população suporta.
withheld_below: estes números dependem de algo que os dados põem em dúvida, como diz a primeira
  página, e podem ser otimistas demais.
many: 'Estoques cujas mortes atuais cumprem o objetivo de longo prazo: {met}. Os que precisam
  de corte: {not_met}. Aqueles em que os dados não permitem saber: {unknown}.'
guide: Cada opção mantém as mortes anuais em um mesmo nível daqui em diante.
guide_bearable: O máximo de mortes depende do objetivo.
guide_ends: 'O máximo de mortes depende também de quão depauperada se supõe a população.
  Quanto mais depauperada, maior o seu tamanho sem pesca: ela pode então render mais, mas
  tem mais a recuperar.'
guide_horizons: Cada opção também é apresentada para cada horizonte.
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
chance_none: Chance de cumprir sem captura incidental
chance_present: Chance com as mortes atuais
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
doubt_uncertain_deaths: as mortes atuais, {deaths:animals} por ano, são tão incertas que a chance de
  a população suportá-las no longo prazo fica em apenas {chance:probability}.
fix_uncertain_deaths: Uma estimativa mais precisa das mortes resolveria.
doubt_assumed_depletion: saber se alguns níveis de mortes são baixos o bastante depende
  de quão depauperada está a população, o que foi apenas suposto ({low_start_share:share} a {high_start_share:share}
  do seu tamanho sem pesca).
fix_assumed_depletion: Um histórico de mortes e levantamentos permitiria estimar isso com
  um modelo populacional.
doubt_loss_left_out: a perspectiva omite a fração de {rate:rate} do estoque que, segundo o ajuste,
  se perde a cada ano por causas desconhecidas.
fix_loss_left_out: Use na perspectiva o estoque do ajuste.
outcome_most: A população suporta então no máximo {deaths:animals} {deaths:morte|mortes} por ano.
outcome_unreachable: O objetivo então não é cumprido nem sem mortes.
outcome_by_growth: Se puder, ela suporta até {deaths:animals} {deaths:morte|mortes} por ano.
assumed_unreachable: 'isso supõe que ela tem hoje de {low} a {high} do seu tamanho sem pesca,
  o que não foi medido. O máximo de mortes no extremo inferior: {at_low}; no superior: {at_high}.'
question: as mortes atuais podem continuar no longo prazo?
topic: Suportável no longo prazo?
basis_most: por uma projeção, que não é limite legal, suporta até {most} por ano.
basis_none: nem zero mortes garantem {level} em {years} {years:ano|anos}.
basis_doubted: a perspectiva está em dúvida, como se explica abaixo.
head_met: 'a população muito provavelmente suporta as mortes atuais: cerca de {deaths} por
  ano, contra no máximo {most} para ter {level} no longo prazo.'
head_not_met: 'as mortes atuais passam do nível seguro: cerca de {deaths} por ano, contra
  no máximo {most} para ter {level} no longo prazo.'
head_too_many: as mortes atuais, cerca de {deaths} por ano, são demais para garantir {level}
  em {years} {years:ano|anos}.
head_undetermined: os dados não permitem saber se, no longo prazo, a população suporta as
  mortes atuais, cerca de {deaths} por ano.
alarm: as mortes passam do máximo de {most} por ano que garante {level} no longo prazo.
alarm_too_many: as mortes são demais para garantir {level} em {years} {years:ano|anos}.
step_cut: 'Para a população ter {level} no longo prazo, reduza as mortes a {most} por ano
  ou menos: um corte de {share}.'
step_least: Para o longo prazo, leve as mortes o mais perto possível de zero.
step_keep: Mantenha as mortes abaixo de {most} por ano, e continue contando as mortes e
  a população.
step_many: Onde a resposta é não, reduza as mortes ao número da seção Opções.
slider_title: Experimente um nível de captura incidental
slider_today: As mortes atuais são cerca de {deaths} por ano.
slider_note: O controle toma as mortes como exatas e só mostra o que esta execução calculou.
slider_spoken: '{deaths} {deaths:morte|mortes} por ano.'
slider_over: 'Excede {rule}: {limit}.'
slider_within: 'Respeita {rule}: {limit}.'
slider_doubted: 'Não excede {rule}, que está em dúvida: {limit}.'
slider_objective: 'chance de ter {level} em {years} {years:ano|anos}: {chance}. O objetivo
  é {target}.'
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
basis_over_limit: as mortes excedem o limite, por isso não se confia na projeção.
alarm_extinction: se as mortes continuarem em {deaths} por ano, a população provavelmente estará
  extinta em cerca de {years} {years:ano|anos}.
most_replaced: a população pode repor no máximo {deaths} {deaths:morte|mortes} por ano (o seu
  rendimento máximo sustentável). Uma mortalidade maior continuaria a reduzi-la.
only_a_minimum: as mortes atuais são uma contagem mínima, de modo que a população pode evoluir
  muito pior do que mostra uma projeção dessa contagem.
assumed_span: isso supõe que a população está hoje entre {low} e {high} da sua capacidade de suporte,
  o que não foi medido.
option_present_counted: Apenas as mortes contadas
option_half_counted: Metade das mortes contadas
note_msy: Uma mortalidade acima do rendimento máximo sustentável ({deaths} por ano) nunca cumpre
  o objetivo, porque a população continuaria a diminuir.
capped_by_surveys: uniforme de {low} a {high}, pois os levantamentos caíram desde o seu máximo
under_limit: esse número vem da projeção e é menor que o limite de {limit}.
step_aim: Não deixe que as mortes excedam {most} por ano.
