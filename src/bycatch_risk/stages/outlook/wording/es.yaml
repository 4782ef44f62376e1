title: Perspectiva para cada nivel de captura incidental
most: según un pronóstico a largo plazo, la población soporta como mucho {deaths} {deaths:muerte|muertes}
  al año, para tener {level} dentro de {years} {years:año|años} con un {target} de probabilidad.
unreachable: aun sin muertes, la probabilidad de tener {level} dentro de {years} {years:año|años}
  es del {best}, menos que el {target} buscado.
most_unknown: los datos no permiten saber si algún nivel de muertes deja un {target} de probabilidad
  de tener {level} dentro de {years} {years:año|años}.
cut: eso es un recorte del {share} sobre las {deaths} actuales.
cut_perhaps: eso sería un recorte del {share} sobre las {deaths} actuales, pero los datos no
  permiten saber si hace falta.
no_cut: las {deaths} actuales no lo superan.
no_cut_perhaps: las actuales se estiman en {deaths}, pero los datos no demuestran que sean lo
  bastante bajas.
one_fishery: 'una sola pesquería podría lograrlo, si recorta sus propias muertes: {cuts}.'
several_fisheries: ninguna pesquería podría lograrlo sola, ni siquiera cerrando.
not_fisheries_alone: no se lograría ni cerrando todas las pesquerías, pues otras causas matan
  demasiados animales.
unchanged: si las muertes siguen en {deaths} al año, lo más probable es que en {years} {years:año|años}
  la población ronde el {share} de la actual. La probabilidad de que haya disminuido es {decline},
  y la de que queden menos de {count} {count:animal|animales}, {extinction}.
no_present: no se dio ninguna cifra de las muertes actuales, así que los datos no permiten saber
  si son demasiadas.
assumed_one: esto supone que la población está hoy al {share} de su tamaño sin pesca, lo que
  no se midió.
assumed_range: eso supone que hoy está entre el {low} y el {high} de su tamaño sin pesca, lo
  que no se midió; en esos dos extremos la cifra es {at_low} y {at_high}.
not_even_none: ni siquiera cero
no_outlook: no se da ninguna perspectiva, pues no hay un ajuste del stock que los conteos acepten.
withheld: los datos no permiten saber cuántas muertes soporta la población.
withheld_below: estas cifras descansan en algo que los datos ponen en duda, como dice la primera
  página, y pueden ser demasiado optimistas.
many: 'Stocks cuyas muertes actuales cumplen el objetivo a largo plazo: {met}. Los que necesitan
  un recorte: {not_met}. Aquellos en que los datos no permiten saberlo: {unknown}.'
guide: Cada opción mantiene desde ahora las muertes anuales en un mismo nivel.
guide_bearable: El máximo de muertes depende del objetivo.
guide_ends: 'El máximo de muertes depende también de cuán agotada se suponga la población. Cuanto
  más agotada, mayor es su tamaño sin pesca: puede rendir más, pero tiene más camino por recuperar.'
guide_horizons: Cada opción se da además para cada plazo.
option: Opción
option_none: Sin captura incidental
option_none_at_all: Sin muertes de origen humano
option_half: La mitad de las actuales
option_present: Como hoy
option_advised: Máximo para el objetivo
option_stated: Nivel indicado
years: Plazo (años)
decline: Prob. de declive
over_mnpl: Prob. de tamaño saludable
near_extinction: Prob. de casi extinción
of_today: Tamaño frente al actual
of_no_bycatch: Tamaño frente a sin captura
depletion: Tamaño frente a sin pesca
recovery: Años para recuperarse
meets: Cumple el objetivo
word_met: sí
word_not_met: 'no'
word_just: justo
word_undetermined: no se sabe
choices_caption: A qué lleva cada nivel de muertes al cabo de {years} {years:año|años}.
horizons_caption: Cada opción en cada plazo.
bearable_caption: Máximo de muertes al año que cumple cada objetivo, redondeado hacia abajo,
  y el recorte que exige a las actuales.
ends_caption: La respuesta en cada extremo del agotamiento supuesto, con el primer objetivo.
note_objective: El objetivo es una población {aim}.
note_terms: Los tamaños son medianas. Un tamaño saludable es igual o mayor que el de crecimiento
  más rápido (MNPL). Casi extinción es menos de {count} animales. Los años para recuperarse
  valen para una población que hoy esté bajo ese tamaño. Cada límite se mantiene en su cifra
  actual.
note_present: Las muertes actuales son inciertas, y su fila y la de su mitad lo tienen en cuenta.
note_withheld: Estas cifras descansan en algo que los datos ponen en duda, y pueden ser demasiado
  optimistas.
objective: Objetivo
most_header: Máximo de muertes al año
present_deaths: Muertes actuales
cut_header: Recorte necesario
start: Fracción actual del tamaño sin pesca
chance_none: Prob. de cumplirlo sin captura
chance_present: Prob. con las muertes actuales
size: Abundancia
growth: rmax
mnpl: MNPL
runs: Corridas
settings_caption: En qué se basa la perspectiva.
figure_caption: la población con cada número de muertes al año (el resultado central). La banda
  abarca nueve de cada diez resultados de «{option}».
figure_alt: 'Líneas de la población en los próximos años, como parte de la actual, una por opción.
  Terminan en: {ends}.'
method: 'El modelo del stock avanza con las mismas muertes C cada año, sin sucesos aleatorios.
  De un ajuste se extraen conjuntamente N, K, r y la pérdida no explicada m. Si no, K es N entre
  el agotamiento supuesto. La forma z se deduce del MNPL:'
equation: La N del año siguiente es la de este, más la producción, menos la pérdida no explicada
  y las muertes.
method_runs: Todas las opciones comparten las mismas corridas. En cada una se busca por bisección
  el máximo de muertes que aún cumple el objetivo, una población {aim}; se da la cifra que soporta
  esa parte de las corridas.
flag_fit_rejected: los conteos rechazan el ajuste del stock, así que no da ninguna perspectiva.
doubt_uncertain_deaths: las muertes actuales, {deaths:animals} al año, son tan inciertas que la población
  las soporta a largo plazo con solo un {chance:probability} de probabilidad.
fix_uncertain_deaths: Una estimación más precisa de las muertes lo resolvería.
doubt_assumed_depletion: que algunos niveles de muertes sean lo bastante bajos depende de cuán
  reducida esté la población, algo solo supuesto (del {low_start_share:share} al {high_start_share:share}
  de su tamaño sin pesca).
fix_assumed_depletion: Con una serie histórica de muertes y conteos, un modelo de población
  podría estimarlo.
doubt_loss_left_out: la perspectiva omite el {rate:rate} del stock que, según el ajuste, se pierde
  cada año por causas desconocidas.
fix_loss_left_out: Tome del ajuste el stock de la perspectiva.
outcome_most: La población soporta entonces un máximo de {deaths:animals} {deaths:muerte|muertes} al año.
outcome_unreachable: El objetivo no se cumple entonces ni sin muertes.
outcome_by_growth: Si puede, soporta hasta {deaths:animals} {deaths:muerte|muertes} al año.
assumed_unreachable: 'eso supone que hoy está entre el {low} y el {high} de su tamaño sin pesca,
  lo que no se midió. Máximo de muertes en el extremo bajo: {at_low}; en el alto: {at_high}.'
question: ¿pueden seguir las muertes actuales a largo plazo?
topic: ¿Soportable a la larga?
basis_most: un pronóstico, que no es un límite legal, le admite hasta {most} al año.
basis_none: ni sin muertes se asegura {level} en {years} {years:año|años}.
basis_doubted: la perspectiva está en duda, como se explica abajo.
head_met: 'muy probablemente la población soporta las muertes actuales: unas {deaths} al año,
  frente a un máximo de {most} para tener {level} a largo plazo.'
head_not_met: 'las muertes actuales son demasiadas para ser seguras: unas {deaths} al año, frente
  a un máximo de {most} para tener {level} a largo plazo.'
head_too_many: las muertes actuales, unas {deaths} al año, son demasiadas para asegurar {level}
  en {years} {years:año|años}.
head_undetermined: los datos no permiten saber si la población soporta a largo plazo las muertes
  actuales, unas {deaths} al año.
alarm: son más que las {most} al año que aseguran {level} a largo plazo.
alarm_too_many: son demasiadas para asegurar {level} en {years} {years:año|años}.
step_cut: 'Para tener {level} a largo plazo, reduzca las muertes a {most} al año o menos: un
  recorte del {share}.'
step_least: A largo plazo, acerque las muertes a cero todo lo posible.
step_keep: Mantenga las muertes por debajo de {most} al año, y siga contando tanto las muertes
  como la población.
step_many: Donde la respuesta sea no, reduzca las muertes hasta la cifra de la sección de opciones.
slider_title: Pruebe un nivel de captura incidental
slider_today: Las muertes actuales son unas {deaths} al año.
slider_note: El control toma las muertes como exactas, y solo muestra lo que calculó esta corrida.
slider_spoken: '{deaths} {deaths:muerte|muertes} al año.'
slider_over: 'Supera {rule}: {limit}.'
slider_within: 'Respeta {rule}: {limit}.'
slider_doubted: 'No supera {rule}, que está en duda: {limit}.'
slider_objective: 'probabilidad de tener {level} en {years} {years:año|años}: {chance}. Se busca
  el {target}.'
why_uncertain_deaths: la estimación de las muertes es demasiado imprecisa
todo_uncertain_deaths: estime las muertes con más precisión.
why_assumed_depletion: depende de cuán agotada esté la población, algo solo supuesto
todo_assumed_depletion: reconstruya las muertes pasadas, y siga haciendo conteos.
why_loss_left_out: la perspectiva omite una pérdida de causa desconocida
todo_loss_left_out: busque esa causa.
legend: '{name}: {deaths}'
size_axis: Tamaño frente al actual (%)
in_doubt: esa cifra está en duda, pues {why}.
note_own_deaths: En esas dos filas, «no se sabe» puede significar solo que las muertes reales
  de hoy están en duda.
basis_over_limit: las muertes superan el límite, por lo que no se confía en la proyección.
alarm_extinction: si las muertes siguen en {deaths} al año, la población probablemente se extinguirá
  en torno a {years} {years:año|años}.
most_replaced: la población puede reponer como máximo {deaths} {deaths:muerte|muertes} al año
  (su rendimiento máximo sostenible). Una mortalidad mayor seguiría reduciéndola.
only_a_minimum: las muertes actuales son un recuento mínimo, por lo que a la población puede irle
  mucho peor de lo que muestra una proyección de ese recuento.
assumed_span: esto supone que la población está hoy entre el {low} y el {high} de su capacidad
  de carga, lo que no se midió.
option_present_counted: Solo las muertes contadas
option_half_counted: La mitad de las muertes contadas
note_msy: Una mortalidad superior al rendimiento máximo sostenible ({deaths} al año) nunca cumple
  el objetivo, porque la población seguiría disminuyendo.
capped_by_surveys: uniforme de {low} a {high}, pues los conteos han bajado desde su máximo
under_limit: esa cifra procede de la proyección y es menor que el límite de {limit}.
step_aim: No deje que las muertes superen las {most} al año.
