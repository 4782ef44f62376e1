title: Modelo populacional
as_source: o modelo populacional
finding: 'O modelo estima {size} animais no início de {year:year} (intervalo de credibilidade
  de 95%: {interval}), com Nmin de {nmin}.'
stocks_under: 'Estes estoques provavelmente estão depauperados, ou seja, abaixo do nível de máxima
  produtividade líquida (MNPL): {stocks}.'
stocks_over: 'Estes estoques muito provavelmente estão acima do nível de máxima produtividade
  líquida (MNPL): {stocks}.'
flagged_scenarios: houve alerta em {count} dos outros {total} cenários do modelo populacional,
  conforme a nota da respectiva tabela. Os resultados principais não dependem deles.
method: A abundância N no início de cada ano segue um modelo logístico generalizado (IATTC 2009),
  com taxa de crescimento r, capacidade de suporte K e mortalidade C. Salvo indicação em contrário,
  a população começa em K no primeiro ano da tabela de mortalidade, e a perda não explicada m
  e o erro de processo σ são nulos. O parâmetro de forma z decorre do nível de máxima produtividade
  líquida (MNPL), que é a proporção de K em que a população ganha mais animais por ano.
dynamics_equation: O N do ano seguinte é o deste ano, mais a produção dependente da densidade,
  menos as mortes.
method_errors: As estimativas dos levantamentos I e a mortalidade reportada são lognormais em
  torno dos valores verdadeiros, cada uma com seu CV. A capturabilidade q é 1 para um levantamento
  absoluto e assume o valor de melhor ajuste para um índice relativo. O viés δ é 1, salvo indicação
  em contrário, e a mortalidade sem CV é tratada como exata. Um eventual CV adicional é somado
  em quadratura ao CV de cada levantamento. Se a mortalidade for centrada, a mortalidade verdadeira
  é lognormal, com média igual ao valor reportado.
errors_equation: Os logaritmos dos levantamentos e das mortes reportadas são normais em torno
  dos logaritmos dos seus valores verdadeiros, menos metade da variância.
method_fits: O ajuste bayesiano usa amostragem por importância adaptativa, com distribuição
  a priori uniforme para ln K, a menos que outra seja informada. Ele fornece os intervalos de
  credibilidade, Nmin (o percentil 20 de N) e tudo o que as análises seguintes usam. Um ajuste
  por máxima verossimilhança (MV) serve de verificação. Esse ajuste mantém cada parâmetro dentro
  da faixa da sua distribuição a priori e fornece o DP de N pelo método delta. A log-verossimilhança
  negativa (NLL) omite as constantes, e o AIC conta apenas os parâmetros estimados.
settings_caption: Configurações do modelo populacional.
mnpl: MNPL
r_prior: Distribuição a priori de r
other_settings: Outras configurações
median_unbiased: os levantamentos não têm viés na mediana
known_mortality: a mortalidade é conhecida com exatidão
process_error: erro de processo de {sd}
dropped: sem os levantamentos de {years}
later: '{deaths} {deaths:morte|mortes} por ano após o fim da tabela'
r_changes: 'r₂ a partir de {year:year}: {prior}'
K_changes: 'K₂/K a partir de {year:year}: {prior}'
status_caption: Situação no início do ano, pelo ajuste bayesiano. Nmin é a estimativa mínima da
  população, e MNPL é o nível de máxima produtividade líquida.
abundance: Abundância
nmin: Nmin
depletion: Proporção de K
under_mnpl: Probabilidade de estar abaixo do MNPL
nmin_caption: Nmin nos últimos anos, em número de animais.
fits_caption: Estimativas de máxima verossimilhança, com N no último ano, e Nmin dos dois ajustes.
fits_caption_short: estimativas de máxima verossimilhança e Nmin dos dois ajustes.
scenarios_caption: sensibilidade às premissas do modelo. k é o número de parâmetros estimados.
  ΔAIC é a diferença em relação ao caso-base, apresentada apenas para ajustes aos mesmos dados.
in_thousands: Os números de animais estão em milhares.
extra: Outros
ml_nmin: Nmin, MV
bayes_nmin: Nmin, bayesiano
posterior_median: Mediana a posteriori
ml: Máxima verossimilhança
survey: Levantamento
index: Índice reescalonado
trajectory_caption: abundância estimada e estimativas dos levantamentos, com seus intervalos de
  95%.
trajectory_alt: Abundância ajustada por ano, com os levantamentos como pontos, terminando em {sizes}
  animais.
nmin_figure_caption: Nmin por ano, pelo ajuste bayesiano.
nmin_alt: Linhas de Nmin por ano, que terminam em {sizes} animais.
not_comparable: AIC não comparável
aic_caption: ΔAIC em relação ao caso-base (à esquerda; quanto menor, melhor) e Nmin (à direita),
  por cenário.
aic_alt: Barras da diferença de AIC e pontos de Nmin por cenário. Nmin é de {sizes} animais.
diagnostics: Um ajuste recebe um alerta se tiver menos de 4.000 sorteios efetivos, erro de Monte
  Carlo de Nmin acima de 0,5%, poucos sorteios concentrando grande parte do peso ou uma estimativa
  no extremo da faixa permitida. Também recebe um alerta se não mais que metade dos seus pontos
  iniciais chegar ao melhor ótimo, se seus resíduos tiverem p do qui-quadrado abaixo de 0,01 ou
  se o rho de Mohn estiver fora de ±0,2.
checks_caption: Verificações dos pesos de importância, dos valores iniciais e dos resíduos.
ess: Sorteios efetivos
nmin_error: Erro de Monte Carlo de Nmin
largest_weight: Maior peso
pareto_k: k de Pareto
starts: Pontos iniciais concordantes
fit_p: p do qui-quadrado
retrospective_caption: Análise retrospectiva, em que o modelo é reajustado sem os últimos
  levantamentos. Um erro absoluto médio escalonado (MASE) menor que 1 significa que o modelo
  prevê um levantamento omitido melhor do que o levantamento anterior o prevê.
rho: Rho de Mohn
mase: MASE
inside: Levantamentos omitidos dentro do seu intervalo de 95%
no_retrospective: Uma análise retrospectiva exige pelo menos quatro anos com levantamento e, em
  cada reajuste, um levantamento absoluto ou uma distribuição a priori da abundância. Ela é omitida
  nos ajustes que não cumprem essas condições.
diagnostics_caption: diagnósticos do ajuste.
diagnostics_alt: 'Painéis de diagnóstico de um ajuste com taxa de crescimento de {rate}: {panels}.'
panel_residuals: Resíduos
panel_r_density: A priori e a posteriori
panel_profile: Perfil de verossimilhança
panel_retrospective: Retrospectiva
panel_hindcast: Levantamentos omitidos
about_residuals: A maioria dos resíduos deve ficar dentro da faixa cinza, sem tendência.
about_r_density: Uma distribuição a posteriori semelhante à distribuição a priori significa que
  os dados informam pouco sobre r.
about_profile: Os valores de r abaixo da linha pontilhada formam seu intervalo de confiança de
  95%.
about_retrospective: Cada reajuste termina no seu último levantamento.
about_hindcast: Cada levantamento omitido é previsto a partir dos anteriores.
residual_axis: Resíduo (em DP)
r_axis: Taxa de crescimento r (por ano)
prior: A priori
posterior: A posteriori
all_surveys: Todos os levantamentos
peel: Últimos levantamentos removidos
predicted: Previsão, intervalo de 95%
remaining: '{stock} ({share} de K)'
flag_negative_rates_dropped: em {share:share} das tábuas de vida não há crescimento. O modelo
  populacional exclui essas tábuas, o que o torna mais otimista.
flag_no_positive_rates: o modelo populacional não foi ajustado, porque as tábuas de vida quase
  não produzem taxas de crescimento positivas.
flag_no_survivors: o ajuste bayesiano falhou, porque nenhuma população sorteada das distribuições
  a priori sobrevive à mortalidade reportada.
flag_few_surveys: com menos de três anos de levantamento, a taxa de crescimento é mais suposta
  do que estimada.
flag_imprecise: o modelo populacional não foi calculado com precisão suficiente ({draws} sorteios
  efetivos e erro de Monte Carlo de {share:share}).
flag_heavy_weights: os resultados do modelo populacional dependem de poucos sorteios, e por isso
  seu erro pode estar subestimado.
flag_overshoot: em {share:share} dos sorteios, a população modelada ultrapassa a capacidade de
  suporte e oscila, o que não é realista.
flag_ml_failed: o ajuste por máxima verossimilhança falhou.
flag_on_bound: o valor de melhor ajuste para {parameter:parameter} está no extremo da faixa
  permitida, de modo que é determinado por essa faixa, e não pelos dados.
flag_undetermined: os dados não determinam {parameter:parameter}, de modo que sua distribuição
  a priori influencia o resultado.
flag_not_converged: o ajuste por máxima verossimilhança não convergiu.
flag_starts_disagree: o melhor ajuste por máxima verossimilhança é alcançado a partir de apenas
  {count} dos {total} pontos iniciais, e por isso não é confiável.
flag_poor_fit: os levantamentos se desviam do modelo populacional mais do que sua precisão informada
  admite, de modo que os intervalos do modelo são estreitos demais.
flag_retrospective: a estimativa de abundância muda bastante quando os últimos levantamentos são
  removidos, de modo que o próximo levantamento pode alterá-la de novo.
flag_diagnostics_failed: não foi possível calcular o perfil de verossimilhança ou a análise
  retrospectiva.
parameter_r: a taxa de crescimento
parameter_r_after: a taxa de crescimento após a mudança
parameter_K: a capacidade de suporte
parameter_K_factor: a mudança na capacidade de suporte
parameter_bias: o viés da mortalidade
parameter_size: a abundância
centred_mortality: a mortalidade é centrada nos valores reportados
parameter_start_depletion: a proporção inicial de K
parameter_unexplained_loss: a perda anual não explicada
parameter_extra_survey_cv: o CV adicional dos levantamentos
parameter: Parâmetro
parameters_caption: Outros parâmetros do ajuste bayesiano. Um intervalo tão amplo quanto a
  distribuição a priori significa que os dados informam pouco sobre o parâmetro.
flag_deaths_inflated: o modelo populacional situa a mortalidade passada {share:share} acima dos
  valores reportados, apenas porque esses valores são imprecisos. A mortalidade comparada com
  um limite não recebe esse acréscimo.
finding_rejected: O modelo populacional não concorda com os levantamentos, e por isso não fornece
  estimativa de abundância nem de depleção.
stocks_rejected: O modelo não concorda com os levantamentos de {stocks}, e por isso não fornece
  estimativa de abundância nem de depleção nesses casos.
stocks_undetermined: 'Os dados não permitem saber se estes estoques estão acima do MNPL: {stocks}.'
shares_rest_on: Estas estimativas supõem que cada estoque estava {starts}.
from_unfished: na capacidade de suporte em {year:year}
from_stated: em {start} da capacidade de suporte em {year:year}
flag_falling_surveys: o declínio nos levantamentos supera em {rate:rate} ao ano o que a mortalidade
  reportada explica, de modo que pode haver mortes não registradas.
doubt_unknown_start: o modelo populacional supõe que não houve mortalidade antes de
  {year:year}, embora nesse ano já {deaths:tenha sido morto|tenham sido mortos} {deaths:count}
  {deaths:animal|animais}.
outcome_any_start: Se a população começou em qualquer nível acima de {share:share} da capacidade
  de suporte, a probabilidade de estar hoje abaixo do MNPL é de {chance:probability}.
fix_unknown_start: Acrescente a mortalidade anterior ou informe uma distribuição a priori para
  “start_depletion”.
doubt_mortality_table: a tabela de mortalidade do modelo populacional indica {deaths:count}
  {deaths:morte|mortes} por ano em {first_year:year}–{last_year:year}.
fix_mortality_table: Investigue por que as duas estimativas de mortalidade diferem.
doubt_unexplained_loss: o modelo populacional estima uma perda anual de {rate:rate} do estoque
  além da mortalidade reportada, o que daria um total de {deaths:count} {deaths:morte|mortes}
  por ano.
fix_unexplained_loss: Investigue se essa perda tem causa humana.
doubt_may_be_depleted: estima-se que a população esteja em {share:share} da capacidade de suporte,
  mas a probabilidade de estar abaixo do MNPL é de {chance:probability}.
fix_may_be_depleted: Mais levantamentos resolveriam a questão, assim como distribuições a priori
  mais informativas para “r” e “start_depletion”.
flag_unknown_years: a mortalidade de algumas fontes é desconhecida em parte de {years}, e por
  isso o modelo populacional a imputou. Seus intervalos não incluem esse erro.
flag_minimum_deaths: o modelo populacional trata como completo o registro das mortes atribuídas
  a {sources:labels}, embora seja uma contagem mínima.
question: a população está acima do nível de máxima produtividade líquida ({mnpl} da capacidade
  de suporte)?
topic: Acima do MNPL?
head_under: 'a população {likely} está depauperada: seus {size} animais são cerca de {depletion}
  da capacidade de suporte, abaixo do nível de máxima produtividade líquida, que é de {mnpl}.'
head_over: a população, de cerca de {size} animais, muito provavelmente está acima do nível de
  máxima produtividade líquida e, portanto, não está depauperada.
head_undetermined: os dados não permitem saber se a população, de cerca de {size} animais, está
  depauperada.
head_rejected: os dados não permitem saber o tamanho da população nem seu nível de depleção.
alarm_stocks: 'estes estoques provavelmente estão depauperados: {stocks}.'
step_limits: Para saber que mortalidade é sustentável, amplie a avaliação com limites de mortalidade
  ou projeções.
key_caption: Situação dos primeiros estoques, sem os valores suspensos.
checks_warn: o ajuste por máxima verossimilhança, que serve apenas para verificar o modelo
  populacional, gerou alertas. Eles estão indicados junto aos seus resultados.
picture_caption: Abundância estimada por um modelo populacional ajustado aos levantamentos e à
  mortalidade conhecida.
text_doubted: Quando um veredito é suspenso, não se deve confiar nos valores do modelo.
growth: 'a taxa máxima de crescimento é estimada em {median} ao ano (intervalo de credibilidade
  de 95%: {interval}).'
growth_fixed: a taxa máxima de crescimento foi fixada em {median} ao ano.
text_scenarios: O modelo também foi ajustado sob outras premissas.
text_sensitivity: Em {count} {count:ajuste|ajustes} com outras premissas, a variação de Nmin é
  de {span}.
why_falling_surveys: os levantamentos mostram um declínio mais rápido do que a mortalidade conhecida
  explica
todo_falling_surveys: investigue se há mortes não registradas.
why_poor_fit: os levantamentos variam mais do que sua precisão informada admite
todo_poor_fit: revise os métodos dos levantamentos e considere a variação adicional na avaliação.
why_unknown_start: o registro de mortalidade começa depois do início da pescaria
todo_unknown_start: estime a mortalidade anterior, por exemplo a partir de registros antigos de
  esforço de pesca.
why_mortality_table: outra tabela desta avaliação indica mortalidade maior
todo_mortality_table: verifique qual estimativa de mortalidade está correta.
why_unexplained_loss: a população perde mais animais do que a mortalidade conhecida explica
todo_unexplained_loss: investigue se essa perda tem causa humana.
why_may_be_depleted: a capacidade de suporte é incerta demais
todo_may_be_depleted: continue os levantamentos e reconstrua a mortalidade dos primeiros anos.
step_depleted: uma mortalidade menor aceleraria a recuperação da população depauperada.
doubt_prior_decides: os levantamentos não mostram se a população é capaz de crescer mais de
  {rate:rate} ao ano, de modo que o resultado depende de uma premissa.
fix_prior_decides: Baseie a distribuição a priori de “r” nas taxas de sobrevivência e natalidade
  da própria população.
why_prior_decides: os levantamentos não mostram com que rapidez a população é capaz de crescer
todo_prior_decides: meça as taxas de sobrevivência e natalidade da população.
flag_recent_trend_missed: em {first_year:year}–{last_year:year}, a mortalidade conhecida implica
  uma variação de {fitted_rate:change} ao ano no modelo populacional, mas os levantamentos mostram
  {rate:change}.
why_recent_trend_missed: os levantamentos recentes estão abaixo do que a mortalidade conhecida
  explica
todo_recent_trend_missed: investigue se há mortes não registradas ou perda de habitat.
flag_prior_bound: a estimativa para {parameter:parameter} está junto a um extremo da sua
  distribuição a priori ({bound}), de modo que é determinada por esse extremo, e não pelos
  dados.
why_prior_bound: uma distribuição a priori do modelo populacional é estreita demais para os
  levantamentos
todo_prior_bound: reajuste o modelo com uma distribuição a priori mais ampla.
changed_capacity: essa proporção refere-se à capacidade de suporte desde {year:year}, quando ela
  mudou. A população está em {share} do seu tamanho de {first_year:year}.
doubt_minimum_history: as mortes passadas atribuídas a {sources:labels} são uma contagem mínima,
  de modo que a população pode estar mais depauperada do que o modelo mostra.
fix_minimum_history: Informe a taxa de detecção em “found”.
why_minimum_history: as mortes registradas no passado são apenas um mínimo
todo_minimum_history: estime a proporção das mortes que é detectada.
depletion_known: 'Se a população estava {start}, hoje está em {depletion} da capacidade de suporte
  (intervalo de credibilidade de 95%: {interval}). A probabilidade de estar abaixo do nível de
  máxima produtividade líquida (MNPL, {mnpl} de K) é de {probability}.'
depletion_undetermined: 'Os dados não permitem saber se a população está acima do nível de máxima
  produtividade líquida (MNPL, {mnpl} de K). O modelo a situa em {depletion} da capacidade de
  suporte (intervalo de credibilidade de 95%: {interval}), supondo que estava {start}, mas não
  se deve confiar nessa estimativa.'
abundance_in: Abundância em {year:year}
key_growth: Taxa máxima de crescimento
share_of_K: '{share} de K'
basis: a estimativa é de {depletion} da capacidade de suporte. A probabilidade de estar abaixo
  de {mnpl} é de {probability}.
fix_negative_rates_dropped: Informe as taxas da própria população em “life_tables.survival”.
fix_no_survivors: Amplie a distribuição a priori da abundância ou de K.
fix_imprecise: Aumente “stock_fit.replicates”.
fix_heavy_weights: Aumente “stock_fit.replicates”.
fix_overshoot: Reduza o extremo superior da distribuição a priori de r.
fix_undetermined: Mais anos de levantamentos ajudariam.
fix_poor_fit: Considere o erro adicional com uma distribuição a priori para “extra_survey_cv”.
fix_deaths_inflated: 'Para eliminar esse efeito, defina “mortality_error: centred”.'
fix_falling_surveys: Investigue outras causas de morte e deixe o modelo estimá-las com uma
  distribuição a priori para “unexplained_loss”.
fix_unknown_years: Acrescente estimativas para os anos ausentes.
fix_minimum_deaths: Informe a taxa de detecção em “found”.
fix_recent_trend_missed: Investigue se houve aumento recente da mortalidade ou perda de habitat,
  e deixe o modelo estimar o efeito com “unexplained_loss”, “r_change” ou “K_change”.
fix_prior_bound: Verifique se a distribuição a priori é estreita demais.
text_parameter: '{name} tem valor estimado de {median} (intervalo de credibilidade de 95%:
  {interval}; distribuição a priori: {prior}).'
growth_of_many: As estimativas medianas da taxa máxima de crescimento são de {span} ao ano.
key_depletion: Proporção da capacidade de suporte
