title: Modelo de Leslie
finding_many: La población disminuye con {declining} de las {total} combinaciones de natalidad
  y supervivencia examinadas, antes de cualquier muerte adicional. Su crecimiento anual va de
  {rates}.
finding_one: Con la natalidad y la supervivencia indicadas, la población cambia un {rates} por
  año.
finding_spare: Cuando crece, unas muertes adicionales de {rates} de la población por año detendrían
  ese crecimiento.
finding_none: No tiene crecimiento de sobra, así que cualquier muerte adicional agrava la disminución.
finding_ranking: El parámetro que más pesa en el crecimiento es {first}, con al menos {times}
  veces el efecto del mismo cambio proporcional en cualquier otro.
adult_survival_plain: la supervivencia adulta
birth_interval_plain: el tiempo entre partos
afr_plain: la edad de primera reproducción
juvenile_survival_plain: la supervivencia en el primer año
adult_survival: Supervivencia adulta (AS)
birth_interval: Intervalo entre partos (IB)
afr: Edad de primera reproducción (AFR)
juvenile_survival: Supervivencia del primer año (JS)
ranking_caption: Los parámetros, ordenados por cuánto reduce el factor de crecimiento anual λ
  un mismo cambio proporcional, en promedio sobre todas las combinaciones.
parameter: Parámetro
change: Cambio
mean_effect: Cambio en λ
lower: '{change} menor'
higher: '{change} mayor'
method: 'El modelo de Fifas et al. (1998) sigue a las hembras por edad, con igual proporción de
  sexos al nacer. Sobreviven su primer año con tasa JS y los siguientes con AS, y paren cada IB
  años desde la edad AFR hasta la longevidad ω. La tasa finita de crecimiento λ resuelve:'
equation: JS sobre dos IB, por la suma sobre las edades reproductivas de AS a la i menos uno sobre
  lambda a la i, es igual a uno.
life_span: la longevidad es de {years} {years:año|años}.
method_sensitivity: Una sensibilidad finita es el cambio en λ que mantiene esta suma cuando un
  parámetro varía en un porcentaje. Una AFR modificada se redondea hacia abajo, salvo en la clasificación,
  donde la clase de edad cuenta en parte. Las elasticidades, la estructura estable, el valor reproductivo
  y el tiempo generacional provienen de la matriz de Leslie (Caswell 2001).
method_closed: 'La suma tiene una forma cerrada:'
closed_equation: La forma cerrada de la suma geométrica.
method_anchored: La forma anclada, que se muestra solo para comparar, hace en ella el reemplazo
  siguiente, con λ₀ el valor inicial. No se deduce del modelo, y el resultado son los valores
  exactos.
anchor_equation: Lambda a la AFR se reemplaza por la lambda inicial a la AFR menos uno, por lambda.
growth_caption: λ de cada combinación y mortalidad anual adicional que la lleva a 1. AFR e IB
  están en años. Una población con λ menor que 1 no soporta ninguna.
lambda: λ
extra_mortality: Mortalidad adicional, todas las edades
extra_adult_mortality: Mortalidad adicional, salvo el primer año
matrix_caption: tiempo generacional (edad media de las madres, en años) y elasticidades de λ a
  las entradas de la matriz, que suman 1.
generation_time: Tiempo generacional
elasticity_births: Nacimientos
elasticity_juvenile: Supervivencia del primer año
elasticity_adult: Supervivencia posterior
changed: Varía
exact: Exacto
published: Publicado
anchored: Anclado
exact_caption: cambio en λ desde un valor inicial λ₀, cuando un parámetro varía en un porcentaje.
  «Exacto» resuelve el modelo y es el resultado.
published_caption: «Publicado» es el valor de la publicación.
anchored_caption: «Anclado» es la forma alterada que se da en Métodos.
surfaces_caption: λ según ambas tasas de supervivencia. La línea blanca, donde la hay, marca λ
  = 1.
surfaces_alt: Paneles de contorno de lambda según la supervivencia adulta y del primer año, de
  {span}.
change_axis: Cambio en el parámetro (%)
curves_caption: sensibilidad exacta de λ a cada parámetro, desde λ = 1 y una AFR de {afr} {afr:año|años}.
  A mayor pendiente, mayor sensibilidad.
curves_alt: Cuatro paneles de lambda frente al cambio porcentual de cada parámetro, para una AFR
  de {afr} {afr:año|años}.
age_class: Año de vida
stable_structure: Proporción estable (%)
reproductive_value: Valor reproductivo (cría = 1)
structure_caption: estructura de edades estable y valor reproductivo, para las combinaciones con
  λ mínima, intermedia y máxima.
structure_alt: Curvas de la proporción estable y del valor reproductivo por edad, para lambda
  de {rates}.
mean_case: Efecto medio en los casos enumerados
ranking_note: Los casos enumerados mueven cada parámetro en un rango propio, así que pueden ordenarlos
  de otro modo.
head_all: con las tasas de natalidad y supervivencia examinadas, la población crece un {rates}
  al año.
reason_all: unas muertes adicionales del {spare} de la población al año detendrían ese crecimiento;
  no se comparó con ninguna cifra de muertes.
head_some: 'los datos no permiten saber si la población soporta alguna captura incidental: aun
  sin ella, disminuye con {declining} de los {total} conjuntos supuestos de tasas de natalidad
  y supervivencia.'
reason_some: aun el mejor caso, que no es un límite de gestión, soporta solo el {most} de los
  animales al año.
head_none: 'con las tasas de natalidad y supervivencia examinadas, la población no crece: cambia
  un {rates} al año.'
reason_none: cualquier muerte adicional agrava el declive.
step_all: Estime el tamaño de la población y sus muertes anuales, y compare ambos.
step_some: No dé por seguro ningún nivel de captura incidental. Mida las tasas de la propia
  población, empezando por {rate}.
step_none: Mantenga la captura incidental lo más cerca posible de cero, y contraste las tasas
  con conteos.
question: ¿crece la población, antes de muertes adicionales?
basis: it fails to grow under {declining} of the {total} combinations of rates.
grows: Crece
declines: No crece
survival_axis: Adultos que sobreviven un año (%)
picture_caption: Cada punto es un conjunto de tasas de natalidad y supervivencia. A la izquierda
  de la línea, la población disminuye aun sin muertes adicionales.
picture_alt: Puntos del crecimiento anual, de {rates}, frente a la supervivencia adulta.
text_structure: Una generación dura {span} años. Las mismas tasas fijan cómo se reparten las
  hembras por edades, y cuánto vale cada edad para el crecimiento futuro.
key_sets: Combinations of rates
key_growth: Annual growth
key_rate: Most influential rate
