title: Viabilidad poblacional
finding: en {years} {years:año|años}, la probabilidad de que la población disminuya es {decline}, y la de
  que se reduzca a la mitad, {decline_50}.
finding_a3: 'La disminución de hembras maduras apunta a la categoría {category} de la UICN: es
  un indicio, no una clasificación.'
finding_met: 'Cumple la meta: la probabilidad de {goal} es del {reached}, y la meta pide el
  {target}.'
finding_missed: 'No cumple la meta: la probabilidad de {goal} es del {reached}, y la meta pide
  el {target}.'
finding_removals: La meta admite unas {count} muertes al año, además de las que ya cuenten las
  tasas de supervivencia.
finding_worst: The worst scenario is “{name}”, in which the probability of decline is {probability}.
finding_others_met: La meta se cumpliría con {names}.
finding_variants: Con otras versiones del método, la probabilidad de declive es de {span}.
goal_grow: un crecimiento del {change}
goal_hold: no disminuir
goal_limit: un declive de como mucho el {change}
flag_horizon: las corridas duran {years} {years:año|años}, pero el criterio de la UICN considera
  tres generaciones, aquí {horizon} {horizon:año|años}. Su indicio vale solo para el plazo simulado.
  Proyecte tres generaciones para aplicarlo.
flag_yearly_draws: las tasas inciertas se extraen de nuevo cada año, así que sus errores se
  compensan y el riesgo se subestima. Extráigalas una vez por corrida.
flag_switched_off: en las proyecciones se desactivó una fuente de variación, así que su dispersión
  es demasiado estrecha. Actívela.
method: 'El modelo sigue a las hembras por estadio, contadas justo después de los nacimientos
  (Fruet et al. 2021). Cada año, la supervivencia σ y la fecundidad m se extraen de distribuciones
  beta en torno a las medias de la corrida, con la varianza limitada al 99 % de lo que admite
  una beta. Las remociones, si las hay, recaen sobre las sobrevivientes. De las n hembras del
  estadio i, S sobreviven y M pasan al siguiente, y las a que quedan vivas paren B crías:'
year_equation: Sobrevivientes, transiciones y nacimientos son binomiales.
method_duration: 'Para un estadio con duración media T y varianza V, la probabilidad γ de pasar
  al siguiente se itera con λ (Caswell 2001):'
duration_equation: Gamma es uno sobre T, por una corrección exponencial por el crecimiento y la
  supervivencia dentro del estadio.
method_risks: El riesgo es la proporción de corridas que terminan por debajo de su inicio, o un
  30 %, 50 % u 80 % por debajo. Si más de la mitad muestra una de esas tres disminuciones, el
  criterio A3 (UICN 2012) indica Vulnerable (VU), En Peligro (EN) o En Peligro Crítico (CR). El
  criterio cuenta animales maduros. Es un indicio, nunca una clasificación.
variant: Variante
changes: Qué cambia
variant_stage: 'supervivencia {survival}; transición: {moves}'
variants_caption: Variantes del método. Cada una se aplica a todos los escenarios.
pva_rates_caption: Tasas vitales. Después del caso base solo se enumeran los estadios que difieren
  de él. La fecundidad son crías hembra por hembra y año. «Transición» es una probabilidad anual
  o una duración T en años.
pva_settings_caption: Hembras iniciales y otros supuestos. Un total se reparte entre los estadios
  según la estructura estable.
pva_risks_caption: Tasa de crecimiento r (ln λ de las tasas extraídas, sin remociones ni densodependencia)
  y probabilidad de cada resultado al final. Los errores de Monte Carlo son de un {error} o menos.
pva_verdicts_caption: El indicio A3 de la UICN y la meta. La última columna es el máximo de animales
  por año, de ambos sexos, que se puede remover cumpliendo la meta; un guion significa que no
  se cumple ni sin remociones.
pva_extinction_caption: Crecimiento realizado (en las corridas con sobrevivientes), números finales
  y cuasiextinción. El año mediano es el de las corridas que llegan a ella. La última columna
  indica cuántas veces se limitó la varianza de una tasa anual.
pva_matrix_caption: La matriz con las tasas medias. Cada elasticidad es la de λ a la supervivencia
  del estadio.
key_caption: Probabilidad de que la población termine más pequeña de lo que empieza, y si se cumple
  la meta.
key_decline: Prob. de disminución
key_decline_after: disminución
stage: Estadio
survival: Supervivencia
fecundity: Fecundidad
year_sd: DE anual
moves_on: Transición
start: Hembras al inicio
settings: Supuestos
length: '{runs} corridas de {years} {years:año|años}; cuasiextinción bajo {threshold}'
redrawn: tasas inciertas extraídas de nuevo cada año
no_parameter_uncertainty: sin incertidumbre en los parámetros
no_yearly_variation: sin variación anual
no_demographic_chance: sin azar demográfico
removed: 'animales removidos por año: {amount}, {share} {share:hembra|hembras}'
removal_rate: 'proporción removida por año: {amount}, {share} {share:hembra|hembras}'
shared: remociones repartidas como {shares}
ceiling: 'techo: {amount}'
density: 'los nacimientos bajan hacia una capacidad: {amount}'
catastrophe: catástrofe con probabilidad anual {probability} (supervivencia × {survival}; fecundidad
  × {fecundity})
r_mean: r media
decline: Alguna baja
decline_30: Baja del 30 %
decline_50: Baja del 50 %
decline_80: Baja del 80 %
increase_20: Alza del 20 %
quasi_extinction: Cuasiextinta
a3: A3, todas
mature_a3: A3, maduras
mature_change: Cambio mediano en maduras
none: ninguna
VU: VU
EN: EN
CR: CR
VU_plain: Vulnerable
EN_plain: En Peligro
CR_plain: En Peligro Crítico
goal: Meta
met: cumplida
missed: incumplida
most_removals: Remoción máxima
r_realised: r realizada
r_of_rates: r de las tasas extraídas
final: Hembras finales, mediana
extinction: Cuasiextinción
extinction_year: Año mediano
capped: Varianza limitada
transition: Transición
stable_share: Proporción estable
reproductive_value: Valor reproductivo
elasticity: Elasticidad
start_line: Inicio
projections_x: Años desde el inicio
projections_y: Hembras
projections_caption: número proyectado de hembras. Las bandas abarcan el 50 % y el 95 % de las
  corridas, y las líneas finas son corridas sueltas.
projections_alt: Abanicos de hembras proyectadas en el tiempo, con medianas finales de {sizes}.
growth_rates_x: Tasa de crecimiento r (anual)
growth_rates_y: Corridas (%)
growth_rates_caption: 'incertidumbre en la tasa de crecimiento: la de las tasas extraídas en cada
  corrida y la que realizaron las corridas con sobrevivientes.'
growth_rates_alt: Histogramas de la tasa de crecimiento, con medias de {rates}.
risk_x: Años desde el inicio
risk_y: Probabilidad (%)
risk_caption: 'el riesgo en el tiempo: probabilidad de estar por debajo del inicio en cada magnitud
  y de haber llegado a la cuasiextinción.'
risk_alt: Lines of the probability of decline over time, ending at {probabilities}.
share_female: '{source}; {share} de hembras'
flag_no_mature_start: la proyección empieza sin hembras maduras, así que su disminución no tiene sentido.
finding_extinction: over {years} {years:year|years}, the probability of quasi-extinction (fewer
  than {females} {females:female|females}) is {lost}, with a median time of {when} {when:year|years}.
  The probability that the population declines is {decline}, and the probability that it halves
  is {decline_50}.
finding_wobble: 'la población empieza cerca de su capacidad y sigue cerca de ella: a los {years}
  {years:año|años} suele estar en el {kept} de su tamaño inicial. La probabilidad de que termine un 30 %
  o más por debajo es {decline_30}.'
finding_no_room: 'Tan cerca de su capacidad, la meta de {goal} no le corresponde: la probabilidad
  es del {reached}.'
finding_undetermined: Los datos no permiten saber si se cumple la meta de {goal}.
if_rates_hold: el análisis de viabilidad es dudoso. Según sus propios supuestos, {fate}
undetermined: indeterminada
near_capacity: sigue cerca de su capacidad
doubt_slower_fitted_growth: el pronóstico hace crecer la población un {assumed_rate:rate} al año sin
  pesca, pero el modelo ajustado a los conteos halla un {fitted_rate:rate}.
fix_slower_fitted_growth: Contraste las tasas de supervivencia y natalidad con los conteos.
outcome_decline: Con la tasa ajustada, la probabilidad de disminución es {chance:probability}.
outcome_most: The goal allows {deaths:count} a year.
doubt_removals_twice: las tasas del análisis de viabilidad dan un crecimiento del {assumed_rate:rate}
  anual antes de las remociones, muy por debajo del {fitted_rate:rate} del ajuste. Quizá ya incluyan
  la captura incidental, que se contaría dos veces.
fix_removals_twice: En ese caso, quite «removals».
head_dies_out: 'the population is at risk of extinction: the probability that fewer than {females}
  {females:female is|females are} left within {years} {years:year|years} is {lost}.'
head_declines: 'la población {likely} disminuirá si nada cambia: la probabilidad es del {decline}
  en {years} {years:año|años}.'
head_may_decline: 'la población puede disminuir si nada cambia: la probabilidad es del {decline}
  en {years} {years:año|años}.'
head_holds: 'es muy improbable que la población disminuya si nada cambia: la probabilidad es
  del {decline} en {years} {years:año|años}.'
head_steady: es probable que la población se mantenga cerca del máximo que admite su hábitat
  durante {years} {years:año|años}.
head_doubted: los datos no permiten saber si la población disminuirá en {years} {years:año|años}.
aside_met: cumple la meta de {goal}.
aside_missed: the goal of {goal} is not met.
aside_undetermined: los datos no permiten saber si cumple la meta de {goal}.
alarm_stocks: 'algunos probablemente disminuirán, o corren riesgo de desaparecer: {stocks}.'
question: ¿evitará un declive en {years} {years:año|años}?
question_survive: ¿sobrevivirá {years} {years:año|años}?
question_goal: ¿está asegurada la meta de {goal}?
topic: ¿Evita el declive?
basis_dies_out: the probability of quasi-extinction is {lost}, with a median time of {when} {when:year|years}.
basis_steady: empieza cerca del máximo que admite su hábitat, y se mantiene cerca.
basis_goal: su probabilidad es del {reached}, y la meta pide el {target}.
step_scenarios: Reduzca las muertes. La meta se cumpliría con {names}.
step_most: Para cumplir la meta, mantenga por debajo de unas {count} al año las muertes que
  no recogen las tasas de supervivencia.
step_reduce: Reduzca todo lo posible las muertes de origen humano, y siga midiendo la supervivencia
  y los nacimientos.
step_watch: Evite que aumenten las muertes, y siga midiendo la supervivencia y los nacimientos.
picture_caption: 'El número de hembras: el resultado central, el rango plausible (banda) y el
  actual (a trazos).'
picture_scenarios: Las barras comparan los escenarios.
text_growth: la población empieza con cerca de {females} {females:hembra|hembras}. Antes de
  la mala suerte y de las muertes adicionales, sus tasas de supervivencia y natalidad dan un
  cambio del {rate} anual (plausiblemente de {low} a {high}).
why_slower_fitted_growth: su pronóstico supone un crecimiento más rápido que el que permiten
  los conteos
todo_slower_fitted_growth: haga contrastar las tasas de supervivencia y natalidad con los conteos.
why_removals_twice: la captura incidental puede estar contada dos veces
todo_removals_twice: compruebe si las tasas de supervivencia ya la incluyen.
picture_dies_out: La probabilidad de que la población casi haya desaparecido en cada año.
dies_out_alt: A rising line of the probability of quasi-extinction, which ends at {probability}.
text_removed: la proyección incluye además cerca de {deaths} {deaths:animal muerto|animales
  muertos} al año.
basis_missed_anyway: no se cumple ni con los supuestos del propio pronóstico.
fix_horizon: To apply the criterion, set “pva.years” to three generations.
fix_yearly_draws: 'Remove “parameter_draws: yearly”, to draw them once in each run.'
key_growth: Annual growth before removals
key_removed: Removals per year
key_years: Years projected
goal_probability: Probability of the goal
basis_decline: the probability of a decline is {decline}, and that of halving is {halves}.
