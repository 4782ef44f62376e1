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
cv_from_interval: CVs were computed from {level}% limits, taken as lognormal.
cv_from_nmin: CVs were computed from each estimate and its Nmin.
nmin_alone: an Nmin with no higher estimate was read as a minimum count.
shared_unit: “{column}” was read in the unit of “{header}”.
where_not: 'rows left out, where “{column}” is “{cell}”: {count}.'
skipped_rows: 'skipped, as the config says: row {rows}.'
unused_rows: 'not used, as its label names no column: row {rows}.'
unsurveyed: 'skipped, as holding no survey: row {rows} (year {years}).'
constant: 'rows in which {column} was set to {cell}: {count}.'
replaced: “{cell}” in “{column}” was read as “{new}”.
year_from: “{column}” holds dates or spans (“{cell}” was read as {value}).
age_class: age classes in “{column}” were read as their middles (“{cell}” as {value}).
open_class: the open class “{cell}” in “{column}” was read as age {value}.
added_up: 'rows added to others of the same year or age: {count}.'
years_across: the years run across the page.
spread: 'each of these columns was read as a {column}: {columns}.'
hidden_rows: 'hidden in the workbook, but used: row {rows}. skip_rows would leave it out.'
hidden_columns: 'columns that are hidden in the workbook, but used: {columns}.'
hidden_sheet: the sheet “{sheet}” is hidden in the workbook, but used.
unseen_structure: hidden rows, error cells and percent formats cannot be seen in this form of
  workbook. Save it as xlsx.
near_spelling: 'rows left out although “{column}” is spelt nearly as those kept (“{cell}”):
  {count}. List that spelling under where to keep them, or under where_not to confirm.'
blank_in_filter: 'left out, as “{column}” is blank or an error there: row {rows}.'
pooled: animals are pooled over “{column}” ({cell}). Pick one with where, or confirm with ignore.
stocks_across: 'these columns were taken to be stocks: {columns}. Confirm with “across: stock”.'
cell_remark: remarks beside the numbers in “{column}” were passed over, as in “{cell}”.
no_effort_rows: 'skipped, as it has no effort and no deaths: row {rows} (year {years}). If it
  fished, its deaths are not counted.'
open_class_mixed: an open age class holds immature animals, whose ages are then too low.
odd_years: 'check these years, which are unlikely or lie far apart: {years}.'
odd_cv: 'check the CV of row {rows}: few studies give one such as {value}.'
odd_abundance: 'check the abundance of row {rows}: {value} may be in thousands, a density or
  a logarithm.'
late_maturity: these animals would mature at about {value} {value:year|years}, later than any marine mammal.
  Check that the ages are not months or lengths.
areas_differ: “{column}” differs between rows, which were taken to be of one whole population.
  Confirm with ignore.
length_as_age: “{column}” is a length or a mass, named as the age. So the ages in this report
  are not years.
hauls_by_trip: 'rows that were summed by trip: {count}.'
hauls_alike: 'no trip is named, so each row is a trip of its own. Rows alike were summed: {count}
  in all.'
no_empty_hauls: every row has a death. If the hauls with none were left out, the estimate is
  far too high.
counted_source: “{cell}” has no CV in any year, and is taken as exact.
sources_added: 'these sources were added: {cell}.'
shared_error: one measure of error stands beside several columns of deaths, and was given to
  each. List one for each under columns.
named_strandings: “{cell}” marks these deaths as strandings, and so as a minimum. If they are
  all the deaths, name their source under “constants”.
zero_count: the survey of {year} (row {row}) is zero, and was left out. If no animal was found,
  the population may have fallen further than the other surveys show.
