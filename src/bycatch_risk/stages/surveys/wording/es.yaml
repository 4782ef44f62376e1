title: Tendencia de la abundancia
finding_falling: 'los conteos muestran una disminución clara en {years}, con un cambio
  de {rate} al año (intervalo del 95 %: {low} a {high}; probabilidad de disminución:
  {probability}).'
finding_rising: 'los conteos muestran un aumento claro en {years}, de {rate} al año
  (intervalo del 95 %: {low} a {high}).'
finding_unclear: 'los conteos no muestran una tendencia clara en {years}, con un cambio
  de {rate} al año (intervalo del 95 %: {low} a {high}; probabilidad de disminución:
  {probability}).'
method: Se ajustó una recta a los logaritmos de las estimaciones de los conteos, ponderadas
  por su precisión. Los conteos absolutos comparten un intercepto, y cada índice relativo
  tiene el suyo. Si las estimaciones se dispersan más de lo que admiten sus CV, la varianza
  de la pendiente se aumenta en consecuencia. Una disminución o un aumento se consideran
  claros si su probabilidad es de al menos el 95 %.
count: Conteos
years: Años
rate: Cambio anual
index_axis: Abundancia o índice
figure_caption: Estimaciones de los conteos y abundancia suavizada, con intervalos del
  95 %.
alt: Estimaciones de los conteos por año, con tendencias de {rates} al año.
doubt_old_survey: el último conteo es de {year:year}, {age} {age:año|años} antes de esta evaluación,
  y la población puede haber disminuido desde entonces.
fix_old_survey: Añada un nuevo conteo, o explique en «limits.abundance_stable» por qué
  el anterior sigue siendo válido.
doubt_latest_survey: el conteo de {year:year}, por sí solo, da {size:count} {size:animal|animales},
  con un CV de {cv}.
fix_latest_survey: Un conteo nuevo o más preciso lo resolvería.
doubt_unexplained_decline: los conteos disminuyen un {rate:rate} al año, por lo que
  la mortalidad puede ser mayor que la registrada, o el crecimiento, más lento que el
  supuesto.
fix_unexplained_decline: Busque otras causas de muerte. Un modelo poblacional puede
  estimarlas con una distribución a priori para «unexplained_loss».
question: ¿qué tendencia muestran los conteos?
topic: Tendencia
basis: '{rate} al año en {years} (intervalo del 95 %: {low} a {high}; probabilidad de disminución:
  {probability}).'
alarm: los conteos muestran una disminución clara, de cerca del {rate} al año en {years}.
alarm_stocks: los conteos muestran una disminución clara en {stocks}.
step_falling: averigüe por qué disminuye la población.
tally: De los {total} stocks, los conteos muestran {parts}.
why_old_survey: el último conteo es antiguo y la población puede haber disminuido desde
  entonces
todo_old_survey: repita el conteo de la población.
why_latest_survey: el último conteo, por sí solo, admite una abundancia menor que la
  estimación usada
todo_latest_survey: realice un conteo nuevo y más preciso.
why_unexplained_decline: la disminución de los conteos sugiere muertes no registradas
  o un crecimiento lento
todo_unexplained_decline: investigue si hay muertes no registradas.
step_falling_stocks: averigüe por qué disminuye la abundancia en {stocks}.
survey_trend_caption: Cambio anual de la abundancia en toda la serie de conteos, según
  una regresión log-lineal.
smoothed_surveys_caption: Cambio anual reciente y abundancia suavizada. La abundancia
  corresponde al año del último conteo o, si este es antiguo, al año de la evaluación.
smoothed: Abundancia suavizada
nmin: Nmin
whole_series: en toda la serie ({years}), el cambio es de {rate} al año.
alarm_steep: los conteos muestran que la población disminuyó cerca de un {share} entre
  {first_year:year} y {last_year:year}.
text_smoothing: El suavizado de los conteos da una abundancia de {size:animals} en {year:year},
  con una Nmin de {nmin:animals}.
method_smoothing: Los conteos se combinan también con un modelo de suavizado. Este deja
  variar la pendiente de ln N como un proceso de Ornstein–Uhlenbeck y admite un error
  de los conteos mayor que los CV indicados. Sus resultados se promedian sobre una malla
  de valores de los parámetros, ponderados por su verosimilitud marginal, con distribuciones
  a priori elegidas para este programa. La tendencia reciente es el cambio anual medio
  de los últimos diez años. Una disminución es clara si aparece en cualquiera de las
  dos tendencias, salvo que la reciente sea claramente creciente. El modelo responde
  con retraso a un cambio brusco, por lo que nunca se usa para atenuar un veredicto
  desfavorable.
doubt_smoothed_abundance: en conjunto, los conteos dan {size:animals} {size:animal|animales}
  en {year:year}, con una Nmin de {nmin:animals}.
fix_smoothed_abundance: Otro conteo mostraría qué estimación es la correcta.
why_smoothed_abundance: los conteos, en conjunto, dan una abundancia menor que la estimación
  usada
todo_smoothed_abundance: repita el conteo de la población.
doubt_zero_count: en el conteo de {year:year} no se halló ningún animal, y excluirlo
  puede ocultar una disminución.
fix_zero_count: 'Un nuevo conteo lo resolvería. Si 0 significa que no hubo conteo, añada
  «missing: [0]» a la tabla.'
why_zero_count: en un conteo no se halló ningún animal
todo_zero_count: repita el conteo de la población.
doubt_growth_refuted: las proyecciones suponen un crecimiento de al menos {assumed_rate:rate}
  al año, pero los conteos de {first_year:year}–{last_year:year} admiten como máximo
  {rate:rate}.
fix_growth_refuted: Un modelo poblacional estimaría la tasa de crecimiento y el nivel
  de merma a partir de los datos.
why_growth_refuted: los conteos contradicen el crecimiento que suponen las proyecciones
todo_growth_refuted: averigüe por qué la población no crece como se esperaba.
doubt_small_population: con menos de {fewest} animales, la población está en riesgo
  por la variación aleatoria de nacimientos y muertes (estocasticidad demográfica),
  que las proyecciones omiten.
fix_small_population: Un análisis de viabilidad («pva») la tiene en cuenta.
why_small_population: la población es tan pequeña que su futuro podría depender de sucesos
  aleatorios que el modelo omite
todo_small_population: encargue un análisis de viabilidad poblacional.
finding_zero: en el conteo de {year:year} no se halló ningún animal, aunque los demás
  conteos de {years} muestran un cambio de {rate} al año.
basis_zero: en el conteo de {year:year} no se halló ningún animal.
recent: 'si se considera solo {years}, el cambio es de {rate} al año (intervalo del
  95 %: {low} a {high}; probabilidad de disminución: {probability}).'
probability: Probabilidad de disminución
answer_falling: Disminución
answer_rising: Aumento
answer_unclear: Sin tendencia clara
tally_falling: una disminución clara en {count}
tally_rising: un aumento claro en {count}
tally_unclear: una tendencia incierta en {count}
note_index: Cada índice relativo se escala a la serie suavizada.
basis_unclear: el cambio anual en {years} podría estar entre {low} y {high}.
basis_earlier_decline: le precede una disminución mayor desde {year:year}.
method_sum: Se sumaron los bloques de cada año, y también sus varianzas.
method_mean: Las estimaciones de cada año se promediaron, ponderadas por el inverso de su varianza.
method_multiplier: Cada conteo se multiplicó por {value} (CV {cv}) para obtener la abundancia
  total. Ese error es el mismo todos los años, por lo que amplía cada estimación de abundancia
  pero no afecta a la tendencia.
method_pooled: La estimación de abundancia es la media de los conteos de los últimos ocho años,
  ponderados por el inverso de su varianza. Esta ponderación favorece las estimaciones bajas.
flag_pooled_falling: los conteos de {first_year:year}–{last_year:year} se combinaron aunque muestran
  una disminución, por lo que su media puede sobrestimar la abundancia actual.
flag_pooled_rising: los conteos de {first_year:year}–{last_year:year} se combinaron aunque muestran
  un aumento, por lo que su media puede subestimar la abundancia actual.
fix_pooled_falling: 'Escriba «estimate: latest».'
fix_pooled_rising: 'Escriba «estimate: latest».'
