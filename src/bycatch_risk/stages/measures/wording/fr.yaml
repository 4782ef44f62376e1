title: Mesures de gestion
as_source: la comparaison des mesures
all_meet: les {total} options examinées respecteraient toutes {target}.
some_meet: parmi les {total} options examinées, on respecterait {target} avec {options}.
one_meets: l’option {options} respecterait {target}.
none_meets: aucune des options examinées ne respecterait {target}.
none_assured: aucune des options examinées ne garantit de respecter {target}.
cannot_tell: >-
  il n’est démontré pour aucune option qu’elle respecte {target}. Les données ne permettent pas de
  conclure pour {options}.
lowest: >-
  l’option dont la mortalité est la plus faible est {option}, avec {deaths:count}
  {deaths:mort|morts} par an.
every_limit: la limite de chaque stock
as_stated: >-
  ces résultats supposent que chaque mesure a l’effet indiqué dans les Méthodes, et que la pêche se
  poursuit par ailleurs comme pendant les années évaluées.
uncounted: ils omettent les morts qui ne sont pas comparées à la limite.
option: Option
no_measure: Aucune mesure
reduction: Réduction
effort: Effort abandonné
p_exceed: Probabilité de dépasser la limite
within: Sous la limite ?
caption: >-
  Mortalité annuelle pour chaque option. L’effort abandonné est une part de tout l’effort
  enregistré, déduction faite de l’effort reporté.
caption_limit: La limite est {limit}.
limits_caption: Probabilité que la mortalité dépasse chaque limite, pour chaque option.
limit_row: Limite (morts par an)
figure_caption: mortalité annuelle moyenne pour chaque option, avec son intervalle à 95 %.
figure_key: >-
  Un carré est sous la limite, un triangle peut la dépasser, une croix la dépasse et un cercle vide
  est indéterminé.
figure_alt: >-
  Un point et un intervalle pour la mortalité annuelle de chaque option. Les moyennes sont :
  {means}.
method: >-
  Dans les sources et les strates que sélectionne une option, la mortalité est multipliée par la
  part de l’effort qui subsiste, et par 1 − conformité × (1 − rapport de taux). L’effort reporté
  passe aux autres strates de la même année au prorata de leur effort, et prend leurs taux de
  captures accidentelles. Les effets des options combinées sont multipliés.
method_draws: >-
  Toutes les options utilisent les mêmes tirages de la mortalité actuelle. Avec des données
  d’observateurs, l’intervalle de chaque option reflète les strates qui subsistent, y compris celles
  où aucune mort n’a été observée (Fay et Feuer 1997).
definitions_caption: Définition de chaque option.
applies_to: S’applique à
change: Changement
all_fisheries: Toutes les pêcheries
combines: combine {options}
states_effort: 'part de l’effort qui subsiste : {value}'
states_displaced: 'part reportée : {value}'
states_to: reportée vers {cells}
states_rate: 'rapport de taux : {value}'
states_compliance: 'conformité : {value}'
fitted: l’effet estimé de {term}
outcome_options: Cela changerait le verdict pour {options:labels}.
flag_fitted_effect: >-
  l’effet de {options:labels} est estimé à partir de données d’observateurs et non d’une expérience,
  et peut donc tenir à d’autres différences entre les marées.
flag_selects_nothing: >-
  rien ne change avec {options:labels}, car aucune des morts sélectionnées ne figure dans le total
  actuel.
flag_undivided_sources: >-
  certaines sources ne sont pas divisées selon les strates sélectionnées par {options:labels}, et
  leurs morts restent inchangées.
fix_undivided_sources: Si c’est voulu, indiquez « source » sous « where ».
flag_displaced_effort_lost: >-
  avec {options:labels}, une partie de l’effort est reportée vers des strates qu’une autre mesure
  restreint, et est supposée cesser. Si elle est reportée de nouveau, la mortalité sera plus élevée.
fix_displaced_effort_lost: Indiquez sous « to » des strates qui restent ouvertes.
