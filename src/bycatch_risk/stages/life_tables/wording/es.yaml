title: Tasa máxima de crecimiento
as_source: las tablas de vida
finding: Sin pesca, la población podría crecer {rates}.
rate: '{median} a year at a calving interval of {years} {years:year|years} (90% interval {low}
  to {high})'
method: 'La supervivencia l(x) de la población se toma como una mezcla aleatoria de curvas modelo,
  según Dans et al. (2003). Cada réplica extrae la edad de primera reproducción (AFR) de la población
  y la de cada especie modelo j, reescala las curvas por su cociente y extrae pesos c:'
mixture_equation: l de x es la suma ponderada de las curvas modelo, cada una a la edad x por su
  AFR sobre la AFR de la población.
method_growth: La tasa finita de crecimiento λ resuelve la ecuación de Euler–Lotka para un intervalo
  entre partos CI y una proporción de sexos pareja. El factor w vale 0 antes de la AFR y 1 después,
  y cuenta en parte la clase de edad en que empieza la reproducción. La tasa máxima de crecimiento
  rmax puede ser negativa.
lotka_equation: La suma sobre las edades de w por l sobre dos veces el intervalo entre partos,
  descontada por lambda, es uno; r max es lambda menos uno.
settings: 'la corrida tiene {replicates} réplicas, con {weights}. AFR: {afr}.'
simplex: pesos uniformes en el símplex
normalised_uniforms: pesos uniformes independientes escalados para sumar 1
growth_caption: Tasa máxima de crecimiento anual (rmax), sin pesca.
median_rate: Mediana
no_growth: Probabilidad de no crecer
species_caption: edad de primera reproducción (AFR, años) de la población y de las especies modelo.
  Las curvas incorporadas son ajustes de Siler; sus AFR son de Dans et al. (2003).
species: Especie
afr: AFR media
curve: Curva de supervivencia
focal: Esta población
basis_african_buffalo: tasas por edad de Kruger, en lugar de datos del Serengueti
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins y Pitcher 1982
basis_ringed_seal: modelo de Conn y Trukhanova, en lugar de Smith 1975
basis_northern_fur_seal: Barlow y Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault y Caswell 1993, en lugar de Olesiuk et al. 1990
rescaled_axis: Edad reescalada (años)
alive_axis: Proporción viva
species_curves_caption: curvas de supervivencia modelo, reescaladas a una edad de primera reproducción
  de {afr} {afr:año|años}.
species_curves_alt: Curvas de supervivencia decrecientes según la edad reescalada, una por especie
  modelo ({count}).
mixed_curves_caption: muestra de las curvas de supervivencia mezcladas que se extrajeron para
  la población.
mixed_curves_alt: Un haz de curvas de supervivencia decrecientes, cada una mezcla de las especies
  modelo ({count}).
percentile: Percentil
percentiles_caption: Distribución de la tasa finita de crecimiento (λ) y de rmax. Ningún percentil
  de λ tiene un error de Monte Carlo mayor que aproximadamente {error}.
lambda_caption: Distribución de la tasa finita de crecimiento. A la izquierda de la línea en 1,
  la población disminuiría aun sin pesca.
lambda_alt: Histogramas de la tasa finita de crecimiento, con medianas de {medians}.
finding_decline: Sin pesca, la población cambiaría {rates}. Una tasa negativa indica que disminuye
  aun sin captura incidental.
flag_stand_in_curves: 'de las {total} curvas de supervivencia usadas, {count} son sustitutas:
  se ajustaron a datos distintos de los del método original. Las tasas de supervivencia propias
  de la población las sustituirían.'
method_rates: 'Con la supervivencia propia de la población, S₀ en el primer año y S después,
  la tasa finita de crecimiento λ resuelve esta ecuación para un primer parto a la edad a, un
  intervalo entre crías CI y sexos a partes iguales. La tasa máxima de crecimiento rmax es λ
  − 1. Ningún animal es demasiado viejo para criar, así que peca por exceso:'
rates_equation: Lambda elevado a a, menos S por lambda elevado a a menos uno, es igual a las
  hijas por año que sobreviven hasta la edad a.
settings_rates: 'la corrida tiene {replicates} réplicas. AFR: {afr}. Supervivencia del primer
  año: {calf}. Supervivencia posterior: {adult}.'
flag_borrowed_survival: 'el crecimiento se basa en la supervivencia de otras especies, del {low_rate:rate}
  al {high_rate:rate} anual en adultos. No sirve para una especie fuera de ese rango, como una gran
  ballena: indique la suya en «survival».'
flag_outside_curves: un primer parto a los {afr} {afr:año|años} queda fuera del rango de las especies
  cuya supervivencia se toma ({low} a {high}), así que la tasa de crecimiento es una extrapolación.
  Indique la supervivencia propia en «survival».
text_no_growth: The probability that the population cannot grow at all is {probability}.
text_curves: Su supervivencia se toma de otras especies, cuyas curvas se reescalan y se mezclan.
picture_caption: Cuánto podría crecer la población sin pesca. La línea abarca nueve de cada
  diez tasas plausibles.
picture_alt: Puntos con rangos, en tasas de crecimiento anual de {rates}.
doubt_slower_growth: la evaluación supone una tasa máxima de crecimiento del {assumed_rate:rate} anual,
  frente al {rate:rate} según {stage:source}.
fix_slower_growth: Tome de ahí su r_max, o averigüe cuál es el correcto.
why_slower_growth: puede que la población crezca más despacio de lo que supone la evaluación
todo_slower_growth: mida sus tasas de supervivencia y natalidad.
head: without bycatch, the population could grow by up to {rates} a year.
head_decline: without bycatch, the population would change by {rates} a year. A negative rate
  means that it would decline even then.
key_rate: rmax, calving interval {years} {years:year|years}
interval_of: 90% interval {interval}
fix_stand_in_curves: State the population's own rates under “life_tables.survival”.
fix_borrowed_survival: For a species outside this range, such as a large whale, state its own
  rates under “life_tables.survival”.
fix_outside_curves: State the population's own rates under “life_tables.survival”.
