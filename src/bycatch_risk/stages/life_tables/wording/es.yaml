title: Tasa máxima de crecimiento
as_source: las tablas de vida
finding: La tasa máxima de crecimiento se estima en {rates}.
rate: '{median} al año con un intervalo entre partos de {years} {years:año|años} (intervalo
  del 90 %: {low} a {high})'
method: 'La supervivencia l(x) de la población se modela como una mezcla aleatoria de las
  curvas de otras especies, siguiendo a Dans et al. (2003). Cada réplica extrae la edad de
  primera reproducción (AFR) de la población y de cada especie modelo j, reescala las curvas
  por el cociente de esas edades y extrae los pesos c:'
mixture_equation: l de x es la suma ponderada de las curvas modelo, cada una a la edad x por
  su AFR sobre la AFR de la población.
method_growth: La tasa finita de crecimiento λ es la solución de la ecuación de Euler–Lotka
  para un intervalo entre partos CI e igual proporción de sexos. El factor w es 0 antes de
  la AFR y 1 después, y es una fracción en la clase de edad en que comienza la reproducción.
  La tasa máxima de crecimiento rmax puede ser negativa.
lotka_equation: La suma, sobre las edades, de w por l sobre el doble del intervalo entre partos,
  descontada por lambda, es uno; r max es lambda menos uno.
settings: 'la simulación tiene {replicates} réplicas, con {weights} (AFR: {afr}).'
simplex: pesos uniformes en el símplex
normalised_uniforms: pesos uniformes independientes, escalados para sumar 1
growth_caption: Tasa máxima de crecimiento anual (rmax), sin captura incidental.
median_rate: Mediana
no_growth: Probabilidad de no crecer
species_caption: edad de primera reproducción (AFR, en años) de la población y de las especies
  modelo. Las curvas incorporadas son ajustes de Siler, y sus AFR proceden de Dans et al.
  (2003).
species: Especie
afr: AFR media
curve: Curva de supervivencia
focal: Esta población
basis_african_buffalo: Tasas por clase de edad de Kruger, en lugar de los datos del Serengueti
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins y Pitcher 1982
basis_ringed_seal: Modelo de Conn y Trukhanova, en lugar de Smith 1975
basis_northern_fur_seal: Barlow y Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault y Caswell 1993, en lugar de Olesiuk et al. 1990
rescaled_axis: Edad reescalada (años)
alive_axis: Supervivencia
species_curves_caption: curvas de supervivencia modelo, reescaladas a una edad de primera
  reproducción de {afr} {afr:año|años}.
species_curves_alt: Curvas de supervivencia descendentes frente a la edad reescalada, una
  por especie modelo ({count}).
mixed_curves_caption: una muestra de las mezclas de curvas de supervivencia simuladas para
  la población.
mixed_curves_alt: Un haz de curvas de supervivencia descendentes, cada una mezcla de las especies
  modelo ({count}).
percentile: Percentil
percentiles_caption: Distribución de la tasa finita de crecimiento (λ) y de rmax. El error
  de Monte Carlo de cada percentil de λ no pasa de {error}, aproximadamente.
lambda_caption: Distribución de la tasa finita de crecimiento. A la izquierda de la línea
  situada en 1, la población disminuiría incluso sin captura incidental.
lambda_alt: Histogramas de la tasa finita de crecimiento, con medianas de {medians}.
finding_decline: La tasa máxima de crecimiento se estima en {rates}. Una tasa negativa indica
  que la población disminuiría incluso sin captura incidental.
flag_stand_in_curves: '{count} de las {total} curvas de supervivencia {count:es sustituta,
  ajustada|son sustitutas, ajustadas} a datos distintos de los del método original.'
method_rates: Las tasas de supervivencia de la propia población son S₀ en el primer año y
  S después. La tasa finita de crecimiento λ es la solución de la ecuación siguiente, para
  un primer parto a la edad a, un intervalo entre partos CI e igual proporción de sexos. La
  tasa máxima de crecimiento rmax es λ − 1. El modelo no tiene una edad máxima de reproducción,
  por lo que tiende a sobreestimar el crecimiento.
rates_equation: Lambda elevado a a, menos S por lambda elevado a a menos uno, es igual al
  número anual de hijas que sobreviven hasta la edad a.
settings_rates: 'la simulación tiene {replicates} réplicas (AFR: {afr}; supervivencia del
  primer año: {calf}; supervivencia posterior: {adult}).'
flag_borrowed_survival: la tasa de crecimiento se basa en tasas de supervivencia de otras
  especies (del {low_rate:rate} al {high_rate:rate} anual en adultos), que pueden no ser adecuadas
  para esta.
flag_outside_curves: un primer parto con {afr} {afr:año|años} queda fuera del rango de las
  especies cuya supervivencia se usa ({low} a {high}), por lo que la tasa de crecimiento es
  una extrapolación.
text_no_growth: La probabilidad de que la población no pueda crecer en absoluto es de {probability}.
text_curves: Estas tasas se basan en la supervivencia de otras especies.
picture_caption: Tasa máxima de crecimiento sin captura incidental, con su intervalo del 90 %.
picture_alt: Puntos con intervalos, en tasas de crecimiento anual de {rates}.
doubt_slower_growth: la evaluación supone una tasa máxima de crecimiento de {assumed_rate:rate}
  al año, pero la estimación según {stage:source} es de {rate:rate}.
fix_slower_growth: Tome «r_max» de esa sección, o averigüe qué tasa es la correcta.
why_slower_growth: la población puede crecer más lentamente de lo que supone la evaluación
todo_slower_growth: mida las tasas de supervivencia y natalidad de la población.
head: sin captura incidental, la población podría crecer hasta un {rates} al año.
head_decline: sin captura incidental, el cambio de la población sería de {rates} al año. Una
  tasa negativa indica que disminuiría aun así.
key_rate: rmax, intervalo entre partos de {years} {years:año|años}
interval_of: 'intervalo del 90 %: {interval}'
fix_stand_in_curves: Indique las tasas de la propia población en «life_tables.survival».
fix_borrowed_survival: Para una especie fuera de este rango, como una gran ballena, indique
  sus propias tasas en «life_tables.survival».
fix_outside_curves: Indique las tasas de la propia población en «life_tables.survival».
