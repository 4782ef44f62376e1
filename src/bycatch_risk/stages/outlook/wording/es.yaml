title: Proyecciones
most: con un máximo de {deaths} {deaths:muerte|muertes} al año se cumpliría el objetivo,
  que es una probabilidad del {target} de {level} dentro de {years} {years:año|años}.
unreachable: incluso sin mortalidad, la probabilidad de {level} dentro de {years} {years:año|años}
  es de {best}, inferior al objetivo del {target}.
most_unknown: los datos no permiten saber si algún nivel de mortalidad da una probabilidad
  del {target} de {level} dentro de {years} {years:año|años}.
cut: eso exigiría una reducción del {share}.
cut_perhaps: eso supondría una reducción del {share}, pero los datos no permiten saber si
  es necesaria.
no_cut_perhaps: se estima que la mortalidad actual es menor, pero los datos no demuestran
  que sea lo bastante baja.
one_fishery: 'cualquiera de estas pesquerías podría lograrlo por sí sola, reduciendo su
  propia captura incidental: {cuts}.'
several_fisheries: ninguna pesquería podría lograrlo por sí sola, ni siquiera con su cierre.
not_fisheries_alone: no bastaría con cerrar todas las pesquerías, porque la mortalidad por
  otras causas es demasiado alta.
unchanged: si la mortalidad se mantiene en {deaths} al año, la mediana de la abundancia
  tras {years} {years:año|años} es el {share} de su nivel actual, y la probabilidad de disminución
  es de {decline}.
no_present: no se aportó ninguna estimación de la mortalidad actual, por lo que los datos
  no permiten saber si es demasiado alta.
not_even_none: ninguna (no se cumple ni con cero)
no_outlook: no se presentan proyecciones, porque el modelo poblacional no concuerda con
  los conteos.
withheld: los datos no permiten saber qué mortalidad puede soportar la población.
withheld_below: los datos ponen en duda un supuesto de estas proyecciones (véase Diagnósticos),
  por lo que las cifras siguientes pueden ser demasiado optimistas.
many: La mortalidad actual cumple el objetivo a largo plazo en {met} de los stocks, y debe
  reducirse en {not_met}. En {unknown}, los datos no permiten saberlo.
option: Opción
option_none: Sin captura incidental
option_none_at_all: Sin mortalidad de origen humano
option_half: Mitad de la mortalidad actual
option_present: Mortalidad actual
option_advised: Máximo para el objetivo
option_stated: Nivel indicado
years: Años
decline: Probabilidad de disminución
over_mnpl: Probabilidad de superar el MNPL
near_extinction: Probabilidad de cuasiextinción
of_today: Abundancia respecto a la actual
of_no_bycatch: Respecto a captura nula
depletion: Proporción de K
recovery: Años hasta recuperarse
meets: Cumple el objetivo
word_met: sí
word_not_met: 'no'
word_just: por poco
word_undetermined: no se sabe
choices_caption: Resultado proyectado de cada nivel constante de mortalidad anual tras {years}
  {years:año|años}.
horizons_caption: Resultado proyectado de cada opción en cada horizonte temporal.
bearable_caption: La mayor mortalidad anual que cumple cada objetivo, redondeada hacia abajo,
  y la reducción que exige respecto a la mortalidad actual.
ends_caption: Resultados en cada extremo del rango supuesto del nivel de merma, para el
  primer objetivo.
note_objective: El objetivo es {aim}.
note_terms: Las abundancias son medianas. Cuasiextinción significa menos de {count} animales.
  Los años hasta recuperarse se aplican si la población está hoy por debajo del MNPL. Cada
  límite se mantiene en su valor actual.
note_present: Las filas de la mortalidad actual y de su mitad incluyen su incertidumbre.
note_withheld: Los datos ponen en duda un supuesto de estas proyecciones, por lo que pueden
  ser demasiado optimistas.
objective: Objetivo
most_header: Mortalidad anual máxima
present_deaths: Mortalidad actual
cut_header: Reducción necesaria
start: Proporción actual de K
size: Abundancia
growth: rmax
mnpl: MNPL
runs: Corridas
settings_caption: Datos de entrada de las proyecciones.
figure_caption: mediana de la abundancia proyectada con cada nivel de mortalidad anual.
  La banda es el intervalo del 90 % de «{option}».
figure_alt: 'Líneas de la abundancia proyectada como proporción de su nivel actual, una
  por opción. Terminan en: {ends}.'
method: 'El modelo poblacional se proyecta con la misma mortalidad C todos los años, sin
  estocasticidad demográfica ni ambiental. Con un modelo ajustado, N, K, r y, si la hay,
  la pérdida no explicada m se extraen conjuntamente de su distribución a posteriori. En
  otro caso, K es N dividida por el nivel de merma supuesto. El parámetro de forma z se
  deduce del MNPL:'
equation: La N del año siguiente es la de este año, más la producción, menos la pérdida
  no explicada y la mortalidad.
method_runs: Todas las opciones usan los mismos valores simulados. En cada corrida se halla
  por bisección la mayor mortalidad con la que la población aún alcanza el nivel deseado.
  La cifra presentada es la mayor mortalidad que cumple el objetivo, que es {aim}.
flag_fit_rejected: el modelo poblacional no concuerda con los conteos, por lo que no da
  proyecciones.
doubt_uncertain_deaths: la mortalidad actual ({deaths:count} al año) es tan incierta que
  la probabilidad de cumplir el objetivo a largo plazo es de solo {chance:probability}.
fix_uncertain_deaths: Una estimación más precisa de la mortalidad lo resolvería.
doubt_assumed_depletion: los resultados de las proyecciones dependen del nivel de merma
  de la población, que es solo un supuesto (del {low_start_share:share} al {high_start_share:share}
  de la capacidad de carga).
fix_assumed_depletion: Con una serie histórica de mortalidad y conteos, un modelo poblacional
  («stock_fit») podría estimarlo.
doubt_loss_left_out: las proyecciones omiten una pérdida no explicada que el modelo poblacional
  estima en un {rate:rate} del stock al año.
fix_loss_left_out: Defina «outlook.stock» para tomar la población de ese modelo.
outcome_most: La mayor mortalidad que cumple el objetivo es entonces de {deaths:count} al
  año.
outcome_unreachable: El objetivo no se cumple entonces ni siquiera sin mortalidad.
outcome_by_growth: Con un crecimiento más lento, el objetivo podría incumplirse incluso
  con una mortalidad baja.
question: ¿estará la población por encima del {level_share} de la capacidad de carga dentro
  de {years} {years:año|años}?
topic: ¿Cumple el objetivo?
head_met: las proyecciones sugieren que {present} cumple el objetivo de conservación a largo
  plazo, que admite hasta {most} al año.
head_not_met: las proyecciones sugieren que {present} es demasiado alta para el objetivo
  de conservación a largo plazo, que admite como máximo {most} al año.
head_too_many: las proyecciones sugieren que {present} es demasiado alta para el objetivo
  de conservación a largo plazo.
head_undetermined: los datos no permiten saber si {present} cumple el objetivo de conservación
  a largo plazo.
step_cut: Reduzca la mortalidad anual a {most} o menos, {source}. La reducción ronda el
  {share}.
step_least: Reduzca la mortalidad a un nivel lo más cercano posible a cero.
step_keep: Mantenga la mortalidad anual en {most} o menos, {source}.
step_many: Donde la respuesta sea no, reduzca la mortalidad al nivel indicado en Opciones
  de manejo.
slider_title: Pruebe un nivel de mortalidad
slider_today: La mortalidad actual es de cerca de {deaths} al año.
slider_note: El control deslizante trata la mortalidad como exacta y solo muestra valores
  calculados en esta evaluación.
slider_spoken: '{deaths} {deaths:muerte|muertes} al año.'
slider_over: 'Supera {rule}: {limit}.'
slider_within: 'No supera {rule}: {limit}.'
slider_doubted: 'Menor que {rule}, cuyo valor está en duda: {limit}.'
slider_objective: la probabilidad de {level} dentro de {years} {years:año|años} es de {probability}.
  El objetivo es el {target}.
why_uncertain_deaths: la estimación de mortalidad es demasiado imprecisa
todo_uncertain_deaths: estime la mortalidad con más precisión.
why_assumed_depletion: la respuesta depende del nivel de merma de la población, que es solo
  un supuesto
todo_assumed_depletion: reconstruya la mortalidad pasada y continúe los conteos.
why_loss_left_out: las proyecciones omiten una pérdida de causa desconocida
todo_loss_left_out: averigüe la causa de esa pérdida.
legend: '{name}: {deaths}'
size_axis: Abundancia (% de la actual)
in_doubt: esa cifra está en duda, porque {why}.
note_own_deaths: En esas dos filas, «no se sabe» puede significar solo que la estimación
  de la mortalidad actual está en duda.
alarm_extinction: si la mortalidad se mantiene en {deaths} al año, la población probablemente
  se extinguirá en cerca de {years} {years:año|años}.
most_replaced: la población puede compensar como máximo {deaths} {deaths:muerte|muertes}
  al año, su rendimiento máximo sostenible. Una mortalidad mayor la haría disminuir de forma
  continua.
only_a_minimum: la mortalidad actual es un recuento mínimo, por lo que la población puede
  evolucionar mucho peor de lo que muestra una proyección de ese recuento.
option_present_counted: Solo las muertes registradas
option_half_counted: Mitad de las muertes registradas
note_msy: Nunca se considera que una mortalidad superior al rendimiento máximo sostenible
  ({deaths} al año) cumpla el objetivo, porque la población seguiría disminuyendo.
capped_by_surveys: uniforme de {low} a {high}, porque los conteos han disminuido desde su
  máximo
under_limit: un nivel obtenido de las proyecciones que es menor que {limit}, pero no es
  un límite legal
present: una mortalidad de {deaths} {deaths:animal|animales} al año
present_in: una mortalidad de {deaths} {deaths:animal|animales} al año ({period})
head_no_present: las proyecciones sugieren que con un máximo de {most} {most:muerte|muertes}
  al año se cumpliría el objetivo de conservación a largo plazo. No se aportó ninguna estimación
  de la mortalidad actual para comparar.
head_unreachable: las proyecciones no muestran que algún nivel de mortalidad cumpla el objetivo
  de conservación a largo plazo. No se aportó ninguna estimación de la mortalidad actual.
basis: con la mortalidad actual, la probabilidad es de {probability}. El objetivo de conservación
  exige un {target}.
basis_msy: la mortalidad supera el rendimiento máximo sostenible, por lo que la población
  seguiría disminuyendo.
key_most: Mortalidad máxima para el objetivo
assumed: las proyecciones suponen que la población está hoy al {share} de la capacidad de
  carga, un nivel que no se midió.
at_ends: la mayor mortalidad que cumple el objetivo es {at_low} en el extremo inferior de
  ese rango, y {at_high} en el superior.
probability_none: Probabilidad de cumplir el objetivo sin captura incidental
probability_present: Con la mortalidad actual
for_objective: el nivel más alto que cumple el objetivo a largo plazo en las proyecciones
question_msy: ¿puede la población compensar las muertes de origen humano?
step_cut_all: Reduzca la mortalidad de todas las fuentes, dentro y fuera de la jurisdicción, a
  {most} al año, una reducción de cerca del {share}.
the_objective: el objetivo de conservación a largo plazo
adult_females: Hembras adultas, respecto de su número en K
females_left: >-
  con la mortalidad actual, al cabo de {years} {years:año|años} las hembras adultas están en el
  {females} de su número en la capacidad de carga, y la población entera en el {all}.
by_composition: >-
  dados el sexo y la edad de los animales muertos, el rendimiento máximo sostenible es de
  {deaths:count} al año. Es el {ratio} de los {unselective:count} que habría si todos los animales
  corrieran el mismo riesgo.
flag_class_runs_short: >-
  en el {share:share} de las proyecciones, la mortalidad actual supera el número de animales de las
  clases de edad y sexo afectadas. El modelo mata entonces menos animales de los indicados, por lo
  que la proyección es demasiado optimista.
fix_class_runs_short: Revise “composition”, la abundancia y las muertes.
note_undetermined: >-
  La respuesta es «no se sabe» si cambiaría con alguna de las salvedades de la sección de
  diagnósticos.
