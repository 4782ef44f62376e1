title: Projections
most: jusqu’à {deaths} {deaths:mort|morts} par an, la mortalité respecterait
  l’objectif, à savoir une probabilité de {target} {level} dans {years}
  {years:an|ans}.
unreachable: même sans mortalité, la probabilité {level} dans {years} {years:an|ans}
  est de {best}, en deçà de l’objectif de {target}.
most_unknown: les données ne permettent pas de dire s’il existe un niveau
  de mortalité qui donne une probabilité de {target} {level} dans {years}
  {years:an|ans}.
cut: cela exigerait une réduction de {share}.
cut_perhaps: cela représenterait une réduction de {share}, mais les données
  ne permettent pas de dire si elle est nécessaire.
no_cut_perhaps: la mortalité actuelle estimée est inférieure à ce niveau,
  mais les données ne prouvent pas qu’elle est assez faible.
one_fishery: 'chacune de ces pêcheries pourrait y parvenir seule, en réduisant
  ses propres captures accidentelles : {cuts}.'
several_fisheries: aucune pêcherie ne pourrait y parvenir seule, même en
  fermant.
not_fisheries_alone: fermer toutes les pêcheries n’y suffirait pas, car
  la mortalité due à d’autres causes est trop élevée.
unchanged: si la mortalité reste de {deaths} {deaths:animal|animaux} par
  an, l’abondance médiane après {years} {years:an|ans} représente {share}
  de son niveau actuel, et la probabilité d’un déclin est de {decline}.
no_present: faute d’estimation de la mortalité actuelle, les données ne
  permettent pas de dire si elle est trop élevée.
not_even_none: aucune (objectif manqué même à zéro)
no_outlook: aucune projection n’est présentée, car le modèle de population
  ne concorde pas avec les recensements.
withheld: les données ne permettent pas de dire quelle mortalité la population
  peut supporter.
withheld_below: les données mettent en doute une hypothèse de ces projections
  (voir Diagnostics), si bien que les chiffres suivants sont peut-être trop
  optimistes.
many: La mortalité actuelle respecte l’objectif à long terme pour {met}
  {met:stock|stocks}, et doit être réduite pour {not_met}. Les données ne
  permettent pas de conclure pour {unknown} {unknown:stock|stocks}.
option: Option
option_none: Sans captures accidentelles
option_none_at_all: Sans mortalité d’origine humaine
option_half: Moitié de la mortalité actuelle
option_present: Mortalité actuelle
option_advised: Maximum selon l’objectif
option_stated: Niveau indiqué
years: Années
decline: Probabilité de déclin
over_mnpl: Probabilité de dépasser le MNPL
near_extinction: Probabilité de quasi-extinction
of_today: Abondance relative à l’actuelle
of_no_bycatch: Relative au cas sans captures accidentelles
depletion: Part de K
recovery: Délai de rétablissement (ans)
meets: Objectif atteint
word_met: oui
word_not_met: non
word_just: de justesse
word_undetermined: indéterminé
choices_caption: Résultat projeté de chaque niveau constant de mortalité
  annuelle après {years} {years:an|ans}.
horizons_caption: Résultat projeté de chaque option à chaque horizon.
bearable_caption: Mortalité annuelle maximale qui respecte chaque objectif,
  arrondie par défaut, et réduction nécessaire par rapport à la mortalité
  actuelle.
ends_caption: Résultats à chaque extrémité de la plage d’appauvrissement
  supposée, pour le premier objectif.
note_objective: L’objectif est {aim}.
note_terms: Les abondances sont des médianes. La quasi-extinction correspond
  à moins de {count} animaux. Le délai de rétablissement s’applique si la
  population est actuellement sous le MNPL. Chaque limite est maintenue
  à sa valeur actuelle.
note_present: Les lignes consacrées à la mortalité actuelle et à sa moitié
  tiennent compte de son incertitude.
note_withheld: Les données mettent en doute une hypothèse de ces projections,
  qui sont donc peut-être trop optimistes.
objective: Objectif
most_header: Mortalité annuelle maximale
present_deaths: Mortalité actuelle
cut_header: Réduction nécessaire
start: Part actuelle de K
size: Abondance
growth: rmax
mnpl: MNPL
runs: Simulations
settings_caption: Données d’entrée des projections.
figure_caption: abondance médiane projetée pour chaque niveau de mortalité
  annuelle. La bande est l’intervalle à 90 % de l’option « {option} ».
figure_alt: 'Courbes de l’abondance projetée, rapportée à son niveau actuel,
  une par option. Leurs valeurs finales sont : {ends}.'
method: 'Le modèle de population est projeté avec la même mortalité C chaque
  année, sans stochasticité démographique ni environnementale. Avec un modèle
  ajusté, N, K, r et l’éventuelle perte inexpliquée m sont tirés conjointement
  dans la loi a posteriori. Sinon, K est égal à N divisé par le rapport
  N/K supposé. Le paramètre de forme z découle du MNPL :'
equation: Le N de l’année suivante est celui de l’année en cours, plus la
  production, moins la perte inexpliquée et la mortalité.
method_runs: Toutes les options utilisent les mêmes tirages. Pour chaque
  tirage, une recherche par dichotomie donne la mortalité maximale avec
  laquelle la population atteint encore le niveau visé. La valeur présentée
  est la mortalité maximale qui respecte l’objectif, à savoir {aim}.
flag_fit_rejected: le modèle de population ne concorde pas avec les recensements,
  et ne fournit donc aucune projection.
doubt_uncertain_deaths: la mortalité actuelle ({deaths:count} par an) est
  si incertaine que la probabilité d’atteindre l’objectif à long terme n’est
  que de {chance:probability}.
fix_uncertain_deaths: Une estimation plus précise de la mortalité permettrait
  de trancher.
doubt_assumed_depletion: les résultats des projections dépendent de l’appauvrissement
  de la population, qui n’est que supposé (abondance de {low_start_share:share}
  à {high_start_share:share} de la capacité de charge).
fix_assumed_depletion: Avec un historique de la mortalité et des recensements,
  un modèle de population (« stock_fit ») pourrait l’estimer.
doubt_loss_left_out: les projections omettent une perte inexpliquée de {rate:rate}
  du stock par an, estimée par le modèle de population.
fix_loss_left_out: Renseignez « outlook.stock » pour reprendre la population
  de ce modèle.
outcome_most: La mortalité maximale qui respecte l’objectif est alors de
  {deaths:count} par an.
outcome_unreachable: L’objectif est alors manqué même sans mortalité.
outcome_by_growth: Avec un accroissement plus lent, l’objectif pourrait
  être manqué même avec une faible mortalité.
question: la population dépassera-t-elle {level_share} de la capacité de
  charge dans {years} {years:an|ans} ?
topic: Objectif atteint ?
head_met: d’après les projections, {present} respecte l’objectif de conservation
  à long terme, qui autorise jusqu’à {most} {most:mort|morts} par an.
head_not_met: d’après les projections, {present} est trop élevée pour l’objectif
  de conservation à long terme, qui autorise au plus {most} {most:mort|morts}
  par an.
head_too_many: d’après les projections, {present} est trop élevée pour l’objectif
  de conservation à long terme.
head_undetermined: les données ne permettent pas de dire si {present} respecte
  l’objectif de conservation à long terme.
step_cut: Ramenez la mortalité annuelle à {most} au plus, {source}. La réduction
  est d’environ {share}.
step_least: Ramenez la mortalité aussi près de zéro que possible.
step_keep: Maintenez la mortalité annuelle à {most} au plus, {source}.
step_many: Là où la réponse est non, ramenez la mortalité au niveau indiqué
  dans la section Options de gestion.
slider_title: Essayez un niveau de mortalité
slider_today: La mortalité actuelle est d’environ {deaths} {deaths:animal|animaux}
  par an.
slider_note: Le curseur considère la mortalité comme exacte, et n’affiche
  que des valeurs calculées par cette évaluation.
slider_spoken: '{deaths} {deaths:mort|morts} par an.'
slider_over: 'Dépasse {rule} : {limit}.'
slider_within: 'Ne dépasse pas {rule} : {limit}.'
slider_doubted: 'Sous {rule}, dont la valeur est sujette à caution : {limit}.'
slider_objective: la probabilité {level} dans {years} {years:an|ans} est
  de {probability}. L’objectif est de {target}.
why_uncertain_deaths: l’estimation de la mortalité est trop imprécise
todo_uncertain_deaths: estimez la mortalité plus précisément.
why_assumed_depletion: la réponse dépend de l’appauvrissement de la population,
  qui n’est que supposé
todo_assumed_depletion: reconstituez la mortalité passée, et poursuivez
  les recensements.
why_loss_left_out: les projections omettent une perte de cause inconnue
todo_loss_left_out: trouvez la cause de cette perte.
legend: '{name} : {deaths}'
size_axis: Abondance (% du niveau actuel)
in_doubt: ce chiffre est sujet à caution, car {why}.
note_own_deaths: Dans ces deux lignes, « indéterminé » signifie parfois
  seulement que l’estimation de la mortalité actuelle est sujette à caution.
alarm_extinction: si la mortalité reste de {deaths} {deaths:animal|animaux}
  par an, la population s’éteindra probablement dans environ {years} {years:an|ans}.
most_replaced: la population peut compenser au plus {deaths} {deaths:mort|morts}
  par an, soit son rendement maximal durable. Une mortalité plus élevée
  la ferait décliner continuellement.
only_a_minimum: la mortalité actuelle est un décompte minimal, si bien que
  la population pourrait évoluer bien plus mal que ne l’indique une projection
  de ce décompte.
option_present_counted: Morts enregistrées seulement
option_half_counted: Moitié des morts enregistrées
note_msy: Une mortalité supérieure au rendement maximal durable ({deaths}
  par an) n’est jamais considérée comme respectant l’objectif, car la population
  continuerait de décliner.
capped_by_surveys: uniforme de {low} à {high}, car les recensements sont
  en baisse depuis leur maximum
under_limit: un niveau issu des projections, plus bas que {limit} mais sans
  valeur légale
present: une mortalité de {deaths} {deaths:animal|animaux} par an
present_in: une mortalité de {deaths} {deaths:animal|animaux} par an ({period})
head_no_present: d’après les projections, l’objectif de conservation à long
  terme serait respecté jusqu’à {most} {most:mort|morts} par an. Aucune
  estimation de la mortalité actuelle n’a été fournie pour comparaison.
head_unreachable: les projections ne font apparaître aucun niveau de mortalité
  qui respecterait l’objectif de conservation à long terme. Aucune estimation
  de la mortalité actuelle n’a été fournie.
basis: avec la mortalité actuelle, la probabilité est de {probability}. L’objectif de conservation
  exige {target}.
basis_msy: la mortalité dépasse le rendement maximal durable, si bien que
  la population continuerait de décliner.
key_most: Mortalité maximale selon l’objectif
assumed: les projections supposent que la population est actuellement à
  {share} de la capacité de charge, ce qui n’a pas été mesuré.
at_ends: la mortalité maximale qui respecte l’objectif est de {at_low} au
  bas de cette plage, et de {at_high} en haut.
probability_none: Probabilité d’atteindre l’objectif sans captures accidentelles
probability_present: Avec la mortalité actuelle
for_objective: le niveau maximal qui respecte l’objectif à long terme dans
  les projections
question_msy: la population peut-elle remplacer les animaux tués ?
step_cut_all: Ramenez la mortalité de toutes les sources, dans la juridiction et au-dehors, à
  {most} par an, soit une baisse d’environ {share}.
the_objective: l’objectif de conservation à long terme
adult_females: Femelles adultes, part de leur effectif à K
females_left: >-
  à la mortalité actuelle, après {years} {years:an|ans}, les femelles adultes sont à {females} de
  leur effectif à la capacité de charge, et la population entière à {all}.
by_composition: >-
  compte tenu du sexe et de l’âge des animaux morts, le rendement maximal durable est de
  {deaths:count} par an. C’est {ratio} des {unselective:count} qu’il atteindrait si tous les animaux
  couraient le même risque.
flag_class_runs_short: >-
  dans {share:share} des projections, la mortalité actuelle dépasse l’effectif des classes d’âge et
  de sexe touchées. Le modèle tue alors moins d’animaux qu’indiqué, et la projection est trop
  optimiste.
fix_class_runs_short: Vérifiez « composition », l’abondance et les morts.
note_undetermined: >-
  La réponse est « indéterminé » si elle change sous l’une des mises en garde de la section des
  diagnostics.
