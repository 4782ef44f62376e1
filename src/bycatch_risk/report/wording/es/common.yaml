language: Español
and: '{first} y {last}'
others: '{count} más'
span: '{low} a {high}'
'yes': sí
'no': 'no'
subtitle: Evaluación del riesgo por captura incidental
contents: Índice
index: Evaluaciones del riesgo por captura incidental
workbook: Todas las tablas (Excel)
unprinted: Esta tabla es demasiado larga para imprimirla. Figura en el libro de Excel
  y en
no_findings: no se pudo calcular ningún resultado con estos datos.
table: Tabla
figure: Figura
text: Texto
title_data: Datos de entrada
title_methods: Métodos
title_results: Resultados
title_diagnostics: Diagnósticos
title_comparison: Comparación con los valores publicados
title_references: Referencias
title_provenance: Procedencia
stock: Stock
scenario: Escenario
calving_interval: Intervalo entre partos de {years} {years:año|años}
mean: Media
median: Mediana
sd: DE
cv: CV
low95: 2,5 %
high95: 97,5 %
p05: 5 %
p95: 95 %
mc_error: Error de Monte Carlo
interval95: Intervalo del 95 %
deaths_a_year: Muertes por año
age_axis: Edad (años)
draws_axis: Simulaciones (%)
animals_axis: Abundancia
thousands_axis: Abundancia (miles)
lambda_axis: Tasa finita de crecimiento, λ (anual)
years_ahead: Años de proyección
from: según {stage}
from_survey: 'conteo de {year:year}: {mean}; CV {cv}'
lognormal: lognormal, media {mean}; CV {cv}
normal: normal, media {mean}; DE {sd}
beta: beta, media {mean}; DE {sd}
uniform: uniforme, {low} a {high}
log_uniform: log-uniforme, {low} a {high}
quantiles: cuantiles de {file}
own: aportado
published: publicado
fitted: ajustado
stand-in: sustituto
simulated: simulado
is_stand-in: Estas cifras son inventadas y sustituyen a la tabla real.
is_simulated: Estas cifras son simuladas.
rests_on_stand-in: Con datos sustitutos.
rests_on_simulated: Datos simulados.
banner_stand-in: Usa datos sustitutos inventados
banner_simulated: 'Datos simulados: no es una población real'
caution_stand-in: En {files}, unos datos inventados sustituyen a tablas no publicadas.
  Solo muestran cómo funciona el método.
caution_simulated: Los datos de {files} son simulados y no describen ninguna población
  real.
provenance_text: Los resultados se calcularon con {versions}, a partir de la semilla {seed}.
  La misma configuración, con las mismas tablas y versiones, da las mismas cifras. El
  archivo estimates.csv contiene los resultados con toda su precisión, cada uno con su
  error estándar de Monte Carlo.
checksums_caption: Sumas de verificación de los archivos de entrada y de las estimaciones.
stamp_stand-in: De un análisis que usa datos inventados
stamp_simulated: Datos simulados
every_year: cada año
every_years: cada {years} {years:año|años}
some_stocks: El análisis «{step}» abarca solo algunos de los stocks de las tablas ({stocks})
  y no informa sobre los demás.
flag_no_input: «{step:title}» no se calculó, porque no se obtuvo ningún resultado con
  {stage:source}.
flag_borderline: un veredicto está tan cerca de su umbral que podría cambiar al repetir
  la simulación.
undetermined: indeterminado
doubt: Alternativa o advertencia
effect: Efecto
withholds: veredicto suspendido
warns: advertencia
doubts_caption: Alternativas compatibles con los datos y su efecto en los veredictos.
  Un veredicto favorable se suspende, y queda indeterminado, si deja de sostenerse con
  una de ellas.
from_count: 'recuento mínimo de {year:year}: {count}'
title_options: Opciones de manejo
page_one: Resumen y recomendaciones
status: Estado
annex: Anexo
question: Pregunta
verdict: Respuesta
basis: Fundamento
status_caption: La respuesta a cada pregunta.
more_stocks: Los casos más graves van primero. La sección Resultados presenta {count}
  más.
more_cautions: La sección Diagnósticos recoge {count} {count:salvedad|salvedades} más.
see_why: Corrija los problemas indicados en la sección Diagnósticos y repita la evaluación.
proviso_stand-in: 'Con datos sustitutos inventados, que no informan sobre la población
  real:'
proviso_simulated: 'Con datos simulados, no de una población real:'
model_written: El texto fijo de este informe en español fue escrito por un modelo de lenguaje,
  y ninguna persona lo ha revisado.
title_introduction: Introducción
title_discussion: Discusión
title_glossary: Glosario
title_more_results: Otras tablas y figuras
title_comparison_rows: Valores publicados, fila por fila
by_authors: Esta evaluación es de {names}.
licensed: Su licencia es {licence}.
answer_yes: Sí
answer_no: 'No'
answer_likely: Muy probable
answer_unlikely: Probablemente no
answer_perhaps: Puede que no
answer_unknown: No se sabe
because: '{what}, porque {why}.'
but: Sin embargo, {sentence}
tally: '{question} De los {total} stocks, la respuesta es {counts}.'
tally_part: «{answer}» en {count}
no_limit_examined: la mortalidad no se comparó con ningún límite.
cannot_judge: este resultado no basta para saber si la población puede soportar su captura
  incidental.
add_limits: Para evaluar el riesgo de la pesca, estime la abundancia y la captura incidental
  anual, y compare esa captura con un límite de mortalidad.
not_shown_safe: '{remedy} Entretanto, no deje que la mortalidad aumente ni suponga que
  es sostenible.'
other_cases: Las tablas presentan los demás stocks y escenarios.
growth_axis: Crecimiento anual (%)
namely: '{first}: {second}'
answer_surely_not: Casi seguro que no
almost_certainly: casi con certeza
probably: probablemente
step_made_up: No actúe a partir de datos inventados. Con datos reales, se recomendaría
  lo siguiente.
scenarios_differ: '{stage:title}: al menos un veredicto cambia en {count:el escenario|los
  escenarios} {names}.'
quoted: «{text}»
semicolon: '; '
caveats: Salvedades
for_analyst: Para el analista
key_figures: Cifras clave
advice: Recomendaciones
fix_made_up: Sustitúyalos por tablas reales.
fix_borderline: Aumente «replicates».
too_few_data: los datos son insuficientes.
assumed_mark: '* Supuesto por defecto.'
assumed: 'Supuestos por defecto: {things}.'
also_assumed: 'Otros supuestos: {things}.'
assumed_year: el año de la evaluación ({year:year})
interval_of: 'intervalo del 95 %: {interval}'
cv_of: CV {cv}
same_reason: Por la misma razón.
answer_probably: Probablemente
answer_not_assured: Sin garantía
flag_composition_ignored: >-
  las proyecciones no tienen en cuenta el sexo y la edad indicados de los animales muertos, porque
  no se da una historia de vida.
fix_composition_ignored: Añada “population.life_history”.
flag_too_many_births: >-
  con esta historia de vida, la tasa de crecimiento supuesta exige hasta {births} nacimientos por
  hembra al año. Más de uno no es verosímil, por lo que las proyecciones pueden ser demasiado
  optimistas.
fix_too_many_births: >-
  Reduzca “r_max”, o revise las tasas de supervivencia y la edad del primer parto.
flag_unstable_mnpl: >-
  esta historia de vida no admite un MNPL tan alto como el {share:share} de la capacidad de carga:
  la población del modelo oscila entonces, incluso sin mortalidad.
fix_unstable_mnpl: Reduzca “mnpl”.
title_changes: Cambios desde la evaluación anterior
