title: Teste das regras de gestão
finding: Uma regra é considerada segura se, nas simulações, deixa {stock} {aim}.
aim: a {target} probability of {level} after {years} {years:year|years}
share_of_K: '{share} de K'
hopeless: nenhuma regra é segura, pois o objetivo falha mesmo sem captura incidental.
is_safe: '{rules} é uma regra segura, mesmo que uma premissa importante esteja errada'
is_fragile: '{rules} só é uma regra segura se suas premissas valerem'
is_unsafe: '{rules} não é uma regra segura'
safe: segura
fragile: falha em um ensaio
unsafe: não segura
method: Cada regra gere um estoque simulado, conforme Wade (1998). Um levantamento lognormal
  redefine o limite L a intervalos regulares, com as mesmas fórmulas dos limites de mortalidade.
  As mortes de cada ano têm distribuição normal em torno do limite e nunca são negativas.
  Em um estoque ajustado, r, K e a depleção inicial são sorteados em conjunto da distribuição
  a posteriori.
equation: O N do ano seguinte é o deste ano, mais a produção, menos mortes dispersas em
  torno do limite.
method_trials: Em cada um de oito ensaios, uma premissa está errada. Uma regra é segura
  se cumpre o primeiro objetivo no caso base e em todos os oito. Quando o objetivo é o tamanho
  mais produtivo (MNPL), cada ensaio é julgado pelo seu próprio. A calibração acha o maior
  valor que cumpre um objetivo em todos os casos, com os mesmos números aleatórios para
  cada valor. O teste supõe que todo o limite é capturado.
rule_settings_caption: Configurações do caso base.
growth: rmax real
start: N/K inicial
survey_cv: CV do levantamento
interval: Anos entre levantamentos
kill_cv: CV das mortes
runs: Simulações
rule_outcomes_caption: 'Cada regra no caso base: sua chance de cumprir o primeiro objetivo,
  a mediana dos anos até atingir esse nível pela primeira vez, a menor fração do tamanho
  sem pesca K (percentil 5) e a captura média que permite por ano.'
setting: Valor
verdict: Veredito
recovery: Anos até recuperar
lowest: Menor fração de K
catch: Captura permitida
factor: fator {value}
animals: '{value} por ano'
share: '{value} de {basis}'
trials_caption: a chance de cada regra cumprir o objetivo ({aim}), por ensaio. Uma cruz
  marca uma falha.
trial: Ensaio
final_p05: N/K final, percentil 5
trial_base: Caso base
trial_kill_doubled: Mortes no dobro do limite
trial_abundance_doubled: Levantamentos no dobro do real
trial_r_max_doubled: Rmax suposta no dobro da real
trial_survey_cv_high: CV real do levantamento {survey_cv}
trial_kill_cv_high: CV das mortes {kill_cv}
trial_surveys_rare: Levantamentos a cada {survey_interval} {survey_interval:ano|anos}
trial_mnpl_low: MNPL {mnpl}
trial_mnpl_high_kill_doubled: MNPL {mnpl}, mortes em dobro
rule_tuning_caption: 'Calibração: o maior valor de cada regra que cumpre um objetivo no
  caso base e em todos os ensaios. O fator é o de recuperação, que não é levado acima de
  1.'
objective: Objetivo
aim_short: '{level} in {years} {years:year|years}, with probability {probability}'
no_bycatch: Caso base, sem captura
tuned: Maior valor
binding: Definido por
not_even_zero: falha mesmo sem captura incidental
at_cap: o maior valor testado
target: Objetivo
interval90: 90% das simulações
depletion_axis: Abundância (% de K)
final_axis: Abundância final, percentil 5 (% de K)
catch_mean_axis: Captura média permitida (animais por ano)
catch_percent_of_K_axis: Captura média permitida (% de K por ano)
any_share: Qualquer fração fixa de N
recovery_caption: O estoque sob cada regra, no caso base.
recovery_alt: Faixas de abundância como fração de K ao longo do tempo, com medianas finais
  de {ends}.
trade_off_caption: O balanço entre captura e recuperação, no caso base. Onde a curva recua,
  uma fração maior reduz tanto o estoque que ele rende menos.
trade_off_alt: A abundância final cai à medida que a captura permitida sobe. Com a primeira
  regra, seu percentil 5 é {ends} de K.
are_safe: '{rules} são regras seguras, mesmo que uma premissa importante esteja errada'
are_fragile: '{rules} só são regras seguras se suas premissas valerem'
are_unsafe: '{rules} não são regras seguras'
flag_slow_growth: a população talvez só consiga crescer menos de {rate:rate} ao ano, o que pode
  ser lento demais para qualquer limite testado. Suas próprias taxas de sobrevivência e
  natalidade esclareceriam.
fitted_stock: o estoque ajustado
generic_stock: a generic population, not this one
with_factor: '{rule} com fator de segurança de {factor}'
is_undetermined: os dados não permitem saber se {rules} é uma regra segura
are_undetermined: os dados não permitem saber se {rules} são regras seguras
undetermined: indeterminado
outcome_by_growth: A chance de que {rule:rule} cumpra o objetivo é de {fast_chance:probability} acima dessa
  taxa, e de {slow_chance:probability} abaixo dela.
doubt_loss_left_out: o teste das regras omite a fração de {rate:rate} do estoque que, segundo
  o ajuste, se perde a cada ano por causas desconhecidas.
fix_loss_left_out: Descubra essa causa, e acrescente suas mortes à tabela de mortalidade.
share_or_more: '{share} ou mais do seu tamanho sem pesca'
question: '{rule} seria uma regra permanente segura?'
topic: '{rule} é regra segura?'
basis_fragile: it meets its objective only if its assumptions hold.
basis_generic: O teste usou uma população genérica, não esta.
head: em simulações com {stock}, {verdicts}.
aside: isto testa a regra, e não diz se as mortes atuais a respeitam.
step_keep: Compare as mortes atuais com o limite da regra, e faça levantamentos com a frequência
  que o teste supôs.
step_tune: Onde uma regra não é segura, use o valor mais rigoroso que a seção Resultados
  dá para ela.
plain_axis: Fração do tamanho sem pesca (%)
picture_caption: 'A população simulada se todo o limite for capturado a cada ano: o resultado
  central e nove em cada dez resultados (faixa).'
text_tuning: 'o maior valor de cada regra que passa em todos eles: {settings}.'
why_slow_growth: a população talvez só consiga crescer devagar
todo_slow_growth: meça suas taxas de sobrevivência e natalidade.
why_loss_left_out: o teste omite uma perda de causa desconhecida
todo_loss_left_out: descubra essa causa.
mnpl_at: MNPL ({share})
probability: Probability
fix_slow_growth: Its own survival and birth rates would settle this.
basis: if the whole limit is taken each year, the probability of {level} in {years} {years:year|years}
  is {probability}.
text_tuning_many: The highest setting of a rule that passes every bias trial differs between the
  stocks.
