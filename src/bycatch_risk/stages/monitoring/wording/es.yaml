title: Seguimiento
watched_now: los observadores cubren hoy el {share} de la pesca.
rate_at_limit: a falta de una tasa de muertes, se planifica para la que justo alcanzaría el
  límite.
no_rate: sin muertes, ninguna cobertura puede ver una ni alcanzar un CV; indique un “rate” o
  un “limit” para planificar.
aim_to_detect: a {probability} probability of observing a death in a year that has any
aim_for_cv: una estimación anual con un CV de {cv}
aim_for_limit: demostrar, si no se ve ninguna, que las muertes no llegan a {limit} al año
needs_share: '{aim} requiere una cobertura del {share}.'
needs_all: '{aim} solo se consigue observando toda la pesca.'
limit_used_up: otras fuentes de muertes ya superan el límite, así que ninguna cobertura puede
  demostrar que se cumple.
over_limit: pero con esta tasa las muertes lo superan, así que casi seguro se vería alguna.
unwatched: nadie observó {strata}, así que los nuevos observadores deberían ir allí primero.
best_stratum: los nuevos observadores aportan más precisión en “{stratum}”.
many_observers: La cobertura de observadores que necesita cada stock varía con su tasa de muertes
  y su límite.
many_surveys: La probabilidad de que los conteos detecten un declive varía con el calendario
  y la precisión de cada stock.
decline: una caída del {share} en {years} {years:año|años}
power_now: a survey {every} with a CV of {cv} has a power of {probability} to detect {decline}.
no_cv: los conteos no tienen CV, así que se desconoce su probabilidad de detectar {decline}.
too_rare: un conteo {every} da menos de tres en ese plazo, demasiado pocos para detectar {decline}.
no_schedule: un solo conteo no puede detectar {decline}, y no hay un calendario de otros.
scatter: past surveys vary more than their CVs allow, and with that variation the power is {probability}.
for_power: a power of {probability} requires {ways}.
way: un conteo {every} con un CV de {cv}
settles: demostrar que las muertes no superan {rule} requeriría {steps}.
by_survey: un nuevo conteo, con un error (CV) de {cv}, que halle al menos {size} {size:animal|animales}
  (la última cifra fue {last})
by_observers: observadores en el {share} de la pesca, en todas las partes de la pesquería, durante
  {years} {years:año|años}, si las muertes no superan lo hoy estimado
by_found: las muertes solo respetan {rule} si se halla al menos el {share} de los animales muertos.
  Un estudio de esa fracción lo resolvería.
aim: Meta
units: Unidades de esfuerzo al año
coverage: Cobertura
now: Observado hoy
fleet: Toda la flota
aims_caption: Esfuerzo que deben cubrir los observadores para cada meta, si se reparten por
  igual.
present_share: Parte actual de los observadores
best_share: Parte óptima
cv_gain: Reducción del CV
strata_caption: Dónde aportan más precisión los observadores. La última columna es la reducción
  del CV del total de muertes si un {share} más de esfuerzo observado fuera solo a ese estrato.
today: como hoy
schedule: Conteos
power: Prob. de detectarla
cv_needed: CV necesario
power_caption: Power of the surveys to detect {decline}, and the CV that would give a power of
  {probability}.
method_observers: 'Según Curtis y Carretta (2020), los observadores cubren n unidades al azar
  de las N de la flota, en las que las muertes tienen una tasa r y una varianza d veces su media.
  Estas cifras son el mejor caso: rara vez se asignan los observadores al azar, y este CV, a
  diferencia del de la estimación de la captura, da por conocido el esfuerzo observado. Los
  estratos se comparan por su parte de la varianza, con media muerte añadida a cada uno. La
  probabilidad de no ver ninguna, y el CV, son:'
equation_observers: La probabilidad de no ver ninguna cae exponencialmente con el esfuerzo observado;
  el CV al cuadrado es la dispersión por la fracción no observada, entre las muertes que se
  espera ver.
method_surveys: 'Según Gerrodette (1987), se prueba a dos colas la pendiente de los logaritmos
  de n conteos equiespaciados. Si ln N cambia en b de uno al siguiente, la potencia es la cola
  superior de una t no central con n − 2 grados de libertad y centro:'
equation_surveys: El centro es el cambio entre conteos por la raíz de n por n al cuadrado menos
  uno, entre doce veces la varianza en escala logarítmica.
method_settling: Lo que resolvería un veredicto es el mínimo de datos que bajaría del 10 % la
  probabilidad de superar el límite, con los errores de esta misma evaluación. Los nuevos datos
  también podrían mostrar que se supera.
flag_few_units: el esfuerzo de la flota no llega a dos unidades, demasiado poco para planificar
  observadores. Expréselo en unidades menores.
or: '{first}; o {second}'
and: '{first}; y {second}'
head: este informe planifica los observadores y los conteos que necesita cada meta.
power_note: Cuando el intervalo no divide los años, el último conteo llega antes y ve menos
  de la caída.
fix_few_units: Give the effort in smaller units.
