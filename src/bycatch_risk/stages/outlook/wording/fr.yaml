title: Perspectives selon le niveau de captures accidentelles
most: selon une prévision à long terme, la population supporte au plus {deaths} {deaths:mort|morts}
  par an, pour une probabilité de {target} d’être à {level} dans {years} {years:an|ans}.
unreachable: même sans aucune mort, la probabilité d’être à {level} dans {years} {years:an|ans}
  est de {best}, en deçà des {target} visés.
most_unknown: les données ne disent pas s’il existe un niveau de mortalité qui laisse
  une probabilité de {target} d’être à {level} dans {years} {years:an|ans}.
cut: c’est une baisse de {share} par rapport au chiffre actuel de {deaths}.
cut_perhaps: ce serait une baisse de {share} par rapport au chiffre actuel de {deaths},
  mais les données ne disent pas si elle est nécessaire.
no_cut: le chiffre actuel de {deaths} ne dépasse pas ce maximum.
no_cut_perhaps: la mortalité actuelle est estimée à {deaths}, mais les données ne
  prouvent pas qu’elle est assez basse.
one_fishery: 'une seule pêcherie pourrait y suffire, en réduisant sa propre mortalité :
  {cuts}.'
several_fisheries: aucune pêcherie ne pourrait y suffire seule, même en fermant.
not_fisheries_alone: fermer toutes les pêcheries n’y suffirait pas, car les autres
  causes tuent trop d’animaux.
unchanged: si la mortalité reste de {deaths} par an, l’effectif le plus probable dans
  {years} {years:an|ans} est d’environ {share} de l’actuel. La probabilité d’un déclin
  est de {decline}, et celle qu’il reste moins de {count} {count:animal|animaux},
  de {extinction}.
no_present: faute de chiffre pour la mortalité actuelle, les données ne disent pas
  si elle est trop forte.
assumed_one: cela suppose que la population est aujourd’hui à {share} de son effectif
  sans pêche, ce qui n’a pas été mesuré.
assumed_range: cela suppose que la population est aujourd’hui entre {low} et {high}
  de son effectif sans pêche, ce qui n’a pas été mesuré ; à ces deux extrêmes, le
  chiffre est de {at_low} et de {at_high}.
not_even_none: pas même zéro
no_outlook: aucune perspective n’est donnée, faute d’un ajustement du stock compatible
  avec les comptages.
withheld: les données ne disent pas quelle mortalité la population supporte.
withheld_below: ces chiffres reposent sur un élément que les données mettent en doute,
  comme l’indique la première page, et sont peut-être trop optimistes.
many: 'Stocks dont la mortalité actuelle satisfait à l’objectif à long terme : {met}.
  Ceux où il faut la réduire : {not_met}. Ceux où les données ne permettent pas de
  conclure : {unknown}.'
guide: Chaque option fixe la mortalité annuelle à un niveau constant à partir d’aujourd’hui.
guide_bearable: La mortalité maximale dépend de l’objectif.
guide_ends: 'La mortalité maximale dépend aussi de l’appauvrissement supposé de la
  population. Plus elle est appauvrie, plus son effectif sans pêche est grand : elle
  peut alors produire davantage, mais a plus de chemin à faire.'
guide_horizons: Chaque option est aussi donnée à chaque horizon.
option: Option
option_none: Aucune capture accidentelle
option_none_at_all: Aucune mort d’origine humaine
option_half: Moitié du niveau actuel
option_present: Niveau actuel
option_advised: Maximum pour l’objectif
option_stated: Niveau indiqué
years: Horizon (ans)
decline: Probabilité de déclin
over_mnpl: Probabilité d’un niveau sain
near_extinction: Probabilité de frôler l’extinction
of_today: Effectif face à l’actuel
of_no_bycatch: Effectif face à zéro capture
depletion: Part de l’effectif sans pêche
recovery: Années pour se rétablir
meets: Objectif atteint
word_met: oui
word_not_met: non
word_just: de justesse
word_undetermined: on ne sait pas
choices_caption: Où mène chaque niveau de mortalité au bout de {years} {years:an|ans}.
horizons_caption: Chaque option à chaque horizon.
bearable_caption: Le maximum de morts par an compatible avec chaque objectif, arrondi
  vers le bas, et la baisse que cela demande par rapport à aujourd’hui.
ends_caption: La réponse à chaque extrême de l’appauvrissement supposé, pour le premier
  objectif.
note_objective: L’objectif est une population {aim}.
note_terms: Les effectifs sont des médianes. Un niveau sain est au moins égal à celui
  où la croissance est la plus forte (MNPL). Frôler l’extinction, c’est compter moins
  de {count} animaux. Les années pour se rétablir valent pour une population aujourd’hui
  sous un niveau sain. Une limite est maintenue à sa valeur actuelle.
note_present: La mortalité actuelle est incertaine, et les lignes du niveau actuel
  et de sa moitié en tiennent compte.
note_withheld: Ces chiffres reposent sur un élément que les données mettent en doute,
  et sont peut-être trop optimistes.
objective: Objectif
most_header: Maximum de morts par an
present_deaths: Mortalité actuelle
cut_header: Baisse nécessaire
start: Part actuelle de l’effectif sans pêche
chance_none: Probabilité de l’atteindre sans captures
chance_present: Probabilité à la mortalité actuelle
size: Abondance
growth: rmax
mnpl: MNPL
runs: Simulations
settings_caption: Ce sur quoi reposent les perspectives.
figure_caption: la population pour chaque nombre de morts par an (résultat médian).
  La bande contient neuf résultats sur dix pour « {option} ».
figure_alt: 'Courbes de la population sur les années à venir, en part de l’effectif
  actuel, une par option. Elles finissent à : {ends}.'
method: 'Le modèle du stock est projeté avec la même mortalité C chaque année, sans
  événement aléatoire. À partir d’un ajustement du stock, N, K, r et toute perte inexpliquée
  m sont tirés conjointement. Sinon, K est N divisé par la part supposée de l’effectif
  sans pêche. La forme z découle du MNPL :'
equation: Le N de l’an prochain est celui de cette année, plus la production, moins
  la perte inexpliquée et les morts.
method_runs: Toutes les options partagent les mêmes simulations. Pour chacune, une
  dichotomie trouve la mortalité maximale qui satisfait encore à l’objectif, une population
  {aim} ; le chiffre donné est celui que supporte cette proportion des simulations.
flag_fit_rejected: les comptages contredisent l’ajustement du stock, qui ne donne
  donc aucune perspective.
doubt_uncertain_deaths: la mortalité actuelle, {deaths:animals} par an, est si incertaine que la probabilité
  que la population la supporte à long terme n’est que de {chance:probability}.
fix_uncertain_deaths: Une estimation plus précise de la mortalité lèverait le doute.
doubt_assumed_depletion: certains niveaux de mortalité sont ou non assez bas selon
  l’appauvrissement de la population, qui n’a été que supposé ({low_start_share:share} à
  {high_start_share:share} de son effectif sans pêche).
fix_assumed_depletion: Un historique de la mortalité et des comptages permettrait
  à un modèle de population de l’estimer.
doubt_loss_left_out: les perspectives omettent la part du stock ({rate:rate}) qui, selon
  l’ajustement, disparaît chaque année pour des causes inconnues.
fix_loss_left_out: Fondez les perspectives sur le stock issu de l’ajustement.
outcome_most: La population supporte alors au plus {deaths:animals} {deaths:mort|morts} par
  an.
outcome_unreachable: L’objectif est alors manqué même sans aucune mort.
outcome_by_growth: Si elle le peut, elle supporte jusqu’à {deaths:animals} {deaths:mort|morts}
  par an.
assumed_unreachable: 'cela suppose que la population est aujourd’hui entre {low} et
  {high} de son effectif sans pêche, ce qui n’a pas été mesuré. Maximum de morts à
  l’extrême bas : {at_low} ; à l’extrême haut : {at_high}.'
question: la mortalité actuelle est-elle tenable à long terme ?
topic: Tenable à long terme ?
basis_most: selon une prévision, qui n’est pas une limite légale, la population supporte
  jusqu’à {most} {most:mort|morts} par an.
basis_none: même une mortalité nulle n’assure pas {level} dans {years} {years:an|ans}.
basis_doubted: les perspectives sont douteuses (voir plus bas).
head_met: 'la population peut très probablement supporter la mortalité actuelle :
  environ {deaths} par an, contre {most} au plus pour {level} à long terme.'
head_not_met: 'la mortalité actuelle est trop forte pour être sans danger : environ
  {deaths} par an, contre {most} au plus pour {level} à long terme.'
head_too_many: la mortalité actuelle, environ {deaths} par an, est trop forte pour
  assurer {level} dans {years} {years:an|ans}.
head_undetermined: les données ne disent pas si la population supporte à long terme
  la mortalité actuelle, environ {deaths} par an.
alarm: la mortalité dépasse le maximum de {most} par an qui assure {level} à long
  terme.
alarm_too_many: la mortalité est trop forte pour assurer {level} dans {years} {years:an|ans}.
step_cut: 'Pour {level} à long terme, ramenez la mortalité à {most} par an ou moins :
  une baisse de {share}.'
step_least: Pour le long terme, ramenez la mortalité aussi près de zéro que possible.
step_keep: Maintenez la mortalité sous {most} par an, et continuez à compter les morts
  et la population.
step_many: Là où la réponse est non, ramenez la mortalité au chiffre de la section
  Options.
slider_title: Essayez un niveau de captures accidentelles
slider_today: La mortalité actuelle est d’environ {deaths} par an.
slider_note: Le curseur tient la mortalité pour exacte, et ne montre que ce qui a
  été calculé ici.
slider_spoken: '{deaths} {deaths:mort|morts} par an.'
slider_over: 'Dépasse {rule} : {limit}.'
slider_within: 'Respecte {rule} : {limit}.'
slider_doubted: 'Sous {rule}, dont la valeur est douteuse : {limit}.'
slider_objective: 'probabilité d’être à {level} dans {years} {years:an|ans} : {chance}.
  L’objectif est de {target}.'
why_uncertain_deaths: l’estimation de la mortalité est trop imprécise
todo_uncertain_deaths: estimez la mortalité plus précisément.
why_assumed_depletion: cela dépend de l’appauvrissement de la population, qui n’a
  été que supposé
todo_assumed_depletion: reconstituez la mortalité passée, et poursuivez les comptages.
why_loss_left_out: les perspectives omettent une perte de cause inconnue
todo_loss_left_out: trouvez cette cause.
legend: '{name} : {deaths}'
size_axis: Effectif (% de l’actuel)
in_doubt: ce chiffre est douteux, car {why}.
note_own_deaths: Pour ces deux lignes, « on ne sait pas » peut seulement signifier que le vrai
  nombre de morts actuel est incertain.
basis_over_limit: la mortalité dépasse la limite ; la projection n’est donc pas retenue.
alarm_extinction: si la mortalité reste de {deaths} par an, la population sera probablement éteinte
  dans environ {years} {years:an|ans}.
most_replaced: la population peut compenser au plus {deaths} {deaths:mort|morts} par an (son rendement
  maximal durable). Une mortalité plus forte continuerait de la réduire.
only_a_minimum: 'la mortalité actuelle est un décompte minimal : la population peut évoluer bien
  plus mal que ne le montre une projection de ce décompte.'
assumed_span: cela suppose que la population est aujourd’hui entre {low} et {high} de sa capacité
  de charge, ce qui n’a pas été mesuré.
option_present_counted: Morts comptées seulement
option_half_counted: Moitié des morts comptées
note_msy: Une mortalité supérieure au rendement maximal durable ({deaths} par an) n’atteint jamais
  l’objectif, car la population continuerait de décliner.
capped_by_surveys: uniforme de {low} à {high}, car les comptages ont baissé depuis leur maximum
under_limit: ce chiffre vient de la projection, et il est inférieur à la limite de {limit}.
step_aim: Ne laissez pas la mortalité dépasser {most} par an.
