title: Teste das regras de manejo
finding: As regras foram testadas com {stock}, e o objetivo é {aim}.
aim: uma probabilidade de {target} de {level} após {years} {years:ano|anos}
share_of_K: '{share} de K'
hopeless: nenhuma regra atende ao objetivo, porque ele não é atingido nem mesmo sem captura
  incidental
is_safe: '{rules} atende ao objetivo, mesmo que uma premissa importante esteja errada'
is_fragile: '{rules} só atende ao objetivo se suas premissas forem válidas'
is_unsafe: '{rules} não atende ao objetivo'
safe: robusta
fragile: falha em um teste de viés
unsafe: falha com o que foi indicado
method: Cada regra é aplicada ao manejo de um estoque simulado, conforme Wade (1998). A intervalos
  regulares, um levantamento com erro lognormal redefine o limite L, pelas mesmas fórmulas dos
  limites de mortalidade. A mortalidade anual tem distribuição normal em torno do limite e nunca
  é negativa. Para um estoque ajustado, r, K e a depleção inicial são sorteados em conjunto da
  distribuição a posteriori.
equation: O N do ano seguinte é o deste ano, mais a produção, menos uma mortalidade que varia
  em torno do limite.
method_trials: Cada um dos oito testes de viés viola uma premissa. Uma regra é considerada robusta
  se atende ao primeiro objetivo no caso-base e nos oito testes. Se o objetivo é o MNPL, cada
  teste é avaliado em relação ao seu próprio MNPL. A calibração busca o maior valor do parâmetro
  da regra que atende a um objetivo em todos os testes, usando os mesmos números aleatórios para
  cada valor. Supõe-se que todo o limite seja removido a cada ano.
rule_settings_caption: Configurações do caso-base.
growth: rmax verdadeira
start: N/K inicial
survey_cv: CV dos levantamentos
interval: Anos entre levantamentos
kill_cv: CV da mortalidade
runs: Simulações
rule_outcomes_caption: >-
  Desempenho de cada regra no caso base: a probabilidade de cumprir o primeiro objetivo, o tempo
  mediano de recuperação até o MNPL se a população começa abaixo dele, a menor proporção da
  capacidade de suporte K (percentil 5) e a mortalidade anual média permitida.
setting: Parâmetro
verdict: Veredito
recovery: Anos até a recuperação
lowest: Menor proporção de K
catch: Mortalidade permitida
factor: fator de recuperação de {value}
animals: '{value} por ano'
share: '{value} de {basis}'
trials_caption: probabilidade de cada regra atingir o objetivo ({aim}), por teste de viés. Uma
  cruz indica falha.
trial: Teste
final_p05: N/K final, percentil 5
trial_base: Caso-base
trial_kill_doubled: Mortalidade igual ao dobro do limite
trial_abundance_doubled: Abundância estimada em dobro
trial_r_max_doubled: Rmax estimada em dobro
trial_survey_cv_high: CV verdadeiro dos levantamentos de {survey_cv}
trial_kill_cv_high: CV da mortalidade de {kill_cv}
trial_surveys_rare: Levantamentos a cada {survey_interval} {survey_interval:ano|anos}
trial_mnpl_low: MNPL de {mnpl}
trial_mnpl_high_kill_doubled: MNPL de {mnpl}, mortalidade em dobro
rule_tuning_caption: O maior valor do parâmetro de cada regra que atende a um objetivo no caso-base
  e em todos os testes de viés. O fator de recuperação nunca passa de 1.
objective: Objetivo
aim_short: '{level} em {years} {years:ano|anos}, com probabilidade de {probability}'
no_bycatch: Caso-base, sem captura incidental
tuned: Maior valor
binding: Teste limitante
not_even_zero: falha mesmo sem captura incidental
at_cap: o maior valor testado
target: Objetivo
interval90: 90% das simulações
depletion_axis: Abundância (% de K)
final_axis: Abundância final, percentil 5 (% de K)
catch_mean_axis: Mortalidade média anual permitida
catch_percent_of_K_axis: Mortalidade média anual permitida (% de K)
any_share: Qualquer proporção fixa de N
recovery_caption: Abundância sob cada regra, no caso-base.
recovery_alt: Faixas da abundância como proporção de K ao longo do tempo, com medianas finais
  de {ends}.
trade_off_caption: Relação de compromisso entre mortalidade e recuperação, no caso-base. Onde
  a curva recua, uma proporção maior reduz tanto o estoque que menos animais são removidos.
trade_off_alt: A abundância final cai à medida que a mortalidade permitida aumenta. Sob a primeira
  regra, seu percentil 5 é {ends} de K.
are_safe: '{rules} atendem ao objetivo, mesmo que uma premissa importante esteja errada'
are_fragile: '{rules} só atendem ao objetivo se suas premissas forem válidas'
are_unsafe: '{rules} não atendem ao objetivo'
flag_slow_growth: a população pode ser incapaz de crescer sequer {rate:rate} ao ano, o que pode
  ser lento demais para qualquer das regras testadas.
fitted_stock: a população do modelo ajustado
generic_stock: uma população genérica (não esta)
with_factor: '{rule} com fator de recuperação de {factor}'
is_undetermined: os dados não permitem saber se {rules} atende ao objetivo
are_undetermined: os dados não permitem saber se {rules} atendem ao objetivo
undetermined: indeterminado
outcome_by_growth: A probabilidade de que {rule:rule} atenda ao objetivo é de
  {fast_chance:probability} acima dessa taxa e de {slow_chance:probability} abaixo
  dela.
doubt_loss_left_out: o teste das regras de manejo omite uma perda não explicada de {rate:rate}
  do estoque por ano, estimada pelo modelo populacional.
fix_loss_left_out: Identifique sua causa e acrescente essas mortes à tabela de mortalidade.
share_or_more: a população estar acima de {share} da capacidade de suporte
question: '{rule} é uma regra segura no longo prazo?'
topic: '{rule} é regra segura?'
basis_fragile: a regra só atende ao seu objetivo se suas premissas forem válidas.
basis_generic: A regra foi testada com uma população genérica.
head: em simulações com {stock}, {verdicts}.
aside: esta análise testa a regra e não mostra se a mortalidade atual está abaixo do seu limite.
step_keep: Compare a mortalidade atual com o limite da regra e faça levantamentos com a frequência
  suposta no teste.
step_tune: Quando uma regra não atender ao objetivo, use o valor mais restritivo indicado na seção
  Resultados.
plain_axis: Abundância (% da capacidade de suporte)
picture_caption: Abundância simulada se todo o limite for removido a cada ano (mediana e intervalo
  de 90%).
text_tuning: 'os maiores valores aprovados em todos os testes de viés são os seguintes: {settings}.'
why_slow_growth: a população pode ter baixa capacidade de crescimento
todo_slow_growth: meça as taxas de sobrevivência e natalidade da população.
why_loss_left_out: o teste omite uma perda de causa desconhecida
todo_loss_left_out: identifique a causa dessa perda.
mnpl_at: MNPL ({share})
probability: Probabilidade
fix_slow_growth: As taxas de sobrevivência e natalidade da própria população resolveriam a questão.
basis: se todo o limite for removido a cada ano, a probabilidade de {level} em {years}
  {years:ano|anos} é de {probability}.
text_tuning_many: O maior valor do parâmetro de uma regra aprovado em todos os testes de viés
  difere entre os estoques.
doubt_female_bias: >-
  {share:share} dos animais mortos são fêmeas, mas as projeções ignoram isso e contam todas as
  mortes por igual. A população sustenta menos mortes do que elas indicam.
fix_female_bias: Acrescente “population.life_history”.
why_female_bias: a maioria dos animais mortos são fêmeas, o que as projeções ignoram
todo_female_bias: repita as projeções com um modelo estruturado por idade e sexo.
trial_female_biased: '{female} dos mortos são fêmeas'
trial_stated_composition: Sexo e idade indicados dos mortos
method_female_trial: >-
  No caso base e nesses oito testes, todos os animais, exceto os filhotes, correm o mesmo risco. Em
  outro teste morrem sobretudo fêmeas, e uma regra robusta também deve passar nele. Se o sexo e a
  idade dos animais mortos são indicados, uma regra que falha com eles não cumpre o objetivo.
method_structure: >-
  Quando é dada uma história de vida, um modelo estruturado por idade e sexo substitui essa equação
  (Punt 1999, conforme o mmrefpoints). Cada ano compreende as remoções, a sobrevivência S, o
  envelhecimento e depois os nascimentos. Os nascimentos por fêmea adulta b caem com a densidade, da
  taxa que dá rmax até a que mantém a população em K. A abundância e K contam os animais de 1 ano ou
  mais, e z é obtido do MNPL:
equation_structure: >-
  Os animais de cada sexo e idade que escapam à remoção e sobrevivem têm um ano a mais no ano
  seguinte. Os nascimentos por fêmea caem quando a população se aproxima de K.
method_selectivity: >-
  A população parte do equilíbrio que corresponde à sua depleção. A seletividade v de cada classe é
  sua parcela das mortes dividida pelo seu número inicial, e a taxa E é fixada a cada ano para dar a
  mortalidade anual. Os filhotes não são mortos, os machos nunca limitam a reprodução e os órfãos
  sobrevivem.
preset_credit: >-
  As taxas que a avaliação não indica são as compiladas no mmrefpoints para {species}, que cita:
  {source}.
life_history_caption: História de vida e composição das mortes.
calf_survival: Sobrevivência no primeiro ano
survival: Sobrevivência posterior
first_birth: Idade do primeiro parto
female: Fêmeas entre os mortos
adult: Adultos entre os mortos
in_proportion: como na população
