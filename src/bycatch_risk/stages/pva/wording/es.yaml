title: Viabilidad poblacional
finding: en {years} {years:año|años}, la probabilidad de que la población disminuya es {decline}, y la de
  que se reduzca a la mitad, {decline_50}.
finding_a3: 'La disminución de hembras maduras apunta a la categoría {category} de la UICN: es
  un indicio, no una clasificación.'
finding_met: 'Se cumple la meta de {goal}: la alcanza el {reached} de las corridas.'
finding_missed: 'No se cumple la meta de {goal}: la alcanza el {reached} de las corridas.'
finding_removals: La meta admite unas {count} {count:muerte|muertes} por año además de las incluidas en las tasas
  de supervivencia.
finding_worst: El peor escenario es «{name}», donde la probabilidad de disminución es {chance}.
finding_others_met: La meta se cumpliría con {names}.
finding_variants: Según la variante del método, la probabilidad de disminución del escenario base
  es de {span}.
goal_grow: crecer un {change} con probabilidad del {chance}
goal_hold: no disminuir con probabilidad del {chance}
goal_limit: disminuir como máximo un {change} con probabilidad del {chance}
flag_horizon: las corridas duran {years} {years:año|años}, pero el criterio de la UICN considera tres generaciones,
  aquí {horizon} {horizon:año|años}. Su indicio vale solo para el plazo simulado.
flag_yearly_draws: las tasas inciertas se extraen de nuevo cada año, así que sus errores se compensan
  y el riesgo se subestima.
flag_switched_off: en las proyecciones se desactivó una fuente de variación, así que su dispersión
  es demasiado estrecha.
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
goal_chance: Corridas en la meta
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
projections_caption: número proyectado de hembras. Las bandas contienen el 50 % y el 95 % de las
  corridas, y las líneas finas son corridas individuales. Cada panel tiene su escala.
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
risk_alt: Líneas de la probabilidad de disminución en el tiempo, que terminan en {chances}.
share_female: '{source}; {share} de hembras'
flag_no_mature_start: la proyección empieza sin hembras maduras, así que su disminución no tiene sentido.
finding_extinction: 'en {years} {years:año|años}, la probabilidad de que la población casi desaparezca (cuasiextinción:
  menos de {females} {females:hembra|hembras}) es {chance}, típicamente a los {when} {when:año|años}. La de que disminuya
  es {decline}, y la de que se reduzca a la mitad, {decline_50}.'
finding_wobble: 'la población empieza cerca de su capacidad y sigue cerca de ella: a los {years}
  {years:año|años} suele estar en el {kept} de su tamaño inicial. La probabilidad de que termine un 30 %
  o más por debajo es {decline_30}.'
finding_no_room: 'Tan cerca de su capacidad, la meta de {goal} no es adecuada: la alcanza el
  {reached} de las corridas.'
finding_undetermined: Los datos no permiten saber si se cumple la meta de {goal}.
if_rates_hold: el análisis de viabilidad es dudoso. Según sus propios supuestos, {fate}
undetermined: indeterminada
near_capacity: sigue cerca de su capacidad
doubt_slower_fitted_growth: el análisis de viabilidad supone un crecimiento del {own_rate} anual,
  pero el ajuste del stock da un {fitted_rate}.
mend_slower_fitted_growth: Contraste las tasas de supervivencia y natalidad con los conteos.
outcome_decline: Con la tasa ajustada, la probabilidad de disminución es {chance}.
outcome_most: La meta admite {deaths}.
doubt_removals_twice: las tasas del análisis de viabilidad dan un crecimiento del {own_rate}
  anual antes de las remociones, muy por debajo del {fitted_rate} del ajuste. Quizá ya incluyan
  la captura incidental, que se contaría dos veces.
mend_removals_twice: En ese caso, quite «removals».
