encoding: le fichier a été lu comme du texte {encoding}.
sheet: la feuille « {sheet} » a été lue.
rows_above: le texte situé au-dessus de l’en-tête a été ignoré (ligne {rows}).
unit_row: la ligne {rows} a été lue comme une ligne d’unités.
repeated_header: une répétition de l’en-tête a été ignorée (ligne {rows}).
total_rows: un total ou un résumé a été ignoré (ligne {rows}).
remark_rows: une note a été ignorée (ligne {rows}).
empty_rows: '{count} {count:ligne vide a été ignorée|lignes vides ont été
  ignorées}.'
header: la colonne « {header} » a été lue comme {column}.
ignored_columns: 'ces colonnes n’ont pas été utilisées : {columns}.'
where: '{count} {count:ligne|lignes} où « {column} » vaut « {cell} » {count:a
  été conservée|ont été conservées}.'
words: les mots de « {column} » ont été lus comme un état de maturité (« {cell} »
  comme {value}).
percent: les pourcentages de « {column} » ont été lus comme des proportions
  (« {cell} » comme {value}).
thousands: « {column} » contient des séparateurs de milliers (« {cell} »
  a été lu comme {value}).
decimal_comma: « {column} » contient des virgules décimales (« {cell} »
  a été lu comme {value}).
unit: l’unité de « {column} » a été appliquée (« {cell} » a été lu comme
  {value}).
unknown_animals: les animaux sans âge ou sans état de maturité ont été ignorés
  (ligne {rows}).
cv_from_se: Les CV ont été calculés à partir des erreurs types.
cv_from_interval: Les CV ont été calculés à partir des limites de confiance
  à {level} %, en supposant une loi log-normale.
cv_from_nmin: Les CV ont été calculés à partir de chaque estimation et de
  son Nmin.
nmin_alone: un Nmin sans estimation plus élevée a été lu comme un décompte
  minimal.
shared_unit: la colonne « {column} » a été lue dans l’unité de « {header} ».
where_not: '{count} {count:ligne|lignes} où « {column} » vaut « {cell} »
  {count:a été écartée|ont été écartées}.'
skipped_rows: la ligne {rows} a été ignorée, comme le demande la configuration.
unused_rows: la ligne {rows} n’a pas été utilisée, car son libellé ne correspond
  à aucune colonne connue.
unsurveyed: la ligne {rows} a été ignorée, car elle ne contient aucun recensement
  (année {years}).
constant: '{column} a reçu la valeur {cell} dans {count} {count:ligne|lignes}.'
replaced: « {cell} » dans « {column} » a été lu comme « {new} ».
year_from: « {column} » contient des dates ou des périodes (« {cell} » a
  été lu comme {value}).
age_class: les classes d’âge de « {column} » ont été ramenées à leur milieu
  (« {cell} » lu comme {value}).
open_class: la classe ouverte « {cell} » de « {column} » a été lue comme
  l’âge {value}.
added_up: '{count} {count:ligne a été additionnée|lignes ont été additionnées}
  à d’autres de même année ou de même âge.'
years_across: les années sont disposées en colonnes.
spread: 'chacune de ces colonnes a été lue comme une valeur de « {column} » :
  {columns}.'
hidden_rows: la ligne {rows} est masquée dans le classeur, mais a été utilisée.
hidden_columns: 'ces colonnes sont masquées dans le classeur, mais ont été
  utilisées : {columns}.'
hidden_sheet: la feuille « {sheet} » est masquée dans le classeur, mais
  a été utilisée.
unseen_structure: les lignes masquées, les cellules en erreur et les formats
  de pourcentage ne sont pas détectables dans ce type de classeur.
near_spelling: '{count} {count:ligne a été écartée|lignes ont été écartées},
  bien que « {column} » s’y écrive presque comme dans les lignes conservées
  (« {cell} »).'
blank_in_filter: la ligne {rows} a été écartée, car « {column} » y est vide
  ou en erreur.
pooled: les animaux ont été regroupés sans distinction de « {column} » ({cell}).
stocks_across: 'ces colonnes ont été interprétées comme des stocks : {columns}.'
cell_remark: les remarques à côté des nombres de « {column} » ont été ignorées,
  comme dans « {cell} ».
no_effort_rows: la ligne {rows} (année {years}) a été ignorée, car elle
  ne contient ni effort ni morts. S’il y a eu pêche, ses captures accidentelles
  ne sont pas comptées.
open_class_mixed: une classe d’âge ouverte contient des animaux immatures,
  dont l’âge est donc sous-estimé.
odd_years: 'ces années sont improbables ou très éloignées des autres : {years}.'
odd_cv: le CV de la ligne {rows} est inhabituel ({value}).
odd_abundance: l’abondance de la ligne {rows} ({value}) est peut-être exprimée
  en milliers, à moins qu’il ne s’agisse d’une densité ou d’un logarithme.
late_maturity: ces animaux seraient matures vers {value} {value:an|ans},
  soit plus tard que tout mammifère marin.
areas_differ: « {column} » varie d’une ligne à l’autre, mais chaque ligne
  est supposée couvrir toute la population.
length_as_age: « {column} » est une longueur ou une masse, mais tient lieu
  d’âge. Les âges de ce rapport ne sont donc pas exprimés en années.
hauls_by_trip: '{count} {count:ligne a été additionnée|lignes ont été additionnées}
  par marée.'
hauls_alike: aucune marée n’est identifiée, donc chaque ligne compte pour
  une marée. Les lignes identiques ont été additionnées ({count} en tout).
no_empty_hauls: chaque ligne compte au moins une mort. Si les opérations
  de pêche sans capture accidentelle ont été omises, l’estimation est beaucoup
  trop élevée.
counted_source: « {cell} » n’a de CV pour aucune année, et ses valeurs sont
  considérées comme exactes.
sources_added: 'ces sources ont été additionnées : {cell}.'
shared_error: une même mesure d’erreur a été appliquée à plusieurs colonnes
  de mortalité.
named_strandings: « {cell} » indique qu’il s’agit d’échouages, qui sont
  donc traités comme un minimum.
zero_count: le recensement de {year} (ligne {row}) est nul et a été écarté.
  Si aucun animal n’a été trouvé, la population a pu décliner plus que ne
  le montrent les autres recensements.
fix_unseen_structure: Enregistrez-le au format xlsx.
fix_pooled: Choisissez une valeur avec « where », ou confirmez le regroupement
  avec « ignore ».
fix_stocks_across: 'Confirmez-le avec « across: stock ».'
fix_late_maturity: Vérifiez que les âges ne sont pas des mois ou des longueurs.
fix_areas_differ: Confirmez-le avec « ignore ».
fix_shared_error: Indiquez-en une par colonne sous « columns ».
fix_named_strandings: S’il s’agit de la totalité des morts, nommez leur
  source sous « constants ».
fix_question: 'Ajoutez au tableau l’un de ces réglages : {settings}.'
row_numbers: la première colonne n’a pas d’en-tête et a été lue comme des numéros de ligne.
struck_rows: la ligne {rows} est barrée dans le classeur, mais a été utilisée.
mixed_values: toutes les lignes ont été utilisées ensemble, bien que « {column} » puisse distinguer
  des espèces ou des sexes ({cell}).
small_error: les erreurs de « {column} » sont invraisemblablement faibles, avec un CV d’au plus
  {value}.
sum_of_others: '« {cell} » est égal à la somme de {others} : les mêmes chiffres ont peut-être
  été comptés deux fois.'
total_left_out: « {cell} » a été écarté, car il est égal chaque année à la somme de {others}.
fix_total_left_out: 'Confirmez-le avec « where_not », ou gardez-le avec « confirm: [sum_of_others] ».'
two_spellings: « {cell} » et « {other} » ont été comptés séparément, bien qu’ils n’aient aucune
  année en commun et puissent être deux graphies d’un même nom.
fleet_twice: 'plusieurs lignes donnent le même effort de la flottille (ligne {rows}) : une flottille
  a peut-être été comptée deux fois.'
unused_error: les morts ont été traitées comme exactes, bien qu’une colonne inutilisée puisse
  être leur erreur ({columns}).
unused_effort: chaque ligne a été comptée comme une unité d’effort, bien qu’une colonne inutilisée
  puisse être son effort ({columns}).
unused_count: chaque ligne a été comptée comme un animal, bien qu’une colonne inutilisée puisse
  être un nombre d’animaux ({columns}).
rival_column: « {header} » a été lue comme {column}, bien que « {other} » puisse être la bonne
  colonne.
year_as_date: les années de « {column} » sont au format date (« {cell} » a été lu comme {value}).
doubt_open_question: il n’est pas certain que {table} ait été lu correctement.
why_open_question: un tableau de données a peut-être été mal lu
todo_open_question: faites confirmer par l’analyste comment lire le tableau, puis refaites l’évaluation.
fix_open_question: Répondez à la question sur ce tableau.
same_year_sum: '{count} lignes ont été additionnées comme blocs d’un même recensement.'
same_year_mean: '{count} lignes ont été moyennées avec d’autres de la même année.'
multiplied: les chiffres ont été multipliés par {value} (CV {cv}).
injuries_added: les blessures graves ont été ajoutées aux morts de « {column} ».
injuries_included: « {column} » a été supposée inclure déjà les blessures graves.
unused_injuries: une colonne inutilisée contient peut-être des blessures graves, qui comptent
  comme des morts ({columns}).
