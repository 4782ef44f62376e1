encoding: lu comme texte {encoding}.
sheet: lu dans la feuille « {sheet} ».
rows_above: 'ignoré, comme texte au-dessus de l’en-tête : ligne {rows}.'
unit_row: 'lu comme des unités : ligne {rows}.'
repeated_header: 'ignoré, comme répétition de l’en-tête : ligne {rows}.'
total_rows: 'ignoré, comme total ou résumé : ligne {rows}.'
remark_rows: 'ignoré, comme note : ligne {rows}.'
empty_rows: 'lignes vides ignorées : {count}.'
header: la colonne « {header} » a été lue comme {column}.
ignored_columns: 'colonnes non utilisées : {columns}.'
where: 'lignes conservées, où « {column} » vaut « {cell} » : {count}.'
words: les mots de « {column} » ont été lus comme un état de maturité (« {cell} »
  comme {value}).
percent: les pourcentages de « {column} » ont été lus comme des proportions (« {cell} »
  comme {value}).
thousands: « {column} » contient des séparateurs de milliers (« {cell} » a été lu
  comme {value}).
decimal_comma: « {column} » contient des virgules décimales (« {cell} » a été lu comme
  {value}).
unit: l’unité de « {column} » a été appliquée (« {cell} » a été lu comme {value}).
unknown_animals: 'ignoré, faute d’âge ou de maturité : ligne {rows}.'
cv_from_se: Les CV ont été calculés à partir des erreurs types.
cv_from_interval: Les CV ont été calculés à partir des bornes à {level} %, sous une
  loi log-normale.
cv_from_nmin: Les CV ont été calculés à partir de chaque estimation et de son Nmin.
nmin_alone: un Nmin sans estimation plus élevée a été lu comme un décompte minimal.
shared_unit: la colonne « {column} » a été lue dans l’unité de « {header} ».
where_not: 'lignes écartées, où « {column} » vaut « {cell} » : {count}.'
skipped_rows: 'ignoré, comme le demande la configuration : ligne {rows}.'
unused_rows: 'non utilisé, car son libellé ne désigne aucune colonne : ligne {rows}.'
unsurveyed: 'ignoré, faute de comptage : ligne {rows} (année {years}).'
constant: 'lignes où {column} a pris la valeur {cell} : {count}.'
replaced: « {cell} » dans « {column} » a été lu comme « {new} ».
year_from: « {column} » contient des dates ou des périodes (« {cell} » a été lu comme
  {value}).
age_class: les classes d’âge de « {column} » ont été ramenées à leur milieu (« {cell} »
  lu comme {value}).
open_class: la classe ouverte « {cell} » de « {column} » a été lue comme l’âge {value}.
added_up: 'lignes additionnées à d’autres de même année ou de même âge : {count}.'
years_across: les années sont disposées en colonnes.
spread: 'chacune de ces colonnes a été lue comme une valeur de « {column} » : {columns}.'
hidden_rows: 'masqué dans le classeur, mais utilisé : ligne {rows}. skip_rows permettrait
  de l’écarter.'
hidden_columns: 'colonnes masquées dans le classeur, mais utilisées : {columns}.'
hidden_sheet: la feuille « {sheet} » est masquée dans le classeur, mais utilisée.
unseen_structure: les lignes masquées, les cellules en erreur et les formats de pourcentage
  sont invisibles dans ce type de classeur. Enregistrez-le en xlsx.
near_spelling: 'lignes écartées bien que « {column} » s’y écrive presque comme dans
  celles conservées (« {cell} ») : {count}. Ajoutez cette graphie sous where pour
  les garder, ou sous where_not pour confirmer.'
blank_in_filter: 'écarté, car « {column} » y est vide ou en erreur : ligne {rows}.'
pooled: les animaux sont regroupés sans distinction de « {column} » ({cell}). Choisissez
  une valeur avec where, ou confirmez avec ignore.
stocks_across: 'ces colonnes ont été prises pour des stocks : {columns}. Confirmez
  avec « across: stock ».'
cell_remark: les remarques à côté des nombres de « {column} » ont été ignorées, comme
  dans « {cell} ».
no_effort_rows: 'ignoré, faute d’effort et de morts : ligne {rows} (année {years}).
  S’il y a eu pêche, ses morts ne sont pas comptées.'
open_class_mixed: une classe d’âge ouverte contient des animaux immatures, dont l’âge
  est alors trop bas.
odd_years: 'vérifiez ces années, improbables ou très éloignées entre elles : {years}.'
odd_cv: 'vérifiez le CV de la ligne {rows} : peu d’études donnent une valeur comme
  {value}.'
odd_abundance: 'vérifiez l’abondance de la ligne {rows} : {value} est peut-être un
  nombre de milliers, une densité ou un logarithme.'
late_maturity: ces animaux seraient matures vers {value} {value:an|ans}, plus tard
  que tout mammifère marin. Vérifiez que les âges ne sont pas des mois ou des longueurs.
areas_differ: « {column} » varie entre les lignes, qui ont été attribuées à une seule
  population entière. Confirmez avec ignore.
length_as_age: « {column} » est une longueur ou une masse, désignée comme l’âge. Les
  âges de ce rapport ne sont donc pas des années.
hauls_by_trip: 'lignes additionnées par marée : {count}.'
hauls_alike: 'aucune marée n’est nommée, donc chaque ligne compte pour une marée.
  Les lignes semblables ont été additionnées : {count} en tout.'
no_empty_hauls: chaque ligne compte au moins une mort. Si les opérations de pêche
  sans mort ont été omises, l’estimation est bien trop élevée.
counted_source: la source « {cell} » n’a de CV pour aucune année, et est tenue pour
  exacte.
sources_added: 'ces sources ont été additionnées : {cell}.'
shared_error: une seule mesure d’erreur accompagne plusieurs colonnes de morts, et
  a été attribuée à chacune. Indiquez-en une par colonne sous columns.
named_strandings: « {cell} » désigne ces morts comme des échouages, donc comme un minimum. S’il
  s’agit de toutes les morts, nommez leur source sous « constants ».
zero_count: le comptage de {year} (ligne {row}) est nul et a été écarté. Si aucun animal n’a été
  trouvé, la population a pu diminuer plus que ne le montrent les autres comptages.
fix_hidden_rows: To leave it out, add “skip_rows”.
fix_unseen_structure: Save it as xlsx.
fix_near_spelling: List that spelling under “where” to keep them, or under “where_not” to confirm.
fix_pooled: Choose one value with “where”, or confirm the pooling with “ignore”.
fix_stocks_across: 'Confirm this with “across: stock”.'
fix_late_maturity: Check that the ages are not months or lengths.
fix_areas_differ: Confirm this with “ignore”.
fix_shared_error: List one for each under “columns”.
fix_named_strandings: If they are all the deaths, name their source under “constants”.
