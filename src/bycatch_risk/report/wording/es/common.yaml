language: Español
and: '{first} y {last}'
others: otros {count}
span: '{low} a {high}'
'yes': sí
'no': 'no'
subtitle: Evaluación del riesgo por captura incidental
contents: Índice
index: Evaluaciones del riesgo por captura incidental
workbook: Todas las tablas (Excel)
unprinted: Demasiado larga para imprimirla; véase el libro de Excel o
no_findings: No se pudo calcular ningún resultado con estos datos.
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
calving_interval: Calving interval {years} {years:year|years}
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
animals_axis: Animales
thousands_axis: Animales (miles)
lambda_axis: Tasa finita de crecimiento, λ (anual)
years_ahead: Años desde el inicio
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
is_stand-in: 'Tabla sustituta: estas cifras son inventadas.'
is_simulated: Estas cifras son simuladas.
rests_on_stand-in: Con datos sustitutos.
rests_on_simulated: Datos simulados.
banner_stand-in: Usa datos sustitutos inventados
banner_simulated: 'Datos simulados: no es una población real'
caution_stand-in: 'Datos sustitutos: {files}. Estas cifras se inventaron en lugar de tablas
  no publicadas, y solo muestran cómo funciona el método. Sustitúyalas por las tablas reales.'
caution_simulated: 'Datos simulados: {files}. No describen ninguna población real. Sustitúyalos
  por tablas reales.'
provenance_text: Calculado con {versions}, con la semilla {seed}. La misma configuración, tablas
  y versiones dan los mismos números. El archivo estimates.csv contiene los resultados con toda
  su precisión, cada uno con su error estándar de Monte Carlo. El texto en español de este informe
  fue escrito por un modelo de lenguaje.
checksums_caption: Sumas de verificación de los archivos de entrada y de las estimaciones.
stamp_stand-in: De un análisis que usa datos inventados
stamp_simulated: Datos simulados
every_year: cada año
every_years: cada {years} {years:año|años}
some_stocks: '«{step}» cubre solo algunos de los stocks de las tablas: {stocks}. No dice nada
  de los demás.'
flag_no_input: '«{step:title}» no se calculó, porque falta el resultado de este paso: {stage:source}.'
flag_borderline: un veredicto está tan cerca de su umbral que otra corrida de la simulación
  podría cambiarlo. Más corridas («replicates») pueden resolverlo.
undetermined: indeterminado
doubt: La duda, y qué la resolvería
effect: Efecto
withholds: sin veredicto
warns: advertencia
doubts_caption: Dudas que plantean los propios datos de la evaluación. Un veredicto tranquilizador
  que no resiste alguna queda indeterminado.
from_count: 'conteo mínimo de {year:year}: {count}'
title_options: Opciones
page_one: La respuesta
status: Estado
annex: Anexo
question: Pregunta
verdict: Respuesta
basis: Las cifras
status_caption: La respuesta a cada pregunta.
more_stocks: Los más graves van primero. La sección de resultados tiene los otros {count}.
more_cautions: La sección de diagnósticos tiene {count} {count:advertencia|advertencias} más.
see_why: Corrija lo que se indica abajo y repita la evaluación.
proviso_stand-in: 'Con datos sustitutos inventados, así que no es evidencia sobre la población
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
licensed: 'Su licencia: {licence}.'
answer_yes: Sí
answer_no: 'No'
answer_likely: Muy probable
answer_unlikely: Probablemente no
answer_perhaps: No está asegurado
answer_unknown: No se sabe
because: '{what}, porque {why}.'
but: Pero {sentence}
tally: '{question} Entre los {total} stocks: {counts}.'
tally_part: «{answer}» en {count}
no_limit_examined: No se examinó ningún límite de muertes.
cannot_judge: Eso solo no permite saber si la población soporta las muertes que causa la pesca.
add_limits: 'Para juzgar el riesgo de la pesca, obtenga una estimación del tamaño de la población
  y otra de sus muertes anuales (para el analista: una sección «limits»).'
not_shown_safe: '{remedy} Hasta entonces, no deje que aumenten las muertes ni dé por segura
  la población.'
other_cases: Los demás stocks y escenarios están en las tablas.
growth_axis: Crecimiento (% anual)
namely: '{first}: {second}'
answer_surely_not: Casi seguro que no
almost_certainly: casi con certeza
probably: probablemente
step_made_up: 'No actúe según este informe: se basa en datos inventados. Con datos reales, aconsejaría
  lo siguiente.'
scenarios_differ: '{stage:title}: at least one verdict changes under the {count:scenario|scenarios}
  {names}.'
quoted: «{text}»
semicolon: '; '
caveats: Caveats
for_analyst: For the analyst
key_figures: Key figures
advice: Advice
fix_made_up: Replace them with real tables.
fix_borderline: Raise “replicates”.
too_few_data: the data are not sufficient.
assumed_mark: '* Assumed by default.'
assumed: 'Assumed by default: {things}.'
also_assumed: 'Also assumed: {things}.'
assumed_year: the year of the assessment ({year:year})
interval_of: 95% interval {interval}
cv_of: CV {cv}
same_reason: For the same reason.
answer_probably: Probably
answer_not_assured: Not assured
