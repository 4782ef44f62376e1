title: Ajuste do estoque
as_source: o ajuste do estoque
finding: The model estimates {size} animals at the start of {year:year} (95% credible interval
  {interval}), with an Nmin of {nmin}.
stocks_under: 'Provavelmente depauperados, abaixo de um tamanho saudável: {stocks}.'
stocks_over: 'Muito provavelmente com tamanho saudável: {stocks}.'
flagged_scenarios: Outras versões do modelo populacional foram testadas, e houve alerta
  em {count} de {total}. A resposta não depende delas.
method: A abundância N no início de cada ano segue um modelo logístico generalizado (IATTC
  2009), com taxa de crescimento r, capacidade de suporte K e mortes C. Salvo indicação
  em contrário, ela começa em K no primeiro ano da tabela de mortalidade, e a perda inexplicada
  m e o erro de processo σ são zero. A forma z decorre do nível de máxima produtividade
  líquida (MNPL), a fração de K em que o estoque ganha mais animais.
dynamics_equation: O N do ano seguinte é o deste ano, mais a produção dependente da densidade,
  menos as mortes.
method_errors: Os levantamentos I e as mortes registradas são lognormais em torno do valor
  real, cada um com seu CV. A capturabilidade q é 1 para um levantamento absoluto e fica
  no seu ótimo para uma série relativa. O viés δ é 1, salvo indicação em contrário, e as
  mortes sem CV são tidas como exatas. Um eventual CV adicional é somado em quadratura ao
  de cada levantamento. Com mortes centradas, as mortes reais são lognormais e têm as registradas
  como média.
errors_equation: Os logaritmos dos levantamentos e das mortes registradas são normais em
  torno dos logaritmos dos valores reais, menos metade da variância.
method_fits: O ajuste por máxima verossimilhança (MV) mantém cada parâmetro na faixa da
  sua distribuição a priori e obtém o DP de N pelo método delta. O ajuste bayesiano, por
  amostragem por importância adaptativa, é uniforme em ln K, salvo indicação em contrário;
  ele dá os intervalos, o Nmin (o percentil 20 de N) e tudo o que as etapas seguintes usam.
  A log-verossimilhança negativa (NLL) não tem constantes, e o AIC conta só os parâmetros
  estimados.
settings_caption: Configurações de cada ajuste.
mnpl: MNPL
r_prior: r a priori
other_settings: Outras configurações
median_unbiased: levantamentos sem viés na mediana
known_mortality: mortes tidas como exatas
process_error: erro de processo {sd}
dropped: sem os levantamentos de {years}
later: '{deaths} {deaths:morte|mortes} por ano após o fim da tabela'
r_changes: 'r₂ a partir de {year:year}: {prior}'
K_changes: 'K₂/K a partir de {year:year}: {prior}'
status_caption: Situação no início do ano, pelo ajuste bayesiano. Nmin é um valor cauteloso
  da abundância, e MNPL, o tamanho mais produtivo.
abundance: Abundância
nmin: Nmin
depletion: Fração de K
under_mnpl: Chance de estar abaixo do MNPL
nmin_caption: Nmin nos últimos anos, em animais.
fits_caption: Estimativas de máxima verossimilhança, com N no ano final, e o Nmin dos dois
  ajustes.
fits_caption_short: estimativas de máxima verossimilhança e o Nmin dos dois ajustes.
scenarios_caption: sensibilidade às premissas do modelo. k é o número de parâmetros estimados.
  O ΔAIC é relativo à base, e só é dado quando a verossimilhança é dos mesmos dados.
in_thousands: Os animais estão em milhares.
extra: Outros
ml_nmin: Nmin, MV
bayes_nmin: Nmin, Bayes
posterior_median: Mediana a posteriori
ml: Máxima verossimilhança
survey: Levantamento
index: Índice, reescalado
trajectory_caption: abundância ajustada e os levantamentos, cada um com seu intervalo de
  95%.
trajectory_alt: Abundância ajustada por ano, com os levantamentos como pontos, terminando
  em {sizes} animais.
nmin_figure_caption: Nmin por ano, pelo ajuste bayesiano.
nmin_alt: Linhas de Nmin por ano, terminando em {sizes} animais.
not_comparable: AIC não comparável
aic_caption: ΔAIC em relação à base (à esquerda; menor é melhor) e Nmin (à direita), por
  cenário.
aic_alt: Barras da diferença de AIC e pontos de Nmin por cenário. O Nmin é de {sizes} animais.
diagnostics: Um ajuste recebe um alerta se tem menos de 4.000 sorteios efetivos, erro de
  Monte Carlo no Nmin acima de 0,5%, poucos sorteios com grande parte do peso, uma estimativa
  na borda da sua faixa, não mais que metade dos pontos de partida no melhor ótimo, resíduos
  com p do qui-quadrado abaixo de 0,01, ou rho de Mohn além de ±0,2.
checks_caption: Verificações dos pesos de importância, dos valores de partida e dos resíduos.
ess: Sorteios efetivos
nmin_error: Erro do Nmin
largest_weight: Maior peso
pareto_k: k de Pareto
starts: Partidas que concordam
fit_p: p do qui-quadrado
retrospective_caption: Reajustes sem os últimos levantamentos. Um erro escalonado (MASE)
  abaixo de 1 significa que o modelo prevê um levantamento retirado melhor do que o levantamento
  anterior o faria.
rho: Rho de Mohn
mase: MASE
inside: Levantamentos retirados dentro do intervalo de 95%
no_retrospective: Uma retrospectiva exige pelo menos quatro anos de levantamento e, em cada
  reajuste, um levantamento absoluto ou uma distribuição a priori do tamanho. Ajustes sem
  isso não a têm.
diagnostics_caption: diagnósticos do ajuste.
diagnostics_alt: 'Painéis de diagnóstico de um ajuste com taxa de crescimento de {rate}:
  {panels}.'
panel_residuals: Resíduos
panel_r_density: A priori e a posteriori
panel_profile: Perfil de verossimilhança
panel_retrospective: Retrospectiva
panel_hindcast: Levantamentos retirados
about_residuals: A maioria dos resíduos deve ficar na faixa cinza, sem tendência.
about_r_density: Distribuições a priori e a posteriori parecidas significam que os dados
  dizem pouco sobre r.
about_profile: Os valores de r abaixo da linha pontilhada formam seu intervalo de 95%.
about_retrospective: Cada reajuste termina no seu último levantamento.
about_hindcast: Cada levantamento retirado é previsto a partir dos anteriores.
residual_axis: Resíduo (DPs)
r_axis: Taxa de crescimento r (por ano)
prior: A priori
posterior: A posteriori
all_surveys: Todos os levantamentos
peel: Sem os últimos
predicted: Previsão, intervalo de 95%
remaining: '{stock} (com {share} do seu tamanho sem pesca)'
flag_negative_rates_dropped: '{share:share} das tábuas de vida não dão crescimento. O ajuste do
  estoque as deixa de fora, o que o torna mais otimista. As taxas de sobrevivência da própria
  população resolveriam.'
flag_no_positive_rates: o estoque não foi ajustado, porque as tábuas de vida quase não dão
  taxa de crescimento positiva.
flag_no_survivors: 'o ajuste bayesiano falhou: nenhuma trajetória sorteada das distribuições
  a priori sobrevive à mortalidade. Amplie a distribuição a priori do tamanho do estoque.'
flag_few_surveys: com menos de três anos de levantamento, a taxa de crescimento é mais suposta
  do que medida. Mais levantamentos a mediriam.
flag_imprecise: o modelo populacional não foi calculado com precisão suficiente ({draws}
  sorteios efetivos e erro de {share:share}). Aumente seu “replicates”.
flag_heavy_weights: o modelo populacional depende de poucas das suas simulações, então seu
  erro pode estar subestimado. Aumente seu “replicates”.
flag_overshoot: em {share:share} das simulações, a população ultrapassa sua capacidade e oscila,
  situação em que o modelo é duvidoso. Permita-lhe menos crescimento.
flag_ml_failed: o ajuste por máxima verossimilhança falhou.
flag_on_bound: o valor de melhor ajuste para {parameter:parameter} fica na borda da faixa permitida,
  então é essa faixa que o define, e não os dados.
flag_undetermined: os dados não determinam {parameter:parameter}, então o que se supôs a respeito
  faz diferença. Mais anos de levantamentos ajudariam.
flag_not_converged: o ajuste por máxima verossimilhança não convergiu.
flag_starts_disagree: só {count} de {total} pontos de partida {count:chega|chegam} ao melhor
  ajuste por máxima verossimilhança, que por isso é duvidoso.
flag_poor_fit: 'os levantamentos ficam mais longe do modelo populacional do que a precisão
  informada admite, então as faixas dele são estreitas demais. Considere esse erro adicional
  (para o analista: extra_survey_cv, em “priors” do ajuste).'
flag_retrospective: a estimativa do tamanho da população muda bastante quando se retiram
  os últimos levantamentos, então o próximo pode mudá-la de novo.
flag_diagnostics_failed: não foi possível calcular o perfil ou a retrospectiva.
parameter_r: a taxa de crescimento
parameter_r_after: a taxa de crescimento posterior
parameter_K: a capacidade de suporte
parameter_K_factor: a mudança na capacidade de suporte
parameter_bias: o viés na mortalidade
parameter_size: a abundância
centred_mortality: mortes centradas nas registradas
parameter_start_depletion: a fração inicial de K
parameter_unexplained_loss: a perda anual inexplicada
parameter_extra_survey_cv: o CV adicional dos levantamentos
parameter: Parâmetro
parameters_caption: Outros parâmetros do ajuste bayesiano. Um intervalo que cobre a distribuição
  a priori significa que os dados dizem pouco sobre o parâmetro.
flag_deaths_inflated: 'o modelo populacional toma as mortes passadas como {share:share} acima
  das registradas, só por serem imprecisas; as comparadas com um limite não são aumentadas.
  Mande retirar esse acréscimo (para o analista: “mortality_error: centred”).'
finding_rejected: O modelo populacional não condiz com os levantamentos, então não dá o
  tamanho da população nem quão depauperada ela está.
stocks_rejected: 'O modelo populacional não condiz com os levantamentos, então não dá tamanho
  nem depleção: {stocks}.'
stocks_undetermined: 'Os dados não permitem saber se estes têm tamanho saudável: {stocks}.'
shares_rest_on: As frações do tamanho sem pesca supõem {starts}.
from_unfished: um estoque não afetado pela pesca em {year:year}
from_stated: um estoque com {start} desse tamanho em {year:year}
flag_falling_surveys: 'os levantamentos mostram queda {rate:rate} ao ano mais rápida do que as
  mortes registradas explicam, então pode haver animais morrendo sem registro. Procure outras
  causas de morte, e deixe o modelo estimá-las (para o analista: unexplained_loss, em “priors”
  do ajuste).'
doubt_unknown_start: the population model assumes no mortality before {year:year}, although {deaths:count}
  {deaths:animal was|animals were} already killed in that year.
outcome_any_start: Admitindo pesca anterior (um início com {share:share} ou mais do tamanho sem
  pesca), a chance de a população estar hoje abaixo de um tamanho saudável é de {chance:probability}.
fix_unknown_start: 'Acrescente as mortes anteriores, ou informe quão depauperada ela já
  estava (para o analista: start_depletion).'
doubt_mortality_table: the mortality table of the population model gives {deaths:count} {deaths:death|deaths}
  a year in {first_year:year}–{last_year:year}.
fix_mortality_table: Descubra por que os dois números de mortes diferem.
doubt_unexplained_loss: the population model estimates that {rate:rate} of the stock is lost each
  year beyond the reported mortality, which would make {deaths:count} {deaths:death|deaths} a
  year in total.
fix_unexplained_loss: Descubra se essa perda tem causa humana.
doubt_may_be_depleted: a melhor estimativa é {share:share} do tamanho sem pesca, mas há {chance:probability}
  de chance de a população estar abaixo de um tamanho saudável.
fix_may_be_depleted: 'Mais levantamentos resolveriam, ou conhecer melhor seu crescimento
  e sua história inicial (para o analista: r e start_depletion).'
flag_unknown_years: no período de {years}, as mortes por algumas ou todas as fontes são
  desconhecidas, e o modelo populacional teve de preenchê-las. Suas faixas não incluem esse
  erro; estimativas para essas lacunas o corrigiriam.
flag_minimum_deaths: o ajuste toma a contagem de {sources:labels} como o total dessas mortes, embora
  seja um mínimo. Informe a fração encontrada, em “found”.
question: is the population above its maximum net productivity level ({mnpl} of carrying capacity)?
topic: Tamanho saudável?
head_under: 'a população {likely} está depauperada: seus {size} animais são cerca de {depletion}
  do seu tamanho sem pesca, e um tamanho saudável é {mnpl} ou mais.'
head_over: the population, of about {size} animals, is very likely above its maximum net productivity
  level, and so is not depleted.
head_undetermined: os dados não permitem saber se a população, de cerca de {size} animais,
  tem um tamanho saudável.
head_rejected: os dados não permitem saber o tamanho da população, nem quão depauperada
  ela está.
alarm_stocks: 'alguns provavelmente estão depauperados: {stocks}.'
step_limits: Para saber quantas mortes se podem permitir, acrescente à avaliação uma seção
  “limits” ou “outlook”.
key_caption: A situação dos primeiros estoques, sem os números suspensos por alguma dúvida.
checks_warn: Uma verificação do modelo populacional gerou alertas. A resposta não depende
  dela, mas peça a um estatístico que leia as notas sob as tabelas do modelo.
picture_caption: A população ao longo dos anos, segundo um modelo ajustado aos levantamentos
  e às mortes conhecidas. A linha é do modelo, e não uma contagem.
text_doubted: Os números do ajuste bayesiano são dados mesmo assim, e não se deve confiar
  neles onde houver dúvida.
growth: the maximum growth rate is estimated at {median} a year (95% credible interval {interval}).
growth_fixed: a taxa máxima de crescimento é fixada em {median} ao ano.
text_scenarios: O ajuste também foi feito com outras premissas.
text_sensitivity: Com outras premissas, em {count} {count:ajuste|ajustes}, a variação do
  Nmin é de {span}.
why_falling_surveys: os levantamentos mostram queda mais rápida do que as mortes conhecidas
  explicam
todo_falling_surveys: procure mortes que ficam sem registro.
why_poor_fit: os levantamentos oscilam demais para serem confiáveis
todo_poor_fit: mande conferir os métodos dos levantamentos e incluir a dispersão deles na
  avaliação.
why_unknown_start: o registro de mortes começa depois do início da pesca
todo_unknown_start: mande estimar as mortes anteriores, por exemplo com registros antigos
  da pesca.
why_mortality_table: outra tabela da avaliação dá mais mortes
todo_mortality_table: descubra qual número de mortes está certo.
why_unexplained_loss: perdem-se mais animais do que as mortes conhecidas explicam
todo_unexplained_loss: descubra se essa perda tem causa humana.
why_may_be_depleted: seu tamanho sem pesca é incerto demais
todo_may_be_depleted: mantenha os levantamentos, e reconstitua as mortes dos primeiros anos.
step_depleted: onde a população está depauperada, menos mortes acelerariam sua recuperação.
doubt_prior_decides: os levantamentos dizem pouco sobre se a população pode crescer mais
  de {rate:rate} ao ano, então o que decide é uma premissa.
fix_prior_decides: 'As taxas de sobrevivência e natalidade da própria população resolveriam
  (para o analista: a distribuição a priori de r).'
why_prior_decides: os levantamentos não mostram quão rápido a população consegue crescer
todo_prior_decides: meça suas taxas de sobrevivência e natalidade.
flag_recent_trend_missed: in {first_year:year}–{last_year:year}, the known mortality implies a
  change of {fitted_rate:change} a year in the population model, but the surveys show {rate:change}.
why_recent_trend_missed: o modelo populacional não acompanha a tendência recente dos levantamentos
todo_recent_trend_missed: descubra o que mudou nos últimos dez anos.
flag_prior_bound: a estimativa do parâmetro ({parameter:parameter}) acumula-se num limite da sua
  distribuição a priori ({bound}), de modo que é esse limite, e não os dados, que a determina.
  Verifique se a distribuição a priori é estreita demais.
why_prior_bound: uma distribuição a priori do modelo populacional é estreita demais para os levantamentos
todo_prior_bound: peça um novo ajuste do modelo com uma distribuição a priori mais ampla.
changed_capacity: essa proporção refere-se à capacidade de suporte desde {year:year}; a população
  está em {share} do seu tamanho de {first_year:year}.
doubt_minimum_history: as mortes passadas por {sources:labels} são uma contagem mínima, de modo
  que a população pode estar mais reduzida do que o modelo mostra.
fix_minimum_history: Informe a proporção que é encontrada, em “found”.
why_minimum_history: as mortes passadas que foram contadas são apenas um mínimo
todo_minimum_history: estime que proporção dos animais mortos é encontrada.
depletion_known: If the population was {start}, it is now at {depletion} of carrying capacity
  (95% credible interval {interval}). The probability that it is below the maximum net productivity
  level (MNPL, {mnpl} of K) is {probability}.
depletion_undetermined: The data cannot tell whether the population is above its maximum net productivity
  level (MNPL, {mnpl} of K). The model puts it at {depletion} of carrying capacity (95% credible
  interval {interval}) if it was {start}, but that estimate should not be relied on.
abundance_in: Abundance in {year:year}
key_growth: Maximum growth rate
share_of_K: '{share} of K'
basis: the estimate is {depletion} of carrying capacity. The probability that it is below {mnpl}
  is {probability}.
fix_negative_rates_dropped: State the population's own rates under “life_tables.survival”.
fix_no_survivors: Widen the prior on abundance or on K.
fix_imprecise: Raise “stock_fit.replicates”.
fix_heavy_weights: Raise “stock_fit.replicates”.
fix_overshoot: Lower the upper end of the prior on r.
fix_undetermined: More years of surveys would help.
fix_poor_fit: Allow for the additional error with a prior on “extra_survey_cv”.
fix_deaths_inflated: 'To remove this effect, set “mortality_error: centred”.'
fix_falling_surveys: Look for other causes of death, and let the model estimate them with a prior
  on “unexplained_loss”.
fix_unknown_years: Add estimates for the missing years.
fix_minimum_deaths: State the detection rate under “found”.
fix_recent_trend_missed: Look for a recent rise in mortality or a loss of habitat, and let the
  model estimate it with “unexplained_loss”, “r_change” or “K_change”.
fix_prior_bound: Check whether the prior is too narrow.
text_parameter: '{name} is estimated at {median} (95% credible interval {interval}; prior: {prior}).'
growth_of_many: The median estimates of the maximum growth rate are {span} a year.
key_depletion: Share of carrying capacity
