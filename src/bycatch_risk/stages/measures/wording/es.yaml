title: Medidas de manejo
as_source: la comparación de medidas
all_meet: las {total} opciones examinadas cumplirían {target}.
some_meet: de las {total} opciones examinadas, se cumpliría {target} con {options}.
one_meets: la opción {options} cumpliría {target}.
none_meets: ninguna de las opciones examinadas cumpliría {target}.
none_assured: ninguna de las opciones examinadas asegura que se cumpla {target}.
cannot_tell: >-
  no se ha demostrado que alguna opción cumpla {target}. Los datos no permiten saberlo para
  {options}.
lowest: >-
  la opción con menor mortalidad es {option}, con {deaths:count} {deaths:muerte|muertes} al año.
every_limit: el límite de todos los stocks
as_stated: >-
  estos resultados suponen que cada medida tiene el efecto indicado en Métodos, y que por lo demás
  la pesca sigue como en los años evaluados.
uncounted: omiten las muertes que no se comparan con el límite.
option: Opción
no_measure: Sin medidas
reduction: Reducción
effort: Esfuerzo cedido
p_exceed: Probabilidad de superar el límite
within: ¿Dentro del límite?
caption: >-
  Mortalidad anual con cada opción. El esfuerzo cedido es una parte de todo el esfuerzo registrado,
  descontado el que se desplaza.
caption_limit: El límite es {limit}.
limits_caption: Probabilidad de que la mortalidad con cada opción supere cada límite.
limit_row: Límite (muertes por año)
figure_caption: mortalidad anual media con cada opción, con su intervalo del 95 %.
figure_key: >-
  Un cuadrado está dentro del límite, un triángulo puede superarlo, una cruz lo supera y un círculo
  vacío es indeterminado.
figure_alt: >-
  Un punto y un intervalo para la mortalidad anual con cada opción. Las medias son: {means}.
method: >-
  En las fuentes y los estratos que selecciona una opción, la mortalidad se multiplica por la parte
  del esfuerzo que queda, y por 1 − cumplimiento × (1 − razón de tasas). El esfuerzo desplazado pasa
  a otros estratos del mismo año en proporción a su esfuerzo, y toma sus tasas de captura
  incidental. Los efectos de las opciones combinadas se multiplican.
method_draws: >-
  Todas las opciones usan las mismas muestras de la mortalidad actual. Con registros de
  observadores, el intervalo de cada opción refleja los estratos que quedan, incluidos aquellos sin
  muertes observadas (Fay y Feuer 1997).
definitions_caption: Definición de cada opción.
applies_to: Se aplica a
change: Cambio
all_fisheries: Todas las pesquerías
combines: combina {options}
states_effort: 'parte del esfuerzo que queda: {value}'
states_displaced: 'parte desplazada: {value}'
states_to: desplazada a {cells}
states_rate: 'razón de tasas: {value}'
states_compliance: 'cumplimiento: {value}'
fitted: el efecto ajustado de {term}
outcome_options: Eso cambiaría el veredicto sobre {options:labels}.
flag_fitted_effect: >-
  el efecto de {options:labels} se estima con registros de observadores y no con un experimento, por
  lo que puede deberse a otras diferencias entre viajes.
flag_selects_nothing: >-
  nada cambia con {options:labels}, porque ninguna de las muertes seleccionadas está en el total
  actual.
flag_undivided_sources: >-
  algunas fuentes no se dividen en los estratos seleccionados por {options:labels}, por lo que sus
  muertes no cambian.
fix_undivided_sources: Si es lo que se pretende, indique “source” en “where”.
flag_displaced_effort_lost: >-
  con {options:labels}, parte del esfuerzo se desplaza a estratos que otra medida restringe, y se
  supone que deja de pescar. Si se desplaza de nuevo, la mortalidad será mayor.
fix_displaced_effort_lost: Indique en “to” estratos que sigan abiertos.
