encoding: el archivo se leyó como texto {encoding}.
sheet: se leyó la hoja «{sheet}».
rows_above: se omitió el texto que precede al encabezado (fila {rows}).
unit_row: la fila {rows} se leyó como unidades.
repeated_header: se omitió una repetición del encabezado (fila {rows}).
total_rows: se omitió un total o un resumen (fila {rows}).
remark_rows: se omitió una nota (fila {rows}).
empty_rows: se {count:omitió|omitieron} {count} {count:fila vacía|filas vacías}.
header: la columna «{header}» se leyó como {column}.
ignored_columns: 'no se usaron estas columnas: {columns}.'
where: se {count:conservó|conservaron} {count} {count:fila|filas} donde «{column}» es «{cell}».
words: las palabras de «{column}» se leyeron como madurez («{cell}» como {value}).
percent: los porcentajes de «{column}» se leyeron como proporciones («{cell}» como {value}).
thousands: «{column}» tiene separadores de miles («{cell}» se leyó como {value}).
decimal_comma: «{column}» tiene comas decimales («{cell}» se leyó como {value}).
unit: se aplicó la unidad de «{column}» («{cell}» se leyó como {value}).
unknown_animals: se omitieron los animales con la edad o la madurez en blanco (fila {rows}).
cv_from_se: los CV se calcularon a partir de los errores estándar.
cv_from_interval: los CV se calcularon a partir de límites de confianza del {level} %, que se
  supusieron lognormales.
cv_from_nmin: los CV se calcularon a partir de cada estimación y su Nmin.
nmin_alone: una Nmin sin una estimación mayor se leyó como recuento mínimo.
shared_unit: «{column}» se leyó en la unidad de «{header}».
where_not: se {count:excluyó|excluyeron} {count} {count:fila|filas} donde «{column}» es «{cell}».
skipped_rows: se omitió la fila {rows}, como pide la configuración.
unused_rows: no se usó la fila {rows}, porque su rótulo no corresponde a ninguna columna conocida.
unsurveyed: se omitió la fila {rows}, porque no contiene ningún conteo (año {years}).
constant: se asignó el valor {cell} a {column} en {count} {count:fila|filas}.
replaced: «{cell}» en «{column}» se leyó como «{new}».
year_from: «{column}» contiene fechas o períodos («{cell}» se leyó como {value}).
age_class: las clases de edad de «{column}» se leyeron como su punto medio («{cell}» como {value}).
open_class: la clase abierta «{cell}» de «{column}» se leyó como edad {value}.
added_up: se {count:sumó|sumaron} {count} {count:fila|filas} a otras del mismo año o edad.
years_across: los años están en columnas.
spread: 'cada una de estas columnas se leyó como {column}: {columns}.'
hidden_rows: la fila {rows} está oculta en el libro, pero se usó.
hidden_columns: 'estas columnas están ocultas en el libro, pero se usaron: {columns}.'
hidden_sheet: la hoja «{sheet}» está oculta en el libro, pero se usó.
unseen_structure: en este tipo de libro no pueden detectarse filas ocultas, celdas con error
  ni formatos de porcentaje.
near_spelling: se {count:excluyó|excluyeron} {count} {count:fila|filas}, aunque su valor de
  «{column}» se escribe casi igual que en las filas conservadas («{cell}»).
blank_in_filter: se excluyó la fila {rows}, porque en ella «{column}» está en blanco o contiene
  un error.
pooled: los animales se agruparon sin distinguir por «{column}» ({cell}).
stocks_across: 'se supuso que estas columnas son stocks: {columns}.'
cell_remark: se ignoraron las notas junto a los números de «{column}», como en «{cell}».
no_effort_rows: se omitió la fila {rows} (año {years}), porque no tiene esfuerzo ni muertes.
  Si hubo pesca, su captura incidental no se contabiliza.
open_class_mixed: una clase de edad abierta incluye animales inmaduros, por lo que sus edades
  se subestiman.
odd_years: 'estos años son inverosímiles o distan mucho de los demás: {years}.'
odd_cv: el CV de la fila {rows} es inusual ({value}).
odd_abundance: la abundancia de la fila {rows} ({value}) puede estar en miles, o ser una densidad
  o un logaritmo.
late_maturity: estos animales madurarían con {value} {value:año|años} aproximadamente, más tarde
  que cualquier mamífero marino.
areas_differ: «{column}» varía entre las filas, pero se supuso que cada fila abarca toda la
  población.
length_as_age: «{column}» es una talla o un peso, pero se usa como edad, por lo que las edades
  de este informe no están en años.
hauls_by_trip: se {count:sumó|sumaron} {count} {count:fila|filas} por viaje.
hauls_alike: no se indica el viaje, por lo que cada fila cuenta como un viaje. Se sumaron las
  filas idénticas ({count} en total).
no_empty_hauls: todas las filas tienen alguna muerte. Si se omitieron los lances sin captura
  incidental, la estimación es excesivamente alta.
counted_source: «{cell}» no tiene CV en ningún año, y sus cifras se tratan como exactas.
sources_added: 'se sumaron estas fuentes: {cell}.'
shared_error: se aplicó una misma medida de error a varias columnas de muertes.
named_strandings: «{cell}» indica que estas muertes son varamientos, por lo que se tratan como
  un mínimo.
zero_count: el conteo de {year} (fila {row}) es cero y se excluyó. Si no se halló ningún animal,
  la población puede haber disminuido más de lo que muestran los demás conteos.
fix_unseen_structure: Guárdelo como xlsx.
fix_pooled: Elija un valor con «where», o confirme la agrupación con «ignore».
fix_stocks_across: 'Confírmelo con «across: stock».'
fix_late_maturity: Compruebe que las edades no sean meses ni tallas.
fix_areas_differ: Confírmelo con «ignore».
fix_shared_error: Indique una para cada columna en «columns».
fix_named_strandings: Si son todas las muertes, indique su fuente en «constants».
fix_question: 'Añada a la tabla uno de estos ajustes: {settings}.'
row_numbers: la primera columna no tiene encabezado y se leyó como números de fila.
struck_rows: la fila {rows} está tachada en el libro, pero se usó.
mixed_values: se usaron todas las filas juntas, aunque «{column}» podría distinguir especies o
  sexos ({cell}).
small_error: los errores de «{column}» son inverosímilmente pequeños, con un CV de {value} como
  máximo.
sum_of_others: «{cell}» es igual a la suma de {others}, por lo que las mismas cifras pueden haberse
  contado dos veces.
total_left_out: se omitió «{cell}», porque todos los años es igual a la suma de {others}.
fix_total_left_out: 'Confírmelo con «where_not», o consérvelo con «confirm: [sum_of_others]».'
two_spellings: «{cell}» y «{other}» se contaron por separado, aunque nunca coinciden en un año
  y pueden ser dos grafías de un mismo nombre.
fleet_twice: varias filas dan el mismo esfuerzo de la flota (fila {rows}), por lo que una flota
  puede haberse contado dos veces.
unused_error: las muertes se trataron como exactas, aunque una columna sin usar podría ser su
  error ({columns}).
unused_effort: cada fila se contó como una unidad de esfuerzo, aunque una columna sin usar podría
  ser su esfuerzo ({columns}).
unused_count: cada fila se contó como un animal, aunque una columna sin usar podría ser un número
  de animales ({columns}).
rival_column: «{header}» se leyó como {column}, aunque «{other}» podría ser la columna correcta.
year_as_date: los años de «{column}» tienen formato de fecha («{cell}» se leyó como {value}).
doubt_open_question: no es seguro que {table} se haya leído correctamente.
why_open_question: una tabla de entrada puede haberse leído mal
todo_open_question: pida al analista que confirme cómo debe leerse la tabla y repita la evaluación.
fix_open_question: Responda a la pregunta sobre esa tabla.
same_year_sum: se sumaron {count} filas como bloques de un mismo conteo.
same_year_mean: se promediaron {count} filas con otras del mismo año.
multiplied: las cifras se multiplicaron por {value} (CV {cv}).
injuries_added: las lesiones graves se sumaron a las muertes de «{column}».
injuries_included: se supuso que «{column}» ya incluye las lesiones graves.
unused_injuries: una columna sin usar puede contener lesiones graves, que cuentan como muertes
  ({columns}).
