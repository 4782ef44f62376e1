title: Perspectiva para cada nivel de captura incidental
most: según un pronóstico a largo plazo, la población soporta como mucho {deaths} {deaths:muerte|muertes}
  al año, para tener {level} dentro de {years} {years:año|años} con un {target} de probabilidad.
unreachable: aun sin muertes, la probabilidad de tener {level} dentro de {years} {years:año|años}
  es del {best}, menos que el {target} buscado.
most_unknown: los datos no permiten saber si algún nivel de muertes deja un {target} de probabilidad
  de tener {level} dentro de {years} {years:año|años}.
cut: that would require a reduction of {share}.
cut_perhaps: that would be a reduction of {share}, but the data cannot tell whether it is needed.
no_cut_perhaps: present mortality is estimated to be lower than that, but the data cannot show
  that it is low enough.
one_fishery: 'una sola pesquería podría lograrlo, si recorta sus propias muertes: {cuts}.'
several_fisheries: ninguna pesquería podría lograrlo sola, ni siquiera cerrando.
not_fisheries_alone: no se lograría ni cerrando todas las pesquerías, pues otras causas matan
  demasiados animales.
unchanged: if mortality stays at {deaths} a year, median abundance after {years} {years:year|years}
  is {share} of its present level, and the probability of a decline is {decline}.
no_present: no se dio ninguna cifra de las muertes actuales, así que los datos no permiten saber
  si son demasiadas.
not_even_none: ni siquiera cero
no_outlook: no se da ninguna perspectiva, pues no hay un ajuste del stock que los conteos acepten.
withheld: los datos no permiten saber cuántas muertes soporta la población.
withheld_below: estas cifras descansan en algo que los datos ponen en duda, como dice la primera
  página, y pueden ser demasiado optimistas.
many: 'Stocks cuyas muertes actuales cumplen el objetivo a largo plazo: {met}. Los que necesitan
  un recorte: {not_met}. Aquellos en que los datos no permiten saberlo: {unknown}.'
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
doubt_uncertain_deaths: present mortality ({deaths:count} a year) is so uncertain that the probability
  of meeting the long-term objective is only {chance:probability}.
fix_uncertain_deaths: Una estimación más precisa de las muertes lo resolvería.
doubt_assumed_depletion: que algunos niveles de muertes sean lo bastante bajos depende de cuán
  reducida esté la población, algo solo supuesto (del {low_start_share:share} al {high_start_share:share}
  de su tamaño sin pesca).
fix_assumed_depletion: Con una serie histórica de muertes y conteos, un modelo de población
  podría estimarlo.
doubt_loss_left_out: la perspectiva omite el {rate:rate} del stock que, según el ajuste, se pierde
  cada año por causas desconocidas.
fix_loss_left_out: Tome del ajuste el stock de la perspectiva.
outcome_most: The highest mortality that meets the objective is then {deaths:count} a year.
outcome_unreachable: El objetivo no se cumple entonces ni sin muertes.
outcome_by_growth: At slower growth, the objective could be missed even at low mortality.
question: will the population be above {level_share} of carrying capacity in {years} {years:year|years}?
topic: ¿Soportable a la larga?
head_met: projections suggest that {present} meets the long-term conservation objective, which
  allows up to {most} a year.
head_not_met: projections suggest that {present} is too high for the long-term conservation objective,
  which allows at most {most} a year.
head_too_many: projections suggest that {present} is too high for the long-term conservation objective.
head_undetermined: the data cannot tell whether {present} meets the long-term conservation objective.
step_cut: Reduce annual mortality to {most} or less, {source}. That is a reduction of about {share}.
step_least: A largo plazo, acerque las muertes a cero todo lo posible.
step_keep: Keep annual mortality at or below {most}, {source}.
step_many: Donde la respuesta sea no, reduzca las muertes hasta la cifra de la sección de opciones.
slider_title: Pruebe un nivel de captura incidental
slider_today: Las muertes actuales son unas {deaths} al año.
slider_note: El control toma las muertes como exactas, y solo muestra lo que calculó esta corrida.
slider_spoken: '{deaths} {deaths:muerte|muertes} al año.'
slider_over: 'Supera {rule}: {limit}.'
slider_within: 'Respeta {rule}: {limit}.'
slider_doubted: 'No supera {rule}, que está en duda: {limit}.'
slider_objective: the probability of {level} in {years} {years:year|years} is {probability}. The
  objective is {target}.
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
alarm_extinction: si las muertes siguen en {deaths} al año, la población probablemente se extinguirá
  en torno a {years} {years:año|años}.
most_replaced: la población puede reponer como máximo {deaths} {deaths:muerte|muertes} al año
  (su rendimiento máximo sostenible). Una mortalidad mayor seguiría reduciéndola.
only_a_minimum: las muertes actuales son un recuento mínimo, por lo que a la población puede irle
  mucho peor de lo que muestra una proyección de ese recuento.
option_present_counted: Solo las muertes contadas
option_half_counted: La mitad de las muertes contadas
note_msy: Una mortalidad superior al rendimiento máximo sostenible ({deaths} al año) nunca cumple
  el objetivo, porque la población seguiría disminuyendo.
capped_by_surveys: uniforme de {low} a {high}, pues los conteos han bajado desde su máximo
under_limit: esa cifra procede de la proyección y es menor que el límite de {limit}.
present: mortality of {deaths} {deaths:animal|animals} a year
present_in: mortality of {deaths} {deaths:animal|animals} a year ({period})
head_no_present: projections suggest that up to {most} {most:death|deaths} a year would meet the
  long-term conservation objective. No estimate of present mortality was given for comparison.
head_unreachable: projections do not show that any level of mortality would meet the long-term
  conservation objective. No estimate of present mortality was given.
basis: at present mortality, the probability is {probability}. The long-term objective is {target}.
basis_msy: mortality is above the maximum sustainable yield, so the population would keep declining.
key_most: Highest mortality for the objective
assumed: the projections assume that the population is now at {share} of carrying capacity, which
  was not measured.
at_ends: the highest mortality that meets the objective is {at_low} at the low end of that range,
  and {at_high} at the high end.
probability_none: Probability of meeting the objective with no bycatch
probability_present: With present mortality
for_objective: the highest level that meets the long-term objective in the projections
question_msy: can the population replace the animals that are killed?
