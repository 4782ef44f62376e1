title: Seguimiento
watched_now: la cobertura de observadores actual es del {share}.
rate_at_limit: no hay estimación de la tasa de captura incidental, por lo que el plan supone
  una tasa que alcanzaría justo el límite.
no_rate: sin captura incidental, ninguna cobertura permite detectar una muerte ni alcanzar un
  CV deseado, por lo que no se planifica ninguna.
aim_to_detect: una probabilidad del {probability} de observar una muerte en un año en que las
  haya
aim_for_cv: una estimación anual con un CV de {cv}
aim_for_limit: demostrar que la mortalidad es menor que {limit} al año si no se observan muertes
needs_share: '{aim} requiere una cobertura del {share}.'
needs_all: '{aim} requiere observar toda la pesca.'
limit_used_up: otras fuentes de mortalidad ya superan el límite, por lo que ninguna cobertura
  puede demostrar que se respeta.
over_limit: con la tasa actual, sin embargo, la captura incidental supera ese nivel, por lo
  que los observadores casi con certeza registrarían alguna muerte.
unwatched: no hubo cobertura en {strata}, por lo que los observadores adicionales deberían asignarse
  primero allí.
best_stratum: los observadores adicionales mejorarían más la precisión en «{stratum}».
many_observers: La cobertura de observadores que necesita cada stock depende de su tasa de captura
  incidental y de su límite.
many_surveys: La potencia para detectar una disminución depende de la frecuencia y la precisión
  de los conteos de cada stock.
decline: una disminución del {share} en {years} {years:año|años}
power_now: un conteo {every} con un CV de {cv} tiene una potencia de {probability} para detectar
  {decline}.
no_cv: los conteos no tienen CV, por lo que se desconoce su potencia para detectar {decline}.
too_rare: con un conteo {every} hay menos de tres en el período, que no bastan para detectar
  {decline}.
no_schedule: un solo conteo no permite detectar {decline}, y no hay más conteos programados.
scatter: los conteos anteriores varían más de lo que admiten sus CV, y con esa variación la
  potencia es de {probability}.
for_power: una potencia del {probability} requiere {ways}.
way: un conteo {every} con un CV de {cv}
settles: demostrar que la mortalidad es menor que {rule} requeriría {steps}.
by_survey: un nuevo conteo con un CV de {cv} que dé al menos {size} {size:animal|animales} (la
  última estimación fue de {last})
by_observers: una cobertura de observadores del {share} en cada parte de la pesquería durante
  {years} {years:año|años}, si la captura incidental no supera la estimada ahora
by_found: la mortalidad solo es menor que {rule} si se detecta al menos el {share} de las muertes.
  Un estudio de la tasa de detección lo resolvería.
aim: Propósito
units: Esfuerzo observado por año
coverage: Cobertura
now: Observado actualmente
fleet: Toda la flota
aims_caption: El esfuerzo que debe observarse para cada propósito, si los observadores se reparten
  de manera uniforme.
present_share: Proporción actual de observadores
best_share: Proporción óptima
cv_gain: Reducción del CV
strata_caption: Asignación de los observadores. La última columna es la reducción del CV de
  la captura incidental total si se destinara un {share} más de esfuerzo observado solo a ese
  estrato.
today: como ahora
schedule: Conteos
power: Potencia
cv_needed: CV necesario
power_caption: Potencia de los conteos para detectar {decline}, y CV que daría una potencia
  del {probability}.
method_observers: 'Siguiendo a Curtis y Carretta (2020), los observadores cubren una muestra
  aleatoria de n de las N unidades de esfuerzo de la flota. Las muertes ocurren a una tasa r
  por unidad, con una varianza de d veces su media. Los resultados representan el mejor caso,
  porque los observadores rara vez se asignan al azar. Además, este CV trata el esfuerzo observado
  como conocido, a diferencia del CV de la estimación de captura incidental. Los estratos se
  comparan por su contribución a la varianza, tras añadir media muerte a cada uno. La probabilidad
  de no observar ninguna muerte y el CV son:'
equation_observers: La probabilidad de no observar ninguna muerte baja exponencialmente con
  el esfuerzo observado. El CV al cuadrado es la dispersión por la proporción no observada,
  dividida por el número esperado de muertes observadas.
method_surveys: 'Siguiendo a Gerrodette (1987), se aplica una prueba bilateral a la pendiente
  de los logaritmos de n conteos equiespaciados. Si ln N cambia en b de un conteo al siguiente,
  la potencia es la cola superior de una distribución t no central con n − 2 grados de libertad
  y este parámetro de no centralidad:'
equation_surveys: El parámetro de no centralidad es el cambio entre conteos, por la raíz de
  n por n al cuadrado menos uno, sobre doce veces la varianza en escala logarítmica.
method_settling: Los datos necesarios para resolver un veredicto son los mínimos que reducirían
  la probabilidad de superar el límite a menos del 10 %, dados los errores de esta evaluación.
  Los nuevos datos también podrían mostrar que el límite se supera.
flag_few_units: el esfuerzo de la flota es de menos de dos unidades, una escala demasiado gruesa
  para planificar la cobertura de observadores.
or: '{first}, o {second}'
and: '{first}, y {second}'
head: este informe estima la cobertura de observadores y los conteos que requeriría el seguimiento.
power_note: Si el período no es múltiplo del intervalo, el último conteo se adelanta y capta
  una parte menor de la disminución.
fix_few_units: Exprese el esfuerzo en unidades más pequeñas.
