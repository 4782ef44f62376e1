title: Modelo de Leslie
finding_many: Sin mortalidad adicional, la población disminuye con {declining} de las {total}
  combinaciones de tasas de natalidad y supervivencia. Su crecimiento anual es de {rates}.
finding_one: Con las tasas de natalidad y supervivencia indicadas, el cambio de la población
  es de {rates} al año.
finding_spare: Cuando la población crece, una mortalidad adicional de {rates} al año detendría
  ese crecimiento.
finding_none: La población no crece, por lo que cualquier mortalidad adicional aceleraría
  su disminución.
finding_ranking: El parámetro que más influye en el crecimiento es {first}, con al menos {times}
  veces el efecto del mismo cambio proporcional en cualquier otro.
adult_survival_plain: la supervivencia adulta
birth_interval_plain: el intervalo entre partos
afr_plain: la edad de primera reproducción
juvenile_survival_plain: la supervivencia del primer año
adult_survival: Supervivencia adulta (AS)
birth_interval: Intervalo entre partos (IB)
afr: Edad de primera reproducción (AFR)
juvenile_survival: Supervivencia del primer año (JS)
ranking_caption: Los parámetros, ordenados según cuánto reduce un mismo cambio proporcional
  la tasa finita de crecimiento λ, en promedio sobre todas las combinaciones.
parameter: Parámetro
change: Cambio
mean_effect: Cambio de λ
lower: '{change} menor'
higher: '{change} mayor'
method: 'El modelo de Fifas et al. (1998) sigue a las hembras por edad, con igual proporción
  de sexos al nacer. La supervivencia es JS en el primer año y AS en los siguientes. Las hembras
  paren cada IB años, desde la edad AFR hasta la longevidad ω. La tasa finita de crecimiento
  λ es la solución de:'
equation: JS sobre el doble de IB, por la suma, sobre las edades reproductivas, de AS elevado
  a i menos uno sobre lambda elevado a i, es igual a uno.
life_span: la longevidad es de {years} {years:año|años}.
method_sensitivity: Una sensibilidad finita es el cambio de λ que mantiene constante esta
  suma cuando un parámetro cambia en un porcentaje dado. La AFR modificada se redondea hacia
  abajo, salvo al ordenar los parámetros, donde su clase de edad cuenta en parte. Las elasticidades,
  la estructura estable de edades, el valor reproductivo y el tiempo generacional proceden
  de la matriz de Leslie (Caswell 2001).
method_closed: 'La suma tiene una forma cerrada:'
closed_equation: La forma cerrada de la suma geométrica.
method_anchored: La forma anclada, que se muestra solo para comparar, hace la siguiente sustitución
  en la forma cerrada, donde λ₀ es el valor inicial. No se deduce del modelo, por lo que deben
  usarse los valores exactos.
anchor_equation: Lambda elevado a AFR se sustituye por el lambda inicial elevado a AFR menos
  uno, por lambda.
growth_caption: λ de cada combinación, y mortalidad anual adicional que la reduciría a 1.
  AFR e IB están en años. Una población con λ menor que 1 no puede soportar ninguna mortalidad
  adicional.
lambda: λ
extra_mortality: Mortalidad adicional, todas las edades
extra_adult_mortality: Mortalidad adicional, tras el primer año
matrix_caption: tiempo generacional (edad media de las madres, en años) y elasticidades de
  λ respecto a los elementos de la matriz, que suman 1.
generation_time: Tiempo generacional
elasticity_births: Nacimientos
elasticity_juvenile: Supervivencia del primer año
elasticity_adult: Supervivencia posterior
changed: Parámetro
exact: Exacto
published: Publicado
anchored: Anclado
exact_caption: cambio de λ desde un valor inicial λ₀ cuando un parámetro cambia en un porcentaje.
  «Exacto» es la solución del modelo.
published_caption: «Publicado» es el valor de la publicación.
anchored_caption: «Anclado» es la forma modificada que se describe en Métodos.
surfaces_caption: λ en función de las dos tasas de supervivencia. La línea blanca, si aparece,
  marca λ = 1.
surfaces_alt: Paneles de contornos de lambda según la supervivencia adulta y la del primer
  año, con valores de {span}.
change_axis: Cambio del parámetro (%)
curves_caption: sensibilidad exacta de λ a cada parámetro, a partir de λ = 1 y una AFR de
  {afr} {afr:año|años}. Cuanto mayor es la pendiente, mayor es la sensibilidad.
curves_alt: Cuatro paneles de lambda frente al cambio porcentual de cada parámetro, para una
  AFR de {afr} {afr:año|años}.
age_class: Año de vida
stable_structure: Proporción estable de hembras (%)
reproductive_value: Valor reproductivo (al nacer = 1)
structure_caption: estructura estable de edades y valor reproductivo, para las combinaciones
  con λ mínima, intermedia y máxima.
structure_alt: Curvas de la proporción estable y del valor reproductivo por edad, para lambda
  de {rates}.
mean_case: Efecto medio en los casos enumerados
ranking_note: Los casos enumerados varían cada parámetro en un rango distinto, por lo que
  pueden ordenar los parámetros de otro modo.
head_all: con las tasas de natalidad y supervivencia examinadas, la población crece un {rates}
  al año.
reason_all: una mortalidad adicional de {spare} al año detendría ese crecimiento, pero no
  se comparó con ninguna estimación de captura incidental.
head_some: 'los datos no permiten saber si la población puede soportar alguna captura incidental:
  incluso sin ella, disminuye con {declining} de las {total} combinaciones supuestas de tasas
  de natalidad y supervivencia.'
reason_some: aun en el mejor caso, una mortalidad adicional del {most} al año detendría su
  crecimiento.
head_none: 'con las tasas de natalidad y supervivencia examinadas, la población no crece:
  su cambio es de {rates} al año.'
reason_none: cualquier mortalidad adicional aceleraría su disminución.
step_all: Estime la abundancia y la captura incidental anual, y compare esa captura con un
  límite de mortalidad.
step_some: No dé por sostenible ningún nivel de captura incidental ni use el mejor caso como
  límite. Mida las tasas vitales de la propia población, empezando por {rate}.
step_none: Mantenga la captura incidental lo más cerca posible de cero y contraste las tasas
  vitales con conteos.
question: ¿crecería la población sin captura incidental?
basis: no crece con {declining} de las {total} combinaciones de tasas.
grows: Crece
declines: No crece
survival_axis: Supervivencia adulta anual (%)
picture_caption: Cada punto es una combinación de tasas de natalidad y supervivencia. A la
  izquierda de la línea, la población disminuye incluso sin captura incidental.
picture_alt: Puntos del crecimiento anual ({rates}) frente a la supervivencia adulta.
text_structure: El tiempo generacional es de {span} años.
key_sets: Combinaciones de tasas
key_growth: Crecimiento anual
key_rate: Tasa más influyente
