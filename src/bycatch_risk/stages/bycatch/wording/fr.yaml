title: Captures accidentelles
as_source: l’estimation des captures accidentelles
finding: '{term} en {years} est estimée à {mean} {mean:animal|animaux} par
  an (intervalle de confiance à 95 % : {interval} ; CV {cv}).'
caption: Mortalité annuelle moyenne, en nombre d’animaux.
years: Années
method_rates: 'Pour chaque type de pêche f, la capture par unité d’effort
  d est tirée dans une loi triangulaire comprise entre le taux moyen et
  le taux maximal. Son mode est le point milieu, sauf si le tableau en donne
  un. Un taux assorti d’une erreur type, sans maximum, suit une loi log-normale.
  Chaque réplicat prend l’effort E d’une même année y, tirée au hasard pour
  tous les types à la fois (Dans et al. 2003) :'
equation_rates: Les captures accidentelles sont la somme, sur les types
  de pêche, du taux multiplié par l’effort.
method_observer: Pour chaque strate s et chaque année y, les morts observées
  D sont multipliées par le rapport de l’effort total E à l’effort observé
  O. Les limites de confiance à 95 % suivent Fay et Feuer (1997), la variance
  étant multipliée par une dispersion φ. La limite supérieure ajoute une
  mort à la strate dont le taux de couverture est le plus faible, et reste
  donc positive même si aucune mort n’a été observée. Les analyses suivantes
  utilisent des tirages de la moyenne interannuelle, issus d’un mélange
  à parts égales des deux lois gamma qui sous-tendent ces limites.
equation_observer: Les captures accidentelles sont la somme, sur les strates,
  des morts observées multipliées par le rapport de l’effort total à l’effort
  observé, avec une variance de quasi-Poisson.
dispersion_stated: la dispersion a été fixée à {value}.
dispersion_estimated: la dispersion est de {value}, selon l’estimateur de
  Pearson à {freedom} {freedom:degré|degrés} de liberté, avec un minimum
  de 1.
types_caption: Captures accidentelles moyennes par type de pêche.
share: Part
years_caption: Captures accidentelles par année, estimées à partir des données
  des observateurs. Le taux de couverture est la part de l’effort qui a
  été observée.
coverage: Taux de couverture
seen: Morts observées
estimate: Captures accidentelles estimées
rates_caption: distribution des captures accidentelles annuelles, avec une
  moyenne de {mean} et une médiane de {median} {median:animal|animaux}.
observer_caption: captures accidentelles par année avec leurs intervalles
  de confiance à 95 % (à gauche), et distribution de leur moyenne annuelle
  (à droite).
alt: Histogramme des captures accidentelles annuelles, dont 95 % des valeurs
  se situent entre {low} et {high} animaux.
flag_unobserved: le taux de couverture a été nul pour {strata}. Le taux
  global de captures accidentelles de l’année a été appliqué à cet effort,
  et l’intervalle n’inclut pas l’erreur liée à cette hypothèse.
flag_no_deaths_seen: aucune mort n’a été observée, et l’estimation est donc
  nulle. Sa limite supérieure tient compte des morts qui ont pu échapper
  aux observateurs.
flag_few_deaths_seen: l’estimation des captures accidentelles ne repose
  que sur {count} {count:mort observée|morts observées}.
flag_dispersion_unknown: les données sont trop peu nombreuses pour montrer si les morts sont groupées.
  Si elles le sont, l’intervalle des captures accidentelles est trop étroit.
flag_blind_stratum: les observateurs n’ont couvert que {share:share} de
  l’effort dans « {stratum} », sans y relever de mort. Jusqu’à {deaths:count}
  {deaths:mort par an a|morts par an ont} pu leur échapper.
doubt_recent_years: sur les dernières années, {first_year:year}–{last_year:year},
  la mortalité moyenne a été de {deaths:count} {deaths:animal|animaux} par
  an.
fix_recent_years: Pour évaluer ces années, renseignez « bycatch.years »
  ou « stock_fit.recent_years ».
doubt_absent_strata: les données des observateurs omettent {strata} certaines
  années. Si les captures accidentelles y étaient celles des autres années,
  le total est de {deaths:count} par an.
fix_absent_strata: >-
  Ajoutez les données des observateurs pour ces années, ou des lignes avec un effort de 0 s’il n’y a
  pas eu de pêche. Si une strate a deux noms, réunissez-les avec « replace ».
doubt_latest_effort: l’effort de pêche a augmenté. Avec l’effort de {year:year},
  les taux observés donnent {deaths:count} {deaths:mort|morts} par an.
fix_latest_effort: Si cet effort doit se maintenir, limitez « bycatch.years »
  aux années concernées.
doubt_bycatch_estimate: l’analyse des captures accidentelles donne {deaths:count}
  {deaths:mort|morts} par an en {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Cherchez pourquoi les deux estimations de la mortalité
  diffèrent.
doubt_old_deaths: la dernière estimation de la mortalité porte sur {year:year},
  soit {age} {age:an|ans} avant cette évaluation.
fix_old_deaths: Ajoutez des estimations ou des données d’observateurs récentes.
method_hauls: Pour chaque strate s et chaque année y, les morts observées
  D sont multipliées par le rapport de l’effort E de la flottille à l’effort
  observé O. Les morts étant agrégées, la variance est estimée sur les n
  marées entières t de la strate, chacune ayant d morts et un effort o.
  La variance ne comporte pas de correction pour population finie, et n’est
  jamais inférieure à celle d’une loi de Poisson. Les limites de confiance
  à 95 % suivent Fay et Feuer (1997). La limite supérieure ajoute soit une
  marée comptant une mort de plus que la pire marée observée, soit un agrégat
  dans la strate dont le taux de couverture est le plus faible. Elle reste
  donc positive même si aucune mort n’a été observée.
equation_hauls: La variance est la somme, sur les marées, du carré du résidu
  extrapolé de chaque marée.
dispersion_of_trips: la variance du nombre de morts entre marées vaut {value}
  fois sa moyenne, et ce rapport sert de taille d’agrégat.
method_estimates: La moyenne de chaque source f est calculée sur les n années
  y où elle a été suivie. Une année sans mort est comptée, mais pas une
  année sans suivi. Les moyennes et les variances des sources sont ensuite
  additionnées, k étant le nombre d’années dotées d’une variance (GAMMS
  2023). Une source sans variance indiquée reçoit sa variance empirique
  divisée par n. Les tirages de chaque source suivent une loi log-normale.
equation_estimates: La mortalité est la somme des moyennes des sources,
  et sa variance est la somme de leurs variances.
method_found: Lorsque seule une partie des morts d’une source est détectée,
  sa moyenne est divisée par le taux de détection moyen, et chacun de ses
  tirages par un tirage de ce taux.
sources_caption: Mortalité annuelle moyenne par source, sur les années où
  chacune a été suivie.
monitored: Années de suivi
remark: Remarque
not_counted: non suivie ces années-là, et non comptée
raised: corrigée d’un taux de détection de {share}
minimum: décompte minimal
no_fishery: hors pêche
carried: reportée de ses dernières années de suivi
other_sources: Autres sources
sources_figure: mortalité annuelle par source.
sources_alt: Barres empilées de la mortalité annuelle par source. La moyenne
  actuelle est de {mean} au total.
flag_unmonitored_years: la flottille a pêché sans observateurs en {years},
  si bien que ses captures accidentelles de ces années sont inconnues et
  n’entrent pas dans la moyenne.
flag_not_counted: la mortalité attribuée à {sources:labels} n’est pas comptée,
  faute d’estimation pour les années évaluées.
flag_never_monitored: il n’existe aucune estimation, quelle que soit l’année,
  pour {sources:labels}, et la mortalité totale est donc un minimum.
flag_carried_forward: la mortalité attribuée à {source:labels} est supposée
  égale à celle de {first_year:year}–{last_year:year}.
flag_exact_sources: la mortalité attribuée à {sources:labels} n’a pas de
  mesure d’erreur, et est considérée comme exacte.
flag_strandings_overlap: les animaux comptés dans {sources:labels} figurent
  peut-être aussi dans l’estimation d’une pêcherie, et seraient alors comptés
  deux fois.
doubt_absent_sources: il n’y a pas d’estimation pour {sources:labels} sur
  les années évaluées. Au dernier niveau connu, la mortalité totale est
  de {deaths:count} {deaths:animal|animaux} par an.
fix_absent_sources: Ajoutez des estimations, ou indiquez sous « bycatch.sources » la dernière
  année de la source avec « ended ».
doubt_recent_estimates: sur les cinq dernières années de suivi de chaque
  source, la mortalité moyenne a été de {deaths:count} {deaths:animal|animaux}
  par an.
fix_recent_estimates: Pour évaluer ces années, renseignez « bycatch.years ».
flag_minimum_deaths: la mortalité attribuée à {sources:labels} est un décompte
  minimal.
finding_exact: '{term} en {years} est chiffrée à {mean} {mean:animal|animaux}
  par an, sans mesure d’erreur.'
finding_unseen: aucune mort n’a été observée en {years}, mais jusqu’à {high}
  par an {high:a|ont} pu échapper aux observateurs.
head_many: au total, environ {total} animaux sont tués chaque année dans
  les {count} stocks.
text_seen: les observateurs ont relevé {seen} {seen:mort|morts} au total,
  avec un taux de couverture annuel de {coverage}.
why_recent_years: la mortalité a été plus élevée ces dernières années
todo_recent_years: refaites l’évaluation avec la seule mortalité des dernières années.
why_recent_estimates: la mortalité a été plus élevée ces dernières années
todo_recent_estimates: refaites l’évaluation avec la seule mortalité des dernières années.
why_latest_effort: l’effort de pêche a augmenté
todo_latest_effort: refaites l’évaluation avec l’effort de pêche actuel.
why_absent_strata: une partie de la pêcherie manque dans les données certaines
  années
todo_absent_strata: vérifiez si cette partie de la pêcherie était active
  les années manquantes, et placez des observateurs dans chaque partie.
why_absent_sources: certaines sources de mortalité n’ont pas d’estimation
  récente
todo_absent_sources: estimez de nouveau la mortalité due à ces sources.
why_never_monitored: certaines sources de mortalité n’ont jamais été estimées
todo_never_monitored: estimez la mortalité due à ces sources.
why_bycatch_estimate: une autre estimation de cette évaluation donne une
  mortalité plus élevée
todo_bycatch_estimate: déterminez quelle estimation de la mortalité est
  la bonne.
why_old_deaths: l’estimation de la mortalité est trop ancienne pour être
  fiable
todo_old_deaths: estimez la mortalité actuelle, par exemple avec des observateurs.
why_minimum_deaths: la mortalité enregistrée n’est qu’un minimum
todo_minimum_deaths: estimez la part des morts qui est détectée.
step_blind: Augmentez le taux de couverture dans « {stratum} ».
alarm_blind: les captures accidentelles dans « {stratum} » sont presque
  inconnues, car les observateurs n’y ont couvert que {share:share} de l’effort.
finding_counted: la mortalité enregistrée en {years} s’élève à {mean} {mean:animal|animaux}
  par an. C’est un minimum, et la mortalité réelle peut être bien plus élevée.
finding_recent_rise: la mortalité est montée à {deaths:count} {deaths:animal|animaux}
  par an en {first_year:year}–{last_year:year}, contre une moyenne de {mean:count}
  pour {years}.
finding_recent_fall: la mortalité est tombée à {deaths:count} {deaths:animal|animaux}
  par an en {first_year:year}–{last_year:year}, contre une moyenne de {mean:count}
  pour {years}.
doubt_recent_rise: la mortalité a augmenté, avec une moyenne de {deaths:count}
  {deaths:animal|animaux} par an en {first_year:year}–{last_year:year}.
fix_recent_rise: Déterminez si la hausse sera durable.
why_recent_rise: la mortalité a augmenté
todo_recent_rise: cherchez pourquoi la mortalité a augmenté.
doubt_recent_fall: la mortalité a baissé, avec une moyenne de {deaths:count}
  {deaths:animal|animaux} par an en {first_year:year}–{last_year:year}.
fix_recent_fall: Si la baisse est durable, limitez « bycatch.years » à ces
  années.
why_recent_fall: la réponse dépend du maintien de la baisse récente de la
  mortalité
todo_recent_fall: poursuivez le suivi, pour confirmer que la baisse est
  durable.
doubt_minimum_deaths: la mortalité attribuée à {sources:labels} est un décompte
  minimal. Si le taux de détection n’est que de {share:share}, la mortalité
  totale pourrait atteindre {undercounted:count} {undercounted:animal|animaux}
  par an.
fix_minimum_deaths: 'Sous « bycatch.sources », indiquez la part détectée avec « found », ou « basis:
  census » si toutes les morts sont enregistrées.'
doubt_no_deaths_seen: aucune mort n’a été observée mais, avec ce taux de
  couverture, jusqu’à {upper:count} par an {upper:a|ont} pu échapper aux
  observateurs.
fix_no_deaths_seen: Un taux de couverture plus élevé abaisserait cette limite
  supérieure.
why_no_deaths_seen: le taux de couverture par les observateurs est trop
  faible
todo_no_deaths_seen: augmentez le taux de couverture par les observateurs.
term_bycatch: la mortalité par captures accidentelles
term_human: la mortalité d’origine humaine
largest_source: La principale source est {source}, avec {share} du total.
a_minimum: un minimum
no_error: incertitude non fournie
annual_estimate: mortalité annuelle
note_gaps: Les barres omettent toute source non suivie l’année considérée.
note_spans: Une barre hachurée est une moyenne sur plusieurs années.
fix_unobserved: Placez-y des observateurs.
fix_few_deaths_seen: Un taux de couverture plus élevé la rendrait plus précise.
fix_dispersion_unknown: Ajoutez des marées observées, ou renseignez « bycatch.dispersion ».
fix_blind_stratum: Un taux de couverture plus élevé dans cette strate permettrait
  de trancher.
fix_not_counted: Ajoutez des estimations, ou indiquez sous « bycatch.sources » la dernière année
  de la source avec « ended ».
fix_never_monitored: Ajoutez des estimations, ou inscrivez 0 s’il n’y a
  eu aucune mort.
fix_exact_sources: Ajoutez un CV s’il s’agit d’estimations. Sinon, indiquez leur « basis » sous
  « bycatch.sources ».
key_mean: Mortalité annuelle moyenne
flag_absent_years: 'la source {sources:labels} n’a pas de chiffre certaines années : la moyenne
  des autres a servi pour toutes. Si ces années ont été sans mort, la mortalité moyenne est de
  {deaths:count} par an.'
doubt_absent_years: 'la source {sources:labels} n’a pas de chiffre certaines années : la moyenne
  des autres a servi pour toutes. Si ces années ont été sans mort, la mortalité moyenne est de
  {deaths:count} par an.'
fix_absent_years: 'Indiquez « absent_years: zero » ou « absent_years: unknown », ou la dernière
  année de la source avec « ended ».'
why_absent_years: on ignore s’il y a eu des morts les années sans donnée
todo_absent_years: cherchez si les années sans donnée ont été sans mort, ou sans suivi.
flag_source_unstated: 'les sources suivantes n’ont pas été comptées comme des pêcheries, d’après
  leur seul nom : {sources:labels}.'
fix_source_unstated: 'Sous « bycatch.sources », indiquez « fishery: true » ou « fishery: false »
  pour chacune.'
why_source_unstated: il n’est pas indiqué quelles sources sont des pêcheries
todo_source_unstated: confirmez quelles sources sont des pêcheries commerciales.
flag_source_ended: la moyenne inclut des morts de la source {sources:labels}, qui ont cessé. Sans
  elles, la mortalité actuelle est de {deaths:count} par an.
flag_zeros_before: la liste des cas commence en {year:year}, mais les années depuis {first_year:year}
  ont été comptées comme sans mort.
fix_zeros_before: Si aucun relevé n’était tenu alors, n’indiquez que les années suivantes sous
  « bycatch.years ».
flag_thin_year: '« {stratum} » a été à peine observée en {year:year} : l’estimation y admet jusqu’à
  {deaths:count} morts par an, bien qu’aucune n’y ait jamais été vue.'
fix_thin_year: 'Si son taux de capture est le même chaque année, écrivez « pool_years: true ».'
method_pool_years: Chaque strate a un seul taux de capture, calculé sur l’ensemble des années
  et appliqué à l’effort de chacune.
method_zero_years: 'Le tableau est une liste de cas : une année sans donnée compte donc pour zéro.'
method_reported: 'Ici, l’échantillon est fait de déclarations des pêcheurs et non de relevés d’observateurs :
  l’estimation est donc un minimum.'
reported_caption: Captures accidentelles par année, estimées d’après les déclarations des pêcheurs.
sampled: Part échantillonnée
reported: Morts déclarées
text_reported: les pêcheurs ont déclaré {seen} {seen:mort|morts} au total, dans un échantillon
  de {coverage} de la pêcherie.
text_injuries: le total inclut {injuries:count} blessures graves par an, qui comptent comme des
  morts.
text_fisheries: les captures accidentelles des pêcheries commerciales en représentent {deaths:count}
  par an.
text_uncounted: les {deaths:count} morts par an de la source {sources:labels} ne sont pas comparées
  à la limite.
text_set_aside: une autre estimation des mêmes morts, celle de la source {sources:labels}, est
  de {deaths:count} par an. Seule la plus élevée est comptée.
set_aside: autre estimation des mêmes morts, non additionnée
ended: a cessé en {year:year}
self_reported: déclarées par les pêcheurs
uncounted: non comparée à la limite
key_with_injuries: Morts et blessures graves par an
key_injuries: dont {injuries:count} blessures
doubt_source_unstated: 'les sources suivantes n’ont pas été comptées comme des pêcheries du fait
  de leur nom, mais elles peuvent l’être : {sources:labels}.'
method_model: >-
  L’évaluation utilise un modèle de comptage, et ne donne cet estimateur par le ratio qu’à titre de
  comparaison. Les morts D de chaque marée suivent une loi binomiale négative, avec l’effort E en
  offset, des effets fixes β et des ordonnées aléatoires normales u. Le modèle est ajusté par
  maximum de vraisemblance, avec l’approximation de Laplace. Les captures accidentelles sont la
  somme des morts observées et de celles prédites pour l’effort non observé. Leur intervalle inclut
  l’erreur des paramètres, y compris les écarts types des effets aléatoires, et la variation entre
  les marées non observées :
equation_model: >-
  Le logarithme des morts attendues est celui de l’effort, plus les effets fixes et aléatoires. Leur
  variance est la moyenne plus son carré divisé par thêta.
ratio_estimate: Estimation par le ratio
text_ratio: >-
  ces chiffres proviennent d’un modèle de comptage. Avec l’estimation par le ratio, la mortalité
  serait de {deaths:count} par an.
text_model: le modèle a été ajusté à {trips} marées, et son paramètre de dispersion θ vaut {theta}.
text_random: >-
  il a des effets aléatoires, dont les écarts types sur l’échelle logarithmique sont : {sds}.
effects_caption: >-
  Effets fixes du modèle de captures accidentelles, avec les limites de confiance à 95 %. Un rapport
  de taux inférieur à 1 indique moins de morts par unité d’effort.
effect: Effet
rate_ratio: Rapport de taux
coefficient: Coefficient
se: Erreur type
effect_per_unit: '{column}, par unité'
effect_of_level: '{column} {level}, par rapport à {reference}'
text_check: >-
  si le modèle de captures accidentelles est bien ajusté, le nombre observé de marées pour chaque
  nombre de morts doit en général se situer dans l’intervalle simulé.
check_caption: >-
  Marées observées selon leur nombre de morts, comparées aux simulations du modèle ajusté.
deaths_per_trip: Morts par marée
trips_observed: Marées observées
trips_expected: Marées attendues
trips_simulated: 95 % des simulations
flag_model_few_deaths: >-
  le modèle de captures accidentelles ne repose que sur {count} {count:mort observée|morts
  observées}, et son intervalle peut être trop étroit.
fix_model_few_deaths: >-
  Ajoutez des années de marées observées, ou retirez « bycatch.model » pour utiliser l’estimation
  par le ratio.
flag_model_imprecise: >-
  l’estimation du modèle est très incertaine, car sa limite supérieure dépasse 100 fois sa limite
  inférieure.
flag_model_misfit: >-
  le modèle de captures accidentelles ne reproduit pas les nombres de morts observés par marée, et
  son estimation peut être biaisée.
fix_model_misfit: >-
  Ajoutez un terme qui explique les écarts, ou vérifiez que les marées sans mort sont incluses.
flag_unobserved_levels: >-
  aucune marée n’a été observée pour {levels}, et le modèle attribue à cet effort le taux moyen de
  captures accidentelles.
doubt_ratio_estimate: >-
  avec l’estimation par le ratio à la place du modèle, la mortalité est de {deaths:count} par an.
fix_ratio_estimate: >-
  Une meilleure couverture par les observateurs rapprocherait les deux estimations.
why_ratio_estimate: la réponse dépend de la méthode d’estimation des captures accidentelles
todo_ratio_estimate: augmentez le taux de couverture par les observateurs.
by: Regroupement
value: Groupe
share_of_deaths: Part de la mortalité
share_of_effort: Part de l’effort
breakdown_caption: >-
  Répartition des morts. Là où la part de la mortalité dépasse celle de l’effort, le taux de
  captures accidentelles est élevé.
place: '{column} « {value} » ({share})'
text_places: la plus grande part des morts concerne {places}.
flag_mostly_females: >-
  {share:share} des animaux morts sont des femelles. Les limites de mortalité supposent que les deux
  sexes meurent également, et peuvent donc être trop élevées pour cette population.
fix_mostly_females: >-
  Avec « population.life_history », « outlook » et « rule_test » montrent de combien.
