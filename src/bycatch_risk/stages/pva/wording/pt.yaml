title: Análise de viabilidade populacional
finding: em {years} {years:ano|anos}, a probabilidade de a população diminuir é de {decline},
  e a de cair pela metade é de {decline_50}.
finding_a3: O declínio das fêmeas maduras corresponde à categoria {category} da IUCN. Trata-se
  de uma indicação, e não de uma classificação oficial.
finding_met: 'A meta é atingida: a probabilidade de {goal} é de {reached}, e a meta exige {target}.'
finding_missed: 'A meta não é atingida: a probabilidade de {goal} é de {reached}, e a meta exige
  {target}.'
finding_removals: A meta admite cerca de {count} mortes por ano, além das que as taxas de
  sobrevivência já incluem.
finding_worst: O pior cenário é “{name}”, no qual a probabilidade de declínio é de {probability}.
finding_others_met: A meta seria atingida com {names}.
finding_variants: Nas variantes do método, a probabilidade de declínio é de {span}.
goal_grow: crescimento de {change}
goal_hold: ausência de declínio
goal_limit: declínio de no máximo {change}
flag_horizon: a projeção abrange {years} {years:ano|anos}, mas o critério da IUCN refere-se a
  três gerações, o que aqui equivale a {horizon} {horizon:ano|anos}. A categoria da IUCN indicada
  vale apenas para o período projetado.
flag_yearly_draws: as taxas incertas são sorteadas novamente a cada ano, de modo que seus erros
  se compensam e o risco é subestimado.
flag_switched_off: uma fonte de variação está desativada nas projeções, de modo que a dispersão
  delas é subestimada.
method: 'O modelo acompanha as fêmeas por estágio de vida, contadas logo após os nascimentos
  (Fruet et al. 2021). A cada ano, a sobrevivência σ e a fecundidade m são sorteadas de
  distribuições beta em torno das médias da simulação, com a variância limitada a 99% do
  máximo que uma distribuição beta admite. Eventuais remoções incidem sobre as sobreviventes
  do ano. Das n fêmeas no estágio i, S sobrevivem e M passam ao estágio seguinte. As fêmeas
  então vivas, em número a, geram B filhotes:'
year_equation: Os números de animais que sobrevivem, mudam de estágio e nascem são todos binomiais.
method_duration: 'Para um estágio com duração média T e variância V, a probabilidade de transição
  γ é obtida por iteração com λ (Caswell 2001):'
duration_equation: Gama é um sobre T, vezes uma correção exponencial para o crescimento e a
  sobrevivência dentro do estágio.
method_risks: Cada risco é a proporção das simulações que terminam abaixo do tamanho inicial,
  ou 30%, 50% ou 80% abaixo dele. Se mais da metade das simulações mostra um desses três declínios,
  o critério A3 (IUCN 2012) indica Vulnerável (VU), Em Perigo (EN) ou Criticamente em Perigo (CR).
  O critério considera os animais maduros, e o resultado é uma indicação, e não uma classificação
  oficial.
variant: Variante
changes: O que ela altera
variant_stage: sobrevivência {survival}; transição {moves}
variants_caption: Variantes do método. Cada uma é aplicada a todos os cenários.
pva_rates_caption: Taxas vitais. Nos cenários diferentes do caso-base, listam-se apenas os estágios
  que mudam. A fecundidade é o número de filhotes fêmeas por fêmea por ano. A transição é uma
  probabilidade anual ou a duração T do estágio, em anos.
pva_settings_caption: Número inicial de fêmeas e outras configurações. Um total é dividido entre
  os estágios conforme a distribuição estável de estágios.
pva_risks_caption: Taxa de crescimento r (ln λ das taxas sorteadas, sem remoções nem dependência
  da densidade) e probabilidade de cada resultado ao fim da projeção. Os erros de Monte Carlo
  não passam de cerca de {error}.
pva_verdicts_caption: Critério A3 da IUCN e a meta. A última coluna é a maior remoção anual, de
  ambos os sexos, que ainda permite atingir a meta. Um traço significa que a meta não é atingida
  nem mesmo sem remoções.
pva_extinction_caption: Crescimento realizado (nas simulações com sobreviventes), números finais
  e quase extinção. O ano mediano refere-se às simulações que chegam à quase extinção. A última
  coluna mostra com que frequência a variância de uma taxa anual foi limitada.
pva_matrix_caption: Matriz de projeção com as taxas médias. Cada elasticidade é a de λ em relação
  à sobrevivência do estágio.
key_caption: Probabilidade de a população terminar menor do que começou, e se a meta é atingida.
key_decline: Probabilidade de declínio
key_decline_after: declínio
stage: Estágio
survival: Sobrevivência
fecundity: Fecundidade
year_sd: DP anual
moves_on: Transição
start: Número inicial de fêmeas
settings: Configurações
length: '{runs} simulações de {years} {years:ano|anos}; limiar de quase extinção: {threshold}'
redrawn: taxas incertas sorteadas novamente a cada ano
no_parameter_uncertainty: sem incerteza nos parâmetros
no_yearly_variation: sem estocasticidade ambiental
no_demographic_chance: sem estocasticidade demográfica
removed: 'animais removidos por ano: {amount}, com {share} de fêmeas'
removal_rate: 'proporção removida por ano: {amount}, com {share} de fêmeas'
shared: remoções distribuídas como {shares}
ceiling: 'teto: {amount}'
density: 'a fecundidade diminui perto da capacidade de suporte: {amount}'
catastrophe: catástrofe com probabilidade anual de {probability} (sobrevivência × {survival};
  fecundidade × {fecundity})
r_mean: r médio
decline: Qualquer declínio
decline_30: Declínio de 30%
decline_50: Declínio de 50%
decline_80: Declínio de 80%
increase_20: Aumento de 20%
quasi_extinction: Quase extinção
a3: A3, todas as fêmeas
mature_a3: A3, fêmeas maduras
mature_change: Variação mediana das fêmeas maduras
none: nenhuma
VU: VU
EN: EN
CR: CR
VU_plain: Vulnerável
EN_plain: Em Perigo
CR_plain: Criticamente em Perigo
goal: Meta
met: atingida
missed: não atingida
most_removals: Remoção máxima
r_realised: r realizado
r_of_rates: r das taxas sorteadas
final: Fêmeas ao final, mediana
extinction: Quase extinção
extinction_year: Ano mediano
capped: Variância limitada
transition: Transição
stable_share: Proporção estável
reproductive_value: Valor reprodutivo
elasticity: Elasticidade
start_line: Início
projections_x: Anos de projeção
projections_y: Fêmeas
projections_caption: número projetado de fêmeas. As faixas contêm 50% e 95% das simulações, e
  as linhas finas são simulações individuais.
projections_alt: Leques do número projetado de fêmeas ao longo do tempo, com medianas finais de
  {sizes}.
growth_rates_x: Taxa de crescimento r (por ano)
growth_rates_y: Proporção das simulações (%)
growth_rates_caption: incerteza da taxa de crescimento, tanto a que decorre das taxas sorteadas
  em cada simulação quanto a realizada nas simulações com sobreviventes.
growth_rates_alt: Histogramas da taxa de crescimento, com médias de {rates}.
risk_x: Anos de projeção
risk_y: Probabilidade (%)
risk_caption: probabilidade de cada grau de declínio e de quase extinção ao longo do tempo.
risk_alt: Linhas da probabilidade de declínio ao longo do tempo, que terminam em {probabilities}.
share_female: '{source}; {share} de fêmeas'
flag_no_mature_start: a projeção começa sem fêmeas maduras, de modo que não faz sentido falar
  em declínio do seu número.
finding_extinction: em {years} {years:ano|anos}, a probabilidade de quase extinção (menos de
  {females} {females:fêmea|fêmeas}) é de {lost}, com tempo mediano de {when} {when:ano|anos}.
  A probabilidade de a população diminuir é de {decline}, e a de cair pela metade é de {decline_50}.
finding_wobble: a população começa perto da sua capacidade de suporte e assim permanece. Após
  {years} {years:ano|anos}, seu tamanho mediano é {kept} do inicial, e a probabilidade de um
  declínio de 30% ou mais é de {decline_30}.
finding_no_room: A meta de {goal} não é adequada a uma população tão próxima da capacidade de
  suporte, e sua probabilidade é de {reached}.
finding_undetermined: Os dados não permitem saber se a meta de {goal} é atingida.
if_rates_hold: a análise de viabilidade é duvidosa (ver Diagnósticos). Segundo suas próprias
  premissas, {fate}
undetermined: indeterminado
near_capacity: permanece perto da capacidade de suporte
doubt_slower_fitted_growth: a análise de viabilidade supõe um crescimento de {assumed_rate:rate}
  ao ano sem captura incidental, mas o modelo populacional ajustado aos levantamentos estima
  {fitted_rate:rate}.
fix_slower_fitted_growth: Confronte as taxas de sobrevivência e natalidade com os levantamentos.
outcome_decline: Com a taxa ajustada, a probabilidade de declínio é de {chance:probability}.
outcome_most: A meta admite {deaths:count} por ano.
doubt_removals_twice: as taxas da análise de viabilidade resultam em um crescimento de
  {assumed_rate:rate} ao ano antes das remoções, bem abaixo do valor de {fitted_rate:rate}
  do modelo populacional. Elas podem já incluir a captura incidental, que nesse caso seria
  contada duas vezes.
fix_removals_twice: Se for o caso, remova “pva.removals”.
head_dies_out: 'a população corre risco de extinção: a probabilidade de ficar com menos de {females}
  {females:fêmea|fêmeas} em até {years} {years:ano|anos} é de {lost}.'
head_declines: a população {likely} diminuirá se nada mudar. A probabilidade de declínio em {years}
  {years:ano|anos} é de {decline}.
head_may_decline: a população pode diminuir se nada mudar. A probabilidade de declínio em {years}
  {years:ano|anos} é de {decline}.
head_holds: é muito improvável que a população diminua se nada mudar. A probabilidade de declínio
  em {years} {years:ano|anos} é de {decline}.
head_steady: é provável que a população permaneça perto da sua capacidade de suporte por mais
  {years} {years:ano|anos}.
head_doubted: os dados não permitem saber se a população diminuirá em {years} {years:ano|anos}.
aside_met: a meta de {goal} é atingida.
aside_missed: a meta de {goal} não é atingida.
aside_undetermined: os dados não permitem saber se a meta de {goal} é atingida.
alarm_stocks: 'estes estoques provavelmente diminuirão ou correm risco de extinção: {stocks}.'
question: a população evitará um declínio em {years} {years:ano|anos}?
question_survive: a população sobreviverá por {years} {years:ano|anos}?
question_goal: a meta de {goal} é atingida?
topic: Evita o declínio?
basis_dies_out: a probabilidade de quase extinção é de {lost}, com tempo mediano de {when}
  {when:ano|anos}.
basis_steady: ela começa perto da sua capacidade de suporte e assim permanece.
basis_goal: sua probabilidade é de {reached}, e a meta exige {target}.
step_scenarios: Reduza a mortalidade. A meta seria atingida com {names}.
step_most: Para atingir a meta, mantenha abaixo de cerca de {count} por ano a mortalidade ainda
  não incluída nas taxas de sobrevivência.
step_reduce: Reduza ao máximo a mortalidade antrópica e continue medindo as taxas de sobrevivência
  e natalidade.
step_watch: Não deixe a mortalidade aumentar e continue medindo as taxas de sobrevivência e
  natalidade.
picture_caption: Número projetado de fêmeas (mediana e intervalo de 95%). A linha tracejada é
  o número atual.
picture_scenarios: As barras comparam os cenários.
text_growth: 'a população começa com cerca de {females} {females:fêmea|fêmeas}. Antes da
  estocasticidade e de qualquer mortalidade adicional, suas taxas de sobrevivência e natalidade
  resultam em uma variação de {rate} ao ano (intervalo de 95%: {low} a {high}).'
why_slower_fitted_growth: a análise de viabilidade supõe um crescimento mais rápido do que os
  levantamentos admitem
todo_slower_fitted_growth: confronte as taxas de sobrevivência e natalidade com os levantamentos.
why_removals_twice: a captura incidental pode ter sido contada duas vezes
todo_removals_twice: verifique se as taxas de sobrevivência já incluem a captura incidental.
picture_dies_out: Probabilidade de quase extinção até cada ano.
dies_out_alt: Linha crescente da probabilidade de quase extinção, que termina em {probability}.
text_removed: a projeção também remove cerca de {deaths} {deaths:animal|animais} por ano.
basis_missed_anyway: a meta não é atingida nem mesmo sob as premissas da análise.
fix_horizon: Para aplicar o critério, defina “pva.years” como três gerações.
fix_yearly_draws: 'Remova “parameter_draws: yearly”, para sorteá-las uma única vez em cada
  simulação.'
key_growth: Crescimento anual antes das remoções
key_removed: Remoções por ano
key_years: Anos projetados
goal_probability: Probabilidade de atingir a meta
basis_decline: a probabilidade de declínio é de {decline}, e a de cair pela metade é de {halves}.
