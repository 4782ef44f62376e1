title: Prueba de las reglas de manejo
finding: Las reglas se probaron con {stock}, y el objetivo es {aim}.
aim: una probabilidad del {target} de {level} tras {years} {years:año|años}
share_of_K: '{share} de K'
hopeless: ninguna regla cumple el objetivo, porque este no se alcanza ni siquiera
  sin captura incidental
is_safe: '{rules} cumple el objetivo, aunque falle un supuesto clave'
is_fragile: '{rules} cumple el objetivo solo si sus supuestos son válidos'
is_unsafe: '{rules} no cumple el objetivo'
safe: robusta
fragile: falla en un ensayo de sesgo
unsafe: falla con lo indicado
method: Cada regla se aplica a un stock simulado, siguiendo a Wade (1998). A intervalos
  regulares, un conteo con error lognormal actualiza el límite L, con las mismas
  fórmulas que los límites de mortalidad. La mortalidad anual sigue una distribución
  normal en torno al límite y nunca es negativa. Para un stock con modelo ajustado,
  r, K y el nivel de merma inicial se extraen conjuntamente de la distribución
  a posteriori.
equation: La N del año siguiente es la de este año, más la producción, menos una
  mortalidad que varía en torno al límite.
method_trials: En cada uno de los ocho ensayos de sesgo falla un supuesto. Una
  regla se considera robusta si cumple el primer objetivo en el caso base y en
  los ocho ensayos. Si el objetivo es el MNPL, cada ensayo se evalúa frente a
  su propio MNPL. La calibración busca el valor más alto que cumple un objetivo
  en todos los ensayos, con los mismos números aleatorios para cada valor. La
  prueba supone que cada año se captura todo el límite.
rule_settings_caption: Configuración del caso base.
growth: Valor real de rmax
start: N/K inicial
survey_cv: CV de los conteos
interval: Años entre conteos
kill_cv: CV de la mortalidad
runs: Corridas
rule_outcomes_caption: >-
  Desempeño de cada regla en el caso base: la probabilidad de cumplir el primer objetivo, la mediana
  del tiempo de recuperación hasta el MNPL si la población empieza por debajo, la menor proporción
  de la capacidad de carga K (percentil 5) y la mortalidad anual media permitida.
setting: Valor
verdict: Veredicto
recovery: Años hasta recuperarse
lowest: Proporción mínima de K
catch: Mortalidad permitida
factor: factor de recuperación de {value}
animals: '{value} al año'
share: '{value} de {basis}'
trials_caption: probabilidad de que cada regla cumpla el objetivo ({aim}), por
  ensayo de sesgo. Una cruz señala un incumplimiento.
trial: Ensayo
final_p05: N/K final, percentil 5
trial_base: Caso base
trial_kill_doubled: Mortalidad del doble del límite
trial_abundance_doubled: Abundancia sobreestimada al doble
trial_r_max_doubled: Rmax sobreestimada al doble
trial_survey_cv_high: CV real de los conteos de {survey_cv}
trial_kill_cv_high: CV de la mortalidad de {kill_cv}
trial_surveys_rare: Conteos cada {survey_interval} {survey_interval:año|años}
trial_mnpl_low: MNPL {mnpl}
trial_mnpl_high_kill_doubled: MNPL {mnpl}, mortalidad duplicada
rule_tuning_caption: El valor más alto de cada regla que cumple un objetivo en
  el caso base y en todos los ensayos de sesgo. El factor de recuperación nunca
  pasa de 1.
objective: Objetivo
aim_short: '{level} en {years} {years:año|años}, con una probabilidad del {probability}'
no_bycatch: Caso base, sin captura incidental
tuned: Valor más alto
binding: Ensayo limitante
not_even_zero: falla incluso sin captura incidental
at_cap: el valor más alto probado
target: Objetivo
interval90: 90 % de las corridas
depletion_axis: Abundancia (% de K)
final_axis: Abundancia final, percentil 5 (% de K)
catch_mean_axis: Mortalidad media anual permitida
catch_percent_of_K_axis: Mortalidad media anual permitida (% de K)
any_share: Cualquier proporción fija de N
recovery_caption: Abundancia con cada regla, en el caso base.
recovery_alt: Bandas de la abundancia como proporción de K en el tiempo, con medianas
  finales de {ends}.
trade_off_caption: Compromiso entre mortalidad y recuperación, en el caso base.
  Donde la curva retrocede, una proporción mayor merma tanto el stock que se capturan
  menos animales.
trade_off_alt: La abundancia final baja al aumentar la mortalidad permitida. Con
  la primera regla, su percentil 5 es el {ends} de K.
are_safe: '{rules} cumplen el objetivo, aunque falle un supuesto clave'
are_fragile: '{rules} cumplen el objetivo solo si sus supuestos son válidos'
are_unsafe: '{rules} no cumplen el objetivo'
flag_slow_growth: puede que la población no logre crecer ni un {rate:rate} al
  año, un ritmo quizá demasiado lento para todas las reglas probadas.
fitted_stock: la población del modelo ajustado
generic_stock: una población genérica, distinta de esta
with_factor: '{rule} con un factor de recuperación de {factor}'
is_undetermined: los datos no permiten saber si {rules} cumple el objetivo
are_undetermined: los datos no permiten saber si {rules} cumplen el objetivo
undetermined: indeterminado
outcome_by_growth: La probabilidad de que {rule:rule} cumpla el objetivo es de
  {fast_chance:probability} por encima de esa tasa, y de {slow_chance:probability}
  por debajo.
doubt_loss_left_out: la prueba de las reglas de manejo omite una pérdida no explicada
  que el modelo poblacional estima en un {rate:rate} del stock al año.
fix_loss_left_out: Averigüe su causa y añada esas muertes a la tabla de mortalidad.
share_or_more: estar por encima del {share} de la capacidad de carga
question: ¿es {rule} una regla segura a largo plazo?
topic: ¿Regla {rule} segura?
basis_fragile: cumple su objetivo solo si sus supuestos son válidos.
basis_generic: Se probó con una población genérica.
head: en simulaciones con {stock}, {verdicts}.
aside: esta prueba evalúa la regla y no indica si la mortalidad actual es menor
  que su límite.
step_keep: Compare la mortalidad actual con el límite de la regla, y realice conteos
  con la frecuencia supuesta en la prueba.
step_tune: Si una regla no cumple el objetivo, use el valor más estricto que da
  la sección Resultados.
plain_axis: Abundancia (% de la capacidad de carga)
picture_caption: Abundancia simulada si cada año se captura todo el límite (mediana
  e intervalo del 90 %).
text_tuning: 'los valores más altos que superan todos los ensayos de sesgo son
  los siguientes: {settings}.'
why_slow_growth: puede que la población solo sea capaz de crecer lentamente
todo_slow_growth: mida las tasas de supervivencia y natalidad de la población.
why_loss_left_out: la prueba omite una pérdida de causa desconocida
todo_loss_left_out: averigüe la causa de esa pérdida.
mnpl_at: MNPL ({share})
probability: Probabilidad
fix_slow_growth: Conocer sus propias tasas de supervivencia y natalidad lo resolvería.
basis: si cada año se captura todo el límite, la probabilidad de {level} dentro
  de {years} {years:año|años} es de {probability}.
text_tuning_many: El valor más alto con el que una regla supera todos los ensayos
  de sesgo difiere entre los stocks.
doubt_female_bias: >-
  el {share:share} de los animales muertos son hembras, pero las proyecciones lo ignoran y cuentan
  igual todas las muertes. La población puede sostener menos muertes de las que indican.
fix_female_bias: Añada “population.life_history”.
why_female_bias: la mayoría de los animales muertos son hembras, y las proyecciones lo ignoran
todo_female_bias: repita las proyecciones con un modelo estructurado por edad y sexo.
trial_female_biased: El {female} de los muertos son hembras
trial_stated_composition: Sexo y edad indicados de los muertos
method_female_trial: >-
  En el caso base y en esas ocho pruebas, todos los animales salvo las crías corren el mismo riesgo.
  En otra prueba mueren sobre todo hembras, y una regla robusta también debe superarla. Si se
  indican el sexo y la edad de los animales muertos, una regla que falla con ellos no cumple el
  objetivo.
method_structure: >-
  Cuando se da una historia de vida, un modelo estructurado por edad y sexo sustituye a esa ecuación
  (Punt 1999, según mmrefpoints). Cada año comprende las extracciones, la supervivencia S, el
  envejecimiento y luego los nacimientos. Los nacimientos por hembra adulta b disminuyen con la
  densidad, desde la tasa que da rmax hasta la que mantiene la población en K. La abundancia y K
  cuentan los animales de 1 año o más, y z se obtiene del MNPL:
equation_structure: >-
  Los animales de cada sexo y edad que escapan a la extracción y sobreviven tienen un año más al año
  siguiente. Los nacimientos por hembra disminuyen cuando la población se acerca a K.
method_selectivity: >-
  La población parte del equilibrio que corresponde a su agotamiento. La selectividad v de cada
  clase es su parte de las muertes dividida por su número inicial, y la tasa E se fija cada año para
  dar la mortalidad anual. No mueren crías por causa humana, los machos nunca limitan la
  reproducción y los huérfanos sobreviven.
preset_credit: >-
  Las tasas que la evaluación no indica son las recopiladas en mmrefpoints para {species}, que cita:
  {source}.
life_history_caption: Historia de vida y composición de las muertes.
calf_survival: Supervivencia del primer año
survival: Supervivencia posterior
first_birth: Edad del primer parto
female: Hembras entre los muertos
adult: Adultos entre los muertos
in_proportion: como en la población
