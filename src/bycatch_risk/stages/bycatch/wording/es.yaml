title: Captura incidental
as_source: la estimación de captura incidental
finding: '{term} en {years} se estima en {mean} {mean:animal|animales}
  al año (intervalo de confianza del 95 %: {interval}; CV {cv}).'
caption: Mortalidad media anual, en animales.
years: Años
method_rates: 'Para cada tipo de pesca f, la captura por unidad de
  esfuerzo d se extrae de una distribución triangular entre la tasa
  media y la máxima. Su moda es el punto medio, salvo que la tabla
  indique otra. Una tasa con error estándar y sin máximo es lognormal.
  Cada réplica toma el esfuerzo E de un año elegido al azar (y), el
  mismo para todos los tipos (Dans et al. 2003):'
equation_rates: La captura incidental es la suma, sobre los tipos
  de pesca, de la tasa por el esfuerzo.
method_observer: En cada estrato s y año y, las muertes observadas
  D se multiplican por el cociente entre el esfuerzo total E y el
  observado O. Los límites de confianza del 95 % siguen a Fay y Feuer
  (1997), con la varianza multiplicada por una dispersión φ. El límite
  superior añade una muerte al estrato de menor cobertura, por lo
  que es mayor que cero aunque no se haya observado ninguna muerte.
  Los análisis posteriores usan valores simulados de la media de los
  años, extraídos de una mezcla a partes iguales de las dos distribuciones
  gamma que dan esos límites.
equation_observer: La captura incidental es la suma, sobre los estratos,
  de las muertes observadas por el esfuerzo total dividido por el
  observado, con una varianza cuasi-Poisson.
dispersion_stated: la dispersión se fijó en {value}.
dispersion_estimated: la dispersión es de {value}, según el estimador
  de Pearson con {freedom} {freedom:grado|grados} de libertad y un
  mínimo de 1.
types_caption: Captura incidental media por tipo de pesca.
share: Proporción
years_caption: Captura incidental por año, estimada a partir de los
  registros de observadores. La cobertura de observadores es la proporción
  del esfuerzo que se observó.
coverage: Cobertura de observadores
seen: Muertes observadas
estimate: Captura incidental estimada
rates_caption: distribución de la captura incidental anual, con una
  media de {mean} y una mediana de {median} {median:animal|animales}.
observer_caption: captura incidental por año, con intervalos de confianza
  del 95 % (izquierda), y distribución de su media anual (derecha).
alt: Histograma de la captura incidental anual, con el 95 % de los
  valores entre {low} y {high} animales.
flag_unobserved: no hubo cobertura de observadores en {strata}. A
  ese esfuerzo se le asignó la tasa conjunta de captura incidental
  del año, y el intervalo no incluye el error de este supuesto.
flag_no_deaths_seen: no se observaron muertes, por lo que la estimación
  es cero. Su límite superior tiene en cuenta las muertes que pudieron
  pasar inadvertidas.
flag_few_deaths_seen: la estimación de captura incidental se basa
  en solo {count} {count:muerte observada|muertes observadas}.
flag_dispersion_unknown: los registros son demasiado escasos para mostrar si las muertes ocurren
  en grupos. Si es así, el intervalo de la captura incidental es demasiado estrecho.
flag_blind_stratum: solo se observó el {share:share} del esfuerzo
  en «{stratum}», sin ninguna muerte. Allí podría haber hasta {deaths:count}
  {deaths:muerte inadvertida|muertes inadvertidas} al año.
doubt_recent_years: en los últimos años, {first_year:year}–{last_year:year},
  la mortalidad media fue de {deaths:count} al año.
fix_recent_years: Para evaluar esos años, defina «bycatch.years» o
  «stock_fit.recent_years».
doubt_absent_strata: los registros de observadores omiten {strata}
  en algunos años. Si allí la captura incidental fue como en los demás
  años, el total es de {deaths:count} al año.
fix_absent_strata: >-
  Añada registros de observadores de esos años, o filas con esfuerzo 0 donde no hubo pesca. Si un
  estrato tiene dos nombres, únalos con «replace».
doubt_latest_effort: el esfuerzo de pesca ha aumentado. Con el esfuerzo
  de {year:year}, las tasas observadas dan {deaths:count} {deaths:muerte|muertes}
  al año.
fix_latest_effort: Si ese esfuerzo va a continuar, indique en «bycatch.years»
  los años que lo tienen.
doubt_bycatch_estimate: el análisis de la captura incidental da {deaths:count}
  {deaths:muerte|muertes} al año en {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Averigüe por qué difieren las dos estimaciones
  de mortalidad.
doubt_old_deaths: la última estimación de mortalidad corresponde a
  {year:year}, {age} {age:año|años} antes de esta evaluación.
fix_old_deaths: Añada estimaciones o registros de observadores recientes.
method_hauls: En cada estrato s y año y, las muertes observadas D
  se multiplican por el cociente entre el esfuerzo de la flota E y
  el observado O. Las muertes ocurren agrupadas, por lo que la varianza
  se estima a partir de los n viajes completos t del estrato, cada
  uno con d muertes y un esfuerzo o. La varianza no lleva corrección
  por población finita y nunca es menor que la de Poisson. Los límites
  de confianza del 95 % siguen a Fay y Feuer (1997). El límite superior
  añade un viaje con una muerte más que el peor observado, o bien
  un grupo de muertes en el estrato de menor cobertura, por lo que
  es mayor que cero aunque no se haya observado ninguna muerte.
equation_hauls: La varianza es la suma, sobre los viajes, del cuadrado
  del residuo escalado de cada viaje.
dispersion_of_trips: la varianza de las muertes entre viajes es {value}
  veces su media, y este cociente se usa como tamaño de un grupo de
  muertes.
method_estimates: Cada fuente f se promedia sobre sus n años con seguimiento
  (índice y). Un año con cero muertes cuenta; un año sin seguimiento,
  no. Luego se suman las medias y las varianzas de las fuentes, siendo
  k el número de años con varianza (GAMMS 2023). A una fuente sin
  varianza indicada se le asigna su varianza muestral dividida por
  n. Los valores simulados de cada fuente son lognormales.
equation_estimates: La mortalidad es la suma de las medias de las
  fuentes, y su varianza es la suma de las varianzas.
method_found: Si solo se detecta una parte de las muertes de una fuente,
  su media se divide por la tasa media de detección, y cada uno de
  sus valores simulados, por un valor simulado de esa tasa.
sources_caption: Mortalidad media anual por fuente, en los años en
  que cada una tuvo seguimiento.
monitored: Seguimiento
remark: Nota
not_counted: sin seguimiento en estos años; no se contabiliza
raised: corregida por una tasa de detección del {share}
minimum: un recuento mínimo
no_fishery: no es una pesquería
carried: tomada de sus últimos años con seguimiento
other_sources: Otras fuentes
sources_figure: mortalidad anual por fuente.
sources_alt: Barras apiladas de mortalidad anual por fuente. La media
  actual es de {mean} en total.
flag_unmonitored_years: la flota pescó sin observadores en {years},
  por lo que su captura incidental de esos años se desconoce y no
  entra en la media.
flag_not_counted: las muertes por {sources:labels} no se contabilizan,
  porque no hay estimación para los años evaluados.
flag_never_monitored: no hay estimación de ningún año para {sources:labels},
  por lo que la mortalidad total es un mínimo.
flag_carried_forward: se supone que la mortalidad por {source:labels}
  es la misma que en {first_year:year}–{last_year:year}.
flag_exact_sources: las cifras de muertes por {sources:labels} no
  tienen medida de error y se tratan como exactas.
flag_strandings_overlap: los animales de {sources:labels} pueden estar
  incluidos también en la estimación de una pesquería, y se contarían
  entonces dos veces.
doubt_absent_sources: no hay estimación para {sources:labels} en los
  años evaluados. Con el último nivel conocido, la mortalidad total
  es de {deaths:count} al año.
fix_absent_sources: Añada estimaciones, o indique en «bycatch.sources» el último año de la fuente
  con «ended».
doubt_recent_estimates: en los últimos cinco años con seguimiento
  de cada fuente, la mortalidad media fue de {deaths:count} al año.
fix_recent_estimates: Para evaluar esos años, defina «bycatch.years».
flag_minimum_deaths: las muertes por {sources:labels} son un recuento
  mínimo.
finding_exact: '{term} en {years} se cifra en {mean} {mean:animal|animales}
  al año, sin medida de error.'
finding_unseen: no se observaron muertes en {years}, pero pudieron
  pasar inadvertidas hasta {high} al año.
head_many: en total, mueren unos {total} animales al año por causas
  humanas en los {count} stocks.
text_seen: los observadores registraron {seen} {seen:muerte|muertes}
  en total, con una cobertura anual de {coverage}.
why_recent_years: la mortalidad fue mayor en los últimos años
todo_recent_years: repita la evaluación solo con la mortalidad de los últimos años.
why_recent_estimates: la mortalidad fue mayor en los últimos años
todo_recent_estimates: repita la evaluación solo con la mortalidad de los últimos años.
why_latest_effort: el esfuerzo de pesca ha aumentado
todo_latest_effort: repita la evaluación con el esfuerzo de pesca
  actual.
why_absent_strata: parte de la pesquería falta en los registros de
  algunos años
todo_absent_strata: averigüe si esa parte de la pesquería operó en
  los años que faltan, y asigne observadores a todas las partes.
why_absent_sources: algunas fuentes de mortalidad carecen de estimación
  reciente
todo_absent_sources: vuelva a estimar la mortalidad de esas fuentes.
why_never_monitored: algunas fuentes de mortalidad nunca se han estimado
todo_never_monitored: estime la mortalidad de esas fuentes.
why_bycatch_estimate: otra estimación de esta evaluación da una mortalidad
  mayor
todo_bycatch_estimate: averigüe qué estimación de mortalidad es la
  correcta.
why_old_deaths: la estimación de mortalidad es demasiado antigua para
  ser fiable
todo_old_deaths: estime la mortalidad actual, por ejemplo con observadores.
why_minimum_deaths: las muertes registradas son solo un mínimo
todo_minimum_deaths: estime qué proporción de las muertes se detecta.
step_blind: Aumente la cobertura de observadores en «{stratum}».
alarm_blind: la captura incidental en «{stratum}» apenas se conoce,
  porque solo se observó el {share:share} de su esfuerzo.
finding_counted: las muertes registradas en {years} ascienden a {mean}
  al año. Es un mínimo, y la cifra real puede ser mucho mayor.
finding_recent_rise: la mortalidad subió a {deaths:count} al año en
  {first_year:year}–{last_year:year}, frente a una media de {mean:count}
  en {years}.
finding_recent_fall: la mortalidad bajó a {deaths:count} al año en
  {first_year:year}–{last_year:year}, frente a una media de {mean:count}
  en {years}.
doubt_recent_rise: la mortalidad ha subido, y su media fue de {deaths:count}
  al año en {first_year:year}–{last_year:year}.
fix_recent_rise: Averigüe si el aumento va a perdurar.
why_recent_rise: la mortalidad ha subido
todo_recent_rise: averigüe por qué ha subido la mortalidad.
doubt_recent_fall: la mortalidad ha bajado, y su media fue de {deaths:count}
  al año en {first_year:year}–{last_year:year}.
fix_recent_fall: Si el descenso va a perdurar, indique esos años en
  «bycatch.years».
why_recent_fall: la respuesta depende de que perdure el reciente descenso
  de la mortalidad
todo_recent_fall: continúe el seguimiento para confirmar que el descenso
  perdura.
doubt_minimum_deaths: las muertes por {sources:labels} son un recuento
  mínimo. Si solo se detecta el {share:share}, la mortalidad total
  podría ser de {undercounted:count} al año.
fix_minimum_deaths: 'En «bycatch.sources», indique la proporción detectada con «found», o «basis:
  census» si se registran todas las muertes.'
doubt_no_deaths_seen: no se observaron muertes, pero con esta cobertura
  de observadores pudieron pasar inadvertidas hasta {upper:count}
  al año.
fix_no_deaths_seen: Una mayor cobertura de observadores reduciría
  ese límite superior.
why_no_deaths_seen: la cobertura de observadores es demasiado baja
todo_no_deaths_seen: aumente la cobertura de observadores.
term_bycatch: la captura incidental
term_human: la mortalidad de origen humano
largest_source: La fuente principal es {source}, con el {share} del
  total.
a_minimum: un mínimo
no_error: incertidumbre no indicada
annual_estimate: mortalidad anual
note_gaps: Las barras omiten las fuentes sin seguimiento ese año.
note_spans: Una barra rayada es una media de varios años.
fix_unobserved: Asigne observadores allí.
fix_few_deaths_seen: Una mayor cobertura de observadores la haría
  más precisa.
fix_dispersion_unknown: Añada más viajes observados, o indique «bycatch.dispersion».
fix_blind_stratum: Una mayor cobertura de observadores en ese estrato
  lo resolvería.
fix_not_counted: Añada estimaciones, o indique en «bycatch.sources» el último año de la fuente
  con «ended».
fix_never_monitored: Añada estimaciones, o escriba 0 si no hubo muertes.
fix_exact_sources: Añada un CV si son estimaciones. Si no, indique su «basis» en «bycatch.sources».
key_mean: Media anual de muertes
flag_absent_years: no hay cifra de {sources:labels} en algunos años, por lo que se usó para todos
  la media de los demás. Si en esos años no hubo muertes, la mortalidad media es de {deaths:count}
  al año.
doubt_absent_years: no hay cifra de {sources:labels} en algunos años, por lo que se usó para todos
  la media de los demás. Si en esos años no hubo muertes, la mortalidad media es de {deaths:count}
  al año.
fix_absent_years: 'Indique «absent_years: zero» o «absent_years: unknown», o el último año de
  la fuente con «ended».'
why_absent_years: no se sabe si hubo muertes en los años sin registro
todo_absent_years: averigüe si en los años sin registro no hubo muertes o no hubo seguimiento.
flag_source_unstated: 'las siguientes fuentes no se contaron como pesquerías, solo por su nombre:
  {sources:labels}.'
fix_source_unstated: 'En «bycatch.sources», indique «fishery: true» o «fishery: false» para cada
  una.'
why_source_unstated: no se indica qué fuentes son pesquerías
todo_source_unstated: confirme qué fuentes son pesquerías comerciales.
flag_source_ended: la media incluye muertes por {sources:labels}, que ya cesaron. Sin ellas, la
  mortalidad actual es de {deaths:count} al año.
flag_zeros_before: la lista de casos empieza en {year:year}, pero los años desde {first_year:year}
  se contaron como años sin muertes.
fix_zeros_before: Si entonces no se llevaban registros, indique solo los años posteriores en «bycatch.years».
flag_thin_year: «{stratum}» apenas se observó en {year:year}, por lo que la estimación admite
  allí hasta {deaths:count} muertes al año, aunque no se vio ninguna en ningún año.
fix_thin_year: 'Si su tasa de captura incidental es la misma todos los años, escriba «pool_years:
  true».'
method_pool_years: Cada estrato tiene una sola tasa de captura incidental, combinada entre años
  y aplicada al esfuerzo de cada uno.
method_zero_years: La tabla es una lista de casos, por lo que un año sin registro cuenta como
  cero.
method_reported: Aquí la muestra consiste en declaraciones de los pescadores y no en registros
  de observadores, por lo que la estimación es un mínimo.
reported_caption: Captura incidental por año, estimada a partir de las declaraciones de los pescadores.
sampled: Proporción muestreada
reported: Muertes declaradas
text_reported: los pescadores declararon {seen} {seen:muerte|muertes} en total, en una muestra
  del {coverage} de la pesquería.
text_injuries: el total incluye {injuries:count} lesiones graves al año, que cuentan como muertes.
text_fisheries: la captura incidental en pesquerías comerciales supone {deaths:count} al año.
text_uncounted: las {deaths:count} muertes al año por {sources:labels} no se comparan con el límite.
text_set_aside: otra estimación de las mismas muertes, la de {sources:labels}, es de {deaths:count}
  al año. Solo se cuenta la más alta.
set_aside: otra estimación de las mismas muertes, que no se suma
ended: cesó en {year:year}
self_reported: declaradas por los pescadores
uncounted: no se compara con el límite
key_with_injuries: Muertes y lesiones graves al año
key_injuries: '{injuries:count} son lesiones'
doubt_source_unstated: 'las siguientes fuentes no se contaron como pesquerías por su nombre, pero
  podrían serlo: {sources:labels}.'
method_model: >-
  La evaluación usa un modelo de conteos, y da ese estimador de razón solo como comparación. Las
  muertes D de cada viaje siguen una binomial negativa, con el esfuerzo E como offset, efectos fijos
  β e interceptos aleatorios normales u. El modelo se ajusta por máxima verosimilitud, con la
  aproximación de Laplace. La captura incidental es la suma de las muertes observadas y las
  predichas para el esfuerzo no observado. Su intervalo incluye el error de los parámetros,
  incluidas las desviaciones estándar de los interceptos aleatorios, y la variación entre los viajes
  no observados:
equation_model: >-
  El logaritmo de las muertes esperadas es el del esfuerzo, más los efectos fijos y aleatorios. Su
  varianza es la media más su cuadrado dividido por theta.
ratio_estimate: Estimador de razón
text_ratio: >-
  estas cifras provienen de un modelo de conteos. Con el estimador de razón, la mortalidad sería de
  {deaths:count} al año.
text_model: el modelo se ajustó a {trips} viajes, y su parámetro de dispersión θ es {theta}.
text_random: >-
  tiene interceptos aleatorios, con estas desviaciones estándar en escala logarítmica: {sds}.
effects_caption: >-
  Efectos fijos del modelo de captura incidental, con límites de confianza del 95 %. Una razón de
  tasas menor que 1 indica menos muertes por unidad de esfuerzo.
effect: Efecto
rate_ratio: Razón de tasas
coefficient: Coeficiente
se: EE
effect_per_unit: '{column}, por unidad'
effect_of_level: '{column} {level}, respecto de {reference}'
text_check: >-
  si el modelo de captura incidental se ajusta bien, el número observado de viajes con cada cantidad
  de muertes debería caer casi siempre dentro del intervalo simulado.
check_caption: >-
  Viajes observados según su número de muertes, frente a simulaciones del modelo ajustado.
deaths_per_trip: Muertes por viaje
trips_observed: Viajes observados
trips_expected: Viajes esperados
trips_simulated: 95 % de las simulaciones
flag_model_few_deaths: >-
  el modelo de captura incidental se basa en solo {count} {count:muerte observada|muertes
  observadas}, por lo que su intervalo puede ser demasiado estrecho.
fix_model_few_deaths: >-
  Añada más años de viajes observados, o quite “bycatch.model” para usar el estimador de razón.
flag_model_imprecise: >-
  la estimación del modelo es muy incierta, porque su límite superior es más de 100 veces el
  inferior.
flag_model_misfit: >-
  el modelo de captura incidental no reproduce las muertes observadas por viaje, por lo que su
  estimación puede estar sesgada.
fix_model_misfit: >-
  Añada un término que explique las diferencias, o compruebe que se incluyen los viajes sin muertes.
flag_unobserved_levels: >-
  no se observó ningún viaje para {levels}, por lo que el modelo asigna a ese esfuerzo la tasa media
  de captura incidental.
doubt_ratio_estimate: >-
  con el estimador de razón en lugar del modelo, la mortalidad es de {deaths:count} al año.
fix_ratio_estimate: Una mayor cobertura de observadores acercaría las dos estimaciones.
why_ratio_estimate: la respuesta depende de cómo se estime la captura incidental
todo_ratio_estimate: aumente la cobertura de observadores.
by: Agrupado por
value: Grupo
share_of_deaths: Parte de la mortalidad
share_of_effort: Parte del esfuerzo
breakdown_caption: >-
  Dónde ocurren las muertes. Donde la parte de la mortalidad supera la del esfuerzo, la tasa de
  captura incidental es alta.
place: '{column} «{value}» ({share})'
text_places: la mayor parte de las muertes corresponde a {places}.
flag_mostly_females: >-
  el {share:share} de los animales muertos son hembras. Los límites de mortalidad suponen que ambos
  sexos mueren por igual, por lo que pueden ser demasiado altos para esta población.
fix_mostly_females: Con “population.life_history”, “outlook” y “rule_test” muestran en cuánto.
