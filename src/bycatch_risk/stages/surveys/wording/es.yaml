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
caption: El cambio anual de los conteos, sin modelo poblacional.
count: Conteos
years: Años
rate: Cambio por año
chance: Probabilidad de disminución
index_axis: Animales, o índice
figure_caption: Los conteos con el rango que permite cada uno (intervalo del 95 %), y su tendencia
  (a trazos).
alt: Conteos por año, con tendencias de {rates} por año.
doubt_old_survey: el último conteo es de {year:year}, {age} {age:año|años} antes de esta evaluación.
fix_old_survey: 'Lo resolvería un conteo nuevo, o una razón expresa por la que el antiguo sigue
  valiendo (para el analista: limits.abundance_stable).'
doubt_latest_survey: el conteo de {year:year}, por sí solo, da {size:animals} {size:animal|animales}, con
  un margen del {error_share:share}.
fix_latest_survey: Un conteo nuevo o más preciso precisaría el tamaño.
doubt_scattered_surveys: los conteos se dispersan más de lo que permiten sus CV, como si el
  de {year:year} tuviera un CV de {cv}.
fix_scattered_surveys: 'Deje que el modelo de población admita ese error adicional (para el
  analista: extra_survey_cv), y tome de él el tamaño de la población.'
doubt_unexplained_decline: los conteos caen un {rate:rate} anual, lo que las muertes indicadas no
  explican.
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
why_old_survey: el último conteo es demasiado antiguo para fiarse de él
todo_old_survey: vuelva a contar la población.
why_latest_survey: el último conteo, por sí solo, asegura menos el tamaño de la población
todo_latest_survey: haga un nuevo conteo, más preciso.
why_scattered_surveys: los conteos oscilan demasiado para fiarse de ellos
todo_scattered_surveys: haga revisar los métodos de los conteos, y que la evaluación admita
  su dispersión.
why_unexplained_decline: los conteos caen más rápido de lo que explican las muertes conocidas
todo_unexplained_decline: busque muertes que no se estén registrando.
step_falling_stocks: averigüe por qué disminuyen {stocks}.
