title: Tendencia de los conteos
finding_falling: 'los conteos muestran un claro declive en {years}: {rate} al año (plausiblemente
  de {low} a {high}; probabilidad de declive {chance}).'
finding_rising: 'los conteos muestran un claro aumento en {years}: {rate} al año (plausiblemente
  de {low} a {high}).'
finding_unclear: 'los conteos de {years} no distinguen un aumento de una disminución: el cambio
  anual está entre {low} y {high} (probabilidad de disminución: {chance}).'
many_falling: Los conteos muestran un claro declive anual en {stocks}.
method: Se ajusta una recta a los logaritmos de los conteos, cada uno ponderado por su precisión,
  sin modelo poblacional. Los conteos absolutos comparten un nivel, y cada serie relativa tiene
  el suyo. Si se dispersan más de lo que permiten sus CV, la varianza de la pendiente se aumenta
  en esa medida. Una disminución o un aumento se considera claro desde una probabilidad del
  95 %.
count: Conteos
years: Años
rate: Cambio por año
chance: Probabilidad de disminución
index_axis: Animales, o índice
figure_caption: Los conteos y la abundancia suavizada, con sus intervalos del 95%. Los índices
  se escalan a la serie suavizada.
alt: Conteos por año, con tendencias de {rates} por año.
doubt_old_survey: el último conteo es de {year:year}, {age} {age:año|años} antes de esta evaluación.
fix_old_survey: 'Lo resolvería un conteo nuevo, o una razón expresa por la que el antiguo sigue
  valiendo (para el analista: limits.abundance_stable).'
doubt_latest_survey: el conteo de {year:year}, por sí solo, da {size:animals} {size:animal|animales}, con
  un margen del {error_share:share}.
fix_latest_survey: Un conteo nuevo o más preciso precisaría el tamaño.
doubt_unexplained_decline: los conteos bajan un {rate:rate} al año, por lo que la mortalidad puede
  ser mayor que la registrada, o el crecimiento menor que el supuesto.
fix_unexplained_decline: 'Busque otras causas de muerte. Un modelo de población con las muertes
  pasadas podría sopesarlas (para el analista: unexplained_loss).'
question: ¿muestran los conteos que la población se mantiene?
topic: ¿Se mantiene?
basis: 'un cambio de {low} a {high} al año en {years}. Probabilidad de declive: {chance}.'
alarm: los conteos muestran un claro declive, de un {rate} al año.
alarm_stocks: los conteos muestran un claro declive en {stocks}.
step_falling: averigüe por qué disminuye la población.
tally: 'Stocks cuyos conteos muestran un claro declive: {falling}. Un claro aumento: {rising}.
  Ninguno de los dos: {unclear}.'
text: Esta tendencia no usa ningún modelo de población, y por eso sirve de control a los que
  siguen.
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
alarm_steep: los conteos muestran que la población disminuyó alrededor de un {share} de {years}.
text_smoothing: Un modelo de suavizado combina los conteos y sigue los cambios de tendencia.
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
