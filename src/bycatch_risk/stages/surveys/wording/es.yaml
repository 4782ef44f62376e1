title: Tendencia de los conteos
finding_falling: the surveys show a clear decline in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
finding_rising: 'los conteos muestran un claro aumento en {years}: {rate} al año (plausiblemente
  de {low} a {high}).'
finding_unclear: the surveys show no clear trend in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
method: Se ajusta una recta a los logaritmos de los conteos, cada uno ponderado por su precisión,
  sin modelo poblacional. Los conteos absolutos comparten un nivel, y cada serie relativa tiene
  el suyo. Si se dispersan más de lo que permiten sus CV, la varianza de la pendiente se aumenta
  en esa medida. Una disminución o un aumento se considera claro desde una probabilidad del
  95 %.
count: Conteos
years: Años
rate: Cambio por año
index_axis: Animales, o índice
figure_caption: Los conteos y la abundancia suavizada, con sus intervalos del 95%. Los índices
  se escalan a la serie suavizada.
alt: Conteos por año, con tendencias de {rates} por año.
doubt_old_survey: el último conteo es de {year:year}, {age} {age:año|años} antes de esta evaluación.
fix_old_survey: 'Lo resolvería un conteo nuevo, o una razón expresa por la que el antiguo sigue
  valiendo (para el analista: limits.abundance_stable).'
doubt_latest_survey: the survey of {year:year} alone gives {size:count} {size:animal|animals},
  with a CV of {cv}.
fix_latest_survey: Un conteo nuevo o más preciso precisaría el tamaño.
doubt_unexplained_decline: los conteos bajan un {rate:rate} al año, por lo que la mortalidad puede
  ser mayor que la registrada, o el crecimiento menor que el supuesto.
fix_unexplained_decline: 'Busque otras causas de muerte. Un modelo de población con las muertes
  pasadas podría sopesarlas (para el analista: unexplained_loss).'
question: ¿muestran los conteos que la población se mantiene?
topic: ¿Se mantiene?
basis: '{rate} a year in {years} (95% interval {low} to {high}).'
alarm: the surveys show a clear decline, of about {rate} a year in {years}.
alarm_stocks: los conteos muestran un claro declive en {stocks}.
step_falling: averigüe por qué disminuye la población.
tally: Among the {total} stocks, the surveys show {parts}.
why_old_survey: la población puede haber disminuido desde el último conteo, que es antiguo
todo_old_survey: vuelva a contar la población.
why_latest_survey: el último conteo, por sí solo, asegura menos el tamaño de la población
todo_latest_survey: haga un nuevo conteo, más preciso.
why_unexplained_decline: el declive de los conteos apunta a muertes no registradas o a un crecimiento
  lento
todo_unexplained_decline: busque muertes que no se estén registrando.
step_falling_stocks: averigüe por qué disminuyen {stocks}.
survey_trend_caption: Cambio anual en toda la serie de conteos, según una recta.
smoothed_surveys_caption: Cambio anual reciente y abundancia suavizada. La abundancia corresponde
  al año del último conteo o, si este es antiguo, al año de la evaluación.
smoothed: Abundancia suavizada
nmin: Nmin
whole_series: en toda la serie ({years}), el cambio es de {rate} al año.
alarm_steep: the surveys show that the population fell by about {share} between {first_year:year}
  and {last_year:year}.
text_smoothing: Smoothing the surveys gives an abundance of {size:animals} in {year:year}, with
  an Nmin of {nmin:animals}.
method_smoothing: El modelo de suavizado deja que la pendiente de ln N varíe según un proceso
  de Ornstein–Uhlenbeck, y admite un error de conteo adicional a los CV declarados. Se promedia
  sobre una malla de sus parámetros, ponderados por su verosimilitud marginal; las distribuciones
  a priori son propias de este programa. La tendencia reciente es el cambio anual medio de los
  últimos diez años. Un declive es claro si lo muestra cualquiera de las dos tendencias, salvo
  que la reciente sea claramente creciente. El modelo sigue con retraso un cambio brusco, por
  lo que nunca atenúa un veredicto alarmante.
doubt_smoothed_abundance: en conjunto, los conteos dan {size:animals} {size:animal|animales} en
  {year:year}, con un Nmin de {nmin:animals}.
fix_smoothed_abundance: Otro conteo mostraría qué estimación es la correcta.
why_smoothed_abundance: los conteos, en conjunto, admiten una población menor
todo_smoothed_abundance: vuelva a contar la población.
doubt_zero_count: el conteo de {year:year} no encontró animales, y excluirlo puede ocultar un
  declive.
fix_zero_count: 'Un nuevo conteo lo aclararía. Si 0 significa que no hubo conteo, añada «missing:
  [0]» a la tabla.'
why_zero_count: un conteo no encontró animales
todo_zero_count: vuelva a contar la población.
doubt_growth_refuted: la proyección supone un crecimiento de al menos un {assumed_rate:rate} al
  año, pero los conteos de {first_year:year} a {last_year:year} admiten como máximo un {rate:rate}.
fix_growth_refuted: Un ajuste del modelo poblacional estimaría la tasa de crecimiento y el agotamiento
  a partir de los datos.
why_growth_refuted: los conteos refutan el crecimiento que supone la proyección
todo_growth_refuted: averigüe por qué la población no crece como se espera.
doubt_small_population: con menos de {fewest} animales, la población corre
  riesgo por el azar de nacimientos y muertes (estocasticidad demográfica), que la proyección
  omite.
fix_small_population: Un análisis de viabilidad con estocasticidad demográfica lo tendría en cuenta.
why_small_population: la población es demasiado pequeña para un modelo que ignora el azar de nacimientos
  y muertes
todo_small_population: encargue un análisis de viabilidad.
finding_zero: el conteo de {year:year} no encontró animales, aunque los demás conteos de {years}
  cambian un {rate} al año.
basis_zero: el conteo de {year:year} no encontró animales.
recent: in {years} alone, the change is {rate} a year (95% interval {low} to {high}; probability
  of decline {probability}).
probability: Probability of decline
answer_falling: Decline
answer_rising: Increase
answer_unclear: No clear trend
tally_falling: a clear decline in {count}
tally_rising: a clear increase in {count}
tally_unclear: no clear trend in {count}
note_index: Each relative index is scaled to the smoothed series.
basis_unclear: the annual change in {years} could be anywhere from {low} to {high}.
basis_earlier_decline: it follows a larger decline since {year:year}.
