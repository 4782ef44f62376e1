encoding: leído como texto {encoding}.
sheet: leído de la hoja «{sheet}».
rows_above: 'omitida, por ser texto sobre el encabezado: fila {rows}.'
unit_row: 'leída como unidades: fila {rows}.'
repeated_header: 'omitida, por repetir el encabezado: fila {rows}.'
total_rows: 'omitida, por ser un total o resumen: fila {rows}.'
remark_rows: 'omitida, por ser una nota: fila {rows}.'
empty_rows: 'filas vacías omitidas: {count}.'
header: la columna «{header}» se leyó como {column}.
ignored_columns: 'columnas no utilizadas: {columns}.'
where: 'filas conservadas, donde «{column}» es «{cell}»: {count}.'
words: las palabras de «{column}» se leyeron como madurez («{cell}» como {value}).
percent: los porcentajes de «{column}» se leyeron como proporciones («{cell}» como {value}).
thousands: «{column}» tiene separadores de miles («{cell}» se leyó como {value}).
decimal_comma: «{column}» tiene comas decimales («{cell}» se leyó como {value}).
unit: se aplicó la unidad de «{column}» («{cell}» se leyó como {value}).
unknown_animals: 'omitida, por tener la edad o la madurez en blanco: fila {rows}.'
cv_from_se: los CV se calcularon a partir de los errores estándar.
cv_from_interval: los CV se calcularon de límites del {level} %, tomados como lognormales.
cv_from_nmin: los CV se calcularon de cada estimación y su Nmin.
nmin_alone: un Nmin sin una estimación mayor se leyó como un conteo mínimo.
shared_unit: «{column}» se leyó en la unidad de «{header}».
where_not: 'filas omitidas, en las que «{column}» es «{cell}»: {count}.'
skipped_rows: 'omitida, según la configuración: fila {rows}.'
unused_rows: 'no usada, porque su rótulo no nombra ninguna columna: fila {rows}.'
unsurveyed: 'omitida, por no tener conteo: fila {rows} (año {years}).'
constant: 'filas en que {column} se fijó en {cell}: {count}.'
replaced: «{cell}» en «{column}» se leyó como «{new}».
year_from: «{column}» tiene fechas o períodos («{cell}» se leyó como {value}).
age_class: las clases de edad de «{column}» se leyeron como su punto medio («{cell}» como {value}).
open_class: la clase abierta «{cell}» de «{column}» se leyó como edad {value}.
added_up: 'filas sumadas a otras del mismo año o edad: {count}.'
years_across: los años están en columnas.
spread: 'cada una de estas columnas se leyó como {column}: {columns}.'
hidden_rows: 'oculta en el libro, pero usada: fila {rows}. Con skip_rows se omitiría.'
hidden_columns: 'columnas ocultas en el libro, pero usadas: {columns}.'
hidden_sheet: la hoja «{sheet}» está oculta en el libro, pero se usó.
unseen_structure: en este tipo de libro no se pueden ver filas ocultas, celdas con error ni
  formatos de porcentaje. Guárdelo como xlsx.
near_spelling: 'filas omitidas aunque «{column}» se escribe casi como en las conservadas («{cell}»):
  {count}. Añada esa grafía a where para conservarlas, o a where_not para confirmarlo.'
blank_in_filter: 'omitida, porque «{column}» está en blanco o tiene un error: fila {rows}.'
pooled: los animales se agrupan sin distinguir «{column}» ({cell}). Elija uno con where, o confírmelo
  con ignore.
stocks_across: 'estas columnas se tomaron como stocks: {columns}. Confírmelo con «across: stock».'
cell_remark: se pasaron por alto las notas junto a los números de «{column}», como en «{cell}».
no_effort_rows: 'omitida, por no tener esfuerzo ni muertes: fila {rows} (año {years}). Si hubo
  pesca, sus muertes no se cuentan.'
open_class_mixed: una clase de edad abierta tiene animales inmaduros, cuyas edades quedan subestimadas.
odd_years: 'revise estos años, improbables o muy separados: {years}.'
odd_cv: 'revise el CV de la fila {rows}: pocos estudios dan uno como {value}.'
odd_abundance: 'revise la abundancia de la fila {rows}: {value} puede estar en miles, o ser
  una densidad o un logaritmo.'
late_maturity: estos animales madurarían hacia los {value} {value:año|años}, más tarde que cualquier mamífero
  marino. Compruebe que las edades no sean meses ni longitudes.
areas_differ: «{column}» varía entre filas, que se tomaron como de una misma población entera.
  Confírmelo con ignore.
length_as_age: «{column}» es una talla o un peso, indicado como edad. Por eso las edades de
  este informe no son años.
hauls_by_trip: 'filas que se sumaron por marea: {count}.'
hauls_alike: 'no se indica la marea, así que cada fila es una marea. Las filas iguales se sumaron:
  {count} en total.'
no_empty_hauls: todas las filas tienen alguna muerte. Si se omitieron los lances sin ninguna,
  la estimación es demasiado alta.
counted_source: «{cell}» no tiene CV en ningún año y se toma como exacta.
sources_added: 'se sumaron estas fuentes: {cell}.'
shared_error: hay una sola medida de error junto a varias columnas de muertes, y se asignó a
  cada una. Indique una para cada una en columns.
named_strandings: «{cell}» señala estas muertes como varamientos, y por tanto como un mínimo.
  Si son todas las muertes, indique su fuente en «constants».
zero_count: el conteo de {year} (fila {row}) es cero y se excluyó. Si no se encontró ningún animal,
  la población puede haber disminuido más de lo que muestran los demás conteos.
fix_hidden_rows: To leave it out, add “skip_rows”.
fix_unseen_structure: Save it as xlsx.
fix_near_spelling: List that spelling under “where” to keep them, or under “where_not” to confirm.
fix_pooled: Choose one value with “where”, or confirm the pooling with “ignore”.
fix_stocks_across: 'Confirm this with “across: stock”.'
fix_late_maturity: Check that the ages are not months or lengths.
fix_areas_differ: Confirm this with “ignore”.
fix_shared_error: List one for each under “columns”.
fix_named_strandings: If they are all the deaths, name their source under “constants”.
