title: Viabilidade populacional
finding: em {years} {years:ano|anos}, a chance de a população diminuir é de {decline}, e
  a de cair à metade, de {decline_50}.
finding_a3: 'O declínio das fêmeas maduras aponta para a categoria {category} da IUCN: uma
  indicação, não uma classificação oficial.'
finding_met: 'A meta é cumprida: a chance de {goal} é de {reached}, e a meta pede {target}.'
finding_missed: 'A meta não é cumprida: a chance de {goal} é de {reached}, e a meta pede
  {target}.'
finding_removals: A meta permite cerca de {count} {count:morte|mortes} por ano, além das
  que as taxas de sobrevivência já incluam.
finding_worst: The worst scenario is “{name}”, in which the probability of decline is {probability}.
finding_others_met: A meta seria cumprida com {names}.
finding_variants: Em outras versões do método, a chance de declínio é de {span}.
goal_grow: crescer {change}
goal_hold: não diminuir
goal_limit: cair no máximo {change}
flag_horizon: as simulações duram {years} {years:ano|anos}, mas o critério da IUCN considera
  três gerações, aqui {horizon} {horizon:ano|anos}. A indicação vale só para esse período
  mais curto ou mais longo. Simule três gerações para aplicá-lo.
flag_yearly_draws: as taxas incertas são sorteadas de novo a cada ano, então seus erros
  se compensam e o risco é subestimado. Sorteie-as uma vez por simulação.
flag_switched_off: uma fonte de variação está desligada nas projeções, então sua dispersão
  é pequena demais. Ligue-a.
method: 'O modelo acompanha as fêmeas por estágio de vida, contadas logo após os nascimentos
  (Fruet et al. 2021). A cada ano, a sobrevivência σ e a fecundidade m são sorteadas de
  distribuições beta em torno das médias da simulação, com a variância limitada a 99% do
  que uma beta permite. As eventuais remoções recaem sobre as sobreviventes do ano. Das
  n fêmeas no estágio i, S sobrevivem e M avançam, e as que restam vivas, em número a, têm
  B filhotes:'
year_equation: As sobreviventes, as que avançam e os nascimentos são, cada um, binomiais.
method_duration: 'Para um estágio com duração média T e variância V, a chance γ de avançar
  é iterada com λ (Caswell 2001):'
duration_equation: Gama é um sobre T, vezes uma correção exponencial para o crescimento
  e a sobrevivência dentro do estágio.
method_risks: O risco é a fração das simulações que terminam abaixo do início, ou 30%, 50%
  ou 80% abaixo dele. Quando mais da metade mostra um desses três declínios, o critério
  A3 (IUCN 2012) indica Vulnerável (VU), Em Perigo (EN) ou Criticamente em Perigo (CR).
  O critério conta os animais maduros. É uma indicação, nunca uma classificação oficial.
variant: Variante
changes: O que muda
variant_stage: 'sobrevivência {survival}; avanço: {moves}'
variants_caption: Variantes do método. Cada uma é aplicada a todos os cenários.
pva_rates_caption: Taxas vitais. Depois da base, só se listam os estágios que diferem dela.
  A fecundidade é o número de filhas por fêmea por ano. “Avanço” é uma chance anual, ou
  uma duração T em anos.
pva_settings_caption: Fêmeas iniciais e outras configurações. Um total é distribuído pelos
  estágios segundo a estrutura estável.
pva_risks_caption: Taxa de crescimento r (ln λ das taxas sorteadas, sem remoções nem dependência
  da densidade) e a chance de cada resultado ao final. Os erros de Monte Carlo são de cerca
  de {error} ou menos.
pva_verdicts_caption: A indicação A3 da IUCN e a meta. A última coluna é o máximo de animais
  por ano, de ambos os sexos, que se pode remover ainda cumprindo a meta; um traço significa
  que ela falha mesmo sem remoções.
pva_extinction_caption: Crescimento realizado (nas simulações com sobreviventes), números
  finais e quase extinção. O ano mediano é o das simulações que chegam a ela. A última coluna
  é a frequência com que a variância de uma taxa anual foi limitada.
pva_matrix_caption: A matriz com as taxas médias. Cada elasticidade é a de λ à sobrevivência
  do estágio.
key_caption: A chance de a população terminar menor do que começa, e se a meta é cumprida.
key_decline: Chance de declínio
key_decline_after: declínio
stage: Estágio
survival: Sobrevivência
fecundity: Fecundidade
year_sd: DP anual
moves_on: Avanço
start: Fêmeas no início
settings: Configurações
length: '{runs} simulações de {years} {years:ano|anos}; quase extinta abaixo de {threshold}'
redrawn: taxas incertas sorteadas de novo a cada ano
no_parameter_uncertainty: sem incerteza nos parâmetros
no_yearly_variation: sem variação anual
no_demographic_chance: sem acaso demográfico
removed: 'animais removidos por ano: {amount}; {share} de fêmeas'
removal_rate: 'fração removida por ano: {amount}; {share} de fêmeas'
shared: 'remoções repartidas assim: {shares}'
ceiling: 'teto: {amount}'
density: 'os nascimentos caem perto da capacidade: {amount}'
catastrophe: catástrofe com chance anual de {probability} (sobrevivência × {survival}; fecundidade
  × {fecundity})
r_mean: r médio
decline: Qualquer declínio
decline_30: Queda de 30%
decline_50: Queda de 50%
decline_80: Queda de 80%
increase_20: Alta de 20%
quasi_extinction: Quase extinta
a3: A3, todas as fêmeas
mature_a3: A3, maduras
mature_change: Variação mediana das maduras
none: nenhuma
VU: VU
EN: EN
CR: CR
VU_plain: Vulnerável
EN_plain: Em Perigo
CR_plain: Criticamente em Perigo
goal: Meta
met: cumprida
missed: não cumprida
most_removals: Máximo de remoções
r_realised: r realizado
r_of_rates: r das taxas sorteadas
final: Fêmeas ao final, mediana
extinction: Quase extinção
extinction_year: Ano mediano
capped: Variância limitada
transition: Avanço
stable_share: Fração estável
reproductive_value: Valor reprodutivo
elasticity: Elasticidade
start_line: Início
projections_x: Anos desde o início
projections_y: Fêmeas
projections_caption: número projetado de fêmeas. As faixas contêm 50% e 95% das simulações,
  e as linhas finas são simulações individuais.
projections_alt: Leques de fêmeas projetadas ao longo do tempo, com medianas finais de {sizes}.
growth_rates_x: Taxa de crescimento r (por ano)
growth_rates_y: Fração das simulações (%)
growth_rates_caption: 'incerteza na taxa de crescimento: a das taxas sorteadas em cada simulação
  e a realizada nas simulações com sobreviventes.'
growth_rates_alt: Histogramas da taxa de crescimento, com médias de {rates}.
risk_x: Anos desde o início
risk_y: Chance (%)
risk_caption: 'o risco ao longo do tempo: a chance de cada queda em relação ao início, e
  a de ter chegado à quase extinção.'
risk_alt: Lines of the probability of decline over time, ending at {probabilities}.
share_female: '{source}; {share} de fêmeas'
flag_no_mature_start: a projeção começa sem fêmeas maduras, então o declínio delas não tem
  significado.
finding_extinction: over {years} {years:year|years}, the probability of quasi-extinction (fewer
  than {females} {females:female|females}) is {lost}, with a median time of {when} {when:year|years}.
  The probability that the population declines is {decline}, and the probability that it halves
  is {decline_50}.
finding_wobble: 'a população começa perto da sua capacidade e fica perto dela: após {years}
  {years:ano|anos}, tem em geral {kept} do tamanho inicial. A chance de terminar 30% ou
  mais abaixo dele é de {decline_30}.'
finding_no_room: 'Tão perto da capacidade, a meta de {goal} não lhe é adequada: a chance
  é de {reached}.'
finding_undetermined: Os dados não permitem saber se a meta de {goal} é cumprida.
if_rates_hold: a análise de viabilidade está em dúvida. Pelas suas próprias premissas, {fate}
undetermined: indeterminado
near_capacity: fica perto da capacidade
doubt_slower_fitted_growth: na projeção, a população cresce {assumed_rate:rate} ao ano sem pesca,
  mas o modelo ajustado aos levantamentos encontra {fitted_rate:rate}.
fix_slower_fitted_growth: Confira as taxas de sobrevivência e natalidade com os levantamentos.
outcome_decline: Com a taxa ajustada, a chance de declínio é de {chance:probability}.
outcome_most: The goal allows {deaths:count} a year.
doubt_removals_twice: as taxas da análise de viabilidade dão um crescimento de {assumed_rate:rate}
  ao ano antes das remoções, bem abaixo do valor do ajuste do estoque, {fitted_rate:rate}. Talvez
  já incluam a captura incidental, que então contaria duas vezes.
fix_removals_twice: Se for o caso, retire “removals”.
head_dies_out: 'the population is at risk of extinction: the probability that fewer than {females}
  {females:female is|females are} left within {years} {years:year|years} is {lost}.'
head_declines: 'a população {likely} vai diminuir se nada mudar: a chance é de {decline}
  em {years} {years:ano|anos}.'
head_may_decline: 'a população pode diminuir se nada mudar: a chance é de {decline} em {years}
  {years:ano|anos}.'
head_holds: 'é muito improvável que a população diminua se nada mudar: a chance é de {decline}
  em {years} {years:ano|anos}.'
head_steady: a população provavelmente ficará perto do máximo que seu habitat comporta,
  ao longo de {years} {years:ano|anos}.
head_doubted: os dados não permitem saber se a população vai diminuir em {years} {years:ano|anos}.
aside_met: ela cumpre a meta de {goal}.
aside_missed: the goal of {goal} is not met.
aside_undetermined: os dados não permitem saber se ela cumpre a meta de {goal}.
alarm_stocks: 'alguns provavelmente vão diminuir, ou correm risco de desaparecer: {stocks}.'
question: evitará um declínio em {years} {years:ano|anos}?
question_survive: sobreviverá por {years} {years:ano|anos}?
question_goal: a meta de {goal} está garantida?
topic: Evita declínio?
basis_dies_out: the probability of quasi-extinction is {lost}, with a median time of {when} {when:year|years}.
basis_steady: começa perto do máximo que seu habitat comporta, e fica perto dele.
basis_goal: sua chance é de {reached}, e a meta pede {target}.
step_scenarios: Reduza as mortes. A meta seria cumprida com {names}.
step_most: Para cumprir a meta, mantenha abaixo de cerca de {count} por ano as mortes além
  das incluídas nas taxas de sobrevivência.
step_reduce: Reduza ao mínimo possível as mortes de causa humana, e continue medindo a sobrevivência
  e os nascimentos.
step_watch: Não deixe as mortes aumentarem, e continue medindo a sobrevivência e os nascimentos.
picture_caption: 'O número de fêmeas: o resultado central, a faixa plausível (sombreada)
  e o atual (tracejado).'
picture_scenarios: As barras comparam os cenários.
text_growth: a população começa com cerca de {females} {females:fêmea|fêmeas}. Sem contar
  o azar nem mortes adicionais, suas taxas de sobrevivência e natalidade dão uma variação
  de {rate} ao ano (plausivelmente de {low} a {high}).
why_slower_fitted_growth: a projeção supõe um crescimento mais rápido do que os levantamentos
  admitem
todo_slower_fitted_growth: mande conferir as taxas de sobrevivência e natalidade com os
  levantamentos.
why_removals_twice: a captura incidental pode estar contada duas vezes
todo_removals_twice: verifique se as taxas de sobrevivência já a incluem.
picture_dies_out: A chance de a população ter praticamente desaparecido até cada ano.
dies_out_alt: A rising line of the probability of quasi-extinction, which ends at {probability}.
text_removed: a projeção inclui ainda a morte de cerca de {deaths} {deaths:animal|animais}
  por ano.
basis_missed_anyway: não é atingida nem com as premissas da própria projeção.
fix_horizon: To apply the criterion, set “pva.years” to three generations.
fix_yearly_draws: 'Remove “parameter_draws: yearly”, to draw them once in each run.'
key_growth: Annual growth before removals
key_removed: Removals per year
key_years: Years projected
goal_probability: Probability of the goal
basis_decline: the probability of a decline is {decline}, and that of halving is {halves}.
