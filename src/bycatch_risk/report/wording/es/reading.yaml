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
cv_from_interval: los CV se calcularon a partir de los límites del 95 %, tomados como lognormales.
