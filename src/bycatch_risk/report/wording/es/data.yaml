caption: Tablas de entrada.
no_tables: Esta evaluación no lee ninguna tabla. Sus entradas son los valores indicados en Métodos.
notes: 'Al leer las tablas se omitió o se interpretó lo siguiente:'
contents: '{content}, según se leyó de {file}.'
file: Archivo
content: Contenido
rows: Filas
status: Estado
source: Fuente
kind_maturity: Madurez por edad
kind_survivorship: Curvas de supervivencia
kind_sensitivity_cases: Casos de sensibilidad
kind_rates: Captura por unidad de esfuerzo
kind_effort: Esfuerzo de pesca
kind_observer: Registros de observadores
kind_mortality: Mortalidad por año
kind_catches: Capturas de años aislados
kind_limits_in_force: Límites vigentes
kind_surveys: Conteos de abundancia
kind_quantiles: Cuantiles
kind_truth: Valores reales
kind_published: Valores publicados
age: Edad (años)
immature: Inmaduras
mature: Maduras
species: Especie
survivorship: Supervivencia
afr: AFR
afr_sd: DE de AFR
fishing_type: Tipo de pesca
mean: Tasa media
max: Tasa máxima
mode: Moda
year: Año
effort: Esfuerzo
stratum: Estrato
observed_effort: Esfuerzo observado
total_effort: Esfuerzo total
deaths: Muertes observadas
stock: Stock
mortality: Muertes
cv: CV
abundance: Abundancia
series: Serie
kind: Tipo
absolute: absoluto
relative: relativo
count: recuento mínimo
se: EE
kind_hauls: Lances observados
kind_fleet: Esfuerzo de la flota
kind_estimates: Mortalidad por fuente
kind_stocks: Taxón y situación de los stocks
kind_past_limits: Límites de años anteriores
limit: Límite
serious_injuries: De ellas, lesiones graves
