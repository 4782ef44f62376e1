encoding: read as {encoding} text.
sheet: read from the sheet “{sheet}”.
rows_above: 'skipped, as text above the header: row {rows}.'
unit_row: 'read as units: row {rows}.'
repeated_header: 'skipped, as a repeat of the header: row {rows}.'
total_rows: 'skipped, as a total or summary: row {rows}.'
remark_rows: 'skipped, as a note: row {rows}.'
empty_rows: 'empty rows skipped: {count}.'
header: the column “{header}” was read as {column}.
ignored_columns: 'columns not used: {columns}.'
where: 'rows kept, where “{column}” is “{cell}”: {count}.'
words: words in “{column}” were read as maturity (“{cell}” as {value}).
percent: percentages in “{column}” were read as shares (“{cell}” as {value}).
thousands: “{column}” has thousands marks (“{cell}” was read as {value}).
decimal_comma: “{column}” has decimal commas (“{cell}” was read as {value}).
unit: the unit of “{column}” was applied (“{cell}” was read as {value}).
unknown_animals: 'skipped, for a blank age or maturity: row {rows}.'
cv_from_se: CVs were computed from standard errors.
cv_from_interval: CVs were computed from 95% limits, taken as lognormal.
