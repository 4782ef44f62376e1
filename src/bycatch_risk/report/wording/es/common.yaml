language: Español
and: '{first} y {last}'
others: otros {count}
span: '{low} a {high}'
'yes': sí
'no': 'no'
subtitle: Evaluación del riesgo por captura incidental
answer: Conclusiones
cautions: Qué debilita estas conclusiones
contents: Índice
index: Evaluaciones del riesgo por captura incidental
workbook: Todas las tablas (Excel)
unprinted: Demasiado larga para imprimirla; véase el libro de Excel o
more_in_results: El resto está en la sección Resultados.
no_findings: Con esta configuración no se pudo calcular ningún resultado. Los datos se enumeran
  más abajo.
table: Tabla
figure: Figura
text: Texto
title_data: Datos
title_methods: Métodos
title_results: Resultados
title_diagnostics: Diagnósticos
title_comparison: Comparación con los valores publicados
title_references: Referencias
title_provenance: Procedencia
stock: Stock
scenario: Escenario
calving_interval: Cría {every}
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
from_survey: 'conteo de {year}: {mean}; CV {cv}'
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
rests_on_stand-in: Este paso usa datos sustitutos.
rests_on_simulated: Datos simulados.
banner_stand-in: Usa datos sustitutos inventados
banner_simulated: 'Datos simulados: no es una población real'
caution_stand-in: 'Datos sustitutos: {files}. Estas cifras se inventaron para ocupar el lugar
  de tablas no publicadas. Lo que se basa en ellas muestra cómo funciona el método y no es evidencia
  sobre la población real.'
caution_simulated: 'Datos simulados: {files}. No describen ninguna población real.'
provenance_text: Calculado con {versions}, con la semilla {seed}. La misma configuración, tablas
  y versiones dan los mismos números. El archivo estimates.csv contiene los resultados con toda
  su precisión, cada uno con su error estándar de Monte Carlo. El texto en español de este informe
  fue escrito por un modelo de lenguaje.
checksums_caption: Sumas de verificación de los archivos de entrada y de las estimaciones.
stamp_stand-in: De un análisis que usa datos inventados
stamp_simulated: Datos simulados
every_year: cada año
every_years: cada {years} {years:año|años}
some_stocks: '«{step}» abarca solo algunos de los stocks de las tablas: {stocks}.'
flag_no_input: '«{step}» no se calculó, porque falta el resultado de este paso: {stage}.'
flag_borderline: un veredicto está a menos del error de Monte Carlo de su umbral, así que otra semilla
  podría cambiarlo. Más réplicas podrían resolverlo.
undetermined: indeterminado
doubt: La duda, y qué la resolvería
effect: Efecto
withholds: sin veredicto
warns: advertencia
doubts_caption: Dudas que plantean los propios datos de la evaluación. Un veredicto tranquilizador
  que no resiste alguna queda indeterminado.
from_count: 'conteo mínimo de {year}: {count}'
title_options: Opciones
