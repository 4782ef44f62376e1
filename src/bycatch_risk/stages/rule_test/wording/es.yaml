title: Prueba de las reglas de manejo
finding: Una regla se considera segura si, en las simulaciones, deja {stock} {aim}.
aim: a {target} probability of {level} after {years} {years:year|years}
share_of_K: '{share} de K'
hopeless: ninguna regla es segura, pues ni sin captura incidental se cumple el objetivo.
is_safe: la regla {rules} es segura, aun si falla un supuesto clave
is_fragile: la regla {rules} solo es segura si se cumplen sus supuestos
is_unsafe: la regla {rules} no es segura
safe: segura
fragile: falla en una prueba
unsafe: no segura
method: Cada regla maneja un stock simulado, según Wade (1998). Un conteo lognormal renueva el
  límite L a intervalos regulares, con las mismas fórmulas que los límites de mortalidad. Las
  muertes de cada año son normales en torno al límite y nunca negativas. En un stock ajustado,
  r, K y el nivel inicial se extraen conjuntamente de su distribución a posteriori.
equation: El N del año siguiente es el de este año, más la producción, menos muertes dispersas
  en torno al límite.
method_trials: Ocho pruebas falsean cada una un supuesto. Una regla es segura si cumple el primer
  objetivo en el caso base y en las ocho. Cuando el objetivo es el tamaño más productivo (MNPL),
  cada prueba se mide contra el suyo. La calibración busca el mayor valor que cumple un objetivo
  en todas, con los mismos números aleatorios para cada valor. La prueba supone que se captura
  todo el límite.
rule_settings_caption: Supuestos del caso base.
growth: rmax real
start: N/K inicial
survey_cv: CV del conteo
interval: Años entre conteos
kill_cv: CV de las muertes
runs: Corridas
rule_outcomes_caption: 'Cada regla en el caso base: su probabilidad de cumplir el primer objetivo,
  la mediana de años hasta alcanzar ese nivel, la menor proporción del tamaño sin pesca K (percentil
  5) y la captura media que permite por año.'
setting: Valor
verdict: Veredicto
recovery: Años para recuperarse
lowest: Menor fracción de K
catch: Captura permitida
factor: factor {value}
animals: '{value} por año'
share: '{value} de {basis}'
trials_caption: probabilidad de que cada regla cumpla el objetivo ({aim}), por prueba. Una cruz
  marca un fallo.
trial: Prueba
final_p05: N/K final, percentil 5
trial_base: Caso base
trial_kill_doubled: Muertes del doble del límite
trial_abundance_doubled: Conteos del doble de lo real
trial_r_max_doubled: Rmax supuesta del doble
trial_survey_cv_high: CV real del conteo {survey_cv}
trial_kill_cv_high: CV de las muertes {kill_cv}
trial_surveys_rare: Conteos cada {survey_interval} {survey_interval:año|años}
trial_mnpl_low: MNPL {mnpl}
trial_mnpl_high_kill_doubled: MNPL {mnpl}, doble de muertes
rule_tuning_caption: 'Calibración: el mayor valor de cada regla que cumple un objetivo en el caso
  base y en todas las pruebas. El factor es el de recuperación, que no se lleva por encima de
  1.'
objective: Objetivo
aim_short: '{level} in {years} {years:year|years}, with probability {probability}'
no_bycatch: Caso base, sin captura
tuned: Mayor valor
binding: Lo fija
not_even_zero: falla aun sin captura
at_cap: el mayor valor probado
target: Objetivo
interval90: 90 % de las corridas
depletion_axis: Abundancia (% de K)
final_axis: Abundancia final, percentil 5 (% de K)
catch_mean_axis: Captura media permitida (animales por año)
catch_percent_of_K_axis: Captura media permitida (% de K por año)
any_share: Cualquier proporción fija de N
recovery_caption: El stock bajo cada regla, en el caso base.
recovery_alt: Bandas de abundancia como proporción de K en el tiempo, con medianas finales de
  {ends}.
trade_off_caption: El compromiso entre captura y recuperación, en el caso base. Donde la curva
  retrocede, una proporción mayor agota tanto el stock que rinde menos.
trade_off_alt: La abundancia final baja al subir la captura permitida. Con la primera regla, su
  percentil 5 es el {ends} de K.
are_safe: las reglas {rules} son seguras, aun si falla un supuesto clave
are_fragile: las reglas {rules} solo son seguras si se cumplen sus supuestos
are_unsafe: las reglas {rules} no son seguras
flag_slow_growth: puede que la población crezca menos de un {rate:rate} al año, quizá demasiado despacio
  para cualquier límite probado. Sus propias tasas de supervivencia y natalidad lo dirían.
fitted_stock: al stock ajustado
generic_stock: a generic population, not this one
with_factor: '{rule} con un factor de seguridad de {factor}'
is_undetermined: los datos no permiten saber si la regla {rules} es segura
are_undetermined: los datos no permiten saber si las reglas {rules} son seguras
undetermined: indeterminada
outcome_by_growth: La probabilidad de que {rule:rule} cumpla el objetivo es del {fast_chance:probability} por
  encima de esa tasa, y del {slow_chance:probability} por debajo.
doubt_loss_left_out: la prueba de las reglas omite el {rate:rate} del stock que, según el ajuste,
  se pierde cada año por causas desconocidas.
fix_loss_left_out: Encuentre esa causa, y añada sus muertes a la tabla de mortalidad.
share_or_more: el {share} o más de su tamaño sin pesca
question: ¿sería {rule} una regla segura a largo plazo?
topic: ¿{rule}, regla segura?
basis_fragile: it meets its objective only if its assumptions hold.
basis_generic: Se probó con una población genérica, no con esta.
head: en simulaciones de {stock}, {verdicts}.
aside: esto pone a prueba la regla, y no dice si las muertes actuales la respetan.
step_keep: Compare las muertes actuales con el límite de la regla, y haga conteos con la frecuencia
  que supuso la prueba.
step_tune: Donde una regla no sea segura, use el ajuste más estricto que da para ella la sección
  de resultados.
plain_axis: Parte de su tamaño sin pesca (%)
picture_caption: 'La población simulada si se captura todo el límite cada año: el resultado
  central, y nueve de cada diez (banda).'
text_tuning: 'el mayor valor de cada regla que las supera todas: {settings}.'
why_slow_growth: puede que la población solo sea capaz de crecer despacio
todo_slow_growth: mida sus tasas de supervivencia y natalidad.
why_loss_left_out: la prueba omite una pérdida de causa desconocida
todo_loss_left_out: busque esa causa.
mnpl_at: MNPL ({share})
probability: Probability
fix_slow_growth: Its own survival and birth rates would settle this.
basis: if the whole limit is taken each year, the probability of {level} in {years} {years:year|years}
  is {probability}.
text_tuning_many: The highest setting of a rule that passes every bias trial differs between the
  stocks.
