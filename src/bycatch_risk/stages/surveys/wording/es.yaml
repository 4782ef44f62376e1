title: Tendencia de los conteos
finding_falling: 'los conteos muestran una disminución clara en el período {years}: {rate} por
  año (intervalo del 95 %: {low} a {high}; probabilidad de disminución: {chance}).'
finding_rising: 'los conteos muestran un aumento claro en el período {years}: {rate} por año
  (intervalo del 95 %: {low} a {high}).'
finding_unclear: 'los conteos de {years} no distinguen un aumento de una disminución: el cambio
  anual está entre {low} y {high} (probabilidad de disminución: {chance}).'
many_falling: Los conteos muestran una disminución clara en {stocks}.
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
figure_caption: Los conteos con sus intervalos del 95 %, y su tendencia (línea discontinua).
alt: Conteos por año, con tendencias de {rates} por año.
doubt_old_survey: el último conteo es de {year}, {age} {age:año|años} antes de esta evaluación.
mend_old_survey: Lo resolvería un conteo nuevo, o una razón en limits.abundance_stable por la
  que el antiguo sigue valiendo.
doubt_latest_survey: el conteo de {year}, por sí solo, da {size} {size:animal|animales} con un CV de {cv}.
mend_latest_survey: Lo resolvería un conteo nuevo o más preciso.
doubt_scattered_surveys: los conteos se dispersan más de lo que permiten sus CV, como si el
  de {year} tuviera un CV de {cv}.
mend_scattered_surveys: Dé al ajuste una distribución previa para extra_survey_cv, y tome de
  él la abundancia.
doubt_unexplained_decline: los conteos caen un {rate} anual, lo que las muertes indicadas no
  explican.
mend_unexplained_decline: Busque otras causas de muerte. Un ajuste del stock con las muertes
  pasadas y una distribución previa para unexplained_loss permitiría sopesarlas.
