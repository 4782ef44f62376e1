title: Captura incidental
as_source: la estimación de captura
finding: 'La captura incidental anual en {years} se estima en {mean} animales (intervalo del 95 %:
  {low} a {high}).'
caption: Captura incidental, en animales por año.
years: Años
method_rates: 'Para cada tipo de pesca f, la captura por unidad de esfuerzo d se extrae de una
  distribución triangular entre la tasa media y la máxima. Su moda es el punto medio, salvo
  que la tabla dé una. Una tasa con error estándar y sin máximo es lognormal. Cada réplica toma
  el esfuerzo E de un año y al azar, para todos los tipos a la vez (Dans et al. 2003):'
equation_rates: La captura es la suma, sobre los tipos de pesca, de la tasa por el esfuerzo.
method_observer: En cada estrato s y año y, las muertes vistas D se expanden por el esfuerzo
  total E sobre el observado O. Los límites del 95 % son los de Fay y Feuer (1997), con la varianza
  multiplicada por una dispersión φ. El límite superior añade una muerte al estrato menos observado,
  así que no se cierra cuando no se vio ninguna. Las etapas siguientes reciben valores de la
  media de los años, de una mezcla a partes iguales de las dos gammas de esos límites.
equation_observer: La captura es la suma, sobre los estratos, de las muertes vistas por el esfuerzo
  total sobre el observado, con varianza cuasi-Poisson.
dispersion_stated: la dispersión se fija en {value}.
dispersion_estimated: 'la dispersión es {value}: la estimación de Pearson (grados de libertad:
  {freedom}), nunca menor que 1.'
types_caption: Captura incidental media por tipo de pesca.
share: Proporción
years_caption: Captura incidental por año, según los observadores. La cobertura es la proporción
  del esfuerzo que se observó.
coverage: Cobertura
seen: Muertes vistas
estimate: Estimación
rates_caption: distribución de la captura incidental anual, con media de {mean} y mediana de {median}
  animales.
observer_caption: captura incidental por año con límites del 95 % (izquierda) y distribución de
  su media anual (derecha).
alt: Histograma de la captura incidental anual, con el 95 % entre {low} y {high} animales.
flag_unobserved: ningún observador cubrió {strata}. A ese esfuerzo se le asignó la tasa conjunta del
  año, un supuesto cuyo error no está en el intervalo.
flag_no_deaths_seen: 'los observadores no vieron ninguna muerte. Eso no demuestra que no las hubo:
  las cifras contemplan lo que su cobertura pudo pasar por alto.'
flag_few_deaths_seen: la estimación de captura se basa en muy pocas muertes observadas ({count}).
flag_dispersion_unknown: los datos de observadores son demasiado pocos para saber si las muertes ocurren
  en grupos. Si es así, el intervalo de la captura es demasiado estrecho.
flag_blind_stratum: los observadores cubrieron solo el {share} del esfuerzo en «{stratum}» y
  no vieron muertes allí. Eso podría ocultar {deaths} muertes por año; más cobertura allí lo
  resolvería.
doubt_recent_years: en los últimos años, de {first_year} a {last_year}, mueren en promedio {deaths}
  animales por año.
mend_recent_years: 'Tome esos años como la captura actual: «years» en bycatch, o «recent_years»
  en stock_fit.'
doubt_absent_strata: la tabla de observadores no dice nada de {strata} en algunos años. Si mataron
  como en sus otros años, mueren {deaths} animales por año.
mend_absent_strata: Añada registros de observadores de esos años, o filas con esfuerzo 0 donde
  no hubo pesca.
doubt_latest_effort: el esfuerzo ha crecido. Con el de {year}, las tasas observadas dan {deaths}
  muertes por año.
mend_latest_effort: Si ese esfuerzo va a mantenerse, elija en «years» los años que lo tienen.
doubt_bycatch_estimate: la sección de captura incidental da {deaths} muertes por año de {first_year}
  a {last_year}.
mend_bycatch_estimate: Averigüe por qué difieren las dos cifras de muertes.
doubt_old_deaths: las muertes se estimaron por última vez para {year}, {age} años antes de esta
  evaluación.
mend_old_deaths: Lo resolverían registros recientes de observadores.
