title: Análisis de viabilidad poblacional
finding: en {years} {years:año|años}, la probabilidad de que la población disminuya
  es de {decline}, y la de que se reduzca a la mitad, de {decline_50}.
finding_a3: La disminución de las hembras maduras corresponde a la categoría {category}
  de la UICN. Es un resultado orientativo, no una catalogación.
finding_met: 'La meta se cumple: la probabilidad de {goal} es de {reached}, y la
  meta exige un {target}.'
finding_missed: 'La meta no se cumple: la probabilidad de {goal} es de {reached},
  y la meta exige un {target}.'
finding_removals: La meta admite unas {count} muertes al año, además de las que
  ya incluyan las tasas de supervivencia.
finding_worst: El peor escenario es «{name}», con una probabilidad de disminución
  de {probability}.
finding_others_met: La meta se cumpliría con {names}.
finding_variants: Con las variantes del método, la probabilidad de disminución es
  de {span}.
goal_grow: crecer un {change}
goal_hold: no disminuir
goal_limit: no disminuir más de un {change}
flag_horizon: la proyección abarca {years} {years:año|años}, pero el criterio de
  la UICN se refiere a tres generaciones, que aquí son {horizon} {horizon:año|años}.
  La categoría orientativa de la UICN solo vale para el período proyectado.
flag_yearly_draws: las tasas inciertas se extraen de nuevo cada año, por lo que
  sus errores se compensan y el riesgo se subestima.
flag_switched_off: una fuente de variación está desactivada en las proyecciones,
  por lo que su dispersión es demasiado pequeña.
method: 'El modelo sigue a las hembras por estadio, contadas justo después de los
  nacimientos (Fruet et al. 2021). Cada año, la supervivencia σ y la fecundidad
  m se extraen de distribuciones beta en torno a las medias de la corrida, con la
  varianza acotada al 99 % de la máxima que admite una distribución beta. Las remociones,
  si las hay, se restan de las supervivientes del año. De las n hembras del estadio
  i, S sobreviven y M pasan al estadio siguiente. Las a hembras que quedan vivas
  paren B crías:'
year_equation: Los números de animales que sobreviven, cambian de estadio y nacen
  son binomiales.
method_duration: 'Para un estadio con duración media T y varianza V, la probabilidad
  de transición γ se obtiene por iteración con λ (Caswell 2001):'
duration_equation: Gamma es uno sobre T, por una corrección exponencial por el crecimiento
  y la supervivencia dentro del estadio.
method_risks: Cada riesgo es la proporción de corridas que terminan por debajo de
  su tamaño inicial, o un 30 %, un 50 % o un 80 % por debajo. Si más de la mitad
  de las corridas muestran una de esas tres disminuciones, el criterio A3 (IUCN
  2012) indica Vulnerable (VU), En Peligro (EN) o En Peligro Crítico (CR). El criterio
  cuenta los animales maduros, y el resultado es orientativo, no una catalogación.
variant: Variante
changes: Qué cambia
variant_stage: supervivencia {survival}; transición {moves}
variants_caption: Variantes del método. Cada una se aplica a todos los escenarios.
pva_rates_caption: Tasas vitales. En los escenarios distintos del caso base solo
  figuran los estadios que difieren. La fecundidad es el número de crías hembra
  por hembra y año. La transición es una probabilidad anual, o la duración T del
  estadio en años.
pva_settings_caption: Número inicial de hembras y resto de la configuración. Un
  total se reparte entre los estadios según la distribución estable de estadios.
pva_risks_caption: Tasa de crecimiento r (ln λ de las tasas simuladas, sin remociones
  ni densodependencia) y probabilidad de cada resultado al final de la proyección.
  Los errores de Monte Carlo no pasan de {error}, aproximadamente.
pva_verdicts_caption: El criterio A3 de la UICN y la meta. La última columna es
  la mayor remoción anual, de ambos sexos, que aún cumple la meta. Un guion indica
  que la meta no se cumple ni siquiera sin remociones.
pva_extinction_caption: Crecimiento efectivo (en las corridas con supervivientes),
  números finales y cuasiextinción. El año mediano se refiere a las corridas que
  llegan a la cuasiextinción. La última columna muestra con qué frecuencia se acotó
  la varianza de una tasa anual.
pva_matrix_caption: La matriz de proyección con las tasas medias. Cada elasticidad
  es la de λ respecto a la supervivencia del estadio.
key_caption: La probabilidad de que la población termine por debajo de su tamaño
  inicial, y si se cumple la meta.
key_decline: Probabilidad de disminución
key_decline_after: disminución
stage: Estadio
survival: Supervivencia
fecundity: Fecundidad
year_sd: DE anual
moves_on: Transición
start: Hembras al inicio
settings: Configuración
length: '{runs} corridas de {years} {years:año|años}; umbral de cuasiextinción de
  {threshold}'
redrawn: tasas inciertas extraídas de nuevo cada año
no_parameter_uncertainty: sin incertidumbre en los parámetros
no_yearly_variation: sin estocasticidad ambiental
no_demographic_chance: sin estocasticidad demográfica
removed: 'animales removidos por año: {amount}, {share} de hembras'
removal_rate: 'proporción removida por año: {amount}, {share} de hembras'
shared: 'reparto de las remociones: {shares}'
ceiling: 'tope: {amount}'
density: 'la fecundidad baja al acercarse a una capacidad de carga: {amount}'
catastrophe: catástrofe con una probabilidad anual de {probability} (supervivencia
  × {survival}, fecundidad × {fecundity})
r_mean: Media de r
decline: Cualquier disminución
decline_30: Disminución del 30 %
decline_50: Disminución del 50 %
decline_80: Disminución del 80 %
increase_20: Aumento del 20 %
quasi_extinction: Cuasiextinción
a3: A3, todas las hembras
mature_a3: A3, hembras maduras
mature_change: Cambio mediano de las hembras maduras
none: ninguna
VU: VU
EN: EN
CR: CR
VU_plain: Vulnerable
EN_plain: En Peligro
CR_plain: En Peligro Crítico
goal: Meta
met: cumplida
missed: no cumplida
most_removals: Remoción máxima
r_realised: Tasa r efectiva
r_of_rates: r de las tasas simuladas
final: Hembras al final, mediana
extinction: Cuasiextinción
extinction_year: Año mediano
capped: Varianza acotada
transition: Transición
stable_share: Proporción estable
reproductive_value: Valor reproductivo
elasticity: Elasticidad
start_line: Inicio
projections_x: Años de proyección
projections_y: Hembras
projections_caption: número proyectado de hembras. Las bandas contienen el 50 %
  y el 95 % de las corridas, y las líneas finas son corridas individuales.
projections_alt: Abanicos del número proyectado de hembras en el tiempo, con medianas
  finales de {sizes}.
growth_rates_x: Tasa de crecimiento r (anual)
growth_rates_y: Proporción de corridas (%)
growth_rates_caption: 'incertidumbre de la tasa de crecimiento: la que implican
  las tasas simuladas de cada corrida y la efectiva en las corridas con supervivientes.'
growth_rates_alt: Histogramas de la tasa de crecimiento, con medias de {rates}.
risk_x: Años de proyección
risk_y: Probabilidad (%)
risk_caption: probabilidad de cada grado de disminución, y de cuasiextinción, a
  lo largo del tiempo.
risk_alt: Líneas de la probabilidad de disminución en el tiempo, que terminan en
  {probabilities}.
share_female: '{source}; {share} de hembras'
flag_no_mature_start: la proyección comienza sin hembras maduras, por lo que no
  tiene sentido medir su disminución.
finding_extinction: en {years} {years:año|años}, la probabilidad de cuasiextinción
  (menos de {females} {females:hembra|hembras}) es de {lost}, con un plazo mediano
  de {when} {when:año|años}. La probabilidad de que la población disminuya es de
  {decline}, y la de que se reduzca a la mitad, de {decline_50}.
finding_wobble: la población comienza cerca de su capacidad de carga y se mantiene
  allí. Tras {years} {years:año|años}, la mediana de su tamaño es el {kept} del
  inicial, y la probabilidad de una disminución del 30 % o más es de {decline_30}.
finding_no_room: La meta de {goal} no es adecuada para una población tan cercana
  a su capacidad de carga, y su probabilidad es de {reached}.
finding_undetermined: Los datos no permiten saber si se cumple la meta de {goal}.
if_rates_hold: el análisis de viabilidad es dudoso (véase Diagnósticos). Con sus
  propios supuestos, {fate}
undetermined: indeterminado
near_capacity: se mantiene cerca de la capacidad de carga
doubt_slower_fitted_growth: el análisis de viabilidad supone un crecimiento de {assumed_rate:rate}
  al año sin captura incidental, pero el modelo poblacional ajustado a los conteos
  estima {fitted_rate:rate}.
fix_slower_fitted_growth: Contraste las tasas de supervivencia y natalidad con los
  conteos.
outcome_decline: Con la tasa ajustada, la probabilidad de disminución es de {chance:probability}.
outcome_most: La meta admite {deaths:count} al año.
doubt_removals_twice: las tasas del análisis de viabilidad dan un crecimiento de
  {assumed_rate:rate} al año antes de las remociones, muy inferior al {fitted_rate:rate}
  del modelo poblacional. Puede que ya incluyan la captura incidental, que se contaría
  entonces dos veces.
fix_removals_twice: Si es así, elimine «pva.removals».
head_dies_out: 'la población está en riesgo de extinción: la probabilidad de que
  {females:quede|queden} menos de {females} {females:hembra|hembras} en un plazo
  de {years} {years:año|años} es de {lost}.'
head_declines: la población {likely} disminuirá si nada cambia. La probabilidad
  de disminución en {years} {years:año|años} es de {decline}.
head_may_decline: la población puede disminuir si nada cambia. La probabilidad de
  disminución en {years} {years:año|años} es de {decline}.
head_holds: es muy improbable que la población disminuya si nada cambia. La probabilidad
  de disminución en {years} {years:año|años} es de {decline}.
head_steady: es probable que la población se mantenga cerca de su capacidad de carga
  durante {years} {years:año|años}.
head_doubted: los datos no permiten saber si la población disminuirá en {years}
  {years:año|años}.
aside_met: se cumple la meta de {goal}.
aside_missed: no se cumple la meta de {goal}.
aside_undetermined: los datos no permiten saber si se cumple la meta de {goal}.
alarm_stocks: 'estos stocks probablemente disminuirán o están en riesgo de extinción:
  {stocks}.'
question: ¿se evitará que la población disminuya en {years} {years:año|años}?
question_survive: ¿sobrevivirá la población {years} {years:año|años}?
question_goal: ¿se cumple la meta de {goal}?
topic: ¿Evita disminuir?
basis_dies_out: la probabilidad de cuasiextinción es de {lost}, con un plazo mediano
  de {when} {when:año|años}.
basis_steady: comienza cerca de su capacidad de carga y se mantiene allí.
basis_goal: su probabilidad es de {reached}, y la meta exige un {target}.
step_scenarios: Reduzca la mortalidad. La meta se cumpliría con {names}.
step_most: Para cumplir la meta, mantenga la mortalidad no incluida en las tasas
  de supervivencia por debajo de {count} al año, aproximadamente.
step_reduce: Reduzca todo lo posible la mortalidad de origen humano y siga midiendo
  las tasas de supervivencia y natalidad.
step_watch: No deje que la mortalidad aumente y siga midiendo las tasas de supervivencia
  y natalidad.
picture_caption: Número proyectado de hembras (mediana e intervalo del 95 %). La
  línea discontinua es el número actual.
picture_scenarios: Las barras comparan los escenarios.
text_growth: 'la población comienza con cerca de {females} {females:hembra|hembras}.
  Sin estocasticidad ni mortalidad adicional, sus tasas de supervivencia y natalidad
  dan un cambio de {rate} al año (intervalo del 95 %: {low} a {high}).'
why_slower_fitted_growth: el análisis de viabilidad supone un crecimiento más rápido
  del que admiten los conteos
todo_slower_fitted_growth: contraste las tasas de supervivencia y natalidad con
  los conteos.
why_removals_twice: puede que la captura incidental se cuente dos veces
todo_removals_twice: compruebe si las tasas de supervivencia ya incluyen la captura
  incidental.
picture_dies_out: Probabilidad acumulada de cuasiextinción, por año.
dies_out_alt: Una línea ascendente de la probabilidad de cuasiextinción, que termina
  en {probability}.
text_removed: la proyección incluye además la remoción de cerca de {deaths} {deaths:animal|animales}
  al año.
basis_missed_anyway: no se cumple ni siquiera con los supuestos del análisis.
fix_horizon: Para aplicar el criterio, fije «pva.years» en tres generaciones.
fix_yearly_draws: 'Elimine «parameter_draws: yearly» para extraerlas una sola vez
  en cada corrida.'
key_growth: Crecimiento anual sin remociones
key_removed: Remociones por año
key_years: Años proyectados
goal_probability: Probabilidad de cumplir la meta
basis_decline: la probabilidad de disminución es de {decline}, y la de reducirse
  a la mitad, de {halves}.
