title: Projeções
most: até {deaths} {deaths:morte por ano permitiria|mortes por ano permitiriam} atingir o objetivo,
  que é uma probabilidade de {target} de {level} em {years} {years:ano|anos}.
unreachable: mesmo sem mortalidade, a probabilidade de {level} em {years} {years:ano|anos} é de
  {best}, abaixo do objetivo de {target}.
most_unknown: os dados não permitem saber se algum nível de mortalidade resulta em uma probabilidade
  de {target} de {level} em {years} {years:ano|anos}.
cut: isso exigiria uma redução de {share}.
cut_perhaps: isso seria uma redução de {share}, mas os dados não permitem saber se ela é necessária.
no_cut_perhaps: a mortalidade atual estimada é menor que esse valor, mas os dados não demonstram
  que ela seja baixa o bastante.
one_fishery: 'qualquer uma destas pescarias poderia obter essa redução sozinha, diminuindo sua
  própria captura incidental: {cuts}.'
several_fisheries: nenhuma pescaria poderia obter essa redução sozinha, nem mesmo se fosse fechada.
not_fisheries_alone: fechar todas as pescarias não bastaria, porque a mortalidade por outras causas
  é alta demais.
unchanged: se a mortalidade se mantiver em {deaths} por ano, a abundância mediana após {years}
  {years:ano|anos} será {share} da atual, e a probabilidade de declínio é de {decline}.
no_present: como não foi informada uma estimativa da mortalidade atual, não se sabe se ela é alta
  demais.
not_even_none: nenhuma (nem zero basta)
no_outlook: não são apresentadas projeções, porque o modelo populacional não concorda com os
  levantamentos.
withheld: os dados não permitem saber que mortalidade a população pode sustentar.
withheld_below: os dados põem em dúvida uma premissa destas projeções (ver Diagnósticos), de modo
  que os valores a seguir podem ser otimistas demais.
many: A mortalidade atual atende ao objetivo de longo prazo em {met} dos estoques e precisa ser
  reduzida em {not_met}. Os dados são inconclusivos para {unknown}.
option: Opção
option_none: Sem captura incidental
option_none_at_all: Sem mortalidade antrópica
option_half: Metade da mortalidade atual
option_present: Mortalidade atual
option_advised: Máxima para o objetivo
option_stated: Nível informado
years: Anos
decline: Probabilidade de declínio
over_mnpl: Probabilidade de superar o MNPL
near_extinction: Probabilidade de quase extinção
of_today: Abundância em relação à atual
of_no_bycatch: Em relação à captura zero
depletion: Proporção de K
recovery: Anos até a recuperação
meets: Atende ao objetivo
word_met: sim
word_not_met: não
word_just: por pouco
word_undetermined: não se sabe
choices_caption: Resultado projetado de cada nível constante de mortalidade anual após {years}
  {years:ano|anos}.
horizons_caption: Resultado projetado de cada opção em cada horizonte de tempo.
bearable_caption: A maior mortalidade anual que atende a cada objetivo, arredondada para baixo,
  e a redução que ela exige em relação à mortalidade atual.
ends_caption: Resultados em cada extremo da faixa suposta de depleção, para o primeiro objetivo.
note_objective: O objetivo é {aim}.
note_terms: As abundâncias são medianas. Quase extinção significa menos de {count} animais. Os
  anos até a recuperação se aplicam se a população estiver hoje abaixo do MNPL. Cada limite é
  mantido no seu valor atual.
note_present: As linhas da mortalidade atual e da sua metade incluem a incerteza dessa mortalidade.
note_withheld: Os dados põem em dúvida uma premissa destas projeções, que por isso podem ser
  otimistas demais.
objective: Objetivo
most_header: Mortalidade anual máxima
present_deaths: Mortalidade atual
cut_header: Redução necessária
start: Proporção atual de K
size: Abundância
growth: rmax
mnpl: MNPL
runs: Simulações
settings_caption: Dados de entrada das projeções.
figure_caption: abundância mediana projetada para cada nível de mortalidade anual. A faixa é o
  intervalo de 90% para “{option}”.
figure_alt: 'Linhas da abundância projetada como proporção da atual, uma para cada opção. Elas
  terminam em: {ends}.'
method: 'O modelo populacional é projetado com a mesma mortalidade C em todos os anos, sem
  estocasticidade demográfica ou ambiental. Com um modelo ajustado, N, K, r e uma eventual
  perda não explicada m são sorteados em conjunto da distribuição a posteriori. Nos demais
  casos, K é N dividido pela depleção suposta. O parâmetro de forma z decorre do MNPL:'
equation: O N do ano seguinte é o deste ano, mais a produção, menos a perda não explicada e a
  mortalidade.
method_runs: Todas as opções usam os mesmos sorteios. Para cada sorteio, obtém-se por bissecção
  a maior mortalidade com a qual a população ainda atinge o nível desejado. O valor apresentado
  é a maior mortalidade que atende ao objetivo, que é {aim}.
flag_fit_rejected: o modelo populacional não concorda com os levantamentos, e por isso não fornece
  projeções.
doubt_uncertain_deaths: a mortalidade atual ({deaths:count} por ano) é tão incerta que a
  probabilidade de atingir o objetivo de longo prazo é de apenas {chance:probability}.
fix_uncertain_deaths: Uma estimativa mais precisa da mortalidade resolveria a questão.
doubt_assumed_depletion: os resultados das projeções dependem do nível de depleção da população,
  que foi apenas suposto ({low_start_share:share} a {high_start_share:share} da capacidade de
  suporte).
fix_assumed_depletion: Com um histórico de mortalidade e de levantamentos, um modelo populacional
  (“stock_fit”) poderia estimar a depleção.
doubt_loss_left_out: as projeções omitem uma perda não explicada de {rate:rate} do estoque por
  ano, estimada pelo modelo populacional.
fix_loss_left_out: Defina “outlook.stock” para usar a população desse modelo.
outcome_most: Nesse caso, a maior mortalidade que atende ao objetivo é de {deaths:count} por ano.
outcome_unreachable: Nesse caso, o objetivo não é atingido nem mesmo sem mortalidade.
outcome_by_growth: Com crescimento mais lento, o objetivo pode não ser atingido nem com mortalidade
  baixa.
question: a população estará acima de {level_share} da capacidade de suporte em {years}
  {years:ano|anos}?
topic: Atende ao objetivo?
head_met: as projeções sugerem que {present} atende ao objetivo de conservação de longo prazo,
  que admite até {most} por ano.
head_not_met: as projeções sugerem que {present} é alta demais para o objetivo de conservação
  de longo prazo, que admite no máximo {most} por ano.
head_too_many: as projeções sugerem que {present} é alta demais para o objetivo de conservação
  de longo prazo.
head_undetermined: os dados não permitem saber se {present} atende ao objetivo de conservação
  de longo prazo.
step_cut: Reduza a mortalidade anual para no máximo {most}, {source}. A redução é de cerca de
  {share}.
step_least: Reduza a mortalidade para o mais perto possível de zero.
step_keep: Mantenha a mortalidade anual em no máximo {most}, {source}.
step_many: Onde a resposta for não, reduza a mortalidade ao nível indicado em Opções de manejo.
slider_title: Teste um nível de mortalidade
slider_today: A mortalidade atual é de cerca de {deaths} por ano.
slider_note: O controle deslizante trata a mortalidade como exata e mostra apenas valores calculados
  nesta avaliação.
slider_spoken: '{deaths} {deaths:morte|mortes} por ano.'
slider_over: 'Excede {rule}: {limit}.'
slider_within: 'Não excede {rule}: {limit}.'
slider_doubted: 'Menor que {rule}, cujo valor é duvidoso: {limit}.'
slider_objective: a probabilidade de {level} em {years} {years:ano|anos} é de {probability}. O
  objetivo é de {target}.
why_uncertain_deaths: a estimativa de mortalidade é imprecisa demais
todo_uncertain_deaths: estime a mortalidade com mais precisão.
why_assumed_depletion: a resposta depende do nível de depleção da população, que foi apenas suposto
todo_assumed_depletion: reconstrua a mortalidade passada e continue os levantamentos.
why_loss_left_out: as projeções omitem uma perda de causa desconhecida
todo_loss_left_out: identifique a causa dessa perda.
legend: '{name}: {deaths}'
size_axis: Abundância (% da atual)
in_doubt: esse valor é duvidoso, porque {why}.
note_own_deaths: Nessas duas linhas, “não se sabe” pode significar apenas que a estimativa da
  mortalidade atual é duvidosa.
alarm_extinction: se a mortalidade se mantiver em {deaths} por ano, a população provavelmente
  estará extinta em cerca de {years} {years:ano|anos}.
most_replaced: a população consegue repor no máximo {deaths} {deaths:morte|mortes} por ano, seu
  rendimento máximo sustentável. Uma mortalidade maior a reduziria continuamente.
only_a_minimum: a mortalidade atual é uma contagem mínima, de modo que a população pode evoluir
  muito pior do que mostra a projeção dessa contagem.
option_present_counted: Só as mortes registradas
option_half_counted: Metade das mortes registradas
note_msy: Nunca se considera que uma mortalidade acima do rendimento máximo sustentável ({deaths}
  por ano) atenda ao objetivo, porque a população continuaria diminuindo.
capped_by_surveys: uniforme de {low} a {high}, porque os levantamentos mostram declínio desde
  o seu pico
under_limit: um nível obtido das projeções, que é menor que {limit}, mas não é um limite legal
present: a mortalidade de {deaths} {deaths:animal|animais} por ano
present_in: a mortalidade de {deaths} {deaths:animal|animais} por ano ({period})
head_no_present: as projeções sugerem que até {most} {most:morte por ano permitiria|mortes
  por ano permitiriam} atingir o objetivo de conservação de longo prazo. Não foi informada
  uma estimativa da mortalidade atual para comparação.
head_unreachable: as projeções não mostram nenhum nível de mortalidade que atenda ao objetivo
  de conservação de longo prazo. Não foi informada uma estimativa da mortalidade atual.
basis: com a mortalidade atual, a probabilidade é de {probability}. O objetivo de conservação
  exige {target}.
basis_msy: a mortalidade está acima do rendimento máximo sustentável, de modo que a população
  continuaria diminuindo.
key_most: Mortalidade máxima para o objetivo
assumed: as projeções supõem que a população esteja hoje em {share} da capacidade de suporte,
  o que não foi medido.
at_ends: a maior mortalidade que atende ao objetivo é de {at_low} no extremo inferior dessa faixa
  e de {at_high} no superior.
probability_none: Probabilidade de atingir o objetivo sem captura incidental
probability_present: Com a mortalidade atual
for_objective: o maior nível que atende ao objetivo de longo prazo nas projeções
question_msy: a população consegue repor os animais que são mortos?
step_cut_all: Reduza a mortalidade de todas as fontes, dentro e fora da jurisdição, para {most}
  por ano, uma redução de cerca de {share}.
the_objective: o objetivo de conservação de longo prazo
adult_females: Fêmeas adultas, em relação ao seu número em K
females_left: >-
  com a mortalidade atual, após {years} {years:ano|anos} as fêmeas adultas estão em {females} do seu
  número na capacidade de suporte, e a população inteira em {all}.
by_composition: >-
  dados o sexo e a idade dos animais mortos, o rendimento máximo sustentável é de {deaths:count} por
  ano. Isso é {ratio} dos {unselective:count} que haveria se todos os animais corressem o mesmo
  risco.
flag_class_runs_short: >-
  em {share:share} das projeções, a mortalidade atual supera o número de animais das classes de
  idade e sexo afetadas. O modelo então mata menos animais do que o indicado, e a projeção é
  otimista demais.
fix_class_runs_short: Verifique “composition”, a abundância e as mortes.
note_undetermined: >-
  A resposta é “não se sabe” se mudasse com alguma das ressalvas da seção de diagnósticos.
