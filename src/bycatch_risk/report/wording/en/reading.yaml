encoding: the file was read as {encoding} text.
sheet: the sheet “{sheet}” was read.
rows_above: text above the header was skipped (row {rows}).
unit_row: row {rows} was read as units.
repeated_header: a repeat of the header was skipped (row {rows}).
total_rows: a total or summary was skipped (row {rows}).
remark_rows: a note was skipped (row {rows}).
empty_rows: '{count} empty {count:row was|rows were} skipped.'
header: the column “{header}” was read as {column}.
ignored_columns: 'these columns were not used: {columns}.'
where: '{count} {count:row was|rows were} kept, in which “{column}” is “{cell}”.'
words: words in “{column}” were read as maturity (“{cell}” as {value}).
percent: percentages in “{column}” were read as shares (“{cell}” as {value}).
thousands: “{column}” has thousands marks (“{cell}” was read as {value}).
decimal_comma: “{column}” has decimal commas (“{cell}” was read as {value}).
unit: the unit of “{column}” was applied (“{cell}” was read as {value}).
unknown_animals: animals with a blank age or maturity were skipped (row {rows}).
cv_from_se: CVs were computed from standard errors.
cv_from_interval: CVs were computed from {level}% confidence limits, which were assumed to be
  lognormal.
cv_from_nmin: CVs were computed from each estimate and its Nmin.
nmin_alone: an Nmin with no higher estimate was read as a minimum count.
shared_unit: “{column}” was read in the unit of “{header}”.
where_not: '{count} {count:row was|rows were} left out, in which “{column}” is “{cell}”.'
skipped_rows: row {rows} was skipped, as the config asks.
unused_rows: row {rows} was not used, because its label matches no known column.
unsurveyed: row {rows} was skipped, because it holds no survey (year {years}).
constant: '{column} was set to {cell} in {count} {count:row|rows}.'
replaced: “{cell}” in “{column}” was read as “{new}”.
year_from: “{column}” holds dates or spans (“{cell}” was read as {value}).
age_class: age classes in “{column}” were read as their midpoints (“{cell}” as {value}).
open_class: the open class “{cell}” in “{column}” was read as age {value}.
added_up: '{count} {count:row was|rows were} added to others of the same year or age.'
years_across: the years run across the page.
spread: 'each of these columns was read as a {column}: {columns}.'
hidden_rows: row {rows} is hidden in the workbook, but was used.
hidden_columns: 'these columns are hidden in the workbook, but were used: {columns}.'
hidden_sheet: the sheet “{sheet}” is hidden in the workbook, but was used.
unseen_structure: hidden rows, error cells and percent formats cannot be detected in this type
  of workbook.
near_spelling: '{count} {count:row was|rows were} left out, although “{column}” is spelt almost
  like the rows that were kept (“{cell}”).'
blank_in_filter: row {rows} was left out, because “{column}” is blank or holds an error there.
pooled: the animals were pooled over “{column}” ({cell}).
stocks_across: 'these columns were assumed to be stocks: {columns}.'
cell_remark: remarks beside the numbers in “{column}” were ignored, as in “{cell}”.
no_effort_rows: row {rows} (year {years}) was skipped, because it has no effort and no deaths.
  If there was fishing, its bycatch is not counted.
open_class_mixed: an open age class includes immature animals, so their ages are underestimated.
odd_years: 'these years are unlikely or far from the others: {years}.'
odd_cv: the CV in row {rows} is unusual ({value}).
odd_abundance: the abundance in row {rows} ({value}) may be in thousands, or may be a density
  or a logarithm.
late_maturity: these animals would mature at about {value} {value:year|years}, which is later
  than any marine mammal.
areas_differ: “{column}” differs between the rows, but each row was assumed to cover the whole
  population.
length_as_age: “{column}” is a length or a mass but is used as the age, so the ages in this report
  are not in years.
hauls_by_trip: '{count} {count:row was|rows were} summed by trip.'
hauls_alike: no trip is named, so each row counts as one trip. Identical rows were summed ({count}
  in all).
no_empty_hauls: every row has a death. If the hauls without bycatch were left out, the estimate
  is far too high.
counted_source: “{cell}” has no CV in any year, and is treated as exact.
sources_added: 'these sources were added: {cell}.'
shared_error: one measure of error was applied to several columns of deaths.
named_strandings: “{cell}” indicates that these deaths are strandings, so they are treated as
  a minimum.
zero_count: the survey of {year} (row {row}) is zero, and was left out. If no animal was found,
  the population may have declined more than the other surveys show.
fix_unseen_structure: Save it as xlsx.
fix_pooled: Choose one value with “where”, or confirm the pooling with “ignore”.
fix_stocks_across: 'Confirm this with “across: stock”.'
fix_late_maturity: Check that the ages are not months or lengths.
fix_areas_differ: Confirm this with “ignore”.
fix_shared_error: List one for each under “columns”.
fix_named_strandings: If they are all the deaths, name their source under “constants”.
fix_question: 'Add one of these settings to the table: {settings}.'
row_numbers: the first column has no header, and was read as row numbers.
struck_rows: row {rows} is struck through in the workbook, but was used.
mixed_values: all rows were used together, although “{column}” may distinguish species or sexes
  ({cell}).
small_error: the errors in “{column}” are implausibly small, with a CV of at most {value}.
sum_of_others: “{cell}” equals the sum of {others}, so the same figures may have been counted
  twice.
total_left_out: “{cell}” was left out, because in every year it equals the sum of {others}.
fix_total_left_out: 'Confirm this with “where_not”, or keep it with “confirm: [sum_of_others]”.'
two_spellings: “{cell}” and “{other}” were counted separately, although they never share a year
  and may be two spellings of one name.
fleet_twice: several rows give the same fleet effort (row {rows}), so one fleet may have been
  counted twice.
unused_error: the deaths were treated as exact, although an unused column could be their error
  ({columns}).
unused_effort: each row was counted as one unit of effort, although an unused column could be
  its effort ({columns}).
unused_count: each row was counted as one animal, although an unused column could be a number
  of animals ({columns}).
rival_column: “{header}” was read as {column}, although “{other}” could be the right column.
year_as_date: the years in “{column}” are formatted as dates (“{cell}” was read as {value}).
doubt_open_question: it is not certain that {table} was read correctly.
why_open_question: an input table may have been misread
todo_open_question: have the analyst confirm how the table is to be read, and run the assessment
  again.
fix_open_question: Answer the question about that table.
same_year_sum: '{count} rows were added together as blocks of one survey.'
same_year_mean: '{count} rows were averaged with others of the same year.'
multiplied: the figures were multiplied by {value} (CV {cv}).
injuries_added: serious injuries were added to the deaths in “{column}”.
injuries_included: “{column}” was taken to include the serious injuries already.
unused_injuries: an unused column may hold serious injuries, which count as deaths ({columns}).
